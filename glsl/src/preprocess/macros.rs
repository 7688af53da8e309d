//! Macros: their definitions, and their expansion by the rules of C++ (GLSL 3.30 §3.3).

use super::failure::{Budget, Outcome, check_nesting, fail, grow};
use super::lexer::{Lexeme, Spelling};
use crate::diagnostics::Position;
use crate::token::{Mark, Name, Names};
use std::collections::HashMap;
use std::rc::Rc;

struct Part {
    lexeme: Lexeme,
    /// The number of the parameter that it names.
    parameter: Option<usize>,
}

enum Definition {
    Text { parameters: Option<Vec<Name>>, body: Vec<Part> },
    Line,
    File,
}

impl Definition {
    /// A macro may be defined again only in the same words, with space in the same places.
    fn repeats(&self, other: &Self) -> bool {
        let (Self::Text { parameters, body }, Self::Text { parameters: other_parameters, body: other }) = (self, other)
        else {
            return false;
        };
        let shape = |(index, part): (usize, &Part)| (part.lexeme.spelling, index > 0 && part.lexeme.after_space);
        parameters == other_parameters && body.iter().enumerate().map(shape).eq(other.iter().enumerate().map(shape))
    }
}

struct Macro {
    definition: Rc<Definition>,
    expanding: bool,
}

/// What is still to be scanned, last first. Expansion pushes onto it, so a long chain of macros takes no stack.
struct Unread {
    lexemes: Vec<Lexeme>,
    /// The macros being expanded, each with the number of lexemes that lie after its expansion.
    open: Vec<(Name, usize)>,
}

/// In the condition of an `#if`, `defined` is an operator.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Text,
    Condition,
}

pub struct Macros {
    pub names: Names,
    pub budget: Budget,
    table: HashMap<Name, Macro>,
    defined: Name,
}

impl Macros {
    pub fn new() -> Self {
        let mut names = Names::default();
        let table = [("__LINE__", Definition::Line), ("__FILE__", Definition::File)]
            .map(|(name, definition)| (names.intern(name), Macro { definition: definition.into(), expanding: false }));
        Self { defined: names.intern("defined"), names, budget: Budget::default(), table: table.into() }
    }

    pub fn predefine(&mut self, name: &str, value: u32) {
        let body = vec![Part { lexeme: self.number(value, Position::default()), parameter: None }];
        let definition = Rc::new(Definition::Text { parameters: None, body });
        self.table.insert(self.names.intern(name), Macro { definition, expanding: false });
    }

    pub fn is_defined(&self, name: Name) -> bool {
        self.table.contains_key(&name)
    }

    pub fn undefine(&mut self, name: Name) {
        self.table.remove(&name);
    }

    /// `rest` is what follows the name in a `#define`.
    pub fn define(&mut self, name: Name, at: Position, rest: &[Lexeme]) -> Outcome {
        let (parameters, body) = split_parameters(rest)?;
        let numbers: HashMap<_, _> = parameters.iter().flatten().copied().zip(0..).collect();
        if numbers.len() != parameters.as_ref().map_or(0, Vec::len) {
            return fail(at, "a macro has two parameters of the same name");
        }
        if let Some(hash) = body.iter().find(|lexeme| lexeme.spelling == Spelling::Hash) {
            return fail(hash.at, "GLSL has no `#' operator");
        }
        if [body.first(), body.last()].into_iter().flatten().any(|lexeme| lexeme.spelling == Spelling::Paste) {
            return fail(at, "`##' cannot begin or end a macro");
        }
        let part = |&lexeme: &Lexeme| Part { lexeme, parameter: lexeme.word().and_then(|w| numbers.get(&w).copied()) };
        let mut parts = Vec::new();
        grow(&mut parts, body.len(), at)?;
        parts.extend(body.iter().map(part));
        let definition = Definition::Text { parameters, body: parts };
        if self.table.get(&name).is_some_and(|old| !old.definition.repeats(&definition)) {
            return fail(at, format!("macro `{}' is redefined differently", self.names.text(name)));
        }
        self.table.insert(name, Macro { definition: definition.into(), expanding: false });
        Ok(())
    }

