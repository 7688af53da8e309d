//! The formats and types of pixels in a program's memory (OpenGL 1.5 §3.6.4).

use super::word::DEPTH_MASK;
use crate::gl_enum;
use crate::registry::*;
use crate::state::client::Scalar;
use crate::state::{GlError, GlResult};

gl_enum!(
    /// Table 3.6.
    PixelFormat, "not a pixel format" {
    ColorIndex = GL_COLOR_INDEX,
    Stencil = GL_STENCIL_INDEX,
    Depth = GL_DEPTH_COMPONENT,
    DepthStencil = GL_DEPTH_STENCIL,
    Red = GL_RED,
    Green = GL_GREEN,
    Blue = GL_BLUE,
    Alpha = GL_ALPHA,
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
    pub(super) fn channels(self) -> &'static [usize] {
        match self {
            Self::ColorIndex | Self::Stencil | Self::Depth | Self::DepthStencil | Self::Red | Self::Luminance => &[0],
            Self::Green => &[1],
            Self::Blue => &[2],
            Self::Alpha => &[3],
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

/// A type that holds a whole colour (tables 3.8 to 3.11).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// The bits of each element, from the first on.
    widths: [u8; 4],
    /// Whether the first element has the lowest bits.
    reversed: bool,
}

impl Packing {
    /// `GL_UNSIGNED_INT_8_8_8_8_REV`.
    const BYTES_FROM_LOWEST: Self = Self { widths: [8; 4], reversed: true };

    pub(super) fn container(self) -> Scalar {
        match self.widths.iter().sum::<u8>() {
            8 => Scalar::U8,
            16 => Scalar::U16,
            _ => Scalar::U32,
        }
    }

    /// The shift and the largest value of each element.
    pub(super) fn fields(self) -> [(u32, u32); 4] {
        let total = 8 * self.container().bytes() as u32;
        let mut before = 0;
        self.widths.map(u32::from).map(|width| {
            before += width;
            (if self.reversed { before - width } else { total - before }, (1 << width) - 1)
        })
    }
}

/// Table 3.5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelType {
    Bit,
    Plain(Scalar),
    Packed(Packing),
    Depth24Stencil8,
}

impl TryFrom<GLenum> for PixelType {
    type Error = GlError;

    fn try_from(code: GLenum) -> GlResult<Self> {
        let packed = |widths, reversed| Self::Packed(Packing { widths, reversed });
        Ok(match code {
            GL_BITMAP => Self::Bit,
            GL_BYTE..=GL_FLOAT => Self::Plain(code.try_into()?),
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
            GL_UNSIGNED_INT_24_8 => Self::Depth24Stencil8,
            _ => return Err(GlError::InvalidEnum("not a pixel type")),
        })
    }
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelLayout {
    pub format: PixelFormat,
    pub(super) data_type: PixelType,
}

impl PixelLayout {
    /// That of bitmaps and the polygon stipple.
    pub const BITS: Self = Self { format: PixelFormat::Stencil, data_type: PixelType::Bit };

    pub fn new(format: GLenum, data_type: GLenum) -> GlResult<Self> {
        let data_type = PixelType::try_from(data_type)?;
        let fits = match data_type {
            PixelType::Packed(packing) if packing.widths[3] == 0 => format == GL_RGB,
            PixelType::Packed(_) => matches!(format, GL_RGBA | GL_BGRA),
            PixelType::Depth24Stencil8 => format == GL_DEPTH_STENCIL,
            PixelType::Bit | PixelType::Plain(_) => true,
        };
        if !fits {
            return Err(GlError::InvalidOperation("the packed type does not fit the format"));
        }
        match (format.try_into()?, data_type) {
            (PixelFormat::DepthStencil, PixelType::Plain(_)) => {
                Err(GlError::InvalidEnum("GL_DEPTH_STENCIL needs GL_UNSIGNED_INT_24_8"))
            }
            (format, PixelType::Bit) if !matches!(format, PixelFormat::ColorIndex | PixelFormat::Stencil) => {
                Err(GlError::InvalidEnum("GL_BITMAP is for indices only"))
            }
            (format, _) => Ok(Self { format, data_type }),
        }
    }

    /// The unit that byte swapping acts on.
    pub(super) fn element(self) -> Scalar {
        match self.data_type {
            PixelType::Bit => Scalar::U8,
            PixelType::Plain(scalar) => scalar,
            PixelType::Packed(packing) => packing.container(),
            PixelType::Depth24Stencil8 => Scalar::U32,
        }
    }

    pub(super) fn bits_per_pixel(self) -> usize {
        match self.data_type {
            PixelType::Bit => 1,
            PixelType::Plain(scalar) => 8 * scalar.bytes() * self.format.channels().len(),
            _ => 8 * self.element().bytes(),
        }
    }

    /// Whether each element is one byte, in the format's order. These have fast loops.
    pub(super) fn is_bytes(self, swapped: bool) -> bool {
        let lowest_first = cfg!(target_endian = "little") != swapped;
        self.data_type == PixelType::Plain(Scalar::U8)
            || lowest_first && self.data_type == PixelType::Packed(Packing::BYTES_FROM_LOWEST)
    }
}
