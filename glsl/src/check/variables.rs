//! Declarations of variables (GLSL 3.30 §4.1, §4.3).

use super::Checker;
use super::operand::Operand;
use super::qualifiers::Qualifiers;
use super::scopes::Symbol;
use crate::checked::{Length, Special, Step, Storage, Type, Variable, VariableId};
use crate::fault::{Fallible, ensure, fail};
use crate::options::Stage;

impl<'a> Checker<'a> {
    /// Called after the initialiser is parsed, since that cannot see the new name.
    pub fn declare_variable(
        &mut self,
        qualifiers: Qualifiers,
        mut ty: Type,
        name: &'a str,
        initialiser: Option<Operand>,
    ) -> Fallible {
        ensure!(ty != Type::VOID, "variable `{name}' has type `void'");
        let storage = self.storage(qualifiers.storage)?;
        if let Some(id) = self.redeclare(qualifiers, storage, &ty, name)? {
            return initialiser.map_or(Ok(()), |initialiser| self.initialise(id, initialiser));
        }
        self.check_variable_layout(qualifiers.layout, storage)?;
        let decoration = self.decoration(qualifiers, storage, &ty)?;
        if storage == Storage::In && self.language.stage == Stage::Geometry {
            ty.length = self.geometry_input_length(ty.length)?;
        }
        ensure!(ty.length != Length::Unsized || !self.language.is_es(), "array `{name}' needs a size");
        ensure!(
            storage != Storage::Constant || initialiser.is_some(),
            "const declaration of `{name}' must be initialized"
        );
        self.check_not_a_block(name)?;
        let id = self.add_variable(Variable { decoration, ..Variable::new(name, ty, storage) });
        match initialiser {
            Some(initialiser) => self.initialise(id, initialiser)?,
            None if storage == Storage::Local => _ = self.emit(Step::Declare(id)),
            None => {}
        }

        self.declare(name, Symbol::Variable(id))
    }

    /// A type with no name after it, which is of use only for a structure.
    pub fn empty_declaration(&self, qualifiers: Qualifiers, ty: &Type) -> Fallible {
        let storage = self.storage(qualifiers.storage)?;
        self.check_variable_layout(qualifiers.layout, storage)?;
        qualifiers.precision.map_or(Ok(None), |written| self.precision(Some(written), ty)).map(drop)
    }

    /// At global scope, a block's name is taken.
    pub(super) fn check_not_a_block(&mut self, name: &str) -> Fallible {
        if self.scopes.depth() == 0 {
            self.work.spend(self.shader.blocks.len())?;
            ensure!(self.shader.blocks.iter().all(|block| block.name != name), "`{name}' is the name of a block");
        }
        Ok(())
    }

    fn initialise(&mut self, id: VariableId, initialiser: Operand) -> Fallible {
        let source = self.value(initialiser)?;
        let Variable { name, mut ty, storage, reach, .. } = self.shader.variable(id).clone();
        ensure!(!matches!(storage, Storage::In | Storage::Out), "cannot initialize {} `{name}'", storage.name());
        if storage == Storage::Uniform {
            self.language.require(120, "initializing a uniform")?;
        }
        if ty.is_array() {
            self.language.require(120, "initializing an array")?;
        }
        if ty.length == Length::Unsized && source.ty.is_array() {
            ty.length = source.ty.length;
        }
        let fits = self.accepts(&source.ty, &ty) && !ty.holds_sampler();
        ensure!(fits, "initializer of type {} cannot be assigned to variable of type {ty}", source.ty);
        ensure!(ty.length.sized().is_none_or(|length| length >= reach), "array `{name}' is indexed past its size");
        self.convert(0, &source.ty, &ty);
        let may_vary = storage == Storage::Local || storage == Storage::Global && !self.language.is_es();
        ensure!(
            may_vary || !source.traits.varies,
            "initializer of {} `{name}' must be a constant expression",
            storage.name()
        );
        let is_computed = storage == Storage::Local || source.traits.varies;
        let value = if is_computed {
            self.emit(Step::Initialise(id));
            None
        } else {
            let words = self.evaluate(&source)?;
            self.steps.truncate(source.start);
            Some(words.into())
        };
        if self.function.is_none() {
            self.shader.prologue.append(&mut self.steps);
        }
        let variable = self.variable_mut(id);
        (variable.reach, variable.used) = (ty.length.sized().unwrap_or(0), variable.used || is_computed);
        (variable.ty, variable.value, variable.initialised) = (ty, value, true);
        Ok(())
    }

    /// GLSL 3.30 §7.2: a shader writes its colours in one way only.
    pub(super) fn check_color_outputs(&self) -> Fallible {
        if self.language.stage != Stage::Fragment {
            return Ok(());
        }
        let way = |variable: &Variable| match variable.special {
            Some(Special::FragColor | Special::SecondaryFragColor) => Some(0),
            Some(Special::FragData | Special::SecondaryFragData) => Some(1),
            None => Some(2),
            _ => None,
        };
        let mut written =
            self.shader.variables.iter().filter(|it| it.storage == Storage::Out && it.written && way(it).is_some());
        let Some(first) = written.next() else { return Ok(()) };
        match written.find(|other| way(other) != way(first)) {
            Some(other) => fail!("fragment shader writes to both `{}' and `{}'", first.name, other.name),
            None => Ok(()),
        }
    }
}