    /// Hands each lexeme of the expanded text to `emit`.
    pub fn expand_into(
        &mut self,
        mut lexemes: Vec<Lexeme>,
        setting: Setting,
        depth: usize,
        emit: &mut dyn FnMut(Lexeme, &Names) -> Outcome,
    ) -> Outcome {
        lexemes.reverse();
        let mut unread = Unread { lexemes, open: Vec::new() };
        while let Some(mut lexeme) = self.take(&mut unread) {
            let name = lexeme.word().filter(|_| !lexeme.frozen);
            if setting == Setting::Condition && name == Some(self.defined) {
                lexeme = self.answer_defined(&mut unread, lexeme.at)?;
            } else if let Some((&name, found)) = name.and_then(|name| self.table.get_key_value(&name)) {
                match &*found.definition.clone() {
                    Definition::Line => lexeme = self.number(lexeme.at.line, lexeme.at),
                    Definition::File => lexeme = self.number(lexeme.at.source, lexeme.at),
                    Definition::Text { parameters: Some(_), .. } if !unread.starts_with(Mark::LeftParen) => {}
                    Definition::Text { parameters, body } => {
                        let arguments = match parameters {
                            Some(parameters) => self.arguments(&mut unread, &lexeme, parameters.len())?,
                            None => Vec::new(),
                        };
                        let replacement = self.substitute(body, &arguments, lexeme.at, setting, depth)?;
                        unread.open.push((name, unread.lexemes.len()));
                        grow(&mut unread.lexemes, replacement.len(), lexeme.at)?;
                        unread.lexemes.extend(replacement.into_iter().rev());
                        self.set_expanding(name, true);
                        continue;
                    }
                }
            }
            emit(lexeme, &self.names)?;
        }
        Ok(())
    }

    pub fn expand(&mut self, lexemes: &[Lexeme], setting: Setting, depth: usize) -> Outcome<Vec<Lexeme>> {
        let mut expanded = Vec::new();
        self.expand_into(lexemes.to_vec(), setting, depth, &mut |lexeme, _| {
            grow(&mut expanded, 1, lexeme.at).map(|()| expanded.push(lexeme))
        })?;
        Ok(expanded)
    }

    fn set_expanding(&mut self, name: Name, expanding: bool) {
        self.table.entry(name).and_modify(|found| found.expanding = expanding);
    }

    fn take(&mut self, unread: &mut Unread) -> Option<Lexeme> {
        while let Some((name, _)) = unread.open.pop_if(|(_, after)| *after == unread.lexemes.len()) {
            self.set_expanding(name, false);
        }
        let mut lexeme = unread.lexemes.pop()?;
        lexeme.frozen |= lexeme.word().and_then(|name| self.table.get(&name)).is_some_and(|found| found.expanding);
        Some(lexeme)
    }

    fn number(&mut self, value: u32, at: Position) -> Lexeme {
        let spelling = Spelling::Number(self.names.intern(&value.to_string()));
        Lexeme { spelling, at, after_space: true, frozen: false }
    }

    fn answer_defined(&mut self, unread: &mut Unread, at: Position) -> Outcome<Lexeme> {
        let enclosed = unread.starts_with(Mark::LeftParen) && self.take(unread).is_some();
        match self.take(unread).and_then(|lexeme| lexeme.word()) {
            Some(name) if !enclosed || self.take(unread).is_some_and(|lexeme| lexeme.is(Mark::RightParen)) => {
                Ok(self.number(self.is_defined(name).into(), at))
            }
            _ => fail(at, "`defined' needs the name of a macro"),
        }
    }

    /// Takes a call's arguments, with the parentheses around them.
    fn arguments(&mut self, unread: &mut Unread, call: &Lexeme, wanted: usize) -> Outcome<Vec<Vec<Lexeme>>> {
        self.take(unread);
        let (mut arguments, mut argument, mut depth) = (Vec::new(), Vec::new(), 0_usize);
        loop {
            let Some(lexeme) = self.take(unread) else {
                return fail(call.at, format!("the call of macro `{}' lacks its `)'", call.spelling.text(&self.names)));
            };
            if depth == 0 && (lexeme.is(Mark::Comma) || lexeme.is(Mark::RightParen)) {
                grow(&mut arguments, 1, call.at)?;
                arguments.push(std::mem::take(&mut argument));
                if lexeme.is(Mark::RightParen) {
                    break;
                }
            } else {
                depth = depth + usize::from(lexeme.is(Mark::LeftParen)) - usize::from(lexeme.is(Mark::RightParen));
                grow(&mut argument, 1, call.at)?;
                argument.push(lexeme);
            }
        }
        let given = arguments.len();
        if given != wanted && !(wanted == 0 && given == 1 && arguments[0].is_empty()) {
            let name = call.spelling.text(&self.names);
            return fail(call.at, format!("macro `{name}' takes {wanted} arguments, but is given {given}"));
        }
        Ok(arguments)
    }

