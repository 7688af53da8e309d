//! Stops short of the end of memory. Most allocations abort the process where they fail, so the compiler asks ahead, in
//! proportion to the input that it has taken on. Small shaders never ask: the caller keeps `HEADROOM` free for them.

use crate::fault::{Fallible, ensure};

/// glibc maps so large a block apart, so asking leaves the heap alone.
const HEADROOM: usize = 32 << 20;
/// How many tokens or steps go by between two probes.
const BETWEEN_PROBES: usize = 1 << 15;
/// Enough for any list or table to double.
const BYTES_OF_A_STEP: usize = 16;
/// The most that checking makes of a token.
const BYTES_OF_A_TOKEN: usize = 320;

pub const OUT_OF_MEMORY: &str = "out of memory";

/// Whether this is the log of a compile or a link that ended so.
pub fn ran_out_of_memory(log: &str) -> bool {
    log.trim_end().rsplit_once("error: ").is_some_and(|(_, cause)| cause == OUT_OF_MEMORY)
}

fn require(bytes: usize) -> Fallible {
    let mut probe = Vec::<u8>::new();
    ensure!(probe.try_reserve_exact(HEADROOM + bytes).is_ok(), "{OUT_OF_MEMORY}");
    std::hint::black_box(probe);
    Ok(())
}

/// Call as a count of tokens or steps grows.
pub fn watch(before: usize, after: usize) -> Fallible {
    if before / BETWEEN_PROBES == after / BETWEEN_PROBES { Ok(()) } else { require(after * BYTES_OF_A_STEP) }
}

pub fn require_for_checking(tokens: usize) -> Fallible {
    if tokens < BETWEEN_PROBES { Ok(()) } else { require(tokens * BYTES_OF_A_TOKEN) }
}
