//! Windows, pixmaps and pbuffers (§3.3.5, §3.3.6 and §3.3.8).

use super::catalogue::FbConfig;
use super::{Error, Request, Xid, request};
use crate::api::handles::{Handle, attribute_pairs, store};
use crate::context::DrawableFormat;
use crate::host::fork::Lock;
use crate::host::stack_alignment::symbol;
use crate::registry::glx::*;
use crate::window::canvas::{Canvas, LONGEST_INTERVAL};
use crate::window::x11::{Display, NativeDisplay, Target};
use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use x11_dl::xlib::XVisualInfo;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// An X window used as it is, the way of GLX 1.2.
    PlainWindow,
    Window,
    Pixmap,
    Pbuffer {
        largest: bool,
        preserved: bool,
    },
}

pub struct GlxDrawable {
    id: Xid,
    kind: Kind,
    config: FbConfig,
    pub canvas: Arc<Canvas>,
    selected_events: AtomicU32,
}

#[derive(Default)]
struct Table(Lock<Vec<Arc<GlxDrawable>>>);

fn in_table<T>(display: &Display, body: impl FnOnce(&mut Vec<Arc<GlxDrawable>>) -> T) -> T {
    display.attachment(Table::default).0.with(body)
}

/// Searches the drawables that other connections made on the same server.
fn in_siblings<T>(display: &Display, body: impl Fn(&mut Vec<Arc<GlxDrawable>>) -> Option<T>) -> Option<T> {
    display.siblings().iter().find_map(|sibling| in_table(sibling, &body))
}

/// Whether buffers made for one format have all that a context of another needs.
fn serves(buffers: DrawableFormat, context: DrawableFormat) -> bool {
    let extras = |format: DrawableFormat| [format.color_bits[3] > 0, format.depth, format.stencil, format.accumulation];
    (buffers.double_buffered, buffers.samples, buffers.srgb) == (context.double_buffered, context.samples, context.srgb)
        && extras(buffers).into_iter().zip(extras(context)).all(|(has, needs)| has || !needs)
}

impl GlxDrawable {
    fn add(display: &Display, id: Xid, kind: Kind, config: FbConfig, canvas: Canvas) -> Arc<Self> {
        let drawable = Arc::new(Self { id, kind, config, canvas: canvas.into(), selected_events: 0.into() });
        let mut stale = Vec::new();
        if let Some(window) = drawable.window_id() {
            // Nobody tells us when a window is destroyed, so each new one clears out the old.
            stale = in_table(display, |table| table.clone());
            stale.retain(|old| old.window_id() == Some(window) || old.canvas.measured_size().is_err());
        }
        in_table(display, |table| {
            table.retain(|old| !stale.iter().any(|stale| Arc::ptr_eq(old, stale)));
            table.push(drawable.clone());
        });
        drawable
    }

    fn add_on(display: &Display, target: Target, kind: Kind, config: FbConfig) -> Result<Arc<Self>, Error> {
        let id = if kind == Kind::PlainWindow { target.id.into() } else { display.new_id().ok_or(Error::Alloc)? };
        let canvas = (target.screen == config.screen).then(|| Canvas::on(target, config.config.format));
        Ok(Self::add(display, id, kind, config, canvas.flatten().ok_or(Error::Match)?))
    }

    fn window_id(&self) -> Option<Xid> {
        self.canvas.window().map(|window| window.id.into())
    }

    /// Programs pass a `GLXWindow` and its X window for each other, so either finds it.
    fn known(display: &Arc<Display>, id: Xid) -> Option<Arc<Self>> {
        let find = |table: &mut Vec<Arc<Self>>| {
            table.iter().find(|drawable| drawable.id == id || drawable.window_id() == Some(id)).cloned()
        };
        in_table(display, find).or_else(|| {
            let theirs = in_siblings(display, find)?;
            // A window is reached through this connection, which keeps our requests in order with the program's.
            let Some(window) = theirs.window_id() else { return Some(theirs) };
            let canvas = theirs.canvas.through(Target::find(display, window).filter(Target::is_window)?);
            Some(Self::add(display, theirs.id, theirs.kind, theirs.config, canvas))
        })
    }

    fn adopt_window(display: &Arc<Display>, id: Xid, config: Option<FbConfig>) -> Result<Arc<Self>, Error> {
        let target = Target::find(display, id).ok_or(Error::GlxDrawable)?;
        let visual = target.visual.ok_or(Error::GlxDrawable)?;
        let config = config.or_else(|| FbConfig::of_visual(display, target.screen, visual));
        Self::add_on(display, target, Kind::PlainWindow, config.ok_or(Error::GlxDrawable)?)
    }

    pub fn named(display: &Arc<Display>, id: Xid) -> Result<Arc<Self>, Error> {
        Self::known(display, id).map_or_else(|| Self::adopt_window(display, id, None), Ok)
    }

