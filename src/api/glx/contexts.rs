//! Contexts, and making them current (§3.3.7, §3.4.4 and `GLX_ARB_create_context`).

use super::catalogue::FbConfig;
use super::drawables::GlxDrawable;
use super::{Bool, Error, Request, Xid, request};
use crate::api::entry::uncancelled;
use crate::api::handles::{Handle, Handles, attribute_pairs, store};
use crate::api::selection::refuse_attribute;
use crate::context::current::{self, Tenure};
use crate::context::profile::{self, Api, Refusal};
use crate::context::{Drawables, Profile};
use crate::host::stack_alignment::symbol;
use crate::registry::glx::*;
use crate::window::x11::{Display, NativeDisplay};
use crate::window::{Renderer, grant};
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
    pub draw: Option<Arc<GlxDrawable>>,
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

fn create(config: FbConfig, profile: Profile, render_type: c_int, share: Handle) -> Result<Handle, Error> {
    let share = (!share.is_null()).then(|| context_named(share)).transpose()?;
    match render_type {
        GLX_RGBA_TYPE => {}
        GLX_COLOR_INDEX_TYPE => return Err(refuse_attribute(GLX_RENDER_TYPE, render_type, Error::Match)),
        _ => return Err(refuse_attribute(GLX_RENDER_TYPE, render_type, Error::Value)),
    }
    let renderer =
        Renderer::new(config.config.format, profile, Tenure::Exclusive, share.as_ref().map(|other| &other.renderer))
            .ok_or(Error::Alloc)?;
    Ok(CONTEXTS.insert(GlxContext { renderer, config }))
}

fn create_from_attributes(
    config: FbConfig,
    share: Handle,
    attributes: impl Iterator<Item = (c_int, c_int)>,
) -> Result<Handle, Error> {
    const FLAGS: c_int = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let (mut version, mut flags, mut api, mut render_type) = ([1, 0], 0, Api::Core, GLX_RGBA_TYPE);
    for (name, value) in attributes {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => version[0] = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => version[1] = value,
            (GLX_CONTEXT_FLAGS_ARB, _) if value & !FLAGS == 0 => flags = value,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB) => api = Api::Core,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => api = Api::Compatibility,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES2_PROFILE_BIT_EXT) => api = Api::Es,
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(refuse_attribute(name, value, Error::GlxProfile)),
            (GLX_RENDER_TYPE, _) => render_type = value,
            _ => return Err(refuse_attribute(name, value, Error::Value)),
        }
    }
    let forward_compatible = flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
    let wanted = profile::Request { api, version, forward_compatible, debug: flags & GLX_CONTEXT_DEBUG_BIT_ARB != 0 };
    let profile = grant(wanted).map_err(|refusal| match refusal {
        _ if api == Api::Es => Error::GlxProfile,
        Refusal::Undefined => Error::Match,
        Refusal::NotOffered => Error::GlxFbConfig,
    })?;
    create(config, profile, render_type, share)
}

fn bind(display: &Arc<Display>, ids: [Xid; 2], handle: Handle) -> Result<(), Error> {
    if handle.is_null() {
        return Err(Error::Match);
    }
    let context = context_named(handle)?;
    // `GLX_ARB_create_context`: from OpenGL 3.0 on, a context may be current without drawables.
    let profile = context.renderer.profile;
    let (draw, read) = match ids {
        [0, 0] if profile.at_least(3, 0) || profile.is_es() => (None, None),
        [0, _] | [_, 0] => return Err(Error::Match),
        [draw, read] => {
            let find = |id| GlxDrawable::for_context(display, id, context.config);
            (Some(find(draw)?), (read != draw).then(|| find(read)).transpose()?)
        }
    };
    let drawables = draw
        .as_ref()
        .map(|draw| Drawables { draw: draw.canvas.clone(), read: read.as_ref().unwrap_or(draw).canvas.clone() });
    current::make_current(&context.renderer.cell, |cx| cx.bind_drawables(drawables)).or(Err(Error::Access))?;
    draw.iter().chain(&read).for_each(|drawable| drawable.canvas.reload_if_pixmap());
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

#[unsafe(export_name = symbol!(glXCreateContext))]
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
            create(config.ok_or(Error::Value)?, Profile::default(), GLX_RGBA_TYPE, share)
        })
    }
    .unwrap_or(null_mut())
}

#[unsafe(export_name = symbol!(glXCreateNewContext))]
pub unsafe extern "C" fn glXCreateNewContext(
    display: NativeDisplay,
    config: Handle,
    render_type: c_int,
    share: Handle,
    _direct: Bool,
) -> Handle {
    let body = |display: &Arc<Display>| {
        create(FbConfig::named(display, config).ok_or(Error::GlxFbConfig)?, Profile::default(), render_type, share)
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::CreateNewContext, 0, body) }.unwrap_or(null_mut())
}

#[unsafe(export_name = symbol!(glXCreateContextAttribsARB))]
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
#[unsafe(export_name = symbol!(glXDestroyContext))]
pub unsafe extern "C" fn glXDestroyContext(display: NativeDisplay, context: Handle) {
    let is_valid = || context.is_null() || CONTEXTS.remove(context).is_some() || context_named(context).is_ok();
    if !uncancelled(true, is_valid) {
        // SAFETY: the module's promise.
        unsafe { request::<()>(display, Request::DestroyContext, 0, |_| Err(Error::GlxContext)) };
    }
}

#[unsafe(export_name = symbol!(glXCopyContext))]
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

#[unsafe(export_name = symbol!(glXIsDirect))]
pub unsafe extern "C" fn glXIsDirect(display: NativeDisplay, context: Handle) -> Bool {
    // SAFETY: the module's promise.
    unsafe { request(display, Request::IsDirect, 0, |_| context_named(context)) }.is_some().into()
}

#[unsafe(export_name = symbol!(glXQueryContext))]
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

#[unsafe(export_name = symbol!(glXMakeCurrent))]
pub unsafe extern "C" fn glXMakeCurrent(display: NativeDisplay, drawable: Xid, context: Handle) -> Bool {
    // SAFETY: the module's promise.
    unsafe { make_current(display, Request::MakeCurrent, [drawable; 2], context) }
}

#[unsafe(export_name = symbol!(glXMakeContextCurrent))]
pub unsafe extern "C" fn glXMakeContextCurrent(display: NativeDisplay, draw: Xid, read: Xid, context: Handle) -> Bool {
    // SAFETY: the module's promise.
    unsafe { make_current(display, Request::MakeContextCurrent, [draw, read], context) }
}

#[unsafe(export_name = symbol!(glXGetCurrentContext))]
pub extern "C" fn glXGetCurrentContext() -> Handle {
    uncancelled(None, binding).map_or(null_mut(), |binding| binding.handle)
}

#[unsafe(export_name = symbol!(glXGetCurrentDrawable))]
pub extern "C" fn glXGetCurrentDrawable() -> Xid {
    uncancelled(None, binding).map_or(0, |binding| binding.ids[0])
}

#[unsafe(export_name = symbol!(glXGetCurrentReadDrawable))]
pub extern "C" fn glXGetCurrentReadDrawable() -> Xid {
    uncancelled(None, binding).map_or(0, |binding| binding.ids[1])
}

#[unsafe(export_name = symbol!(glXGetCurrentDisplay))]
pub extern "C" fn glXGetCurrentDisplay() -> NativeDisplay {
    let open = || binding().filter(|binding| binding.display.is_open());
    uncancelled(None, open).map_or(null_mut(), |binding| binding.display.native)
}
