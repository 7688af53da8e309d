//! The vertex state, reduced once for each change. The modelview matrix changes most, and travels with each draw.

use super::clipping::ClipVolume;
use super::lighting::Lighting;
use super::point_size::PointSizing;
use super::polygon_rules::PolygonRules;
use super::shapes::AssemblyRules;
use super::tex_coords::TexCoords;
use super::viewport::Viewport;
use crate::fragment::varyings::Varyings;
use crate::fragment::{Bindings, Shaders};
use crate::host::settings::PointClip;
use crate::image::Framebuffer;
use crate::raster::RasterSetup;
use crate::state::State;
use crate::state::client::ProvokingVertex;
use crate::state::current::{Attribute, AttributeSet};
use crate::state::fog::FogSource;
use crate::state::lighting::ShadeModel;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::raster::PolygonMode;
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
    /// No other attribute's array is touched.
    pub reads: AttributeSet,
    /// A draw without an array of them draws nothing, unless a vertex shader makes them.
    pub(super) needs_positions: bool,
    pub assembly: AssemblyRules,
}

impl VertexSetup {
    pub fn for_drawing(state: &State, target: &Framebuffer, bindings: Bindings, point_clip: PointClip) -> Self {
        let raster = RasterSetup::new(state, target, bindings, point_clip);
        let (varyings, needs_color) = (raster.operations.varyings, raster.operations.needs_color);
        Self::new(state, raster, varyings, needs_color, point_clip)
    }

    /// Gives every vertex all the data that it can have, and takes polygons whole.
    pub fn for_capture(state: &State, shaders: &Shaders) -> Self {
        let bindings = Bindings { shaders: Shaders { fragment: None, ..shaders.clone() }, ..Bindings::default() };
        let raster = RasterSetup::new(state, &Framebuffer::default(), bindings, PointClip::Center);
        let lighting = &state.lighting;
        let varyings = Varyings::new(true, lighting.enabled && lighting.two_side, true, [true; TEXTURE_UNITS]);
        let mut setup = Self::new(state, raster, varyings, true, PointClip::Center);
        (setup.polygons.as_triangles, setup.assembly.as_triangles) = (false, false);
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
        let polygons = PolygonRules::new(&state.polygon, raster.operations.multisampling);
        let first_provokes = state.assembly.provoking_vertex == ProvokingVertex::First;
        let mut setup = Self {
            reads: AttributeSet::default(),
            needs_positions: true,
            assembly: AssemblyRules { as_triangles: polygons.as_triangles, first_provokes, ..Default::default() },
            varyings,
            projection: transform.projection.top,
            point_clip,
            polygons,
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
        };
        setup.reads = setup.fixed_inputs(state);
        setup
    }

    /// The attributes on which the results of the fixed stages depend.
    fn fixed_inputs(&self, state: &State) -> AttributeSet {
        let (lighting, polygon) = (&state.lighting, &state.polygon);
        let is_given = |unit: &usize| {
            self.varyings.tex_coords[*unit].is_some()
                && state.texture_units[*unit].generation.iter().any(|each| !each.enabled)
        };
        let mut inputs: AttributeSet = (0..TEXTURE_UNITS).filter(is_given).map(Attribute::tex_coord).collect();
        if self.lighting.is_some() {
            inputs.insert_all(AttributeSet::MATERIALS);
        }
        inputs.insert(Attribute::POSITION);
        inputs.insert(Attribute::POINT_SIZE);
        inputs.insert_if(self.needs_color && (!lighting.enabled || lighting.color_material.enabled), Attribute::COLOR);
        inputs.insert_if(self.varyings.secondary_color && !lighting.enabled, Attribute::SECONDARY_COLOR);
        inputs.insert_if(self.needs_normals, Attribute::NORMAL);
        inputs.insert_if(self.varyings.fog.is_some() && self.fog_source == FogSource::FogCoord, Attribute::FOG_COORD);
        inputs.insert_if(polygon.mode != [PolygonMode::Fill; 2], Attribute::EDGE_FLAG);
        inputs
    }
}
