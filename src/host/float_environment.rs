//! Runs our arithmetic with round-to-nearest, denormals and masked traps, whatever the program chose.

/// Runs `work` in the default floating-point environment, and leaves the caller's as it was.
#[inline(always)]
pub fn with_default<T>(work: impl FnOnce() -> T) -> T {
    let found = register::read();
    if found & register::MODE_BITS == register::DEFAULT { work() } else { switching(found, work) }
}

/// The nearest `f32` in any environment. Rounding by hand costs less than reading the register does.
#[inline(always)]
pub fn narrow(value: f64) -> f32 {
    const DROPPED: u32 = f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS;
    const NORMAL: std::ops::RangeInclusive<u64> = (f32::MIN_POSITIVE as f64).to_bits()..=(f32::MAX as f64).to_bits();
    let (bits, magnitude) = (value.to_bits(), value.abs().to_bits());
    if !(NORMAL.contains(&magnitude) | (magnitude == 0)) {
        return narrow_extreme(value);
    }
    let rounded = bits + ((1 << (DROPPED - 1)) - 1) + (bits >> DROPPED & 1);
    f64::from_bits(rounded >> DROPPED << DROPPED) as f32
}

#[cold]
#[inline(never)]
fn narrow_extreme(value: f64) -> f32 {
    with_default(|| std::hint::black_box(value) as f32)
}

#[cold]
#[inline(never)]
fn switching<T>(found: u64, work: impl FnOnce() -> T) -> T {
    struct Restore(u64);
    impl Drop for Restore {
        fn drop(&mut self) {
            register::write(self.0);
        }
    }
    let _restore = Restore(found);
    register::write(register::DEFAULT);
    apart(work)
}

/// A call boundary keeps the compiler from moving arithmetic across the mode switches.
#[inline(never)]
fn apart<T>(work: impl FnOnce() -> T) -> T {
    std::hint::black_box(std::hint::black_box(work)())
}

#[cfg(all(target_arch = "x86_64", unix))]
use sse as register;

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod sse {
    use std::arch::asm;

    pub const MODE_BITS: u64 = 0xFFC0;
    pub const DEFAULT: u64 = 0x1F80;

    #[inline(always)]
    pub fn read() -> u64 {
        let mut value = 0u32;
        // SAFETY: stores MXCSR into a local.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut value, options(nostack, preserves_flags)) };
        value.into()
    }

    pub fn write(value: u64) {
        // SAFETY: the value is the default or was read from the register.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &(value as u32), options(nostack)) };
    }
}

/// MXCSR, and above it the control word of the x87, which converts 64-bit integers on i686, and does MinGW's maths.
#[cfg(any(target_arch = "x86", all(target_arch = "x86_64", windows)))]
mod register {
    use super::sse;
    use std::arch::asm;

    /// Double precision, which is Windows' default, serves as well as extended.
    pub const MODE_BITS: u64 = 0x0E3F << 32 | sse::MODE_BITS;
    pub const DEFAULT: u64 = 0x023F << 32 | sse::DEFAULT;
    const EXCEPTIONS: u16 = 0x3F;

    #[inline(always)]
    pub fn read() -> u64 {
        let mut control = 0u16;
        // SAFETY: stores the control word into a local.
        unsafe { asm!("fnstcw [{}]", in(reg) &mut control, options(nostack, preserves_flags)) };
        u64::from(control) << 32 | sse::read()
    }

    pub fn write(value: u64) {
        let control = (value >> 32) as u16;
        let status: u16;
        sse::write(value);
        // SAFETY: the control word is the default or was read from the register.
        unsafe {
            asm!("fnstsw ax", out("ax") status, options(nostack, nomem));
            // A flag that we raised would trap in the program, as soon as its mask is lifted.
            if status & !control & EXCEPTIONS != 0 {
                asm!("fnclex", options(nostack, nomem));
            }
            asm!("fldcw [{}]", in(reg) &control, options(nostack));
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod register {
    use std::arch::asm;

    pub const MODE_BITS: u64 = u64::MAX;
    pub const DEFAULT: u64 = 0;

    #[inline(always)]
    pub fn read() -> u64 {
        let value;
        // SAFETY: reads FPCR.
        unsafe { asm!("mrs {}, fpcr", out(reg) value, options(nostack, preserves_flags)) };
        value
    }

    pub fn write(value: u64) {
        // SAFETY: the value is the default or was read from the register.
        unsafe { asm!("msr fpcr, {}", in(reg) value, options(nostack)) };
    }
}

#[cfg(test)]
mod tests {
    use super::narrow;

    #[test]
    fn narrowing_by_hand_gives_what_a_cast_does() {
        let singles = [0.0, 1e-45, f32::MIN_POSITIVE, 1.0, 1.000_000_1, 1.999_999_9, f32::MAX, f32::INFINITY];
        // Just around each single, and around the ties on both sides of it.
        let ties = [-(1 << 28), 0, 1 << 28].into_iter().flat_map(|tie: i64| [tie - 1, tie, tie + 1]);
        for (single, step) in ties.flat_map(|step| singles.map(|single| (single, step))) {
            let double = f64::from_bits(f64::from(single).to_bits().wrapping_add_signed(step));
            for double in [double, -double].into_iter().filter(|double| !double.is_nan()) {
                assert_eq!(narrow(double).to_bits(), (double as f32).to_bits(), "{double:e}");
            }
        }
        assert!(narrow(f64::NAN).is_nan());
    }
}
