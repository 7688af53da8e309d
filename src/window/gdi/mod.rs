//! Windows' GDI. It checks every handle that it is given, so a bad one makes a call fail and does no harm.

mod bitmap_font;
mod device;
mod outline_font;
mod target;

pub use bitmap_font::BitmapFont;
pub use device::{Character, Dc};
pub use outline_font::{Outline, OutlineFont};
pub use target::{Picture, Target};
