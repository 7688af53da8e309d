//! The GL state that shaders can read, and GLSL's names for it (GLSL 1.20 §7.5).

use std::sync::LazyLock;
use {LightVector as L, MaterialVector as M, Side::*, StateVector as V};

pub const LIGHTS: u32 = 8;
pub const CLIP_PLANES: u32 = 8;
pub const TEXTURE_COORDS: u32 = 8;
/// Of the fixed fragment stage.
pub const TEXTURE_UNITS: u32 = 8;
/// Those of `GL_ARB_vertex_program`.
pub const PROGRAM_MATRICES: u32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Front,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Matrix {
    Modelview,
    Projection,
    ModelviewProjection,
    Texture(u8),
    Program(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MaterialVector {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    /// The exponent, 0, 0 and 1.
    Shininess,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LightVector {
    Ambient,
    Diffuse,
    Specular,
    Position,
    /// The half-angle vector for a viewer and a light at infinity, and 1.
    Half,
    /// The direction, and the cosine of the cutoff.
    SpotDirection,
    /// The angle in degrees.
    SpotCutoff,
    /// Constant, linear and quadratic, and the spot exponent.
    Attenuation,
}

/// Four floats of GL state, laid out as `GL_ARB_vertex_program` §2.14.3.2 binds them. A `u8` first numbers the light,
/// the plane or the texture unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateVector {
    MatrixColumn {
        matrix: Matrix,
        inverse: bool,
        transpose: bool,
        column: u8,
    },
    NormalMatrixColumn(u8),
    NormalScale,
    /// Near, far, their difference and 1.
    DepthRange,
    ClipPlane(u8),
    /// The size, its least and greatest, and the fade threshold.
    PointSize,
    /// Constant, linear and quadratic, and 1.
    PointAttenuation,
    Material(Side, MaterialVector),
    Light(u8, LightVector),
    SceneAmbient,
    SceneColor(Side),
    /// A material's ambient, diffuse or specular colour times a light's.
    LightProduct(u8, Side, MaterialVector),
    /// The unit, and 0 to 3 for s, t, r and q.
    EyePlane(u8, u8),
    ObjectPlane(u8, u8),
    EnvironmentColor(u8),
    FogColor,
    /// Density, start, end, and 1 / (end - start).
    FogParameters,
}

impl StateVector {
    /// Whether it is made from a vertex attribute's current value: a material, the colour or the point size.
    pub fn follows_current_values(self) -> bool {
        matches!(self, V::PointSize | V::Material(..) | V::SceneColor(_) | V::LightProduct(..))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Member {
    /// Empty where the uniform is no structure.
    pub name: &'static str,
    pub columns: u8,
    pub rows: u8,
    /// From the array element and the column.
    vector: fn(u8, u8) -> StateVector,
    first_component: u8,
}

impl Member {
    /// The vector that holds one float of this member, and its place there.
    pub fn component(&self, element: u32, column: u8, row: u8) -> (StateVector, usize) {
        ((self.vector)(element as u8, column), usize::from(self.first_component + row))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct BuiltInUniform {
    pub name: &'static str,
    /// Of an array.
    pub length: Option<u32>,
    /// The name of its type, if that is a structure.
    pub structure: Option<&'static str>,
    pub members: &'static [Member],
    pub compatibility_only: bool,
}

const fn float(name: &'static str, vector: fn(u8, u8) -> StateVector, first_component: u8) -> Member {
    Member { name, columns: 1, rows: 1, vector, first_component }
}

const fn vec4(name: &'static str, vector: fn(u8, u8) -> StateVector) -> Member {
    Member { rows: 4, ..float(name, vector, 0) }
}

const fn square(side: u8, vector: fn(u8, u8) -> StateVector) -> Member {
    Member { columns: side, rows: side, ..float("", vector, 0) }
}

/// A name, an array's length, a structure's name, and the members.
macro_rules! uniform {
    ($name:expr, $([$length:expr],)? $($structure:literal:)? { $($member:expr),+ $(,)? }) => {
        BuiltInUniform {
            name: $name,
            length: [$(Some($length),)? None][0],
            structure: [$(Some($structure),)? None][0],
            members: &[$($member),+],
            compatibility_only: true,
        }
    };
}

/// A matrix, its inverse, its transpose, and the transpose of its inverse.
macro_rules! matrices {
    ($name:literal, $([$length:expr],)? |$element:pat_param| $matrix:expr) => {
        &[
            matrices!($name, $([$length],)? |$element| $matrix, "", false, false),
            matrices!($name, $([$length],)? |$element| $matrix, "Inverse", true, false),
            matrices!($name, $([$length],)? |$element| $matrix, "Transpose", false, true),
            matrices!($name, $([$length],)? |$element| $matrix, "InverseTranspose", true, true),
        ]
    };
    ($name:literal, $([$length:expr],)? |$element:pat_param| $matrix:expr, $suffix:literal, $inverse:expr, $transpose:expr) => {
        uniform!(concat!($name, $suffix), $([$length],)? {
            square(4, |$element, column| {
                V::MatrixColumn { matrix: $matrix, inverse: $inverse, transpose: $transpose, column }
            })
        })
    };
}

/// The material of one side, and its products with the light model and the lights.
macro_rules! side {
    ($side:ident) => {
        &[
            uniform!(concat!("gl_", stringify!($side), "Material"), "gl_MaterialParameters": {
                vec4("emission", |_, _| V::Material($side, M::Emission)),
                vec4("ambient", |_, _| V::Material($side, M::Ambient)),
                vec4("diffuse", |_, _| V::Material($side, M::Diffuse)),
                vec4("specular", |_, _| V::Material($side, M::Specular)),
                float("shininess", |_, _| V::Material($side, M::Shininess), 0),
            }),
            uniform!(concat!("gl_", stringify!($side), "LightModelProduct"), "gl_LightModelProducts": {
                vec4("sceneColor", |_, _| V::SceneColor($side)),
            }),
            uniform!(concat!("gl_", stringify!($side), "LightProduct"), [LIGHTS], "gl_LightProducts": {
                vec4("ambient", |light, _| V::LightProduct(light, $side, M::Ambient)),
                vec4("diffuse", |light, _| V::LightProduct(light, $side, M::Diffuse)),
                vec4("specular", |light, _| V::LightProduct(light, $side, M::Specular)),
            }),
        ]
    };
}

/// The planes that generate one texture coordinate.
macro_rules! planes {
    ($letter:literal, $coordinate:literal) => {
        &[
            uniform!(concat!("gl_EyePlane", $letter), [TEXTURE_COORDS], {
                vec4("", |unit, _| V::EyePlane(unit, $coordinate))
            }),
            uniform!(concat!("gl_ObjectPlane", $letter), [TEXTURE_COORDS], {
                vec4("", |unit, _| V::ObjectPlane(unit, $coordinate))
            }),
        ]
    };
}

const SINGLE_UNIFORMS: &[BuiltInUniform] = &[
    BuiltInUniform {
        compatibility_only: false,
        ..uniform!("gl_DepthRange", "gl_DepthRangeParameters": {
            float("near", |_, _| V::DepthRange, 0),
            float("far", |_, _| V::DepthRange, 1),
            float("diff", |_, _| V::DepthRange, 2),
        })
    },
    uniform!("gl_NormalMatrix", { square(3, |_, column| V::NormalMatrixColumn(column)) }),
    uniform!("gl_NormalScale", { float("", |_, _| V::NormalScale, 0) }),
    uniform!("gl_ClipPlane", [CLIP_PLANES], { vec4("", |plane, _| V::ClipPlane(plane)) }),
    uniform!("gl_Point", "gl_PointParameters": {
        float("size", |_, _| V::PointSize, 0),
        float("sizeMin", |_, _| V::PointSize, 1),
        float("sizeMax", |_, _| V::PointSize, 2),
        float("fadeThresholdSize", |_, _| V::PointSize, 3),
        float("distanceConstantAttenuation", |_, _| V::PointAttenuation, 0),
        float("distanceLinearAttenuation", |_, _| V::PointAttenuation, 1),
        float("distanceQuadraticAttenuation", |_, _| V::PointAttenuation, 2),
    }),
    uniform!("gl_LightSource", [LIGHTS], "gl_LightSourceParameters": {
        vec4("ambient", |light, _| V::Light(light, L::Ambient)),
        vec4("diffuse", |light, _| V::Light(light, L::Diffuse)),
        vec4("specular", |light, _| V::Light(light, L::Specular)),
        vec4("position", |light, _| V::Light(light, L::Position)),
        vec4("halfVector", |light, _| V::Light(light, L::Half)),
        Member { rows: 3, ..vec4("spotDirection", |light, _| V::Light(light, L::SpotDirection)) },
        float("spotExponent", |light, _| V::Light(light, L::Attenuation), 3),
        float("spotCutoff", |light, _| V::Light(light, L::SpotCutoff), 0),
        float("spotCosCutoff", |light, _| V::Light(light, L::SpotDirection), 3),
        float("constantAttenuation", |light, _| V::Light(light, L::Attenuation), 0),
        float("linearAttenuation", |light, _| V::Light(light, L::Attenuation), 1),
        float("quadraticAttenuation", |light, _| V::Light(light, L::Attenuation), 2),
    }),
    uniform!("gl_LightModel", "gl_LightModelParameters": { vec4("ambient", |_, _| V::SceneAmbient) }),
    uniform!("gl_TextureEnvColor", [TEXTURE_UNITS], { vec4("", |unit, _| V::EnvironmentColor(unit)) }),
    uniform!("gl_Fog", "gl_FogParameters": {
        vec4("color", |_, _| V::FogColor),
        float("density", |_, _| V::FogParameters, 0),
        float("start", |_, _| V::FogParameters, 1),
        float("end", |_, _| V::FogParameters, 2),
        float("scale", |_, _| V::FogParameters, 3),
    }),
];

const FAMILIES: &[&[BuiltInUniform]] = &[
    SINGLE_UNIFORMS,
    matrices!("gl_ModelViewMatrix", |_| Matrix::Modelview),
    matrices!("gl_ProjectionMatrix", |_| Matrix::Projection),
    matrices!("gl_ModelViewProjectionMatrix", |_| Matrix::ModelviewProjection),
    matrices!("gl_TextureMatrix", [TEXTURE_COORDS], |unit| Matrix::Texture(unit)),
    side!(Front),
    side!(Back),
    planes!("S", 0),
    planes!("T", 1),
    planes!("R", 2),
    planes!("Q", 3),
];

pub fn built_in_uniforms() -> &'static [BuiltInUniform] {
    static ALL: LazyLock<Vec<BuiltInUniform>> = LazyLock::new(|| FAMILIES.concat());
    &ALL
}
