//! Commands that set plain state, and the attribute stacks.

/// Assigns a field of the state that drawing depends on. Programs repeat themselves, and only a real change need end
/// a batch.
macro_rules! change {
    ($cx:ident, $($field:ident $([$index:expr])?).+ = $value:expr) => {{
        let value = $value;
        if $cx.state.$($field $([$index])?).+ != value {
            $cx.set_field(|state| Some(&mut state.$($field $([$index])?).+), value);
        }
    }};
}

mod attributes;
mod lighting;
mod operations;
mod raster;
mod stencil;
mod texturing;
mod transform;

pub use attributes::AttributeStacks;
pub use lighting::{FogCommand, LightParameter, LightingCommand};
pub use operations::OperationCommand;
pub use raster::RasterCommand;
pub use stencil::{StencilCommand, StencilSetting};
pub use texturing::{Channels, CombinerParameter, TexturingCommand};
pub use transform::TransformCommand;

use super::{Command, Context, Profile};
use crate::registry::{GLbitfield, GLenum, GLuint};
use crate::state::hint::{HintMode, HintTarget};
use crate::state::operations::ColorClamp;
use crate::state::{GlError, GlResult, Rect, State};

#[derive(Clone, Debug)]
pub enum StateCommand {
    Enable(GLenum, bool),
    EnableAt(GLenum, GLuint, bool),
    Transform(TransformCommand),
    Lighting(LightingCommand),
    Fog(FogCommand),
    Raster(RasterCommand),
    Texturing(TexturingCommand),
    Stencil(StencilCommand),
    Operation(OperationCommand),
    Hint(HintTarget, HintMode),
    PushAttributes(GLbitfield),
    PopAttributes,
}

macro_rules! state_command_from {
    ($($variant:ident($type:ty)),+) => {$(
        impl From<$type> for Command {
            #[inline]
            fn from(command: $type) -> Self {
                Self::State(StateCommand::$variant(command))
            }
        }
    )+};
}

state_command_from!(
    Transform(TransformCommand),
    Lighting(LightingCommand),
    Fog(FogCommand),
    Raster(RasterCommand),
    Texturing(TexturingCommand),
    Stencil(StencilCommand),
    Operation(OperationCommand)
);

impl Context {
    pub(super) fn execute_state(&mut self, command: &StateCommand) -> GlResult {
        match *command {
            StateCommand::Enable(name, on) => self.set_enabled(name, on),
            StateCommand::EnableAt(name, index, on) => self.set_enabled_at(name, Some(index), on),
            StateCommand::Stencil(command) => self.execute_stencil(command),
            StateCommand::Transform(ref command) => self.execute_transform(command),
            StateCommand::Lighting(command) => self.execute_lighting(command),
            StateCommand::Fog(command) => self.execute_fog(command),
            StateCommand::Raster(command) => self.execute_raster(command),
            StateCommand::Texturing(command) => self.execute_texturing(command),
            StateCommand::Operation(command) => self.execute_operation(command),
            StateCommand::PushAttributes(groups) => self.push_attributes(groups),
            StateCommand::PopAttributes => self.pop_attributes(),
            StateCommand::Hint(target, mode) => {
                self.profile.require_enum(target.code())?;
                self.state.hints[target as usize] = mode;
                Ok(())
            }
        }
    }
}

/// The state that a context of this profile starts with.
pub(super) fn initial_state(profile: Profile) -> State {
    let mut state = State::default();
    // What these profiles cannot switch: points are sprites (OpenGL 3.3 §E.2.2), and nothing clamps a shader's outputs.
    if !profile.is_compatibility() {
        state.point.sprite = true;
        state.lighting.clamp_vertex = ColorClamp::Never;
    }
    if profile.is_core() {
        state.color.clamp_fragment = ColorClamp::Never;
    }
    // OpenGL ES has no switch for these either.
    (state.point.program_size, state.color.srgb) = (profile.is_es(), profile.is_es());
    state
}

/// Refuses NaN too.
fn not_negative(value: f32, reason: &'static str) -> GlResult<f32> {
    if value >= 0.0 { Ok(value) } else { Err(GlError::InvalidValue(reason)) }
}

/// `number::clamp_unit` in double precision.
fn clamp_depth(depth: f64) -> f64 {
    if depth > 0.0 { depth.min(1.0) } else { 0.0 }
}

fn checked_size(rect: Rect) -> GlResult<Rect> {
    if rect.width < 0 || rect.height < 0 {
        return Err(GlError::InvalidValue("the width and height must not be negative"));
    }
    Ok(rect)
}
