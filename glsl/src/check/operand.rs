//! What is known of an expression whose steps are emitted, and the ways to use one.

use super::Checker;
use crate::basic::{Numeric, Scalar};
use crate::checked::{Element, Length, Step, Storage, Type, VariableId};
use crate::fault::{Fallible, ensure, fail};
use crate::lower;

#[derive(Clone)]
pub struct Operand {
    pub ty: Type,
    /// Its first step.
    pub(super) start: usize,
    pub(super) traits: Traits,
    /// While it is still a place.
    pub(super) access: Option<Access>,
}

/// What an expression inherits from its parts.
#[derive(Clone, Copy, Default)]
pub struct Traits {
    /// It is not a constant expression (GLSL 3.30 §4.3.3).
    pub varies: bool,
    /// It has an effect, or is costly enough to skip when its value is not needed.
    pub needs_branch: bool,
    pub has_comma: bool,
}

impl Traits {
    pub const EFFECT: Self = Self { varies: true, needs_branch: true, has_comma: false };

    pub fn and(self, other: Self) -> Self {
        Self {
            varies: self.varies || other.varies,
            needs_branch: self.needs_branch || other.needs_branch,
            has_comma: self.has_comma || other.has_comma,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Access {
    pub variable: VariableId,
    /// The step that names the variable.
    pub step: usize,
    /// Whether nothing is selected from the variable yet.
    pub is_whole: bool,
    pub repeats_component: bool,
}

impl Operand {
    pub(super) fn new(ty: Type, start: usize, traits: Traits) -> Self {
        Self { ty, start, traits, access: None }
    }

    pub(super) fn whole_variable(&self) -> Option<VariableId> {
        self.access.filter(|access| access.is_whole).map(|access| access.variable)
    }
}

impl Checker<'_> {
    pub fn literal(&mut self, scalar: Scalar, word: u32) -> Operand {
        Operand::new(scalar.into(), self.emit(Step::Constant(word)), Traits::default())
    }

    /// Reads the operand, which is the latest, if it is a place.
    pub fn value(&mut self, mut operand: Operand) -> Fallible<Operand> {
        ensure!(!matches!(operand.ty.element, Element::Block(_)), "an interface block is not a value");
        if operand.access.is_some() {
            self.use_whole(&operand)?;
            self.emit(Step::Load);
            operand.access = None;
        }
        Ok(operand)
    }

    fn use_whole(&mut self, operand: &Operand) -> Fallible {
        ensure!(operand.ty.length != Length::Unsized, "an array without a size can only be indexed");
        if let (Some(id), Some(length)) = (operand.whole_variable(), operand.ty.length.sized()) {
            self.variable_mut(id).reach = length;
        }
        Ok(())
    }

    /// Drops the latest operand.
    pub fn ignore(&mut self, operand: &Operand) -> Fallible {
        ensure!(!matches!(operand.ty.element, Element::Block(_)), "an interface block is not a value");
        self.emit(Step::Pop);
        Ok(())
    }

    /// Checks that the operand can be assigned to, and notes that it is.
    pub(super) fn mark_written(&mut self, operand: &Operand) -> Fallible {
        let Some(access) = operand.access else { fail!("non-lvalue in assignment") };
        let variable = self.shader.variable(access.variable);
        let writable = matches!(variable.storage, Storage::Local | Storage::Global | Storage::Out);
        ensure!(writable, "assignment to read-only variable '{}'", variable.name);
        ensure!(!access.repeats_component, "assignment to a swizzle that repeats a component");
        ensure!(!operand.ty.holds_sampler(), "a sampler cannot be assigned to");
        self.use_whole(operand)?;
        self.variable_mut(access.variable).written = true;
        if let Step::Variable { written, .. } | Step::Member { written, .. } = &mut self.steps[access.step] {
            *written = true;
        }
        Ok(())
    }

    /// GLSL 3.30 §4.1.10.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        let (Some(from), Some(to)) = (from.numeric(), to.numeric()) else { return false };
        self.language.since(120) && from.scalar.is_integer() && to == Numeric { scalar: Scalar::Float, ..from }
    }

    pub(super) fn accepts(&self, from: &Type, to: &Type) -> bool {
        from == to || self.converts(from, to)
    }

    /// Gives the item at this depth the other type's kind of scalars.
    pub(super) fn convert(&mut self, depth: usize, from: &Type, to: &Type) {
        let step = conversion(depth, from, to);
        self.steps.extend((step != Step::Nothing).then_some(step));
    }

    /// The words of a constant expression, which is the latest. A scalar's steps become one.
    pub(super) fn evaluate(&mut self, operand: &Operand) -> Fallible<Vec<u32>> {
        if let [Step::Constant(word)] = self.steps[operand.start..] {
            return Ok(vec![word]);
        }
        let words = lower::evaluate_constant(&self.shader, &self.steps[operand.start..], &mut self.work)?;
        if let [word] = words[..] {
            self.steps.truncate(operand.start);
            self.emit(Step::Constant(word));
        }
        Ok(words)
    }

    /// The value of a constant integer expression, whose steps are taken back.
    pub fn constant_integer(&mut self, operand: Operand, role: &str) -> Fallible<i64> {
        let operand = self.value(operand)?;
        ensure!(operand.ty.scalar().is_some_and(Scalar::is_integer), "{role} must be a scalar integer");
        let is_constant = !operand.traits.varies && (!operand.traits.has_comma || self.language.is_es());
        ensure!(is_constant, "{role} must be a constant expression");
        let number = self.evaluate_integer(&operand)?;
        self.steps.truncate(operand.start);
        Ok(number)
    }

    pub(super) fn evaluate_integer(&mut self, operand: &Operand) -> Fallible<i64> {
        let word = self.evaluate(operand)?[0];
        Ok(if operand.ty.scalar() == Some(Scalar::Int) { i64::from(word as i32) } else { i64::from(word) })
    }
}

pub fn conversion(depth: usize, from: &Type, to: &Type) -> Step {
    match (from.numeric(), to.numeric()) {
        (Some(from), Some(to)) if from.scalar != to.scalar => {
            Step::Convert { depth: depth as u32, from: from.scalar, to: to.scalar }
        }
        _ => Step::Nothing,
    }
}
