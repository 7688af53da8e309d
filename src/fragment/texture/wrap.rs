//! From one texture coordinate to texel indices (OpenGL 1.5 §3.8.7, §3.8.8).

use crate::simd::*;
use crate::state::sampling::Wrap;

/// The texels on either side of a coordinate. Indices run from -1 to the size, where both ends mean the border.
#[derive(Clone, Copy)]
pub struct Neighbors<S: Simd> {
    pub indices: [Ints<S>; 2],
    /// The second one's share, in 256ths.
    pub weight: Words<S>,
}

/// Whether the mode can reach the border under this filter.
#[inline(always)]
pub fn reaches_border(wrap: Wrap, linear: bool) -> bool {
    wrap == Wrap::ClampToBorder || (wrap == Wrap::Clamp && linear)
}

/// In texels. Whatever the coordinate, NaN included, the result is within half a texel of the image.
#[inline(always)]
fn fold<S: Simd>(coordinate: Floats<S>, size: i32, wrap: Wrap) -> Floats<S> {
    let size = to_floats(ints(coordinate.simd, size));
    match wrap {
        Wrap::Repeat => (coordinate - coordinate.floor()).at_least(0.0) * size,
        Wrap::Clamp | Wrap::ClampToEdge => coordinate.within(0.0, 1.0) * size,
        Wrap::ClampToBorder => (coordinate * size).within(-0.5, size + 0.5),
        Wrap::MirroredRepeat => (coordinate - (coordinate * 0.5).round_ties_even() * 2.0).abs().at_most(1.0) * size,
    }
}

#[inline(always)]
pub fn nearest<S: Simd>(coordinate: Floats<S>, size: i32, wrap: Wrap) -> Ints<S> {
    let position = fold(coordinate, size, wrap);
    if wrap == Wrap::ClampToBorder { position.floor().truncated() } else { position.truncated().min(size - 1) }
}

#[inline(always)]
pub fn linear<S: Simd>(coordinate: Floats<S>, size: i32, wrap: Wrap) -> Neighbors<S> {
    // Half a texel back to the centres, one forward to keep it positive, and half a step to round.
    let position = (fold(coordinate, size, wrap) * 256.0 + 128.5).truncated();
    let second = position >> 8;
    let first = second - 1;
    let indices = match wrap {
        Wrap::Repeat => [first + (first >> 31 & size), second & second.simd_lt(size).to_vector()],
        Wrap::ClampToEdge | Wrap::MirroredRepeat => [first.max(0), second.min(size - 1)],
        Wrap::Clamp | Wrap::ClampToBorder => [first, second.min(size)],
    };
    Neighbors { indices, weight: (position & 0xFF).bitcast() }
}
