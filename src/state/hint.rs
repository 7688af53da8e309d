//! Hints (OpenGL 1.5 §5.6).

#[derive(Clone, Debug, Default)]
pub struct Hints {}
