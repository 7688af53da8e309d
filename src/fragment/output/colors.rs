//! Hands colours to each draw buffer (OpenGL 3.3 §4.2.1).

use super::delivery::{Delivery, Givers};
use super::point_writer::PointWriter;
use super::target::Method;
use super::writer::{Scratch, Shaded, Writer};
use crate::fragment::blocks::Blocks;
use crate::fragment::patches::Patches;
use crate::fragment::slots::Slots;
use crate::simd::*;
use std::ops::Range;

impl Writer<'_> {
    /// Gives RGBA words to every draw buffer.
    pub(super) unsafe fn write_packed_colors(
        &self,
        blocks: &Blocks,
        colors: &Slots<Lanes<u32>>,
        scratch: &mut Scratch,
    ) {
        for delivery in self.deliveries(blocks, blocks.indices()) {
            if let Method::Bytes(blend) = &delivery.target.method {
                // SAFETY: the caller's promise, here and below.
                unsafe { delivery.write_plane(self.level, blend, 0, colors) };
                continue;
            }
            dispatch!(self.level, simd => for (channel, unpacked) in scratch.channels.iter_mut().enumerate() {
                for index in blocks.indices() {
                    let fraction = to_floats(words(simd, colors[index]) >> (8 * channel as u32) & 0xFF) / 255.0;
                    unpacked[index] = *fraction.bitcast::<Words<_>>();
                }
            });
            let color = scratch.channels.each_ref().map(|channel| &channel[..]);
            unsafe { delivery.write(self.level, color, None, &mut scratch.planes) };
        }
    }

    pub(super) unsafe fn write_shaded_colors(
        &self,
        blocks: &Blocks,
        range: Range<usize>,
        shaded: &Shaded,
        scratch: &mut Scratch,
    ) {
        for delivery in self.deliveries(blocks, range.clone()) {
            let Some(mut color) = shaded.colors[delivery.target.draw_buffer] else { continue };
            if !delivery.target.format.is_integer() {
                color[3] = self.final_alphas(blocks, range.clone(), color[3], &mut scratch.channels[3]);
            }
            // SAFETY: the caller's promise.
            unsafe { delivery.write(self.level, color, shaded.second_color, &mut scratch.planes) };
        }
    }

    fn deliveries<'a>(&'a self, blocks: &'a Blocks, range: Range<usize>) -> impl Iterator<Item = Delivery<'a>> {
        let (places, masks) = (&blocks.places[range.clone()], &blocks.masks[range]);
        self.output.targets.iter().filter_map(move |target| {
            Some(Delivery {
                target,
                buffer: self.band.colors[target.buffer]?,
                samples: self.band.samples,
                places,
                masks,
                givers: Givers::Lanes,
            })
        })
    }
}

impl PointWriter<'_> {
    /// Gives every draw buffer what a shader made for the blocks' points, which are in its lanes.
    ///
    /// # Safety
    /// As for `test`.
    pub(in crate::fragment) unsafe fn write_shaded(&self, patches: &Patches, shaded: &Shaded, scratch: &mut Scratch) {
        let (places, masks) = patches.lists(0..patches.len());
        let givers = Givers::Points { groups: patches.owner_groups(), rows: patches.rows() };
        for target in &self.output.targets {
            if let (Some(buffer), Some(color)) = (self.band.colors[target.buffer], shaded.colors[target.draw_buffer]) {
                let delivery =
                    Delivery { target, buffer: buffer.sample(self.sample), samples: 1, places, masks, givers };
                // SAFETY: the caller's promise.
                unsafe { delivery.write(self.level, color, shaded.second_color, &mut scratch.planes) };
            }
        }
    }
}
