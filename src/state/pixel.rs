//! Pixel storage, transfer, maps and zoom (OpenGL 1.5 §3.6).

use super::limits::PIXEL_MAP_SIZE;
use super::number::clamp_unit;
use super::{Color, GlError, GlResult};
use crate::registry::*;

/// What `GL_PIXEL_MODE_BIT` saves, but for the read buffer, which belongs to the bound framebuffer.
#[derive(Clone, Copy, Debug)]
pub struct PixelState {
    pub transfer: PixelTransfer,
    pub zoom: [f32; 2],
}

impl Default for PixelState {
    fn default() -> Self {
        Self { transfer: PixelTransfer::default(), zoom: [1.0; 2] }
    }
}

/// Table 3.2.
#[derive(Clone, Copy, Debug)]
pub struct PixelTransfer {
    pub map_color: bool,
    pub map_stencil: bool,
    pub index_shift: i32,
    pub index_offset: i32,
    pub scale: Color,
    pub bias: Color,
    pub depth_scale: f32,
    pub depth_bias: f32,
}

impl PixelTransfer {
    pub const IDENTITY: Self = Self {
        map_color: false,
        map_stencil: false,
        index_shift: 0,
        index_offset: 0,
        scale: [1.0; 4],
        bias: [0.0; 4],
        depth_scale: 1.0,
        depth_bias: 0.0,
    };

    pub fn set(&mut self, name: GLenum, value: f64) -> GlResult {
        match name {
            GL_MAP_COLOR => self.map_color = value != 0.0,
            GL_MAP_STENCIL => self.map_stencil = value != 0.0,
            GL_INDEX_SHIFT => self.index_shift = value.round() as i32,
            GL_INDEX_OFFSET => self.index_offset = value.round() as i32,
            GL_RED_SCALE => self.scale[0] = value as f32,
            GL_GREEN_SCALE => self.scale[1] = value as f32,
            GL_BLUE_SCALE => self.scale[2] = value as f32,
            GL_ALPHA_SCALE => self.scale[3] = value as f32,
            GL_DEPTH_SCALE => self.depth_scale = value as f32,
            GL_RED_BIAS => self.bias[0] = value as f32,
            GL_GREEN_BIAS => self.bias[1] = value as f32,
            GL_BLUE_BIAS => self.bias[2] = value as f32,
            GL_ALPHA_BIAS => self.bias[3] = value as f32,
            GL_DEPTH_BIAS => self.depth_bias = value as f32,
            _ => return Err(GlError::InvalidEnum("not a pixel transfer parameter")),
        }
        Ok(())
    }
}

impl Default for PixelTransfer {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// How images lie in a program's memory (tables 3.1 and 4.5). No value is negative.
#[derive(Clone, Copy, Debug)]
pub struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: i32,
    pub image_height: i32,
    pub skip_pixels: i32,
    pub skip_rows: i32,
    pub skip_images: i32,
    /// 1, 2, 4 or 8.
    pub alignment: i32,
}

impl Default for PixelStore {
    fn default() -> Self {
        Self {
            swap_bytes: false,
            lsb_first: false,
            row_length: 0,
            image_height: 0,
            skip_pixels: 0,
            skip_rows: 0,
            skip_images: 0,
            alignment: 4,
        }
    }
}

/// What `GL_CLIENT_PIXEL_STORE_BIT` saves.
#[derive(Clone, Copy, Debug, Default)]
pub struct PixelStores {
    pub pack: PixelStore,
    pub unpack: PixelStore,
}

impl PixelStores {
    pub fn set(&mut self, name: GLenum, value: f64) -> GlResult {
        let packs = matches!(name, GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT);
        let store = if packs { &mut self.pack } else { &mut self.unpack };
        let whole = value.round() as i32;
        let count = if whole < 0 { Err(GlError::InvalidValue("the value must not be negative")) } else { Ok(whole) };
        match name {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => store.swap_bytes = value != 0.0,
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => store.lsb_first = value != 0.0,
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => store.row_length = count?,
            GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => store.image_height = count?,
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => store.skip_pixels = count?,
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => store.skip_rows = count?,
            GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => store.skip_images = count?,
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => match whole {
                1 | 2 | 4 | 8 => store.alignment = whole,
                _ => return Err(GlError::InvalidValue("the alignment must be 1, 2, 4 or 8")),
            },
            _ => return Err(GlError::InvalidEnum("not a pixel storage parameter")),
        }
        Ok(())
    }
}

gl_enum!(
    /// Table 3.3.
    PixelMap, "not a pixel map" {
    IndexToIndex = GL_PIXEL_MAP_I_TO_I,
    StencilToStencil = GL_PIXEL_MAP_S_TO_S,
    IndexToRed = GL_PIXEL_MAP_I_TO_R,
    IndexToGreen = GL_PIXEL_MAP_I_TO_G,
    IndexToBlue = GL_PIXEL_MAP_I_TO_B,
    IndexToAlpha = GL_PIXEL_MAP_I_TO_A,
    RedToRed = GL_PIXEL_MAP_R_TO_R,
    GreenToGreen = GL_PIXEL_MAP_G_TO_G,
    BlueToBlue = GL_PIXEL_MAP_B_TO_B,
    AlphaToAlpha = GL_PIXEL_MAP_A_TO_A,
});

impl PixelMap {
    /// Whether its entries are indices. Those of the other maps are colour components.
    pub fn gives_indices(self) -> bool {
        matches!(self, Self::IndexToIndex | Self::StencilToStencil)
    }

    pub fn checked_size(self, size: GLsizei) -> GlResult<usize> {
        let takes_indices = (self as usize) < Self::RedToRed as usize;
        match usize::try_from(size) {
            Ok(size @ 1..=PIXEL_MAP_SIZE) if size.is_power_of_two() || !takes_indices => Ok(size),
            Ok(1..=PIXEL_MAP_SIZE) => Err(GlError::InvalidValue("the size of an index map must be a power of two")),
            _ => Err(GlError::InvalidValue("the size must be from 1 to GL_MAX_PIXEL_MAP_TABLE")),
        }
    }
}

/// No attribute group saves these. An empty table stands for the initial one, a single zero.
#[derive(Clone, Debug)]
pub struct PixelMaps([Vec<f64>; 10]);

impl PixelMaps {
    pub const INITIAL: Self = Self([const { Vec::new() }; 10]);

    /// Never empty.
    pub fn get(&self, map: PixelMap) -> &[f64] {
        let table = &self.0[map as usize];
        if table.is_empty() { &[0.0] } else { table }
    }

    pub fn set(&mut self, map: PixelMap, entries: &[f64]) {
        let stored = |&entry: &f64| if map.gives_indices() { entry } else { clamp_unit(entry as f32).into() };
        self.0[map as usize] = entries.iter().map(stored).collect();
    }
}
