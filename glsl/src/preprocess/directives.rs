//! Reads the source line by line, obeys its directives, and turns the rest into tokens.

use super::expression::Evaluator;
use super::failure::{Outcome, fail, grow};
use super::groups::Groups;
use super::lexer::{Lexeme, Lexer, Spelling, join_lines};
use super::literal;
use super::macros::{Macros, Setting};
use super::version::{Extensions, Offer, Version};
use crate::diagnostics::{Diagnostics, Position};
use crate::source;
use crate::token::{Mark, Name, Names, Token, TokenKind};

#[derive(Debug)]
pub struct Preprocessed {
    pub version: Version,
    /// They end in one `TokenKind::End`.
    pub tokens: Vec<Token>,
    pub names: Names,
    pub enabled: Vec<&'static str>,

    /// Where `#pragma STDGL invariant(all)` stands.
    pub invariant_all: Option<Position>,
}

/// After an error there are no tokens but the last.
pub fn preprocess(source: &[u8], offer: &Offer, diagnostics: &mut Diagnostics) -> Preprocessed {
    let refusal = source::refusal(source);
    let text = join_lines(if refusal.is_none() { source } else { &[] });
    let mut reader = Reader {
        lexer: Lexer::new(&text),
        macros: Macros::new(),
        groups: Groups::default(),
        version: offer.unstated_version(),
        extensions: Extensions::default(),
        waiting: Vec::new(),
        tokens: Vec::new(),
        open_braces: 0,
        invariant_all: None,
        diagnostics,
    };
    let start = reader.lexer.at;
    if let Err(failure) = refusal.map_or_else(|| reader.read(offer), |reason| fail(start, reason)) {
        reader.diagnostics.error(failure.at, failure.text);
        reader.tokens = Vec::new();
    }
    let Reader { lexer, macros, version, extensions, mut tokens, invariant_all, .. } = reader;
    tokens.push(Token { kind: TokenKind::End, at: lexer.at });

    Preprocessed { version, tokens, names: macros.names, enabled: extensions.enabled(), invariant_all }
}

struct Reader<'a> {
    lexer: Lexer<'a>,
    macros: Macros,
    groups: Groups,
    version: Version,
    extensions: Extensions,
    /// Text is expanded only when a directive needs that, so a macro's arguments may span lines and `#if` groups.
    waiting: Vec<Lexeme>,
    tokens: Vec<Token>,
    open_braces: isize,
    invariant_all: Option<Position>,
    diagnostics: &'a mut Diagnostics,
}

fn words<'a>(lexemes: &[Lexeme], names: &'a Names) -> Vec<&'a str> {
    lexemes.iter().map(|lexeme| lexeme.spelling.text(names)).collect()
}

