//! Texture and sampler objects, and the images of textures (OpenGL 3.3 §3.8).

mod binding;
mod buffer;
mod image;
mod immutable;
mod mipmap;
mod object;
mod parameter;
mod query;
mod sampled;
mod sampler;
mod saved;
mod shape;
mod target;

pub(super) use binding::TextureBindings;
pub use image::{SubImage, Texels};
pub use object::TextureObject;
pub use parameter::{BorderForm, SamplerSetting, TextureParameters, TextureSetting, sampler_parameter};
pub use sampler::SamplerObject;
pub use saved::SavedTextures;
pub use shape::{ImageShape, check_compressible};
pub use target::{ImageLevel, ImageTarget, NOT_A_TARGET};
