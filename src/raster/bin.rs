//! What one band has to draw, in the order given.

use super::records::{Pixel, Spot, Square};
use crate::host::growth::push_or_lose;
use crate::simd::push_ahead;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u32)]
pub enum Kind {
    #[default]
    Pixels,
    Squares,
    Discs,
    /// The areas of these two count samples, not pixels: see `multisampled`.
    SampledSquares,
    SampledDiscs,
    Cutouts,
    ShadedPoints,
    Lines,
    Triangles,
    Outlines,
    Rectangles,
    Fills,
}

/// Primitives with the same key are drawn by one call of one kernel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Key {
    pub kind: Kind,
    /// An index into the chunk's manners.
    pub manner: u32,
}

impl Key {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.kind as u64 | u64::from(self.manner) << 32
    }
}

/// Points are small and many, so each band has its own copy. Other primitives are indices into the chunk.
#[derive(Default)]
pub struct Bin {
    key: Key,
    /// The key of each run before the last, and where it ends in the list of its kind.
    runs: Vec<(Key, usize)>,
    pub pixels: Vec<Pixel>,
    pub squares: Vec<Square>,
    pub spots: Vec<Spot>,
    pub indices: Vec<u32>,
}

impl Bin {
    /// Call before adding to one of the lists.
    #[inline(always)]
    pub fn select(&mut self, key: Key) -> &mut Self {
        if self.key.bits() != key.bits() {
            self.start_run(key);
        }
        self
    }

    /// Adds to the list that `list` names. The usual case makes no call, so its caller keeps all its registers.
    #[inline(always)]
    pub fn add_point<T>(&mut self, key: Key, list: impl Fn(&mut Self) -> &mut Vec<T>, point: impl FnOnce() -> T) {
        let (is_selected, points) = (self.key.bits() == key.bits(), list(self));
        if is_selected && points.len() != points.capacity() {
            // The bins are more streams of writes than a processor follows by itself.
            push_ahead::<128, T>(points, point());
        } else {
            self.add_point_slowly(key, list, point);
        }
    }

    #[cold]
    #[inline(never)]
    fn add_point_slowly<T>(&mut self, key: Key, list: impl Fn(&mut Self) -> &mut Vec<T>, point: impl FnOnce() -> T) {
        push_or_lose(list(self.select(key)), point());
    }

    #[inline(never)]
    fn start_run(&mut self, key: Key) {
        let run = (self.key, self.length(self.key.kind));
        push_or_lose(&mut self.runs, run);
        self.key = key;
    }

    fn length(&self, kind: Kind) -> usize {
        [self.pixels.len(), self.squares.len(), self.spots.len(), self.indices.len()][list_of(kind)]
    }

    /// Each run's key and its range in the list of its kind.
    pub fn runs(&self) -> impl Iterator<Item = (Key, std::ops::Range<usize>)> + Clone {
        let mut starts = [0; 4];
        let ends = self.runs.iter().copied().chain([(self.key, self.length(self.key.kind))]);
        ends.map(move |(key, end)| (key, std::mem::replace(&mut starts[list_of(key.kind)], end)..end))
            .filter(|(_, range)| !range.is_empty())
    }

    /// Those of about the runs after the one with this number.
    #[inline]
    pub fn later_keys(&self, number: usize) -> impl Iterator<Item = Key> {
        self.runs.iter().skip(number + 1).map(|&(key, _)| key)
    }

    /// About how many cache lines its points and lines touch. Unlike polygons, those are usually strewn about.
    pub fn scattered(&self) -> usize {
        self.runs()
            .filter(|(key, _)| !matches!(key.kind, Kind::Triangles | Kind::Outlines | Kind::Rectangles | Kind::Fills))
            .map(|(key, range)| range.len() * if key.kind == Kind::Pixels { 1 } else { 4 })
            .sum()
    }

    pub fn clear(&mut self) {
        self.runs.clear();
        self.pixels.clear();
        self.squares.clear();
        self.spots.clear();
        self.indices.clear();
    }

    pub fn reserved_bytes(&self) -> usize {
        reserved(&self.runs)
            + reserved(&self.indices)
            + reserved(&self.pixels)
            + reserved(&self.squares)
            + reserved(&self.spots)
    }
}

fn list_of(kind: Kind) -> usize {
    match kind {
        Kind::Pixels => 0,
        Kind::Squares | Kind::SampledSquares => 1,
        Kind::Discs | Kind::SampledDiscs | Kind::Cutouts | Kind::ShadedPoints => 2,
        _ => 3,
    }
}

pub fn reserved<T>(list: &Vec<T>) -> usize {
    list.capacity() * size_of::<T>()
}
