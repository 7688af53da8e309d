//! Lists the blocks of many points, so that each stage is one flat loop with no branch on a point's size.

use super::band::{Band, BlockMemory, Plane};
use super::place::clamp_places;
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Place};
use crate::simd::permute::{permute, to_front};
use crate::simd::*;
use std::ops::Range;

/// The points whose blocks are listed together. A byte numbers them.
pub const MOST_OWNERS: usize = 256;
const OWNER_SHIFT: u32 = 24;
const CAPACITY: usize = 512;

/// A value for each of those points.
pub type Owned<T> = [Lanes<T>; MOST_OWNERS / LANES];

/// For each count of blocks across, how far the first eight blocks lie from the first.
static STEPS: [Lanes<u32>; LANES] = {
    let (mut table, mut entry) = ([[0; LANES]; LANES], 0);
    while entry < LANES * LANES {
        let (across, block) = (entry / LANES + 1, entry % LANES);
        table[entry / LANES][block] =
            (block % across) as u32 * Place::NEXT_COLUMN + (block / across) as u32 * Place::NEXT_ROW;
        entry += 1;
    }
    table
};

/// One listed block.
#[derive(Clone, Copy)]
pub struct Patch {
    pub at: Place,
    owner: u8,
    tag: u32,
}

#[inline(always)]
pub(super) fn owner_of(tag: u32) -> usize {
    (tag >> OWNER_SHIFT) as usize
}

impl Patch {
    /// Loads each part by itself, which takes fewer instructions than cutting it from the word.
    #[inline(always)]
    fn load(place: &u32, tag: &u32) -> Self {
        let [x, y] = [0, 1].map(|half| i32::from(read_part::<u16>(place, half)));
        Self { at: Place::new(x, y), owner: read_part(tag, OWNER_SHIFT as usize / 8), tag: *tag }
    }

    /// Its point's value.
    #[inline(always)]
    pub fn own<T: Copy>(self, values: &Owned<T>) -> T {
        values.as_flattened()[self.owner()]
    }

    #[inline(always)]
    pub fn owner(self) -> usize {
        self.owner.into()
    }

    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.tag & 0xFF
    }

    /// All ones in the covered lanes.
    #[inline(always)]
    pub fn lanes<S: Simd>(self, simd: S) -> Words<S> {
        let bits = words(simd, [1, 2, 4, 8, 16, 32, 64, 128]);
        (bits & self.tag).simd_eq(bits).to_vector().bitcast()
    }
}

/// The rectangles of some points.
#[repr(C, align(32))]
pub struct Areas {
    pub firsts: Owned<u32>,
    /// The places just beyond the last column and row. A rectangle may be empty.
    pub ends: Owned<u32>,
    pub count: usize,
}

/// A thread's working memory. Zero is valid.
#[repr(C, align(32))]
pub struct Patches {
    places: [u32; CAPACITY + LANES],
    /// Each block's owner, and its lanes in the low byte. Until they are settled, the columns and rows that are left of
    /// the owner's rectangle stand in place of the lanes.
    tags: [u32; CAPACITY + LANES],
    kept_lanes: [u32; CAPACITY + LANES],
    length: usize,
    /// The length before any block was dropped.
    listed: usize,
    /// No block has a lane in its upper row, which may then lie outside the band.
    is_low: bool,
}

/// Where the listed blocks go, in order, each time that the list is full or ends.
pub struct Consumer<'a> {
    pub level: Level,
    pub band: &'a Band<'a>,
    /// Whether it reaches only so many of a block's rows as `Patches::rows` gives.
    pub takes_low_blocks: bool,
    pub take: &'a mut dyn FnMut(&mut Patches),
}

impl Patches {
    pub const CAPACITY: usize = CAPACITY;

    /// Lists the blocks that cover the rectangles within the band.
    pub fn list(&mut self, areas: &Areas, mut consumer: Consumer) {
        (self.length, self.is_low) = (0, consumer.takes_low_blocks);
        dispatch!(consumer.level, simd => for group in 0..areas.count.min(MOST_OWNERS).div_ceil(LANES) {
            self.list_group(simd, areas, group, &mut consumer);
        });
        self.deliver(&mut consumer);
    }

