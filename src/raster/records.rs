//! The primitives as they wait in a chunk.

use crate::fragment::varyings::{Provoking, VertexId};
use crate::fragment::{Area, Bounds, Place};
use crate::image::Surface;
use crate::image::word::ALPHA_MASK;

/// A point of size 1 that replaces the colour: the stuff of point clouds, which are bound by the speed of memory.
#[derive(Clone, Copy)]
pub struct Pixel {
    pub at: Place,
    pub depth: u32,
    pub color: u32,
}

/// A rectangle of one colour and depth.
#[derive(Clone, Copy)]
pub struct Square {
    pub area: Area,
    pub depth: u32,
    pub color: u32,
}

impl Square {
    #[inline(always)]
    pub fn is_opaque(&self) -> bool {
        self.color >= ALPHA_MASK
    }
}

#[derive(Clone, Copy)]
pub struct Disc {
    /// Holds all its fragments.
    pub square: Square,
    pub center: [f32; 2],
    pub radius: f32,
    /// Not yet rounded, so that alpha times coverage is rounded only once.
    pub alpha: f32,
}

#[derive(Clone, Copy)]
pub struct ShadedPoint {
    pub area: Area,
    pub center: [f32; 2],
    pub size: f32,
    pub fade: f32,
    pub z: f32,
    /// Its rows, or under a shader the first of its words.
    pub vertex: Provoking,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Line {
    pub ends: [VertexId; 2],
    pub colors: [VertexId; 2],
    pub provoking: Provoking,
    /// The stipple counter at the first fragment.
    pub stipple: u32,
}

/// The corners run counter-clockwise.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Triangle {
    pub corners: [VertexId; 3],
    /// From integers, since that of a long sliver cancels in `f32`.
    pub doubled_area: f32,
    pub colors: [VertexId; 3],
    pub provoking: Provoking,
}

pub struct Outline {
    /// Counter-clockwise.
    pub corners: Vec<VertexId>,
    pub provoking: Provoking,
    pub area: Bounds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelKind {
    /// Each word that is not zero makes a fragment with the raster position's data.
    Bitmap,
    /// RGBA words give the fragments' colours.
    Color,
    /// Four planes of floats give them. Only for a fragment shader.
    FloatColor,
    /// Words like the depth buffer's give the fragments' depths.
    Depth,
    /// The words' stencil bits are written, under the scissor box and the stencil write mask alone.
    Stencil,
    /// Depth is written, under the scissor box and the depth write mask alone.
    UntestedDepth,
}

#[derive(Clone, Debug)]
pub struct PixelRectangle {
    /// After pixel transfer. It is read later, so nothing may write to it again.
    pub pixels: Surface,
    pub kind: PixelKind,
    /// The window position of the corner of pixel (0, 0). A bitmap's is already rounded down.
    pub corner: [f32; 2],
    pub zoom: [f32; 2],
}

pub struct Placed {
    pub rectangle: PixelRectangle,
    /// The raster position's data.
    pub vertex: VertexId,
    pub area: Bounds,
}
