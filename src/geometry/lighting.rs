//! Lighting (OpenGL 1.5 §2.14.1).

use super::GROUPS;
use super::fetch::{Group, Inputs};
use super::placement::{Placement, point_of};
use crate::fragment::varyings::{COLOR, SECONDARY_COLOR, Varyings};
use crate::simd::math::{Vector3, add3, dot3, normalize, power, scale3, vector3};
use crate::simd::*;
use crate::state::current::{Attribute, MaterialProperty, Side};
use crate::state::lighting::{ColorControl, Light, LightingState};
use crate::state::limits::LIGHTS;
use crate::state::number::sin_cos_degrees;
use glam::{Vec3, Vec4};

pub struct Lighting {
    sources: Vec<Source>,
    scene_ambient: [f32; 3],
    local_viewer: bool,
    separate_specular: bool,
    /// For each side, the attribute that gives each `MaterialProperty`.
    materials: [[Attribute; 5]; 2],
}

struct Source {
    /// Ambient, diffuse and specular.
    colors: [[f32; 3]; 3],
    /// It has a specular colour.
    gleams: bool,
    /// A point, or for a light at infinity the unit vector towards it.
    position: [f32; 3],
    /// `None` for a light at infinity.
    attenuation: Option<[f32; 3]>,
    spot: Option<Spot>,
    /// The unit vector half way to the viewer, where both are at infinity.
    halfway: [f32; 3],
}

/// How much of each of a source's colours eight vertices get.
#[repr(C, align(32))]
pub struct Share {
    ambient: Lanes<f32>,
    diffuse: Lanes<f32>,
    specular: Lanes<f32>,
    /// Positive where the source lies before the surface.
    facing: Lanes<f32>,
}

/// Working memory, by source and group. Zero is valid.
pub type Shares = [[Share; GROUPS]; LIGHTS];

/// One of a material's, read with no branch on whether it varies.
#[derive(Clone, Copy)]
struct Property<'a> {
    groups: &'a [Group],
    mask: usize,
}

impl Property<'_> {
    #[inline(always)]
    fn get<S: Simd>(self, simd: S, group: usize) -> [Floats<S>; 4] {
        floats4(simd, &self.groups[group & self.mask])
    }
}

struct Spot {
    backwards: [f32; 3],
    least_cosine: f32,
    exponent: f32,
}

fn rgb([red, green, blue, _]: [f32; 4]) -> [f32; 3] {
    [red, green, blue]
}

impl Source {
    fn new(light: &Light) -> Self {
        let given = Vec4::from(light.position);
        let position = if given.w == 0.0 { given.truncate().normalize_or_zero() } else { given.truncate() / given.w };
        Self {
            colors: [light.ambient, light.diffuse, light.specular].map(rgb),
            gleams: rgb(light.specular) != [0.0; 3],
            position: position.into(),
            attenuation: (given.w != 0.0).then_some(light.attenuation),
            spot: (light.spot_cutoff != 180.0).then(|| Spot {
                backwards: (-Vec3::from(light.spot_direction).normalize_or_zero()).into(),
                least_cosine: sin_cos_degrees(light.spot_cutoff.into()).1 as f32,
                exponent: light.spot_exponent,
            }),
            halfway: (position + Vec3::Z).normalize_or_zero().into(),
        }
    }

    /// The unit vector towards the light, and how much of it arrives.
    #[inline(always)]
    fn seen_from<S: Simd>(&self, point: Vector3<S>) -> (Vector3<S>, Floats<S>) {
        let simd = point[0].simd;
        let (mut towards, mut strength) = (vector3(simd, self.position), floats(simd, 1.0));
        if let Some([constant, linear, quadratic]) = self.attenuation {
            towards = add3(towards, [-point[0], -point[1], -point[2]]);
            let square = dot3(towards, towards).at_least(f32::MIN_POSITIVE);
            let distance = square.sqrt();
            towards = scale3(towards, 1.0 / distance);
            strength = 1.0 / (distance * linear + square * quadratic + constant);
        }
        if let Some(spot) = &self.spot {
            let cosine = dot3(towards, vector3(simd, spot.backwards));
            strength = cosine
                .simd_ge(spot.least_cosine)
                .select(strength * power(cosine, floats(simd, spot.exponent)), floats(simd, 0.0));
        }
        (towards, strength)
    }
}

