//! Naming a variable, and selecting from it (GLSL 3.30 §5.5 to §5.7).

use super::Checker;
use super::operand::{Access, Operand, Traits};
use super::scopes::Symbol;
use crate::basic::{Numeric, Scalar};
use crate::checked::{BlockId, Element, Length, Special, Step, Storage, Type, VariableId};
use crate::fault::{Fallible, ensure, fail};
use crate::{limits, state};

const VARYING: Traits = Traits { varies: true, needs_branch: false, has_comma: false };

/// The most elements that a built-in array without a size can have.
pub fn built_in_length(special: Option<Special>) -> Option<u32> {
    match special? {
        Special::TexCoord => Some(state::TEXTURE_COORDS),
        Special::ClipDistance => Some(limits::CLIP_DISTANCES),
        _ => None,
    }
}

impl<'a> Checker<'a> {
    pub fn identifier(&mut self, name: &'a str) -> Fallible<Operand> {
        match self.resolve(name) {
            Some(Symbol::Variable(id)) => Ok(self.access(id, Step::Variable { id, written: false })),
            Some(Symbol::Instance(id)) => {
                let ty = Type { element: Element::Block(id), length: self.shader.blocks[id as usize].length };
                Ok(Operand::new(ty, self.steps.len(), VARYING))
            }
            Some(_) => fail!("`{name}' is not a variable"),
            None => Err(self.unless_suspect(name, format!("`{name}' undeclared"))),
        }
    }

    pub(super) fn access(&mut self, id: VariableId, step: Step) -> Operand {
        let step = self.emit(step);
        let variable = self.variable_mut(id);
        variable.used = true;
        let traits = Traits { varies: variable.storage != Storage::Constant, ..Traits::default() };
        let access = Access { variable: id, step, is_whole: true, repeats_component: false };
        Operand { access: Some(access), ..Operand::new(variable.ty.clone(), step, traits) }
    }

    pub fn index(&mut self, base: Operand, index: Operand) -> Fallible<Operand> {
        let index = self.value(index)?;
        ensure!(index.ty.scalar().is_some_and(Scalar::is_integer), "array index must be a scalar integer");
        let (part, length): (Type, _) = match base.ty.numeric() {
            _ if base.ty.is_array() => (base.ty.with_length(Length::NotArray), base.ty.length.sized()),
            Some(it) if it.is_matrix() => (Numeric::vector(it.scalar, it.rows).into(), Some(it.columns.into())),
            Some(it) if it.rows > 1 => (it.scalar.into(), Some(it.rows.into())),
            _ => fail!("cannot index `{}', which is not an array, a matrix or a vector", base.ty),
        };
        let whole = base.whole_variable().filter(|_| base.ty.is_array());
        let reach = if index.traits.varies {
            self.check_variable_index(&part)?;
            length.ok_or("unsized array index must be constant")?
        } else {
            let most = whole.and_then(|id| built_in_length(self.shader.variable(id).special));
            let bound = length.or(most).unwrap_or(limits::TYPE_COMPONENTS / part.components().max(1));
            let number = self.evaluate_integer(&index)?;
            ensure!(number >= 0, "array index must be >= 0");
            ensure!(number < i64::from(bound), "array index must be < {bound}");
            number as u32 + 1
        };
        if let Element::Block(id) = part.element {
            // The index stays on the stack until a member is selected.
            let block = &mut self.shader.blocks[id as usize];
            block.reach = block.reach.max(reach);
        } else {
            self.emit(Step::Index { stride: part.components() });
        }
        if let Some(id) = whole {
            let variable = self.variable_mut(id);
            variable.reach = variable.reach.max(reach);
        }
        Ok(Operand { traits: base.traits.and(index.traits), ..part_of(base, part) })
    }

    fn check_variable_index(&self, part: &Type) -> Fallible {
        if let Element::Block(id) = part.element {
            let is_uniform = self.shader.blocks[id as usize].storage == Storage::Uniform;
            ensure!(!is_uniform, "uniform block array index must be constant");
        }
        ensure!(part.sampler().is_none() || !self.language.since(130), "sampler array index must be constant");
        Ok(())
    }

    pub fn field(&mut self, base: Operand, name: &str) -> Fallible<Operand> {
        match (&base.ty.element, base.ty.numeric()) {
            (&Element::Block(id), _) if !base.ty.is_array() => self.member(id, &base, name),
            (Element::Structure(structure), _) if !base.ty.is_array() => {
                let Some(field) = structure.field(name) else { fail!("`{}' has no field `{name}'", base.ty) };
                self.emit(Step::Field { offset: field.offset, size: field.ty.components() });
                let ty = field.ty.clone();
                Ok(part_of(base, ty))
            }
            (_, Some(vector)) if !vector.is_matrix() && vector.rows > 1 => self.swizzle(base, vector, name),
            _ => fail!("cannot access field `{name}' of `{}', which is not a structure or a vector", base.ty),
        }
    }

    fn member(&mut self, block: BlockId, base: &Operand, name: &str) -> Fallible<Operand> {
        let block = &self.shader.blocks[block as usize];
        self.work.spend(block.members.len())?;
        let Some(&id) = block.members.iter().find(|&&id| self.shader.variable(id).name == name) else {
            fail!("block `{}' has no member `{name}'", block.name)
        };
        let written = false;
        let step = if block.length == Length::NotArray {
            Step::Variable { id, written }
        } else {
            Step::Member { id, written }
        };
        Ok(Operand { start: base.start, traits: base.traits, ..self.access(id, step) })
    }

    fn swizzle(&mut self, base: Operand, vector: Numeric, letters: &str) -> Fallible<Operand> {
        let in_set = |set: &&str| letters.chars().map(|letter| set[..vector.rows.into()].find(letter)).collect();
        let found: Option<Vec<usize>> = ["xyzw", "rgba", "stpq"].iter().find_map(in_set);
        let Some(found) = found.filter(|found| found.len() <= 4) else {
            fail!("invalid swizzle / mask `{letters}' of `{}'", base.ty)
        };
        let count = found.len() as u8;
        self.emit(Step::Swizzle { picks: std::array::from_fn(|at| found[at % found.len()] as u8), count });
        let mut part = part_of(base, Numeric::vector(vector.scalar, count).into());
        if let Some(access) = &mut part.access {
            access.repeats_component |= (1..found.len()).any(|at| found[..at].contains(&found[at]));
        }
        Ok(part)
    }

    /// `base.length()`.
    pub fn method(&mut self, base: Operand, name: &str) -> Fallible<Operand> {
        self.language.require(120, "a method call")?;
        ensure!(name == "length", "unknown method `{name}'");
        ensure!(base.ty.is_array(), "length called on `{}', which is not an array", base.ty);
        let length = base.ty.length.sized().ok_or("length called on an array without a size")?;
        if !base.traits.needs_branch {
            self.steps.truncate(base.start);
            return Ok(self.literal(Scalar::Int, length));
        }
        self.steps.extend([Step::Pop, Step::Constant(length)]);
        Ok(Operand::new(Scalar::Int.into(), base.start, base.traits))
    }
}

fn part_of(base: Operand, ty: Type) -> Operand {
    Operand { ty, access: base.access.map(|access| Access { is_whole: false, ..access }), ..base }
}
