//! The shapes that points and lines take under the state.

use super::SUBPIXELS;
use crate::state::limits::{THINNEST_SMOOTH_LINE, WIDEST_LINE};
use crate::state::point::PointState;
use crate::state::raster::LineState;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointShape {
    Aliased,
    Smooth,
    Sprite,
    /// The samples in a disc.
    Multisampled,
    MultisampledSprite,
}

impl PointShape {
    pub(super) fn new(state: &PointState, multisampling: bool) -> Self {
        match (state.sprite, multisampling) {
            (true, true) => Self::MultisampledSprite,
            (true, false) => Self::Sprite,
            (false, true) => Self::Multisampled,
            (false, false) if state.smooth => Self::Smooth,
            (false, false) => Self::Aliased,
        }
    }

    #[inline(always)]
    pub(super) fn is_sprite(self) -> bool {
        matches!(self, Self::Sprite | Self::MultisampledSprite)
    }

    #[inline(always)]
    pub(super) fn is_multisampled(self) -> bool {
        matches!(self, Self::Multisampled | Self::MultisampledSprite)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LineShape {
    Aliased,
    /// A rectangle, with each fragment's true coverage.
    Smooth,
    /// The samples in a rectangle.
    Multisampled,
}

#[derive(Clone, Copy)]
pub struct LineStyle {
    pub(super) shape: LineShape,
    /// The nearest supported width, in subpixels.
    pub(super) width: i32,
    /// The pattern and how often each bit repeats.
    pub(super) stipple: Option<(u32, u32)>,
}

impl LineStyle {
    pub(super) fn new(state: &LineState, multisampling: bool) -> Self {
        let exact = state.width.clamp(THINNEST_SMOOTH_LINE, WIDEST_LINE);
        let (shape, width) = match (multisampling, state.smooth) {
            (true, _) => (LineShape::Multisampled, exact),
            (false, true) => (LineShape::Smooth, exact),
            (false, false) => (LineShape::Aliased, exact.round().max(1.0)),
        };
        let stipple = state.stipple.then(|| (state.stipple_pattern.into(), state.stipple_repeat.max(1)));
        Self { shape, width: (width * SUBPIXELS as f32).round() as i32, stipple }
    }

    pub fn is_stippled(&self) -> bool {
        self.stipple.is_some()
    }
}
