//! The values that a vertex takes with it (OpenGL 1.5 §2.7), and the raster position (§2.13).

use super::Color;
use super::limits::{GENERIC_ATTRIBUTES, TEXTURE_UNITS};

/// An integer attribute keeps its bits here.
pub type Value = [f32; 4];

/// A position that came as doubles: rounded, and its `Attribute::REMAINDER`.
#[inline(always)]
pub fn split_position<const N: usize>(given: [f64; N]) -> [Value; 2] {
    let mut parts = [[0.0, 0.0, 0.0, 1.0], [0.0; 4]];
    for (axis, exact) in given.into_iter().enumerate() {
        (parts[0][axis], parts[1][axis]) = (exact as f32, remainder_of(exact));
    }
    parts
}

#[inline(always)]
pub fn remainder_of(exact: f64) -> f32 {
    (exact - f64::from(exact as f32)) as f32
}

/// One value of a vertex. The point size and the materials count too, so that changing them never ends a batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attribute(u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    Shininess,
}

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const COLOR: Self = Self(1);
    pub const NORMAL: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG_COORD: Self = Self(4);
    /// Any value but zero marks a boundary edge.
    pub const EDGE_FLAG: Self = Self(5);
    /// As `glPointSize` gave it: rounding and clamping belong to rasterization.
    pub const POINT_SIZE: Self = Self(6);
    /// What a position that came as doubles lost by rounding. Only a far view reads it. Its current value stays zero.
    pub const REMAINDER: Self = Self(7);
    const FIRST_TEX_COORD: usize = 8;
    const FIRST_MATERIAL: usize = Self::FIRST_TEX_COORD + TEXTURE_UNITS;
    /// That of generic attribute 1.
    const FIRST_GENERIC: usize = Self::FIRST_MATERIAL + 10;
    pub const COUNT: usize = Self::FIRST_GENERIC + GENERIC_ATTRIBUTES - 1;

    /// Generic attribute 0 is the position (OpenGL 2.1 §2.7). The others alias nothing.
    #[inline]
    pub const fn generic(index: usize) -> Self {
        if index == 0 { Self::POSITION } else { Self((Self::FIRST_GENERIC + index - 1) as u8) }
    }

    #[inline]
    pub const fn tex_coord(unit: usize) -> Self {
        Self((Self::FIRST_TEX_COORD + unit) as u8)
    }

    #[inline]
    pub const fn material(side: Side, property: MaterialProperty) -> Self {
        Self((Self::FIRST_MATERIAL + 5 * side as usize + property as usize) as u8)
    }

    #[inline]
    pub const fn from_index(index: usize) -> Self {
        Self(index as u8)
    }

    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AttributeSet(u64);

impl AttributeSet {
    pub const ALL: Self = Self((1 << Attribute::COUNT) - 1);
    pub const MATERIALS: Self = Self((1 << Attribute::FIRST_GENERIC) - (1 << Attribute::FIRST_MATERIAL));

    pub fn insert_all(&mut self, others: Self) {
        self.0 |= others.0;
    }

    pub fn insert(&mut self, attribute: Attribute) {
        self.0 |= 1 << attribute.index();
    }

    pub fn insert_if(&mut self, condition: bool, attribute: Attribute) {
        self.0 |= u64::from(condition) << attribute.index();
    }

    pub fn remove(&mut self, attribute: Attribute) {
        self.0 &= !(1 << attribute.index());
    }

    pub fn contains(self, attribute: Attribute) -> bool {
        self.0 >> attribute.index() & 1 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        std::iter::successors(Some(self.0), |bits| Some(bits & bits.wrapping_sub(1)))
            .take_while(|&bits| bits != 0)
            .map(|bits| Attribute::from_index(bits.trailing_zeros() as usize))
    }
}

impl FromIterator<Attribute> for AttributeSet {
    fn from_iter<I: IntoIterator<Item = Attribute>>(attributes: I) -> Self {
        Self(attributes.into_iter().fold(0, |bits, attribute| bits | 1 << attribute.index()))
    }
}

/// Scalars sit in the first component.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurrentValues([Value; Attribute::COUNT]);

impl Default for CurrentValues {
    fn default() -> Self {
        let mut values = Self([[0.0, 0.0, 0.0, 1.0]; Attribute::COUNT]);
        values[Attribute::COLOR] = [1.0; 4];
        values[Attribute::REMAINDER] = [0.0; 4];
        values[Attribute::NORMAL][2] = 1.0;
        values[Attribute::EDGE_FLAG][0] = 1.0;
        values[Attribute::POINT_SIZE][0] = 1.0;
        for side in [Side::Front, Side::Back] {
            values[Attribute::material(side, MaterialProperty::Ambient)] = [0.2, 0.2, 0.2, 1.0];
            values[Attribute::material(side, MaterialProperty::Diffuse)] = [0.8, 0.8, 0.8, 1.0];
        }
        values
    }
}

impl std::ops::Index<Attribute> for CurrentValues {
    type Output = Value;

    #[inline]
    fn index(&self, attribute: Attribute) -> &Value {
        &self.0[attribute.index()]
    }
}

impl std::ops::IndexMut<Attribute> for CurrentValues {
    #[inline]
    fn index_mut(&mut self, attribute: Attribute) -> &mut Value {
        &mut self.0[attribute.index()]
    }
}

/// Indexes the values of all the generic attributes but 0.
pub struct Generics;

impl std::ops::Index<Generics> for CurrentValues {
    type Output = [Value; GENERIC_ATTRIBUTES - 1];

    fn index(&self, _: Generics) -> &Self::Output {
        &self.0[Attribute::FIRST_GENERIC..].as_chunks().0[0]
    }
}

impl std::ops::IndexMut<Generics> for CurrentValues {
    fn index_mut(&mut self, _: Generics) -> &mut Self::Output {
        &mut self.0[Attribute::FIRST_GENERIC..].as_chunks_mut().0[0]
    }
}

/// A vertex in window coordinates, with its data: what feedback reports and the raster position keeps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowVertex {
    /// Window x, y and z, and the clip coordinate w.
    pub position: Value,
    /// The eye distance, or the fog coordinate where that is fog's source.
    pub distance: f32,
    pub color: Color,
    pub secondary_color: Color,
    pub tex_coords: [Value; TEXTURE_UNITS],
}

impl Default for WindowVertex {
    fn default() -> Self {
        let origin = [0.0, 0.0, 0.0, 1.0];
        Self {
            position: origin,
            distance: 0.0,
            color: [1.0; 4],
            secondary_color: origin,
            tex_coords: [origin; TEXTURE_UNITS],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RasterPosition {
    pub valid: bool,
    pub vertex: WindowVertex,
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self { valid: true, vertex: WindowVertex::default() }
    }
}
