//! What passes from one stage to the next (GLSL 3.30 §4.3.4, §4.3.6).

use std::collections::{BTreeMap, BTreeSet};

use super::globals::{Global, Globals};
use super::stages::{Assembled, per_vertex};
use crate::checked::{self, InterfaceBlock, Length, Special, Storage, Variable};
use crate::fault::{Fallible, ensure, fail};
use crate::ir::{Input, Interpolation, Output, Slot};
use crate::limits::VARYING_COMPONENTS;
use crate::lower::{Binding, Export, Origin};
use crate::options::Stage;

/// The slots of one stage's outputs.
pub struct Boundary {
    pub producer: Stage,
    /// The first `Slot::Varying` of each output that has been asked for.
    numbers: BTreeMap<usize, u32>,
    count: u32,
    /// Whether the whole program is GLSL 1.10 or 1.20.
    is_strict: bool,
    /// The inputs that must not be read.
    unwritten: Vec<(String, Vec<Slot>)>,
}

fn built_in_slot(special: Special, component: u32) -> Option<Slot> {
    let at = component as u8;
    Some(match special {
        Special::Position => Slot::Position(at),
        Special::PointSize => Slot::PointSize,
        Special::ClipVertex => Slot::ClipVertex(at),
        Special::ClipDistance => Slot::ClipDistance(at),
        Special::FrontColor | Special::Color => Slot::FrontColor(at),
        Special::FrontSecondaryColor | Special::SecondaryColor => Slot::FrontSecondaryColor(at),
        Special::BackColor => Slot::BackColor(at),
        Special::BackSecondaryColor => Slot::BackSecondaryColor(at),
        Special::FogFragCoord => Slot::FogCoord,
        Special::TexCoord => Slot::TexCoord(at / 4, at % 4),
        Special::Layer => Slot::Layer,
        Special::PrimitiveId => Slot::PrimitiveId,
        _ => return None,
    })
}

impl Boundary {
    pub fn new(producer: Stage, stages: &[Assembled]) -> Self {
        let is_strict =
            stages.iter().flat_map(|it| &it.parts).all(|it| matches!(it.shader.language.version.number, 110 | 120));
        Self { producer, is_strict, numbers: BTreeMap::new(), count: 0, unwritten: Vec::new() }
    }

    /// The slot of each component of an output.
    pub fn slots(&mut self, globals: &Globals, bindings: &[Binding], output: usize) -> Fallible<Vec<Slot>> {
        let size = bindings[output].size * bindings[output].blocks;
        if let Some(special) = globals.list[output].variable.special {
            return Ok((0..size).filter_map(|component| built_in_slot(special, component)).collect());
        }
        let first = *self.numbers.entry(output).or_insert(self.count);
        self.count = self.count.max(first + size);
        ensure!(self.count <= u16::MAX.into(), "the varyings exceed the limit of {VARYING_COMPONENTS} components");
        Ok((first..first + size).map(|number| Slot::Varying(number as u16)).collect())
    }

    /// The slots that one of the next stage's own inputs reads. One that nothing writes has none, and is zero: Mesa only
    /// warns of that after GLSL 1.20, even where no output is declared, and programs count on it.
    fn input_slots(
        &mut self,
        consumer: Stage,
        globals: &Globals,
        bindings: &[Binding],
        input: usize,
        log: &mut String,
    ) -> Fallible<Vec<Slot>> {
        let Global { variable, .. } = &globals.list[input];
        let (output, name) = (matching_output(self.producer, consumer, &globals.list[input], globals)?, &variable.name);
        match output.filter(|&output| globals.list[output].variable.written) {
            _ if !variable.used => {}
            Some(output) => return self.slots(globals, bindings, output),
            None if self.is_strict => {
                let slots = self.slots(globals, bindings, input)?;
                self.unwritten.push((name.clone(), slots.clone()));
                return Ok(slots);
            }
            None => {
                *log += &format!("warning: varying `{name}' is not written by the {} shader\n", self.producer.name())
            }
        }
        Ok(Vec::new())
    }

