//! Notices that memory is running out while some is still left.
//!
//! Drawing, and the small parts of every object, take memory in ways that abort the process where they fail. So what
//! a program can pile up without limit must leave room for them.

use crate::image::Surface;
use crate::state::GlResult;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Enough for a full queue of ordinary drawing. glibc maps so large a block apart, so the probe leaves the heap alone.
const HEADROOM: usize = 32 << 20;
const BETWEEN_PROBES: usize = 2 << 20;

/// Call after taking about `bytes` that will be kept, and give them back if it fails.
pub fn require_headroom(bytes: usize) -> GlResult {
    static SINCE_PROBE: AtomicUsize = AtomicUsize::new(0);
    if SINCE_PROBE.fetch_add(bytes, Ordering::Relaxed).saturating_add(bytes) >= BETWEEN_PROBES {
        // What the program has freed may lie in holes of the heap.
        probe::<1>().or_else(|_| probe::<32>())?;
        SINCE_PROBE.store(0, Ordering::Relaxed);
    }
    Ok(())
}

fn probe<const PIECES: usize>() -> GlResult {
    let mut pieces = [const { Vec::<u8>::new() }; PIECES];
    pieces.iter_mut().try_for_each(|piece| piece.try_reserve_exact(HEADROOM / PIECES))?;
    std::hint::black_box(&mut pieces);
    Ok(())
}

/// `Surface::new` for one that will be kept.
pub fn lasting_surface(width: usize, height: usize, layers: usize) -> GlResult<Surface> {
    let surface = Surface::new(width, height, layers)?;
    require_headroom(width * height * layers * size_of::<u32>()).map(|()| surface)
}
