//! Declarations of variables, blocks and functions.

use super::expressions::Commas;
use super::words::Word;
use super::{Parser, qualifiers};
use crate::check::{BlockDeclaration, Operand, ParameterDeclaration, Qualifiers, require_small};
use crate::checked::{Direction, Length, Type};
use crate::fault::Fallible;
use crate::token::{Mark, TokenKind};

impl<'a> Parser<'a> {
    pub(super) fn external_declaration(&mut self) -> Fallible {
        // The grammar has no empty declaration, but shaders end functions with one.
        if self.take(Mark::Semicolon) { Ok(()) } else { self.declaration() }
    }

    /// Tells `float[2] a` from `float[2](a, b)`.
    pub(super) fn sees_declaration(&self) -> bool {
        let Some(word) = self.word() else { return false };
        if matches!(word, Word::Struct | Word::DefaultPrecision) || qualifiers::rank(word).is_some() {
            return true;
        }
        if self.named_type().is_none() {
            // Two names in a row can only be a declaration, and then its type is the error to report.
            return word == Word::Identifier && self.word_ahead(1) == Some(Word::Identifier);
        }
        let (mut distance, mut depth) = (1, 0);
        loop {
            match self.peek_ahead(distance) {
                TokenKind::Mark(Mark::LeftBracket) => depth += 1,
                TokenKind::Mark(Mark::RightBracket) if depth > 0 => depth -= 1,
                TokenKind::End | TokenKind::Mark(Mark::Semicolon) => return true,
                token if depth == 0 => return token != TokenKind::Mark(Mark::LeftParen),
                _ => {}
            }
            distance += 1;
        }
    }

    pub(super) fn declaration(&mut self) -> Fallible {
        if self.take_word(Word::DefaultPrecision) {
            let precision = self.take_precision().ok_or_else(|| self.unexpected("a precision qualifier"))?;
            let ty = self.type_specifier()?;
            self.checker.default_precision(precision, &ty)?;
            return self.expect(Mark::Semicolon);
        }
        let qualifiers = self.qualifiers()?;
        let is_qualified = qualifiers != Qualifiers::default();
        if is_qualified && self.take(Mark::Semicolon) {
            return self.checker.default_layout(qualifiers);
        }
        if is_qualified
            && self.word() == Some(Word::Identifier)
            && self.peek_ahead(1) == TokenKind::Mark(Mark::LeftBrace)
        {
            return self.block(qualifiers);
        }
        if qualifiers == (Qualifiers { invariant: true, ..Qualifiers::default() }) && self.named_type().is_none() {
            return self.list(|parser| parser.identifier().and_then(|name| parser.checker.make_invariant(name)));
        }
        let ty = self.type_specifier()?;
        if self.take(Mark::Semicolon) {
            return self.checker.empty_declaration(qualifiers, &ty);
        }
        if self.peek_ahead(1) == TokenKind::Mark(Mark::LeftParen) {
            return self.function(qualifiers, ty);
        }
        self.list(|parser| parser.declarator(qualifiers, ty.clone()).map(drop))
    }

    /// Items between commas, and a semicolon.
    fn list(&mut self, mut item: impl FnMut(&mut Self) -> Fallible) -> Fallible {
        item(self)?;
        while self.take(Mark::Comma) {
            item(self)?;
        }
        self.expect(Mark::Semicolon)
    }

    fn declarator(&mut self, qualifiers: Qualifiers, ty: Type) -> Fallible<&'a str> {
        let name = self.identifier()?;
        let at = self.checker.at;
        let ty = self.with_brackets(ty)?;
        require_small(ty.components().into())?;
        let initialiser = if self.take(Mark::Assign) { Some(self.expression(Commas::End)?) } else { None };
        self.checker.at = at;
        self.checker.declare_variable(qualifiers, ty, name, initialiser).map(|()| name)
    }

    /// A loop's condition, which may declare a variable.
    pub(super) fn condition(&mut self) -> Fallible<Operand> {
        if !self.sees_declaration() {
            return self.expression(Commas::Join);
        }
        let (qualifiers, ty) = (self.qualifiers()?, self.type_specifier()?);
        if self.peek_ahead(1) != TokenKind::Mark(Mark::Assign) {
            return Err(self.unexpected("a name and its initializer"));
        }
        let name = self.declarator(qualifiers, ty)?;
        self.checker.identifier(name)
    }

    fn block(&mut self, qualifiers: Qualifiers) -> Fallible {
        let (name, at) = (self.identifier()?, self.checker.at);
        let (members, instance) = (self.members()?, self.take_identifier());
        if instance.is_some() {
            self.checker.language.require(150, "a block's instance name")?;
        }
        let length = if instance.is_some() { self.brackets()? } else { Length::NotArray };
        self.expect(Mark::Semicolon)?;
        self.checker.at = at;
        self.checker.declare_block(BlockDeclaration { qualifiers, name, members, instance, length })
    }

    fn function(&mut self, qualifiers: Qualifiers, result: Type) -> Fallible {
        let (name, at) = (self.identifier()?, self.checker.at);
        require_small(result.components().into())?;
        self.expect(Mark::LeftParen)?;
        if self.peek_ahead(1) == TokenKind::Mark(Mark::RightParen) {
            self.take_word(Word::Void);
        }
        let mut parameters = Vec::new();
        while !self.take(Mark::RightParen) {
            if !parameters.is_empty() {
                self.expect(Mark::Comma)?;
            }
            parameters.push(self.parameter()?);
        }
        let is_definition = self.sees(Mark::LeftBrace);
        self.checker.at = at;
        let id = self.checker.declare_function(qualifiers, result, name, &parameters, is_definition)?;
        if !is_definition {
            return self.expect(Mark::Semicolon);
        }
        self.checker.begin_function(id, parameters)?;
        self.function_body();
        self.checker.at = at;
        self.checker.end_function()
    }

    fn parameter(&mut self) -> Fallible<ParameterDeclaration<'a>> {
        let constant = self.take_word(Word::Const);
        let words = [(Word::In, Direction::In), (Word::Out, Direction::Out), (Word::InOut, Direction::InOut)];
        let direction = words.into_iter().find(|row| self.take_word(row.0)).map_or(Direction::In, |row| row.1);
        let (precision, ty, name) = (self.take_precision(), self.type_specifier()?, self.take_identifier());
        let ty = self.with_brackets(ty)?;
        require_small(ty.components().into())?;
        Ok(ParameterDeclaration { name, ty, direction, constant, precision })
    }
}
