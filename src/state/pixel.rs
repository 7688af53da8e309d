//! Pixel storage, transfer, maps and zoom (OpenGL 1.5 §3.6).

#[derive(Clone, Debug, Default)]
pub struct PixelState {}

#[derive(Clone, Copy, Debug, Default)]
pub struct PixelStore {}
