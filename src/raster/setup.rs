//! The rasterization state, reduced once for each change.

use super::styles::{LineStyle, PointShape};
use crate::fragment::{Bindings, Bounds, Operations, Place, ReadyShader};
use crate::host::settings::PointClip;
use crate::image::Framebuffer;
use crate::image::word::{DEPTH_MASK, SHORT_DEPTH_STEPS};
use crate::state::State;
use crate::state::point::SpriteOrigin;
use crate::state::raster::PolygonState;

pub struct RasterSetup {
    pub operations: Operations,
    /// The framebuffer, within the scissor box. Wide points and lines may spill past the viewport up to here.
    pub scissor: Bounds,
    /// Within the viewport too, which saves clipping polygons to it.
    pub polygon_area: Bounds,
    pub point_area: Bounds,
    pub point_shape: PointShape,
    /// 1 where a sprite's t runs upwards, and -1 where it runs down.
    pub sprite_direction: f32,
    /// No fragment's z lies outside these.
    pub depth_limits: [f32; 2],
    pub line: LineStyle,
    pub polygon_stipple: Option<Box<[u32; 32]>>,
    pub offset: PolygonOffset,
    /// The same, where it applies to filled polygons.
    pub fill_offset: Option<PolygonOffset>,
}

/// OpenGL 1.5 §3.5.5.
#[derive(Clone, Copy)]
pub struct PolygonOffset {
    pub(super) factor: f32,
    pub(super) constant: f32,
}

impl PolygonOffset {
    fn new(state: &PolygonState, short_depth: bool) -> Self {
        // Two steps of the depth buffer, since interpolation may be wrong by one.
        let resolvable = 2.0 / if short_depth { SHORT_DEPTH_STEPS } else { DEPTH_MASK as f32 };
        Self { factor: state.offset_factor, constant: state.offset_units * resolvable }
    }

    #[inline(always)]
    pub fn at_slope(self, [along_x, along_y]: [f32; 2]) -> f32 {
        along_x.abs().max(along_y.abs()) * self.factor + self.constant
    }
}

pub(super) fn scissor_area(state: &State, target: &Framebuffer) -> Bounds {
    let whole = Bounds::of(target);
    if state.scissor.enabled { whole.intersect(state.scissor.rect.into()) } else { whole }
}

impl RasterSetup {
    pub fn new(
        state: &State,
        target: &Framebuffer,
        (bindings, ready): (Bindings, Option<&ReadyShader>),
        point_clip: PointClip,
    ) -> Self {
        let operations = Operations::new(state, target, bindings, ready);
        let scissor = scissor_area(state, target);
        let polygon_area = scissor.intersect(state.transform.viewport.into());
        let (polygon, [near, far]) = (&state.polygon, state.transform.depth_range.map(|depth| depth as f32));
        let offset = PolygonOffset::new(polygon, target.short_depth);
        Self {
            scissor,
            polygon_area,
            point_area: if point_clip == PointClip::Edge { polygon_area } else { scissor },
            point_shape: PointShape::new(&state.point, operations.multisampling),
            sprite_direction: if state.point.origin == SpriteOrigin::LowerLeft { 1.0 } else { -1.0 },
            depth_limits: if state.transform.depth_clamp { [near.min(far), near.max(far)] } else { [0.0, 1.0] },
            line: LineStyle::new(&state.line, operations.multisampling),
            polygon_stipple: polygon.stipple.then(|| Box::new(polygon.stipple_pattern)),
            fill_offset: polygon.offset_fill.then_some(offset),
            offset,
            operations,
        }
    }

    /// The lanes that the polygon stipple lets through, in a block whose corner is a multiple of its size.
    #[inline(always)]
    pub(super) fn stippled_lanes(pattern: &[u32; 32], at: Place) -> u32 {
        let (x, y) = (at.x(), at.y());
        let row = |y: i32| pattern[y as usize % 32] >> (x % 32) & 0xF;
        row(y) | row(y + 1) << 4
    }
}
