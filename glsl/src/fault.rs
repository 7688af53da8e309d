//! How the front end and the linker give up.

use crate::{limits, memory};

/// The error is the cause, in words. Whoever logs it knows the position.
pub type Fallible<T = ()> = Result<T, String>;

macro_rules! fail {
    ($($text:tt)+) => {
        return Err(format!($($text)+))
    };
}

macro_rules! ensure {
    ($holds:expr, $($text:tt)+) => {
        match $holds {
            true => {}
            false => return Err(format!($($text)+)),
        }
    };
}

pub(crate) use {ensure, fail};

/// Counts work that the source's length does not bound: inlining, unrolling, and copies of large arrays.
#[derive(Default)]
pub struct Work(u64);

impl Work {
    pub fn spend(&mut self, amount: usize) -> Fallible {
        let before = self.0;
        self.0 += amount as u64;
        ensure!(
            !self.is_exhausted(),
            "the work of compiling exceeds the limit of {} steps after inlining",
            limits::WORK
        );
        memory::watch(before as usize, self.0 as usize)
    }

    pub fn spent(&self) -> u64 {
        self.0
    }

    pub fn is_exhausted(&self) -> bool {
        self.0 > limits::WORK
    }
}
