//! Our own exports, which need no context. `codegen/gl.h.in` declares and describes them.

use crate::api::entry::{CAUGHT_PANICS, guarded};
use crate::host::stack_alignment::symbol;
use crate::pipeline::Resources;
use std::ffi::c_char;
use std::sync::atomic::Ordering;

#[unsafe(export_name = symbol!(pointglVectorLevel))]
pub extern "system" fn pointglVectorLevel() -> *const c_char {
    guarded(c"", || Resources::in_use().level.name()).as_ptr()
}

#[unsafe(export_name = symbol!(pointglThreadCount))]
pub extern "system" fn pointglThreadCount() -> usize {
    guarded(1, || Resources::in_use().threads)
}

#[unsafe(export_name = symbol!(pointglCaughtPanics))]
pub extern "system" fn pointglCaughtPanics() -> usize {
    CAUGHT_PANICS.load(Ordering::Relaxed)
}
