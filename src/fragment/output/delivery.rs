//! Writes colours to one buffer, in every format (OpenGL 3.3 §4.1.7 to §4.1.11).

use super::blend::{Blend, BlendKind};
use super::float_blend::{ChannelBlend, FloatBlend};
use super::target::{Method, Target};
use super::writer::{ColorLanes, sample_mask_of};
use crate::for_blend_kind;
use crate::fragment::band::{BlockMemory, Plane};
use crate::fragment::patches::owner_of;
use crate::fragment::slots::{CAPACITY, Slots};
use crate::fragment::{BLOCK_HEIGHT, Place};
use crate::image::word::ALPHA_MASK;
use crate::image::{Encoding, Field, PLANES};
use crate::simd::color::pack_groups;
use crate::simd::halves::{from_half, to_half};
use crate::simd::*;

type Column = Slots<Lanes<u32>>;

/// Compiles a kernel for each kind of field, with all that it can know of the kind as constants.
macro_rules! for_kind_of_field {
    ($level:expr, ($field:ident, $encoding:ident), $simd:ident => $kernel:expr) => {
        match ($encoding, $field.bits) {
            (Encoding::Float, 32) => for_kind_of_field!(@ $level, ($field, $encoding) = (Field { shift: 0, bits: 32, ..$field }, Encoding::Float), $simd => $kernel),
            (Encoding::Float, 16) => for_kind_of_field!(@ $level, ($field, $encoding) = (Field { bits: 16, ..$field }, Encoding::Float), $simd => $kernel),
            _ => for_kind_of_field!(@ $level, ($field, $encoding) = ($field, $encoding), $simd => $kernel),
        }
    };
    (@ $level:expr, $names:pat = $kind:expr, $simd:ident => $kernel:expr) => {
        dispatch!($level, $simd => {
            let $names = $kind;
            $kernel
        })
    };
}

/// Who has a colour of its own.
#[derive(Clone, Copy)]
pub(super) enum Givers {
    /// Each fragment, in a group for each block.
    Lanes,
    /// Each point, in so many groups, so that it is encoded once. The masks are tags, and blocks have so many rows.
    Points { groups: usize, rows: i32 },
}

/// Blocks on their way to one buffer, all of which fit its band.
#[derive(Clone, Copy)]
pub(super) struct Delivery<'a> {
    pub target: &'a Target,
    pub buffer: Plane<'a>,
    pub samples: usize,
    pub places: &'a [u32],
    pub masks: &'a [u32],
    pub givers: Givers,
}

/// One of a delivery's blocks.
#[derive(Clone, Copy)]
struct Block {
    index: usize,
    at: Place,
    masks: u32,
    givers: Givers,
}

impl Block {
    #[inline(always)]
    fn words<S: Simd>(self, simd: S, column: &[Lanes<u32>]) -> Words<S> {
        match self.givers {
            Givers::Lanes => words(simd, column[self.index % CAPACITY]),
            Givers::Points { .. } => words(simd, column.as_flattened()[owner_of(self.masks)]),
        }
    }

    #[inline(always)]
    fn color<S: Simd>(self, simd: S, color: &ColorLanes, range: Option<[f32; 2]>) -> [Floats<S>; 4] {
        let mut channels = [floats(simd, 0.0); 4];
        for (channel, column) in channels.iter_mut().zip(color) {
            *channel = limited(self.words(simd, column), range);
        }
        channels
    }

    #[inline(always)]
    unsafe fn memory(self, plane: Plane) -> BlockMemory {
        let rows = if let Givers::Points { rows, .. } = self.givers { rows } else { BLOCK_HEIGHT };
        // SAFETY: the caller's promise.
        unsafe { plane.rows_of_block(self.at, rows) }
    }
}