impl Lighting {
    pub fn new(state: &LightingState) -> Self {
        use MaterialProperty::*;
        let material = |side| {
            [Ambient, Diffuse, Specular, Emission, Shininess].map(|property| {
                if state.color_material.tracks(side, property) {
                    Attribute::COLOR
                } else {
                    Attribute::material(side, property)
                }
            })
        };
        Self {
            sources: state.lights.iter().filter(|light| light.enabled).map(Source::new).collect(),
            scene_ambient: rgb(state.scene_ambient),
            local_viewer: state.local_viewer,
            separate_specular: state.color_control == ColorControl::SeparateSpecular,
            materials: [Side::Front, Side::Back].map(material),
        }
    }

    pub fn needs_eye(&self) -> bool {
        self.local_viewer || self.sources.iter().any(|source| source.attenuation.is_some())
    }

    /// Fills the colour rows of each group, for the back too where the vertices have rows for it.
    ///
    /// Roots, quotients and powers wait for one another, so they have short loops in which several groups overlap.
    #[inline(always)]
    pub fn apply<S: Simd>(
        &self,
        simd: S,
        (varyings, limits): (&Varyings, [f32; 2]),
        inputs: &Inputs,
        Placement { eye, normals, shares, .. }: &mut Placement,
        rows: &mut [Lanes<f32>],
    ) {
        let groups = (rows.len() / varyings.rows).min(GROUPS);
        for (side, attributes) in self.materials.iter().enumerate().take(if varyings.back_offset > 0 { 2 } else { 1 }) {
            let specular = inputs.constant(attributes[MaterialProperty::Specular as usize]);
            let is_shiny = specular.is_none_or(|&color| rgb(color) != [0.0; 3]);
            let mut constants = [[[0.0; LANES]; 4]; 5];
            for (constant, &attribute) in constants.iter_mut().zip(attributes) {
                *constant = to_lanes4(inputs.get(simd, attribute, 0));
            }
            let material = std::array::from_fn(|property| match inputs.column(attributes[property]) {
                Some(column) => Property { groups: &column.0, mask: GROUPS - 1 },
                None => Property { groups: std::slice::from_ref(&constants[property]), mask: 0 },
            });
            for (source, shares) in self.sources.iter().zip(&mut *shares) {
                let (shares, gleams) = (&mut shares[..groups], is_shiny && source.gleams);
                self.find_shares(simd, (source, gleams), (eye, normals, [1.0, -1.0][side]), shares);
                if gleams {
                    raise_highlights(simd, material[MaterialProperty::Shininess as usize], shares);
                }
            }
            let rows = rows.chunks_exact_mut(varyings.rows).map(|rows| &mut rows[side * varyings.back_offset..]);
            for (group, rows) in rows.take(GROUPS).enumerate() {
                let light = self.sum_light(simd, shares, group, is_shiny);
                self.reflect(light, (&material, group), (varyings.secondary_color, limits), rows);
            }
        }
    }

