//! EGL 1.5 for OpenGL and OpenGL ES, on X11 and with no window system. Sections cited are those of its specification.
//!
//! # Safety
//! A native display that looks like an Xlib `Display` is open. Every other pointer is null or valid for what the
//! specification says the call reads or writes. EGL's own handles may be any value.
#![allow(clippy::missing_safety_doc)]

mod configs;
mod contexts;
mod devices;
mod displays;
mod posting;
mod strings;
mod surfaces;
mod sync;

use super::entry::uncancelled;
use super::handles::{attribute_pairs, store};
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use std::cell::Cell;

type Boolean = u32;
/// An `EGLAttrib`.
type Attribute = isize;
/// The error is one of the `EGL_BAD_*` codes.
type Outcome<T = ()> = Result<T, i32>;

/// The pairs of either kind of attribute list.
trait Attributes: Iterator<Item = (i32, Attribute)> {}

impl<T: Iterator<Item = (i32, Attribute)>> Attributes for T {}

thread_local! {
    static ERROR: Cell<i32> = const { Cell::new(EGL_SUCCESS) };
}

/// Runs the body of an EGL function, and keeps its error or success for `eglGetError` (§3.1).
fn call<T>(failure: T, body: impl FnOnce() -> Outcome<T>) -> T {
    let outcome = uncancelled(Err(EGL_BAD_ALLOC), body);
    ERROR.set(outcome.as_ref().err().copied().unwrap_or(EGL_SUCCESS));
    outcome.unwrap_or(failure)
}

/// `call` for a function that says whether it succeeded.
fn attempt(body: impl FnOnce() -> Outcome) -> Boolean {
    call(false, || body().map(|()| true)).into()
}

/// `attempt` for a function that gives its result through a pointer.
unsafe fn answer<T>(place: *mut T, body: impl FnOnce() -> Outcome<T>) -> Boolean {
    // SAFETY: the module's promise.
    attempt(|| require(unsafe { store(place, body()?) }, EGL_BAD_PARAMETER))
}

fn require(condition: bool, error: i32) -> Outcome {
    if condition { Ok(()) } else { Err(error) }
}

unsafe fn read_integers(list: *const i32) -> impl Attributes {
    // SAFETY: the module's promise.
    unsafe { attribute_pairs(list, EGL_NONE) }.map(|(name, value)| (name, value as Attribute))
}

unsafe fn read_attributes(list: *const Attribute) -> impl Attributes {
    // SAFETY: the module's promise.
    unsafe { attribute_pairs(list, EGL_NONE as Attribute) }.map(|(name, value)| (name as i32, value))
}

#[unsafe(export_name = symbol!(eglGetError))]
pub extern "C" fn eglGetError() -> i32 {
    ERROR.replace(EGL_SUCCESS)
}
