//! A drawable in the program's own memory, for OSMesa.

use super::buffers::{Ancillary, color_buffer, made_once};
use super::frames;
use super::layout::{PixelLayout, PixelRows};
use crate::context::{ColorRole, Context, Drawable, DrawableFormat, Drawables, lasting_surface};
use crate::host::fork::Lock;
use crate::image::{ColorBuffer, Surface};
use crate::state::GlResult;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RowOrder {
    /// Pixels from one row to the next. 0 means the width.
    pub length: usize,
    pub top_first: bool,
}

pub struct ClientImage {
    format: DrawableFormat,
    address: usize,
    layout: PixelLayout,
    size: [usize; 2],
    pixels: PixelRows,
    /// The program's memory itself, where we can draw on it.
    direct: Option<ColorBuffer>,
    /// Otherwise a copy, loaded on first use and written back by `show_front`.
    copy: Lock<Option<ColorBuffer>>,
    ancillary: Lock<Ancillary>,
}

impl ClientImage {
    /// # Safety
    /// The rows are readable and writable whenever the image is drawn on, read, or shown after drawing.
    pub unsafe fn new(
        format: DrawableFormat,
        memory: *mut u8,
        layout: PixelLayout,
        size: [usize; 2],
        rows: RowOrder,
    ) -> Self {
        let stride = layout.pixel_size() * if rows.length == 0 { size[0] } else { rows.length };
        // SAFETY: the caller's promise.
        let pixels = unsafe { PixelRows::new(memory, layout, size, stride, rows.top_first) };
        Self {
            format,
            address: memory.expose_provenance(),
            layout,
            size,
            pixels,
            direct: pixels.view(Arc::new(())).map(|(surface, blue_first)| color_buffer(format, surface, blue_first)),
            copy: Lock::new(None),
            ancillary: Lock::new(Ancillary::new(format, size)),
        }
    }

    /// The same memory, read as other rows.
    ///
    /// # Safety
    /// As for `new`.
    pub unsafe fn with_rows(&self, rows: RowOrder) -> Self {
        // SAFETY: the caller's promise.
        unsafe { Self::new(self.format, self.address(), self.layout, self.size, rows) }
    }

    /// Binds this image in place of the context's last. Toolkits free that one's memory without a flush, so it is not
    /// touched again. As in Mesa, unshown drawing goes to this image if the two are alike, and is otherwise lost.
    pub fn succeed(self: &Arc<Self>, previous: &Self, cx: &mut Context) -> GlResult {
        let drawables = Drawables::both(self.clone());
        if previous.size == self.size {
            let inherited = previous.ancillary.with(|ancillary| ancillary.clone());
            self.ancillary.with(|ancillary| *ancillary = inherited);
        }
        if !cx.has_unshown_drawing() {
            cx.bind_drawables(Some(drawables));
        } else if self.is_like(previous) {
            match previous.in_place() {
                Some(old) => cx.redirect_drawing(&old.surface, &self.color(ColorRole::Front)?.surface),
                None => self.copy.with(|copy| *copy = previous.copy.with(Option::take)),
            }
            cx.carry_drawing_to(drawables);
        } else {
            if let Some(old) = previous.in_place() {
                cx.redirect_drawing(&old.surface, &Surface::new(previous.size[0], previous.size[1], 1)?);
            }
            cx.finish_unshown();
            cx.bind_drawables(Some(drawables));
        }
        Ok(())
    }

    fn in_place(&self) -> Option<&ColorBuffer> {
        self.direct.as_ref().filter(|_| self.copy.with(|copy| copy.is_none()))
    }

    pub fn is_like(&self, other: &Self) -> bool {
        (self.size, self.layout) == (other.size, other.layout)
    }

    pub fn address(&self) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.address)
    }

    fn load_copy(&self) -> GlResult<ColorBuffer> {
        let blue_first = self.layout.word_order().unwrap_or(false);
        let color = color_buffer(self.format, lasting_surface(self.size[0], self.size[1], 1)?, blue_first);
        self.pixels.load(&color);
        Ok(color)
    }
}

impl Drawable for ClientImage {
    fn format(&self) -> DrawableFormat {
        self.format
    }

    fn size(&self) -> [usize; 2] {
        self.size
    }

    fn color(&self, _: ColorRole) -> GlResult<ColorBuffer> {
        self.copy.with(|copy| match (&copy, &self.direct) {
            (None, Some(direct)) => Ok(direct.clone()),
            _ => made_once(copy, || self.load_copy()),
        })
    }

    fn depth_stencil(&self) -> GlResult<Option<Surface>> {
        self.ancillary.with(Ancillary::depth_stencil)
    }

    fn accumulation(&self) -> GlResult<Option<Surface>> {
        self.ancillary.with(Ancillary::accumulation)
    }

    fn show_front(&self) {
        if let Some(copy) = self.copy.with(|copy| copy.clone()) {
            self.pixels.store(&copy);
        }
        frames::count(|| self.color(ColorRole::Front));
    }
}
