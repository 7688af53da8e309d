//! What a linked program tells of its variables and blocks (OpenGL 3.3 §2.11.3, §2.11.4, §2.11.6, §3.9.2).

use super::installed::LinkedProgram;
use super::types::{input_code, output_code, terminated_length, type_code};
use crate::registry::*;
use crate::state::{GlError, GlResult};
use glsl::{Basic, Block, OutputLocation, Stage, UniformStorage};
use std::sync::atomic::Ordering::Relaxed;

const NO_SUCH_VARIABLE: GlError = GlError::InvalidValue("no active variable has the index");

#[derive(Clone, Copy)]
pub enum VariableKind {
    Attribute,
    Uniform,
    FeedbackVarying,
}

/// What `glGetActiveUniform` and its like answer.
pub struct Variable {
    pub name: String,
    pub size: GLint,
    pub type_code: GLenum,
}

impl Variable {
    fn new(name: &str, basic: Basic, array: Option<u32>) -> Self {
        let name = [name, if array.is_some() { "[0]" } else { "" }].concat();
        Self { name, size: array.unwrap_or(1) as GLint, type_code: type_code(basic) }
    }
}

/// Takes `lights[2]` apart. The subscript is decimal, with no sign, space or leading zero.
fn split_subscript(name: &str) -> (&str, Option<u32>) {
    let split = name.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')).and_then(|(stem, digits)| {
        let subscript = digits.parse::<u32>().ok().filter(|subscript| subscript.to_string() == digits)?;
        Some((stem, Some(subscript)))
    });
    split.unwrap_or((name, None))
}

/// The element that a subscript, or the lack of one, names.
fn element(subscript: Option<u32>, array: Option<u32>) -> Option<u32> {
    subscript.map_or(Some(0), |subscript| (subscript < array?).then_some(subscript))
}

fn longest(lengths: impl Iterator<Item = usize>) -> GLint {
    terminated_length(lengths.max().unwrap_or(0))
}

impl LinkedProgram {
    fn count(&self, kind: VariableKind) -> usize {
        match kind {
            VariableKind::Attribute => self.linked.attributes.len(),
            VariableKind::Uniform => self.linked.uniforms.len(),
            VariableKind::FeedbackVarying => self.linked.feedback.len(),
        }
    }

    pub fn variable(&self, kind: VariableKind, index: usize) -> GlResult<Variable> {
        let linked = &self.linked;
        match kind {
            VariableKind::Attribute => {
                // Unlike a uniform's, the name of an array has no subscript, as in Mesa.
                let describe = |it: &glsl::Attribute| Variable {
                    size: it.array.unwrap_or(1) as GLint,
                    ..Variable::new(&it.name, Basic::Numeric(it.numeric), None)
                };
                linked.attributes.get(index).map(describe)
            }
            VariableKind::Uniform => linked.uniforms.get(index).map(|it| Variable::new(&it.name, it.basic, it.array)),
            VariableKind::FeedbackVarying => linked.feedback.get(index).map(|it| Variable {
                size: it.elements as GLint,
                ..Variable::new(&it.name, Basic::Numeric(it.numeric), None)
            }),
        }
        .ok_or(NO_SUCH_VARIABLE)
    }

    fn longest_name(&self, kind: VariableKind) -> GLint {
        longest((0..self.count(kind)).flat_map(|index| self.variable(kind, index)).map(|variable| variable.name.len()))
    }

    /// The part of `glGetProgramiv` that the link decides.
    pub(super) fn parameter(&self, name: GLenum) -> GlResult<GLint> {
        let geometry = self.linked.geometry.ok_or(GlError::InvalidOperation("the program has no geometry shader"));
        Ok(match name {
            GL_ACTIVE_ATTRIBUTES => self.count(VariableKind::Attribute) as GLint,
            GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => self.longest_name(VariableKind::Attribute),
            GL_ACTIVE_UNIFORMS => self.count(VariableKind::Uniform) as GLint,
            GL_ACTIVE_UNIFORM_MAX_LENGTH => self.longest_name(VariableKind::Uniform),
            GL_TRANSFORM_FEEDBACK_VARYINGS => self.count(VariableKind::FeedbackVarying) as GLint,
            GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => self.longest_name(VariableKind::FeedbackVarying),
            GL_ACTIVE_UNIFORM_BLOCKS => self.linked.blocks.len() as GLint,
            GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => longest(self.linked.blocks.iter().map(|block| block.name.len())),
            GL_GEOMETRY_VERTICES_OUT => geometry?.max_vertices as GLint,
            GL_GEOMETRY_INPUT_TYPE => input_code(geometry?.input) as GLint,
            GL_GEOMETRY_OUTPUT_TYPE => output_code(geometry?.output) as GLint,
            _ => return Err(GlError::InvalidEnum("not a parameter of a program")),
        })
    }

