//! Surfaces (§3.5 and §3.6).

use super::displays::Session;
use super::{Attribute, Attributes, Boolean, Outcome, attempt, call, read_attributes, read_integers, require};
use crate::api::handles::{Handle, store};
use crate::context::{Drawable, DrawableFormat};
use crate::host::fork::Lock;
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use crate::window::canvas::Canvas;
use crate::window::config::Config;
use crate::window::offers_srgb;
use crate::window::x11::Target;
use std::ffi::{c_ulong, c_void};
use std::ptr::null_mut;
use std::sync::Arc;

const UNKNOWN: i32 = -1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

pub struct EglSurface {
    kind: Kind,
    config: Config,
    pub canvas: Arc<Canvas>,
    pub render_buffer: i32,
    largest: bool,
    /// Only reported: the back buffer is always preserved.
    swap_behavior: Lock<i32>,
    /// The thread that has it current, and how many times over.
    pub user: Lock<Option<(libc::pthread_t, usize)>>,
}

struct Options {
    size: [usize; 2],
    largest: bool,
    render_buffer: i32,
    srgb: bool,
}

impl Options {
    fn parse(kind: Kind, attributes: impl Attributes) -> Outcome<Self> {
        let render_buffer = if kind == Kind::Pixmap { EGL_SINGLE_BUFFER } else { EGL_BACK_BUFFER };
        let mut options = Self { size: [0; 2], largest: false, render_buffer, srgb: false };
        let side = |value: i32| usize::try_from(value).or(Err(EGL_BAD_PARAMETER));
        for (name, value) in attributes {
            match (kind, name, value as i32) {
                (Kind::Window, EGL_RENDER_BUFFER, buffer @ (EGL_BACK_BUFFER | EGL_SINGLE_BUFFER)) => {
                    options.render_buffer = buffer;
                }
                (Kind::Pbuffer, EGL_WIDTH, width) => options.size[0] = side(width)?,
                (Kind::Pbuffer, EGL_HEIGHT, height) => options.size[1] = side(height)?,
                (Kind::Pbuffer, EGL_LARGEST_PBUFFER, largest) => options.largest = largest != 0,
                (Kind::Pbuffer, EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE) => {}
                (Kind::Pbuffer, EGL_MIPMAP_TEXTURE, _) => {}
                (_, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB) if !offers_srgb() => return Err(EGL_BAD_MATCH),
                (_, EGL_GL_COLORSPACE, space @ (EGL_GL_COLORSPACE_LINEAR | EGL_GL_COLORSPACE_SRGB)) => {
                    options.srgb = space == EGL_GL_COLORSPACE_SRGB;
                }
                (_, EGL_VG_COLORSPACE, space) if space == EGL_VG_COLORSPACE_sRGB => {}
                (_, EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE) => {}
                (_, EGL_VG_COLORSPACE | EGL_VG_ALPHA_FORMAT, _) => return Err(EGL_BAD_MATCH),
                _ => return Err(EGL_BAD_ATTRIBUTE),
            }
        }
        Ok(options)
    }
}

impl Session {
    pub fn surface(&self, handle: Handle) -> Outcome<Arc<EglSurface>> {
        self.surfaces.get(handle).ok_or(EGL_BAD_SURFACE)
    }

