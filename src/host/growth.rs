//! Grows the lists of queued drawing, and refuses where that would use up the reserve.
//!
//! Those lists may take half of it. The other half is for the small allocations that cannot fail.

use super::reserve;
use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

/// From here on, each context draws what it is given at once, and keeps no memory.
const STRAINED: usize = reserve::BYTES / 8;
const FOR_LISTS: usize = reserve::BYTES / 2;
/// From here on, nothing is drawn.
const SPENT: usize = reserve::BYTES * 3 / 4;
/// About what a thread needs to work in.
pub const WORKING_BYTES: usize = 1 << 20;

/// The bytes of the lists that are growing at this moment.
static CLAIMED: AtomicUsize = AtomicUsize::new(0);
static REFUSALS: AtomicUsize = AtomicUsize::new(0);

#[inline]
pub fn is_strained() -> bool {
    reserve::used() > STRAINED
}

pub fn is_spent() -> bool {
    reserve::used() > SPENT && !malloc_has::<1>(WORKING_BYTES)
}

/// Whether the system gives so many bytes, in so many blocks. Our own allocator would fall back on the reserve.
pub fn malloc_has<const BLOCKS: usize>(bytes: usize) -> bool {
    let Ok(layout) = Layout::from_size_align((bytes / BLOCKS).max(1), 1) else { return false };
    // SAFETY: each block is freed once, and never used.
    unsafe {
        let blocks = std::hint::black_box([(); BLOCKS].map(|()| System.alloc(layout)));
        blocks.into_iter().filter(|block| !block.is_null()).for_each(|block| System.dealloc(block, layout));
        blocks.iter().all(|block| !block.is_null())
    }
}

/// A moment, by the refusals before it. Work that spans a refusal, on whichever thread, may have gaps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Refusals(usize);

impl Refusals {
    pub fn so_far() -> Self {
        Self(REFUSALS.load(Relaxed))
    }

    pub fn has_grown(self) -> bool {
        self != Self::so_far()
    }
}

/// Makes room for `more` items, or says that there is none.
#[inline(always)]
pub fn make_room<T>(list: &mut Vec<T>, more: usize) -> bool {
    list.capacity() - list.len() >= more || grow(list, more)
}

/// `make_room` for work that cannot stop. A refusal counts among the `Refusals`.
#[inline(always)]
pub fn make_room_or_note<T>(list: &mut Vec<T>, more: usize) -> bool {
    make_room(list, more) || note_refusal()
}

/// Loses the item where there is no room, which counts among the `Refusals`.
#[inline(always)]
pub fn push_or_lose<T>(list: &mut Vec<T>, item: T) {
    // The second test is free, and lets the compiler drop the growth that `push` has of its own.
    if make_room_or_note(list, 1) && list.len() != list.capacity() {
        list.push(item);
    }
}

#[cold]
fn note_refusal() -> bool {
    REFUSALS.fetch_add(1, Relaxed);
    false
}

#[cold]
#[inline(never)]
fn grow<T>(list: &mut Vec<T>, more: usize) -> bool {
    let bytes = list.len().saturating_add(more).max(2 * list.capacity()).saturating_mul(size_of::<T>());
    let claim = bytes.min(reserve::BYTES);
    let fits = CLAIMED.fetch_add(claim, Relaxed) + claim + reserve::used() <= FOR_LISTS;
    let has_grown = (fits || malloc_has::<1>(bytes)) && list.try_reserve(more).is_ok();
    CLAIMED.fetch_sub(claim, Relaxed);
    has_grown
}
