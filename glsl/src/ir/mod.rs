//! The scalar intermediate form: a flat list of operations on 32-bit words, each of which defines at most one value.
//!
//! A word has no type: floats are their bits, and true is all ones. No operation can fail, so both sides of a branch
//! may be computed, and `Op::Select` picks between them.

mod arithmetic;
mod builder;
mod code;
mod evaluate;
mod factors;
mod interface;
mod lookup;
mod number;
mod prune;
mod rewrite;
mod simplify;
mod sparing;
mod split;
mod transcendental;

pub use arithmetic::{Binary, FALSE, TRUE, Unary};
pub use builder::Builder;
pub use code::{Array, Axis, Code, Op, Value, Window};
pub use evaluate::{Invocation, evaluate};
pub use interface::{Input, Interpolation, Output, Slot, VertexInput};
pub use lookup::{Detail, Dimension, Lookup};
pub use number::Number;
pub use split::{Split, Stays};
pub use transcendental::{exp2, log2};
