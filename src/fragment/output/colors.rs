//! The stages that write colours, in every format (OpenGL 3.3 §4.1.7 to §4.1.11).

use super::blend::{Blend, BlendKind};
use super::float_blend::FloatBlend;
use super::point_writer::PointWriter;
use super::target::{Method, Target};
use super::writer::{ColorLanes, Scratch, Shaded, Writer, sample_mask_of};
use crate::for_blend_kind;
use crate::fragment::Place;
use crate::fragment::band::Plane;
use crate::fragment::blocks::Blocks;
use crate::fragment::slots::Slots;
use crate::image::word::ALPHA_MASK;
use crate::image::{BaseFormat, Encoding, Format, PLANES};
use crate::simd::color::pack;
use crate::simd::*;
use std::ops::Range;

// The formats of high dynamic range, which have blending kernels of their own.
const RGBA16F: Format = Format::new(BaseFormat::Rgba, Encoding::Float, [16; 4]);
const R16F: Format = Format::new(BaseFormat::Red, Encoding::Float, [16; 4]);

/// Whether each plane is the channel with its number.
fn is_of_floats(format: &Format) -> bool {
    let is_color = matches!(format.base, BaseFormat::Red | BaseFormat::Rg | BaseFormat::Rgb | BaseFormat::Rgba);
    is_color && format.encoding == Encoding::Float && format.fields[0].bits == 32
}

/// Some of the queue's blocks, on their way to one buffer.
#[derive(Clone, Copy)]
struct Delivery<'a> {
    target: &'a Target,
    buffer: Plane<'a>,
    samples: usize,
    places: &'a [u32],
    masks: &'a [u32],
}

impl Writer<'_> {
    /// Gives RGBA words to every draw buffer.
    pub(super) unsafe fn write_packed_colors(
        &self,
        blocks: &Blocks,
        colors: &Slots<Lanes<u32>>,
        scratch: &mut Scratch,
    ) {
        for delivery in self.deliveries(blocks, blocks.indices()) {
            if let Method::Bytes(blend) = &delivery.target.method {
                // SAFETY: the caller's promise, here and below.
                unsafe { delivery.write_plane(self.level, blend, 0, colors) };
                continue;
            }
            dispatch!(self.level, simd => for (channel, unpacked) in scratch.channels.iter_mut().enumerate() {
                for index in blocks.indices() {
                    let fraction = to_floats(words(simd, colors[index]) >> (8 * channel as u32) & 0xFF) / 255.0;
                    unpacked[index] = *fraction.bitcast::<Words<_>>();
                }
            });
            let color = scratch.channels.each_ref().map(|channel| &channel[..]);
            unsafe { delivery.write(self.level, color, None, &mut scratch.planes) };
        }
    }

    pub(super) unsafe fn write_shaded_colors(
        &self,
        blocks: &Blocks,
        range: Range<usize>,
        shaded: &Shaded,
        scratch: &mut Scratch,
    ) {
        for delivery in self.deliveries(blocks, range.clone()) {
            let Some(mut color) = shaded.colors[delivery.target.draw_buffer] else { continue };
            if !delivery.target.format.is_integer() {
                color[3] = self.final_alphas(blocks, range.clone(), color[3], &mut scratch.channels[3]);
            }
            // SAFETY: the caller's promise.
            unsafe { delivery.write(self.level, color, shaded.second_color, &mut scratch.planes) };
        }
    }

    fn deliveries<'a>(&'a self, blocks: &'a Blocks, range: Range<usize>) -> impl Iterator<Item = Delivery<'a>> {
        let (places, masks) = (&blocks.places[range.clone()], &blocks.masks[range]);
        self.output.targets.iter().filter_map(move |target| {
            Some(Delivery {
                target,
                buffer: self.band.colors[target.buffer]?,
                samples: self.band.samples,
                places,
                masks,
            })
        })
    }
}

