//! Primitives to fragments.

pub mod rectangle;
