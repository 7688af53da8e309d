//! Filled triangles (OpenGL 1.5 §3.5).

use super::bin::Kind;
use super::groups::{pick_group, prefetch_ahead};
use super::occluders::LEAST_OCCLUDER;
use super::small::SmallShapes;
use super::workspace::SmallPrimitives;
use super::{Chunk, Position, RasterSetup, SUBPIXELS, Triangle, convex, rows, sample_spread};
use crate::fragment::VertexStore;
use crate::fragment::varyings::{INVERSE_W, X, Y, Z};
use crate::fragment::{Bounds, Fragments, Pass, Planes, StripWriter, TurnWriter};
use crate::simd::*;
use crate::state::limits::{SAMPLES, SUBPIXEL_BITS};
use std::mem::transmute;

/// Twice the area, in square subpixels; positive where the corners run counter-clockwise.
#[inline(always)]
pub fn doubled_area([a, b, c]: [Position; 3]) -> i64 {
    i64::from(b[0] - a[0]) * i64::from(c[1] - a[1]) - i64::from(c[0] - a[0]) * i64::from(b[1] - a[1])
}

/// The pixels that have a sample within the corners' bounding box.
#[inline(always)]
pub(super) fn sampled_area([a, b, c]: [Position; 3], multisampling: bool) -> Bounds {
    let spread = sample_spread(multisampling);
    let first = |axis: usize| (a[axis].min(b[axis]).min(c[axis]) + SUBPIXELS / 2 - 1 - spread) >> SUBPIXEL_BITS;
    let end = |axis: usize| (a[axis].max(b[axis]).max(c[axis]) + SUBPIXELS / 2 - 1 + spread) >> SUBPIXEL_BITS;
    Bounds { left: first(0), bottom: first(1), right: end(0), top: end(1) }
}

impl Chunk {
    #[inline(always)]
    pub fn add_triangle(&mut self, setup: &RasterSetup, triangle: Triangle, positions: [Position; 3]) {
        let area = sampled_area(positions, setup.operations.multisampling).intersect(setup.polygon_area);
        self.has_occluders |= triangle.doubled_area >= LEAST_OCCLUDER;
        self.add(Kind::Triangles, |chunk| &mut chunk.triangles, triangle, area);
    }

    /// `add_triangle` for those in these lanes.
    #[inline(always)]
    pub fn add_triangles<S: Simd>(&mut self, setup: &RasterSetup, triangles: &Triangles<S>, lanes: u32) {
        let Triangles { corners: [a, b, c], colors: [first, second, third], doubled_area, provoking, .. } = *triangles;
        self.has_occluders |= bits_of(doubled_area.simd_ge(LEAST_OCCLUDER)) & lanes != 0;
        let placed = untranspose([a.bitcast(), b.bitcast(), c.bitcast(), doubled_area]);
        let colored = untranspose::<S>([first.bitcast(), second.bitcast(), third.bitcast(), provoking.bitcast()]);
        // SAFETY: a record is these eight words, in this order.
        let record = |lane: usize| unsafe { transmute::<Halves, Triangle>([placed[lane], colored[lane]]) };
        let spread = sample_spread(setup.operations.multisampling);
        let extents = [extent(&triangles.positions, 0, spread), extent(&triangles.positions, 1, spread)];
        self.add_group((Kind::Triangles, |chunk| &mut chunk.triangles), (record, lanes), extents, setup.polygon_area);
    }
}

/// A `Triangle`, in the pieces that are transposed whole.
type Halves = [[f32; 4]; 2];

/// The fields of eight `Triangle` records, and their corners' positions in any order.
#[derive(Clone, Copy)]
pub struct Triangles<S: Simd> {
    pub corners: [Words<S>; 3],
    pub doubled_area: Floats<S>,
    pub colors: [Words<S>; 3],
    pub provoking: Words<S>,
    pub positions: [[Ints<S>; 2]; 3],
}

/// Eight triangles, set up together.
pub(super) struct Group<S: Simd> {
    pub planes: Planes<Floats<S>, Words<S>>,
    pub doubled_area: Floats<S>,
    /// Each corner's x and y, in subpixels.
    pub positions: [[Ints<S>; 2]; 3],
}

