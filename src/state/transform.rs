//! Matrices, the viewport and clip planes (OpenGL 1.5 §2.11, §2.12).

use super::limits::{CLIP_PLANES, PROGRAM_MATRICES, TEXTURE_UNITS};
use super::matrix::TwinMatrix;
use super::{GlError, GlResult, Rect, numbered};
use crate::registry::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatrixMode {
    Modelview,
    Projection,
    Texture,
    /// `GL_MATRIX0_ARB` plus this. Only ARB programs read these.
    Program(u8),
}

impl From<MatrixMode> for GLenum {
    fn from(mode: MatrixMode) -> Self {
        match mode {
            MatrixMode::Modelview => GL_MODELVIEW,
            MatrixMode::Projection => GL_PROJECTION,
            MatrixMode::Texture => GL_TEXTURE,
            MatrixMode::Program(number) => GL_MATRIX0_ARB + GLenum::from(number),
        }
    }
}

impl TryFrom<GLenum> for MatrixMode {
    type Error = GlError;

    fn try_from(code: GLenum) -> GlResult<Self> {
        Ok(match code {
            GL_MODELVIEW => Self::Modelview,
            GL_PROJECTION => Self::Projection,
            GL_TEXTURE => Self::Texture,
            _ => Self::Program(numbered(code, GL_MATRIX0_ARB, PROGRAM_MATRICES, "not a matrix mode")?),
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct MatrixStack {
    pub top: TwinMatrix,
    pub saved: Vec<TwinMatrix>,
}

impl MatrixStack {
    pub fn depth(&self) -> usize {
        self.saved.len() + 1
    }
}

pub fn clip_plane_number(code: GLenum) -> GlResult<u8> {
    numbered(code, GL_CLIP_PLANE0, CLIP_PLANES, "not a clip plane")
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClipPlane {
    pub enabled: bool,
    /// In eye coordinates.
    pub equation: [f64; 4],
}

#[derive(Clone, Debug)]
pub struct TransformState {
    pub mode: MatrixMode,
    pub modelview: MatrixStack,
    pub projection: MatrixStack,
    pub texture: [MatrixStack; TEXTURE_UNITS],
    pub program: [MatrixStack; PROGRAM_MATRICES],
    pub viewport: Rect,
    pub depth_range: [f64; 2],
    pub depth_clamp: bool,
    pub normalize: bool,
    pub rescale_normal: bool,
    pub clip_planes: [ClipPlane; CLIP_PLANES],
}

impl Default for TransformState {
    fn default() -> Self {
        Self {
            mode: MatrixMode::Modelview,
            modelview: MatrixStack::default(),
            projection: MatrixStack::default(),
            texture: Default::default(),
            program: Default::default(),
            viewport: Rect::default(),
            depth_range: [0.0, 1.0],
            depth_clamp: false,
            normalize: false,
            rescale_normal: false,
            clip_planes: Default::default(),
        }
    }
}
