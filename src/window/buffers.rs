//! The buffers that every kind of drawable has in memory of our own.

use crate::context::{DrawableFormat, lasting_surface};
use crate::image::{BaseFormat, ColorBuffer, Format, RUN, Reader, Surface, word};
use crate::pipeline;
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
        let make = || lasting_surface(width, height, format.samples);
        (format.depth || format.stencil).then(|| made_once(&mut self.depth_stencil, make)).transpose()
    }

    /// New pixels start at the far plane, so that a frame cleared before the resize still draws there.
    pub fn resize(&mut self, size: [usize; 2]) {
        let old = std::mem::replace(self, Self::new(self.format, size));
        if let Some(old) = old.depth_stencil
            && let Ok(Some(new)) = self.depth_stencil()
        {
            let far = vec![word::DEPTH_MASK; size[0]];
            (0..new.layers()).for_each(|layer| (0..size[1]).for_each(|y| new.write([0, y, layer], &far)));
            copy_overlap(&old, &new);
        }
    }

    pub fn accumulation(&mut self) -> GlResult<Option<Surface>> {
        let [width, height] = self.size;
        let make = || lasting_surface(width, height, 4);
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
    let base = if format.color_bits[3] > 0 { BaseFormat::Rgba } else { BaseFormat::Rgb };
    let stored = if format.srgb { Format::srgb(base) } else { Format::bytes(base) };
    ColorBuffer { blue_first, ..ColorBuffer::new(surface, stored) }
}

/// Copies the pixels that two surfaces with the same layers have in common.
pub fn copy_overlap(from: &Surface, to: &Surface) {
    let mut row = vec![0; from.width().min(to.width())];
    for layer in 0..from.layers() {
        for y in 0..from.height().min(to.height()) {
            from.read([0, y, layer], &mut row);
            to.write([0, y, layer], &row);
        }
    }
}

/// Averages the samples of each pixel into a surface of the same size, keeping the order of the bytes.
pub fn resolve(samples: &Surface, to: &Surface) {
    const BAND: usize = 64;
    let reader = Reader::Color(ColorBuffer::new(samples.clone(), Format::RGBA8));
    pipeline::share(to.height().div_ceil(BAND), |band| {
        let mut words = [0; RUN];
        for y in band * BAND..to.height().min((band + 1) * BAND) {
            for x in (0..to.width()).step_by(RUN) {
                let run = &mut words[..RUN.min(to.width() - x)];
                reader.read([x, y], run);
                to.write([x, y, 0], run);
            }
        }
    });
}

/// The buffer itself, or the mean of its samples.
pub fn resolved(color: &ColorBuffer) -> GlResult<ColorBuffer> {
    if color.surface.layers() == 1 {
        return Ok(color.clone());
    }
    let surface = Surface::new(color.surface.width(), color.surface.height(), 1)?;
    resolve(&color.surface, &surface);
    Ok(ColorBuffer { surface, ..color.clone() })
}
