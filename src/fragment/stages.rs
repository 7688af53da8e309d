//! Takes the queue's blocks through the stages that the state needs.

use super::band::{Band, slide_lanes};
use super::blocks::{Blocks, Carried};
use super::output::DepthTest;
use super::pass::Pass;
use super::place::clamp_places;
use super::programmable::FragmentShader;
use super::queue::{Fragments, Queue};
use super::slots::CAPACITY;
use super::{EVERY_SAMPLE, Place};
use crate::simd::*;

impl Fragments<'_> {
    /// Where most blocks turn out hidden, the rest wait for more, since shading a few costs nearly as much as many.
    #[inline(never)]
    pub(super) fn make_room(&mut self, blocks: usize) {
        self.sift();
        if self.queue.blocks.length + blocks.max(CAPACITY / 2) > CAPACITY {
            self.flush();
        }
    }

    /// Whether the tests come before the colours, so that hidden fragments get none.
    fn tests_early(&self) -> bool {
        let Pass { operations, style, .. } = self.pass;
        let delays = |shader: &FragmentShader| shader.decides() && !shader.decides_first(style.points);
        !(operations.output.alpha_decides() || operations.shader.as_ref().is_some_and(delays))
    }

    /// Whether all that `sift` does is to run the tests.
    pub(super) fn sifts_by_tests(&self) -> bool {
        self.tests_early() && !self.pass.operations.shader.as_ref().is_some_and(FragmentShader::decides)
    }

    /// Where all that `sift` does to a triangle's blocks is this test of 24-bit depths.
    pub(super) fn sifting_test(&self) -> Option<DepthTest> {
        let (output, shader) = (&self.pass.operations.output, self.pass.operations.shader.as_ref());
        let test = match self.tests_early() {
            _ if shader.is_some_and(FragmentShader::writes_depth) => None,
            true => output.depth.filter(|_| self.sifts_by_tests()),
            false => output.hiding_test().map(|test| DepthTest { written_bits: 0, ..test }),
        };
        test.filter(|test| output.tests_only_depth && !test.is_float && !test.is_short)
    }

    /// Drops those of the fresh blocks that are known to leave no trace before they have colours.
    pub(super) fn sift(&mut self) {
        let tests_early = self.tests_early();
        let (pass, Queue { blocks, shader: stage, .. }) = (&self.pass, &mut *self.queue);
        if blocks.fresh().is_empty() {
            return;
        }
        if !dispatch!(pass.level, simd => spread_and_check(simd, pass, blocks)) {
            fit_to_band(pass.band, blocks);
        }
        let fresh = blocks.fresh();
        blocks.coverage[fresh.clone()].copy_from_slice(&blocks.masks[fresh]);
        let (writer, shader) = (pass.writer(), pass.operations.shader.as_ref().filter(|shader| shader.decides()));
        // Points were probed before they were queued.
        let may_hide = !pass.style.points && !shader.is_some_and(FragmentShader::writes_depth);
        // SAFETY: every block now fits the band.
        unsafe {
            if may_hide && (shader.is_some() || !tests_early) {
                writer.drop_hidden(blocks);
            }
            if tests_early && !blocks.fresh().is_empty() {
                let depths = shader.and_then(|shader| stage.get_or_insert_default().decide(pass, shader, blocks));
                writer.test_early(blocks, depths);
            }
        }
        blocks.sifted = blocks.length;
    }

    #[inline(never)]
    pub fn flush(&mut self) {
        self.oldest = self.latest;
        if self.queue.blocks.length == 0 {
            return;
        }
        self.sift();
        let is_tested = self.tests_early();
        let (pass, Queue { blocks, shades, scratch, shader: stage, .. }) = (&self.pass, &mut *self.queue);
        // SAFETY: sifting made every block fit the band.
        unsafe {
            match &pass.operations.shader {
                _ if blocks.length == 0 => {}
                Some(shader)
                    if (pass.operations.output.takes_words() && pass.style.carried != Carried::Coverage)
                        && let Some(colors) = stage.get_or_insert_default().shade_words(pass, shader, blocks) =>
                {
                    pass.writer().write_words(blocks, colors, is_tested, scratch);
                }
                Some(shader) => {
                    let shaded = stage.get_or_insert_default().shade(pass, shader, blocks);
                    pass.writer().write_shaded(blocks, blocks.indices(), &shaded, is_tested, scratch);
                }
                None => {
                    if pass.operations.needs_color {
                        shades.shade(pass, blocks);
                    }
                    pass.writer().write_words(blocks, &mut shades.colors, is_tested, scratch);
                }
            }
        }
        (blocks.length, blocks.sifted) = (0, 0);
    }
}

/// Gives the fresh blocks' whole fragments to every sample, and says whether all the blocks fit the band.
#[inline(always)]
fn spread_and_check<S: Simd>(simd: S, pass: &Pass, blocks: &mut Blocks) -> bool {
    let (first, fresh) = (Place::new(0, pass.band.bounds.bottom), blocks.fresh());
    let mut misfits = 0u64;
    for (group, places) in blocks.places.as_chunks().0.iter().enumerate() {
        let places = words(simd, *places);
        misfits |=
            u64::from(bits_of(clamp_places(places, first, pass.band.last_block).simd_ne(places))) << (group * LANES);
    }
    if pass.band.samples > 1 && !pass.style.per_sample {
        blocks.masks[fresh.clone()].iter_mut().for_each(|mask| *mask *= EVERY_SAMPLE);
    }
    misfits.trailing_zeros() as usize >= fresh.end
}

fn fit_to_band(band: &Band, blocks: &mut Blocks) {
    for index in blocks.fresh() {
        if !band.fits(Place(blocks.places[index])) {
            let (place, lanes) = band.fit(Place(blocks.places[index]));
            blocks.places[index] = place.0;
            blocks.masks[index] <<= lanes;
            blocks.carried[index] = slide_lanes(blocks.carried[index], lanes);
        }
    }
}