    /// A macro's body with its arguments put in. They are expanded first, except beside `##`.
    fn substitute(
        &mut self,
        body: &[Part],
        arguments: &[Vec<Lexeme>],
        at: Position,
        setting: Setting,
        depth: usize,
    ) -> Outcome<Vec<Lexeme>> {
        self.budget.spend(body.len(), at)?;
        let pastes = |index: usize| body.get(index).is_some_and(|part| part.lexeme.spelling == Spelling::Paste);
        let mut expanded = vec![None; arguments.len()];
        let mut result: Vec<Lexeme> = Vec::new();
        // Where the operands of the current run of `##` begin: an empty argument leaves nothing to paste to.
        let mut run_start = 0;
        for (index, part) in body.iter().enumerate().filter(|&(index, _)| !pastes(index)) {
            let after_paste = pastes(index.wrapping_sub(1));
            let mut piece: &[Lexeme] = match part.parameter {
                None => &[Lexeme { at, ..part.lexeme }],
                Some(number) if after_paste || pastes(index + 1) => &arguments[number],
                Some(number) => match &mut expanded[number] {
                    Some(lexemes) => Vec::as_slice(lexemes),
                    unexpanded => {
                        check_nesting(depth + 1, at, "macro calls")?;
                        self.budget.spend(arguments[number].len(), at)?;
                        unexpanded.insert(self.expand(&arguments[number], setting, depth + 1)?)
                    }
                },
            };
            self.budget.spend(piece.len().saturating_sub(1), at)?;
            if !after_paste {
                run_start = result.len();
            } else if let ([.., left], [right, rest @ ..]) = (&mut result[run_start..], piece) {
                *left = self.paste(left, right)?;
                piece = rest;
            }
            grow(&mut result, piece.len(), at)?;
            result.extend_from_slice(piece);
        }
        Ok(result)
    }

    fn paste(&mut self, left: &Lexeme, right: &Lexeme) -> Outcome<Lexeme> {
        let text = [left, right].map(|lexeme| lexeme.spelling.text(&self.names)).concat();
        // Pasting can double a name's length at each step, so it pays by the byte.
        self.budget.spend(text.len(), left.at)?;
        match Spelling::starting(text.as_bytes(), &mut self.names) {
            (spelling, length) if length == text.len() => Ok(Lexeme { spelling, frozen: false, ..*left }),
            _ => fail(left.at, format!("`##' makes `{text}', which is not one token")),
        }
    }
}

impl Unread {
    fn starts_with(&self, mark: Mark) -> bool {
        self.lexemes.last().is_some_and(|lexeme| lexeme.is(mark))
    }
}

/// Splits what follows a macro's name into its parameters, if it has a list of them, and its body.
fn split_parameters(lexemes: &[Lexeme]) -> Outcome<(Option<Vec<Name>>, &[Lexeme])> {
    let Some((open, mut rest)) =
        lexemes.split_first().filter(|(open, _)| open.is(Mark::LeftParen) && !open.after_space)
    else {
        return Ok((None, lexemes));
    };
    let mut parameters = Vec::new();
    loop {
        match rest {
            [close, body @ ..] if close.is(Mark::RightParen) && parameters.is_empty() => {
                return Ok((Some(parameters), body));
            }
            [Lexeme { spelling: Spelling::Word(name), .. }, next, after @ ..]
                if next.is(Mark::Comma) || next.is(Mark::RightParen) =>
            {
                parameters.push(*name);
                if next.is(Mark::RightParen) {
                    return Ok((Some(parameters), after));
                }
                rest = after;
            }
            _ => return fail(open.at, "a macro's parameters must be names between commas, closed by `)'"),
        }
    }
}
