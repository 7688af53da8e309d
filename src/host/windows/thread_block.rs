//! A few words for each thread, reached faster than a `thread_local!`.
//!
//! With MinGW, that calls `TlsGetValue`. This is the loader's own thread-local storage, as `__declspec(thread)` has it.

use crate::host::ThreadBlock;
use std::arch::asm;

unsafe extern "C" {
    /// Our place in each thread's table of storage, which the loader sets.
    safe static _tls_index: u32;
    /// The first field of our TLS directory: where the data starts that the loader copies for each thread.
    safe static _tls_used: usize;
}

#[unsafe(link_section = ".tls$")]
static mut TEMPLATE: ThreadBlock = [0; _];

/// All zero at first, and good until the thread ends.
#[inline(always)]
pub fn own() -> *mut ThreadBlock {
    // Not left to the linker: GNU ld 2.40 has the loader relocate a SECREL offset as if it were an address.
    let offset = (&raw const TEMPLATE).addr().wrapping_sub(_tls_used);
    let table: *const *mut ThreadBlock;
    // SAFETY: reads the thread's table from its environment block, and our entry from that.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("mov {}, gs:[0x58]", out(reg) table, options(nostack, readonly, pure, preserves_flags));
        #[cfg(target_arch = "x86")]
        asm!("mov {}, fs:[0x2C]", out(reg) table, options(nostack, readonly, pure, preserves_flags));
        table.add(_tls_index as usize).read().wrapping_byte_add(offset)
    }
}
