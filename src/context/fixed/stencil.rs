//! The stencil test's settings for each face (OpenGL 3.3 §4.1.4, EXT_stencil_two_side, ATI_separate_stencil).

use crate::context::Context;
use crate::state::current::Side;
use crate::state::limits::STENCIL_BITS;
use crate::state::operations::{Comparison, StencilAction, StencilFace};
use crate::state::raster::Face;
use crate::state::{GlError, GlResult};

#[derive(Clone, Copy, Debug)]
pub enum StencilSetting {
    Function {
        function: Comparison,
        reference: i32,
        mask: u32,
    },
    /// On failing, on failing the depth test, and on passing both.
    Actions([StencilAction; 3]),
    WriteMask(u32),
}

#[derive(Clone, Copy, Debug)]
pub enum StencilCommand {
    /// Without a face, it sets the back face of EXT_stencil_two_side if that is active, and else both.
    Set(Option<Face>, StencilSetting),
    ActiveFace(Face),
}

impl StencilSetting {
    fn applied_to(self, face: StencilFace) -> StencilFace {
        match self {
            Self::Function { function, reference, mask } => StencilFace {
                function,
                reference: reference.clamp(0, (1 << STENCIL_BITS) - 1),
                value_mask: mask,
                ..face
            },
            Self::Actions([on_fail, on_depth_fail, on_pass]) => StencilFace { on_fail, on_depth_fail, on_pass, ..face },
            Self::WriteMask(write_mask) => StencilFace { write_mask, ..face },
        }
    }
}

impl Context {
    pub(super) fn execute_stencil(&mut self, command: StencilCommand) -> GlResult {
        let old = self.state.stencil;
        match command {
            StencilCommand::Set(None, setting) if old.back_is_active => {
                change!(self, stencil.two_side_back = setting.applied_to(old.two_side_back));
            }
            StencilCommand::Set(face, setting) => {
                let face = face.unwrap_or(Face::FrontAndBack);
                if face.includes(Side::Front) {
                    change!(self, stencil.front = setting.applied_to(old.front));
                }
                if face.includes(Side::Back) {
                    change!(self, stencil.back = setting.applied_to(old.back));
                }
            }
            StencilCommand::ActiveFace(Face::FrontAndBack) => {
                return Err(GlError::InvalidEnum("the face must be GL_FRONT or GL_BACK"));
            }
            StencilCommand::ActiveFace(face) => self.state.stencil.back_is_active = face == Face::Back,
        }
        Ok(())
    }
}
