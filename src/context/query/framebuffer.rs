//! The state that depends on the bound framebuffers, and the formats that the context offers.

use super::Answer;
use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::image::{BaseFormat, COMPRESSED_FORMATS, Channel, Encoding, Format};
use crate::registry::*;
use crate::state::limits::{DRAW_BUFFERS, SAMPLES};
use crate::state::{GlError, GlResult};

pub fn read(cx: &Context, name: GLenum) -> Option<Answer> {
    let first_color = || cx.first_color_format(FramebufferTarget::Draw);
    let offers_compression = || cx.texture_format(COMPRESSED_FORMATS[0]).is_some();
    Some(match name {
        GL_DRAW_FRAMEBUFFER_BINDING => Answer::integer(cx.framebuffer_binding(FramebufferTarget::Draw)),
        GL_READ_FRAMEBUFFER_BINDING => Answer::integer(cx.framebuffer_binding(FramebufferTarget::Read)),
        GL_RENDERBUFFER_BINDING => Answer::integer(cx.renderbuffer_binding()),
        GL_DRAW_BUFFER => Answer::code(cx.draw_buffers()[0]),
        GL_DRAW_BUFFER0..=GL_DRAW_BUFFER15 => Answer::code(*cx.draw_buffers().get((name - GL_DRAW_BUFFER0) as usize)?),
        GL_READ_BUFFER => Answer::code(cx.read_buffer()),

        GL_RED_BITS..=GL_ALPHA_BITS => Answer::integer(cx.framebuffer_bits().color[(name - GL_RED_BITS) as usize]),
        GL_DEPTH_BITS => Answer::integer(cx.framebuffer_bits().depth),
        GL_STENCIL_BITS => Answer::integer(cx.framebuffer_bits().stencil),
        GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => Answer::integer(cx.framebuffer_bits().accumulation),
        GL_DOUBLEBUFFER => Answer::integer(cx.framebuffer_bits().double_buffered),
        GL_SAMPLE_BUFFERS => Answer::integer(cx.framebuffer_bits().samples > 0),
        GL_SAMPLES => Answer::integer(cx.framebuffer_bits().samples),
        GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => Answer::integer(cx.framebuffer_bits().srgb),
        GL_RGBA_INTEGER_MODE_EXT => Answer::integer(cx.draws_integers()),
        GL_RGBA_SIGNED_COMPONENTS_EXT => Answer::integer(first_color().map_or([false; 4], signed_channels)),

        GL_MAX_DRAW_BUFFERS => Answer::integer(DRAW_BUFFERS),
        GL_MAX_INTEGER_SAMPLES => Answer::integer(SAMPLES),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => {
            Answer::integer(usize::from(offers_compression()) * COMPRESSED_FORMATS.len())
        }
        GL_COMPRESSED_TEXTURE_FORMATS if offers_compression() => Answer::integer(COMPRESSED_FORMATS),
        GL_COMPRESSED_TEXTURE_FORMATS => Answer::integer([0; 0]),
        _ => return None,
    })
}

fn signed_channels(format: Format) -> [bool; 4] {
    let is_signed = match format.encoding {
        Encoding::Float => format.bits(Channel::Blue) != 10,
        encoding => matches!(encoding, Encoding::Snorm | Encoding::Int),
    };
    format.spread(format.base.places()).map(|is_present| is_present && is_signed)
}

impl Context {
    /// `GL_IMPLEMENTATION_COLOR_READ_FORMAT` and `_TYPE`: a pair that loses nothing of the read buffer.
    pub(in crate::context) fn implementation_read_layout(&self) -> GlResult<[GLenum; 2]> {
        let format = self.first_color_format(FramebufferTarget::Read);
        let format = format.ok_or(GlError::InvalidOperation("there is no complete colour buffer to read"))?;
        Ok(match format.encoding {
            Encoding::Uint => [GL_RGBA_INTEGER, GL_UNSIGNED_INT],
            Encoding::Int => [GL_RGBA_INTEGER, GL_INT],
            _ if !format.linear().is_bytes() => [GL_RGBA, GL_FLOAT],
            _ if format.base == BaseFormat::Rgb => [GL_RGB, GL_UNSIGNED_BYTE],
            _ => [GL_RGBA, GL_UNSIGNED_BYTE],
        })
    }
}
