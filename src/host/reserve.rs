//! Address space set aside for when the program has taken all the rest.
//!
//! Rust aborts the process where most allocations fail. Those that cannot report an error need a bounded amount, which
//! this holds. It takes no memory until it is used, and no lock, which `fork` could leave held.

use super::pages;
use std::alloc::Layout;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicU64, AtomicUsize};

/// Enough for a full queue of drawing, whose lists are copied as they grow. A 32-bit program has less to spare, so
/// there a queue is drawn sooner once the reserve is in use.
pub(super) const BYTES: usize = if usize::BITS > 32 { 64 << 20 } else { 16 << 20 };
/// Whoever asks for more reports the failure.
const LARGEST: usize = BYTES / 3;
const UNIT: usize = 256;
const GROUP: usize = UNIT * u64::BITS as usize;

static START: AtomicPtr<u8> = AtomicPtr::new(null_mut());
/// A bit for each unit in use. A block is a run of units in one group, or a run of whole groups.
static USED: [AtomicU64; BYTES / GROUP] = [const { AtomicU64::new(0) }; _];
static USED_BYTES: AtomicUsize = AtomicUsize::new(0);

#[inline]
pub(super) fn used() -> usize {
    USED_BYTES.load(Relaxed)
}

/// What a block of this size takes.
fn rounded(bytes: usize) -> usize {
    bytes.next_multiple_of(if bytes <= GROUP { UNIT } else { GROUP })
}

/// Sets the reserve aside if that is still to do. False where there is no room for it.
pub fn secure() -> bool {
    if !START.load(Acquire).is_null() {
        return true;
    }
    let Some(start) = pages::map(BYTES) else { return false };
    if START.compare_exchange(null_mut(), start.as_ptr(), AcqRel, Acquire).is_err() {
        // SAFETY: the pages were never published.
        unsafe { pages::unmap(start, BYTES) };
    }
    true
}

#[inline]
pub(super) fn holds(block: *mut u8) -> bool {
    let start = START.load(Relaxed);
    !start.is_null() && block.addr().wrapping_sub(start.addr()) < BYTES
}

/// Null where there is no room.
#[cold]
pub(super) fn take(layout: Layout) -> *mut u8 {
    let (start, bytes) = (START.load(Acquire), layout.size());
    if start.is_null() || bytes > LARGEST || layout.align() > UNIT {
        return null_mut();
    }
    let offset = if bytes <= GROUP { take_units(unit_bits(bytes)) } else { take_groups(bytes.div_ceil(GROUP)) };
    USED_BYTES.fetch_add(offset.map_or(0, |_| rounded(bytes)), Relaxed);
    offset.map_or(null_mut(), |offset| start.wrapping_add(offset))
}

/// # Safety
/// `take` gave the block for this layout, and it is not used again.
#[cold]
pub(super) unsafe fn give_back(block: *mut u8, layout: Layout) {
    let (offset, bytes) = (block.addr() - START.load(Relaxed).addr(), layout.size());
    USED_BYTES.fetch_sub(rounded(bytes), Relaxed);
    if bytes <= GROUP {
        USED[offset / GROUP].fetch_and(!(unit_bits(bytes) << (offset % GROUP / UNIT)), Release);
    } else {
        release(&USED[offset / GROUP..][..bytes.div_ceil(GROUP)]);
    }
}

fn unit_bits(bytes: usize) -> u64 {
    u64::MAX >> (u64::BITS as usize - bytes.div_ceil(UNIT).max(1))
}

/// From the far end, so that small blocks do not break up the room for large ones.
fn take_units(bits: u64) -> Option<usize> {
    let first_gap = |used: u64| (0..=bits.leading_zeros()).find(|&shift| used & bits << shift == 0);
    USED.iter().enumerate().rev().find_map(|(group, units)| {
        let before = units.try_update(Acquire, Relaxed, |used| Some(used | bits << first_gap(used)?)).ok()?;
        Some(group * GROUP + first_gap(before)? as usize * UNIT)
    })
}

fn take_groups(count: usize) -> Option<usize> {
    let claim = |units: &&AtomicU64| units.compare_exchange(0, u64::MAX, Acquire, Relaxed).is_ok();
    let mut first = 0;
    loop {
        let groups = USED.get(first..first + count)?;
        let claimed = groups.iter().take_while(claim).count();
        if claimed == count {
            return Some(first * GROUP);
        }
        release(&groups[..claimed]);
        first += claimed + 1;
    }
}

fn release(groups: &[AtomicU64]) {
    groups.iter().for_each(|units| units.store(0, Release));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_never_overlap_and_all_come_back() {
        assert!(secure());
        let churn = |thread: usize| {
            let mut held = Vec::new();
            for turn in 0..2000 {
                let bytes = [1, UNIT, UNIT + 1, GROUP - 1, GROUP, GROUP + 1, 1 + turn * 7919 % (5 * GROUP)][turn % 7];
                let (layout, mark) = (Layout::from_size_align(bytes, 32).unwrap(), (4 * turn + thread) as u8);
                let block = take(layout);
                assert!(holds(block) && holds(block.wrapping_add(bytes - 1)) && block.addr().is_multiple_of(32));
                // SAFETY: the block is this thread's, and has this size.
                unsafe { block.write_bytes(mark, bytes) };
                held.push((block, layout, mark));
                while held.len() > if turn < 1999 { 40 } else { 0 } {
                    let (block, layout, mark) = held.swap_remove(turn * 31 % held.len());
                    // SAFETY: as above.
                    unsafe {
                        assert!(std::slice::from_raw_parts(block, layout.size()).iter().all(|&byte| byte == mark));
                        give_back(block, layout);
                    }
                }
            }
        };
        std::thread::scope(|scope| (0..4).for_each(|thread| _ = scope.spawn(move || churn(thread))));
        assert!(USED.iter().all(|units| units.load(Relaxed) == 0) && used() == 0);

        let largest = Layout::from_size_align(LARGEST - GROUP, 1).unwrap();
        assert_eq!([(); 4].map(|()| take(largest).is_null()), [false, false, false, true]);
    }
}