    #[inline(always)]
    fn list_group<S: Simd>(&mut self, simd: S, areas: &Areas, group: usize, consumer: &mut Consumer) {
        let (band, owners) = (consumer.band.bounds, words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + (group * LANES) as u32);
        let corners = (Place::new(0, band.bottom), Place::new(band.right, band.top));
        let first = clamp_places(words(simd, areas.firsts[group]), corners.0, corners.1);
        let end = clamp_places(words(simd, areas.ends[group]), corners.0, corners.1);
        let size = (end.bitcast::<color::Halves<S>>().saturating_sub(first.bitcast::<color::Halves<S>>()))
            .bitcast::<Words<S>>();
        let size = only_where(owners.bitcast::<Ints<S>>().simd_lt(areas.count as i32), size);
        let (across, up) = (((size & 0xFFFF) + 3) >> 2, ((size >> 16) + 1) >> 1);
        let (tags, counts) = (size | owners << OWNER_SHIFT, across * up);
        if self.length + LANES * LANES > CAPACITY {
            self.deliver(consumer);
        }
        self.is_low &= !size.bitcast::<Ints<S>>().simd_ge(2 << 16).any_true();
        let [first, tags, columns, counts_at_rest] = &[*first, *tags, *(across - 1), *counts];
        if counts.bitcast::<Ints<S>>().simd_gt(LANES as i32).any_true() {
            for lane in 0..LANES {
                self.list_large(simd, (first[lane], tags[lane]), [across[lane], up[lane]], consumer);
            }
            return;
        }
        let mut length = self.length;
        for lane in 0..LANES {
            self.put(simd, length, (read_lane(first, lane), read_lane(tags, lane)), read_lane(columns, lane));
            length += read_lane(counts_at_rest, lane) as usize;
        }
        self.length = length;
    }

    #[inline(always)]
    fn list_large<S: Simd>(&mut self, simd: S, (first, tag): (u32, u32), [across, up]: [u32; 2], to: &mut Consumer) {
        let (rows_at_once, mut row) = (u32::from([8u8, 8, 4, 2, 2, 1][across.min(5) as usize]), 0);
        while row < up {
            let mut column = 0;
            while column < across {
                if self.length + LANES > CAPACITY {
                    self.deliver(to);
                }
                let (step, columns) = (row * Place::NEXT_ROW + column * Place::NEXT_COLUMN, (across - column).min(8));
                self.put(simd, self.length, (first + step, tag - step), across.min(8) - 1);
                self.length += (columns * (up - row).min(rows_at_once)) as usize;
                column += 8;
            }
            row += rows_at_once;
        }
    }

    /// Writes eight blocks from this one on, of which the next write may replace some.
    #[inline(always)]
    fn put<S: Simd>(&mut self, simd: S, index: usize, (first, tag): (u32, u32), last_column: u32) {
        let (steps, index) = (words(simd, STEPS[last_column as usize % LANES]), index % CAPACITY);
        (steps + first).store_slice(&mut self.places[index..index + LANES]);
        (words(simd, tag) - steps).store_slice(&mut self.tags[index..index + LANES]);
    }

    /// Finds each block's lanes, and slides those that hang over the band's edge back in.
    #[inline(never)]
    fn deliver(&mut self, consumer: &mut Consumer) {
        let (band, groups) = (consumer.band, self.length.div_ceil(LANES));
        let (first, last) = (Place::new(0, band.bounds.bottom), band.last_block.0 + (u32::from(self.is_low) << 16));
        let lists = self.places.as_chunks_mut().0.iter_mut().zip(self.tags.as_chunks_mut().0);
        dispatch!(consumer.level, simd => for (places, tags) in lists.take(groups) {
            let (given, tag) = (words(simd, *places), words(simd, *tags));
            let row = (words(simd, 1) << (tag & 0xFFFF).min(BLOCK_WIDTH as u32)) - 1;
            let lanes = row | only_where((tag >> 16 & 0xFF).bitcast::<Ints<_>>().simd_ge(BLOCK_HEIGHT), row << 4);
            let fitted = clamp_places(given, first, Place(last));
            let slide = given - fitted;
            *places = *fitted;
            *tags = *(tag & (0xFF << OWNER_SHIFT) | lanes << ((slide | slide >> 14) & 7) & 0xFF);
        });
        if self.length > 0 {
            self.listed = self.length;
            (consumer.take)(self);
        }
        self.length = 0;
    }

