//! Finds the body of each function of a stage, and refuses recursion (GLSL 3.30 §6.1).

use std::collections::HashMap;

use crate::checked::{Function, Step};
use crate::fault::{Fallible, Work, ensure, fail};
use crate::lower::{Definition, Part};
use crate::options::Stage;

fn function<'a>(parts: &[Part<'a>], (part, id): Definition) -> &'a Function {
    &parts[part].shader.functions[id as usize]
}

fn same_parameters(a: &Function, b: &Function) -> bool {
    a.parameters.len() == b.parameters.len() && a.parameters.iter().zip(&b.parameters).all(|(a, b)| a.ty.matches(&b.ty))
}

/// Fills in `Part::definitions`, and gives `main`.
pub fn resolve(stage: Stage, parts: &mut [Part], work: &mut Work) -> Fallible<Definition> {
    let ids = |part: usize| (0..parts[part].shader.functions.len() as u32).map(move |id| (part, id));
    let all: Vec<Definition> = (0..parts.len()).flat_map(ids).collect();
    let mut bodies: HashMap<&str, Vec<Definition>> = HashMap::new();
    for &id in all.iter().filter(|&&id| function(parts, id).body.is_some()) {
        bodies.entry(&function(parts, id).name).or_default().push(id);
    }
    for &id in &all {
        let own = function(parts, id);
        let overloads = bodies.get(own.name.as_str()).map_or(&[][..], Vec::as_slice);
        work.spend(
            overloads.len()
                * own.parameters.iter().map(|it| 1 + it.ty.element_components() as usize / 16).sum::<usize>(),
        )?;
        let mut found = overloads
            .iter()
            .copied()
            .filter(|&other| other == id || other.0 != id.0 && same_parameters(own, function(parts, other)));
        let definition = found.next();
        ensure!(found.next().is_none(), "function `{}' is multiply defined", own.name);
        if let Some(other) = definition.map(|other| function(parts, other)) {
            let same_directions = own.parameters.iter().zip(&other.parameters).all(|(a, b)| a.direction == b.direction);
            ensure!(
                same_directions && own.result.matches(&other.result),
                "declarations of `{}' do not match",
                own.name
            );
        }
        parts[id.0].definitions.push(definition);
    }
    let Some(&[main]) = bodies.get("main").map(Vec::as_slice) else { fail!("{} shader lacks `main'", stage.name()) };
    let mut walk = Walk { parts, is_open: HashMap::new() };
    for (index, part) in parts.iter().enumerate() {
        walk.follow_calls(index, &part.shader.prologue, None)?;
    }
    for id in all {
        if let Some(body) = &function(parts, id).body {
            walk.follow_calls(id.0, &body.steps, Some(id))?;
        }
    }
    Ok(main)
}

struct Walk<'a> {
    parts: &'a [Part<'a>],
    /// For each function that has been entered, whether it has yet to be left.
    is_open: HashMap<Definition, bool>,
}

impl<'a> Walk<'a> {
    fn follow_calls(&mut self, part: usize, steps: &'a [Step], root: Option<Definition>) -> Fallible {
        if root.is_some_and(|root| self.is_open.contains_key(&root)) {
            return Ok(());
        }
        self.is_open.extend(root.map(|root| (root, true)));
        let mut stack = vec![(part, steps.iter(), root)];
        while let Some((part, steps, caller)) = stack.last_mut() {
            let Some(id) = steps.find_map(|step| if let Step::Call(id) = step { Some(*id) } else { None }) else {
                self.is_open.extend(caller.map(|caller| (caller, false)));
                stack.pop();
                continue;
            };
            let name = &function(self.parts, (*part, id)).name;
            // A call that never runs needs no body, so it is for lowering to miss one.
            let Some(callee) = self.parts[*part].definitions[id as usize] else { continue };
            match (self.is_open.get(&callee), &function(self.parts, callee).body) {
                (Some(true), _) => fail!("function `{name}' has static recursion"),
                (None, Some(body)) => {
                    self.is_open.insert(callee, true);
                    stack.push((callee.0, body.steps.iter(), Some(callee)));
                }
                _ => {}
            }
        }
        Ok(())
    }
}
