//! Configs, drawables, and showing a framebuffer on X11.
