//! The length of the queue, which every stage's working memory shares.

use crate::simd::Lanes;

pub(super) const CAPACITY: usize = 64;

/// One value for each block of the queue.
pub(super) type Slots<T> = [T; CAPACITY];

/// Of corners 1 and 2, for each fragment.
pub(super) type Weights = Slots<[Lanes<f32>; 2]>;
