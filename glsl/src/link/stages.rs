//! What the shaders of one stage must agree on (GLSL 3.30 §4.3.8, §7.1).

use super::functions;
use super::globals::Globals;
use crate::built_in;
use crate::checked::{FragCoordLayout, Length, Shader, Special, Storage};
use crate::fault::{Fallible, Work, ensure, fail};
use crate::linked::GeometryLayout;
use crate::lower::{Definition, Part};
use crate::options::Stage;

pub struct Assembled<'a> {
    pub stage: Stage,
    pub parts: Vec<Part<'a>>,
    pub main: Definition,
    pub frag_coord: FragCoordLayout,
    pub geometry: Option<GeometryLayout>,
}

/// The one value that those shaders give which give any.
fn agreed<T: PartialEq>(shaders: &[&Shader], what: &str, of: impl Fn(&Shader) -> Option<T>) -> Fallible<Option<T>> {
    let mut given = shaders.iter().filter_map(|shader| of(shader));
    let first = given.next();
    ensure!(given.all(|other| Some(other) == first), "the shaders of a stage disagree about {what}");
    Ok(first)
}

fn uses(shader: &Shader, special: Special) -> bool {
    shader.variables.iter().any(|variable| variable.special == Some(special) && variable.used)
}

/// The members of the `gl_PerVertex` that a shader declares or uses, and whether it declares it.
pub fn per_vertex(shader: &Shader, storage: Storage) -> Option<(bool, Vec<String>)> {
    let is_it = |name: &str, own: Storage| own == storage && (name == "gl_PerVertex" || built_in::is_per_vertex(name));
    match shader.blocks.iter().find(|block| block.declared && is_it(&block.name, block.storage)) {
        Some(block) => Some((true, block.members.iter().map(|&id| shader.variable(id).name.clone()).collect())),
        None => shader.variables.iter().any(|it| it.used && is_it(&it.name, it.storage)).then(|| (false, Vec::new())),
    }
}

pub fn assemble<'a>(
    stage: Stage,
    shaders: &[&'a Shader],
    globals: &mut Globals<'a>,
    work: &mut Work,
) -> Fallible<Assembled<'a>> {
    let mut parts = Vec::new();
    for &shader in shaders {
        work.spend(shader.variables.iter().map(|variable| 1 + variable.ty.element_components() as usize).sum())?;
        parts.push(Part { shader, globals: globals.add_shader(shader)?, definitions: Vec::new() });
    }
    let main = functions::resolve(stage, &mut parts, work)?;
    let frag_coord = agreed(shaders, "the layout of gl_FragCoord", |shader| {
        let is_concerned = shader.layout.frag_coord.is_some() || uses(shader, Special::FragCoord);
        is_concerned.then_some(shader.layout.frag_coord)
    })?;
    if stage != Stage::Fragment {
        for storage in [Storage::In, Storage::Out] {
            agreed(shaders, "gl_PerVertex", |shader| per_vertex(shader, storage))?;
        }
        let both = writes(globals, stage, "gl_ClipVertex") && writes(globals, stage, "gl_ClipDistance");
        ensure!(!both, "{} shader writes to both `gl_ClipVertex' and `gl_ClipDistance'", stage.name());
    }
    let geometry = (stage == Stage::Geometry).then(|| geometry_layout(shaders, globals)).transpose()?;
    Ok(Assembled { stage, parts, main, frag_coord: frag_coord.flatten().unwrap_or_default(), geometry })
}

fn writes(globals: &Globals, stage: Stage, name: &str) -> bool {
    globals.find(stage, Storage::Out, "", name).is_some_and(|index| globals.list[index].variable.written)
}

/// The newest of a program's shaders decides whether the position may be left out.
pub fn check_position(shaders: &[&Shader], globals: &Globals) -> Fallible {
    let may_omit = shaders.iter().any(|shader| shader.language.since(140) || shader.language.is_es())
        || shaders.iter().all(|shader| shader.stage() != Stage::Vertex);
    ensure!(may_omit || writes(globals, Stage::Vertex, "gl_Position"), "vertex shader does not write to `gl_Position'");
    Ok(())
}

/// Also gives each input the length of the primitive.
fn geometry_layout(shaders: &[&Shader], globals: &mut Globals) -> Fallible<GeometryLayout> {
    let input = agreed(shaders, "the input primitive", |shader| shader.layout.input)?;
    let output = agreed(shaders, "the output primitive", |shader| shader.layout.output)?;
    let max_vertices = agreed(shaders, "max_vertices", |shader| shader.layout.max_vertices)?;
    let (Some(input), Some(output), Some(max_vertices)) = (input, output, max_vertices) else {
        fail!("a geometry shader must declare its input primitive, its output primitive and max_vertices")
    };
    let (vertices, here) = (input.vertices(), Some(Stage::Geometry));
    let variables =
        globals.list.iter_mut().filter(|it| it.stage == here && it.block.is_none()).map(|it| &mut it.variable);
    let variables = variables.map(|it| (it.storage, &it.name, &mut it.ty.length, it.reach));
    let blocks = globals.blocks.iter_mut().filter(|it| it.stage == here).map(|it| &mut it.block);
    for (storage, name, length, reach) in
        variables.chain(blocks.map(|it| (it.storage, &it.name, &mut it.length, it.reach)))
    {
        if storage == Storage::In && *length != Length::NotArray {
            let fits = length.sized().is_none_or(|size| size == vertices) && reach <= vertices;
            ensure!(fits, "the size of input `{name}' does not match the {vertices} vertices of the input primitive");
            *length = Length::Sized(vertices);
        }
    }
    Ok(GeometryLayout { input, output, max_vertices })
}
