//! The standard library seeds its hash tables by `ProcessPrng`, from a DLL that Wine 8 lacks. Filling that import's
//! slot ourselves keeps the DLL out of our imports.

use windows_sys::core::BOOL;

#[link(name = "advapi32")]
unsafe extern "system" {
    /// `RtlGenRandom`.
    fn SystemFunction036(bytes: *mut u8, count: u32) -> u8;
}

unsafe extern "system" fn fill(bytes: *mut u8, count: usize) -> BOOL {
    // SAFETY: the standard library passes a buffer of its own, of a few bytes.
    unsafe { SystemFunction036(bytes, count as u32) }.into()
}

#[cfg(target_arch = "x86_64")]
std::arch::global_asm!(
    ".data", ".balign 8", ".globl __imp_ProcessPrng", "__imp_ProcessPrng: .quad {}", ".text", sym fill
);

#[cfg(target_arch = "x86")]
std::arch::global_asm!(
    ".data", ".balign 4", ".globl __imp_ProcessPrng", "__imp_ProcessPrng: .long {}", ".text", sym fill
);
