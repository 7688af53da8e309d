//! What the transcendental functions ask of a float, so that a vector of them can take its place.

use std::ops::{Add, Div, Mul, Sub};

/// One or more floats. Some operations take their bits as signed integers.
pub trait Number: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> {
    fn constant(self, value: f32) -> Self;

    /// These two give the second where neither is greater.
    fn greater(a: Self, b: Self) -> Self;
    fn lesser(a: Self, b: Self) -> Self;

    fn if_below(a: Self, limit: f32, then: Self, otherwise: Self) -> Self;

    fn subtract_bits(a: Self, b: Self) -> Self;

    /// These two shift by the width of a mantissa.
    fn to_exponent(a: Self) -> Self;
    fn from_exponent(a: Self) -> Self;

    fn int_to_float(a: Self) -> Self;

    fn are_all_normal_and_positive(self) -> bool;
}

impl Number for f32 {
    #[inline(always)]
    fn constant(self, value: f32) -> Self {
        value
    }

    fn greater(a: Self, b: Self) -> Self {
        if a > b { a } else { b }
    }

    fn lesser(a: Self, b: Self) -> Self {
        if a < b { a } else { b }
    }

    fn if_below(a: Self, limit: f32, then: Self, otherwise: Self) -> Self {
        if a < limit { then } else { otherwise }
    }

    fn subtract_bits(a: Self, b: Self) -> Self {
        Self::from_bits(a.to_bits().wrapping_sub(b.to_bits()))
    }

    fn to_exponent(a: Self) -> Self {
        Self::from_bits(a.to_bits() << 23)
    }

    fn from_exponent(a: Self) -> Self {
        Self::from_bits((a.to_bits() as i32 >> 23) as u32)
    }

    fn int_to_float(a: Self) -> Self {
        a.to_bits() as i32 as f32
    }

    fn are_all_normal_and_positive(self) -> bool {
        self.is_normal() && self > 0.0
    }
}