/// For edges short enough for 32 bits: a value that is not negative inside, at `place`, and its slopes in x and y.
#[inline(always)]
pub(super) fn edge_function<S: Simd>(from: [Ints<S>; 2], to: [Ints<S>; 2], place: [Ints<S>; 2]) -> [Ints<S>; 3] {
    let (a, b) = (from[1] - to[1], to[0] - from[0]);
    let excluded = a.simd_lt(0) | (a.simd_eq(0) & b.simd_lt(0));
    [a * (place[0] - from[0]) + b * (place[1] - from[1]) + excluded.to_vector(), a, b]
}

/// `sampled_area` along one axis, for eight shapes.
#[inline(always)]
pub(super) fn extent<S: Simd, const N: usize>(corners: &[[Ints<S>; 2]; N], axis: usize, spread: i32) -> [Ints<S>; 2] {
    let (mut low, mut high) = (corners[0][axis], corners[0][axis]);
    for corner in &corners[1..] {
        (low, high) = (low.min(corner[axis]), high.max(corner[axis]));
    }
    [(low + (SUBPIXELS / 2 - 1 - spread)) >> SUBPIXEL_BITS, (high + (SUBPIXELS / 2 - 1 + spread)) >> SUBPIXEL_BITS]
}

impl<S: Simd> Group<S> {
    #[inline(always)]
    pub fn corners(&self, lane: usize) -> [Position; 3] {
        let [a, b, c] = &self.positions;
        [[a[0][lane], a[1][lane]], [b[0][lane], b[1][lane]], [c[0][lane], c[1][lane]]]
    }

    #[inline(always)]
    pub fn extent(&self, axis: usize, spread: i32) -> [Ints<S>; 2] {
        extent(&self.positions, axis, spread)
    }

    #[inline(always)]
    pub fn new(simd: S, triangles: [&Triangle; LANES], store: &VertexStore, setup: &RasterSetup) -> Self {
        let mut records = [[[0.0; 4]; LANES]; 2];
        for (lane, &triangle) in triangles.iter().enumerate() {
            // SAFETY: a record is eight words.
            [records[0][lane], records[1][lane]] = unsafe { transmute::<Triangle, Halves>(*triangle) };
        }
        let (corners, colors) = (transpose(simd, &records[0]), transpose(simd, &records[1]));
        let a = store.positions::<S>(corners[0].bitcast());
        let (b, c) = (store.positions::<S>(corners[1].bitcast()), store.positions::<S>(corners[2].bitcast()));
        let scale = SUBPIXELS as f32 / corners[3];
        let (of_b, of_c) =
            ([(c[Y] - a[Y]) * scale, (a[X] - c[X]) * scale], [(a[Y] - b[Y]) * scale, (b[X] - a[X]) * scale]);
        let slope = {
            #[inline(always)]
            |row: usize| {
                let (to_b, to_c) = (b[row] - a[row], c[row] - a[row]);
                [to_b * of_b[0] + to_c * of_c[0], to_b * of_b[1] + to_c * of_c[1]]
            }
        };
        let (z_slope, [low, high]) = (slope(Z), setup.depth_limits);
        let (z, z_range) = if let Some(offset) = setup.fill_offset {
            let steepest = z_slope[0].abs().at_least(z_slope[1].abs().at_least(0.0));
            (a[Z] + (steepest * offset.factor + offset.constant), [floats(simd, low), floats(simd, high)])
        } else {
            let [first, second, third] = [a[Z].within(low, high), b[Z].within(low, high), c[Z].within(low, high)];
            (a[Z], [first.at_most(second).at_most(third), first.at_least(second).at_least(third)])
        };
        let planes = Planes {
            origin: [a[X] * (1.0 / SUBPIXELS as f32) - 0.5, a[Y] * (1.0 / SUBPIXELS as f32) - 0.5],
            z,
            z_slope,
            z_range,
            weight_slopes: [
                [of_b[0] * b[INVERSE_W], of_b[1] * b[INVERSE_W]],
                [of_c[0] * c[INVERSE_W], of_c[1] * c[INVERSE_W]],
            ],
            inverse_w: a[INVERSE_W],
            inverse_w_slope: slope(INVERSE_W),
            corners: [corners[0].bitcast(), corners[1].bitcast(), corners[2].bitcast()],
            colors: [colors[0].bitcast(), colors[1].bitcast(), colors[2].bitcast()],
            provoking: colors[3].bitcast(),
        };
        let positions = [
            [a[X].truncated(), a[Y].truncated()],
            [b[X].truncated(), b[Y].truncated()],
            [c[X].truncated(), c[Y].truncated()],
        ];
        Self { planes, positions, doubled_area: corners[3] }
    }
}

