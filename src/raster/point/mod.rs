//! Points (OpenGL 1.5 §3.3). `docs/points.md` gives the rules.
//!
//! All of a point's fragments carry the same data. So most points get their final colours before they are binned,
//! and go straight to the pixels as a `Pixel`, a `Square` or a `Disc`. Any other is a `ShadedPoint`.

mod aliased;
mod multisampled;
mod shaded;
mod smooth;
mod sprite;
mod stamps;

pub(super) use aliased::{draw_pixels, draw_squares};
pub(super) use multisampled::draw_sampled;
pub(super) use shaded::draw_shaded;
pub use smooth::LARGEST_SMALL_RADIUS;
pub(super) use stamps::draw_discs;

use super::bin::{Kind, push};
use super::chunk::SETUP_COST;
use super::records::{Disc, Pixel, ShadedPoint, Square};
use super::styles::PointShape;
use super::{Chunk, RasterSetup};
use crate::fragment::varyings::Provoking;
use crate::fragment::{Area, Finished, Place, to_depth};
use crate::image::word::ALPHA_MASK;
use crate::simd::color::to_bytes;
use crate::simd::math::round_half_up;
use crate::simd::*;
use crate::state::limits::{LARGEST_POINT, SMALLEST_SMOOTH_POINT, SMOOTH_POINT_STEP};

/// Eight points in window coordinates.
pub struct Points<S: Simd> {
    pub center: [Floats<S>; 2],
    pub z: Floats<S>,
    /// The rounding error that the transform may have left in the centres.
    pub slack: f32,
    /// Not yet rounded or clamped to what we support.
    pub size: Floats<S>,
    /// Multiplies alpha when multisampling.
    pub fade: Floats<S>,
    pub visible: u32,
    /// The first point's data, and whether they are the corners of a back face.
    pub first: Provoking,
    /// From one point's data to the next's.
    pub step: u32,
    /// Where the setup `has_direct_points`, and the points no longer need their vertices.
    pub finished: Option<Finished<S>>,
}

impl PointShape {
    #[inline(always)]
    fn supported_size<S: Simd>(self, size: Floats<S>) -> Floats<S> {
        let size = size.within(SMALLEST_SMOOTH_POINT, LARGEST_POINT);
        match self {
            Self::Aliased => round_half_up(size).at_least(1.0),
            Self::Smooth => round_half_up(size * (1.0 / SMOOTH_POINT_STEP)) * SMOOTH_POINT_STEP,
            _ => size,
        }
    }

    /// The first column or row and the one after the last: exact for squares, and generous for the rest.
    ///
    /// A centre within `slack` below a tie counts as on it: `glOrtho` makes 10 into 9.999999 for most window sizes.
    #[inline(always)]
    fn extent<S: Simd>(self, center: Floats<S>, size: Floats<S>, slack: f32) -> [Ints<S>; 2] {
        let half = size * 0.5;
        match self {
            Self::Aliased => {
                let (width, center) = (size.truncated(), center + slack);
                let anchor = (width & 1).simd_eq(1).select(center.floor(), round_half_up(center));
                let first = anchor.truncated() - (width >> 1);
                [first, first + width]
            }
            Self::Sprite => {
                [round_half_up(center + slack - half).truncated(), round_half_up(center + slack + half).truncated()]
            }
            Self::Multisampled | Self::MultisampledSprite => {
                // The outer samples lie an eighth of a pixel from its edges. The rest is for rounding.
                let reach = half - (0.125 - 1.0 / 32.0);
                [(center - reach).floor().truncated(), (center + reach).floor().truncated() + 1]
            }
            Self::Smooth => [(center - half).ceil().truncated() - 1, (center + half).floor().truncated() + 1],
        }
    }
}

impl RasterSetup {
    /// Whether points can be binned as squares or discs.
    #[inline]
    pub fn has_direct_points(&self) -> bool {
        self.operations.finishes_points(self.point_shape.is_sprite())
    }
}