    pub fn native(&self, kind: Kind, id: c_ulong) -> Outcome<Target> {
        let is_window = kind == Kind::Window;
        let target = self.x11.as_ref().and_then(|(display, _)| Target::find(display, id));
        let error = if is_window { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
        target.filter(|target| target.is_window() == is_window).ok_or(error)
    }
}

fn create(display: Handle, config: Handle, kind: Kind, native: c_ulong, list: impl Attributes) -> Handle {
    call(null_mut(), || {
        let session = Session::of(display)?;
        let (config, Options { size, largest, render_buffer, srgb }) =
            (session.config(config)?, Options::parse(kind, list)?);
        let double_buffered = kind == Kind::Window && render_buffer == EGL_BACK_BUFFER;
        let format = DrawableFormat { double_buffered, srgb, ..config.format };
        let canvas = if kind == Kind::Pbuffer {
            Canvas::pbuffer(format, size, largest).or(Err(EGL_BAD_ALLOC))?
        } else {
            let target = session.native(kind, native)?;
            let has_it = |other: &EglSurface| other.canvas.target.as_ref().is_some_and(|other| other.id == target.id);
            require(session.surfaces.find(has_it).is_none(), EGL_BAD_ALLOC)?;
            Canvas::on(target, format).ok_or(EGL_BAD_MATCH)?
        };
        let (swap_behavior, user) = (Lock::new(EGL_BUFFER_PRESERVED), Lock::default());
        Ok(session.surfaces.insert(EglSurface {
            kind,
            config,
            canvas: canvas.into(),
            render_buffer,
            largest,
            swap_behavior,
            user,
        }))
    })
}

/// The platform functions take a window or pixmap by address.
unsafe fn id_at(address: *const c_ulong) -> c_ulong {
    // SAFETY: the module's promise.
    unsafe { address.as_ref() }.copied().unwrap_or(0)
}

impl EglSurface {
    /// Table 3.5.
    fn attribute(&self, name: i32) -> Outcome<i32> {
        let size = || self.canvas.measured_size().unwrap_or_else(|_| self.canvas.size());
        Ok(match name {
            EGL_CONFIG_ID => self.config.id,
            EGL_WIDTH => size()[0] as i32,
            EGL_HEIGHT => size()[1] as i32,
            EGL_LARGEST_PBUFFER => self.largest.into(),
            EGL_RENDER_BUFFER => self.render_buffer,
            EGL_SWAP_BEHAVIOR => self.swap_behavior.with(|behavior| *behavior),
            EGL_MULTISAMPLE_RESOLVE => EGL_MULTISAMPLE_RESOLVE_DEFAULT,
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => UNKNOWN,
            EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => EGL_NO_TEXTURE,
            EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL => 0,
            EGL_GL_COLORSPACE if self.canvas.format().srgb => EGL_GL_COLORSPACE_SRGB,
            EGL_GL_COLORSPACE => EGL_GL_COLORSPACE_LINEAR,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_sRGB,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        })
    }
}

#[unsafe(export_name = symbol!(eglCreateWindowSurface))]
pub unsafe extern "C" fn eglCreateWindowSurface(
    display: Handle,
    config: Handle,
    window: c_ulong,
    list: *const i32,
) -> Handle {
    // SAFETY: the module's promise.
    create(display, config, Kind::Window, window, unsafe { read_integers(list) })
}

#[unsafe(export_name = symbol!(eglCreatePixmapSurface))]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    display: Handle,
    config: Handle,
    pixmap: c_ulong,
    list: *const i32,
) -> Handle {
    // SAFETY: the module's promise.
    create(display, config, Kind::Pixmap, pixmap, unsafe { read_integers(list) })
}

#[unsafe(export_name = symbol!(eglCreatePbufferSurface))]
pub unsafe extern "C" fn eglCreatePbufferSurface(display: Handle, config: Handle, list: *const i32) -> Handle {
    // SAFETY: the module's promise.
    create(display, config, Kind::Pbuffer, 0, unsafe { read_integers(list) })
}

#[unsafe(export_name = symbol!(eglCreatePlatformWindowSurface))]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    display: Handle,
    config: Handle,
    window: *const c_ulong,
    list: *const Attribute,
) -> Handle {
    // SAFETY: the module's promise.
    unsafe { create(display, config, Kind::Window, id_at(window), read_attributes(list)) }
}

#[unsafe(export_name = symbol!(eglCreatePlatformPixmapSurface))]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    display: Handle,
    config: Handle,
    pixmap: *const c_ulong,
    list: *const Attribute,
) -> Handle {
    // SAFETY: the module's promise.
    unsafe { create(display, config, Kind::Pixmap, id_at(pixmap), read_attributes(list)) }
}

