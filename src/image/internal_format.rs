//! The one table of the internal formats of textures and renderbuffers (OpenGL 3.3 tables 3.15 to 3.20).

use super::BaseFormat::{self, *};
use super::Encoding::{self, *};
use super::{Channel, Compression, Format};
use crate::registry::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    /// What a query answers.
    pub code: GLenum,
    /// For a compressed format, that of the decoded texels.
    pub stored: Format,
    pub compression: Option<Compression>,
}

/// The base formats in the order of the rows of `FAMILIES`.
const FAMILY: [BaseFormat; 8] = [Red, Rg, Rgb, Rgba, Alpha, Luminance, LuminanceAlpha, Intensity];

/// Formats whose channels are all alike.
#[rustfmt::skip]
const FAMILIES: [(Encoding, u8, [GLenum; 8]); 14] = [
    (Unorm, 8, [GL_RED, GL_RG, GL_RGB, GL_RGBA, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY]),
    (Unorm, 8, [GL_R8, GL_RG8, GL_RGB8, GL_RGBA8, GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8]),
    (Unorm, 16, [GL_R16, GL_RG16, GL_RGB16, GL_RGBA16,
        GL_ALPHA16, GL_LUMINANCE16, GL_LUMINANCE16_ALPHA16, GL_INTENSITY16]),
    (Snorm, 8, [GL_RED_SNORM, GL_RG_SNORM, GL_RGB_SNORM, GL_RGBA_SNORM,
        GL_ALPHA_SNORM, GL_LUMINANCE_SNORM, GL_LUMINANCE_ALPHA_SNORM, GL_INTENSITY_SNORM]),
    (Snorm, 8, [GL_R8_SNORM, GL_RG8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM,
        GL_ALPHA8_SNORM, GL_LUMINANCE8_SNORM, GL_LUMINANCE8_ALPHA8_SNORM, GL_INTENSITY8_SNORM]),
    (Snorm, 16, [GL_R16_SNORM, GL_RG16_SNORM, GL_RGB16_SNORM, GL_RGBA16_SNORM,
        GL_ALPHA16_SNORM, GL_LUMINANCE16_SNORM, GL_LUMINANCE16_ALPHA16_SNORM, GL_INTENSITY16_SNORM]),
    (Float, 16, [GL_R16F, GL_RG16F, GL_RGB16F, GL_RGBA16F,
        GL_ALPHA16F_ARB, GL_LUMINANCE16F_ARB, GL_LUMINANCE_ALPHA16F_ARB, GL_INTENSITY16F_ARB]),
    (Float, 32, [GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F,
        GL_ALPHA32F_ARB, GL_LUMINANCE32F_ARB, GL_LUMINANCE_ALPHA32F_ARB, GL_INTENSITY32F_ARB]),
    (Uint, 8, [GL_R8UI, GL_RG8UI, GL_RGB8UI, GL_RGBA8UI,
        GL_ALPHA8UI_EXT, GL_LUMINANCE8UI_EXT, GL_LUMINANCE_ALPHA8UI_EXT, GL_INTENSITY8UI_EXT]),
    (Uint, 16, [GL_R16UI, GL_RG16UI, GL_RGB16UI, GL_RGBA16UI,
        GL_ALPHA16UI_EXT, GL_LUMINANCE16UI_EXT, GL_LUMINANCE_ALPHA16UI_EXT, GL_INTENSITY16UI_EXT]),
    (Uint, 32, [GL_R32UI, GL_RG32UI, GL_RGB32UI, GL_RGBA32UI,
        GL_ALPHA32UI_EXT, GL_LUMINANCE32UI_EXT, GL_LUMINANCE_ALPHA32UI_EXT, GL_INTENSITY32UI_EXT]),
    (Int, 8, [GL_R8I, GL_RG8I, GL_RGB8I, GL_RGBA8I,
        GL_ALPHA8I_EXT, GL_LUMINANCE8I_EXT, GL_LUMINANCE_ALPHA8I_EXT, GL_INTENSITY8I_EXT]),
    (Int, 16, [GL_R16I, GL_RG16I, GL_RGB16I, GL_RGBA16I,
        GL_ALPHA16I_EXT, GL_LUMINANCE16I_EXT, GL_LUMINANCE_ALPHA16I_EXT, GL_INTENSITY16I_EXT]),
    (Int, 32, [GL_R32I, GL_RG32I, GL_RGB32I, GL_RGBA32I,
        GL_ALPHA32I_EXT, GL_LUMINANCE32I_EXT, GL_LUMINANCE_ALPHA32I_EXT, GL_INTENSITY32I_EXT]),
];

