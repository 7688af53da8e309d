//! The surfaces that drawing goes to, or reading comes from.

use super::{Format, Surface, word};

#[derive(Clone, Debug, PartialEq)]
pub struct ColorBuffer {
    pub surface: Surface,
    /// Channels outside the format hold anything: readers decode, or apply `BaseFormat::expand`.
    pub format: Format,
    /// Blue is the low byte, as X11 and `OSMESA_BGRA` want it.
    pub blue_first: bool,
    /// Its place among the draw buffers, which chooses the fragment's output, the write mask and the blend switch.
    pub draw_buffer: usize,
}

impl ColorBuffer {
    pub fn new(surface: Surface, format: Format) -> Self {
        Self { surface, format, blue_first: false, draw_buffer: 0 }
    }

    /// The format as drawing sees it: with each channel where it is stored, and the sRGB curve only if it converts.
    pub fn drawn_format(&self, converts_srgb: bool) -> Format {
        let mut format = if converts_srgb { self.format } else { self.format.linear() };
        if self.blue_first {
            format.fields.swap(0, 2);
        }
        format
    }

    /// Turns an RGBA word into a stored word, or back.
    #[inline]
    pub fn reorder(&self, word: u32) -> u32 {
        if self.blue_first { word::swap_red_and_blue(word) } else { word }
    }

    pub(super) fn reorder_all(&self, words: &mut [u32]) {
        if self.blue_first {
            words.iter_mut().for_each(|word| *word = word::swap_red_and_blue(*word));
        }
    }
}

/// Each surface is at least `width` by `height` and has `samples` layers. Depth and stencil may be one surface.
#[derive(Clone, Debug, PartialEq)]
pub struct Framebuffer {
    pub width: usize,
    pub height: usize,
    /// 1 or `limits::SAMPLES`.
    pub samples: usize,
    /// For each draw buffer one, but two for `GL_FRONT_AND_BACK` and none for `GL_NONE`.
    pub colors: Vec<ColorBuffer>,
    pub depth: Option<Surface>,
    /// Whether the words of `depth` are `f32` bits.
    pub float_depth: bool,
    /// Whether depths are rounded to 16 bits before they are tested, and stored in the usual 24.
    pub short_depth: bool,
    /// The high byte of its words.
    pub stencil: Option<Surface>,
    /// Of a layered framebuffer, whose first layer is the fields above. These have no further ones.
    pub further_layers: Vec<Framebuffer>,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Self {
            width: 0,
            height: 0,
            samples: 1,
            colors: Vec::new(),
            depth: None,
            float_depth: false,
            short_depth: false,
            stencil: None,
            further_layers: Vec::new(),
        }
    }
}

impl Framebuffer {
    /// Whether `GL_FIXED_ONLY` clamps colours.
    pub fn is_fixed_point(&self) -> bool {
        !self.colors.iter().any(|color| color.format.is_float())
    }

    /// Roughly: one of depth, and at least one of colour.
    pub fn words_of_sample(&self) -> usize {
        1 + self.colors.iter().map(|color| color.surface.planes()).sum::<usize>().max(1)
    }

    pub fn layer(&self, layer: usize) -> Option<&Self> {
        layer.checked_sub(1).map_or(Some(self), |further| self.further_layers.get(further))
    }

    pub fn layers(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.further_layers)
    }

    /// Those of the first layer.
    pub fn surfaces(&self) -> impl Iterator<Item = &Surface> {
        self.colors.iter().map(|color| &color.surface).chain(&self.depth).chain(&self.stencil)
    }

    pub fn surfaces_mut(&mut self) -> impl Iterator<Item = &mut Surface> {
        self.colors.iter_mut().map(|color| &mut color.surface).chain(&mut self.depth).chain(&mut self.stencil)
    }
}
