//! Configs, drawables, and showing a framebuffer on X11.

mod buffers;
pub mod canvas;
pub mod client_image;
pub mod config;
mod frames;
pub mod layout;
mod mapping;
mod pacing;
pub mod x11;

pub use crate::context::DrawableFormat;

use crate::context::current::{self, ContextCell, Tenure};
use crate::context::fixed::StateCommand;
use crate::context::{Context, Profile, ShareGroup, require_headroom};
use crate::host::reserve;
use std::sync::Arc;

/// Whether there is such a version of OpenGL at all.
pub fn is_opengl_version([major, minor]: [i32; 2]) -> bool {
    matches!((major, minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4, 0..=6))
}

/// Whether a context of ours will do for a program that asks for this version of OpenGL.
pub fn offers_version(version: [i32; 2]) -> bool {
    is_opengl_version(version) && version[0] == 1
}

/// A context as a window system holds it.
pub struct Renderer {
    pub cell: Arc<ContextCell>,
    /// Kept outside the context, which may be current on another thread when a new one joins its group.
    shared: Arc<ShareGroup>,
}

impl Renderer {
    /// `None` where memory is too short to draw with.
    pub fn new(format: DrawableFormat, tenure: Tenure, share_with: Option<&Self>) -> Option<Self> {
        if !reserve::secure() || require_headroom(size_of::<Context>()).is_err() {
            return None;
        }
        let shared = share_with.map(|other| other.shared.clone()).unwrap_or_default();
        Some(Self { cell: ContextCell::new(Context::new(format, Profile::default(), shared.clone()), tenure), shared })
    }

    /// Copies these attribute groups, by a push in one context and a pop in the other. `None` where the destination
    /// is current, or the source is current on another thread.
    pub fn copy_state_to(&self, destination: &Self, groups: u32) -> Option<()> {
        let with_stacks = |cx: &mut Context, stacks, command: StateCommand| {
            let own = std::mem::replace(&mut cx.stacks, stacks);
            // It fails only between glBegin and glEnd, and then nothing is copied.
            cx.execute(&command.into()).ok();
            cx.finish_and_show();
            std::mem::replace(&mut cx.stacks, own)
        };
        if current::is_current(&destination.cell) {
            return None;
        }
        let pushed =
            self.cell.visit(|cx| with_stacks(cx, Default::default(), StateCommand::PushAttributes(groups))).ok()?;
        destination.cell.visit(|cx| drop(with_stacks(cx, pushed, StateCommand::PopAttributes))).ok()
    }
}
