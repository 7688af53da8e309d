//! How a colour reaches one buffer.

use super::blend::Blend;
use super::float_blend::FloatBlend;
use crate::image::{ColorBuffer, Encoding, Format, PLANES};
use crate::state::State;
use crate::state::operations::LogicOp;

#[derive(Clone, Copy)]
pub enum Method {
    /// Packed to RGBA words for the 8-bit kernels.
    Bytes(Blend),
    /// Encoded once for all samples, and then stored or combined bit by bit.
    Bitwise(Option<LogicOp>),
    Floats(FloatBlend),
}

#[derive(Clone, Copy)]
pub struct Target {
    /// Its place among the framebuffer's colour buffers.
    pub buffer: usize,
    pub draw_buffer: usize,
    /// With the order of the stored channels, and without the sRGB curve while that is switched off.
    pub format: Format,
    pub written_bits: [u32; PLANES],
    /// The channels of the incoming colour that count.
    pub reads: [bool; 4],
    /// What the incoming colour is clamped to.
    pub range: Option<[f32; 2]>,
    pub method: Method,
}

impl Target {
    /// `None` where the write mask lets nothing through.
    pub fn new(state: &State, index: usize, buffer: &ColorBuffer, clamps_color: bool) -> Option<Self> {
        let format = buffer.drawn_format(state.color.srgb);
        let mask = state.color.write_mask[buffer.draw_buffer];
        // §4.1.11: a logical operation turns blending off, even for the buffers that it does not apply to.
        let logic_op = state.color.logic_op_enabled.then_some(state.color.logic_op);
        let blends = state.blend.enabled[buffer.draw_buffer] && logic_op.is_none() && !format.is_integer();
        let own_range = match format.encoding {
            Encoding::Unorm | Encoding::Srgb => Some([0.0, 1.0]),
            Encoding::Snorm => Some([-1.0, 1.0]),
            _ => None,
        };
        let range = if clamps_color && !format.is_integer() { Some([0.0, 1.0]) } else { own_range };
        let is_bytes = format.encoding == Encoding::Unorm && buffer.format.linear().is_bytes();
        let method = if is_bytes && !(blends && state.blend.reads_second_color()) {
            Method::Bytes(Blend::new(state, buffer))
        } else if blends {
            Method::Floats(FloatBlend::new(&state.blend, own_range))
        } else {
            Method::Bitwise(logic_op.filter(|_| !format.is_float() && format.encoding != Encoding::Srgb))
        };
        // The 8-bit kernels also fill the bytes that the format lacks, which a window system may show.
        let has = |channel: usize| is_bytes || format.fields[channel].bits > 0;
        let mut reads: [bool; 4] = std::array::from_fn(|channel| mask[channel] && has(channel));
        if reads == [false; 4] {
            return None;
        }
        reads[3] |= blends;
        let written_bits = format.written_bits(mask);
        Some(Self { buffer: index, draw_buffer: buffer.draw_buffer, format, written_bits, reads, range, method })
    }
}
