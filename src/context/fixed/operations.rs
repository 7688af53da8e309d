//! Per-fragment operations, write masks and clear values (OpenGL 1.5 §4.1, §4.2).

use super::{checked_size, clamp_depth};
use crate::context::Context;
use crate::state::limits::STENCIL_BITS;
use crate::state::number::clamp_unit;
use crate::state::operations::{BlendEquation, BlendFactor, Comparison, LogicOp, StencilAction};
use crate::state::{Color, GlError, GlResult, Rect};

#[derive(Clone, Copy, Debug)]
pub enum OperationCommand {
    Scissor(Rect),
    SampleCoverage {
        value: f32,
        invert: bool,
    },
    AlphaFunction(Comparison, f32),
    StencilFunction {
        function: Comparison,
        reference: i32,
        mask: u32,
    },
    StencilActions {
        on_fail: StencilAction,
        on_depth_fail: StencilAction,
        on_pass: StencilAction,
    },
    DepthFunction(Comparison),
    /// Each pair is for RGB and for alpha.
    BlendFactors {
        source: [BlendFactor; 2],
        destination: [BlendFactor; 2],
    },
    BlendEquation(BlendEquation),
    BlendColor(Color),
    LogicOp(LogicOp),
    ColorMask([bool; 4]),
    IndexMask(u32),
    DepthMask(bool),
    StencilMask(u32),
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
            AlphaFunction(function, reference) => {
                change!(self, alpha_test.function = function);
                change!(self, alpha_test.reference = clamp_unit(reference));
            }
            StencilFunction { function, reference, mask } => {
                change!(self, stencil.function = function);
                change!(self, stencil.reference = reference.clamp(0, (1 << STENCIL_BITS) - 1));
                change!(self, stencil.value_mask = mask);
            }
            StencilActions { on_fail, on_depth_fail, on_pass } => {
                change!(self, stencil.on_fail = on_fail);
                change!(self, stencil.on_depth_fail = on_depth_fail);
                change!(self, stencil.on_pass = on_pass);
            }
            DepthFunction(function) => change!(self, depth.function = function),
            BlendFactors { destination, .. } if destination.contains(&BlendFactor::SourceAlphaSaturate) => {
                return Err(GlError::InvalidEnum("GL_SRC_ALPHA_SATURATE is only a source factor"));
            }
            BlendFactors { source, destination } => {
                change!(self, blend.source_rgb = source[0]);
                change!(self, blend.source_alpha = source[1]);
                change!(self, blend.destination_rgb = destination[0]);
                change!(self, blend.destination_alpha = destination[1]);
            }
            BlendEquation(equation) => change!(self, blend.equation = equation),
            BlendColor(color) => change!(self, blend.color = color.map(clamp_unit)),
            LogicOp(operation) => change!(self, color.logic_op = operation),
            ColorMask(mask) => change!(self, color.write_mask = mask),
            DepthMask(write) => change!(self, depth.write = write),
            StencilMask(mask) => change!(self, stencil.write_mask = mask),
            // No primitive depends on the rest.
            IndexMask(mask) => self.state.color.index_write_mask = mask,
            ClearColor(color) => self.state.color.clear_value = color.map(clamp_unit),
            ClearIndex(index) => self.state.color.index_clear_value = index,
            ClearDepth(depth) => self.state.depth.clear_value = clamp_depth(depth),
            ClearStencil(value) => self.state.stencil.clear_value = value,
            ClearAccumulation(color) => {
                self.state.color.accumulation_clear_value = color.map(|part| clamp_unit(part.abs()).copysign(part));
            }
        }
        Ok(())
    }
}
