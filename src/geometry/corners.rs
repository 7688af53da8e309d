//! The corners of eight lines or triangles, one shape in each lane.

use super::polygon::Shapes;
use super::shapes::Shape;
use crate::fragment::varyings::Provoking;
use crate::simd::*;

pub struct Corners<S: Simd> {
    /// In subpixels.
    pub position: [Ints<S>; 2],
    pub codes: Words<S>,
    pub vertices: Words<S>,
}

impl Shapes<'_, '_> {
    /// The corner with this index of each shape.
    #[inline(always)]
    pub fn corners<S: Simd>(&self, simd: S, group: &Lanes<Shape>, index: usize) -> Corners<S> {
        let mut corners = [[0.0; 4]; LANES];
        for (corner, shape) in corners.iter_mut().zip(group) {
            *corner = self.placement.corner(shape.first_corners[index]);
        }
        let [x, y, codes, places] = transpose(simd, &corners);
        let vertices = places.bitcast::<Words<S>>() + self.first.0;
        Corners { position: [x.bitcast(), y.bitcast()], codes: codes.bitcast(), vertices }
    }

    /// `colors` for these corners of each shape, and the bits of its `Provoking`.
    #[inline(always)]
    pub fn colors_of_group<S: Simd, const N: usize>(
        &self,
        group: &Lanes<Shape>,
        corners: [Words<S>; N],
        is_back: Mask<S>,
    ) -> ([Words<S>; N], Words<S>) {
        let (simd, varyings) = (corners[0].simd, &self.setup.varyings);
        let provoking = self.first.each_nth(Shape::provoking_of(simd, group), varyings);
        let mut colors = if self.setup.flat | self.one_color { [provoking; N] } else { corners };
        for color in &mut colors {
            *color += only_where(is_back, words(simd, (varyings.back_offset * LANES) as u32));
        }
        (colors, provoking | only_where(is_back, words(simd, Provoking::BACK)))
    }
}

/// Keeps a group's order: the `together` lanes up to the next of the lanes that go `alone`, and that one, and so on.
#[inline(always)]
pub fn in_order(mut together: u32, alone: u32) -> impl Iterator<Item = (u32, Option<usize>)> {
    let mut rest = Some(alone);
    std::iter::from_fn(move || {
        let alone = rest?;
        let before = together & alone.wrapping_sub(1) & !alone;
        (together, rest) = (together ^ before, (alone != 0).then(|| alone & (alone - 1)));
        Some((before, set_lanes(alone).next()))
    })
}
