//! Types (GLSL 3.30 §4.1). Up to that version there are no arrays of arrays.

use std::fmt;
use std::sync::Arc;

use crate::basic::{Basic, Numeric, SamplerType, Scalar};

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub element: Element,
    pub length: Length,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Element {
    Void,
    Basic(Basic),
    Structure(Arc<Structure>),
    /// The instance of the interface block with this number, which is good only for selecting a member.
    Block(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    NotArray,
    Unsized,
    Sized(u32),
}

impl Length {
    pub fn sized(self) -> Option<u32> {
        if let Self::Sized(length) = self { Some(length) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Debug)]
pub struct Structure {
    /// Empty if it has none.
    pub name: String,
    pub fields: Vec<Field>,
    /// Indices into `fields`, in the order of their names.
    by_name: Vec<usize>,
    components: u32,
    /// 1 if it holds no other structure.
    pub depth: u32,
    /// A bit for each `Scalar` inside it, and `SAMPLER`.
    contents: u8,
}

const SAMPLER: u8 = 1 << 4;

/// Within a shader, each definition is a type of its own.
impl PartialEq for Structure {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Debug)]
pub struct Field {
    pub name: String,
    pub ty: Type,
    /// In components.
    pub offset: u32,
}

impl Structure {
    pub fn new(name: String, fields: Vec<Field>) -> Self {
        let mut by_name: Vec<usize> = (0..fields.len()).collect();
        by_name.sort_by_key(|&index| &fields[index].name);
        let inner = fields.iter().filter_map(|field| field.ty.structure()).map(|inner| inner.depth).max();
        Self {
            name,
            by_name,
            components: fields.last().map_or(0, |last| last.offset + last.ty.components()),
            depth: 1 + inner.unwrap_or(0),
            contents: fields.iter().fold(0, |bits, field| bits | field.ty.contents()),
            fields,
        }
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        let found = self.by_name.binary_search_by_key(&name, |&index| &self.fields[index].name).ok()?;
        Some(&self.fields[self.by_name[found]])
    }

    pub fn repeated_name(&self) -> Option<&str> {
        let name = |index: usize| self.fields[index].name.as_str();
        self.by_name.windows(2).find(|pair| name(pair[0]) == name(pair[1])).map(|pair| name(pair[0]))
    }
}

impl From<Element> for Type {
    fn from(element: Element) -> Self {
        Self { element, length: Length::NotArray }
    }
}

impl From<Numeric> for Type {
    fn from(numeric: Numeric) -> Self {
        Element::Basic(Basic::Numeric(numeric)).into()
    }
}

impl From<Scalar> for Type {
    fn from(scalar: Scalar) -> Self {
        Numeric::vector(scalar, 1).into()
    }
}

impl Type {
    pub const VOID: Self = Self { element: Element::Void, length: Length::NotArray };

    pub fn with_length(&self, length: Length) -> Self {
        Self { element: self.element.clone(), length }
    }

    pub fn is_array(&self) -> bool {
        self.length != Length::NotArray
    }

    /// Of the type itself or, for an array, of its elements.
    pub fn element_numeric(&self) -> Option<Numeric> {
        if let Element::Basic(Basic::Numeric(numeric)) = self.element { Some(numeric) } else { None }
    }

    /// Of the type itself or, for an array, of its elements.
    pub fn structure(&self) -> Option<&Structure> {
        if let Element::Structure(structure) = &self.element { Some(structure) } else { None }
    }

    pub fn numeric(&self) -> Option<Numeric> {
        self.element_numeric().filter(|_| !self.is_array())
    }

    pub fn scalar(&self) -> Option<Scalar> {
        self.numeric().filter(|numeric| numeric.components() == 1).map(|numeric| numeric.scalar)
    }

    pub fn sampler(&self) -> Option<SamplerType> {
        match self.element {
            Element::Basic(Basic::Sampler(sampler)) if !self.is_array() => Some(sampler),
            _ => None,
        }
    }

    pub fn element_components(&self) -> u32 {
        match &self.element {
            Element::Void | Element::Block(_) => 0,
            Element::Basic(basic) => basic.components(),
            Element::Structure(structure) => structure.components,
        }
    }

    /// The number of scalars. An array without a size counts as one element.
    pub fn components(&self) -> u32 {
        self.element_components().saturating_mul(self.length.sized().unwrap_or(1))
    }

    fn contents(&self) -> u8 {
        match &self.element {
            Element::Void | Element::Block(_) => 0,
            Element::Basic(Basic::Numeric(numeric)) => 1 << numeric.scalar as u8,
            Element::Basic(Basic::Sampler(_)) => SAMPLER,
            Element::Structure(structure) => structure.contents,
        }
    }

    pub fn holds(&self, scalar: Scalar) -> bool {
        self.contents() >> scalar as u8 & 1 != 0
    }

    pub fn holds_integer(&self) -> bool {
        self.holds(Scalar::Int) || self.holds(Scalar::Uint)
    }

    pub fn holds_sampler(&self) -> bool {
        self.contents() & SAMPLER != 0
    }

    /// Calls `visit` for each value of a basic type inside, in the order of their components.
    pub fn for_each_basic(&self, visit: &mut dyn FnMut(Basic)) {
        for _ in 0..self.length.sized().unwrap_or(1) {
            match &self.element {
                Element::Void | Element::Block(_) => {}
                Element::Basic(basic) => visit(*basic),
                Element::Structure(structure) => structure.fields.iter().for_each(|it| it.ty.for_each_basic(visit)),
            }
        }
    }

    /// Whether a type from another shader is the same (GLSL 3.30 §4.2).
    pub fn matches(&self, other: &Self) -> bool {
        self.length == other.length && self.element_matches(other)
    }

    pub fn element_matches(&self, other: &Self) -> bool {
        let (Some(own), Some(other)) = (self.structure(), other.structure()) else {
            return self.element == other.element;
        };
        own.name == other.name
            && own.fields.len() == other.fields.len()
            && own.fields.iter().zip(&other.fields).all(|(a, b)| a.name == b.name && a.ty.matches(&b.ty))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.element {
            Element::Void => f.write_str("void"),
            Element::Basic(basic) => basic.fmt(f),
            Element::Structure(structure) if structure.name.is_empty() => f.write_str("struct"),
            Element::Structure(structure) => f.write_str(&structure.name),
            Element::Block(_) => f.write_str("interface block"),
        }?;
        match self.length {
            Length::NotArray => Ok(()),
            Length::Unsized => f.write_str("[]"),
            Length::Sized(length) => write!(f, "[{length}]"),
        }
    }
}
