//! One run of like primitives over one band.

use super::band::Band;
use super::blocks::Style;
use super::operations::Operations;
use super::output::{PointWriter, Writer};
use super::ready::ReadyShader;
use super::store::VertexStore;
use crate::image::Surface;
use crate::simd::Level;

/// What the stages read beside the queue. While they run, every block fits the band.
#[derive(Clone, Copy)]
pub struct Pass<'a> {
    pub level: Level,
    pub operations: &'a Operations,
    /// What the operations' shader reads.
    pub ready: Option<&'a ReadyShader>,
    pub band: &'a Band<'a>,
    pub store: &'a VertexStore,
    pub style: Style,
    /// A pixel rectangle with a plane for each channel. Flush before changing it.
    pub float_colors: Option<&'a Surface>,
}

impl<'a> Pass<'a> {
    #[inline(always)]
    pub(super) fn writer(&self) -> Writer<'a> {
        Writer { level: self.level, output: &self.operations.output, band: self.band, style: self.style }
    }

    /// One for each sample.
    pub fn point_writers(&self) -> impl Iterator<Item = PointWriter<'a>> {
        (0..self.band.samples).map(|sample| PointWriter::new(self.level, &self.operations.output, self.band, sample))
    }
}
