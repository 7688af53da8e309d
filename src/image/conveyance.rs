//! Takes runs of pixels between buffers and a program's memory.
//!
//! Pixels of one word, which most are, travel as words. Wider ones travel as blocks of channels.
//! Each function moves as many pixels as `room` has words, which is at most `RUN`.

use super::word::ALPHA_MASK;
use super::{BLOCK, Content, Conversion, PixelSink, PixelSource, Reader, Transfer, Writer};

/// The offset and the length of each block of a run.
fn blocks(pixels: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..pixels).step_by(BLOCK).map(move |offset| (offset, BLOCK.min(pixels - offset)))
}

impl PixelSource {
    pub fn unpack_to(&self, from: [usize; 3], transfer: Transfer, writer: &Writer, to: [usize; 2], room: &mut [u32]) {
        if writer.takes_words() {
            self.unpack(from, transfer, room);
            return writer.write(to, room);
        }
        for (offset, count) in blocks(room.len()) {
            let mut block = self.unpack_block([from[0] + offset, from[1], from[2]], count, transfer);
            writer.write_block([to[0] + offset, to[1]], count, &mut block);
        }
    }
}

impl PixelSink {
    pub fn pack_from(
        &self,
        to: [usize; 3],
        conversion: Conversion,
        reader: &Reader,
        from: [usize; 2],
        room: &mut [u32],
    ) {
        let Conversion { transfer, clamps, sums_luminance } = conversion;
        let is_luminance = self.addressing.layout().format.is_luminance();
        let may_exceed_one =
            matches!(reader, Reader::Color(_)) && transfer.changes(Content::Color) || is_luminance && sums_luminance;
        if reader.gives_words() && (clamps || !may_exceed_one) {
            reader.read(from, room);
            if is_luminance && !sums_luminance {
                room.iter_mut().for_each(|word| *word &= 0xFF | ALPHA_MASK);
            }
            return self.pack(to, transfer, room);
        }
        for (offset, count) in blocks(room.len()) {
            let mut block = reader.read_block([from[0] + offset, from[1]], count);
            self.pack_block([to[0] + offset, to[1], to[2]], count, conversion, &mut block);
        }
    }
}

impl Reader {
    pub fn copy_to(
        &self,
        from: [usize; 2],
        transfer: Transfer,
        content: Content,
        writer: &Writer,
        to: [usize; 2],
        room: &mut [u32],
    ) {
        if matches!(self, Self::Color(source) if !transfer.changes(content) && writer.copy_plainly(source, from, to, room.len()))
        {
            return;
        }
        if self.gives_words() && writer.takes_words() {
            self.read(from, room);
            transfer.apply(content, room);
            return writer.write(to, room);
        }
        for (offset, count) in blocks(room.len()) {
            let mut block = self.read_block([from[0] + offset, from[1]], count);
            transfer.apply_to_block(content, &mut block);
            writer.write_block([to[0] + offset, to[1]], count, &mut block);
        }
    }
}
