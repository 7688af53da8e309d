//! FBConfigs and visuals (§3.3.3, §3.3.4, §3.4.1 and §3.4.2).

use super::catalogue::FbConfig;
use super::with_display;
use crate::api::handles::{Handle, attribute_pairs, hand_out, store};
use crate::api::selection::{Criterion, DONT_CARE, Rule, Wishes, criteria};
use crate::host::stack_alignment::symbol;
use crate::registry::glx::*;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::window::config::VisualKind;
use crate::window::x11::{Display, NativeDisplay};
use std::ffi::c_int;
use std::ptr::null_mut;
use x11_dl::xlib::XVisualInfo;

/// Table 3.4, and then the attributes of extensions, whether we have them or not.
const CRITERIA: &[Criterion] = criteria![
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
    (GLX_DEPTH_SIZE, 0, Depth),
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
    (GLX_SCREEN, 0, Ignored),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, DONT_CARE, Exact),
    (GLX_OPTIMAL_PBUFFER_WIDTH_SGIX, 0, Ignored),
    (GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX, 0, Ignored),
    (GLX_VISUAL_SELECT_GROUP_SGIX, 0, Ignored),
    (GLX_SWAP_METHOD_OML, DONT_CARE, Exact),
    (GLX_BIND_TO_TEXTURE_RGB_EXT, DONT_CARE, Exact),
    (GLX_BIND_TO_TEXTURE_RGBA_EXT, DONT_CARE, Exact),
    (GLX_BIND_TO_MIPMAP_TEXTURE_EXT, DONT_CARE, Exact),
    (GLX_BIND_TO_TEXTURE_TARGETS_EXT, DONT_CARE, Mask),
    (GLX_Y_INVERTED_EXT, DONT_CARE, Exact),
    (GLX_FLOAT_COMPONENTS_NV, DONT_CARE, Exact),
];

impl FbConfig {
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
            GLX_X_VISUAL_TYPE if config.kind == VisualKind::DirectColor => GLX_DIRECT_COLOR,
            GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => FRAMEBUFFER_SIDE as c_int,
            GLX_MAX_PBUFFER_PIXELS => (FRAMEBUFFER_SIDE * FRAMEBUFFER_SIDE) as c_int,
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => config.format.srgb.into(),
            GLX_SWAP_METHOD_OML => GLX_SWAP_COPY_OML,
            GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS | GLX_VISUAL_SELECT_GROUP_SGIX => 0,
            GLX_BIND_TO_TEXTURE_RGB_EXT..=GLX_Y_INVERTED_EXT | GLX_FLOAT_COMPONENTS_NV => 0,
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
    let is_criterion = |name| CRITERIA.iter().any(|criterion| criterion.attribute == name);
    // Any config's buffers keep their contents, which serves a program that wants nothing in particular.
    let is_idle = |&pair: &(c_int, c_int)| pair == (GLX_SWAP_METHOD_OML, GLX_SWAP_UNDEFINED_OML);
    let wishes = list.filter(|pair| !is_idle(pair) && (pair.1 != DONT_CARE || is_criterion(pair.0)));
    let mut configs =
        Wishes::new(CRITERIA, wishes)?.admitted(&FbConfig::on_screen(display, screen)?, FbConfig::attribute);
    configs.sort_by_key(|FbConfig { config, .. }| {
        let format = config.format;
        let extras = (format.samples, !format.depth, format.stencil, format.accumulation, format.srgb);
        (config.kind, config.color_bits(), format.double_buffered, extras)
    });
    Some(configs)
}

/// The list of `glXChooseVisual`, whose Boolean attributes have no value after them, as one for `choose`. As in
/// Mesa, one without `GLX_RGBA` gets RGBA all the same.
unsafe fn visual_attributes(mut list: *const c_int) -> impl Iterator<Item = (c_int, c_int)> {
    let mut next = move || {
        // SAFETY: the module's promise. Nothing is read after the final zero.
        let value = unsafe { list.as_ref() }.copied().unwrap_or(0);
        list = list.wrapping_add(1);
        value
    };
    let given = std::iter::from_fn(move || match next() {
        0 => None,
        name @ (GLX_USE_GL | GLX_RGBA | GLX_DOUBLEBUFFER | GLX_STEREO) => Some((name, 1)),
        name => Some((name, next())),
    });
    [(GLX_DOUBLEBUFFER, 0)].into_iter().chain(given)
}

/// An array for `XFree`, or null where there are no configs.
unsafe fn hand_out_array(configs: Option<Vec<FbConfig>>, count: *mut c_int) -> *mut Handle {
    let handles: Vec<Handle> = configs.into_iter().flatten().map(FbConfig::handle).collect();
    let array = hand_out(&handles);
    // SAFETY: the module's promise.
    unsafe { store(count, array.map_or(0, |_| handles.len() as c_int)) };
    array.unwrap_or(null_mut())
}

#[unsafe(export_name = symbol!(glXGetFBConfigs))]
pub unsafe extern "C" fn glXGetFBConfigs(display: NativeDisplay, screen: c_int, count: *mut c_int) -> *mut Handle {
    // SAFETY: the module's promise.
    unsafe { hand_out_array(with_display(display, |display| FbConfig::on_screen(display, screen)), count) }
}

#[unsafe(export_name = symbol!(glXChooseFBConfig))]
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

#[unsafe(export_name = symbol!(glXGetFBConfigAttrib))]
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

#[unsafe(export_name = symbol!(glXGetVisualFromFBConfig))]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(display: NativeDisplay, config: Handle) -> *mut XVisualInfo {
    // SAFETY: the module's promise.
    unsafe { with_display(display, |display| FbConfig::named(display, config)?.hand_out_visual(display)) }
        .unwrap_or(null_mut())
}

#[unsafe(export_name = symbol!(glXChooseVisual))]
pub unsafe extern "C" fn glXChooseVisual(
    display: NativeDisplay,
    screen: c_int,
    attributes: *const c_int,
) -> *mut XVisualInfo {
    // SAFETY: the module's promise.
    unsafe {
        with_display(display, |display| {
            choose(display, screen, visual_attributes(attributes))?.first()?.hand_out_visual(display)
        })
    }
    .unwrap_or(null_mut())
}

#[unsafe(export_name = symbol!(glXGetConfig))]
pub unsafe extern "C" fn glXGetConfig(
    display: NativeDisplay,
    visual: *const XVisualInfo,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the module's promise.
    unsafe {
        with_display(display, |display| {
            let describe = |info| FbConfig::describing(display, info, |config| config.attribute(name));
            Some(match (visual.as_ref().and_then(describe), visual.as_ref()) {
                (Some(config), _) => config.report(name, value),
                (None, Some(info)) if info.screen as usize >= display.screens.len() => GLX_BAD_SCREEN,
                (None, Some(_)) if name == GLX_USE_GL && store(value, 0) => 0,
                (None, _) => GLX_BAD_VISUAL,
            })
        })
    }
    .unwrap_or(GLX_NO_EXTENSION)
}

#[unsafe(export_name = symbol!(glXGetFBConfigFromVisualSGIX))]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(display: NativeDisplay, visual: *const XVisualInfo) -> Handle {
    // SAFETY: the module's promise.
    unsafe { with_display(display, |display| FbConfig::of_visual_info(display, visual.as_ref()?)) }
        .map_or(null_mut(), FbConfig::handle)
}
