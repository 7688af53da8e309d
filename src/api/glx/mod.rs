//! GLX 1.4, wholly on the client side. Sections cited are those of its specification.
//!
//! # Safety
//! A `Display` is null or open. Every other pointer is null or valid for what the specification says the call reads or
//! writes. Contexts, configs and drawables may be any value.
#![allow(clippy::missing_safety_doc)]

mod aliases;
mod catalogue;
mod configs;
mod contexts;
mod drawables;
mod font;
mod refused;
mod strings;
mod swap;

use super::entry::uncancelled;
use crate::host::{cancellation, log_error};
use crate::window::x11::{Display, NativeDisplay};
use std::ffi::{c_int, c_ulong};
use std::sync::Arc;

type Xid = c_ulong;
type Bool = c_int;

/// The errors of the core protocol, and those of GLX, which count from the extension's first.
#[derive(Clone, Copy, Debug, thiserror::Error)]
enum Error {
    #[error("BadValue")]
    Value,
    #[error("BadWindow")]
    Window,
    #[error("BadPixmap")]
    Pixmap,
    #[error("BadFont")]
    Font,
    #[error("BadMatch")]
    Match,
    #[error("BadAccess")]
    Access,
    #[error("BadAlloc")]
    Alloc,
    #[error("GLXBadContext")]
    GlxContext,
    #[error("GLXBadContextState")]
    GlxContextState,
    #[error("GLXBadDrawable")]
    GlxDrawable,
    #[error("GLXBadPixmap")]
    GlxPixmap,
    #[error("GLXBadFBConfig")]
    GlxFbConfig,
    #[error("GLXBadPbuffer")]
    GlxPbuffer,
    #[error("GLXBadWindow")]
    GlxWindow,
    #[error("GLXBadProfileARB")]
    GlxProfile,
}

impl Error {
    fn code(self, first_glx_error: u8) -> u8 {
        match self {
            Self::Value => 2,
            Self::Window => 3,
            Self::Pixmap => 4,
            Self::Font => 7,
            Self::Match => 8,
            Self::Access => 10,
            Self::Alloc => 11,
            Self::GlxContext => first_glx_error,
            Self::GlxContextState => first_glx_error + 1,
            Self::GlxDrawable => first_glx_error + 2,
            Self::GlxPixmap => first_glx_error + 3,
            Self::GlxFbConfig => first_glx_error + 9,
            Self::GlxPbuffer => first_glx_error + 10,
            Self::GlxWindow => first_glx_error + 12,
            Self::GlxProfile => first_glx_error + 13,
        }
    }
}

/// The minor opcodes of the protocol requests that errors are reported against.
#[derive(Clone, Copy, Debug)]
enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    DestroyGlxPixmap = 15,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

/// Runs the body of a call that raises no X error.
unsafe fn with_display<T>(native: NativeDisplay, body: impl FnOnce(&Arc<Display>) -> Option<T>) -> Option<T> {
    // SAFETY: the module's promise.
    uncancelled(None, || body(&unsafe { Display::of(native) }?))
}

/// Runs the body of a call on `resource`. The program's error handler runs last, since it may not return.
unsafe fn request<T>(
    native: NativeDisplay,
    request: Request,
    resource: Xid,
    body: impl FnOnce(&Arc<Display>) -> Result<T, Error>,
) -> Option<T> {
    let run = |display: &Arc<Display>| {
        let outcome = body(display).inspect_err(|error| log_error(format_args!("glX{request:?}: {error}")));
        display.tidy();
        Some((outcome, display.clone()))
    };
    // SAFETY: the module's promise.
    let (outcome, display) = unsafe { with_display(native, run) }?;
    let raise = |error: Error| display.raise(error.code(display.glx.first_error), request as u8, resource);
    cancellation::postponed(|| outcome.map_err(raise).ok())
}
