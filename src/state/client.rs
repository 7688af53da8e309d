//! How vertices lie in memory, and what they make (OpenGL 3.3 §2.6, §2.8).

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
    LinesAdjacency = GL_LINES_ADJACENCY,
    LineStripAdjacency = GL_LINE_STRIP_ADJACENCY,
    TrianglesAdjacency = GL_TRIANGLES_ADJACENCY,
    TriangleStripAdjacency = GL_TRIANGLE_STRIP_ADJACENCY,
});

gl_enum!(#[derive(Default)] Class, "the mode must be GL_POINTS, GL_LINES or GL_TRIANGLES" {
    #[default]
    Points = GL_POINTS,
    Lines = GL_LINES,
    Polygons = GL_TRIANGLES,
});

impl Class {
    /// Of a point, a line or a triangle.
    pub fn corners(self) -> usize {
        self as usize + 1
    }
}

impl Primitive {
    pub fn class(self) -> Class {
        match self {
            Self::Points => Class::Points,
            Self::Lines | Self::LineLoop | Self::LineStrip | Self::LinesAdjacency | Self::LineStripAdjacency => {
                Class::Lines
            }
            _ => Class::Polygons,
        }
    }

    /// The fewest vertices that draw anything.
    pub fn least_vertices(self) -> usize {
        match self {
            Self::Points => 1,
            Self::Lines | Self::LineLoop | Self::LineStrip => 2,
            Self::Triangles | Self::TriangleStrip | Self::TriangleFan | Self::Polygon => 3,
            Self::Quads | Self::QuadStrip | Self::LinesAdjacency | Self::LineStripAdjacency => 4,
            Self::TrianglesAdjacency | Self::TriangleStripAdjacency => 6,
        }
    }

    /// Whether no two primitives share a vertex.
    pub fn is_independent(self) -> bool {
        matches!(self, Self::Points | Self::Lines | Self::Triangles | Self::Quads)
            || matches!(self, Self::LinesAdjacency | Self::TrianglesAdjacency)
    }

    pub fn has_adjacency(self) -> bool {
        self as u8 >= Self::LinesAdjacency as u8
    }

    /// Whether only the compatibility profile has it.
    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Quads | Self::QuadStrip | Self::Polygon)
    }

    /// How many of `count` vertices belong to a complete primitive.
    #[inline]
    pub fn usable_vertices(self, count: usize) -> usize {
        match self {
            _ if count < self.least_vertices() => 0,
            Self::Lines | Self::QuadStrip | Self::TriangleStripAdjacency => count - count % 2,
            Self::Triangles => count - count % 3,
            Self::Quads | Self::LinesAdjacency => count - count % 4,
            Self::TrianglesAdjacency => count - count % 6,
            _ => count,
        }
    }
}

gl_enum!(#[derive(Default)] ProvokingVertex, "not a provoking vertex convention" {
    First = GL_FIRST_VERTEX_CONVENTION,
    #[default]
    Last = GL_LAST_VERTEX_CONVENTION,
});

/// What becomes of assembled primitives.
#[derive(Clone, Debug, Default)]
pub struct AssemblyState {
    pub provoking_vertex: ProvokingVertex,
    /// `GL_RASTERIZER_DISCARD`.
    pub discard: bool,
}

gl_enum!(ArrayType, "not a type of array" {
    I8 = GL_BYTE,
    U8 = GL_UNSIGNED_BYTE,
    I16 = GL_SHORT,
    U16 = GL_UNSIGNED_SHORT,
    I32 = GL_INT,
    U32 = GL_UNSIGNED_INT,
    F16 = GL_HALF_FLOAT,
    F32 = GL_FLOAT,
    F64 = GL_DOUBLE,
    Fixed = GL_FIXED,
    /// Three components of ten bits and one of two, from the low end of a word.
    SignedPacked = GL_INT_2_10_10_10_REV,
    UnsignedPacked = GL_UNSIGNED_INT_2_10_10_10_REV,
});

impl ArrayType {
    pub fn is_integer(self) -> bool {
        self as u8 <= Self::U32 as u8
    }

    pub fn is_packed(self) -> bool {
        matches!(self, Self::SignedPacked | Self::UnsignedPacked)
    }

    /// The size of an element.
    #[inline]
    pub const fn bytes(self, components: usize) -> usize {
        match self {
            Self::I8 | Self::U8 => components,
            Self::I16 | Self::U16 | Self::F16 => 2 * components,
            Self::I32 | Self::U32 | Self::F32 | Self::Fixed => 4 * components,
            Self::F64 => 8 * components,
            Self::SignedPacked | Self::UnsignedPacked => 4,
        }
    }
}

/// What an array's integers stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    Plain,
    /// Fractions (§2.1.5).
    Normalized,
    /// `Normalized`, with the first and third components swapped: the size `GL_BGRA`.
    Bgra,
    /// They stay integers.
    Integer,
    /// For doubles: what `Plain` loses by rounding. The missing components are zero.
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub kind: ArrayType,
    pub conversion: Conversion,
    /// From 1 to 4. The missing ones are those of (0, 0, 0, 1).
    pub components: usize,
    /// Bytes from one element to the next.
    pub stride: usize,
    /// How many instances share an element, or 0 where each vertex has its own.
    pub divisor: u32,
}

impl Layout {
    /// With no gaps, and an element for each vertex.
    pub const fn tight(kind: ArrayType, components: usize, conversion: Conversion) -> Self {
        Self { kind, conversion, components, stride: kind.bytes(components), divisor: 0 }
    }

    #[inline]
    pub fn element_bytes(&self) -> usize {
        self.kind.bytes(self.components)
    }
}
