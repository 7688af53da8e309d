//! The per-fragment operations, from the alpha test to the write (OpenGL 3.3 §4.1).
//!
//! # Safety
//! Each `unsafe` function needs every block to fit the writer's band.

mod alpha;
mod blend;
mod colors;
mod delivery;
mod depth_stencil;
mod float_blend;
mod point_writer;
mod settings;
mod stencil;
mod target;
mod tests_and_masks;
mod writer;

pub use blend::{Blend, BlendKind};
pub use point_writer::PointWriter;
pub use settings::Output;
pub(super) use stencil::test_block;
pub use tests_and_masks::{Comparator, DepthTest};
pub use writer::{ColorLanes, Scratch, Shaded, Writer};

use super::blocks::Blocks;
use super::slots::Slots;
use crate::simd::Lanes;
use std::ops::Range;
use std::sync::atomic::Ordering;

impl Writer<'_> {
    /// Finishes the queue's blocks, whose colours are RGBA words. `is_tested` says that `test_early` has run.
    pub(in crate::fragment) unsafe fn write_words(
        &self,
        blocks: &mut Blocks,
        colors: &mut Slots<Lanes<u32>>,
        is_tested: bool,
        scratch: &mut Scratch,
    ) {
        let range = blocks.indices();
        if self.output.needs_color() {
            self.test_alpha_bytes(blocks, colors);
        }
        // SAFETY: the caller's promise.
        unsafe {
            if !is_tested {
                self.test(blocks, range.clone(), None);
            }
            self.count(blocks, range.clone());
            self.write_packed_colors(blocks, colors, scratch);
        }
    }

    /// Finishes these blocks of the queue. `is_tested` says that `test_early` has run.
    pub(in crate::fragment) unsafe fn write_shaded(
        &self,
        blocks: &mut Blocks,
        range: Range<usize>,
        shaded: &Shaded,
        is_tested: bool,
        scratch: &mut Scratch,
    ) {
        if let Some([.., alpha]) = shaded.colors[0] {
            self.test_alpha_floats(blocks, range.clone(), alpha);
        }
        // SAFETY: the caller's promise.
        unsafe {
            if !is_tested {
                self.test(blocks, range.clone(), shaded.depth);
            }
            self.count(blocks, range.clone());
            self.write_shaded_colors(blocks, range, shaded, scratch);
        }
    }

    fn count(&self, blocks: &Blocks, range: Range<usize>) {
        if let Some(counter) = &self.output.sample_counter {
            let passed: u32 = blocks.masks[range].iter().map(|mask| mask.count_ones()).sum();
            counter.fetch_add(passed.into(), Ordering::Relaxed);
        }
    }
}
