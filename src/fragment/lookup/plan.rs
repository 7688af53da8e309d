//! Chooses the filter and the images for each lane, and makes the probes (OpenGL 3.3 §3.8.11, §3.8.12).

use super::detail::load3;
use super::levels::{Extremes, GroupSet, add_levels, find_depths, weights_of_level};
use super::plain::ChosenImage;
use super::reading::{Reading, Request};
use super::scratch::{PROBES, Scratch, WHOLE};
use super::{bytes, wide};
use crate::fragment::texture::CubePoint;
use crate::simd::math::Vector3;
use crate::simd::*;
use crate::state::sampling::{CUBE_FACES, Filter, TextureTarget};
use glsl::ir::Detail;

pub struct Planner<'a> {
    reading: &'a Reading<'a>,
    request: &'a Request<'a>,
    scratch: &'a mut Scratch,
    /// That of the probes that wait.
    filter: Filter,
}

impl<'a> Planner<'a> {
    pub fn new(reading: &'a Reading, request: &'a Request, scratch: &'a mut Scratch) -> Self {
        scratch.probes.count = 0;
        Self { reading, request, scratch, filter: Filter::Nearest }
    }

    fn clear_sums(&mut self) {
        let Reading { takes_bytes, wanted, .. } = *self.reading;
        let is_used = |place: usize| if takes_bytes { place < 2 } else { wanted.has(place) };
        for (_, sums) in self.scratch.sums.iter_mut().enumerate().filter(|&(place, _)| is_used(place)) {
            sums[..self.request.coordinates[0].len()].fill([0; LANES]);
        }
    }

    /// Leaves the look-up's value in the sums, unless it gives an image that all lanes turn out to read alone.
    pub fn sum_up(mut self, unit_bias: f32) -> Option<ChosenImage> {
        let (reading, texture, count) = (self.reading, self.reading.texture, self.request.coordinates[0].len());
        if let Detail::Fetch(levels) = self.request.detail {
            self.clear_sums();
            dispatch!(reading.level, simd => self.fetch(simd, levels));
            self.drain();
            return None;
        }
        let (mut minify, magnify) = (texture.sampling.minify, texture.sampling.magnify);
        let is_anisotropic = texture.is_anisotropic() && !matches!(self.request.detail, Detail::Level(_));
        let mut needs_lod = is_anisotropic || texture.needs_lod();
        if needs_lod && self.scratch.footprints.find(self.reading, self.request, unit_bias, is_anisotropic) {
            (minify, needs_lod) = (magnify, false);
        }
        let has_two_filters = minify.is_linear() != magnify.is_linear();
        let last_magnified = if magnify.is_linear() && minify.uses_mipmaps() { WHOLE / 2 } else { 0 };
        if has_two_filters {
            self.clear_sums();
            for (filter, lods) in [(magnify, i32::MIN..last_magnified + 1), (minify, last_magnified + 1..i32::MAX)] {
                let extremes = find_depths(reading, filter, Some(lods), count, self.scratch);
                self.filter_lanes(filter, extremes, is_anisotropic);
            }
            return None;
        }
        let extremes = find_depths(reading, minify, needs_lod.then_some(i32::MIN..i32::MAX), count, self.scratch);
        let is_anisotropic = is_anisotropic && self.scratch.footprints.is_any_stretched(count);
        // Floats are left out, since a sum loses the sign of zero.
        let is_plain = !is_anisotropic && texture.target != TextureTarget::CubeMap && texture.images[0].border == 0;
        if is_plain && reading.takes_bytes && extremes.levels().len() == 1 {
            return Some(ChosenImage { number: extremes.levels().start as usize, linear: minify.is_linear() });
        }
        self.clear_sums();
        self.filter_lanes(minify, extremes, is_anisotropic);
        None
    }

    /// Those that `find_depths` gave a depth.
    fn filter_lanes(&mut self, filter: Filter, extremes: Extremes, is_anisotropic: bool) {
        let (reading, count) = (self.reading, self.request.coordinates[0].len());
        let probed = match is_anisotropic || reading.texture.images[0].border > 0 {
            true => GroupSet::MAX,
            false => add_levels(reading, self.request, filter.is_linear(), extremes, self.scratch),
        };
        if probed != 0 {
            self.filter = filter;
            dispatch!(reading.level, simd => for group in (0..count).filter(|group| probed >> group & 1 != 0) {
                self.spread(group, ints(simd, self.scratch.choices.depths[group]), is_anisotropic);
            });
            self.drain();
        }
    }

