//! Commands on pixels, textures and framebuffers.

mod arguments;
mod framebuffers;
mod pixel_modes;
mod pixels;
mod texture_copies;
mod texture_images;
mod texture_parameters;
mod texture_storage;
mod textures;

pub use {
    framebuffers::*, pixel_modes::*, pixels::*, texture_copies::*, texture_images::*, texture_parameters::*,
    texture_storage::*, textures::*,
};
