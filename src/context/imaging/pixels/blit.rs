//! Copies between framebuffers, with scaling or a resolve (OpenGL 3.3 §4.3.3).

use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::context::imaging::region::Region;
use crate::image::resample::{STEPS, Tap, Taps, resample_to};
use crate::image::{ColorBuffer, Content, Format, Framebuffer, Reader, Surface, Transfer, Writer};
use crate::registry::*;
use crate::state::{GlError, GlResult};

#[derive(Clone, Copy, Debug)]
pub struct Blit {
    /// For x and for y, the two edges as given.
    source: [[i32; 2]; 2],
    destination: [[i32; 2]; 2],
    mask: GLbitfield,
    is_linear: bool,
}

/// Along one axis, the destination pixels that are written and where they come from.
struct Axis {
    first: usize,
    taps: Vec<Tap>,
}

impl Blit {
    pub fn new(source: [[i32; 2]; 2], destination: [[i32; 2]; 2], mask: GLbitfield, filter: GLenum) -> GlResult<Self> {
        if mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT) != 0 {
            return Err(GlError::InvalidValue("the mask may name only colour, depth and stencil"));
        }
        match filter {
            GL_LINEAR if mask & !GL_COLOR_BUFFER_BIT != 0 => {
                Err(GlError::InvalidOperation("depth and stencil need GL_NEAREST"))
            }
            GL_NEAREST | GL_LINEAR => Ok(Self { source, destination, mask, is_linear: filter == GL_LINEAR }),
            _ => Err(GlError::InvalidEnum("the filter must be GL_NEAREST or GL_LINEAR")),
        }
    }

    fn is_scaled(&self) -> bool {
        let sizes = |edges: [[i32; 2]; 2]| edges.map(|[from, to]| from.abs_diff(to));
        sizes(self.source) != sizes(self.destination)
    }

    /// A pixel is written where its centre comes from within the source.
    fn axis(&self, axis: usize, source_side: usize, writable: Region) -> Axis {
        let ([source_from, source_to], [from, to]) =
            (self.source[axis].map(i64::from), self.destination[axis].map(i64::from));
        let (low, high) = (writable.corner[axis] as i64, (writable.corner[axis] + writable.size[axis]) as i64);
        let position = |pixel: i64| {
            let travelled = i128::from((2 * (pixel - from) + 1) * (to - from).signum() * (STEPS / 2));
            let steps = (travelled * i128::from(source_to - source_from)).div_euclid((to - from).abs().into());
            source_from * STEPS + steps as i64
        };
        let mut written = (from.min(to).max(low)..from.max(to).min(high))
            .map(|pixel| (pixel, position(pixel)))
            .filter(|(_, position)| source_from != source_to && (0..source_side as i64 * STEPS).contains(position))
            .peekable();
        let first = written.peek().map_or(0, |&(pixel, _)| pixel as usize);
        let tap = |(_, position)| match self.is_linear && self.is_scaled() {
            true => Tap::around(position, source_side),
            false => Tap::single((position / STEPS) as usize),
        };
        Axis { first, taps: written.map(tap).collect() }
    }

    /// A buffer that either framebuffer lacks is left out, and causes no error.
    fn check_formats(&self, source: &Framebuffer, target: &Framebuffer) -> GlResult {
        if let Some(read) = source.colors.first().filter(|_| self.mask & GL_COLOR_BUFFER_BIT != 0) {
            if target.colors.iter().any(|drawn| drawn.format.encoding.numbers() != read.format.encoding.numbers()) {
                return Err(GlError::InvalidOperation("the colour buffers hold different kinds of number"));
            }
            if self.is_linear && read.format.is_integer() && !target.colors.is_empty() {
                return Err(GlError::InvalidOperation("integers need GL_NEAREST"));
            }
        }
        let copies_depth = self.mask & GL_DEPTH_BUFFER_BIT != 0 && source.depth.is_some() && target.depth.is_some();
        if copies_depth && source.float_depth != target.float_depth {
            return Err(GlError::InvalidOperation("the depth buffers differ in format"));
        }
        Ok(())
    }

    fn color_copies(&self, source: &Framebuffer, target: &Framebuffer, converts_srgb: bool) -> Vec<(Reader, Writer)> {
        let Some(read) = source.colors.first().filter(|_| self.mask & GL_COLOR_BUFFER_BIT != 0) else {
            return Vec::new();
        };
        let mixes = self.is_linear && self.is_scaled() || source.samples > target.samples && !read.format.is_integer();
        let mut copies = Vec::new();
        for drawn in &target.colors {
            let keeps_values = !mixes && read.format.encoding == drawn.format.encoding;
            let seen = |buffer: &ColorBuffer| match converts_srgb && !keeps_values {
                true => buffer.clone(),
                false => ColorBuffer { format: buffer.format.linear(), ..buffer.clone() },
            };
            let (read, drawn) = (seen(read), seen(drawn));
            if keeps_values && read.format == drawn.format && !read.format.is_bytes() {
                copies.extend((0..read.format.planes()).map(|plane| {
                    (Reader::Plain(read.surface.plane(plane)), Writer::plain(drawn.surface.plane(plane), u32::MAX))
                }));
            } else {
                copies.push((Reader::Color(read), Writer::color(&drawn, u32::MAX)));
            }
        }
        copies
    }

    /// The formats agree, so these take words as they are stored.
    fn depth_stencil_copies(&self, source: &Framebuffer, target: &Framebuffer) -> Vec<(Reader, Writer)> {
        let plain = |mask, from: &Option<Surface>, to: &Option<Surface>, bits| {
            let (from, to) = from.clone().zip(to.clone()).filter(|_| self.mask & mask == mask)?;
            Some((Reader::Plain(from), Writer::plain(to, bits)))
        };
        let are_packed = source.depth == source.stencil && target.depth == target.stencil;
        let both = plain(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, &source.depth, &target.depth, u32::MAX);
        if let Some(both) = both.filter(|_| are_packed) {
            return vec![both];
        }
        let depth_bits = if target.float_depth { u32::MAX } else { Content::Depth.bits() };
        let depth = plain(GL_DEPTH_BUFFER_BIT, &source.depth, &target.depth, depth_bits);
        let stencil = plain(GL_STENCIL_BUFFER_BIT, &source.stencil, &target.stencil, Content::Stencil.bits());
        depth.into_iter().chain(stencil).collect()
    }
}

