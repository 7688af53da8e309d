//! The types that are neither arrays nor structures (GLSL 3.30 §4.1), which are those that the API can name.

use std::fmt;

use crate::ir::Dimension;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    Uint,
    Bool,
}

/// A scalar, a vector or a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Numeric {
    pub scalar: Scalar,
    /// 1 unless it is a matrix.
    pub columns: u8,
    /// The length of a vector or of a matrix's column.
    pub rows: u8,
}

impl Numeric {
    /// A scalar is a vector of one row.
    pub const fn vector(scalar: Scalar, rows: u8) -> Self {
        Self { scalar, columns: 1, rows }
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self { scalar: Scalar::Float, columns, rows }
    }

    pub fn components(self) -> u32 {
        u32::from(self.columns * self.rows)
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerType {
    pub dimension: Dimension,
    /// What a look-up returns; never `Bool`.
    pub scalar: Scalar,
    pub shadow: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Basic {
    Numeric(Numeric),
    Sampler(SamplerType),
}

impl Basic {
    /// A sampler has one, its unit.
    pub fn components(self) -> u32 {
        match self {
            Self::Numeric(numeric) => numeric.components(),
            Self::Sampler(_) => 1,
        }
    }
}

impl Scalar {
    pub(crate) fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }

    /// What the names of vectors and samplers of this type begin with.
    fn prefix(self) -> &'static str {
        ["", "i", "u", "b"][self as usize]
    }
}

/// What follows `sampler` in a type's name.
pub(crate) const DIMENSION_NAMES: [(&str, Dimension); 10] = [
    ("1D", Dimension::One),
    ("2D", Dimension::Two),
    ("3D", Dimension::Three),
    ("Cube", Dimension::Cube),
    ("2DRect", Dimension::Rectangle),
    ("1DArray", Dimension::OneArray),
    ("2DArray", Dimension::TwoArray),
    ("Buffer", Dimension::Buffer),
    ("2DMS", Dimension::Multisample),
    ("2DMSArray", Dimension::MultisampleArray),
];

pub(crate) fn dimension_named(name: &str) -> Option<Dimension> {
    DIMENSION_NAMES.iter().find(|row| row.0 == name).map(|row| row.1)
}

/// The type's name in GLSL.
impl fmt::Display for Basic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Numeric(Numeric { scalar, columns: 1, rows: 1 }) => {
                f.write_str(["float", "int", "uint", "bool"][scalar as usize])
            }
            Self::Numeric(Numeric { scalar, columns: 1, rows }) => write!(f, "{}vec{rows}", scalar.prefix()),
            Self::Numeric(Numeric { columns, rows, .. }) if columns == rows => write!(f, "mat{rows}"),
            Self::Numeric(Numeric { columns, rows, .. }) => write!(f, "mat{columns}x{rows}"),
            Self::Sampler(SamplerType { dimension, scalar, shadow }) => {
                let name = DIMENSION_NAMES.iter().find(|row| row.1 == dimension).map_or("", |row| row.0);
                write!(f, "{}sampler{name}{}", scalar.prefix(), if shadow { "Shadow" } else { "" })
            }
        }
    }
}
