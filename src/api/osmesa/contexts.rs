//! Contexts, and the buffers that they are made current on.

use super::tokens::*;
use crate::api::handles::{Handle, Handles};
use crate::api::selection::refuse_attribute;
use crate::context::current::{self, Tenure};
use crate::context::profile::{Api, Request};
use crate::context::{Context, Drawable, Drawables, Profile};
use crate::host::fork::Lock;
use crate::registry::*;
use crate::state::GlError;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::window::client_image::{ClientImage, RowOrder};
use crate::window::layout::PixelLayout;
use crate::window::{DrawableFormat, Renderer, grant};
use std::ffi::{c_int, c_void};
use std::sync::Arc;

pub struct OsMesaContext {
    pub renderer: Renderer,
    pub pixel_format: GLenum,
    pub format: DrawableFormat,
    target: Lock<Target>,
}

#[derive(Clone, Default)]
pub struct Target {
    pub image: Option<Arc<ClientImage>>,
    pixel_type: GLenum,
    rows: RowOrder,
}

pub struct Binding {
    pub handle: Handle,
    pub context: Arc<OsMesaContext>,
}

pub static CONTEXTS: Handles<OsMesaContext> = Handles::new();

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

pub fn create(
    pixel_format: GLenum,
    [depth, stencil, accumulation]: [GLint; 3],
    profile: Profile,
    share: Handle,
) -> Option<Handle> {
    let order = channels(pixel_format).or_else(|| refuse_attribute(OSMESA_FORMAT, pixel_format as GLint, None))?;
    let alpha = if order.len() == 4 { 8 } else { 0 };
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
    let renderer = Renderer::new(format, profile, Tenure::Roaming, share.as_ref().map(|other| &other.renderer))?;
    let target = Lock::new(Target { pixel_type: GL_UNSIGNED_BYTE, ..Target::default() });
    Some(CONTEXTS.insert(OsMesaContext { renderer, pixel_format, format, target }))
}

pub fn create_from_attributes(attributes: impl Iterator<Item = (c_int, c_int)>, share: Handle) -> Option<Handle> {
    let (mut pixel_format, mut bits, mut request) = (GL_RGBA, [0; 3], Request::default());
    for (name, value) in attributes {
        match (name, value) {
            (OSMESA_FORMAT, _) => pixel_format = value as GLenum,
            (OSMESA_DEPTH_BITS, 0..) => bits[0] = value,
            (OSMESA_STENCIL_BITS, 0..) => bits[1] = value,
            (OSMESA_ACCUM_BITS, 0..) => bits[2] = value,
            (OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) => request.api = Api::Compatibility,
            (OSMESA_PROFILE, OSMESA_CORE_PROFILE) => request.api = Api::Core,
            (OSMESA_CONTEXT_MAJOR_VERSION, _) => request.version[0] = value,
            (OSMESA_CONTEXT_MINOR_VERSION, _) => request.version[1] = value,
            _ => return refuse_attribute(name, value, None),
        }
    }
    create(pixel_format, bits, grant(request).ok()?, share)
}

pub(super) unsafe fn make_current(
    handle: Handle,
    buffer: *mut c_void,
    pixel_type: GLenum,
    size: [GLsizei; 2],
) -> Option<()> {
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
    pub fn target(&self) -> Target {
        self.target.with(|target| target.clone())
    }

    pub fn pixel_store(&self, cx: &mut Context, name: GLint, value: GLint) -> Result<(), GlError> {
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

    pub fn integer(&self, name: GLint) -> Option<GLint> {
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
