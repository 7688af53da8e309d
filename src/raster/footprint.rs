//! Where a zoomed image falls in the window (OpenGL 3.3 §3.7.5).

use crate::fragment::Bounds;

#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    /// The window position of the corner of pixel (0, 0).
    pub corner: [f32; 2],
    pub zoom: [f32; 2],
    /// Of the image, which is not empty.
    pub size: [usize; 2],
}

impl Footprint {
    /// The pixels whose centres the image covers, its left and bottom edges included.
    pub fn covered(&self) -> Bounds {
        let [[left, right], [bottom, top]] = [0, 1].map(|axis| {
            let start = f64::from(self.corner[axis]);
            let end = start + f64::from(self.zoom[axis]) * self.size[axis] as f64;
            [start.min(end), start.max(end)].map(|edge| (edge - 0.5).ceil() as i32)
        });
        Bounds { left, bottom, right, top }
    }

    /// The image's column or row that covers one of the window.
    pub fn source(&self, axis: usize, window: i32) -> usize {
        let position = (f64::from(window) + 0.5 - f64::from(self.corner[axis])) / f64::from(self.zoom[axis]);
        let index = if self.zoom[axis] > 0.0 { position } else { position.ceil() - 1.0 };
        (index as usize).min(self.size[axis] - 1)
    }
}
