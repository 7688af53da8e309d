//! Displays, and starting and ending their use (§3.2).

use super::contexts::EglContext;
use super::surfaces::EglSurface;
use super::{Attribute, Attributes, Boolean, Outcome, attempt, call, devices, read_attributes, read_integers, require};
use crate::api::handles::{Handle, Handles, store};
use crate::host::fork::Lock;
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use crate::window::config::{self, Config, VisualKind};
use crate::window::x11::{Display, visuals};
use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::{Arc, Weak};

/// What a display was asked for. The same request always gives the same handle.
struct Origin {
    platform: Platform,
    screen: Option<usize>,
}

enum Platform {
    /// The program's connection.
    X11(Weak<Display>),
    /// `$DISPLAY`.
    DefaultX11,
    /// `$DISPLAY` where it opens, and otherwise no window system.
    Default,
    Surfaceless,
    Device,
}

impl PartialEq for Platform {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::X11(one), Self::X11(other)) => one.ptr_eq(other),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

struct EglDisplay {
    origin: Origin,
    session: Lock<Option<Arc<Session>>>,
}

/// A display from `eglInitialize` to `eglTerminate`, and beyond for as long as a thread has its context current.
pub struct Session {
    pub handle: Handle,
    /// The connection and the screen.
    pub x11: Option<(Arc<Display>, usize)>,
    opened_by_us: bool,
    pub configs: Vec<Config>,
    pub contexts: Handles<EglContext>,
    pub surfaces: Handles<EglSurface>,
    pub fences: Handles<()>,
}

// SAFETY: the handle is only a number.
unsafe impl Send for Session {}
// SAFETY: as above.
unsafe impl Sync for Session {}

static DISPLAYS: Handles<EglDisplay> = Handles::new();

impl Session {
    pub fn of(display: Handle) -> Outcome<Arc<Self>> {
        DISPLAYS.get(display).ok_or(EGL_BAD_DISPLAY)?.session.with(|session| session.clone()).ok_or(EGL_NOT_INITIALIZED)
    }

    /// Frees on the X server what surfaces that are gone had there.
    pub fn tidy(&self) {
        self.x11.iter().for_each(|(display, _)| display.tidy());
    }

    fn start(handle: Handle, origin: &Origin) -> Option<Self> {
        let (display, opened_by_us) = match &origin.platform {
            Platform::X11(display) => (Some(display.upgrade().filter(|display| display.is_open())?), false),
            Platform::DefaultX11 => (Some(Display::open_default()?), true),
            Platform::Default => (Display::open_default(), true),
            Platform::Surfaceless | Platform::Device => (None, false),
        };
        let x11 = display.map(|display| (display.clone(), origin.screen.unwrap_or(display.default_screen)));
        let (contexts, surfaces, fences) = (Handles::new(), Handles::new(), Handles::new());
        let mut session = Self { handle, x11, opened_by_us, configs: Vec::new(), contexts, surfaces, fences };
        let screen = match &session.x11 {
            Some((display, screen)) => Some(display.screens.get(*screen)?),
            None => None,
        };
        // A surface, not a config, says whether there is a back buffer or sRGB, and EGL knows no accumulation buffer.
        let mut formats = config::formats();
        formats.retain(|format| format.double_buffered && !format.accumulation && !format.srgb);
        session.configs = config::list(&formats, |kind| {
            let screen = screen.filter(|_| kind != VisualKind::DirectColor);
            let first_visual = screen.and_then(|screen| visuals(screen, kind).first().copied());
            first_visual.or((kind == VisualKind::Opaque).then_some(0)).into_iter().collect()
        });
        Some(session)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if let (Some((display, _)), true) = (&self.x11, self.opened_by_us) {
            // SAFETY: it came from `open_default`.
            unsafe { display.close() };
        }
    }
}

pub fn require_display(display: Handle) -> Outcome {
    require(DISPLAYS.get(display).is_some(), EGL_BAD_DISPLAY)
}

fn handle_for(origin: Origin) -> Handle {
    static SEARCH: Lock<()> = Lock::new(());
    SEARCH.with(|()| {
        let known =
            DISPLAYS.find(|known| known.origin.platform == origin.platform && known.origin.screen == origin.screen);
        known.unwrap_or_else(|| DISPLAYS.insert(EglDisplay { origin, session: Lock::default() }))
    })
}

