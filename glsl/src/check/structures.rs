//! Structures and arrays (GLSL 3.30 §4.1.8, §4.1.9).

use std::sync::Arc;

use super::Checker;
use super::operand::Operand;
use super::qualifiers::Qualifiers;
use super::scopes::{Symbol, require_unreserved};
use crate::checked::{Element, Field, Length, Structure, Type};
use crate::fault::{Fallible, ensure, fail};
use crate::limits::{TYPE_COMPONENTS, TYPE_NESTING, UNUSED_TYPE_COMPONENTS};

/// Of a structure or a block, as it is written.
pub struct Member<'a> {
    pub qualifiers: Qualifiers,
    pub ty: Type,
    pub name: &'a str,
}

/// For whatever gives a type a value: a variable, a parameter, a result, a constructor or a block.
pub fn require_small(components: u64) -> Fallible {
    let fits = components <= TYPE_COMPONENTS.into();
    ensure!(fits, "the size of an array or structure exceeds the limit of {TYPE_COMPONENTS} scalars");
    Ok(())
}

fn require_countable(components: u64) -> Fallible {
    if components <= UNUSED_TYPE_COMPONENTS.into() { Ok(()) } else { require_small(components) }
}

impl<'a> Checker<'a> {
    pub fn array_length(&mut self, size: Operand) -> Fallible<Length> {
        let length = self.constant_integer(size, "array size")?;
        ensure!(length > 0, "array size must be > 0");
        require_countable(length as u64)?;
        Ok(Length::Sized(length as u32))
    }

    /// Applies what follows a type or a name, which may be no brackets at all.
    pub fn array_of(&self, ty: Type, length: Length) -> Fallible<Type> {
        if length == Length::NotArray {
            return Ok(ty);
        }
        ensure!(!ty.is_array(), "arrays of arrays need GLSL 4.30");
        ensure!(ty != Type::VOID, "declaration of an array of `void'");
        require_countable(u64::from(ty.components()) * u64::from(length.sized().unwrap_or(1)))?;
        Ok(ty.with_length(length))
    }

    pub fn structure(&mut self, name: Option<&'a str>, members: Vec<Member>) -> Fallible<Type> {
        let (mut fields, mut offset) = (Vec::new(), 0);
        for Member { qualifiers, ty, name } in members {
            self.precision(qualifiers.only_precision("the members of a structure")?, &ty)?;
            require_unreserved(name)?;
            ensure!(ty != Type::VOID, "member `{name}' has type `void'");
            ensure!(ty.length != Length::Unsized, "member `{name}' is an array without a size");
            let size = ty.components();
            fields.push(Field { name: name.to_owned(), ty, offset });
            offset += size;
            require_countable(offset.into())?;
        }
        let structure = Structure::new(name.unwrap_or("").to_owned(), fields);
        if let Some(repeated) = structure.repeated_name() {
            fail!("duplicate field name `{repeated}' in structure");
        }
        ensure!(structure.depth <= TYPE_NESTING, "the nesting of structures exceeds the limit of {TYPE_NESTING}");
        let element = Element::Structure(Arc::new(structure));
        name.map_or(Ok(element.clone()), |name| self.name_structure(name, element)).map(Type::from)
    }

    fn name_structure(&mut self, name: &'a str, new: Element) -> Fallible<Element> {
        // Mesa lets a definition be repeated, as happens where a program joins shaders from pieces.
        if let Some(Symbol::Structure(known)) = self.scopes.find_here(name)
            && self.language.since(130)
        {
            let (known, new) = (Type::from(known.clone()), Type::from(new));
            self.work.spend(new.components() as usize)?;
            ensure!(known.matches(&new), "`{name}' redeclared");
            return Ok(known.element);
        }
        self.check_not_a_block(name)?;
        ensure!(self.scopes.depth() > 0 || !self.overloads.contains_key(name), "`{name}' is the name of a function");
        self.declare(name, Symbol::Structure(new.clone())).map(|()| new)
    }
}
