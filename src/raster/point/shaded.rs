//! Points that keep their vertex: those whose colour changes across them, and any that need the queue.

use super::columns::{Lists, Memory, fields_of_group, prefetch_records};
use super::multisampled::Extent;
use super::smooth::{self, GridLines};
use super::sprite::draw_plain_sprite;
use crate::fragment::varyings::{Provoking, VertexId};
use crate::fragment::*;
use crate::raster::RasterSetup;
use crate::raster::records::{ShadedPoint, Spot};
use crate::raster::styles::PointShape;
use crate::simd::*;
use crate::state::limits::SAMPLES;

/// How many points ahead their data and depths are prefetched.
const LOOK_AHEAD: usize = 6;

/// On sprites that are narrower on average, the queue is quicker than the fused path.
const SMALLEST_FUSED_SPRITE: f32 = 6.0;

impl ShadedPoint {
    #[inline(always)]
    pub(super) fn planes<S: Simd>(&self, simd: S, setup: &RasterSetup, style: Style) -> Planes {
        let ([x, y], vertices) = (self.center, words(simd, self.vertex.0));
        planes_of(setup, style, floats4(simd, &[x, y, self.z, self.size]), vertices).lane(0)
    }
}

/// Every fragment carries the data of one vertex. The weights are a sprite's s and t, which run from a corner on its left.
#[inline(always)]
fn planes_of<S: Simd>(
    setup: &RasterSetup,
    style: Style,
    [x, y, z, size]: [Floats<S>; 4],
    provoking: Words<S>,
) -> Planes<Floats<S>, Words<S>> {
    let (zero, vertices) = (floats(z.simd, 0.0), [provoking & !Provoking::BACK; 3]);
    let (mut origin, mut weight_slopes) = ([zero; 2], [[zero; 2]; 2]);
    if style.sprites || setup.operations.shader.is_some() {
        let (half, upwards, per_pixel) = (size * 0.5, setup.sprite_direction, 1.0 / size);
        origin = [x - half - 0.5, y - half * upwards - 0.5];
        weight_slopes = [[per_pixel, zero], [zero, per_pixel * upwards]];
    }
    Planes {
        origin,
        z,
        z_slope: [zero; 2],
        z_range: [z; 2],
        weight_slopes,
        inverse_w: floats(z.simd, 1.0),
        inverse_w_slope: [zero; 2],
        corners: vertices,
        colors: vertices,
        provoking,
    }
}

pub fn draw_shaded(setup: &RasterSetup, fragments: &mut Fragments, memory: &mut Memory, spots: &[Spot]) {
    use PointShape::*;
    let (shape, Pass { level, band, store, operations, .. }) = (setup.point_shape, fragments.pass);
    let fades = shape.is_multisampled() && spots.iter().any(|&spot| ShadedPoint::from(spot).fade != 1.0);
    fragments.pass.style = Style {
        carried: if shape == Smooth || fades { Carried::Coverage } else { Carried::Nothing },
        per_sample: shape.is_multisampled(),
        sprites: shape.is_sprite(),
        thin: false,
        points: true,
    };
    let keeps_depth = !operations.shader.as_ref().is_some_and(FragmentShader::writes_depth);
    let probe = DepthProbe::new(&fragments.pass).filter(|_| keeps_depth);
    macro_rules! each {
        ($simd:ident, $point:ident => $draw:expr) => {
            dispatch!(level, $simd => for (index, spot) in spots.iter().enumerate() {
                prefetch_records(spot);
                if let Some(coming) = spots.get(index + LOOK_AHEAD).map(|&spot| ShadedPoint::from(spot)) {
                    prefetch_data(store, operations, coming.vertex.vertex());
                    probe.iter().for_each(|probe| probe.prefetch(coming.area));
                }
                let $point = &ShadedPoint::from(*spot);
                $draw
            })
        };
    }
    match (shape, operations.sprite_shader().zip(DirectWriter::new(operations, band))) {
        (Sprite, Some((shader, writer))) if mean_size(spots) >= SMALLEST_FUSED_SPRITE => {
            each!(simd, point => draw_plain_sprite(simd, setup, fragments, (&shader, &writer), point))
        }
        (Smooth, _) => {
            let mut grid = [GridLines::EMPTY; 2];
            each!(simd, point => draw_smooth(simd, setup, (fragments, probe), point, &mut grid))
        }
        _ => {
            spots.chunks(MOST_OWNERS).for_each(|spots| draw_listed(setup, (fragments, probe), memory.parts().0, spots))
        }
    }
}

/// A few points stand for all, since either path gives the same bytes.
fn mean_size(spots: &[Spot]) -> f32 {
    let some = &spots[..spots.len().min(32)];
    some.iter().map(|spot| spot.size).sum::<f32>() / some.len() as f32
}

#[inline(always)]
fn prefetch_data(store: &VertexStore, operations: &Operations, vertex: VertexId) {
    match &operations.shader {
        Some(shader) => store.prefetch_words(vertex, shader.words_of_point()),
        None => store.prefetch(vertex),
    }
}

