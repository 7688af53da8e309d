//! A fragment's data from its place in the primitive (OpenGL 1.5 §3.4.1, §3.5.1).
//!
//! Every value is a function of the pixel's own coordinates, never a running sum, so it does not depend on where
//! blocks or bands begin.

use super::Place;
use super::slots::{CAPACITY, Slots};
use super::store::RowView;
use super::varyings::{Provoking, VertexId};
use crate::each_channel;
use crate::image::word::DEPTH_MASK;
use crate::simd::color::{Channels, FIXED_BITS, multiply_fraction};
use crate::simd::*;

/// What is linear in window coordinates across one primitive, or across each of eight.
/// Slopes are per pixel in x and y, from `origin`.
#[derive(Clone, Copy, Default)]
pub struct Planes<F = f32, V = VertexId> {
    /// Less half a pixel, so that a pixel's own coordinates stand for its centre.
    pub origin: [F; 2],
    pub z: F,
    pub z_slope: [F; 2],
    /// Within 0 and 1. Pixel centres may lie outside the primitive, and must not get depths beyond it.
    pub z_range: [F; 2],
    /// The weights of corners 1 and 2, each divided by its w.
    pub weight_slopes: [[F; 2]; 2],
    pub inverse_w: F,
    pub inverse_w_slope: [F; 2],
    pub corners: [V; 3],
    /// Where the corners' colours come from: flat shading and back faces change these.
    pub colors: [V; 3],
    /// The bits of a `Provoking`.
    pub provoking: V,
}

/// Calls a macro with the path of each number in `Planes`, and then another with that of each vertex.
macro_rules! each_field {
    ($number:ident, $vertex:ident) => {
        each_field!(@ $number; (origin[0]) (origin[1]) (z) (z_slope[0]) (z_slope[1]) (z_range[0]) (z_range[1])
            (weight_slopes[0][0]) (weight_slopes[0][1]) (weight_slopes[1][0]) (weight_slopes[1][1])
            (inverse_w) (inverse_w_slope[0]) (inverse_w_slope[1]));
        each_field!(@ $vertex; (corners[0]) (corners[1]) (corners[2]) (colors[0]) (colors[1]) (colors[2]) (provoking));
    };
    (@ $action:ident; $(($($path:tt)+))+) => { $($action!($($path)+);)+ };
}

/// The planes of the queue's primitives, a column for each field, so that eight can be set at once.
pub(super) type PlaneTable = Planes<Slots<f32>, Slots<u32>>;

impl PlaneTable {
    #[inline(always)]
    pub fn set(&mut self, index: usize, planes: &Planes) {
        macro_rules! number { ($($path:tt)+) => { self.$($path)+[index % CAPACITY] = planes.$($path)+ }; }
        macro_rules! vertex { ($($path:tt)+) => { self.$($path)+[index % CAPACITY] = planes.$($path)+.0 }; }
        each_field!(number, vertex);
    }

    #[inline(always)]
    pub fn set_group<S: Simd>(&mut self, first: usize, planes: &Planes<Floats<S>, Words<S>>) {
        let group = first % CAPACITY / LANES;
        macro_rules! lanes { ($($path:tt)+) => { self.$($path)+.as_chunks_mut().0[group] = *planes.$($path)+ }; }
        each_field!(lanes, lanes);
    }

    /// Only the fields that are used get loaded.
    #[inline(always)]
    pub fn get(&self, index: u32) -> Planes {
        let (mut planes, index) = (Planes::default(), index as usize % CAPACITY);
        macro_rules! number { ($($path:tt)+) => { planes.$($path)+ = self.$($path)+[index] }; }
        macro_rules! vertex { ($($path:tt)+) => { planes.$($path)+ = VertexId(self.$($path)+[index]) }; }
        each_field!(number, vertex);
        planes
    }
}

impl<S: Simd> Planes<Floats<S>, Words<S>> {
    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Planes {
        let mut planes = Planes::default();
        macro_rules! number { ($($path:tt)+) => { planes.$($path)+ = self.$($path)+[lane] }; }
        macro_rules! vertex { ($($path:tt)+) => { planes.$($path)+ = VertexId(self.$($path)+[lane]) }; }
        each_field!(number, vertex);
        planes
    }
}

