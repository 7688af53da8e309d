//! The fixed stages that give a batch's vertices their data.

use super::fetch::Inputs;
use super::placement::Placement;
use super::setup::VertexSetup;
use super::transform::Matrices;
use crate::fragment::varyings::{COLOR, SECONDARY_COLOR};
use crate::simd::*;
use crate::state::current::Attribute;
use crate::state::fog::FogSource;

/// Fills the rows of colours, fog and texture coordinates. Says whether any q is not 1.
pub fn shade(
    level: Level,
    setup: &VertexSetup,
    matrices: &Matrices,
    inputs: &Inputs,
    placement: &mut Placement,
    rows: &mut [Lanes<f32>],
) -> bool {
    let varyings = &setup.varyings;
    if setup.needs_normals {
        dispatch!(level, simd => placement.transform_normals(simd, setup, matrices, inputs, rows.len() / varyings.rows));
    }
    if let Some(lighting) = &setup.lighting {
        dispatch!(level, simd => lighting.apply(simd, (varyings, setup.color_limits), inputs, placement, rows));
    } else if varyings.color {
        dispatch!(level, simd => copy_colors(simd, setup, inputs, rows));
    }
    if let Some(row) = varyings.fog {
        dispatch!(level, simd => for (group, rows) in rows.chunks_exact_mut(varyings.rows).enumerate() {
            // OpenGL 1.5 §3.10 lets |z| stand for the distance from the eye.
            rows[row] = match setup.fog_source {
                FogSource::FragmentDepth => *floats(simd, placement.eye[group][2]).abs(),
                FogSource::FogCoord => *inputs.get(simd, Attribute::FOG_COORD, group)[0],
            };
        });
    }
    for rows in rows.chunks_exact_mut(varyings.rows).filter(|_| varyings.first_other < varyings.rows) {
        rows[varyings.first_other..].fill([0.0; LANES]);
    }
    let mut projective = false;
    for unit in &setup.tex_coords {
        projective |= dispatch!(level, simd => unit.apply(simd, inputs, placement, varyings.rows, rows));
    }
    projective
}

#[inline(always)]
fn copy_colors<S: Simd>(simd: S, setup: &VertexSetup, inputs: &Inputs, rows: &mut [Lanes<f32>]) {
    let [low, high] = setup.color_limits;
    for (group, rows) in rows.chunks_exact_mut(setup.varyings.rows).enumerate() {
        for (row, channel) in rows[COLOR..SECONDARY_COLOR].iter_mut().zip(inputs.get(simd, Attribute::COLOR, group)) {
            *row = *channel.within(low, high);
        }
        if setup.varyings.secondary_color {
            let secondary = inputs.get(simd, Attribute::SECONDARY_COLOR, group);
            for (row, channel) in rows[SECONDARY_COLOR..][..4].iter_mut().zip(secondary) {
                *row = *channel.within(low, high);
            }
        }
    }
}
