//! Sends a batch's lines on, eight at a time where that can be. Clipped ones go one by one.

use super::clipping::{INVALID, VOLUME};
use super::corners::in_order;
use super::polygon::Shapes;
use super::shapes::Shape;
use crate::fragment::varyings::{Provoking, VertexId};
use crate::raster::{Line, Lines, Position};
use crate::simd::*;

impl Shapes<'_, '_> {
    #[inline(never)]
    pub fn add_lines(&mut self, lines: &[Shape]) {
        if self.report.is_some() || self.setup.raster.line.is_stippled() || self.setup.primitive_id_row.is_some() {
            return lines.iter().enumerate().for_each(|(number, line)| self.add_line(number, line));
        }
        dispatch!(self.level, simd => for first in (0..lines.len()).step_by(LANES) {
            let mut padded = None;
            let (group, present) = first_group(&lines[first..], &mut padded);
            let (records, plain, clipped) = self.gather_lines(simd, group);
            for (plain, clipped) in in_order(plain & present, clipped & present) {
                self.chunk.add_lines(&self.setup.raster, &records, plain);
                clipped.into_iter().for_each(|lane| self.add_line(first + lane, &group[lane]));
            }
        });
    }

    /// Gives the records, the lanes for which they hold, and those that must be clipped.
    #[inline(always)]
    fn gather_lines<S: Simd>(&self, simd: S, group: &Lanes<Shape>) -> (Lines<S>, u32, u32) {
        let (from, to) = (self.corners(simd, group, 0), self.corners(simd, group, 1));
        let (ends, is_back) = ([from.vertices, to.vertices], Shape::are_back_edges(simd, group));
        let (colors, provoking) = self.colors_of_group(group, ends, is_back);
        let plain = bits_of((from.codes | to.codes).simd_eq(0));
        let inside = bits_of((from.codes & to.codes & VOLUME).simd_eq(0));
        (Lines { ends, colors, provoking, positions: [from.position, to.position] }, plain, inside & !plain)
    }

    #[inline(never)]
    fn add_line(&mut self, number: usize, line: &Shape) {
        let (placement, [a, b, _]) = (self.placement, line.first_corners);
        if line.opens {
            self.memory.stipple = 0;
        }
        let provoking = Provoking::new(self.provoking(number, line), line.is_back_edge());
        let (all, any) = (placement.code(a) & placement.code(b), placement.code(a) | placement.code(b));
        if any == 0 && self.report.is_none() {
            return self.bin_line([self.id(a), self.id(b)], provoking, [placement.position(a), placement.position(b)]);
        }
        if all & VOLUME != 0 || any & INVALID != 0 {
            return;
        }
        let mut ends = [a, b].map(|vertex| self.take(vertex));
        if self.setup.volume.clip_line(&mut ends, any, &mut self.setup.workshop(&mut self.chunk.store)) {
            self.line(ends.each_ref(), provoking, line.opens);
        }
    }

    #[inline(always)]
    pub fn bin_line(&mut self, ends: [VertexId; 2], provoking: Provoking, positions: [Position; 2]) {
        let colors = [self.colors(ends[0], provoking), self.colors(ends[1], provoking)];
        let line = Line { ends, colors, provoking, stipple: self.memory.stipple };
        self.memory.stipple = self.chunk.add_line(self.level, &self.setup.raster, line, positions);
    }
}
