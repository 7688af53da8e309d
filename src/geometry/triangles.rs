//! Culls a batch's filled triangles eight at a time, and sends them on. Large and clipped ones go one by one.

use super::clipping::{SIDES, VOLUME};
use super::corners::in_order;
use super::polygon::Shapes;
use super::shapes::{Shape, ShapeList};
use crate::raster::triangle::Triangles;
use crate::simd::*;

/// With sides shorter than this along each axis, in subpixels, the area fits 32 bits.
const LONGEST_SIDE: i32 = 1 << 15;

impl Shapes<'_, '_> {
    #[inline(always)]
    pub fn add_triangles<S: Simd>(&mut self, simd: S, list: &ShapeList) {
        let mut fans = std::mem::take(&mut self.memory.parts);
        let triangles = list.triangles(&mut fans);
        for first in (0..triangles.len()).step_by(LANES) {
            let mut padded = None;
            let (group, present) = first_group(&triangles[first..], &mut padded);
            let (culled, plain, others) = self.cull(simd, group);
            for (plain, other) in in_order(plain & present, others & present) {
                self.chunk.add_triangles(&self.setup.raster, &culled, plain);
                if let Some(lane) = other {
                    self.add_triangle(group[lane].first_corners, self.id(group[lane].provoking));
                }
            }
        }
        fans.clear();
        self.memory.parts = fans;
    }

    /// Gives the records, the lanes for which they hold, and those that must go one by one.
    #[inline(always)]
    fn cull<S: Simd>(&self, simd: S, group: &Lanes<Shape>) -> (Triangles<S>, u32, u32) {
        let (a, b, c) = (self.corners(simd, group, 0), self.corners(simd, group, 1), self.corners(simd, group, 2));
        let (rules, positions @ [hub, second, third]) = (&self.setup.polygons, [a.position, b.position, c.position]);
        let sides = [second[0] - hub[0], second[1] - hub[1], third[0] - hub[0], third[1] - hub[1]];
        let is_long = (sides[0].abs() | sides[1].abs() | sides[2].abs() | sides[3].abs()).simd_ge(LONGEST_SIDE);
        let others = bits_of(is_long | ((a.codes | b.codes | c.codes) & !SIDES).simd_ne(0));
        let area = sides[0] * sides[3] - sides[2] * sides[1];
        let (is_clockwise, inside) = (area.simd_lt(0), bits_of((a.codes & b.codes & c.codes & VOLUME).simd_eq(0)));
        let is_back = if rules.side(-1) == 0 { !is_clockwise } else { is_clockwise };
        let drawn = |side: usize, lanes: u32| if rules.modes[side].is_some() { lanes } else { 0 };
        let plain = (drawn(0, !bits_of(is_back)) | drawn(1, bits_of(is_back))) & bits_of(area.simd_ne(0)) & !others;
        let corners =
            [a.vertices, is_clockwise.select(c.vertices, b.vertices), is_clockwise.select(b.vertices, c.vertices)];
        let (colors, provoking) = self.colors_of_group(group, corners, is_back);
        let triangles = Triangles { corners, doubled_area: to_floats(area.abs()), colors, provoking, positions };
        (triangles, plain & inside, others & inside)
    }
}
