//! Holds the fast loops of the pixel path against the general ones, and filtering against plain arithmetic.

use super::resample::{STEPS, Tap, resample};
use super::*;
use crate::registry::*;
use crate::state::pixel::{PixelMaps, PixelStore, PixelTransfer};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const COLOR_FORMATS: [(GLenum, usize); 10] = [
    (GL_RED, 1),
    (GL_GREEN, 1),
    (GL_BLUE, 1),
    (GL_ALPHA, 1),
    (GL_LUMINANCE, 1),
    (GL_LUMINANCE_ALPHA, 2),
    (GL_RGB, 3),
    (GL_BGR, 3),
    (GL_RGBA, 4),
    (GL_BGRA, 4),
];

/// Too slight to change a byte, but enough to leave the fast loops.
static SLIGHT: PixelTransfer = PixelTransfer { bias: [1e-9; 4], ..PixelTransfer::IDENTITY };
static MAPS: PixelMaps = PixelMaps::INITIAL;
static GENERAL: Transfer = Transfer { modes: &SLIGHT, maps: &MAPS };

fn row(format: GLenum, data_type: GLenum, width: usize) -> Addressing {
    Addressing::new(PixelLayout::new(format, data_type).unwrap(), &PixelStore::default(), [width, 1, 1], 2).unwrap()
}

fn unpacked(bytes: &[u8], addressing: Addressing, transfer: Transfer) -> Vec<u32> {
    let mut words = vec![0; addressing.size()[0]];
    // SAFETY: each test gives enough bytes.
    unsafe { PixelSource::new(bytes.as_ptr(), addressing) }.unwrap().unpack([0; 3], transfer, &mut words);
    words
}

fn packed(words: &[u32], addressing: Addressing, transfer: Transfer) -> Vec<u8> {
    let mut bytes = vec![0xEE; 16 * words.len()];
    // SAFETY: no pixel is larger than 16 bytes.
    unsafe { PixelSink::new(bytes.as_mut_ptr(), addressing) }.unwrap().pack([0; 3], transfer, words);
    bytes
}

fn surface_of(words: &[u32], [width, height, layers]: [usize; 3]) -> Surface {
    let surface = Surface::new(width, height, layers).unwrap();
    for (index, row) in words.chunks(width).enumerate() {
        surface.write([0, index % height, index / height], row);
    }
    surface
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn fast_loops_match_the_general_ones(bytes in vec(any::<u8>(), 4..300), words in vec(any::<u32>(), 1..70)) {
        for (format, elements) in COLOR_FORMATS {
            let given = row(format, GL_UNSIGNED_BYTE, bytes.len() / elements);
            prop_assert_eq!(unpacked(&bytes, given, Transfer::NONE), unpacked(&bytes, given, GENERAL));
            let asked = row(format, GL_UNSIGNED_BYTE, words.len());
            prop_assert_eq!(packed(&words, asked, Transfer::NONE), packed(&words, asked, GENERAL));
        }
    }

    #[test]
    fn types_with_enough_bits_lose_nothing(words in vec(any::<u32>(), 1..140)) {
        let colors = [GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_UNSIGNED_INT_8_8_8_8];
        let others = [
            (GL_DEPTH_COMPONENT, GL_INT),
            (GL_DEPTH_COMPONENT, GL_UNSIGNED_INT),
            (GL_DEPTH_COMPONENT, GL_FLOAT),
            (GL_STENCIL_INDEX, GL_SHORT),
            (GL_STENCIL_INDEX, GL_FLOAT),
            (GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8),
        ];
        for (format, data_type) in colors.map(|data_type| (GL_BGRA, data_type)).into_iter().chain(others) {
            let addressing = row(format, data_type, words.len());
            let bits = addressing.layout().format.content().bits();
            let back = unpacked(&packed(&words, addressing, Transfer::NONE), addressing, Transfer::NONE);
            prop_assert_eq!(back, Vec::from_iter(words.iter().map(|word| word & bits)), "{:?}", addressing.layout());
        }
    }

    #[test]
    fn the_mean_of_four_rounds_each_byte(words in any::<[u32; 4]>()) {
        let mean = |byte: usize| (words.iter().map(|word| u32::from(word.to_le_bytes()[byte])).sum::<u32>() + 2) / 4;
        prop_assert_eq!(mean_of_four(words).to_le_bytes().map(u32::from), [0, 1, 2, 3].map(mean));
    }

    #[test]
    fn filtering_is_the_rounded_weighted_mean(
        corners in any::<[u32; 8]>(),
        weights in proptest::array::uniform3(prop_oneof![Just(0), Just(STEPS / 2), 0..=STEPS]),
    ) {
        let [column, row, layer] = weights.map(|weight| Tap::around(STEPS / 2 + weight, 2));
        let mean = |shift: u32, largest: u32| {
            let share = |corner: usize, axis: usize| {
                let high = weights[axis] as f64 / STEPS as f64;
                if corner >> axis & 1 == 1 { high } else { 1.0 - high }
            };
            let term = |at: usize| (0..3).fold(f64::from(corners[at] >> shift & largest), |term, axis| {
                term * share(at, axis)
            });
            (0..8).map(term).sum::<f64>().round() as u32
        };
        let (source, mut word) = (surface_of(&corners, [2; 3]), [0]);
        resample(&source, &[column], row, layer, true, &mut word);
        prop_assert_eq!(word[0].to_le_bytes().map(u32::from), [0, 8, 16, 24].map(|shift| mean(shift, 0xFF)));
        resample(&source, &[column], row, layer, false, &mut word);
        prop_assert_eq!(word[0] & word::DEPTH_MASK, mean(0, word::DEPTH_MASK));
    }
}

