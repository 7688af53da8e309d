//! How a texture object is sampled (OpenGL 1.5 §3.8.4).

use super::Color;
use super::operations::Comparison;

gl_enum!(
    /// In rising order of precedence (§3.8.15).
    TextureTarget, "not a texture target" {
    OneD = GL_TEXTURE_1D,
    TwoD = GL_TEXTURE_2D,
    ThreeD = GL_TEXTURE_3D,
    CubeMap = GL_TEXTURE_CUBE_MAP,
});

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

gl_enum!(DepthTextureMode, "not a depth texture mode" { Luminance = GL_LUMINANCE, Intensity = GL_INTENSITY, Alpha = GL_ALPHA });
gl_enum!(CompareMode, "not a compare mode" { None = GL_NONE, RToTexture = GL_COMPARE_R_TO_TEXTURE });

impl Filter {
    pub fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sampling {
    pub minify: Filter,
    pub magnify: Filter,
    /// For s, t and r.
    pub wrap: [Wrap; 3],
    pub border_color: Color,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub depth_mode: DepthTextureMode,
    pub compare_mode: CompareMode,
    pub compare_function: Comparison,
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            minify: Filter::NearestMipmapLinear,
            magnify: Filter::Linear,
            wrap: [Wrap::Repeat; 3],
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            depth_mode: DepthTextureMode::Luminance,
            compare_mode: CompareMode::None,
            compare_function: Comparison::LessOrEqual,
        }
    }
}
