//! The generated `gl*` exports, and look-up by name.
//!
//! # Safety
//! Every pointer argument must be valid for what the OpenGL specification says the call reads or writes.
#![allow(unused_unsafe, unused_imports, clippy::missing_safety_doc, clippy::too_many_arguments)]

mod diagnostics;

use super::entry::{
    Argument, call, call_and_allow_cancellation, call_legacy_without_arithmetic, call_without_arithmetic, refuse,
    try_quickly,
};
use super::gl;
use crate::host::stack_alignment::symbol;
use crate::registry::*;
use std::ffi::c_void;

pub struct Address(*const c_void);

// SAFETY: it is the address of a function.
unsafe impl Sync for Address {}

include!(concat!(env!("OUT_DIR"), "/entry_points.rs"));

/// The exported function of this name, or null.
pub fn address_of(name: &[u8]) -> *const c_void {
    let found = ADDRESSES.binary_search_by_key(&name, |(listed, _)| listed.as_bytes());
    found.map_or(std::ptr::null(), |index| ADDRESSES[index].1.0)
}

#[cfg(test)]
mod tests;
