//! Source text as people save it: byte-order marks, line ends of any system, and a length that includes the NUL.

/// The most bytes in a shader or an assembly program.
pub const SOURCE_BYTES: usize = 4 << 20;

/// Editors put it first, but a program may put a `#version` line of its own before the file.
pub(crate) const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// The part of a string with a given length that is text: all before its first NUL. UTF-16 is kept whole, so that the
/// compiler can name it.
pub fn before_nul(string: &[u8]) -> &[u8] {
    match string.iter().position(|&byte| byte == 0) {
        Some(end) if !is_utf16(string) => &string[..end],
        _ => string,
    }
}

/// UTF-32 passes for it too.
fn is_utf16(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [0xff, 0xfe, ..]
            | [0xfe, 0xff, ..]
            | [0, 0, 0xfe, 0xff, ..]
            | [1..=127, 0, 1..=127, 0, ..]
            | [0, 1..=127, 0, 1..=127, ..]
    )
}

/// Why this cannot be read at all.
pub(crate) fn refusal(source: &[u8]) -> Option<String> {
    if is_utf16(source) {
        return Some("the source is encoded as UTF-16; save it as UTF-8".into());
    }
    (source.len() > SOURCE_BYTES).then(|| format!("the source is larger than the limit of {SOURCE_BYTES} bytes"))
}

/// The length of the line end that begins `bytes`, or 0. GLSL 1.20 §3.1: a carriage return and a line feed together, in
/// either order, end one line.
pub(crate) fn line_end(bytes: &[u8]) -> usize {
    match bytes {
        [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

/// Without their ends.
pub(crate) fn lines(mut source: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let (line, rest) = source.split_at(source.iter().take_while(|byte| !matches!(byte, b'\r' | b'\n')).count());
        let is_line = !source.is_empty();
        source = &rest[line_end(rest)..];
        is_line.then_some(line)
    })
}
