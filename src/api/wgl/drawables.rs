//! The windows and memory device contexts that have a pixel format, and swapping their buffers.

use super::contexts::binding;
use super::{Bool, Error, Outcome, attempt, call, formats, require, require_dc};
use crate::host::fork::Lock;
use crate::registry::wgl::WGL_SWAP_MAIN_PLANE;
use crate::window::canvas::Canvas;
use crate::window::config::Config;
use crate::window::gdi::{Dc, Target};
use std::ffi::{c_int, c_void};
use std::sync::Arc;

#[derive(Clone)]
pub struct WglDrawable {
    pub config: Config,
    pub canvas: Arc<Canvas>,
}

static DRAWABLES: Lock<Vec<WglDrawable>> = Lock::new(Vec::new());

/// A `WGLSWAP`.
#[repr(C)]
pub struct Swap {
    dc: Dc,
    _reserved: u32,
}

impl WglDrawable {
    pub fn of(dc: Dc) -> Outcome<Self> {
        require_dc(dc)?;
        DRAWABLES.with(|all| all.iter().find(|each| each.is_reached_by(dc)).cloned()).ok_or(Error::PixelFormat)
    }

    fn is_reached_by(&self, dc: Dc) -> bool {
        self.canvas.target.as_ref().is_some_and(|target| target.is_reached_by(dc))
    }

    /// Nothing tells us when a window is destroyed. Its buffers go here, unless they are still current.
    pub fn forget_the_destroyed() {
        DRAWABLES.with(|all| all.retain(|each| each.canvas.target.as_ref().is_some_and(Target::exists)));
    }
}

/// A window keeps its first format. A memory device context may take another, as for its next bitmap.
fn set_format(dc: Dc, number: c_int) -> Outcome {
    require_dc(dc)?;
    let config = formats::numbered(number)?;
    let target = Target::find(dc, config.format.color_bits[3] > 0).ok_or(Error::Unsupported)?;
    let is_bitmap = target.is_bitmap();
    let canvas = Canvas::on(target, config.format).ok_or(Error::PixelFormat)?;
    let drawable = WglDrawable { config, canvas: Arc::new(if is_bitmap { canvas.read_back() } else { canvas }) };
    WglDrawable::forget_the_destroyed();
    DRAWABLES.with(|all| {
        match all.iter_mut().find(|each| each.is_reached_by(dc)) {
            None => all.push(drawable),
            Some(known) if known.config == config => {}
            Some(known) if is_bitmap => *known = drawable,
            Some(_) => return Err(Error::PixelFormat),
        }
        Ok(())
    })
}

fn current_canvas() -> Outcome<Arc<Canvas>> {
    binding().and_then(|binding| binding.canvas.clone()).ok_or(Error::NoContext)
}

fn swap(dc: Dc, planes: u32) -> Outcome {
    // Programs go on using the device context that they made current, even after releasing it.
    let own = || current_canvas().ok().filter(|_| binding().is_some_and(|binding| binding.dc == dc));
    let canvas = WglDrawable::of(dc).map(|drawable| drawable.canvas).or_else(|error| own().ok_or(error))?;
    require(planes & !(WGL_SWAP_MAIN_PLANE as u32) == 0, Error::Parameter)?;
    if planes == 0 { Ok(()) } else { canvas.swap().or(Err(Error::Handle)) }
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSetPixelFormat(dc: Dc, number: c_int, _for_metafiles: *const c_void) -> Bool {
    attempt("SetPixelFormat", || set_format(dc, number))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetPixelFormat(dc: Dc) -> c_int {
    call("GetPixelFormat", || Ok(WglDrawable::of(dc)?.config.id))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapBuffers(dc: Dc) -> Bool {
    attempt("SwapBuffers", || swap(dc, WGL_SWAP_MAIN_PLANE as u32))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapLayerBuffers(dc: Dc, planes: u32) -> Bool {
    attempt("wglSwapLayerBuffers", || swap(dc, planes))
}

/// Gives a bit for each swap that succeeded.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglSwapMultipleBuffers(count: u32, swaps: *const Swap) -> u32 {
    const WGL_SWAPMULTIPLE_MAX: u32 = 16;
    call("wglSwapMultipleBuffers", || {
        require(count <= WGL_SWAPMULTIPLE_MAX && !swaps.is_null(), Error::Parameter)?;
        // SAFETY: the module's promise.
        let swaps = (0..count as usize).map(|index| (index, unsafe { swaps.add(index).read_unaligned() }));
        Ok(swaps.map(|(index, each)| u32::from(wglSwapBuffers(each.dc) != 0) << index).sum())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapIntervalEXT(interval: c_int) -> Bool {
    attempt("wglSwapIntervalEXT", || {
        current_canvas()?.pacer.set_interval(interval.try_into().or(Err(Error::Data))?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetSwapIntervalEXT() -> c_int {
    call("wglGetSwapIntervalEXT", || Ok(current_canvas()?.pacer.interval() as c_int))
}
