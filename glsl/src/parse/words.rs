//! Which words are keywords in which version (GLSL 3.30 §3.6).

use crate::basic::{Basic, Numeric, SamplerType, Scalar, dimension_named};
use crate::checked::{Interpolation, Precision};
use crate::ir::Dimension;
use crate::language::{Extension, Language};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Word {
    Identifier,
    Reserved,
    Type(Basic),
    Void,
    Boolean(bool),
    Struct,
    If,
    Else,
    For,
    While,
    Do,
    Switch,
    Case,
    Default,
    Break,
    Continue,
    Return,
    Discard,
    Const,
    Attribute,
    Varying,
    Uniform,
    In,
    Out,
    InOut,
    Centroid,
    Invariant,
    Layout,
    Interpolation(Interpolation),
    Precision(Precision),
    /// The word `precision`.
    DefaultPrecision,
}

pub fn classify(text: &str, language: Language) -> Word {
    let (es, modern) = (language.is_es(), language.since(130));
    let after_110 = es || language.since(120);
    let layouts = language.has(Extension::UniformBufferObject, 140)
        || language.enables(Extension::ExplicitAttribLocation)
        || language.enables(Extension::FragmentCoordConventions);
    match text {
        "void" => Word::Void,
        "true" => Word::Boolean(true),
        "false" => Word::Boolean(false),
        "struct" => Word::Struct,
        "if" => Word::If,
        "else" => Word::Else,
        "for" => Word::For,
        "while" => Word::While,
        "do" => Word::Do,
        "break" => Word::Break,
        "continue" => Word::Continue,
        "return" => Word::Return,
        "discard" => Word::Discard,
        "const" => Word::Const,
        "attribute" => Word::Attribute,
        "varying" => Word::Varying,
        "uniform" => Word::Uniform,
        "in" => Word::In,
        "out" => Word::Out,
        "inout" => Word::InOut,
        "centroid" if language.since(120) => Word::Centroid,
        "invariant" if after_110 => Word::Invariant,
        "layout" if layouts => Word::Layout,
        "switch" if modern => Word::Switch,
        "case" if modern => Word::Case,
        "default" if modern => Word::Default,
        "smooth" if modern => Word::Interpolation(Interpolation::Smooth),
        "flat" if modern => Word::Interpolation(Interpolation::Flat),
        "noperspective" if modern => Word::Interpolation(Interpolation::NoPerspective),
        "lowp" if es || modern => Word::Precision(Precision::Low),
        "mediump" if es || modern => Word::Precision(Precision::Medium),
        "highp" if es || modern => Word::Precision(Precision::High),
        "precision" if es || modern => Word::DefaultPrecision,
        _ if let Some(numeric) = numeric_named(text, language) => Word::Type(Basic::Numeric(numeric)),
        _ if let Some(sampler) = sampler_named(text) => classify_sampler(sampler, language),
        _ if is_reserved(text, language) => Word::Reserved,
        _ => Word::Identifier,
    }
}

/// Splits the `i`, `u` or `b` from the front of a type's name.
fn split_scalar(text: &str) -> (Scalar, &str) {
    let prefixes = [('i', Scalar::Int), ('u', Scalar::Uint), ('b', Scalar::Bool)];
    let found = prefixes.into_iter().find_map(|(letter, scalar)| Some((scalar, text.strip_prefix(letter)?)));
    found.unwrap_or((Scalar::Float, text))
}

fn numeric_named(text: &str, language: Language) -> Option<Numeric> {
    let (scalar, rest) = split_scalar(text);
    let numeric = match (text.as_bytes(), rest.as_bytes()) {
        (b"float", _) | (b"int", _) | (b"uint", _) | (b"bool", _) => Numeric::vector(scalar, 1),
        (_, [b'v', b'e', b'c', rows @ b'2'..=b'4']) => Numeric::vector(scalar, rows - b'0'),
        ([b'm', b'a', b't', side @ b'2'..=b'4'], _) => Numeric::matrix(side - b'0', side - b'0'),
        ([b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'], _) if language.since(120) => {
            Numeric::matrix(columns - b'0', rows - b'0')
        }
        _ => return None,
    };
    (scalar != Scalar::Uint || language.since(130)).then_some(numeric)
}

fn sampler_named(text: &str) -> Option<SamplerType> {
    use Dimension as D;
    let (scalar, rest) = split_scalar(text);
    let rest = rest.strip_prefix("sampler")?;
    let plain = rest.strip_suffix("Shadow");
    let (dimension, shadow) = (dimension_named(plain.unwrap_or(rest))?, plain.is_some());
    let compares =
        scalar == Scalar::Float && !matches!(dimension, D::Three | D::Buffer | D::Multisample | D::MultisampleArray);
    (scalar != Scalar::Bool && (compares || !shadow)).then_some(SamplerType { dimension, scalar, shadow })
}

fn classify_sampler(sampler: SamplerType, language: Language) -> Word {
    use Dimension as D;
    let float = sampler.scalar == Scalar::Float;
    let (available, reserved) = match sampler.dimension {
        D::Multisample | D::MultisampleArray => (language.has(Extension::TextureMultisample, 150), false),
        D::Buffer => (language.since(140), float && language.since(130)),
        D::Rectangle if !float => (language.since(140), false),
        _ if !float => (language.since(130), false),
        D::OneArray | D::TwoArray => (language.has(Extension::TextureArray, 130), false),
        D::Cube if sampler.shadow => (language.since(130), false),
        D::Two | D::Cube if !sampler.shadow => (true, false),
        D::Rectangle => (language.has(Extension::TextureRectangle, 140), true),
        _ => (!language.is_es(), true),
    };
    match (available, reserved) {
        (true, _) => Word::Type(Basic::Sampler(sampler)),
        (false, true) => Word::Reserved,
        (false, false) => Word::Identifier,
    }
}

fn is_reserved(text: &str, language: Language) -> bool {
    match text {
        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "goto" | "switch" | "default"
        | "inline" | "noinline" | "volatile" | "public" | "static" | "extern" | "external" | "interface" | "long"
        | "short" | "double" | "half" | "fixed" | "unsigned" | "input" | "output" | "hvec2" | "hvec3" | "hvec4"
        | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" | "sampler3DRect" | "sizeof" | "cast"
        | "namespace" | "using" | "packed" => true,
        "lowp" | "mediump" | "highp" | "precision" => language.since(120),
        "flat" => language.is_es(),
        "superp" => language.is_es() || language.since(130),
        "common" | "partition" | "active" | "filter" | "row_major" => language.since(130),
        _ => {
            let rest = text.strip_prefix("image").or_else(|| split_scalar(text).1.strip_prefix("image"));
            let shape = rest.map(|rest| rest.strip_suffix("Shadow").unwrap_or(rest));
            language.since(130) && shape.and_then(dimension_named).is_some()
        }
    }
}
