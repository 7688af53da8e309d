//! The vertex state, reduced once for each change. The modelview matrix changes most, and travels with each draw.

use super::clipping::ClipVolume;
use super::lighting::Lighting;
use super::placement::Viewport;
use super::points::PointSizing;
use super::polygon::PolygonRules;
use super::tex_coords::TexCoords;
use crate::fragment::Bindings;
use crate::fragment::varyings::Varyings;
use crate::host::settings::PointClip;
use crate::image::Framebuffer;
use crate::raster::RasterSetup;
use crate::state::State;
use crate::state::current::Attribute;
use crate::state::fog::FogSource;
use crate::state::lighting::ShadeModel;
use crate::state::limits::TEXTURE_UNITS;
use glam::Mat4;
use std::sync::Arc;

pub struct VertexSetup {
    pub raster: Arc<RasterSetup>,
    pub(super) varyings: Varyings,
    pub(super) projection: Mat4,
    pub(super) viewport: Viewport,
    pub(super) volume: ClipVolume,
    pub(super) point_clip: PointClip,
    pub(super) sizing: PointSizing,
    pub(super) polygons: PolygonRules,
    pub(super) flat: bool,
    pub(super) needs_color: bool,
    pub(super) lighting: Option<Lighting>,
    pub(super) normalize: bool,
    pub(super) rescale_normal: bool,
    pub(super) fog_source: FogSource,
    pub(super) tex_coords: Vec<TexCoords>,
    pub(super) needs_normals: bool,
    pub(super) needs_eye: bool,
}

impl VertexSetup {
    pub fn for_drawing(state: &State, target: &Framebuffer, bindings: Bindings, point_clip: PointClip) -> Self {
        let raster = RasterSetup::new(state, target, bindings, point_clip);
        let (varyings, needs_color) = (raster.operations.varyings, raster.operations.needs_color);
        Self::new(state, raster, varyings, needs_color, point_clip)
    }

    /// Gives every vertex all the data that it can have, and takes polygons whole.
    pub fn for_capture(state: &State) -> Self {
        let raster = RasterSetup::new(state, &Framebuffer::default(), Bindings::default(), PointClip::Center);
        let lighting = &state.lighting;
        let varyings = Varyings::new(true, lighting.enabled && lighting.two_side, true, [true; TEXTURE_UNITS]);
        let mut setup = Self::new(state, raster, varyings, true, PointClip::Center);
        setup.polygons.as_triangles = false;
        setup
    }

    fn new(state: &State, raster: RasterSetup, varyings: Varyings, needs_color: bool, point_clip: PointClip) -> Self {
        let transform = &state.transform;
        let viewport = Viewport::new(transform);
        let volume = ClipVolume::new(transform, &viewport);
        let sizing = PointSizing::new(&state.point, raster.operations.multisampling);
        let lighting = (needs_color && state.lighting.enabled).then(|| Lighting::new(&state.lighting));
        let units = varyings.tex_coords.into_iter().enumerate();
        let tex_coords: Vec<_> = units.filter_map(|(unit, row)| Some(TexCoords::new(state, unit, row?))).collect();
        Self {
            varyings,
            projection: transform.projection.top,
            point_clip,
            polygons: PolygonRules::new(&state.polygon, raster.operations.multisampling),
            flat: state.lighting.shade_model == ShadeModel::Flat,
            needs_color,
            normalize: transform.normalize,
            rescale_normal: transform.rescale_normal,
            fog_source: state.fog.source,
            needs_normals: lighting.is_some() || tex_coords.iter().any(TexCoords::needs_normals),
            needs_eye: lighting.as_ref().is_some_and(Lighting::needs_eye)
                || varyings.fog.is_some()
                || volume.has_user_planes()
                || sizing.needs_eye()
                || tex_coords.iter().any(TexCoords::is_generated),
            raster: Arc::new(raster),
            viewport,
            volume,
            sizing,
            lighting,
            tex_coords,
        }
    }

    /// False where the attribute's array need not be read.
    pub fn reads(&self, attribute: Attribute) -> bool {
        match attribute {
            Attribute::POSITION | Attribute::POINT_SIZE => true,
            Attribute::COLOR => self.needs_color,
            Attribute::NORMAL => self.needs_normals,
            Attribute::SECONDARY_COLOR => self.varyings.secondary_color,
            Attribute::FOG_COORD => self.varyings.fog.is_some(),
            Attribute::EDGE_FLAG => !self.polygons.as_triangles,
            _ => match (0..TEXTURE_UNITS).find(|&unit| attribute == Attribute::tex_coord(unit)) {
                Some(unit) => self.varyings.tex_coords[unit].is_some(),
                None => self.lighting.is_some(),
            },
        }
    }
}
