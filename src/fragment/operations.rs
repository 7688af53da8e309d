//! The fragment state, reduced once for each change to the stages that have work to do.

use super::bindings::Bindings;
use super::blend::{Blend, BlendKind};
use super::fog::Fog;
use super::tests_and_masks::{AlphaTest, DepthTest, StencilTest, sample_coverage};
use super::texture::{SpriteShader, Texturing};
use super::varyings::Varyings;
use crate::image::word::STENCIL_SHIFT;
use crate::image::{Framebuffer, Surface};
use crate::simd::color::{pack, saturating_add};
use crate::simd::*;
use crate::state::State;
use crate::state::lighting::ColorControl;
use crate::state::operations::Comparison::{Greater, GreaterOrEqual, Less, LessOrEqual};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

pub struct Operations {
    pub varyings: Varyings,
    /// Coverage and depth are found for each sample, not once at the pixel's centre.
    pub multisampling: bool,
    /// False in a pass that draws only depth or stencil.
    pub needs_color: bool,
    /// The depth and stencil bits that the write masks let through.
    pub depth_stencil_mask: u32,
    pub(super) texturing: Texturing,
    pub(super) fog: Option<Fog>,
    pub(super) alpha_to_coverage: bool,
    pub(super) alpha_to_one: bool,
    pub(super) sample_mask: u32,
    pub(super) alpha_test: Option<AlphaTest>,
    pub(super) stencil: Option<StencilTest>,
    pub(super) depth: Option<DepthTest>,
    pub(super) sample_counter: Option<Arc<AtomicU64>>,
    pub(super) blend: Option<Blend>,
    direct: bool,
    depth_pass: bool,
}

impl Operations {
    pub fn new(state: &State, target: &Framebuffer, bindings: Bindings) -> Self {
        let multisampling = target.samples > 1 && state.multisample.enabled;
        let blend =
            target.colors.first().map(|buffer| Blend::new(state, buffer)).filter(|blend| blend.written_bits != 0);
        let alpha_test = AlphaTest::new(&state.alpha_test);
        let alpha_to_coverage = multisampling && state.multisample.alpha_to_coverage;
        let needs_color = blend.is_some() || alpha_test.is_some() || alpha_to_coverage;
        let textures = if needs_color { bindings.textures } else { Default::default() };
        let fog = (needs_color && state.fog.enabled).then(|| Fog::new(&state.fog));
        let lighting = &state.lighting;
        let color_sum = if lighting.enabled {
            lighting.color_control == ColorControl::SeparateSpecular
        } else {
            state.fog.color_sum
        };
        let textured = textures.each_ref().map(Option::is_some);
        let varyings = Varyings::new(color_sum, lighting.enabled && lighting.two_side, fog.is_some(), textured);
        let stencil =
            (state.stencil.enabled && target.stencil.is_some()).then(|| StencilTest::new(&state.stencil.front));
        let depth = DepthTest::new(&state.depth);
        let plain =
            target.samples == 1 && alpha_test.is_none() && stencil.is_none() && bindings.sample_counter.is_none();
        let direct = plain && target.colors.len() == 1 && blend.is_some();
        let keeps_extreme =
            state.depth.write && matches!(state.depth.function, Less | LessOrEqual | Greater | GreaterOrEqual);
        Self {
            varyings,
            multisampling,
            needs_color,
            depth_stencil_mask: depth.written_bits | state.stencil.front.write_mask << STENCIL_SHIFT,
            texturing: Texturing::new(state, textures, &varyings),
            fog,
            alpha_to_coverage,
            alpha_to_one: multisampling && state.multisample.alpha_to_one,
            sample_mask: if multisampling { sample_coverage(&state.multisample) } else { u32::MAX },
            alpha_test,
            stencil,
            depth: (state.depth.enabled && target.depth.is_some()).then_some(depth),
            sample_counter: bindings.sample_counter,
            blend,
            direct,
            depth_pass: plain && !needs_color && keeps_extreme,
        }
    }

    /// Whether fragments may skip the queue and go to a `DirectWriter`, if their colours are finished.
    #[inline]
    pub fn is_direct(&self) -> bool {
        self.direct && self.texturing.is_empty()
    }

    /// Whether a fragment's primary colour is the one that is blended.
    #[inline]
    pub fn keeps_primary_color(&self) -> bool {
        self.texturing.is_empty() && !self.is_tinted()
    }

    /// Where sprites need nothing but this and a `DirectWriter`.
    pub fn sprite_shader(&self) -> Option<SpriteShader<'_>> {
        self.texturing.sprite_shader().filter(|_| self.direct && !self.is_tinted())
    }

    #[inline]
    pub(super) fn is_tinted(&self) -> bool {
        self.varyings.secondary_color || self.fog.is_some()
    }

    /// Whether all that happens is that the nearest or farthest depth is kept, as in a shadow map. Order is then free.
    #[inline]
    pub(super) fn is_depth_pass(&self) -> bool {
        self.depth_pass
    }

    #[inline]
    pub fn replaces_color(&self) -> bool {
        self.blend.is_some_and(|blend| blend.kind == BlendKind::Replace)
    }

    pub fn tests_depth(&self) -> bool {
        self.depth.is_some()
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.texturing.samples_from(surface)
    }

    /// The finished colours of a group of vertices, for a `DirectWriter`.
    #[inline(always)]
    pub fn direct_colors<S: Simd>(&self, simd: S, rows: &[Lanes<f32>]) -> Words<S> {
        use super::varyings::{COLOR, SECONDARY_COLOR};
        let color = &rows[COLOR..COLOR + 4];
        let mut colors = pack(floats4(simd, &[color[0], color[1], color[2], color[3]]));
        if self.varyings.secondary_color {
            let color = &rows[SECONDARY_COLOR..SECONDARY_COLOR + 3];
            colors =
                saturating_add(colors, pack([floats(simd, color[0]), floats(simd, color[1]), floats(simd, color[2])]));
        }
        if let (Some(fog), Some(row)) = (&self.fog, self.varyings.fog) {
            colors = fog.apply(colors, floats(simd, rows[row]));
        }
        self.blend.map_or(
            colors,
            #[inline(always)]
            |blend| blend.reorder(colors),
        )
    }
}
