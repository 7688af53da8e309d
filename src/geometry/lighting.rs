//! Lighting (OpenGL 1.5 §2.14.1).

use super::fetch::Inputs;
use super::placement::Placement;
use crate::fragment::varyings::{COLOR, SECONDARY_COLOR, Varyings};
use crate::simd::math::{Vector3, add3, dot3, normalize, power, scale3, vector3};
use crate::simd::*;
use crate::state::current::{Attribute, MaterialProperty, Side};
use crate::state::lighting::{ColorControl, Light, LightingState};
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
    /// A point, or for a light at infinity the unit vector towards it.
    position: [f32; 3],
    /// `None` for a light at infinity.
    attenuation: Option<[f32; 3]>,
    spot: Option<Spot>,
    /// The unit vector half way to the viewer, where both are at infinity.
    halfway: [f32; 3],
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
    #[inline(always)]
    pub fn apply<S: Simd>(
        &self,
        simd: S,
        (varyings, [low, high]): (&Varyings, [f32; 2]),
        inputs: &Inputs,
        placement: &Placement,
        rows: &mut [Lanes<f32>],
    ) {
        let needs_eye = self.needs_eye();
        for (side, material) in self.materials.iter().enumerate().take(if varyings.back_offset > 0 { 2 } else { 1 }) {
            let specular = inputs.constant(material[MaterialProperty::Specular as usize]);
            let shiny = specular.is_none_or(|&color| rgb(color) != [0.0; 3]);
            for (group, rows) in rows.chunks_exact_mut(varyings.rows).enumerate() {
                let normal = scale3(placement.normal(simd, group), floats(simd, [1.0, -1.0][side]));
                let point = if needs_eye { placement.eye_point(simd, group) } else { normal };
                let shininess = inputs.get(simd, material[MaterialProperty::Shininess as usize], group)[0];
                let [ambient, diffuse, specular] = self.gather_light(point, normal, shiny.then_some(shininess));
                let of_ambient = inputs.get(simd, material[MaterialProperty::Ambient as usize], group);
                let of_diffuse = inputs.get(simd, material[MaterialProperty::Diffuse as usize], group);
                let of_specular = inputs.get(simd, material[MaterialProperty::Specular as usize], group);
                let emission = inputs.get(simd, material[MaterialProperty::Emission as usize], group);
                let rows = &mut rows[side * varyings.back_offset..];
                for channel in 0..3 {
                    let matte = emission[channel]
                        + ambient[channel] * of_ambient[channel]
                        + diffuse[channel] * of_diffuse[channel];
                    let gloss = specular[channel] * of_specular[channel];
                    let (primary, secondary) =
                        if self.separate_specular { (matte, gloss) } else { (matte + gloss, floats(simd, 0.0)) };
                    rows[COLOR + channel] = *primary.within(low, high);
                    if varyings.secondary_color {
                        rows[SECONDARY_COLOR + channel] = *secondary.within(low, high);
                    }
                }
                if varyings.secondary_color {
                    rows[SECONDARY_COLOR + 3] = [1.0; LANES];
                }
                rows[COLOR + 3] = *of_diffuse[3].within(low, high);
            }
        }
    }

    /// The ambient, diffuse and specular light of all sources, before the material's colours multiply them.
    #[inline(always)]
    fn gather_light<S: Simd>(
        &self,
        point: Vector3<S>,
        normal: Vector3<S>,
        shininess: Option<Floats<S>>,
    ) -> [Vector3<S>; 3] {
        let simd = normal[0].simd;
        let zero = floats(simd, 0.0);
        let to_viewer = if self.local_viewer {
            normalize([-point[0], -point[1], -point[2]])
        } else {
            vector3(simd, [0.0, 0.0, 1.0])
        };
        let [mut ambient, mut diffuse, mut specular] = [vector3(simd, self.scene_ambient), [zero; 3], [zero; 3]];
        for source in &self.sources {
            let (towards, strength) = source.seen_from(point);
            let facing = dot3(normal, towards);
            ambient = add3(ambient, scale3(vector3(simd, source.colors[0]), strength));
            diffuse = add3(diffuse, scale3(vector3(simd, source.colors[1]), strength * facing.at_least(0.0)));
            if let (Some(shininess), true) = (shininess, source.colors[2] != [0.0; 3]) {
                let fixed = !self.local_viewer && source.attenuation.is_none();
                let halfway = if fixed { vector3(simd, source.halfway) } else { normalize(add3(towards, to_viewer)) };
                let highlight = facing.simd_gt(0.0).select(strength * power(dot3(normal, halfway), shininess), zero);
                specular = add3(specular, scale3(vector3(simd, source.colors[2]), highlight));
            }
        }
        [ambient, diffuse, specular]
    }
}
