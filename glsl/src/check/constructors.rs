//! Constructors (GLSL 3.30 §5.4).

use super::Checker;
use super::operand::Operand;
use super::structures::require_small;
use crate::basic::Numeric;
use crate::checked::{Length, Step, Type};
use crate::fault::{Fallible, ensure, fail};

impl Checker<'_> {
    pub fn construct(&mut self, ty: Type, arguments: Vec<Operand>) -> Fallible<Operand> {
        let Some(first) = arguments.first() else { fail!("too few components to construct `{ty}'") };
        ensure!(!ty.holds_sampler() && ty.components() > 0, "cannot construct `{ty}'");
        let ty = if ty.is_array() {
            self.language.require(120, "an array constructor")?;
            let count = ty.length.sized().map_or(arguments.len(), |length| length as usize);
            let element = ty.with_length(Length::NotArray);
            self.join(&ty, &arguments, std::iter::repeat_n(&element, count))?;
            self.array_of(element, Length::Sized(count as u32))?
        } else if let Some(structure) = ty.structure() {
            self.join(&ty, &arguments, structure.fields.iter().map(|field| &field.ty))?;
            ty
        } else {
            ty.numeric().into_iter().try_for_each(|numeric| self.construct_numeric(numeric, &arguments))?;
            ty
        };
        require_small(ty.components().into())?;
        let traits = arguments.iter().fold(first.traits, |traits, argument| traits.and(argument.traits));
        Ok(Operand::new(ty, first.start, traits))
    }

    fn join<'t>(&mut self, ty: &Type, given: &[Operand], parts: impl ExactSizeIterator<Item = &'t Type>) -> Fallible {
        let count = given.len();
        ensure!(parts.len() == count, "the constructor of `{ty}' takes {} arguments, not {count}", parts.len());
        for (index, (argument, part)) in given.iter().zip(parts).enumerate() {
            let fits = self.accepts(&argument.ty, part);
            ensure!(fits, "the constructor of `{ty}' needs `{part}', not `{}'", argument.ty);
            self.convert(count - 1 - index, &argument.ty, part);
        }
        self.emit(Step::Join(count as u32));
        Ok(())
    }

    fn construct_numeric(&mut self, to: Numeric, arguments: &[Operand]) -> Fallible {
        let (ty, mut given, mut from) = (Type::from(to), 0, to);
        for (index, argument) in arguments.iter().enumerate() {
            from = argument.ty.numeric().ok_or_else(|| format!("cannot construct `{ty}' from `{}'", argument.ty))?;
            ensure!(given < to.components(), "too many parameters to `{ty}' constructor");
            if from.is_matrix() && to.is_matrix() {
                ensure!(arguments.len() == 1, "a matrix must be the only argument of a matrix constructor");
                if !self.language.is_es() {
                    self.language.require(120, "constructing a matrix from a matrix")?;
                }
            }
            given += from.components();
            self.convert(arguments.len() - 1 - index, &argument.ty, &ty);
        }
        let fills = given == 1 || from.is_matrix() && to.is_matrix();
        ensure!(fills || given >= to.components(), "too few components to construct `{ty}'");
        if arguments.len() > 1 {
            self.emit(Step::Join(arguments.len() as u32));
        }
        if fills {
            self.emit(Step::Reshape { from, to });
        } else if given > to.components() {
            self.emit(Step::Field { offset: 0, size: to.components() });
        }
        Ok(())
    }
}
