//! The integer expressions of `#if`, `#elif` and `#line` (GLSL 3.30 §3.3).

use super::failure::{Outcome, check_nesting, fail};
use super::lexer::{Lexeme, Spelling};
use super::literal;
use crate::diagnostics::Position;
use crate::token::{Mark, Names};

pub struct Evaluator<'a> {
    /// With macros already expanded.
    pub rest: &'a [Lexeme],
    pub names: &'a Names,
    /// Of the directive.
    pub at: Position,
    /// Otherwise a name that is no macro is an error.
    pub names_are_zero: bool,
}

/// `None` for a division by zero.
fn apply(operator: Mark, left: i64, right: i64) -> Option<i64> {
    use Mark::*;
    Some(match operator {
        OrOr => (left != 0 || right != 0).into(),
        AndAnd => (left != 0 && right != 0).into(),
        Bar => left | right,
        Caret => left ^ right,
        Ampersand => left & right,
        EqualEqual => (left == right).into(),
        NotEqual => (left != right).into(),
        Less => (left < right).into(),
        Greater => (left > right).into(),
        LessEqual => (left <= right).into(),
        GreaterEqual => (left >= right).into(),
        ShiftLeft => left.wrapping_shl(right as u32),
        ShiftRight => left.wrapping_shr(right as u32),
        Plus => left.wrapping_add(right),
        Minus => left.wrapping_sub(right),
        Star => left.wrapping_mul(right),
        Slash if right != 0 => left.wrapping_div(right),
        Percent if right != 0 => left.wrapping_rem(right),
        _ => return None,
    })
}

impl Evaluator<'_> {
    /// Takes one expression, and leaves what follows it.
    pub fn expression(&mut self) -> Outcome<i64> {
        self.binary(0, true, 0)
    }

    pub fn finish(&self) -> Outcome {
        self.rest.first().map_or(Ok(()), |extra| self.unexpected(extra))
    }

    /// An operand that `&&` or `||` passes over is not `needed`, and need only be well formed.
    fn binary(&mut self, weakest: u8, needed: bool, depth: usize) -> Outcome<i64> {
        check_nesting(depth, self.at, "the operators of a directive")?;
        let mut left = self.operand(needed, depth)?;
        while let [Lexeme { spelling: Spelling::Mark(operator), at, .. }, rest @ ..] = self.rest
            && let Some(strength) = operator.precedence().filter(|&strength| strength >= weakest)
        {
            self.rest = rest;
            let decided = matches!((operator, left != 0), (Mark::OrOr, true) | (Mark::AndAnd, false));
            let right = self.binary(strength + 1, needed && !decided, depth + 1)?;
            left = match apply(*operator, left, right) {
                None if needed => return fail(*at, "division by zero in a directive"),
                value => value.unwrap_or(0),
            };
        }
        Ok(left)
    }

    fn operand(&mut self, needed: bool, depth: usize) -> Outcome<i64> {
        let Some(first) = self.rest.split_off_first() else {
            return fail(self.at, "the directive lacks an operand");
        };
        let mut inner = |weakest| self.binary(weakest, needed, depth + 1);
        match first.spelling {
            Spelling::Mark(Mark::Plus) => inner(Mark::PREFIX_PRECEDENCE),
            Spelling::Mark(Mark::Minus) => inner(Mark::PREFIX_PRECEDENCE).map(i64::wrapping_neg),
            Spelling::Mark(Mark::Tilde) => inner(Mark::PREFIX_PRECEDENCE).map(|value| !value),
            Spelling::Mark(Mark::Bang) => inner(Mark::PREFIX_PRECEDENCE).map(|value| (value == 0).into()),
            Spelling::Mark(Mark::LeftParen) => {
                let value = inner(0)?;
                let closed = self.rest.split_off_first().is_some_and(|close| close.is(Mark::RightParen));
                if closed { Ok(value) } else { fail(first.at, "this `(' is not closed") }
            }
            Spelling::Number(text) => match literal::integer(self.names.text(text)) {
                Some(integer) => Ok(integer.value as i64),
                None => self.unexpected(first),
            },
            Spelling::Word(_) if self.names_are_zero || !needed => Ok(0),
            Spelling::Word(name) => fail(first.at, format!("macro `{}' is not defined", self.names.text(name))),
            _ => self.unexpected(first),
        }
    }

    fn unexpected<T>(&self, lexeme: &Lexeme) -> Outcome<T> {
        fail(lexeme.at, format!("unexpected `{}' in an integer expression", lexeme.spelling.text(self.names)))
    }
}
