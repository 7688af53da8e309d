//! Texture objects and their images (OpenGL 1.5 §3.8).

mod binding;
mod object;
mod parameter;
mod target;

pub use binding::SavedTextures;
pub(super) use binding::TextureBindings;
pub(super) use object::TextureObject;
pub use parameter::{TextureParameters, TextureSetting};
pub use target::{ImageTarget, Level};
