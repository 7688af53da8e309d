//! Mesa's off-screen interface, `GL/osmesa.h`: drawing into the program's own memory.
//!
//! # Safety
//! Every pointer argument is null or valid for what `osmesa.h` says the call reads or writes. A context may be any
//! value. The buffer of `OSMesaMakeCurrent` stays valid while the program draws on it or reads from it.
#![allow(clippy::missing_safety_doc)]

mod contexts;
mod tokens;

use super::entry::uncancelled;
use super::handles::{Handle, attribute_pairs, function_named, store};
use crate::context::{Context, Drawable, Profile, current};
use crate::host::stack_alignment::symbol;
use crate::registry::*;
use crate::state::GlError;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::window::client_image::ClientImage;
use contexts::{Binding, CONTEXTS, OsMesaContext, create, create_from_attributes, make_current};
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::ptr::{null, null_mut};
use tokens::*;

/// What `OSMesaGetColorBuffer` and `OSMesaGetDepthBuffer` share. `describe` gives the third and fourth results.
unsafe fn report_buffer(
    handle: Handle,
    numbers: [*mut GLint; 3],
    buffer: *mut *mut c_void,
    describe: impl FnOnce(&OsMesaContext, &ClientImage) -> Option<(GLint, *mut c_void)>,
) -> GLboolean {
    let found = CONTEXTS.get(handle).and_then(|context| {
        let image = context.target().image?;
        if current::is_current(&context.renderer.cell) {
            current::with(Context::finish_and_show);
        }
        let ((detail, address), [width, height]) = (describe(&context, &image)?, image.size());
        Some(([width as GLint, height as GLint, detail], address))
    });
    let (values, address) = found.unwrap_or(([0; 3], null_mut()));
    // SAFETY: the module's promise.
    unsafe {
        for (place, value) in numbers.into_iter().zip(values) {
            store(place, value);
        }
        store(buffer, address);
    }
    found.is_some().into()
}

#[unsafe(export_name = symbol!(OSMesaCreateContext))]
pub extern "system" fn OSMesaCreateContext(format: GLenum, sharelist: Handle) -> Handle {
    OSMesaCreateContextExt(format, 24, 8, 0, sharelist)
}

#[unsafe(export_name = symbol!(OSMesaCreateContextExt))]
pub extern "system" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accum_bits: GLint,
    sharelist: Handle,
) -> Handle {
    uncancelled(None, || create(format, [depth_bits, stencil_bits, accum_bits], Profile::default(), sharelist))
        .unwrap_or(null_mut())
}

#[unsafe(export_name = symbol!(OSMesaCreateContextAttribs))]
pub unsafe extern "system" fn OSMesaCreateContextAttribs(attributes: *const c_int, sharelist: Handle) -> Handle {
    // SAFETY: the module's promise.
    uncancelled(None, || create_from_attributes(unsafe { attribute_pairs(attributes, 0) }, sharelist))
        .unwrap_or(null_mut())
}

/// As in Mesa, this also releases the context from the calling thread. The buffer may be freed already.
#[unsafe(export_name = symbol!(OSMesaDestroyContext))]
pub extern "system" fn OSMesaDestroyContext(context: Handle) {
    uncancelled((), || {
        if CONTEXTS.remove(context).is_some_and(|context| current::is_current(&context.renderer.cell)) {
            current::abandon();
        }
    })
}

#[unsafe(export_name = symbol!(OSMesaMakeCurrent))]
pub unsafe extern "system" fn OSMesaMakeCurrent(
    context: Handle,
    buffer: *mut c_void,
    pixel_type: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    uncancelled(false, || {
        if context.is_null() && buffer.is_null() {
            if current::binding::<Binding>().is_some() {
                current::release();
            }
            return true;
        }
        // SAFETY: the module's promise.
        unsafe { make_current(context, buffer, pixel_type, [width, height]) }.is_some()
    })
    .into()
}

#[unsafe(export_name = symbol!(OSMesaGetCurrentContext))]
pub extern "system" fn OSMesaGetCurrentContext() -> Handle {
    uncancelled(None, current::binding::<Binding>).map_or(null_mut(), |binding| binding.handle)
}

#[unsafe(export_name = symbol!(OSMesaPixelStore))]
pub unsafe extern "system" fn OSMesaPixelStore(name: GLint, value: GLint) {
    uncancelled(None, || {
        let binding = current::binding::<Binding>()?;
        let error = current::with(|cx| binding.context.pixel_store(cx, name, value))?.err()?;
        current::with(|cx| cx.record(format_args!("OSMesaPixelStore({name:#06X}, {value})"), error))
    });
}

#[unsafe(export_name = symbol!(OSMesaGetIntegerv))]
pub unsafe extern "system" fn OSMesaGetIntegerv(name: GLint, value: *mut GLint) {
    uncancelled((), || {
        let answer = match name {
            OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT => Some(FRAMEBUFFER_SIDE as GLint),
            _ => current::binding::<Binding>().map_or(Some(0), |binding| binding.context.integer(name)),
        };
        match answer {
            // SAFETY: the module's promise.
            Some(answer) => _ = unsafe { store(value, answer) },
            None => {
                let error = GlError::InvalidEnum("not an OSMesa parameter");
                current::with(|cx| cx.record(format_args!("OSMesaGetIntegerv({name:#06X})"), error));
            }
        }
    })
}

/// Each value has depth in its low 24 bits and stencil above. The bottom row comes first.
#[unsafe(export_name = symbol!(OSMesaGetDepthBuffer))]
pub unsafe extern "system" fn OSMesaGetDepthBuffer(
    context: Handle,
    width: *mut GLint,
    height: *mut GLint,
    bytes_per_value: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let describe = |context: &OsMesaContext, image: &ClientImage| {
        let surface = image.depth_stencil().ok()?.filter(|_| context.format.depth)?;
        Some((size_of::<u32>() as GLint, surface.rows().origin.cast()))
    };
    // SAFETY: the module's promise.
    uncancelled(0, || unsafe { report_buffer(context, [width, height, bytes_per_value], buffer, describe) })
}

#[unsafe(export_name = symbol!(OSMesaGetColorBuffer))]
pub unsafe extern "system" fn OSMesaGetColorBuffer(
    context: Handle,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let describe =
        |context: &OsMesaContext, image: &ClientImage| Some((context.pixel_format as GLint, image.address().cast()));
    // SAFETY: the module's promise.
    uncancelled(0, || unsafe { report_buffer(context, [width, height, format], buffer, describe) })
}

#[unsafe(export_name = symbol!(OSMesaGetProcAddress))]
pub unsafe extern "system" fn OSMesaGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the module's promise.
    uncancelled(null(), || unsafe { function_named(name) })
}

/// Colours have 8 bits, so they are clamped whatever the program asks.
#[unsafe(export_name = symbol!(OSMesaColorClamp))]
pub extern "system" fn OSMesaColorClamp(_enable: GLboolean) {}

/// The filters belong to Mesa's drivers, and Mesa too ignores a name that it does not know.
#[unsafe(export_name = symbol!(OSMesaPostprocess))]
pub extern "system" fn OSMesaPostprocess(_context: Handle, _filter: *const c_char, _enable: c_uint) {}
