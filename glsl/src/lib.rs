//! Shader text to a checked, linked program in a scalar intermediate form. It knows nothing of contexts or vectors.
#![forbid(unsafe_code)]

pub mod ir;
