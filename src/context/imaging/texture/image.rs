//! Defines texture images and changes parts of them (OpenGL 1.5 §3.8.1, §3.8.2).

use super::{ImageLevel, ImageShape, check_pixel_format};
use crate::context::Context;
use crate::context::imaging::region::{Region, offset_in};
use crate::context::lasting_surface;
use crate::image::{BaseFormat, Content, PixelSource, Reader, StoredImage, Surface, TextureImage, Writer};
use crate::state::{GlError, GlResult, Rect};

/// Where new texels come from.
#[derive(Clone, Debug)]
pub enum Texels {
    Undefined,
    Memory(PixelSource),
    Framebuffer(Rect),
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
    Nothing,
    Memory(&'a PixelSource),
    Framebuffer { reader: Reader, content: Content, rect: Rect, readable: Region },
}

impl Context {
    /// The shape has passed `check_size`.
    pub(in crate::context::imaging) fn define_texture_image(
        &mut self,
        shape: &ImageShape,
        texels: &Texels,
    ) -> GlResult {
        let supply = self.supply(texels, shape.format.base())?;
        let surface = self.allocate_texture_image(shape)?;
        self.store_texels(supply, &surface, [0; 3]);
        self.follow_base_level(shape.level)
    }

    pub(in crate::context::imaging) fn update_texture_image(&mut self, part: &SubImage, texels: &Texels) -> GlResult {
        let image = self.texture_image(part.level).ok_or(GlError::InvalidOperation("the level has no image"))?;
        let (size, borders) = (image.size(), image.borders());
        let mut corner = [0; 3];
        for axis in 0..3 {
            let start = borders[axis].checked_add_signed(part.offset[axis] as isize);
            let start = start.filter(|start| start + part.size[axis] <= size[axis]);
            corner[axis] = start.ok_or(GlError::InvalidValue("the part does not lie within the image"))?;
        }
        let supply = self.supply(texels, image.format().base)?;
        if part.size.contains(&0) {
            return Ok(());
        }
        self.finish_with(image.surface());
        self.store_texels(supply, image.surface(), corner);
        self.follow_base_level(part.level)
    }

    pub fn texture_image(&self, level: ImageLevel) -> Option<TextureImage> {
        self.bound_texture(level.target.texture).image(level)
    }

    /// Gives the bound texture an image whose texels are undefined, and may be written at once.
    pub(super) fn allocate_texture_image(&mut self, shape: &ImageShape) -> GlResult<Surface> {
        let old = self.texture_image(shape.level);
        if let Some(old) = &old {
            // Also where the surface is not used again, since the queue would keep every frame of a video.
            self.finish_with(old.surface());
            if ImageShape::of(shape.level, old) == *shape {
                return Ok(old.surface().clone());
            }
        }
        let [width, height, depth] = shape.stored_size();
        let surface = lasting_surface(width, height, depth)?;
        self.state_mut();
        self.outdate_attachments();
        let ImageShape { level, format, border, fixed_sample_locations, .. } = *shape;
        let stored = StoredImage { surface: surface.clone(), format, blocks: None };
        let image = TextureImage { fixed_sample_locations, ..TextureImage::new(stored, level.target.texture, border) };
        self.bound_texture(shape.level.target.texture).set_image(shape.level, image);
        Ok(surface)
    }

    fn supply<'a>(&mut self, texels: &'a Texels, format: BaseFormat) -> GlResult<Supply<'a>> {
        match texels {
            Texels::Undefined => Ok(Supply::Nothing),
            Texels::Memory(source) => {
                check_pixel_format(source.addressing.layout().format, format).map(|()| Supply::Memory(source))
            }
            &Texels::Framebuffer(rect) => {
                let (reader, readable) = self.begin_reading(format.content(), rect)?;
                Ok(Supply::Framebuffer { reader, content: format.content(), rect, readable })
            }
        }
    }

    fn store_texels(&self, supply: Supply, surface: &Surface, [left, bottom, front]: [usize; 3]) {
        let transfer = self.transfer();
        match supply {
            Supply::Nothing => {}
            Supply::Memory(source) => {
                let [width, height, depth] = source.addressing.size();
                let bits = source.addressing.layout().format.content().bits();
                for layer in 0..depth {
                    let writer = Writer::plain(surface.layer(front + layer), bits);
                    Region::of_size([width, height]).for_each_run(|[x, y], words| {
                        source.unpack([x, y, layer], transfer, words);
                        writer.write([left + x, bottom + y], words);
                    });
                }
            }
            Supply::Framebuffer { reader, content, rect, readable } => {
                let is_feedback = reader.surfaces().any(|read| read.shares_memory_with(surface));
                readable.for_each_run_shared_if(!is_feedback, |at, words| {
                    reader.read(at, words);
                    transfer.apply(content, words);
                    let [x, y] = offset_in(rect, at);
                    surface.write([left + x, bottom + y, front], words);
                });
            }
        }
    }
}
