//! The formats and types of pixels in a program's memory (OpenGL 3.3 §3.7.4).

use super::element::ElementType;
use super::word::DEPTH_MASK;
use super::{Encoding, Field, Format};
use crate::gl_enum;
use crate::registry::*;
use crate::state::{GlError, GlResult};

gl_enum!(
    /// Table 3.6. An integer format is the same as one of these.
    PixelFormat, "not a pixel format" {
    ColorIndex = GL_COLOR_INDEX,
    Stencil = GL_STENCIL_INDEX,
    Depth = GL_DEPTH_COMPONENT,
    DepthStencil = GL_DEPTH_STENCIL,
    Red = GL_RED,
    Green = GL_GREEN,
    Blue = GL_BLUE,
    Alpha = GL_ALPHA,
    Rg = GL_RG,
    Rgb = GL_RGB,
    Rgba = GL_RGBA,
    Bgr = GL_BGR,
    Bgra = GL_BGRA,
    Luminance = GL_LUMINANCE,
    LuminanceAlpha = GL_LUMINANCE_ALPHA,
});

gl_enum!(
    /// What the words of an image stand for.
    Content, "not a kind of buffer" {
    Color = GL_COLOR,
    Depth = GL_DEPTH,
    Stencil = GL_STENCIL,
    DepthStencil = GL_DEPTH_STENCIL,
});

impl Content {
    /// The bits of a word that hold it.
    pub fn bits(self) -> u32 {
        match self {
            Self::Color | Self::DepthStencil => u32::MAX,
            Self::Depth => DEPTH_MASK,
            Self::Stencil => !DEPTH_MASK,
        }
    }
}

impl PixelFormat {
    pub fn content(self) -> Content {
        match self {
            Self::Stencil => Content::Stencil,
            Self::Depth => Content::Depth,
            Self::DepthStencil => Content::DepthStencil,
            _ => Content::Color,
        }
    }

    /// For each element of a pixel, its place in an RGBA colour. Luminance, depth and indices take red's.
    fn channels(self) -> &'static [usize] {
        match self {
            Self::ColorIndex | Self::Stencil | Self::Depth | Self::DepthStencil | Self::Red | Self::Luminance => &[0],
            Self::Green => &[1],
            Self::Blue => &[2],
            Self::Alpha => &[3],
            Self::Rg => &[0, 1],
            Self::Rgb => &[0, 1, 2],
            Self::Rgba => &[0, 1, 2, 3],
            Self::Bgr => &[2, 1, 0],
            Self::Bgra => &[2, 1, 0, 3],
            Self::LuminanceAlpha => &[0, 3],
        }
    }

    pub fn is_luminance(self) -> bool {
        matches!(self, Self::Luminance | Self::LuminanceAlpha)
    }
}

/// The format that has the same elements as an integer one.
fn plain_form(format: GLenum) -> Option<GLenum> {
    Some(match format {
        GL_RED_INTEGER => GL_RED,
        GL_GREEN_INTEGER => GL_GREEN,
        GL_BLUE_INTEGER => GL_BLUE,
        GL_ALPHA_INTEGER => GL_ALPHA,
        GL_RG_INTEGER => GL_RG,
        GL_RGB_INTEGER => GL_RGB,
        GL_RGBA_INTEGER => GL_RGBA,
        GL_BGR_INTEGER => GL_BGR,
        GL_BGRA_INTEGER => GL_BGRA,
        GL_LUMINANCE_INTEGER_EXT => GL_LUMINANCE,
        GL_LUMINANCE_ALPHA_INTEGER_EXT => GL_LUMINANCE_ALPHA,
        _ => return None,
    })
}

/// A type that holds a whole colour (tables 3.8 to 3.11).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// The bits of each channel, from the first on.
    widths: [u8; 4],
    /// Whether the first channel has the lowest bits.
    reversed: bool,
    encoding: Encoding,
}

