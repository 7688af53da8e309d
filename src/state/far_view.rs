//! Tells when the view lies so far from the origin that single precision would put points on the wrong pixels.
//!
//! Survey clouds are the usual case: coordinates such as 6178625.5, and a translation that takes the offset away.

use super::matrix::TwinMatrix;
use super::transform::TransformState;
use glam::{DMat4, Mat4};

/// An origin that lies this many half views away costs single precision about a hundredth of a pixel.
const FAR: f64 = 128.0;

/// Below this, a translation loses nothing that shows in a query.
const LONG_TRANSLATION: f64 = 65536.0;

/// The matrices for positions that come as doubles.
pub struct FarView {
    pub to_clip: DMat4,
    pub to_eye: DMat4,
}

/// The clip coordinate w of what is usually looked at: between the near and far planes, and not far beyond the near one.
fn typical_w(projection: &Mat4) -> f64 {
    let (depth, w) = (projection.row(2).as_dvec4(), projection.row(3).as_dvec4());
    let square = w.truncate().length_squared();
    if square == 0.0 {
        return w.w.abs();
    }
    // Along the line of sight, clip z is `slope * w + offset`.
    let slope = depth.truncate().dot(w.truncate()) / square;
    let offset = (depth.w - slope * w.w).abs();
    let ends = [offset / (slope + 1.0).abs(), offset / (slope - 1.0).abs()];
    (ends[0] * ends[1]).sqrt().min(100.0 * ends[0].min(ends[1]))
}

impl TransformState {
    /// How far the origin of a view that is not far may lie, under this projection.
    pub fn near_limit(&self) -> f64 {
        FAR * typical_w(&self.projection.top.single)
    }

    pub fn is_far(&self) -> bool {
        self.is_beyond(self.near_limit())
    }

    fn is_beyond(&self, near_limit: f64) -> bool {
        let (projection, modelview) = (&self.projection.top, &self.modelview.top);
        let origin = projection.double * modelview.double.w_axis;
        // Long translations that cancel leave a near origin, and the rounding error of a far one.
        let error = (projection.single * modelview.single.w_axis).as_dvec4() - origin;
        let distance = origin.abs().max(error.abs() / f64::from(f32::EPSILON)).max_element();
        distance > near_limit
    }

    #[inline]
    pub fn far_view(&self, near_limit: f64) -> Option<FarView> {
        let to_eye = self.modelview.top.double;
        self.is_beyond(near_limit).then(|| FarView { to_clip: self.projection.top.double * to_eye, to_eye })
    }

    /// The matrix in double precision where that matters, as it does to `gluProject` in a far view.
    pub fn as_precise_as_needed(&self, matrix: &TwinMatrix) -> DMat4 {
        let is_needed = matrix.double.w_axis.abs().max_element() > LONG_TRANSLATION || self.is_far();
        if is_needed { matrix.double } else { matrix.single.as_dmat4() }
    }
}
