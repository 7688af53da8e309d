//! The drawable behind a window, a pixmap or a pbuffer.

use super::buffers::{Ancillary, color_buffer, copy_overlap, made_once, resolve, resolved};
use super::frames;
use super::pacing::Pacer;
use super::system::{Picture, Target};
use crate::context::{ColorRole, Context, Drawable, DrawableFormat, current, lasting_surface};
use crate::host::fork::Lock;
use crate::image::{ColorBuffer, Surface};
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

pub use super::pacing::LONGEST_INTERVAL;

pub struct Canvas {
    format: DrawableFormat,
    /// `None` for a pbuffer.
    pub target: Option<Target>,
    pub pacer: Pacer,
    /// Whether the program changes the target's pixels between frames without telling us.
    is_read_back: bool,
    /// A window has one set, whichever connection it is reached through.
    buffers: Arc<Lock<Buffers>>,
}

struct Buffers {
    ancillary: Ancillary,
    front: Option<Plane>,
    back: Option<Plane>,
    /// Carries planes that cannot be shown as they are.
    staging: Option<Arc<Picture>>,
    /// The window's size when last seen, or `None` if it was gone.
    seen_size: Option<[usize; 2]>,
    /// No context has had the back buffer since it was swapped, so it still equals the front.
    back_is_shown: bool,
    /// Nothing was drawn on the front buffer since the target got it.
    front_is_shown: bool,
}

#[derive(Clone)]
struct Plane {
    color: ColorBuffer,
    /// The picture whose memory the colour buffer is, if any.
    picture: Option<Arc<Picture>>,
}

#[derive(Debug, thiserror::Error)]
#[error("the window no longer exists")]
pub struct WindowGone;

impl Canvas {
    fn new(format: DrawableFormat, size: [usize; 2], target: Option<Target>) -> Self {
        let ancillary = Ancillary::new(format, size);
        let buffers = Buffers {
            ancillary,
            front: None,
            back: None,
            staging: None,
            seen_size: Some(size),
            back_is_shown: false,
            front_is_shown: false,
        };
        Self { format, target, pacer: Pacer::default(), is_read_back: false, buffers: Lock::new(buffers).into() }
    }

    /// Has each frame start from the target's own pixels.
    pub fn read_back(self) -> Self {
        Self { is_read_back: true, ..self }
    }

    /// `None` where we cannot draw on it. A pixmap has one colour buffer, whatever its config says.
    pub fn on(target: Target, format: DrawableFormat) -> Option<Self> {
        target.layout()?;
        let format = DrawableFormat { double_buffered: format.double_buffered && target.is_window(), ..format };
        Some(Self::new(format, target.size, Some(target)))
    }

    /// The same window and buffers, reached through another connection.
    pub fn through(&self, target: Target) -> Self {
        Self { target: Some(target), pacer: Pacer::default(), buffers: self.buffers.clone(), ..*self }
    }

    /// With `largest`, settles for a smaller size where this one is too large.
    pub fn pbuffer(format: DrawableFormat, size: [usize; 2], largest: bool) -> GlResult<Self> {
        let limited = size.map(|side| side.min(FRAMEBUFFER_SIDE));
        if limited != size && !largest {
            return Err(GlError::OutOfMemory);
        }
        let canvas = Self::new(format, limited, None);
        let allocated = canvas.color(ColorRole::Front).and(canvas.color(ColorRole::Back)).and(canvas.depth_stencil());
        match allocated {
            Ok(_) => Ok(canvas),
            Err(error) if !largest || limited == [0; 2] => Err(error),
            Err(_) => {
                drop(canvas);
                Self::pbuffer(format, limited.map(|side| side / 2), largest)
            }
        }
    }

    pub fn window(&self) -> Option<&Target> {
        self.target.as_ref().filter(|target| target.is_window())
    }

    /// The buffers, for work that may make requests.
    fn with_server<T>(&self, mut body: impl FnMut(&mut Buffers) -> T) -> T {
        match &self.target {
            Some(target) => target.locked(|| self.buffers.with(&mut body)),
            None => self.buffers.with(body),
        }
    }

    /// The size now, which for a window takes a round trip.
    pub fn measured_size(&self) -> Result<[usize; 2], WindowGone> {
        self.measure();
        self.buffers.with(|buffers| buffers.seen_size).ok_or(WindowGone)
    }

    /// Shows the back buffer, which keeps its contents. Flushes this thread's context first.
    pub fn swap(&self) -> Result<(), WindowGone> {
        if !self.format.double_buffered {
            current::with(Context::finish_and_show);
        } else {
            current::with(Context::finish);
            self.pacer.wait();
            let back = self.with_server(|buffers| {
                let back = self.plane(buffers, ColorRole::Back)?;
                if let Some(front) = &buffers.front {
                    copy_overlap(&back.color.surface, &front.color.surface);
                }
                buffers.back_is_shown = true;
                self.present(buffers, &back).map(|()| back.color)
            });
            match back {
                Ok(back) => frames::count(|| Ok(back)),
                Err(error) => _ = current::with(|cx| cx.record("swapping buffers", error)),
            }
        }
        current::with(|cx| {
            cx.forget_drawable_buffers();
            cx.doubt_drawable_size();
        });
        self.buffers.with(|buffers| buffers.seen_size).map(drop).ok_or(WindowGone)
    }

    /// Takes into the front buffer what X has drawn. Flush GL's own drawing first.
    fn load_front(&self) {
        self.with_server(|buffers| self.target.as_ref()?.read_into(&buffers.front.as_ref()?.color));
    }

    /// For making current: programs draw on a pixmap with X and GL in turn, and seldom say so.
    pub fn reload_if_pixmap(&self) {
        if self.window().is_none() {
            self.load_front();
        }
    }

