//! The arithmetic steps. Each compiles the intermediate form's own scalar function into a vector loop.

use super::step::{Action, Address, Fused, Step};
use super::tape::{STRIP_GROUPS, Strip};
use crate::simd::{math, *};
use glsl::ir::{Axis, Binary, Unary};

/// One step's view of the register file.
pub struct Operands<'a> {
    file: &'a mut [Strip],
    result: Address,
    addresses: &'a [Address],
    /// Of a vector.
    strips: usize,
}

impl<'a> Operands<'a> {
    /// # Safety
    /// The file has a strip at each of the step's scalar addresses, and `strips` at each vector's.
    #[inline(always)]
    pub unsafe fn new(file: &'a mut [Strip], step: &'a Step<Address>, strips: usize) -> Self {
        Self { file, result: step.result.unwrap_or_default(), addresses: &step.operands, strips }
    }

    /// Sets each group of the result from those of the first `N` operands.
    #[inline(always)]
    fn each_group<const N: usize>(self, function: impl Fn([Lanes<u32>; N]) -> Lanes<u32>) {
        let Some(addresses) = self.addresses.first_chunk::<N>() else { return };
        let file = self.file.as_mut_ptr();
        let (mut places, mut strides) = ([file; N], [0; N]);
        for index in 0..N {
            places[index] = file.wrapping_add(addresses[index].first as usize);
            strides[index] = addresses[index].stride as usize;
        }
        let first = self.result.first as usize;
        for result in first..first + if self.result.stride == 0 { 1 } else { self.strips } {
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
            unsafe { file.add(result).write(strip) };
            for index in 0..N {
                places[index] = places[index].wrapping_add(strides[index]);
            }
        }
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

    /// `each_lane` for a long function of one operand. Over a whole strip, the compiler would mix its groups up.
    #[inline(always)]
    fn each_lane_by_groups(self, function: impl Fn(u32) -> u32) {
        let (groups, operand) = (self.file.as_flattened_mut(), self.addresses[0]);
        let count = STRIP_GROUPS * if self.result.stride == 0 { 1 } else { self.strips };
        // A scalar's strip has no later groups to go on to.
        let wrap = if operand.stride == 0 { STRIP_GROUPS - 1 } else { usize::MAX };
        for group in 0..count {
            let mut lanes = groups[operand.first as usize * STRIP_GROUPS + (group & wrap)];
            for lane in &mut lanes {
                *lane = function(*lane);
            }
            groups[self.result.first as usize * STRIP_GROUPS + group] = lanes;
        }
    }
}

/// Compiles a loop for each of the listed operations.
macro_rules! vector_loops {
    ($operands:ident, $operation:ident: $type:ident $words:tt $arguments:tt; $($name:ident)+; $other:pat => $rest:expr) => {
        match $operation {
            $($type::$name => $operands.each_lane(#[inline(always)] |$words| $type::$name.apply $arguments),)+
            $other => $rest,
        }
    };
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

/// False where the action is no arithmetic.
#[inline(always)]
pub fn compute<S: Simd>(simd: S, action: &Action, operands: Operands) -> bool {
    match *action {
        Action::Copy => float_loop!(simd, operands, a => a),
        Action::Select => operands.each_group(
            #[inline(always)]
            |[condition, a, b]| *replace_bits(words(simd, b), words(simd, a), words(simd, condition)),
        ),
        Action::Unary(operation) => unary(simd, operation, operands),
        Action::Binary(operation) => binary(simd, operation, operands),
        Action::Fused(shape) => fused(simd, shape, operands),
        Action::Derivative(Axis::X) => float_loop!(simd, operands, a => math::change_rightwards(a)),
        Action::Derivative(Axis::Y) => float_loop!(simd, operands, a => math::change_upwards(a)),
        _ => return false,
    }
    true
}

#[inline(always)]
fn unary<S: Simd>(simd: S, operation: Unary, operands: Operands) {
    /// The last float below 2³¹.
    const GREATEST_INT: f32 = 2_147_483_520.0;
    match operation {
        // These have vector forms at every level, which the compiler would not find.
        Unary::Floor => float_loop!(simd, operands, a => a.floor()),
        Unary::Fract => float_loop!(simd, operands, a => a - a.floor()),
        Unary::FloatToInt => float_loop!(simd, operands, a => {
            let limited = a.simd_eq(a).select(a, floats(simd, 0.0)).within(i32::MIN as f32, GREATEST_INT);
            a.simd_gt(GREATEST_INT).select(ints(simd, i32::MAX), limited.truncated())
        }),
        Unary::Exp2 => operands.each_lane_by_groups(
            #[inline(always)]
            |a| Unary::Exp2.apply(a),
        ),
        Unary::Log2 => operands.each_lane_by_groups(
            #[inline(always)]
            |a| Unary::Log2.apply(a),
        ),
        Unary::Sin => operands.each_lane_by_groups(
            #[inline(always)]
            |a| Unary::Sin.apply(a),
        ),
        Unary::Cos => operands.each_lane_by_groups(
            #[inline(always)]
            |a| Unary::Cos.apply(a),
        ),
        _ => vector_loops!(operands, operation: Unary [a] (a);
            Negate Abs Ceil Trunc RoundEven Saturate Sqrt InverseSqrt SettleNan IntToFloat UintToFloat Not;
            _ => one_by_one(operands, &|[a]| operation.apply(a))),
    }
}

#[inline(always)]
fn binary<S: Simd>(simd: S, operation: Binary, operands: Operands) {
    match operation {
        Binary::Add => float_loop!(simd, operands, a b => a + b),
        Binary::Subtract => float_loop!(simd, operands, a b => a - b),
        Binary::Multiply => float_loop!(simd, operands, a b => a * b),
        Binary::Divide => float_loop!(simd, operands, a b => a / b),
        _ => vector_loops!(operands, operation: Binary [a, b] (a, b);
            Min Max Less LessEqual Equal NotEqual IntAdd IntSubtract IntMultiply IntMin IntMax UintMin UintMax
            IntLess UintLess IntEqual And Or Xor ShiftLeft IntShiftRight UintShiftRight
            IntDivide UintDivide IntRemainder UintRemainder;
            _ => one_by_one(operands, &|[a, b]| operation.apply(a, b))),
    }
}

#[inline(always)]
fn fused<S: Simd>(simd: S, shape: Fused, operands: Operands) {
    match shape {
        Fused::ProductPlus => float_loop!(simd, operands, a b c => a * b + c),
        Fused::ProductMinus => float_loop!(simd, operands, a b c => a * b - c),
        Fused::MinusProduct => float_loop!(simd, operands, a b c => c - a * b),
        Fused::Dot2 => float_loop!(simd, operands, a b c d => a * b + c * d),
        Fused::Cross => float_loop!(simd, operands, a b c d => a * b - c * d),
        Fused::Dot3 => float_loop!(simd, operands, a b c d e f => a * b + c * d + e * f),
        Fused::PlusTwoProducts => float_loop!(simd, operands, a b c d e => e + a * b + c * d),
        Fused::SumTimes => float_loop!(simd, operands, a b c => (a + b) * c),
        Fused::DifferenceTimes => float_loop!(simd, operands, a b c => (a - b) * c),
        Fused::ProductTimes => float_loop!(simd, operands, a b c => a * b * c),
        Fused::SelectLess => float_loop!(simd, operands, a b c d => a.simd_lt(b).select(c, d)),
    }
}

/// For what no processor does in vectors. One copy serves every level.
#[inline(never)]
fn one_by_one<const N: usize>(operands: Operands, function: &dyn Fn([u32; N]) -> u32) {
    operands.each_lane(function);
}
