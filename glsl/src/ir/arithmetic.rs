//! What each operation gives, for every operand, on every processor. The batch interpreter compiles these same
//! functions into its vector loops, so they have no branches.

use super::transcendental::{exp2, log2, sine};

pub const TRUE: u32 = u32::MAX;
pub const FALSE: u32 = 0;

const SIGN: u32 = 1 << 31;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Negate,
    Abs,
    Floor,
    Ceil,
    Trunc,
    RoundEven,
    Fract,
    /// Clamps to 0 and 1. NaN becomes 0.
    Saturate,
    Sqrt,
    InverseSqrt,
    Exp2,
    Log2,
    Sin,
    Cos,
    /// Makes every NaN the same one, since processors differ in their bits.
    SettleNan,
    /// These two saturate, and NaN becomes 0.
    FloatToInt,
    FloatToUint,
    IntToFloat,
    UintToFloat,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Of a number and NaN, these two give the number.
    Min,
    Max,
    Less,
    LessEqual,
    Equal,
    NotEqual,
    IntAdd,
    IntSubtract,
    IntMultiply,
    /// Any quotient or remainder by zero is all ones.
    IntDivide,
    UintDivide,
    IntRemainder,
    UintRemainder,
    IntMin,
    IntMax,
    UintMin,
    UintMax,
    IntLess,
    UintLess,
    IntEqual,
    And,
    Or,
    Xor,
    /// Shifts take the low five bits of the count.
    ShiftLeft,
    IntShiftRight,
    UintShiftRight,
}

#[inline(always)]
fn truth(holds: bool) -> u32 {
    if holds { TRUE } else { FALSE }
}

/// Processors divide vectors of doubles, but not of integers. A double is too fine to round up to a whole quotient.
#[inline(always)]
fn quotient(a: u32, b: u32) -> u32 {
    /// Adding this rounds to a whole number, which the sum's low bits then hold.
    const ROUNDER: f64 = (1u64 << 52) as f64;
    let exact = f64::from(a) / f64::from(b);
    let rounded = exact + ROUNDER;
    (rounded.to_bits() - u64::from(rounded - ROUNDER > exact)) as u32
}

#[inline(always)]
fn signed_quotient(a: i32, b: i32) -> u32 {
    let size = quotient(a.unsigned_abs(), b.unsigned_abs());
    if a ^ b < 0 { size.wrapping_neg() } else { size }
}

impl Unary {
    #[inline(always)]
    pub fn apply(self, word: u32) -> u32 {
        let x = f32::from_bits(word);
        let float = match self {
            Self::Negate => return word ^ SIGN,
            Self::Abs => return word & !SIGN,
            Self::FloatToInt => return x as i32 as u32,
            Self::FloatToUint => return x as u32,
            Self::Not => return !word,
            Self::SettleNan => return if x.is_nan() { 0x7FC0_0000 } else { word },
            Self::Floor => x.floor(),
            Self::Ceil => x.ceil(),
            Self::Trunc => x.trunc(),
            Self::RoundEven => x.round_ties_even(),
            Self::Fract => x - x.floor(),
            Self::Saturate => {
                let positive = if x > 0.0 { x } else { 0.0 };
                if positive < 1.0 { positive } else { 1.0 }
            }
            Self::Sqrt => x.sqrt(),
            Self::InverseSqrt => 1.0 / x.sqrt(),
            Self::Exp2 => exp2(x),
            Self::Log2 => log2(x),
            Self::Sin => sine(x, 0),
            Self::Cos => sine(x, 1),
            Self::IntToFloat => word as i32 as f32,
            Self::UintToFloat => word as f32,
        };
        float.to_bits()
    }
}

impl Binary {
    #[inline(always)]
    pub fn apply(self, a: u32, b: u32) -> u32 {
        let (x, y, i, j) = (f32::from_bits(a), f32::from_bits(b), a as i32, b as i32);
        let pick = |first: bool| if first { a } else { b };
        match self {
            Self::Add => (x + y).to_bits(),
            Self::Subtract => (x - y).to_bits(),
            Self::Multiply => (x * y).to_bits(),
            Self::Divide => (x / y).to_bits(),
            Self::Min => pick((x < y) | y.is_nan()),
            Self::Max => pick((x > y) | y.is_nan()),
            Self::Less => truth(x < y),
            Self::LessEqual => truth(x <= y),
            Self::Equal => truth(x == y),
            Self::NotEqual => truth(x != y),
            Self::IntAdd => a.wrapping_add(b),
            Self::IntSubtract => a.wrapping_sub(b),
            Self::IntMultiply => a.wrapping_mul(b),
            Self::IntDivide => signed_quotient(i, j) | truth(b == 0),
            Self::UintDivide => quotient(a, b) | truth(b == 0),
            Self::IntRemainder => a.wrapping_sub(signed_quotient(i, j).wrapping_mul(b)) | truth(b == 0),
            Self::UintRemainder => a.wrapping_sub(quotient(a, b).wrapping_mul(b)) | truth(b == 0),
            Self::IntMin => pick(i < j),
            Self::IntMax => pick(i > j),
            Self::UintMin => pick(a < b),
            Self::UintMax => pick(a > b),
            Self::IntLess => truth(i < j),
            Self::UintLess => truth(a < b),
            Self::IntEqual => truth(a == b),
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft => a.wrapping_shl(b),
            Self::IntShiftRight => i.wrapping_shr(b) as u32,
            Self::UintShiftRight => a.wrapping_shr(b),
        }
    }

    pub fn commutes(self) -> bool {
        use Binary::*;
        matches!(self, Add | Multiply | Equal | NotEqual | IntAdd | IntMultiply | IntEqual | And | Or | Xor)
    }
}

#[cfg(test)]
mod tests {
    use super::Binary::{IntDivide, IntRemainder, UintDivide, UintRemainder};

    #[test]
    fn integers_divide_as_in_rust() {
        let near_powers = (0..32).flat_map(|power| [-1, 0, 1].map(|step| (1u32 << power).wrapping_add_signed(step)));
        let scattered = (1..200u32).map(|n| n.wrapping_mul(0x9E37_79B9) >> (n % 32));
        let words: Vec<u32> = near_powers.chain(scattered).flat_map(|word| [word, word.wrapping_neg()]).collect();
        for (a, b) in words.iter().flat_map(|&a| words.iter().map(move |&b| (a, b))) {
            let (i, j) = (a as i32, b as i32);
            let expected = match b {
                0 => [u32::MAX; 4],
                _ => [i.wrapping_div(j) as u32, i.wrapping_rem(j) as u32, a / b, a % b],
            };
            assert_eq!([IntDivide, IntRemainder, UintDivide, UintRemainder].map(|it| it.apply(a, b)), expected);
        }
    }
}
