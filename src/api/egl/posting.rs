//! Posting a surface's pixels (§3.10).

use super::contexts::binding;
use super::displays::Session;
use super::surfaces::{EglSurface, Kind};
use super::{Boolean, Outcome, attempt, require};
use crate::api::handles::Handle;
use crate::context::{Context, Drawable, current};
use crate::host::cancellation;
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use std::ffi::c_ulong;
use std::sync::Arc;

impl EglSurface {
    /// §3.10.4: only the surface that this thread draws on may be posted.
    fn current(session: &Session, handle: Handle) -> Outcome<Arc<Self>> {
        let surface = session.surface(handle)?;
        require(binding().is_some_and(|binding| binding.surface_handles[0] == handle), EGL_BAD_SURFACE)
            .map(|()| surface)
    }
}

#[unsafe(export_name = symbol!(eglSwapBuffers))]
pub extern "C" fn eglSwapBuffers(display: Handle, surface: Handle) -> Boolean {
    let swapped =
        attempt(|| EglSurface::current(&*Session::of(display)?, surface)?.canvas.swap().or(Err(EGL_BAD_NATIVE_WINDOW)));
    cancellation::point();
    swapped
}

#[unsafe(export_name = symbol!(eglCopyBuffers))]
pub extern "C" fn eglCopyBuffers(display: Handle, surface: Handle, pixmap: c_ulong) -> Boolean {
    attempt(|| {
        let session = Session::of(display)?;
        let (surface, pixmap) = (EglSurface::current(&session, surface)?, session.native(Kind::Pixmap, pixmap)?);
        require(pixmap.layout().is_some() && pixmap.size == surface.canvas.size(), EGL_BAD_MATCH)?;
        current::with(Context::finish_and_show);
        surface.canvas.copy_to(&pixmap).or(Err(EGL_BAD_ALLOC))
    })
}

#[unsafe(export_name = symbol!(eglSwapInterval))]
pub extern "C" fn eglSwapInterval(display: Handle, interval: i32) -> Boolean {
    attempt(|| {
        let binding = Session::of(display).and(binding().ok_or(EGL_BAD_CONTEXT))?;
        binding.draw().ok_or(EGL_BAD_SURFACE)?.canvas.pacer.set_interval(interval.max(0) as u32);
        Ok(())
    })
}
