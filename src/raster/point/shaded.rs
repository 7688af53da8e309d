//! Points that keep their vertex: those whose colour changes across them, and any that need the queue.

use super::columns::{Lists, Memory, prefetch_records};
use super::multisampled::Extent;
use super::smooth::{self, GridLines};
use super::sprite::draw_plain_sprite;
use crate::fragment::varyings::VertexId;
use crate::fragment::*;
use crate::raster::RasterSetup;
use crate::raster::records::{ShadedPoint, Spot};
use crate::raster::styles::PointShape;
use crate::simd::*;
use crate::state::limits::SAMPLES;

/// How many points ahead their data and depths are prefetched.
const LOOK_AHEAD: usize = 6;

impl ShadedPoint {
    /// The weights are a sprite's s and t, which run from a corner on its left.
    #[inline(always)]
    pub(super) fn planes(&self, setup: &RasterSetup, fragments: &Fragments) -> Planes {
        let mut planes = Planes::constant(self.vertex.vertex(), self.z);
        planes.provoking = VertexId(self.vertex.0);
        if fragments.pass.style.sprites || setup.operations.shader.is_some() {
            let (half, upwards, per_pixel) = (self.size / 2.0, setup.sprite_direction, 1.0 / self.size);
            planes.origin = [self.center[0] - half - 0.5, self.center[1] - half * upwards - 0.5];
            planes.weight_slopes = [[per_pixel, 0.0], [0.0, upwards * per_pixel]];
        }
        planes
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
        (Sprite, Some((shader, writer))) => {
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
    let (Lists { columns, patches, .. }, Pass { level, band, operations, .. }) = (lists, fragments.pass);
    columns.load(level, setup, spots);
    dispatch!(level, simd => for z in columns.depths.iter_mut().take(spots.len().div_ceil(LANES)) {
        *z = *operations.encode_depth(words(simd, *z).bitcast());
    });
    let take = &mut |patches: &mut Patches| {
        // SAFETY: both are of this band.
        probe.iter().for_each(|probe| unsafe { probe.sift(patches, &columns.depths, None) });
        dispatch!(level, simd => enqueue(simd, setup, fragments, patches, spots));
    };
    patches.list(&columns.areas, Consumer { level, band, takes_low_blocks: false, take });
}

/// OpenGL 1.5 §3.3.3 for multisampled points, and §3.13 for their fade.
#[inline(always)]
fn enqueue<S: Simd>(simd: S, setup: &RasterSetup, fragments: &mut Fragments, patches: &Patches, spots: &[Spot]) {
    let (Pass { style, store, operations, .. }, mut last_owner) = (fragments.pass, usize::MAX);
    for patch in patches.iter() {
        let point = ShadedPoint::from(spots[patch.owner()]);
        if std::mem::replace(&mut last_owner, patch.owner()) != patch.owner() {
            prefetch_data(store, operations, point.vertex.vertex());
            fragments.begin(&point.planes(setup, fragments));
        }
        if !style.per_sample {
            fragments.reserve(1, 0).push(patch.at, patch.bits());
            continue;
        }
        let (extent, mut samples) =
            (Extent { center: point.center, radius: point.size / 2.0, is_square: style.sprites }, 0);
        for sample in 0..SAMPLES {
            samples |= (bits_of(extent.holds(simd, patch.at, sample)) & patch.bits()) << (8 * sample);
        }
        fragments.push_carried(patch.at, samples, [point.fade.to_bits(); LANES]);
    }
}

#[inline(always)]
fn draw_smooth<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    (fragments, probe): Sink,
    point: &ShadedPoint,
    grid: &mut [GridLines; 2],
) {
    fragments.begin(&point.planes(setup, fragments));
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
