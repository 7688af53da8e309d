//! How vertices lie in memory (OpenGL 1.5 §2.6, §2.8).

gl_enum!(Primitive, "not a primitive" {
    Points = GL_POINTS,
    Lines = GL_LINES,
    LineLoop = GL_LINE_LOOP,
    LineStrip = GL_LINE_STRIP,
    Triangles = GL_TRIANGLES,
    TriangleStrip = GL_TRIANGLE_STRIP,
    TriangleFan = GL_TRIANGLE_FAN,
    Quads = GL_QUADS,
    QuadStrip = GL_QUAD_STRIP,
    Polygon = GL_POLYGON,
});

gl_enum!(Scalar, "not a component type" {
    I8 = GL_BYTE,
    U8 = GL_UNSIGNED_BYTE,
    I16 = GL_SHORT,
    U16 = GL_UNSIGNED_SHORT,
    I32 = GL_INT,
    U32 = GL_UNSIGNED_INT,
    F32 = GL_FLOAT,
    F64 = GL_DOUBLE,
});

impl Scalar {
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub scalar: Scalar,
    /// From 1 to 4. The missing ones are those of (0, 0, 0, 1).
    pub components: usize,
    /// Bytes from one element to the next.
    pub stride: usize,
    /// Whether integers stand for fractions (table 2.9).
    pub normalized: bool,
}