/// Where a point's blocks go, and what may hold them back.
type Sink<'s, 'a> = (&'s mut Fragments<'a>, Option<DepthProbe<'a>>);

fn draw_listed(setup: &RasterSetup, (fragments, probe): Sink, lists: &mut Lists, spots: &[Spot]) {
    let (Lists { columns, patches, seen, .. }, Pass { level, band, operations, .. }) = (lists, fragments.pass);
    columns.load(level, setup, spots);
    dispatch!(level, simd => for z in columns.depths.iter_mut().take(spots.len().div_ceil(LANES)) {
        *z = *operations.encode_depth(words(simd, *z).bitcast());
    });
    let take = &mut |patches: &mut Patches| {
        // SAFETY: both are of this band.
        probe.iter().for_each(|probe| unsafe { probe.sift(patches, &columns.depths, None) });
        dispatch!(level, simd => {
 seen.find(patches, spots); enqueue(simd, setup, fragments, patches, seen) });
    };
    patches.list(&columns.areas, Consumer { level, band, takes_low_blocks: false, take });
}

/// The points that have blocks left. Zero is valid.
pub(super) struct Seen {
    spots: [Spot; MOST_OWNERS],
    owners: [u8; MOST_OWNERS],
    /// Where each one's blocks end in the list.
    ends: [u16; MOST_OWNERS],
    count: usize,
    /// For each block, its point's lane in a group of them.
    lanes: [u32; Patches::CAPACITY + LANES],
}

impl Seen {
    #[inline(always)]
    fn find(&mut self, patches: &Patches, spots: &[Spot]) {
        let (mut last, mut last_owner) = (usize::MAX, usize::MAX);
        for ((patch, lane), end) in patches.iter().zip(&mut self.lanes).zip(1..) {
            last = last.wrapping_add(usize::from(std::mem::replace(&mut last_owner, patch.owner()) != patch.owner()));
            (self.owners[last % MOST_OWNERS], self.ends[last % MOST_OWNERS], *lane) =
                (last_owner as u8, end, (last % LANES) as u32);
        }
        self.count = last.wrapping_add(1);
        for (spot, &owner) in self.spots.iter_mut().zip(&self.owners).take(self.count) {
            *spot = spots[usize::from(owner)];
        }
    }
}

#[inline(always)]
fn enqueue<S: Simd>(simd: S, setup: &RasterSetup, fragments: &mut Fragments, patches: &Patches, seen: &Seen) {
    let (Pass { style, store, operations, .. }, mut start) = (fragments.pass, 0);
    for (spots, ends) in seen.spots[..seen.count].chunks(LANES).zip(seen.ends.chunks(LANES)) {
        let ([[_, _, z, _], [x, y, size, vertices]], end) =
            (fields_of_group(simd, spots), ends[spots.len() - 1].into());
        fragments.begin_group(&planes_of(setup, style, [x, y, z, size], vertices.bitcast()));
        for spot in spots {
            prefetch_data(store, operations, Provoking(spot.more).vertex());
        }
        let blocks = std::mem::replace(&mut start, end)..end;
        if !style.per_sample {
            fragments.push_listed(simd, patches, blocks, &seen.lanes);
            continue;
        }
        for (patch, &lane) in patches.some(blocks.clone()).zip(&seen.lanes[blocks]) {
            let point = ShadedPoint::from(spots[lane as usize]);
            let samples = covered_samples(simd, &point, style.sprites, patch);
            fragments.reserve(1, lane as usize).push_carried(patch.at, samples, [point.fade.to_bits(); LANES]);
        }
    }
}

/// OpenGL 1.5 §3.3.3.
#[inline(always)]
fn covered_samples<S: Simd>(simd: S, point: &ShadedPoint, is_square: bool, patch: Patch) -> u32 {
    let (extent, mut samples) = (Extent { center: point.center, radius: point.size / 2.0, is_square }, 0);
    for sample in 0..SAMPLES {
        samples |= (bits_of(extent.holds(simd, patch.at, sample)) & patch.bits()) << (8 * sample);
    }
    samples
}

#[inline(always)]
fn draw_smooth<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    (fragments, probe): Sink,
    point: &ShadedPoint,
    grid: &mut [GridLines; 2],
) {
    fragments.begin(&point.planes(simd, setup, fragments.pass.style));
    let (band, depths) = (fragments.pass.band, setup.operations.encode_depth(floats(simd, point.z)));
    smooth::cover(
        simd,
        band,
        (point.center, point.size / 2.0, point.area),
        grid,
        #[inline(always)]
        |at, mut mask, coverage| {
            if let Some(probe) = &probe {
                mask &= probe.may_pass(at, depths);
            }
            fragments.push_carried(at, bits_of(mask), *coverage.bitcast::<Words<S>>());
        },
    );
    fragments.end();
}
