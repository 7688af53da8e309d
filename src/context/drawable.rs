//! What a context needs from a window, pixmap, pbuffer or OSMesa buffer.

use super::Context;
use crate::image::{ColorBuffer, Surface};
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::state::{GlResult, Rect};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DrawableFormat {
    /// Red, green, blue and alpha, as the program sees them.
    pub color_bits: [u8; 4],
    pub double_buffered: bool,
    pub depth: bool,
    pub stencil: bool,
    pub accumulation: bool,
    /// 1 or `limits::SAMPLES`.
    pub samples: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorRole {
    Front,
    Back,
}

/// The buffers of a drawable. Each may be made on first use, and all are replaced when the size changes.
pub trait Drawable: Send + Sync {
    fn format(&self) -> DrawableFormat;

    fn size(&self) -> [usize; 2];

    /// It has one layer for each sample. A single-buffered drawable gives its one buffer for either role.
    fn color(&self, role: ColorRole) -> GlResult<ColorBuffer>;

    /// It has one layer for each sample. `None` where the format has neither.
    fn depth_stencil(&self) -> GlResult<Option<Surface>>;

    /// Four layers, red to alpha, whose words are `f32` bits.
    fn accumulation(&self) -> GlResult<Option<Surface>>;

    /// Asks the window system for the window's size, which takes a round trip.
    fn measure(&self) {}

    /// Whether the window had another size than the buffers, when last measured or shown.
    fn is_outgrown(&self) -> bool {
        false
    }

    /// Takes on the size that the window was last seen to have, and says whether it changed.
    fn follow_size(&self) -> bool {
        false
    }

    /// Makes the front buffer visible. Called on a flush that follows drawing to it.
    fn show_front(&self);
}

#[derive(Clone)]
pub struct Drawables {
    pub draw: Arc<dyn Drawable>,
    pub read: Arc<dyn Drawable>,
}

impl Drawables {
    pub fn both(drawable: Arc<dyn Drawable>) -> Self {
        Self { draw: drawable.clone(), read: drawable }
    }

    /// One drawable, or two where they differ.
    fn each(&self) -> impl Iterator<Item = &Arc<dyn Drawable>> {
        std::iter::once(&self.draw).chain((!Arc::ptr_eq(&self.draw, &self.read)).then_some(&self.read))
    }
}

impl Context {
    /// `None` for a context that is current without a surface.
    pub fn drawables(&self) -> Option<&Drawables> {
        self.drawables.as_ref()
    }

    pub fn bind_drawables(&mut self, drawables: Option<Drawables>) {
        self.finish_and_show();
        self.drawables = drawables;
        self.adopt_drawable_size();
        self.forget_drawable_buffers();
        // OpenGL 1.5 §2.11.1 and §4.1.2: the first drawable sets the viewport and the scissor box.
        if let (Some(drawables), false) = (&self.drawables, self.has_had_drawable) {
            let [width, height] = drawables.draw.size().map(|side| side.min(FRAMEBUFFER_SIDE) as i32);
            let state = self.state_mut();
            state.transform.viewport = Rect { x: 0, y: 0, width, height };
            state.scissor.rect = state.transform.viewport;
            self.has_had_drawable = true;
        }
    }

    /// Programs answer a resize with `glViewport`, so that call looks at the window unless it names the known size.
    pub fn follow_drawable_size(&mut self, viewport: [usize; 2]) {
        for drawable in self.drawables.iter().flat_map(Drawables::each) {
            if drawable.size() != viewport {
                drawable.measure();
            }
        }
        self.adopt_drawable_size();
    }

    /// Resizes the buffers of a window that was seen to have changed. It asks nothing of the window system.
    pub fn adopt_drawable_size(&mut self) {
        let Some(drawables) = self.drawables.clone() else { return };
        if drawables.each().any(|drawable| drawable.is_outgrown()) {
            self.finish();
            drawables.each().for_each(|drawable| _ = drawable.follow_size());
            self.forget_drawable_buffers();
        }
    }
}
