//! The names of attributes and parameters (`GL_ARB_vertex_program` §2.14.3, `GL_ARB_fragment_program` §3.11.3).

use super::language::{ENVIRONMENT_PARAMETERS, LOCAL_PARAMETERS, Language, Options};
use super::scanner::{Outcome, Scanner};
use super::state::state_vectors;
use crate::ir::{Binary, Input, Slot, VertexInput};
use crate::limits::VERTEX_ATTRIBS;
use crate::state::TEXTURE_COORDS;
use crate::vectors::{Parameter, Vector, VectorBuilder};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Attribute {
    Position,
    Other(VertexInput),
}

pub fn is_secondary(scanner: &mut Scanner) -> bool {
    scanner.accept_member(&[("primary", false), ("secondary", true)]).unwrap_or(false)
}

impl Attribute {
    /// What follows `vertex` or `fragment`.
    pub fn read(scanner: &mut Scanner, language: Language) -> Outcome<Self> {
        let name = scanner.any_member()?;
        Ok(Self::Other(match (name.peek(), language) {
            (b"position", _) => return Ok(Self::Position),
            (b"color", _) if is_secondary(scanner) => VertexInput::SecondaryColor,
            (b"color", _) => VertexInput::Color,
            (b"fogcoord", _) => VertexInput::FogCoord,
            (b"texcoord", _) => VertexInput::TexCoord(scanner.optional_index(TEXTURE_COORDS)?),
            (b"normal", Language::Vertex) => VertexInput::Normal,
            (b"attrib", Language::Vertex) => VertexInput::Generic(scanner.index(VERTEX_ATTRIBS)? as u8),
            _ => return name.expected("an attribute that this program can read"),
        }))
    }

    /// Table X.2.1: the generic attribute that it may share storage with. A program cannot bind both.
    pub fn alias(self) -> u8 {
        match self {
            Self::Position => 0,
            Self::Other(VertexInput::Generic(number)) => number,
            Self::Other(VertexInput::Normal) => 2,
            Self::Other(VertexInput::Color) => 3,
            Self::Other(VertexInput::SecondaryColor) => 4,
            Self::Other(VertexInput::FogCoord) => 5,
            Self::Other(VertexInput::TexCoord(set)) => 8 + set,
        }
    }

    pub fn value(self, code: &mut VectorBuilder, language: Language, options: Options) -> Vector {
        let (mut value, given) = match (self, language) {
            (Self::Position, Language::Vertex) => (of_vertex(code, VertexInput::Generic(0)), 4),
            (Self::Other(input @ VertexInput::Normal), _) => (of_vertex(code, input), 3),
            (Self::Other(input @ VertexInput::FogCoord), Language::Vertex) => (of_vertex(code, input), 1),
            (Self::Other(input), Language::Vertex) => (of_vertex(code, input), 4),
            (Self::Position, _) => (window_position(code, options), 4),
            (Self::Other(VertexInput::Color), _) => (code.interpolated(Slot::FrontColor), 4),
            (Self::Other(VertexInput::SecondaryColor), _) => (code.interpolated(Slot::FrontSecondaryColor), 4),
            (Self::Other(VertexInput::TexCoord(set)), _) => (code.interpolated(|index| Slot::TexCoord(set, index)), 4),
            (Self::Other(_), _) => (code.interpolated(|_| Slot::FogCoord), 1),
        };
        value[given..].copy_from_slice(&code.floats([0.0, 0.0, 0.0, 1.0])[given..]);
        value
    }
}

pub fn of_vertex(code: &mut VectorBuilder, input: VertexInput) -> Vector {
    [0, 1, 2, 3].map(|index| code.scalar.input(Input::Attribute(input, index)))
}

/// With the options of `GL_ARB_fragment_coord_conventions`.
fn window_position(code: &mut VectorBuilder, options: Options) -> Vector {
    let mut position = [0, 1, 2, 3].map(|index| code.scalar.input(Input::FragCoord(index)));
    if options.origin_upper_left {
        let height = code.scalar.input(Input::TargetHeight);
        position[1] = code.scalar.binary(Binary::Subtract, height, position[1]);
    }
    if options.pixel_center_integer {
        let to_corner = code.floats([0.5, 0.5, 0.0, 0.0]);
        position = code.pairwise(Binary::Subtract, position, to_corner);
    }
    position
}

pub fn sees_parameter(scanner: &Scanner) -> bool {
    scanner.sees_number() || matches!(scanner.peek(), b"state" | b"program" | b"{")
}

/// Gives exactly one unless there may be `several`.
pub fn parameters(scanner: &mut Scanner, language: Language, several: bool) -> Outcome<Vec<Parameter>> {
    if scanner.accept("state") {
        return Ok(state_vectors(scanner, language, several)?.into_iter().map(Parameter::State).collect());
    }
    if scanner.accept("program") {
        let (parameter, count) = scanner.member::<(fn(u16) -> Parameter, u32)>(&[
            ("env", (Parameter::Environment, ENVIRONMENT_PARAMETERS)),
            ("local", (Parameter::Local, LOCAL_PARAMETERS)),
        ])?;
        return Ok(scanner.indices(count, several)?.map(|index| parameter(index as u16)).collect());
    }
    let mut numbers = [0.0, 0.0, 0.0, 1.0];
    if scanner.accept("{") {
        for (index, number) in numbers.iter_mut().enumerate() {
            if index == 0 || scanner.accept(",") {
                *number = scanner.signed_float()?;
            }
        }
        scanner.require("}")?;
    } else {
        numbers = [scanner.signed_float()?; 4];
    }
    Ok(vec![Parameter::Constant(numbers.map(f32::to_bits))])
}
