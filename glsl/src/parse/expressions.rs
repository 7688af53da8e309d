//! Expressions, by operator precedence (GLSL 3.30 §5.1).

use super::Parser;
use super::words::Word;
use crate::basic::Scalar;
use crate::check::{Choice, Operand};
use crate::checked::Type;
use crate::diagnostics::Position;
use crate::fault::Fallible;
use crate::ir::{FALSE, TRUE};
use crate::limits::EXPRESSION_NESTING;
use crate::token::{Mark, TokenKind};

/// What a comma outside all brackets does.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    Join,
    End,
}

enum Callee<'a> {
    Function(&'a str),
    Constructor(Type),
}

/// An operator that waits for its last operand.
enum Operator {
    Prefix(Mark),
    Infix(Mark, Operand),
    Logical(Mark, Choice),
    /// After the `:`.
    Otherwise(Choice),
}

/// What waits for a closing mark.
enum Bracket<'a> {
    Parenthesis,
    Index(Operand),
    Call(Callee<'a>, Vec<Operand>),
    /// Between the `?` and the `:`.
    Question(Choice),
}

enum Pending<'a> {
    /// With its precedence.
    Operator(Operator, u8),
    Bracket(Bracket<'a>),
}

type Stack<'a> = Vec<(Pending<'a>, Position)>;

const COMMA: u8 = 1;
/// Also that of the last operand of `?:`. Both group from the right.
const ASSIGNMENT: u8 = 2;

fn precedence(mark: Mark) -> Option<u8> {
    use Mark::*;
    Some(match mark {
        Assign | PlusAssign | MinusAssign | StarAssign | SlashAssign | PercentAssign | ShiftLeftAssign
        | ShiftRightAssign | AndAssign | OrAssign | XorAssign | Question => ASSIGNMENT,
        XorXor => 4,
        _ => mark.precedence()?,
    })
}

impl<'a> Parser<'a> {
    pub(super) fn expression(&mut self, commas: Commas) -> Fallible<Operand> {
        let mut stack = Stack::new();
        let mut operand = self.operand(&mut stack)?;
        loop {
            let mark = if let TokenKind::Mark(mark) = self.peek() { mark } else { Mark::Semicolon };
            let pending = match (mark, precedence(mark)) {
                (Mark::Dot | Mark::Increment | Mark::Decrement, _) => {
                    operand = self.postfix(mark, operand)?;
                    continue;
                }
                (Mark::LeftBracket, _) => {
                    self.advance();
                    Pending::Bracket(Bracket::Index(operand))
                }
                (_, Some(level)) => {
                    let left = self.reduce(&mut stack, operand, level.max(ASSIGNMENT + 1))?;
                    self.advance();
                    self.infix(mark, level, left)?
                }
                _ => {
                    operand = self.reduce(&mut stack, operand, COMMA)?;
                    let is_in_call = matches!(stack.last(), Some((Pending::Bracket(Bracket::Call(..)), _)));
                    if !is_in_call && (commas == Commas::Join || !stack.is_empty()) && self.take(Mark::Comma) {
                        self.infix(Mark::Comma, COMMA, operand)?
                    } else if let Some((Pending::Bracket(bracket), at)) = stack.pop() {
                        operand = self.close(&mut stack, bracket, at, operand)?;
                        continue;
                    } else {
                        return Ok(operand);
                    }
                }
            };
            stack.push((pending, self.checker.at));
            operand = self.operand(&mut stack)?;
        }
    }

    /// Reads up to a name, a literal or an empty call, and stacks what opens before it.
    #[inline(never)]
    fn operand(&mut self, stack: &mut Stack<'a>) -> Fallible<Operand> {
        use Mark::{Bang, Decrement, Increment, LeftParen, Minus, Plus, Tilde};
        loop {
            self.within_limit(stack.len(), EXPRESSION_NESTING, "an expression")?;
            let at = self.tokens[self.next].at;
            let pending = match self.peek() {
                TokenKind::Mark(mark @ (Plus | Minus | Bang | Tilde | Increment | Decrement)) => {
                    self.advance();
                    Pending::Operator(Operator::Prefix(mark), Mark::PREFIX_PRECEDENCE)
                }
                _ if self.take(LeftParen) => Pending::Bracket(Bracket::Parenthesis),
                _ => {
                    let Some(callee) = self.callee()? else { return self.primary() };
                    self.expect(LeftParen)?;
                    if self.peek_ahead(1) == TokenKind::Mark(Mark::RightParen) {
                        self.take_word(Word::Void);
                    }
                    if self.take(Mark::RightParen) {
                        return self.call(callee, Vec::new(), at);
                    }
                    Pending::Bracket(Bracket::Call(callee, Vec::new()))
                }
            };
            stack.push((pending, at));
        }
    }