/// The depth buffer's value for a window z.
#[inline(always)]
pub fn to_depth<S: Simd>(z: Floats<S>) -> Words<S> {
    (z * DEPTH_MASK as f32).rounded().bitcast()
}

impl Planes {
    /// Every fragment carries the data of one vertex.
    #[inline(always)]
    pub fn constant(vertex: VertexId, z: f32) -> Self {
        let (corners, colors) = ([vertex; 3], [vertex; 3]);
        Self { z_range: [z; 2], z, inverse_w: 1.0, corners, colors, provoking: vertex, ..Self::default() }
    }

    #[inline(always)]
    pub fn provoking(&self) -> Provoking {
        Provoking(self.provoking.0)
    }

    /// The pixel centres of a block, from the origin.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, simd: S, block: Place) -> [Floats<S>; 2] {
        self.offsets_of(block.lanes(simd))
    }

    /// `weights` for a sprite, which has no perspective and lies along the axes.
    #[inline(always)]
    pub fn sprite_coordinates<S: Simd>(&self, simd: S, block: Place) -> [Floats<S>; 2] {
        let [x, y] = self.offsets(simd, block);
        [x * self.weight_slopes[0][0], y * self.weight_slopes[1][1]]
    }

    /// The weights of corners 1 and 2 without perspective, from their 1/w.
    #[inline(always)]
    pub fn linear_weights<S: Simd>(&self, offsets: [Floats<S>; 2], inverse_ws: [f32; 2]) -> [Floats<S>; 2] {
        [along(offsets, self.weight_slopes[0]) / inverse_ws[0], along(offsets, self.weight_slopes[1]) / inverse_ws[1]]
    }
}

/// These serve the fragments of one primitive, or one fragment of each of eight.
impl<F: Copy, V> Planes<F, V> {
    /// The centres of the pixels at these places, from the origin.
    #[inline(always)]
    pub fn offsets_of<S: Simd>(&self, places: Words<S>) -> [Floats<S>; 2]
    where
        F: SimdInto<Floats<S>, S>,
    {
        let simd = places.simd;
        [
            to_floats(places & 0xFFFF) - floats(simd, self.origin[0]),
            to_floats(places >> 16) - floats(simd, self.origin[1]),
        ]
    }

    #[inline(always)]
    pub fn z_at<S: Simd>(&self, offsets: [Floats<S>; 2]) -> Floats<S>
    where
        F: SimdInto<Floats<S>, S>,
    {
        along(offsets, self.z_slope) + floats(offsets[0].simd, self.z)
    }

    #[inline(always)]
    pub fn depth<S: Simd>(&self, z: Floats<S>) -> Words<S>
    where
        F: SimdInto<Floats<S>, S>,
    {
        to_depth(z.within(self.z_range[0], self.z_range[1]))
    }

    #[inline(always)]
    pub fn inverse_w_at<S: Simd>(&self, offsets: [Floats<S>; 2]) -> Floats<S>
    where
        F: SimdInto<Floats<S>, S>,
    {
        along(offsets, self.inverse_w_slope) + floats(offsets[0].simd, self.inverse_w)
    }

    /// The perspective-correct weights of corners 1 and 2.
    #[inline(always)]
    pub fn weights<S: Simd>(&self, offsets: [Floats<S>; 2]) -> [Floats<S>; 2]
    where
        F: SimdInto<Floats<S>, S>,
    {
        let w = 1.0 / self.inverse_w_at(offsets);
        [along(offsets, self.weight_slopes[0]) * w, along(offsets, self.weight_slopes[1]) * w]
    }
}

#[inline(always)]
fn along<S: Simd>([x, y]: [Floats<S>; 2], slope: [impl SimdInto<Floats<S>, S> + Copy; 2]) -> Floats<S> {
    x * floats(x.simd, slope[0]) + y * floats(x.simd, slope[1])
}

