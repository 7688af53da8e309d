//! Fetches the texels of a buffer texture (OpenGL 3.3 §3.8.7).

use super::reading::PlaceSet;
use super::scratch::{GROUPS, Sums};
use super::wide::decode;
use crate::image::{BufferTexels, Field};
use crate::simd::{LANES, Lanes, Level};

/// Leaves each wanted place in `values`. Those of a texel beyond the end are zero.
pub fn fetch(level: Level, texels: &BufferTexels, indices: &[Lanes<u32>], wanted: PlaceSet, values: &mut Sums) {
    let (format, mut stored) = (&texels.format, [[0; LANES]; GROUPS]);
    for place in (0..4).filter(|&place| wanted.has(place)) {
        let (field, stored) = (format.fields[place], &mut stored[..indices.len()]);
        let first_byte = usize::from(4 * field.plane + field.shift / 8);
        match field.bits {
            8 => read(texels, first_byte, indices, stored, |[byte]| byte.into()),
            16 => read(texels, first_byte, indices, stored, |bytes| u16::from_ne_bytes(bytes).into()),
            _ => read(texels, first_byte, indices, stored, u32::from_ne_bytes),
        }
        decode(level, Field { shift: 0, ..field }, format.encoding, stored, &mut values[place]);
    }
}

fn read<const BYTES: usize>(
    texels: &BufferTexels,
    first_byte: usize,
    indices: &[Lanes<u32>],
    stored: &mut [Lanes<u32>],
    number: impl Fn([u8; BYTES]) -> u32,
) {
    let (count, texel_bytes) = (texels.count(), texels.texel_bytes());
    let bytes = &texels.bytes[..count * texel_bytes];
    for (word, &index) in stored.as_flattened_mut().iter_mut().zip(indices.as_flattened()) {
        let rest = bytes.get((index as usize).min(count) * texel_bytes + first_byte..);
        *word = rest.and_then(<[u8]>::first_chunk).map_or(0, |bytes| number(*bytes));
    }
}
