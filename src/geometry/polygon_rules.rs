//! What becomes of each side of a polygon (OpenGL 1.5 §3.5.1, §3.5.4).

use crate::raster::PolygonOffset;
use crate::state::current::Side;
use crate::state::raster::{PolygonMode, PolygonState, Winding};

pub struct PolygonRules {
    /// Both sides are filled and not antialiased, so each triangle of a polygon can go its own way.
    pub as_triangles: bool,
    front_is_clockwise: bool,
    /// Indexed by `Side`; `None` where it is culled.
    pub modes: [Option<PolygonMode>; 2],
    pub smooth: bool,
    pub point_offset: Option<PolygonOffset>,
    pub line_offset: Option<PolygonOffset>,
}

impl PolygonRules {
    pub fn new(state: &PolygonState, offset: PolygonOffset, multisampling: bool) -> Self {
        let mode = |side| (!state.cull || !state.cull_face.includes(side)).then_some(state.mode[side as usize]);
        let (modes, smooth) = ([Side::Front, Side::Back].map(mode), state.smooth && !multisampling);
        Self {
            as_triangles: !smooth && modes.iter().flatten().all(|&mode| mode == PolygonMode::Fill),
            front_is_clockwise: state.front_face == Winding::Clockwise,
            modes,
            smooth,
            point_offset: state.offset_point.then_some(offset),
            line_offset: state.offset_line.then_some(offset),
        }
    }

    /// As an index of `Side`.
    #[inline(always)]
    pub fn side(&self, area: i64) -> usize {
        usize::from(if self.front_is_clockwise { area >= 0 } else { area <= 0 })
    }
}