impl Reader<'_> {
    fn read(&mut self, offer: &Offer) -> Outcome {
        let mut line = Vec::new();
        self.read_line(&mut line)?;
        if let ["#", "version"] = words(&line[..line.len().min(2)], &self.macros.names)[..] {
            self.version = offer.stated_version(&words(&line[2..], &self.macros.names), line[0].at)?;
            self.read_line(&mut line)?;
        }
        let offered = (offer.extensions)(self.version);
        self.extensions = Extensions::new(&offered);
        self.macros.predefine("__VERSION__", self.version.number.into());
        self.version.flags().chain(offered).for_each(|name| self.macros.predefine(name, 1));
        while let [first, rest @ ..] = &line[..] {
            if first.spelling != Spelling::Hash {
                self.keep_text(&line)?;
            } else if let [name, operands @ ..] = rest {
                let name = name.spelling.text(&self.macros.names).to_owned();
                self.directive(&name, operands, first.at)?;
            }
            self.read_line(&mut line)?;
        }
        self.groups.finish()?;
        self.expand_waiting()
    }

    fn read_line(&mut self, line: &mut Vec<Lexeme>) -> Outcome {
        self.lexer.read_line(line, &mut self.macros.names, &mut self.macros.budget)
    }

    fn keep_text(&mut self, line: &[Lexeme]) -> Outcome {
        if !self.groups.is_skipping() {
            grow(&mut self.waiting, line.len(), line[0].at)?;
            self.waiting.extend_from_slice(line);
        }
        Ok(())
    }

    fn expand_waiting(&mut self) -> Outcome {
        self.macros.expand_into(std::mem::take(&mut self.waiting), Setting::Text, 0, &mut |lexeme, names| {
            let at = lexeme.at;
            let kind = match lexeme.spelling {
                Spelling::Word(name) => TokenKind::Word(name),
                Spelling::Mark(mark) => TokenKind::Mark(mark),
                Spelling::Number(text) => literal::token(names.text(text), at, self.version, self.diagnostics)?,
                other => {
                    let character = other.text(names).escape_default();
                    return fail(at, format!("the character `{character}' is allowed only in a comment"));
                }
            };
            self.open_braces += isize::from(lexeme.is(Mark::LeftBrace)) - isize::from(lexeme.is(Mark::RightBrace));
            grow(&mut self.tokens, 2, at).map(|()| self.tokens.push(Token { kind, at }))
        })
    }

    fn directive(&mut self, name: &str, operands: &[Lexeme], at: Position) -> Outcome {
        match name {
            "if" | "ifdef" | "ifndef" | "elif" => {
                if name != "elif" {
                    self.groups.open(at)?;
                }
                let holds = self.groups.is_seeking() && self.condition(name, operands, at)?;
                self.groups.branch(Some(holds), at)
            }
            "else" => self.groups.branch(None, at).map(|()| self.ignore(operands)),
            "endif" => self.groups.close(at).map(|()| self.ignore(operands)),
            _ if self.groups.is_skipping() => Ok(()),
            "define" => {
                let (name, rest) = self.changed_macro(operands, at)?;
                self.macros.define(name, at, rest)
            }
            "undef" => {
                let (name, rest) = self.changed_macro(operands, at)?;
                self.ignore(rest);
                self.macros.undefine(name);
                Ok(())
            }
            "line" => self.renumber(operands, at),
            "extension" => self.extension(operands, at),
            "pragma" => self.pragma(operands, at),
            "error" => {
                let spaced = |lexeme: &Lexeme| [" ", lexeme.spelling.text(&self.macros.names)];
                let pieces = operands.iter().flat_map(|next| spaced(next).into_iter().skip((!next.after_space).into()));
                fail(at, ["#error"].into_iter().chain(pieces).collect::<String>())
            }
            "version" => fail(at, "#version must come before everything but comments and blank lines"),
            _ => fail(at, format!("`#{name}' is not a directive")),
        }
    }

    fn ignore(&mut self, extra: &[Lexeme]) {
        if let Some(first) = extra.first() {
            self.diagnostics.warning(first.at, "extra tokens at the end of a directive");
        }
    }

    fn condition(&mut self, directive: &str, operands: &[Lexeme], at: Position) -> Outcome<bool> {
        if let "ifdef" | "ifndef" = directive {
            let (name, rest) = macro_name(operands, at)?;
            self.ignore(rest);
            return Ok(self.macros.is_defined(name) == (directive == "ifdef"));
        }
        let rest = &self.macros.expand(operands, Setting::Condition, 0)?;
        let mut evaluator = Evaluator { rest, names: &self.macros.names, at, names_are_zero: !self.version.es };
        let value = evaluator.expression()?;
        evaluator.finish().map(|()| value != 0)
    }

    /// The macro that a `#define` or an `#undef` names, and what follows the name.
    fn changed_macro<'l>(&mut self, operands: &'l [Lexeme], at: Position) -> Outcome<(Name, &'l [Lexeme])> {
        self.expand_waiting()?;
        let (name, rest) = macro_name(operands, at)?;
        let text = self.macros.names.text(name);
        if text.starts_with("GL_") || matches!(text, "defined" | "__LINE__" | "__FILE__" | "__VERSION__") {
            return fail(at, format!("the macro name `{text}' is reserved"));
        }
        if text.contains("__") {
            self.diagnostics.warning(at, format_args!("macro names with `__', such as `{text}', are reserved"));
        }
        Ok((name, rest))
    }

    /// Before GLSL 3.30, the number is that of the directive's own line.
    fn renumber(&mut self, operands: &[Lexeme], at: Position) -> Outcome {
        let rest = &self.macros.expand(operands, Setting::Text, 0)?;
        let mut evaluator = Evaluator { rest, names: &self.macros.names, at, names_are_zero: false };
        let line = evaluator.expression()? as u32;
        self.lexer.at.line = line.wrapping_add((!self.version.es && self.version.number < 330).into());
        if !evaluator.rest.is_empty() {
            self.lexer.at.source = evaluator.expression()? as u32;
        }
        evaluator.finish()
    }

    fn extension(&mut self, operands: &[Lexeme], at: Position) -> Outcome {
        self.expand_waiting()?;
        if !self.tokens.is_empty() {
            let complaint = "#extension must come before all declarations";
            if self.version.es {
                return fail(at, complaint);
            }
            // Desktop drivers accept it, and programs that join shaders from pieces count on that.
            self.diagnostics.warning(at, complaint);
        }
        self.extensions.request(&words(operands, &self.macros.names), at, self.diagnostics)
    }

    /// Pragmas that are not known are ignored.
    fn pragma(&mut self, operands: &[Lexeme], at: Position) -> Outcome {
        self.expand_waiting()?;
        match words(operands, &self.macros.names)[..] {
            [name @ ("debug" | "optimize"), "(", "on" | "off", ")"] if self.open_braces > 0 => {
                return fail(at, format!("#pragma {name} is allowed only outside functions"));
            }
            ["STDGL", "invariant", "(", "all", ")"] => self.invariant_all = Some(at),
            _ => {}
        }
        Ok(())
    }
}

fn macro_name(operands: &[Lexeme], at: Position) -> Outcome<(Name, &[Lexeme])> {
    match operands {
        [Lexeme { spelling: Spelling::Word(name), .. }, rest @ ..] => Ok((*name, rest)),
        _ => fail(at, "the directive needs the name of a macro"),
    }
}
