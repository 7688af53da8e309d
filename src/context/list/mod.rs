//! Display lists (OpenGL 1.5 §5.4).

mod builder;
mod call;

use super::{Command, Context};
use crate::gl_enum;
use crate::registry::{GLenum, GLuint};
use crate::state::{GlError, GlResult};
use builder::ListBuilder;

gl_enum!(ListMode, "not a list mode" { Compile = GL_COMPILE, CompileAndExecute = GL_COMPILE_AND_EXECUTE });

struct OpenList {
    name: GLuint,
    mode: ListMode,
    /// `None` once memory has run out.
    builder: Option<ListBuilder>,
}

#[derive(Default)]
pub struct ListContext {
    open: Option<Box<OpenList>>,
    /// `glListBase`.
    pub base: GLuint,
}

impl ListContext {
    /// `GL_LIST_INDEX`.
    pub fn index(&self) -> GLuint {
        self.open.as_ref().map_or(0, |open| open.name)
    }

    /// `GL_LIST_MODE`.
    pub fn mode(&self) -> GLenum {
        self.open.as_ref().map_or(0, |open| open.mode.code())
    }

    #[inline(always)]
    pub fn is_compiling(&self) -> bool {
        self.open.is_some()
    }
}

fn check_name(name: GLuint) -> GlResult {
    if name == 0 { Err(GlError::InvalidValue("0 names no list")) } else { Ok(()) }
}

impl Context {
    pub fn new_list(&mut self, name: GLuint, mode: ListMode) -> GlResult {
        check_name(name)?;
        if self.lists.is_compiling() {
            return Err(GlError::InvalidOperation("a list is open already"));
        }
        self.lists.open = Some(Box::new(OpenList { name, mode, builder: Some(ListBuilder::default()) }));
        Ok(())
    }

    /// If memory ran out, the name keeps its earlier list.
    pub fn end_list(&mut self) -> GlResult {
        let open = self.lists.open.take().ok_or(GlError::InvalidOperation("no list is open"))?;
        self.store_list(open.name, open.builder.ok_or(GlError::OutOfMemory)?)
    }

    /// Makes a whole list at once, as `glXUseXFont` does. A list that is being compiled is not disturbed.
    pub fn define_list(&mut self, name: GLuint, commands: impl IntoIterator<Item = Command>) -> GlResult {
        check_name(name)?;
        let mut builder = ListBuilder::default();
        commands.into_iter().try_for_each(|command| builder.add(command))?;
        self.store_list(name, builder)
    }

    fn store_list(&mut self, name: GLuint, builder: ListBuilder) -> GlResult {
        let commands = builder.finish()?;
        self.shared.lists.lock().insert(name, commands)
    }

    pub(super) fn compile(&mut self, command: Command) -> GlResult {
        // Taken out meanwhile, so that nothing which the command does in turn gets compiled.
        let Some(mut open) = self.lists.open.take() else { return self.execute(&command) };
        let executed = if open.mode == ListMode::CompileAndExecute { self.execute(&command) } else { Ok(()) };
        let compiled = open.builder.as_mut().map_or(Ok(()), |builder| builder.add(command));
        if compiled.is_err() {
            open.builder = None;
        }
        self.lists.open = Some(open);
        compiled.and(executed)
    }
}
