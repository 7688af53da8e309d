//! Memory for pictures, which the X server may share.

use crate::host::fork::{self, InChild, Lock};
use std::ffi::{c_int, c_void};
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::ptr::null_mut;

/// Zeroed, page-aligned memory.
pub struct Mapping {
    start: *mut c_void,
    length: usize,
}

// SAFETY: the memory belongs to no thread.
unsafe impl Send for Mapping {}
// SAFETY: as above.
unsafe impl Sync for Mapping {}

/// The address and length of every shared mapping.
static SHARED: Lock<Vec<(usize, usize)>> = Lock::new(Vec::new());

impl Mapping {
    fn map(length: usize, flags: c_int, file: c_int) -> Option<Self> {
        // SAFETY: the kernel chooses the address.
        let start = unsafe { libc::mmap(null_mut(), length, libc::PROT_READ | libc::PROT_WRITE, flags, file, 0) };
        (start != libc::MAP_FAILED).then(|| Self { start, length })
    }

    pub fn private(length: usize) -> Option<Self> {
        Self::map(length, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS, -1)
    }

    /// Memory behind a nameless file. Unlike a System V segment, the file cannot outlive a crash, and means the same
    /// to a server in another container.
    pub fn shared(length: usize) -> Option<(Self, OwnedFd)> {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: these calls take no memory but `limit` and the name, and the descriptor is new.
        let file = unsafe {
            // Growing a file past this limit would raise SIGXFSZ.
            libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit);
            // glibc has no wrapper before 2.27.
            let descriptor = libc::syscall(libc::SYS_memfd_create, c"pointgl".as_ptr(), libc::MFD_CLOEXEC) as i32;
            let file = (descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor))?;
            (length as libc::rlim_t <= limit.rlim_cur && libc::ftruncate(descriptor, length as _) == 0)
                .then_some(file)?
        };
        SHARED.with(|shared| {
            fork::prepare_with(take_snapshots);
            let mapping = Self::map(length, libc::MAP_SHARED, file.as_raw_fd())?;
            shared.push((mapping.start.expose_provenance(), length));
            Some((mapping, file))
        })
    }

    pub fn bytes(&self) -> *mut [u8] {
        std::ptr::slice_from_raw_parts_mut(self.start.cast(), self.length)
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        SHARED.with(|shared| shared.retain(|&(address, _)| address != self.start.addr()));
        // SAFETY: the memory came from mmap, and whatever views it holds this value alive.
        unsafe { libc::munmap(self.start, self.length) };
    }
}

/// A private copy of a shared mapping. It is taken before a fork, since afterwards the parent may draw on.
struct Snapshot {
    of: *mut c_void,
    copy: Mapping,
}

fn take_snapshots() -> InChild {
    let take = |&(address, length): &(usize, usize)| {
        let (of, copy) = (std::ptr::with_exposed_provenance_mut::<c_void>(address), Mapping::private(length)?);
        // SAFETY: both mappings have this length, and a listed one is still mapped.
        unsafe { copy.start.copy_from_nonoverlapping(of, length) };
        Some(Snapshot { of, copy })
    };
    let snapshots = SHARED.with(|shared| shared.iter().filter_map(take).collect());
    Box::new(|| make_private(snapshots))
}

/// In a forked child, puts each copy in the place of the memory that it would share with its parent.
fn make_private(snapshots: Vec<Snapshot>) {
    for Snapshot { of, copy } in snapshots {
        // SAFETY: the copy replaces a mapping of the same length and contents.
        let moved = unsafe {
            libc::mremap(copy.start, copy.length, copy.length, libc::MREMAP_MAYMOVE | libc::MREMAP_FIXED, of)
        };
        if moved != libc::MAP_FAILED {
            std::mem::forget(copy);
        }
    }
    SHARED.with(Vec::clear);
}
