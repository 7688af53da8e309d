//! Gives turns their colours, as `Shades` and `ShaderStage` do for blocks.

use super::parties::{Corners, Parties};
use crate::fragment::pass::Pass;
use crate::fragment::programmable::ShadedTurns;
use crate::fragment::slots::Slots;
use crate::fragment::texture::Lookups;
use crate::fragment::varyings::SECONDARY_COLOR;
use crate::simd::color::{pack, saturating_add};
use crate::simd::*;
use std::ops::Range;

/// A thread's working memory.
#[derive(Default)]
pub struct Shading {
    shader: ShadedTurns,
    fixed: Option<Box<FixedMemory>>,
}

#[repr(C, align(64))]
struct FixedMemory {
    rows: [Slots<Lanes<u32>>; 3],
    lookups: Lookups,
}

impl Shading {
    /// Whether each fragment lives, and has a colour that does not depend on its neighbours.
    pub fn serves(pass: &Pass) -> bool {
        match &pass.operations.shader {
            Some(shader) => pass.ready.is_some_and(|ready| shader.can_take_turns(ready)),
            None => pass.operations.texturing.can_take_turns(),
        }
    }

    /// Leaves the colours in the buffer's order. Under fixed function they come in as the primary ones.
    pub fn shade(&mut self, pass: &Pass, parties: &Parties, turns: Range<usize>, colors: &mut Slots<Lanes<u32>>) {
        let (operations, count) = (pass.operations, turns.len());
        if let Some(shader) = &operations.shader {
            self.shader.shade(pass, shader, (parties, turns), &mut colors[..count]);
        } else {
            // SAFETY: it is all numbers, for which zero is valid. This keeps it off the caller's stack.
            let memory = self.fixed.get_or_insert_with(|| unsafe { Box::new_zeroed().assume_init() });
            let interpolate =
                |source, targets: &mut [&mut [Lanes<u32>]]| parties.interpolate(pass, source, turns.clone(), targets);
            memory.shade(pass, count, interpolate, colors);
        }
        if let Some(blend) = operations.output.point_blend().filter(|blend| blend.blue_first) {
            dispatch!(pass.level, simd => for colors in &mut colors[..count] {
                *colors = *blend.reorder(words(simd, *colors));
            });
        }
    }
}

impl FixedMemory {
    fn shade(
        &mut self,
        pass: &Pass,
        count: usize,
        interpolate: impl Fn((usize, Corners), &mut [&mut [Lanes<u32>]]),
        colors: &mut Slots<Lanes<u32>>,
    ) {
        let (Self { rows, lookups }, operations, level) = (self, pass.operations, pass.level);
        let coordinates = |row, targets: &mut [&mut [Lanes<u32>]]| interpolate((row, Corners::OWN), targets);
        operations.texturing.apply_to_turns(pass, count, coordinates, lookups, colors);
        if operations.varyings.secondary_color {
            interpolate((SECONDARY_COLOR, Corners::OfColors), &mut rows.each_mut().map(|row| &mut row[..]));
            dispatch!(level, simd => for (turn, colors) in colors[..count].iter_mut().enumerate() {
                let [red, green, blue] = [&rows[0][turn], &rows[1][turn], &rows[2][turn]];
                let secondary = pack([words(simd, *red).bitcast(), words(simd, *green).bitcast(), words(simd, *blue).bitcast()]);
                *colors = *saturating_add(words(simd, *colors), secondary);
            });
        }
        if let (Some(fog), Some(row)) = (operations.fog, operations.varyings.fog) {
            interpolate((row, Corners::OWN), &mut [&mut rows[0]]);
            dispatch!(level, simd => for (colors, &distances) in colors[..count].iter_mut().zip(&rows[0]) {
                *colors = *fog.apply(words(simd, *colors), words(simd, distances).bitcast());
            });
        }
    }
}
