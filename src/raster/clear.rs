//! Clearing (OpenGL 3.3 §4.2.3). It is queued like a primitive, so each band is cleared just before it is drawn on.

use super::setup::scissor_area;
use crate::fragment::{Band, Bounds, Plane};
use crate::image::word::{DEPTH_MASK, SHORT_DEPTH_STEPS, STENCIL_SHIFT, pack_depth};
use crate::image::{BaseFormat, ColorBuffer, Format, Framebuffer, PLANES};
use crate::simd::{Level, dispatch};
use crate::state::State;

/// The buffers to clear, each with its value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clear {
    /// The bits of four floats or integers.
    pub color: Option<[u32; 4]>,
    /// `None` stands for all.
    pub draw_buffer: Option<u8>,
    /// From 0 to 1.
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

/// A word, and which of its bits to write.
#[derive(Clone, Copy, Default)]
struct Masked(u32, u32);

pub struct Fill {
    pub(super) area: Bounds,
    /// For each colour buffer.
    colors: Vec<[Masked; PLANES]>,
    depth: Masked,
    stencil: Masked,
    further_layers: Vec<Framebuffer>,
}

impl Fill {
    pub fn new(clear: Clear, state: &State, target: &Framebuffer) -> Self {
        let mut depth = match clear.depth.filter(|_| state.depth.write) {
            None => Masked::default(),
            Some(depth) if target.float_depth => Masked(depth.to_bits(), u32::MAX),
            Some(depth) if target.short_depth => {
                Masked(pack_depth((depth * SHORT_DEPTH_STEPS).round_ties_even() / SHORT_DEPTH_STEPS), DEPTH_MASK)
            }
            Some(depth) => Masked(pack_depth(depth), DEPTH_MASK),
        };
        let mut stencil = clear.stencil.map_or_else(Masked::default, |index| {
            Masked(u32::from(index) << STENCIL_SHIFT, state.stencil.front.write_mask << STENCIL_SHIFT)
        });
        if target.layers().all(|layer| layer.depth == layer.stencil) {
            depth = Masked(depth.0 | stencil.0, depth.1 | std::mem::take(&mut stencil.1));
        }
        let colors = target.colors.iter().map(|buffer| {
            let is_chosen = clear.draw_buffer.is_none_or(|chosen| usize::from(chosen) == buffer.draw_buffer);
            clear.color.filter(|_| is_chosen).map(|color| stored_color(color, state, buffer)).unwrap_or_default()
        });
        let (area, further_layers) = (scissor_area(state, target), target.further_layers.clone());
        Self { area, colors: colors.collect(), depth, stencil, further_layers }
    }

    pub(super) fn draw(&self, level: Level, band: &Band) {
        self.draw_layer(level, band);
        for layer in &self.further_layers {
            Band::with(layer, band.bounds.bottom..band.bounds.top, |band| self.draw_layer(level, band));
        }
    }

    fn draw_layer(&self, level: Level, band: &Band) {
        let area = self.area.intersect(band.bounds);
        let colors = band.colors.iter().zip(&self.colors).map(|(buffer, words)| (*buffer, &words[..]));
        for (buffer, words) in colors.chain([(band.depth, &[self.depth][..]), (band.stencil, &[self.stencil])]) {
            for (plane, &word) in words.iter().enumerate().filter(|(_, word)| word.1 != 0) {
                let Some(plane) = buffer.map(|buffer| buffer.plane(plane)) else { break };
                (0..band.samples).for_each(|sample| dispatch!(level, _ => fill(plane.sample(sample), area, word)));
            }
        }
    }
}

fn stored_color(color: [u32; 4], state: &State, buffer: &ColorBuffer) -> [Masked; PLANES] {
    // Filling the bytes that the format lacks too lets whole words be stored.
    let format = match buffer.format {
        format if format.is_bytes() => Format::RGBA8,
        format if format.linear().is_bytes() => Format::srgb(BaseFormat::Rgba),
        format => format,
    };
    let format = ColorBuffer { format, ..buffer.clone() }.drawn_format(state.color.srgb);
    let (words, bits) = (format.encode(color), format.written_bits(state.color.write_mask[buffer.draw_buffer]));
    std::array::from_fn(|plane| Masked(words[plane], bits[plane]))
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
