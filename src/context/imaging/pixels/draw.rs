//! Draws and copies pixel rectangles (OpenGL 3.3 §3.7.5, §4.3.1, §4.3.3).

use super::read::reader_of;
use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::context::imaging::region::{Region, offset_in};
use crate::image::word::channel_bits;
use crate::image::{
    BaseFormat, Content, Encoding, Format, Framebuffer, PixelFormat, PixelSource, Reader, Surface, Transfer, Writer,
};
use crate::raster::{Footprint, PixelKind, PixelRectangle, Pixels};
use crate::registry::{GL_COPY_PIXEL_TOKEN, GL_DRAW_PIXEL_TOKEN, GLenum};
use crate::state::{GlError, GlResult, Rect};

const NO_BUFFER: GlError = GlError::InvalidOperation("the draw framebuffer has no such buffer");
pub const NO_INTEGERS: GlError = GlError::InvalidOperation("a rectangle of integers makes no fragments");

/// From this many pixels on, a copy of the image costs more than finishing what is queued.
const LARGE_RECTANGLE: usize = 1 << 15;

/// Where a rectangle's pixels come from.
enum Origin<'a> {
    Memory(&'a PixelSource),
    /// With the rectangle that is copied.
    Framebuffer(&'a Reader, Rect),
}

impl Origin<'_> {
    /// Takes a run from its place in the image to a place of a writer.
    fn fetch(
        &self,
        [x, y]: [usize; 2],
        transfer: Transfer,
        content: Content,
        writer: &Writer,
        to: [usize; 2],
        room: &mut [u32],
    ) {
        match self {
            Self::Memory(source) => source.unpack_to([x, y, 0], transfer, writer, to, room),
            Self::Framebuffer(reader, rect) => {
                let from = [x.wrapping_add_signed(rect.x as isize), y.wrapping_add_signed(rect.y as isize)];
                reader.copy_to(from, transfer, content, writer, to, room);
            }
        }
    }

    /// Whether writing this part of a surface may change what is read.
    fn overlaps(&self, surface: &Surface, written: Region) -> bool {
        let Self::Framebuffer(reader, rect) = self else { return false };
        reader
            .surfaces()
            .any(|read| read.shares_memory_with(surface) && (read != surface || !written.clip(*rect).is_empty()))
    }
}

impl Context {
    pub(in crate::context::imaging) fn draw_pixels(&mut self, source: &PixelSource) -> GlResult {
        let (content, [width, height, _]) = (source.addressing.layout().format.content(), source.addressing.size());
        let target = self.framebuffer(FramebufferTarget::Draw)?;
        if matches!(content, Content::Stencil | Content::DepthStencil) && reader_of(&target, content).is_none() {
            return Err(NO_BUFFER);
        }
        if !self.begin_rectangle(GL_DRAW_PIXEL_TOKEN)? {
            return Ok(());
        }
        let format = self.rectangle_format(&target, content, source.addressing.layout().is_bytes(false));
        self.draw_rectangle(&target, format, Region::of_size([width, height]), Origin::Memory(source))
    }

    /// Source pixels outside the read framebuffer are undefined, and draw nothing.
    pub(in crate::context::imaging) fn copy_pixels(&mut self, rect: Rect, content: Content) -> GlResult {
        let target = self.framebuffer(FramebufferTarget::Draw)?;
        let (reader, readable) = self.begin_reading(content, rect)?;
        if matches!(&reader, Reader::Color(buffer) if buffer.format.is_integer()) {
            return Err(NO_INTEGERS);
        }
        if content != Content::Color && reader_of(&target, content).is_none() {
            return Err(NO_BUFFER);
        }
        if !self.begin_rectangle(GL_COPY_PIXEL_TOKEN)? || readable.is_empty() {
            return Ok(());
        }
        let part = Region { corner: offset_in(rect, readable.corner), ..readable };
        let format = self.rectangle_format(&target, content, reader.gives_words());
        self.draw_rectangle(&target, format, part, Origin::Framebuffer(&reader, rect))
    }

    /// Says whether there are fragments to make. If so, the pipeline is ready for them.
    pub(super) fn begin_rectangle(&mut self, token: GLenum) -> GlResult<bool> {
        self.pipeline_for_drawing()?;
        let is_valid = self.state.raster_position.valid;
        if is_valid && !self.vertices.is_rendering() {
            let vertex = self.state.raster_position.vertex;
            self.capture_pixels(token, &vertex);
        }
        Ok(is_valid && self.vertices.is_rendering() && !self.state.assembly.discard)
    }

    /// How a rectangle waits to be drawn: depths as the buffer holds them, and colours as finely as they can be seen.
    fn rectangle_format(&self, target: &Framebuffer, content: Content, are_bytes: bool) -> Format {
        let are_bytes = are_bytes && !self.transfer().changes(content);
        let (base, is_float) = match content {
            Content::Color => (BaseFormat::Rgba, self.imaging.has_fragment_shader && !are_bytes),
            Content::Depth => (BaseFormat::Depth, target.float_depth),
            Content::Stencil => (BaseFormat::Stencil, false),
            Content::DepthStencil => (BaseFormat::DepthStencil, target.float_depth),
        };
        if is_float { Format::new(base, Encoding::Float, [32; 4]) } else { Format::bytes(base) }
    }

