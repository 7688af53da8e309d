//! Linux's side of the interface. `windows/` has the same modules, with the same items.

pub mod barrier;
pub mod cancellation;
pub mod fork;
pub mod pages;
pub mod process;
pub mod thread_block;
pub mod threads;
