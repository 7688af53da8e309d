//! The right pixels for points, one fragment at a time: no vectors, blocks, bands, queue or threads.

use crate::image::Framebuffer;
use crate::image::word::{DEPTH_MASK, pack_depth, to_byte};
use crate::raster::point::LARGEST_SMALL_RADIUS;
use crate::simd::math::ARC_SINE;
use crate::state::State;
use crate::state::operations::{BlendEquation, BlendFactor, Comparison, StencilAction};
use std::f32::consts::{FRAC_PI_2, FRAC_PI_8};

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub clip: [f32; 4],
    pub color: [f32; 4],
    pub size: f32,
}

pub fn draw_point(target: &Framebuffer, state: &State, Point { clip, color, size }: Point) {
    if clip[..3].iter().any(|coordinate| coordinate.abs() > clip[3]) {
        return;
    }
    let viewport = state.transform.viewport;
    let sides = [(viewport.x, viewport.width), (viewport.y, viewport.height)]
        .map(|(start, length)| (start as f32, length as f32 / 2.0));
    let center = [0, 1].map(|axis| clip[axis] / clip[3] * sides[axis].1 + (sides[axis].0 + sides[axis].1));
    let depth = pack_depth(clip[2] / clip[3] * 0.5 + 0.5);
    let slack =
        sides.map(|(start, half)| (start + half).abs() + half).into_iter().fold(0.0, f32::max) * 2.0 * f32::EPSILON;
    let near = |axis: usize, limit: usize| {
        (center[axis] - size - 2.0) as usize..limit.min((center[axis] + size + 3.0) as usize)
    };
    for pixel in near(1, target.height).flat_map(|y| near(0, target.width).map(move |x| [x, y])) {
        let coverage = if state.point.smooth {
            disc_coverage(pixel.map(|place| place as f32), center, (size.clamp(0.0625, 2048.0) * 256.0).round() / 512.0)
        } else {
            (0..2).all(|axis| in_square(pixel[axis], center[axis] + slack, size)).then_some(1.0)
        };
        if let Some(coverage) = coverage {
            let color = [color[0], color[1], color[2], color[3].clamp(0.0, 1.0) * coverage].map(to_byte);
            write_fragment(target, state, pixel, depth, color);
        }
    }
}

fn in_square(pixel: usize, center: f32, size: f32) -> bool {
    let (width, center) = (f64::from(size).round().clamp(1.0, 2048.0), f64::from(center));
    let middle = if width % 2.0 == 1.0 { center.floor() + 0.5 } else { (center + 0.5).floor() };
    (pixel as f64 + 0.5 - middle).abs() < width / 2.0
}

/// `None` where the disc misses the pixel whose low corner is given.
pub fn disc_coverage(pixel: [f32; 2], center: [f32; 2], radius: f32) -> Option<f32> {
    if radius > LARGEST_SMALL_RADIUS {
        let gap = [0, 1].map(|axis| ((f64::from(pixel[axis]) + 0.5 - f64::from(center[axis])).abs() - 0.5).max(0.0));
        let touched = gap[0] * gap[0] + gap[1] * gap[1] < f64::from(radius).powi(2);
        return touched.then(|| by_rim([0, 1].map(|axis| (pixel[axis] + 0.5 - center[axis]).abs()), radius));
    }
    let [[left, right], [bottom, top]] =
        [0, 1].map(|axis| [0.0, 1.0].map(|side| (pixel[axis] + side - center[axis]).clamp(-radius, radius)));
    let gap = [left.max(-right).max(0.0), bottom.max(-top).max(0.0)];
    let corner = |x, y| area_to_corner(x, y, radius);
    let area = (corner(right, top) - corner(left, top)) - (corner(right, bottom) - corner(left, bottom));
    (gap[0] * gap[0] + gap[1] * gap[1] < radius * radius).then_some(area.clamp(0.0, 1.0))
}

fn half_chord(offset: f32, radius: f32) -> f32 {
    ((radius - offset) * (radius + offset)).max(0.0).sqrt()
}

fn area_to_corner(x: f32, y: f32, radius: f32) -> f32 {
    let under = |along: f32| {
        let height = half_chord(along, radius);
        let sine = along.min(height) * (1.0 / radius);
        let series = ARC_SINE.into_iter().rev().reduce(|sum, term| sum * (sine * sine) + term).unwrap();
        let angle = sine + sine * (sine * sine) * series;
        along * height * 0.5
            + (if along > height { FRAC_PI_2 - angle } else { angle } * 0.5 - FRAC_PI_8) * (radius * radius)
    };
    if x * x + y * y < radius * radius { x * y } else { (under(x.abs()) + under(y.abs())) * (x * y).signum() }
}

fn by_rim([x, y]: [f32; 2], radius: f32) -> f32 {
    let (left, right, up) = (x.min(y) - 0.5, x.min(y) + 0.5, x.max(y));
    let above = |level: f32| {
        let reach = half_chord(level, radius);
        let width = right.min(reach) - left.clamp(-reach, reach);
        let [first, second] = [left, right].map(|side| (half_chord(side, radius) - level).max(0.0));
        let square = width * width + (first - second) * (first - second);
        width * (first + second) * 0.5 + square * square.sqrt() * (1.0 / (12.0 * radius))
    };
    if up + 0.5 <= half_chord(right, radius) { 1.0 } else { (above(up - 0.5) - above(up + 0.5)).clamp(0.0, 1.0) }
}

