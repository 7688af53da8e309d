//! Clearing (OpenGL 1.5 §4.2.3). It is queued like a primitive, so each band is cleared just before it is drawn on.

use super::Chunk;
use super::bin::Kind;
use super::setup::scissor_area;
use crate::fragment::{Band, Bounds, Plane};
use crate::image::Framebuffer;
use crate::image::word::{DEPTH_MASK, STENCIL_SHIFT, channel_bits, pack_color, pack_depth};
use crate::simd::{Level, dispatch};
use crate::state::State;

#[derive(Clone, Copy, Debug)]
pub struct Clear {
    pub color: bool,
    pub depth: bool,
    pub stencil: bool,
}

/// A word, and which of its bits to write.
#[derive(Clone, Copy)]
struct Masked(u32, u32);

pub struct Fill {
    area: Bounds,
    color: Masked,
    depth: Masked,
    stencil: Masked,
}

impl Fill {
    pub fn new(buffers: Clear, state: &State, target: &Framebuffer) -> Self {
        let masked = |wanted: bool, word, bits| Masked(word, if wanted { bits } else { 0 });
        let reorder = |word| target.colors.first().map_or(0, |buffer| buffer.reorder(word));
        let depth_stencil =
            pack_depth(state.depth.clear_value as f32) | (state.stencil.clear_value as u32) << STENCIL_SHIFT;
        let mut depth = masked(buffers.depth && state.depth.write, depth_stencil, DEPTH_MASK);
        let mut stencil = masked(buffers.stencil, depth_stencil, state.stencil.front.write_mask << STENCIL_SHIFT);
        if target.depth == target.stencil {
            depth.1 |= std::mem::take(&mut stencil.1);
        }
        let color = &state.color;
        let color =
            masked(buffers.color, reorder(pack_color(color.clear_value)), reorder(channel_bits(color.write_mask[0])));
        Self { area: scissor_area(state, target), color, depth, stencil }
    }

    pub(super) fn draw(&self, level: Level, band: &Band) {
        let area = self.area.intersect(band.bounds);
        let [first, second] = band.colors;
        for (plane, word) in
            [(first, self.color), (second, self.color), (band.depth, self.depth), (band.stencil, self.stencil)]
        {
            if let (Some(plane), true) = (plane, word.1 != 0) {
                (0..band.samples).for_each(|sample| dispatch!(level, _ => fill(plane.sample(sample), area, word)));
            }
        }
    }
}

#[inline(always)]
fn fill(plane: Plane, area: Bounds, Masked(word, bits): Masked) {
    for y in area.bottom..area.top {
        plane.edit_row(
            area.left,
            y,
            area.right - area.left,
            #[inline(always)]
            |row| {
                if bits == u32::MAX {
                    row.fill(word);
                } else {
                    write_to_each_page(row, Masked(word, bits));
                    for stored in row {
                        *stored = *stored & !bits | word & bits;
                    }
                }
            },
        );
    }
}

/// Clears one byte of each page ahead of the rest. An untouched page that is read before it is written faults twice,
/// and the second fault interrupts every other thread.
#[inline(always)]
fn write_to_each_page(row: &mut [u32], Masked(word, bits): Masked) {
    const WORDS_IN_PAGE: usize = 1024;
    let Some(byte) = bits.to_ne_bytes().iter().position(|&mask| mask == u8::MAX) else { return };
    for index in (0..row.len()).step_by(WORDS_IN_PAGE).chain(row.len().checked_sub(1)) {
        // SAFETY: the byte lies in the word. Were it not volatile, the later write would replace this one.
        unsafe { (&raw mut row[index]).cast::<u8>().add(byte).write_volatile(word.to_ne_bytes()[byte]) };
    }
}

impl Chunk {
    pub fn add_fill(&mut self, fill: Fill) {
        let area = fill.area;
        self.add(Kind::Fills, |chunk| &mut chunk.fills, fill, area);
    }
}
