//! Commands on rectangles of a framebuffer's pixels (OpenGL 1.5 §3.6, §3.7, §4.2.4, §4.3).

mod read;
