//! X11 on the client side. The server needs no extension.

mod connection;
mod display;
pub mod font;
mod library;
mod mapping;
mod native;
mod screen;
mod target;
mod visuals;

pub use display::Display;
pub use native::NativeDisplay;
pub use screen::Screen;
pub use target::{Picture, Target};
pub use visuals::visuals;
