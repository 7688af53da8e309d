//! The elementary functions that the intermediate form lacks, from those that it has.

use std::f32::consts::{FRAC_PI_2, LN_2, LOG2_E, PI};

use super::real::Real;
use crate::ir::Unary;

pub fn exp(x: Real) -> Real {
    (x * LOG2_E).unary(Unary::Exp2)
}

pub fn log(x: Real) -> Real {
    x.unary(Unary::Log2) * LN_2
}

/// Small whole powers are products, so they take a negative base too: shaders count on that, as Mesa does it.
/// Where GLSL leaves the result undefined otherwise, it is zero.
pub fn pow<'b>(x: Real<'b>, y: Real<'b>) -> Real<'b> {
    match y.known() {
        Some(1.0) => x,
        Some(2.0) => x * x,
        Some(3.0) => x * x * x,
        Some(4.0) => (x * x) * (x * x),
        _ => (x.unary(Unary::Log2) * y).max(f32::MIN).unary(Unary::Exp2),
    }
}

/// From 0 to 1. Abramowitz and Stegun, 4.4.49.
fn small_atan(x: Real) -> Real {
    let series = [
        1.0,
        -0.333_331_45,
        0.199_935_51,
        -0.142_089,
        0.106_562_64,
        -0.075_289_64,
        0.042_909_615,
        -0.016_165_737,
        0.002_866_225_7,
    ];
    x * (x * x).polynomial(&series)
}

pub fn atan2<'b>(y: Real<'b>, x: Real<'b>) -> Real<'b> {
    let (rise, run) = (y.abs(), x.abs());
    // The last `min` turns the NaN of two infinities into 1.
    let angle = small_atan((rise.min(run) / rise.max(run).max(f32::MIN_POSITIVE)).min(1.0));
    let angle = run.less(rise).select(FRAC_PI_2 - angle, angle);
    x.less(0.0).select(PI - angle, angle).times_sign_of(y)
}

/// Rounding often takes an argument just past ±1, so these two clamp it.
pub fn asin(x: Real) -> Real {
    atan2(x, ((1.0 - x) * (1.0 + x)).max(0.0).sqrt())
}

/// Abramowitz and Stegun, 4.4.46.
pub fn acos(x: Real) -> Real {
    let series = [
        FRAC_PI_2,
        -0.214_598_8,
        0.088_978_99,
        -0.050_174_303,
        0.030_891_88,
        -0.017_088_126,
        0.006_670_09,
        -0.001_262_491_1,
    ];
    let size = x.abs().min(1.0);
    let angle = (1.0 - size).sqrt() * size.polynomial(&series);
    x.less(0.0).select(PI - angle, angle)
}

/// An odd function: its Taylor series near zero, where `far`, its formula for the magnitude, would cancel.
fn odd<'b>(x: Real<'b>, series: &[f32], far: Real<'b>) -> Real<'b> {
    x.abs().less(0.25).select(x * (x * x).polynomial(series), far.times_sign_of(x))
}

pub fn sinh(x: Real) -> Real {
    let power = exp(x.abs());
    odd(x, &[1.0, 1.0 / 6.0, 1.0 / 120.0, 1.0 / 5040.0], (power - 1.0 / power) * 0.5)
}

pub fn cosh(x: Real) -> Real {
    let power = exp(x.abs());
    (power + 1.0 / power) * 0.5
}

pub fn tanh(x: Real) -> Real {
    let series = [1.0, -1.0 / 3.0, 2.0 / 15.0, -17.0 / 315.0, 62.0 / 2835.0];
    odd(x, &series, 1.0 - 2.0 / (exp(x.abs() * 2.0) + 1.0))
}

pub fn asinh(x: Real) -> Real {
    let series = [1.0, -1.0 / 6.0, 3.0 / 40.0, -15.0 / 336.0, 105.0 / 3456.0];
    odd(x, &series, log(x.abs() + (x * x + 1.0).sqrt()))
}

pub fn acosh(x: Real) -> Real {
    log(x + ((x - 1.0) * (x + 1.0)).sqrt())
}

pub fn atanh(x: Real) -> Real {
    let series = [1.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 7.0, 1.0 / 9.0];
    odd(x, &series, log((1.0 + x.abs()) / (1.0 - x.abs())) * 0.5)
}

pub fn sign(x: Real) -> Real {
    x.number(0.0).less(x).select(1.0, x.less(0.0).select(-1.0, 0.0))
}
