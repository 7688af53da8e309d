//! What every shader finds declared (GLSL 3.30 §7, §8). Each is looked up when a shader first names it.

mod functions;
mod lookups;
mod variables;

pub use lookups::{coordinate_count, size_count};
pub use variables::{is_per_vertex, per_vertex_members, structure_named, variable_named};

use crate::basic::SamplerType;
use crate::checked::{Step, Type};
use crate::language::Language;

/// One overload of a built-in function.
pub struct Overload {
    /// The first `count` are used.
    parameters: [Type; 6],
    count: usize,
    pub result: Type,
    pub step: Step,
}

impl Overload {
    fn new(result: Type, step: Step, given: impl IntoIterator<Item = Type>) -> Self {
        let mut overload = Self { parameters: [Type::VOID; 6], count: 0, result, step };
        for (parameter, ty) in overload.parameters.iter_mut().zip(given) {
            *parameter = ty;
            overload.count += 1;
        }
        overload
    }

    pub fn parameters(&self) -> &[Type] {
        &self.parameters[..self.count]
    }
}

/// The overloads of a name; of a texture function, only those for this first argument.
pub fn overloads(name: &str, sampler: Option<SamplerType>, language: Language) -> Vec<Overload> {
    match sampler {
        Some(sampler) => lookups::overloads(name, sampler, language),
        None => functions::overloads(name, language),
    }
}
