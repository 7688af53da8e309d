//! The drawable's framebuffer and framebuffer objects (OpenGL 1.5 §4.2.1, `GL_ARB_framebuffer_object`).

mod attachment;
mod binding;
mod buffers;
mod object;
mod query;
mod renderbuffer;

pub use attachment::{AttachmentPoint, TextureSlice};
pub(super) use binding::FramebufferBindings;
pub use binding::FramebufferTarget;
pub use object::FramebufferObject;
pub use query::FramebufferBits;
pub use renderbuffer::Renderbuffer;

/// `GL_MAX_COLOR_ATTACHMENTS`.
pub const COLOR_ATTACHMENTS: usize = 8;
