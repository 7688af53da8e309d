//! GL errors, each with the reason that the error log prints.

use crate::registry::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum GlError {
    #[error("{0}")]
    InvalidEnum(&'static str),
    #[error("{0}")]
    InvalidValue(&'static str),
    #[error("{0}")]
    InvalidOperation(&'static str),
    #[error("{0}")]
    InvalidFramebufferOperation(&'static str),
    #[error("the stack is full")]
    StackOverflow,
    #[error("the stack is empty")]
    StackUnderflow,
    #[error("out of memory")]
    OutOfMemory,
}

pub type GlResult<T = ()> = Result<T, GlError>;

impl GlError {
    pub fn code(self) -> GLenum {
        match self {
            Self::InvalidEnum(_) => GL_INVALID_ENUM,
            Self::InvalidValue(_) => GL_INVALID_VALUE,
            Self::InvalidOperation(_) => GL_INVALID_OPERATION,
            Self::InvalidFramebufferOperation(_) => GL_INVALID_FRAMEBUFFER_OPERATION,
            Self::StackOverflow => GL_STACK_OVERFLOW,
            Self::StackUnderflow => GL_STACK_UNDERFLOW,
            Self::OutOfMemory => GL_OUT_OF_MEMORY,
        }
    }
}

impl From<std::collections::TryReserveError> for GlError {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self::OutOfMemory
    }
}
