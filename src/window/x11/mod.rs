//! X11 on the client side. The server needs no extension.

mod connection;
mod display;
pub mod font;
mod library;
mod native;
mod screen;
mod target;

pub use display::Display;
pub use native::NativeDisplay;
pub use screen::Screen;
pub use target::{Picture, Target};
