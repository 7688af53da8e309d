//! Draws plain triangles of a few pixels, as dense meshes have, by the rule of `convex`.
//!
//! Each would leave most of a block empty. So here each lane is a triangle, and takes one fragment after another.

use super::SUBPIXELS;
use super::triangle::{Group, edge_function};
use crate::fragment::varyings::FIXED_COLOR;
use crate::fragment::{Bounds, DirectWriter, Place, VertexStore, colors_of, weigh_colors};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// The most pixels along a side of a speck's box.
const SIDE: usize = 4;

/// Working memory: the places, depths and colours of each triangle's first fragment, of its second, and so on.
pub type Turns = [[Lanes<u32>; 3]; SIDE * SIDE];

/// Each triangle's first pixel and how many its box has, in x and y.
pub struct Specks<S: Simd> {
    first: [Ints<S>; 2],
    sides: [Ints<S>; 2],
}

impl<S: Simd> Specks<S> {
    /// `None` unless all eight are small enough.
    #[inline(always)]
    pub fn of(group: &Group<S>, limits: Bounds) -> Option<Self> {
        let ([left, right], [bottom, top]) = (group.extent(0, 0), group.extent(1, 0));
        if (right - left).max(top - bottom).simd_gt(SIDE as i32).any_true() {
            return None;
        }
        let first = [left.max(limits.left), bottom.max(limits.bottom)];
        Some(Self { first, sides: [right.min(limits.right) - first[0], top.min(limits.top) - first[1]] })
    }

    /// For each triangle, a bit for each pixel of its box that it covers, by rows.
    #[inline(always)]
    fn cover(&self, [a, b, c]: [[Ints<S>; 2]; 3]) -> Ints<S> {
        let simd = a[0].simd;
        let center =
            [(self.first[0] << SUBPIXEL_BITS) + SUBPIXELS / 2, (self.first[1] << SUBPIXEL_BITS) + SUBPIXELS / 2];
        let mut edges = [edge_function(a, b, center), edge_function(b, c, center), edge_function(c, a, center)];
        let (mut covered, columns) = (ints(simd, 0), self.sides[0].reduce_max());
        for row in 0..self.sides[1].reduce_max() {
            let mut values = [edges[0][0], edges[1][0], edges[2][0]];
            for column in 0..columns {
                let beyond = (self.sides[0] - (column + 1)) | (self.sides[1] - (row + 1));
                covered |= !((values[0] | values[1] | values[2] | beyond) >> 31) & (1 << (SIDE as i32 * row + column));
                for (value, edge) in values.iter_mut().zip(&edges) {
                    *value += edge[1] << SUBPIXEL_BITS;
                }
            }
            for edge in &mut edges {
                edge[0] += edge[2] << SUBPIXEL_BITS;
            }
        }
        covered
    }

    /// Draws the first `count` triangles, with a writer that replaces colours.
    #[inline(always)]
    pub fn draw(
        &self,
        group: &Group<S>,
        count: usize,
        store: &VertexStore,
        (writer, fragments): (DirectWriter, &mut Turns),
    ) {
        let (planes, rows, simd) = (&group.planes, store.view(FIXED_COLOR), self.first[0].simd);
        let mut covered = self.cover(group.positions) & mask_of(simd, (1 << count) - 1).to_vector();
        let colors =
            [colors_of(rows, planes.colors[0]), colors_of(rows, planes.colors[1]), colors_of(rows, planes.colors[2])];
        let (mut turns, mut turn) = (ints(simd, 0), 0);
        while let is_left = covered.simd_ne(0)
            && is_left.any_true()
        {
            let lowest = covered & -covered;
            let pixel = ((to_floats(lowest).bitcast::<Ints<S>>() >> 23) - 127).max(0);
            let places = ((self.first[0] + (pixel & (SIDE as i32 - 1)))
                | (self.first[1] + (pixel >> SIDE.ilog2())) << 16)
                .bitcast::<Words<S>>();
            let offsets = planes.offsets_of(places);
            fragments[turn] = [
                *places,
                *planes.depth(planes.z_at(offsets)),
                *writer.reorder(weigh_colors(colors, planes.weights(offsets))),
            ];
            turns |= is_left.to_vector() & (1 << turn);
            (covered, turn) = (covered ^ lowest, turn + 1);
        }
        // One triangle after another, since they may overlap.
        for half in [0, LANES / 2] {
            let mut waiting = (0..LANES / 2).fold(0, |all, lane| all | (turns[half + lane] as u64) << (16 * lane));
            while waiting != 0 {
                let number = waiting.trailing_zeros() as usize;
                let ([places, depths, colors], lane) = (&fragments[number % 16], half + number / 16);
                writer.replace_pixel(Place(places[lane]), depths[lane], colors[lane]);
                waiting &= waiting - 1;
            }
        }
    }
}
