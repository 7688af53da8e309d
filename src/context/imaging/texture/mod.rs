//! Texture objects and their images (OpenGL 1.5 §3.8).

mod binding;
mod image;
mod mipmap;
mod object;
mod parameter;
mod query;
mod shape;
mod target;

pub use binding::SavedTextures;
pub(super) use binding::TextureBindings;
pub use image::{SubImage, Texels};
pub use object::TextureObject;
pub use parameter::{TextureParameters, TextureSetting};
pub use shape::{ImageShape, check_pixel_format};
pub use target::{ImageLevel, ImageTarget};
