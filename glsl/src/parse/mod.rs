//! The grammar (GLSL 3.30 §9). Expressions and statements keep stacks of their own, so that nesting costs the caller's
//! stack nothing.

mod declarations;
mod expressions;
mod qualifiers;
mod statements;
mod types;
mod words;

use crate::check::Checker;
use crate::checked::Shader;
use crate::diagnostics::Diagnostics;
use crate::fault::{Fallible, ensure};
use crate::language::Language;
use crate::limits::IDENTIFIER_BYTES;
use crate::memory::{self, OUT_OF_MEMORY};
use crate::preprocess::Preprocessed;
use crate::token::{Mark, Names, Token, TokenKind};
use words::Word;

/// After this many errors the rest of the source is not read.
const MOST_ERRORS: usize = 20;

struct Parser<'a> {
    /// The last is `End`.
    tokens: &'a [Token],
    next: usize,
    names: &'a Names,
    /// By the index of each name.
    words: Vec<Option<Word>>,
    checker: Checker<'a>,
    /// How many types and array sizes are open.
    type_depth: u32,
    /// Set by an error after which nothing can be trusted: one of syntax, or a limit.
    is_lost: bool,
}

/// The shader is good only if no error is logged.
pub fn parse<'a>(text: &'a Preprocessed, language: Language, log: &'a mut Diagnostics) -> Shader {
    let (tokens, names, mut checker) = (&text.tokens, &text.names, Checker::new(language, log));
    checker.at = tokens[0].at;
    let mut parser =
        Parser { tokens, next: 0, names, words: vec![None; names.count()], checker, type_depth: 0, is_lost: false };
    if let Err(cause) = memory::require_for_checking(tokens.len()).and_then(|()| parser.classify_words()) {
        parser.is_lost = true;
        parser.report(cause);
    }
    while !parser.is_lost && parser.peek() != TokenKind::End {
        let start = parser.next;
        if let Err(cause) = parser.external_declaration() {
            parser.report(cause);
            parser.checker.end_function().ok();
            parser.skip_statement(start);
        }
    }
    parser.checker.finish(text.invariant_all.is_some())
}

impl<'a> Parser<'a> {
    fn classify_words(&mut self) -> Fallible {
        for token in self.tokens {
            let TokenKind::Word(name) = token.kind else { continue };
            let text = self.names.text(name);
            self.checker.at = token.at;
            ensure!(text.len() <= IDENTIFIER_BYTES, "an identifier's length exceeds the limit of {IDENTIFIER_BYTES}");
            self.checker.work.spend(text.len() / 8)?;
            self.words[name.index()].get_or_insert_with(|| words::classify(text, self.checker.language));
        }
        Ok(())
    }

    /// An empty cause is one that an earlier error explains.
    fn report(&mut self, cause: String) {
        self.is_lost |= cause == OUT_OF_MEMORY;
        if !cause.is_empty() {
            self.checker.diagnostics.error(self.checker.at, cause);
        }
        self.is_lost |= self.checker.work.is_exhausted() || self.checker.diagnostics.error_count() >= MOST_ERRORS;
    }

    /// Moves past the statement or declaration that began there and failed.
    fn skip_statement(&mut self, start: usize) {
        let (mut depth, mut is_body) = (0, false);
        (self.next, self.type_depth) = (start, 0);
        while !self.is_lost {
            let previous = self.tokens[self.next.saturating_sub(1)].kind;
            let token = self.peek();
            match token {
                TokenKind::End => return,
                TokenKind::Word(name) => _ = self.checker.scopes.suspects.insert(self.names.text(name)),
                TokenKind::Mark(Mark::LeftBrace) if depth == 0 => {
                    (depth, is_body) = (1, previous == TokenKind::Mark(Mark::RightParen));
                }
                TokenKind::Mark(Mark::LeftBrace | Mark::LeftParen) => depth += 1,
                TokenKind::Mark(Mark::RightBrace | Mark::RightParen) => depth -= 1,
                _ => {}
            }
            self.next += 1;
            let ends =
                token == TokenKind::Mark(Mark::Semicolon) || is_body && token == TokenKind::Mark(Mark::RightBrace);
            self.is_lost |= depth < 0;
            if ends && depth == 0 && !self.take_word(Word::Else) {
                return;
            }
        }
    }

    fn peek_ahead(&self, distance: usize) -> TokenKind {
        self.tokens.get(self.next + distance).map_or(TokenKind::End, |token| token.kind)
    }

    fn peek(&self) -> TokenKind {
        self.peek_ahead(0)
    }

    fn word_ahead(&self, distance: usize) -> Option<Word> {
        if let TokenKind::Word(name) = self.peek_ahead(distance) { self.words[name.index()] } else { None }
    }

    fn word(&self) -> Option<Word> {
        self.word_ahead(0)
    }

    /// The next token's text, if it is a word of any kind.
    fn text(&self) -> Option<&'a str> {
        if let TokenKind::Word(name) = self.peek() { Some(self.names.text(name)) } else { None }
    }

    fn advance(&mut self) {
        self.checker.at = self.tokens[self.next].at;
        self.next = (self.next + 1).min(self.tokens.len() - 1);
    }

    fn sees(&self, mark: Mark) -> bool {
        self.peek() == TokenKind::Mark(mark)
    }

    fn take(&mut self, mark: Mark) -> bool {
        self.sees(mark).then(|| self.advance()).is_some()
    }

    fn take_word(&mut self, word: Word) -> bool {
        (self.word() == Some(word)).then(|| self.advance()).is_some()
    }

    fn take_identifier(&mut self) -> Option<&'a str> {
        self.text().filter(|_| self.take_word(Word::Identifier))
    }

    fn expect(&mut self, mark: Mark) -> Fallible {
        if self.take(mark) { Ok(()) } else { Err(self.unexpected(&format!("'{}'", mark.text()))) }
    }

    fn identifier(&mut self) -> Fallible<&'a str> {
        self.take_identifier().ok_or_else(|| self.unexpected("an identifier"))
    }

    /// The cause of a syntax error at the next token.
    fn unexpected(&mut self, expected: &str) -> String {
        (self.checker.at, self.is_lost) = (self.tokens[self.next].at, true);
        match (self.word(), self.text()) {
            (Some(Word::Reserved), Some(text)) => format!("illegal use of reserved word `{text}'"),
            _ => format!("syntax error, unexpected {}, expecting {expected}", self.peek().describe(self.names)),
        }
    }

    fn within_limit(&mut self, depth: usize, limit: usize, what: &str) -> Fallible {
        self.is_lost |= depth > limit;
        ensure!(depth <= limit, "the nesting of {what} exceeds the limit of {limit}");
        Ok(())
    }
}
