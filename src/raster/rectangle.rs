//! Bitmaps and pixel rectangles (OpenGL 1.5 §3.6.4, §3.7).

use crate::image::Surface;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelKind {
    /// Each word that is not zero makes a fragment with the raster position's data.
    Bitmap,
    /// RGBA words give the fragments' colours.
    Color,
    /// The words' depth bits give the fragments' depths.
    Depth,
    /// The words' stencil bits are written, under the scissor box and the stencil write mask alone.
    Stencil,
    /// Depth and stencil are both written, under the scissor box and their write masks alone.
    DepthStencil,
}

#[derive(Clone, Debug)]
pub struct PixelRectangle {
    /// After pixel transfer. It is read later, so nothing may write to it again.
    pub pixels: Surface,
    pub kind: PixelKind,
    /// The window position of the corner of pixel (0, 0). A bitmap's is already rounded down.
    pub corner: [f32; 2],
    pub zoom: [f32; 2],
}
