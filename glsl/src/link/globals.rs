//! Makes one variable of each global that several shaders declare (GLSL 3.30 §4.2, §4.3.7).

use std::collections::HashMap;

use crate::checked::{InterfaceBlock, Length, Shader, Storage, Variable};
use crate::fault::{Fallible, ensure};
use crate::options::Stage;

pub struct Global<'a> {
    /// With all that the shaders say of it together.
    pub variable: Variable,
    /// `None` for a uniform, which all stages share.
    pub stage: Option<Stage>,
    /// An index into `Globals::blocks`.
    pub block: Option<usize>,
    pub first_shader: &'a Shader,
}

pub struct SharedBlock {
    /// Its members are indices into `Globals::list`.
    pub block: InterfaceBlock,
    pub stage: Option<Stage>,
    pub used_by: [bool; 3],
}

/// The stage, the storage of an input or an output, the block's name, and the variable's.
type Key<'a> = (Option<Stage>, Option<Storage>, &'a str, &'a str);

#[derive(Default)]
pub struct Globals<'a> {
    pub list: Vec<Global<'a>>,
    pub blocks: Vec<SharedBlock>,
    by_name: HashMap<Key<'a>, usize>,
    blocks_by_name: HashMap<Key<'a>, usize>,
}

fn key<'a>(stage: Stage, storage: Storage, block: &'a str, name: &'a str) -> Key<'a> {
    let stage = (storage != Storage::Uniform).then_some(stage);
    (stage, matches!(storage, Storage::In | Storage::Out).then_some(storage), block, name)
}

/// An array without a size takes that of another declaration, if its indices allow.
fn merge_lengths((known, known_reach): (&mut Length, &mut u32), length: Length, reach: u32) -> bool {
    *known_reach = reach.max(*known_reach);
    match (*known, length) {
        (Length::Unsized, Length::Sized(size)) | (Length::Sized(size), Length::Unsized) => {
            *known = Length::Sized(size);
            *known_reach <= size
        }
        _ => *known == length,
    }
}

impl<'a> Globals<'a> {
    pub fn find(&self, stage: Stage, storage: Storage, block: &str, name: &str) -> Option<usize> {
        self.by_name.get(&key(stage, storage, block, name)).copied()
    }

    pub fn find_block(&self, stage: Stage, storage: Storage, name: &str) -> Option<&SharedBlock> {
        self.blocks_by_name.get(&key(stage, storage, name, "")).map(|&index| &self.blocks[index])
    }

    /// A stage's inputs or outputs, with their indices.
    pub fn interface(&self, stage: Stage, storage: Storage) -> impl Iterator<Item = (usize, &Global<'a>)> {
        let all = self.list.iter().enumerate();
        all.filter(move |(_, global)| global.stage == Some(stage) && global.variable.storage == storage)
    }

    pub fn block_of(&self, global: &Global) -> Option<&InterfaceBlock> {
        global.block.map(|index| &self.blocks[index].block)
    }

    /// Gives the index of each of the shader's variables that is a global.
    pub fn add_shader(&mut self, shader: &'a Shader) -> Fallible<Vec<Option<usize>>> {
        let blocks = shader.blocks.iter().map(|block| self.add_block(shader, block)).collect::<Fallible<Vec<_>>>()?;
        let mut is_local = vec![false; shader.variables.len()];
        for id in shader.functions.iter().filter_map(|it| it.body.as_ref()).flat_map(|body| body.variables.clone()) {
            is_local[id as usize] = shader.variable(id).special.is_none();
        }
        let mut indices = Vec::with_capacity(is_local.len());
        for (variable, is_local) in shader.variables.iter().zip(is_local) {
            let block = variable.block.map(|id| blocks[id as usize]);
            indices.push(if is_local { None } else { Some(self.add_variable(shader, variable, block)?) });
        }
        for (block, index) in shader.blocks.iter().zip(blocks) {
            self.blocks[index].block.members =
                block.members.iter().filter_map(|&id| Some(indices[id as usize]? as u32)).collect();
        }
        Ok(indices)
    }

