//! Contexts, and making them current (§3.3.7, §3.4.4 and `GLX_ARB_create_context`).

use super::catalogue::FbConfig;
use super::drawables::GlxDrawable;
use super::{Bool, Error, Request, Xid, request};
use crate::api::entry::uncancelled;
use crate::api::handles::{Handle, Handles, attribute_pairs, store};
use crate::context::Drawables;
use crate::context::current::{self, Tenure};
use crate::registry::glx::*;
use crate::window::x11::{Display, NativeDisplay};
use crate::window::{Renderer, is_opengl_version, offers_version};
use std::ffi::{c_int, c_ulong};
use std::ptr::null_mut;
use std::rc::Rc;
use std::sync::Arc;
use x11_dl::xlib::XVisualInfo;

struct GlxContext {
    renderer: Renderer,
    config: FbConfig,
}

/// What is current on a thread, under the names that the program used.
pub struct Binding {
    handle: Handle,
    context: Arc<GlxContext>,
    pub display: Arc<Display>,
    pub draw: Arc<GlxDrawable>,
    pub ids: [Xid; 2],
}

static CONTEXTS: Handles<GlxContext> = Handles::new();

pub fn binding() -> Option<Rc<Binding>> {
    current::binding()
}

/// A context that was destroyed while current here still answers to its handle.
fn context_named(handle: Handle) -> Result<Arc<GlxContext>, Error> {
    let destroyed = || binding().filter(|binding| binding.handle == handle).map(|binding| binding.context.clone());
    CONTEXTS.get(handle).or_else(destroyed).ok_or(Error::GlxContext)
}

fn create(config: FbConfig, render_type: c_int, share: Handle) -> Result<Handle, Error> {
    let share = (!share.is_null()).then(|| context_named(share)).transpose()?;
    match render_type {
        GLX_RGBA_TYPE => {}
        GLX_COLOR_INDEX_TYPE => return Err(Error::Match),
        _ => return Err(Error::Value),
    }
    let renderer =
        Renderer::new(config.config.format, Tenure::Exclusive, share.as_ref().map(|other| &other.renderer)).ok_or(Error::Alloc)?;
    Ok(CONTEXTS.insert(GlxContext { renderer, config }))
}

fn create_from_attributes(
    config: FbConfig,
    share: Handle,
    attributes: impl Iterator<Item = (c_int, c_int)>,
) -> Result<Handle, Error> {
    const FLAGS: c_int = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    const CORE: c_int = GLX_CONTEXT_CORE_PROFILE_BIT_ARB;
    let (mut version, mut flags, mut profile, mut render_type) = ([1, 0], 0, CORE, GLX_RGBA_TYPE);
    for (name, value) in attributes {
        match name {
            GLX_CONTEXT_MAJOR_VERSION_ARB => version[0] = value,
            GLX_CONTEXT_MINOR_VERSION_ARB => version[1] = value,
            GLX_CONTEXT_FLAGS_ARB if value & !FLAGS == 0 => flags = value,
            GLX_CONTEXT_PROFILE_MASK_ARB => profile = value,
            GLX_RENDER_TYPE => render_type = value,
            _ => return Err(Error::Value),
        }
    }
    if ![CORE, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB].contains(&profile) {
        Err(Error::GlxProfile)
    } else if !is_opengl_version(version) || (flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0 && version[0] < 3) {
        Err(Error::Match)
    } else if !offers_version(version) {
        Err(Error::GlxFbConfig)
    } else {
        // Profiles begin with OpenGL 3.2, and mean nothing before it.
        create(config, render_type, share)
    }
}

fn bind(display: &Arc<Display>, ids: [Xid; 2], handle: Handle) -> Result<(), Error> {
    if handle.is_null() {
        return Err(Error::Match);
    }
    let context = context_named(handle)?;
    if ids.contains(&0) {
        return Err(Error::Match);
    }
    let draw = GlxDrawable::for_context(display, ids[0], context.config)?;
    let read = if ids[1] == ids[0] { draw.clone() } else { GlxDrawable::for_context(display, ids[1], context.config)? };
    let drawables = Drawables { draw: draw.canvas.clone(), read: read.canvas.clone() };
    current::make_current(&context.renderer.cell, |cx| cx.bind_drawables(Some(drawables))).or(Err(Error::Access))?;
    draw.canvas.reload_if_pixmap();
    if ids[1] != ids[0] {
        read.canvas.reload_if_pixmap();
    }
    current::set_binding(Binding { handle, context, display: display.clone(), draw, ids });
    Ok(())
}