/// Keeps weights within the corners, for pixel centres that lie outside the primitive.
#[inline(always)]
pub fn within_corners<S: Simd>([first, second]: [Floats<S>; 2]) -> [Floats<S>; 2] {
    let first = first.within(0.0, 1.0);
    [first, second.within(0.0, 1.0 - first)]
}

/// One value across a primitive: that of corner 0, and the change from there to each other corner.
#[derive(Clone, Copy)]
pub struct Ramp<S: Simd>(pub [Floats<S>; 3]);

impl<S: Simd> Ramp<S> {
    #[inline(always)]
    pub fn of_rows<const N: usize>(simd: S, rows: RowView<N>, corners: [VertexId; 3]) -> [Self; N] {
        Self::of_rows_in_vectors(words(simd, 0), rows, corners)
    }

    /// With `zeros` that the compiler cannot see, it broadcasts straight from memory, and not after scalar subtractions.
    #[inline(always)]
    pub fn of_rows_in_vectors<const N: usize>(zeros: Words<S>, rows: RowView<N>, corners: [VertexId; 3]) -> [Self; N] {
        let (a, b, c) = (rows.get(corners[0]), rows.get(corners[1]), rows.get(corners[2]));
        let mut ramps = [Self([zeros.bitcast(); 3]); N];
        for index in 0..N {
            let base: Floats<S> = (zeros | a[index].to_bits()).bitcast();
            ramps[index] = Self([base, b[index] - base, c[index] - base]);
        }
        ramps
    }

    /// A value that the three corners share comes out exactly.
    #[inline(always)]
    pub fn at(&self, weights: [Floats<S>; 2]) -> Floats<S> {
        self.0[0] + self.0[1] * weights[0] + self.0[2] * weights[1]
    }
}

/// `N` rows of three vertices, weighted.
#[inline(always)]
pub fn interpolate<S: Simd, const N: usize>(
    rows: RowView<N>,
    corners: [VertexId; 3],
    weights: [Floats<S>; 2],
) -> [Floats<S>; N] {
    let mut values = [weights[0]; N];
    for (value, ramp) in values.iter_mut().zip(&Ramp::of_rows(weights[0].simd, rows, corners)) {
        *value = ramp.at(weights);
    }
    values
}

#[inline(always)]
fn fixed_color<S: Simd>(simd: S, rows: RowView<2>, vertex: VertexId) -> Channels<S> {
    let [red_blue, green_alpha] = rows.get(vertex);
    Channels { red_blue: floats(simd, red_blue).bitcast(), green_alpha: floats(simd, green_alpha).bitcast() }
}

/// One vertex's colour, as RGBA words.
#[inline(always)]
pub fn flat_color<S: Simd>(simd: S, rows: RowView<2>, vertex: VertexId) -> Words<S> {
    let color = fixed_color(simd, rows, vertex);
    each_channel!(color => color >> FIXED_BITS).packed()
}

#[inline(always)]
pub fn corner_colors<S: Simd>(simd: S, rows: RowView<2>, corners: [VertexId; 3]) -> [Channels<S>; 3] {
    [fixed_color(simd, rows, corners[0]), fixed_color(simd, rows, corners[1]), fixed_color(simd, rows, corners[2])]
}

/// `interpolate` for the fixed-point form of colours, which takes half the instructions. Gives RGBA words.
#[inline(always)]
pub fn weigh_colors<S: Simd>([a, b, c]: [Channels<S>; 3], weights: [Floats<S>; 2]) -> Words<S> {
    // With the weights within the corners, a sum leaves its range only by rounding, for which the ends have room.
    let first = (weights[0] * 32768.0).within(0.0, 32767.0);
    let second = (weights[1] * 32768.0).within(0.0, 32767.0 - first);
    let (first, second) = (Channels::grey(first.truncated().bitcast()), Channels::grey(second.truncated().bitcast()));
    each_channel!(a, b, c, first, second => {
        let sum = a + multiply_fraction(b - a, first) + multiply_fraction(c - a, second);
        sum >> FIXED_BITS
    })
    .packed()
}
