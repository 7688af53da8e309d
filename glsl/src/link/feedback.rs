//! What transform feedback captures (OpenGL 3.3 §2.11.6).

use std::collections::{BTreeSet, HashMap};

use super::globals::Globals;
use super::leaves::{Leaf, leaves};
use super::varyings::Boundary;
use crate::basic::Basic;
use crate::checked::Storage;
use crate::fault::{Fallible, Work, ensure, fail};
use crate::limits::{FEEDBACK_INTERLEAVED_COMPONENTS, FEEDBACK_SEPARATE_ATTRIBS, FEEDBACK_SEPARATE_COMPONENTS};
use crate::linked::FeedbackVarying;
use crate::lower::Binding;
use crate::options::{LinkOptions, Stage};

/// Each part of each output by its name in the API, with the output's index.
fn candidates(stage: Stage, globals: &Globals, work: &mut Work) -> Fallible<HashMap<String, (usize, Leaf)>> {
    let mut found = HashMap::new();
    for (index, global) in globals.interface(stage, Storage::Out) {
        let (name, ty) = (&global.variable.name, &global.variable.ty);
        let names = match globals.block_of(global).filter(|block| block.instance.is_some()) {
            Some(block) => match block.length.sized() {
                Some(length) => (0..length).map(|element| format!("{}[{element}].{name}", block.name)).collect(),
                None => vec![format!("{}.{name}", block.name)],
            },
            None => vec![name.clone()],
        };
        for (element, name) in (0..).zip(names) {
            for leaf in leaves(&name, ty, work)? {
                found.insert(
                    leaf.name.clone(),
                    (index, Leaf { offset: leaf.offset + element * ty.components(), ..leaf }),
                );
            }
        }
    }
    Ok(found)
}

fn split_subscript(name: &str) -> Option<(&str, u32)> {
    let (stem, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    Some((stem, digits.parse().ok()?))
}

pub fn capture(
    options: &LinkOptions,
    boundary: &mut Boundary,
    globals: &Globals,
    bindings: &[Binding],
    work: &mut Work,
) -> Fallible<Vec<FeedbackVarying>> {
    let candidates = candidates(boundary.producer, globals, work)?;
    let (mut varyings, mut taken) = (Vec::new(), BTreeSet::new());
    for name in &options.feedback_varyings {
        let (stem, subscript) =
            split_subscript(name).map_or((name.as_str(), None), |(stem, index)| (stem, Some(index)));
        let Some(&(output, Leaf { basic: Basic::Numeric(numeric), array, offset, .. })) = candidates.get(stem) else {
            fail!("transform feedback varying `{name}' undeclared")
        };
        let is_inside = subscript.is_none_or(|index| index < array.unwrap_or(0));
        ensure!(is_inside, "transform feedback varying `{name}' is outside its array");
        let (elements, size) = (if subscript.is_some() { 1 } else { array.unwrap_or(1) }, numeric.components());
        let first = (offset + subscript.unwrap_or(0) * size) as usize;
        let slots = boundary.slots(globals, bindings, output)?[first..][..(elements * size) as usize].to_vec();
        ensure!(
            slots.iter().all(|&slot| taken.insert(slot)),
            "transform feedback varying `{name}' specified more than once"
        );
        let (count, most) = match options.feedback_separate {
            true => (slots.len(), FEEDBACK_SEPARATE_COMPONENTS),
            false => (taken.len(), FEEDBACK_INTERLEAVED_COMPONENTS),
        };
        ensure!(count <= most as usize, "transform feedback exceeds the limit of {most} components in one buffer");
        varyings.push(FeedbackVarying { name: name.clone(), numeric, elements, slots });
    }
    let fits = !options.feedback_separate || varyings.len() <= FEEDBACK_SEPARATE_ATTRIBS as usize;
    ensure!(fits, "transform feedback exceeds the limit of {FEEDBACK_SEPARATE_ATTRIBS} buffers");
    Ok(varyings)
}
