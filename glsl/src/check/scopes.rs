//! What each name stands for (GLSL 3.30 §4.2).

use std::collections::{HashMap, HashSet};

use super::Checker;
use crate::built_in;
use crate::checked::{BlockId, Element, Precision, Variable, VariableId};
use crate::fault::{Fallible, ensure};
use crate::language::Language;
use crate::options::Stage;

#[derive(Clone)]
pub enum Symbol {
    Variable(VariableId),
    Instance(BlockId),
    Structure(Element),
    Function,
}

struct Scope<'a> {
    names: Vec<&'a str>,
    float_precision: Option<Precision>,
}

pub struct Scopes<'a> {
    /// The meanings of each name, outermost first, with the depth of their scopes.
    meanings: HashMap<&'a str, Vec<(usize, Symbol)>>,
    /// Never empty: the first is the global one.
    open: Vec<Scope<'a>>,
    /// Names in statements that failed. That one of them is undeclared is not worth another message.
    pub suspects: HashSet<&'a str>,
}

impl<'a> Scopes<'a> {
    pub fn new(language: Language) -> Self {
        let has_default = !(language.is_es() && language.stage == Stage::Fragment);
        let global = Scope { names: Vec::new(), float_precision: has_default.then_some(Precision::High) };
        Self { meanings: HashMap::new(), open: vec![global], suspects: HashSet::new() }
    }

    /// 0 at global scope.
    pub fn depth(&self) -> usize {
        self.open.len() - 1
    }

    pub fn enter(&mut self) {
        self.open.push(Scope { names: Vec::new(), float_precision: self.float_precision() });
    }

    pub fn leave(&mut self) {
        self.leave_to(self.depth().saturating_sub(1));
    }

    pub fn leave_to(&mut self, depth: usize) {
        for name in self.open.drain(depth + 1..).flat_map(|scope| scope.names) {
            self.meanings.get_mut(name).and_then(Vec::pop);
        }
    }

    pub fn float_precision(&self) -> Option<Precision> {
        self.open[self.depth()].float_precision
    }

    pub fn set_float_precision(&mut self, precision: Precision) {
        let depth = self.depth();
        self.open[depth].float_precision = Some(precision);
    }

    pub fn find(&self, name: &str) -> Option<&Symbol> {
        self.meanings.get(name)?.last().map(|meaning| &meaning.1)
    }

    /// Only in the innermost scope.
    pub fn find_here(&self, name: &str) -> Option<&Symbol> {
        let meaning = self.meanings.get(name)?.last()?;
        (meaning.0 == self.depth()).then_some(&meaning.1)
    }

    pub fn bind(&mut self, name: &'a str, symbol: Symbol) {
        let depth = self.depth();
        self.open[depth].names.push(name);
        self.meanings.entry(name).or_default().push((depth, symbol));
    }

    /// In the global scope, from any depth. The name has no other meaning yet.
    pub fn bind_built_in(&mut self, name: &'a str, symbol: Symbol) {
        self.meanings.insert(name, vec![(0, symbol)]);
    }
}

pub fn require_unreserved(name: &str) -> Fallible {
    ensure!(!name.starts_with("gl_"), "identifier `{name}' uses reserved `gl_' prefix");
    Ok(())
}

impl<'a> Checker<'a> {
    pub(super) fn declare(&mut self, name: &'a str, symbol: Symbol) -> Fallible {
        require_unreserved(name)?;
        ensure!(self.scopes.find_here(name).is_none(), "`{name}' redeclared");
        self.scopes.bind(name, symbol);
        Ok(())
    }

    pub(super) fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.shader.variables.push(variable);
        self.shader.variables.len() as VariableId - 1
    }

    pub(super) fn variable_mut(&mut self, id: VariableId) -> &mut Variable {
        &mut self.shader.variables[id as usize]
    }

    /// Declares a built-in variable when it is first named.
    pub(super) fn resolve(&mut self, name: &'a str) -> Option<Symbol> {
        if let Some(symbol) = self.scopes.find(name) {
            return Some(symbol.clone());
        }
        let symbol = if name == "gl_in" && self.language.stage == Stage::Geometry {
            Symbol::Instance(self.add_implicit_gl_in())
        } else if self.per_vertex_output.is_some() && built_in::is_per_vertex(name) {
            return None;
        } else {
            Symbol::Variable(self.add_variable(built_in::variable_named(name, self.language)?))
        };
        self.scopes.bind_built_in(name, symbol.clone());
        Some(symbol)
    }

    pub fn structure_named(&self, name: &str) -> Option<Element> {
        match self.scopes.find(name) {
            Some(Symbol::Structure(structure)) => Some(structure.clone()),
            None if name.starts_with("gl_") => built_in::structure_named(name, self.language),
            _ => None,
        }
    }

    /// The cause of an error about an unknown name, which is empty if an earlier error explains it.
    pub fn unless_suspect(&self, name: &str, cause: String) -> String {
        if self.scopes.suspects.contains(name) { String::new() } else { cause }
    }
}
