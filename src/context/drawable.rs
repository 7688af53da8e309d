//! What a context needs from a window, pixmap, pbuffer or OSMesa buffer.

use super::Context;
use super::imaging::framebuffer::FramebufferTarget;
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
    /// Whether its colours are sRGB-encoded, which `GL_FRAMEBUFFER_SRGB` then honours.
    pub srgb: bool,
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

    /// Whether its size may change behind our back.
    fn is_window(&self) -> bool {
        false
    }

    /// Asks the window system for the window's size, which takes a round trip.
    fn measure(&self) {}

    /// Whether the window had another size than the buffers, when last measured or shown.
    fn is_outgrown(&self) -> bool {
        false
    }

    /// Takes on the size that the window was last seen to have.
    fn follow_size(&self) {}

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
        self.forget_drawable_buffers();
        self.adopt_drawable_size();
        self.doubt_drawable_size();
        // OpenGL 1.5 §2.11.1 and §4.1.2: the first drawable sets the viewport and the scissor box.
        if let (Some(drawables), false) = (&self.drawables, self.has_had_drawable) {
            let [width, height] = drawables.draw.size().map(|side| side.min(FRAMEBUFFER_SIDE) as i32);
            let state = self.state_mut();
            state.transform.viewport = Rect { x: 0, y: 0, width, height };
            state.scissor.rect = state.transform.viewport;
            self.has_had_drawable = true;
        }
    }

    /// Whether the front buffer was drawn on since the last flush.
    pub fn has_unshown_drawing(&self) -> bool {
        self.imaging.has_front_damage()
    }

    /// `finish`, after which no flush will show what was drawn.
    pub fn finish_unshown(&mut self) {
        self.finish();
        self.imaging.take_front_damage();
    }

    /// Sends the drawing that is queued for one surface to another of the same size.
    pub fn redirect_drawing(&mut self, from: &Surface, to: &Surface) {
        self.pipeline.replace_surface(from, to);
    }

    /// Binds drawables that take over the last ones' buffers, with the drawing that is queued for them.
    pub fn carry_drawing_to(&mut self, drawables: Drawables) {
        self.drawables = Some(drawables);
        self.outdate_framebuffer();
    }

    /// Call where a frame may begin. A window is then measured before it is next drawn on.
    pub fn doubt_drawable_size(&mut self) {
        if !self.size_in_doubt && self.drawables.iter().flat_map(Drawables::each).any(|each| each.is_window()) {
            self.outdate_framebuffer();
            self.size_in_doubt = true;
        }
    }

    /// Programs answer a resize with `glViewport`, so any but the whole drawable hints at one.
    pub fn note_viewport(&mut self, Rect { x, y, width, height }: Rect) {
        let is_whole = |all: &Drawables| [x, y] == [0; 2] && all.draw.size() == [width as usize, height as usize];
        if !self.drawables.as_ref().is_some_and(is_whole) {
            self.doubt_drawable_size();
        }
    }

    /// Call before taking the draw framebuffer's surfaces, with no vertices waiting.
    pub(super) fn settle_drawable_size(&mut self) {
        if self.size_in_doubt && self.framebuffer_binding(FramebufferTarget::Draw) == 0 {
            self.size_in_doubt = false;
            self.drawables.iter().flat_map(Drawables::each).for_each(|drawable| drawable.measure());
            self.adopt_drawable_size();
        }
    }

    /// Resizes the buffers of a window that was seen to have changed. The framebuffer must be outdated already.
    fn adopt_drawable_size(&mut self) {
        for drawable in self.drawables.iter().flat_map(Drawables::each).filter(|each| each.is_outgrown()) {
            self.pipeline.finish();
            drawable.follow_size();
        }
    }
}
