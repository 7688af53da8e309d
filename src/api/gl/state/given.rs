//! The value that a command such as `glLight` or `glFog` takes, in any of its scalar and vector forms.

use crate::api::gl::memory;
use crate::registry::GLenum;
use crate::state::number::Component;
use crate::state::{Color, GlError, GlResult};

#[derive(Clone, Copy)]
enum Form<T> {
    Scalar(T),
    Vector(*const T),
}

#[derive(Clone, Copy)]
pub struct Given<T>(Form<T>);

impl<T: Component> Given<T> {
    pub fn scalar(value: T) -> Self {
        Self(Form::Scalar(value))
    }

    /// # Safety
    /// `values` is null, or points to as many values as the parameter has for as long as the result is used.
    pub unsafe fn vector(values: *const T) -> Self {
        Self(Form::Vector(values))
    }

    pub fn number(self) -> GlResult<f32> {
        self.numbers().map(|[number]| number)
    }

    pub fn flag(self) -> GlResult<bool> {
        Ok(self.number()? != 0.0)
    }

    /// Every enum value is small enough to survive as a float.
    pub fn code<E: TryFrom<GLenum, Error = GlError>>(self) -> GlResult<E> {
        (self.number()? as GLenum).try_into()
    }

    pub fn numbers<const N: usize>(self) -> GlResult<[f32; N]> {
        self.components(T::plain)
    }

    pub fn color(self) -> GlResult<Color> {
        self.components(T::normalized)
    }

    /// A scalar given for a vector is padded with zeros. The specification makes that `GL_INVALID_ENUM`, but Mesa accepts
    /// it and piglit requires it, so programs may count on it.
    fn components<const N: usize>(self, convert: impl Fn(T) -> f32) -> GlResult<[f32; N]> {
        match self.0 {
            Form::Scalar(value) => Ok(std::array::from_fn(|index| if index == 0 { convert(value) } else { 0.0 })),
            // SAFETY: the promise made to `vector`.
            Form::Vector(values) => Ok(unsafe { memory::read(values) }?.map(convert)),
        }
    }
}

/// Declares the scalar and vector forms of a command. `$parse` makes the command from the enums and a `Given`.
macro_rules! given_forms {
    ($parse:ident $enums:tt: $($scalar:ident $vector:ident $type:ty),+) => {
        $(given_forms!(@pair $parse $enums $scalar $vector $type);)+
    };
    (@pair $parse:ident ($($enum:ident),+) $scalar:ident $vector:ident $type:ty) => {
        pub fn $scalar(cx: &mut Context, $($enum: GLenum,)+ value: $type) -> GlResult {
            cx.submit_with(|| $parse($($enum,)+ Given::scalar(value)))
        }

        pub unsafe fn $vector(cx: &mut Context, $($enum: GLenum,)+ values: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            cx.submit_with(|| $parse($($enum,)+ unsafe { Given::vector(values) }))
        }
    };
}

pub(in crate::api::gl) use given_forms;
