//! The signatures of the texture functions (GLSL 3.30 §8.7), which follow from a function's name and its sampler.

use super::Overload;
use crate::basic::{Basic, Numeric, SamplerType, Scalar, dimension_named};
use crate::checked::{Element, LevelFrom, LookupForm, Step, Type};
use crate::ir::Dimension;
use crate::language::{Extension, Language};
use crate::options::Stage;

/// The axes of one image, which is also the length of an offset or a gradient.
fn axes(dimension: Dimension) -> u8 {
    match dimension {
        Dimension::One | Dimension::OneArray | Dimension::Buffer => 1,
        Dimension::Three | Dimension::Cube => 3,
        _ => 2,
    }
}

fn is_layered(dimension: Dimension) -> bool {
    matches!(dimension, Dimension::OneArray | Dimension::TwoArray | Dimension::MultisampleArray)
}

/// With the layer, and without a reference value or a divisor.
pub fn coordinate_count(dimension: Dimension) -> u8 {
    axes(dimension) + u8::from(is_layered(dimension))
}

/// The components of `textureSize`.
pub fn size_count(dimension: Dimension) -> u8 {
    if dimension == Dimension::Cube { 2 } else { coordinate_count(dimension) }
}

fn strip_suffix(name: &mut &str, suffix: &str) -> bool {
    name.strip_suffix(suffix).map(|stem| *name = stem).is_some()
}

/// Reads a name such as `textureProjLodOffset` or `shadow2DRectGradARB`, from its end.
fn form_named(mut name: &str, sampler: SamplerType, language: Language) -> Option<LookupForm> {
    let vendor = strip_suffix(&mut name, if language.is_es() { "EXT" } else { "ARB" });
    let offset = strip_suffix(&mut name, "Offset");
    let (level, mut name) = match name {
        "texelFetch" => (LevelFrom::Fetch, name),
        "textureSize" => (LevelFrom::Size, name),
        _ if let Some(stem) = name.strip_suffix("Lod") => (LevelFrom::Argument, stem),
        _ if let Some(stem) = name.strip_suffix("Grad") => (LevelFrom::Gradients, stem),
        _ => (LevelFrom::Neighbours, name),
    };
    let projected = strip_suffix(&mut name, "Proj");
    let modern = matches!(name, "texture" | "texelFetch" | "textureSize");
    let form = LookupForm { sampler, level, projected, offset, scalar_result: modern && sampler.shadow };
    if modern {
        return (language.since(130) && !vendor).then_some(form);
    }
    let dimension = dimension_named(name.strip_prefix(if sampler.shadow { "shadow" } else { "texture" })?)?;
    let extended = language.enables(Extension::ShaderTextureLod);
    let available = match level {
        LevelFrom::Gradients => vendor && extended && !is_layered(dimension),
        LevelFrom::Argument if vendor => language.is_es() && extended,
        LevelFrom::Argument => language.stage == Stage::Vertex || language.since(130) || extended && !language.is_es(),
        _ => !vendor,
    };
    let typed = dimension == sampler.dimension && sampler.scalar == Scalar::Float;
    let named = match dimension {
        Dimension::Cube => !sampler.shadow,
        _ => !is_layered(dimension) || language.enables(Extension::TextureArray),
    };
    (available && typed && named && !offset).then_some(form)
}

/// Whether GLSL has this form for its sampler.
fn exists(form: LookupForm) -> bool {
    let SamplerType { dimension, shadow, .. } = form.sampler;
    let cube = dimension == Dimension::Cube;
    let unfiltered = matches!(dimension, Dimension::Buffer | Dimension::Multisample | Dimension::MultisampleArray);
    if form.projected && (cube || is_layered(dimension)) || form.offset && (cube || unfiltered) {
        return false;
    }
    let four_coordinates = shadow && coordinate_count(dimension) == 3;
    match form.level {
        LevelFrom::Size => !form.offset,
        LevelFrom::Fetch => !shadow && !cube,
        LevelFrom::Argument => !unfiltered && !four_coordinates && dimension != Dimension::Rectangle,
        LevelFrom::Neighbours | LevelFrom::Gradients => !unfiltered,
    }
}

pub fn overloads(name: &str, sampler: SamplerType, language: Language) -> Vec<Overload> {
    let Some(form) = form_named(name, sampler, language).filter(|&form| exists(form)) else { return Vec::new() };
    let dimension = sampler.dimension;
    let floats = |rows| Type::from(Numeric::vector(Scalar::Float, rows));
    let integers = |rows| Type::from(Numeric::vector(Scalar::Int, rows));
    let count = coordinate_count(dimension);
    let multisample = matches!(dimension, Dimension::Multisample | Dimension::MultisampleArray);
    let has_levels = !multisample && !matches!(dimension, Dimension::Rectangle | Dimension::Buffer);
    let coordinates = match form.level {
        LevelFrom::Size => vec![None],
        LevelFrom::Fetch => vec![Some(integers(count))],
        _ if form.projected && (sampler.shadow || count == 3) => vec![Some(floats(4))],
        _ if form.projected => vec![Some(floats(count + 1)), Some(floats(4))],
        _ if sampler.shadow => vec![Some(floats((count + 1).max(3)))],
        _ => vec![Some(floats(count))],
    };
    let mut rest = match form.level {
        LevelFrom::Argument => vec![floats(1)],
        LevelFrom::Gradients => vec![floats(axes(dimension)); 2],
        LevelFrom::Fetch if has_levels || multisample => vec![integers(1)],
        LevelFrom::Size if has_levels => vec![integers(1)],
        _ => Vec::new(),
    };
    rest.extend(form.offset.then(|| integers(axes(dimension))));
    let biased = form.level == LevelFrom::Neighbours
        && language.stage == Stage::Fragment
        && has_levels
        && !(sampler.shadow && dimension == Dimension::TwoArray);
    let result = match form.level {
        LevelFrom::Size => integers(size_count(dimension)),
        _ => Numeric::vector(sampler.scalar, if form.scalar_result { 1 } else { 4 }).into(),
    };
    let mut found = Vec::new();
    for coordinate in coordinates {
        let mut parameters = vec![Type::from(Element::Basic(Basic::Sampler(sampler)))];
        parameters.extend(coordinate.into_iter().chain(rest.iter().cloned()));
        for _ in 0..=u8::from(biased) {
            let step = Step::Lookup { form, arguments: parameters.len() as u8 };
            found.push(Overload::new(result.clone(), step, parameters.iter().cloned()));
            parameters.push(floats(1));
        }
    }
    found
}
