//! Puts lines and triangles in their bands, and takes them out again, eight at a time.

use super::Chunk;
use super::bin::{Bin, Key, Kind};
use super::chunk::SETUP_COST;
use crate::fragment::varyings::{COLOR, SECONDARY_COLOR, VertexId};
use crate::fragment::{Bounds, Pass};
use crate::host::growth::make_room_or_note;
use crate::simd::*;

/// Left and right, and bottom and top.
pub(super) type Extents<S> = [[Ints<S>; 2]; 2];

impl Chunk {
    /// `add` for the primitives in these lanes, each with the part of its area that lies within the limits.
    #[inline(always)]
    pub(super) fn add_group<S: Simd, T: Copy>(
        &mut self,
        (kind, list): (Kind, impl FnOnce(&mut Self) -> &mut Vec<T>),
        (primitives, lanes): (impl Fn(usize) -> T, u32),
        [[left, right], [bottom, top]]: Extents<S>,
        limits: Bounds,
    ) {
        let (left, right, bottom, top) =
            (left.max(limits.left), right.min(limits.right), bottom.max(limits.bottom), top.min(limits.top));
        let (lanes, list) = (lanes & bits_of(left.simd_lt(right) & bottom.simd_lt(top)), list(self));
        if lanes == 0 || !make_room_or_note(list, LANES) {
            return;
        }
        let first = list.len() as u32;
        prefetch_for_writing(list.as_ptr_range().end.wrapping_add(2 * LANES));
        prefetch_for_writing(list.as_ptr_range().end.wrapping_add(2 * LANES + 2));
        prefetch_for_writing(list.as_ptr_range().end.wrapping_add(2 * LANES + 4));
        prefetch_for_writing(list.as_ptr_range().end.wrapping_add(2 * LANES + 6));
        append_chosen(list, lanes, primitives);
        let (key, count) = (self.key(kind), lanes.count_ones() as usize);
        let (lowest, highest) = (bottom >> self.banding.shift, (top - 1) >> self.banding.shift);
        self.cost += sum_of((right - left) * (top - bottom) + SETUP_COST as i32, lanes) as u64;
        self.record_bytes += count * (size_of::<T>() + size_of::<u32>());
        let (lowests, highests) = (*lowest, *highest);
        let band = read_lane(&lowests, lanes.trailing_zeros() as usize % LANES);
        if lanes & bits_of(lowest.simd_ne(band) | highest.simd_ne(band)) == 0 {
            let indices = words(left.simd, [0, 1, 2, 3, 4, 5, 6, 7]) + first;
            return self.bins[band as usize].add_indices(key, *indices, count);
        }
        self.record_bytes += sum_of(highest - lowest, lanes) * size_of::<u32>();
        let (bins, are_low) = (&mut self.bins[..], lanes & bits_of((highest - lowest).simd_gt(1)) == 0);
        for (lane, index) in set_lanes(lanes).zip(first..) {
            let (lowest, highest) = (read_lane(&lowests, lane) as usize, read_lane(&highests, lane) as usize);
            if are_low {
                // A branch on whether there is a second band would often be mispredicted.
                bins[lowest].add_indices(key, [index], 1);
                bins[highest].add_indices(key, [index], highest - lowest);
            } else {
                bins[lowest..highest + 1].iter_mut().for_each(|bin| bin.add_indices(key, [index], 1));
            }
        }
    }
}

impl Bin {
    /// Adds the first `count` of them.
    #[inline(always)]
    fn add_indices<const N: usize>(&mut self, key: Key, indices: [u32; N], count: usize) {
        let list = &mut self.select(key).indices;
        if make_room_or_note(list, N) {
            let length = list.len();
            // SAFETY: there is room for all, and those that count are set.
            unsafe {
                list.as_mut_ptr().add(length).cast::<[u32; N]>().write(indices);
                list.set_len(length + count.min(N));
            }
        }
    }
}

/// Adds the items of these lanes with no branch, if the list has room for eight.
#[inline(always)]
fn append_chosen<T: Copy>(list: &mut Vec<T>, lanes: u32, items: impl Fn(usize) -> T) {
    let Some(room) = list.spare_capacity_mut().first_chunk_mut::<LANES>() else { return };
    let mut count = 0;
    for lane in 0..LANES {
        room[count].write(items(lane));
        count += (lanes >> lane & 1) as usize;
    }
    // SAFETY: so many were written.
    unsafe { list.set_len(list.len() + count) };
}

/// A band's share of the primitives is scattered in memory. This asks for every `STRIDE`th of those that come some
/// way into `indices`, and for the vertices of nearer ones. Those may belong to later runs, which are often short.
#[inline(always)]
pub(super) fn prefetch_ahead<T, const STRIDE: usize>(
    (list, indices): (&[T], &[u32]),
    pass: &Pass,
    vertex: impl Fn(&T, usize) -> VertexId,
) {
    let Some([_, _, near, _, far]) = indices.as_chunks::<LANES>().0.first_chunk() else { return };
    let (varyings, is_fixed) = (&pass.operations.varyings, pass.operations.shader.is_none());
    // Fixed function reads colours in fixed point.
    let later_rows = if is_fixed { SECONDARY_COLOR } else { COLOR }..varyings.rows;
    for number in 0..LANES / STRIDE {
        prefetch(list.as_ptr().wrapping_add(far[number * STRIDE + STRIDE - 1] as usize));
        if let Some(primitive) = list.get(near[number * STRIDE + STRIDE - 1] as usize) {
            pass.store.prefetch_group(vertex(primitive, number), later_rows.clone());
        }
    }
}

/// The first eight of the primitives that `indices` name. Spare lanes repeat the first.
#[inline(always)]
pub(super) fn pick_group<'a, T>(list: &'a [T], indices: &[u32]) -> [&'a T; LANES] {
    let mut padded = None;
    let (chosen, _) = first_group(indices, &mut padded);
    let mut members = [&list[chosen[0] as usize]; LANES];
    for lane in 1..LANES {
        members[lane] = &list[chosen[lane] as usize];
    }
    members
}
