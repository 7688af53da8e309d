//! A texture's images and parameters, and whether they are complete (OpenGL 1.5 §3.8.10).

use super::{ImageLevel, ImageTarget, TextureParameters};
use crate::host::fork::Lock;
use crate::image::{CompleteTexture, Surface, TextureImage};
use crate::registry::GLuint;
use crate::state::sampling::TextureTarget;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Debug)]
pub struct TextureObject {
    pub name: GLuint,
    pub target: TextureTarget,
    contents: Lock<Contents>,
    revision: AtomicU64,
}

#[derive(Debug, Default)]
struct Contents {
    parameters: TextureParameters,
    /// By face, then by level.
    images: [Vec<Option<TextureImage>>; 6],
    /// The answer of `complete`, until something changes.
    complete: Option<Option<Arc<CompleteTexture>>>,
}

impl TextureObject {
    pub(super) fn new(name: GLuint, target: TextureTarget) -> Self {
        Self { name, target, contents: Lock::default(), revision: AtomicU64::new(0) }
    }

    /// Grows whenever a parameter is set or an image is replaced.
    pub(super) fn revision(&self) -> u64 {
        self.revision.load(Ordering::Relaxed)
    }

    pub(super) fn parameters(&self) -> TextureParameters {
        self.contents.lock().parameters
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

    pub(super) fn surfaces(&self) -> Vec<Surface> {
        self.contents.lock().images.iter().flatten().flatten().map(|image| image.surface.clone()).collect()
    }

    pub(super) fn complete(&self) -> Option<Arc<CompleteTexture>> {
        let mut contents = self.contents.lock();
        if contents.complete.is_none() {
            let (target, sampling) = (self.target, contents.parameters.sampling);
            let images = contents.consistent_images(target, sampling.minify.uses_mipmaps());
            contents.complete = Some(images.map(|images| Arc::new(CompleteTexture { target, sampling, images })));
        }
        contents.complete.clone().flatten()
    }

    /// For a cube map, whether it is cube complete.
    pub(super) fn has_whole_base_level(&self) -> bool {
        self.contents.lock().consistent_images(self.target, false).is_some()
    }

    fn change(&self, change: impl FnOnce(&mut Contents)) {
        let mut contents = self.contents.lock();
        change(&mut contents);
        contents.complete = None;
        self.revision.fetch_add(1, Ordering::Relaxed);
    }
}

/// The levels of a mipmap from the base level on, each with its size without the border (§3.8.8).
pub(super) fn mipmap_sizes(
    parameters: &TextureParameters,
    base_size: [usize; 3],
) -> impl Iterator<Item = (usize, [usize; 3])> + use<> {
    let halved = |size: &[usize; 3]| (*size != [1; 3]).then(|| size.map(|side| (side / 2).max(1)));
    (parameters.base_level..=parameters.max_level).zip(std::iter::successors(Some(base_size), halved))
}

impl Contents {
    fn image(&self, level: ImageLevel) -> Option<&TextureImage> {
        self.images[level.target.face].get(level.number)?.as_ref()
    }

    fn consistent_images(&self, target: TextureTarget, mipmapped: bool) -> Option<Vec<TextureImage>> {
        let (target, base_level) = (ImageTarget::of(target), self.parameters.base_level);
        let base = self.image(ImageLevel { target, number: base_level })?;
        let base_size = Some(target.inner_size(base)).filter(|size| !size.contains(&0))?;
        let used =
            if mipmapped { self.parameters } else { TextureParameters { max_level: base_level, ..self.parameters } };
        let mut images = Vec::new();
        for (number, size) in mipmap_sizes(&used, base_size) {
            for target in target.faces() {
                let image = self.image(ImageLevel { target, number })?;
                if (image.internal_format, image.border, target.inner_size(image))
                    != (base.internal_format, base.border, size)
                {
                    return None;
                }
                images.push(image.clone());
            }
        }
        Some(images).filter(|images| !images.is_empty())
    }
}
