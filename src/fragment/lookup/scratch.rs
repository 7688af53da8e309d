//! A thread's working memory for look-ups.

use crate::fragment::texture::{Cell, Neighbors};
use crate::simd::Lanes;

/// The most groups of lanes in a look-up.
pub const GROUPS: usize = 64;

/// The most probes that are filtered at once. Their stages then stay in the first-level cache.
pub const PROBES: usize = 32;

/// A probe's weights count this many parts to the whole, and those of each lane add up to it.
pub const WHOLE: i32 = 256;

pub type Groups<T> = [Lanes<T>; GROUPS];

/// The weighted sum so far of each place of the format, or in the first two, of RGBA bytes in 16 bits each.
pub type Sums = [Groups<u32>; 4];

/// A value for each corner of each probe's cell. The corners of one probe lie the count of probes apart.
pub type Corners = [Lanes<u32>; 8 * GROUPS];

/// Every field is numbers, for which zero is valid.
#[repr(C, align(64))]
pub struct Scratch {
    pub(super) sums: Sums,
    pub(super) footprints: Footprints,
    pub(super) choices: Choices,
    pub(super) grid: GridMemory,
    pub(super) probes: Probes,
    pub(super) cells: Cells,
}

impl Scratch {
    pub fn boxed() -> Box<Self> {
        // SAFETY: zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }
}

#[repr(C, align(64))]
pub struct GridMemory {
    pub cells: [Cell; GROUPS],
    /// Coordinates, with a look-up's offset.
    pub shifted: [Groups<u32>; 3],
    /// What one image gives, before it is weighted.
    pub values: Groups<u32>,
    pub stored: Corners,
    pub decoded: Corners,
}

/// What each lane reads.
#[repr(C, align(64))]
pub struct Choices {
    /// Where it lies among the levels, in the parts of `WHOLE`.
    pub depths: Groups<i32>,
    pub faces: Groups<i32>,
    pub on_faces: [Groups<u32>; 2],
    /// Of the image in hand.
    pub weights: Groups<i32>,
}

/// What each lane covers of the texture.
#[repr(C, align(64))]
pub struct Footprints {
    /// ρ², and then its logarithm.
    pub steps: Groups<f32>,
    /// λ, in the parts of `WHOLE`.
    pub lods: Groups<i32>,
    /// How many probes an anisotropic filter spreads, and from the first of them to the last.
    pub counts: Groups<f32>,
    pub spans: [Groups<f32>; 3],
}

#[repr(C, align(64))]
pub struct Probes {
    /// An array's layer follows the last. Those of a cube map are on the face.
    pub coordinates: [[Lanes<f32>; PROBES]; 3],
    pub weights: [Lanes<i32>; PROBES],
    pub groups: [u8; PROBES],
    /// Indices into the texture's images.
    pub images: [u8; PROBES],
    pub count: usize,
}

/// Where each probe's texels lie along each axis. The first axis holds the offset of an array's layer too.
pub type Cells = [[Neighbors; PROBES]; 3];