impl Chunk {
    /// The centres must be far inside the range of `i32`.
    #[inline(always)]
    pub fn add_points<S: Simd>(&mut self, setup: &RasterSetup, points: Points<S>) {
        let (shape, limits) = (setup.point_shape, setup.point_area);
        let size = shape.supported_size(points.size);
        let [left, right] = shape.extent(points.center[0], size, points.slack);
        let [bottom, top] = shape.extent(points.center[1], size, points.slack);
        let (left, right) = (left.max(limits.left), right.min(limits.right));
        let (bottom, top) = (bottom.max(limits.bottom), top.min(limits.top));
        let visible = points.visible & bits_of(left.simd_lt(right) & bottom.simd_lt(top));
        let [x, y] = points.center;
        let (first, last) = (left | bottom << 16, (right - 1) | (top - 1) << 16);
        let area = |lane: usize| Area { first: Place(first[lane] as u32), last: Place(last[lane] as u32) };
        let (lowest, highest) = (bottom >> self.banding.shift, (top - 1) >> self.banding.shift);
        let bands = |lane: usize| lowest[lane] as usize..highest[lane] as usize + 1;
        let (areas, copies) = ((right - left) * (top - bottom), highest - lowest + 1);
        let Some(Finished { mut colors, alphas, z, kept }) = points.finished else {
            self.cost += sum_of(areas + SETUP_COST as i32, visible) as u64;
            self.record_bytes += sum_of(copies, visible) * size_of::<ShadedPoint>();
            let (key, bins, z) =
                (self.key(Kind::ShadedPoints), &mut self.bins[..], setup.operations.resolve_depth(points.z));
            for lane in set_lanes(visible) {
                let (area, center, vertex) =
                    (area(lane), [x[lane], y[lane]], Provoking(points.first.0 + lane as u32 * points.step));
                let point = ShadedPoint { area, center, size: size[lane], fade: points.fade[lane], z: z[lane], vertex };
                bands(lane).for_each(|band| push(&mut bins[band].select(key).points, point));
            }
            return;
        };
        if shape.is_multisampled() {
            colors = colors & !ALPHA_MASK | to_bytes(alphas * points.fade) << 24;
        }
        let visible =
            visible & kept & if shape == PointShape::Smooth { 0xFF } else { setup.operations.may_pass_alpha(colors) };
        let (depths, is_square) =
            (to_depth(setup.operations.resolve_depth(z)), matches!(shape, PointShape::Aliased | PointShape::Sprite));
        self.cost += sum_of(areas + SETUP_COST as i32 / 4, visible) as u64;
        let copies = sum_of(copies, visible);
        let square = |lane: usize| Square { area: area(lane), depth: depths[lane], color: colors[lane] };
        let are_pixels = is_square && bits_of(first.simd_ne(last)) & visible == 0;
        if are_pixels && setup.operations.replaces_color(bits_of(colors.simd_lt(ALPHA_MASK)) & visible == 0) {
            self.record_bytes += copies * size_of::<Pixel>();
            let (key, bins) = (self.key(Kind::Pixels), &mut self.bins[..]);
            for lane in set_lanes(visible) {
                let pixel = Pixel { at: area(lane).first, depth: depths[lane], color: colors[lane] };
                push(&mut bins[lowest[lane] as usize].select(key).pixels, pixel);
            }
        } else if is_square {
            self.record_bytes += copies * size_of::<Square>();
            let (key, bins) = (self.key(Kind::Squares), &mut self.bins[..]);
            for lane in set_lanes(visible) {
                bands(lane).for_each(|band| push(&mut bins[band].select(key).squares, square(lane)));
            }
        } else {
            self.record_bytes += copies * size_of::<Disc>();
            let (key, bins, radius) = (self.key(Kind::Discs), &mut self.bins[..], size * 0.5);
            for lane in set_lanes(visible) {
                let disc = Disc {
                    square: square(lane),
                    center: [x[lane], y[lane]],
                    radius: radius[lane],
                    alpha: alphas[lane],
                };
                bands(lane).for_each(|band| push(&mut bins[band].select(key).discs, disc));
            }
        }
    }
}
