//! Our own exports, which need no context. `codegen/gl.h.in` declares and describes them.

use crate::api::entry::{CAUGHT_PANICS, guarded};
use crate::pipeline::Resources;
use std::ffi::c_char;
use std::sync::atomic::Ordering;

#[unsafe(no_mangle)]
pub extern "system" fn pointglVectorLevel() -> *const c_char {
    guarded(c"", || Resources::in_use().level.name()).as_ptr()
}

#[unsafe(no_mangle)]
pub extern "system" fn pointglThreadCount() -> usize {
    guarded(1, || Resources::in_use().threads)
}

#[unsafe(no_mangle)]
pub extern "system" fn pointglCaughtPanics() -> usize {
    CAUGHT_PANICS.load(Ordering::Relaxed)
}
