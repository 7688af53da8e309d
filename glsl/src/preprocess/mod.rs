//! Source bytes to tokens: the preprocessor of GLSL 1.10 to 3.30 and GLSL ES 1.00 (GLSL 3.30 §3.3).
//!
//! It stops at its first error. Time and memory grow in step with the tokens read and made, which are limited.

mod directives;
mod expression;
mod failure;
mod groups;
mod lexer;
mod literal;
mod macros;
#[cfg(test)]
mod tests;
mod version;

pub use directives::{Preprocessed, preprocess};
pub use version::{Offer, Version};
