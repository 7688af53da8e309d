//! The attribute stacks.

use crate::context::Context;
use crate::context::fixed::StateCommand;
use crate::registry::*;
use crate::state::GlResult;

pub fn glPushAttrib(cx: &mut Context, groups: GLbitfield) -> GlResult {
    cx.submit(StateCommand::PushAttributes(groups))
}

pub fn glPopAttrib(cx: &mut Context) -> GlResult {
    cx.submit(StateCommand::PopAttributes)
}

pub fn glPushClientAttrib(cx: &mut Context, groups: GLbitfield) -> GlResult {
    cx.require_outside_primitive()?;
    cx.push_client_attributes(groups)
}

pub fn glPopClientAttrib(cx: &mut Context) -> GlResult {
    cx.require_outside_primitive()?;
    cx.pop_client_attributes()
}