/// OpenGL 1.5 §4.1.
fn write_fragment(target: &Framebuffer, state: &State, [x, y]: [usize; 2], depth: u32, color: [u8; 4]) {
    let (scissor, alpha, stencil) = (state.scissor.rect, &state.alpha_test, &state.stencil.front);
    let inside = (scissor.x..scissor.x + scissor.width).contains(&(x as i32))
        && (scissor.y..scissor.y + scissor.height).contains(&(y as i32));
    if (state.scissor.enabled && !inside)
        || (alpha.enabled && !holds(alpha.function, color[3], to_byte(alpha.reference)))
    {
        return;
    }
    let (packed, buffer, at) = (target.depth.as_ref().unwrap(), &target.colors[0], [x, y, 0]);
    let (mut stored_depth, mut index) = (packed.get(at) & DEPTH_MASK, (packed.get(at) >> 24) as u8);
    let (reference, value_mask) = (stencil.reference as u8, stencil.value_mask as u8);
    let passes_stencil = !state.stencil.enabled || holds(stencil.function, reference & value_mask, index & value_mask);
    let passes = passes_stencil && (!state.depth.enabled || holds(state.depth.function, depth, stored_depth));
    if state.stencil.enabled {
        let new = match [stencil.on_fail, stencil.on_depth_fail, stencil.on_pass]
            [usize::from(passes_stencil) + usize::from(passes)]
        {
            StencilAction::Keep => index,
            StencilAction::Zero => 0,
            StencilAction::Replace => reference,
            StencilAction::Increment => index.saturating_add(1),
            StencilAction::Decrement => index.saturating_sub(1),
            StencilAction::Invert => !index,
            StencilAction::IncrementWrap => index.wrapping_add(1),
            StencilAction::DecrementWrap => index.wrapping_sub(1),
        };
        index = index & !(stencil.write_mask as u8) | new & stencil.write_mask as u8;
    }
    if passes && state.depth.enabled && state.depth.write {
        stored_depth = depth;
    }
    packed.set(at, stored_depth | u32::from(index) << 24);
    if passes {
        let stored = buffer.reorder(buffer.surface.get(at)).to_le_bytes();
        let written = |channel: usize| {
            if state.color.write_mask[0][channel] { blend(state, color, stored, channel) } else { stored[channel] }
        };
        buffer.surface.set(at, buffer.reorder(u32::from_le_bytes([0, 1, 2, 3].map(written))));
    }
}

fn holds<T: Ord>(comparison: Comparison, left: T, right: T) -> bool {
    match comparison {
        Comparison::Never => false,
        Comparison::Less => left < right,
        Comparison::Equal => left == right,
        Comparison::LessOrEqual => left <= right,
        Comparison::Greater => left > right,
        Comparison::NotEqual => left != right,
        Comparison::GreaterOrEqual => left >= right,
        Comparison::Always => true,
    }
}

fn blend(state: &State, color: [u8; 4], stored: [u8; 4], channel: usize) -> u8 {
    let blend = &state.blend;
    let [source, destination, constant] =
        [color, stored, blend.color.map(to_byte)].map(|bytes| bytes.map(|byte| f64::from(byte) / 255.0));
    let factor = |rgb, alpha| match if channel == 3 { alpha } else { rgb } {
        BlendFactor::Zero => 0.0,
        BlendFactor::One => 1.0,
        BlendFactor::SourceColor => source[channel],
        BlendFactor::OneMinusSourceColor => 1.0 - source[channel],
        BlendFactor::DestinationColor => destination[channel],
        BlendFactor::OneMinusDestinationColor => 1.0 - destination[channel],
        BlendFactor::SourceAlpha => source[3],
        BlendFactor::OneMinusSourceAlpha => 1.0 - source[3],
        BlendFactor::DestinationAlpha => destination[3],
        BlendFactor::OneMinusDestinationAlpha => 1.0 - destination[3],
        BlendFactor::ConstantColor => constant[channel],
        BlendFactor::OneMinusConstantColor => 1.0 - constant[channel],
        BlendFactor::ConstantAlpha => constant[3],
        BlendFactor::OneMinusConstantAlpha => 1.0 - constant[3],
        BlendFactor::SourceAlphaSaturate if channel == 3 => 1.0,
        BlendFactor::SourceAlphaSaturate => source[3].min(1.0 - destination[3]),
        dual_source => panic!("{dual_source:?} needs a shader"),
    };
    let new = source[channel] * factor(blend.source_rgb, blend.source_alpha);
    let old = destination[channel] * factor(blend.destination_rgb, blend.destination_alpha);
    let result = match if channel == 3 { blend.equation_alpha } else { blend.equation_rgb } {
        _ if !blend.enabled[0] => source[channel],
        BlendEquation::Add => new + old,
        BlendEquation::Subtract => new - old,
        BlendEquation::ReverseSubtract => old - new,
        BlendEquation::Min => source[channel].min(destination[channel]),
        BlendEquation::Max => source[channel].max(destination[channel]),
    };
    (result * 255.0).round() as u8
}
