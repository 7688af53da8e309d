//! Defines texture images and changes parts of them (OpenGL 3.3 §3.8.3 to §3.8.6).

use super::{ImageLevel, ImageShape};
use crate::context::Context;
use crate::context::imaging::storage::{PendingCopy, allocate_image, store_blocks};
use crate::image::{Compression, InternalFormat, PixelLayout, PixelSource, StoredImage, TextureImage};
use crate::state::{GlError, GlResult, Rect};

/// Where new texels come from. A source is `None` where the program gave a null pointer.
#[derive(Clone, Debug)]
pub enum Texels {
    Pixels(PixelLayout, Option<PixelSource>),
    /// As many bytes as the blocks of the part take in this format.
    Blocks(InternalFormat, Option<PixelSource>),
    Framebuffer(Rect),
}

impl Texels {
    pub fn bytes_held(&self) -> usize {
        match self {
            Self::Pixels(_, Some(source)) | Self::Blocks(_, Some(source)) => source.bytes_held(),
            _ => 0,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct SubImage {
    pub level: ImageLevel,
    /// The border lies at -1.
    pub offset: [i32; 3],
    pub size: [usize; 3],
}

/// Texels that have passed every check.
enum Supply<'a> {
    Pixels(&'a PixelSource),
    Blocks(&'a PixelSource),
    Framebuffer(Box<PendingCopy>),
}

impl Context {
    /// The shape has passed `check_size`.
    pub(in crate::context::imaging) fn define_texture_image(
        &mut self,
        shape: &ImageShape,
        texels: &Texels,
    ) -> GlResult {
        self.require_mutable(shape.level.target.texture)?;
        let supply = self.supply(texels, shape.format)?;
        let image = self.allocate_texture_image(shape)?;
        self.store_texels(supply, &image, [0; 3], shape.size);
        self.follow_base_level(shape.level)
    }

    pub(in crate::context::imaging) fn update_texture_image(&mut self, part: &SubImage, texels: &Texels) -> GlResult {
        let image = self.texture_image(part.level).ok_or(GlError::InvalidOperation("the level has no image"))?;
        let (size, borders) = (image.size(), image.borders());
        let mut corner = [0; 3];
        for axis in 0..3 {
            let start = borders[axis].checked_add_signed(part.offset[axis] as isize);
            let start = start.filter(|start| start.saturating_add(part.size[axis]) <= size[axis]);
            corner[axis] = start.ok_or(GlError::InvalidValue("the part does not lie within the image"))?;
        }
        if image.stored.format.compression.is_some() {
            Compression::check_part(corner, part.size, size)?;
        }
        let supply = self.supply(texels, image.stored.format)?;
        if part.size.contains(&0) {
            return Ok(());
        }
        self.finish_with(image.surface());
        self.store_texels(supply, &image.stored, corner, part.size);
        self.follow_base_level(part.level)
    }

    pub fn texture_image(&self, level: ImageLevel) -> Option<TextureImage> {
        self.bound_texture(level.target.texture).image(level)
    }

    /// Gives the bound texture an image whose texels are undefined, and may be written at once.
    pub fn allocate_texture_image(&mut self, shape: &ImageShape) -> GlResult<StoredImage> {
        let ImageShape { level, format, border, fixed_sample_locations, .. } = *shape;
        if let Some(old) = self.texture_image(level) {
            // Also where the surface is not used again, since the queue would keep every frame of a video.
            self.finish_with(old.surface());
            if ImageShape::of(level, &old) == *shape {
                return Ok(old.stored);
            }
        }
        let stored = allocate_image(format, shape.stored_size())?;
        self.state_mut();
        self.outdate_attachments();
        let image = TextureImage::new(stored.clone(), level.target.texture, border);
        self.bound_texture(level.target.texture).set_image(level, TextureImage { fixed_sample_locations, ..image });
        Ok(stored)
    }

    fn supply<'a>(&mut self, texels: &'a Texels, format: InternalFormat) -> GlResult<Option<Supply<'a>>> {
        match texels {
            Texels::Pixels(layout, source) => {
                self.check_upload(*layout, format).map(|()| source.as_ref().map(Supply::Pixels))
            }
            Texels::Blocks(given, source) if *given == format => Ok(source.as_ref().map(Supply::Blocks)),
            Texels::Blocks(..) => Err(GlError::InvalidOperation("the image has another format")),
            Texels::Framebuffer(rect) => Ok(Some(Supply::Framebuffer(self.begin_copy(format, *rect)?.into()))),
        }
    }

    fn store_texels(&self, supply: Option<Supply>, image: &StoredImage, corner: [usize; 3], size: [usize; 3]) {
        match supply {
            None => {}
            Some(Supply::Pixels(source)) => self.store_pixels(image, corner, source),
            Some(Supply::Blocks(source)) => store_blocks(image, corner, size, source),
            Some(Supply::Framebuffer(copy)) => self.store_copy(image, corner, &copy),
        }
    }
}
