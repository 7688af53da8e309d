//! The tokens that the preprocessor hands to the parser.

use crate::diagnostics::Position;
use std::collections::HashMap;
use std::sync::Arc;

/// A word's number in its shader's `Names`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Name(u32);

impl Name {
    /// Below `Names::count`.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, Default)]
pub struct Names {
    texts: Vec<Arc<str>>,
    numbers: HashMap<Arc<str>, Name>,
}

impl Names {
    pub fn intern(&mut self, text: &str) -> Name {
        self.find(text).unwrap_or_else(|| {
            let (name, text) = (Name(self.count() as u32), Arc::<str>::from(text));
            self.texts.push(text.clone());
            self.numbers.insert(text, name);
            name
        })
    }

    pub fn find(&self, text: &str) -> Option<Name> {
        self.numbers.get(text).copied()
    }

    pub fn text(&self, name: Name) -> &str {
        &self.texts[name.index()]
    }

    pub fn count(&self) -> usize {
        self.texts.len()
    }
}

macro_rules! marks {
    ($($variant:ident $text:literal,)+) => {
        /// An operator or a punctuation mark.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Mark { $($variant),+ }

        impl Mark {
            pub fn text(self) -> &'static str {
                match self { $(Self::$variant => $text),+ }
            }

            /// The longest mark that begins `bytes`.
            pub(crate) fn starting(bytes: &[u8]) -> Option<Self> {
                $(if bytes.starts_with($text.as_bytes()) { return Some(Self::$variant); })+
                None
            }
        }
    };
}

// Longest first.
marks! {
    ShiftLeftAssign "<<=", ShiftRightAssign ">>=", LessEqual "<=", GreaterEqual ">=", EqualEqual "==", NotEqual "!=",
    AndAnd "&&", OrOr "||", XorXor "^^", ShiftLeft "<<", ShiftRight ">>", Increment "++", Decrement "--",
    PlusAssign "+=", MinusAssign "-=", StarAssign "*=", SlashAssign "/=", PercentAssign "%=", AndAssign "&=",
    OrAssign "|=", XorAssign "^=", LeftParen "(", RightParen ")", LeftBracket "[", RightBracket "]", LeftBrace "{",
    RightBrace "}", Dot ".", Comma ",", Colon ":", Semicolon ";", Question "?", Plus "+", Minus "-", Star "*",
    Slash "/", Percent "%", Less "<", Greater ">", Bang "!", Tilde "~", Ampersand "&", Bar "|", Caret "^", Assign "=",
}

impl Mark {
    /// Above the precedence of every operator between two operands.
    pub(crate) const PREFIX_PRECEDENCE: u8 = 14;

    /// Of the operators between two operands that the preprocessor has too (GLSL 3.30 §3.3, §5.1).
    pub(crate) fn precedence(self) -> Option<u8> {
        use Mark::*;
        Some(match self {
            OrOr => 3,
            AndAnd => 5,
            Bar => 6,
            Caret => 7,
            Ampersand => 8,
            EqualEqual | NotEqual => 9,
            Less | Greater | LessEqual | GreaterEqual => 10,
            ShiftLeft | ShiftRight => 11,
            Plus | Minus => 12,
            Star | Slash | Percent => 13,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TokenKind {
    /// A name or a keyword: which, depends on the version.
    Word(Name),
    Int(u32),
    Uint(u32),
    Float(f32),
    Mark(Mark),
    End,
}

impl TokenKind {
    /// For syntax errors.
    pub fn describe(self, names: &Names) -> String {
        match self {
            Self::Word(name) => format!("`{}'", names.text(name)),
            Self::Int(value) => format!("`{value}'"),
            Self::Uint(value) => format!("`{value}u'"),
            Self::Float(value) => format!("`{value:?}'"),
            Self::Mark(mark) => format!("`{}'", mark.text()),
            Self::End => "end of file".into(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: TokenKind,
    pub at: Position,
}
