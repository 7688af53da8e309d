//! The state of the per-fragment operations, reduced once for each change.

use super::blend::{Blend, BlendKind};
use super::stencil::StencilTest;
use super::target::{Method, Target};
use super::tests_and_masks::{AlphaTest, DepthTest, sample_mask};
use crate::image::Framebuffer;
use crate::simd::*;
use crate::state::State;
use crate::state::current::Side;
use crate::state::limits::DRAW_BUFFERS;
use crate::state::operations::Comparison::{Greater, GreaterOrEqual, Less, LessOrEqual};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

pub struct Output {
    /// Coverage and depth are found for each sample, not once at the pixel's centre.
    pub multisampling: bool,
    pub depth: Option<DepthTest>,
    /// Whether a shader's colours are clamped to 0 and 1 (OpenGL 3.3 §3.9.2).
    pub(super) clamps_color: bool,
    pub(super) alpha_to_coverage: bool,
    pub(super) alpha_to_one: bool,
    pub(super) sample_mask: u32,
    pub(super) alpha_test: Option<AlphaTest>,
    /// Indexed by `Side`.
    pub stencil: Option<[StencilTest; 2]>,
    pub(super) sample_counter: Option<Arc<AtomicU64>>,
    /// The colour buffers that the write masks leave open.
    pub(super) targets: Vec<Target>,
    /// A sample that fails the depth test now has no effect, and will fail it after those before it are written.
    stays_hidden: bool,
    /// There is one sample, and no stencil test.
    pub tests_only_depth: bool,
    /// Each pixel ends with the colours of its nearest fragment, whatever else was drawn on it. Depths have 24 bits.
    pub keeps_only_nearest: bool,
    point_blend: Option<Blend>,
    plain: bool,
    depth_pass: bool,
}

impl Output {
    pub fn new(state: &State, framebuffer: &Framebuffer, sample_counter: Option<Arc<AtomicU64>>) -> Self {
        let multisampling = framebuffer.samples > 1 && state.multisample.enabled;
        let clamps_color = state.color.clamp_fragment.applies(framebuffer.is_fixed_point());
        let buffers = framebuffer.colors.iter().enumerate();
        let targets: Vec<_> =
            buffers.filter_map(|(index, each)| Target::new(state, index, each, clamps_color)).collect();
        // §4.1.3 and §4.1.4: an integer is no alpha.
        let first = framebuffer.colors.first().filter(|buffer| buffer.draw_buffer == 0).map(|buffer| buffer.format);
        let has_alpha = !first.is_some_and(|format| format.is_integer());
        let in_bytes = first.is_none_or(|format| format.is_bytes());
        let alpha_test = AlphaTest::new(&state.alpha_test, in_bytes, clamps_color).filter(|_| has_alpha);
        let stencil = (state.stencil.enabled && framebuffer.stencil.is_some())
            .then(|| [Side::Front, Side::Back].map(|side| StencilTest::new(state.stencil.face(side))));
        let depth =
            (state.depth.enabled && framebuffer.depth.is_some()).then(|| DepthTest::new(&state.depth, framebuffer));
        let tests_only_depth = framebuffer.samples == 1 && stencil.is_none();
        let has_plain_depth = !depth.is_some_and(|test| test.is_short || test.is_float);
        let plain = sample_counter.is_none() && tests_only_depth && alpha_test.is_none() && has_plain_depth;
        let point_blend = match targets[..] {
            _ if sample_counter.is_some() || (alpha_test.is_some() && !clamps_color) => None,
            [Target { buffer: 0, draw_buffer: 0, method: Method::Bytes(blend), .. }] => Some(blend),
            _ => None,
        };
        let keeps_extreme =
            state.depth.write && matches!(state.depth.function, Less | LessOrEqual | Greater | GreaterOrEqual);
        let replaces = |target: &Target| {
            let stores =
                matches!(target.method, Method::Bytes(Blend { kind: BlendKind::Replace, .. }) | Method::Bitwise(None));
            stores && state.color.write_mask[target.draw_buffer] == [true; 4]
        };
        let keeps_only_nearest =
            (depth.is_some() && has_plain_depth && matches!(state.depth.function, Less | LessOrEqual))
                && (tests_only_depth && sample_counter.is_none())
                && (!targets.is_empty() && targets.len() == framebuffer.colors.len() && targets.iter().all(replaces));
        Self {
            keeps_only_nearest,
            multisampling,
            depth,
            clamps_color,
            alpha_to_coverage: multisampling && has_alpha && state.multisample.alpha_to_coverage,
            alpha_to_one: multisampling && has_alpha && state.multisample.alpha_to_one,
            sample_mask: if multisampling { sample_mask(&state.multisample) } else { u32::MAX },
            alpha_test,
            stays_hidden: stencil.iter().flatten().all(StencilTest::ignores_failures)
                && (keeps_extreme || !state.depth.write),
            stencil,
            sample_counter,
            tests_only_depth,
            point_blend,
            plain,
            depth_pass: plain && targets.is_empty() && keeps_extreme,
            targets,
        }
    }

