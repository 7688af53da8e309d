//! Device contexts, and the objects that we select into them.

use std::ptr::null_mut;
use windows_sys::Win32::Graphics::Gdi::*;

/// A device context of the program's. It may be any value.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Dc(pub(super) HDC);

// SAFETY: a handle belongs to no thread.
unsafe impl Send for Dc {}
// SAFETY: as above.
unsafe impl Sync for Dc {}

impl Dc {
    pub const NULL: Self = Self(null_mut());

    pub fn is_valid(self) -> bool {
        matches!(self.kind(), OBJ_DC | OBJ_MEMDC | OBJ_ENHMETADC | OBJ_METADC)
    }

    pub(super) fn kind(self) -> OBJ_TYPE {
        // SAFETY: it takes only a handle.
        unsafe { GetObjectType(self.0) as OBJ_TYPE }
    }

    pub(super) fn selected(self, kind: OBJ_TYPE) -> HGDIOBJ {
        // SAFETY: it takes only a handle.
        unsafe { GetCurrentObject(self.0, kind as u32) }
    }

    /// # Safety
    /// `T` is the structure that describes this kind of object.
    pub(super) unsafe fn describe_selected<T: Default>(self, kind: OBJ_TYPE) -> Option<T> {
        let mut description = T::default();
        // SAFETY: the call writes no more than the size that it is told.
        let written = unsafe { GetObjectW(self.selected(kind), size_of::<T>() as i32, (&raw mut description).cast()) };
        (written > 0).then_some(description)
    }
}

/// A code as the `A` and `W` functions take it.
#[derive(Clone, Copy)]
pub enum Character {
    /// In the font's code page, with the lead byte of a pair above the other.
    Ansi(u16),
    Wide(u16),
}

/// A bitmap or font of our own.
pub(super) struct Object(pub HGDIOBJ);

// SAFETY: a handle belongs to no thread.
unsafe impl Send for Object {}
// SAFETY: as above.
unsafe impl Sync for Object {}

impl Object {
    pub fn new(handle: HGDIOBJ) -> Option<Self> {
        (!handle.is_null()).then(|| Self(handle))
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        // SAFETY: it is ours.
        unsafe { DeleteObject(self.0) };
    }
}

/// A memory device context of our own. Keep it only during a call: it ends with the thread that made it.
pub(super) struct MemoryDc(pub HDC);

impl MemoryDc {
    /// Drop it before the objects, which cannot be deleted while they are selected.
    pub fn selecting(objects: &[HGDIOBJ]) -> Option<Self> {
        // SAFETY: these take only handles.
        unsafe {
            let dc = Some(CreateCompatibleDC(null_mut())).filter(|dc| !dc.is_null()).map(Self)?;
            objects.iter().all(|&object| !SelectObject(dc.0, object).is_null()).then_some(dc)
        }
    }
}

impl Drop for MemoryDc {
    fn drop(&mut self) {
        // SAFETY: it is ours.
        unsafe { DeleteDC(self.0) };
    }
}
