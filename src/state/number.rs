//! Conversions and functions of single numbers, with the same result on every machine.

/// A type in which programs give components.
pub trait Component: Copy {
    fn plain(self) -> f32;
    /// OpenGL 1.5 table 2.9: integers span 0 to 1, or -1 to 1 where signed.
    fn normalized(self) -> f32;
    /// The bits of a 32-bit integer, as an integer attribute keeps them.
    fn integer(self) -> f32;
}

macro_rules! components {
    ($($type:ty: |$value:ident| $normalized:expr;)+) => {$(
        impl Component for $type {
            #[inline(always)]
            fn plain(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn normalized(self) -> f32 {
                let $value = self;
                $normalized
            }

            #[inline(always)]
            fn integer(self) -> f32 {
                f32::from_bits(self as i64 as u32)
            }
        }
    )+};
}

components! {
    u8: |value| BYTE_FRACTIONS[usize::from(value)];
    i8: |value| (2.0 * f32::from(value) + 1.0) / 255.0;
    u16: |value| f32::from(value) / 65535.0;
    i16: |value| (2.0 * f32::from(value) + 1.0) / 65535.0;
    u32: |value| (f64::from(value) / f64::from(u32::MAX)) as f32;
    i32: |value| ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32;
    f32: |value| value;
    f64: |value| value as f32;
}

/// A table, so that `glColor4ub` does no arithmetic and need not check the floating-point environment.
static BYTE_FRACTIONS: [f32; 256] = {
    let mut table = [0.0; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    table
};

/// OpenGL 3.3 §2.8.2. Past the first `components`, the values are those of (0, 0, 0, 1).
pub fn unpack_2_10_10_10(word: u32, is_signed: bool, normalized: bool, components: usize) -> [f32; 4] {
    let mut value = [0.0, 0.0, 0.0, 1.0];
    for (component, (shift, bits)) in value.iter_mut().zip([(0, 10), (10, 10), (20, 10), (30, 2)]).take(components) {
        let (high, greatest) = (word << (32 - shift - bits), ((1 << bits) - 1) as f32);
        let number = if is_signed { (high as i32 >> (32 - bits)) as f32 } else { (high >> (32 - bits)) as f32 };
        *component = match (normalized, is_signed) {
            (false, _) => number,
            (true, false) => number / greatest,
            (true, true) => (2.0 * number + 1.0) / greatest,
        };
    }
    value
}

/// Clamps to [0, 1]. NaN becomes 0.
#[inline(always)]
pub fn clamp_unit(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

/// Sine and cosine by series, since those of the C library differ between systems. Exact at multiples of 90.
pub fn sin_cos_degrees(degrees: f64) -> (f64, f64) {
    let turn = degrees % 360.0;
    let quarters = (turn / 90.0).round();
    let radians = (turn - 90.0 * quarters).to_radians();
    let series = |first: u32| {
        (0..9).rev().fold(1.0, |rest, term| {
            let power = f64::from(first + 2 * term);
            1.0 - rest * (radians * radians * (1.0 / (power * (power + 1.0))))
        })
    };
    let (sin, cos) = (radians * series(2), series(1));
    match quarters as i32 & 3 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sine_and_cosine_match_the_c_library() {
        for degrees in (-1500..1500).map(|step| f64::from(step) * 0.7) {
            let ((sin, cos), expected) = (sin_cos_degrees(degrees), degrees.to_radians().sin_cos());
            assert!((sin - expected.0).abs() < 1e-14 && (cos - expected.1).abs() < 1e-14, "{degrees}");
        }
        assert_eq!(sin_cos_degrees(270.0), (-1.0, 0.0));
    }
}
