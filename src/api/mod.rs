//! The C boundary: arguments become typed values and errors become error codes. No GL logic lives here.
#![allow(non_snake_case)]

mod entry;
pub mod exports;
mod gl;
mod handles;
pub mod osmesa;
