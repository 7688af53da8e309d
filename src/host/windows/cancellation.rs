//! No system call of Windows unwinds a thread, so there is nothing to put off.

pub fn postponed<T>(work: impl FnOnce() -> T) -> T {
    work()
}

pub fn point() {}
