//! Interface blocks (GLSL 3.30 §4.3.7), and `gl_PerVertex` (§7.1).

use std::collections::HashSet;

use super::Checker;
use super::qualifiers::{Layout, Qualifiers, StorageWord};
use super::redeclarations::resize;
use super::scopes::{Symbol, require_unreserved};
use super::structures::{Member, require_small};
use crate::built_in;
use crate::checked::{BlockId, InterfaceBlock, Length, Packing, Storage, Type, Variable};
use crate::fault::{Fallible, ensure, fail};
use crate::language::Extension;
use crate::options::Stage;

const PER_VERTEX: &str = "gl_PerVertex";

pub struct BlockDeclaration<'a> {
    pub qualifiers: Qualifiers,
    pub name: &'a str,
    pub members: Vec<Member<'a>>,
    pub instance: Option<&'a str>,
    pub length: Length,
}

impl<'a> Checker<'a> {
    pub fn declare_block(&mut self, declaration: BlockDeclaration<'a>) -> Fallible {
        let BlockDeclaration { qualifiers, name, ref members, instance, mut length } = declaration;
        let storage = self.block_storage(qualifiers)?;
        if storage == Storage::In && self.language.stage == Stage::Geometry {
            length = self.geometry_input_length(length)?;
        } else {
            ensure!(length != Length::Unsized, "only a geometry shader's input blocks can be arrays without a size");
        }
        let mut names = HashSet::new();
        if let Some(repeated) = members.iter().find(|member| !names.insert(member.name)) {
            fail!("duplicate member `{}' in block `{name}'", repeated.name);
        }
        let variables = members.iter().map(|member| self.block_member(qualifiers, storage, member));
        let mut variables = variables.collect::<Fallible<Vec<_>>>()?;
        let components: u64 = variables.iter().map(|variable| u64::from(variable.ty.components())).sum();
        require_small(components * u64::from(length.sized().unwrap_or(1)))?;
        self.work.spend(self.shader.blocks.len())?;
        let is_taken = self.shader.blocks.iter().any(|block| block.name == name && block.storage == storage);
        ensure!(!is_taken, "block `{name}' is already declared or used");
        if name == PER_VERTEX {
            self.redeclare_per_vertex(storage, instance, &mut variables)?;
        } else {
            require_unreserved(name)?;
            ensure!(self.scopes.find(name).is_none(), "block name `{name}' is already used in this scope");
            members.iter().try_for_each(|member| require_unreserved(member.name))?;
        }
        let packing = qualifiers.layout.packing.or(self.block_defaults.packing).unwrap_or_default();
        let (owned, members) = (instance.map(str::to_owned), Vec::new());
        let block = InterfaceBlock {
            name: name.to_owned(),
            instance: owned,
            length,
            storage,
            packing,
            members,
            reach: 0,
            declared: true,
        };
        let id = self.add_block(block, variables);
        let ids = self.shader.blocks[id as usize].members.clone();
        let symbols = match instance {
            Some(instance) => vec![(instance, Symbol::Instance(id))],
            None => {
                declaration.members.iter().zip(ids).map(|(member, id)| (member.name, Symbol::Variable(id))).collect()
            }
        };
        for (symbol_name, symbol) in symbols {
            if name == PER_VERTEX {
                self.scopes.bind_built_in(symbol_name, symbol)
            } else {
                self.declare(symbol_name, symbol)?
            }
        }
        Ok(())
    }

