//! FBConfigs and visuals (§3.3.3, §3.3.4, §3.4.1 and §3.4.2).

use super::{Xid, with_display};
use crate::api::handles::{Handle, attribute_pairs, store};
use crate::api::selection::Rule::{AtLeast, Exact, Identity, Ignored, Mask};
use crate::api::selection::{Criterion, DONT_CARE, Wishes};
use crate::host::fork::Lock;
use crate::registry::glx::*;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::window::config::{self, Config};
use crate::window::x11::{Display, NativeDisplay};
use std::collections::BTreeMap;
use std::ffi::c_int;
use std::ptr::null_mut;
use x11_dl::xlib::XVisualInfo;

/// Table 3.4.
const CRITERIA: &[Criterion] = &[
    (GLX_FBCONFIG_ID, DONT_CARE, Identity),
    (GLX_BUFFER_SIZE, 0, AtLeast),
    (GLX_LEVEL, 0, Exact),
    (GLX_DOUBLEBUFFER, DONT_CARE, Exact),
    (GLX_STEREO, 0, Exact),
    (GLX_AUX_BUFFERS, 0, AtLeast),
    (GLX_RED_SIZE, 0, AtLeast),
    (GLX_GREEN_SIZE, 0, AtLeast),
    (GLX_BLUE_SIZE, 0, AtLeast),
    (GLX_ALPHA_SIZE, 0, AtLeast),
    (GLX_DEPTH_SIZE, 0, AtLeast),
    (GLX_STENCIL_SIZE, 0, AtLeast),
    (GLX_ACCUM_RED_SIZE, 0, AtLeast),
    (GLX_ACCUM_GREEN_SIZE, 0, AtLeast),
    (GLX_ACCUM_BLUE_SIZE, 0, AtLeast),
    (GLX_ACCUM_ALPHA_SIZE, 0, AtLeast),
    (GLX_SAMPLE_BUFFERS, 0, AtLeast),
    (GLX_SAMPLES, 0, AtLeast),
    (GLX_RENDER_TYPE, GLX_RGBA_BIT, Mask),
    (GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, Mask),
    (GLX_X_RENDERABLE, DONT_CARE, Exact),
    (GLX_X_VISUAL_TYPE, DONT_CARE, Exact),
    (GLX_CONFIG_CAVEAT, DONT_CARE, Exact),
    (GLX_TRANSPARENT_TYPE, GLX_NONE, Exact),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, 0, AtLeast),
    (GLX_TRANSPARENT_INDEX_VALUE, 0, Ignored),
    (GLX_TRANSPARENT_RED_VALUE, 0, Ignored),
    (GLX_TRANSPARENT_GREEN_VALUE, 0, Ignored),
    (GLX_TRANSPARENT_BLUE_VALUE, 0, Ignored),
    (GLX_TRANSPARENT_ALPHA_VALUE, 0, Ignored),
    (GLX_MAX_PBUFFER_WIDTH, 0, Ignored),
    (GLX_MAX_PBUFFER_HEIGHT, 0, Ignored),
    (GLX_MAX_PBUFFER_PIXELS, 0, Ignored),
    (GLX_VISUAL_ID, 0, Ignored),
    (GLX_USE_GL, 0, Ignored),
    (GLX_RGBA, 0, Ignored),
];

#[derive(Clone, Copy)]
pub struct FbConfig {
    pub screen: usize,
    pub config: Config,
}

/// A display's configs, and what its visuals stand for.
struct Catalogue {
    screens: Vec<Vec<FbConfig>>,
    meanings: Lock<Meanings>,
}

/// A server without GLX may have one visual for all our configs. A visual then stands for the config that it was last
/// handed out for, unless the program passes the very `XVisualInfo` that we gave it for another.
struct Meanings {
    by_visual: BTreeMap<(usize, Xid), FbConfig>,
    handed_out: Vec<(usize, FbConfig)>,
}

impl Catalogue {
    fn of(display: &Display) -> std::sync::Arc<Self> {
        display.attachment(|| {
            let (mut screens, mut by_visual) = (Vec::new(), BTreeMap::new());
            for (screen, described) in display.screens.iter().enumerate() {
                let visuals = |translucent| config::visuals(described, translucent);
                let configs = config::list(&config::formats(), visuals).into_iter();
                let configs: Vec<_> = configs.map(|config| FbConfig { screen, config }).collect();
                for translucent in [false, true] {
                    let suitable = configs.iter().filter(|each| each.config.translucent == translucent).copied();
                    by_visual.extend(visuals(translucent).into_iter().map(|id| (screen, id)).zip(suitable.cycle()));
                }
                screens.push(configs);
            }
            Self { screens, meanings: Lock::new(Meanings { by_visual, handed_out: Vec::new() }) }
        })
    }

