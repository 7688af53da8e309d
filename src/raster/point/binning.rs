//! Finds the pixels of a batch's points, and sorts them into bands.

use super::multisampled::{FINER, first_beyond};
use crate::fragment::varyings::{Provoking, VertexId};
use crate::fragment::{Kept, MOST_OWNERS, Operations, Owned, PointData, PointPath};
use crate::image::word::ALPHA_MASK;
use crate::raster::bin::{Bin, Kind};
use crate::raster::chunk::SETUP_COST;
use crate::raster::records::{Fours, Pixel, Spot, Square};
use crate::raster::styles::PointShape;
use crate::raster::{Chunk, RasterSetup};
use crate::simd::color::to_bytes;
use crate::simd::math::round_half_up;
use crate::simd::*;
use crate::state::limits::{LARGEST_POINT, SMALLEST_SMOOTH_POINT, SMOOTH_POINT_STEP};

/// A batch in window coordinates, on its way to the bins. Each step is one short loop, since the processor could not
/// overlap the turns of a long one. Zero is valid.
#[repr(C, align(32))]
pub struct Points {
    /// Far inside the range of `i32`.
    pub centers: [Owned<f32>; 2],
    /// Not yet rounded or clamped to what we support.
    pub sizes: Owned<f32>,
    /// Multiply alpha when multisampling.
    pub fades: Owned<f32>,
    pub data: PointData,
    /// The first and the last place of each one's area.
    corners: [Owned<i32>; 2],
    heads: Owned<[f32; 4]>,
    tails: Owned<[f32; 4]>,
    /// The rounding error that the transform may have left in the centres.
    pub slack: f32,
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
                let (floor, is_even) = (center.floor(), !width & 1);
                let first = floor.truncated() + (is_even & (center - floor).simd_ge(0.5).to_vector()) - (width >> 1);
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

/// `extent` in columns or rows of samples.
#[inline(always)]
fn sampled_extent<S: Simd>(center: Floats<S>, size: Floats<S>) -> [Ints<S>; 2] {
    [first_beyond(center, size * -0.5), first_beyond(center, size * 0.5)]
}

impl Kind {
    fn of_points(shape: PointShape, path: PointPath) -> Self {
        match (path, shape) {
            (PointPath::Queued, _) => Self::ShadedPoints,
            (PointPath::Finished { is_cut_out: true, .. }, _) => Self::Cutouts,
            (_, PointShape::Aliased | PointShape::Sprite) => Self::Squares,
            (_, PointShape::Smooth) => Self::Discs,
            (_, PointShape::Multisampled) => Self::SampledDiscs,
            (_, PointShape::MultisampledSprite) => Self::SampledSquares,
        }
    }

