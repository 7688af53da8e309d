//! `WGL_ARB_pixel_format`, with the attributes of `WGL_ARB_multisample` and `WGL_ARB_framebuffer_sRGB`.

use super::formats::{self, SHIFTS};
use super::{Bool, Error, Outcome, attempt, require, require_dc};
use crate::api::handles::{attribute_pairs, store};
use crate::api::selection::{Criterion, DONT_CARE, Rule, Wishes, criteria};
use crate::registry::wgl::*;
use crate::window::config::Config;
use crate::window::gdi::Dc;
use std::ffi::c_int;
use windows_sys::Win32::Graphics::OpenGL::{PFD_DRAW_TO_BITMAP, PFD_SUPPORT_GDI};

/// The specification's table. But a format may be able to do more than is asked, and as in Mesa, any swap method does.
const CRITERIA: &[Criterion] = criteria![
    (WGL_DRAW_TO_WINDOW_ARB, 0, Mask),
    (WGL_DRAW_TO_BITMAP_ARB, 0, Mask),
    (WGL_SUPPORT_GDI_ARB, 0, Mask),
    (WGL_SUPPORT_OPENGL_ARB, 0, Mask),
    (WGL_DRAW_TO_PBUFFER_ARB, 0, Mask),
    (WGL_ACCELERATION_ARB, DONT_CARE, Exact),
    (WGL_NEED_PALETTE_ARB, DONT_CARE, Exact),
    (WGL_NEED_SYSTEM_PALETTE_ARB, DONT_CARE, Exact),
    (WGL_SWAP_LAYER_BUFFERS_ARB, DONT_CARE, Exact),
    (WGL_SWAP_METHOD_ARB, 0, Ignored),
    (WGL_NUMBER_OVERLAYS_ARB, 0, AtLeast),
    (WGL_NUMBER_UNDERLAYS_ARB, 0, AtLeast),
    (WGL_SHARE_DEPTH_ARB, DONT_CARE, Exact),
    (WGL_SHARE_STENCIL_ARB, DONT_CARE, Exact),
    (WGL_SHARE_ACCUM_ARB, DONT_CARE, Exact),
    (WGL_DOUBLE_BUFFER_ARB, DONT_CARE, Exact),
    (WGL_STEREO_ARB, DONT_CARE, Exact),
    (WGL_PIXEL_TYPE_ARB, DONT_CARE, Exact),
    (WGL_COLOR_BITS_ARB, 0, AtLeast),
    (WGL_RED_BITS_ARB, 0, AtLeast),
    (WGL_GREEN_BITS_ARB, 0, AtLeast),
    (WGL_BLUE_BITS_ARB, 0, AtLeast),
    (WGL_ALPHA_BITS_ARB, 0, AtLeast),
    (WGL_ACCUM_BITS_ARB, 0, AtLeast),
    (WGL_ACCUM_RED_BITS_ARB, 0, AtLeast),
    (WGL_ACCUM_GREEN_BITS_ARB, 0, AtLeast),
    (WGL_ACCUM_BLUE_BITS_ARB, 0, AtLeast),
    (WGL_ACCUM_ALPHA_BITS_ARB, 0, AtLeast),
    (WGL_DEPTH_BITS_ARB, 0, Depth),
    (WGL_STENCIL_BITS_ARB, 0, AtLeast),
    (WGL_AUX_BUFFERS_ARB, 0, AtLeast),
    (WGL_SAMPLE_BUFFERS_ARB, 0, AtLeast),
    (WGL_SAMPLES_ARB, 0, AtLeast),
    (WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, DONT_CARE, Exact),
];

fn attribute(config: &Config, name: c_int) -> Option<c_int> {
    let described = formats::describe(config);
    Some(match name {
        WGL_NUMBER_PIXEL_FORMATS_ARB => formats::all().len() as c_int,
        WGL_DRAW_TO_WINDOW_ARB | WGL_SUPPORT_OPENGL_ARB => 1,
        WGL_SHARE_DEPTH_ARB | WGL_SHARE_STENCIL_ARB | WGL_SHARE_ACCUM_ARB => 1,
        WGL_DRAW_TO_BITMAP_ARB => (described.dwFlags & PFD_DRAW_TO_BITMAP != 0).into(),
        WGL_SUPPORT_GDI_ARB => (described.dwFlags & PFD_SUPPORT_GDI != 0).into(),
        // Toolkits refuse any other.
        WGL_ACCELERATION_ARB => WGL_FULL_ACCELERATION_ARB,
        WGL_SWAP_METHOD_ARB if config.format.double_buffered => WGL_SWAP_COPY_ARB,
        WGL_SWAP_METHOD_ARB => WGL_SWAP_UNDEFINED_ARB,
        WGL_DOUBLE_BUFFER_ARB => config.format.double_buffered.into(),
        WGL_PIXEL_TYPE_ARB => WGL_TYPE_RGBA_ARB,
        WGL_COLOR_BITS_ARB => described.cColorBits.into(),
        WGL_RED_BITS_ARB | WGL_GREEN_BITS_ARB | WGL_BLUE_BITS_ARB | WGL_ALPHA_BITS_ARB => {
            config.channel_bits((name - WGL_RED_BITS_ARB) as usize / 2)
        }
        WGL_RED_SHIFT_ARB | WGL_GREEN_SHIFT_ARB | WGL_BLUE_SHIFT_ARB => {
            SHIFTS[(name - WGL_RED_SHIFT_ARB) as usize / 2].into()
        }
        WGL_ALPHA_SHIFT_ARB => described.cAlphaShift.into(),
        WGL_ACCUM_BITS_ARB => described.cAccumBits.into(),
        WGL_ACCUM_RED_BITS_ARB..=WGL_ACCUM_ALPHA_BITS_ARB => config.accumulation_bits(),
        WGL_DEPTH_BITS_ARB => config.depth_bits(),
        WGL_STENCIL_BITS_ARB => config.stencil_bits(),
        WGL_SAMPLE_BUFFERS_ARB => config.sample_buffers(),
        WGL_SAMPLES_ARB => config.samples(),
        WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB => config.format.srgb.into(),
        WGL_NEED_PALETTE_ARB | WGL_NEED_SYSTEM_PALETTE_ARB | WGL_SWAP_LAYER_BUFFERS_ARB => 0,
        WGL_NUMBER_OVERLAYS_ARB | WGL_NUMBER_UNDERLAYS_ARB | WGL_STEREO_ARB | WGL_AUX_BUFFERS_ARB => 0,
        WGL_TRANSPARENT_ARB | WGL_TRANSPARENT_RED_VALUE_ARB..=WGL_TRANSPARENT_INDEX_VALUE_ARB => 0,
        WGL_DRAW_TO_PBUFFER_ARB => 0,
        _ => return None,
    })
}

