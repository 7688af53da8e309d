//! The built-in variables, constants and uniforms (GLSL 3.30 §7).

use std::sync::{Arc, OnceLock};

use crate::basic::{Numeric, Scalar};
use crate::checked::{Element, Field, Length, Special, Storage, Structure, Type, Variable};
use crate::language::{Extension, Language};
use crate::options::Stage;
use crate::{limits, state};

/// The members of `gl_PerVertex`.
const PER_VERTEX: [&str; 10] = [
    "gl_Position",
    "gl_PointSize",
    "gl_ClipDistance",
    "gl_ClipVertex",
    "gl_FrontColor",
    "gl_BackColor",
    "gl_FrontSecondaryColor",
    "gl_BackSecondaryColor",
    "gl_TexCoord",
    "gl_FogFragCoord",
];

pub fn is_per_vertex(name: &str) -> bool {
    PER_VERTEX.contains(&name)
}

/// Those of `gl_PerVertex` that the language has, as outputs.
pub fn per_vertex_members(language: Language) -> impl Iterator<Item = Variable> {
    PER_VERTEX.iter().filter_map(move |name| variable_named(name, language))
}

pub fn variable_named(name: &str, language: Language) -> Option<Variable> {
    if let Some(value) = limit(name, language) {
        let constant = Variable::new(name, Scalar::Int.into(), Storage::Constant);
        return Some(Variable { special: Some(Special::Limit), value: Some([value].into()), ..constant });
    }
    let (storage, special) = input(name, language)
        .map(|special| (Storage::In, special))
        .or_else(|| output(name, language).map(|special| (Storage::Out, special)))
        .or_else(|| {
            let index = state_uniforms(language).find(|row| row.1.name == name)?.0;
            Some((Storage::Uniform, Special::State(index)))
        })?;
    Some(Variable { special: Some(special), ..Variable::new(name, type_of(special, language), storage) })
}

fn input(name: &str, language: Language) -> Option<Special> {
    let fixed = language.has_fixed_function();
    Some(match (language.stage, name) {
        (Stage::Vertex, "gl_Vertex") if fixed => Special::Vertex,
        (Stage::Vertex, "gl_Normal") if fixed => Special::Normal,
        (Stage::Vertex, "gl_Color") if fixed => Special::VertexColor,
        (Stage::Vertex, "gl_SecondaryColor") if fixed => Special::VertexSecondaryColor,
        (Stage::Vertex, "gl_FogCoord") if fixed => Special::FogCoord,
        (Stage::Vertex, "gl_VertexID") if language.since(130) => Special::VertexId,
        (Stage::Vertex, "gl_InstanceID") if language.has(Extension::DrawInstanced, 140) => Special::InstanceId,
        (Stage::Vertex, "gl_InstanceIDARB") if language.enables(Extension::DrawInstanced) => Special::InstanceId,
        (Stage::Vertex, _) if fixed => match name.strip_prefix("gl_MultiTexCoord")?.as_bytes() {
            [digit @ b'0'..=b'7'] => Special::MultiTexCoord(digit - b'0'),
            _ => return None,
        },
        (Stage::Geometry, "gl_PrimitiveIDIn") => Special::PrimitiveId,
        (Stage::Fragment, "gl_FragCoord") => Special::FragCoord,
        (Stage::Fragment, "gl_FrontFacing") => Special::FrontFacing,
        (Stage::Fragment, "gl_PointCoord") => Special::PointCoord,
        (Stage::Fragment, "gl_ClipDistance") if language.since(130) => Special::ClipDistance,
        (Stage::Fragment, "gl_PrimitiveID") if language.since(150) => Special::PrimitiveId,
        (Stage::Fragment, "gl_Color") if fixed => Special::Color,
        (Stage::Fragment, "gl_SecondaryColor") if fixed => Special::SecondaryColor,
        (Stage::Fragment, "gl_TexCoord") if fixed => Special::TexCoord,
        (Stage::Fragment, "gl_FogFragCoord") if fixed => Special::FogFragCoord,
        _ => return None,
    })
}

fn output(name: &str, language: Language) -> Option<Special> {
    let fixed = language.has_fixed_function();
    let dual_source = language.enables(Extension::BlendFuncExtended);
    Some(match (language.stage, name) {
        // The core profile only deprecates these two.
        (Stage::Fragment, "gl_FragColor") => Special::FragColor,
        (Stage::Fragment, "gl_FragData") => Special::FragData,
        (Stage::Fragment, "gl_FragDepth") if !language.is_es() => Special::FragDepth,
        (Stage::Fragment, "gl_FragDepthEXT") if language.enables(Extension::FragDepth) => Special::FragDepth,
        (Stage::Fragment, "gl_SecondaryFragColorEXT") if dual_source => Special::SecondaryFragColor,
        (Stage::Fragment, "gl_SecondaryFragDataEXT") if dual_source => Special::SecondaryFragData,
        (Stage::Fragment, _) => return None,
        (Stage::Geometry, "gl_PrimitiveID") => Special::PrimitiveId,
        (Stage::Geometry, "gl_Layer") => Special::Layer,
        (_, "gl_Position") => Special::Position,
        (_, "gl_PointSize") => Special::PointSize,
        (_, "gl_ClipDistance") if language.since(130) => Special::ClipDistance,
        (_, "gl_ClipVertex") if fixed => Special::ClipVertex,
        (_, "gl_FrontColor") if fixed => Special::FrontColor,
        (_, "gl_BackColor") if fixed => Special::BackColor,
        (_, "gl_FrontSecondaryColor") if fixed => Special::FrontSecondaryColor,
        (_, "gl_BackSecondaryColor") if fixed => Special::BackSecondaryColor,
        (_, "gl_TexCoord") if fixed => Special::TexCoord,
        (_, "gl_FogFragCoord") if fixed => Special::FogFragCoord,
        _ => return None,
    })
}

