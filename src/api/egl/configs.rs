//! Configs (§3.4).

use super::displays::Session;
use super::{Boolean, Outcome, answer};
use crate::api::handles::{Handle, attribute_pairs, store};
use crate::api::selection::{Criterion, DONT_CARE, Rule, Wishes, criteria};
use crate::host::log_error;
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::window::canvas::LONGEST_INTERVAL;
use crate::window::config::Config;
use crate::window::offers_es;
use crate::window::x11::Target;

/// Table 3.4, and then the attributes of extensions, whether we have them or not.
const CRITERIA: &[Criterion] = criteria![
    (EGL_CONFIG_ID, DONT_CARE, Identity),
    (EGL_BUFFER_SIZE, 0, AtLeast),
    (EGL_RED_SIZE, 0, AtLeast),
    (EGL_GREEN_SIZE, 0, AtLeast),
    (EGL_BLUE_SIZE, 0, AtLeast),
    (EGL_LUMINANCE_SIZE, 0, AtLeast),
    (EGL_ALPHA_SIZE, 0, AtLeast),
    (EGL_ALPHA_MASK_SIZE, 0, AtLeast),
    (EGL_DEPTH_SIZE, 0, Depth),
    (EGL_STENCIL_SIZE, 0, AtLeast),
    (EGL_SAMPLE_BUFFERS, 0, AtLeast),
    (EGL_SAMPLES, 0, AtLeast),
    (EGL_BIND_TO_TEXTURE_RGB, DONT_CARE, Exact),
    (EGL_BIND_TO_TEXTURE_RGBA, DONT_CARE, Exact),
    (EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER, Exact),
    (EGL_CONFIG_CAVEAT, DONT_CARE, Exact),
    (EGL_LEVEL, 0, Exact),
    (EGL_MAX_SWAP_INTERVAL, DONT_CARE, Exact),
    (EGL_MIN_SWAP_INTERVAL, DONT_CARE, Exact),
    (EGL_NATIVE_RENDERABLE, DONT_CARE, Exact),
    (EGL_NATIVE_VISUAL_TYPE, DONT_CARE, Exact),
    (EGL_TRANSPARENT_TYPE, EGL_NONE, Exact),
    (EGL_CONFORMANT, 0, Mask),
    (EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, Mask),
    (EGL_SURFACE_TYPE, EGL_WINDOW_BIT, Mask),
    (EGL_MATCH_NATIVE_PIXMAP, EGL_NONE, Ignored),
    (EGL_MAX_PBUFFER_WIDTH, 0, Ignored),
    (EGL_MAX_PBUFFER_HEIGHT, 0, Ignored),
    (EGL_MAX_PBUFFER_PIXELS, 0, Ignored),
    (EGL_NATIVE_VISUAL_ID, 0, Ignored),
    (EGL_TRANSPARENT_RED_VALUE, 0, Ignored),
    (EGL_TRANSPARENT_GREEN_VALUE, 0, Ignored),
    (EGL_TRANSPARENT_BLUE_VALUE, 0, Ignored),
    (EGL_COLOR_COMPONENT_TYPE_EXT, DONT_CARE, Exact),
    (EGL_Y_INVERTED_NOK, DONT_CARE, Exact),
    (EGL_RECORDABLE_ANDROID, DONT_CARE, Exact),
    (EGL_FRAMEBUFFER_TARGET_ANDROID, DONT_CARE, Exact),
    (EGL_COVERAGE_BUFFERS_NV, 0, AtLeast),
    (EGL_COVERAGE_SAMPLES_NV, 0, AtLeast),
    (EGL_DEPTH_ENCODING_NV, DONT_CARE, Exact),
];

/// §3.4.1: a value out of its attribute's range is an error, and not just a wish that no config meets.
fn is_in_range(&Criterion { attribute, wanted, rule, .. }: &Criterion) -> bool {
    let is_among = |values: &[i32]| wanted == DONT_CARE || values.contains(&wanted);
    match attribute {
        EGL_LEVEL | EGL_MATCH_NATIVE_PIXMAP => wanted != DONT_CARE,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => is_among(&[0, 1]),
        EGL_COLOR_BUFFER_TYPE => is_among(&[EGL_RGB_BUFFER, EGL_LUMINANCE_BUFFER]),
        EGL_CONFIG_CAVEAT => is_among(&[EGL_NONE, EGL_SLOW_CONFIG, EGL_NON_CONFORMANT_CONFIG]),
        EGL_TRANSPARENT_TYPE => is_among(&[EGL_NONE, EGL_TRANSPARENT_RGB]),
        _ => rule == Rule::Ignored || wanted >= DONT_CARE,
    }
}

fn handle_of(config: &Config) -> Handle {
    const FIRST_HANDLE: usize = 0x6800_0000;
    std::ptr::without_provenance_mut(FIRST_HANDLE + config.id as usize)
}

impl Session {
    pub fn config(&self, handle: Handle) -> Outcome<Config> {
        self.configs.iter().find(|config| handle_of(config) == handle).copied().ok_or(EGL_BAD_CONFIG)
    }

