//! The locations of attributes and of fragment outputs (OpenGL 3.3 §2.11.3, §3.9.2).

use std::cmp::Reverse;
use std::collections::HashSet;

use super::globals::Globals;
use crate::checked::{Special, Storage, Variable};
use crate::fault::{Fallible, ensure, fail};
use crate::ir::{Code, Input, Output, VertexInput};
use crate::limits::{DRAW_BUFFERS, DUAL_SOURCE_DRAW_BUFFERS, VERTEX_ATTRIBS};
use crate::linked::{Attribute, FragmentOutput};
use crate::lower::{Binding, Export, Origin};
use crate::options::{LinkOptions, OutputLocation, Stage};

/// How many locations a variable takes, and the components in each.
fn extent(variable: &Variable) -> (u32, u32) {
    let rows = variable.ty.element_numeric().map_or(1, |numeric| numeric.rows.into());
    (variable.ty.components() / rows, rows)
}

fn bound<T: Copy>(bindings: &[(String, T)], name: &str) -> Option<T> {
    bindings.iter().rev().find(|it| it.0.strip_suffix("[0]").unwrap_or(&it.0) == name).map(|it| it.1)
}

/// Gives each variable its first location: the one that it asks for, or else the lowest free ones, widest first.
fn assign(wishes: &[(&Variable, Option<u32>)], mut taken: u32, limit: u32, may_alias: bool) -> Fallible<Vec<u32>> {
    let mut order: Vec<usize> = (0..wishes.len()).collect();
    order.sort_by_key(|&index| (wishes[index].1.is_none(), Reverse(extent(wishes[index].0).0)));
    let mut locations = vec![0; wishes.len()];
    for index in order {
        let (variable, wish) = wishes[index];
        let (count, kind, name) = (extent(variable).0, variable.storage.name(), &variable.name);
        let mask = |first: u32| (first.saturating_add(count) <= limit).then(|| ((1 << count) - 1) << first);
        let first = wish.or_else(|| (0..limit).find(|&first| mask(first).is_some_and(|mask| mask & taken == 0)));
        let Some((first, mask)) = first.and_then(|first| Some((first, mask(first)?))) else {
            fail!("{kind} `{name}' does not fit within the limit of {limit} locations")
        };
        ensure!(may_alias || mask & taken == 0, "the location of {kind} `{name}' is already taken");
        (locations[index], taken) = (first, taken | mask);
    }
    Ok(locations)
}

/// Until the code shows which are active, attributes take generic numbers in order. Number 0 is kept for `gl_Vertex`.
pub fn bind_attributes(globals: &Globals, bindings: &mut [Binding]) -> Fallible {
    let mut next = 1;
    for (index, global) in globals.interface(Stage::Vertex, Storage::In).filter(|it| it.1.variable.used) {
        let ((count, rows), special) = (extent(&global.variable), global.variable.special);
        ensure!(next + count <= u8::MAX.into(), "the attributes exceed the limit of {VERTEX_ATTRIBS} locations");
        let input = |component: u32| {
            let attribute = match special {
                Some(Special::VertexId) => return Input::VertexId,
                Some(Special::InstanceId) => return Input::InstanceId,
                Some(Special::Normal) => VertexInput::Normal,
                Some(Special::VertexColor) => VertexInput::Color,
                Some(Special::VertexSecondaryColor) => VertexInput::SecondaryColor,
                Some(Special::FogCoord) => VertexInput::FogCoord,
                Some(Special::MultiTexCoord(set)) => VertexInput::TexCoord(set),
                Some(_) => VertexInput::Generic(0),
                None => VertexInput::Generic((next + component / rows) as u8),
            };
            Input::Attribute(attribute, (component % rows) as u8)
        };
        bindings[index].origin = Origin::Inputs((0..count * rows).map(|component| Some(input(component))).collect());
        next += if special.is_none() { count } else { 0 };
    }
    Ok(())
}

