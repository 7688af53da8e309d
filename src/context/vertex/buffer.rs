//! Buffer objects (OpenGL 1.5 §2.9).

use crate::geometry::Stream;
use crate::registry::GLuint;
use crate::state::GlResult;
use crate::state::client::Layout;

#[derive(Debug)]
pub struct Buffer {
    pub(super) name: GLuint,
}

impl Buffer {
    pub(super) fn is_deleted(&self) -> bool {
        false
    }

    pub(super) fn stream(&self, _offset: usize, _layout: Layout) -> GlResult<(Stream<'static>, usize)> {
        Ok((Stream::values(&[]), 0))
    }
}