impl PointWriter<'_> {
    /// Gives every draw buffer what a shader made for the blocks at these places, whose lanes are in the low bytes of
    /// `masks`. There are no more than the queue holds.
    pub(in crate::fragment) unsafe fn write_shaded(
        &self,
        (places, masks): (&[u32], &[u32]),
        shaded: &Shaded,
        scratch: &mut Scratch,
    ) {
        for target in &self.output.targets {
            if let (Some(buffer), Some(color)) = (self.band.colors[target.buffer], shaded.colors[target.draw_buffer]) {
                let delivery = Delivery { target, buffer: buffer.sample(self.sample), samples: 1, places, masks };
                // SAFETY: the caller's promise.
                unsafe { delivery.write(self.level, color, shaded.second_color, &mut scratch.planes) };
            }
        }
    }
}

impl Delivery<'_> {
    unsafe fn write(
        &self,
        level: Level,
        color: ColorLanes,
        second: Option<ColorLanes>,
        planes: &mut [Slots<Lanes<u32>>; PLANES],
    ) {
        let (format, count) = (&self.target.format, self.places.len());
        let color = color.map(|channel| &channel[..count]);
        match &self.target.method {
            Method::Bytes(blend) => {
                dispatch!(level, simd => for (index, packed) in planes[0][..count].iter_mut().enumerate() {
                    *packed = *pack(load_color(simd, &color, index, None));
                });
                // SAFETY: the caller's promise, here and below.
                unsafe { self.write_plane(level, blend, 0, &planes[0]) };
            }
            Method::Bitwise(logic_op) => {
                // Encoding clamps to the range of a fixed-point format, which holds that of clamped fragments.
                let range = self.target.range.filter(|_| matches!(format.encoding, Encoding::Float | Encoding::Snorm));
                dispatch!(level, simd => for index in 0..count {
                    let [red, green, blue, alpha] = load_color(simd, &color, index, range);
                    let channels = match format.encoding {
                        Encoding::Float => [settled_bits(red), settled_bits(green), settled_bits(blue), settled_bits(alpha)],
                        _ => [red.bitcast(), green.bitcast(), blue.bitcast(), alpha.bitcast()],
                    };
                    for (plane, words) in planes.iter_mut().zip(encode(format, channels)) {
                        plane[index] = *words;
                    }
                });
                for (plane, &bits) in self.target.written_bits.iter().enumerate().filter(|(_, bits)| **bits != 0) {
                    unsafe { self.write_plane(level, &Blend::bitwise(*logic_op, bits), plane, &planes[plane]) };
                }
            }
            Method::Floats(blend) => {
                let second = second.filter(|_| blend.reads_second_color);
                macro_rules! kernel {
                    ($format:expr) => {
                        dispatch!(level, simd => unsafe { self.blend(simd, $format, blend, color, second) })
                    };
                }
                match *format {
                    _ if is_of_floats(format) && !blend.mixes_channels => {
                        dispatch!(level, simd => unsafe { self.blend_planes(simd, blend, color) })
                    }
                    RGBA16F => kernel!(&RGBA16F),
                    R16F => kernel!(&R16F),
                    _ => kernel!(format),
                }
            }
        }
    }

    unsafe fn write_plane(&self, level: Level, blend: &Blend, plane: usize, colors: &Slots<Lanes<u32>>) {
        let plane = self.buffer.plane(plane);
        let is_opaque = |lanes: &Lanes<u32>| lanes.iter().fold(ALPHA_MASK, |all, color| all & color) == ALPHA_MASK;
        let kind = blend.kind_for(blend.kind == BlendKind::Over && colors[..self.places.len()].iter().all(is_opaque));
        // SAFETY: the caller's promise.
        for_blend_kind!(kind, KIND => dispatch!(level, simd => unsafe { self.write_words(simd, KIND, *blend, plane, colors) }))
    }

    #[inline(always)]
    unsafe fn write_words<S: Simd>(
        &self,
        simd: S,
        kind: BlendKind,
        blend: Blend,
        plane: Plane,
        colors: &Slots<Lanes<u32>>,
    ) {
        for sample in 0..self.samples {
            let plane = plane.sample(sample);
            for ((&place, &masks), &colors) in self.places.iter().zip(self.masks).zip(colors) {
                let lanes = sample_mask_of(simd, masks, sample).to_vector().bitcast();
                // SAFETY: the caller's promise.
                blend.write(kind, unsafe { plane.block(Place(place)) }, lanes, blend.reorder(words(simd, colors)));
            }
        }
    }

    /// For a format that `is_of_floats`, whose channels can each go their own way.
    #[inline(always)]
    unsafe fn blend_planes<S: Simd>(&self, simd: S, blend: &FloatBlend, color: ColorLanes) {
        let Target { range, written_bits, format, .. } = *self.target;
        let [low, high] = range.unwrap_or([f32::NEG_INFINITY, f32::INFINITY]);
        for channel in (0..format.planes().min(PLANES)).filter(|&channel| written_bits[channel] != 0) {
            let (blend, sources) = (blend.of_channel(simd, channel), color[channel].iter().zip(color[3]));
            for sample in 0..self.samples {
                let plane = self.buffer.plane(channel).sample(sample);
                for ((&place, &masks), (&own, &alpha)) in self.places.iter().zip(self.masks).zip(sources.clone()) {
                    let mut source = [words(simd, own).bitcast::<Floats<S>>(), words(simd, alpha).bitcast()];
                    if range.is_some() {
                        source = [source[0].within(low, high), source[1].within(low, high)];
                    }
                    // SAFETY: the caller's promise.
                    let memory = unsafe { plane.block(Place(place)) };
                    let stored = memory.load(simd);
                    memory.store(
                        sample_mask_of(simd, masks, sample).select(blend.apply(source, stored.bitcast()), stored),
                    );
                }
            }
        }
    }

    /// `format` is the target's, given as a constant where it can be.
    #[inline(always)]
    unsafe fn blend<S: Simd>(
        &self,
        simd: S,
        format: &Format,
        blend: &FloatBlend,
        color: ColorLanes,
        second: Option<ColorLanes>,
    ) {
        let Target { range, written_bits, .. } = *self.target;
        let (mut operands, mut stored) = (blend.operands(simd), [words(simd, 0); PLANES]);
        let mut planes = [self.buffer; PLANES];
        for sample in 0..self.samples {
            for (number, plane) in planes.iter_mut().enumerate().take(format.planes()) {
                *plane = self.buffer.plane(number).sample(sample);
            }
            for (index, (&place, &masks)) in self.places.iter().zip(self.masks).enumerate() {
                if masks >> (8 * sample) & 0xFF == 0 {
                    continue;
                }
                for number in 0..format.planes().min(PLANES) {
                    // SAFETY: the caller's promise, here and below.
                    stored[number] = unsafe { planes[number].block(Place(place)) }.load(simd);
                }
                let mut channels = format::decode(format, stored);
                operands.set_source(load_color(simd, &color, index, range));
                if let Some(second) = &second {
                    operands.set_second_source(load_color(simd, second, index, range));
                }
                operands.set_destination(channels);
                for (channel, blended) in channels.iter_mut().enumerate() {
                    if format.fields[channel].bits > 0 {
                        *blended = blend.channel(channel, &operands);
                    }
                }
                let (encoded, lanes) = (encode(format, channels), sample_mask_of(simd, masks, sample));
                for number in 0..format.planes().min(PLANES) {
                    let bits = only_where(lanes, words(simd, written_bits[number]));
                    unsafe { planes[number].block(Place(place)) }.store(replace_bits(
                        stored[number],
                        encoded[number],
                        bits,
                    ));
                }
            }
        }
    }
}

/// Halves may be rounded either way, but VTK's ambient occlusion has stripes unless its positions are cut.
#[inline(always)]
fn encode<S: Simd>(format: &Format, mut channels: [Words<S>; 4]) -> [Words<S>; PLANES] {
    for (channel, field) in channels.iter_mut().zip(&format.fields) {
        if format.encoding == Encoding::Float && field.bits == 16 {
            *channel = format::cut_to_half(*channel);
        }
    }
    format::encode(format, channels)
}

#[inline(always)]
fn load_color<S: Simd>(simd: S, color: &ColorLanes, index: usize, range: Option<[f32; 2]>) -> [Floats<S>; 4] {
    let mut channels = [floats(simd, 0.0); 4];
    for (channel, lanes) in channels.iter_mut().zip(color) {
        *channel = words(simd, lanes[index]).bitcast();
        if let Some([low, high]) = range {
            *channel = channel.within(low, high);
        }
    }
    channels
}