    /// Whether the first colour's alpha can drop a sample, so that the other tests must wait for it.
    #[inline]
    pub fn alpha_decides(&self) -> bool {
        self.alpha_test.is_some() || self.alpha_to_coverage
    }

    /// Whether the operations of OpenGL 3.3 §4.1.3 have anything to do.
    #[inline]
    pub(super) fn changes_samples(&self) -> bool {
        self.alpha_to_coverage || self.alpha_to_one || self.sample_mask != u32::MAX
    }

    /// Whether a point's samples can be tested without its colour, and are not counted.
    pub fn tests_points_blindly(&self) -> bool {
        self.sample_counter.is_none() && !self.alpha_decides() && !self.alpha_to_one
    }

    /// Whether a `DirectWriter` does all the tests.
    pub fn has_direct_tests(&self) -> bool {
        self.tests_only_depth && !self.alpha_decides() && !self.depth.is_some_and(|test| test.is_float)
    }

    /// The depth test, where a sample that fails it now need not be drawn at all.
    pub fn probed_test(&self) -> Option<DepthTest> {
        self.depth.filter(|_| self.stays_hidden)
    }

    /// `probed_test`, where there is no stencil test.
    pub fn hiding_test(&self) -> Option<DepthTest> {
        self.probed_test().filter(|_| self.stencil.is_none())
    }

    /// False in a pass that draws only depth or stencil.
    #[inline]
    pub fn needs_color(&self) -> bool {
        !self.targets.is_empty() || self.alpha_decides()
    }

    /// For each draw buffer, which channels of its colour can change anything.
    pub fn reads(&self) -> [[bool; 4]; DRAW_BUFFERS] {
        let mut reads = [[false; 4]; DRAW_BUFFERS];
        for target in &self.targets {
            reads[target.draw_buffer].iter_mut().zip(target.reads).for_each(|(is_read, by_this)| *is_read |= by_this);
        }
        reads[0][3] |= self.alpha_decides();
        reads
    }

    /// Whether RGBA words serve for all that becomes of a shader's colours.
    #[inline]
    pub fn takes_words(&self) -> bool {
        self.point_blend.is_some() && !self.alpha_decides()
    }

    /// The numbers by which a shader names the buffers that get colours.
    pub fn draw_buffers(&self) -> impl Iterator<Item = usize> {
        self.targets.iter().map(|target| target.draw_buffer)
    }

    /// Where all that happens is a depth test and this blend of the first colour, which a `DirectWriter` can do.
    #[inline]
    pub fn direct_blend(&self) -> Option<&Blend> {
        self.point_blend.as_ref().filter(|_| self.plain)
    }

    /// Where a word is all that a point needs of its colour, and a `PointWriter` can do the rest.
    #[inline]
    pub fn point_blend(&self) -> Option<&Blend> {
        self.point_blend.as_ref()
    }

    /// The lanes of these RGBA words that the alpha test cannot drop.
    #[inline(always)]
    pub fn may_pass_alpha<S: Simd>(&self, colors: Words<S>) -> u32 {
        match self.alpha_test {
            Some(test) if !self.alpha_to_one => bits_of(test.passes_bytes(colors >> 24)),
            _ => 0xFF,
        }
    }

    /// Whether all that happens is that the nearest or farthest depth is kept, as in a shadow map. Order is then free.
    #[inline]
    pub fn is_depth_pass(&self) -> bool {
        self.depth_pass
    }
}