/// The rows of `FAMILIES` whose codes name no size.
const UNSIZED_FAMILIES: [usize; 2] = [0, 3];

/// A size that no family has gets the next larger one.
fn uncompressed(code: GLenum) -> Option<Format> {
    let shorts = |base| Format::new(base, Unorm, [16; 4]);
    Some(match code {
        GL_ALPHA4 => Format::bytes(Alpha),
        1 | GL_LUMINANCE4 => Format::bytes(Luminance),
        2 | GL_LUMINANCE4_ALPHA4 | GL_LUMINANCE6_ALPHA2 => Format::bytes(LuminanceAlpha),
        GL_INTENSITY4 => Format::bytes(Intensity),
        3 | GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 | GL_RGB565 => Format::bytes(Rgb),
        4 | GL_RGBA2 | GL_RGBA4 | GL_RGB5_A1 => Format::bytes(Rgba),
        GL_ALPHA12 => shorts(Alpha),
        GL_LUMINANCE12 => shorts(Luminance),
        GL_LUMINANCE12_ALPHA4 | GL_LUMINANCE12_ALPHA12 => shorts(LuminanceAlpha),
        GL_INTENSITY12 => shorts(Intensity),
        GL_RGB12 => shorts(Rgb),
        GL_RGBA12 => shorts(Rgba),
        GL_RGB10 => Format::new(Rgb, Unorm, [10; 4]),
        GL_RGB10_A2 => Format::new(Rgba, Unorm, [10, 10, 10, 2]),
        GL_RGB10_A2UI => Format::new(Rgba, Uint, [10, 10, 10, 2]),
        GL_R11F_G11F_B10F => Format::new(Rgb, Float, [11, 11, 10, 0]),
        GL_RGB9_E5 => Format::new(Rgb, SharedExponent, [9; 4]),
        GL_SRGB | GL_SRGB8 => Format::srgb(Rgb),
        GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 => Format::srgb(Rgba),
        GL_SLUMINANCE | GL_SLUMINANCE8 => Format::srgb(Luminance),
        GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 => Format::srgb(LuminanceAlpha),
        GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => Format::bytes(Depth),
        GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => Format::bytes(DepthStencil),
        GL_DEPTH_COMPONENT32F => Format::new(Depth, Float, [32; 4]),
        GL_DEPTH32F_STENCIL8 => Format::new(DepthStencil, Float, [32; 4]),
        GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => Format::bytes(Stencil),
        _ => FAMILIES.iter().find_map(|&(encoding, bits, codes)| {
            Some(Format::new(FAMILY[codes.iter().position(|&member| member == code)?], encoding, [bits; 4]))
        })?,
    })
}

fn compressed(code: GLenum) -> Option<(Format, Compression)> {
    Some(match code {
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT => (Format::bytes(Rgb), Compression::Dxt1),
        GL_COMPRESSED_RGBA_S3TC_DXT1_EXT => (Format::bytes(Rgba), Compression::Dxt1),
        GL_COMPRESSED_RGBA_S3TC_DXT3_EXT => (Format::bytes(Rgba), Compression::Dxt3),
        GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => (Format::bytes(Rgba), Compression::Dxt5),
        GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => (Format::srgb(Rgb), Compression::Dxt1),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => (Format::srgb(Rgba), Compression::Dxt1),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => (Format::srgb(Rgba), Compression::Dxt3),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => (Format::srgb(Rgba), Compression::Dxt5),
        GL_COMPRESSED_RED_RGTC1 => (Format::bytes(Red), Compression::Rgtc1),
        GL_COMPRESSED_RG_RGTC2 => (Format::bytes(Rg), Compression::Rgtc2),
        GL_COMPRESSED_SIGNED_RED_RGTC1 => (Format::new(Red, Snorm, [8; 4]), Compression::Rgtc1),
        GL_COMPRESSED_SIGNED_RG_RGTC2 => (Format::new(Rg, Snorm, [8; 4]), Compression::Rgtc2),
        _ => return None,
    })
}

