//! What a program may ask about the bound framebuffers (OpenGL 3.3 §4.4.5, §6.1.13).

use super::attachment::Attachment;
use super::{AttachmentPoint, FramebufferObject, FramebufferTarget};
use crate::context::{Context, DrawableFormat};
use crate::image::{Channel, Encoding, Format, Framebuffer};
use crate::registry::*;
use crate::state::limits::{DEPTH_BITS, STENCIL_BITS};
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

/// What drawables promise. The buffer holds floats, which are finer.
const ACCUMULATION_BITS: u8 = 16;

const NOT_A_PARAMETER: GlError = GlError::InvalidEnum("not a parameter that this attachment has");

/// The state that depends on the draw framebuffer. All is zero while that is incomplete.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FramebufferBits {
    /// Red, green, blue and alpha.
    pub color: [u8; 4],
    pub depth: u8,
    pub stencil: u8,
    /// Of each channel.
    pub accumulation: u8,
    /// `GL_SAMPLES`, which is 0 without multisampling.
    pub samples: u8,
    pub double_buffered: bool,
    pub srgb: bool,
}

impl From<DrawableFormat> for FramebufferBits {
    fn from(format: DrawableFormat) -> Self {
        Self {
            color: format.color_bits,
            depth: u8::from(format.depth) * DEPTH_BITS as u8,
            stencil: u8::from(format.stencil) * STENCIL_BITS as u8,
            accumulation: u8::from(format.accumulation) * ACCUMULATION_BITS,
            samples: u8::from(format.samples > 1) * format.samples as u8,
            double_buffered: format.double_buffered,
            srgb: format.srgb,
        }
    }
}

impl From<Framebuffer> for FramebufferBits {
    fn from(surfaces: Framebuffer) -> Self {
        let format = surfaces.colors.first().map(|color| color.format);
        let depth_bits = if surfaces.float_depth {
            u32::BITS
        } else if surfaces.short_depth {
            u16::BITS
        } else {
            DEPTH_BITS
        };
        Self {
            color: [Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha]
                .map(|channel| format.map_or(0, |format| format.bits(channel))),
            depth: u8::from(surfaces.depth.is_some()) * depth_bits as u8,
            stencil: u8::from(surfaces.stencil.is_some()) * STENCIL_BITS as u8,
            samples: u8::from(surfaces.samples > 1) * surfaces.samples as u8,
            srgb: surfaces.colors.iter().any(|color| color.format.encoding == Encoding::Srgb),
            ..Self::default()
        }
    }
}

/// What is asked about any image of a framebuffer.
struct Description {
    /// The bits of red, green, blue, alpha, depth and stencil.
    sizes: [u8; 6],
    component_type: GLenum,
    is_srgb: bool,
}

impl Context {
    pub fn framebuffer_bits(&self) -> FramebufferBits {
        let target = FramebufferTarget::Draw;
        let bits = match self.bound_framebuffer(target) {
            None => self.drawable(target).map(|drawable| drawable.format().into()),
            Some(object) => self.surfaces_of(object, target).map(FramebufferBits::from),
        };
        bits.unwrap_or_default()
    }

    /// `None` where the framebuffer is incomplete, or its read buffer or first draw buffer names no image.
    pub fn first_color_format(&self, target: FramebufferTarget) -> Option<Format> {
        Some(self.framebuffer(target).ok()?.colors.first().filter(|color| color.draw_buffer == 0)?.format)
    }

    /// Whether any draw buffer holds integers.
    pub fn draws_integers(&self) -> bool {
        let target = self.framebuffer(FramebufferTarget::Draw);
        target.is_ok_and(|target| target.colors.iter().any(|color| color.format.is_integer()))
    }

    pub fn attachment_parameter(&self, target: FramebufferTarget, point: GLenum, name: GLenum) -> GlResult<GLuint> {
        self.profile.require_enum(name)?;
        let answer = match self.bound_framebuffer(target) {
            Some(object) => object_parameter(object, point, name)?,
            None if self.profile.is_es() => return Err(GlError::InvalidOperation("no framebuffer object is bound")),
            None => {
                drawable_parameter(self.drawable(target).ok().map(|drawable| drawable.format().into()), point, name)?
            }
        };
        answer.map_or_else(|| self.missing_image_parameter(name), Ok)
    }