    /// A visual may stand for several configs, so a plain window takes its buffers from the context.
    pub fn for_context(display: &Arc<Display>, id: Xid, config: FbConfig) -> Result<Arc<Self>, Error> {
        let known = Self::known(display, id).filter(|known| {
            known.kind != Kind::PlainWindow || serves(known.config.config.format, config.config.format)
        });
        let Some(drawable) = known else { return Self::adopt_window(display, id, Some(config)) };
        drawable.canvas.measured_size().or(Err(drawable.error_when_gone()))?;
        if drawable.config.screen == config.screen { Ok(drawable) } else { Err(Error::Match) }
    }

    fn error_when_gone(&self) -> Error {
        if self.kind == Kind::Window { Error::GlxWindow } else { Error::GlxDrawable }
    }

    fn attribute(&self, name: c_int) -> Result<Option<c_uint>, Error> {
        let [width, height] = self.canvas.measured_size().or(Err(Error::GlxDrawable))?;
        Ok(Some(match (name, self.kind) {
            (GLX_WIDTH, _) => width as c_uint,
            (GLX_HEIGHT, _) => height as c_uint,
            (GLX_FBCONFIG_ID, _) => self.config.config.id as c_uint,
            (GLX_SCREEN, _) => self.config.screen as c_uint,
            (GLX_EVENT_MASK, _) => self.selected_events.load(Ordering::Relaxed),
            (GLX_SWAP_INTERVAL_EXT, _) => self.canvas.pacer.interval(),
            (GLX_MAX_SWAP_INTERVAL_EXT, _) => LONGEST_INTERVAL,
            (GLX_LARGEST_PBUFFER, Kind::Pbuffer { largest, .. }) => largest.into(),
            (GLX_PRESERVED_CONTENTS, Kind::Pbuffer { preserved, .. }) => preserved.into(),
            _ => return Ok(None),
        }))
    }
}

fn create_pixmap(display: &Arc<Display>, config: FbConfig, pixmap: Xid) -> Result<Xid, Error> {
    let target = Target::find(display, pixmap).filter(|target| !target.is_window()).ok_or(Error::Pixmap)?;
    Ok(GlxDrawable::add_on(display, target, Kind::Pixmap, config)?.id)
}

/// `size` holds unless the list has another.
pub(super) unsafe fn create_pbuffer(
    display: NativeDisplay,
    config: Handle,
    mut size: [c_int; 2],
    list: *const c_int,
) -> Xid {
    // SAFETY: the module's promise.
    unsafe {
        request(display, Request::CreatePbuffer, 0, |display| {
            let config = FbConfig::named(display, config).ok_or(Error::GlxFbConfig)?;
            let (mut largest, mut preserved) = (false, true);
            for (name, value) in attribute_pairs(list, 0) {
                match name {
                    GLX_PBUFFER_WIDTH => size[0] = value,
                    GLX_PBUFFER_HEIGHT => size[1] = value,
                    GLX_LARGEST_PBUFFER => largest = value != 0,
                    GLX_PRESERVED_CONTENTS => preserved = value != 0,
                    _ => {}
                }
            }
            if size.iter().any(|&side| side < 0) {
                return Err(Error::Value);
            }
            let canvas = Canvas::pbuffer(config.config.format, size.map(|side| side as usize), largest);
            let (canvas, id) = canvas.ok().zip(display.new_id()).ok_or(Error::Alloc)?;
            Ok(GlxDrawable::add(display, id, Kind::Pbuffer { largest, preserved }, config, canvas).id)
        })
    }
    .unwrap_or(0)
}

/// A drawable that is current lives on in the contexts that have it. A `GLXWindow` ends with its X window.
unsafe fn destroy(display: NativeDisplay, call: Request, id: Xid, error: Error, is_kind: fn(Kind) -> bool) {
    let remove =
        |table: &mut Vec<Arc<GlxDrawable>>| table.extract_if(.., |each| each.id == id && is_kind(each.kind)).next();
    let search = |display: &Display| {
        let theirs: Vec<_> = display.siblings().iter().filter_map(|sibling| in_table(sibling, remove)).collect();
        in_table(display, remove).or(theirs.into_iter().next())
    };
    let exists = |found: &Arc<GlxDrawable>| found.canvas.measured_size().is_ok();
    // SAFETY: the module's promise.
    unsafe { request(display, call, id, |display| search(display).filter(exists).ok_or(error)) };
}

#[unsafe(export_name = symbol!(glXCreateWindow))]
pub unsafe extern "C" fn glXCreateWindow(display: NativeDisplay, config: Handle, window: Xid, _: *const c_int) -> Xid {
    let create = |display: &Arc<Display>| {
        let config = FbConfig::named(display, config).ok_or(Error::GlxFbConfig)?;
        let target = Target::find(display, window).filter(Target::is_window).ok_or(Error::Window)?;
        if GlxDrawable::known(display, window).is_some_and(|known| known.kind == Kind::Window) {
            return Err(Error::Alloc);
        }
        Ok(GlxDrawable::add_on(display, target, Kind::Window, config)?.id)
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::CreateWindow, window, create) }.unwrap_or(0)
}