/// §3.9.3: we compress only where a program names the method, so a generic format is replaced by its base format.
fn replacement(code: GLenum) -> Option<GLenum> {
    Some(match code {
        GL_COMPRESSED_ALPHA => GL_ALPHA,
        GL_COMPRESSED_LUMINANCE => GL_LUMINANCE,
        GL_COMPRESSED_LUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
        GL_COMPRESSED_INTENSITY => GL_INTENSITY,
        GL_COMPRESSED_RED => GL_RED,
        GL_COMPRESSED_RG => GL_RG,
        GL_COMPRESSED_RGB => GL_RGB,
        GL_COMPRESSED_RGBA => GL_RGBA,
        GL_COMPRESSED_SRGB => GL_SRGB,
        GL_COMPRESSED_SRGB_ALPHA => GL_SRGB_ALPHA,
        GL_COMPRESSED_SLUMINANCE => GL_SLUMINANCE,
        GL_COMPRESSED_SLUMINANCE_ALPHA => GL_SLUMINANCE_ALPHA,
        _ => return None,
    })
}

impl InternalFormat {
    /// Any format of the table, whichever version or profile has it.
    pub fn new(code: GLenum) -> Option<Self> {
        if let Some(stored) = replacement(code).and_then(uncompressed) {
            return Some(Self { code: stored.base.code(), stored, compression: None });
        }
        match compressed(code) {
            Some((stored, compression)) => Some(Self { code, stored, compression: Some(compression) }),
            None => Some(Self { code, stored: uncompressed(code)?, compression: None }),
        }
    }

    /// As OpenGL 1.5 has it here, where a channel has 8 bits and depth 24. `None` for a later format.
    pub fn narrowed(self) -> Option<Self> {
        let is_old = self.stored.encoding == Unorm
            && self.compression.is_none()
            && !matches!(self.base(), Red | Rg)
            && self.code != GL_RGB565;
        is_old.then_some(Self { stored: Format::bytes(self.base()), ..self })
    }

    /// The precision of a channel. In blocks it is that of the colours between which the texels lie.
    pub fn bits(&self, channel: Channel) -> u8 {
        let most = match (self.compression, channel) {
            (None | Some(Compression::Rgtc1 | Compression::Rgtc2), _) => u8::MAX,
            (_, Channel::Red | Channel::Blue) => 5,
            (_, Channel::Green) => 6,
            (Some(Compression::Dxt1), _) => 1,
            (Some(Compression::Dxt3), _) => 4,
            (Some(Compression::Dxt5), _) => 8,
        };
        self.stored.bits(channel).min(most)
    }

    pub fn base(&self) -> BaseFormat {
        self.stored.base
    }

    /// Whether the code names a precision or a method of compression, and not only channels.
    pub fn is_sized(code: GLenum) -> bool {
        let is_plain = |family: usize| FAMILIES[family].2.contains(&code);
        let is_other = matches!(
            code,
            1..=4
                | GL_SRGB
                | GL_SRGB_ALPHA
                | GL_SLUMINANCE
                | GL_SLUMINANCE_ALPHA
                | GL_DEPTH_COMPONENT
                | GL_DEPTH_STENCIL
        );
        !(UNSIZED_FAMILIES.into_iter().any(is_plain) || is_other || replacement(code).is_some())
    }

    /// Whether only a texture may be asked for with this code: a count of components, or a compressed format.
    pub fn is_for_textures_only(code: GLenum) -> bool {
        code <= 4 || replacement(code).is_some() || compressed(code).is_some()
    }
}
