//! From one texture coordinate to the offsets of texels along its axis (OpenGL 1.5 §3.8.7, §3.8.8).

use crate::simd::color::Channels;
use crate::simd::*;
use crate::state::sampling::Wrap;

/// Where one block's texels lie along an axis. The nearest filter fills only the first of each pair.
#[derive(Clone, Copy, Default)]
#[repr(C, align(32))]
pub struct Neighbors {
    /// In words, and always within the image and its border texels.
    pub offsets: [Lanes<i32>; 2],
    /// The second one's share in 256ths, in both halves of a word. For filters in floats, the bits of a fraction.
    pub weight: Lanes<u32>,
    /// Not zero where the border colour stands in for the texel.
    pub outside: [Lanes<i32>; 2],
}

#[derive(Clone, Copy)]
pub struct Axis {
    pub wrap: Wrap,
    /// Without the border, and above 0.
    pub size: i32,
    /// The size, or 1 where coordinates count texels.
    pub texels_per_unit: f32,
    pub stride: i32,
    /// The border is a colour, and this axis or another can reach it.
    pub border_color: bool,
}

/// Whether the mode can reach the border under this filter.
#[inline(always)]
pub fn reaches_border(wrap: Wrap, linear: bool) -> bool {
    wrap == Wrap::ClampToBorder || (wrap == Wrap::Clamp && linear)
}

impl Axis {
    #[inline(always)]
    pub fn new(wrap: Wrap, size: usize, stride: isize, border_color: bool) -> Self {
        Self { wrap, size: size as i32, texels_per_unit: size as f32, stride: stride as i32, border_color }
    }

    #[inline(always)]
    pub fn locate<S: Simd>(self, simd: S, linear: bool, coordinates: &[Lanes<f32>], found: &mut [Neighbors]) {
        for (coordinates, found) in coordinates.iter().zip(found) {
            match linear {
                true => self.linear(self.wrap, floats(simd, *coordinates), found),
                false => self.nearest(self.wrap, floats(simd, *coordinates), found),
            }
        }
    }

    /// In these parts of a texel. Whatever the coordinate, NaN included, the result is within half a texel of the image.
    #[inline(always)]
    fn fold<S: Simd>(self, wrap: Wrap, coordinate: Floats<S>, parts: f32) -> Floats<S> {
        let (size, scale) = (self.size as f32 * parts, self.texels_per_unit * parts);
        match wrap {
            Wrap::Repeat => (coordinate - coordinate.floor()).at_least(0.0) * size,
            Wrap::Clamp | Wrap::ClampToEdge => (coordinate * scale).within(0.0, size),
            Wrap::ClampToBorder => (coordinate * scale).within(-0.5 * parts, size + 0.5 * parts),
            Wrap::MirroredRepeat => (coordinate - (coordinate * 0.5).round_ties_even() * 2.0).abs().at_most(1.0) * size,
        }
    }

    /// Indices run from -1 to the size, where both ends mean the border.
    #[inline(always)]
    fn store<S: Simd>(self, mut indices: Ints<S>, side: usize, found: &mut Neighbors) {
        if self.border_color {
            let inside = indices.max(0).min(self.size - 1);
            found.outside[side] = *(inside ^ indices);
            indices = inside;
        }
        found.offsets[side] = *(indices * self.stride);
    }

    #[inline(always)]
    pub fn nearest<S: Simd>(self, wrap: Wrap, coordinate: Floats<S>, found: &mut Neighbors) {
        let last = if wrap == Wrap::ClampToBorder { self.size } else { self.size - 1 };
        self.store(self.fold(wrap, coordinate, 1.0).floor().truncated().min(last), 0, found);
    }

    #[inline(always)]
    pub fn linear<S: Simd>(self, wrap: Wrap, coordinate: Floats<S>, found: &mut Neighbors) {
        let position = self.past_second(wrap, coordinate);
        self.store_pair(wrap, position >> 8, found);
        found.weight = *Channels::of_byte::<0>(position.bitcast()).red_blue.bitcast::<Words<S>>();
    }

