//! The client state: vertex arrays and pixel storage (OpenGL 1.5 tables 6.6, 6.7 and 6.21).

use super::Answer;
use crate::context::Context;
use crate::context::vertex::ArrayName::*;
use crate::context::vertex::BufferTarget;
use crate::registry::*;
use crate::state::GlResult;
use crate::state::pixel::PixelStores;

pub fn read(cx: &Context, name: GLenum) -> Option<Answer> {
    let arrays = &cx.vertices.arrays;
    let PixelStores { pack, unpack } = &cx.imaging.stores;
    let bound_to = |target| Answer::integer(cx.buffer_at(target).map_or(0, |buffer| buffer.name));
    Some(match name {
        GL_CLIENT_ATTRIB_STACK_DEPTH => Answer::integer(cx.stacks.client_depth()),
        GL_CLIENT_ACTIVE_TEXTURE => Answer::texture_unit(arrays.active_unit),
        GL_VERTEX_ARRAY_BINDING => Answer::integer(arrays.bound.name),
        GL_PRIMITIVE_RESTART_INDEX | GL_PRIMITIVE_RESTART_INDEX_NV => Answer::integer(arrays.restart_index),
        GL_ARRAY_BUFFER_BINDING => bound_to(BufferTarget::Array),
        GL_ELEMENT_ARRAY_BUFFER_BINDING => bound_to(BufferTarget::Element),
        GL_PIXEL_PACK_BUFFER_BINDING => bound_to(BufferTarget::PixelPack),
        GL_PIXEL_UNPACK_BUFFER_BINDING => bound_to(BufferTarget::PixelUnpack),
        GL_COPY_READ_BUFFER => bound_to(BufferTarget::CopyRead),
        GL_COPY_WRITE_BUFFER => bound_to(BufferTarget::CopyWrite),
        GL_TEXTURE_BUFFER => bound_to(BufferTarget::Texture),
        GL_UNIFORM_BUFFER_BINDING => bound_to(BufferTarget::Uniform),
        GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => bound_to(BufferTarget::TransformFeedback),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => Answer::integer(arrays.locked[0]),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => Answer::integer(arrays.locked[1]),

        GL_VERTEX_ARRAY_SIZE => Answer::integer(arrays.get(Vertex).size()),
        GL_VERTEX_ARRAY_TYPE => Answer::code(arrays.get(Vertex).layout.kind),
        GL_VERTEX_ARRAY_STRIDE => Answer::integer(arrays.get(Vertex).stride),
        GL_VERTEX_ARRAY_COUNT_EXT => Answer::integer(arrays.get(Vertex).count),
        GL_VERTEX_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(Vertex).buffer_name()),
        GL_NORMAL_ARRAY_TYPE => Answer::code(arrays.get(Normal).layout.kind),
        GL_NORMAL_ARRAY_STRIDE => Answer::integer(arrays.get(Normal).stride),
        GL_NORMAL_ARRAY_COUNT_EXT => Answer::integer(arrays.get(Normal).count),
        GL_NORMAL_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(Normal).buffer_name()),
        GL_COLOR_ARRAY_SIZE => Answer::integer(arrays.get(Color).size()),
        GL_COLOR_ARRAY_TYPE => Answer::code(arrays.get(Color).layout.kind),
        GL_COLOR_ARRAY_STRIDE => Answer::integer(arrays.get(Color).stride),
        GL_COLOR_ARRAY_COUNT_EXT => Answer::integer(arrays.get(Color).count),
        GL_COLOR_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(Color).buffer_name()),
        GL_SECONDARY_COLOR_ARRAY_SIZE => Answer::integer(arrays.get(SecondaryColor).size()),
        GL_SECONDARY_COLOR_ARRAY_TYPE => Answer::code(arrays.get(SecondaryColor).layout.kind),
        GL_SECONDARY_COLOR_ARRAY_STRIDE => Answer::integer(arrays.get(SecondaryColor).stride),
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(SecondaryColor).buffer_name()),
        GL_FOG_COORD_ARRAY_TYPE => Answer::code(arrays.get(FogCoord).layout.kind),
        GL_FOG_COORD_ARRAY_STRIDE => Answer::integer(arrays.get(FogCoord).stride),
        GL_FOG_COORD_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(FogCoord).buffer_name()),
        GL_INDEX_ARRAY_TYPE => Answer::code(arrays.get(Index).layout.kind),
        GL_INDEX_ARRAY_STRIDE => Answer::integer(arrays.get(Index).stride),
        GL_INDEX_ARRAY_COUNT_EXT => Answer::integer(arrays.get(Index).count),
        GL_INDEX_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(Index).buffer_name()),
        GL_TEXTURE_COORD_ARRAY_SIZE => Answer::integer(arrays.get(TexCoord).size()),
        GL_TEXTURE_COORD_ARRAY_TYPE => Answer::code(arrays.get(TexCoord).layout.kind),
        GL_TEXTURE_COORD_ARRAY_STRIDE => Answer::integer(arrays.get(TexCoord).stride),
        GL_TEXTURE_COORD_ARRAY_COUNT_EXT => Answer::integer(arrays.get(TexCoord).count),
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(TexCoord).buffer_name()),
        GL_EDGE_FLAG_ARRAY_STRIDE => Answer::integer(arrays.get(EdgeFlag).stride),
        GL_EDGE_FLAG_ARRAY_COUNT_EXT => Answer::integer(arrays.get(EdgeFlag).count),
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING => Answer::integer(arrays.get(EdgeFlag).buffer_name()),

        GL_PACK_SWAP_BYTES => Answer::integer(pack.swap_bytes),
        GL_PACK_LSB_FIRST => Answer::integer(pack.lsb_first),
        GL_PACK_ROW_LENGTH => Answer::integer(pack.row_length),
        GL_PACK_IMAGE_HEIGHT => Answer::integer(pack.image_height),
        GL_PACK_SKIP_PIXELS => Answer::integer(pack.skip_pixels),
        GL_PACK_SKIP_ROWS => Answer::integer(pack.skip_rows),
        GL_PACK_SKIP_IMAGES => Answer::integer(pack.skip_images),
        GL_PACK_ALIGNMENT => Answer::integer(pack.alignment),
        GL_UNPACK_SWAP_BYTES => Answer::integer(unpack.swap_bytes),
        GL_UNPACK_LSB_FIRST => Answer::integer(unpack.lsb_first),
        GL_UNPACK_ROW_LENGTH => Answer::integer(unpack.row_length),
        GL_UNPACK_IMAGE_HEIGHT => Answer::integer(unpack.image_height),
        GL_UNPACK_SKIP_PIXELS => Answer::integer(unpack.skip_pixels),
        GL_UNPACK_SKIP_ROWS => Answer::integer(unpack.skip_rows),
        GL_UNPACK_SKIP_IMAGES => Answer::integer(unpack.skip_images),
        GL_UNPACK_ALIGNMENT => Answer::integer(unpack.alignment),
        _ => return None,
    })
}

impl Context {
    /// The indexed bindings of buffer objects (OpenGL 3.3 §6.1.8). `None` for any other name.
    pub(super) fn indexed_buffer_state(&mut self, name: GLenum, index: GLuint) -> Option<GlResult<Answer>> {
        let target = match name {
            GL_UNIFORM_BUFFER_BINDING | GL_UNIFORM_BUFFER_START | GL_UNIFORM_BUFFER_SIZE => BufferTarget::Uniform,
            GL_TRANSFORM_FEEDBACK_BUFFER_BINDING
            | GL_TRANSFORM_FEEDBACK_BUFFER_START
            | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => BufferTarget::TransformFeedback,
            _ => return None,
        };
        Some(self.indexed_binding(target, index as usize).map(|bound| {
            Answer::integer(bound.as_ref().map_or(0, |range| match name {
                GL_UNIFORM_BUFFER_START | GL_TRANSFORM_FEEDBACK_BUFFER_START => range.offset,
                GL_UNIFORM_BUFFER_SIZE | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => range.size.unwrap_or(0),
                _ => range.buffer.name as usize,
            }))
        }))
    }
}
