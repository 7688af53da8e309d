//! The drawable's framebuffer and framebuffer objects (OpenGL 3.3 §4.2.1, §4.4).

mod attachment;
mod binding;
mod buffers;
mod object;
mod query;
mod renderbuffer;
mod selection;

pub use attachment::{AttachmentPoint, TextureSlice};
pub(super) use binding::FramebufferBindings;
pub use binding::FramebufferTarget;
pub use object::FramebufferObject;
pub use query::FramebufferBits;
pub use renderbuffer::Renderbuffer;
pub use selection::DrawBuffers;

/// `GL_MAX_COLOR_ATTACHMENTS`.
pub const COLOR_ATTACHMENTS: usize = 8;
