//! The parameters of textures and samplers, in every type.

use crate::api::gl::memory;
use crate::api::gl::state::given::Given;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::{BorderForm, NOT_A_TARGET, SamplerSetting, TextureSetting, sampler_parameter};
use crate::context::query::Answer;
use crate::registry::*;
use crate::state::number::Component;
use crate::state::sampling::{DepthTextureMode, TextureTarget, Wrap};
use crate::state::{GlError, GlResult};

fn target_with_parameters(cx: &Context, target: GLenum) -> GlResult<TextureTarget> {
    Some(cx.texture_target(target)?).filter(|&target| target != TextureTarget::Buffer).ok_or(NOT_A_TARGET)
}

fn offered(cx: &Context, setting: SamplerSetting) -> GlResult<SamplerSetting> {
    let is_offered = match setting {
        SamplerSetting::Wrap(_, Wrap::Clamp) => cx.profile.is_compatibility(),
        SamplerSetting::Wrap(_, Wrap::ClampToBorder) => !cx.profile.is_es(),
        _ => true,
    };
    if is_offered { Ok(setting) } else { Err(GlError::InvalidEnum("this profile has no such wrap mode")) }
}

/// The bits of a border colour, from a form of the command that converts it to floats.
fn fractions<T: Component>(given: Given<T>) -> GlResult<[u32; 4]> {
    Ok(given.color()?.map(f32::to_bits))
}

fn set_on_texture<T: Component>(
    cx: &mut Context,
    (target, name): (GLenum, GLenum),
    given: Given<T>,
    border: impl FnOnce() -> GlResult<[u32; 4]>,
) -> GlResult {
    let command = target_with_parameters(cx, target).and_then(|target| {
        cx.profile.require_enum(name)?;
        let setting = match name {
            GL_TEXTURE_BORDER_COLOR => TextureSetting::Sampler(SamplerSetting::BorderColor(border()?)),
            GL_TEXTURE_SWIZZLE_RGBA => TextureSetting::swizzles(given.numbers()?)?,
            _ => TextureSetting::scalar(name, given.number()?)?,
        };
        match setting {
            TextureSetting::Sampler(setting) => drop(offered(cx, setting)?),
            // Its value is older than this use of it, which came with GL_R8.
            TextureSetting::DepthMode(DepthTextureMode::Red) => cx.profile.require_enum(GL_R8)?,
            _ => {}
        }
        Ok(ImagingCommand::TextureParameter(target, setting.checked_for(target)?))
    });
    cx.submit_with(|| command)
}

fn set_on_sampler<T: Component>(
    cx: &mut Context,
    (sampler, name): (GLuint, GLenum),
    given: Given<T>,
    border: impl FnOnce() -> GlResult<[u32; 4]>,
) -> GlResult {
    let setting = match name {
        GL_TEXTURE_BORDER_COLOR => border().map(SamplerSetting::BorderColor),
        _ => given.number().and_then(|value| offered(cx, SamplerSetting::scalar(name, value)?)),
    };
    cx.submit_with(|| Ok(ImagingCommand::SamplerParameter(sampler, setting?)))
}

/// Declares the commands that set a parameter of one kind of object.
macro_rules! setters {
    (
        $set:ident($object:ty): $($scalar:ident $vector:ident $type:ty),+; $($unconverted:ident $integer:ty),+
    ) => {
        $(
            pub fn $scalar(cx: &mut Context, object: $object, name: GLenum, value: $type) -> GlResult {
                let given = Given::scalar(value);
                $set(cx, (object, name), given, || fractions(given))
            }

            pub unsafe fn $vector(cx: &mut Context, object: $object, name: GLenum, values: *const $type) -> GlResult {
                // SAFETY: the program's promise.
                let given = unsafe { Given::vector(values) };
                $set(cx, (object, name), given, || fractions(given))
            }
        )+
        $(
            pub unsafe fn $unconverted(
                cx: &mut Context, object: $object, name: GLenum, values: *const $integer,
            ) -> GlResult {
                // SAFETY: the program's promise.
                unsafe { $set(cx, (object, name), Given::vector(values), || memory::read(values.cast())) }
            }
        )+
    };
}

setters!(set_on_texture(GLenum): glTexParameteri glTexParameteriv GLint, glTexParameterf glTexParameterfv GLfloat;
    glTexParameterIiv GLint, glTexParameterIuiv GLuint);
setters!(set_on_sampler(GLuint):
    glSamplerParameteri glSamplerParameteriv GLint, glSamplerParameterf glSamplerParameterfv GLfloat;
    glSamplerParameterIiv GLint, glSamplerParameterIuiv GLuint);

fn of_texture(cx: &mut Context, target: GLenum, name: GLenum, border: BorderForm) -> GlResult<Answer> {
    let target = target_with_parameters(cx, target)?;
    cx.profile.require_enum(name)?;
    if name == GL_TEXTURE_IMMUTABLE_FORMAT {
        return Ok(Answer::integer(cx.is_immutable(target)));
    }
    let border =
        if border == BorderForm::Floats && cx.clamps_fragment_color() { BorderForm::ClampedFloats } else { border };
    cx.texture_parameters(target).get(name, border)
}

fn of_sampler(cx: &Context, sampler: GLuint, name: GLenum, border: BorderForm) -> GlResult<Answer> {
    sampler_parameter(&cx.sampler(sampler)?.sampling(), name, border)
}

/// Each query writes its type as the one after the arrow, which has the same bits.
macro_rules! getters {
    ($($texture:ident $sampler:ident $type:ty => $written:ty, $border:ident;)+) => {$(
        getters!(@one $texture of_texture $type => $written, $border);
        getters!(@one $sampler of_sampler $type => $written, $border);
    )+};
    (@one $query:ident $answer:ident $type:ty => $written:ty, $border:ident) => {
        pub unsafe fn $query(cx: &mut Context, object: GLuint, name: GLenum, values: *mut $type) -> GlResult {
            cx.require_outside_primitive()?;
            let answer = $answer(cx, object, name, BorderForm::$border)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(values.cast::<$written>(), answer.converted()) }
        }
    };
}

getters! {
    glGetTexParameterfv glGetSamplerParameterfv GLfloat => GLfloat, Floats;
    glGetTexParameteriv glGetSamplerParameteriv GLint => GLint, ClampedFloats;
    glGetTexParameterIiv glGetSamplerParameterIiv GLint => GLint, Bits;
    glGetTexParameterIuiv glGetSamplerParameterIuiv GLuint => GLint, Bits;
}