    /// Refuses to let a stage really read what `bind_inputs` found to be unwritten.
    pub fn check_written(&self, read: &BTreeSet<Slot>) -> Fallible {
        match self.unwritten.iter().find(|(_, slots)| slots.iter().any(|slot| read.contains(slot))) {
            Some((name, _)) => {
                fail!("varying `{name}' is read, but not written by the {} shader", self.producer.name())
            }
            None => Ok(()),
        }
    }

    /// The outputs that are built in, or that have a slot in `wanted`. Those with one in `captured` are never left out.
    pub fn exports(
        &mut self,
        globals: &Globals,
        bindings: &[Binding],
        wanted: impl Fn(Slot) -> bool,
        captured: &BTreeSet<Slot>,
    ) -> Fallible<Vec<Export>> {
        let (mut exports, mut components) = (Vec::new(), 0);
        for (index, global) in globals.interface(self.producer, Storage::Out) {
            let is_built_in = global.variable.special.is_some();
            if !is_built_in && !self.numbers.contains_key(&index) {
                continue;
            }
            let slots = self.slots(globals, bindings, index)?;
            let is_captured = slots.iter().any(|slot| captured.contains(slot));
            if is_captured || slots.iter().any(|&slot| wanted(slot)) && (global.variable.written || !is_built_in) {
                components += if is_built_in { 0 } else { slots.len() as u32 };
                let is_kept = |slot: Slot| is_built_in || wanted(slot) || captured.contains(&slot);
                let outputs = slots.into_iter().map(|slot| is_kept(slot).then_some(Output::Vertex(slot))).collect();
                exports.push(Export { global: index, outputs, is_optional: is_built_in && !is_captured });
            }
        }
        let stage = self.producer.name();
        ensure!(
            components <= VARYING_COMPONENTS,
            "the {stage} shader's outputs exceed the limit of {VARYING_COMPONENTS} components"
        );
        Ok(exports)
    }
}

/// Matches a geometry or fragment shader's inputs with the outputs before it. Without those, its own are zero.
pub fn bind_inputs(
    consumer: &Assembled,
    mut producer: Option<(&Assembled, &mut Boundary)>,
    globals: &Globals,
    bindings: &mut [Binding],
    log: &mut String,
) -> Fallible {
    if let Some((producer, _)) = &producer {
        check_built_ins(producer, consumer, globals)?;
    }
    let vertices = consumer.geometry.map_or(1, |layout| layout.input.vertices());
    for (index, global) in globals.interface(consumer.stage, Storage::In) {
        let (variable, size) = (&global.variable, bindings[index].size * bindings[index].blocks);
        let slots = match (variable.special, &mut producer) {
            (Some(special), _) => {
                (0..size / vertices).filter_map(|component| built_in_slot(special, component)).collect()
            }
            (None, Some((_, boundary))) => boundary.input_slots(consumer.stage, globals, bindings, index, log)?,
            (None, None) => Vec::new(),
        };
        let input = |component: u32| match (variable.special, consumer.stage) {
            (Some(Special::PrimitiveId), _) => Some(Input::PrimitiveId),
            (Some(Special::FragCoord), _) => Some(Input::FragCoord(component as u8)),
            (Some(Special::PointCoord), _) => Some(Input::PointCoord(component as u8)),
            (Some(Special::FrontFacing), _) => Some(Input::FrontFacing),
            (_, Stage::Geometry) => {
                let each = size / vertices;
                Some(Input::Corner((component / each) as u8, *slots.get((component % each) as usize)?))
            }
            _ => {
                let (slot, centroid) = (*slots.get(component as usize)?, variable.decoration.centroid);
                Some(Input::Interpolated { slot, interpolation: interpolation(variable), centroid })
            }
        };
        if variable.used {
            bindings[index].origin = Origin::Inputs((0..size).map(input).collect());
        }
    }
    Ok(())
}

fn interpolation(variable: &Variable) -> Interpolation {
    match (variable.decoration.interpolation, variable.special) {
        (Some(checked::Interpolation::Flat), _) => Interpolation::Flat,
        (Some(checked::Interpolation::NoPerspective), _) => Interpolation::NoPerspective,
        (None, Some(Special::Color | Special::SecondaryColor)) => Interpolation::ShadeModel,
        _ => Interpolation::Smooth,
    }
}

