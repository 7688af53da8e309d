//! Functions that the C library would compute differently from one system to the next.
//!
//! The polynomials interpolate at Chebyshev nodes, and are good to about 4e-7.

use super::*;

pub type Vector3<S> = [Floats<S>; 3];

/// Lowest power first. Each step is taken for all the values, since one value's steps must wait for one another.
#[inline(always)]
fn polynomials<S: Simd, const M: usize, const N: usize>(xs: &[Floats<S>; M], coefficients: [f32; N]) -> [Floats<S>; M] {
    let mut sums = [floats(xs[0].simd, coefficients[N - 1]); M];
    for power in (0..N - 1).rev() {
        for (sum, x) in sums.iter_mut().zip(xs) {
            *sum = *sum * *x + coefficients[power];
        }
    }
    sums
}

/// (asin(u) / u - 1) / u², in u², for u up to √½.
pub const ARC_SINE: [f32; 6] = [0.166_666_17, 0.075_070_87, 0.043_040_04, 0.043_206_14, -0.021_425_146, 0.077_353_13];

#[inline(always)]
pub fn arc_sine<S: Simd>(sine: Floats<S>) -> Floats<S> {
    let square = sine * sine;
    sine + sine * square * polynomials(&[square], ARC_SINE)[0]
}

/// Never below 2⁻¹⁰⁰, so that products with it stay clear of slow denormals.
#[inline(always)]
pub fn exp2<S: Simd>(x: Floats<S>) -> Floats<S> {
    exp2_each([x])[0]
}

#[inline(always)]
pub fn exp2_each<S: Simd, const M: usize>(mut parts: [Floats<S>; M]) -> [Floats<S>; M] {
    let mut powers = parts;
    for (part, power) in parts.iter_mut().zip(&mut powers) {
        let x = part.within(-100.0, 100.0);
        (*part, *power) = (x - x.floor(), ((x.floor().truncated() + 127) << 23).bitcast());
    }
    let sums = polynomials(&parts, [0.693_147_6, 0.240_207_2, 0.055_657_055, 0.009_199_387, 0.001_788_369_2]);
    for index in 0..M {
        powers[index] *= sums[index] * parts[index] + 1.0;
    }
    powers
}

/// Exact at powers of two. Zero, negative numbers and NaN count as the least normal number.
#[inline(always)]
pub fn log2<S: Simd>(x: Floats<S>) -> Floats<S> {
    log2_each([x])[0]
}

#[inline(always)]
pub fn log2_each<S: Simd, const M: usize>(mut rests: [Floats<S>; M]) -> [Floats<S>; M] {
    use std::f32::consts::{FRAC_1_SQRT_2, LOG2_E};
    let mut logarithms = rests;
    for (rest, logarithm) in rests.iter_mut().zip(&mut logarithms) {
        let bits = rest.at_least(f32::MIN_POSITIVE).bitcast::<Ints<S>>();
        let exponent = (bits - FRAC_1_SQRT_2.to_bits() as i32) >> 23;
        (*rest, *logarithm) = ((bits - (exponent << 23)).bitcast::<Floats<S>>() - 1.0, to_floats(exponent));
    }
    let series =
        [LOG2_E, -0.721_352_93, 0.480_916_7, -0.360_225_2, 0.287_288_9, -0.249_271_82, 0.232_652_58, -0.142_759_73];
    let sums = polynomials(&rests, series);
    for index in 0..M {
        logarithms[index] += rests[index] * sums[index];
    }
    logarithms
}

/// max(base, 0) to a power, with 0⁰ = 1 as lighting needs it.
#[inline(always)]
pub fn power<S: Simd>(base: Floats<S>, exponent: Floats<S>) -> Floats<S> {
    (base.simd_gt(0.0) | exponent.simd_eq(0.0)).select(exp2(log2(base) * exponent), floats(base.simd, 0.0))
}

/// An end with no weight is left out, since it may be infinite.
#[inline(always)]
pub fn between<S: Simd>(from: Floats<S>, to: Floats<S>, weight: Floats<S>) -> Floats<S> {
    (weight.simd_eq(0.0) | from.simd_eq(to)).select(from, from + (to - from) * weight)
}

/// Rounds to the nearest integer, halves up. Adding ½ first would round 0.49999997 up too.
#[inline(always)]
pub fn round_half_up<S: Simd>(x: Floats<S>) -> Floats<S> {
    let whole = x.floor();
    (x - whole).simd_ge(0.5).select(whole + 1.0, whole)
}

#[inline(always)]
pub fn vector3<S: Simd>(simd: S, values: [f32; 3]) -> Vector3<S> {
    [floats(simd, values[0]), floats(simd, values[1]), floats(simd, values[2])]
}

#[inline(always)]
pub fn dot3<S: Simd>(a: Vector3<S>, b: Vector3<S>) -> Floats<S> {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline(always)]
pub fn dot4<S: Simd>(vector: [Floats<S>; 4], row: [f32; 4]) -> Floats<S> {
    vector[0] * row[0] + vector[1] * row[1] + vector[2] * row[2] + vector[3] * row[3]
}

#[inline(always)]
pub fn transform<S: Simd>(rows: &[[f32; 4]; 4], vector: [Floats<S>; 4]) -> [Floats<S>; 4] {
    [dot4(vector, rows[0]), dot4(vector, rows[1]), dot4(vector, rows[2]), dot4(vector, rows[3])]
}

#[inline(always)]
pub fn add3<S: Simd>(a: Vector3<S>, b: Vector3<S>) -> Vector3<S> {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

#[inline(always)]
pub fn scale3<S: Simd>(vector: Vector3<S>, factor: Floats<S>) -> Vector3<S> {
    [vector[0] * factor, vector[1] * factor, vector[2] * factor]
}

/// The zero vector stays zero.
#[inline(always)]
pub fn normalize<S: Simd>(vector: Vector3<S>) -> Vector3<S> {
    scale3(vector, 1.0 / dot3(vector, vector).at_least(f32::MIN_POSITIVE).sqrt())
}

/// Of a block of 4 x 2 pixels, in which each pair shares its difference.
#[inline(always)]
pub fn change_rightwards<S: Simd>(a: Floats<S>) -> Floats<S> {
    floats(a.simd, [a[1], a[1], a[3], a[3], a[5], a[5], a[7], a[7]])
        - floats(a.simd, [a[0], a[0], a[2], a[2], a[4], a[4], a[6], a[6]])
}

#[inline(always)]
pub fn change_upwards<S: Simd>(a: Floats<S>) -> Floats<S> {
    Floats::block_splat(a.split().1 - a.split().0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn functions_match_the_c_library_at_every_level() {
        for (_, level) in level::available() {
            for x in (1..=700).map(|step| step as f32 / 1000.0) {
                let [arc, exp, log, lit] = dispatch!(level, simd => {
                    let x = floats(simd, x);
                    [arc_sine(x)[0], exp2(x * 20.0 - 7.0)[0], log2(x * 9.0)[0], power(x + 0.3, floats(simd, 128.0))[0]]
                });
                assert!((arc - x.asin()).abs() < 5e-7, "asin {x}");
                assert!((exp / (x * 20.0 - 7.0).exp2() - 1.0).abs() < 1e-6, "exp2 {x}");
                assert!((log - (x * 9.0).log2()).abs() < 1e-6, "log2 {x}");
                assert!((lit - (x + 0.3).powi(128)).abs() < 1e-5, "power {x}");
            }
        }
    }
}
