//! The vertex state, reduced once for each change.

use super::clipping::ClipVolume;
use super::geometry_shader::{GeometryShader, written_slots};
use super::lighting::Lighting;
use super::point_size::PointSizing;
use super::polygon_rules::PolygonRules;
use super::shapes::AssemblyRules;
use super::tex_coords::TexCoords;
use super::vertex::Workshop;
use super::vertex_shader::VertexShader;
use super::viewport::Viewport;
use crate::fragment::varyings::{Needs, Varyings};
use crate::fragment::{Bindings, FragmentShader, ReadyShader, ReadyShaders, Shaders, VertexStore};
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
use glsl::GeometryLayout;
use glsl::ir::Slot;
use std::sync::Arc;

#[repr(C)]
pub struct VertexSetup {
    /// So that counting its owners takes no cache line from the threads that read it. Aligned blocks are slow to get.
    _gap: [u64; 7],
    pub raster: Arc<RasterSetup>,
    pub(super) varyings: Varyings,
    pub(super) shader: Option<VertexShader>,
    pub(super) geometry: Option<GeometryShader>,
    /// Of the framebuffer.
    pub(super) last_layer: u32,
    /// Where the last shader's outputs go.
    pub(super) shaded_rows: Vec<(Slot, usize)>,
    linear_rows: Vec<usize>,
    pub(super) primitive_id_row: Option<usize>,
    pub(super) projection: Mat4,
    pub(super) near_limit: f64,
    pub(super) viewport: Viewport,
    pub(super) volume: ClipVolume,
    pub(super) point_clip: PointClip,
    pub(super) sizing: PointSizing,
    pub(super) polygons: PolygonRules,
    pub(super) flat: bool,
    pub(super) color_limits: [f32; 2],
    pub(super) needs_fixed_colors: bool,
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
    /// `GL_RASTERIZER_DISCARD`.
    pub discards: bool,
}

/// The part of the shaders that comes before clipping.
struct ShadersBefore<'a> {
    vertex: Option<&'a ReadyShader>,
    geometry: Option<(&'a ReadyShader, GeometryLayout)>,
    recorded: Vec<Slot>,
    last_layer: u32,
}

impl<'a> ShadersBefore<'a> {
    fn of(shaders: &Shaders, ready: &'a ReadyShaders, last_layer: usize) -> Self {
        let [vertex, geometry, _] = ready.stages();
        let geometry = geometry.zip(shaders.geometry_layout);
        Self { vertex, geometry, recorded: shaders.recorded.clone(), last_layer: last_layer as u32 }
    }

    fn write_clip_distances(&self) -> bool {
        let last = self.geometry.map(|(shader, _)| shader).or(self.vertex);
        last.is_some_and(|last| written_slots(&last.variant.code).any(|slot| matches!(slot, Slot::ClipDistance(_))))
    }
}

impl VertexSetup {
    pub fn for_drawing(
        state: &State,
        target: &Framebuffer,
        (bindings, ready): (Bindings, &ReadyShaders),
        point_clip: PointClip,
    ) -> Self {
        let shaders = ShadersBefore::of(&bindings.shaders, ready, target.further_layers.len());
        let raster = RasterSetup::new(state, target, (bindings, ready.fragment.as_deref()), point_clip);
        // The fixed fragment stages cannot take colours that are not clamped.
        let clamps = raster.operations.shader.is_none() || state.lighting.clamp_vertex.applies(target.is_fixed_point());
        Self::new(state, shaders, raster.operations.varyings, raster, clamps, point_clip)
    }

    /// Gives every vertex all the data that it can have, and takes polygons whole.
    pub fn for_capture(state: &State, shaders: &Shaders, ready: &ReadyShaders) -> Self {
        let raster = RasterSetup::new(state, &Framebuffer::default(), Default::default(), PointClip::Center);
        let needs = Needs { color: true, secondary_color: true, fog: true, tex_coords: [true; _], ..Needs::default() };
        let varyings = Varyings::new(&needs, state.lighting.has_back_colors(shaders.vertex.is_some()));
        let clamps = state.lighting.clamp_vertex.applies(true);
        let mut setup =
            Self::new(state, ShadersBefore::of(shaders, ready, 0), varyings, raster, clamps, PointClip::Center);
        (setup.polygons.as_triangles, setup.assembly.as_triangles) = (false, false);
        setup
    }

