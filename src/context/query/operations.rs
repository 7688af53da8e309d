//! The state of the per-fragment operations whose answer depends on other state (OpenGL 3.3 tables 6.19 to 6.22).

use super::Answer;
use crate::context::Context;
use crate::registry::*;
use crate::state::number::clamp_unit;

pub fn read(cx: &mut Context, name: GLenum) -> Option<Answer> {
    let state = &cx.state;
    let (active, back) = (state.stencil.active_face(), &state.stencil.back);
    Some(match name {
        GL_STENCIL_FUNC => Answer::code(active.function),
        GL_STENCIL_REF => Answer::integer(active.reference),
        GL_STENCIL_VALUE_MASK => Answer::integer(active.value_mask),
        GL_STENCIL_FAIL => Answer::code(active.on_fail),
        GL_STENCIL_PASS_DEPTH_FAIL => Answer::code(active.on_depth_fail),
        GL_STENCIL_PASS_DEPTH_PASS => Answer::code(active.on_pass),
        GL_STENCIL_WRITEMASK => Answer::integer(active.write_mask),
        GL_STENCIL_BACK_FUNC => Answer::code(back.function),
        GL_STENCIL_BACK_REF => Answer::integer(back.reference),
        GL_STENCIL_BACK_VALUE_MASK => Answer::integer(back.value_mask),
        GL_STENCIL_BACK_FAIL => Answer::code(back.on_fail),
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => Answer::code(back.on_depth_fail),
        GL_STENCIL_BACK_PASS_DEPTH_PASS => Answer::code(back.on_pass),
        GL_STENCIL_BACK_WRITEMASK => Answer::integer(back.write_mask),
        GL_ACTIVE_STENCIL_FACE_EXT => Answer::code(if state.stencil.back_is_active { GL_BACK } else { GL_FRONT }),

        GL_BLEND_SRC => Answer::code(state.blend.source_rgb),
        GL_BLEND_DST => Answer::code(state.blend.destination_rgb),
        GL_COLOR_WRITEMASK => Answer::integer(state.color.write_mask[0]),

        GL_FOG_COLOR => cx.fragment_color(state.fog.color),
        GL_ALPHA_TEST_REF => cx.fragment_color([state.alpha_test.reference]),
        GL_BLEND_COLOR => cx.fragment_color(state.blend.color),
        GL_COLOR_CLEAR_VALUE => cx.fragment_color(state.color.clear_value),
        _ => return None,
    })
}

impl Context {
    /// §6.1.2: the colours that meet fragments are read back clamped while fragments' are.
    pub(super) fn fragment_color<const N: usize>(&mut self, color: [f32; N]) -> Answer {
        Answer::fraction(if self.clamps_fragment_color() { color.map(clamp_unit) } else { color })
    }

    pub fn clamps_fragment_color(&mut self) -> bool {
        self.state.color.clamp_fragment.applies(self.draws_fixed_point())
    }

    fn draws_fixed_point(&mut self) -> bool {
        self.draw_framebuffer().map_or(true, |target| target.is_fixed_point())
    }
}
