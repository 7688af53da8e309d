//! Per-fragment operations, write masks and clear values (OpenGL 3.3 §4.1, §4.2).

use super::{checked_size, clamp_depth};
use crate::context::Context;
use crate::gl_enum;
use crate::registry::GL_SRC1_COLOR;
use crate::state::limits::{DRAW_BUFFERS, DUAL_SOURCE_DRAW_BUFFERS};
use crate::state::number::clamp_unit;
use crate::state::operations::{BlendEquation, BlendFactor, ColorClamp, Comparison, LogicOp, draw_buffer_number};
use crate::state::{Color, GlError, GlResult, Rect};

gl_enum!(ClampTarget, "not a colour that can be clamped" {
    Vertex = GL_CLAMP_VERTEX_COLOR,
    Fragment = GL_CLAMP_FRAGMENT_COLOR,
    Read = GL_CLAMP_READ_COLOR,
});

#[derive(Clone, Copy, Debug)]
pub enum OperationCommand {
    Scissor(Rect),
    SampleCoverage {
        value: f32,
        invert: bool,
    },
    SampleMask {
        word: u32,
        mask: u32,
    },
    AlphaFunction(Comparison, f32),
    DepthFunction(Comparison),
    /// Each pair is for RGB and for alpha.
    BlendFactors {
        source: [BlendFactor; 2],
        destination: [BlendFactor; 2],
    },
    BlendEquations([BlendEquation; 2]),
    BlendColor(Color),
    LogicOp(LogicOp),
    ClampColor(ClampTarget, ColorClamp),
    /// For one draw buffer, or for all.
    ColorMask(Option<u32>, [bool; 4]),
    IndexMask(u32),
    DepthMask(bool),
    ClearColor(Color),
    ClearIndex(f32),
    ClearDepth(f64),
    ClearStencil(i32),
    ClearAccumulation(Color),
}

impl Context {
    pub(super) fn execute_operation(&mut self, command: OperationCommand) -> GlResult {
        use OperationCommand::*;
        match command {
            Scissor(rect) => change!(self, scissor.rect = checked_size(rect)?),
            SampleCoverage { value, invert } => {
                change!(self, multisample.coverage_value = clamp_unit(value));
                change!(self, multisample.coverage_invert = invert);
            }
            SampleMask { word: 0, mask } => change!(self, multisample.mask_value = mask),
            SampleMask { .. } => return Err(GlError::InvalidValue("the sample mask has one word")),
            AlphaFunction(function, reference) => {
                change!(self, alpha_test.function = function);
                change!(self, alpha_test.reference = reference);
            }
            DepthFunction(function) => change!(self, depth.function = function),
            BlendFactors { source, destination } => {
                self.check_blend_factors(source, destination)?;
                change!(self, blend.source_rgb = source[0]);
                change!(self, blend.source_alpha = source[1]);
                change!(self, blend.destination_rgb = destination[0]);
                change!(self, blend.destination_alpha = destination[1]);
            }
            BlendEquations([rgb, alpha]) => {
                change!(self, blend.equation_rgb = rgb);
                change!(self, blend.equation_alpha = alpha);
            }
            BlendColor(color) => change!(self, blend.color = color),
            LogicOp(operation) => change!(self, color.logic_op = operation),
            ClampColor(target, clamp) => {
                self.profile.require_enum(target.code())?;
                match target {
                    ClampTarget::Vertex => change!(self, lighting.clamp_vertex = clamp),
                    ClampTarget::Fragment => change!(self, color.clamp_fragment = clamp),
                    ClampTarget::Read => self.state.color.clamp_read = clamp,
                }
            }
            ColorMask(None, mask) => change!(self, color.write_mask = [mask; DRAW_BUFFERS]),
            ColorMask(Some(index), mask) => {
                let number = draw_buffer_number(index)?;
                change!(self, color.write_mask[number] = mask);
            }
            DepthMask(write) => change!(self, depth.write = write),
            // No primitive depends on the rest.
            IndexMask(mask) => self.state.color.index_write_mask = mask,
            ClearColor(color) => self.state.color.clear_value = color,
            ClearIndex(index) => self.state.color.index_clear_value = index,
            ClearDepth(depth) => self.state.depth.clear_value = clamp_depth(depth),
            ClearStencil(value) => self.state.stencil.clear_value = value,
            ClearAccumulation(color) => {
                self.state.color.accumulation_clear_value = color.map(|part| clamp_unit(part.abs()).copysign(part));
            }
        }
        Ok(())
    }

    /// §4.1.7: a draw may blend with a second colour into only the first draw buffer.
    pub(in crate::context) fn check_dual_source_blending(&self) -> GlResult {
        let blend = &self.state.blend;
        let mut draw_buffers = self.pipeline.target().colors.iter().map(|buffer| buffer.draw_buffer);
        if draw_buffers.any(|number| number >= DUAL_SOURCE_DRAW_BUFFERS && blend.enabled[number])
            && blend.reads_second_color()
        {
            return Err(GlError::InvalidOperation("only the first draw buffer can blend with a second colour"));
        }
        Ok(())
    }

    /// ARB_blend_func_extended brought the second colour, and `GL_SRC_ALPHA_SATURATE` as a destination factor.
    fn check_blend_factors(&self, source: [BlendFactor; 2], destination: [BlendFactor; 2]) -> GlResult {
        let is_extended = destination.contains(&BlendFactor::SourceAlphaSaturate)
            || source.into_iter().chain(destination).any(BlendFactor::reads_second_color);
        if is_extended { self.profile.require_enum(GL_SRC1_COLOR) } else { Ok(()) }
    }
}