    fn new(
        state: &State,
        shaders: ShadersBefore,
        varyings: Varyings,
        raster: RasterSetup,
        clamps_color: bool,
        point_clip: PointClip,
    ) -> Self {
        let (transform, operations, is_fixed) = (&state.transform, &raster.operations, shaders.vertex.is_none());
        let viewport = Viewport::new(transform);
        let has_distances = transform.clip_planes.iter().any(|plane| plane.enabled) && shaders.write_clip_distances();
        let volume = ClipVolume::new(transform, &viewport, has_distances);
        let sizing = PointSizing::new(&state.point, operations.multisampling, !is_fixed);
        let lighting = (is_fixed && varyings.color && state.lighting.enabled).then(|| Lighting::new(&state.lighting));
        let units = varyings.tex_coords.into_iter().enumerate().filter(|_| is_fixed);
        let tex_coords: Vec<_> = units.filter_map(|(unit, row)| Some(TexCoords::new(state, unit, row?))).collect();
        let polygons = PolygonRules::new(&state.polygon, raster.offset, operations.multisampling);
        let first_provokes = state.assembly.provoking_vertex == ProvokingVertex::First;
        let needs = operations.shader.as_ref().map(FragmentShader::needs);
        let (others, linear) = needs.map_or((&[][..], &[][..]), |needs| (&needs.others, &needs.linear));
        let mut setup = Self {
            _gap: [0; _],
            reads: AttributeSet::default(),
            needs_positions: is_fixed,
            assembly: AssemblyRules { as_triangles: polygons.as_triangles, first_provokes, ..Default::default() },
            shader: None,
            geometry: None,
            last_layer: shaders.last_layer,
            discards: state.assembly.discard,
            shaded_rows: if is_fixed { Vec::new() } else { varyings.slots(others) },
            linear_rows: varyings.both_sides_of(linear, others),
            primitive_id_row: varyings.row_of(Slot::PrimitiveId, others),
            varyings,
            projection: transform.projection.top.single,
            near_limit: transform.near_limit(),
            point_clip,
            polygons,
            flat: state.lighting.shade_model == ShadeModel::Flat,
            color_limits: if clamps_color { [0.0, 1.0] } else { [f32::MIN, f32::MAX] },
            needs_fixed_colors: varyings.color && operations.shader.is_none(),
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
        setup.add_shaders(shaders);
        setup.reads = setup.shader.as_ref().map_or_else(|| setup.fixed_inputs(state), VertexShader::reads);
        setup.reads.insert(Attribute::POINT_SIZE);
        setup.reads.insert_if(state.polygon.mode != [PolygonMode::Fill; 2], Attribute::EDGE_FLAG);
        setup
    }

    /// Each computes only what the next stage reads.
    fn add_shaders(&mut self, ShadersBefore { vertex, geometry, recorded, .. }: ShadersBefore) {
        self.assembly.numbers = self.primitive_id_row.is_some() || !recorded.is_empty();
        let Some(vertex) = vertex else { return };
        let mut wanted = self.wanted_slots();
        wanted.extend(recorded);
        if let Some((ready, layout)) = geometry {
            wanted.extend((self.last_layer > 0).then_some(Slot::Layer));
            wanted = self.geometry.insert(GeometryShader::new(ready, layout, wanted)).reads().to_vec();
            (self.assembly.numbers, self.assembly.keeps_adjacency) = (true, true);
        }
        self.assembly.numbers |= self.shader.insert(VertexShader::new(vertex, wanted)).reads_numbers();
    }

    /// At most how many vertices are made for each one that is given.
    pub fn amplification(&self) -> u32 {
        self.geometry.as_ref().map_or(1, |shader| shader.most_vertices.max(1))
    }

    /// What clipping and rasterization read of the last shader's outputs.
    fn wanted_slots(&self) -> Vec<Slot> {
        let size = self.sizing.is_programmed.then_some(Slot::PointSize);
        let mut slots = Vec::with_capacity(self.shaded_rows.len() + 16);
        self.volume.slots().chain(size).for_each(|slot| slots.push(slot));
        slots.extend(self.shaded_rows.iter().map(|&(slot, _)| slot));
        slots
    }

    pub(super) fn workshop<'a>(&'a self, store: &'a mut VertexStore) -> Workshop<'a> {
        Workshop { store, varyings: &self.varyings, viewport: &self.viewport, linear_rows: &self.linear_rows }
    }

    /// The attributes on which the results of the fixed stages depend.
    fn fixed_inputs(&self, state: &State) -> AttributeSet {
        let lighting = &state.lighting;
        let is_given = |unit: &usize| {
            self.varyings.tex_coords[*unit].is_some()
                && state.texture_units[*unit].generation.iter().any(|each| !each.enabled)
        };
        let mut inputs: AttributeSet = (0..TEXTURE_UNITS).filter(is_given).map(Attribute::tex_coord).collect();
        if self.lighting.is_some() {
            inputs.insert_all(AttributeSet::MATERIALS);
        }
        inputs.insert(Attribute::POSITION);
        inputs
            .insert_if(self.varyings.color && (!lighting.enabled || lighting.color_material.enabled), Attribute::COLOR);
        inputs.insert_if(self.varyings.secondary_color && !lighting.enabled, Attribute::SECONDARY_COLOR);
        inputs.insert_if(self.needs_normals, Attribute::NORMAL);
        inputs.insert_if(self.varyings.fog.is_some() && self.fog_source == FogSource::FogCoord, Attribute::FOG_COORD);
        inputs
    }
}
