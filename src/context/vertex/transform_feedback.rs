//! Transform feedback (OpenGL 3.3 §2.15).

use crate::context::Context;
use crate::state::{GlError, GlResult};

impl Context {
    pub fn require_no_transform_feedback(&self) -> GlResult {
        self.vertices
            .feedback
            .as_ref()
            .map_or(Ok(()), |_| Err(GlError::InvalidOperation("transform feedback is active")))
    }
}
