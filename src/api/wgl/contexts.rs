//! Rendering contexts, and making them current, with `WGL_ARB_create_context`.

use super::drawables::WglDrawable;
use super::{Bool, Error, Outcome, attempt, call, require};
use crate::api::entry::guarded;
use crate::api::handles::{Handle, Handles, attribute_pairs};
use crate::api::selection::refuse_attribute;
use crate::context::current::{self, Tenure};
use crate::context::profile::{Api, Request};
use crate::context::{Drawables, Profile};
use crate::registry::wgl::*;
use crate::window::canvas::Canvas;
use crate::window::config::Config;
use crate::window::gdi::Dc;
use crate::window::{Renderer, grant};
use std::ffi::c_int;
use std::ptr::null_mut;
use std::rc::Rc;
use std::sync::Arc;

struct WglContext {
    renderer: Renderer,
    config: Config,
    /// Whether it may be current without a device context.
    needs_no_drawable: bool,
}

/// What is current on a thread, under the names that the program used.
pub struct Binding {
    handle: Handle,
    pub dc: Dc,
    pub canvas: Option<Arc<Canvas>>,
}

static CONTEXTS: Handles<WglContext> = Handles::new();

pub fn binding() -> Option<Rc<Binding>> {
    current::binding()
}

fn context_named(handle: Handle) -> Outcome<Arc<WglContext>> {
    CONTEXTS.get(handle).ok_or(Error::Handle)
}

/// A context without a request is made the old way.
fn create(dc: Dc, request: Option<Request>, share: Handle) -> Outcome<Handle> {
    let config = WglDrawable::of(dc)?.config;
    let share = (!share.is_null()).then(|| context_named(share).or(Err(Error::Operation))).transpose()?;
    let profile = request.map_or_else(|| Ok(Profile::default()), grant).or(Err(Error::Version))?;
    let share = share.as_ref().map(|other| &other.renderer);
    let renderer = Renderer::new(config.format, profile, Tenure::Exclusive, share).ok_or(Error::Memory)?;
    let needs_no_drawable = request.is_some() && (profile.at_least(3, 0) || profile.is_es());
    Ok(CONTEXTS.insert(WglContext { renderer, config, needs_no_drawable }))
}

fn read_request(attributes: impl Iterator<Item = (c_int, c_int)>) -> Outcome<Request> {
    const FLAGS: c_int = WGL_CONTEXT_DEBUG_BIT_ARB | WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let mut request = Request { api: Api::Core, ..Request::default() };
    for (name, value) in attributes {
        match (name, value) {
            (WGL_CONTEXT_MAJOR_VERSION_ARB, _) => request.version[0] = value,
            (WGL_CONTEXT_MINOR_VERSION_ARB, _) => request.version[1] = value,
            (WGL_CONTEXT_FLAGS_ARB, _) if value & !FLAGS == 0 => {
                request.debug = value & WGL_CONTEXT_DEBUG_BIT_ARB != 0;
                request.forward_compatible = value & WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
            }
            (WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_CORE_PROFILE_BIT_ARB) => request.api = Api::Core,
            (WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => {
                request.api = Api::Compatibility
            }
            (WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_ES2_PROFILE_BIT_EXT) => request.api = Api::Es,
            (WGL_CONTEXT_PROFILE_MASK_ARB, _) => return Err(refuse_attribute(name, value, Error::Profile)),
            (WGL_CONTEXT_LAYER_PLANE_ARB, 0) => {}
            _ => return Err(refuse_attribute(name, value, Error::Parameter)),
        }
    }
    Ok(request)
}

fn bind(dc: Dc, handle: Handle) -> Outcome {
    let context = context_named(handle)?;
    let drawable = (dc != Dc::NULL || !context.needs_no_drawable).then(|| WglDrawable::of(dc)).transpose()?;
    require(drawable.as_ref().is_none_or(|drawable| drawable.config == context.config), Error::PixelFormat)?;
    let canvas = drawable.map(|drawable| drawable.canvas);
    // The first viewport is the window's size now, not what it was when it got its format.
    canvas.as_ref().map(|canvas| canvas.measured_size()).transpose().or(Err(Error::Handle))?;
    let drawables = canvas.clone().map(|canvas| Drawables::both(canvas));
    current::make_current(&context.renderer.cell, |cx| cx.bind_drawables(drawables)).or(Err(Error::Busy))?;
    current::set_binding(Binding { handle, dc, canvas });
    Ok(())
}

fn release() {
    if binding().is_some() {
        current::release();
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCreateContext(dc: Dc) -> Handle {
    call("wglCreateContext", || create(dc, None, null_mut()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCreateLayerContext(dc: Dc, layer: c_int) -> Handle {
    call("wglCreateLayerContext", || require(layer == 0, Error::Parameter).and_then(|()| create(dc, None, null_mut())))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglCreateContextAttribsARB(dc: Dc, share: Handle, attributes: *const c_int) -> Handle {
    // SAFETY: the module's promise.
    let attributes = unsafe { attribute_pairs(attributes, 0) };
    call("wglCreateContextAttribsARB", || create(dc, Some(read_request(attributes)?), share))
}

/// It releases the calling thread's context, but fails for another thread's.
#[unsafe(no_mangle)]
pub extern "system" fn wglDeleteContext(context: Handle) -> Bool {
    attempt("wglDeleteContext", || {
        let cell = &context_named(context)?.renderer.cell;
        if current::is_current(cell) {
            release();
        }
        cell.visit(|_| CONTEXTS.remove(context)).or(Err(Error::Busy))?;
        WglDrawable::forget_the_destroyed();
        Ok(())
    })
}

/// A failure leaves the thread with no context, as the reference page says.
#[unsafe(no_mangle)]
pub extern "system" fn wglMakeCurrent(dc: Dc, context: Handle) -> Bool {
    attempt("wglMakeCurrent", || {
        let outcome = if context.is_null() { Ok(()) } else { bind(dc, context) };
        if context.is_null() || outcome.is_err() {
            release();
        }
        outcome
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglShareLists(owner: Handle, joiner: Handle) -> Bool {
    attempt("wglShareLists", || {
        let has_joined = context_named(joiner)?.renderer.join(&context_named(owner)?.renderer).or(Err(Error::Busy))?;
        require(has_joined, Error::Operation)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCopyContext(source: Handle, destination: Handle, groups: u32) -> Bool {
    attempt("wglCopyContext", || {
        context_named(source)?.renderer.copy_state_to(&context_named(destination)?.renderer, groups).ok_or(Error::Busy)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentContext() -> Handle {
    guarded(None, binding).map_or(null_mut(), |binding| binding.handle)
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentDC() -> Dc {
    guarded(None, binding).map_or(Dc::NULL, |binding| binding.dc)
}
