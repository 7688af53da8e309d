//! The server state that `glGet*v` reads and that is not a plain field of `State`.

use super::Answer;
use crate::context::Context;
use crate::registry::*;
use crate::state::limits::CLIP_PLANES;
use crate::state::pixel::PixelMap;
use crate::state::transform::MatrixStack;

pub fn is_of_texture_matrix(name: GLenum) -> bool {
    matches!(name, GL_TEXTURE_MATRIX | GL_TRANSPOSE_TEXTURE_MATRIX | GL_TEXTURE_STACK_DEPTH)
}

pub fn read(cx: &Context, name: GLenum) -> Option<Answer> {
    let transform = &cx.state.transform;
    let texture = transform.texture.get(cx.state.active_texture_unit);
    let top_of = |stack: &MatrixStack| transform.as_precise_as_needed(&stack.top);
    let capture = &cx.vertices.capture;
    Some(match name {
        GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION if cx.profile.is_compatibility() || !cx.profile.at_least(3, 3) => {
            Answer::integer(true)
        }
        GL_MAJOR_VERSION => Answer::integer(cx.profile.version()[0]),
        GL_MINOR_VERSION => Answer::integer(cx.profile.version()[1]),
        GL_NUM_EXTENSIONS => Answer::integer(cx.profile.extensions().count()),
        // The enums of the last two came with OpenGL 3.0.
        GL_MAX_CLIP_PLANES => Answer::integer(if cx.profile.at_least(3, 0) { CLIP_PLANES } else { CLIP_PLANES - 2 }),
        GL_CONTEXT_FLAGS => Answer::integer(cx.profile.flags()),
        GL_CONTEXT_PROFILE_MASK if cx.profile.is_core() => Answer::integer(GL_CONTEXT_CORE_PROFILE_BIT),
        GL_CONTEXT_PROFILE_MASK => Answer::integer(GL_CONTEXT_COMPATIBILITY_PROFILE_BIT),

        GL_MODELVIEW_MATRIX => Answer::real(top_of(&transform.modelview)),
        GL_PROJECTION_MATRIX => Answer::real(top_of(&transform.projection)),
        GL_TEXTURE_MATRIX => Answer::real(top_of(texture?)),
        GL_TRANSPOSE_MODELVIEW_MATRIX => Answer::real(top_of(&transform.modelview).transpose()),
        GL_TRANSPOSE_PROJECTION_MATRIX => Answer::real(top_of(&transform.projection).transpose()),
        GL_TRANSPOSE_TEXTURE_MATRIX => Answer::real(top_of(texture?).transpose()),
        GL_MODELVIEW_STACK_DEPTH => Answer::integer(transform.modelview.depth()),
        GL_PROJECTION_STACK_DEPTH => Answer::integer(transform.projection.depth()),
        GL_TEXTURE_STACK_DEPTH => Answer::integer(texture?.depth()),
        GL_ATTRIB_STACK_DEPTH => Answer::integer(cx.stacks.server_depth()),

        GL_CURRENT_INDEX => Answer::real(cx.vertices.current_index),
        // §2.13: in RGBA mode it keeps its initial value.
        GL_CURRENT_RASTER_INDEX => Answer::real(1.0),
        GL_MAP2_GRID_DOMAIN => Answer::real(cx.state.evaluator.surface_grid.map(|grid| grid.domain)),
        GL_MAP2_GRID_SEGMENTS => Answer::integer(cx.state.evaluator.surface_grid.map(|grid| grid.segments)),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            let map = PixelMap::try_from(name - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I).ok()?;
            Answer::integer(cx.imaging.maps.get(map).len())
        }

        GL_LIST_BASE => Answer::integer(cx.lists.base),
        GL_LIST_INDEX => Answer::integer(cx.lists.index()),
        GL_LIST_MODE => Answer::code(cx.lists.mode()),
        GL_RENDER_MODE => Answer::code(capture.render_mode()),
        GL_NAME_STACK_DEPTH => Answer::integer(capture.name_stack_depth()),
        GL_SELECTION_BUFFER_SIZE => Answer::integer(capture.selection_buffer_size()),
        GL_FEEDBACK_BUFFER_SIZE => Answer::integer(capture.feedback_buffer_size()),
        GL_FEEDBACK_BUFFER_TYPE => Answer::code(capture.feedback_type()),

        _ => return cx.texture_state(name),
    })
}
