//! The buffers that every kind of drawable has in memory of our own.

use crate::context::DrawableFormat;
use crate::image::{BaseFormat, ColorBuffer, Surface};
use crate::state::GlResult;

/// Depth, stencil and accumulation, each made on first use.
#[derive(Clone)]
pub struct Ancillary {
    format: DrawableFormat,
    pub size: [usize; 2],
    depth_stencil: Option<Surface>,
    accumulation: Option<Surface>,
}

impl Ancillary {
    pub fn new(format: DrawableFormat, size: [usize; 2]) -> Self {
        Self { format, size, depth_stencil: None, accumulation: None }
    }

    pub fn depth_stencil(&mut self) -> GlResult<Option<Surface>> {
        let ([width, height], format) = (self.size, self.format);
        let make = || Surface::new(width, height, format.samples);
        (format.depth || format.stencil).then(|| made_once(&mut self.depth_stencil, make)).transpose()
    }

    pub fn accumulation(&mut self) -> GlResult<Option<Surface>> {
        let [width, height] = self.size;
        let make = || Surface::new(width, height, 4);
        self.format.accumulation.then(|| made_once(&mut self.accumulation, make)).transpose()
    }
}

pub fn made_once<T: Clone>(slot: &mut Option<T>, make: impl FnOnce() -> GlResult<T>) -> GlResult<T> {
    match slot {
        Some(made) => Ok(made.clone()),
        None => Ok(slot.insert(make()?).clone()),
    }
}

pub fn color_buffer(format: DrawableFormat, surface: Surface, blue_first: bool) -> ColorBuffer {
    ColorBuffer {
        surface,
        format: if format.color_bits[3] > 0 { BaseFormat::Rgba } else { BaseFormat::Rgb },
        blue_first,
    }
}
