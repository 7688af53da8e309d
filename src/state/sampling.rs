//! How a texture object is sampled (OpenGL 1.5 §3.8.4).

use super::operations::Comparison;

gl_enum!(
    /// Those that can be enabled come first, in rising order of precedence (OpenGL 3.3 compatibility §3.9.19).
    TextureTarget, "not a texture target" {
    OneD = GL_TEXTURE_1D,
    TwoD = GL_TEXTURE_2D,
    Rectangle = GL_TEXTURE_RECTANGLE,
    ThreeD = GL_TEXTURE_3D,
    CubeMap = GL_TEXTURE_CUBE_MAP,
    OneDArray = GL_TEXTURE_1D_ARRAY,
    TwoDArray = GL_TEXTURE_2D_ARRAY,
    Buffer = GL_TEXTURE_BUFFER,
    Multisample = GL_TEXTURE_2D_MULTISAMPLE,
    MultisampleArray = GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
});

pub const CUBE_FACES: usize = 6;

impl TextureTarget {
    pub const ALL: [Self; 10] = {
        use TextureTarget::*;
        [OneD, TwoD, Rectangle, ThreeD, CubeMap, OneDArray, TwoDArray, Buffer, Multisample, MultisampleArray]
    };

    /// How many of them `glEnable` takes.
    pub const SWITCHES: usize = Self::CubeMap as usize + 1;

    /// The axes of an image along which texels are neighbours. An array's layers lie along the next.
    pub fn spatial_axes(self) -> usize {
        match self {
            Self::OneD | Self::OneDArray | Self::Buffer => 1,
            Self::ThreeD => 3,
            _ => 2,
        }
    }

    pub fn is_array(self) -> bool {
        matches!(self, Self::OneDArray | Self::TwoDArray | Self::MultisampleArray)
    }

    pub fn is_multisample(self) -> bool {
        matches!(self, Self::Multisample | Self::MultisampleArray)
    }

    pub fn has_mipmaps(self) -> bool {
        !matches!(self, Self::Rectangle | Self::Buffer) && !self.is_multisample()
    }

    /// How many images a level has.
    pub fn faces(self) -> usize {
        if self == Self::CubeMap { CUBE_FACES } else { 1 }
    }
}

gl_enum!(Filter, "not a texture filter" {
    Nearest = GL_NEAREST,
    Linear = GL_LINEAR,
    NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
    LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST,
    NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
    LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
});

gl_enum!(Wrap, "not a wrap mode" {
    Repeat = GL_REPEAT,
    Clamp = GL_CLAMP,
    ClampToEdge = GL_CLAMP_TO_EDGE,
    ClampToBorder = GL_CLAMP_TO_BORDER,
    MirroredRepeat = GL_MIRRORED_REPEAT,
});

gl_enum!(DepthTextureMode, "not a depth texture mode" {
    Luminance = GL_LUMINANCE,
    Intensity = GL_INTENSITY,
    Alpha = GL_ALPHA,
    Red = GL_RED,
});

gl_enum!(Swizzle, "not a channel, GL_ZERO or GL_ONE" {
    Red = GL_RED,
    Green = GL_GREEN,
    Blue = GL_BLUE,
    Alpha = GL_ALPHA,
    Zero = GL_ZERO,
    One = GL_ONE,
});

impl Swizzle {
    pub const IDENTITY: [Self; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];
}

gl_enum!(CompareMode, "not a compare mode" { None = GL_NONE, RToTexture = GL_COMPARE_R_TO_TEXTURE });

impl Filter {
    pub fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }

    /// Whether it mixes the texels of one image.
    #[inline(always)]
    pub fn is_linear(self) -> bool {
        matches!(self, Self::Linear | Self::LinearMipmapNearest | Self::LinearMipmapLinear)
    }

    pub fn mixes_levels(self) -> bool {
        matches!(self, Self::NearestMipmapLinear | Self::LinearMipmapLinear)
    }
}

/// What a sampler object holds, and what it stands in for in a texture (OpenGL 3.3 §3.8.2).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampling {
    pub minify: Filter,
    pub magnify: Filter,
    /// For s, t and r.
    pub wrap: [Wrap; 3],
    /// The bits of floats, or of integers for a texture of integers.
    pub border_color: [u32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub anisotropy: f32,
    pub compare_mode: CompareMode,
    pub compare_function: Comparison,
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            minify: Filter::NearestMipmapLinear,
            magnify: Filter::Linear,
            wrap: [Wrap::Repeat; 3],
            border_color: [0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            anisotropy: 1.0,
            compare_mode: CompareMode::None,
            compare_function: Comparison::LessOrEqual,
        }
    }
}