impl Axis {
    /// The first and the count of the source pixels that are read.
    fn reach(&self) -> (usize, usize) {
        let (one, other) = (self.taps[0], self.taps[self.taps.len() - 1]);
        let first = one.low.min(other.low);
        (first, one.high.max(other.high) + 1 - first)
    }
}

fn copy(reader: &Reader, writer: &Writer, [columns, rows]: &[Axis; 2]) -> GlResult {
    let written = Region { corner: [columns.first, rows.first], size: [columns.taps.len(), rows.taps.len()] };
    let ((left, width), (bottom, height)) = (columns.reach(), rows.reach());
    let keeps_rows = columns.taps.iter().zip(left..).all(|(&tap, x)| tap == Tap::single(x))
        && rows.taps.iter().all(|tap| tap.low == tap.high);
    if keeps_rows && !reader.surfaces().any(|surface| surface.shares_memory_with(writer.surface())) {
        written.for_each_run(|[x, y], room| {
            let from = [left + x - columns.first, rows.taps[y - rows.first].low];
            reader.copy_to(from, Transfer::NONE, Content::Color, writer, [x, y], room);
        });
        return Ok(());
    }
    // A copy of the source gives filtering plain RGBA pixels, and makes an overlap harmless.
    let format = match reader {
        Reader::Color(buffer) if !(reader.gives_words() && writer.takes_words()) => {
            Format::widest(buffer.format.encoding.numbers())
        }
        _ => Format::RGBA8,
    };
    let source = Surface::with_planes(width, height, 1, format.planes())?;
    let keeper = Writer::image(source.clone(), format, Content::Color);
    Region::of_size([width, height]).for_each_run(|[x, y], room| {
        reader.copy_to([left + x, bottom + y], Transfer::NONE, Content::Color, &keeper, [x, y], room);
    });
    let column_taps: Vec<Tap> = columns.taps.iter().map(|tap| tap.moved(-(left as isize))).collect();
    written.for_each_run(|[x, y], room| {
        let row = rows.taps[y - rows.first].moved(-(bottom as isize));
        let taps = Taps { columns: &column_taps[x - columns.first..][..room.len()], row, layer: Tap::single(0) };
        resample_to(&source, &format, taps, writer, [x, y], room);
    });
    Ok(())
}

impl Context {
    pub(in crate::context::imaging) fn blit(&mut self, blit: &Blit) -> GlResult {
        let (source, target) = (self.framebuffer(FramebufferTarget::Read)?, self.framebuffer(FramebufferTarget::Draw)?);
        if source.samples.max(target.samples) > 1 && blit.is_scaled() {
            return Err(GlError::InvalidOperation("a copy from or to a multisampled framebuffer cannot scale"));
        }
        blit.check_formats(&source, &target)?;
        self.pipeline_for_writing()?.finish();
        let writable = Region::scissored(&target, &self.state.scissor);
        let axes = [blit.axis(0, source.width, writable), blit.axis(1, source.height, writable)];
        if axes.iter().any(|axis| axis.taps.is_empty()) || self.queries.discards_drawing() {
            return Ok(());
        }
        let colors = blit.color_copies(&source, &target, self.state.color.srgb);
        for (reader, writer) in colors.into_iter().chain(blit.depth_stencil_copies(&source, &target)) {
            if source.samples == target.samples {
                (0..source.samples).try_for_each(|sample| copy(&reader.layer(sample), &writer.layer(sample), &axes))?;
            } else {
                copy(&reader, &writer, &axes)?;
            }
        }
        Ok(())
    }
}