    fn add_block(&mut self, shader: &'a Shader, block: &'a InterfaceBlock) -> Fallible<usize> {
        let key = key(shader.stage(), block.storage, &block.name, "");
        let index = *self.blocks_by_name.entry(key).or_insert(self.blocks.len());
        if index == self.blocks.len() {
            self.blocks.push(SharedBlock { block: block.clone(), stage: key.0, used_by: [false; 3] });
        } else {
            let known = &mut self.blocks[index].block;
            let names = block.members.iter().map(|&id| &shader.variable(id).name);
            let same_instance = match block.storage {
                Storage::Uniform => known.instance.is_some() == block.instance.is_some(),
                _ => known.instance == block.instance,
            };
            let matches = (names.eq(known.members.iter().map(|&index| &self.list[index as usize].variable.name))
                || !block.declared && !known.declared)
                && (same_instance && known.packing == block.packing)
                && merge_lengths((&mut known.length, &mut known.reach), block.length, block.reach);
            ensure!(matches, "definitions of interface block `{}' do not match", block.name);
        }
        self.blocks[index].used_by[shader.stage() as usize] |= block.members.iter().any(|&id| shader.variable(id).used);
        Ok(index)
    }

    fn add_variable(&mut self, shader: &'a Shader, variable: &'a Variable, block: Option<usize>) -> Fallible<usize> {
        // A built-in variable is the same whether or not its block is redeclared.
        let block_name =
            variable.block.filter(|_| variable.special.is_none()).map(|id| &shader.blocks[id as usize].name);
        let key = key(shader.stage(), variable.storage, block_name.map_or("", |name| name), &variable.name);
        let fresh = self.list.len();
        let index = if variable.name.is_empty() { fresh } else { *self.by_name.entry(key).or_insert(fresh) };
        match self.list.get_mut(index) {
            Some(known) => merge(&mut known.variable, variable, shader.language.is_es())?,
            None => self.list.push(Global { variable: variable.clone(), stage: key.0, block, first_shader: shader }),
        }
        Ok(index)
    }
}

fn merge(known: &mut Variable, new: &Variable, is_es: bool) -> Fallible {
    let (kind, name) = (new.storage.name(), &new.name);
    let (first_type, first_is_used) = (known.ty.clone(), known.used);
    let matches = known.ty.element_matches(&new.ty)
        && merge_lengths((&mut known.ty.length, &mut known.reach), new.ty.length, new.reach);
    ensure!(matches, "{kind} `{name}' declared as type `{first_type}' and type `{}', or indexed past its size", new.ty);
    let (own, other) = (&mut known.decoration, new.decoration);
    if new.special.is_some() {
        own.interpolation = own.interpolation.or(other.interpolation);
        own.invariant |= other.invariant;
    } else {
        let same = (own.centroid, own.invariant, own.row_major, own.interpolation)
            == (other.centroid, other.invariant, other.row_major, other.interpolation);
        ensure!(same, "declarations of {kind} `{name}' have mismatching qualifiers");
    }
    let is_compared = is_es && first_is_used && new.used && own.precision.is_some() && other.precision.is_some();
    ensure!(
        !is_compared || own.precision == other.precision,
        "declarations of {kind} `{name}' have mismatching precision"
    );
    if other.location.is_some() {
        let agrees = own.location.is_none() || (own.location, own.index) == (other.location, other.index);
        ensure!(agrees, "explicit locations for {kind} `{name}' have differing values");
        (own.location, own.index) = (other.location, other.index);
    }
    if known.initialised && new.initialised {
        let agrees = known.value.is_some() && known.value == new.value;
        ensure!(agrees, "initializers for {kind} `{name}' have differing values, or are not constant");
    } else if new.initialised {
        (known.initialised, known.value) = (true, new.value.clone());
    }
    if known.storage == Storage::Constant {
        known.storage = new.storage;
    }
    known.used |= new.used;
    known.written |= new.written;
    Ok(())
}
