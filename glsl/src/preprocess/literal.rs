//! The values of numbers (GLSL 3.30 §4.1.3, §4.1.4).

use super::failure::{Outcome, fail};
use super::version::Version;
use crate::diagnostics::{Diagnostics, Position};
use crate::token::TokenKind;
use std::num::IntErrorKind;

pub struct Integer {
    /// Saturated.
    pub value: u64,
    decimal: bool,
    unsigned: bool,
}

pub fn integer(text: &str) -> Option<Integer> {
    let digits = text.strip_suffix(['u', 'U']).unwrap_or(text);
    let unsigned = digits.len() < text.len();
    let (digits, radix) = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&digits[2..], 16),
        [b'0', ..] => (digits, 8),
        _ => (digits, 10),
    };
    if !digits.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    let value = match u64::from_str_radix(digits, radix) {
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => u64::MAX,
        parsed => parsed.ok()?,
    };
    Some(Integer { value, decimal: radix == 10, unsigned })
}

pub fn token(text: &str, at: Position, version: Version, diagnostics: &mut Diagnostics) -> Outcome<TokenKind> {
    if let Some(Integer { value, decimal, unsigned }) = integer(text) {
        if unsigned && version.number < 130 {
            return fail(at, format!("the unsigned number `{text}' needs GLSL 1.30"));
        }
        if value > u32::MAX.into() {
            let complaint = format!("the number `{text}' does not fit in 32 bits");
            if version.number >= 130 {
                return fail(at, complaint);
            }
            diagnostics.warning(at, complaint);
        } else if decimal && !unsigned && value > 1 << 31 {
            diagnostics.warning(at, format_args!("the signed number `{text}' stands for {}", value as i32));
        }
        return Ok(if unsigned { TokenKind::Uint(value as u32) } else { TokenKind::Int(value as u32) });
    }
    let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
    let Some(value) = digits.parse().ok().filter(|_| digits.contains(['.', 'e', 'E'])) else {
        return fail(at, format!("`{text}' is not a number"));
    };
    if digits.len() < text.len() && version.number < 120 {
        // Mesa accepts it, and many shaders count on that.
        diagnostics.warning(at, format_args!("the suffix of `{text}' needs GLSL 1.20"));
    }
    Ok(TokenKind::Float(value))
}