    fn block_storage(&self, qualifiers: Qualifiers) -> Fallible<Storage> {
        let Qualifiers { storage: word, layout, .. } = qualifiers;
        let is_bare = qualifiers == Qualifiers { storage: word, layout, ..Qualifiers::default() };
        ensure!(is_bare, "only storage and layout qualifiers are allowed on a block");
        let (storage, Layout { packing, row_major, .. }) = (self.storage(word)?, layout);
        match word {
            Some(StorageWord::Uniform) => {
                if !self.language.enables(Extension::UniformBufferObject) {
                    self.language.require(140, "a uniform block")?;
                }
                layout.allow_only(Layout { packing, row_major, ..Layout::default() }, "a uniform block")?;
            }
            Some(StorageWord::In | StorageWord::Out) => {
                self.language.require(150, "an input or output block")?;
                let stage = self.language.stage.name();
                ensure!(self.is_varying(storage), "a {stage} shader cannot have an {} block", storage.name());
                layout.allow_only(Layout::default(), "an input or output block")?;
            }
            _ => fail!("a block must be `in', `out' or `uniform'"),
        }
        Ok(storage)
    }

    fn block_member(&self, block: Qualifiers, storage: Storage, member: &Member) -> Fallible<Variable> {
        let Member { qualifiers, ref ty, name } = *member;
        let agrees = qualifiers.storage.is_none() || qualifiers.storage == block.storage;
        ensure!(agrees, "the storage qualifier of `{name}' does not match its block's");
        ensure!(*ty != Type::VOID && !ty.holds_sampler(), "a block's member cannot have type `{ty}'");
        let is_uniform = storage == Storage::Uniform;
        let row_major = qualifiers.layout.row_major.filter(|_| is_uniform);
        qualifiers.layout.allow_only(Layout { row_major, ..Layout::default() }, "a block's member")?;
        let mut decoration = self.decoration(qualifiers, storage, ty)?;
        decoration.row_major =
            is_uniform && row_major.or(block.layout.row_major).or(self.block_defaults.row_major) == Some(true);
        Ok(Variable { decoration, ..Variable::new(name, ty.clone(), storage) })
    }

    fn add_block(&mut self, mut block: InterfaceBlock, members: Vec<Variable>) -> BlockId {
        let id = self.shader.blocks.len() as BlockId;
        block.members =
            members.into_iter().map(|member| self.add_variable(Variable { block: Some(id), ..member })).collect();
        self.shader.blocks.push(block);
        id
    }

    fn redeclare_per_vertex(&mut self, storage: Storage, instance: Option<&str>, members: &mut [Variable]) -> Fallible {
        match (storage, self.language.stage) {
            (Storage::In, Stage::Geometry) => {
                ensure!(instance == Some("gl_in"), "gl_PerVertex input must be named gl_in")
            }
            (Storage::Out, _) => {
                ensure!(instance.is_none(), "gl_PerVertex output cannot have an instance name");
                let is_late =
                    built_in::per_vertex_members(self.language).any(|it| self.scopes.find(&it.name).is_some());
                ensure!(!is_late, "gl_PerVertex must be redeclared before any of its members is used");
                self.per_vertex_output = Some(self.shader.blocks.len() as BlockId);
            }
            _ => fail!("gl_PerVertex cannot be redeclared as this shader's {}", storage.name()),
        }
        for member in members {
            let Some(mut known) = built_in::per_vertex_members(self.language).find(|it| it.name == member.name) else {
                fail!("`{}' is not a member of gl_PerVertex", member.name)
            };
            if known.ty.is_array() {
                resize(&mut known, &member.ty)?;
            }
            ensure!(known.ty == member.ty, "`{}' redeclared with another type", member.name);
            member.special = known.special;
        }
        Ok(())
    }

    pub(super) fn add_implicit_gl_in(&mut self) -> BlockId {
        let members = built_in::per_vertex_members(self.language).map(|it| Variable { storage: Storage::In, ..it });
        let block = InterfaceBlock {
            name: PER_VERTEX.to_owned(),
            instance: Some("gl_in".to_owned()),
            length: self.shader.layout.input.map_or(Length::Unsized, |input| Length::Sized(input.vertices())),
            storage: Storage::In,
            packing: Packing::default(),
            members: Vec::new(),
            reach: 0,
            declared: false,
        };
        self.add_block(block, members.collect())
    }
}
