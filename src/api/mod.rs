//! The C boundary: arguments become typed values and errors become error codes. No GL logic lives here.
#![allow(non_snake_case)]

#[cfg(unix)]
pub mod egl;
mod entry;
pub mod exports;
mod gl;
#[cfg(unix)]
pub mod glx;
#[allow(dead_code, reason = "no one window system needs all of it")]
mod handles;
#[cfg(unix)]
mod loader;
pub mod osmesa;
mod selection;
#[cfg(windows)]
pub mod wgl;
