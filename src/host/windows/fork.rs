//! Windows has no `fork`, so a lock needs no gate.

use std::sync::{Mutex, MutexGuard, PoisonError};

pub type InChild = Box<dyn FnOnce()>;
pub type Guard<'a, T> = MutexGuard<'a, T>;

/// A process on its way out is like a forked child: the other threads have vanished in the middle of their work.
pub fn generation() -> usize {
    super::threads::are_gone().into()
}

pub fn prepare_with(_preparation: fn() -> InChild) {}

#[derive(Debug, Default)]
pub struct Lock<T>(Mutex<T>);

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    pub fn lock(&self) -> Guard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn with<R>(&self, body: impl FnOnce(&mut T) -> R) -> R {
        body(&mut self.lock())
    }
}