    /// All of one source's shares, but that each highlight is still its cosine. `sign` turns the normals for the back.
    #[inline(always)]
    fn find_shares<S: Simd>(
        &self,
        simd: S,
        (source, gleams): (&Source, bool),
        (eye, normals, sign): (&[Group], &[[Lanes<f32>; 3]], f32),
        shares: &mut [Share],
    ) {
        let is_far = source.attenuation.is_none() && !(gleams && self.local_viewer);
        for ((share, eye), &[x, y, z]) in shares.iter_mut().zip(eye).zip(normals) {
            let normal = scale3([floats(simd, x), floats(simd, y), floats(simd, z)], floats(simd, sign));
            let point = if is_far { normal } else { point_of(simd, eye) };
            let (towards, strength) = source.seen_from(point);
            let facing = dot3(normal, towards);
            (share.ambient, share.diffuse) = (*strength, *(strength * facing.at_least(0.0)));
            if gleams {
                let halfway = match (is_far, self.local_viewer) {
                    (true, _) => vector3(simd, source.halfway),
                    (_, true) => normalize(add3(towards, normalize([-point[0], -point[1], -point[2]]))),
                    (_, false) => normalize(add3(towards, vector3(simd, [0.0, 0.0, 1.0]))),
                };
                (share.specular, share.facing) = (*dot3(normal, halfway), *facing);
            }
        }
    }

    /// The ambient, diffuse and specular light of all sources, before the material's colours multiply them.
    #[inline(always)]
    fn sum_light<S: Simd>(&self, simd: S, shares: &Shares, group: usize, is_shiny: bool) -> [Vector3<S>; 3] {
        let none = [floats(simd, 0.0); 3];
        let [mut ambient, mut diffuse, mut specular] = [vector3(simd, self.scene_ambient), none, none];
        for (source, shares) in self.sources.iter().zip(shares) {
            let share = &shares[group];
            ambient = add3(ambient, scale3(vector3(simd, source.colors[0]), floats(simd, share.ambient)));
            diffuse = add3(diffuse, scale3(vector3(simd, source.colors[1]), floats(simd, share.diffuse)));
            if is_shiny && source.gleams {
                specular = add3(specular, scale3(vector3(simd, source.colors[2]), floats(simd, share.specular)));
            }
        }
        [ambient, diffuse, specular]
    }

    #[inline(always)]
    fn reflect<S: Simd>(
        &self,
        [ambient, diffuse, specular]: [Vector3<S>; 3],
        ([of_ambient, of_diffuse, of_specular, emission, _], group): (&[Property; 5], usize),
        (has_secondary, [low, high]): (bool, [f32; 2]),
        rows: &mut [Lanes<f32>],
    ) {
        let simd = ambient[0].simd;
        let (of_ambient, of_diffuse) = (of_ambient.get(simd, group), of_diffuse.get(simd, group));
        let (of_specular, emission) = (of_specular.get(simd, group), emission.get(simd, group));
        let (mut primary, mut secondary) = ([of_diffuse[3]; 4], [floats(simd, 0.0); 3]);
        for channel in 0..3 {
            let matte =
                emission[channel] + ambient[channel] * of_ambient[channel] + diffuse[channel] * of_diffuse[channel];
            let gloss = specular[channel] * of_specular[channel];
            (primary[channel], secondary[channel]) =
                if self.separate_specular { (matte, gloss) } else { (matte + gloss, secondary[channel]) };
        }
        for (row, channel) in rows[COLOR..SECONDARY_COLOR].iter_mut().zip(primary) {
            *row = *channel.within(low, high);
        }
        if has_secondary {
            for (row, channel) in rows[SECONDARY_COLOR..SECONDARY_COLOR + 3].iter_mut().zip(secondary) {
                *row = *channel.within(low, high);
            }
            rows[SECONDARY_COLOR + 3] = [1.0; LANES];
        }
    }
}

/// From each highlight's cosine to its share.
#[inline(always)]
fn raise_highlights<S: Simd>(simd: S, shininess: Property, shares: &mut [Share]) {
    for (group, share) in shares.iter_mut().enumerate() {
        let highlight =
            floats(simd, share.ambient) * power(floats(simd, share.specular), shininess.get(simd, group)[0]);
        share.specular = *floats(simd, share.facing).simd_gt(0.0).select(highlight, floats(simd, 0.0));
    }
}
