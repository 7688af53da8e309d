//! Keeps loads and stores from waiting. None of this changes a result.

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
use super::x86;

/// Asks for a cache line ahead of its use. Any address will do.
#[inline(always)]
pub fn prefetch<T>(_address: *const T) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: a prefetch reads nothing and cannot fault.
    unsafe {
        x86::_mm_prefetch::<{ x86::_MM_HINT_T0 }>(_address.cast());
    }
}

/// `prefetch` for all of a value, up to a kibibyte.
#[inline(always)]
pub fn prefetch_whole<T: ?Sized>(value: &T) {
    lines_of(std::ptr::from_ref(value).cast(), size_of_val(value).min(1024)).for_each(prefetch);
}

/// An address in each cache line that so many bytes touch.
#[inline(always)]
pub fn lines_of(start: *const u8, bytes: usize) -> impl Iterator<Item = *const u8> {
    const LINE: usize = 64;
    let count = if bytes == 0 { 0 } else { (bytes + LINE - 2) / LINE + 1 };
    (0..count).map(move |line| start.wrapping_add(line * LINE))
}

/// `prefetch` that also takes the line away from the other cores that read it.
#[inline(always)]
pub fn prefetch_for_writing<T>(_address: *const T) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: as above. The intrinsic would give a plain prefetch, since older Intel processors ignore this one.
    unsafe {
        std::arch::asm!("prefetchw [{}]", in(reg) _address.addr(), options(nostack, preserves_flags, nomem));
    }
}

/// Adds to a list that other cores have read. Winning a line back from one can take several hundred nanoseconds.
#[inline(always)]
pub fn push_ahead<const BYTES: usize, T>(list: &mut Vec<T>, item: T) {
    let end = list.as_ptr_range().end;
    crate::host::growth::push_or_lose(list, item);
    prefetch_for_writing(end.wrapping_byte_add(BYTES));
}

/// One store in place of four, so that a load of the whole soon after need not wait for them to reach the cache.
#[inline(always)]
pub fn store_whole(place: &mut [f32; 4], [x, y, z, w]: [f32; 4]) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: both targets require SSE, and `place` holds four floats.
    unsafe {
        x86::_mm_storeu_ps(place.as_mut_ptr(), x86::_mm_setr_ps(x, y, z, w));
    }
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    {
        *place = [x, y, z, w];
    }
}

/// One load from a vector at rest. The compiler would take the lane from a register, in two or three steps.
#[inline(always)]
pub fn read_lane<T: Copy>(lanes: &super::Lanes<T>, lane: usize) -> T {
    // SAFETY: it reads through a reference.
    unsafe { std::ptr::read_volatile(&lanes[lane]) }
}

/// One load of a byte or a half of a word at rest, counted from the low end.
#[inline(always)]
pub fn read_part<T: Copy + Into<u32>>(word: &u32, part: usize) -> T {
    const { assert!(size_of::<T>() <= size_of::<u16>()) };
    let last = size_of::<u32>() / size_of::<T>() - 1;
    let part = if cfg!(target_endian = "little") { part & last } else { !part & last };
    // SAFETY: the part lies in the word, and any bits are a number.
    unsafe { std::ptr::from_ref(word).cast::<T>().add(part).read() }
}
