//! Texture images as sampling sees them.

use super::{BaseFormat, Format, StoredImage, Surface};
use crate::state::limits::{BUFFER_TEXELS, SAMPLES};
use crate::state::sampling::{CompareMode, DepthTextureMode, Filter, Sampling, Swizzle, TextureTarget};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct TextureImage {
    /// With the border. Its layers are slices, array layers or samples, and those of a 1D array are its rows.
    pub stored: StoredImage,
    /// The same without the border.
    pub inner: Surface,
    pub target: TextureTarget,
    /// 0 or 1.
    pub border: usize,
    /// What the program asked for. Our samples always lie in the same places.
    pub fixed_sample_locations: bool,
}

impl TextureTarget {
    /// The layers of a surface that each layer of an image takes.
    pub fn samples(self) -> usize {
        if self.is_multisample() { SAMPLES } else { 1 }
    }

    /// The border's width along each axis.
    pub fn borders(self, border: usize) -> [usize; 3] {
        [0, 1, 2].map(|axis| if axis < self.spatial_axes() { border } else { 0 })
    }
}

impl TextureImage {
    pub fn new(stored: StoredImage, target: TextureTarget, border: usize) -> Self {
        let ([x, y, z], [width, height, layers]) = (target.borders(border), stored.size());
        let inner = match layers {
            0 => stored.surface.clone(),
            _ => stored.surface.crop(x, y, width - 2 * x, height - 2 * y).layer_range(z, layers - 2 * z),
        };
        Self { stored, inner, target, border, fixed_sample_locations: true }
    }

    #[inline]
    pub fn surface(&self) -> &Surface {
        &self.stored.surface
    }

    #[inline]
    pub fn format(&self) -> &Format {
        &self.stored.format.stored
    }

    /// As the program gave it: with the border, and without the samples.
    #[inline]
    pub fn size(&self) -> [usize; 3] {
        self.size_of(self.surface())
    }

    #[inline]
    pub fn borders(&self) -> [usize; 3] {
        self.target.borders(self.border)
    }

    #[inline]
    pub fn inner_size(&self) -> [usize; 3] {
        self.size_of(&self.inner)
    }

    #[inline]
    fn size_of(&self, surface: &Surface) -> [usize; 3] {
        let layers = if self.target.is_multisample() { surface.layers() / SAMPLES } else { surface.layers() };
        [surface.width(), surface.height(), layers]
    }

    /// How many slices or array layers a framebuffer can attach.
    pub fn layers(&self) -> usize {
        self.inner_size()[if self.target == TextureTarget::OneDArray { 1 } else { 2 }]
    }

    /// One of them without its border, with a layer for each sample.
    pub fn layer(&self, layer: usize) -> Option<Surface> {
        let samples = self.target.samples();
        (layer < self.layers()).then(|| match self.target {
            TextureTarget::OneDArray => self.inner.crop(0, layer, self.inner.width(), 1),
            _ => self.inner.layer_range(layer * samples, samples),
        })
    }
}

/// A texture that may be sampled (OpenGL 3.3 §3.8.14): no image is empty, and all agree in format and border.
#[derive(Clone, Debug)]
pub struct CompleteTexture {
    pub target: TextureTarget,
    pub sampling: Sampling,
    pub swizzle: [Swizzle; 4],
    pub depth_mode: DepthTextureMode,
    /// Whether it is a cube map whose filters reach across the edges.
    pub seamless: bool,
    /// The levels from the base level on, for as long as they are consistent. A cube map has six images for each.
    pub images: Vec<TextureImage>,
}

impl CompleteTexture {
    #[inline]
    pub fn format(&self) -> &Format {
        self.images[0].format()
    }

    #[inline]
    pub fn levels(&self) -> usize {
        if self.target == TextureTarget::CubeMap { self.images.len() / self.target.faces() } else { self.images.len() }
    }

    /// Whether fixed function compares its depths with r.
    pub fn compares(&self) -> bool {
        self.format().base.is_depth() && self.sampling.compare_mode == CompareMode::RToTexture
    }

    /// Filters that pick single texels or know no mipmaps ask for that look, and keep it.
    pub fn is_anisotropic(&self) -> bool {
        self.sampling.anisotropy > 1.0
            && matches!(self.sampling.minify, Filter::LinearMipmapNearest | Filter::LinearMipmapLinear)
    }

    /// Whether the level of detail can change what a look-up gives.
    pub fn needs_lod(&self) -> bool {
        let (minify, magnify) = (self.sampling.minify, self.sampling.magnify);
        minify.is_linear() != magnify.is_linear() || minify.uses_mipmaps() && self.levels() > 1
    }

    /// The base format that a texture environment sees.
    pub fn environment_format(&self) -> BaseFormat {
        if self.swizzle == Swizzle::IDENTITY { self.unswizzled_format() } else { BaseFormat::Rgba }
    }

    /// The base format, with depth as the depth mode shows it.
    pub fn unswizzled_format(&self) -> BaseFormat {
        match self.depth_mode {
            _ if !self.format().base.is_depth() => self.format().base,
            DepthTextureMode::Luminance => BaseFormat::Luminance,
            DepthTextureMode::Intensity => BaseFormat::Intensity,
            DepthTextureMode::Alpha => BaseFormat::Alpha,
            DepthTextureMode::Red => BaseFormat::Red,
        }
    }

    /// Whether the 8-bit kernels of fixed function can sample it.
    pub fn suits_fixed_kernels(&self) -> bool {
        let mixes_faces = self.seamless && (self.sampling.minify.is_linear() || self.sampling.magnify.is_linear());
        self.format().is_bytes() && self.swizzle == Swizzle::IDENTITY && !(mixes_faces || self.is_anisotropic())
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.images.iter().any(|image| image.surface().shares_memory_with(surface))
    }
}

/// The bytes of a buffer object, as a row of texels (§3.8.7).
#[derive(Clone, Debug)]
pub struct BufferTexels {
    pub bytes: Arc<Vec<u8>>,
    /// Its fields follow one another with no gap.
    pub format: Format,
}

impl BufferTexels {
    pub fn new(bytes: Arc<Vec<u8>>, mut format: Format) -> Self {
        let mut used = 0;
        for field in format.fields.iter_mut().filter(|field| field.bits > 0) {
            (field.plane, field.shift) = (used / 32, used % 32);
            used += field.bits;
        }
        Self { bytes, format }
    }

    pub fn texel_bytes(&self) -> usize {
        self.format.fields.iter().map(|field| usize::from(field.bits) / 8).sum()
    }

    pub fn count(&self) -> usize {
        (self.bytes.len() / self.texel_bytes()).min(BUFFER_TEXELS)
    }
}

/// What one sampler of a shader reads.
#[derive(Clone, Debug, Default)]
pub enum BoundTexture {
    #[default]
    Incomplete,
    /// With the bias of the unit.
    Images {
        texture: Arc<CompleteTexture>,
        lod_bias: f32,
    },
    Buffer(BufferTexels),
}

impl BoundTexture {
    /// False where it is not known.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Incomplete, Self::Incomplete) => true,
            (Self::Images { texture, lod_bias }, Self::Images { texture: other, lod_bias: other_bias }) => {
                Arc::ptr_eq(texture, other) && lod_bias == other_bias
            }
            _ => false,
        }
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        matches!(self, Self::Images { texture, .. } if texture.samples_from(surface))
    }
}
