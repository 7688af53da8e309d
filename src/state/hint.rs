//! Hints (OpenGL 1.5 §5.6). They are kept to be read back, and change no pixel.

gl_enum!(HintTarget, "not a hint" {
    PerspectiveCorrection = GL_PERSPECTIVE_CORRECTION_HINT,
    PointSmooth = GL_POINT_SMOOTH_HINT,
    LineSmooth = GL_LINE_SMOOTH_HINT,
    PolygonSmooth = GL_POLYGON_SMOOTH_HINT,
    Fog = GL_FOG_HINT,
    GenerateMipmap = GL_GENERATE_MIPMAP_HINT,
    TextureCompression = GL_TEXTURE_COMPRESSION_HINT,
    Derivative = GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
});

gl_enum!(
    #[derive(Default)]
    HintMode, "not a hint mode" { #[default] DontCare = GL_DONT_CARE, Fastest = GL_FASTEST, Nicest = GL_NICEST });

/// Indexed by `HintTarget`.
pub type Hints = [HintMode; 8];
