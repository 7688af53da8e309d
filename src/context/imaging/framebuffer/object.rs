//! Framebuffer objects and their completeness (`GL_ARB_framebuffer_object` §4.4.4).

use super::FramebufferTarget;
use super::attachment::{Attachment, DEPTH_SLOT, STENCIL_SLOT};
use super::buffers::Selection;
use crate::host::fork::Lock;
use crate::image::{BaseFormat, ColorBuffer, Format, Framebuffer, Surface};
use crate::registry::*;
use crate::state::GlError;

#[derive(Debug)]
pub struct FramebufferObject {
    pub(super) name: GLuint,
    pub(super) contents: Lock<Contents>,
}

#[derive(Debug)]
pub(super) struct Contents {
    pub slots: [Option<Attachment>; STENCIL_SLOT + 1],
    pub selection: Selection,
}

crate::gl_enum!(Incompleteness, "not a framebuffer status" {
    NoDrawable = GL_FRAMEBUFFER_UNDEFINED,
    BadAttachment = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
    NoAttachment = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
    NoDrawBuffer = GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
    NoReadBuffer = GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
    MixedSamples = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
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
        })
    }
}

impl FramebufferObject {
    pub(super) fn new(name: GLuint) -> Self {
        let selection = Selection::both(GL_COLOR_ATTACHMENT0);
        Self { name, contents: Lock::new(Contents { slots: Default::default(), selection }) }
    }

    /// Its surfaces, with the colour buffer that is selected for `target`.
    pub(super) fn surfaces(&self, target: FramebufferTarget) -> Result<Framebuffer, Incompleteness> {
        let contents = self.contents.lock();
        let mut images: [Option<(Surface, BaseFormat)>; STENCIL_SLOT + 1] = Default::default();
        for (slot, attachment) in contents.slots.iter().enumerate() {
            if let Some(attachment) = attachment {
                let image = attachment.image().filter(|(surface, format)| suits(slot, surface, *format));
                images[slot] = Some(image.ok_or(Incompleteness::BadAttachment)?);
            }
        }
        let surfaces = || images.iter().flatten().map(|(surface, _)| surface);
        let samples = surfaces().next().ok_or(Incompleteness::NoAttachment)?.layers();
        if surfaces().any(|surface| surface.layers() != samples) {
            return Err(Incompleteness::MixedSamples);
        }
        let selected = |code: GLenum, missing| match code.checked_sub(GL_COLOR_ATTACHMENT0) {
            Some(slot) => images[slot as usize].clone().ok_or(missing).map(Some),
            None => Ok(None),
        };
        let draw = selected(contents.selection.draw, Incompleteness::NoDrawBuffer)?;
        let read = selected(contents.selection.read, Incompleteness::NoReadBuffer)?;
        let color = if target == FramebufferTarget::Read { read } else { draw };
        Ok(Framebuffer {
            width: surfaces().map(Surface::width).min().unwrap_or(0),
            height: surfaces().map(Surface::height).min().unwrap_or(0),
            samples,
            colors: Vec::from_iter(color.map(|(surface, format)| ColorBuffer::new(surface, Format::bytes(format)))),
            depth: images[DEPTH_SLOT].take().map(|(surface, _)| surface),
            stencil: images[STENCIL_SLOT].take().map(|(surface, _)| surface),
            ..Default::default()
        })
    }
}

fn suits(slot: usize, surface: &Surface, format: BaseFormat) -> bool {
    let has_format = match slot {
        DEPTH_SLOT => format.is_depth(),
        STENCIL_SLOT => format.has_stencil(),
        _ => format.is_color(),
    };
    has_format && surface.width() > 0 && surface.height() > 0
}
