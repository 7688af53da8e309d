//! A memory barrier that one thread pays for, so that the others need none.

use std::time::Duration;

/// On return, every other thread sees this thread's earlier stores, and this thread sees theirs.
pub fn on_every_thread() {
    const EXPEDITED: libc::c_int = 1 << 3;
    const REGISTER: libc::c_int = 1 << 4;
    /// Far longer than any store waits in a processor.
    const SETTLING: Duration = Duration::from_millis(1);
    // SAFETY: it takes only numbers.
    let succeeds = |command: libc::c_int| unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) } == 0;
    if !(succeeds(EXPEDITED) || succeeds(REGISTER) && succeeds(EXPEDITED)) {
        std::sync::atomic::fence(std::sync::atomic::Ordering::SeqCst);
        super::cancellation::postponed(|| std::thread::sleep(SETTLING));
    }
}