    fn on_screen(display: &Display, screen: c_int) -> Option<Vec<FbConfig>> {
        Self::of(display).screens.get(screen as usize).cloned()
    }
}

impl FbConfig {
    /// A handle spells out the screen and the config's number, so that it serves every connection to the server.
    const FIRST_HANDLE: usize = 0x6000_0000;
    const SCREEN_STEP: usize = 0x1_0000;

    fn handle(self) -> Handle {
        std::ptr::without_provenance_mut(Self::FIRST_HANDLE + self.screen * Self::SCREEN_STEP + self.config.id as usize)
    }

    pub fn named(display: &Display, handle: Handle) -> Option<Self> {
        let screen = handle.addr().checked_sub(Self::FIRST_HANDLE)? / Self::SCREEN_STEP;
        Catalogue::of(display).screens.get(screen)?.iter().find(|each| each.handle() == handle).copied()
    }

    pub fn of_visual(display: &Display, screen: usize, visual: Xid) -> Option<Self> {
        Catalogue::of(display).meanings.with(|meanings| meanings.by_visual.get(&(screen, visual)).copied())
    }

    pub unsafe fn of_visual_info(display: &Display, info: *const XVisualInfo) -> Option<Self> {
        // SAFETY: the module's promise.
        let &XVisualInfo { screen, visualid, .. } = unsafe { info.as_ref() }?;
        let is_ours = |&&(address, given): &&(usize, Self)| address == info.addr() && given.config.visual == visualid;
        let given = Catalogue::of(display).meanings.with(|meanings| Some(meanings.handed_out.iter().rfind(is_ours)?.1));
        given.or_else(|| Self::of_visual(display, screen as usize, visualid))
    }

    fn hand_out_visual(self, display: &Display) -> *mut XVisualInfo {
        const REMEMBERED: usize = 256;
        let info = display.visual_info(self.screen, self.config.visual);
        Catalogue::of(display).meanings.with(|Meanings { by_visual, handed_out }| {
            by_visual.insert((self.screen, self.config.visual), self);
            handed_out.push((info.addr(), self));
            handed_out.drain(..handed_out.len().saturating_sub(REMEMBERED));
        });
        info
    }

    /// Tables 3.1 and 3.7.
    fn attribute(&self, name: c_int) -> Option<c_int> {
        let config = &self.config;
        Some(match name {
            GLX_FBCONFIG_ID => config.id,
            GLX_VISUAL_ID => config.visual as c_int,
            GLX_SCREEN => self.screen as c_int,
            GLX_USE_GL | GLX_RGBA | GLX_X_RENDERABLE => 1,
            GLX_BUFFER_SIZE => config.color_bits(),
            GLX_DOUBLEBUFFER => config.format.double_buffered.into(),
            GLX_RED_SIZE..=GLX_ALPHA_SIZE => config.channel_bits((name - GLX_RED_SIZE) as usize),
            GLX_DEPTH_SIZE => config.depth_bits(),
            GLX_STENCIL_SIZE => config.stencil_bits(),
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => config.accumulation_bits(),
            GLX_SAMPLE_BUFFERS => config.sample_buffers(),
            GLX_SAMPLES => config.samples(),
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => FRAMEBUFFER_SIDE as c_int,
            GLX_MAX_PBUFFER_PIXELS => (FRAMEBUFFER_SIDE * FRAMEBUFFER_SIDE) as c_int,
            GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS | GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => 0,
            GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
            GLX_OPTIMAL_PBUFFER_WIDTH_SGIX | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            _ => return None,
        })
    }

    unsafe fn report(&self, name: c_int, value: *mut c_int) -> c_int {
        // SAFETY: the module's promise.
        self.attribute(name)
            .map_or(GLX_BAD_ATTRIBUTE, |answer| if unsafe { store(value, answer) } { 0 } else { GLX_BAD_VALUE })
    }
}