    pub fn attribute_location(&self, name: &str) -> Option<u32> {
        let (stem, subscript) = split_subscript(name);
        let attribute = self.linked.attributes.iter().find(|attribute| attribute.name == stem)?;
        Some(attribute.location? + element(subscript, attribute.array)? * u32::from(attribute.numeric.columns))
    }

    pub fn output_location(&self, name: &str) -> Option<OutputLocation> {
        let (stem, subscript) = split_subscript(name);
        let output = self.linked.outputs.iter().find(|output| output.name == stem)?;
        Some(OutputLocation {
            location: output.location.location + element(subscript, output.array)?,
            ..output.location
        })
    }

    pub fn uniform_location(&self, name: &str) -> Option<u32> {
        let (stem, subscript) = split_subscript(name);
        let &(index, first_location) = self.uniforms_by_name.get(stem)?;
        Some(first_location? as u32 + element(subscript, self.linked.uniforms[index].array)?)
    }

    pub fn uniform_index(&self, name: &str) -> Option<u32> {
        let (stem, subscript) = split_subscript(name);
        let &(index, _) = self.uniforms_by_name.get(stem)?;
        (element(subscript, self.linked.uniforms[index].array)? == 0).then_some(index as u32)
    }

    /// `glGetActiveUniformsiv`.
    pub fn uniform_parameter(&self, index: usize, name: GLenum) -> GlResult<GLint> {
        let variable = self.variable(VariableKind::Uniform, index)?;
        let [block, offset, array_stride, matrix_stride, row_major] = match self.linked.uniforms[index].storage {
            UniformStorage::Block { block, offset, array_stride, matrix_stride, row_major } => {
                [block, offset, array_stride, matrix_stride, row_major.into()].map(|number| number as GLint)
            }
            _ => [-1, -1, -1, -1, 0],
        };
        Ok(match name {
            GL_UNIFORM_TYPE => variable.type_code as GLint,
            GL_UNIFORM_SIZE => variable.size,
            GL_UNIFORM_NAME_LENGTH => terminated_length(variable.name.len()),
            GL_UNIFORM_BLOCK_INDEX => block,
            GL_UNIFORM_OFFSET => offset,
            GL_UNIFORM_ARRAY_STRIDE => array_stride,
            GL_UNIFORM_MATRIX_STRIDE => matrix_stride,
            GL_UNIFORM_IS_ROW_MAJOR => row_major,
            _ => return Err(GlError::InvalidEnum("not a parameter of a uniform")),
        })
    }

    /// An array's own name stands for its first element.
    pub fn block_index(&self, name: &str) -> Option<u32> {
        let is_named = |block: &Block| matches!(block.name.strip_prefix(name), Some("" | "[0]"));
        self.linked.blocks.iter().position(is_named).map(|index| index as u32)
    }

    pub fn block(&self, index: usize) -> GlResult<&Block> {
        self.linked.blocks.get(index).ok_or(GlError::InvalidValue("no active uniform block has the index"))
    }

    /// `glGetActiveUniformBlockiv`.
    pub fn block_parameter(&self, index: usize, name: GLenum) -> GlResult<Vec<u32>> {
        let block = self.block(index)?;
        Ok(vec![match name {
            GL_UNIFORM_BLOCK_BINDING => self.block_bindings[index].load(Relaxed),
            GL_UNIFORM_BLOCK_DATA_SIZE => block.bytes,
            GL_UNIFORM_BLOCK_NAME_LENGTH => terminated_length(block.name.len()) as u32,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => block.uniforms.len() as u32,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => return Ok(block.uniforms.clone()),
            GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => block.used_by[Stage::Vertex as usize].into(),
            GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => block.used_by[Stage::Geometry as usize].into(),
            GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => block.used_by[Stage::Fragment as usize].into(),
            _ => return Err(GlError::InvalidEnum("not a parameter of a uniform block")),
        }])
    }
}
