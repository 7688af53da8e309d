//! Qualifiers, which come in a fixed order (GLSL 3.30 §4.7).

use super::Parser;
use super::words::Word;
use crate::check::{Layout, Qualifiers, StorageWord};
use crate::checked::Precision;
use crate::fault::{Fallible, ensure};
use crate::token::{Mark, TokenKind};

fn storage_word(word: Word) -> Option<StorageWord> {
    Some(match word {
        Word::Const => StorageWord::Const,
        Word::Attribute => StorageWord::Attribute,
        Word::Varying => StorageWord::Varying,
        Word::Uniform => StorageWord::Uniform,
        Word::In => StorageWord::In,
        Word::Out => StorageWord::Out,
        _ => return None,
    })
}

/// A qualifier's place in the order. `layout` may stand anywhere before `centroid`.
pub fn rank(word: Word) -> Option<u8> {
    Some(match word {
        Word::Invariant => 1,
        Word::Interpolation(_) => 2,
        Word::Layout => 3,
        Word::Centroid => 4,
        Word::Precision(_) => 6,
        _ => storage_word(word).map(|_| 5)?,
    })
}

impl Parser<'_> {
    pub(super) fn qualifiers(&mut self) -> Fallible<Qualifiers> {
        let (mut qualifiers, mut reached) = (Qualifiers::default(), 0);
        while let Some((word, rank)) = self.word().and_then(|word| Some((word, rank(word)?))) {
            let text = self.text().unwrap_or("");
            self.advance();
            ensure!(rank > reached, "qualifier `{text}' is repeated, conflicts with another, or is out of order");
            match word {
                Word::Layout => {
                    ensure!(qualifiers.layout == Layout::default(), "duplicate layout(...) qualifiers");
                    qualifiers.layout = self.layout()?;
                    continue;
                }
                Word::Invariant => qualifiers.invariant = true,
                Word::Interpolation(interpolation) => qualifiers.interpolation = Some(interpolation),
                Word::Centroid => qualifiers.centroid = true,
                Word::Precision(precision) => qualifiers.precision = Some(precision),
                _ => qualifiers.storage = storage_word(word),
            }
            reached = rank;
        }
        Ok(qualifiers)
    }

    fn layout(&mut self) -> Fallible<Layout> {
        let mut layout = Layout::default();
        self.expect(Mark::LeftParen)?;
        loop {
            let name = self.text().ok_or_else(|| self.unexpected("a layout qualifier"))?;
            self.advance();
            let value = if self.take(Mark::Assign) { Some(self.layout_value()?) } else { None };
            self.checker.layout_item(&mut layout, name, value)?;
            if !self.take(Mark::Comma) {
                return self.expect(Mark::RightParen).map(|()| layout);
            }
        }
    }

    /// Macros often put it in parentheses, which Mesa allows.
    fn layout_value(&mut self) -> Fallible<u32> {
        let parentheses = (0..).take_while(|_| self.take(Mark::LeftParen)).count();
        let (TokenKind::Int(value) | TokenKind::Uint(value)) = self.peek() else {
            return Err(self.unexpected("an integer that is not negative"));
        };
        self.advance();
        ensure!(value as i32 >= 0, "a layout qualifier's value cannot be negative");
        (0..parentheses).try_for_each(|_| self.expect(Mark::RightParen)).map(|()| value)
    }

    pub(super) fn take_precision(&mut self) -> Option<Precision> {
        let Word::Precision(precision) = self.word()? else { return None };
        self.advance();
        Some(precision)
    }
}