    /// The index of the linear filter's second texel, above a byte that holds its share.
    #[inline(always)]
    fn past_second<S: Simd>(self, wrap: Wrap, coordinate: Floats<S>) -> Ints<S> {
        // Half a texel back to the centres, one forward to keep it positive, and half a step to round.
        (self.fold(wrap, coordinate, 256.0) + 128.5).truncated()
    }

    #[inline(always)]
    pub fn linear_in_floats<S: Simd>(self, wrap: Wrap, coordinate: Floats<S>, found: &mut Neighbors) {
        let position = self.fold(wrap, coordinate, 1.0) + 0.5;
        let second = position.truncated();
        self.store_pair(wrap, second, found);
        found.weight = *(position - to_floats(second)).bitcast::<Words<S>>();
    }

    #[inline(always)]
    fn store_pair<S: Simd>(self, wrap: Wrap, second: Ints<S>, found: &mut Neighbors) {
        let (size, first) = (self.size, second - 1);
        let (first, second) = match wrap {
            Wrap::Repeat => (first + (first >> 31 & size), second & second.simd_lt(size).to_vector()),
            Wrap::ClampToEdge | Wrap::MirroredRepeat => (first.max(0), second.min(size - 1)),
            Wrap::Clamp | Wrap::ClampToBorder => (first, second.min(size)),
        };
        self.store(first, 0, found);
        self.store(second, 1, found);
    }
}

/// These give indices that are yet to be brought within the image by `at_most_last`.
impl Axis {
    #[inline(always)]
    pub fn nearest_index<S: Simd>(self, coordinate: Floats<S>) -> Ints<S> {
        let position = self.fold(self.wrap, coordinate, 1.0);
        if self.wrap == Wrap::ClampToBorder { position.floor() } else { position }.truncated()
    }

    /// Whether the first texel stands in for the one before it. Mixing it with itself is to take it alone.
    #[inline(always)]
    fn stops_at_first(self) -> bool {
        matches!(self.wrap, Wrap::ClampToEdge | Wrap::MirroredRepeat)
    }

    /// The index of the linear filter's first texel, and the weight of `Neighbors`.
    #[inline(always)]
    pub fn first_and_weight<S: Simd>(self, coordinate: Floats<S>) -> (Ints<S>, Words<S>) {
        let mut position = self.past_second(self.wrap, coordinate) - 256;
        if self.stops_at_first() {
            position = position.max(0);
        }
        (position >> 8, Channels::of_byte::<0>(position.bitcast()).red_blue.bitcast())
    }

    /// `first_and_weight` for filters in floats.
    #[inline(always)]
    pub fn first_and_fraction<S: Simd>(self, coordinate: Floats<S>) -> (Ints<S>, Words<S>) {
        let mut position = self.fold(self.wrap, coordinate, 1.0) + 0.5;
        if self.stops_at_first() {
            position = position.at_least(1.0);
        }
        let second = position.truncated();
        (second - 1, (position - to_floats(second)).bitcast())
    }

    /// An index below zero becomes the last too.
    #[inline(always)]
    pub fn at_most_last<S: Simd>(self, indices: Ints<S>) -> Ints<S> {
        indices.bitcast::<Words<S>>().min(self.size as u32 - 1).bitcast()
    }

    #[inline(always)]
    pub fn is_last<S: Simd>(self, indices: Ints<S>) -> Mask<S> {
        indices.simd_eq(self.size - 1)
    }

    /// The index of the texel that follows the last.
    #[inline(always)]
    pub fn after_last(self) -> i32 {
        if self.wrap == Wrap::Repeat { 0 } else { self.size - 1 }
    }

    /// The words from each first texel to its second.
    #[inline(always)]
    pub fn steps<S: Simd>(self, simd: S, is_last: Mask<S>) -> Ints<S> {
        let from_last = (self.after_last() - (self.size - 1)) * self.stride;
        is_last.select(ints(simd, from_last), ints(simd, self.stride))
    }
}