impl Packing {
    /// `GL_UNSIGNED_INT_8_8_8_8_REV`.
    const BYTES_FROM_LOWEST: Self = Self { widths: [8; 4], reversed: true, encoding: Encoding::Unorm };

    fn container(self) -> ElementType {
        match self.widths.iter().sum::<u8>() {
            8 => ElementType::U8,
            16 => ElementType::U16,
            _ => ElementType::U32,
        }
    }

    fn field(self, index: usize) -> Field {
        let others = if self.reversed { &self.widths[..index] } else { &self.widths[index + 1..] };
        Field { plane: 0, shift: others.iter().sum(), bits: self.widths[index] }
    }
}

/// Table 3.5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelType {
    Bit,
    Plain(ElementType),
    Packed(Packing),
    Depth24Stencil8,
    /// A float, and then a word with stencil in its low byte.
    FloatDepthStencil,
}

impl TryFrom<GLenum> for PixelType {
    type Error = GlError;

    fn try_from(code: GLenum) -> GlResult<Self> {
        let packed = |widths, reversed| Self::Packed(Packing { widths, reversed, encoding: Encoding::Unorm });
        let floats = |widths, encoding| Self::Packed(Packing { widths, reversed: true, encoding });
        Ok(match code {
            GL_BITMAP => Self::Bit,
            GL_UNSIGNED_BYTE_3_3_2 => packed([3, 3, 2, 0], false),
            GL_UNSIGNED_BYTE_2_3_3_REV => packed([3, 3, 2, 0], true),
            GL_UNSIGNED_SHORT_5_6_5 => packed([5, 6, 5, 0], false),
            GL_UNSIGNED_SHORT_5_6_5_REV => packed([5, 6, 5, 0], true),
            GL_UNSIGNED_SHORT_4_4_4_4 => packed([4; 4], false),
            GL_UNSIGNED_SHORT_4_4_4_4_REV => packed([4; 4], true),
            GL_UNSIGNED_SHORT_5_5_5_1 => packed([5, 5, 5, 1], false),
            GL_UNSIGNED_SHORT_1_5_5_5_REV => packed([5, 5, 5, 1], true),
            GL_UNSIGNED_INT_8_8_8_8 => packed([8; 4], false),
            GL_UNSIGNED_INT_8_8_8_8_REV => packed([8; 4], true),
            GL_UNSIGNED_INT_10_10_10_2 => packed([10, 10, 10, 2], false),
            GL_UNSIGNED_INT_2_10_10_10_REV => packed([10, 10, 10, 2], true),
            GL_UNSIGNED_INT_10F_11F_11F_REV => floats([11, 11, 10, 0], Encoding::Float),
            GL_UNSIGNED_INT_5_9_9_9_REV => floats([9, 9, 9, 0], Encoding::SharedExponent),
            GL_UNSIGNED_INT_24_8 => Self::Depth24Stencil8,
            GL_FLOAT_32_UNSIGNED_INT_24_8_REV => Self::FloatDepthStencil,
            _ => Self::Plain(code.try_into()?),
        })
    }
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelLayout {
    pub format: PixelFormat,
    pub(super) data_type: PixelType,
    is_integer: bool,
}

impl PixelLayout {
    /// That of bitmaps and the polygon stipple.
    pub const BITS: Self = Self { format: PixelFormat::Stencil, data_type: PixelType::Bit, is_integer: false };