    /// The probes of a group along the line of an anisotropic filter, and over the faces of a cube.
    #[inline(always)]
    fn spread<S: Simd>(&mut self, group: usize, depths: Ints<S>, is_anisotropic: bool) {
        let (simd, texture) = (depths.simd, self.reading.texture);
        let counts =
            if is_anisotropic { floats(simd, self.scratch.footprints.counts[group]) } else { floats(simd, 1.0) };
        let (centre, levels) = (load3(simd, &self.request.coordinates, group), Extremes::of(simd, &[*depths]).levels());
        let (share_of_each, spacing) = (1.0 / counts, 1.0 / (counts - 1.0).max(1.0));
        let mut total = floats(simd, 0.0);
        for step in 0..counts.reduce_max() as u32 {
            let mut coordinates = centre;
            if is_anisotropic {
                for (coordinate, spans) in coordinates.iter_mut().zip(&self.scratch.footprints.spans) {
                    *coordinate += floats(simd, spans[group]) * (spacing * step as f32 - 0.5);
                }
            }
            let share = counts.simd_gt(step as f32).select(share_of_each, floats(simd, 0.0));
            for level in levels.clone() {
                let share = to_floats(weights_of_level(depths, level)) * share;
                if texture.target == TextureTarget::CubeMap {
                    self.push_faces(group, level as usize, CubePoint::of(coordinates), share, &mut total);
                } else {
                    self.push_share(group, level as usize, coordinates, share, &mut total);
                }
            }
        }
    }

    #[inline(always)]
    fn push_faces<S: Simd>(
        &mut self,
        group: usize,
        level: usize,
        point: CubePoint<S>,
        share: Floats<S>,
        total: &mut Floats<S>,
    ) {
        let (texture, first) = (self.reading.texture, level * CUBE_FACES);
        let is_seamless = texture.seamless && self.filter.is_linear();
        let shares = point.shares(is_seamless.then(|| texture.images[first].inner.width() as f32));
        let mut faces = 0;
        for (axis, shares) in shares.iter().enumerate() {
            let (lanes, negative) = (bits_of(shares.simd_gt(0.0)), bits_of(point.is_negative(axis)));
            faces |= (u32::from(lanes & !negative != 0) | u32::from(lanes & negative != 0) << 1) << (2 * axis);
        }
        for face in set_lanes(faces) {
            let (is_negative, zero, share) =
                (point.is_negative(face / 2), floats(share.simd, 0.0), shares[face / 2] * share);
            let share = if face % 2 == 1 { is_negative.select(share, zero) } else { is_negative.select(zero, share) };
            self.push_share(group, first + face, point.on_face(face), share, total);
        }
    }

    /// Rounds the running total and not the share, so that a lane's weights add up to the whole exactly.
    #[inline(always)]
    fn push_share<S: Simd>(
        &mut self,
        group: usize,
        image: usize,
        at: Vector3<S>,
        share: Floats<S>,
        total: &mut Floats<S>,
    ) {
        let before = total.rounded();
        *total += share;
        let weights = total.rounded() - before;
        if weights.simd_gt(0).any_true() {
            self.push(group, image, at, weights);
        }
    }

    /// `texelFetch`. A texel that does not exist has no probe, so its channels are zero.
    #[inline(always)]
    fn fetch<S: Simd>(&mut self, simd: S, levels: &[Lanes<u32>]) {
        let (texture, request) = (self.reading.texture, self.request);
        let (target, axes) = (texture.target, self.reading.axes + usize::from(texture.target.is_array()));
        for (group, levels) in levels.iter().enumerate() {
            let given = words(simd, *levels);
            let levels = if target.has_mipmaps() { given } else { words(simd, 0) };
            let mut pending = bits_of(levels.simd_lt(texture.levels() as u32));
            while pending != 0 {
                let level = levels[pending.trailing_zeros() as usize % LANES];
                let (size, mut is_there) = (texture.images[level as usize].inner_size(), levels.simd_eq(level));
                pending &= !bits_of(is_there);
                let mut at = [floats(simd, 0.0); 3];
                for (axis, at) in at.iter_mut().enumerate().take(axes) {
                    let indices = words(simd, request.coordinates[axis][group]) + request.offset[axis] as u32;
                    (*at, is_there) = (to_floats(indices), is_there & indices.simd_lt(size[axis] as u32));
                }
                if target.is_multisample() {
                    at[2] = at[2] * target.samples() as f32 + to_floats(given);
                    is_there &= given.simd_lt(target.samples() as u32);
                }
                self.push(group, level as usize, at, is_there.to_vector() & WHOLE);
            }
        }
    }

    #[inline(always)]
    fn push<S: Simd>(&mut self, group: usize, image: usize, coordinates: Vector3<S>, weights: Ints<S>) {
        let probes = &mut self.scratch.probes;
        let index = probes.count % PROBES;
        for (axis, coordinate) in coordinates.iter().enumerate() {
            probes.coordinates[axis][index] = **coordinate;
        }
        (probes.weights[index], probes.groups[index], probes.images[index]) = (*weights, group as u8, image as u8);
        probes.count = index + 1;
        if probes.count == PROBES {
            self.drain();
        }
    }

    /// Adds the waiting probes to the sums.
    #[inline(never)]
    fn drain(&mut self) {
        if self.scratch.probes.count == 0 {
            return;
        }
        let (reading, scratch, linear) = (self.reading, &mut *self.scratch, self.filter.is_linear());
        let located = scratch.probes.locate(reading, linear, &mut scratch.cells);
        match reading.takes_bytes {
            true => bytes::filter(&located, &mut scratch.sums),
            false => wide::filter(&located, &mut scratch.grid.stored, &mut scratch.grid.decoded, &mut scratch.sums),
        }
        scratch.probes.count = 0;
    }
}