    /// Orders what X has done so far, a resize included, before this thread's next GL call.
    pub fn catch_up_with_x(&self) {
        current::with(Context::finish_and_show);
        self.measure();
        self.follow_size();
        self.load_front();
    }

    /// Copies the buffer that is drawn on to a pixmap.
    pub fn copy_to(&self, pixmap: &Target) -> GlResult {
        let picture = pixmap.new_picture(self.size())?;
        picture.rows.store(&resolved(&self.color(ColorRole::Back)?)?);
        pixmap.show(&picture);
        Ok(())
    }

    /// Where the server takes our words as they are, whether blue comes first.
    fn shared_word_order(&self) -> Option<bool> {
        let layout = self.target.as_ref()?.layout()?;
        layout.word_order().filter(|_| self.format.color_bits[3] > 0 || !layout.has_alpha())
    }

    fn new_plane(&self, size: [usize; 2]) -> GlResult<Plane> {
        let order = self.shared_word_order();
        if let (Some(target), Some(_), 1) = (&self.target, order, self.format.samples) {
            let picture = target.new_picture(size)?;
            if let Some((surface, blue_first)) = picture.rows.view(picture.clone()) {
                return Ok(Plane { color: color_buffer(self.format, surface, blue_first), picture: Some(picture) });
            }
        }
        let surface = lasting_surface(size[0], size[1], self.format.samples)?;
        Ok(Plane { color: color_buffer(self.format, surface, order.unwrap_or(false)), picture: None })
    }

    fn is_back(&self, role: ColorRole) -> bool {
        role == ColorRole::Back && self.format.double_buffered
    }

    fn plane(&self, buffers: &mut Buffers, role: ColorRole) -> GlResult<Plane> {
        let size = buffers.ancillary.size;
        if self.is_back(role) {
            return made_once(&mut buffers.back, || self.new_plane(size));
        }
        // Few double-buffered programs touch the front buffer, so until one does, the window alone holds it.
        made_once(&mut buffers.front, || {
            let front = self.new_plane(size)?;
            if let Some(back) = &buffers.back {
                copy_overlap(&back.color.surface, &front.color.surface);
            }
            if let (Some(target), false) = (&self.target, buffers.back_is_shown) {
                target.read_into(&front.color);
            }
            Ok(front)
        })
    }

    fn present(&self, buffers: &mut Buffers, plane: &Plane) -> GlResult {
        let Some(target) = &self.target else { return Ok(()) };
        let picture = match &plane.picture {
            Some(picture) => picture.clone(),
            None => {
                let staging = made_once(&mut buffers.staging, || target.new_picture(buffers.ancillary.size))?;
                match self.shared_word_order().and_then(|_| staging.rows.view(staging.clone())) {
                    Some((surface, _)) => resolve(&plane.color.surface, &surface),
                    None => staging.rows.store(&resolved(&plane.color)?),
                }
                staging
            }
        };
        let size = target.show(&picture);
        // A pixmap never changes size, and lives on in our buffers once the program frees it.
        if target.is_window() {
            buffers.seen_size = size;
        }
        Ok(())
    }
}

impl Drawable for Canvas {
    fn format(&self) -> DrawableFormat {
        self.format
    }

    fn size(&self) -> [usize; 2] {
        self.buffers.with(|buffers| buffers.ancillary.size)
    }

    fn color(&self, role: ColorRole) -> GlResult<ColorBuffer> {
        let existing = self.buffers.with(|buffers| {
            buffers.back_is_shown &= role != ColorRole::Back;
            if self.is_back(role) { buffers.back.clone() } else { buffers.front.clone() }
        });
        Ok(existing.map_or_else(|| self.with_server(|buffers| self.plane(buffers, role)), Ok)?.color)
    }

    fn depth_stencil(&self) -> GlResult<Option<Surface>> {
        self.buffers.with(|buffers| buffers.ancillary.depth_stencil())
    }

    fn accumulation(&self) -> GlResult<Option<Surface>> {
        self.buffers.with(|buffers| buffers.ancillary.accumulation())
    }

    fn is_window(&self) -> bool {
        self.window().is_some()
    }

    fn measure(&self) {
        if let Some(window) = self.window() {
            self.with_server(|buffers| buffers.seen_size = window.measure());
            if self.is_read_back && self.buffers.with(|buffers| std::mem::take(&mut buffers.front_is_shown)) {
                self.follow_size();
                self.load_front();
            }
        }
    }

    fn is_outgrown(&self) -> bool {
        self.buffers.with(|buffers| buffers.new_size().is_some())
    }

    /// A resize may come in the middle of a frame, so the pixels that remain keep their values.
    fn follow_size(&self) {
        self.with_server(|buffers| {
            let Some(size) = buffers.new_size() else { return };
            for slot in [&mut buffers.front, &mut buffers.back] {
                *slot = slot.take().and_then(|old| {
                    self.new_plane(size).ok().inspect(|new| copy_overlap(&old.color.surface, &new.color.surface))
                });
            }
            buffers.ancillary.resize(size);
            buffers.staging = None;
        })
    }

    fn show_front(&self) {
        let shown = self.with_server(|buffers| {
            let front = buffers.front.clone()?;
            buffers.front_is_shown = true;
            self.present(buffers, &front).ok().map(|()| front.color)
        });
        if let (Some(front), false) = (shown, self.format.double_buffered) {
            frames::count(|| Ok(front));
        }
    }
}

impl Buffers {
    fn new_size(&self) -> Option<[usize; 2]> {
        self.seen_size.filter(|&size| size != self.ancillary.size)
    }
}
