//! What a program may ask about the bound framebuffers (`GL_ARB_framebuffer_object` §4.4.5, §6.1.3).

use super::attachment::Attachment;
use super::{AttachmentPoint, FramebufferObject, FramebufferTarget};
use crate::context::{Context, DrawableFormat};
use crate::image::{Channel, Format};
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
        }
    }
}

impl Context {
    pub fn framebuffer_bits(&self) -> FramebufferBits {
        let target = FramebufferTarget::Draw;
        let format = match self.bound_framebuffer(target) {
            None => self.drawable(target).map(|drawable| drawable.format()),
            Some(object) => object.surfaces(target).map(|surfaces| DrawableFormat {
                srgb: false,
                color_bits: [Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha]
                    .map(|channel| surfaces.colors.first().map_or(0, |color| color.format.bits(channel))),
                double_buffered: false,
                depth: surfaces.depth.is_some(),
                stencil: surfaces.stencil.is_some(),
                accumulation: false,
                samples: surfaces.samples,
            }),
        };
        format.map(FramebufferBits::from).unwrap_or_default()
    }

    pub fn attachment_parameter(&self, target: FramebufferTarget, point: GLenum, name: GLenum) -> GlResult<GLuint> {
        match self.bound_framebuffer(target) {
            Some(object) => object_parameter(object, point, name),
            None => {
                drawable_parameter(self.drawable(target).ok().map(|drawable| drawable.format().into()), point, name)
            }
        }
    }
}

fn drawable_parameter(bits: Option<FramebufferBits>, point: GLenum, name: GLenum) -> GlResult<GLuint> {
    let FramebufferBits { color: [red, green, blue, alpha], depth, stencil, double_buffered, .. } =
        bits.unwrap_or_default();
    let sizes = match point {
        GL_BACK_LEFT if !double_buffered => [0; 6],
        GL_FRONT_LEFT | GL_BACK_LEFT => [red, green, blue, alpha, 0, 0],
        GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => [0; 6],
        GL_DEPTH => [0, 0, 0, 0, depth, 0],
        GL_STENCIL => [0, 0, 0, 0, 0, stencil],
        _ => return Err(GlError::InvalidEnum("not a buffer of a drawable")),
    };
    match name {
        _ if sizes == [0; 6] => missing_image_parameter(name),
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(GL_FRAMEBUFFER_DEFAULT),
        _ => image_parameter(sizes, point == GL_STENCIL, name),
    }
}

fn object_parameter(object: &FramebufferObject, point: GLenum, name: GLenum) -> GlResult<GLuint> {
    use Channel::*;
    let contents = object.contents.lock();
    let attachment = match &contents.slots[AttachmentPoint::new(point)?.slots] {
        [None] | [None, None] => return missing_image_parameter(name),
        [Some(attachment)] => attachment,
        [Some(depth), Some(stencil)] if depth.is_same_object(stencil) => depth,
        _ => return Err(GlError::InvalidOperation("the depth and stencil attachments differ")),
    };
    Ok(match (name, attachment) {
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attachment::Renderbuffer(_)) => GL_RENDERBUFFER,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attachment::Texture(..)) => GL_TEXTURE,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, _) => attachment.name(),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Attachment::Texture(_, slice)) => slice.level.number as GLuint,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Attachment::Texture(_, slice)) => slice.layer as GLuint,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Attachment::Texture(texture, slice)) => {
            match texture.target {
                TextureTarget::CubeMap => GL_TEXTURE_CUBE_MAP_POSITIVE_X + slice.level.target.face as GLenum,
                _ => 0,
            }
        }
        _ => {
            let format = attachment.image().map(|(_, format)| format);
            let sizes = [Red, Green, Blue, Alpha, Depth, Stencil]
                .map(|channel| format.map_or(0, |base| Format::bytes(base).bits(channel)));
            image_parameter(sizes, point == GL_STENCIL_ATTACHMENT, name)?
        }
    })
}

fn missing_image_parameter(name: GLenum) -> GlResult<GLuint> {
    match name {
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Ok(GL_NONE),
        GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
        | GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            Err(GlError::InvalidOperation("nothing is attached there"))
        }
        _ => Err(NOT_A_PARAMETER),
    }
}

/// `sizes` are the bits of red, green, blue, alpha, depth and stencil.
fn image_parameter(sizes: [u8; 6], is_stencil: bool, name: GLenum) -> GlResult<GLuint> {
    match name {
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            Ok(sizes[(name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize].into())
        }
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => Ok(if is_stencil { GL_INDEX } else { GL_UNSIGNED_NORMALIZED }),
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => Ok(GL_LINEAR),
        _ => Err(NOT_A_PARAMETER),
    }
}
