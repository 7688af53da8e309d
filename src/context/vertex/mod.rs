//! Where vertices come from, and where they go in place of the framebuffer.

mod array_copy;
mod array_draw;
mod array_object;
mod array_state;
mod arrays;
pub(super) mod batch;
mod buffer;
mod buffer_binding;
mod buffer_mapping;
mod capture;
mod command;
mod evaluate;
mod immediate;
mod map;
mod material;
mod raster_position;
mod ready;
mod transform_feedback;

pub use array_draw::Indices;
pub use array_state::VertexArrays;
pub use arrays::{ArrayName, VertexArray, generic_index};
pub use buffer::{Access, Buffer, Usage};
pub use buffer_binding::{BoundRange, BufferBindings, BufferTarget};
pub use capture::{Capture, FeedbackType, NameCommand, Output, RenderMode};
pub use command::VertexCommand;
pub(super) use immediate::corners;
pub use immediate::{Immediate, Quickly};
pub use map::{Map, MapAxis};
pub use material::MaterialParameter;
pub use ready::{PartlyInherited, ReadyBatch};

pub struct VertexContext {
    batch: batch::Batch,
    maps: evaluate::Maps,
    pub arrays: VertexArrays,
    pub array_objects: array_object::ArrayObjects,
    pub buffers: BufferBindings,
    pub capture: Capture,
    /// `glIndex`. RGBA drawing has no use for it, nor for `color_indexes`.
    pub current_index: f32,
    /// The materials' `GL_COLOR_INDEXES`, indexed by `Side`.
    pub color_indexes: [[f32; 3]; 2],
}

impl Default for VertexContext {
    fn default() -> Self {
        Self {
            batch: Default::default(),
            maps: Default::default(),
            arrays: Default::default(),
            array_objects: Default::default(),
            buffers: Default::default(),
            capture: Default::default(),
            current_index: 1.0,
            color_indexes: [[0.0, 1.0, 1.0]; 2],
        }
    }
}

impl VertexContext {
    #[inline]
    pub fn inside_primitive(&self) -> bool {
        self.batch.open.is_some()
    }

    /// False in the selection and feedback modes.
    pub fn is_rendering(&self) -> bool {
        self.capture.render_mode() == RenderMode::Render
    }
}
