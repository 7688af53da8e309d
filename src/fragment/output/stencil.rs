//! The stencil test, and its place around the depth test (OpenGL 3.3 §4.1.5).

use super::tests_and_masks::{Comparator, DepthTest};
use crate::fragment::band::BlockMemory;
use crate::image::word::{DEPTH_MASK, STENCIL_SHIFT};
use crate::simd::*;
use crate::state::operations::{Comparison, StencilAction, StencilFace};

#[derive(Clone, Copy, Debug)]
pub struct StencilTest {
    comparator: Comparator,
    reference: u32,
    value_mask: u32,
    written_bits: u32,
    /// On failing, on failing the depth test, and on passing both.
    changes: [Option<Change>; 3],
}

/// Every action clamps the high byte of a word, flips its bits and adds to it, so that none needs a branch of its own.
#[derive(Clone, Copy, Debug)]
struct Change {
    lowest: u32,
    highest: u32,
    flipped: u32,
    added: u32,
}

impl Change {
    fn new(action: StencilAction, reference: u32) -> Option<Self> {
        let [lowest, highest, flipped, added] = match action {
            StencilAction::Keep => return None,
            StencilAction::Zero => [0; 4],
            StencilAction::Replace => [reference, reference, 0, 0],
            StencilAction::Increment => [0, 0xFE, 0, 1],
            StencilAction::Decrement => [1, 0xFF, 0, 0xFF],
            StencilAction::Invert => [0, 0xFF, 0xFF, 0],
            StencilAction::IncrementWrap => [0, 0xFF, 0, 1],
            StencilAction::DecrementWrap => [0, 0xFF, 0, 0xFF],
        }
        .map(|byte| byte << STENCIL_SHIFT);
        Some(Self { lowest, highest: highest | DEPTH_MASK, flipped, added })
    }

    #[inline(always)]
    fn of<S: Simd>(self, stored: Words<S>) -> Words<S> {
        (stored.max(self.lowest).min(self.highest) ^ self.flipped) + self.added
    }
}

impl StencilTest {
    pub fn new(state: &StencilFace) -> Self {
        let (reference, value_mask) = (state.reference.clamp(0, 0xFF) as u32, state.value_mask & 0xFF);
        let on_fail = if state.function == Comparison::Always { StencilAction::Keep } else { state.on_fail };
        Self {
            comparator: state.function.into(),
            reference: reference & value_mask,
            value_mask,
            written_bits: state.write_mask << STENCIL_SHIFT,
            changes: [on_fail, state.on_depth_fail, state.on_pass].map(|action| Change::new(action, reference)),
        }
    }

    /// Whether a sample that fails either test changes nothing.
    pub fn ignores_failures(&self) -> bool {
        self.written_bits == 0 || matches!(self.changes, [None, None, _])
    }
}

/// Each test with the block that it reads.
pub type Tests<'a> = (Option<(&'a StencilTest, BlockMemory<'a>)>, Option<(DepthTest, BlockMemory<'a>)>);

/// Gives those of the lanes that pass both tests. A lane is all ones or all zeros.
#[inline(always)]
pub fn test_block<S: Simd>((stencil, depth): Tests, covered: Words<S>, depths: Words<S>) -> Words<S> {
    let Some((test, memory)) = stencil else {
        let Some((test, memory)) = depth else { return covered };
        return test.run(memory, test.compared_bits(), covered, depths);
    };
    let mut stored = memory.load(depths.simd);
    let (reference, value) = (words(depths.simd, test.reference), stored >> STENCIL_SHIFT & test.value_mask);
    let passed_stencil = only_where(test.comparator.passes(reference, value), covered);
    let mut passed = passed_stencil;
    match depth {
        Some((test, same)) if same == memory => (passed, stored) = test.apply(stored, DEPTH_MASK, passed, depths),
        Some((test, memory)) => passed = test.run(memory, test.compared_bits(), passed, depths),
        None => {}
    }
    let outcomes = [covered ^ passed_stencil, passed_stencil ^ passed, passed];
    // No lane has two outcomes, so each change finds its own lanes as they were.
    for (outcome, change) in test.changes.iter().enumerate() {
        if let Some(change) = change {
            stored = replace_bits(stored, change.of(stored), outcomes[outcome] & test.written_bits);
        }
    }
    memory.store(stored);
    passed
}
