//! Framebuffer objects and their completeness (OpenGL 3.3 §4.4.4).

use super::FramebufferTarget;
use super::attachment::{Attachment, DEPTH_SLOT, SLOTS, STENCIL_SLOT};
use super::selection::Selection;
use crate::context::Context;
use crate::host::fork::Lock;
use crate::image::{ColorBuffer, Framebuffer, InternalFormat, Surface};
use crate::registry::*;
use crate::state::GlError;

#[derive(Debug)]
pub struct FramebufferObject {
    pub(super) name: GLuint,
    pub(super) contents: Lock<Contents>,
}

#[derive(Debug)]
pub(super) struct Contents {
    pub slots: [Option<Attachment>; SLOTS],
    pub selection: Selection,
}

/// One layer of what each slot has attached.
type Images = [Option<(Surface, InternalFormat)>; SLOTS];

crate::gl_enum!(Incompleteness, "not a framebuffer status" {
    NoDrawable = GL_FRAMEBUFFER_UNDEFINED,
    BadAttachment = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
    NoAttachment = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
    NoDrawBuffer = GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
    NoReadBuffer = GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
    MixedSamples = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
    MixedLayers = GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
    MixedSizes = GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT,
});

impl From<Incompleteness> for GlError {
    fn from(cause: Incompleteness) -> Self {
        Self::InvalidFramebufferOperation(match cause {
            Incompleteness::NoDrawable => "the context has no drawable, and no framebuffer object is bound",
            Incompleteness::BadAttachment => "an attached image is empty, or its format does not suit its place",
            Incompleteness::NoAttachment => "the framebuffer has no attachment",
            Incompleteness::NoDrawBuffer => "nothing is attached where glDrawBuffer points",
            Incompleteness::NoReadBuffer => "nothing is attached where glReadBuffer points",
            Incompleteness::MixedSamples => "the attachments differ in their samples",
            Incompleteness::MixedLayers => "the attachments are not all layered, or the colours' targets differ",
            Incompleteness::MixedSizes => "the attachments differ in size",
        })
    }
}

impl FramebufferObject {
    pub(super) fn new(name: GLuint) -> Self {
        let selection = Selection::both(GL_COLOR_ATTACHMENT0);
        Self { name, contents: Lock::new(Contents { slots: Default::default(), selection }) }
    }
}

impl Contents {
    fn attachments(&self) -> impl Iterator<Item = &Attachment> + Clone {
        self.slots.iter().flatten()
    }

    fn check_layers(&self) -> Result<(), Incompleteness> {
        let color_targets = self.slots[..DEPTH_SLOT].iter().flatten().map(Attachment::layered_target);
        let agree = are_equal(self.attachments().map(|attachment| attachment.layered_target().is_some()))
            && are_equal(color_targets);
        if agree { Ok(()) } else { Err(Incompleteness::MixedLayers) }
    }
}

fn are_equal<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values.next().is_none_or(|first| values.all(|value| value == first))
}

fn size(surface: &Surface) -> [usize; 2] {
    [surface.width(), surface.height()]
}

/// The image that a draw or read buffer names.
fn selected(images: &Images, buffer: GLenum) -> Option<&(Surface, InternalFormat)> {
    images[buffer.checked_sub(GL_COLOR_ATTACHMENT0)? as usize].as_ref()
}

fn assemble(images: &Images, buffers: &[GLenum]) -> Framebuffer {
    let surfaces = || images.iter().flatten().map(|(surface, _)| surface);
    let color = |(draw_buffer, &buffer): (usize, &GLenum)| {
        let (surface, format) = selected(images, buffer)?;
        Some(ColorBuffer { draw_buffer, ..ColorBuffer::new(surface.clone(), format.stored) })
    };
    let (depth, stencil) = (images[DEPTH_SLOT].as_ref(), images[STENCIL_SLOT].as_ref());
    Framebuffer {
        width: surfaces().map(Surface::width).min().unwrap_or(0),
        height: surfaces().map(Surface::height).min().unwrap_or(0),
        samples: surfaces().next().map_or(1, Surface::layers),
        colors: buffers.iter().enumerate().filter_map(color).collect(),
        depth: depth.map(|(surface, _)| surface.plane(0)),
        float_depth: depth.is_some_and(|(_, format)| format.stored.is_float()),
        short_depth: depth.is_some_and(|(_, format)| format.code == GL_DEPTH_COMPONENT16),
        stencil: stencil.map(|(surface, _)| surface.plane(surface.planes() - 1)),
        further_layers: Vec::new(),
    }
}