unsafe fn platform_display(platform: i32, native: *mut c_void, attributes: impl Attributes) -> Outcome<Handle> {
    let (is_x11, mut screen) = (platform == EGL_PLATFORM_X11_KHR, None);
    // SAFETY: the module's promise.
    let connection = is_x11.then(|| unsafe { Display::of(native.cast()) }).flatten();
    let platform = match (platform, &connection) {
        (_, Some(display)) => Platform::X11(Arc::downgrade(display)),
        (EGL_PLATFORM_X11_KHR, _) if native.is_null() => Platform::DefaultX11,
        (EGL_PLATFORM_SURFACELESS_MESA, _) if native.is_null() => Platform::Surfaceless,
        (EGL_PLATFORM_DEVICE_EXT, _) if native == devices::THE_DEVICE => Platform::Device,
        _ => return Err(EGL_BAD_PARAMETER),
    };
    for (name, value) in attributes {
        let exists = connection.as_ref().is_none_or(|display| (value as usize) < display.screens.len());
        require(is_x11 && name == EGL_PLATFORM_X11_SCREEN_KHR && value >= 0 && exists, EGL_BAD_ATTRIBUTE)?;
        screen = Some(value as usize);
    }
    Ok(handle_for(Origin { platform, screen }))
}

#[unsafe(export_name = symbol!(eglGetDisplay))]
pub unsafe extern "C" fn eglGetDisplay(native: *mut c_void) -> Handle {
    // SAFETY: the module's promise.
    call(null_mut(), || unsafe {
        if native.is_null() {
            let surfaceless = std::env::var_os("EGL_PLATFORM").is_some_and(|name| name == "surfaceless");
            let platform = if surfaceless { Platform::Surfaceless } else { Platform::Default };
            Ok(handle_for(Origin { platform, screen: None }))
        } else {
            // Another platform's display is no error, but has no handle.
            let platform = if native == devices::THE_DEVICE { EGL_PLATFORM_DEVICE_EXT } else { EGL_PLATFORM_X11_KHR };
            Ok(platform_display(platform, native, std::iter::empty()).unwrap_or(null_mut()))
        }
    })
}

#[unsafe(export_name = symbol!(eglGetPlatformDisplay))]
pub unsafe extern "C" fn eglGetPlatformDisplay(platform: i32, native: *mut c_void, list: *const Attribute) -> Handle {
    // SAFETY: the module's promise.
    call(null_mut(), || unsafe { platform_display(platform, native, read_attributes(list)) })
}

#[unsafe(export_name = symbol!(eglGetPlatformDisplayEXT))]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(platform: i32, native: *mut c_void, list: *const i32) -> Handle {
    // SAFETY: the module's promise.
    call(null_mut(), || unsafe { platform_display(platform, native, read_integers(list)) })
}

#[unsafe(export_name = symbol!(eglInitialize))]
pub unsafe extern "C" fn eglInitialize(handle: Handle, major: *mut i32, minor: *mut i32) -> Boolean {
    attempt(|| {
        let display = DISPLAYS.get(handle).ok_or(EGL_BAD_DISPLAY)?;
        if Session::of(handle).is_err() {
            let started = Arc::new(Session::start(handle, &display.origin).ok_or(EGL_NOT_INITIALIZED)?);
            display.session.with(|session| _ = session.get_or_insert_with(|| started.clone()));
        }
        // SAFETY: the module's promise.
        unsafe { _ = [store(major, 1), store(minor, 5)] };
        Ok(())
    })
}

/// What is current on some thread lives until released, though its handles are no longer valid.
#[unsafe(export_name = symbol!(eglTerminate))]
pub extern "C" fn eglTerminate(display: Handle) -> Boolean {
    attempt(|| {
        if let Some(session) = DISPLAYS.get(display).ok_or(EGL_BAD_DISPLAY)?.session.with(Option::take) {
            session.contexts.clear();
            session.surfaces.clear();
            session.tidy();
        }
        Ok(())
    })
}
