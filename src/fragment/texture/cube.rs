//! From a direction to the faces of a cube map (OpenGL 3.3 §3.8.10).

use crate::simd::math::Vector3;
use crate::simd::*;

/// Where a direction meets the cube.
#[derive(Clone, Copy)]
pub struct CubePoint<S: Simd> {
    /// From -½ to ½ along each axis.
    position: Vector3<S>,
    /// For each axis, the lanes in which it is the longest.
    is_major: [Mask<S>; 3],
}

impl<S: Simd> CubePoint<S> {
    #[inline(always)]
    pub fn of([x, y, z]: Vector3<S>) -> Self {
        let along_x = x.abs().simd_ge(y.abs()) & x.abs().simd_ge(z.abs());
        let along_y = !along_x & y.abs().simd_ge(z.abs());
        let scale = 0.5 / along_x.select(x, along_y.select(y, z)).abs();
        Self { position: [x * scale, y * scale, z * scale], is_major: [along_x, along_y, !(along_x | along_y)] }
    }

    /// For each axis, the share of the face that it points to.
    ///
    /// Within half a texel of an edge, a seamless filter takes texels from the next face. They are those that a filter
    /// clamped to that face's edge finds at the nearest point. The texel that a corner lacks is the mean of the three.
    #[inline(always)]
    pub fn shares(&self, seamless_side: Option<f32>) -> Vector3<S> {
        let zero = floats(self.position[0].simd, 0.0);
        let mut beyond = [zero; 3];
        if let Some(side) = seamless_side {
            for (axis, beyond) in beyond.iter_mut().enumerate() {
                let share = ((self.position[axis].abs() - 0.5) * side + 0.5).within(0.0, 0.5);
                *beyond = self.is_major[axis].select(zero, share);
            }
        }
        let [x, y, z] = beyond;
        let lost_at_corner = (x * y + y * z + z * x) * (2.0 / 3.0);
        let own = 1.0 - (x + y + z) + lost_at_corner * 2.0;
        for (share, is_major) in beyond.iter_mut().zip(self.is_major) {
            *share = is_major.select(own, (*share - lost_at_corner).at_least(0.0));
        }
        beyond
    }

    /// The lanes that lie on the negative side of an axis.
    #[inline(always)]
    pub fn is_negative(&self, axis: usize) -> Mask<S> {
        self.position[axis].simd_lt(0.0)
    }

    /// The number of each lane's own face, and what `on_face` gives for it.
    #[inline(always)]
    pub fn project(&self) -> (Ints<S>, [Floats<S>; 2]) {
        let Self { position: [x, y, z], is_major: [along_x, along_y, _] } = *self;
        let (simd, is_negative) = (x.simd, along_x.select(x, along_y.select(y, z)).simd_lt(0.0));
        let sign = only_where(is_negative, words(simd, (-0f32).to_bits()));
        let flipped = {
            #[inline(always)]
            |value: Floats<S>| (value.bitcast::<Words<S>>() ^ sign).bitcast::<Floats<S>>()
        };
        let (s, t) = (along_y.select(x, flipped(along_x.select(-z, x))), along_y.select(flipped(z), -y));
        let positive_face = along_x.select(ints(simd, 0), along_y.select(ints(simd, 2), ints(simd, 4)));
        (positive_face - is_negative.to_vector(), [s + 0.5, t + 0.5])
    }

    /// Table 3.19.
    #[inline(always)]
    pub fn on_face(&self, face: usize) -> Vector3<S> {
        let [x, y, z] = self.position;
        let [s, t] = match face {
            0 => [-z, -y],
            1 => [z, -y],
            2 => [x, z],
            3 => [x, -z],
            4 => [x, -y],
            _ => [-x, -y],
        };
        [s + 0.5, t + 0.5, x]
    }
}