/// The best first. Depth is preferred even where it is not asked for, since some programs count on it.
fn choose(list: impl Iterator<Item = (c_int, c_int)>) -> Outcome<Vec<Config>> {
    let all = formats::all();
    // What can be queried but is no criterion, such as a shift, is ignored.
    let is_criterion = |name| CRITERIA.iter().any(|criterion| criterion.attribute == name);
    let wishes = list.filter(|&(name, _)| is_criterion(name) || attribute(&all[0], name).is_none());
    let mut configs = Wishes::new(CRITERIA, wishes).ok_or(Error::Parameter)?.admitted(&all, attribute);
    configs.sort_by_key(|config @ Config { format, .. }| {
        let extras = (!format.depth, format.stencil, format.accumulation, format.srgb);
        (format.samples, !format.double_buffered, config.color_bits(), extras)
    });
    Ok(configs)
}

/// Nothing is written unless every name is known.
unsafe fn query<T>(
    (dc, number, layer): (Dc, c_int, c_int),
    count: u32,
    names: *const c_int,
    values: *mut T,
    convert: fn(c_int) -> T,
) -> Outcome {
    require_dc(dc)?;
    require(count == 0 || !names.is_null() && !values.is_null(), Error::Parameter)?;
    let (config, first) = (formats::numbered(number), formats::numbered(1));
    let answer = |name| match name {
        WGL_NUMBER_PIXEL_FORMATS_ARB => attribute(&first?, name).ok_or(Error::Parameter),
        _ => attribute(&config?, name).filter(|_| layer == 0).ok_or(Error::Parameter),
    };
    // SAFETY: the module's promise.
    unsafe {
        let answers = (0..count as usize).map(|index| answer(names.add(index).read_unaligned()));
        for (index, answer) in answers.collect::<Outcome<Vec<_>>>()?.into_iter().enumerate() {
            store(values.add(index), convert(answer));
        }
    }
    Ok(())
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetPixelFormatAttribivARB(
    dc: Dc,
    number: c_int,
    layer: c_int,
    count: u32,
    names: *const c_int,
    values: *mut c_int,
) -> Bool {
    // SAFETY: the module's promise.
    attempt("wglGetPixelFormatAttribivARB", || unsafe { query((dc, number, layer), count, names, values, |it| it) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetPixelFormatAttribfvARB(
    dc: Dc,
    number: c_int,
    layer: c_int,
    count: u32,
    names: *const c_int,
    values: *mut f32,
) -> Bool {
    // SAFETY: the module's promise.
    let body = || unsafe { query((dc, number, layer), count, names, values, |value| value as f32) };
    attempt("wglGetPixelFormatAttribfvARB", body)
}

/// As in Mesa, the count is of the formats that were written, which is what programs go on to read.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglChoosePixelFormatARB(
    dc: Dc,
    integers: *const c_int,
    floats: *const f32,
    room: u32,
    numbers: *mut c_int,
    count: *mut u32,
) -> Bool {
    // SAFETY: the module's promise.
    attempt("wglChoosePixelFormatARB", || unsafe {
        require_dc(dc)?;
        require(!count.is_null() && (room == 0 || !numbers.is_null()), Error::Parameter)?;
        let floats = attribute_pairs(floats, 0.0).map(|(name, value)| (name as c_int, value as c_int));
        let mut chosen = choose(attribute_pairs(integers, 0).chain(floats))?;
        if room > 0 {
            chosen.truncate(room as usize);
            chosen.iter().enumerate().for_each(|(index, config)| _ = store(numbers.add(index), config.id));
        }
        store(count, chosen.len() as u32);
        Ok(())
    })
}