    /// The shift from pixels to the units of a record's area.
    #[inline(always)]
    fn finer(self) -> u32 {
        if matches!(self, Self::SampledSquares | Self::SampledDiscs) { FINER } else { 0 }
    }
}

impl RasterSetup {
    #[inline]
    pub fn point_path(&self) -> PointPath {
        let (shape, is_smooth) = (self.point_shape, self.point_shape == PointShape::Smooth);
        self.operations.point_path([shape.is_sprite(), is_smooth, !is_smooth && !shape.is_multisampled()])
    }
}

impl Points {
    pub fn boxed() -> Box<Self> {
        // SAFETY: zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }

    /// Gives the cost of drawing them, and whether each is a single pixel.
    #[inline(always)]
    fn find_areas<S: Simd>(&mut self, simd: S, setup: &RasterSetup, shape: PointShape, finer: u32) -> (u64, bool) {
        let (limits, slack, mut costs, mut wide) = (setup.point_area, self.slack, floats(simd, 0.0), 0);
        for group in self.data.groups() {
            if self.data.visible[group] == 0 {
                continue;
            }
            let (x, y) = (floats(simd, self.centers[0][group]), floats(simd, self.centers[1][group]));
            let size = shape.supported_size(floats(simd, self.sizes[group]));
            let ([left, right], [bottom, top]) = if finer == 0 {
                (shape.extent(x, size, slack), shape.extent(y, size, slack))
            } else {
                (sampled_extent(x, size), sampled_extent(y, size))
            };
            let (left, right) = (left.max(limits.left << finer), right.min(limits.right << finer));
            let (bottom, top) = (bottom.max(limits.bottom << finer), top.min(limits.top << finer));
            let (first, last) = (left | bottom << 16, (right - 1) | (top - 1) << 16);
            (self.corners[0][group], self.corners[1][group], self.sizes[group]) = (*first, *last, *size);
            self.data.visible[group] &= bits_of(left.simd_lt(right) & bottom.simd_lt(top)) as u8;
            wide |= self.data.visible[group] & !bits_of(first.simd_eq(last)) as u8;
            costs += size * size + (SETUP_COST / 4) as f32;
        }
        (costs.truncated().reduce_sum() as u64, wide == 0)
    }

    /// Fades finished colours and tests their alphas. Says whether all are opaque.
    #[inline(always)]
    fn settle_alphas<S: Simd>(&mut self, simd: S, operations: &Operations, shape: PointShape) -> bool {
        let (data, mut translucent) = (&mut self.data, 0);
        for group in data.groups() {
            let mut colors = words(simd, data.colors[group]);
            if shape.is_multisampled() {
                colors = colors & !ALPHA_MASK
                    | to_bytes(floats(simd, data.alphas[group]) * floats(simd, self.fades[group])) << 24;
                data.colors[group] = *colors;
            }
            if shape != PointShape::Smooth {
                data.visible[group] &= operations.may_pass_alpha(colors) as u8;
            }
            translucent |= data.visible[group] & !bits_of((colors >> 24).simd_eq(0xFF)) as u8;
        }
        translucent == 0
    }

    #[inline(always)]
    fn make_heads<S: Simd>(&mut self, simd: S, operations: &Operations, kind: Kind) {
        for group in self.data.groups() {
            let (first, last) = (ints(simd, self.corners[0][group]), ints(simd, self.corners[1][group]));
            let z = floats(simd, self.data.z[group]);
            let [depths, colors] = match kind {
                Kind::ShadedPoints => [operations.resolve_depth(z), floats(simd, self.fades[group])],
                _ => [operations.encode_depth(z).bitcast(), words(simd, self.data.colors[group]).bitcast()],
            };
            self.heads[group] = untranspose([first.bitcast(), last.bitcast(), depths, colors]);
        }
    }

    #[inline(always)]
    fn make_tails<S: Simd>(&mut self, simd: S, kind: Kind, (kept, is_back): (Kept, bool)) {
        for group in self.data.groups() {
            let more = match kind {
                Kind::Discs => floats(simd, self.data.alphas[group]),
                _ => (kept.places(simd, group) | Provoking::new(VertexId(0), is_back).0).bitcast(),
            };
            let (x, y) = (floats(simd, self.centers[0][group]), floats(simd, self.centers[1][group]));
            self.tails[group] = untranspose([x, y, floats(simd, self.sizes[group]), more]);
        }
    }
}

impl Chunk {
    /// `origin` says where their data lie, and whether they are the corners of back faces.
    pub fn add_points(
        &mut self,
        level: Level,
        (setup, path): (&RasterSetup, PointPath),
        points: &mut Points,
        origin: (Kept, bool),
    ) {
        let (shape, operations, mut kind) =
            (setup.point_shape, &setup.operations, Kind::of_points(setup.point_shape, path));
        let (cost, are_pixels) = match shape {
            PointShape::Aliased => dispatch!(level, simd => points.find_areas(simd, setup, PointShape::Aliased, 0)),
            _ => dispatch!(level, simd => points.find_areas(simd, setup, shape, kind.finer())),
        };
        self.cost += cost;
        if let PointPath::Finished { keeps_outputs: false, .. } = path {
            let are_opaque = dispatch!(level, simd => points.settle_alphas(simd, operations, shape));
            if kind == Kind::Squares && are_pixels && operations.replaces_color(are_opaque) {
                kind = Kind::Pixels;
            }
        }
        dispatch!(level, simd => points.make_heads(simd, operations, kind));
        match kind {
            Kind::Pixels => dispatch!(level, _ => self.distribute::<Pixel>(points, kind, |bin| &mut bin.pixels)),
            Kind::Squares | Kind::SampledSquares => {
                dispatch!(level, _ => self.distribute::<Square>(points, kind, |bin| &mut bin.squares))
            }
            _ => {
                dispatch!(level, simd => points.make_tails(simd, kind, origin));
                dispatch!(level, _ => self.distribute::<Spot>(points, kind, |bin| &mut bin.spots))
            }
        }
    }

    #[inline(always)]
    fn distribute<T: Fours>(&mut self, points: &Points, kind: Kind, list: impl Fn(&mut Bin) -> &mut Vec<T> + Copy) {
        let (key, shift, bins) = (self.key(kind), 16 + kind.finer() + self.banding.shift, &mut self.bins[..]);
        let fours = (points.heads.as_flattened(), points.tails.as_flattened());
        let record = {
            #[inline(always)]
            move |index: usize| T::join(fours.0[index % MOST_OWNERS], fours.1[index % MOST_OWNERS])
        };
        let mut copies = 0;
        for first in (0..points.data.groups * LANES).step_by(u64::BITS as usize) {
            let mut bits = u64::from_le_bytes(points.data.visible.as_chunks().0[first / u64::BITS as usize]);
            copies += bits.count_ones() as usize;
            while bits != 0 {
                let index = first + bits.trailing_zeros() as usize;
                let area = record(index).area();
                let (mut band, highest) = ((area.first.0 >> shift) as usize, (area.last.0 >> shift) as usize);
                loop {
                    bins[band].add_point(
                        key,
                        list,
                        #[inline(always)]
                        move || record(index),
                    );
                    if band >= highest {
                        break;
                    }
                    (band, copies) = (band + 1, copies + 1);
                }
                bits &= bits - 1;
            }
        }
        self.record_bytes += copies * size_of::<T>();
    }
}