    pub fn new(format: GLenum, data_type: GLenum) -> GlResult<Self> {
        let data_type = PixelType::try_from(data_type)?;
        let (format, is_integer) = plain_form(format).map_or((format, false), |plain| (plain, true));
        let fits = match data_type {
            PixelType::Packed(packing) if is_integer && packing.encoding != Encoding::Unorm => false,
            PixelType::Packed(packing) if packing.widths[3] == 0 => format == GL_RGB,
            PixelType::Packed(_) => matches!(format, GL_RGBA | GL_BGRA),
            PixelType::Depth24Stencil8 | PixelType::FloatDepthStencil => format == GL_DEPTH_STENCIL,
            PixelType::Bit | PixelType::Plain(_) => true,
        };
        if !fits {
            return Err(GlError::InvalidOperation("the packed type does not fit the format"));
        }
        match (format.try_into()?, data_type) {
            (PixelFormat::DepthStencil, PixelType::Plain(_)) => {
                Err(GlError::InvalidEnum("GL_DEPTH_STENCIL needs a type that packs both"))
            }
            (_, PixelType::Plain(ElementType::F16 | ElementType::F32)) if is_integer => {
                Err(GlError::InvalidEnum("an integer format needs an integer type"))
            }
            (format, PixelType::Bit) if !matches!(format, PixelFormat::ColorIndex | PixelFormat::Stencil) => {
                Err(GlError::InvalidEnum("GL_BITMAP is for indices only"))
            }
            (format, _) => Ok(Self { format, data_type, is_integer }),
        }
    }

    pub fn is_integer_format(format: GLenum) -> bool {
        plain_form(format).is_some()
    }

    /// Integers and fractions never turn into one another.
    pub fn check_numbers(self, image: &Format) -> GlResult {
        let mismatch = GlError::InvalidOperation("the format and the image must both be of integers, or neither");
        if self.is_integer == image.is_integer() { Ok(()) } else { Err(mismatch) }
    }

    /// The unit that byte swapping acts on.
    pub(super) fn element(self) -> ElementType {
        match self.data_type {
            PixelType::Bit => ElementType::U8,
            PixelType::Plain(element) => element,
            PixelType::Packed(packing) => packing.container(),
            PixelType::Depth24Stencil8 | PixelType::FloatDepthStencil => ElementType::U32,
        }
    }

    pub(super) fn elements_per_pixel(self) -> usize {
        match self.data_type {
            PixelType::Plain(_) => self.format.channels().len(),
            PixelType::FloatDepthStencil => 2,
            _ => 1,
        }
    }

    pub(super) fn bits_per_pixel(self) -> usize {
        if self.data_type == PixelType::Bit { 1 } else { 8 * self.element().bytes() * self.elements_per_pixel() }
    }

    /// Of a colour's channels.
    pub(super) fn encoding(self) -> Encoding {
        use ElementType::*;
        match (self.data_type, self.is_integer) {
            (PixelType::Plain(I8 | I16 | I32), true) => Encoding::Int,
            (_, true) => Encoding::Uint,
            (PixelType::Plain(I8 | I16 | I32), _) => Encoding::Snorm,
            (PixelType::Plain(F16 | F32), _) => Encoding::Float,
            (PixelType::Packed(packing), _) => packing.encoding,
            _ => Encoding::Unorm,
        }
    }

    /// For each channel of a colour: its place in RGBA, the element of the pixel that holds it, and its field there.
    pub(super) fn fields(self) -> impl DoubleEndedIterator<Item = (usize, usize, Field)> + ExactSizeIterator {
        self.format.channels().iter().enumerate().map(move |(index, &place)| match self.data_type {
            PixelType::Packed(packing) => (place, 0, packing.field(index)),
            _ => (place, index, Field { plane: 0, shift: 0, bits: 8 * self.element().bytes() as u8 }),
        })
    }

    /// Whether its channels are the first of RGBA, in that order.
    pub(super) fn is_in_order(self) -> bool {
        self.format.channels().iter().enumerate().all(|(index, &place)| index == place)
    }

    /// Whether each element is one byte, in the format's order, and no integer. These have fast loops.
    pub fn is_bytes(self, swapped: bool) -> bool {
        let lowest_first = cfg!(target_endian = "little") != swapped;
        let has_bytes = self.data_type == PixelType::Plain(ElementType::U8)
            || lowest_first && self.data_type == PixelType::Packed(Packing::BYTES_FROM_LOWEST);
        has_bytes && !self.is_integer
    }
}
