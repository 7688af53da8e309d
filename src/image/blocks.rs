//! Keeps a compressed image's blocks and its decoded texels in step, a row of blocks at a time.

use super::compression::BLOCK_SIDE;
use super::word::ALPHA_MASK;
use super::{BaseFormat, Compression, Encoding, StoredImage, Surface};
use std::ops::Range;
use texpresso::{Algorithm, Params};

const TEXELS: usize = BLOCK_SIDE * BLOCK_SIDE;
const LARGEST_BLOCK: usize = 16;

/// The blocks of a compressed image. Each is named by its column, its row and its layer.
pub struct Blocks<'a> {
    image: &'a StoredImage,
    words: &'a Surface,
    codec: texpresso::Format,
}

impl<'a> Blocks<'a> {
    /// `None` for an image that is not compressed.
    pub fn of(image: &'a StoredImage) -> Option<Self> {
        let codec = match image.format.compression? {
            Compression::Dxt1 => texpresso::Format::Bc1,
            Compression::Dxt3 => texpresso::Format::Bc2,
            Compression::Dxt5 => texpresso::Format::Bc3,
            Compression::Rgtc1 => texpresso::Format::Bc4,
            Compression::Rgtc2 => texpresso::Format::Bc5,
        };
        Some(Self { image, words: image.blocks.as_ref()?, codec })
    }

    pub fn block_bytes(&self) -> usize {
        self.codec.block_size()
    }

    /// Keeps the blocks from `first` rightwards, and decodes them.
    pub fn store(&self, [first, row, layer]: [usize; 3], bytes: &[u8]) {
        for (column, bytes) in (first..).zip(bytes.chunks_exact(self.block_bytes())) {
            let mut block = [0; LARGEST_BLOCK];
            block[..bytes.len()].copy_from_slice(bytes);
            for (x, &word) in (column * bytes.len() / 4..).zip(bytes.as_chunks().0) {
                self.words.set([x, row, layer], u32::from_le_bytes(word));
            }
            self.flip_endpoints(&mut block);
            let texels = self.codec.decompress_block(&block[..bytes.len()]);
            let texels = texels.map(|texel| u32::from_le_bytes(texel) ^ self.sign_bits());
            self.for_each_row([column, row, layer], |at, held| self.image.surface.write(at, &texels[held]));
        }
    }

    /// The blocks of a row from its start.
    pub fn fetch(&self, row: usize, layer: usize, bytes: &mut [u8]) {
        for (x, word) in bytes.as_chunks_mut().0.iter_mut().enumerate() {
            *word = self.words.get([x, row, layer]).to_le_bytes();
        }
    }

    /// Makes a block from texels that were written. They then become what the block holds.
    pub fn encode(&self, block_at: [usize; 3]) {
        let (mut texels, mut present, mut block) = ([0; TEXELS], 0, [0; LARGEST_BLOCK]);
        self.for_each_row(block_at, |at, held| {
            present |= (1 << held.end) - (1 << held.start);
            self.image.surface.read(at, &mut texels[held]);
        });
        let opaque = if self.image.format.base() == BaseFormat::Rgba { 0 } else { ALPHA_MASK };
        let texels = texels.map(|texel| (texel ^ self.sign_bits() | opaque).to_le_bytes());
        // The finer fits are too slow for a program that compresses its textures as it loads them.
        let method = Params { algorithm: Algorithm::RangeFit, ..Params::default() };
        self.codec.compress_block_masked(texels, present, method, &mut block[..self.block_bytes()]);
        self.flip_endpoints(&mut block);
        self.store(block_at, &block[..self.block_bytes()]);
    }

    /// Gives each row of a block that lies in the image: its place there, and the block's texels that it holds.
    fn for_each_row(&self, [column, row, layer]: [usize; 3], mut visit: impl FnMut([usize; 3], Range<usize>)) {
        let ([width, height, _], [x, y]) = (self.image.size(), [column, row].map(|index| index * BLOCK_SIDE));
        for line in 0..BLOCK_SIDE.min(height - y) {
            visit([x, y + line, layer], line * BLOCK_SIDE..line * BLOCK_SIDE + BLOCK_SIDE.min(width - x));
        }
    }

    /// The codec knows no signs. Flipping a signed byte's top bit adds 128, which keeps order and interpolation.
    fn sign_bits(&self) -> u32 {
        if self.image.format.stored.encoding == Encoding::Snorm { 0x8080 } else { 0 }
    }

    /// Each channel of an RGTC block starts with its two endpoints.
    fn flip_endpoints(&self, block: &mut [u8; LARGEST_BLOCK]) {
        [0, 1, 8, 9].into_iter().for_each(|endpoint| block[endpoint] ^= self.sign_bits() as u8);
    }
}
