//! Why preprocessing stops, and the limits that bound its time and memory.

use crate::diagnostics::Position;
use crate::memory::{self, OUT_OF_MEMORY};

/// The most tokens that are read from the source and made by macros, together.
pub const TOKENS: usize = 1 << 20;
/// The deepest nesting of macro calls in one another's arguments, and of operators in an `#if`. Both take stack.
pub const NESTING: usize = 100;

pub struct Failure {
    pub at: Position,
    pub text: String,
}

pub type Outcome<T = ()> = Result<T, Box<Failure>>;

#[cold]
pub fn fail<T>(at: Position, text: impl Into<String>) -> Outcome<T> {
    Err(Box::new(Failure { at, text: text.into() }))
}

/// Makes room in a list that the source can make large.
pub fn grow<T>(list: &mut Vec<T>, more: usize, at: Position) -> Outcome {
    list.try_reserve(more).or_else(|_| fail(at, OUT_OF_MEMORY))
}

pub fn check_nesting(depth: usize, at: Position, what: &str) -> Outcome {
    if depth > NESTING {
        return fail(at, format!("{what} nest deeper than the limit of {NESTING}"));
    }
    Ok(())
}

#[derive(Default)]
pub struct Budget {
    spent: usize,
}

impl Budget {
    pub fn spend(&mut self, tokens: usize, at: Position) -> Outcome {
        self.spent += tokens;
        if self.spent > TOKENS {
            return fail(at, format!("the source and its macro expansion exceed the limit of {TOKENS} tokens"));
        }
        memory::watch(self.spent - tokens, self.spent).or_else(|cause| fail(at, cause))
    }
}
