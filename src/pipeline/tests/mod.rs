//! Holds the pipeline, at every vector level and thread count, against plain scalar references and against itself.

mod coverage;
mod points;
mod reference;
mod scenes;

use super::{Bindings, Pipeline, Resources};
use crate::geometry::{Draw, Run, Stream};
use crate::image::{ColorBuffer, Format, Framebuffer, Surface};
use crate::simd::level;
use crate::state::client::Primitive;
use crate::state::current::{Attribute, Value};
use crate::state::{GlError, Rect, State};
use proptest::test_runner::{Config, RngSeed};

pub(super) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn every_setting() -> Vec<Resources> {
    level::available()
        .into_iter()
        .flat_map(|(level, _)| [1, 2, 5].map(|threads| Resources::new(Some(level), threads)))
        .collect()
}

/// Rolls the many small choices of a scene from one seed.
struct Dice(u64);

impl Dice {
    fn bits(&mut self) -> u32 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 32) as u32
    }

    fn below(&mut self, limit: usize) -> usize {
        self.bits() as usize % limit
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * (self.bits() as f32 / u32::MAX as f32)
    }

    fn values<const N: usize>(&mut self, low: f32, high: f32) -> [f32; N] {
        [(); N].map(|()| self.between(low, high))
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Any variant of a GL enum.
    fn variant<T: TryFrom<u32, Error = GlError> + Copy>(&mut self) -> T {
        self.pick(&(0..0x9000).filter_map(|code| T::try_from(code).ok()).collect::<Vec<T>>())
    }

    fn surface(&mut self, width: usize, height: usize, layers: usize) -> Surface {
        let surface = Surface::new(width, height, layers).unwrap();
        places(&surface).for_each(|at| surface.set(at, self.bits()));
        surface
    }

    /// Noise in every buffer, so that each test has something to decide.
    fn framebuffer(&mut self, width: usize, height: usize, samples: usize) -> Framebuffer {
        let color = ColorBuffer {
            surface: self.surface(width, height, samples),
            format: Format::RGBA8,
            draw_buffer: 0,
            blue_first: self.one_in(2),
        };
        let packed = self.surface(width, height, samples);
        Framebuffer {
            width,
            height,
            samples,
            colors: vec![color],
            depth: Some(packed.clone()),
            stencil: Some(packed),
            ..Default::default()
        }
    }

    /// A viewport, and any mix of per-fragment operations. Half are plain enough for the fused kernels.
    fn fragment_state(&mut self, target: &Framebuffer) -> State {
        use crate::state::operations::BlendFactor::{self, *};
        let mut state = State::default();
        let [width, height] = [target.width as i32, target.height as i32];
        let mut rect = || Rect { x: self.below(9) as i32 - 4, y: self.below(9) as i32 - 4, width, height };
        (state.transform.viewport, state.scissor.rect) = (rect(), rect());
        state.scissor.enabled = self.one_in(3);
        (state.depth.enabled, state.depth.function, state.depth.write) =
            (self.one_in(2), self.variant(), !self.one_in(4));
        let blend = &mut state.blend;
        (blend.enabled[0], blend.color) = (!self.one_in(4), self.values(0.0, 1.0));
        (blend.source_rgb, blend.destination_rgb) = self.pick(&[
            (SourceAlpha, OneMinusSourceAlpha),
            (SourceAlpha, OneMinusSourceAlpha),
            (SourceAlpha, One),
            (One, OneMinusSourceAlpha),
            (DestinationColor, Zero),
            (Zero, SourceColor),
        ]);
        (blend.source_alpha, blend.destination_alpha) = (blend.source_rgb, blend.destination_rgb);
        if self.one_in(3) {
            [blend.source_rgb, blend.destination_rgb, blend.source_alpha, blend.destination_alpha] =
                [(); 4].map(|()| {
                    Some(self.variant::<BlendFactor>()).filter(|factor| !factor.reads_second_color()).unwrap_or(One)
                });
            [blend.equation_rgb, blend.equation_alpha] = [(); 2].map(|()| self.variant());
        }
        state.color.write_mask[0] = [(); 4].map(|()| !self.one_in(12));
        if self.one_in(2) {
            let (alpha, stencil) = (&mut state.alpha_test, &mut state.stencil.front);
            (alpha.enabled, alpha.function, alpha.reference) = (self.one_in(2), self.variant(), self.between(0.0, 1.0));
            (state.stencil.enabled, stencil.function, stencil.reference) =
                (self.one_in(2), self.variant(), self.below(256) as i32);
            (stencil.value_mask, stencil.write_mask) = (self.bits(), self.bits());
            [stencil.on_fail, stencil.on_depth_fail, stencil.on_pass] = [(); 3].map(|()| self.variant());
            state.stencil.back = *stencil;
        }
        state
    }
}

fn places(surface: &Surface) -> impl Iterator<Item = [usize; 3]> + use<> {
    let (width, height) = (surface.width(), surface.height());
    (0..width * height * surface.layers())
        .map(move |index| [index % width, index / width % height, index / width / height])
}

fn words_of(target: &Framebuffer) -> Vec<u32> {
    target.surfaces().flat_map(|surface| places(surface).map(|at| surface.get(at))).collect()
}

fn first_difference(actual: &[u32], expected: &[u32]) -> Option<String> {
    let index = actual.iter().zip(expected).position(|(actual, expected)| actual != expected)?;
    Some(format!("word {index} is {:08x}, not {:08x}", actual[index], expected[index]))
}

fn draw(
    resources: Resources,
    target: &Framebuffer,
    (state, bindings): (&State, &Bindings),
    mode: Primitive,
    columns: &[(Attribute, Vec<Value>)],
) {
    let mut pipeline = Pipeline::new(resources);
    pipeline.set_target(target.clone());
    pipeline.set_state(state, bindings);
    let streams: Vec<_> = columns.iter().map(|(attribute, values)| (*attribute, Stream::values(values))).collect();
    let runs = &[Run::whole(mode, 0, columns[0].1.len() as u32)];
    pipeline.draw(Draw { streams: &streams, current: &state.current, indices: None, runs, instances: 1 });
    pipeline.finish();
}
