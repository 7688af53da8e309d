//! Any primitives under any state give the same bytes at every setting, whatever numbers they hold.

use super::*;
use crate::image::{CompleteTexture, Format, InternalFormat, StoredImage, TextureImage};
use crate::state::operations::Comparison;
use crate::state::sampling::{Filter, Sampling, Swizzle, TextureTarget::*, Wrap};
use crate::state::texture_unit::{CombineSource, Combiner, EnvironmentMode};
use glam::Mat4;
use proptest::prelude::*;
use std::sync::Arc;

const ODD_NUMBERS: [f32; 8] = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -1e20, 1e-42, 0.0, -0.0];

fn random_texture(dice: &mut Dice) -> CompleteTexture {
    let (target, border) = (dice.pick(&[OneD, TwoD, ThreeD, CubeMap]), usize::from(dice.one_in(5)));
    let sampling = Sampling {
        minify: dice.variant(),
        magnify: dice.pick(&[Filter::Nearest, Filter::Linear]),
        wrap: [(); 3].map(|()| dice.variant()),
        border_color: dice.values(0.0, 1.0).map(f32::to_bits),
        lod_bias: dice.between(-1.0, 1.0),
        compare_mode: dice.variant(),
        ..Sampling::default()
    };
    let (dimensions, faces) = (target.spatial_axes(), target.faces());
    let (side, format) = (1 + dice.below(20), Format::bytes(dice.variant()));
    let format = InternalFormat { code: 0, stored: format, compression: None };
    let images = (0..(side.ilog2() as usize + 1) * faces).map(|index| {
        let [width, height, layers] =
            [0, 1, 2].map(|axis| if axis < dimensions { (side >> (index / faces)) + 2 * border } else { 1 });
        let stored = StoredImage { surface: dice.surface(width, height, layers), format, blocks: None };
        TextureImage::new(stored, target, border)
    });
    let images = images.collect();
    CompleteTexture {
        target,
        sampling,
        swizzle: Swizzle::IDENTITY,
        depth_mode: dice.variant(),
        seamless: false,
        images,
    }
}

fn add_texturing(dice: &mut Dice, state: &mut State, bindings: &mut Bindings) {
    use CombineSource::*;
    for unit in 0..dice.below(3) {
        bindings.textures[unit] = Some(Arc::new(random_texture(dice)));
        state.point.coord_replace[unit] = dice.one_in(2);
        let unit = &mut state.texture_units[unit];
        (unit.environment.mode, unit.environment.color) = (dice.variant(), dice.values(0.0, 1.0));
        [unit.environment.rgb, unit.environment.alpha] = [(); 2].map(|()| Combiner {
            function: dice.variant(),
            sources: [(); 3].map(|()| dice.pick(&[Texture, Unit(0), Constant, PrimaryColor, Previous])),
            operands: [(); 3].map(|()| dice.variant()),
            scale: dice.pick(&[1.0, 2.0, 4.0]),
        });
        (unit.generation[0].enabled, unit.generation[0].mode) = (dice.one_in(3), dice.variant());
    }
}

fn add_vertex_state(dice: &mut Dice, state: &mut State) {
    state.transform.projection.top.single = Mat4::from_cols_array_2d(&[
        [1.0, 0.0, 0.0, 0.0],
        [0.0, 1.0, 0.0, 0.0],
        [0.0, 0.0, -1.2, -1.0],
        [0.0, 0.0, -0.5, 0.0],
    ]);
    state.transform.modelview.top.single = Mat4::from_translation([0.0, 0.0, -1.0].into());
    state.transform.normalize = dice.one_in(2);
    let plane = &mut state.transform.clip_planes[1];
    (plane.enabled, plane.equation) = (dice.one_in(4), [dice.between(-1.0, 1.0).into(), 1.0, 0.0, 0.5]);
    let lighting = &mut state.lighting;
    [lighting.enabled, lighting.two_side, lighting.local_viewer, lighting.color_material.enabled] =
        [(); 4].map(|()| dice.one_in(2));
    (lighting.shade_model, lighting.color_control, lighting.color_material.mode) =
        (dice.variant(), dice.variant(), dice.variant());
    for light in &mut lighting.lights[..2] {
        (light.enabled, light.position, light.specular) = (true, dice.values(-1.0, 1.0), dice.values(0.0, 1.0));
        (light.spot_cutoff, light.spot_exponent) = (dice.pick(&[180.0, 80.0]), dice.between(0.0, 4.0));
    }
    (state.fog.enabled, state.fog.mode, state.fog.end) = (dice.one_in(3), dice.variant(), 3.0);
}

