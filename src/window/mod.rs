//! Configs, drawables, and showing a framebuffer on X11 or through GDI.

mod buffers;
pub mod canvas;
pub mod client_image;
pub mod config;
mod frames;
pub mod layout;
mod pacing;

// Each has a `Target` and a `Picture`, with the methods that `canvas` calls.
#[cfg(windows)]
pub mod gdi;
#[cfg(unix)]
pub mod x11;
#[cfg(windows)]
use gdi as system;
#[cfg(unix)]
use x11 as system;

pub use crate::context::DrawableFormat;

use crate::context::current::{self, ContextCell, CurrentElsewhere, Tenure};
use crate::context::fixed::StateCommand;
use crate::context::profile::{Api, Refusal, Request};
use crate::context::{Context, Profile, ShareGroup, require_headroom};
use crate::host::fork::Lock;
use crate::host::settings::settings;
use crate::host::{log_error, reserve, warn};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// `Profile::grant`, which says why it refuses. Programs step down through the versions, so it does so only once unless
/// errors are logged.
pub fn grant(request: Request) -> Result<Profile, Refusal> {
    static HAS_SAID: AtomicBool = AtomicBool::new(false);
    Profile::grant(request).inspect_err(|&refusal| {
        let Request { api, version: [major, minor], forward_compatible, .. } = request;
        let name = if api == Api::Es { "OpenGL ES" } else { "OpenGL" };
        let flag = if forward_compatible { ", forward-compatible" } else { "" };
        let [top_major, top_minor] = Profile::default().version();
        let es = if offers_es() { " and OpenGL ES 2.0" } else { "" };
        if settings().log_errors || refusal == Refusal::NotOffered && !HAS_SAID.swap(true, Ordering::Relaxed) {
            warn(format_args!(
                "no context: asked for {name} {major}.{minor}{flag}; we have OpenGL up to {top_major}.{top_minor}{es}"
            ));
        }
    })
}

/// `POINTGL_GL_VERSION` may withhold it.
pub fn offers_es() -> bool {
    Profile::grant(Request { api: Api::Es, version: [2, 0], ..Request::default() }).is_ok()
}

/// Likewise.
pub fn offers_srgb() -> bool {
    Profile::default().at_least(3, 0)
}

/// A context as a window system holds it.
pub struct Renderer {
    pub cell: Arc<ContextCell>,
    pub profile: Profile,
    /// Kept outside the context, which may be current on another thread when a new one joins its group.
    shared: Lock<Arc<ShareGroup>>,
}

impl Renderer {
    /// `None` where memory is too short to draw with.
    pub fn new(format: DrawableFormat, profile: Profile, tenure: Tenure, share_with: Option<&Self>) -> Option<Self> {
        if !reserve::secure() || require_headroom(size_of::<Context>()).is_err() {
            log_error(format_args!("no context: too little memory is left"));
            return None;
        }
        let shared = share_with.map(Self::share_group).unwrap_or_default();
        let cell = ContextCell::new(Context::new(format, profile, shared.clone()), tenure);
        Some(Self { cell, profile, shared: Lock::new(shared) })
    }

    fn share_group(&self) -> Arc<ShareGroup> {
        self.shared.with(|shared| shared.clone())
    }

    /// Moves this context to another's share group. False where it has objects of its own, which would be lost.
    pub fn join(&self, other: &Self) -> Result<bool, CurrentElsewhere> {
        let group = other.share_group();
        self.cell.visit(|cx| {
            let may_join = Arc::ptr_eq(&cx.shared, &group) || cx.shared.is_empty();
            if may_join {
                cx.shared = group.clone();
                self.shared.with(|shared| *shared = group);
            }
            may_join
        })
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
