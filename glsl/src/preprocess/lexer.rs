//! Cuts the source into lines of lexemes, without its comments (GLSL 3.30 §3.1, §3.4).

use super::failure::{Budget, Outcome, fail, grow};
use crate::diagnostics::Position;
use crate::source::{BYTE_ORDER_MARK, line_end};
use crate::token::{Mark, Name, Names};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Word(Name),
    /// Anything that starts like a number. It is checked only if it is used.
    Number(Name),
    Mark(Mark),
    Hash,
    Paste,
    /// A character that GLSL lacks, which is harmless in a skipped group.
    Stray(Name),
}

impl Spelling {
    pub fn text(self, names: &Names) -> &str {
        match self {
            Self::Word(name) | Self::Number(name) | Self::Stray(name) => names.text(name),
            Self::Mark(mark) => mark.text(),
            Self::Hash => "#",
            Self::Paste => "##",
        }
    }

    /// What begins `bytes`, and its length. They must begin with neither space nor a comment.
    pub fn starting(bytes: &[u8], names: &mut Names) -> (Self, usize) {
        let (make, length): (fn(Name) -> Self, usize) = match bytes {
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Self::Number, number_length(bytes)),
            [first, ..] if is_in_word(first) => (Self::Word, bytes.iter().take_while(|byte| is_in_word(byte)).count()),
            [b'#', b'#', ..] => return (Self::Paste, 2),
            [b'#', ..] => return (Self::Hash, 1),
            _ => match Mark::starting(bytes) {
                Some(mark) => return (Self::Mark(mark), mark.text().len()),
                None => (Self::Stray, bytes.iter().take_while(|byte| !byte.is_ascii()).count().max(1)),
            },
        };
        (make(names.intern(&String::from_utf8_lossy(&bytes[..length]))), length)
    }
}

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

fn number_length(bytes: &[u8]) -> usize {
    let hexadecimal = matches!(bytes, [b'0', b'x' | b'X', ..]);
    let continues = |pair: &&[u8]| match pair {
        [b'e' | b'E', b'+' | b'-'] => !hexadecimal,
        _ => is_in_word(&pair[1]) || pair[1] == b'.',
    };
    1 + bytes.windows(2).take_while(continues).count()
}

/// A token as the preprocessor sees it.
#[derive(Clone, Copy, Debug)]
pub struct Lexeme {
    pub spelling: Spelling,
    pub at: Position,
    pub after_space: bool,
    /// A macro's name that was met inside its own expansion is never expanded.
    pub frozen: bool,
}

impl Lexeme {
    pub fn is(&self, mark: Mark) -> bool {
        self.spelling == Spelling::Mark(mark)
    }

    pub fn word(&self) -> Option<Name> {
        if let Spelling::Word(name) = self.spelling { Some(name) } else { None }
    }
}

/// Ends each line with one line feed. A line that ends in a backslash is joined to the next, in every version as Mesa
/// does, and empty lines follow it so that later ones keep their numbers.
pub fn join_lines(mut source: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(source.len());
    let mut joined = 0;
    while let [first, rest @ ..] = source {
        source = if *first == b'\\' && line_end(rest) > 0 {
            joined += 1;
            &rest[line_end(rest)..]
        } else if line_end(source) > 0 {
            text.resize(text.len() + 1 + std::mem::take(&mut joined), b'\n');
            &source[line_end(source)..]
        } else {
            text.push(*first);
            rest
        };
    }
    text
}

pub struct Lexer<'a> {
    rest: &'a [u8],
    /// Of the next byte. `#line` changes it.
    pub at: Position,
}

impl<'a> Lexer<'a> {
    /// `text` comes from `join_lines`.
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text, at: Position { source: 0, line: 1, column: 1, row: 1 } }
    }

    /// Replaces `line` by the next line that is not empty. It stays empty at the end of the source.
    pub fn read_line(&mut self, line: &mut Vec<Lexeme>, names: &mut Names, budget: &mut Budget) -> Outcome {
        line.clear();
        let mut after_space = false;
        loop {
            let space = match self.rest {
                [] => return Ok(()),
                [b'\n', ..] if !line.is_empty() => {
                    self.advance(1);
                    return Ok(());
                }
                [b' ' | b'\t'..=b'\r' | 0, ..] => 1,
                [b'/', b'/', ..] => self.rest.iter().take_while(|&&byte| byte != b'\n').count(),
                [b'/', b'*', comment @ ..] => match comment.windows(2).position(|pair| pair == b"*/") {
                    Some(length) => length + 4,
                    None => return fail(self.at, "unterminated comment"),
                },
                rest if rest.starts_with(BYTE_ORDER_MARK) => {
                    self.rest = &rest[BYTE_ORDER_MARK.len()..];
                    continue;
                }
                rest => {
                    let (spelling, length) = Spelling::starting(rest, names);
                    budget.spend(1, self.at)?;
                    grow(line, 1, self.at)?;
                    line.push(Lexeme { spelling, at: self.at, after_space, frozen: false });
                    self.advance(length);
                    0
                }
            };
            after_space = space > 0;
            self.advance(space);
        }
    }

    fn advance(&mut self, length: usize) {
        let (passed, rest) = self.rest.split_at(length);
        for &byte in passed {
            self.at.column += 1;
            if byte == b'\n' {
                self.at = Position { line: self.at.line.wrapping_add(1), column: 1, row: self.at.row + 1, ..self.at };
            }
        }
        self.rest = rest;
    }
}
