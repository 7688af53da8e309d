//! Mesa's off-screen interface, `GL/osmesa.h`: drawing into the program's own memory.
//!
//! # Safety
//! Every pointer argument is null or valid for what `osmesa.h` says the call reads or writes. A context may be any
//! value. The buffer of `OSMesaMakeCurrent` stays valid while the program draws on it or reads from it.
#![allow(clippy::missing_safety_doc)]

use super::entry::uncancelled;
use super::handles::{Handle, Handles, attribute_pairs, function_named, store};
use crate::context::current::{self, Tenure};
use crate::context::{Context, Drawable, Drawables};
use crate::host::fork::Lock;
use crate::registry::*;
use crate::state::GlError;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::window::client_image::{ClientImage, RowOrder};
use crate::window::layout::PixelLayout;
use crate::window::{DrawableFormat, Renderer, offers_version};
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::ptr::{null, null_mut};
use std::sync::Arc;

const OSMESA_BGRA: GLenum = 0x1;
const OSMESA_ARGB: GLenum = 0x2;
const OSMESA_BGR: GLenum = 0x4;
const OSMESA_RGB_565: GLenum = 0x5;
const OSMESA_ROW_LENGTH: GLint = 0x10;
const OSMESA_Y_UP: GLint = 0x11;
const OSMESA_WIDTH: GLint = 0x20;
const OSMESA_HEIGHT: GLint = 0x21;
const OSMESA_FORMAT: GLint = 0x22;
const OSMESA_TYPE: GLint = 0x23;
const OSMESA_MAX_WIDTH: GLint = 0x24;
const OSMESA_MAX_HEIGHT: GLint = 0x25;
const OSMESA_DEPTH_BITS: GLint = 0x30;
const OSMESA_STENCIL_BITS: GLint = 0x31;
const OSMESA_ACCUM_BITS: GLint = 0x32;
const OSMESA_PROFILE: GLint = 0x33;
const OSMESA_COMPAT_PROFILE: GLint = 0x35;
const OSMESA_CONTEXT_MAJOR_VERSION: GLint = 0x36;
const OSMESA_CONTEXT_MINOR_VERSION: GLint = 0x37;

struct OsMesaContext {
    renderer: Renderer,
    pixel_format: GLenum,
    format: DrawableFormat,
    target: Lock<Target>,
}

#[derive(Clone, Default)]
struct Target {
    image: Option<Arc<ClientImage>>,
    pixel_type: GLenum,
    rows: RowOrder,
}

struct Binding {
    handle: Handle,
    context: Arc<OsMesaContext>,
}

static CONTEXTS: Handles<OsMesaContext> = Handles::new();

/// The channels of a pixel in memory order, with red as 0 and alpha as 3.
fn channels(pixel_format: GLenum) -> Option<&'static [usize]> {
    Some(match pixel_format {
        GL_RGBA => &[0, 1, 2, 3],
        OSMESA_BGRA => &[2, 1, 0, 3],
        OSMESA_ARGB => &[3, 0, 1, 2],
        GL_RGB | OSMESA_RGB_565 => &[0, 1, 2],
        OSMESA_BGR => &[2, 1, 0],
        _ => return None,
    })
}

fn layout(pixel_format: GLenum, pixel_type: GLenum) -> Option<PixelLayout> {
    let order = channels(pixel_format)?;
    match (pixel_format, pixel_type) {
        (OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5) => Some(PixelLayout::RGB_565),
        (OSMESA_RGB_565, _) => None,
        (_, GL_UNSIGNED_BYTE) => Some(PixelLayout::bytes(order)),
        (_, GL_UNSIGNED_SHORT) => Some(PixelLayout::Shorts(order)),
        (_, GL_FLOAT) => Some(PixelLayout::Floats(order)),
        _ => None,
    }
}

fn create(pixel_format: GLenum, [depth, stencil, accumulation]: [GLint; 3], share: Handle) -> Option<Handle> {
    let alpha = if channels(pixel_format)?.len() == 4 { 8 } else { 0 };
    let format = DrawableFormat {
        color_bits: if pixel_format == OSMESA_RGB_565 { [5, 6, 5, 0] } else { [8, 8, 8, alpha] },
        double_buffered: false,
        depth: depth > 0,
        stencil: stencil > 0,
        accumulation: accumulation > 0,
        samples: 1,
        srgb: false,
    };
    let share = if share.is_null() { None } else { Some(CONTEXTS.get(share)?) };
    let renderer = Renderer::new(format, Tenure::Roaming, share.as_ref().map(|other| &other.renderer))?;
    let target = Lock::new(Target { pixel_type: GL_UNSIGNED_BYTE, ..Target::default() });
    Some(CONTEXTS.insert(OsMesaContext { renderer, pixel_format, format, target }))
}

