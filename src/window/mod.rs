//! Configs, drawables, and showing a framebuffer on X11.

mod buffers;
pub mod client_image;
pub mod fork;
pub mod layout;

pub use crate::context::DrawableFormat;

use crate::context::current::ContextCell;
use crate::context::{Context, ShareGroup};
use std::sync::Arc;

/// Whether a context of ours will do for a program that asks for this version of OpenGL.
pub fn offers_version([major, minor]: [i32; 2]) -> bool {
    major == 1 && (0..=5).contains(&minor)
}

/// A context as a window system holds it.
pub struct Renderer {
    pub cell: Arc<ContextCell>,
    /// Kept outside the context, which may be current on another thread when a new one joins its group.
    shared: Arc<ShareGroup>,
}

impl Renderer {
    pub fn new(format: DrawableFormat, share_with: Option<&Self>) -> Self {
        let shared = share_with.map(|other| other.shared.clone()).unwrap_or_default();
        Self { cell: ContextCell::new(Context::new(format, shared.clone())), shared }
    }
}