/// The run is the band's indices from its first on, and how many are its own.
pub(super) fn draw(
    setup: &RasterSetup,
    (fragments, small): (&mut Fragments, &mut SmallPrimitives),
    triangles: &[Triangle],
    run: (&[u32], usize),
) {
    fragments.pass.style.per_sample = setup.operations.multisampling;
    if setup.operations.multisampling {
        dispatch!(fragments.pass.level, simd => draw_each::<_, SAMPLES>(simd, setup, (fragments, small), triangles, run));
    } else {
        dispatch!(fragments.pass.level, simd => draw_each::<_, 1>(simd, setup, (fragments, small), triangles, run));
    }
}

#[inline(always)]
fn draw_each<S: Simd, const SAMPLE_COUNT: usize>(
    simd: S,
    setup: &RasterSetup,
    (fragments, SmallPrimitives { turns, strips, row_starts }): (&mut Fragments, &mut SmallPrimitives),
    triangles: &[Triangle],
    (indices, count): (&[u32], usize),
) {
    let pass @ Pass { band, store, .. } = fragments.pass;
    let (limits, mut has_queued) = (setup.polygon_area.intersect(band.bounds), false);
    let mut writer = TurnWriter::new(pass, limits, turns).filter(|_| setup.polygon_stipple.is_none());
    let mut strips = StripWriter::new(&pass, strips).filter(|_| setup.polygon_stipple.is_none());
    for (number, chosen) in indices[..count].chunks(LANES).enumerate() {
        // Neighbours in a mesh share cache lines, so a few of them will do.
        prefetch_ahead::<_, 2>((triangles, &indices[number * LANES..]), &pass, |triangle, turn| {
            triangle.corners[turn % 3]
        });
        let group = Group::new(simd, pick_group(triangles, chosen), store, setup);
        let flush = || {
            if std::mem::take(&mut has_queued) {
                fragments.flush();
            }
        };
        if let (1, Some(writer)) = (SAMPLE_COUNT, &mut writer)
            && row_starts.draw((&group, (1 << chosen.len()) - 1), limits, writer, flush)
        {
            continue;
        }
        writer.iter_mut().filter(|_| !has_queued).for_each(TurnWriter::flush);
        if let (1, Some(strips)) = (SAMPLE_COUNT, &mut strips)
            && rows::draw((&group, chosen.len()), (limits, band.bounds), strips, || fragments.flush())
        {
            continue;
        }
        has_queued = true;
        fragments.begin_group(&group.planes);
        let small = SmallShapes::<3, SAMPLE_COUNT>::new(&group.positions, limits);
        for lane in 0..chosen.len().min(LANES) {
            if small.has(lane) && setup.polygon_stipple.is_none() {
                small.cover(simd, lane, fragments);
            } else {
                cover_large::<SAMPLE_COUNT>(group.corners(lane), limits, setup, fragments, lane);
            }
        }
    }
    writer.iter_mut().for_each(TurnWriter::flush);
}

fn cover_large<const SAMPLE_COUNT: usize>(
    [a, b, c]: [Position; 3],
    limits: Bounds,
    setup: &RasterSetup,
    fragments: &mut Fragments,
    lane: usize,
) {
    fragments.look_for_one_color(lane);
    let (area, stipple) =
        (sampled_area([a, b, c], SAMPLE_COUNT > 1).intersect(limits), setup.polygon_stipple.as_deref());
    let allowed = stipple.map(|pattern| move |at| RasterSetup::stippled_lanes(pattern, at));
    dispatch!(fragments.pass.level, simd => {
        convex::cover::<_, 3, SAMPLE_COUNT>(simd, [[a, b], [b, c], [c, a]], area, (fragments, lane), allowed);
    });
}
