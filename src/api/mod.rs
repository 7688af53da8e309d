//! The C boundary: arguments become typed values and errors become error codes. No GL logic lives here.
#![allow(non_snake_case)]

pub mod egl;
mod entry;
pub mod exports;
mod gl;
pub mod glx;
mod handles;
mod loader;
pub mod osmesa;
mod selection;
