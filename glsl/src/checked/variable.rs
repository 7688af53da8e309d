//! Variables and interface blocks (GLSL 3.30 §4.3).

use std::sync::Arc;

use super::types::{Length, Precision, Type};

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    /// For a member of an array of blocks, the type in one block.
    pub ty: Type,
    pub storage: Storage,
    pub decoration: Decoration,
    pub special: Option<Special>,
    /// The interface block that it is a member of.
    pub block: Option<u32>,
    /// A constant's value, or a global's initialiser if that is constant.
    pub value: Option<Arc<[u32]>>,
    pub initialised: bool,
    /// Whether the source names it in an expression, and whether it assigns to it.
    pub used: bool,
    pub written: bool,
    /// One more than the highest index that the source can reach.
    pub reach: u32,
}

impl Variable {
    pub fn new(name: &str, ty: Type, storage: Storage) -> Self {
        Self {
            name: name.to_owned(),
            ty,
            storage,
            decoration: Decoration::default(),
            special: None,
            block: None,
            value: None,
            initialised: false,
            used: false,
            written: false,
            reach: 0,
        }
    }

    /// Its type, with the size that its constant indices imply if it has no other.
    pub fn implied_type(&self) -> Type {
        match self.ty.length {
            Length::Unsized => self.ty.with_length(Length::Sized(self.reach.max(1))),
            _ => self.ty.clone(),
        }
    }

    pub fn implied_components(&self) -> u32 {
        self.implied_type().components()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    Local,
    ConstParameter,
    Constant,
    Global,
    Uniform,
    In,
    Out,
}

impl Storage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Local => "local variable",
            Self::ConstParameter | Self::Constant => "constant",
            Self::Global => "global variable",
            Self::Uniform => "uniform",
            Self::In => "input",
            Self::Out => "output",
        }
    }
}

/// The qualifiers, other than storage, that stay with a variable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decoration {
    pub interpolation: Option<Interpolation>,
    pub centroid: bool,
    pub invariant: bool,
    pub precision: Option<Precision>,
    pub location: Option<u32>,
    pub index: Option<u32>,
    pub row_major: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interpolation {
    Smooth,
    Flat,
    NoPerspective,
}

/// Which built-in variable it is (GLSL 3.30 §7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Special {
    Vertex,
    Normal,
    VertexColor,
    VertexSecondaryColor,
    FogCoord,
    MultiTexCoord(u8),
    VertexId,
    InstanceId,
    Position,
    PointSize,
    ClipVertex,
    ClipDistance,
    FrontColor,
    BackColor,
    FrontSecondaryColor,
    BackSecondaryColor,
    TexCoord,
    FogFragCoord,
    PrimitiveId,
    Layer,
    Color,
    SecondaryColor,
    FragCoord,
    FrontFacing,
    PointCoord,
    FragColor,
    FragData,
    SecondaryFragColor,
    SecondaryFragData,
    FragDepth,
    /// An index into `state::built_in_uniforms()`.
    State(usize),
    Limit,
}

/// Each member is a variable of its own, which holds that member of every element if the block is an array.
#[derive(Clone, Debug)]
pub struct InterfaceBlock {
    pub name: String,
    pub instance: Option<String>,
    pub length: Length,
    pub storage: Storage,
    pub packing: Packing,
    pub members: Vec<u32>,
    /// As for a variable.
    pub reach: u32,
    /// False for a `gl_PerVertex` that the source does not redeclare.
    pub declared: bool,
}

/// All three are laid out as `Std140`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}
