//! Linking. The stages are lowered from the last to the first, so that each computes only what the next one reads.

mod blocks;
mod feedback;
mod functions;
mod globals;
mod leaves;
mod locations;
mod stages;
mod uniforms;
mod varyings;

use std::collections::BTreeSet;

use crate::checked::{Shader, Storage};
use crate::fault::{Fallible, Work, ensure};
use crate::ir::{Code, Input, Lookup, Op, Slot, VertexInput};
use crate::limits::GEOMETRY_LINKED_COMPONENTS;
use crate::linked::Linked;
use crate::lower::{self, Binding, Export, Origin, Unit};
use crate::options::{LinkOptions, Stage};
use globals::Globals;
use stages::Assembled;
use uniforms::DefaultBlock;
use varyings::Boundary;

struct Linker<'a> {
    options: &'a LinkOptions,
    globals: Globals<'a>,
    /// One for each global.
    bindings: Vec<Binding>,
    uniforms: DefaultBlock,
    linked: Linked,
    work: Work,
}

pub fn link(shaders: &[&Shader], options: &LinkOptions) -> Fallible<Linked> {
    check_stages(shaders, options)?;
    let (mut globals, mut work, mut stages) = (Globals::default(), Work::default(), Vec::new());
    for stage in Stage::ALL {
        let own: Vec<&Shader> = shaders.iter().copied().filter(|shader| shader.stage() == stage).collect();
        if !own.is_empty() {
            stages.push(stages::assemble(stage, &own, &mut globals, &mut work)?);
        }
    }
    stages::check_position(shaders, &globals)?;
    let (mut bindings, mut linked) = (bind_globals(&mut globals, &mut work)?, Linked::default());
    let uniforms = DefaultBlock::lay_out(&globals, &mut bindings, &mut work)?;
    blocks::lay_out(&globals, &mut bindings, &mut linked, &mut work)?;
    let mut linker = Linker { options, globals, bindings, uniforms, linked, work };
    linker.lower_stages(&stages)?;
    linker.finish()
}

fn check_stages(shaders: &[&Shader], options: &LinkOptions) -> Fallible {
    let has = |stage| shaders.iter().any(|shader| shader.stage() == stage);
    if shaders.iter().any(|shader| shader.language.is_es()) {
        ensure!(shaders.iter().all(|shader| shader.language.is_es()), "GLSL ES shaders cannot be linked with others");
        ensure!(has(Stage::Vertex) && has(Stage::Fragment), "GLSL ES needs both a vertex and a fragment shader");
    }
    ensure!(has(Stage::Vertex) || !has(Stage::Geometry), "a geometry shader must be linked with a vertex shader");
    ensure!(has(Stage::Vertex) || options.feedback_varyings.is_empty(), "transform feedback needs a vertex shader");
    Ok(())
}

/// Settles each global's size, and binds those that the shaders write.
fn bind_globals(globals: &mut Globals, work: &mut Work) -> Fallible<Vec<Binding>> {
    let mut bindings = Vec::with_capacity(globals.list.len());
    for global in &mut globals.list {
        let variable = &mut global.variable;
        variable.ty = variable.implied_type();
        let blocks = global.block.and_then(|index| globals.blocks[index].block.length.sized()).unwrap_or(1);
        let is_writable = variable.used && matches!(variable.storage, Storage::Global | Storage::Out);
        let origin = if is_writable { Origin::Writable(variable.value.clone()) } else { Origin::Unused };
        if variable.storage == Storage::In || variable.storage == Storage::Out {
            work.spend(variable.ty.components() as usize * blocks as usize)?;
        }
        bindings.push(Binding { size: variable.ty.components(), blocks, origin });
    }
    Ok(bindings)
}

fn slots_read(code: &Code) -> BTreeSet<Slot> {
    let slot =
        |input| if let Input::Corner(_, slot) | Input::Interpolated { slot, .. } = input { Some(slot) } else { None };
    code.inputs().filter_map(slot).collect()
}

