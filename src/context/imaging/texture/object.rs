//! A texture's images and parameters, and whether they are complete (OpenGL 3.3 §3.8.14).

use super::{ImageLevel, ImageTarget, TextureParameters};
use crate::context::vertex::Buffer;
use crate::host::fork::Lock;
use crate::image::{CompleteTexture, InternalFormat, Surface, TextureImage};
use crate::registry::GLuint;
use crate::state::sampling::{CUBE_FACES, DepthTextureMode, Filter, Sampling, TextureTarget};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Debug)]
pub struct TextureObject {
    pub name: GLuint,
    pub target: TextureTarget,
    contents: Lock<Contents>,
    revision: AtomicU64,
}

#[derive(Debug)]
struct Contents {
    parameters: TextureParameters,
    /// By face, then by level.
    images: [Vec<Option<TextureImage>>; CUBE_FACES],
    buffer: Option<TexelBuffer>,
    /// Whether `glTexStorage` made the images, so that none may be replaced.
    is_immutable: bool,
    /// The last answer of `complete`, until something changes.
    complete: Option<(Overrides, Option<Arc<CompleteTexture>>)>,
}

/// What `glTexBuffer` gave.
#[derive(Clone, Debug)]
pub(super) struct TexelBuffer {
    pub buffer: Option<Arc<Buffer>>,
    pub format: InternalFormat,
}

/// What a context and its unit put in the place of a texture's own parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Overrides {
    pub sampling: Option<Sampling>,
    pub depth_mode: Option<DepthTextureMode>,
    pub seamless: bool,
}

impl TextureObject {
    pub(super) fn new(name: GLuint, target: TextureTarget) -> Self {
        let parameters = TextureParameters::new(target);
        let contents =
            Contents { parameters, images: Default::default(), buffer: None, is_immutable: false, complete: None };
        Self { name, target, contents: Lock::new(contents), revision: AtomicU64::new(0) }
    }

    /// Grows whenever a parameter is set or an image is replaced.
    pub(super) fn revision(&self) -> u64 {
        self.revision.load(Ordering::Relaxed)
    }

    pub(super) fn parameters(&self) -> TextureParameters {
        self.contents.lock().parameters
    }

    /// With the base and maximum levels that are in effect.
    pub(super) fn effective_parameters(&self) -> TextureParameters {
        self.contents.lock().effective_parameters()
    }

    pub(super) fn set_parameters(&self, parameters: TextureParameters) {
        self.change(|contents| contents.parameters = parameters);
    }

    pub fn image(&self, level: ImageLevel) -> Option<TextureImage> {
        self.contents.lock().image(level).cloned()
    }

    pub(super) fn set_image(&self, level: ImageLevel, image: TextureImage) {
        self.change(|contents| {
            let levels = &mut contents.images[level.target.face];
            levels.resize(levels.len().max(level.number + 1), None);
            levels[level.number] = Some(image);
        });
    }

    pub(super) fn is_immutable(&self) -> bool {
        self.contents.lock().is_immutable
    }

    /// Replaces every image with the levels of each face.
    pub(super) fn make_immutable(&self, faces: Vec<Vec<TextureImage>>) {
        let mut faces = faces.into_iter();
        self.change(|contents| {
            contents.images.fill_with(|| faces.next().into_iter().flatten().map(Some).collect());
            contents.is_immutable = true;
        });
    }

    pub(super) fn buffer(&self) -> Option<TexelBuffer> {
        self.contents.lock().buffer.clone()
    }

    pub(super) fn set_buffer(&self, buffer: TexelBuffer) {
        self.change(|contents| contents.buffer = Some(buffer));
    }

    /// How many slices, array layers or faces of a level a framebuffer can attach.
    pub fn layer_count(&self, level: usize) -> usize {
        self.face(level, 0).map_or(0, |image| image.layers() * self.target.faces())
    }

    /// One of them without its border, with a layer for each sample.
    pub fn attachable(&self, level: usize, layer: usize) -> Option<(Surface, InternalFormat)> {
        let (face, layer) = if self.target == TextureTarget::CubeMap { (layer, 0) } else { (0, layer) };
        let image = self.face(level, face)?;
        Some((image.layer(layer)?, image.stored.format))
    }

    pub fn has_fixed_sample_locations(&self) -> bool {
        self.face(0, 0).is_none_or(|image| image.fixed_sample_locations)
    }