#[unsafe(export_name = symbol!(eglCreatePlatformWindowSurfaceEXT))]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    display: Handle,
    config: Handle,
    window: *const c_ulong,
    list: *const i32,
) -> Handle {
    // SAFETY: the module's promise.
    unsafe { eglCreateWindowSurface(display, config, id_at(window), list) }
}

#[unsafe(export_name = symbol!(eglCreatePlatformPixmapSurfaceEXT))]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    display: Handle,
    config: Handle,
    pixmap: *const c_ulong,
    list: *const i32,
) -> Handle {
    // SAFETY: the module's promise.
    unsafe { eglCreatePixmapSurface(display, config, id_at(pixmap), list) }
}

/// The only client buffers are OpenVG's.
#[unsafe(export_name = symbol!(eglCreatePbufferFromClientBuffer))]
pub extern "C" fn eglCreatePbufferFromClientBuffer(
    display: Handle,
    _type: i32,
    _buffer: *mut c_void,
    config: Handle,
    _list: *const i32,
) -> Handle {
    call(null_mut(), || Session::of(display)?.config(config).and(Err(EGL_BAD_PARAMETER)))
}

/// A surface that is current lives until released.
#[unsafe(export_name = symbol!(eglDestroySurface))]
pub extern "C" fn eglDestroySurface(display: Handle, surface: Handle) -> Boolean {
    attempt(|| {
        let session = Session::of(display)?;
        require(session.surfaces.remove(surface).is_some(), EGL_BAD_SURFACE).map(|()| session.tidy())
    })
}

#[unsafe(export_name = symbol!(eglQuerySurface))]
pub unsafe extern "C" fn eglQuerySurface(display: Handle, surface: Handle, name: i32, value: *mut i32) -> Boolean {
    /// §3.5.6: asking another surface for these is no error, but leaves the value as it was.
    const OF_PBUFFERS: [i32; 5] =
        [EGL_LARGEST_PBUFFER, EGL_TEXTURE_FORMAT, EGL_TEXTURE_TARGET, EGL_MIPMAP_TEXTURE, EGL_MIPMAP_LEVEL];
    attempt(|| {
        let surface = Session::of(display)?.surface(surface)?;
        let is_skipped = surface.kind != Kind::Pbuffer && OF_PBUFFERS.contains(&name);
        // SAFETY: the module's promise.
        require(is_skipped || unsafe { store(value, surface.attribute(name)?) }, EGL_BAD_PARAMETER)
    })
}

#[unsafe(export_name = symbol!(eglSurfaceAttrib))]
pub extern "C" fn eglSurfaceAttrib(display: Handle, surface: Handle, name: i32, value: i32) -> Boolean {
    attempt(|| {
        let surface = Session::of(display)?.surface(surface)?;
        match (name, value) {
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED) => {
                surface.swap_behavior.with(|behavior| *behavior = value);
            }
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) | (EGL_MIPMAP_LEVEL, _) => {}
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => return Err(EGL_BAD_MATCH),
            (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE, _) => return Err(EGL_BAD_PARAMETER),
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
        Ok(())
    })
}

/// §3.6 is for OpenGL ES: no surface of ours has a texture format.
#[unsafe(export_name = symbol!(eglBindTexImage))]
pub extern "C" fn eglBindTexImage(display: Handle, surface: Handle, buffer: i32) -> Boolean {
    attempt(|| {
        Session::of(display)?.surface(surface)?;
        Err(if buffer == EGL_BACK_BUFFER { EGL_BAD_MATCH } else { EGL_BAD_PARAMETER })
    })
}

#[unsafe(export_name = symbol!(eglReleaseTexImage))]
pub extern "C" fn eglReleaseTexImage(display: Handle, surface: Handle, buffer: i32) -> Boolean {
    eglBindTexImage(display, surface, buffer)
}