fn add_raster_state(dice: &mut Dice, state: &mut State) {
    let (point, line, polygon) = (&mut state.point, &mut state.line, &mut state.polygon);
    [
        point.smooth,
        point.sprite,
        line.smooth,
        line.stipple,
        polygon.smooth,
        polygon.stipple,
        polygon.cull,
        polygon.offset_fill,
    ] = [(); 8].map(|()| dice.one_in(3));
    (point.attenuation, point.max_size, point.fade_threshold) =
        (dice.pick(&[[1.0, 0.0, 0.0], [0.2, 0.3, 0.4]]), 30.0, 3.0);
    (line.width, line.stipple_pattern, line.stipple_repeat) = (dice.between(0.5, 4.0), dice.bits() as u16, 2);
    (polygon.stipple_pattern, polygon.offset_factor) = ([(); 32].map(|()| dice.bits()), 1.5);
    if dice.one_in(3) {
        polygon.mode = [dice.variant(), dice.variant()];
    }
    [state.multisample.enabled, state.multisample.alpha_to_coverage] = [!dice.one_in(4), dice.one_in(4)];
}

/// A walk, so that the primitives are small, with a leap now and then and a few numbers that are no use.
fn random_vertices(dice: &mut Dice, count: usize) -> Vec<(Attribute, Vec<Value>)> {
    let mut here = [0.0f32; 3];
    let step = |_| {
        here = if dice.one_in(30) {
            dice.values(-1.5, 1.5)
        } else {
            here.map(|coordinate| coordinate + dice.between(-0.1, 0.1))
        };
        [here[0], here[1], here[2], 1.0]
    };
    let mut columns = vec![(Attribute::POSITION, (0..count).map(step).collect::<Vec<_>>())];
    let others =
        [Attribute::COLOR, Attribute::NORMAL, Attribute::POINT_SIZE, Attribute::tex_coord(0), Attribute::tex_coord(1)];
    for (attribute, (low, high)) in
        others.into_iter().zip([(0.0, 1.0), (-1.0, 1.0), (0.1, 12.0), (-1.0, 2.0), (0.5, 0.7)])
    {
        columns.push((attribute, (0..count).map(|_| dice.values(low, high)).collect()));
    }
    for _ in 0..count / 20 {
        let column = dice.below(columns.len());
        columns[column].1[dice.below(count)][dice.below(4)] = dice.pick(&ODD_NUMBERS);
    }
    columns
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_setting_gives_the_same_bytes(seed: u64, width in 3usize..110, height in 3usize..110, count in prop_oneof![3 => 20usize..200, 1 => 2500usize..4000]) {
        let mut dice = Dice(seed);
        let samples = dice.pick(&[1, 1, 4]);
        let framebuffer = || Dice(!seed).framebuffer(width, height, samples);
        let (mut state, mut bindings) = (dice.fragment_state(&framebuffer()), Bindings::default());
        for function in [&mut state.depth.function, &mut state.alpha_test.function, &mut state.stencil.front.function, &mut state.stencil.back.function] {
            *function = dice.pick(&[Comparison::Less, Comparison::GreaterOrEqual, Comparison::NotEqual]);
        }
        add_texturing(&mut dice, &mut state, &mut bindings);
        add_vertex_state(&mut dice, &mut state);
        add_raster_state(&mut dice, &mut state);
        let (mode, columns) = (dice.variant(), random_vertices(&mut dice, count));
        let mut expected = None;
        for resources in every_setting() {
            let target = framebuffer();
            draw(resources, &target, (&state, &bindings), mode, &columns);
            let drawn = words_of(&target);
            prop_assert_eq!(first_difference(&drawn, expected.get_or_insert_with(|| drawn.clone())), None, "{:?}", resources);
        }
    }
}