impl Context {
    /// An object's surfaces, with the colour buffers that are selected for `target`.
    pub(super) fn surfaces_of(
        &self,
        object: &FramebufferObject,
        target: FramebufferTarget,
    ) -> Result<Framebuffer, Incompleteness> {
        let contents = object.contents.lock();
        let (images, buffers) = (self.images_of(&contents, 0)?, contents.selection.buffers(target));
        self.check_completeness(&contents, &images)?;
        let mut framebuffer = assemble(&images, buffers);
        // OpenGL 3.3 §4.4.2 asks for exactly 16 bits. A program of fixed function keeps the 24 that OpenGL 1.5 allows.
        framebuffer.short_depth &= self.programs.has_been_used;
        for layer in 1..contents.attachments().map(Attachment::layer_count).max().unwrap_or(1) {
            let further = self.images_of(&contents, layer)?;
            // The faces of a cube map are defined one by one.
            let shapes =
                |images: &Images| images.clone().map(|image| image.map(|(face, format)| (size(&face), format)));
            if shapes(&further) != shapes(&images) {
                return Err(Incompleteness::BadAttachment);
            }
            framebuffer.further_layers.push(assemble(&further, buffers));
        }
        Ok(framebuffer)
    }

    fn images_of(&self, contents: &Contents, layer: usize) -> Result<Images, Incompleteness> {
        let mut images = Images::default();
        for (slot, attachment) in contents.slots.iter().enumerate() {
            if let Some(attachment) = attachment {
                let image = attachment.image(layer).filter(|(surface, format)| self.suits(slot, surface, *format));
                images[slot] = Some(image.ok_or(Incompleteness::BadAttachment)?);
            }
        }
        Ok(images)
    }

    fn suits(&self, slot: usize, surface: &Surface, format: InternalFormat) -> bool {
        let has_content = match slot {
            DEPTH_SLOT => format.base().is_depth(),
            STENCIL_SLOT => format.base().has_stencil(),
            _ => format.base().is_color(),
        };
        has_content && self.is_renderable(format) && !size(surface).contains(&0)
    }

    fn check_completeness(&self, contents: &Contents, images: &Images) -> Result<(), Incompleteness> {
        let surfaces = || images.iter().flatten().map(|(surface, _)| surface);
        surfaces().next().ok_or(Incompleteness::NoAttachment)?;
        if self.profile.is_es() && !are_equal(surfaces().map(size)) {
            return Err(Incompleteness::MixedSizes);
        }
        if !are_equal(surfaces().map(Surface::layers))
            || !are_equal(contents.attachments().map(Attachment::has_fixed_sample_locations))
        {
            return Err(Incompleteness::MixedSamples);
        }
        contents.check_layers()?;
        // OpenGL ES 2.0 has neither of the other rules, and `GL_ARB_ES2_compatibility` lifts them.
        let is_missing = |&buffer: &GLenum| buffer != GL_NONE && selected(images, buffer).is_none();
        match &contents.selection {
            _ if self.profile.is_es() || self.profile.at_least(3, 3) => Ok(()),
            Selection { draw, .. } if draw.iter().any(is_missing) => Err(Incompleteness::NoDrawBuffer),
            Selection { read, .. } if is_missing(read) => Err(Incompleteness::NoReadBuffer),
            _ => Ok(()),
        }
    }
}