    fn face(&self, number: usize, face: usize) -> Option<TextureImage> {
        self.image(ImageLevel { target: ImageTarget { face, ..ImageTarget::of(self.target) }, number })
    }

    pub(super) fn surfaces(&self) -> Vec<Surface> {
        self.contents.lock().images.iter().flatten().flatten().map(|image| image.surface().clone()).collect()
    }

    pub(super) fn complete(&self, overrides: Overrides) -> Option<Arc<CompleteTexture>> {
        let mut contents = self.contents.lock();
        if let Some((known, texture)) = &contents.complete
            && *known == overrides
        {
            return texture.clone();
        }
        let texture = contents.complete(self.target, overrides).map(Arc::new);
        contents.complete = Some((overrides, texture.clone()));
        texture
    }

    /// For a cube map, whether it is cube complete.
    pub(super) fn has_whole_base_level(&self) -> bool {
        !self.contents.lock().consistent_images(self.target).0.is_empty()
    }

    fn change(&self, change: impl FnOnce(&mut Contents)) {
        let mut contents = self.contents.lock();
        change(&mut contents);
        contents.complete = None;
        self.revision.fetch_add(1, Ordering::Relaxed);
    }
}

/// The levels of a mipmap from the base level on, each with its size without the border (§3.8.11).
pub(super) fn mipmap_sizes(
    parameters: &TextureParameters,
    base: &TextureImage,
) -> impl Iterator<Item = (usize, [usize; 3])> + use<> {
    let levels = parameters.base_level..=parameters.max_level.max(parameters.base_level);
    levels.zip(halvings(base.target, base.inner_size()))
}

/// A size, and those of all the levels that can follow it.
pub(super) fn halvings(target: TextureTarget, size: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    let axes = if target.has_mipmaps() { target.spatial_axes() } else { 0 };
    let halved = move |size: &[usize; 3]| {
        let next = [0, 1, 2].map(|axis| if axis < axes { (size[axis] / 2).max(1) } else { size[axis] });
        (next != *size).then_some(next)
    };
    std::iter::successors(Some(size), halved)
}

impl Contents {
    fn image(&self, level: ImageLevel) -> Option<&TextureImage> {
        self.images.get(level.target.face)?.get(level.number)?.as_ref()
    }

    fn effective_parameters(&self) -> TextureParameters {
        if !self.is_immutable {
            return self.parameters;
        }
        let last = self.images[0].len() - 1;
        let base_level = self.parameters.base_level.min(last);
        TextureParameters {
            base_level,
            max_level: self.parameters.max_level.clamp(base_level, last),
            ..self.parameters
        }
    }

    fn complete(&self, target: TextureTarget, overrides: Overrides) -> Option<CompleteTexture> {
        let TextureParameters { sampling, swizzle, depth_mode, base_level, max_level, .. } =
            self.effective_parameters();
        let (sampling, depth_mode) =
            (overrides.sampling.unwrap_or(sampling), overrides.depth_mode.unwrap_or(depth_mode));
        let (images, has_every_level) = self.consistent_images(target);
        let mixes_texels = sampling.magnify != Filter::Nearest || sampling.minify.is_linear();
        let mixes_integers = images.first()?.format().is_integer() && (mixes_texels || sampling.minify.mixes_levels());
        let lacks_levels = sampling.minify.uses_mipmaps() && !(has_every_level && base_level <= max_level);
        let is_complete = target.is_multisample() || !(mixes_integers || lacks_levels);
        is_complete.then_some(CompleteTexture {
            target,
            sampling,
            swizzle,
            depth_mode,
            seamless: overrides.seamless,
            images,
        })
    }

    /// The whole levels that agree with the base level, and whether those are all that a mipmap needs.
    fn consistent_images(&self, target: TextureTarget) -> (Vec<TextureImage>, bool) {
        let (first_face, mut images) = (ImageTarget::of(target), Vec::new());
        let parameters = self.effective_parameters();
        let base = self.image(ImageLevel { target: first_face, number: parameters.base_level });
        let Some(base) = base.filter(|base| !base.inner_size().contains(&0)) else { return (images, false) };
        for (number, size) in mipmap_sizes(&parameters, base) {
            let faces = first_face.faces().filter_map(|target| self.image(ImageLevel { target, number }));
            let faces = faces.filter(|image| {
                (image.stored.format, image.border, image.inner_size()) == (base.stored.format, base.border, size)
            });
            if faces.clone().count() < target.faces() {
                return (images, false);
            }
            images.extend(faces.cloned());
        }
        (images, true)
    }
}