    /// Draws a part of an image whose corner lies at the raster position. Only what may be seen is fetched.
    fn draw_rectangle(&mut self, target: &Framebuffer, format: Format, part: Region, origin: Origin) -> GlResult {
        let (vertex, zoom) = (&self.state.raster_position.vertex, self.state.pixel.zoom);
        let [(x, width), (y, height)] = [(0, target.width), (1, target.height)]
            .map(|(axis, side)| visible_span(vertex.position[axis].into(), zoom[axis].into(), side));
        let visible = part.clip(Rect { x, y, width, height });
        if visible.is_empty() {
            return Ok(());
        }
        let corner = [0, 1].map(|axis| {
            (f64::from(vertex.position[axis]) + visible.corner[axis] as f64 * f64::from(zoom[axis])) as f32
        });
        let footprint = Footprint { corner, zoom, size: visible.size };
        if format == Format::RGBA8
            && (self.store_rectangle(footprint, visible.corner, &origin)
                || self.lend_rectangle(footprint, visible.corner, &origin))
        {
            return Ok(());
        }
        let (vertex, transfer, content) = (&self.state.raster_position.vertex, self.transfer(), format.base.content());
        let pixels = Surface::with_planes(visible.size[0], visible.size[1], 1, format.planes())?;
        let writer = Writer::image(pixels.clone(), format, content);
        visible
            .for_each_run(|at, room| origin.fetch(at, transfer, content, &writer, offset_in(visible.rect(), at), room));
        let mut draw = |kind, pixels| {
            self.pipeline.draw_rectangle(PixelRectangle { pixels: Pixels::Words(kind, pixels), footprint }, vertex)
        };
        match content {
            Content::Color if format.is_float() => draw(PixelKind::FloatColor, pixels),
            Content::Color => draw(PixelKind::Color, pixels),
            Content::Depth => draw(PixelKind::Depth, pixels),
            Content::Stencil => draw(PixelKind::Stencil, pixels),
            Content::DepthStencil => {
                draw(PixelKind::UntestedDepth, pixels.plane(0));
                draw(PixelKind::Stencil, pixels.plane(format.planes() - 1));
            }
        }
        Ok(())
    }

    /// Draws a large image from the program's memory, with no copy, if it needs no transfer, and says so.
    fn lend_rectangle(&mut self, footprint: Footprint, first: [usize; 2], origin: &Origin) -> bool {
        let &Origin::Memory(source) = origin else { return false };
        let is_plain =
            source.addressing.layout().format != PixelFormat::ColorIndex && !self.transfer().changes(Content::Color);
        if !is_plain || footprint.size[0] * footprint.size[1] < LARGE_RECTANGLE {
            return false;
        }
        let rectangle = PixelRectangle { pixels: Pixels::Lent(Box::new((source.clone(), first))), footprint };
        self.pipeline.draw_rectangle(rectangle, &self.state.raster_position.vertex);
        self.pipeline.finish();
        true
    }

    /// Writes a large image straight to the draw buffer if that is all that drawing it would do, and says so.
    fn store_rectangle(&mut self, footprint: Footprint, [left, bottom]: [usize; 2], origin: &Origin) -> bool {
        let (target, covered) = (self.pipeline.target(), footprint.covered());
        let ([buffer], true) = (&target.colors[..], footprint.zoom[0] == 1.0 && self.pipeline.stores_colors_plainly())
        else {
            return false;
        };
        let (width, height) = (covered.right.saturating_sub(covered.left), covered.top.saturating_sub(covered.bottom));
        let written = Region::scissored(target, &self.state.scissor).clip(Rect {
            x: covered.left,
            y: covered.bottom,
            width,
            height,
        });
        if written.size[0] * written.size[1] < LARGE_RECTANGLE || origin.overlaps(&buffer.surface, written) {
            return false;
        }
        let writer = Writer::color(buffer, channel_bits(self.state.color.write_mask[buffer.draw_buffer]));
        self.pipeline.finish();
        let transfer = self.transfer();
        written.for_each_run(|[x, y], room| {
            let from = [left + footprint.source(0, x as i32), bottom + footprint.source(1, y as i32)];
            origin.fetch(from, transfer, Content::Color, &writer, [x, y], room);
        });
        true
    }
}

/// Along one axis, the first and the count of the image pixels that may reach a framebuffer of `side` pixels.
fn visible_span(start: f64, zoom: f64, side: usize) -> (i32, i32) {
    let [one, other] = [0.0, side as f64].map(|edge| (edge - start) / zoom);
    if !(one.is_finite() && other.is_finite()) {
        return (0, 0);
    }
    let [first, end] = [one.min(other).floor(), one.max(other).ceil()].map(|index| (index as i32).max(0));
    (first, end - first)
}
