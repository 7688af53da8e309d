//! Draws a chunk's primitives on one band.

use super::bin::{Bin, Key, Kind};
use super::chunk::{Chunk, Manner};
use super::{Workspace, line, outline, point, rectangle, triangle};
use crate::fragment::{Band, Fragments, Pass, ReadyShader, Style};
use crate::image::Framebuffer;
use crate::simd::{Level, prefetch_whole};
use std::ops::Range;

impl Chunk {
    /// `band` lies in the target's first layer.
    pub fn draw_band(&self, level: Level, index: usize, (target, band): (&Framebuffer, &Band), memory: &mut Workspace) {
        let bin = &self.bins[index];
        for (number, (key, range)) in bin.runs().enumerate() {
            self.prefetch_manners(bin.later_keys(number));
            if key.kind == Kind::Fills {
                pick(&self.fills, &bin.indices[range]).for_each(|fill| fill.draw(level, band));
                continue;
            }
            match self.manners[key.manner as usize].layer {
                0 => self.draw_run(level, bin, (key, range), band, memory),
                layer => Band::with(&target.further_layers[layer as usize - 1], self.banding.rows(index), |band| {
                    self.draw_run(level, bin, (key, range), band, memory)
                }),
            }
        }
    }

    /// Each small draw may have uniforms of its own. The next three runs each take one step of the way to them.
    #[inline]
    fn prefetch_manners(&self, mut keys: impl Iterator<Item = Key>) {
        let mut next = || self.manners.get(keys.next()?.manner as usize);
        let [near, middle] = [next(), next()].map(|manner| manner?.shader.as_deref());
        near.into_iter().for_each(ReadyShader::prefetch_parts);
        middle.into_iter().for_each(prefetch_whole);
        next().into_iter().for_each(prefetch_whole);
    }

    fn draw_run(
        &self,
        level: Level,
        bin: &Bin,
        (key, range): (Key, Range<usize>),
        band: &Band,
        memory: &mut Workspace,
    ) {
        let Manner { setup, shader, .. } = &self.manners[key.manner as usize];
        let pass = Pass {
            level,
            operations: &setup.operations,
            ready: shader.as_deref(),
            band,
            store: &self.store,
            style: Style::default(),
            float_colors: None,
        };
        let (fragments, points) = (&mut Fragments::new(pass, &mut memory.queue), &mut memory.points);
        let (indices, run) = (|| &bin.indices[range.clone()], || (&bin.indices[range.start..], range.len()));
        match key.kind {
            Kind::Pixels => point::draw_pixels(setup, band, &bin.pixels[range]),
            Kind::Squares => point::draw_squares(setup, &pass, points, &bin.squares[range]),
            Kind::SampledSquares => point::draw_sampled(setup, &pass, points, &bin.squares[range]),
            Kind::SampledDiscs => point::draw_sampled(setup, &pass, points, &bin.spots[range]),
            Kind::Discs => point::draw_discs(&pass, points, &bin.spots[range]),
            Kind::Cutouts => point::draw_cutouts(setup, &pass, points, &bin.spots[range]),
            Kind::ShadedPoints => point::draw_shaded(setup, fragments, points, &bin.spots[range]),
            Kind::Lines => line::draw(setup, (fragments, &mut memory.small), &self.lines, run()),
            Kind::Triangles => triangle::draw(setup, (fragments, &mut memory.small), &self.triangles, run()),
            Kind::Outlines => outline::draw(setup, fragments, pick(&self.outlines, indices())),
            Kind::Rectangles => rectangle::draw(fragments, pick(&self.rectangles, indices())),
            Kind::Fills => {}
        }
        fragments.flush();
    }
}

fn pick<'a, T>(list: &'a [T], indices: &'a [u32]) -> impl Iterator<Item = &'a T> {
    indices.iter().map(|&index| &list[index as usize])
}
