//! Finds the pixels of a batch's points, and sorts them into bands.

use super::multisampled::{FINER, first_beyond};
use crate::fragment::{Finished, MOST_OWNERS, Owned, PointPath};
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

/// Eight points in window coordinates. The centres must be far inside the range of `i32`.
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
    /// The bits of a `Provoking`: where each one's data lie, and whether it is the corner of a back face.
    pub vertices: Words<S>,
    /// Unless their path is the queue.
    pub finished: Option<Finished<S>>,
}

/// A batch's records on their way to the bins. Zero is valid.
#[repr(C, align(32))]
pub struct Staging {
    heads: Owned<[f32; 4]>,
    tails: Owned<[f32; 4]>,
    /// A bit for each point.
    visible: [u8; MOST_OWNERS / LANES],
    groups: usize,
    kind: Kind,
    cost: u64,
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

impl Staging {
    pub fn boxed() -> Box<Self> {
        // SAFETY: zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }

    /// Takes so many groups of points from `source`.
    #[inline(always)]
    pub fn fill<S: Simd>(
        &mut self,
        simd: S,
        (setup, path): (&RasterSetup, PointPath),
        groups: usize,
        mut source: impl FnMut(usize) -> Option<Points<S>>,
    ) {
        let (shape, limits, operations) = (setup.point_shape, setup.point_area, &setup.operations);
        self.kind = match path {
            PointPath::Queued => Kind::ShadedPoints,
            PointPath::Finished { is_cut_out: true, .. } => Kind::Cutouts,
            _ => match shape {
                PointShape::Aliased | PointShape::Sprite => Kind::Squares,
                PointShape::Smooth => Kind::Discs,
                PointShape::Multisampled => Kind::SampledDiscs,
                PointShape::MultisampledSprite => Kind::SampledSquares,
            },
        };
        let finer = self.kind.finer();
        (self.visible, self.groups) = (Default::default(), groups);
        let (mut costs, mut wide, mut translucent) = (floats(simd, 0.0), 0, 0);
        for group in 0..groups.min(self.visible.len()) {
            let Some(points @ Points { center: [x, y], slack, fade, .. }) = source(group) else { continue };
            let size = shape.supported_size(points.size);
            let ([left, right], [bottom, top]) = if finer == 0 {
                (shape.extent(x, size, slack), shape.extent(y, size, slack))
            } else {
                (sampled_extent(x, size), sampled_extent(y, size))
            };
            let (left, right) = (left.max(limits.left << finer), right.min(limits.right << finer));
            let (bottom, top) = (bottom.max(limits.bottom << finer), top.min(limits.top << finer));
            let mut visible = points.visible & bits_of(left.simd_lt(right) & bottom.simd_lt(top));
            let (first, last) = (left | bottom << 16, (right - 1) | (top - 1) << 16);
            let (mut more, [depths, colors]) = (points.vertices.bitcast(), [operations.resolve_depth(points.z), fade]);
            let mut head = [first.bitcast(), last.bitcast(), depths, colors];
            if let Some(Finished { mut colors, alphas, z, kept }) = points.finished {
                if shape.is_multisampled() {
                    colors = colors & !ALPHA_MASK | to_bytes(alphas * fade) << 24;
                }
                visible &= kept & if shape == PointShape::Smooth { 0xFF } else { operations.may_pass_alpha(colors) };
                [head[2], head[3]] = [operations.encode_depth(z).bitcast(), colors.bitcast()];
                translucent |= visible & !bits_of((colors >> 24).simd_eq(0xFF));
                if self.kind == Kind::Discs {
                    more = alphas;
                }
            }
            wide |= visible & !bits_of(first.simd_eq(last));
            costs += size * size + (SETUP_COST / 4) as f32;
            (self.heads[group], self.visible[group]) = (untranspose(head), visible as u8);
            if !matches!(self.kind, Kind::Squares | Kind::SampledSquares) {
                self.tails[group] = untranspose([x, y, size, more]);
            }
        }
        self.cost = costs.truncated().reduce_sum() as u64;
        let has_colors = path == PointPath::Finished { keeps_outputs: false, is_cut_out: false };
        if self.kind == Kind::Squares && has_colors && wide == 0 && operations.replaces_color(translucent == 0) {
            self.kind = Kind::Pixels;
        }
    }
}

impl Chunk {
    pub fn add_points(&mut self, level: Level, staged: &Staging) {
        self.cost += staged.cost;
        match staged.kind {
            Kind::Pixels => dispatch!(level, _ => self.distribute::<Pixel>(staged, |bin| &mut bin.pixels)),
            Kind::Squares | Kind::SampledSquares => {
                dispatch!(level, _ => self.distribute::<Square>(staged, |bin| &mut bin.squares))
            }
            _ => dispatch!(level, _ => self.distribute::<Spot>(staged, |bin| &mut bin.spots)),
        }
    }

    #[inline(always)]
    fn distribute<T: Fours>(&mut self, staged: &Staging, list: impl Fn(&mut Bin) -> &mut Vec<T> + Copy) {
        let (key, shift, bins) =
            (self.key(staged.kind), 16 + staged.kind.finer() + self.banding.shift, &mut self.bins[..]);
        let fours = (staged.heads.as_flattened(), staged.tails.as_flattened());
        let record = {
            #[inline(always)]
            move |index: usize| T::join(fours.0[index % MOST_OWNERS], fours.1[index % MOST_OWNERS])
        };
        let mut copies = 0;
        for first in (0..staged.groups * LANES).step_by(u64::BITS as usize) {
            let mut bits = u64::from_le_bytes(staged.visible.as_chunks().0[first / u64::BITS as usize]);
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