unsafe fn make_current(display: NativeDisplay, call: Request, ids: [Xid; 2], context: Handle) -> Bool {
    // Releasing leaves the display alone: programs do it after closing that.
    if context.is_null() && ids == [0; 2] {
        return uncancelled(None, || Some(binding().map(|_| current::release()))).is_some().into();
    }
    // SAFETY: the module's promise.
    unsafe { request(display, call, ids[0], |display| bind(display, ids, context)) }.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    display: NativeDisplay,
    visual: *const XVisualInfo,
    share: Handle,
    _direct: Bool,
) -> Handle {
    // SAFETY: the module's promise.
    unsafe {
        request(display, Request::CreateContext, 0, |display| {
            let config = visual.as_ref().and_then(|info| FbConfig::of_visual_info(display, info));
            create(config.ok_or(Error::Value)?, GLX_RGBA_TYPE, share)
        })
    }
    .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    display: NativeDisplay,
    config: Handle,
    render_type: c_int,
    share: Handle,
    _direct: Bool,
) -> Handle {
    let body = |display: &Arc<Display>| {
        create(FbConfig::named(display, config).ok_or(Error::GlxFbConfig)?, render_type, share)
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::CreateNewContext, 0, body) }.unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    display: NativeDisplay,
    config: Handle,
    share: Handle,
    _direct: Bool,
    attributes: *const c_int,
) -> Handle {
    // SAFETY: the module's promise.
    unsafe {
        request(display, Request::CreateContextAttribs, 0, |display| {
            let config = FbConfig::named(display, config).ok_or(Error::GlxFbConfig)?;
            create_from_attributes(config, share, attribute_pairs(attributes, 0))
        })
    }
    .unwrap_or(null_mut())
}

/// A context that is current lives until released. As in Mesa, a null one is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(display: NativeDisplay, context: Handle) {
    let is_valid = || context.is_null() || CONTEXTS.remove(context).is_some() || context_named(context).is_ok();
    if !uncancelled(true, is_valid) {
        // SAFETY: the module's promise.
        unsafe { request::<()>(display, Request::DestroyContext, 0, |_| Err(Error::GlxContext)) };
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(display: NativeDisplay, source: Handle, destination: Handle, mask: c_ulong) {
    let copy = |_: &Arc<Display>| {
        let (source, destination) = (context_named(source)?, context_named(destination)?);
        if source.config.screen != destination.config.screen {
            return Err(Error::Match);
        }
        source.renderer.copy_state_to(&destination.renderer, mask as u32).ok_or(Error::Access)
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::CopyContext, 0, copy) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(display: NativeDisplay, context: Handle) -> Bool {
    // SAFETY: the module's promise.
    unsafe { request(display, Request::IsDirect, 0, |_| context_named(context)) }.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(
    display: NativeDisplay,
    context: Handle,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the module's promise.
    let found = unsafe { request(display, Request::QueryContext, 0, |_| context_named(context)) };
    let Some(FbConfig { screen, config }) = found.map(|context| context.config) else { return GLX_BAD_CONTEXT };
    let answer = match name {
        GLX_FBCONFIG_ID => config.id,
        GLX_RENDER_TYPE => GLX_RGBA_TYPE,
        GLX_SCREEN => screen as c_int,
        GLX_VISUAL_ID => config.visual as c_int,
        _ => return GLX_BAD_ATTRIBUTE,
    };
    // SAFETY: the module's promise.
    if unsafe { store(value, answer) } { 0 } else { GLX_BAD_VALUE }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(display: NativeDisplay, drawable: Xid, context: Handle) -> Bool {
    // SAFETY: the module's promise.
    unsafe { make_current(display, Request::MakeCurrent, [drawable; 2], context) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(display: NativeDisplay, draw: Xid, read: Xid, context: Handle) -> Bool {
    // SAFETY: the module's promise.
    unsafe { make_current(display, Request::MakeContextCurrent, [draw, read], context) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentContext() -> Handle {
    uncancelled(None, binding).map_or(null_mut(), |binding| binding.handle)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> Xid {
    uncancelled(None, binding).map_or(0, |binding| binding.ids[0])
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> Xid {
    uncancelled(None, binding).map_or(0, |binding| binding.ids[1])
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> NativeDisplay {
    let open = || binding().filter(|binding| binding.display.is_open());
    uncancelled(None, open).map_or(null_mut(), |binding| binding.display.native)
}
