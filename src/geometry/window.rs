//! Finds the distinct vertices among indices that lie close together, as those of most meshes do.
//!
//! Marking them, numbering the marks and reading the numbers back are three loops in which no step waits for another.

use crate::simd::*;

/// The most elements from the least index to the greatest.
const WIDTH: usize = 4096;

/// Working memory, by an element's distance from the least.
pub struct Window {
    /// All zero between calls.
    marks: [Lanes<u8>; WIDTH / LANES],
    vertices: [Lanes<u8>; WIDTH / LANES],
}

impl Window {
    pub fn boxed() -> Box<Self> {
        // SAFETY: every field is numbers, for which zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }

    /// Lists the distinct `indices` in `elements`, from `first` on, and each index's place there in `vertices`.
    ///
    /// Gives how many there are, which may be more than had room. `None` where they lie too far apart.
    #[inline(always)]
    pub fn name(
        &mut self,
        indices: &mut [u32],
        (elements, first): (&mut [u32], usize),
        vertices: &mut [u8],
    ) -> Option<usize> {
        let (least, greatest) =
            indices.iter().fold((u32::MAX, 0), |(least, greatest), &index| (index.min(least), index.max(greatest)));
        let width = greatest.checked_sub(least).filter(|&width| (width as usize) < WIDTH)? as usize;
        indices.iter_mut().for_each(|index| *index -= least);
        let marks = self.marks.as_flattened_mut();
        // SAFETY: no index is now above the width.
        indices.iter().for_each(|&index| unsafe { *marks.get_unchecked_mut(index as usize) = 1 });
        let mut count = first;
        for (group, (marks, numbers)) in self.marks[..=width / LANES].iter_mut().zip(&mut self.vertices).enumerate() {
            let mut marked = u64::from_le_bytes(*marks);
            if marked == 0 {
                continue;
            }
            // Each byte of the product counts the marks up to its own.
            let (sums, element) = (marked.wrapping_mul(EACH_BYTE), least + (group * LANES) as u32);
            *numbers = (sums << 8).wrapping_add(EACH_BYTE * u64::from(count as u8)).to_le_bytes();
            let own = count..count + (sums >> 56) as usize;
            (*marks, count) = ([0; LANES], own.end);
            let Some(own) = elements.get_mut(own) else { continue };
            if let Ok(whole) = <&mut Lanes<u32>>::try_from(&mut *own) {
                *whole = std::array::from_fn(|lane| element + lane as u32);
                continue;
            }
            for own in own {
                *own = element + marked.trailing_zeros() / 8;
                marked &= marked - 1;
            }
        }
        let numbers = self.vertices.as_flattened();
        for (vertex, &index) in vertices.iter_mut().zip(&*indices) {
            // SAFETY: as above.
            *vertex = unsafe { *numbers.get_unchecked(index as usize) };
        }
        Some(count - first)
    }
}

const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);
