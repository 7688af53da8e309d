//! Reads and writes a caller's arrays. A null pointer is `GL_INVALID_VALUE`, and none need be aligned.

use crate::registry::GLsizei;
use crate::state::{GlError, GlResult};

const NULL: GlError = GlError::InvalidValue("the pointer is null");

/// # Safety
/// `source` is null or points to `N` values.
#[inline(always)]
pub unsafe fn read<T: Copy, const N: usize>(source: *const T) -> GlResult<[T; N]> {
    // SAFETY: the caller's promise.
    if source.is_null() { Err(NULL) } else { Ok(unsafe { source.cast::<[T; N]>().read_unaligned() }) }
}

/// # Safety
/// `source` is null or points to `count` values, which stay while the iterator lives.
pub unsafe fn read_each<T: Copy>(source: *const T, count: usize) -> GlResult<impl ExactSizeIterator<Item = T> + Clone> {
    if source.is_null() && count > 0 {
        return Err(NULL);
    }
    // SAFETY: the caller's promise.
    Ok((0..count).map(move |index| unsafe { source.add(index).read_unaligned() }))
}

/// # Safety
/// `destination` is null or has room for all of `values`.
pub unsafe fn write<T>(destination: *mut T, values: impl IntoIterator<Item = T>) -> GlResult {
    for (index, value) in values.into_iter().enumerate() {
        if destination.is_null() {
            return Err(NULL);
        }
        // SAFETY: the caller's promise.
        unsafe { destination.add(index).write_unaligned(value) };
    }
    Ok(())
}

pub fn count(given: GLsizei) -> GlResult<usize> {
    usize::try_from(given).map_err(|_| GlError::InvalidValue("a count or size must not be negative"))
}