/// Gives the active attributes, and the location of each number that `bind_attributes` gave.
pub fn locate_attributes(
    code: &Code,
    globals: &Globals,
    bindings: &[Binding],
    options: &LinkOptions,
) -> Fallible<(Vec<Attribute>, [u8; 256])> {
    let read: HashSet<Input> = code.inputs().collect();
    let (mut attributes, mut wishes, mut generic) = (Vec::new(), Vec::new(), Vec::new());
    for (index, global) in globals.interface(Stage::Vertex, Storage::In) {
        let variable = &global.variable;
        let (Origin::Inputs(inputs), Some(numeric)) = (&bindings[index].origin, variable.ty.element_numeric()) else {
            continue;
        };
        if !inputs.iter().flatten().any(|input| read.contains(input)) {
            continue;
        }
        if let (None, Some(Input::Attribute(VertexInput::Generic(first), _))) = (variable.special, inputs[0]) {
            wishes
                .push((variable, variable.decoration.location.or(bound(&options.attribute_locations, &variable.name))));
            generic.push((attributes.len(), usize::from(first)));
        }
        attributes.push(Attribute {
            name: variable.name.clone(),
            numeric,
            array: variable.ty.length.sized(),
            location: None,
        });
    }
    let reads_gl_vertex = read.iter().any(|input| matches!(input, Input::Attribute(VertexInput::Generic(0), _)));
    let (locations, mut moved) = (assign(&wishes, reads_gl_vertex.into(), VERTEX_ATTRIBS, true)?, [0; 256]);
    for (((index, first), (variable, _)), location) in generic.into_iter().zip(wishes).zip(locations) {
        attributes[index].location = Some(location);
        (0..extent(variable).0).for_each(|column| moved[first + column as usize] = (location + column) as u8);
    }
    Ok((attributes, moved))
}

pub fn fragment_exports(globals: &Globals, options: &LinkOptions) -> Fallible<(Vec<Export>, Vec<FragmentOutput>)> {
    let (mut exports, mut listed) = (Vec::new(), Vec::new());
    let mut export = |global, variable: &Variable, place: OutputLocation| {
        let (rows, size) = (extent(variable).1, variable.ty.components());
        let output = |component: u32| {
            let (buffer, channel) = ((place.location + component / rows) as u8, (component % rows) as u8);
            let is_reached = variable.special != Some(Special::FragData) || component / rows < variable.reach;
            is_reached.then_some(match variable.special {
                Some(Special::FragDepth) => Output::Depth,
                Some(Special::FragColor) => Output::EveryColor(channel),
                Some(Special::SecondaryFragColor | Special::SecondaryFragData) => Output::SecondColor(channel),
                _ if place.index == 1 => Output::SecondColor(channel),
                _ => Output::Color(buffer, channel),
            })
        };
        exports.push(Export { global, outputs: (0..size).map(output).collect(), is_optional: true });
    };
    let mut own = Vec::new();
    for (index, global) in globals.interface(Stage::Fragment, Storage::Out) {
        let (variable, decoration) = (&global.variable, global.variable.decoration);
        let explicit =
            decoration.location.map(|location| OutputLocation { location, index: decoration.index.unwrap_or(0) });
        let wish = explicit.or(bound(&options.output_locations, &variable.name));
        if variable.special.is_some() {
            export(index, variable, OutputLocation::default());
        } else if variable.used || wish.is_some() {
            own.push((index, variable, wish));
        }
    }
    for (index, limit) in [(0, DRAW_BUFFERS), (1, DUAL_SOURCE_DRAW_BUFFERS)] {
        let group: Vec<_> = own.iter().filter(|it| it.2.map_or(0, |wish| wish.index) == index).collect();
        let wishes: Vec<_> = group.iter().map(|it| (it.1, it.2.map(|wish| wish.location))).collect();
        for (&&(global, variable, _), location) in group.iter().zip(assign(&wishes, 0, limit, false)?) {
            let location = OutputLocation { location, index };
            export(global, variable, location);
            listed.push(FragmentOutput { name: variable.name.clone(), array: variable.ty.length.sized(), location });
        }
    }
    Ok((exports, listed))
}
