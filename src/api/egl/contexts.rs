//! Contexts, and making them current (§3.7 and §3.12).

use super::displays::{Session, require_display};
use super::surfaces::EglSurface;
use super::{Attributes, Boolean, Outcome, answer, attempt, call, read_integers, require};
use crate::api::handles::Handle;
use crate::api::selection::refuse_attribute;
use crate::context::current::{self, Tenure};
use crate::context::profile::{Api, Request};
use crate::context::{Drawables, Profile};
use crate::host::fork::Lock;
use crate::host::log_error;
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use crate::window::{Renderer, grant};
use std::cell::Cell;
use std::ptr::null_mut;
use std::rc::Rc;
use std::sync::Arc;

pub struct EglContext {
    renderer: Renderer,
    /// 0 for a context that was made without a config.
    config_id: i32,
    /// That of the surface it draws on, on whichever thread.
    render_buffer: Lock<i32>,
}

/// What is current on a thread.
pub struct Binding {
    handle: Handle,
    context: Arc<EglContext>,
    pub surface_handles: [Handle; 2],
    /// To draw on and to read from, or none.
    surfaces: Vec<SurfaceUse>,
    pub session: Arc<Session>,
}

/// Keeps other threads from making a surface current.
struct SurfaceUse(Arc<EglSurface>);

thread_local! {
    static API: Cell<i32> = const { Cell::new(EGL_OPENGL_ES_API) };
}

pub fn binding() -> Option<Rc<Binding>> {
    current::binding()
}

impl Binding {
    pub fn draw(&self) -> Option<&EglSurface> {
        self.surfaces.first().map(|used| &*used.0)
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        if !current::is_current(&self.context.renderer.cell) {
            self.context.render_buffer.with(|buffer| *buffer = EGL_NONE);
        }
    }
}

impl SurfaceUse {
    fn begin(surface: Arc<EglSurface>) -> Outcome<Self> {
        // SAFETY: it has no precondition.
        let this_thread = unsafe { libc::pthread_self() };
        surface.user.with(|user| {
            let (thread, uses) = user.get_or_insert((this_thread, 0));
            require(*thread == this_thread, EGL_BAD_ACCESS).map(|()| *uses += 1)
        })?;
        Ok(Self(surface))
    }
}

impl Drop for SurfaceUse {
    fn drop(&mut self) {
        self.0.user.with(|user| *user = user.filter(|&(_, uses)| uses > 1).map(|(thread, uses)| (thread, uses - 1)));
    }
}

/// §3.7.1.
fn profile_for(attributes: impl Attributes) -> Outcome<Profile> {
    const FORWARD: i32 = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    const ROBUST: i32 = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let is_es = API.get() == EGL_OPENGL_ES_API;
    let known_flags = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR | ROBUST | if is_es { 0 } else { FORWARD };
    let (mut version, mut flags, mut mask) = ([1, 0], 0, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
    for (name, value) in attributes {
        match (name, value as i32) {
            (EGL_CONTEXT_MAJOR_VERSION, major) => version[0] = major,
            (EGL_CONTEXT_MINOR_VERSION, minor) => version[1] = minor,
            (EGL_CONTEXT_OPENGL_PROFILE_MASK, given) if !is_es => mask = given,
            (EGL_CONTEXT_FLAGS_KHR, given) if given & !known_flags == 0 => flags |= given,
            (EGL_CONTEXT_OPENGL_DEBUG, wanted @ (0 | 1)) => flags |= wanted * EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, wanted @ (0 | 1)) if !is_es => flags |= wanted * FORWARD,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, wanted @ (0 | 1)) => flags |= wanted * ROBUST,
            (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION) => {}
            (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET) => flags |= ROBUST,
            (_, value) => return Err(refuse_attribute(name, value, EGL_BAD_ATTRIBUTE)),
        }
    }
    if flags & ROBUST != 0 {
        log_error(format_args!("no context: asked for robustness; we have none"));
        return Err(EGL_BAD_MATCH);
    }
    let api = match mask {
        _ if is_es => Api::Es,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT => Api::Core,
        // Profiles begin with OpenGL 3.2, and mean nothing before it.
        _ if mask == EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT || version < [3, 2] => Api::Compatibility,
        _ => return Err(refuse_attribute(EGL_CONTEXT_OPENGL_PROFILE_MASK, mask, EGL_BAD_MATCH)),
    };
    let (forward_compatible, debug) = (flags & FORWARD != 0, flags & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR != 0);
    grant(Request { api, version, forward_compatible, debug }).or(Err(EGL_BAD_MATCH))
}

fn bind(session: Arc<Session>, surface_handles: [Handle; 2], handle: Handle) -> Outcome {
    let context = session.contexts.get(handle).ok_or(EGL_BAD_CONTEXT)?;
    let named = surface_handles.into_iter().filter(|surface| !surface.is_null());
    let surfaces = named.map(|surface| SurfaceUse::begin(session.surface(surface)?)).collect::<Outcome<Vec<_>>>()?;
    let drawables = match &surfaces[..] {
        [] => None,
        [draw, read] => Some(Drawables { draw: draw.0.canvas.clone(), read: read.0.canvas.clone() }),
        _ => return Err(EGL_BAD_MATCH),
    };
    let mut canvases: Vec<_> = surfaces.iter().map(|used| &used.0.canvas).collect();
    canvases.dedup_by(|one, other| Arc::ptr_eq(one, other));
    require(canvases.iter().all(|canvas| canvas.measured_size().is_ok()), EGL_BAD_NATIVE_WINDOW)?;
    current::make_current(&context.renderer.cell, |cx| cx.bind_drawables(drawables)).or(Err(EGL_BAD_ACCESS))?;
    canvases.iter().for_each(|canvas| canvas.reload_if_pixmap());
    context.render_buffer.with(|buffer| *buffer = surfaces.first().map_or(EGL_NONE, |draw| draw.0.render_buffer));
    current::set_binding(Binding { handle, context, surface_handles, surfaces, session });
    Ok(())
}

