//! The surfaces that drawing goes to, or reading comes from.

use super::{BaseFormat, Surface, word};

#[derive(Clone, Debug, PartialEq)]
pub struct ColorBuffer {
    pub surface: Surface,
    /// Channels outside the format hold anything: readers apply `BaseFormat::expand`.
    pub format: BaseFormat,
    /// Blue is the low byte, as X11 and `OSMESA_BGRA` want it.
    pub blue_first: bool,
}

impl ColorBuffer {
    /// Turns an RGBA word into a stored word, or back.
    #[inline]
    pub fn reorder(&self, word: u32) -> u32 {
        if self.blue_first { word::swap_red_and_blue(word) } else { word }
    }
}

/// Each surface is at least `width` by `height` and has `samples` layers. Depth and stencil may be one surface.
#[derive(Clone, Debug, PartialEq)]
pub struct Framebuffer {
    pub width: usize,
    pub height: usize,
    /// 1 or `limits::SAMPLES`.
    pub samples: usize,
    /// Two for `GL_FRONT_AND_BACK`, none for `GL_NONE`.
    pub colors: Vec<ColorBuffer>,
    pub depth: Option<Surface>,
    pub stencil: Option<Surface>,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Self { width: 0, height: 0, samples: 1, colors: Vec::new(), depth: None, stencil: None }
    }
}

impl Framebuffer {
    pub fn surfaces(&self) -> impl Iterator<Item = &Surface> {
        self.colors.iter().map(|color| &color.surface).chain(&self.depth).chain(&self.stencil)
    }

    pub fn surfaces_mut(&mut self) -> impl Iterator<Item = &mut Surface> {
        self.colors.iter_mut().map(|color| &mut color.surface).chain(&mut self.depth).chain(&mut self.stencil)
    }
}
