//! A window or pixmap, and the pictures that we send to it.

use super::Display;
use super::connection::{Connection, Destination, Resource};
use super::mapping::Mapping;
use crate::host::fork::Lock;
use crate::image::ColorBuffer;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::state::{GlError, GlResult};
use crate::window::layout::{PixelLayout, PixelRows};
use std::ffi::c_ulong;
use std::sync::Arc;

pub struct Target {
    display: Arc<Display>,
    pub id: u32,
    pub screen: usize,
    /// `None` for a pixmap.
    pub visual: Option<c_ulong>,
    /// As it was when found.
    pub size: [usize; 2],
    depth: u8,
    /// `None` for one that we cannot draw on, such as a window with a palette.
    layout: Option<PixelLayout>,
    context: Lock<Option<Resource>>,
}

/// An image as the server wants it.
pub struct Picture {
    pub rows: PixelRows,
    memory: Mapping,
    segment: Option<Resource>,
    size: [usize; 2],
    stride: usize,
}

fn limited(size: [usize; 2]) -> [usize; 2] {
    size.map(|side| side.min(FRAMEBUFFER_SIDE))
}

impl Target {
    /// `None` where `id` names no drawable.
    pub fn find(display: &Arc<Display>, id: c_ulong) -> Option<Self> {
        let id = u32::try_from(id).ok()?;
        let query = || display.converse(|connection| Some((connection.geometry(id)?, connection.visual_of(id))));
        // The request that creates it may still be in the program's buffer.
        let (geometry, visual) = query().or_else(|| display.await_program().then(query)?)?;
        let screen = display.screens.iter().position(|screen| screen.root == geometry.root)?;
        let visual = visual.map(c_ulong::from);
        let layout = Self::layout_of(display, screen, geometry.depth, visual);
        let (size, depth) = (limited(geometry.size), geometry.depth);
        Some(Self { display: display.clone(), id, screen, visual, size, depth, layout, context: Lock::default() })
    }

    /// A pixmap has no visual, so it takes after the first of its depth.
    fn layout_of(display: &Display, screen: usize, depth: u8, visual: Option<c_ulong>) -> Option<PixelLayout> {
        let mut visuals = display.screens[screen].visuals.iter();
        let info = visuals.find(|info| info.depth == depth.into() && visual.is_none_or(|id| id == info.visualid))?;
        let [red, green, blue] = [info.red_mask, info.green_mask, info.blue_mask].map(|mask| mask as u32);
        let alpha = if depth == 32 { !(red | green | blue) } else { 0 };
        let (bits, _) = display.images.measure(depth, 1).filter(|(bits, _)| [16, 24, 32].contains(bits))?;
        Some(PixelLayout::Packed {
            bytes: bits / 8,
            masks: [red, green, blue, alpha],
            big_endian: display.images.big_endian,
        })
    }

    pub fn is_window(&self) -> bool {
        self.visual.is_some()
    }

    pub fn layout(&self) -> Option<PixelLayout> {
        self.layout
    }

    /// The size now. `None` once the drawable is destroyed or the display closed.
    pub fn measure(&self) -> Option<[usize; 2]> {
        self.display.converse(|connection| Some(limited(connection.geometry(self.id)?.size)))
    }

    /// Runs `body` with the display locked, if it is open. Call the other methods in here when holding a lock.
    pub fn locked<T>(&self, mut body: impl FnMut() -> T) -> T {
        self.display.converse(|_| Some(body())).unwrap_or_else(body)
    }

    fn row_format(&self, width: usize) -> Option<(PixelLayout, usize)> {
        Some((self.layout?, self.display.images.measure(self.depth, width)?.1))
    }

    /// In memory shared with the server, where that works.
    pub fn new_picture(&self, size: [usize; 2]) -> GlResult<Arc<Picture>> {
        let (layout, stride) = self.row_format(size[0]).ok_or(GlError::OutOfMemory)?;
        let length = (stride * size[1]).max(1);
        let shared = self.display.converse(|connection| {
            let (memory, file) = connection.shares_memory().then(|| Mapping::shared(length))??;
            Some((memory, Some(connection.attach(file)?)))
        });
        let (memory, segment) =
            shared.or_else(|| Some((Mapping::private(length)?, None))).ok_or(GlError::OutOfMemory)?;
        // SAFETY: the rows fill the mapping, which the picture owns.
        let rows = unsafe { PixelRows::new(memory.bytes().cast(), layout, size, stride, true) };
        Ok(Arc::new(Picture { rows, memory, segment, size, stride }))
    }

    /// Copies a picture to the top left corner, and gives what `measure` does. One round trip both brings the size
    /// and shows that the server has read the picture.
    pub fn show(&self, picture: &Picture) -> Option<[usize; 2]> {
        self.display.converse(|connection| self.send(connection, picture))
    }

    fn send(&self, connection: &Arc<Connection>, picture: &Picture) -> Option<[usize; 2]> {
        let context = self.context.with(|context| {
            context.take_if(|context| !context.belongs_to(connection));
            context.get_or_insert_with(|| connection.graphics_context(self.id, 0, None)).id
        });
        let to = Destination { drawable: self.id, context, depth: self.depth };
        match picture.segment.as_ref().filter(|segment| segment.belongs_to(connection)) {
            Some(segment) => connection.put_shared(to, segment, picture.size),
            None if picture.size.contains(&0) => {}
            // SAFETY: the picture owns the memory, and drawing on it has finished.
            None => connection.put(to, unsafe { &*picture.memory.bytes() }, picture.size[0], picture.stride),
        }
        Some(limited(connection.geometry(self.id)?.size))
    }

    /// Loads what the server has into a colour buffer. `None` where the server cannot say.
    pub fn read_into(&self, color: &ColorBuffer) -> Option<()> {
        let size = [color.surface.width(), color.surface.height()];
        let (layout, stride) = self.row_format(size[0])?;
        let mut reply = self.display.converse(|connection| connection.image(self.id, size))?;
        let pixels = reply.body().get_mut(..stride * size[1])?;
        // SAFETY: the rows lie in the reply.
        unsafe { PixelRows::new(pixels.as_mut_ptr(), layout, size, stride, true) }.load(color);
        Some(())
    }
}
