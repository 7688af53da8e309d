//! The fragment state, reduced once for each change to the stages that have work to do.

use super::bindings::{Bindings, Shaders};
use super::fog::Fog;
use super::output::{Blend, BlendKind, Output};
use super::programmable::FragmentShader;
use super::ready::ReadyShader;
use super::texture::{SpriteShader, Texturing};
use super::varyings::{Needs, Varyings};
use crate::image::word::{DEPTH_MASK, STENCIL_SHIFT};
use crate::image::{Framebuffer, Surface};
use crate::simd::*;
use crate::state::State;

pub struct Operations {
    pub varyings: Varyings,
    /// Coverage and depth are found for each sample, not once at the pixel's centre.
    pub multisampling: bool,
    /// False in a pass that draws only depth or stencil.
    pub needs_color: bool,
    /// The depth and stencil bits that the write masks let through.
    pub depth_write_bits: u32,
    pub stencil_write_bits: u32,
    /// It takes the place of texturing, the colour sum and fog.
    pub shader: Option<FragmentShader>,
    pub(super) texturing: Texturing,
    pub(super) fog: Option<Fog>,
    pub(super) output: Output,
}

/// How points get to their pixels. All but `Queued` get their colours and depths before they are binned.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PointPath {
    Queued,
    Finished {
        /// The colour is not one word, so a shader's outputs wait in the store.
        keeps_outputs: bool,
        /// Whether the shader discards depends on the place within the point.
        is_cut_out: bool,
    },
}

impl Operations {
    pub fn new(state: &State, target: &Framebuffer, bindings: Bindings, ready: Option<&ReadyShader>) -> Self {
        let output = Output::new(state, target, bindings.sample_counter);
        let needs_color = output.needs_color();
        let color_sum = bindings.shaders.sums_colors(state);
        let Shaders { vertex, geometry, .. } = bindings.shaders;
        let shader = ready.map(|ready| FragmentShader::new(ready, state, target, &output));
        let shader = shader.filter(|shader| needs_color || !shader.is_idle());
        let is_fixed = needs_color && shader.is_none();
        let textures = if is_fixed { bindings.textures } else { Default::default() };
        let fog = (is_fixed && state.fog.enabled).then(|| Fog::new(&state.fog));
        let fixed_needs = Needs {
            color: is_fixed,
            secondary_color: is_fixed && color_sum,
            fog: fog.is_some(),
            tex_coords: textures.each_ref().map(Option::is_some),
            ..Needs::default()
        };
        let needs = shader.as_ref().map_or(&fixed_needs, FragmentShader::needs);
        let varyings = Varyings::new(needs, state.lighting.has_back_colors(vertex.is_some() || geometry.is_some()));
        let depth_bits = if target.float_depth { u32::MAX } else { DEPTH_MASK };
        Self {
            varyings,
            multisampling: output.multisampling,
            needs_color,
            depth_write_bits: if state.depth.write { depth_bits } else { 0 },
            stencil_write_bits: state.stencil.front.write_mask << STENCIL_SHIFT,
            texturing: Texturing::new(state, textures, &varyings),
            fog,
            shader,
            output,
        }
    }

    /// Whether fragments may skip the queue and go to a `DirectWriter`, if their colours are finished.
    #[inline]
    pub fn is_direct(&self) -> bool {
        self.output.direct_blend().is_some() && self.ignores_neighbors()
    }

    /// The fragments of `plain` points differ in nothing but their places: they are not smooth, and do not fade.
    #[inline]
    pub fn point_path(&self, [are_sprites, are_smooth, are_plain]: [bool; 3]) -> PointPath {
        let (flat, output) = (self.shader.as_ref().map(FragmentShader::flat_on_points), &self.output);
        let (has_color, is_cut_out) = match flat {
            None if are_sprites && self.texturing.replaces_coordinates() => return PointPath::Queued,
            None => (true, false),
            Some(Some(flat)) if !(are_smooth && flat.is_cut_out()) => (flat.has_first_color(), flat.is_cut_out()),
            Some(_) => return PointPath::Queued,
        };
        if has_color && output.point_blend().is_some() {
            PointPath::Finished { keeps_outputs: false, is_cut_out }
        } else if output.tests_points_blindly() && !are_smooth && (!self.needs_color || (flat.is_some() && are_plain)) {
            PointPath::Finished { keeps_outputs: self.needs_color, is_cut_out }
        } else {
            PointPath::Queued
        }
    }

