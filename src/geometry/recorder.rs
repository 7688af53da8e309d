//! Counts a draw's primitives before clipping, and gives transform feedback their vertices (OpenGL 3.3 §2.15, §2.16).

use super::outputs::Outputs;
use super::shapes::Primitives;
use crate::state::client::Class;
use crate::state::number::clamp_unit;
use glsl::ir::Slot;

pub struct Recorder<'a> {
    /// For each buffer, the words of a vertex.
    pub layouts: &'a [Vec<Slot>],
    pub clamps_color: bool,
    /// How many more vertices every buffer takes.
    pub room: usize,
    /// Appends words to the buffer with this number.
    pub write: &'a mut dyn FnMut(usize, &[[u8; 4]]),
    /// Of points, lines and triangles.
    pub generated: u64,
    pub written: u64,
}

/// The vertices of each point, line and triangle in turn. A larger polygon becomes a fan around its provoking vertex,
/// which goes on provoking.
fn list_vertices(count: usize, primitives: Primitives, first_provokes: bool) -> Vec<u8> {
    if primitives.class == Class::Points {
        return (0..count).map(|vertex| vertex as u8).collect();
    }
    let mut vertices = Vec::with_capacity(3 * primitives.list.shapes.len());
    for shape in &primitives.list.shapes {
        let corners = primitives.list.corners(shape);
        if corners.len() <= 3 {
            vertices.extend(corners);
            continue;
        }
        let hub = corners.iter().position(|&corner| corner == shape.provoking).unwrap_or(0);
        for step in 1..corners.len() - 1 {
            let steps = if first_provokes { [0, step, step + 1] } else { [step, step + 1, 0] };
            vertices.extend(steps.map(|step| corners[(hub + step) % corners.len()]));
        }
    }
    vertices
}

impl Recorder<'_> {
    /// A primitive that does not fit whole is left out.
    pub(super) fn add(
        &mut self,
        outputs: Option<&Outputs>,
        count: usize,
        primitives: Primitives,
        first_provokes: bool,
    ) {
        let (mut vertices, each) = (list_vertices(count, primitives, first_provokes), primitives.class.corners());
        self.generated += (vertices.len() / each) as u64;
        vertices.truncate(self.room - self.room % each);
        let Some(outputs) = outputs.filter(|_| !vertices.is_empty()) else { return };
        self.room -= vertices.len();
        self.written += (vertices.len() / each) as u64;
        for (buffer, slots) in self.layouts.iter().enumerate() {
            let mut words = vec![[0; 4]; vertices.len() * slots.len()];
            for (offset, &slot) in slots.iter().enumerate() {
                let (column, clamps) = (outputs.column(slot).0.as_flattened(), self.clamps_color && is_color(slot));
                for (word, &vertex) in words[offset..].iter_mut().step_by(slots.len()).zip(&vertices) {
                    let value = f32::from_bits(column[usize::from(vertex)]);
                    *word = if clamps { clamp_unit(value) } else { value }.to_ne_bytes();
                }
            }
            (self.write)(buffer, &words);
        }
    }
}

fn is_color(slot: Slot) -> bool {
    use Slot::*;
    matches!(slot, FrontColor(_) | BackColor(_) | FrontSecondaryColor(_) | BackSecondaryColor(_))
}
