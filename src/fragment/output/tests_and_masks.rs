//! What decides whether a sample is written: multisample masks and the alpha and depth tests
//! (OpenGL 3.3 §4.1.3, §4.1.4, §4.1.6).

use crate::fragment::band::BlockMemory;
use crate::fragment::to_depth;
use crate::image::Framebuffer;
use crate::image::word::{DEPTH_MASK, SHORT_DEPTH_STEPS, to_byte};
use crate::simd::color::to_bytes;
use crate::simd::*;
use crate::state::limits::SAMPLES;
use crate::state::number::clamp_unit;
use crate::state::operations::{AlphaTestState, Comparison, DepthState};
use crate::state::raster::MultisampleState;

/// A comparison of values below 2³⁰. Each of the eight asks whether their difference lies in a range that may wrap, so
/// one addition and one signed comparison serve all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comparator {
    bias: i32,
    limit: i32,
}

impl From<Comparison> for Comparator {
    fn from(comparison: Comparison) -> Self {
        const FAR: i32 = 1 << 30;
        let (lowest, count) = match comparison {
            Comparison::Never => (0, 0),
            Comparison::Less => (-FAR, FAR),
            Comparison::Equal => (0, 1),
            Comparison::LessOrEqual => (-FAR, FAR + 1),
            Comparison::Greater => (1, FAR),
            Comparison::NotEqual => (1, -1),
            Comparison::GreaterOrEqual => (0, FAR),
            Comparison::Always => (-FAR, FAR.wrapping_mul(2)),
        };
        Self { bias: i32::MIN.wrapping_sub(lowest), limit: i32::MIN.wrapping_add(count) }
    }
}

impl Comparator {
    #[inline(always)]
    pub fn passes<S: Simd>(self, left: Words<S>, right: Words<S>) -> Mask<S> {
        ((left - right).bitcast::<Ints<S>>() + self.bias).simd_lt(self.limit)
    }

    /// The values may share bits above those of a depth.
    #[inline(always)]
    pub fn passes_scalar(self, left: u32, right: u32) -> bool {
        (left.wrapping_sub(right) as i32).wrapping_add(self.bias) < self.limit
    }
}

#[derive(Clone, Copy, Debug)]
pub struct AlphaTest {
    function: Comparison,
    reference: f32,
    /// Whether alpha is rounded to a byte first, as the buffer would store it.
    in_bytes: bool,
    comparator: Comparator,
    reference_byte: u32,
}

impl AlphaTest {
    pub fn new(state: &AlphaTestState, in_bytes: bool, clamps_color: bool) -> Option<Self> {
        let AlphaTestState { enabled, function, reference } = *state;
        (enabled && function != Comparison::Always).then(|| Self {
            function,
            reference: if clamps_color { clamp_unit(reference) } else { reference },
            in_bytes: in_bytes && clamps_color,
            comparator: function.into(),
            reference_byte: to_byte(reference).into(),
        })
    }

    #[inline(always)]
    pub fn passes_bytes<S: Simd>(self, alphas: Words<S>) -> Mask<S> {
        self.comparator.passes(alphas, words(alphas.simd, self.reference_byte))
    }

    #[inline(always)]
    pub fn passes_floats<S: Simd>(self, alphas: Floats<S>) -> Mask<S> {
        match self.function {
            _ if self.in_bytes => self.passes_bytes(to_bytes(alphas)),
            Comparison::Never => mask_of(alphas.simd, 0),
            Comparison::Less => alphas.simd_lt(self.reference),
            Comparison::Equal => alphas.simd_eq(self.reference),
            Comparison::LessOrEqual => alphas.simd_le(self.reference),
            Comparison::Greater => alphas.simd_gt(self.reference),
            Comparison::NotEqual => !alphas.simd_eq(self.reference),
            Comparison::GreaterOrEqual => alphas.simd_ge(self.reference),
            Comparison::Always => !mask_of(alphas.simd, 0),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct DepthTest {
    pub comparator: Comparator,
    pub written_bits: u32,
    pub is_float: bool,
    pub is_short: bool,
}

impl DepthTest {
    pub fn new(
        state: &DepthState,
        &Framebuffer { float_depth: is_float, short_depth: is_short, .. }: &Framebuffer,
    ) -> Self {
        let bits = if is_float { u32::MAX } else { DEPTH_MASK };
        Self { comparator: state.function.into(), written_bits: if state.write { bits } else { 0 }, is_float, is_short }
    }

    /// A window z, as precise as the buffer is.
    #[inline(always)]
    pub fn resolve<S: Simd>(self, z: Floats<S>) -> Floats<S> {
        if self.is_short { (z * SHORT_DEPTH_STEPS).round_ties_even() / SHORT_DEPTH_STEPS } else { z }
    }

    /// The bits of a stored word that are its depth. Floats from 0 to 1 are in the order of their bits, but for the sign
    /// of zero.
    #[inline(always)]
    pub fn compared_bits(self) -> u32 {
        if self.is_float { u32::MAX >> 1 } else { DEPTH_MASK }
    }

    /// Those bits for a window z from 0 to 1.
    #[inline(always)]
    pub fn encode<S: Simd>(self, z: Floats<S>) -> Words<S> {
        if self.is_float { z.bitcast::<Words<S>>() & self.compared_bits() } else { to_depth(self.resolve(z)) }
    }

    /// Gives those of the lanes that pass, and writes their depths. A lane is all ones or all zeros.
    #[inline(always)]
    pub fn run<S: Simd>(self, memory: BlockMemory, compared_bits: u32, lanes: Words<S>, depths: Words<S>) -> Words<S> {
        let (passed, stored) = self.apply(memory.load(depths.simd), compared_bits, lanes, depths);
        // Storing even under the write mask costs less than a branch.
        memory.store(stored);
        passed
    }

    /// The lanes that `run` gives, and the words that it stores.
    #[inline(always)]
    pub fn apply<S: Simd>(
        self,
        stored: Words<S>,
        compared_bits: u32,
        lanes: Words<S>,
        depths: Words<S>,
    ) -> (Words<S>, Words<S>) {
        let passed = only_where(self.comparator.passes(depths, stored & compared_bits), lanes);
        (passed, replace_bits(stored, depths, passed & self.written_bits))
    }
}

/// The samples that `glSampleCoverage` and `glSampleMaski` let through.
pub fn sample_mask(state: &MultisampleState) -> u32 {
    let is_kept = |sample: &usize| !state.mask || state.mask_value >> sample & 1 != 0;
    sample_coverage(state) & (0..SAMPLES).filter(is_kept).map(|sample| 0xFF << (8 * sample)).sum::<u32>()
}

fn sample_coverage(state: &MultisampleState) -> u32 {
    if !state.coverage {
        return u32::MAX;
    }
    let covered = (clamp_unit(state.coverage_value) * SAMPLES as f32 + 0.5) as u32;
    let mask = ((1u64 << (8 * covered)) - 1) as u32;
    if state.coverage_invert { !mask } else { mask }
}

/// A sample mask with as large a share of each pixel's samples as its alpha. It fills from the last sample down,
/// so that it does not cancel `sample_coverage`'s inverse.
#[inline(always)]
pub fn alpha_to_coverage<S: Simd>(bytes: Words<S>) -> u32 {
    let alpha = bytes.bitcast::<Ints<S>>();
    let mut mask = 0;
    for sample in 0..SAMPLES as i32 {
        mask = mask << 8 | bits_of(alpha.simd_gt(255 * (2 * sample + 1) / (2 * SAMPLES as i32)));
    }
    mask
}
