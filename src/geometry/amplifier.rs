//! Turns a batch of primitives into the batches of those that a geometry shader makes of them (OpenGL 3.3 §2.12.4).

use super::BATCH_SIZE;
use super::emission::Emission;
use super::geometry_shader::GeometryShader;
use super::input::Run;
use super::outputs::Outputs;
use super::shapes::{AssemblyRules, Primitives, ShapeList};
use crate::fragment::{ReadyShader, ShaderMemory};
use crate::simd::Level;
use glsl::ir::Slot;
use std::ops::Range;

/// Some primitives of one strip, which go to one layer.
struct StripPart {
    invocation: u32,
    /// The strip's first vertex.
    start: u32,
    primitives: Range<u32>,
    layer: u32,
}

/// A thread's working memory.
#[derive(Default)]
pub struct Amplifier {
    emission: Emission,
    parts: Vec<StripPart>,
    /// In the emission, of each vertex of the batch being made.
    places: Vec<u32>,
    list: ShapeList,
    outputs: Outputs,
}

/// Takes a batch's vertices, how many there are, how they are joined, and their layer.
pub type Deliver<'a> = &'a mut dyn FnMut(&Outputs, usize, Primitives, u32);

/// What a draw asks of an amplifier.
#[derive(Clone, Copy)]
pub struct Amplification<'a> {
    pub shader: &'a GeometryShader,
    pub ready: &'a ReadyShader,
    pub rules: AssemblyRules,
    /// A greater `gl_Layer` counts as this one.
    pub last_layer: u32,
}

impl Amplifier {
    /// The primitives of each layer stay in order.
    pub fn run(
        &mut self,
        level: Level,
        wanted: Amplification,
        given: (&Outputs, Primitives),
        memory: &mut ShaderMemory,
        deliver: Deliver,
    ) {
        let total = given.1.ids.len();
        for first in (0..total).step_by(BATCH_SIZE) {
            let numbers = first..total.min(first + BATCH_SIZE);
            wanted.shader.run((level, wanted.ready), given, numbers.clone(), &mut self.emission, memory);
            self.find_parts(wanted, numbers.len());
            self.deliver_parts(wanted, deliver);
        }
    }

    fn find_parts(&mut self, Amplification { shader, rules, last_layer, .. }: Amplification, invocations: usize) {
        let (emission, overlap) = (&self.emission, shader.mode.least_vertices() as u32 - 1);
        let layer_slot = shader.writes().binary_search(&Slot::Layer).ok().filter(|_| last_layer > 0);
        let provoking = if rules.first_provokes { 0 } else { overlap };
        self.parts.clear();
        for invocation in 0..invocations {
            for strip in emission.strips(invocation).filter(|strip| strip.len() > overlap as usize) {
                let (start, count) = (strip.start, strip.len() as u32 - overlap);
                let part = |primitives, layer| StripPart { invocation: invocation as u32, start, primitives, layer };
                let Some(slot) = layer_slot else {
                    self.parts.push(part(0..count, 0));
                    continue;
                };
                for number in 0..count {
                    let place = emission.place(invocation, start + number + provoking);
                    let layer = emission.slot(slot)[place as usize].min(last_layer);
                    match self.parts.last_mut() {
                        Some(last) if number > 0 && last.layer == layer => last.primitives.end += 1,
                        _ => self.parts.push(part(number..number + 1, layer)),
                    }
                }
            }
        }
        if layer_slot.is_some() {
            // Each change of layer ends a batch here, and a run in every band.
            self.parts.sort_unstable_by_key(|part| (part.layer, part.invocation, part.start + part.primitives.start));
        }
    }

    fn deliver_parts(&mut self, Amplification { shader, rules, .. }: Amplification, deliver: Deliver) {
        const EVERY_VERTEX: [u8; BATCH_SIZE] = {
            let (mut vertices, mut vertex) = ([0; _], 0);
            while vertex < BATCH_SIZE {
                vertices[vertex] = vertex as u8;
                vertex += 1;
            }
            vertices
        };
        let (mode, overlap) = (shader.mode, shader.mode.least_vertices() - 1);
        let mut rest = &self.parts[..];
        while let Some(&StripPart { layer, .. }) = rest.first() {
            self.places.clear();
            self.list.clear();
            while let Some(part) = rest.first()
                && let taken = (self.places.len()..self.places.len() + part.primitives.len() + overlap)
                && (part.layer == layer && taken.end <= BATCH_SIZE)
            {
                let vertices = (part.start + part.primitives.start..).take(taken.len());
                self.places.extend(vertices.map(|vertex| self.emission.place(part.invocation as usize, vertex)));
                self.list.connect(Run::whole(mode, 0, 0), part.primitives.clone(), &EVERY_VERTEX[taken], rules);
                rest = &rest[1..];
            }
            self.emission.gather(shader.writes(), &self.places, &mut self.outputs);
            let primitives = Primitives { class: mode.class(), list: &self.list, ids: &[] };
            deliver(&self.outputs, self.places.len(), primitives, layer);
        }
    }
}
