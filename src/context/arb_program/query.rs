//! What a program can ask about ARB programs (`GL_ARB_vertex_program` §6.1.12).

use super::object::{ArbTarget, Bank};
use crate::context::Context;
use crate::context::query::Answer;
use crate::registry::*;
use crate::state::current::Value;
use crate::state::limits::{PROGRAM_MATRICES, PROGRAM_STACK_DEPTH};
use crate::state::{GlError, GlResult};
use glsl::assembly::Counts;
use std::sync::Arc;

impl Context {
    /// For `glGet*v`.
    pub(in crate::context) fn arb_program_state(&mut self, name: GLenum) -> Option<Answer> {
        Some(match name {
            GL_PROGRAM_ERROR_POSITION_ARB => {
                Answer::integer(self.arb_programs.error_position.map_or(-1, |at| at as i32))
            }
            GL_MAX_PROGRAM_MATRICES_ARB => Answer::integer(PROGRAM_MATRICES),
            GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => Answer::integer(PROGRAM_STACK_DEPTH),
            GL_CURRENT_MATRIX_ARB => Answer::real(self.selected_stack().ok()?.top.single),
            GL_TRANSPOSE_CURRENT_MATRIX_ARB => Answer::real(self.selected_stack().ok()?.top.single.transpose()),
            GL_CURRENT_MATRIX_STACK_DEPTH_ARB => Answer::integer(self.selected_stack().ok()?.depth()),
            _ => return None,
        })
    }

    pub fn arb_parameter(&mut self, target: ArbTarget, bank: Bank, index: GLuint) -> GlResult<Value> {
        let index = bank.range(index, 1)?.start;
        Ok(self.with_bank(target, bank, |list| list.get(index).copied().unwrap_or_default()))
    }

    pub fn arb_program_source(&self, target: ArbTarget) -> Arc<Vec<u8>> {
        self.arb_programs.targets[target as usize].bound.contents.lock().source.clone()
    }

    pub fn arb_program_property(&self, target: ArbTarget, name: GLenum) -> GlResult<GLuint> {
        let program = &self.arb_programs.targets[target as usize].bound;
        let contents = program.contents.lock();
        Ok(match name {
            GL_PROGRAM_BINDING_ARB => program.name,
            GL_PROGRAM_LENGTH_ARB => contents.source.len() as GLuint,
            GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB,
            GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => true.into(),
            GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => Bank::Environment.length() as GLuint,
            GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB => Bank::Local.length() as GLuint,
            _ => resource(target, &contents.counts, name).ok_or(GlError::InvalidEnum("not a property of a program"))?,
        })
    }
}

/// Native resources are the same as the others.
fn resource(target: ArbTarget, counts: &Counts, name: GLenum) -> Option<GLuint> {
    let limits = target.language().limits();
    Some(match name {
        GL_PROGRAM_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB => counts.instructions,
        GL_PROGRAM_TEMPORARIES_ARB | GL_PROGRAM_NATIVE_TEMPORARIES_ARB => counts.temporaries,
        GL_PROGRAM_PARAMETERS_ARB | GL_PROGRAM_NATIVE_PARAMETERS_ARB => counts.parameters,
        GL_PROGRAM_ATTRIBS_ARB | GL_PROGRAM_NATIVE_ATTRIBS_ARB => counts.attributes,
        GL_PROGRAM_ADDRESS_REGISTERS_ARB | GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => counts.address_registers,
        GL_MAX_PROGRAM_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB => limits.instructions,
        GL_MAX_PROGRAM_TEMPORARIES_ARB | GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB => limits.temporaries,
        GL_MAX_PROGRAM_PARAMETERS_ARB | GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB => limits.parameters,
        GL_MAX_PROGRAM_ATTRIBS_ARB | GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB => limits.attributes,
        GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB | GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => limits.address_registers,
        _ if target == ArbTarget::Vertex => return None,
        GL_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB => counts.arithmetic_instructions,
        GL_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB => counts.texture_instructions,
        GL_PROGRAM_TEX_INDIRECTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB => counts.texture_indirections,
        GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB => {
            limits.arithmetic_instructions
        }
        GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB => limits.texture_instructions,
        GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB => limits.texture_indirections,
        _ => return None,
    })
}