    /// Whether a `DirectWriter` does all the tests of a finished point.
    pub fn has_direct_tests(&self) -> bool {
        self.output.has_direct_tests()
    }

    #[inline(always)]
    pub fn may_pass_alpha<S: Simd>(&self, colors: Words<S>) -> u32 {
        self.output.may_pass_alpha(colors)
    }

    /// Whether all that happens is that the nearest or farthest depth is kept, as in a shadow map. Order is then free.
    #[inline]
    pub(super) fn is_depth_pass(&self) -> bool {
        self.output.is_depth_pass() && self.shader.is_none()
    }

    /// Whether each pixel of a polygon ends with the colours of the nearest fragment, whatever else was drawn on it.
    pub fn keeps_only_nearest(&self) -> bool {
        let colors_all = |shader: &FragmentShader| self.output.draw_buffers().all(|buffer| shader.gives_color(buffer));
        self.output.keeps_only_nearest && self.shader.as_ref().is_none_or(colors_all)
    }

    /// Whether every fragment that passes the depth test stores its primitive's own depth.
    pub fn leaves_every_depth(&self) -> bool {
        self.output.depth.is_some_and(|test| test.written_bits != 0)
            && !self.output.alpha_decides()
            && !self.shader.as_ref().is_some_and(FragmentShader::decides)
    }

    /// Whether fragments may go to a `DirectWriter` with their primary colours.
    #[inline]
    pub fn writes_primary_color(&self) -> bool {
        self.is_direct() && !self.is_tinted()
    }

    /// Whether it is certain that no fragment depends on the others in its block.
    #[inline]
    pub fn ignores_neighbors(&self) -> bool {
        self.texturing.is_empty() && self.shader.is_none()
    }

    /// Where sprites need nothing but this and a `DirectWriter`.
    pub fn sprite_shader(&self) -> Option<SpriteShader<'_>> {
        self.texturing.sprite_shader().filter(|_| self.output.direct_blend().is_some() && !self.is_tinted())
    }

    #[inline]
    pub(super) fn is_tinted(&self) -> bool {
        self.varyings.secondary_color || self.fog.is_some()
    }

    /// Whether colours take the place of those that they are drawn on.
    #[inline]
    pub fn replaces_color(&self, are_opaque: bool) -> bool {
        let replaces = |blend: &Blend| blend.kind_for(are_opaque) == BlendKind::Replace;
        self.output.tests_only_depth && self.output.point_blend().is_some_and(replaces)
    }

    /// Where nothing happens to a primary colour but that it is stored: the bits that are, and whether blue is first.
    pub fn plain_store(&self) -> Option<(u32, bool)> {
        let is_plain = self.writes_primary_color() && self.replaces_color(false) && !self.tests_depth();
        self.output.direct_blend().filter(|_| is_plain).map(|blend| (blend.written_bits, blend.blue_first))
    }

    /// Brings a point's z within 0 and 1, and to the precision of the depth buffer.
    #[inline(always)]
    pub fn resolve_depth<S: Simd>(&self, z: Floats<S>) -> Floats<S> {
        match self.output.depth {
            Some(test) => test.resolve(z.within(0.0, 1.0)),
            None => z.within(0.0, 1.0),
        }
    }

    /// What the depth test compares, for any z.
    #[inline(always)]
    pub fn encode_depth<S: Simd>(&self, z: Floats<S>) -> Words<S> {
        match self.output.depth {
            Some(test) => test.encode(z.within(0.0, 1.0)),
            None => words(z.simd, 0),
        }
    }

    pub fn tests_stencil(&self) -> bool {
        self.output.stencil.is_some()
    }

    pub fn tests_depth(&self) -> bool {
        self.output.depth.is_some()
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.texturing.samples_from(surface)
    }
}
