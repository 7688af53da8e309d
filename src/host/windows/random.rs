//! The standard library seeds its hash tables by `ProcessPrng`, from a DLL that Wine 8 lacks. Defining that
//! function ourselves keeps the DLL out of our imports.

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

// The import library has these two symbols: the function, and a pointer to it.
std::arch::global_asm!(
    ".globl ProcessPrng, __imp_ProcessPrng",
    "ProcessPrng: jmp {}",
    ".data",
    ".balign 8",
    #[cfg(target_pointer_width = "64")]
    "__imp_ProcessPrng: .quad ProcessPrng",
    #[cfg(target_pointer_width = "32")]
    "__imp_ProcessPrng: .long ProcessPrng",
    ".text",
    sym fill,
);
