//! Draws the chunks' primitives on one band.

use super::bin::{Bin, Key, Kind};
use super::chunk::{Chunk, Manner};
use super::{Workspace, line, occluders, outline, point, rectangle, triangle};
use crate::fragment::{Band, Fragments, Pass, ReadyShader, Style};
use crate::image::Framebuffer;
use crate::simd::{Level, prefetch_whole};
use std::ops::Range;

/// `band` has this number, and lies in the target's first layer.
pub fn draw_band(
    chunks: &[Chunk],
    level: Level,
    index: usize,
    (target, band): (&Framebuffer, &Band),
    memory: &mut Workspace,
) {
    let (has_occluders, mut follows_opaque) = (chunks.iter().any(|chunk| chunk.has_occluders), false);
    for (place, chunk) in chunks.iter().enumerate() {
        let bin = &chunk.bins[index];
        let mut runs = chunk.runs(index);
        for number in 0.. {
            let from_here = runs.clone();
            let Some((_, key, range)) = runs.next() else { break };
            chunk.prefetch_manners(bin.later_keys(number));
            let is_opaque = has_occluders && occluders::is_opaque(&(chunk, key, range.clone()));
            if !std::mem::replace(&mut follows_opaque, is_opaque) && is_opaque {
                let runs = from_here.chain(chunks[place + 1..].iter().flat_map(|chunk| chunk.runs(index)));
                occluders::hide_covered(level, (index, band), runs.take_while(occluders::is_opaque));
            }
            if key.kind == Kind::Fills {
                pick(&chunk.fills, &bin.indices[range]).for_each(|fill| fill.draw(level, band));
                continue;
            }
            match chunk.manners[key.manner as usize].layer {
                0 => chunk.draw_run(level, bin, (key, range), band, memory),
                layer => Band::with(&target.further_layers[layer as usize - 1], chunk.banding.rows(index), |band| {
                    chunk.draw_run(level, bin, (key, range), band, memory)
                }),
            }
        }
    }
}

impl Chunk {
    fn runs(&self, band: usize) -> impl Iterator<Item = occluders::BandRun<'_>> + Clone {
        self.bins[band].runs().map(move |(key, range)| (self, key, range))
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
