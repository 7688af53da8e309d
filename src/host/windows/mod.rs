//! Windows' side of the interface. `linux/` has the same public modules, with the same items.

pub mod barrier;
pub mod cancellation;
pub mod fork;
pub mod pages;
pub mod process;
mod random;
pub mod thread_block;
pub mod threads;