#[test]
fn every_value_of_a_packed_field_becomes_the_nearest_byte_and_comes_back() {
    let bytes = Vec::from_iter((0..=u16::MAX).flat_map(u16::to_ne_bytes));
    let addressing = row(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 1 << 16);
    let words = unpacked(&bytes, addressing, Transfer::NONE);
    for (given, word) in (0..).zip(&words) {
        let nearest = |shift: u32, largest: u32| (((given >> shift & largest) * 510 + largest) / (2 * largest)) as u8;
        assert_eq!(word.to_le_bytes(), [nearest(11, 31), nearest(5, 63), nearest(0, 31), 255]);
    }
    assert_eq!(packed(&words, addressing, Transfer::NONE)[..bytes.len()], bytes);
}

#[test]
fn halving_pairs_texels_and_keeps_the_border_apart() {
    let pairs = |length, border| Vec::from_iter(Tap::halving(length, border).iter().map(|tap| (tap.low, tap.high)));
    assert_eq!(pairs(4, 0), [(0, 1), (2, 3)]);
    assert_eq!(pairs(4, 1), [(0, 0), (1, 2), (3, 4), (5, 5)]);
    assert_eq!(pairs(5, 0), [(0, 1), (3, 4)]);
    assert_eq!(pairs(1, 0), [(0, 0)]);
}

#[test]
fn an_image_beyond_the_address_space_is_refused() {
    let store =
        PixelStore { row_length: i32::MAX, image_height: i32::MAX, skip_images: i32::MAX, ..Default::default() };
    assert!(Addressing::new(PixelLayout::new(GL_RGBA, GL_FLOAT).unwrap(), &store, [1; 3], 3).is_err());
}

#[test]
fn a_writer_reorders_masks_and_fills_every_sample() {
    let buffer = ColorBuffer {
        blue_first: true,
        ..ColorBuffer::new(surface_of(&[1, 2, 3, 6], [1, 1, 4]), Format::bytes(BaseFormat::Rgb))
    };
    Writer::color(&buffer, 0xFF).write([0, 0], &mut [0x1122_3344]);
    assert_eq!([0, 3].map(|sample| buffer.surface.get([0, 0, sample])), [0x44_0001, 0x44_0006]);
    let mut word = [0];
    Reader::Color(buffer).read([0, 0], &mut word);
    assert_eq!(word, [0xFF03_0044]);
}
