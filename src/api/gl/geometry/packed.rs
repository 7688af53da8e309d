//! The commands that give a position or an attribute packed into one word (OpenGL 3.3 §2.7).

use super::coordinates::{color, multi_tex_coord, normal, secondary_color, tex_coord, vertex};
use super::generic::generic;
use super::{memory, with_parsed};
use crate::context::Context;
use crate::registry::*;
use crate::state::client::ArrayType;
use crate::state::current::Value;
use crate::state::number::unpack_2_10_10_10;
use crate::state::{GlError, GlResult};

fn unpack(kind: GLenum, normalized: bool, components: usize, word: GLuint) -> GlResult<Value> {
    match ArrayType::try_from(kind) {
        Ok(kind) if kind.is_packed() => {
            Ok(unpack_2_10_10_10(word, kind == ArrayType::SignedPacked, normalized, components))
        }
        _ => Err(GlError::InvalidEnum("not a packed type")),
    }
}

/// For each size, a command that takes the word and one that takes a pointer to it. The brackets hold the arguments
/// before and after the type.
macro_rules! packed {
    ($set:ident $before:tt $after:tt $normalized:expr, $($size:literal $direct:ident $indirect:ident),+) => {
        $(packed!(@pair $set $before $after $normalized, $size $direct $indirect);)+
    };
    (@pair $set:ident ($($before:ident)?) ($($after:ident)?) $normalized:expr, $size:literal $direct:ident $indirect:ident) => {
        pub fn $direct(cx: &mut Context, $($before: GLuint,)? kind: GLenum, $($after: GLboolean,)? word: GLuint) -> GlResult {
            with_parsed(cx, || unpack(kind, $normalized, $size, word), |cx, value| $set(cx, $($before,)? value))
        }

        pub unsafe fn $indirect(
            cx: &mut Context,
            $($before: GLuint,)?
            kind: GLenum,
            $($after: GLboolean,)?
            word: *const GLuint,
        ) -> GlResult {
            // SAFETY: the program's promise.
            let [word] = unsafe { memory::read(word) }?;
            $direct(cx, $($before,)? kind, $($after,)? word)
        }
    };
}

packed!(vertex()() false, 2 glVertexP2ui glVertexP2uiv, 3 glVertexP3ui glVertexP3uiv, 4 glVertexP4ui glVertexP4uiv);
packed!(normal()() true, 3 glNormalP3ui glNormalP3uiv);
packed!(color()() true, 3 glColorP3ui glColorP3uiv, 4 glColorP4ui glColorP4uiv);
packed!(secondary_color()() true, 3 glSecondaryColorP3ui glSecondaryColorP3uiv);
packed! { tex_coord()() false,
    1 glTexCoordP1ui glTexCoordP1uiv, 2 glTexCoordP2ui glTexCoordP2uiv,
    3 glTexCoordP3ui glTexCoordP3uiv, 4 glTexCoordP4ui glTexCoordP4uiv
}
packed! { multi_tex_coord(target)() false,
    1 glMultiTexCoordP1ui glMultiTexCoordP1uiv, 2 glMultiTexCoordP2ui glMultiTexCoordP2uiv,
    3 glMultiTexCoordP3ui glMultiTexCoordP3uiv, 4 glMultiTexCoordP4ui glMultiTexCoordP4uiv
}
packed! { generic(index)(normalized) normalized != 0,
    1 glVertexAttribP1ui glVertexAttribP1uiv, 2 glVertexAttribP2ui glVertexAttribP2uiv,
    3 glVertexAttribP3ui glVertexAttribP3uiv, 4 glVertexAttribP4ui glVertexAttribP4uiv
}
