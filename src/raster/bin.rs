//! What one band has to draw, in the order given.

use super::point::{Disc, Square};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u32)]
pub enum Kind {
    #[default]
    Squares,
    Discs,
    ShadedPoints,
    Lines,
    Triangles,
    Outlines,
    Rectangles,
    Fills,
}

/// Primitives with the same key are drawn by one call of one kernel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Key {
    pub kind: Kind,
    /// An index into the chunk's setups.
    pub setup: u32,
}

/// Plain points are small and many, so each band has its own copy. Other primitives are indices into the chunk.
#[derive(Default)]
pub struct Bin {
    key: Key,
    /// The key of each run before the last, and where it ends in the list of its kind.
    runs: Vec<(Key, usize)>,
    pub squares: Vec<Square>,
    pub discs: Vec<Disc>,
    pub indices: Vec<u32>,
}

impl Bin {
    /// Call before adding to one of the lists.
    #[inline(always)]
    pub fn select(&mut self, key: Key) -> &mut Self {
        if (self.key.kind != key.kind) | (self.key.setup != key.setup) {
            self.start_run(key);
        }
        self
    }

    #[inline(never)]
    fn start_run(&mut self, key: Key) {
        self.runs.push((self.key, self.length(self.key.kind)));
        self.key = key;
    }

    fn length(&self, kind: Kind) -> usize {
        [self.squares.len(), self.discs.len(), self.indices.len()][list_of(kind)]
    }

    /// Each run's key and its range in the list of its kind.
    pub fn runs(&self) -> impl Iterator<Item = (Key, std::ops::Range<usize>)> {
        let mut starts = [0; 3];
        let ends = self.runs.iter().copied().chain([(self.key, self.length(self.key.kind))]);
        ends.map(move |(key, end)| (key, std::mem::replace(&mut starts[list_of(key.kind)], end)..end))
            .filter(|(_, range)| !range.is_empty())
    }

    pub fn clear(&mut self) {
        self.runs.clear();
        self.squares.clear();
        self.discs.clear();
        self.indices.clear();
    }

    pub fn reserved_bytes(&self) -> usize {
        reserved(&self.runs) + reserved(&self.squares) + reserved(&self.discs) + reserved(&self.indices)
    }
}

fn list_of(kind: Kind) -> usize {
    match kind {
        Kind::Squares => 0,
        Kind::Discs => 1,
        _ => 2,
    }
}

pub fn reserved<T>(list: &Vec<T>) -> usize {
    list.capacity() * size_of::<T>()
}

/// The bins are more streams of writes than a processor follows by itself.
#[inline(always)]
pub fn push<T>(list: &mut Vec<T>, item: T) {
    crate::simd::prefetch(list.as_ptr_range().end.wrapping_byte_add(128));
    list.push(item);
}