    fn callee(&mut self) -> Fallible<Option<Callee<'a>>> {
        if self.named_type().is_some() {
            return Ok(Some(Callee::Constructor(self.type_specifier()?)));
        }
        let is_call = self.peek_ahead(1) == TokenKind::Mark(Mark::LeftParen);
        Ok(if is_call { self.take_identifier().map(Callee::Function) } else { None })
    }

    #[inline(never)]
    fn primary(&mut self) -> Fallible<Operand> {
        let (scalar, word) = match (self.peek(), self.word()) {
            (TokenKind::Int(word), _) => (Scalar::Int, word),
            (TokenKind::Uint(word), _) => (Scalar::Uint, word),
            (TokenKind::Float(number), _) => (Scalar::Float, number.to_bits()),
            (_, Some(Word::Boolean(holds))) => (Scalar::Bool, if holds { TRUE } else { FALSE }),
            _ => {
                let name = self.take_identifier().ok_or_else(|| self.unexpected("an expression"))?;
                return self.checker.identifier(name);
            }
        };
        self.advance();
        Ok(self.checker.literal(scalar, word))
    }

    #[inline(never)]
    fn call(&mut self, callee: Callee<'a>, arguments: Vec<Operand>, at: Position) -> Fallible<Operand> {
        self.checker.at = at;
        match callee {
            Callee::Function(name) => self.checker.call(name, arguments),
            Callee::Constructor(ty) => self.checker.construct(ty, arguments),
        }
    }

    #[inline(never)]
    fn postfix(&mut self, mark: Mark, operand: Operand) -> Fallible<Operand> {
        self.advance();
        if mark != Mark::Dot {
            return self.checker.increment(mark, operand, true);
        }
        let name = self.identifier()?;
        if !self.take(Mark::LeftParen) {
            return self.checker.field(operand, name);
        }
        self.expect(Mark::RightParen)?;
        self.checker.method(operand, name)
    }

    #[inline(never)]
    fn infix(&mut self, mark: Mark, level: u8, left: Operand) -> Fallible<Pending<'a>> {
        let operator = match mark {
            Mark::Question => return Ok(Pending::Bracket(Bracket::Question(self.checker.begin_choice(mark, left)?))),
            Mark::AndAnd | Mark::OrOr => Operator::Logical(mark, self.checker.begin_choice(mark, left)?),
            Mark::Comma => self.checker.ignore(&left).map(|()| Operator::Infix(mark, left))?,
            _ if level == ASSIGNMENT => Operator::Infix(mark, left),
            _ => Operator::Infix(mark, self.checker.value(left)?),
        };
        Ok(Pending::Operator(operator, level))
    }

    /// Applies the waiting operators of at least this precedence.
    #[inline(never)]
    fn reduce(&mut self, stack: &mut Stack, mut right: Operand, least: u8) -> Fallible<Operand> {
        let is_due = |top: &mut (Pending, Position)| matches!(top.0, Pending::Operator(_, level) if level >= least);
        while let Some((Pending::Operator(operator, level), at)) = stack.pop_if(is_due) {
            let checker = &mut self.checker;
            checker.at = at;
            right = match operator {
                Operator::Prefix(mark) => checker.prefix(mark, right),
                Operator::Infix(Mark::Comma, left) => checker.comma(left, right),
                Operator::Infix(mark, left) if level == ASSIGNMENT => checker.assign(mark, left, right),
                Operator::Infix(mark, left) => checker.binary(mark, left, right),
                Operator::Logical(mark, choice) => checker.end_logical(mark, choice, right),
                Operator::Otherwise(choice) => checker.end_choice(choice, right),
            }?;
        }
        Ok(right)
    }

    /// Takes the mark that ends what a bracket holds, and gives the operand that is then the latest.
    fn close(
        &mut self,
        stack: &mut Stack<'a>,
        bracket: Bracket<'a>,
        at: Position,
        inner: Operand,
    ) -> Fallible<Operand> {
        let pending = match bracket {
            Bracket::Parenthesis => return self.expect(Mark::RightParen).map(|()| inner),
            Bracket::Index(base) => {
                self.expect(Mark::RightBracket)?;
                return self.checker.index(base, inner);
            }
            Bracket::Call(callee, mut arguments) => {
                arguments.push(self.checker.argument(inner)?);
                if !self.take(Mark::Comma) {
                    self.expect(Mark::RightParen)?;
                    return self.call(callee, arguments, at);
                }
                Pending::Bracket(Bracket::Call(callee, arguments))
            }
            Bracket::Question(mut choice) => {
                self.expect(Mark::Colon)?;
                self.checker.first_arm(&mut choice, inner)?;
                Pending::Operator(Operator::Otherwise(choice), ASSIGNMENT)
            }
        };
        stack.push((pending, at));
        self.operand(stack)
    }
}