impl Linker<'_> {
    fn lower_stages(&mut self, stages: &[Assembled]) -> Fallible {
        // Of the stage that is lowered next: the slots of its outputs, and those that the stage after it reads.
        let (mut boundary, mut read) = (None, BTreeSet::new());
        for (index, stage) in stages.iter().enumerate().rev() {
            let exports = if stage.stage == Stage::Fragment {
                let (exports, listed) = locations::fragment_exports(&self.globals, self.options)?;
                self.linked.outputs = listed;
                exports
            } else {
                self.vertex_exports(
                    stage,
                    boundary.take().unwrap_or_else(|| Boundary::new(stage.stage, stages)),
                    &read,
                )?
            };
            let producer = stages[..index].last();
            boundary = producer.map(|producer| Boundary::new(producer.stage, stages));
            if stage.stage == Stage::Vertex {
                locations::bind_attributes(&self.globals, &mut self.bindings)?;
            } else {
                varyings::bind_inputs(
                    stage,
                    producer.zip(boundary.as_mut()),
                    &self.globals,
                    &mut self.bindings,
                    &mut self.linked.log,
                )?;
            }
            let unit = Unit {
                stage: stage.stage,
                parts: &stage.parts,
                globals: &self.bindings,
                outputs: &exports,
                samplers: &self.uniforms.samplers,
                frag_coord: stage.frag_coord,
            };
            let code = lower::lower(unit, stage.main, &mut self.work)?;
            self.uniforms.note_reads(stage.stage, &code, &mut self.work)?;
            read = slots_read(&code);
            self.linked.stages[stage.stage as usize] = Some(code);
        }
        Ok(())
    }

    fn vertex_exports(
        &mut self,
        stage: &Assembled,
        mut boundary: Boundary,
        read: &BTreeSet<Slot>,
    ) -> Fallible<Vec<Export>> {
        boundary.check_written(read)?;
        let (is_last, mut captured) = (self.linked.geometry.is_none(), BTreeSet::new());
        if is_last && !self.options.feedback_varyings.is_empty() {
            self.linked.feedback =
                feedback::capture(self.options, &mut boundary, &self.globals, &self.bindings, &mut self.work)?;
            captured.extend(self.linked.feedback.iter().flat_map(|varying| &varying.slots));
        }
        // Clipping, the fixed fragment stage, feedback mode and the raster position may need any built-in output.
        let is_wanted = |slot| read.contains(&slot) || !matches!(slot, Slot::Varying(_));
        let exports = boundary.exports(&self.globals, &self.bindings, is_wanted, &captured)?;
        if let Some(layout) = stage.geometry {
            let components =
                exports.iter().map(|export| export.outputs.len() as u32).sum::<u32>() * layout.max_vertices;
            let most = GEOMETRY_LINKED_COMPONENTS;
            ensure!(components <= most, "the geometry shader's vertices exceed the limit of {most} components in all");
            self.linked.geometry = Some(layout);
        }
        Ok(exports)
    }

    /// Gives the active attributes and samplers their final numbers.
    fn finish(mut self) -> Fallible<Linked> {
        let mut locations = [0; 256];
        if let Some(code) = &self.linked.stages[Stage::Vertex as usize] {
            (self.linked.attributes, locations) =
                locations::locate_attributes(code, &self.globals, &self.bindings, self.options)?;
        }
        let samplers = self.uniforms.sampler_numbers();
        for op in self.linked.stages.iter_mut().flatten().flat_map(|code| &mut code.ops) {
            match op {
                Op::Input(Input::Attribute(VertexInput::Generic(number), _)) => {
                    *number = locations[usize::from(*number)]
                }
                Op::Lookup(lookup) => **lookup = Lookup { sampler: samplers[usize::from(lookup.sampler)], ..**lookup },
                _ => {}
            }
        }
        self.uniforms.finish(&self.globals, &self.bindings, &mut self.linked, &mut self.work)?;
        Ok(self.linked)
    }
}
