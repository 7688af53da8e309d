//! Notices that memory is running out while some is still left.
//!
//! What a program can pile up without limit must stop short of the reserve, and leave room for the program's own needs.

use crate::host::growth::malloc_has;
use crate::host::pages::HEAP_BLOCK;
use crate::image::Surface;
use crate::state::{GlError, GlResult};
use std::sync::atomic::{AtomicUsize, Ordering};

/// glibc maps so large a block apart, so the probe leaves the heap alone.
const HEADROOM: usize = 32 << 20;
const BETWEEN_PROBES: usize = 2 << 20;

/// Call after taking about `bytes` that will be kept, and give them back if it fails.
pub fn require_headroom(bytes: usize) -> GlResult {
    static SINCE_PROBE: AtomicUsize = AtomicUsize::new(0);
    if SINCE_PROBE.fetch_add(bytes, Ordering::Relaxed).saturating_add(bytes) >= BETWEEN_PROBES {
        probe_headroom()?;
        SINCE_PROBE.store(0, Ordering::Relaxed);
    }
    Ok(())
}

/// Call around work whose need of memory is not known.
pub fn probe_headroom() -> GlResult {
    // What the program has freed may lie in holes of the heap.
    if malloc_has::<1>(HEADROOM) || malloc_has::<{ HEADROOM / HEAP_BLOCK }>(HEADROOM) {
        Ok(())
    } else {
        Err(GlError::OutOfMemory)
    }
}

/// `Surface::new` for one that will be kept.
pub fn lasting_surface(width: usize, height: usize, layers: usize) -> GlResult<Surface> {
    let surface = Surface::new(width, height, layers)?;
    require_headroom(width * height * layers * size_of::<u32>()).map(|()| surface)
}
