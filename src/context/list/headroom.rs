//! Notices that memory is running out while some is still left.
//!
//! Lists grow by many small allocations, such as `Arc::new`, which abort the process where they fail.

use crate::state::GlResult;
use std::sync::atomic::{AtomicUsize, Ordering};

const HEADROOM: usize = 4 << 20;
const BETWEEN_PROBES: usize = HEADROOM / 8;

/// Call as a list grows by about `bytes`.
pub fn require_headroom(bytes: usize) -> GlResult {
    static SINCE_PROBE: AtomicUsize = AtomicUsize::new(0);
    if SINCE_PROBE.fetch_add(bytes, Ordering::Relaxed) + bytes >= BETWEEN_PROBES {
        let mut probe = Vec::<u8>::new();
        probe.try_reserve_exact(HEADROOM)?;
        std::hint::black_box(&mut probe);
        SINCE_PROBE.store(0, Ordering::Relaxed);
    }
    Ok(())
}