fn release() {
    if let Some(session) = binding().map(|binding| binding.session.clone()) {
        current::release();
        session.tidy();
    }
}

#[unsafe(export_name = symbol!(eglBindAPI))]
pub extern "C" fn eglBindAPI(api: i32) -> Boolean {
    attempt(|| require([EGL_OPENGL_API, EGL_OPENGL_ES_API].contains(&api), EGL_BAD_PARAMETER).map(|()| API.set(api)))
}

#[unsafe(export_name = symbol!(eglQueryAPI))]
pub extern "C" fn eglQueryAPI() -> i32 {
    call(EGL_NONE, || Ok(API.get()))
}

#[unsafe(export_name = symbol!(eglCreateContext))]
pub unsafe extern "C" fn eglCreateContext(display: Handle, config: Handle, share: Handle, list: *const i32) -> Handle {
    call(null_mut(), || {
        let session = Session::of(display)?;
        let config = (!config.is_null()).then(|| session.config(config)).transpose()?;
        // Drawing follows the surface's format, so any will do for a context without one.
        let format = config.or(session.configs.first().copied()).ok_or(EGL_BAD_CONFIG)?.format;
        let share = (!share.is_null()).then(|| session.contexts.get(share).ok_or(EGL_BAD_CONTEXT)).transpose()?;
        // SAFETY: the module's promise.
        let profile = profile_for(unsafe { read_integers(list) })?;
        let renderer = Renderer::new(format, profile, Tenure::Exclusive, share.as_ref().map(|other| &other.renderer))
            .ok_or(EGL_BAD_ALLOC)?;
        let config_id = config.map_or(0, |config| config.id);
        Ok(session.contexts.insert(EglContext { renderer, config_id, render_buffer: Lock::new(EGL_NONE) }))
    })
}

/// A context that is current lives until released.
#[unsafe(export_name = symbol!(eglDestroyContext))]
pub extern "C" fn eglDestroyContext(display: Handle, context: Handle) -> Boolean {
    attempt(|| require(Session::of(display)?.contexts.remove(context).is_some(), EGL_BAD_CONTEXT))
}

#[unsafe(export_name = symbol!(eglMakeCurrent))]
pub extern "C" fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> Boolean {
    attempt(|| match [draw, read, context].map(Handle::is_null) {
        [true, true, true] => require_display(display).map(|()| release()),
        [_, _, true] => Session::of(display).and(Err(EGL_BAD_MATCH)),
        _ => bind(Session::of(display)?, [draw, read], context),
    })
}

#[unsafe(export_name = symbol!(eglReleaseThread))]
pub extern "C" fn eglReleaseThread() -> Boolean {
    attempt(|| {
        release();
        API.set(EGL_OPENGL_ES_API);
        Ok(())
    })
}

#[unsafe(export_name = symbol!(eglGetCurrentContext))]
pub extern "C" fn eglGetCurrentContext() -> Handle {
    call(null_mut(), || Ok(binding().map_or(null_mut(), |binding| binding.handle)))
}

#[unsafe(export_name = symbol!(eglGetCurrentDisplay))]
pub extern "C" fn eglGetCurrentDisplay() -> Handle {
    call(null_mut(), || Ok(binding().map_or(null_mut(), |binding| binding.session.handle)))
}

#[unsafe(export_name = symbol!(eglGetCurrentSurface))]
pub extern "C" fn eglGetCurrentSurface(which: i32) -> Handle {
    call(null_mut(), || {
        let index = [EGL_DRAW, EGL_READ].iter().position(|&name| name == which).ok_or(EGL_BAD_PARAMETER)?;
        Ok(binding().map_or(null_mut(), |binding| binding.surface_handles[index]))
    })
}

#[unsafe(export_name = symbol!(eglQueryContext))]
pub unsafe extern "C" fn eglQueryContext(display: Handle, context: Handle, name: i32, value: *mut i32) -> Boolean {
    let query = || {
        let context = Session::of(display)?.contexts.get(context).ok_or(EGL_BAD_CONTEXT)?;
        match name {
            EGL_CONFIG_ID => Ok(context.config_id),
            EGL_CONTEXT_CLIENT_TYPE if context.renderer.profile.is_es() => Ok(EGL_OPENGL_ES_API),
            EGL_CONTEXT_CLIENT_TYPE => Ok(EGL_OPENGL_API),
            EGL_CONTEXT_CLIENT_VERSION => Ok(context.renderer.profile.version()[0].into()),
            EGL_RENDER_BUFFER => Ok(context.render_buffer.with(|buffer| *buffer)),
            _ => Err(EGL_BAD_ATTRIBUTE),
        }
    };
    // SAFETY: the module's promise.
    unsafe { answer(value, query) }
}
