//! A fragment's data from its place in the primitive (OpenGL 1.5 §3.4.1, §3.5.1).
//!
//! Every value is a function of the pixel's own coordinates, never a running sum, so it does not depend on where
//! blocks or bands begin.

use super::CENTERS;
use super::varyings::{VertexId, VertexStore};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;

/// What is linear in window coordinates across one primitive. Slopes are per pixel in x and y, from `origin`.
#[derive(Clone, Copy, Default)]
pub struct Planes {
    pub origin: [f32; 2],
    pub z: f32,
    pub z_slope: [f32; 2],
    /// Within 0 and 1. Pixel centres may lie outside the primitive, and must not get depths beyond it.
    pub z_range: [f32; 2],
    /// The weights of corners 1 and 2, each divided by its w.
    pub weight_slopes: [[f32; 2]; 2],
    pub inverse_w: f32,
    pub inverse_w_slope: [f32; 2],
    /// Keeps the weights within the corners, for primitives much thinner than their fragments.
    pub limit_weights: bool,
    pub corners: [VertexId; 3],
    /// Where the corners' colours come from: flat shading and back faces change these.
    pub colors: [VertexId; 3],
}

/// The depth buffer's value for a window z.
#[inline(always)]
pub fn to_depth<S: Simd>(z: Floats<S>) -> Words<S> {
    (z * DEPTH_MASK as f32).round_ties_even().truncated().bitcast()
}

impl Planes {
    /// Every fragment carries the data of one vertex.
    #[inline(always)]
    pub fn constant(vertex: VertexId, z: f32) -> Self {
        Self { z_range: [z; 2], z, inverse_w: 1.0, corners: [vertex; 3], colors: [vertex; 3], ..Self::default() }
    }

    /// The pixel centres of a block, from the origin.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, simd: S, x: i32, y: i32) -> [Floats<S>; 2] {
        [
            floats(simd, CENTERS[0]) + to_floats(ints(simd, x)) - self.origin[0],
            floats(simd, CENTERS[1]) + to_floats(ints(simd, y)) - self.origin[1],
        ]
    }

    #[inline(always)]
    pub fn z_at<S: Simd>(&self, offsets: [Floats<S>; 2]) -> Floats<S> {
        along(offsets, self.z_slope) + self.z
    }

    #[inline(always)]
    pub fn depth<S: Simd>(&self, z: Floats<S>) -> Words<S> {
        to_depth(z.within(self.z_range[0], self.z_range[1]))
    }

    /// The perspective-correct weights of corners 1 and 2.
    #[inline(always)]
    pub fn weights<S: Simd>(&self, offsets: [Floats<S>; 2]) -> [Floats<S>; 2] {
        let w = 1.0 / (along(offsets, self.inverse_w_slope) + self.inverse_w);
        let [first, second] = [along(offsets, self.weight_slopes[0]) * w, along(offsets, self.weight_slopes[1]) * w];
        if !self.limit_weights {
            return [first, second];
        }
        let first = first.within(0.0, 1.0);
        [first, second.within(0.0, 1.0 - first)]
    }
}

#[inline(always)]
fn along<S: Simd>(offsets: [Floats<S>; 2], slope: [f32; 2]) -> Floats<S> {
    offsets[0] * slope[0] + offsets[1] * slope[1]
}

/// `N` rows of three vertices, weighted. A value that the three share comes out exactly.
#[inline(always)]
pub fn interpolate<S: Simd, const N: usize>(
    store: &VertexStore,
    corners: &[VertexId; 3],
    row: usize,
    weights: [Floats<S>; 2],
) -> [Floats<S>; N] {
    let simd = weights[0].simd;
    let (a, b, c) = (store.get::<N>(corners[0], row), store.get::<N>(corners[1], row), store.get::<N>(corners[2], row));
    let mut values = [weights[0]; N];
    for (index, value) in values.iter_mut().enumerate() {
        let base = floats(simd, a[index]);
        *value = base + (b[index] - base) * weights[0] + (c[index] - base) * weights[1];
    }
    values
}
