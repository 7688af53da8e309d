//! Makes the dynamic loader give this library for every name of OpenGL's, in a process that preloads or links it.
//!
//! With two implementations in a process, the context is made in one and the drawing goes to the other.

use crate::host::stack_alignment::callback;
use crate::host::{cancellation, library_names};
use once_cell::race::OnceNonZeroUsize;
use std::ffi::{CStr, OsStr, c_char, c_int, c_void};
use std::num::NonZeroUsize;
use std::os::unix::ffi::OsStrExt;
use std::ptr::null;

type Open = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;

/// The call that our `dlopen` turns into. It is returned in two registers, or on i386 through memory.
#[repr(C)]
struct Redirection {
    name: *const c_char,
    open: Open,
}

/// The C library's `dlopen`, or that of whoever stands between.
fn next_dlopen() -> Open {
    unsafe extern "C" fn open_nothing(_: *const c_char, _: c_int) -> *mut c_void {
        std::ptr::null_mut()
    }
    static NEXT: OnceNonZeroUsize = OnceNonZeroUsize::new();
    // SAFETY: the name is a C string.
    let find = || NonZeroUsize::new(unsafe { libc::dlsym(libc::RTLD_NEXT, c"dlopen".as_ptr()) }.expose_provenance());
    // Where the C library was loaded before us, it is not next but first.
    let first = || NonZeroUsize::new(unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"dlopen".as_ptr()) }.addr());
    match NEXT.get_or_try_init(|| find().or_else(first).ok_or(())) {
        // SAFETY: it is the address of a `dlopen`.
        Ok(address) => unsafe { std::mem::transmute::<usize, Open>(address.get()) },
        Err(()) => open_nothing,
    }
}

fn own_path() -> Option<*const c_char> {
    // SAFETY: the structure is plain data, and the call writes only to it.
    unsafe {
        let mut found: libc::Dl_info = std::mem::zeroed();
        (libc::dladdr(own_path as *const c_void, &mut found) != 0).then_some(found.dli_fname)
    }
}

unsafe extern "C" fn redirect(name: *const c_char) -> Redirection {
    // SAFETY: `dlopen` takes null or a C string.
    let path = (!name.is_null()).then(|| OsStr::from_bytes(unsafe { CStr::from_ptr(name) }.to_bytes()));
    let ours = cancellation::postponed(|| library_names::means_opengl(path?.as_ref()).then(own_path)?);
    Redirection { name: ours.unwrap_or(name), open: next_dlopen() }
}

/// It jumps to the real one, which finds the caller's search path by the return address.
///
/// # Safety
/// As for the C library's.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dlopen(name: *const c_char, flags: c_int) -> *mut c_void {
    #[cfg(target_arch = "x86_64")]
    std::arch::naked_asm!("push rsi", "call {}", "pop rsi", "mov rdi, rax", "jmp rdx", sym redirect);
    // The name is replaced where it lies. `redirect` pops the address of its result.
    #[cfg(target_arch = "x86")]
    std::arch::naked_asm!(
        "push ebp", "mov ebp, esp", "and esp, -16", "sub esp, 8", "mov eax, esp", "push dword ptr [ebp + 8]",
        "push eax", "call {}", "mov ecx, [eax]", "mov [ebp + 8], ecx", "mov eax, [eax + 4]", "leave", "jmp eax",
        sym redirect
    );
    #[cfg(target_arch = "aarch64")]
    std::arch::naked_asm!(
        "stp x1, x30, [sp, -16]!", "bl {}", "mov x16, x1", "ldp x1, x30, [sp], 16", "br x16",
        sym redirect
    );
}

/// A library that is loaded later may need one of the names, which the loader finds without `dlopen`. Our RPATH leads
/// each to a link beside this file, and the loader remembers the name as ours.
extern "C" fn claim_names() {
    let open = next_dlopen();
    // SAFETY: the names are C strings, and nothing new is loaded.
    unsafe {
        let first = libc::dlsym(open(null(), libc::RTLD_LAZY), c"pointglCaughtPanics".as_ptr());
        if first.cast_const() == super::exports::address_of(b"pointglCaughtPanics") {
            library_names::ALL.iter().for_each(|name| _ = open(name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD));
        }
        libc::dlerror();
    }
}

#[used]
#[unsafe(link_section = ".init_array")]
static CONSTRUCTOR: unsafe extern "C" fn() = callback!(claim_names());