proptest! {
    #![proptest_config(seeded(240))]

    #[test]
    fn the_fused_paths_give_the_bytes_of_the_general_one(seed: u64, width in 3usize..200, height in 3usize..110) {
        let mut dice = Dice(seed);
        let framebuffer = || Dice(!seed).framebuffer(width, height, 1);
        let (mut state, mut bindings) = (dice.fragment_state(&framebuffer()), Bindings::default());
        (state.alpha_test.enabled, state.stencil.enabled, state.depth.function) = (false, false, Comparison::LessOrEqual);
        state.lighting.shade_model = dice.variant();
        let mode = dice.pick(&[Primitive::Points, Primitive::LineStrip, Primitive::Triangles]);
        match mode {
            Primitive::Points => {
                let mut textures = std::iter::repeat_with(|| random_texture(&mut dice));
                let mut texture = textures.find(|texture| texture.target == TwoD).unwrap();
                texture.sampling.minify = dice.pick(&[Filter::Linear, Filter::LinearMipmapNearest, Filter::LinearMipmapLinear]);
                texture.sampling.magnify = Filter::Linear;
                texture.sampling.wrap = [dice.pick(&[Wrap::Repeat, Wrap::ClampToEdge, Wrap::MirroredRepeat]); 3];
                bindings.textures[0] = Some(Arc::new(texture));
                (state.point.sprite, state.point.coord_replace[0], state.point.attenuation[0]) = (true, true, 0.05);
                state.texture_units[0].environment.mode = dice.pick(&[EnvironmentMode::Modulate, EnvironmentMode::Replace]);
            }
            Primitive::LineStrip => state.blend.enabled[0] = false,
            _ => (state.color.write_mask[0], state.depth.enabled) = ([false; 4], true),
        }
        let columns = random_vertices(&mut dice, 300);
        prop_assert_eq!(difference_from_general_path(framebuffer, (&state, &bindings), mode, &columns), None);
    }

    #[test]
    fn plain_triangles_of_any_size_give_the_bytes_of_the_general_path(seed: u64, width in 3usize..200, height in 3usize..60) {
        let mut dice = Dice(seed);
        let framebuffer = || Dice(!seed).framebuffer(width, height, 1);
        let mut state = dice.fragment_state(&framebuffer());
        (state.alpha_test.enabled, state.stencil.enabled, state.lighting.shade_model) = (false, false, dice.variant());
        let (mut columns, step) = (random_vertices(&mut dice, 300), dice.pick(&[3.0, 5.0, 50.0, 400.0]));
        let mut here = [0.0; 2];
        for position in &mut columns[0].1 {
            for (here, side) in here.iter_mut().zip([width, height]) {
                *here = (*here + dice.between(-step, step) / side as f32).clamp(-1.2, 1.2);
            }
            *position = [here[0], here[1], dice.pick(&[0.0, 0.3, -0.4]), 1.0];
        }
        let mode = Primitive::TriangleStrip;
        prop_assert_eq!(difference_from_general_path(framebuffer, (&state, &Bindings::default()), mode, &columns), None);
    }

    #[test]
    fn points_give_the_bytes_of_the_general_path_under_any_state(seed: u64, width in 3usize..90, height in 3usize..70) {
        let mut dice = Dice(seed);
        let samples = dice.pick(&[1, 4]);
        let framebuffer = || Dice(!seed).framebuffer(width, height, samples);
        let (mut state, mut bindings) = (dice.fragment_state(&framebuffer()), Bindings::default());
        add_texturing(&mut dice, &mut state, &mut bindings);
        add_vertex_state(&mut dice, &mut state);
        add_raster_state(&mut dice, &mut state);
        let mut columns = random_vertices(&mut dice, 300);
        // The texel at a coordinate that is not finite is undefined. Interpolating it gives NaN, and finishing does not.
        for source in [Attribute::NORMAL, Attribute::tex_coord(0), Attribute::tex_coord(1)] {
            let (_, values) = columns.iter_mut().find(|(attribute, _)| *attribute == source).unwrap();
            values.as_flattened_mut().iter_mut().filter(|value| value.is_nan() || value.abs() > 2.0).for_each(|value| *value = 0.5);
        }
        prop_assert_eq!(difference_from_general_path(framebuffer, (&state, &bindings), Primitive::Points, &columns), None);
    }
}

/// Counting samples, as an occlusion query does, sends everything down the general path.
fn difference_from_general_path(
    framebuffer: impl Fn() -> Framebuffer,
    (state, bindings): (&State, &Bindings),
    mode: Primitive,
    columns: &[(Attribute, Vec<Value>)],
) -> Option<String> {
    let [fused, general] = [None, Some(Arc::default())].map(|sample_counter| {
        let target = framebuffer();
        draw(Resources::in_use(), &target, (state, &Bindings { sample_counter, ..bindings.clone() }), mode, columns);
        words_of(&target)
    });
    first_difference(&fused, &general)
}
