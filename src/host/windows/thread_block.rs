//! A few words for each thread, reached faster than a `thread_local!`.
//!
//! With MinGW, that calls `TlsGetValue`. This is the loader's own thread-local storage, as `__declspec(thread)` has it.

use crate::host::ThreadBlock;
use std::arch::{asm, global_asm};

unsafe extern "C" {
    /// Our place in each thread's table of storage, which the loader sets.
    safe static _tls_index: u32;
}

/// All zero at first, and good until the thread ends.
#[inline(always)]
pub fn own() -> *mut ThreadBlock {
    let (index, block) = (_tls_index as usize, &mut std::ptr::null_mut());
    // SAFETY: computes the address of this thread's copy of the block below.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("movq %gs:0x58, {0}", "movq ({0},{1},8), {0}", "leaq pointgl_current@SECREL32({0}), {0}",
            out(reg) *block, in(reg) index, options(att_syntax, nostack, nomem, pure));
        #[cfg(target_arch = "x86")]
        asm!("movl %fs:0x2C, {0}", "movl ({0},{1},4), {0}", "leal pointgl_current@SECREL32({0}), {0}",
            out(reg) *block, in(reg) index, options(att_syntax, nostack, nomem, pure));
    }
    *block
}

global_asm!(
    ".section .tls$,\"dw\"",
    ".globl pointgl_current",
    ".balign 8",
    "pointgl_current: .zero {}",
    ".text",
    const size_of::<ThreadBlock>(),
);
