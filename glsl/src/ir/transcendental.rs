//! Our own polynomials, since C libraries differ. Each is good to a few units in the last place.

use super::number::Number;
use std::f32::consts::{FRAC_1_SQRT_2, FRAC_2_PI, LN_2, LOG2_E};

/// Adding this rounds a small number to a whole one, which the sum's low bits then hold.
const ROUNDER: f32 = (3 << 22) as f32;

/// Lowest power first.
#[inline(always)]
fn polynomial<T: Number, const N: usize>(x: T, coefficients: [f32; N]) -> T {
    let mut sum = x.constant(coefficients[N - 1]);
    for power in (0..N - 1).rev() {
        sum = sum * x + x.constant(coefficients[power]);
    }
    sum
}

/// Exact at whole numbers. Below 2⁻¹²⁵ it is zero, which keeps slow denormals out of highlights.
#[inline(always)]
pub fn exp2<T: Number>(x: T) -> T {
    let limited = T::greater(x.constant(-125.0), T::lesser(x.constant(128.0), x));
    let whole = limited + x.constant(ROUNDER);
    let part = limited - (whole - x.constant(ROUNDER));
    let series = [LN_2, 0.240_226_48, 0.055_503_324, 0.009_618_437, 0.001_339_887_4, 0.000_153_533_62];
    // Half the scale and twice the rest, since 2¹²⁸ itself is no float. The shift keeps the low nine bits of the difference.
    let half_scale = T::to_exponent(T::subtract_bits(whole, x.constant(f32::from_bits(512 - 126))));
    let half_scale = T::if_below(x, -125.0, x.constant(0.0), half_scale);
    (polynomial(part, series) * (part + part) + x.constant(2.0)) * half_scale
}

/// Exact at powers of two. Denormals count as zero.
#[inline(always)]
pub fn log2<T: Number>(x: T) -> T {
    let exponent = T::from_exponent(T::subtract_bits(x, x.constant(FRAC_1_SQRT_2)));
    let (mantissa, one) = (T::subtract_bits(x, T::to_exponent(exponent)), x.constant(1.0));
    // ln m = 2 atanh((m - 1) / (m + 1))
    let ratio = (mantissa - one) / (mantissa + one);
    let series = [2.0 * LOG2_E, 2.0 * LOG2_E / 3.0, 2.0 * LOG2_E / 5.0, 0.431_7];
    let logarithm = T::int_to_float(exponent) + ratio * polynomial(ratio * ratio, series);
    if x.are_all_normal_and_positive() {
        return logarithm;
    }
    let small = T::if_below(x, 0.0, x.constant(f32::NAN), x.constant(f32::NEG_INFINITY));
    T::if_below(x, f32::MIN_POSITIVE, small, T::if_below(x, f32::INFINITY, logarithm, x))
}

/// sin(x + quarter_turns * π/2). It loses accuracy beyond about 10⁵, but stays within ±1.
#[inline(always)]
pub fn sine(x: f32, quarter_turns: u32) -> f32 {
    let rounded = x * FRAC_2_PI + ROUNDER;
    let (turns, quadrant) = (rounded - ROUNDER, rounded.to_bits().wrapping_add(quarter_turns));
    // π/2 in three parts, of which the first two have so few bits that their products are exact.
    let rest = x - turns * (201.0 / 128.0) - turns * (2029.0 / 4_194_304.0) - turns * 7.549_79e-8;
    let high = if rest > 1.0 { 1.0 } else { rest };
    let rest = if high < -1.0 { -1.0 } else { high };
    let square = rest * rest;
    let odd = rest + rest * square * polynomial(square, [-0.166_666_55, 0.008_332_161, -0.000_195_152_96]);
    let even = polynomial(square, [1.0, -0.5, 0.041_666_646, -0.001_388_731_6, 2.443_315_7e-5]);
    f32::from_bits((if quadrant & 1 == 0 { odd } else { even }).to_bits() ^ (quadrant & 2) << 30)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_match_double_precision() {
        for x in (-12_000..12_000).map(|step| step as f32 * 0.0103) {
            let (exact, positive) = (f64::from(x), exp2(x));
            assert!((f64::from(positive) / exact.exp2() - 1.0).abs() < 3e-7, "exp2 {x}");
            let logarithm = f64::from(positive).log2();
            assert!((f64::from(log2(positive)) - logarithm).abs() < 3e-7 * logarithm.abs().max(0.01), "log2 {x}");
            assert!((f64::from(sine(x, 0)) - exact.sin()).abs() < 3e-7, "sin {x}");
            assert!((f64::from(sine(x, 1)) - exact.cos()).abs() < 3e-7, "cos {x}");
        }
    }

    #[test]
    fn special_values_are_exact() {
        assert_eq!([0.0, 10.0, -3.0, -1000.0, 128.0].map(exp2), [1.0, 1024.0, 0.125, 0.0, f32::INFINITY]);
        assert_eq!([1.0, 8.0, 0.0, f32::INFINITY].map(log2), [0.0, 3.0, f32::NEG_INFINITY, f32::INFINITY]);
        assert!([exp2(f32::NAN), log2(-1.0f32), log2(f32::NAN), sine(f32::INFINITY, 0)].iter().all(|x| x.is_nan()));
        assert_eq!([sine(0.0, 0), sine(0.0, 1)], [0.0, 1.0]);
        assert!(sine(1e30, 0).abs() <= 1.0);
    }
}
