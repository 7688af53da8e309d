//! Matrices, the viewport and clip planes (OpenGL 1.5 §2.11, §2.12).

use super::{checked_size, clamp_depth};
use crate::context::Context;
use crate::registry::GL_CLIP_PLANE0;
use crate::state::limits::{
    FRAMEBUFFER_SIDE, MODELVIEW_STACK_DEPTH, PROGRAM_STACK_DEPTH, PROJECTION_STACK_DEPTH, TEXTURE_STACK_DEPTH,
};
use crate::state::matrix::TwinMatrix;
use crate::state::transform::{MatrixMode, MatrixStack};
use crate::state::{GlError, GlResult, Rect};
use glam::{DMat4, DVec3, DVec4};

#[derive(Clone, Debug)]
pub enum TransformCommand {
    Mode(MatrixMode),
    Push,
    Pop,
    LoadIdentity,
    Load(Box<DMat4>),
    Multiply(Box<DMat4>),
    Translate(DVec3),
    Scale(DVec3),
    Viewport(Rect),
    DepthRange([f64; 2]),
    ClipPlane(u8, Box<[f64; 4]>),
}

impl Context {
    /// `submit` of a `Load`, which allocates only for a display list.
    pub fn submit_load(&mut self, matrix: DMat4) -> GlResult {
        if self.lists.is_compiling() {
            return self.submit(TransformCommand::Load(Box::new(matrix)));
        }
        self.require_outside_primitive().and_then(|()| self.load_matrix(matrix.into()))
    }

    /// `submit` of a `Multiply`, which allocates only for a display list.
    pub fn submit_multiply(&mut self, factor: DMat4) -> GlResult {
        if self.lists.is_compiling() {
            return self.submit(TransformCommand::Multiply(Box::new(factor)));
        }
        self.require_outside_primitive().and_then(|()| self.change_matrix(|top| top.times(&factor)))
    }

    pub(super) fn execute_transform(&mut self, command: &TransformCommand) -> GlResult {
        use TransformCommand::*;
        match *command {
            Mode(mode) => self.state.transform.mode = mode,
            Push => self.push_matrix()?,
            Pop => {
                let saved = self.selected_stack()?.saved.pop().ok_or(GlError::StackUnderflow)?;
                self.load_matrix(saved)?;
            }
            LoadIdentity => self.load_matrix(TwinMatrix::default())?,
            Load(ref matrix) => self.load_matrix((**matrix).into())?,
            Multiply(ref factor) => self.change_matrix(|top| top.times(factor))?,
            Translate(offset) => self.change_matrix(|top| top.translated(offset))?,
            Scale(factors) => self.change_matrix(|top| top.scaled(factors))?,
            Viewport(rect) => {
                let Rect { width, height, .. } = checked_size(rect)?;
                let [width, height] = [width, height].map(|side| side.min(FRAMEBUFFER_SIDE as i32));
                self.note_viewport(Rect { width, height, ..rect });
                change!(self, transform.viewport = Rect { width, height, ..rect });
            }
            DepthRange(range) => change!(self, transform.depth_range = range.map(clamp_depth)),
            ClipPlane(number, ref plane) => {
                self.profile.require_enum(GL_CLIP_PLANE0 + u32::from(number))?;
                change!(self, transform.clip_planes[usize::from(number)].equation = self.plane_to_eye(**plane));
            }
        }
        Ok(())
    }

    /// §2.12: a plane is multiplied by the inverse of the modelview matrix. Where there is none, it stays as given.
    pub(super) fn plane_to_eye(&self, plane: [f64; 4]) -> [f64; 4] {
        let transform = &self.state.transform;
        let inverse = transform.as_precise_as_needed(&transform.modelview.top).inverse();
        if inverse.is_finite() { (inverse.transpose() * DVec4::from(plane)).into() } else { plane }
    }

    /// Drawing depends only on the top, which `load_matrix` changes.
    pub(in crate::context) fn selected_stack(&mut self) -> GlResult<&mut MatrixStack> {
        let (unit, transform) = (self.state.fixed_unit(), &mut self.state.transform);
        Ok(match transform.mode {
            MatrixMode::Modelview => &mut transform.modelview,
            MatrixMode::Projection => &mut transform.projection,
            MatrixMode::Texture => &mut transform.texture[unit?],
            MatrixMode::Program(number) => &mut transform.program[usize::from(number)],
        })
    }

    fn push_matrix(&mut self) -> GlResult {
        let deepest = match self.state.transform.mode {
            MatrixMode::Modelview => MODELVIEW_STACK_DEPTH,
            MatrixMode::Projection => PROJECTION_STACK_DEPTH,
            MatrixMode::Texture => TEXTURE_STACK_DEPTH,
            MatrixMode::Program(_) => PROGRAM_STACK_DEPTH,
        };
        let stack = self.selected_stack()?;
        if stack.depth() == deepest {
            return Err(GlError::StackOverflow);
        }
        stack.saved.try_reserve(1)?;
        stack.saved.push(stack.top);
        Ok(())
    }

    fn load_matrix(&mut self, matrix: TwinMatrix) -> GlResult {
        match self.state.transform.mode {
            MatrixMode::Modelview if self.state.transform.modelview.top == matrix => {}
            MatrixMode::Modelview => *self.modelview_mut() = matrix,
            MatrixMode::Projection => change!(self, transform.projection.top = matrix),
            MatrixMode::Program(number) => change!(self, transform.program[usize::from(number)].top = matrix),
            MatrixMode::Texture => {
                let unit = self.state.fixed_unit()?;
                change!(self, transform.texture[unit].top = matrix);
            }
        }
        Ok(())
    }

    fn change_matrix(&mut self, change: impl FnOnce(&TwinMatrix) -> TwinMatrix) -> GlResult {
        let changed = change(&self.selected_stack()?.top);
        self.load_matrix(changed)
    }
}
