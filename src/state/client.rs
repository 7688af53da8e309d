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

impl Primitive {
    /// The fewest vertices that draw anything.
    pub fn least_vertices(self) -> usize {
        match self {
            Self::Points => 1,
            Self::Lines | Self::LineLoop | Self::LineStrip => 2,
            Self::Triangles | Self::TriangleStrip | Self::TriangleFan | Self::Polygon => 3,
            Self::Quads | Self::QuadStrip => 4,
        }
    }

    /// Whether no two primitives share a vertex.
    pub fn is_independent(self) -> bool {
        matches!(self, Self::Points | Self::Lines | Self::Triangles | Self::Quads)
    }

    /// How many of `count` vertices belong to a complete primitive.
    #[inline]
    pub fn usable_vertices(self, count: usize) -> usize {
        match self {
            _ if count < self.least_vertices() => 0,
            Self::Lines | Self::QuadStrip => count - count % 2,
            Self::Triangles => count - count % 3,
            Self::Quads => count - count % 4,
            _ => count,
        }
    }
}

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
