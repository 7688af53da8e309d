//! The tokens of a program, and errors that point at them.

use crate::source::{BYTE_ORDER_MARK, line_end};
use std::fmt::Display;
use std::ops::Range;

/// An error quotes no more of a token than this.
const QUOTED_BYTES: usize = 80;

/// Why a program does not load.
#[derive(Debug)]
pub struct Rejection {
    /// In bytes.
    pub position: usize,
    pub text: String,
}

pub type Outcome<T = ()> = Result<T, Rejection>;

/// A copy marks a place, to go back to or to blame.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    source: &'a [u8],
    /// Always at a token, or at the end.
    position: usize,
}

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')
}

pub fn is_word(token: &[u8]) -> bool {
    token.first().is_some_and(|first| is_in_word(first) && !first.is_ascii_digit())
}

fn number_length(bytes: &[u8]) -> usize {
    let digits_from = |start: usize| start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut length = digits_from(0);
    if bytes[length..].starts_with(b".") && !bytes[length..].starts_with(b"..") {
        length = digits_from(length + 1);
    }
    match bytes[length..] {
        [b'e' | b'E', b'0'..=b'9', ..] => digits_from(length + 1),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_from(length + 2),
        _ => length,
    }
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let mut scanner = Self { source, position: 0 };
        scanner.advance(if source.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 });
        scanner
    }

    fn rest(&self) -> &'a [u8] {
        &self.source[self.position..]
    }

    /// Passes some bytes, and the space and comments after them.
    fn advance(&mut self, mut length: usize) {
        loop {
            self.position += length;
            length = match self.rest() {
                [b' ' | b'\t'..=b'\r', ..] => 1,
                comment @ [b'#', ..] => comment.iter().take_while(|byte| !matches!(byte, b'\r' | b'\n')).count(),
                _ => return,
            };
        }
    }

    /// Empty at the end.
    pub fn peek(&self) -> &'a [u8] {
        let rest = self.rest();
        let word_length = || rest.iter().take_while(|byte| is_in_word(byte)).count();
        &rest[..match rest {
            [] => 0,
            [b'.', b'.', ..] => 2,
            [b'1'..=b'3', b'D', ..] => 2,
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number_length(rest),
            _ => word_length().max(1),
        }]
    }

    pub fn take(&mut self) -> &'a [u8] {
        let token = self.peek();
        self.advance(token.len());
        token
    }

    pub fn sees(&self, token: &str) -> bool {
        self.peek() == token.as_bytes()
    }

    pub fn accept(&mut self, token: &str) -> bool {
        self.sees(token) && !self.take().is_empty()
    }

    pub fn require(&mut self, token: &str) -> Outcome {
        if self.accept(token) { Ok(()) } else { self.expected(format_args!("`{token}'")) }
    }

    pub fn require_header(&mut self, header: &str) -> Outcome {
        if !self.rest().starts_with(header.as_bytes()) {
            return self.reject(format_args!("the program must begin with {header}"));
        }
        self.advance(header.len());
        Ok(())
    }

    /// Takes a dot and one of these words, if they come next.
    pub fn accept_member<T: Copy>(&mut self, members: &[(&str, T)]) -> Option<T> {
        let mut after = *self;
        let word = after.accept(".").then(|| after.take())?;
        let &(_, value) = members.iter().find(|(name, _)| name.as_bytes() == word)?;
        *self = after;
        Some(value)
    }

    pub fn member<T: Copy>(&mut self, members: &[(&str, T)]) -> Outcome<T> {
        self.accept_member(members).map_or_else(
            || {
                self.require(".")?;
                let names: Vec<_> = members.iter().map(|member| member.0).collect();
                self.expected(names.join(" or "))
            },
            Ok,
        )
    }

    /// A dot and any word. The result is at that word.
    pub fn any_member(&mut self) -> Outcome<Self> {
        self.require(".")?;
        let place = *self;
        self.take();
        Ok(place)
    }

    pub fn accept_minus(&mut self) -> bool {
        !self.accept("+") && self.accept("-")
    }

    pub fn sees_number(&self) -> bool {
        matches!(self.rest(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
    }

    fn number<T: std::str::FromStr>(&mut self) -> Option<T> {
        self.sees_number().then(|| str::from_utf8(self.take()).ok()?.parse().ok())?
    }

    pub fn signed_float(&mut self) -> Outcome<f32> {
        let (sign, place) = (if self.accept_minus() { -1.0 } else { 1.0 }, *self);
        self.number::<f32>().map_or_else(|| place.expected("a number"), |number| Ok(sign * number))
    }

    pub fn integer(&mut self, range: Range<u32>) -> Outcome<u32> {
        let place = *self;
        let number = self.number().filter(|number| range.contains(number));
        number.map_or_else(
            || place.expected(format_args!("a whole number from {} to {}", range.start, range.end - 1)),
            Ok,
        )
    }

    /// A number below `count`, in brackets.
    pub fn index(&mut self, count: u32) -> Outcome<u32> {
        self.indices(count, false).map(|range| range.start)
    }

    /// `index`, where leaving it out means 0.
    pub fn optional_index(&mut self, count: u32) -> Outcome<u8> {
        Ok(if self.sees("[") { self.index(count)? as u8 } else { 0 })
    }

    /// `index`, or if there may be `several`, `[first..last]`.
    pub fn indices(&mut self, count: u32, several: bool) -> Outcome<Range<u32>> {
        self.require("[")?;
        let first = self.integer(0..count)?;
        let last = if several && self.accept("..") { self.integer(first..count)? } else { first };
        self.require("]").map(|()| first..last + 1)
    }

    /// The next token, for a message.
    pub fn quoted(&self) -> String {
        match self.peek() {
            [] => "the end of the program".into(),
            token => format!("`{}'", token[..token.len().min(QUOTED_BYTES)].escape_ascii()),
        }
    }

    pub fn expected<T>(&self, what: impl Display) -> Outcome<T> {
        self.reject(format_args!("expected {what}, but found {}", self.quoted()))
    }

    pub fn reject<T>(&self, reason: impl Display) -> Outcome<T> {
        Err(self.rejection(&reason))
    }

    /// In Mesa's shape.
    fn rejection(&self, reason: &dyn Display) -> Rejection {
        let (mut line, mut column, mut before) = (1, 1, &self.source[..self.position]);
        while !before.is_empty() {
            let end = line_end(before);
            (line, column) = if end > 0 { (line + 1, 1) } else { (line, column + 1) };
            before = &before[end.max(1)..];
        }
        Rejection { position: self.position, text: format!("line {line}, char {column}: error: {reason}\n") }
    }
}
