//! Draws a chunk's primitives on one band.

use super::bin::{Bin, Key, Kind};
use super::chunk::Chunk;
use super::{line, outline, point, rectangle, triangle};
use crate::fragment::varyings::VertexId;
use crate::fragment::{Band, Fragments, Pass, Queue, Style};
use crate::image::Framebuffer;
use crate::simd::{Level, prefetch};
use std::ops::Range;

impl Chunk {
    /// `band` lies in the target's first layer.
    pub fn draw_band(&self, level: Level, index: usize, (target, band): (&Framebuffer, &Band), queue: &mut Queue) {
        let bin = &self.bins[index];
        for (key, range) in bin.runs() {
            if key.kind == Kind::Fills {
                pick(&self.fills, &bin.indices[range]).for_each(|fill| fill.draw(level, band));
                continue;
            }
            match self.setups[key.setup as usize].1 {
                0 => self.draw_run(level, bin, (key, range), band, queue),
                layer => Band::with(&target.further_layers[layer as usize - 1], self.banding.rows(index), |band| {
                    self.draw_run(level, bin, (key, range), band, queue)
                }),
            }
        }
    }

    fn draw_run(&self, level: Level, bin: &Bin, (key, range): (Key, Range<usize>), band: &Band, queue: &mut Queue) {
        let setup = &*self.setups[key.setup as usize].0;
        let pass = Pass {
            level,
            operations: &setup.operations,
            band,
            store: &self.store,
            style: Style::default(),
            float_colors: None,
        };
        let fragments = &mut Fragments::new(pass, queue);
        let indices = || &bin.indices[range.clone()];
        match key.kind {
            Kind::Pixels => point::draw_pixels(setup, band, &bin.pixels[range]),
            Kind::Squares => point::draw_squares(level, setup, band, &bin.squares[range]),
            Kind::Discs if setup.point_shape.is_multisampled() => {
                point::draw_sampled(level, setup, band, &bin.discs[range])
            }
            Kind::Discs => point::draw_discs(level, setup, band, &bin.discs[range]),
            Kind::ShadedPoints => point::draw_shaded(setup, fragments, &bin.points[range]),
            Kind::Lines => line::draw(setup, fragments, self.pick_ahead(&self.lines, indices(), |line| line.ends[0])),
            Kind::Triangles => triangle::draw(setup, fragments, &self.triangles, indices()),
            Kind::Outlines => outline::draw(setup, fragments, pick(&self.outlines, indices())),
            Kind::Rectangles => rectangle::draw(fragments, pick(&self.rectangles, indices())),
            Kind::Fills => {}
        }
        fragments.flush();
    }

    /// A band's share of scattered primitives is scattered in memory too, so each is prefetched, and then its vertex.
    #[inline(always)]
    fn pick_ahead<'a, T>(
        &'a self,
        list: &'a [T],
        indices: &'a [u32],
        vertex: impl Fn(&T) -> VertexId,
    ) -> impl Iterator<Item = &'a T> {
        const LOOK_AHEAD: usize = 3;
        indices.iter().take(2 * LOOK_AHEAD).for_each(|&index| prefetch(&list[index as usize]));
        indices.iter().enumerate().map(move |(position, &index)| {
            if let Some(&far) = indices.get(position + 2 * LOOK_AHEAD) {
                prefetch(&list[far as usize]);
            }
            if let Some(&near) = indices.get(position + LOOK_AHEAD) {
                self.store.prefetch(vertex(&list[near as usize]));
            }
            &list[index as usize]
        })
    }
}

fn pick<'a, T>(list: &'a [T], indices: &'a [u32]) -> impl Iterator<Item = &'a T> {
    indices.iter().map(|&index| &list[index as usize])
}
