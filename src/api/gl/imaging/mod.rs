//! Commands on pixels, textures and framebuffers.
