//! The accumulation buffer (OpenGL 1.5 §4.2.4).

use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::context::imaging::region::Region;
use crate::image::{Content, Framebuffer, RUN, Surface, Writer, word};
use crate::state::{GlError, GlResult};
use std::sync::Arc;

crate::gl_enum!(AccumulationOperation, "not an accumulation operation" {
    Accumulate = GL_ACCUM,
    Load = GL_LOAD,
    Return = GL_RETURN,
    Multiply = GL_MULT,
    Add = GL_ADD,
});

/// Replaces one channel of a run. `change` takes the old value and the pixel's word.
fn update(buffer: &Surface, at: [usize; 3], words: &[u32], change: impl Fn(f32, u32) -> f32) {
    let values = &mut [0; RUN][..words.len()];
    buffer.read(at, values);
    values.iter_mut().zip(words).for_each(|(value, &word)| *value = change(f32::from_bits(*value), word).to_bits());
    buffer.write(at, values);
}

impl Context {
    pub(in crate::context) fn clear_accumulation(&mut self) -> GlResult {
        let target = self.framebuffer(FramebufferTarget::Draw)?;
        let Some((buffer, region)) = self.accumulation_buffer(&target)? else { return Ok(()) };
        let color = self.state.color.accumulation_clear_value;
        region.for_each_run(|[x, y], words| {
            for (channel, value) in color.iter().enumerate() {
                words.fill(value.to_bits());
                buffer.write([x, y, channel], words);
            }
        });
        Ok(())
    }

    pub(in crate::context::imaging) fn accumulate(&mut self, operation: AccumulationOperation, value: f32) -> GlResult {
        use AccumulationOperation::*;
        let target = self.framebuffer(FramebufferTarget::Draw)?;
        let (buffer, region) =
            self.accumulation_buffer(&target)?.ok_or(GlError::InvalidOperation("there is no accumulation buffer"))?;
        let has_one_drawable = self.drawables().is_some_and(|drawables| Arc::ptr_eq(&drawables.draw, &drawables.read));
        if !has_one_drawable || self.framebuffer_binding(FramebufferTarget::Read) != 0 {
            return Err(GlError::InvalidOperation("the read and draw framebuffers differ"));
        }
        match operation {
            _ if !self.vertices.is_rendering() || self.state.assembly.discard || self.queries.discards_drawing() => {}
            Accumulate | Load => {
                let (reader, region) = self.begin_reading(Content::Color, region.rect())?;
                let (scale, keeps) = (value / 255.0, operation == Accumulate);
                region.for_each_run(|[x, y], words| {
                    reader.read([x, y], words);
                    for channel in 0..4 {
                        update(&buffer, [x, y, channel], words, |old, word| {
                            (if keeps { old } else { 0.0 }) + f32::from((word >> (8 * channel)) as u8) * scale
                        });
                    }
                });
            }
            Multiply | Add => {
                let (scale, bias) = if operation == Add { (1.0, value) } else { (value, 0.0) };
                region.for_each_run(|[x, y], words| {
                    (0..4).for_each(|channel| update(&buffer, [x, y, channel], words, |old, _| old * scale + bias));
                });
            }
            Return => self.return_accumulation(&buffer, region, value, &target)?,
        }
        Ok(())
    }

    fn return_accumulation(&mut self, buffer: &Surface, region: Region, scale: f32, target: &Framebuffer) -> GlResult {
        self.pipeline_for_writing()?.finish();
        for color in &target.colors {
            let writer = Writer::color(color, word::channel_bits(self.state.color.write_mask[color.draw_buffer]));
            region.for_each_run(|[x, y], words| {
                let values = &mut [0; RUN][..words.len()];
                for channel in (0..4).rev() {
                    buffer.read([x, y, channel], values);
                    for (word, &value) in words.iter_mut().zip(&*values) {
                        *word = *word << 8 | u32::from(word::to_byte(f32::from_bits(value) * scale));
                    }
                }
                writer.write([x, y], words);
            });
        }
        Ok(())
    }

    /// With the part of it that the scissor test lets through. Framebuffer objects have none.
    fn accumulation_buffer(&self, target: &Framebuffer) -> GlResult<Option<(Surface, Region)>> {
        let buffer = match (self.drawables(), self.framebuffer_binding(FramebufferTarget::Draw)) {
            (Some(drawables), 0) => drawables.draw.accumulation()?,
            _ => None,
        };
        Ok(buffer.map(|buffer| {
            let region = Region::scissored(target, &self.state.scissor).clip(Region::of_surface(&buffer).rect());
            (buffer, region)
        }))
    }
}
