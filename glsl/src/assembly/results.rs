//! What a program writes (`GL_ARB_vertex_program` §2.14.3.4, `GL_ARB_fragment_program` §3.11.3.4).

use super::bindings::{is_secondary, of_vertex};
use super::language::{Language, Options};
use super::scanner::{Outcome, Scanner};
use super::state::side;
use crate::ir::{Binary, Output, Slot, Unary, Value, VertexInput};
use crate::limits::DRAW_BUFFERS;
use crate::state::{Matrix, Side, StateVector, TEXTURE_COORDS};
use crate::vectors::{Vector, VectorBuilder};

/// The output that each component of a result register feeds.
pub type Outputs = [Option<Output>; 4];

fn all(output: impl Fn(u8) -> Output) -> Outputs {
    [0, 1, 2, 3].map(|index| Some(output(index)))
}

fn all_of_vertex(slot: impl Fn(u8) -> Slot) -> Outputs {
    all(|index| Output::Vertex(slot(index)))
}

/// What follows `result`.
pub fn read(scanner: &mut Scanner, language: Language, options: Options) -> Outcome<Outputs> {
    let name = scanner.any_member()?;
    Ok(match (name.peek(), language) {
        (b"position", Language::Vertex) if !options.position_invariant => all_of_vertex(Slot::Position),
        (b"color", Language::Vertex) => all_of_vertex(match (side(scanner), is_secondary(scanner)) {
            (Side::Front, false) => Slot::FrontColor,
            (Side::Front, true) => Slot::FrontSecondaryColor,
            (Side::Back, false) => Slot::BackColor,
            (Side::Back, true) => Slot::BackSecondaryColor,
        }),
        (b"fogcoord", Language::Vertex) => [Some(Output::Vertex(Slot::FogCoord)), None, None, None],
        (b"pointsize", Language::Vertex) => [Some(Output::Vertex(Slot::PointSize)), None, None, None],
        (b"texcoord", Language::Vertex) => {
            let set = scanner.optional_index(TEXTURE_COORDS)?;
            all_of_vertex(|index| Slot::TexCoord(set, index))
        }
        (b"color", Language::Fragment) if options.draw_buffers => {
            let buffer = scanner.optional_index(DRAW_BUFFERS)?;
            all(|index| Output::Color(buffer, index))
        }
        (b"color", Language::Fragment) => all(Output::EveryColor),
        (b"depth", Language::Fragment) => [None, None, Some(Output::Depth), None],
        _ => return name.expected("a result that this program can write"),
    })
}

#[derive(Default)]
pub struct Results {
    written: Vec<(Outputs, Vector)>,
    killed: Option<Value>,
}

impl Results {
    /// A component that is never written is that of (0, 0, 0, 1).
    pub fn register(&mut self, code: &mut VectorBuilder, outputs: Outputs) -> &mut Vector {
        let place = self.written.iter().position(|result| result.0 == outputs).unwrap_or_else(|| {
            self.written.push((outputs, code.floats([0.0, 0.0, 0.0, 1.0])));
            self.written.len() - 1
        });
        &mut self.written[place].1
    }

    pub fn kill_if_negative(&mut self, code: &mut VectorBuilder, operand: Vector) {
        let zeros = code.floats([0.0; 4]);
        let reasons = code.pairwise(Binary::Less, operand, zeros).into_iter().chain(self.killed);
        self.killed = reasons.reduce(|a, b| code.scalar.binary(Binary::Or, a, b));
    }

    /// Adds what the options ask for.
    pub fn finish(mut self, code: &mut VectorBuilder, options: Options) -> Vec<(Output, Value)> {
        let (position, clip_vertex) = (all_of_vertex(Slot::Position), all_of_vertex(Slot::ClipVertex));
        if options.position_invariant {
            let object = of_vertex(code, VertexInput::Generic(0));
            self.written.push((position, transformed(code, Matrix::ModelviewProjection, false, object)));
            self.written.push((clip_vertex, transformed(code, Matrix::Modelview, false, object)));
        } else if let Some(&(_, clip)) = self.written.iter().find(|result| result.0 == position) {
            // The specification leaves the user's clip planes open here. They work in Mesa, and are in eye coordinates.
            self.written.push((clip_vertex, transformed(code, Matrix::Projection, true, clip)));
        }
        let mut all = Vec::from_iter(self.killed.map(|killed| (Output::Discard, killed)));
        for (outputs, mut values) in self.written {
            if let (Some(curve), Some(_)) = (options.fog, outputs[0]) {
                let clamped = code.each(Unary::Saturate, values);
                values = code.fog(curve, clamped);
            }
            all.extend(outputs.into_iter().zip(values).filter_map(|(output, value)| Some((output?, value))));
        }
        all
    }
}

fn transformed(code: &mut VectorBuilder, matrix: Matrix, inverse: bool, position: Vector) -> Vector {
    [0, 1, 2, 3].map(|column| {
        let row = code.state(StateVector::MatrixColumn { matrix, inverse, transpose: true, column });
        code.dot(row, position, 4)
    })
}
