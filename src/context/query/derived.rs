//! The state that `glGet*v` reads and that is not a plain field saved by `glPushAttrib`.

use super::Answer;
use crate::context::Context;
use crate::registry::*;

pub fn read(cx: &Context, name: GLenum) -> Option<Answer> {
    let transform = &cx.state.transform;
    let texture = &transform.texture[cx.state.active_texture_unit];
    Some(match name {
        GL_MODELVIEW_MATRIX => Answer::real(transform.modelview.top),
        GL_PROJECTION_MATRIX => Answer::real(transform.projection.top),
        GL_TEXTURE_MATRIX => Answer::real(texture.top),
        GL_TRANSPOSE_MODELVIEW_MATRIX => Answer::real(transform.modelview.top.transpose()),
        GL_TRANSPOSE_PROJECTION_MATRIX => Answer::real(transform.projection.top.transpose()),
        GL_TRANSPOSE_TEXTURE_MATRIX => Answer::real(texture.top.transpose()),
        GL_MODELVIEW_STACK_DEPTH => Answer::integer(transform.modelview.depth()),
        GL_PROJECTION_STACK_DEPTH => Answer::integer(transform.projection.depth()),
        GL_TEXTURE_STACK_DEPTH => Answer::integer(texture.depth()),
        GL_BLEND_SRC => Answer::code(cx.state.blend.source_rgb),
        GL_BLEND_DST => Answer::code(cx.state.blend.destination_rgb),
        _ => return None,
    })
}
