//! Linear filtering between images at rest, for mipmaps and stretched copies.

use super::channel_block::{Column, decode_column, mix_columns};
use super::word::DEPTH_MASK;
use super::{BLOCK, ChannelBlock, Format, Numbers, RUN, Surface, Writer, mean_of_four};

/// Positions count this many steps to a pixel.
pub const STEPS: i64 = 256;

/// The two neighbours, along one axis, that a filtered pixel comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tap {
    pub low: usize,
    pub high: usize,
    /// The share of `high`, out of `STEPS`.
    weight: u32,
}

impl Tap {
    pub fn single(index: usize) -> Self {
        Self { low: index, high: index, weight: 0 }
    }

    /// Around a position in steps, clamped to the edges of an image of `length` pixels.
    pub fn around(position: i64, length: usize) -> Self {
        let from_first_centre = (position - STEPS / 2).clamp(0, (length as i64 - 1) * STEPS);
        let (low, weight) = ((from_first_centre / STEPS) as usize, (from_first_centre % STEPS) as u32);
        Self { low, high: low + usize::from(weight > 0), weight }
    }

    /// For each texel of the next mipmap level. Even sides get a box filter, and a border comes from the border.
    pub fn halving(inner_length: usize, border: usize) -> Vec<Self> {
        let halved = (inner_length / 2).max(1);
        let centre = |index: usize| (2 * index + 1) as i64 * inner_length as i64 * (STEPS / 2) / halved as i64;
        let inner = (0..halved).map(|index| Self::around(centre(index), inner_length).moved(border as isize));
        let edge = |index| std::iter::repeat_n(Self::single(index), border);
        edge(0).chain(inner).chain(edge(inner_length + border)).collect()
    }

    pub fn moved(self, distance: isize) -> Self {
        Self { low: self.low.wrapping_add_signed(distance), high: self.high.wrapping_add_signed(distance), ..self }
    }

    fn is_midway(self) -> bool {
        i64::from(self.weight) == STEPS / 2
    }

    fn share_of_high(self) -> f32 {
        self.weight as f32 / STEPS as f32
    }

    /// The neighbours that count, each with its share.
    fn shares(self) -> impl Iterator<Item = (usize, u64)> + Clone {
        let weight = u64::from(self.weight);
        [(self.low, STEPS as u64 - weight), (self.high, weight)].into_iter().filter(|&(_, share)| share > 0)
    }
}

/// Where a run of at most `RUN` pixels comes from.
#[derive(Clone, Copy, Debug)]
pub struct Taps<'a> {
    /// One for each pixel.
    pub columns: &'a [Tap],
    pub row: Tap,
    pub layer: Tap,
}

/// Filters a run, and writes it from `[x, y]` rightwards. Stencil and integers come from the low neighbour.
pub fn resample_to(
    source: &Surface,
    format: &Format,
    taps: Taps,
    writer: &Writer,
    [x, y]: [usize; 2],
    room: &mut [u32],
) {
    let Taps { columns, row, layer } = taps;
    if format.is_bytes() {
        resample(source, columns, row, layer, format.base.is_color(), room);
        return writer.write([x, y], room);
    }
    for (x, columns) in (x..).step_by(BLOCK).zip(columns.chunks(BLOCK)) {
        writer.write_block([x, y], columns.len(), &mut resample_block(source, format, columns, row, layer));
    }
}

/// For pixels of one word.
pub(super) fn resample(source: &Surface, columns: &[Tap], row: Tap, layer: Tap, is_color: bool, words: &mut [u32]) {
    let is_flat = layer.weight == 0;
    if is_flat && row.weight == 0 && columns.iter().all(|column| column.weight == 0) {
        words.iter_mut().zip(columns).for_each(|(word, column)| *word = source.get([column.low, row.low, layer.low]));
    } else if is_color && is_flat && row.is_midway() && are_adjacent_pairs(columns) {
        halve(source, [columns[0].low, row.low, layer.low], words);
    } else if is_color && is_flat {
        for (word, column) in words.iter_mut().zip(columns) {
            let across =
                |y| mix([column.low, column.high].map(|x| spread(source.get([x, y, layer.low]))), column.weight);
            *word = gather(mix([across(row.low), across(row.high)], row.weight));
        }
    } else {
        words.iter_mut().zip(columns).for_each(|(word, &column)| *word = blend(source, [column, row, layer], is_color));
    }
}

