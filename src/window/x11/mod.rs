//! X11 on the client side. The server needs no extension.

mod connection;
mod display;
pub mod font;
mod library;
mod target;

pub use display::{Display, NativeDisplay, Screen};
pub use target::{Picture, Target};