fn matching_output(producer: Stage, consumer: Stage, input: &Global, globals: &Globals) -> Fallible<Option<usize>> {
    let (variable, block) = (&input.variable, globals.block_of(input));
    let (name, before, after) = (&variable.name, producer.name(), consumer.name());
    if let Some(block) = block.filter(|block| globals.list[block.members[0] as usize].variable.name == *name) {
        check_block(producer, consumer, block, globals)?;
    }
    let Some(index) = globals.find(producer, Storage::Out, block.map_or("", |block| &block.name), name) else {
        ensure!(!variable.used || block.is_none(), "{after} shader input `{name}' has no matching output block");
        return Ok(None);
    };
    let output = &globals.list[index].variable;
    let has_vertices = consumer == Stage::Geometry && block.is_none();
    let ty = if has_vertices { variable.ty.with_length(Length::NotArray) } else { variable.ty.clone() };
    ensure!(
        output.ty.matches(&ty),
        "{before} shader output `{name}' has type `{}', but {after} shader input has `{ty}'",
        output.ty
    );
    let same_invariance =
        output.decoration.invariant == variable.decoration.invariant || globals.list[index].first_shader.invariant_all;
    let is_same = interpolation(output) == interpolation(variable) && same_invariance;
    ensure!(is_same, "`{name}' has different interpolation or invariance in the {before} and {after} shaders");

    Ok(Some(index))
}

fn check_block(producer: Stage, consumer: Stage, input: &InterfaceBlock, globals: &Globals) -> Fallible {
    let Some(output) = globals.find_block(producer, Storage::Out, &input.name).map(|it| &it.block) else {
        return Ok(());
    };
    let names = |block: &InterfaceBlock| -> Vec<&str> {
        block.members.iter().map(|&it| globals.list[it as usize].variable.name.as_str()).collect()
    };
    let length = if consumer == Stage::Geometry { Length::NotArray } else { input.length };
    ensure!(
        names(output) == names(input) && output.length == length,
        "definitions of interface block `{}' do not match",
        input.name
    );
    Ok(())
}

fn check_built_ins(producer: &Assembled, consumer: &Assembled, globals: &Globals) -> Fallible {
    let declared = |stage: &Assembled, storage| stage.parts.iter().find_map(|part| per_vertex(part.shader, storage));
    if let (Some(output), Some(input), Some(_)) =
        (declared(producer, Storage::Out), declared(consumer, Storage::In), consumer.geometry)
    {
        ensure!(output == input, "definitions of interface block `gl_PerVertex' do not match");
    }
    let decoration = |stage: &Assembled, storage, name| {
        globals.find(stage.stage, storage, "", name).map(|index| globals.list[index].variable.decoration)
    };
    // GLSL 1.30 §4.3.7.
    let colors = [
        ("gl_Color", ["gl_FrontColor", "gl_BackColor"]),
        ("gl_SecondaryColor", ["gl_FrontSecondaryColor", "gl_BackSecondaryColor"]),
    ];
    for (name, sides) in colors {
        let input = globals.find(consumer.stage, Storage::In, "", name).map(|index| &globals.list[index].variable);
        for side in sides.map(|side| globals.find(producer.stage, Storage::Out, "", side)).into_iter().flatten() {
            let output = &globals.list[side].variable;
            if input.is_some_and(|it| {
                it.used && output.written && it.decoration.interpolation != output.decoration.interpolation
            }) {
                fail!("`{}' and `{name}' have different interpolation qualifiers", output.name);
            }
        }
    }
    // GLSL ES 1.00 §4.6.4.
    if consumer.parts[0].shader.language.is_es() {
        let is_invariant = |stage, storage, name| decoration(stage, storage, name).is_some_and(|it| it.invariant);
        for (input, output) in
            [("gl_FragCoord", "gl_Position"), ("gl_PointCoord", "gl_PointSize"), ("gl_FrontFacing", "")]
        {
            let is_allowed =
                !is_invariant(consumer, Storage::In, input) || is_invariant(producer, Storage::Out, output);
            ensure!(is_allowed, "`{input}' cannot be invariant unless what it comes from is");
        }
    }
    Ok(())
}
