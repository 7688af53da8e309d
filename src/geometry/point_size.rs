//! The derived size of a point (OpenGL 1.5 §3.3).

use super::fetch::Group;
use crate::simd::math::dot3;
use crate::simd::*;
use crate::state::point::PointState;

#[derive(Clone, Copy)]
pub struct PointSizing {
    /// A shader's `gl_PointSize` counts, if it writes one.
    pub is_programmed: bool,
    attenuation: Option<[f32; 3]>,
    range: [f32; 2],
    /// Only multisampled points fade.
    fade_threshold: Option<f32>,
}

impl PointSizing {
    pub fn new(state: &PointState, multisampling: bool, has_shader: bool) -> Self {
        // OpenGL 2.1 §3.3: no size is derived under a shader, and one that it gives meets only our own limits.
        let is_programmed = has_shader && state.program_size;
        Self {
            is_programmed,
            attenuation: (!has_shader && state.attenuation != [1.0, 0.0, 0.0]).then_some(state.attenuation),
            range: if is_programmed {
                [0.0, f32::MAX]
            } else {
                [state.min_size, state.max_size].map(|size| size.max(0.0))
            },
            fade_threshold: (multisampling && state.fade_threshold > 0.0).then_some(state.fade_threshold),
        }
    }

    pub fn needs_eye(&self) -> bool {
        self.attenuation.is_some()
    }

    /// The width, and the factor for alpha.
    #[inline(always)]
    pub fn derive<S: Simd>(&self, mut size: Floats<S>, eye: &Group) -> (Floats<S>, Floats<S>) {
        if let Some([constant, linear, quadratic]) = self.attenuation {
            let [x, y, z, w] = floats4(size.simd, eye);
            let square = dot3([x, y, z], [x, y, z]) / (w * w);
            size /= (square.sqrt() * linear + square * quadratic + constant).sqrt();
        }
        size = size.within(self.range[0], self.range[1]);
        let Some(threshold) = self.fade_threshold else { return (size, floats(size.simd, 1.0)) };
        let share = (size / threshold).at_most(1.0);
        (size.at_least(threshold), share * share)
    }
}
