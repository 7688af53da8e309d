//! The values that depend on the implementation (OpenGL 1.5 tables 6.29 to 6.31).

use super::Answer;
use crate::context::imaging::framebuffer::COLOR_ATTACHMENTS;
use crate::context::profile::Profile;
use crate::registry::*;
use crate::state::limits::*;

pub fn read(profile: Profile, name: GLenum) -> Option<Answer> {
    Some(match name {
        GL_MAX_LIGHTS => Answer::integer(LIGHTS),
        GL_MAX_MODELVIEW_STACK_DEPTH => Answer::integer(MODELVIEW_STACK_DEPTH),
        GL_MAX_PROJECTION_STACK_DEPTH => Answer::integer(PROJECTION_STACK_DEPTH),
        GL_MAX_TEXTURE_STACK_DEPTH => Answer::integer(TEXTURE_STACK_DEPTH),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => Answer::integer(ATTRIBUTE_STACK_DEPTH),
        GL_MAX_NAME_STACK_DEPTH => Answer::integer(NAME_STACK_DEPTH),
        GL_MAX_LIST_NESTING => Answer::integer(LIST_NESTING),
        GL_MAX_EVAL_ORDER => Answer::integer(EVALUATOR_ORDER),
        GL_MAX_PIXEL_MAP_TABLE => Answer::integer(PIXEL_MAP_SIZE),
        GL_MAX_VERTEX_ATTRIBS => Answer::integer(GENERIC_ATTRIBUTES),
        GL_MAX_UNIFORM_BUFFER_BINDINGS => Answer::integer(UNIFORM_BUFFER_BINDINGS),
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => Answer::integer(UNIFORM_BUFFER_ALIGNMENT),
        GL_MAX_ELEMENTS_INDICES | GL_MAX_ELEMENTS_VERTICES => Answer::integer(ADVISED_ELEMENTS),

        GL_MAX_TEXTURE_UNITS | GL_MAX_TEXTURE_COORDS => Answer::integer(TEXTURE_UNITS),
        GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS | GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS => {
            Answer::integer(STAGE_IMAGE_UNITS)
        }
        GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => Answer::integer(IMAGE_UNITS),
        GL_MAX_ARRAY_TEXTURE_LAYERS => Answer::integer(TEXTURE_LAYERS),
        GL_MAX_TEXTURE_BUFFER_SIZE => Answer::integer(BUFFER_TEXELS),
        GL_MAX_TEXTURE_MAX_ANISOTROPY => Answer::real(ANISOTROPY),
        GL_MIN_PROGRAM_TEXEL_OFFSET => Answer::integer(TEXEL_OFFSETS[0]),
        GL_MAX_PROGRAM_TEXEL_OFFSET => Answer::integer(TEXEL_OFFSETS[1]),
        GL_MAX_COLOR_TEXTURE_SAMPLES | GL_MAX_DEPTH_TEXTURE_SAMPLES => Answer::integer(SAMPLES),
        GL_MAX_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE => Answer::integer(TEXTURE_SIDE),
        GL_MAX_3D_TEXTURE_SIZE => Answer::integer(profile.texture_3d_side()),
        GL_MAX_CUBE_MAP_TEXTURE_SIZE => Answer::integer(CUBE_MAP_SIDE),
        GL_MAX_TEXTURE_LOD_BIAS => Answer::real(TEXTURE_LOD_BIAS),

        GL_MAX_VIEWPORT_DIMS => Answer::integer([FRAMEBUFFER_SIDE; 2]),
        GL_MAX_RENDERBUFFER_SIZE => Answer::integer(FRAMEBUFFER_SIDE),
        GL_MAX_COLOR_ATTACHMENTS => Answer::integer(COLOR_ATTACHMENTS),
        GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => Answer::integer(DUAL_SOURCE_DRAW_BUFFERS),
        GL_MAX_SAMPLE_MASK_WORDS => Answer::integer(1),
        GL_MAX_SAMPLES => Answer::integer(SAMPLES),
        GL_SUBPIXEL_BITS => Answer::integer(SUBPIXEL_BITS),
        GL_RGBA_MODE => Answer::integer(true),
        GL_INDEX_MODE | GL_STEREO => Answer::integer(false),
        GL_AUX_BUFFERS | GL_INDEX_BITS => Answer::integer(0),

        // The names without SMOOTH_ have the same values.
        GL_SMOOTH_POINT_SIZE_RANGE => Answer::real([SMALLEST_SMOOTH_POINT, LARGEST_POINT]),
        GL_SMOOTH_POINT_SIZE_GRANULARITY => Answer::real(SMOOTH_POINT_STEP),
        GL_SMOOTH_LINE_WIDTH_RANGE => Answer::real([THINNEST_SMOOTH_LINE, WIDEST_LINE]),
        GL_SMOOTH_LINE_WIDTH_GRANULARITY => Answer::real(SMOOTH_LINE_STEP),
        GL_ALIASED_POINT_SIZE_RANGE => Answer::real([1.0, LARGEST_POINT]),
        GL_ALIASED_POINT_SIZE_GRANULARITY => Answer::real(1.0),
        GL_ALIASED_LINE_WIDTH_RANGE => Answer::real([1.0, WIDEST_LINE]),
        _ => return None,
    })
}
