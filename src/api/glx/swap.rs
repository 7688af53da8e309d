//! Swapping, swap intervals, and ordering GL against X (§3.3.9 and §3.3.10).

use super::contexts::binding;
use super::drawables::GlxDrawable;
use super::{Error, Request, Xid, request};
use crate::api::entry::uncancelled;
use crate::context::{Context, current};
use crate::host::cancellation;
use crate::host::stack_alignment::symbol;
use crate::registry::glx::*;
use crate::window::canvas::Canvas;
use crate::window::x11::{Display, NativeDisplay};
use std::ffi::{c_int, c_uint};
use std::sync::Arc;

/// This thread's own drawable comes first: it lives on even once destroyed.
fn drawable_named(display: &Arc<Display>, id: Xid) -> Result<Arc<GlxDrawable>, Error> {
    let own = binding().filter(|binding| binding.ids[0] == id && Arc::ptr_eq(&binding.display, display));
    own.and_then(|binding| binding.draw.clone()).map_or_else(|| GlxDrawable::named(display, id), Ok)
}

fn current_canvas() -> Option<Arc<Canvas>> {
    Some(binding()?.draw.as_ref()?.canvas.clone())
}

/// An interval below `least` is refused.
fn set_current_interval(interval: c_int, least: c_int) -> c_int {
    uncancelled(GLX_BAD_CONTEXT, || {
        if interval < least {
            return GLX_BAD_VALUE;
        }
        current_canvas().map(|canvas| canvas.pacer.set_interval(interval as u32)).map_or(GLX_BAD_CONTEXT, |()| 0)
    })
}

#[unsafe(export_name = symbol!(glXSwapBuffers))]
pub unsafe extern "C" fn glXSwapBuffers(display: NativeDisplay, drawable: Xid) {
    let swap = |display: &Arc<Display>| drawable_named(display, drawable)?.canvas.swap().or(Err(Error::GlxDrawable));
    // SAFETY: the module's promise.
    unsafe { request(display, Request::SwapBuffers, drawable, swap) };
    cancellation::point();
}

#[unsafe(export_name = symbol!(glXSwapIntervalEXT))]
pub unsafe extern "C" fn glXSwapIntervalEXT(display: NativeDisplay, drawable: Xid, interval: c_int) {
    let set = |display: &Arc<Display>| {
        let (interval, found) = (interval.try_into().or(Err(Error::Value))?, drawable_named(display, drawable));
        found.map(|found| found.canvas.pacer.set_interval(interval)).or(Err(Error::Window))
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::VendorPrivate, drawable, set) };
}

#[unsafe(export_name = symbol!(glXSwapIntervalSGI))]
pub extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    set_current_interval(interval, 1)
}

#[unsafe(export_name = symbol!(glXSwapIntervalMESA))]
pub extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    set_current_interval(interval as c_int, 0)
}

#[unsafe(export_name = symbol!(glXGetSwapIntervalMESA))]
pub extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    uncancelled(0, || current_canvas().map_or(0, |canvas| canvas.pacer.interval() as c_int))
}

#[unsafe(export_name = symbol!(glXWaitGL))]
pub extern "C" fn glXWaitGL() {
    uncancelled(None, || binding().and_then(|_| current::with(Context::finish_and_show)));
    cancellation::point();
}

#[unsafe(export_name = symbol!(glXWaitX))]
pub extern "C" fn glXWaitX() {
    uncancelled(None, || current_canvas().map(|canvas| canvas.catch_up_with_x()));
    cancellation::point();
}
