//! The arithmetic steps. Each compiles the intermediate form's own scalar function into a vector loop.

use super::step::{Kernel, Loop};
use super::tape::{STRIP_GROUPS, Strip};
use super::wide::{Wide, greater, lesser};
use crate::simd::{color, math, *};
use glsl::ir::{Binary, Number, Unary, exp2, log2};

/// One step's view of the register file.
pub struct Operands<'a> {
    file: &'a mut [Strip],
    addresses: &'a Loop,
    /// Of a vector, and above 0.
    strips: usize,
}

impl<'a> Operands<'a> {
    /// # Safety
    /// The file has a strip at each of the step's scalar addresses, and `strips` at each vector's.
    #[inline(always)]
    pub unsafe fn new(file: &'a mut [Strip], addresses: &'a Loop, strips: usize) -> Self {
        Self { file, addresses, strips }
    }

    /// Visits each strip of the result with those of the first `N` operands, which may be the same one.
    #[inline(always)]
    fn each_strip<const N: usize>(self, mut visit: impl FnMut(*mut Strip, [*mut Strip; N])) {
        let (file, Loop { offsets, strides, .. }) = (self.file.as_mut_ptr(), self.addresses);
        let (mut places, mut steps) = ([file; N], [0; N]);
        for index in 0..N {
            places[index] = file.wrapping_byte_add(offsets[1 + index] as usize);
            steps[index] = usize::from(strides[1 + index]);
        }
        let mut result = file.wrapping_byte_add(offsets[0] as usize);
        let end = result.wrapping_byte_add(usize::from(strides[0]) * self.strips);
        loop {
            visit(result, places);
            for index in 0..N {
                places[index] = places[index].wrapping_byte_add(steps[index]);
            }
            result = result.wrapping_add(1);
            if result >= end {
                break;
            }
        }
    }

    /// Sets each group of the result from those of the first `N` operands.
    #[inline(always)]
    fn each_group<const N: usize>(self, function: impl Fn([Lanes<u32>; N]) -> Lanes<u32>) {
        self.each_strip::<N>(
            #[inline(always)]
            |result, places| {
                // All loads come before the stores, which they would otherwise have to wait for.
                let mut strip = [[0; LANES]; STRIP_GROUPS];
                for (group, lanes) in strip.iter_mut().enumerate() {
                    let mut operands = [[0; LANES]; N];
                    for index in 0..N {
                        // SAFETY: the promise of `new`.
                        operands[index] = unsafe { (*places[index])[group] };
                    }
                    *lanes = function(operands);
                }
                // SAFETY: as above.
                unsafe { result.write(strip) };
            },
        );
    }

    #[inline(always)]
    pub fn each_lane<const N: usize>(self, function: impl Fn([u32; N]) -> u32) {
        self.each_group::<N>(
            #[inline(always)]
            |operands| {
                let mut result = [0; LANES];
                for lane in 0..LANES {
                    let mut words = [0; N];
                    for index in 0..N {
                        words[index] = operands[index][lane];
                    }
                    result[lane] = function(words);
                }
                result
            },
        );
    }

    /// `each_group` for a long function. A strip whose lanes all have the same operands, as in the flat parts of a
    /// picture, is computed once, and so is a run of such strips.
    #[inline(always)]
    fn each_costly<S: Simd, const N: usize>(self, simd: S, function: impl Fn([Wide<S>; N]) -> Wide<S>) {
        let mut flat: Option<([u32; N], Floats<S>)> = None;
        self.each_strip::<N>(
            #[inline(always)]
            |result, places| {
                // SAFETY: the promise of `new`, here and below.
                let strips = places.map(
                    #[inline(always)]
                    |place| unsafe { &*place },
                );
                let firsts = is_flat(simd, strips).then(|| strips.map(|strip| strip[0][0]));
                let mut operands = [Wide([floats(simd, 0.0); STRIP_GROUPS]); N];
                for (operand, strip) in operands.iter_mut().zip(strips) {
                    *operand = Wide::load(simd, strip);
                }
                let values = match flat {
                    Some((known, value)) if firsts == Some(known) => Wide([value; STRIP_GROUPS]),
                    _ => function(operands),
                };
                if let Some(firsts) = firsts {
                    flat = Some((firsts, values.0[0]));
                }
                unsafe { result.write(values.to_strip()) };
            },
        );
    }

