//! The state of the debug output (`GL_KHR_debug`), and the clock of timer queries.

use super::Answer;
use crate::context::{Context, counters};
use crate::registry::*;
use crate::state::limits::*;

pub fn read(cx: &Context, name: GLenum) -> Option<Answer> {
    Some(match name {
        GL_DEBUG_LOGGED_MESSAGES => Answer::integer(cx.debug.log.len()),
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => Answer::integer(cx.debug.log.front().map_or(0, |next| next.text.len())),
        GL_DEBUG_GROUP_STACK_DEPTH => Answer::integer(cx.debug.group_depth()),
        GL_MAX_DEBUG_MESSAGE_LENGTH => Answer::integer(DEBUG_MESSAGE_BYTES),
        GL_MAX_DEBUG_LOGGED_MESSAGES => Answer::integer(DEBUG_LOGGED_MESSAGES),
        GL_MAX_DEBUG_GROUP_STACK_DEPTH => Answer::integer(DEBUG_GROUP_DEPTH),
        GL_MAX_LABEL_LENGTH => Answer::integer(LABEL_BYTES),
        GL_TIMESTAMP => Answer::real(counters::timestamp() as f64),
        GL_MAX_SERVER_WAIT_TIMEOUT => Answer::integer(i32::MAX),
        _ => return None,
    })
}
