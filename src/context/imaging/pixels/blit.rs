//! Copies between framebuffers, with scaling or a resolve (`GL_ARB_framebuffer_object` §4.3.3).

use super::read::reader_of;
use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::context::imaging::region::Region;
use crate::image::resample::{STEPS, Tap, resample};
use crate::image::{Content, Framebuffer, Reader, Writer};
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
        let tap = |(_, position)| match self.is_linear {
            true => Tap::around(position, source_side),
            false => Tap::single((position / STEPS) as usize),
        };
        Axis { first, taps: written.map(tap).collect() }
    }

    /// What is copied. A buffer that either framebuffer lacks is left out.
    fn copies(&self, source: &Framebuffer, target: &Framebuffer) -> Vec<(Reader, Writer)> {
        let reader = |bits, content| reader_of(source, content).filter(|_| self.mask & bits == bits);
        let colors = target.colors.iter().map(|color| Writer::color(color, u32::MAX));
        let mut copies: Vec<_> = reader(GL_COLOR_BUFFER_BIT, Content::Color).into_iter().cycle().zip(colors).collect();
        let plain = |bits, content: Content, surface: &Option<_>| {
            reader(bits, content).zip(surface.clone().map(|surface| Writer::plain(surface, content.bits())))
        };
        let packed = target.depth.clone().filter(|_| target.depth == target.stencil);
        match plain(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, Content::DepthStencil, &packed) {
            Some(both) => copies.push(both),
            None => {
                copies.extend(plain(GL_DEPTH_BUFFER_BIT, Content::Depth, &target.depth));
                copies.extend(plain(GL_STENCIL_BUFFER_BIT, Content::Stencil, &target.stencil));
            }
        }
        copies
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
        written.for_each_run(|[x, y], words| {
            reader.read([left + x - columns.first, rows.taps[y - rows.first].low], words);
            writer.write([x, y], words);
        });
        return Ok(());
    }
    // A copy of the source gives filtering plain RGBA words, and makes an overlap harmless.
    let source =
        Region { corner: [left, bottom], size: [width, height] }.collect(|at, words| reader.read(at, words))?;
    let column_taps: Vec<Tap> = columns.taps.iter().map(|tap| tap.moved(-(left as isize))).collect();
    written.for_each_run(|[x, y], words| {
        let row = rows.taps[y - rows.first].moved(-(bottom as isize));
        let is_color = matches!(reader, Reader::Color(_));
        resample(&source, &column_taps[x - columns.first..][..words.len()], row, Tap::single(0), is_color, words);
        writer.write([x, y], words);
    });
    Ok(())
}

impl Context {
    pub(in crate::context::imaging) fn blit(&mut self, blit: &Blit) -> GlResult {
        let (source, target) = (self.framebuffer(FramebufferTarget::Read)?, self.framebuffer(FramebufferTarget::Draw)?);
        if source.samples.max(target.samples) > 1 && blit.is_scaled() {
            return Err(GlError::InvalidOperation("a copy from or to a multisampled framebuffer cannot scale"));
        }
        self.pipeline_for_writing()?.finish();
        let writable = Region::scissored(&target, &self.state.scissor);
        let axes = [blit.axis(0, source.width, writable), blit.axis(1, source.height, writable)];
        if axes.iter().any(|axis| axis.taps.is_empty()) || self.queries.discards_drawing() {
            return Ok(());
        }
        for (reader, writer) in blit.copies(&source, &target) {
            if source.samples == target.samples {
                (0..source.samples).try_for_each(|sample| copy(&reader.layer(sample), &writer.layer(sample), &axes))?;
            } else {
                copy(&reader, &writer, &axes)?;
            }
        }
        Ok(())
    }
}
