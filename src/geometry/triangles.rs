//! Culls a batch's filled triangles eight at a time, and sends them on. Large and clipped ones go one by one.

use super::clipping::{SIDES, VOLUME};
use super::polygon::Shapes;
use super::shapes::ShapeList;
use crate::fragment::varyings::Provoking;
use crate::raster::triangle::Triangles;
use crate::simd::*;

/// With sides shorter than this along each axis, in subpixels, the area fits 32 bits.
const LONGEST_SIDE: i32 = 1 << 15;

impl Shapes<'_, '_> {
    #[inline(always)]
    pub fn add_triangles<S: Simd>(&mut self, simd: S, list: &ShapeList) {
        let mut triangles = std::mem::take(&mut self.memory.triangles);
        let count = list.list_triangles(&mut triangles);
        for (number, group) in triangles.as_chunks::<LANES>().0.iter().enumerate() {
            let present = (1 << (count - number * LANES).min(LANES)) - 1;
            let (culled, plain, others) = self.cull(simd, group);
            let (mut plain, mut others) = (plain & present, others & present);
            loop {
                let before_other = others.wrapping_sub(1) & !others;
                self.chunk.add_triangles(&self.setup.raster, &culled, plain & before_other);
                let Some(&[a, b, c, provoking]) = group.get(others.trailing_zeros() as usize) else { break };
                self.add_triangle([a, b, c], self.id(provoking));
                (plain, others) = (plain & !before_other, others & (others - 1));
            }
        }
        self.memory.triangles = triangles;
    }

    /// Gives the records, the lanes for which they hold, and those that must go one by one.
    #[inline(always)]
    fn cull<S: Simd>(&self, simd: S, group: &Lanes<[u8; 4]>) -> (Triangles<S>, u32, u32) {
        let (setup, placement, rules) = (self.setup, self.placement, &self.setup.polygons);
        let corner = {
            #[inline(always)]
            |index: usize| {
                let mut corners = [[0.0; 4]; LANES];
                for (corner, triangle) in corners.iter_mut().zip(group) {
                    *corner = placement.corner(triangle[index]);
                }
                let [x, y, code, place] = transpose(simd, &corners);
                (
                    [x.bitcast::<Ints<S>>(), y.bitcast()],
                    code.bitcast::<Words<S>>(),
                    place.bitcast::<Words<S>>() + self.first.0,
                )
            }
        };
        let (a, b, c, provoking) = (corner(0), corner(1), corner(2), corner(3).2);
        let sides = [b.0[0] - a.0[0], b.0[1] - a.0[1], c.0[0] - a.0[0], c.0[1] - a.0[1]];
        let is_long = (sides[0].abs() | sides[1].abs() | sides[2].abs() | sides[3].abs()).simd_ge(LONGEST_SIDE);
        let others = bits_of(is_long | ((a.1 | b.1 | c.1) & !SIDES).simd_ne(0));
        let area = sides[0] * sides[3] - sides[2] * sides[1];
        let (is_clockwise, inside) = (area.simd_lt(0), bits_of((a.1 & b.1 & c.1 & VOLUME).simd_eq(0)));
        let is_back = if rules.side(-1) == 0 { !is_clockwise } else { is_clockwise };
        let drawn = |side: usize, lanes: u32| if rules.modes[side].is_some() { lanes } else { 0 };
        let plain = (drawn(0, !bits_of(is_back)) | drawn(1, bits_of(is_back))) & bits_of(area.simd_ne(0)) & !others;
        let corners = [a.2, is_clockwise.select(c.2, b.2), is_clockwise.select(b.2, c.2)];
        let mut colors = if setup.flat | self.one_color { [provoking; 3] } else { corners };
        for color in &mut colors {
            *color += only_where(is_back, words(simd, (setup.varyings.back_offset * LANES) as u32));
        }
        let provoking = provoking | only_where(is_back, words(simd, Provoking::BACK));
        let triangles =
            Triangles { corners, doubled_area: to_floats(area.abs()), colors, provoking, positions: [a.0, b.0, c.0] };
        (triangles, plain & inside, others & inside)
    }
}
