//! The commands that generate, delete and recognise the names of each kind of object.

use super::memory;
use crate::context::Context;
use crate::registry::*;
use crate::state::GlResult;

macro_rules! name_commands {
    ($($generate:ident $delete:ident $is:ident: $cx:ident => $table:expr, $deleter:ident $(, $exists:ident)?;)+) => {$(
        pub unsafe fn $generate($cx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
            $cx.require_outside_primitive()?;
            let count = memory::count(count)?;
            let first = $table.generate(count)?;
            // SAFETY: the program's promise.
            let written = unsafe { memory::write(names, (first..=GLuint::MAX).take(count)) };
            written.inspect_err(|_| $table.free(first, count))
        }

        pub unsafe fn $delete(cx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
            cx.require_outside_primitive()?;
            // SAFETY: the program's promise.
            unsafe { memory::read_each(names, memory::count(count)?) }?.for_each(|name| cx.$deleter(name));
            Ok(())
        }

        pub fn $is($cx: &mut Context, name: GLuint) -> GlResult<GLboolean> {
            $cx.require_outside_primitive()?;
            Ok(($table.get(name).is_some() $(|| $table.$exists(name))?).into())
        }
    )+};
}

name_commands! {
    glGenBuffers glDeleteBuffers glIsBuffer: cx => cx.shared.buffers.lock(), delete_buffer;
    glGenVertexArrays glDeleteVertexArrays glIsVertexArray: cx => cx.vertices.array_objects.names, delete_vertex_array;
    glGenProgramsARB glDeleteProgramsARB glIsProgramARB: cx => cx.shared.arb_programs.lock(), delete_arb_program;
    glGenQueries glDeleteQueries glIsQuery: cx => cx.queries.names, delete_query;
    glGenTextures glDeleteTextures glIsTexture: cx => cx.shared.textures.lock(), delete_texture;
    // A sampler exists as soon as its name is generated.
    glGenSamplers glDeleteSamplers glIsSampler: cx => cx.shared.samplers.lock(), delete_sampler, is_taken;
    glGenFramebuffers glDeleteFramebuffers glIsFramebuffer: cx => cx.shared.framebuffers.lock(), delete_framebuffer;
    glGenRenderbuffers glDeleteRenderbuffers glIsRenderbuffer:
        cx => cx.shared.renderbuffers.lock(), delete_renderbuffer;
}