fn draw_buffers(language: Language) -> u32 {
    if language.has(Extension::DrawBuffers, 110) { limits::DRAW_BUFFERS } else { 1 }
}

fn type_of(special: Special, language: Language) -> Type {
    use Special as S;
    let floats = |rows| Type::from(Numeric::vector(Scalar::Float, rows));
    match special {
        S::VertexId | S::InstanceId | S::PrimitiveId | S::Layer | S::Limit => Scalar::Int.into(),
        S::FrontFacing => Scalar::Bool.into(),
        S::FogCoord | S::PointSize | S::FogFragCoord | S::FragDepth => floats(1),
        S::PointCoord => floats(2),
        S::Normal => floats(3),
        S::ClipDistance => floats(1).with_length(Length::Unsized),
        S::TexCoord => floats(4).with_length(Length::Unsized),
        S::FragData => floats(4).with_length(Length::Sized(draw_buffers(language))),
        S::SecondaryFragData => floats(4).with_length(Length::Sized(limits::DUAL_SOURCE_DRAW_BUFFERS)),
        S::State(index) => state_types()[index].clone(),
        _ => floats(4),
    }
}

fn limit(name: &str, language: Language) -> Option<u32> {
    let (fixed, es) = (language.has_fixed_function(), language.is_es());
    let since = |number| language.since(number);
    Some(match name.strip_prefix("gl_")? {
        "MaxLights" if fixed => state::LIGHTS,
        "MaxClipPlanes" if fixed => state::CLIP_PLANES,
        "MaxTextureUnits" if fixed => state::TEXTURE_UNITS,
        "MaxTextureCoords" if fixed => state::TEXTURE_COORDS,
        "MaxVertexAttribs" => limits::VERTEX_ATTRIBS,
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => limits::TEXTURE_IMAGE_UNITS,
        "MaxCombinedTextureImageUnits" => limits::COMBINED_TEXTURE_IMAGE_UNITS,
        "MaxDrawBuffers" => draw_buffers(language),
        "MaxDualSourceDrawBuffersEXT" if language.enables(Extension::BlendFuncExtended) => {
            limits::DUAL_SOURCE_DRAW_BUFFERS
        }
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" if !es => limits::UNIFORM_COMPONENTS,
        "MaxVaryingFloats" if !es => limits::VARYING_COMPONENTS,
        "MaxVertexUniformVectors" | "MaxFragmentUniformVectors" if es => limits::UNIFORM_COMPONENTS / 4,
        "MaxVaryingVectors" if es => limits::VARYING_COMPONENTS / 4,
        "MaxClipDistances" if since(130) => limits::CLIP_DISTANCES,
        "MaxVaryingComponents" if since(130) => limits::VARYING_COMPONENTS,
        "MinProgramTexelOffset" if since(130) => limits::MIN_TEXEL_OFFSET as u32,
        "MaxProgramTexelOffset" if since(130) => limits::MAX_TEXEL_OFFSET as u32,
        _ if !since(150) => return None,
        "MaxVertexOutputComponents"
        | "MaxGeometryInputComponents"
        | "MaxGeometryOutputComponents"
        | "MaxGeometryVaryingComponents"
        | "MaxFragmentInputComponents" => limits::VARYING_COMPONENTS,
        "MaxGeometryTextureImageUnits" => limits::TEXTURE_IMAGE_UNITS,
        "MaxGeometryOutputVertices" => limits::GEOMETRY_OUTPUT_VERTICES,
        "MaxGeometryTotalOutputComponents" => limits::GEOMETRY_TOTAL_OUTPUT_COMPONENTS,
        "MaxGeometryUniformComponents" => limits::UNIFORM_COMPONENTS,
        _ => return None,
    })
}

fn state_uniforms(language: Language) -> impl Iterator<Item = (usize, &'static state::BuiltInUniform)> {
    let all = state::built_in_uniforms().iter().enumerate();
    all.filter(move |row| !row.1.compatibility_only || language.has_fixed_function())
}

/// A structure such as `gl_LightSourceParameters`.
pub fn structure_named(name: &str, language: Language) -> Option<Element> {
    let index = state_uniforms(language).find(|row| row.1.structure == Some(name))?.0;
    Some(state_types()[index].element.clone())
}

/// The type of each built-in uniform. They are made once, since a structure is known by its address.
fn state_types() -> &'static [Type] {
    static TYPES: OnceLock<Vec<Type>> = OnceLock::new();
    TYPES.get_or_init(|| {
        let mut types: Vec<Type> = Vec::new();
        for uniform in state::built_in_uniforms() {
            let same = |ty: &&Type| ty.structure().is_some_and(|it| Some(it.name.as_str()) == uniform.structure);
            let element = types.iter().find(same).cloned().unwrap_or_else(|| state_element(uniform));
            types.push(element.with_length(uniform.length.map_or(Length::NotArray, Length::Sized)));
        }
        types
    })
}

fn state_element(uniform: &state::BuiltInUniform) -> Type {
    let type_of = |member: &state::Member| Type::from(Numeric::matrix(member.columns, member.rows));
    let Some(name) = uniform.structure else { return type_of(&uniform.members[0]) };
    let mut end = 0;
    let fields = uniform.members.iter().map(|member| {
        let field = Field { name: member.name.to_owned(), ty: type_of(member), offset: end };
        end += field.ty.components();
        field
    });
    Element::Structure(Arc::new(Structure::new(name.to_owned(), fields.collect()))).into()
}
