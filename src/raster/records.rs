//! The primitives as they wait in a chunk.

use super::Footprint;
use crate::fragment::varyings::{Provoking, VertexId};
use crate::fragment::{Area, Bounds, Place};
use crate::image::{BitImage, PixelSource, Surface};
use std::sync::Arc;

/// A point of size 1 that replaces the colour: the stuff of point clouds, which are bound by the speed of memory.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pixel {
    pub at: Place,
    pub depth: u32,
    pub color: u32,
}

/// A rectangle of one colour and depth.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Square {
    pub area: Area,
    pub depth: u32,
    /// Where the path `keeps_outputs`, their place in the store.
    pub color: u32,
}

/// A point whose fragments depend on where it lies within its pixels.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Spot {
    /// Holds all its fragments.
    pub square: Square,
    pub center: [f32; 2],
    pub size: f32,
    /// The bits of its alpha, not yet rounded, so that alpha times coverage is rounded only once. For a cut-out, the
    /// place of what its discard needs.
    pub more: u32,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct ShadedPoint {
    pub area: Area,
    pub z: f32,
    pub fade: f32,
    pub center: [f32; 2],
    pub size: f32,
    /// Its rows, or under a shader the first of its words.
    pub vertex: Provoking,
}

/// A point's record as fours of words, which a transposition moves to and from lanes.
pub trait Fours: Copy {
    const HAS_TAIL: bool;
    fn join(head: [f32; 4], tail: [f32; 4]) -> Self;
    fn split(&self) -> [[f32; 4]; 2];

    #[inline(always)]
    fn area(&self) -> Area {
        let [first, last, ..] = self.split()[0].map(f32::to_bits);
        Area { first: Place(first), last: Place(last) }
    }
}

impl Fours for Pixel {
    const HAS_TAIL: bool = false;

    #[inline(always)]
    fn join(head: [f32; 4], tail: [f32; 4]) -> Self {
        let Square { area, depth, color } = Square::join(head, tail);
        Self { at: area.last, depth, color }
    }

    #[inline(always)]
    fn split(&self) -> [[f32; 4]; 2] {
        Square { area: Area { first: self.at, last: self.at }, depth: self.depth, color: self.color }.split()
    }
}

impl Fours for Square {
    const HAS_TAIL: bool = false;

    #[inline(always)]
    fn join(head: [f32; 4], _: [f32; 4]) -> Self {
        let [first, last, depth, color] = head.map(f32::to_bits);
        Self { area: Area { first: Place(first), last: Place(last) }, depth, color }
    }

    #[inline(always)]
    fn split(&self) -> [[f32; 4]; 2] {
        [[self.area.first.0, self.area.last.0, self.depth, self.color].map(f32::from_bits), [0.0; 4]]
    }
}

impl Fours for Spot {
    const HAS_TAIL: bool = true;

    #[inline(always)]
    fn join(head: [f32; 4], tail @ [x, y, size, more]: [f32; 4]) -> Self {
        Self { square: Square::join(head, tail), center: [x, y], size, more: more.to_bits() }
    }

    #[inline(always)]
    fn split(&self) -> [[f32; 4]; 2] {
        [self.square.split()[0], [self.center[0], self.center[1], self.size, f32::from_bits(self.more)]]
    }
}

impl From<Spot> for ShadedPoint {
    /// Such points wait as spots with z and the fade in place of the depth and the colour.
    #[inline(always)]
    fn from(Spot { square: Square { area, depth, color }, center, size, more }: Spot) -> Self {
        Self { area, z: f32::from_bits(depth), fade: f32::from_bits(color), center, size, vertex: Provoking(more) }
    }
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

pub enum Pixels {
    /// After pixel transfer. It is read later, so nothing may write to it again.
    Words(PixelKind, Surface),
    /// Colours that need no transfer, from this pixel of a program's image on. Finish before the program goes on.
    Lent(Box<(PixelSource, [usize; 2])>),
    /// Each that is set makes a fragment with the raster position's data.
    Bits(Arc<BitImage>),
}

pub struct PixelRectangle {
    pub pixels: Pixels,
    /// A bitmap's corner is already rounded down.
    pub footprint: Footprint,
}

pub struct Placed {
    pub rectangle: PixelRectangle,
    /// The raster position's data.
    pub vertex: VertexId,
    pub area: Bounds,
}
