//! The attribute stacks (OpenGL 1.5 §6.1.14).

use crate::context::Context;
use crate::context::imaging::framebuffer::DrawBuffers;
use crate::context::imaging::texture::SavedTextures;
use crate::context::query::stored;
use crate::context::vertex::{Buffer, BufferTarget, VertexArrays};
use crate::registry::*;
use crate::state::limits::ATTRIBUTE_STACK_DEPTH;
use crate::state::pixel::PixelStores;
use crate::state::{GlError, GlResult, State};
use std::sync::Arc;

/// The groups that hold materials, or the switch that makes them follow the colour.
const MATERIAL_GROUPS: GLbitfield = GL_LIGHTING_BIT | GL_ENABLE_BIT;

const PIXEL_BUFFERS: [BufferTarget; 2] = [BufferTarget::PixelPack, BufferTarget::PixelUnpack];

#[derive(Default)]
pub struct AttributeStacks {
    server: Vec<ServerFrame>,
    /// For each frame, the rows of the state table that its groups name. Popped ones stay for the next push, so that a
    /// push copies only those rows and allocates nothing.
    rows: Vec<State>,
    client: Vec<ClientFrame>,
}

/// What lies outside `State`.
struct ServerFrame {
    groups: GLbitfield,
    current_index: Option<f32>,
    color_indexes: Option<[[f32; 3]; 2]>,
    list_base: Option<GLuint>,
    draw_buffers: Option<DrawBuffers>,
    read_buffer: Option<GLenum>,
    textures: Option<SavedTextures>,
}

struct ClientFrame {
    /// With the buffers of `PIXEL_BUFFERS`.
    stores: Option<(PixelStores, [Option<Arc<Buffer>>; 2])>,
    arrays: Option<VertexArrays>,
}

impl AttributeStacks {
    pub fn server_depth(&self) -> usize {
        self.server.len()
    }

    pub fn client_depth(&self) -> usize {
        self.client.len()
    }
}

fn make_room<T>(stack: &mut Vec<T>) -> GlResult {
    if stack.len() == ATTRIBUTE_STACK_DEPTH {
        return Err(GlError::StackOverflow);
    }
    Ok(stack.try_reserve(1)?)
}

impl Context {
    pub(super) fn push_attributes(&mut self, groups: GLbitfield) -> GlResult {
        make_room(&mut self.stacks.server)?;
        let depth = self.stacks.server_depth();
        if self.stacks.rows.len() == depth {
            make_room(&mut self.stacks.rows)?;
            self.stacks.rows.push(State::default());
        }
        let has = |group| groups & group != 0;
        if has(GL_LIGHTING_BIT) {
            self.settle_color_material();
        }
        stored::copy(groups, &self.state, &mut self.stacks.rows[depth]);
        self.stacks.server.push(ServerFrame {
            groups,
            current_index: has(GL_CURRENT_BIT).then_some(self.vertices.current_index),
            color_indexes: has(GL_LIGHTING_BIT).then_some(self.vertices.color_indexes),
            list_base: has(GL_LIST_BIT).then_some(self.lists.base),
            draw_buffers: has(GL_COLOR_BUFFER_BIT).then(|| self.draw_buffers()),
            read_buffer: has(GL_PIXEL_MODE_BIT).then(|| self.read_buffer()),
            textures: has(GL_TEXTURE_BIT).then(|| self.save_textures()),
        });
        Ok(())
    }

    pub(super) fn pop_attributes(&mut self) -> GlResult {
        let frame = self.stacks.server.pop().ok_or(GlError::StackUnderflow)?;
        let depth = self.stacks.server_depth();
        if frame.groups & MATERIAL_GROUPS != 0 {
            self.settle_color_material();
        }
        self.restore_rows(frame.groups, depth);
        self.vertices.current_index = frame.current_index.unwrap_or(self.vertices.current_index);
        self.vertices.color_indexes = frame.color_indexes.unwrap_or(self.vertices.color_indexes);
        self.lists.base = frame.list_base.unwrap_or(self.lists.base);
        // A framebuffer that was bound since the push may lack the saved buffer. It then keeps its own.
        if let Some(buffers) = frame.draw_buffers {
            self.restore_draw_buffers(buffers).ok();
        }
        if let Some(buffer) = frame.read_buffer {
            self.set_read_buffer(buffer).ok();
        }
        if let Some(textures) = &frame.textures {
            self.restore_textures(textures);
        }
        Ok(())
    }

    fn restore_rows(&mut self, groups: GLbitfield, depth: usize) {
        if !stored::announce(groups, &self.stacks.rows[depth], &self.state, None) {
            return;
        }
        self.flush_vertices();
        // Most pops undo only a colour or a material. Those travel with each draw, so the pipeline stays up to date.
        let saved = &mut self.stacks.rows[depth];
        let saved_current = std::mem::replace(&mut saved.current, self.state.current);
        let more_differs = stored::announce(groups, saved, &self.state, Some(&mut self.pipeline));
        saved.current = saved_current;
        if more_differs {
            self.outdate_bindings();
        }
        stored::copy(groups, &self.stacks.rows[depth], &mut self.state);
    }

    pub fn push_client_attributes(&mut self, groups: GLbitfield) -> GlResult {
        make_room(&mut self.stacks.client)?;
        let pixel_buffers = PIXEL_BUFFERS.map(|target| self.buffer_at(target).cloned());
        self.stacks.client.push(ClientFrame {
            stores: (groups & GL_CLIENT_PIXEL_STORE_BIT != 0).then_some((self.imaging.stores, pixel_buffers)),
            arrays: (groups & GL_CLIENT_VERTEX_ARRAY_BIT != 0).then(|| self.vertices.arrays.clone()),
        });
        Ok(())
    }

    pub fn pop_client_attributes(&mut self) -> GlResult {
        let frame = self.stacks.client.pop().ok_or(GlError::StackUnderflow)?;
        if let Some((stores, buffers)) = frame.stores {
            self.imaging.stores = stores;
            for (target, buffer) in PIXEL_BUFFERS.into_iter().zip(buffers) {
                self.set_buffer_at(target, buffer.filter(|buffer| !buffer.is_deleted()));
            }
        }
        if let Some(arrays) = frame.arrays {
            self.restore_arrays(arrays);
        }
        Ok(())
    }
}