/// The best first. Depth is preferred even where it is not asked for, since some programs count on it.
fn choose(display: &Display, screen: c_int, list: impl Iterator<Item = (c_int, c_int)>) -> Option<Vec<FbConfig>> {
    let (wishes, mut configs) = (Wishes::new(CRITERIA, list)?, Catalogue::on_screen(display, screen)?);
    configs.retain(|config| wishes.admit(|name| config.attribute(name)));
    configs.sort_by_key(|FbConfig { config, .. }| {
        let format = config.format;
        let extras = (format.samples, !format.depth, format.stencil, format.accumulation);
        (config.translucent, config.color_bits(), format.double_buffered, extras)
    });
    Some(configs)
}

/// The list of `glXChooseVisual`, whose Boolean attributes have no value after them, as one for `choose`.
unsafe fn visual_attributes(mut list: *const c_int) -> impl Iterator<Item = (c_int, c_int)> {
    let mut next = move || {
        // SAFETY: the module's promise. Nothing is read after the final zero.
        let value = unsafe { list.as_ref() }.copied().unwrap_or(0);
        list = list.wrapping_add(1);
        value
    };
    let given = std::iter::from_fn(move || match next() {
        0 => None,
        GLX_RGBA => Some((GLX_RENDER_TYPE, GLX_RGBA_BIT)),
        name @ (GLX_USE_GL | GLX_DOUBLEBUFFER | GLX_STEREO) => Some((name, 1)),
        name => Some((name, next())),
    });
    [(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT), (GLX_DOUBLEBUFFER, 0)].into_iter().chain(given)
}

/// An array for `XFree`, or null where there are no configs.
unsafe fn hand_out_array(configs: Option<Vec<FbConfig>>, count: *mut c_int) -> *mut Handle {
    let handles: Vec<Handle> = configs.into_iter().flatten().map(FbConfig::handle).collect();
    // SAFETY: the array has room for the handles. `XFree` is `free`.
    unsafe {
        let array: *mut Handle =
            if handles.is_empty() { null_mut() } else { libc::malloc(size_of_val(&*handles)).cast() };
        if !array.is_null() {
            array.copy_from_nonoverlapping(handles.as_ptr(), handles.len());
        }
        store(count, if array.is_null() { 0 } else { handles.len() as c_int });
        array
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigs(display: NativeDisplay, screen: c_int, count: *mut c_int) -> *mut Handle {
    // SAFETY: the module's promise.
    unsafe { hand_out_array(with_display(display, |display| Catalogue::on_screen(display, screen)), count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    display: NativeDisplay,
    screen: c_int,
    attributes: *const c_int,
    count: *mut c_int,
) -> *mut Handle {
    // SAFETY: the module's promise.
    unsafe {
        hand_out_array(with_display(display, |display| choose(display, screen, attribute_pairs(attributes, 0))), count)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    display: NativeDisplay,
    config: Handle,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    /// What Mesa returns: the specification has no code for this, so it is the protocol's GLXBadFBConfig.
    const BAD_CONFIG: c_int = 9;
    // SAFETY: the module's promise.
    unsafe { with_display(display, |display| Some(FbConfig::named(display, config)?.report(name, value))) }
        .unwrap_or(BAD_CONFIG)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(display: NativeDisplay, config: Handle) -> *mut XVisualInfo {
    // SAFETY: the module's promise.
    unsafe { with_display(display, |display| Some(FbConfig::named(display, config)?.hand_out_visual(display))) }
        .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(
    display: NativeDisplay,
    screen: c_int,
    attributes: *const c_int,
) -> *mut XVisualInfo {
    // SAFETY: the module's promise.
    unsafe {
        with_display(display, |display| {
            Some(choose(display, screen, visual_attributes(attributes))?.first()?.hand_out_visual(display))
        })
    }
    .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(
    display: NativeDisplay,
    visual: *const XVisualInfo,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the module's promise.
    unsafe {
        with_display(display, |display| {
            Some(match (FbConfig::of_visual_info(display, visual), visual.as_ref()) {
                (Some(config), _) => config.report(name, value),
                (None, Some(info)) if info.screen as usize >= display.screens.len() => GLX_BAD_SCREEN,
                (None, Some(_)) if name == GLX_USE_GL && store(value, 0) => 0,
                (None, _) => GLX_BAD_VISUAL,
            })
        })
    }
    .unwrap_or(GLX_NO_EXTENSION)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(display: NativeDisplay, visual: *const XVisualInfo) -> Handle {
    // SAFETY: the module's promise.
    unsafe { with_display(display, |display| FbConfig::of_visual_info(display, visual)) }
        .map_or(null_mut(), FbConfig::handle)
}
