//! A whole strip as one number, so that each operation of a long function is done on all its groups before the next.
//! One group after another would leave the processor waiting on each one's chain of results.

use super::tape::{STRIP_GROUPS, Strip};
use crate::simd::*;
use glsl::ir::{Number, Unary};
use std::ops::{Add, Div, Mul, Sub};

const IS_X86: bool = cfg!(any(target_arch = "x86", target_arch = "x86_64"));

/// The second where either is NaN, or both are zero. Processors differ on those, unless it is put this way.
#[inline(always)]
pub fn greater<S: Simd>(first: Floats<S>, second: Floats<S>) -> Floats<S> {
    if IS_X86 { first.max(second) } else { first.simd_gt(second).select(first, second) }
}

#[inline(always)]
pub fn lesser<S: Simd>(first: Floats<S>, second: Floats<S>) -> Floats<S> {
    if IS_X86 { first.min(second) } else { first.simd_lt(second).select(first, second) }
}

#[derive(Clone, Copy)]
pub struct Wide<S: Simd>(pub [Floats<S>; STRIP_GROUPS]);

/// Applies an expression to each group of the named values.
macro_rules! each {
    ($first:ident $(, $name:ident)* => $result:expr) => {{
        let mut results = $first.0;
        for (group, result) in results.iter_mut().enumerate() {
            let ($first, $($name,)*) = ($first.0[group], $($name.0[group],)*);
            *result = $result.bitcast();
        }
        Wide(results)
    }};
}

impl<S: Simd> Wide<S> {
    #[inline(always)]
    pub fn load(simd: S, [a, b, c, d]: &Strip) -> Self {
        Self([
            words(simd, *a).bitcast(),
            words(simd, *b).bitcast(),
            words(simd, *c).bitcast(),
            words(simd, *d).bitcast(),
        ])
    }

    #[inline(always)]
    pub fn to_strip(self) -> Strip {
        let mut strip = [[0; LANES]; STRIP_GROUPS];
        for (lanes, group) in strip.iter_mut().zip(self.0) {
            *lanes = *group.bitcast::<Words<S>>();
        }
        strip
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let a = self;
        each!(a => a.sqrt())
    }

    /// For a function that has only a scalar form, which the compiler turns into vectors.
    #[inline(always)]
    pub fn each_word(self, operation: Unary) -> Self {
        let mut strip = self.to_strip();
        for word in strip.as_flattened_mut() {
            *word = operation.apply(*word);
        }
        Self::load(self.0[0].simd, &strip)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident)+) => {$(
        impl<S: Simd> $trait for Wide<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, b: Self) -> Self {
                let a = self;
                each!(a, b => a.$method(b))
            }
        }
    )+};
}

operators!(Add add Sub sub Mul mul Div div);

#[inline(always)]
fn int<S: Simd>(values: Floats<S>) -> Ints<S> {
    values.bitcast()
}

impl<S: Simd> Number for Wide<S> {
    #[inline(always)]
    fn constant(self, value: f32) -> Self {
        Self([floats(self.0[0].simd, value); STRIP_GROUPS])
    }

    #[inline(always)]
    fn greater(a: Self, b: Self) -> Self {
        each!(a, b => greater(a, b))
    }

    #[inline(always)]
    fn lesser(a: Self, b: Self) -> Self {
        each!(a, b => lesser(a, b))
    }

    #[inline(always)]
    fn if_below(a: Self, limit: f32, then: Self, otherwise: Self) -> Self {
        each!(a, then, otherwise => a.simd_lt(limit).select(then, otherwise))
    }

    #[inline(always)]
    fn subtract_bits(a: Self, b: Self) -> Self {
        each!(a, b => (int(a) - int(b)))
    }

    #[inline(always)]
    fn to_exponent(a: Self) -> Self {
        each!(a => (int(a) << 23))
    }

    #[inline(always)]
    fn from_exponent(a: Self) -> Self {
        each!(a => (int(a) >> 23))
    }

    #[inline(always)]
    fn int_to_float(a: Self) -> Self {
        each!(a => to_floats::<S>(int(a)))
    }

    #[inline(always)]
    fn are_all_normal_and_positive(self) -> bool {
        let [a, b, c, d] = self.0;
        let (least, greatest) =
            (int(a).min(int(b)).min(int(c).min(int(d))), int(a).max(int(b)).max(int(c).max(int(d))));
        (least.simd_ge(f32::MIN_POSITIVE.to_bits() as i32) & greatest.simd_lt(f32::INFINITY.to_bits() as i32))
            .all_true()
    }
}