    /// The second and third results follow the numerator and the vector. The products hide behind the root
    /// and the division, which leave the other units idle.
    #[inline(always)]
    fn normalize<S: Simd>(self, simd: S) {
        self.each_strip::<6>(
            #[inline(always)]
            |result, [numerator, x, y, z, second, third]| {
                // SAFETY: the promise of `new`. All is read before anything is written.
                unsafe {
                    let (x, y, z) = (Wide::load(simd, &*x), Wide::load(simd, &*y), Wide::load(simd, &*z));
                    let scale = Wide::load(simd, &*numerator) / (x * x + y * y + z * z).sqrt();
                    result.write((x * scale).to_strip());
                    second.write((y * scale).to_strip());
                    third.write((z * scale).to_strip());
                }
            },
        );
    }
}

/// Whether each strip has one word throughout. The first check saves most others from the second.
#[inline(always)]
fn is_flat<S: Simd, const N: usize>(simd: S, strips: [&Strip; N]) -> bool {
    if strips[0][0][0] != strips[0][STRIP_GROUPS - 1][LANES - 1] {
        return false;
    }
    let mut changes = words(simd, 0);
    for strip in strips {
        for lanes in strip {
            changes |= words(simd, *lanes) ^ strip[0][0];
        }
    }
    changes.simd_eq(0).all_true()
}

/// Compiles a loop on vectors of floats.
macro_rules! float_loop {
    ($simd:ident, $operands:ident, $($name:ident)+ => $result:expr) => {
        $operands.each_group(#[inline(always)] |[$($name),+]| {
            $(let $name = words($simd, $name).bitcast::<Floats<S>>();)+
            *$result.bitcast::<Words<S>>()
        })
    };
}

