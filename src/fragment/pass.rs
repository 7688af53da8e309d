//! One run of like primitives over one band.

use super::band::Band;
use super::blocks::Style;
use super::operations::Operations;
use super::varyings::VertexStore;
use crate::simd::Level;

/// What the stages read beside the queue. While they run, every block fits the band.
#[derive(Clone, Copy)]
pub struct Pass<'a> {
    pub level: Level,
    pub operations: &'a Operations,
    pub band: &'a Band<'a>,
    pub store: &'a VertexStore,
    pub style: Style,
}
