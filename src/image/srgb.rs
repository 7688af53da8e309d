//! The sRGB curve (OpenGL 3.3 §3.9.17, §4.1.8), by tables that give the nearest byte exactly.

/// Below this, 2⁻¹³, everything encodes as 0.
pub const DARKEST: f32 = 1.0 / 8192.0;
/// The last float below 1.
pub const BRIGHTEST: f32 = 1.0 - f32::EPSILON / 2.0;

/// The floats that share all bits above these make a step, within which the byte changes at most once.
pub const STEP_BITS: u32 = 16;
const STEP_COUNT: usize = ((1f32.to_bits() - DARKEST.to_bits()) >> STEP_BITS) as usize;

/// The linear value of a fraction of 255. The power 2.4 is a square times that square's fifth root.
const fn to_linear(level: f64) -> f64 {
    let encoded = level / 255.0;
    if encoded <= 0.04045 {
        return encoded / 12.92;
    }
    let base = (encoded + 0.055) / 1.055;
    let (mut root, mut round) = (1.0, 0);
    while round < 20 {
        root = (4.0 * root + base * base / (root * root * root * root)) / 5.0;
        round += 1;
    }
    base * base * root
}

/// The linear value of each byte.
pub static LINEAR: [f32; 256] = {
    let (mut table, mut byte) = ([0.0; 256], 0);
    while byte < 256 {
        table[byte] = to_linear(byte as f64) as f32;
        byte += 1;
    }
    table
};

/// For each step, its first byte above `STEP_BITS`. Adding a float's low bits carries into it where the next begins.
pub static STEPS: [u32; STEP_COUNT] = {
    let (mut table, mut step, mut byte) = ([0; STEP_COUNT], 0, 0);
    while step < STEP_COUNT {
        let end = DARKEST.to_bits() + ((step as u32 + 1) << STEP_BITS);
        let edge = to_linear(byte as f64 + 0.5);
        let first_of_next = (edge as f32).to_bits() + ((edge as f32 as f64) < edge) as u32;
        table[step] = (byte << STEP_BITS) + end.saturating_sub(first_of_next);
        byte += (first_of_next < end) as u32;
        step += 1;
    }
    table
};

/// NaN becomes 0.
#[inline]
pub fn encode(linear: f32) -> u32 {
    let bits = (if linear > DARKEST { linear.min(BRIGHTEST) } else { DARKEST }).to_bits() - DARKEST.to_bits();
    (STEPS[(bits >> STEP_BITS) as usize] + bits % (1 << STEP_BITS)) >> STEP_BITS
}