#[unsafe(export_name = symbol!(glXDestroyWindow))]
pub unsafe extern "C" fn glXDestroyWindow(display: NativeDisplay, window: Xid) {
    // SAFETY: the module's promise.
    unsafe { destroy(display, Request::DestroyWindow, window, Error::GlxWindow, |kind| kind == Kind::Window) }
}

#[unsafe(export_name = symbol!(glXCreatePixmap))]
pub unsafe extern "C" fn glXCreatePixmap(display: NativeDisplay, config: Handle, pixmap: Xid, _: *const c_int) -> Xid {
    let create = |display: &Arc<Display>| {
        create_pixmap(display, FbConfig::named(display, config).ok_or(Error::GlxFbConfig)?, pixmap)
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::CreatePixmap, pixmap, create) }.unwrap_or(0)
}

#[unsafe(export_name = symbol!(glXCreateGLXPixmap))]
pub unsafe extern "C" fn glXCreateGLXPixmap(display: NativeDisplay, visual: *const XVisualInfo, pixmap: Xid) -> Xid {
    // SAFETY: the module's promise.
    unsafe {
        request(display, Request::CreateGlxPixmap, pixmap, |display| {
            let config = visual.as_ref().and_then(|info| FbConfig::of_visual_info(display, info));
            create_pixmap(display, config.ok_or(Error::Value)?, pixmap)
        })
    }
    .unwrap_or(0)
}

#[unsafe(export_name = symbol!(glXDestroyPixmap))]
pub unsafe extern "C" fn glXDestroyPixmap(display: NativeDisplay, pixmap: Xid) {
    // SAFETY: the module's promise.
    unsafe { destroy(display, Request::DestroyPixmap, pixmap, Error::GlxPixmap, |kind| kind == Kind::Pixmap) }
}

#[unsafe(export_name = symbol!(glXDestroyGLXPixmap))]
pub unsafe extern "C" fn glXDestroyGLXPixmap(display: NativeDisplay, pixmap: Xid) {
    // SAFETY: the module's promise.
    unsafe { destroy(display, Request::DestroyGlxPixmap, pixmap, Error::GlxPixmap, |kind| kind == Kind::Pixmap) }
}

#[unsafe(export_name = symbol!(glXCreatePbuffer))]
pub unsafe extern "C" fn glXCreatePbuffer(display: NativeDisplay, config: Handle, attributes: *const c_int) -> Xid {
    // SAFETY: the module's promise.
    unsafe { create_pbuffer(display, config, [0; 2], attributes) }
}

#[unsafe(export_name = symbol!(glXDestroyPbuffer))]
pub unsafe extern "C" fn glXDestroyPbuffer(display: NativeDisplay, pbuffer: Xid) {
    let is_pbuffer = |kind| matches!(kind, Kind::Pbuffer { .. });
    // SAFETY: the module's promise.
    unsafe { destroy(display, Request::DestroyPbuffer, pbuffer, Error::GlxPbuffer, is_pbuffer) }
}

#[unsafe(export_name = symbol!(glXQueryDrawable))]
pub unsafe extern "C" fn glXQueryDrawable(display: NativeDisplay, drawable: Xid, name: c_int, value: *mut c_uint) {
    // SAFETY: the module's promise.
    unsafe {
        request(display, Request::GetDrawableAttributes, drawable, |display| {
            Ok(GlxDrawable::named(display, drawable)?.attribute(name)?.map(|answer| store(value, answer)))
        });
    }
}

/// Our buffers are never clobbered, so the one event that there is never comes.
#[unsafe(export_name = symbol!(glXSelectEvent))]
pub unsafe extern "C" fn glXSelectEvent(display: NativeDisplay, drawable: Xid, mask: c_ulong) {
    let select = |display: &Arc<Display>| {
        GlxDrawable::named(display, drawable).map(|found| found.selected_events.store(mask as u32, Ordering::Relaxed))
    };
    // SAFETY: the module's promise.
    unsafe { request(display, Request::ChangeDrawableAttributes, drawable, select) };
}

#[unsafe(export_name = symbol!(glXGetSelectedEvent))]
pub unsafe extern "C" fn glXGetSelectedEvent(display: NativeDisplay, drawable: Xid, mask: *mut c_ulong) {
    let mut selected = 0;
    // SAFETY: the module's promise.
    unsafe {
        glXQueryDrawable(display, drawable, GLX_EVENT_MASK, &mut selected);
        store(mask, selected.into());
    }
}
