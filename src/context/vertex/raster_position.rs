//! `glRasterPos` and `glWindowPos` (OpenGL 1.5 §2.13).

use crate::context::Context;
use crate::state::GlResult;
use crate::state::current::{Attribute, RasterPosition, Value, WindowVertex};
use crate::state::fog::FogSource;
use crate::state::number::clamp_unit;

impl Context {
    pub(super) fn set_raster_position(&mut self, parts: &[Value]) -> GlResult {
        self.prepare_shaders()?;
        match self.pipeline.locate(&self.state, &self.shading.shaders, parts) {
            Some(vertex) => self.move_raster_position(vertex),
            None => self.state.raster_position.valid = false,
        }
        Ok(())
    }

    pub(super) fn set_window_position(&mut self, [x, y, z, _]: Value) {
        let (current, [near, far]) = (&self.state.current, self.state.transform.depth_range);
        self.move_raster_position(WindowVertex {
            position: [x, y, (near + f64::from(clamp_unit(z)) * (far - near)) as f32, 1.0],
            distance: if self.state.fog.source == FogSource::FogCoord { current[Attribute::FOG_COORD][0] } else { 0.0 },
            color: current[Attribute::COLOR].map(clamp_unit),
            secondary_color: current[Attribute::SECONDARY_COLOR].map(clamp_unit),
            tex_coords: std::array::from_fn(|unit| current[Attribute::tex_coord(unit)]),
        });
    }

    fn move_raster_position(&mut self, vertex: WindowVertex) {
        self.state.raster_position = RasterPosition { valid: true, vertex };
        self.vertices.capture.note_hit(&vertex);
    }
}
