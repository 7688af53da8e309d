//! The state that commands set and `glPushAttrib` saves (OpenGL 1.5 tables 6.5 to 6.28).

use super::Answer;
use super::table::state_table;
use crate::pipeline::Pipeline;
use crate::registry::*;
use crate::state::State;
use crate::state::current::MaterialProperty::*;
use crate::state::current::Side::*;
use crate::state::current::{Attribute, Generics};
use crate::state::evaluator::MapKind::*;
use crate::state::evaluator::MapShape::*;
use crate::state::hint::HintTarget;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::sampling::TextureTarget::*;

state_table! {
    |state|
    switches {
        GL_RASTERIZER_DISCARD: (state.assembly.discard) in 0;
        GL_NORMALIZE: (state.transform.normalize) in GL_TRANSFORM_BIT;
        GL_RESCALE_NORMAL: (state.transform.rescale_normal) in GL_TRANSFORM_BIT;
        GL_CLIP_PLANE0: (state.transform.clip_planes[0].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_PLANE1: (state.transform.clip_planes[1].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_PLANE2: (state.transform.clip_planes[2].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_PLANE3: (state.transform.clip_planes[3].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_PLANE4: (state.transform.clip_planes[4].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_PLANE5: (state.transform.clip_planes[5].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_DISTANCE6: (state.transform.clip_planes[6].enabled) in GL_TRANSFORM_BIT;
        GL_CLIP_DISTANCE7: (state.transform.clip_planes[7].enabled) in GL_TRANSFORM_BIT;
        GL_DEPTH_CLAMP: (state.transform.depth_clamp) in GL_TRANSFORM_BIT;
        GL_VERTEX_PROGRAM_TWO_SIDE: (state.lighting.program_two_side) in GL_ENABLE_BIT;
        GL_VERTEX_PROGRAM_ARB: (state.arb_programs_enabled[0]) in GL_ENABLE_BIT;
        GL_FRAGMENT_PROGRAM_ARB: (state.arb_programs_enabled[1]) in GL_ENABLE_BIT;
        GL_PROGRAM_POINT_SIZE: (state.point.program_size) in GL_ENABLE_BIT;
        GL_LIGHTING: (state.lighting.enabled) in GL_LIGHTING_BIT;
        GL_COLOR_MATERIAL: (state.lighting.color_material.enabled) in GL_LIGHTING_BIT;
        GL_LIGHT0: (state.lighting.lights[0].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT1: (state.lighting.lights[1].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT2: (state.lighting.lights[2].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT3: (state.lighting.lights[3].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT4: (state.lighting.lights[4].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT5: (state.lighting.lights[5].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT6: (state.lighting.lights[6].enabled) in GL_LIGHTING_BIT;
        GL_LIGHT7: (state.lighting.lights[7].enabled) in GL_LIGHTING_BIT;
        GL_FOG: (state.fog.enabled) in GL_FOG_BIT;
        GL_COLOR_SUM: (state.fog.color_sum) in GL_FOG_BIT;
        GL_POINT_SMOOTH: (state.point.smooth) in GL_POINT_BIT;
        GL_POINT_SPRITE: (state.point.sprite) in GL_POINT_BIT;
        GL_LINE_SMOOTH: (state.line.smooth) in GL_LINE_BIT;
        GL_LINE_STIPPLE: (state.line.stipple) in GL_LINE_BIT;
        GL_CULL_FACE: (state.polygon.cull) in GL_POLYGON_BIT;
        GL_POLYGON_SMOOTH: (state.polygon.smooth) in GL_POLYGON_BIT;
        GL_POLYGON_STIPPLE: (state.polygon.stipple) in GL_POLYGON_BIT;
        GL_POLYGON_OFFSET_POINT: (state.polygon.offset_point) in GL_POLYGON_BIT;
        GL_POLYGON_OFFSET_LINE: (state.polygon.offset_line) in GL_POLYGON_BIT;
        GL_POLYGON_OFFSET_FILL: (state.polygon.offset_fill) in GL_POLYGON_BIT;
        GL_MULTISAMPLE: (state.multisample.enabled) in GL_MULTISAMPLE_BIT;
        GL_SAMPLE_ALPHA_TO_COVERAGE: (state.multisample.alpha_to_coverage) in GL_MULTISAMPLE_BIT;
        GL_SAMPLE_ALPHA_TO_ONE: (state.multisample.alpha_to_one) in GL_MULTISAMPLE_BIT;
        GL_SAMPLE_COVERAGE: (state.multisample.coverage) in GL_MULTISAMPLE_BIT;
        GL_SAMPLE_MASK: (state.multisample.mask) in GL_MULTISAMPLE_BIT;
        GL_TEXTURE_1D for unit: (state.texture_units[unit].enabled[OneD as usize]) in GL_TEXTURE_BIT;
        GL_TEXTURE_2D for unit: (state.texture_units[unit].enabled[TwoD as usize]) in GL_TEXTURE_BIT;
        GL_TEXTURE_RECTANGLE for unit: (state.texture_units[unit].enabled[Rectangle as usize]) in GL_TEXTURE_BIT;
        GL_TEXTURE_3D for unit: (state.texture_units[unit].enabled[ThreeD as usize]) in GL_TEXTURE_BIT;
        GL_TEXTURE_CUBE_MAP for unit: (state.texture_units[unit].enabled[CubeMap as usize]) in GL_TEXTURE_BIT;
        GL_TEXTURE_CUBE_MAP_SEAMLESS: (state.image_units.seamless_cube_maps) in GL_ENABLE_BIT;
        GL_TEXTURE_GEN_S for unit: (state.texture_units[unit].generation[0].enabled) in GL_TEXTURE_BIT;
        GL_TEXTURE_GEN_T for unit: (state.texture_units[unit].generation[1].enabled) in GL_TEXTURE_BIT;
        GL_TEXTURE_GEN_R for unit: (state.texture_units[unit].generation[2].enabled) in GL_TEXTURE_BIT;
        GL_TEXTURE_GEN_Q for unit: (state.texture_units[unit].generation[3].enabled) in GL_TEXTURE_BIT;
        GL_SCISSOR_TEST: (state.scissor.enabled) in GL_SCISSOR_BIT;
        GL_ALPHA_TEST: (state.alpha_test.enabled) in GL_COLOR_BUFFER_BIT;
        GL_STENCIL_TEST: (state.stencil.enabled) in GL_STENCIL_BUFFER_BIT;
        GL_STENCIL_TEST_TWO_SIDE_EXT: (state.stencil.two_side) in GL_STENCIL_BUFFER_BIT;
        GL_DEPTH_TEST: (state.depth.enabled) in GL_DEPTH_BUFFER_BIT;
        GL_FRAMEBUFFER_SRGB: (state.color.srgb) in GL_COLOR_BUFFER_BIT;
        GL_DITHER: (state.color.dither) in GL_COLOR_BUFFER_BIT;
        GL_INDEX_LOGIC_OP: (state.color.index_logic_op_enabled) in GL_COLOR_BUFFER_BIT;
        GL_COLOR_LOGIC_OP: (state.color.logic_op_enabled) in GL_COLOR_BUFFER_BIT;
        GL_MAP1_COLOR_4: (state.evaluator.enabled[Curve as usize][Color as usize]) in GL_EVAL_BIT;
        GL_MAP1_INDEX: (state.evaluator.enabled[Curve as usize][Index as usize]) in GL_EVAL_BIT;
        GL_MAP1_NORMAL: (state.evaluator.enabled[Curve as usize][Normal as usize]) in GL_EVAL_BIT;
        GL_MAP1_TEXTURE_COORD_1: (state.evaluator.enabled[Curve as usize][TexCoord1 as usize]) in GL_EVAL_BIT;
        GL_MAP1_TEXTURE_COORD_2: (state.evaluator.enabled[Curve as usize][TexCoord2 as usize]) in GL_EVAL_BIT;
        GL_MAP1_TEXTURE_COORD_3: (state.evaluator.enabled[Curve as usize][TexCoord3 as usize]) in GL_EVAL_BIT;
        GL_MAP1_TEXTURE_COORD_4: (state.evaluator.enabled[Curve as usize][TexCoord4 as usize]) in GL_EVAL_BIT;
        GL_MAP1_VERTEX_3: (state.evaluator.enabled[Curve as usize][Vertex3 as usize]) in GL_EVAL_BIT;
        GL_MAP1_VERTEX_4: (state.evaluator.enabled[Curve as usize][Vertex4 as usize]) in GL_EVAL_BIT;
        GL_MAP2_COLOR_4: (state.evaluator.enabled[Surface as usize][Color as usize]) in GL_EVAL_BIT;
        GL_MAP2_INDEX: (state.evaluator.enabled[Surface as usize][Index as usize]) in GL_EVAL_BIT;
        GL_MAP2_NORMAL: (state.evaluator.enabled[Surface as usize][Normal as usize]) in GL_EVAL_BIT;
        GL_MAP2_TEXTURE_COORD_1: (state.evaluator.enabled[Surface as usize][TexCoord1 as usize]) in GL_EVAL_BIT;
        GL_MAP2_TEXTURE_COORD_2: (state.evaluator.enabled[Surface as usize][TexCoord2 as usize]) in GL_EVAL_BIT;
        GL_MAP2_TEXTURE_COORD_3: (state.evaluator.enabled[Surface as usize][TexCoord3 as usize]) in GL_EVAL_BIT;
        GL_MAP2_TEXTURE_COORD_4: (state.evaluator.enabled[Surface as usize][TexCoord4 as usize]) in GL_EVAL_BIT;
        GL_MAP2_VERTEX_3: (state.evaluator.enabled[Surface as usize][Vertex3 as usize]) in GL_EVAL_BIT;
        GL_MAP2_VERTEX_4: (state.evaluator.enabled[Surface as usize][Vertex4 as usize]) in GL_EVAL_BIT;
        GL_AUTO_NORMAL: (state.evaluator.auto_normal) in GL_EVAL_BIT;
    }
    values {
        GL_PROVOKING_VERTEX: code(state.assembly.provoking_vertex) in GL_LIGHTING_BIT;
        GL_CURRENT_COLOR: fraction(state.current[Attribute::COLOR]) in GL_CURRENT_BIT;
        GL_CURRENT_SECONDARY_COLOR: fraction(state.current[Attribute::SECONDARY_COLOR]) in GL_CURRENT_BIT;
        GL_CURRENT_TEXTURE_COORDS for unit: real(state.current[Attribute::tex_coord(unit)]) in GL_CURRENT_BIT;
        GL_CURRENT_NORMAL: normal(state.current[Attribute::NORMAL]) in GL_CURRENT_BIT;
        GL_CURRENT_FOG_COORD: real(state.current[Attribute::FOG_COORD][0]) in GL_CURRENT_BIT;
        GL_EDGE_FLAG: nonzero(state.current[Attribute::EDGE_FLAG][0]) in GL_CURRENT_BIT;
        GL_CURRENT_RASTER_POSITION: real(state.raster_position.vertex.position) in GL_CURRENT_BIT;
        GL_CURRENT_RASTER_DISTANCE: real(state.raster_position.vertex.distance) in GL_CURRENT_BIT;
        GL_CURRENT_RASTER_COLOR: fraction(state.raster_position.vertex.color) in GL_CURRENT_BIT;
        GL_CURRENT_RASTER_TEXTURE_COORDS for unit: real(state.raster_position.vertex.tex_coords[unit])
            in GL_CURRENT_BIT;
        GL_CURRENT_RASTER_POSITION_VALID: integer(state.raster_position.valid) in GL_CURRENT_BIT;

        GL_VIEWPORT: integer(state.transform.viewport) in GL_VIEWPORT_BIT;
        GL_DEPTH_RANGE: fraction(state.transform.depth_range) in GL_VIEWPORT_BIT;
        GL_MATRIX_MODE: code(state.transform.mode) in GL_TRANSFORM_BIT;

        GL_FOG_INDEX: real(state.fog.index) in GL_FOG_BIT;
        GL_FOG_DENSITY: real(state.fog.density) in GL_FOG_BIT;
        GL_FOG_START: real(state.fog.start) in GL_FOG_BIT;
        GL_FOG_END: real(state.fog.end) in GL_FOG_BIT;
        GL_FOG_MODE: code(state.fog.mode) in GL_FOG_BIT;
        GL_FOG_COORD_SRC: code(state.fog.source) in GL_FOG_BIT;

        GL_SHADE_MODEL: code(state.lighting.shade_model) in GL_LIGHTING_BIT;
        GL_COLOR_MATERIAL_PARAMETER: code(state.lighting.color_material.mode) in GL_LIGHTING_BIT;
        GL_COLOR_MATERIAL_FACE: code(state.lighting.color_material.face) in GL_LIGHTING_BIT;
        GL_LIGHT_MODEL_AMBIENT: fraction(state.lighting.scene_ambient) in GL_LIGHTING_BIT;
        GL_LIGHT_MODEL_LOCAL_VIEWER: integer(state.lighting.local_viewer) in GL_LIGHTING_BIT;
        GL_LIGHT_MODEL_TWO_SIDE: integer(state.lighting.two_side) in GL_LIGHTING_BIT;
        GL_LIGHT_MODEL_COLOR_CONTROL: code(state.lighting.color_control) in GL_LIGHTING_BIT;

        GL_POINT_SIZE: real(state.current[Attribute::POINT_SIZE][0]) in GL_POINT_BIT;
        GL_POINT_SPRITE_COORD_ORIGIN: code(state.point.origin) in GL_POINT_BIT;
        GL_POINT_SIZE_MIN: real(state.point.min_size) in GL_POINT_BIT;
        GL_POINT_SIZE_MAX: real(state.point.max_size) in GL_POINT_BIT;
        GL_POINT_FADE_THRESHOLD_SIZE: real(state.point.fade_threshold) in GL_POINT_BIT;
        GL_POINT_DISTANCE_ATTENUATION: real(state.point.attenuation) in GL_POINT_BIT;
        GL_LINE_WIDTH: real(state.line.width) in GL_LINE_BIT;
        GL_LINE_STIPPLE_PATTERN: integer(state.line.stipple_pattern) in GL_LINE_BIT;
        GL_LINE_STIPPLE_REPEAT: integer(state.line.stipple_repeat) in GL_LINE_BIT;
        GL_CULL_FACE_MODE: code(state.polygon.cull_face) in GL_POLYGON_BIT;
        GL_FRONT_FACE: code(state.polygon.front_face) in GL_POLYGON_BIT;
        GL_POLYGON_MODE: codes(state.polygon.mode) in GL_POLYGON_BIT;
        GL_POLYGON_OFFSET_FACTOR: real(state.polygon.offset_factor) in GL_POLYGON_BIT;
        GL_POLYGON_OFFSET_UNITS: real(state.polygon.offset_units) in GL_POLYGON_BIT;
        GL_SAMPLE_COVERAGE_VALUE: real(state.multisample.coverage_value) in GL_MULTISAMPLE_BIT;
        GL_SAMPLE_COVERAGE_INVERT: integer(state.multisample.coverage_invert) in GL_MULTISAMPLE_BIT;

        GL_ACTIVE_TEXTURE: texture_unit(state.active_texture_unit) in GL_TEXTURE_BIT;

        GL_SCISSOR_BOX: integer(state.scissor.rect) in GL_SCISSOR_BIT;
        GL_ALPHA_TEST_FUNC: code(state.alpha_test.function) in GL_COLOR_BUFFER_BIT;
        GL_DEPTH_FUNC: code(state.depth.function) in GL_DEPTH_BUFFER_BIT;
        GL_BLEND_SRC_RGB: code(state.blend.source_rgb) in GL_COLOR_BUFFER_BIT;
        GL_BLEND_SRC_ALPHA: code(state.blend.source_alpha) in GL_COLOR_BUFFER_BIT;
        GL_BLEND_DST_RGB: code(state.blend.destination_rgb) in GL_COLOR_BUFFER_BIT;
        GL_BLEND_DST_ALPHA: code(state.blend.destination_alpha) in GL_COLOR_BUFFER_BIT;
        GL_BLEND_EQUATION_RGB: code(state.blend.equation_rgb) in GL_COLOR_BUFFER_BIT;
        GL_BLEND_EQUATION_ALPHA: code(state.blend.equation_alpha) in GL_COLOR_BUFFER_BIT;
        GL_CLAMP_VERTEX_COLOR: code(state.lighting.clamp_vertex) in GL_LIGHTING_BIT | GL_ENABLE_BIT;
        GL_CLAMP_FRAGMENT_COLOR: code(state.color.clamp_fragment) in GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT;
        GL_CLAMP_READ_COLOR: code(state.color.clamp_read) in GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT;
        GL_LOGIC_OP_MODE: code(state.color.logic_op) in GL_COLOR_BUFFER_BIT;

        GL_INDEX_WRITEMASK: integer(state.color.index_write_mask) in GL_COLOR_BUFFER_BIT;
        GL_DEPTH_WRITEMASK: integer(state.depth.write) in GL_DEPTH_BUFFER_BIT;
        GL_INDEX_CLEAR_VALUE: real(state.color.index_clear_value) in GL_COLOR_BUFFER_BIT;
        GL_DEPTH_CLEAR_VALUE: fraction(state.depth.clear_value) in GL_DEPTH_BUFFER_BIT;
        GL_STENCIL_CLEAR_VALUE: integer(state.stencil.clear_value) in GL_STENCIL_BUFFER_BIT;
        GL_ACCUM_CLEAR_VALUE: fraction(state.color.accumulation_clear_value) in GL_ACCUM_BUFFER_BIT;

        GL_MAP_COLOR: integer(state.pixel.transfer.map_color) in GL_PIXEL_MODE_BIT;
        GL_MAP_STENCIL: integer(state.pixel.transfer.map_stencil) in GL_PIXEL_MODE_BIT;
        GL_INDEX_SHIFT: integer(state.pixel.transfer.index_shift) in GL_PIXEL_MODE_BIT;
        GL_INDEX_OFFSET: integer(state.pixel.transfer.index_offset) in GL_PIXEL_MODE_BIT;
        GL_RED_SCALE: real(state.pixel.transfer.scale[0]) in GL_PIXEL_MODE_BIT;
        GL_GREEN_SCALE: real(state.pixel.transfer.scale[1]) in GL_PIXEL_MODE_BIT;
        GL_BLUE_SCALE: real(state.pixel.transfer.scale[2]) in GL_PIXEL_MODE_BIT;
        GL_ALPHA_SCALE: real(state.pixel.transfer.scale[3]) in GL_PIXEL_MODE_BIT;
        GL_DEPTH_SCALE: real(state.pixel.transfer.depth_scale) in GL_PIXEL_MODE_BIT;
        GL_RED_BIAS: real(state.pixel.transfer.bias[0]) in GL_PIXEL_MODE_BIT;
        GL_GREEN_BIAS: real(state.pixel.transfer.bias[1]) in GL_PIXEL_MODE_BIT;
        GL_BLUE_BIAS: real(state.pixel.transfer.bias[2]) in GL_PIXEL_MODE_BIT;
        GL_ALPHA_BIAS: real(state.pixel.transfer.bias[3]) in GL_PIXEL_MODE_BIT;
        GL_DEPTH_BIAS: real(state.pixel.transfer.depth_bias) in GL_PIXEL_MODE_BIT;
        GL_ZOOM_X: real(state.pixel.zoom[0]) in GL_PIXEL_MODE_BIT;
        GL_ZOOM_Y: real(state.pixel.zoom[1]) in GL_PIXEL_MODE_BIT;

        GL_MAP1_GRID_DOMAIN: real(state.evaluator.curve_grid.domain) in GL_EVAL_BIT;
        GL_MAP1_GRID_SEGMENTS: integer(state.evaluator.curve_grid.segments) in GL_EVAL_BIT;

        GL_PERSPECTIVE_CORRECTION_HINT: code(state.hints[HintTarget::PerspectiveCorrection as usize]) in GL_HINT_BIT;
        GL_POINT_SMOOTH_HINT: code(state.hints[HintTarget::PointSmooth as usize]) in GL_HINT_BIT;
        GL_LINE_SMOOTH_HINT: code(state.hints[HintTarget::LineSmooth as usize]) in GL_HINT_BIT;
        GL_POLYGON_SMOOTH_HINT: code(state.hints[HintTarget::PolygonSmooth as usize]) in GL_HINT_BIT;
        GL_FOG_HINT: code(state.hints[HintTarget::Fog as usize]) in GL_HINT_BIT;
        GL_GENERATE_MIPMAP_HINT: code(state.hints[HintTarget::GenerateMipmap as usize]) in GL_HINT_BIT;
        GL_TEXTURE_COMPRESSION_HINT: code(state.hints[HintTarget::TextureCompression as usize]) in GL_HINT_BIT;
        GL_FRAGMENT_SHADER_DERIVATIVE_HINT: code(state.hints[HintTarget::Derivative as usize]) in GL_HINT_BIT;
    }
    unnamed {
        (state.fog.color) in GL_FOG_BIT;
        (state.multisample.mask_value) in GL_MULTISAMPLE_BIT;
        (state.alpha_test.reference) in GL_COLOR_BUFFER_BIT;
        (state.stencil.front) in GL_STENCIL_BUFFER_BIT;
        (state.stencil.back) in GL_STENCIL_BUFFER_BIT;
        (state.stencil.two_side_back) in GL_STENCIL_BUFFER_BIT;
        (state.stencil.back_is_active) in GL_STENCIL_BUFFER_BIT;
        (state.blend.enabled) in GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT;
        (state.blend.color) in GL_COLOR_BUFFER_BIT;
        (state.color.write_mask) in GL_COLOR_BUFFER_BIT;
        (state.color.clear_value) in GL_COLOR_BUFFER_BIT;
        (state.raster_position.vertex.secondary_color) in GL_CURRENT_BIT;
        (state.current[Generics]) in GL_CURRENT_BIT;
        (state.evaluator.surface_grid) in GL_EVAL_BIT;
        (state.transform.clip_planes) in GL_TRANSFORM_BIT;
        (state.lighting.lights) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Front, Ambient)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Front, Diffuse)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Front, Specular)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Front, Emission)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Front, Shininess)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Back, Ambient)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Back, Diffuse)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Back, Specular)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Back, Emission)]) in GL_LIGHTING_BIT;
        (state.current[Attribute::material(Back, Shininess)]) in GL_LIGHTING_BIT;
        (state.point.coord_replace) in GL_POINT_BIT;
        (state.polygon.stipple_pattern) in GL_POLYGON_STIPPLE_BIT;
        for unit: (state.texture_units[unit].generation) in GL_TEXTURE_BIT;
        for unit: (state.texture_units[unit].environment) in GL_TEXTURE_BIT;
        (state.image_units.lod_biases) in GL_TEXTURE_BIT;
    }
}
