//! Legacy OpenGL in software. `docs/architecture.md` explains the folders; each imports only from those below it here.

pub mod api;

pub mod window;

pub mod context;

pub mod pipeline;

pub mod geometry;

pub mod raster;

pub mod fragment;

pub mod shader;

pub mod simd;

pub mod image;
pub mod state;

pub mod host;
pub mod registry;