fn create_from_attributes(attributes: impl Iterator<Item = (c_int, c_int)>, share: Handle) -> Option<Handle> {
    let (mut pixel_format, mut bits, mut version) = (GL_RGBA, [0; 3], [1, 0]);
    for (name, value) in attributes {
        match name {
            _ if value < 0 => return None,
            OSMESA_FORMAT => pixel_format = value as GLenum,
            OSMESA_DEPTH_BITS => bits[0] = value,
            OSMESA_STENCIL_BITS => bits[1] = value,
            OSMESA_ACCUM_BITS => bits[2] = value,
            OSMESA_PROFILE if value == OSMESA_COMPAT_PROFILE => {}
            OSMESA_CONTEXT_MAJOR_VERSION => version[0] = value,
            OSMESA_CONTEXT_MINOR_VERSION => version[1] = value,
            _ => return None,
        }
    }
    offers_version(version).then(|| create(pixel_format, bits, share))?
}

unsafe fn make_current(handle: Handle, buffer: *mut c_void, pixel_type: GLenum, size: [GLsizei; 2]) -> Option<()> {
    let context = CONTEXTS.get(handle)?;
    let layout = layout(context.pixel_format, pixel_type)?;
    let size = size.map(|side| side as usize);
    if buffer.is_null() || !size.iter().all(|side| (1..=FRAMEBUFFER_SIDE).contains(side)) {
        return None;
    }
    let bind = |cx: &mut Context| {
        let Target { image: previous, rows, .. } = context.target();
        // SAFETY: the module's promise about the buffer.
        let image = Arc::new(unsafe { ClientImage::new(context.format, buffer.cast(), layout, size, rows) });
        match previous {
            Some(previous) => {
                if previous.address() == image.address() && previous.is_like(&image) {
                    cx.finish_and_show();
                }
                image.succeed(&previous, cx).ok()?;
            }
            None => cx.bind_drawables(Some(Drawables::both(image.clone()))),
        }
        context.target.with(|target| *target = Target { image: Some(image), pixel_type, rows });
        Some(())
    };
    let bound = current::make_current(&context.renderer.cell, bind).ok()?;
    current::set_binding(Binding { handle, context });
    bound
}

impl OsMesaContext {
    fn target(&self) -> Target {
        self.target.with(|target| target.clone())
    }

    fn pixel_store(&self, cx: &mut Context, name: GLint, value: GLint) -> Result<(), GlError> {
        cx.require_outside_primitive()?;
        let mut target = self.target();
        match name {
            OSMESA_ROW_LENGTH => {
                target.rows.length = value.try_into().or(Err(GlError::InvalidValue("the row length is negative")))?;
            }
            OSMESA_Y_UP => target.rows.top_first = value == 0,
            _ => return Err(GlError::InvalidEnum("not an OSMesa pixel store parameter")),
        }
        if let Some(previous) = target.image.take() {
            // SAFETY: the program says that its buffer has these rows.
            target.image.insert(Arc::new(unsafe { previous.with_rows(target.rows) })).succeed(&previous, cx)?;
        }
        self.target.with(|stored| *stored = target);
        Ok(())
    }

    fn integer(&self, name: GLint) -> Option<GLint> {
        let Target { image, pixel_type, rows } = self.target();
        let [width, height] = image.map_or([0; 2], |image| image.size());
        Some(match name {
            OSMESA_WIDTH => width as GLint,
            OSMESA_HEIGHT => height as GLint,
            OSMESA_FORMAT => self.pixel_format as GLint,
            OSMESA_TYPE => pixel_type as GLint,
            OSMESA_ROW_LENGTH => rows.length as GLint,
            OSMESA_Y_UP => (!rows.top_first).into(),
            _ => return None,
        })
    }
}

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

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaCreateContext(format: GLenum, sharelist: Handle) -> Handle {
    OSMesaCreateContextExt(format, 24, 8, 0, sharelist)
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accum_bits: GLint,
    sharelist: Handle,
) -> Handle {
    uncancelled(None, || create(format, [depth_bits, stencil_bits, accum_bits], sharelist)).unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(attributes: *const c_int, sharelist: Handle) -> Handle {
    // SAFETY: the module's promise.
    uncancelled(None, || create_from_attributes(unsafe { attribute_pairs(attributes, 0) }, sharelist)).unwrap_or(null_mut())
}

/// As in Mesa, this also releases the context from the calling thread. The buffer may be freed already.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaDestroyContext(context: Handle) {
    uncancelled((), || {
        if CONTEXTS.remove(context).is_some_and(|context| current::is_current(&context.renderer.cell)) {
            current::abandon();
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaMakeCurrent(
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

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaGetCurrentContext() -> Handle {
    uncancelled(None, current::binding::<Binding>).map_or(null_mut(), |binding| binding.handle)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaPixelStore(name: GLint, value: GLint) {
    uncancelled(None, || {
        let binding = current::binding::<Binding>()?;
        let error = current::with(|cx| binding.context.pixel_store(cx, name, value))?.err()?;
        current::with(|cx| cx.record(format_args!("OSMesaPixelStore({name:#06X}, {value})"), error))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetIntegerv(name: GLint, value: *mut GLint) {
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
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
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

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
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

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the module's promise.
    uncancelled(null(), || unsafe { function_named(name) })
}

/// Colours have 8 bits, so they are clamped whatever the program asks.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaColorClamp(_enable: GLboolean) {}

/// The filters belong to Mesa's drivers, and Mesa too ignores a name that it does not know.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPostprocess(_context: Handle, _filter: *const c_char, _enable: c_uint) {}