    fn choose(&self, pairs: impl Iterator<Item = (i32, i32)>) -> Outcome<Vec<Config>> {
        let wishes = Wishes::new(CRITERIA, pairs).ok_or(EGL_BAD_ATTRIBUTE)?;
        if let Some(wish) = wishes.given.iter().find(|wish| !is_in_range(wish)) {
            log_error(format_args!("no config: asked for {wish}, which is out of range"));
            return Err(EGL_BAD_ATTRIBUTE);
        }
        let given = |name| wishes.given.iter().filter(move |wish| wish.attribute == name).map(|wish| wish.wanted);
        let mut configs = wishes.admitted(&self.configs, attribute);
        for pixmap in given(EGL_MATCH_NATIVE_PIXMAP).filter(|&pixmap| pixmap != EGL_NONE) {
            let target = self.x11.as_ref().and_then(|(display, _)| Target::find(display, pixmap as _));
            let drawable = target.ok_or(EGL_BAD_NATIVE_PIXMAP)?.layout().is_some();
            configs.retain(|_| drawable);
        }
        // §3.4.1.2 puts the least depth first. Some programs count on depth unasked, so we do so only when told to.
        let wants_depth = !given(EGL_DEPTH_SIZE).any(|bits| bits == 0);
        configs.sort_by_key(|config| {
            let format = config.format;
            (config.kind, config.color_bits(), format.samples, format.depth != wants_depth, format.stencil)
        });
        Ok(configs)
    }
}

/// Table 3.1.
fn attribute(config: &Config, name: i32) -> Option<i32> {
    let is_native = config.visual != 0;
    let apis = EGL_OPENGL_BIT | if offers_es() { EGL_OPENGL_ES2_BIT } else { 0 };
    Some(match name {
        EGL_CONFIG_ID => config.id,
        EGL_BUFFER_SIZE => config.color_bits(),
        EGL_ALPHA_SIZE..=EGL_RED_SIZE => config.channel_bits((EGL_RED_SIZE - name) as usize),
        EGL_DEPTH_SIZE => config.depth_bits(),
        EGL_STENCIL_SIZE => config.stencil_bits(),
        EGL_SAMPLE_BUFFERS => config.sample_buffers(),
        EGL_SAMPLES => config.samples(),
        EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
        EGL_COLOR_COMPONENT_TYPE_EXT => EGL_COLOR_COMPONENT_TYPE_FIXED_EXT,
        EGL_CONFORMANT => apis,
        // The bit of ES 1 is what a list asks for by default, and programs such as xscreensaver then bind OpenGL.
        EGL_RENDERABLE_TYPE => apis | EGL_OPENGL_ES_BIT,
        EGL_SURFACE_TYPE if is_native => {
            EGL_WINDOW_BIT | EGL_PIXMAP_BIT | EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT
        }
        EGL_SURFACE_TYPE => EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT,
        EGL_NATIVE_RENDERABLE => is_native.into(),
        EGL_NATIVE_VISUAL_ID => config.visual as i32,
        EGL_NATIVE_VISUAL_TYPE if is_native => x11_dl::xlib::TrueColor,
        EGL_NATIVE_VISUAL_TYPE | EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
        EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => FRAMEBUFFER_SIDE as i32,
        EGL_MAX_PBUFFER_PIXELS => (FRAMEBUFFER_SIDE * FRAMEBUFFER_SIDE) as i32,
        EGL_MAX_SWAP_INTERVAL => LONGEST_INTERVAL as i32,
        EGL_MIN_SWAP_INTERVAL | EGL_LEVEL | EGL_LUMINANCE_SIZE | EGL_ALPHA_MASK_SIZE => 0,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA => 0,
        EGL_TRANSPARENT_BLUE_VALUE..=EGL_TRANSPARENT_RED_VALUE => 0,
        _ => return None,
    })
}

/// Gives how many were stored, or how many there are where `handles` is null.
unsafe fn hand_out(configs: &[Config], handles: *mut Handle, room: i32) -> i32 {
    if handles.is_null() {
        return configs.len() as i32;
    }
    let given = &configs[..configs.len().min(room.max(0) as usize)];
    for (index, config) in given.iter().enumerate() {
        // SAFETY: the module's promise.
        unsafe { store(handles.add(index), handle_of(config)) };
    }
    given.len() as i32
}

#[unsafe(export_name = symbol!(eglGetConfigs))]
pub unsafe extern "C" fn eglGetConfigs(display: Handle, configs: *mut Handle, room: i32, count: *mut i32) -> Boolean {
    // SAFETY: the module's promise.
    unsafe { answer(count, || Ok(hand_out(&Session::of(display)?.configs, configs, room))) }
}

#[unsafe(export_name = symbol!(eglChooseConfig))]
pub unsafe extern "C" fn eglChooseConfig(
    display: Handle,
    list: *const i32,
    configs: *mut Handle,
    room: i32,
    count: *mut i32,
) -> Boolean {
    // SAFETY: the module's promise.
    unsafe {
        answer(count, || Ok(hand_out(&Session::of(display)?.choose(attribute_pairs(list, EGL_NONE))?, configs, room)))
    }
}

#[unsafe(export_name = symbol!(eglGetConfigAttrib))]
pub unsafe extern "C" fn eglGetConfigAttrib(display: Handle, config: Handle, name: i32, value: *mut i32) -> Boolean {
    // SAFETY: the module's promise.
    unsafe { answer(value, || attribute(&Session::of(display)?.config(config)?, name).ok_or(EGL_BAD_ATTRIBUTE)) }
}
