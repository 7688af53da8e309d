//! A stretch of the frame's primitives, sorted into bands. One thread fills a chunk; many draw it, a band each.

use super::bin::{Bin, Key, Kind, reserved};
use super::clear::Fill;
use super::records::{Line, Outline, Placed, Triangle};
use super::setup::RasterSetup;
use crate::fragment::{Bounds, ReadyShader, VertexStore};
use crate::host::growth::{Refusals, push_or_lose};
use crate::image::{Framebuffer, Surface};
use std::ops::Range;
use std::sync::Arc;

/// How a framebuffer is cut into bands. It depends on nothing else, so that the thread count changes no pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Banding {
    pub(super) shift: u32,
    pub count: usize,
}

impl Banding {
    /// A second-level cache of 512 KiB.
    const WORDS_IN_CACHE: usize = 1 << 17;
    const FEWEST_BANDS: usize = 16;
    pub const TALLEST: usize = 32;

    pub fn of(target: &Framebuffer) -> Self {
        let rows = (Self::WORDS_IN_CACHE / (target.width * target.samples * target.words_of_sample()).max(1))
            .min(target.height / Self::FEWEST_BANDS);
        let shift = rows.clamp(8, Self::TALLEST).ilog2();
        Self { shift, count: target.height.div_ceil(1 << shift) }
    }

    pub fn rows(self, band: usize) -> Range<i32> {
        (band as i32) << self.shift..(band as i32 + 1) << self.shift
    }

    /// The bands that the rows from `bottom` up to `top` touch. There must be such rows.
    #[inline(always)]
    pub(super) fn touched(self, bottom: i32, top: i32) -> Range<usize> {
        (bottom >> self.shift) as usize..((top - 1) >> self.shift) as usize + 1
    }
}

/// How some of a chunk's primitives are drawn.
pub(super) struct Manner {
    pub setup: Arc<RasterSetup>,
    pub shader: Option<Arc<ReadyShader>>,
    /// Of the framebuffer.
    pub layer: u32,
}

#[derive(Default)]
pub struct Chunk {
    pub store: VertexStore,
    /// Roughly the time that drawing will take, in pixels filled.
    pub cost: u64,
    /// Before the filling in hand began. After a later one, the chunk cannot be drawn.
    pub refusals: Refusals,
    pub(super) banding: Banding,
    pub(super) bins: Vec<Bin>,
    pub(super) record_bytes: usize,
    pub(super) manners: Vec<Manner>,
    pub(super) lines: Vec<Line>,
    pub(super) triangles: Vec<Triangle>,
    /// Some of the triangles are large.
    pub(super) has_occluders: bool,
    pub(super) outlines: Vec<Outline>,
    pub(super) rectangles: Vec<Placed>,
    pub(super) fills: Vec<Fill>,
}

/// What setting up one primitive costs, in pixels filled.
pub(super) const SETUP_COST: u64 = 64;

impl Chunk {
    /// Empties the chunk, and keeps its memory.
    pub fn reset(&mut self, banding: Banding) {
        (self.banding, self.refusals) = (banding, Refusals::so_far());
        self.bins.resize_with(banding.count, Bin::default);
        self.bins.iter_mut().for_each(Bin::clear);
        self.store.truncate(Default::default());
        self.store.projective = false;
        self.manners.clear();
        self.lines.clear();
        self.triangles.clear();
        self.outlines.clear();
        self.rectangles.clear();
        self.fills.clear();
        (self.cost, self.record_bytes, self.has_occluders) = (0, 0, false);
    }

    /// The primitives added next are drawn with this setup and fragment shader, on this layer of the framebuffer.
    pub fn use_setup(&mut self, setup: &Arc<RasterSetup>, shader: &Option<Arc<ReadyShader>>, layer: u32) {
        let address = |shader: &Option<Arc<ReadyShader>>| shader.as_ref().map(Arc::as_ptr);
        let is_same = |last: &Manner| Arc::ptr_eq(&last.setup, setup) && address(&last.shader) == address(shader);
        if !self.manners.last().is_some_and(|last| is_same(last) && last.layer == layer) {
            push_or_lose(&mut self.manners, Manner { setup: setup.clone(), shader: shader.clone(), layer });
            self.record_bytes += size_of::<RasterSetup>() + self.bins.len() * size_of::<(Key, usize)>();
        }
    }

    pub fn bytes(&self) -> usize {
        self.record_bytes + self.store.bytes()
    }

    pub fn reserved_bytes(&self) -> usize {
        let lists = reserved(&self.lines) + reserved(&self.triangles) + reserved(&self.outlines);
        self.bins.iter().map(Bin::reserved_bytes).sum::<usize>() + self.store.reserved_bytes() + lists
    }

    /// For an empty chunk. Gives how many bytes that were.
    pub fn release_indices(&mut self) -> usize {
        self.bins.iter_mut().map(|bin| reserved(&std::mem::take(&mut bin.indices))).sum()
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.manners.iter().any(|Manner { setup, shader, .. }| {
            setup.operations.samples_from(surface) || shader.iter().any(|shader| shader.samples_from(surface))
        })
    }

    #[inline(always)]
    pub(super) fn key(&self, kind: Kind) -> Key {
        Key { kind, manner: (self.manners.len() as u32).wrapping_sub(1) }
    }

    /// Adds a primitive to `list` and to the bands of `area`, which lies in the framebuffer.
    #[inline(always)]
    pub(super) fn add<T>(
        &mut self,
        kind: Kind,
        list: impl FnOnce(&mut Self) -> &mut Vec<T>,
        primitive: T,
        area: Bounds,
    ) {
        if area.is_empty() {
            return;
        }
        let list = list(self);
        let index = list.len() as u32;
        push_or_lose(list, primitive);
        let (key, bands) = (self.key(kind), self.banding.touched(area.bottom, area.top));
        self.record_bytes += size_of::<T>() + size_of::<u32>() * bands.len();
        self.cost += SETUP_COST + (area.right - area.left) as u64 * (area.top - area.bottom) as u64;
        for bin in &mut self.bins[bands] {
            push_or_lose(&mut bin.select(key).indices, index);
        }
    }

    pub fn add_fill(&mut self, fill: Fill) {
        let area = fill.area;
        self.add(Kind::Fills, |chunk| &mut chunk.fills, fill, area);
    }

    /// The cache lines that the band's scattered primitives touch, and whether the last of them tests depth.
    pub fn scatter(&self, band: usize) -> (usize, bool) {
        let count = self.bins[band].scattered();
        (count, count > 0 && self.manners.last().is_some_and(|last| last.setup.operations.tests_depth()))
    }

    pub fn begins_with_clear(&self, band: usize) -> bool {
        self.bins[band].runs().next().is_some_and(|(key, _)| key.kind == Kind::Fills)
    }
}
