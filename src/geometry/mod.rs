//! Vertices to primitives in window coordinates: fetch, transform, light, assemble, clip.

mod input;

pub use input::{Draw, Run, Stream};

use crate::state::current::WindowVertex;

/// A clipped primitive that survived culling, for selection and feedback.
#[derive(Clone, Copy, Debug)]
pub enum Captured<'a> {
    Point(&'a WindowVertex),
    Line { ends: &'a [WindowVertex; 2], resets_stipple: bool },
    Polygon(&'a [WindowVertex]),
}
