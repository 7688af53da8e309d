//! Type specifiers, array sizes, and the members of structures and blocks.

use super::Parser;
use super::expressions::Commas;
use super::words::Word;
use crate::check::Member;
use crate::checked::{Element, Length, Type};
use crate::fault::{Fallible, ensure};
use crate::limits::TYPE_NESTING;
use crate::token::Mark;

impl<'a> Parser<'a> {
    /// The type that the next word names.
    pub(super) fn named_type(&self) -> Option<Element> {
        match self.word()? {
            Word::Void => Some(Element::Void),
            Word::Type(basic) => Some(Element::Basic(basic)),
            Word::Identifier => self.checker.structure_named(self.text()?),
            _ => None,
        }
    }

    /// Runs what may recurse.
    fn nested<T>(&mut self, parse: fn(&mut Self) -> Fallible<T>) -> Fallible<T> {
        self.type_depth += 1;
        self.within_limit(self.type_depth as usize, TYPE_NESTING as usize, "types")?;
        let parsed = parse(self)?;
        self.type_depth -= 1;
        Ok(parsed)
    }

    pub(super) fn type_specifier(&mut self) -> Fallible<Type> {
        let ty = if self.take_word(Word::Struct) {
            self.nested(Self::structure)?
        } else {
            let element = self.named_type().ok_or_else(|| self.unknown_type())?;
            self.advance();
            element.into()
        };
        if self.sees(Mark::LeftBracket) && !self.checker.language.is_es() {
            self.checker.language.require(120, "an array size after a type")?;
        }
        self.with_brackets(ty)
    }

    fn unknown_type(&mut self) -> String {
        match self.take_identifier() {
            Some(name) => self.checker.unless_suspect(name, format!("`{name}' is not a type")),
            None => self.unexpected("a type"),
        }
    }

    /// Applies the brackets that follow, if any do.
    pub(super) fn with_brackets(&mut self, mut ty: Type) -> Fallible<Type> {
        while self.sees(Mark::LeftBracket) {
            let length = self.brackets()?;
            ty = self.checker.array_of(ty, length)?;
        }
        Ok(ty)
    }

    pub(super) fn brackets(&mut self) -> Fallible<Length> {
        if !self.take(Mark::LeftBracket) {
            return Ok(Length::NotArray);
        }
        if self.take(Mark::RightBracket) {
            return Ok(Length::Unsized);
        }
        let size = self.nested(|parser| parser.expression(Commas::End))?;
        self.expect(Mark::RightBracket)?;
        self.checker.array_length(size)
    }

    fn structure(&mut self) -> Fallible<Type> {
        let name = self.take_identifier();
        let members = self.members()?;
        self.checker.structure(name, members)
    }

    /// With their braces.
    pub(super) fn members(&mut self) -> Fallible<Vec<Member<'a>>> {
        let (mut members, may_embed) = (Vec::new(), self.checker.language.version.number == 110);
        self.expect(Mark::LeftBrace)?;
        while members.is_empty() || !self.take(Mark::RightBrace) {
            let qualifiers = self.qualifiers()?;
            ensure!(may_embed || self.word() != Some(Word::Struct), "embedded structure declarations are not allowed");
            let ty = self.type_specifier()?;
            loop {
                let name = self.identifier()?;
                members.push(Member { qualifiers, ty: self.with_brackets(ty.clone())?, name });
                if !self.take(Mark::Comma) {
                    break;
                }
            }
            self.expect(Mark::Semicolon)?;
        }
        Ok(members)
    }
}