/// `resample` for at most `BLOCK` pixels of any format.
fn resample_block(source: &Surface, format: &Format, columns: &[Tap], row: Tap, layer: Tap) -> ChannelBlock {
    let shares = std::array::from_fn(|index| columns.get(index).map_or(0.0, |column| column.share_of_high()));
    let are_pairs = are_adjacent_pairs(columns);
    ChannelBlock::of_fields(format, |field, encoding, column| {
        let (plane, mixes) = (usize::from(field.plane), encoding.numbers() == Numbers::Floats);
        let across = |y: usize, z: usize, low: &mut Column| {
            let mut pairs = [[0; 2]; BLOCK];
            if are_pairs {
                source.read_plane(plane, [columns[0].low, y, z], pairs[..columns.len()].as_flattened_mut());
            } else {
                let places = columns.iter().flat_map(|column| [column.low, column.high]);
                for (word, x) in pairs.as_flattened_mut().chunks_mut(1).zip(places) {
                    source.read_plane(plane, [x, y, z], word);
                }
            }
            let mut high = pairs.map(|[_, high]| high);
            *low = pairs.map(|[low, _]| low);
            decode_column(field, encoding, low);
            if mixes {
                decode_column(field, encoding, &mut high);
                mix_columns(low, &high, &shares);
            }
        };
        let along = |tap: Tap, column: &mut Column, neighbour: &dyn Fn(usize, &mut Column)| {
            neighbour(tap.low, column);
            if mixes && tap.weight > 0 {
                let mut high = [0; BLOCK];
                neighbour(tap.high, &mut high);
                mix_columns(column, &high, &[tap.share_of_high(); BLOCK]);
            }
        };
        along(layer, column, &|z, column| along(row, column, &|y, column| across(y, z, column)));
    })
}

fn are_adjacent_pairs(columns: &[Tap]) -> bool {
    columns.iter().enumerate().all(|(index, column)| column.is_midway() && column.low == columns[0].low + 2 * index)
}

fn halve(source: &Surface, [x, y, layer]: [usize; 3], words: &mut [u32]) {
    let (mut lower, mut upper) = ([0; 2 * RUN], [0; 2 * RUN]);
    source.read([x, y, layer], &mut lower[..2 * words.len()]);
    source.read([x, y + 1, layer], &mut upper[..2 * words.len()]);
    for ((word, &[a, b]), &[c, d]) in words.iter_mut().zip(lower.as_chunks().0).zip(upper.as_chunks().0) {
        *word = mean_of_four([a, b, c, d]);
    }
}

/// A colour with 32 bits for each channel, which leaves room for two weights.
type Spread = [u64; 2];

const LANE_BYTES: u64 = 0xFF_0000_00FF;

fn spread(word: u32) -> Spread {
    [word, word >> 8].map(u64::from).map(|bytes| (bytes | bytes << 16) & LANE_BYTES)
}

fn mix([low, high]: [Spread; 2], weight: u32) -> Spread {
    [0, 1].map(|half| low[half] * (STEPS as u64 - u64::from(weight)) + high[half] * u64::from(weight))
}

/// Rounds a colour that was mixed twice.
fn gather(color: Spread) -> u32 {
    let [even, odd] = color.map(|lanes| (lanes + 0x8000_0000_8000) >> 16 & LANE_BYTES).map(|bytes| bytes | bytes >> 16);
    (even | odd << 8) as u32
}

/// The general case: three axes, or depth.
fn blend(source: &Surface, [column, row, layer]: [Tap; 3], is_color: bool) -> u32 {
    const WHOLE: u64 = STEPS.pow(3) as u64;
    let fields: &[u32] = if is_color { &[0xFF, 0xFF00, 0xFF_0000, 0xFF00_0000] } else { &[DEPTH_MASK] };
    let mut sums = [0; 4];
    for (z, of_layer) in layer.shares() {
        for (y, of_row) in row.shares() {
            for (x, of_column) in column.shares() {
                let (word, share) = (source.get([x, y, z]), of_layer * of_row * of_column);
                for (sum, field) in sums.iter_mut().zip(fields) {
                    *sum += u64::from((word & field) >> field.trailing_zeros()) * share;
                }
            }
        }
    }
    fields.iter().zip(sums).fold(source.get([column.low, row.low, layer.low]), |word, (field, sum)| {
        word & !field | (((sum + WHOLE / 2) / WHOLE) as u32) << field.trailing_zeros()
    })
}
