//! Attaches images to framebuffer objects (OpenGL 3.3 §4.4.2).

use super::{COLOR_ATTACHMENTS, FramebufferTarget, Renderbuffer};
use crate::context::Context;
use crate::context::imaging::texture::TextureObject;
use crate::image::{InternalFormat, Surface};
use crate::registry::*;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A framebuffer object's slots are its colour attachments, and then these two.
pub(super) const DEPTH_SLOT: usize = COLOR_ATTACHMENTS;
pub(super) const STENCIL_SLOT: usize = COLOR_ATTACHMENTS + 1;
pub(super) const SLOTS: usize = STENCIL_SLOT + 1;

#[derive(Clone, Debug)]
pub struct AttachmentPoint {
    pub(super) slots: RangeInclusive<usize>,
}

impl AttachmentPoint {
    pub fn new(code: GLenum) -> GlResult<Self> {
        let color = code.wrapping_sub(GL_COLOR_ATTACHMENT0) as usize;
        let slots = match code {
            _ if color < COLOR_ATTACHMENTS => color..=color,
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
                return Err(GlError::InvalidOperation("the attachment is beyond GL_MAX_COLOR_ATTACHMENTS"));
            }
            GL_DEPTH_ATTACHMENT => DEPTH_SLOT..=DEPTH_SLOT,
            GL_STENCIL_ATTACHMENT => STENCIL_SLOT..=STENCIL_SLOT,
            GL_DEPTH_STENCIL_ATTACHMENT => DEPTH_SLOT..=STENCIL_SLOT,
            _ => return Err(GlError::InvalidEnum("not an attachment point of a framebuffer object")),
        };
        Ok(Self { slots })
    }
}

/// The part of a texture that is attached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextureSlice {
    pub level: usize,
    /// A slice, an array layer or a cube map's face. `None` stands for all of them.
    pub layer: Option<usize>,
}

#[derive(Clone, Debug)]
pub(super) enum Attachment {
    Renderbuffer(Arc<Renderbuffer>),
    Texture(Arc<TextureObject>, TextureSlice),
}

impl Attachment {
    pub fn name(&self) -> GLuint {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.name,
            Self::Texture(texture, _) => texture.name,
        }
    }

    pub fn is_same_object(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Renderbuffer(one), Self::Renderbuffer(other)) => Arc::ptr_eq(one, other),
            (Self::Texture(one, _), Self::Texture(other, _)) => Arc::ptr_eq(one, other),
            _ => false,
        }
    }

    /// The texture's target, if all its layers are attached.
    pub fn layered_target(&self) -> Option<TextureTarget> {
        if let Self::Texture(texture, TextureSlice { layer: None, .. }) = self { Some(texture.target) } else { None }
    }

    pub fn layer_count(&self) -> usize {
        match self {
            Self::Texture(texture, TextureSlice { level, layer: None }) => texture.layer_count(*level),
            _ => 1,
        }
    }

    pub fn has_fixed_sample_locations(&self) -> bool {
        !matches!(self, Self::Texture(texture, _) if texture.target.is_multisample() && !texture.has_fixed_sample_locations())
    }

    /// The pixels of a layer as they are now, without a border. The surface has one layer for each sample.
    ///
    /// Beyond its own layers, an attachment repeats its last: drawing there is undefined, but clears reach them all.
    pub fn image(&self, layer: usize) -> Option<(Surface, InternalFormat)> {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.storage.lock().clone(),
            Self::Texture(texture, slice) => {
                let own_layer = slice.layer.or_else(|| Some(layer.min(self.layer_count().checked_sub(1)?)));
                texture.attachable(slice.level, own_layer?)
            }
        }
    }
}

impl Context {
    /// The name 0 detaches.
    pub fn attach_renderbuffer(&mut self, target: FramebufferTarget, point: AttachmentPoint, name: GLuint) -> GlResult {
        let renderbuffer = self.shared.renderbuffers.lock().get(name);
        if name != 0 && renderbuffer.is_none() {
            return Err(GlError::InvalidOperation("no renderbuffer has this name"));
        }
        self.attach(target, point, renderbuffer.map(Attachment::Renderbuffer))
    }

    /// The name 0 detaches, whatever else is given. `slice` learns the target of the named texture.
    pub fn attach_texture(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        name: GLuint,
        slice: impl FnOnce(TextureTarget) -> GlResult<TextureSlice>,
    ) -> GlResult {
        if name == 0 {
            return self.attach(target, point, None);
        }
        let texture = self.named_texture(name).ok_or(GlError::InvalidOperation("no texture has this name"))?;
        let slice = slice(texture.target)?;
        self.attach(target, point, Some(Attachment::Texture(texture, slice)))
    }

    fn attach(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        attachment: Option<Attachment>,
    ) -> GlResult {
        let object = self.bound_framebuffer(target).cloned();
        let object = object.ok_or(GlError::InvalidOperation("no framebuffer object is bound"))?;
        self.outdate_attachments();
        object.contents.lock().slots[point.slots].fill(attachment);
        Ok(())
    }

    pub(in crate::context::imaging) fn detach_texture(&mut self, texture: &Arc<TextureObject>) {
        self.detach(
            |attachment| matches!(attachment, Attachment::Texture(attached, _) if Arc::ptr_eq(attached, texture)),
        );
    }

    pub(super) fn detach_renderbuffer(&mut self, renderbuffer: &Arc<Renderbuffer>) {
        let deleted = Attachment::Renderbuffer(renderbuffer.clone());
        self.detach(|attachment| attachment.is_same_object(&deleted));
    }

    /// A deleted image leaves the bound framebuffers. Others keep it alive.
    fn detach(&mut self, is_deleted: impl Fn(&Attachment) -> bool) {
        self.outdate_attachments();
        for target in [FramebufferTarget::Draw, FramebufferTarget::Read] {
            let Some(object) = self.bound_framebuffer(target) else { continue };
            for slot in &mut object.contents.lock().slots {
                slot.take_if(|attachment| is_deleted(attachment));
            }
        }
    }

    /// Call before an image is replaced that the draw framebuffer may have attached.
    pub(in crate::context::imaging) fn outdate_attachments(&mut self) {
        if self.bound_framebuffer(FramebufferTarget::Draw).is_some() {
            self.outdate_framebuffer();
        }
    }
}
