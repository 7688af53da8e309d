//! `GL_KHR_debug`: messages, groups and labels. Display lists hold none of these commands.

use super::sync::sync_name;
use crate::api::gl::memory;
use crate::api::gl::text::{self, Destination};
use crate::api::handles::store;
use crate::context::debug::{Listener, Message, MessageSource, Selection};
use crate::context::{Context, require_headroom};
use crate::registry::*;
use crate::state::limits::{DEBUG_MESSAGE_BYTES, LABEL_BYTES};
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

/// `limit` counts the NUL.
unsafe fn short_text<'a>(given: *const GLchar, length: GLsizei, limit: usize) -> GlResult<&'a [u8]> {
    let too_long = Err(GlError::InvalidValue("the text is too long"));
    if length >= limit as GLsizei {
        return too_long;
    }
    // SAFETY: the program's promise.
    unsafe { text::read(given, length) }.and_then(|text| if text.len() < limit { Ok(text) } else { too_long })
}

fn own_source(code: GLenum) -> GlResult<MessageSource> {
    match code.try_into()? {
        source @ (MessageSource::Application | MessageSource::ThirdParty) => Ok(source),
        _ => Err(GlError::InvalidEnum("the source must be the application or a third party")),
    }
}

fn chosen<T: TryFrom<GLenum, Error = GlError>>(code: GLenum) -> GlResult<Option<T>> {
    (code != GL_DONT_CARE).then(|| code.try_into()).transpose()
}

pub fn glDebugMessageCallback(cx: &mut Context, callback: GLDEBUGPROC, user_data: *const c_void) -> GlResult {
    cx.require_outside_primitive()?;
    cx.debug.listener = Listener { callback, user_data };
    Ok(())
}

pub unsafe fn glDebugMessageControl(
    cx: &mut Context,
    source: GLenum,
    kind: GLenum,
    severity: GLenum,
    count: GLsizei,
    ids: *const GLuint,
    enabled: GLboolean,
) -> GlResult {
    cx.require_outside_primitive()?;
    let selection = Selection { source: chosen(source)?, kind: chosen(kind)?, severity: chosen(severity)? };
    // SAFETY: the program's promise.
    cx.debug.control(selection, unsafe { memory::read_each(ids, memory::count(count)?) }?, enabled != 0)
}

pub unsafe fn glDebugMessageInsert(
    cx: &mut Context,
    source: GLenum,
    kind: GLenum,
    id: GLuint,
    severity: GLenum,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    cx.require_outside_primitive()?;
    let (source, kind, severity) = (own_source(source)?, kind.try_into()?, severity.try_into()?);
    // SAFETY: the program's promise.
    let text = unsafe { short_text(text, length, DEBUG_MESSAGE_BYTES) }?;
    cx.debug.post(Message::new(source, kind, id, severity, text));
    Ok(())
}

pub unsafe fn glGetDebugMessageLog(
    cx: &mut Context,
    count: GLuint,
    room: GLsizei,
    sources: *mut GLenum,
    kinds: *mut GLenum,
    ids: *mut GLuint,
    severities: *mut GLenum,
    lengths: *mut GLsizei,
    texts: *mut GLchar,
) -> GlResult<GLuint> {
    cx.require_outside_primitive()?;
    let room = if texts.is_null() { usize::MAX } else { memory::count(room)? };
    let (mut fetched, mut used) = (0, 0);
    while fetched < count as usize
        && let Some(message) = cx.debug.log.pop_front_if(|message| used + message.text.len() <= room)
    {
        let columns = [sources, kinds, ids, severities, lengths.cast()];
        let (source, kind, severity) = (message.source.code(), message.kind.code(), message.severity.code());
        let row = [source, kind, message.id, severity, message.text.len() as GLuint];
        // SAFETY: the program's promise.
        unsafe {
            for (column, value) in columns.into_iter().zip(row).filter(|(column, _)| !column.is_null()) {
                store(column.add(fetched), value);
            }
            if !texts.is_null() {
                texts.add(used).cast::<u8>().copy_from(message.text.as_ptr(), message.text.len());
            }
        }
        (fetched, used) = (fetched + 1, used + message.text.len());
    }
    Ok(fetched as GLuint)
}

pub unsafe fn glPushDebugGroup(
    cx: &mut Context,
    source: GLenum,
    id: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    cx.debug.push_group(own_source(source)?, id, unsafe { short_text(text, length, DEBUG_MESSAGE_BYTES) }?)
}

pub fn glPopDebugGroup(cx: &mut Context) -> GlResult {
    cx.require_outside_primitive()?;
    cx.debug.pop_group()
}

pub unsafe fn glObjectLabel(
    cx: &mut Context,
    kind: GLenum,
    name: GLuint,
    length: GLsizei,
    label: *const GLchar,
) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    let given = if label.is_null() { &[] } else { unsafe { short_text(label, length, LABEL_BYTES) }? };
    require_headroom(LABEL_BYTES)?;
    cx.with_label(kind, name, &mut |label| *label = given.to_vec())
}

pub unsafe fn glGetObjectLabel(
    cx: &mut Context,
    kind: GLenum,
    name: GLuint,
    room: GLsizei,
    length: *mut GLsizei,
    start: *mut GLchar,
) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    unsafe {
        let destination = Destination::new(room, length, start)?;
        cx.with_label(kind, name, &mut |label| {
            if start.is_null() || room == 0 {
                _ = store(length, label.len() as GLsizei)
            } else {
                destination.write(label)
            }
        })
    }
}

pub unsafe fn glObjectPtrLabel(
    cx: &mut Context,
    sync: *const c_void,
    length: GLsizei,
    label: *const GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glObjectLabel(cx, GL_SYNC_FENCE, sync_name(cx, sync.addr())?, length, label) }
}

pub unsafe fn glGetObjectPtrLabel(
    cx: &mut Context,
    sync: *const c_void,
    room: GLsizei,
    length: *mut GLsizei,
    label: *mut GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glGetObjectLabel(cx, GL_SYNC_FENCE, sync_name(cx, sync.addr())?, room, length, label) }
}