    fn missing_image_parameter(&self, name: GLenum) -> GlResult<GLuint> {
        match name {
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(GL_NONE),
            _ if self.profile.is_es() => Err(NOT_A_PARAMETER),
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Ok(0),
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
            | GL_FRAMEBUFFER_ATTACHMENT_LAYERED
            | GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
                Err(GlError::InvalidOperation("nothing is attached there"))
            }
            _ => Err(NOT_A_PARAMETER),
        }
    }
}

/// `None` where there is no image.
fn drawable_parameter(bits: Option<FramebufferBits>, point: GLenum, name: GLenum) -> GlResult<Option<GLuint>> {
    let FramebufferBits { color: [red, green, blue, alpha], depth, stencil, srgb, .. } = bits.unwrap_or_default();
    let sizes = match point {
        // Later versions take the short names too. As in Mesa, a single buffer answers for the back one: VTK needs that.
        GL_FRONT_LEFT | GL_BACK_LEFT | GL_FRONT | GL_BACK => [red, green, blue, alpha, 0, 0],
        GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => [0; 6],
        GL_DEPTH => [0, 0, 0, 0, depth, 0],
        GL_STENCIL => [0, 0, 0, 0, 0, stencil],
        _ => return Err(GlError::InvalidEnum("not a buffer of a drawable")),
    };
    let component_type = if point == GL_STENCIL { GL_INDEX } else { GL_UNSIGNED_NORMALIZED };
    match name {
        _ if sizes == [0; 6] => Ok(None),
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(Some(GL_FRAMEBUFFER_DEFAULT)),
        _ => Description { sizes, component_type, is_srgb: srgb && sizes[0] > 0 }.parameter(name).map(Some),
    }
}

/// `None` where nothing is attached.
fn object_parameter(object: &FramebufferObject, point: GLenum, name: GLenum) -> GlResult<Option<GLuint>> {
    let contents = object.contents.lock();
    let attachment = match &contents.slots[AttachmentPoint::new(point)?.slots] {
        [_, _] if name == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => {
            return Err(GlError::InvalidOperation("depth and stencil have no type in common"));
        }
        [None] | [None, None] => return Ok(None),
        [Some(attachment)] => attachment,
        [Some(depth), Some(stencil)] if depth.is_same_object(stencil) => depth,
        _ => return Err(GlError::InvalidOperation("the depth and stencil attachments differ")),
    };
    Ok(Some(match (name, attachment) {
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attachment::Renderbuffer(_)) => GL_RENDERBUFFER,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attachment::Texture(..)) => GL_TEXTURE,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, _) => attachment.name(),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Attachment::Texture(_, slice)) => slice.level as GLuint,
        (GL_FRAMEBUFFER_ATTACHMENT_LAYERED, Attachment::Texture(_, slice)) => slice.layer.is_none().into(),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Attachment::Texture(texture, slice)) => {
            slice.layer.filter(|_| texture.target != TextureTarget::CubeMap).unwrap_or(0) as GLuint
        }
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Attachment::Texture(texture, slice)) => {
            match texture.target {
                TextureTarget::CubeMap => GL_TEXTURE_CUBE_MAP_POSITIVE_X + slice.layer.unwrap_or(0) as GLenum,
                _ => 0,
            }
        }
        _ => Description::of(attachment.image(0).map(|(_, format)| format.stored), point).parameter(name)?,
    }))
}

impl Description {
    fn of(format: Option<Format>, point: GLenum) -> Self {
        use Channel::*;
        let own_type = format.map_or(GL_NONE, |format| format.component_type());
        Self {
            sizes: [Red, Green, Blue, Alpha, Depth, Stencil]
                .map(|channel| format.map_or(0, |format| format.bits(channel))),
            component_type: if point == GL_STENCIL_ATTACHMENT { GL_INDEX } else { own_type },
            is_srgb: format.is_some_and(|format| format.encoding == Encoding::Srgb),
        }
    }

    fn parameter(&self, name: GLenum) -> GlResult<GLuint> {
        match name {
            GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
                Ok(self.sizes[(name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize].into())
            }
            GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => Ok(self.component_type),
            GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => Ok(if self.is_srgb { GL_SRGB } else { GL_LINEAR }),
            _ => Err(NOT_A_PARAMETER),
        }
    }
}