    /// A listed block's pixels.
    ///
    /// # Safety
    /// The plane is one of the band's for which the block was listed.
    #[inline(always)]
    pub(super) unsafe fn memory<'a>(&self, plane: Plane<'a>) -> impl Fn(Patch) -> BlockMemory<'a> + Copy + use<'a> {
        let rows = self.rows();
        #[inline(always)]
        // SAFETY: so many rows of the block fit the band.
        move |patch| unsafe { plane.rows_of_block(patch.at, rows) }
    }

    /// How many of each block's rows fit the band.
    #[inline(always)]
    pub(super) fn rows(&self) -> i32 {
        if self.is_low { 1 } else { BLOCK_HEIGHT }
    }

    /// How many groups of points there are, up to the last that has a block.
    pub(super) fn owner_groups(&self) -> usize {
        self.tags[..self.length].last().map_or(0, |&tag| owner_of(tag) / LANES + 1)
    }

    /// Whether the tests so far have left most of the blocks that were listed.
    pub fn are_mostly_left(&self) -> bool {
        3 * self.length > 2 * self.listed
    }

    /// The places of some blocks, and words with their lanes in the low bytes.
    #[inline(always)]
    pub(super) fn lists(&self, blocks: Range<usize>) -> (&[u32], &[u32]) {
        (&self.places[..self.length][blocks.clone()], &self.tags[..self.length][blocks])
    }

    /// The places and masks of eight blocks, of which some may lie beyond the last.
    #[inline(always)]
    pub(super) fn eight_from<S: Simd>(&self, simd: S, first: usize) -> (Words<S>, Words<S>) {
        let blocks = first % CAPACITY..first % CAPACITY + LANES;
        (Words::from_slice(simd, &self.places[blocks.clone()]), Words::from_slice(simd, &self.tags[blocks]) & 0xFF)
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.length
    }

    #[inline(always)]
    pub fn some(&self, blocks: Range<usize>) -> impl Iterator<Item = Patch> {
        let (places, tags) = self.lists(blocks);
        places.iter().zip(tags).map(
            #[inline(always)]
            |(place, tag)| Patch::load(place, tag),
        )
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = Patch> {
        self.some(0..self.length)
    }

    /// Keeps only those lanes of each block whose bits `keep` gives, and drops the blocks that have none left.
    #[inline(always)]
    pub fn retain<S: Simd>(&mut self, simd: S, mut keep: impl FnMut(Patch) -> u32) {
        for (kept, (place, tag)) in self.kept_lanes.iter_mut().zip(self.places.iter().zip(&self.tags)).take(self.length)
        {
            *kept = keep(Patch::load(place, tag));
        }
        self.kept_lanes[self.length.min(CAPACITY)..][..LANES].fill(0);
        let mut kept = 0;
        for first in (0..self.length.min(CAPACITY)).step_by(LANES) {
            let kept_bits = Words::from_slice(simd, &self.kept_lanes[first..first + LANES]) | !0xFF;
            let tags = Words::from_slice(simd, &self.tags[first..first + LANES]) & kept_bits;
            let places = Words::from_slice(simd, &self.places[first..first + LANES]);
            let (have_lanes, to) = (!bits_of((tags & 0xFF).simd_eq(0)) & 0xFF, kept % CAPACITY);
            let numbers = to_front(simd, have_lanes);
            permute(tags, numbers).store_slice(&mut self.tags[to..to + LANES]);
            permute(places, numbers).store_slice(&mut self.places[to..to + LANES]);
            kept += have_lanes.count_ones() as usize;
        }
        self.length = kept;
    }

    pub fn copy_from(&mut self, other: &Self) {
        let (places, tags) = other.lists(0..other.length);
        self.places[..other.length].copy_from_slice(places);
        self.tags[..other.length].copy_from_slice(tags);
        (self.length, self.listed, self.is_low) = (other.length, other.listed, other.is_low);
    }
}
