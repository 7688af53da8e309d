//! One function for each GL command, under its GL name: `glName(cx, arguments...) -> GlResult<returned>`.
//!
//! `build.rs` wraps each in an export, together with its ARB and EXT aliases.
//!
//! # Safety
//! The `unsafe` functions need each pointer to be null or valid for what the specification says the call touches.
#![allow(clippy::too_many_arguments)]

mod arb_programs;
mod geometry;
mod imaging;
mod memory;
mod names;
mod shaders;
mod state;
mod text;

pub use {arb_programs::*, geometry::*, imaging::*, names::*, shaders::*, state::*};