/// The match of all kernels, with a loop compiled from the scalar function of each listed operation.
macro_rules! match_kernel {
    ($kernel:ident, $operands:ident; unary: $($unary:ident)+; binary: $($binary:ident)+; $($arms:tt)+) => {
        match $kernel {
            $(Kernel::$unary => $operands.each_lane(#[inline(always)] |[a]| Unary::$unary.apply(a)),)+
            $(Kernel::$binary => $operands.each_lane(#[inline(always)] |[a, b]| Binary::$binary.apply(a, b)),)+
            $($arms)+
        }
    };
}

#[inline(always)]
pub fn compute<S: Simd>(simd: S, kernel: Kernel, operands: Operands) {
    /// The last float below 2³¹.
    const GREATEST_INT: f32 = 2_147_483_520.0;
    match_kernel! { kernel, operands;
        unary: Negate Abs Ceil Trunc RoundEven Saturate Sqrt InverseSqrt SettleNan IntToFloat UintToFloat Not;
        binary: Min Max Less LessEqual Equal NotEqual IntAdd IntSubtract IntMultiply IntMin IntMax UintMin UintMax
            IntLess UintLess IntEqual And Or Xor ShiftLeft IntShiftRight UintShiftRight
            IntDivide UintDivide IntRemainder UintRemainder;
        Kernel::Copy => float_loop!(simd, operands, a => a),
        Kernel::Select => float_loop!(simd, operands, condition a b => replace_bits(bits(b), bits(a), bits(condition))),
        Kernel::ChangeRightwards => float_loop!(simd, operands, a => math::change_rightwards(a)),
        Kernel::ChangeUpwards => float_loop!(simd, operands, a => math::change_upwards(a)),
        // These have vector forms at every level, which the compiler would not find.
        Kernel::Floor => float_loop!(simd, operands, a => a.floor()),
        Kernel::Fract => float_loop!(simd, operands, a => a - a.floor()),
        Kernel::FloatToInt => float_loop!(simd, operands, a => {
            let limited = a.simd_eq(a).select(a, floats(simd, 0.0)).within(i32::MIN as f32, GREATEST_INT);
            a.simd_gt(GREATEST_INT).select(ints(simd, i32::MAX), limited.truncated())
        }),
        Kernel::FloatToUint => to_uints(operands.file, operands.addresses, operands.strips),
        Kernel::Exp2 => operands.each_costly(simd, #[inline(always)] |[a]| exp2(a)),
        Kernel::Log2 => operands.each_costly(simd, #[inline(always)] |[a]| log2(a)),
        Kernel::Sin => operands.each_costly(simd, #[inline(always)] |[a]| a.each_word(Unary::Sin)),
        Kernel::Cos => operands.each_costly(simd, #[inline(always)] |[a]| a.each_word(Unary::Cos)),
        Kernel::Power => operands.each_costly(simd, #[inline(always)] |[base, exponent]| {
            exp2(Wide::greater(log2(base) * exponent, base.constant(f32::MIN)))
        }),
        Kernel::Normalize => operands.normalize(simd),
        Kernel::Add => float_loop!(simd, operands, a b => a + b),
        Kernel::Subtract => float_loop!(simd, operands, a b => a - b),
        Kernel::Multiply => float_loop!(simd, operands, a b => a * b),
        Kernel::Divide => float_loop!(simd, operands, a b => a / b),
        Kernel::Dot4 => float_loop!(simd, operands, a b c d e f g h => a * b + c * d + e * f + g * h),
        Kernel::Dot3Plus => float_loop!(simd, operands, a b c d e f g => a * b + c * d + e * f + g),
        Kernel::Dot3 => float_loop!(simd, operands, a b c d e f => a * b + c * d + e * f),
        Kernel::PlusTwoProducts => float_loop!(simd, operands, a b c d e => e + a * b + c * d),
        Kernel::Dot2 => float_loop!(simd, operands, a b c d => a * b + c * d),
        Kernel::ProductPlus => float_loop!(simd, operands, a b c => a * b + c),
        Kernel::Cross => float_loop!(simd, operands, a b c d => a * b - c * d),
        Kernel::ProductMinus => float_loop!(simd, operands, a b c => a * b - c),
        Kernel::MinusProduct => float_loop!(simd, operands, a b c => c - a * b),
        Kernel::SumTimes => float_loop!(simd, operands, a b c => (a + b) * c),
        Kernel::DifferenceTimes => float_loop!(simd, operands, a b c => (a - b) * c),
        Kernel::ProductTimes => float_loop!(simd, operands, a b c => a * b * c),
        Kernel::NegativeTimes => float_loop!(simd, operands, a b => -a * b),
        Kernel::InverseLength => float_loop!(simd, operands, a b c => 1.0 / (a * a + b * b + c * c).sqrt()),
        Kernel::Clamp => float_loop!(simd, operands, a low high => lesser(greater(a, low), high)),
        Kernel::AtLeast => float_loop!(simd, operands, a low => greater(a, low)),
        Kernel::AtMost => float_loop!(simd, operands, a high => lesser(a, high)),
        Kernel::SelectLess => float_loop!(simd, operands, a b c d => a.simd_lt(b).select(c, d)),
        Kernel::LessAnd => float_loop!(simd, operands, a b c => only_where(a.simd_lt(b), bits(c))),
        Kernel::LessOr => float_loop!(simd, operands, a b c => a.simd_lt(b).to_vector().bitcast::<Words<S>>() | bits(c)),
        Kernel::PackBytes => float_loop!(simd, operands, r g b a => color::pack_four([r, g, b, a])),
        Kernel::AndNot => float_loop!(simd, operands, a b => bits(a) & !bits(b)),
    }
}

#[inline(always)]
fn bits<S: Simd>(values: Floats<S>) -> Words<S> {
    values.bitcast()
}

/// No processor does this in vectors, so one copy serves every level. The parts of `Operands` can stay in registers.
#[inline(never)]
fn to_uints(file: &mut [Strip], addresses: &Loop, strips: usize) {
    Operands { file, addresses, strips }.each_lane(|[a]| Unary::FloatToUint.apply(a));
}
