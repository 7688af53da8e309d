//! The opaque pointers that programs hold. They are only ever looked up, so a bad one cannot crash.

use crate::host::fork::Lock;
use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

pub type Handle = *mut c_void;

pub struct Handles<T>(Lock<BTreeMap<usize, Arc<T>>>);

impl<T> Handles<T> {
    pub const fn new() -> Self {
        Self(Lock::new(BTreeMap::new()))
    }

    /// No value is given out twice, in this table or another, so a stale or misplaced handle names nothing.
    pub fn insert(&self, object: T) -> Handle {
        static NEXT: AtomicUsize = AtomicUsize::new(0x7000_0000);
        let key = NEXT.fetch_add(16, Ordering::Relaxed);
        self.0.with(|table| table.insert(key, Arc::new(object)));
        std::ptr::without_provenance_mut(key)
    }

    pub fn get(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.with(|table| table.get(&handle.addr()).cloned())
    }

    pub fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.with(|table| table.remove(&handle.addr()))
    }

    pub fn find(&self, wanted: impl Fn(&T) -> bool) -> Option<Handle> {
        let key = self.0.with(|table| table.iter().find(|(_, object)| wanted(object)).map(|(&key, _)| key))?;
        Some(std::ptr::without_provenance_mut(key))
    }

    pub fn clear(&self) {
        drop(self.0.with(std::mem::take));
    }
}

/// Stores a result through a pointer that may be null, and says whether it did.
///
/// # Safety
/// `place` is null or writable.
pub unsafe fn store<T>(place: *mut T, value: T) -> bool {
    if !place.is_null() {
        // SAFETY: the caller's promise.
        unsafe { place.write_unaligned(value) };
    }
    !place.is_null()
}

/// A copy for the program to free with `XFree`, which is `free`. `None` where there are no items or no memory.
pub fn hand_out<T: Copy>(items: &[T]) -> Option<*mut T> {
    // SAFETY: the block has room for the items.
    unsafe {
        let copy = std::ptr::NonNull::new((!items.is_empty()).then(|| libc::malloc(size_of_val(items)))?)?.cast::<T>();
        copy.as_ptr().copy_from_nonoverlapping(items.as_ptr(), items.len());
        Some(copy.as_ptr())
    }
}

/// The pairs of an attribute list, of which a null one has none. They are read one by one, so that a caller who stops
/// at a bad attribute never reads what may be the malformed rest.
///
/// # Safety
/// `list` is null, or holds pairs up to a name that equals `end`.
pub unsafe fn attribute_pairs<T: Copy + PartialEq>(mut list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    // SAFETY: the caller's promise.
    std::iter::from_fn(move || unsafe {
        let pair = (*list.as_ref().filter(|&&name| name != end)?, *list.add(1));
        list = list.add(2);
        Some(pair)
    })
}

/// An extension string, from the groups of names that are on offer.
pub fn extension_string(groups: &[(bool, &str)]) -> std::ffi::CString {
    let offered: String = groups.iter().filter(|(is_offered, _)| *is_offered).map(|(_, names)| *names).collect();
    std::ffi::CString::new(offered).unwrap_or_default()
}

/// The body of every `*GetProcAddress`.
///
/// # Safety
/// `name` is null or a C string.
pub unsafe fn function_named(name: *const std::ffi::c_char) -> *const c_void {
    if name.is_null() {
        return std::ptr::null();
    }
    // SAFETY: the caller's promise.
    super::exports::address_of(unsafe { std::ffi::CStr::from_ptr(name) }.to_bytes())
}
