//! The value of a piece of state, and its conversion to the type that a query asks for (OpenGL 1.5 §6.1.2).

use crate::registry::{GL_TEXTURE0, GLboolean, GLenum};
use crate::state::Rect;
use glam::{DMat4, Mat4};

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// Also booleans, enums and masks.
    Integer,
    Real,
    /// A colour, normal or depth, which an integer query spreads over its whole range.
    Fraction,
}

#[derive(Clone, Copy, Debug)]
pub struct Answer {
    kind: Kind,
    count: usize,
    /// Holds every 32-bit integer and float exactly.
    numbers: [f64; 16],
}

impl Answer {
    pub fn integer(value: impl Numbers) -> Self {
        Self::new(Kind::Integer, value)
    }

    pub fn code(value: impl Into<GLenum>) -> Self {
        Self::integer(value.into())
    }

    pub fn codes<const N: usize>(values: [impl Into<GLenum>; N]) -> Self {
        Self::integer(values.map(Into::into))
    }

    pub fn texture_unit(unit: usize) -> Self {
        Self::code(GL_TEXTURE0 + unit as GLenum)
    }

    pub fn real(value: impl Numbers) -> Self {
        Self::new(Kind::Real, value)
    }

    pub fn fraction(value: impl Numbers) -> Self {
        Self::new(Kind::Fraction, value)
    }

    pub fn normal([x, y, z, _]: [f32; 4]) -> Self {
        Self::fraction([x, y, z])
    }

    pub fn nonzero(value: f32) -> Self {
        Self::integer(value != 0.0)
    }

    pub fn converted<T: Queried>(self) -> impl Iterator<Item = T> {
        self.numbers.into_iter().take(self.count).map(move |number| T::convert(number, self.kind))
    }

    fn new(kind: Kind, value: impl Numbers) -> Self {
        let mut answer = Self { kind, count: 0, numbers: [0.0; 16] };
        for (slot, number) in answer.numbers.iter_mut().zip(value.numbers()) {
            *slot = number;
            answer.count += 1;
        }
        answer
    }
}

/// A type in which queries answer.
pub trait Queried {
    fn convert(number: f64, kind: Kind) -> Self;
}

impl Queried for GLboolean {
    fn convert(number: f64, _: Kind) -> Self {
        (number != 0.0).into()
    }
}

impl Queried for i32 {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            // A mask or an object's name keeps its bits.
            Kind::Integer => number as i64 as i32,
            Kind::Real => number.round() as i32,
            // Table 4.7's ((2³² - 1)c - 1) / 2, with halves rounded up so that 0 gives 0.
            Kind::Fraction => (number * f64::from(u32::MAX) / 2.0).floor() as i32,
        }
    }
}

impl Queried for i64 {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            Kind::Integer | Kind::Real => number.round() as i64,
            Kind::Fraction => i32::convert(number, kind).into(),
        }
    }
}

impl Queried for f32 {
    fn convert(number: f64, _: Kind) -> Self {
        number as f32
    }
}

impl Queried for f64 {
    fn convert(number: f64, _: Kind) -> Self {
        number
    }
}

/// A value made of at most 16 numbers.
pub trait Numbers {
    fn numbers(self) -> impl Iterator<Item = f64>;
}

macro_rules! single_numbers {
    ($($type:ty),+) => {$(
        impl Numbers for $type {
            fn numbers(self) -> impl Iterator<Item = f64> {
                std::iter::once(self.into())
            }
        }
    )+};
}

single_numbers!(bool, u8, u16, i32, u32, f32, f64);

impl Numbers for usize {
    fn numbers(self) -> impl Iterator<Item = f64> {
        (self as f64).numbers()
    }
}

impl<T: Numbers, const N: usize> Numbers for [T; N] {
    fn numbers(self) -> impl Iterator<Item = f64> {
        self.into_iter().flat_map(T::numbers)
    }
}

impl Numbers for Rect {
    fn numbers(self) -> impl Iterator<Item = f64> {
        [self.x, self.y, self.width, self.height].numbers()
    }
}

impl Numbers for DMat4 {
    fn numbers(self) -> impl Iterator<Item = f64> {
        self.to_cols_array().into_iter()
    }
}

impl Numbers for Mat4 {
    fn numbers(self) -> impl Iterator<Item = f64> {
        self.to_cols_array().numbers()
    }
}
