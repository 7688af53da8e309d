//! Statements (GLSL 3.30 §6).

use super::Parser;
use super::expressions::Commas;
use super::words::Word;
use crate::check::{OpenLoop, OpenSwitch, Operand};
use crate::checked::Step;
use crate::fault::{Fallible, fail};
use crate::limits::STATEMENT_NESTING;
use crate::token::Mark;

/// A statement that waits for those inside it.
enum Open {
    /// The body of a function or of a loop shares the scope of its head.
    Braces {
        has_scope: bool,
    },
    Then(usize),
    Else(usize),
    Loop(OpenLoop),
    Do(OpenLoop),
    Switch(OpenSwitch),
}

impl Parser<'_> {
    /// Reports its own errors, and goes on after each at the next statement.
    pub(super) fn function_body(&mut self) {
        self.advance();
        let mut stack = vec![Open::Braces { has_scope: false }];
        while !stack.is_empty() && !self.is_lost {
            let (start, depth) = (self.next, self.checker.scopes.depth());
            let is_complete = self.begin_statement(&mut stack).unwrap_or_else(|cause| {
                self.report(cause);
                self.checker.scopes.leave_to(depth.min(self.checker.scopes.depth()));
                self.skip_statement(start);
                true
            });
            if is_complete && let Err(cause) = self.end_statements(&mut stack) {
                self.report(cause);
                self.is_lost = true;
            }
        }
    }

    /// Reads a whole statement, the head of one, or a closing brace. Says whether that completes a statement.
    fn begin_statement(&mut self, stack: &mut Vec<Open>) -> Fallible<bool> {
        self.within_limit(stack.len(), STATEMENT_NESTING, "statements")?;
        if matches!(stack.last(), Some(Open::Braces { .. } | Open::Switch(_))) && self.take(Mark::RightBrace) {
            match stack.pop() {
                Some(Open::Braces { has_scope: false }) => {}
                Some(Open::Switch(open)) => {
                    self.checker.scopes.leave();
                    self.checker.end_switch(open).unwrap_or_else(|cause| self.report(cause));
                }
                _ => self.checker.scopes.leave(),
            }
            return Ok(true);
        }
        if let Some(Open::Switch(open)) = stack.last_mut() {
            if let Some(word @ (Word::Case | Word::Default)) = self.word() {
                self.advance();
                let value = if word == Word::Case { Some(self.expression(Commas::Join)?) } else { None };
                self.expect(Mark::Colon)?;
                return self.checker.label(open, value).map(|()| false);
            }
            self.checker.statement_in_switch(open)?;
        }
        let is_loop_body = matches!(stack.last(), Some(Open::Loop(_)));
        match self.head(is_loop_body)? {
            Some(open) => stack.push(open),
            None => return self.simple_statement().map(|()| true),
        }
        Ok(false)
    }

    /// Reads the head of a statement that holds others, and enters its scope.
    fn head(&mut self, is_loop_body: bool) -> Fallible<Option<Open>> {
        if is_loop_body && self.take(Mark::LeftBrace) {
            return Ok(Some(Open::Braces { has_scope: false }));
        }
        let word = self.word();
        if !self.sees(Mark::LeftBrace)
            && !matches!(word, Some(Word::If | Word::Switch | Word::While | Word::For | Word::Do))
        {
            return Ok(None);
        }
        self.advance();
        self.checker.scopes.enter();
        Ok(Some(match word {
            Some(Word::If) => {
                let condition = self.parenthesised()?;
                Open::Then(self.checker.begin_if(condition)?)
            }
            Some(Word::Switch) => {
                let selector = self.parenthesised()?;
                self.expect(Mark::LeftBrace)?;
                Open::Switch(self.checker.begin_switch(selector)?)
            }
            Some(Word::Do) => {
                let mut open = self.checker.begin_loop();
                self.checker.loop_test(&mut open, None)?;
                self.checker.begin_loop_body(&mut open);
                Open::Do(open)
            }
            Some(word) => Open::Loop(self.loop_head(word == Word::For)?),
            None => Open::Braces { has_scope: true },
        }))
    }

    fn parenthesised(&mut self) -> Fallible<Operand> {
        self.expect(Mark::LeftParen)?;
        let inner = self.expression(Commas::Join)?;
        self.expect(Mark::RightParen).map(|()| inner)
    }

    fn loop_head(&mut self, is_for: bool) -> Fallible<OpenLoop> {
        self.expect(Mark::LeftParen)?;
        if is_for {
            self.declaration_or_expression()?;
        }
        let mut open = self.checker.begin_loop();
        let condition = if is_for && self.sees(Mark::Semicolon) { None } else { Some(self.condition()?) };
        self.checker.loop_test(&mut open, condition)?;
        if is_for {
            self.expect(Mark::Semicolon)?;
            self.ignored_expression(Mark::RightParen)?;
        } else {
            self.expect(Mark::RightParen)?;
        }
        self.checker.begin_loop_body(&mut open);
        Ok(open)
    }

    /// An expression or nothing, and the mark that ends it.
    fn ignored_expression(&mut self, end: Mark) -> Fallible {
        if !self.sees(end) {
            let operand = self.expression(Commas::Join)?;
            self.checker.ignore(&operand)?;
        }
        self.expect(end)
    }

    fn declaration_or_expression(&mut self) -> Fallible {
        if self.sees_declaration() { self.declaration() } else { self.ignored_expression(Mark::Semicolon) }
    }

    fn simple_statement(&mut self) -> Fallible {
        let jumps = [(Word::Break, Step::Break), (Word::Continue, Step::Continue), (Word::Discard, Step::Discard)];
        if let Some((_, step)) = jumps.into_iter().find(|jump| self.take_word(jump.0)) {
            self.checker.jump(step)?;
        } else if self.take_word(Word::Return) {
            let value = if self.sees(Mark::Semicolon) { None } else { Some(self.expression(Commas::Join)?) };
            self.checker.return_statement(value)?;
        } else if self.take_word(Word::Case) || self.take_word(Word::Default) {
            fail!("a label must be directly inside a switch");
        } else {
            return self.declaration_or_expression();
        }
        self.expect(Mark::Semicolon)
    }

    /// Closes the statements that end with the one just read.
    fn end_statements(&mut self, stack: &mut Vec<Open>) -> Fallible {
        while let Some(open) = stack.pop_if(|open| !matches!(open, Open::Braces { .. } | Open::Switch(_))) {
            self.checker.scopes.leave();
            match open {
                Open::Then(start) if self.take_word(Word::Else) => {
                    self.checker.scopes.enter();
                    stack.push(Open::Else(self.checker.begin_else(start)));
                    break;
                }
                Open::Then(start) | Open::Else(start) => self.checker.end_if(start),
                Open::Loop(mut open) => {
                    self.checker.end_loop_body(&mut open);
                    self.checker.end_loop(open, None)?;
                }
                Open::Do(mut open) => {
                    self.checker.end_loop_body(&mut open);
                    if !self.take_word(Word::While) {
                        return Err(self.unexpected("'while'"));
                    }
                    let condition = self.parenthesised()?;
                    self.checker.end_loop(open, Some(condition))?;
                    self.expect(Mark::Semicolon)?;
                }
                Open::Braces { .. } | Open::Switch(_) => {}
            }
        }
        Ok(())
    }
}