impl Delivery<'_> {
    #[inline(always)]
    fn groups(&self) -> usize {
        if let Givers::Points { groups, .. } = self.givers { groups } else { self.places.len() }
    }

    #[inline(always)]
    fn blocks(&self) -> impl Iterator<Item = Block> {
        let givers = self.givers;
        let block = move |(index, (&at, &masks))| Block { index, at: Place(at), masks, givers };
        self.places.iter().zip(self.masks).enumerate().map(block)
    }

    /// Gives each kind of giver a loop of its own, for kernels so short that the choice would show.
    #[inline(always)]
    fn visit_blocks(&self, visit: impl Fn(Block)) {
        match self.givers {
            Givers::Lanes => {
                for block in (Self { givers: Givers::Lanes, ..*self }).blocks() {
                    visit(block)
                }
            }
            Givers::Points { groups, rows } => {
                for block in (Self { givers: Givers::Points { groups, rows }, ..*self }).blocks() {
                    visit(block)
                }
            }
        }
    }

    pub unsafe fn write(
        &self,
        level: Level,
        color: ColorLanes,
        second: Option<ColorLanes>,
        planes: &mut [Column; PLANES],
    ) {
        let groups = self.groups();
        let color = color.map(|channel| &channel[..groups]);
        match &self.target.method {
            Method::Bytes(blend) => {
                pack_groups(level, color, &mut planes[0][..groups]);
                // SAFETY: the caller's promise, here and below.
                unsafe { self.write_plane(level, blend, 0, &planes[0]) };
            }
            Method::Bitwise(logic_op) => {
                self.encode(level, color, planes);
                for (plane, &bits) in self.target.written_bits.iter().enumerate().filter(|(_, bits)| **bits != 0) {
                    unsafe { self.write_plane(level, &Blend::bitwise(*logic_op, bits), plane, &planes[plane]) };
                }
            }
            Method::Floats(blend) if blend.mixes_channels => {
                let second = second.filter(|_| blend.reads_second_color);
                dispatch!(level, simd => unsafe { self.blend(simd, blend, color, second) })
            }
            Method::Floats(blend) => {
                for (channel, field, encoding) in self.written_fields() {
                    for_kind_of_field!(level, (field, encoding), simd => unsafe {
                        self.blend_field(simd, (field, encoding), blend.of_channel(simd, channel), [color[channel], color[3]], planes)
                    });
                }
            }
        }
    }

    /// Each after the number of its channel.
    fn written_fields(&self) -> impl Iterator<Item = (usize, Field, Encoding)> {
        let Target { format, written_bits, .. } = self.target;
        let is_written =
            |field: Field| field.bits > 0 && written_bits[usize::from(field.plane)] >> field.shift & 1 != 0;
        let channels = format.fields.into_iter().enumerate().filter(move |&(_, field)| is_written(field));
        channels.map(|(channel, field)| (channel, field, format.encoding_at(channel)))
    }

    /// A field at a time, so that each loop holds the code of one kind.
    fn encode(&self, level: Level, color: ColorLanes, planes: &mut [Column; PLANES]) {
        let (format, mut is_begun) = (&self.target.format, [false; PLANES]);
        // Encoding clamps to the range of a fixed-point format, which holds that of clamped fragments.
        let range = self.target.range.filter(|_| matches!(format.encoding, Encoding::Float | Encoding::Snorm));
        for (channel, field, encoding) in self.written_fields() {
            let (plane, given) = (usize::from(field.plane), color[channel]);
            let kept_bits = if std::mem::replace(&mut is_begun[plane], true) { u32::MAX } else { 0 };
            for_kind_of_field!(level, (field, encoding), simd => for (encoded, &given) in planes[plane].iter_mut().zip(given) {
                let value = limited(words(simd, given), range);
                let bits = if encoding == Encoding::Float { settled_bits(value) } else { value.bitcast() };
                *encoded = *(words(simd, *encoded) & kept_bits | encode_field(field, encoding, bits));
            });
        }
    }

    pub unsafe fn write_plane(&self, level: Level, blend: &Blend, plane: usize, colors: &Column) {
        let plane = self.buffer.plane(plane);
        let is_opaque = |lanes: &Lanes<u32>| lanes.iter().fold(ALPHA_MASK, |all, color| all & color) == ALPHA_MASK;
        let kind = blend.kind_for(blend.kind == BlendKind::Over && colors[..self.groups()].iter().all(is_opaque));
        // SAFETY: the caller's promise.
        for_blend_kind!(kind, KIND => dispatch!(level, simd => unsafe { self.write_words(simd, KIND, *blend, plane, colors) }))
    }

    #[inline(always)]
    unsafe fn write_words<S: Simd>(self, simd: S, kind: BlendKind, blend: Blend, plane: Plane, colors: &Column) {
        for sample in 0..self.samples {
            let plane = plane.sample(sample);
            self.visit_blocks(
                #[inline(always)]
                |block| {
                    let lanes = sample_mask_of(simd, block.masks, sample).to_vector().bitcast();
                    // SAFETY: the caller's promise.
                    blend.write(kind, unsafe { block.memory(plane) }, lanes, blend.reorder(block.words(simd, colors)));
                },
            );
        }
    }

    /// Blends a channel on its own, from the source's columns of it and of alpha.
    #[inline(always)]
    unsafe fn blend_field<S: Simd>(
        self,
        simd: S,
        (field, encoding): (Field, Encoding),
        blend: ChannelBlend<S>,
        [own, alphas]: [&[Lanes<u32>]; 2],
        [terms, weights, ..]: &mut [Column; PLANES],
    ) {
        let range = self.target.range;
        for ((term, weight), (&own, &alpha)) in terms.iter_mut().zip(&mut *weights).zip(own.iter().zip(alphas)) {
            let shares = blend.shares([limited(words(simd, own), range), limited(words(simd, alpha), range)]);
            (*term, *weight) = (*shares[0], *shares[1]);
        }
        let bits = words(simd, field.largest() << field.shift);
        for sample in 0..self.samples {
            let plane = self.buffer.plane(field.plane.into()).sample(sample);
            self.visit_blocks(
                #[inline(always)]
                |block| {
                    // SAFETY: the caller's promise.
                    let memory = unsafe { block.memory(plane) };
                    let (stored, shares) = (memory.load(simd), [block.words(simd, terms), block.words(simd, weights)]);
                    let blended =
                        encode_field(field, encoding, blend.apply(shares, decode_field(field, encoding, stored)));
                    memory.store(replace_bits(
                        stored,
                        blended,
                        only_where(sample_mask_of(simd, block.masks, sample), bits),
                    ));
                },
            );
        }
    }

    /// Serves any factors.
    #[inline(always)]
    unsafe fn blend<S: Simd>(&self, simd: S, blend: &FloatBlend, color: ColorLanes, second: Option<ColorLanes>) {
        let &Target { range, written_bits, ref format, .. } = self.target;
        let (mut operands, mut stored) = (blend.operands(simd), [words(simd, 0); PLANES]);
        let mut planes = [self.buffer; PLANES];
        for sample in 0..self.samples {
            for (number, plane) in planes.iter_mut().enumerate().take(format.planes()) {
                *plane = self.buffer.plane(number).sample(sample);
            }
            for block in self.blocks() {
                if block.masks >> (8 * sample) & 0xFF == 0 {
                    continue;
                }
                for number in 0..format.planes().min(PLANES) {
                    // SAFETY: the caller's promise, here and below.
                    stored[number] = unsafe { block.memory(planes[number]) }.load(simd);
                }
                let channels = format::decode(format, stored);
                operands.set_source(block.color(simd, &color, range));
                if let Some(second) = &second {
                    operands.set_second_source(block.color(simd, second, range));
                }
                operands.set_destination(channels);
                let (mut encoded, lanes) = ([words(simd, 0); PLANES], sample_mask_of(simd, block.masks, sample));
                for channel in 0..channels.len() {
                    let (field, encoding) = (format.fields[channel], format.encoding_at(channel));
                    if field.bits > 0 {
                        encoded[usize::from(field.plane) % PLANES] |=
                            encode_field(field, encoding, blend.channel(channel, &operands));
                    }
                }
                for number in 0..format.planes().min(PLANES) {
                    let bits = only_where(lanes, words(simd, written_bits[number]));
                    unsafe { block.memory(planes[number]) }.store(replace_bits(stored[number], encoded[number], bits));
                }
            }
        }
    }
}

#[inline(always)]
fn decode_field<S: Simd>(field: Field, encoding: Encoding, plane: Words<S>) -> Words<S> {
    match (encoding, field.bits) {
        (Encoding::Float, 16) => from_half(plane >> u32::from(field.shift)),
        _ => format::decode_field(field, encoding, plane),
    }
}

#[inline(always)]
fn encode_field<S: Simd>(field: Field, encoding: Encoding, channel: Words<S>) -> Words<S> {
    match (encoding, field.bits) {
        (Encoding::Float, 16) => to_half(channel) << u32::from(field.shift),
        _ => format::encode_field(field, encoding, channel),
    }
}

#[inline(always)]
fn limited<S: Simd>(bits: Words<S>, range: Option<[f32; 2]>) -> Floats<S> {
    match range {
        Some([low, high]) => bits.bitcast::<Floats<S>>().within(low, high),
        None => bits.bitcast(),
    }
}
