//! Opaque lines one pixel wide, as in most wireframes. They would fill a quarter of their blocks, so they go in turns.

use super::course::Courses;
use super::span::{Ends, turned};
use crate::fragment::{MOST_TURNS, Pass, Turn, TurnWriter, places_of};
use crate::raster::styles::LineShape;
use crate::raster::{Line, RasterSetup, SUBPIXELS};
use crate::simd::*;

/// About what setting up a line on its own costs, in turns.
const SETUP_TURNS: usize = 10;

pub fn are_thin(RasterSetup { line, .. }: &RasterSetup) -> bool {
    line.shape == LineShape::Aliased && line.width == SUBPIXELS && line.stipple.is_none()
}

/// Each lane is a line, unless they are too long or too few.
#[inline(always)]
pub fn draw<S: Simd>(setup: &RasterSetup, pass: &Pass, writer: &mut TurnWriter, ends: &Ends<S>, lanes: u32) {
    let courses = Courses::new(setup, pass.band, ends);
    let ([first, end], lanes) = (courses.courses.extent, lanes & courses.lanes);
    let lengths = (end - first) & mask_of(first.simd, lanes).to_vector();
    let longest = lengths.reduce_max() as usize;
    if longest > MOST_TURNS || longest > SETUP_TURNS * lanes.count_ones() as usize + sum_of(lengths, lanes) / LANES {
        return set_lanes(lanes).for_each(|lane| draw_in_pieces(setup, pass, writer, ends.lines[lane]));
    }
    walk(&courses, writer, (first, lengths), longest);
}

/// Each lane is a piece of the line.
#[inline(never)]
fn draw_in_pieces(setup: &RasterSetup, pass: &Pass, writer: &mut TurnWriter, line: &Line) {
    dispatch!(pass.level, simd => {
        let courses = Courses::new(setup, pass.band, &Ends::new(simd, [line; LANES], pass.store));
        let (mut first, end) = (courses.courses.extent[0][0], courses.courses.extent[1][0]);
        while first < end {
            let piece = ((end - first) as usize).div_ceil(LANES).min(MOST_TURNS);
            let firsts = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) * piece as i32 + first;
            walk(&courses, writer, (firsts, -firsts + end), piece);
            first += (LANES * piece) as i32;
        }
    });
}

/// Takes so many turns along the major axes, from `first` on. A lane draws no more fragments than its length.
#[inline(always)]
fn walk<S: Simd>(
    Courses { spans, planes, courses: course, .. }: &Courses<S>,
    writer: &mut TurnWriter,
    (first, lengths): (Ints<S>, Ints<S>),
    turns: usize,
) {
    let (simd, is_steep, falls, mut u) = (first.simd, spans.is_steep, course.rise.simd_lt(0), to_floats(first));
    let estimate = ((u - course.origin) * course.slope + course.base).ceil().truncated();
    let value = estimate * course.run - first * course.rise + course.constant;
    let (mut places, value) =
        (places_of(turned(is_steep, [first, estimate - (value >> 31)])), value + (course.run & value >> 31));
    // Bresenham's error, which falls below zero where the minor coordinate changes.
    let (mut error, rise) = (falls.select(course.run - 1 - value, value), course.rise.abs());
    let ahead = places_of(turned(is_steep, [ints(simd, 1), ints(simd, 0)]));
    let aside = places_of(turned(is_steep, [ints(simd, 0), falls.to_vector() | 1]));
    // Nothing changes along the minor axis.
    let major = {
        #[inline(always)]
        |[x, y]: [Floats<S>; 2]| is_steep.select(y, x)
    };
    let (z_slope, weight_slope, w_slope) =
        (major(planes.z_slope), major(planes.weight_slopes[0]), major(planes.inverse_w_slope));
    // The fragments within the limits follow one another.
    let (mut taken, mut count, mut end) = (ints(simd, 0), ints(simd, 0), ints(simd, 0));
    writer.take::<S, 2>(
        planes,
        turns,
        #[inline(always)]
        |_| {
            let (here, offset) = (places, u - course.origin);
            let turns_aside = (error - rise) >> 31;
            error += (course.run & turns_aside) - rise;
            (places, u) = (places + ahead + (aside & turns_aside.bitcast::<Words<S>>()), u + 1.0);
            let z = (offset * z_slope + planes.z).within(planes.z_range[0], planes.z_range[1]);
            let inverse_w = offset * w_slope + planes.inverse_w;
            Turn { places: here, z, inverse_w, weights: [offset * weight_slope * (1.0 / inverse_w), floats(simd, 0.0)] }
        },
        #[inline(always)]
        |is_inside| {
            taken += 1;
            (count, end) = (count - is_inside.to_vector(), end.max(taken & is_inside.to_vector()));
        },
    );
    writer.keep(end - count, end.min(lengths));
}
