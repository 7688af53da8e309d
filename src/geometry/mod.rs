//! Vertices to primitives in window coordinates: assemble, fetch, transform, light, clip.
//!
//! Primitives are assembled first, into batches of up to 256 distinct vertices. Each stage then runs over a whole
//! batch, eight vertices at a time.

mod amplifier;
mod assembly;
mod batch;
mod clipping;
mod copying;
mod corners;
mod emission;
mod fetch;
mod fixed_shading;
mod geometry_shader;
mod input;
mod job;
mod lighting;
mod lines;
mod outputs;
mod placement;
mod point_size;
mod points;
mod polygon;
mod polygon_modes;
mod polygon_rules;
mod primitives;
mod recorder;
mod segment;
mod setup;
mod shapes;
mod tex_coords;
mod transform;
mod triangles;
mod vertex;
mod vertex_shader;
mod vertices;
mod viewport;
mod window;

pub use batch::Transformer;
pub use copying::Shelf;
pub use geometry_shader::emitted_mode;
pub use input::{Draw, Run, Stream, report_overrun};
pub use job::{Conditions, Job};
pub use recorder::Recorder;
pub use segment::Segment;
pub use setup::VertexSetup;
pub use transform::View;
pub use vertex::store_window_vertex;

use crate::simd::LANES;
use crate::state::current::WindowVertex;

const BATCH_SIZE: usize = 256;
const GROUPS: usize = BATCH_SIZE / LANES;

/// A clipped primitive that survived culling, for selection and feedback.
#[derive(Clone, Copy, Debug)]
pub enum Captured<'a> {
    Point(&'a WindowVertex),
    Line { ends: &'a [WindowVertex; 2], resets_stipple: bool },
    Polygon(&'a [WindowVertex]),
}
