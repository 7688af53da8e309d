use super::{Offer, Preprocessed, preprocess};
use crate::diagnostics::Diagnostics;
use crate::source::before_nul;
use crate::token::TokenKind;

fn run(source: &[u8]) -> (Preprocessed, String) {
    let offer = Offer { es: false, compatibility: true, highest_version: 330, extensions: &|_| vec!["GL_EXT_one"] };
    let mut diagnostics = Diagnostics::default();
    (preprocess(source, &offer, &mut diagnostics), diagnostics.into_log())
}

/// The tokens with a space between each two, or the log of a failure.
fn output(source: impl AsRef<[u8]>) -> String {
    let (result, log) = run(source.as_ref());
    if log.contains("error:") {
        return log;
    }
    let tokens = result.tokens.iter().filter(|token| token.kind != TokenKind::End);
    tokens.map(|token| token.kind.describe(&result.names).replace(['`', '\''], "")).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_fails(source: impl AsRef<[u8]>, cause: &str) {
    let log = output(source);
    assert!(log.contains("error:") && log.contains(cause), "no error with {cause:?} in {log:.200}");
}

#[test]
fn macros_expand_as_in_c() {
    for (source, expected) in [
        ("#define A A B\n#define B A\nA", "A A"),
        ("#define f(a) a*g\n#define g(a) f(a)\nf(2)(9)", "2 * 9 * g"),
        ("#define f(a) (a)\nf(f(1)) f", "( ( 1 ) ) f"),
        ("#define f(a) a\n#define z z[0]\nf(f(z))", "z [ 0 ]"),
        ("#define f(a, b) b a\nf((1, 2),\n3)", "3 ( 1 , 2 )"),
        ("#define f (a) a\nf", "( a ) a"),
        ("#define f() 1\n#define g(a) [a]\nf() g()", "1 [ ]"),
        ("#define N 4\n#define cat(a, b) a ## b\n#define vec(n) cat(vec, n)\nvec(N) cat(vec, N)", "vec4 vecN"),
        ("#define t(a, b, c) x a ## b ## c\nt(, 4, 5) t(6, , 7) t(, , ) t(+, =, )", "x 45 x 67 x x +="),
        ("#define f(a) a\nf(\n#if 0\n1\n#else\n2\n#endif\n)", "2"),
        ("#define A 1\nA\n#undef A\nA\n#define A 2\nA", "1 A 2"),
        ("#define L __LINE__\n\nL __FILE__ __VERSION__ GL_EXT_one", "3 0 110 1"),
    ] {
        assert_eq!(output(source), expected, "{source}");
    }
}

#[test]
fn conditions_follow_the_precedence_of_c() {
    for condition in [
        "1 + 2 * 3 == 7",
        "8 - 4 - 2 == 2",
        "(1 | 2 ^ 3 & 4) == 3",
        "1 << 2 + 1 == 8",
        "-7 / 2 == -3 && -7 % 2 == -1",
        "!0 && ~0 == -1 && 010 == 8 && 0xE+1 == 15",
        "1 || 1 / 0",
        "defined __LINE__ && !defined(X) && X == 0",
    ] {
        assert_eq!(output(format!("#if {condition}\nyes\n#else\nno\n#endif")), "yes", "{condition}");
    }
    assert_eq!(output("#if 0\n#if 1 / 0\n#bad ' $\n#else\na\n#endif\n#elif 1\nb\n#elif\nc\n#else\nd\n#endif"), "b");
}

#[test]
fn numbers_have_their_values() {
    let source = "#version 130\n0x1F 017 4294967295u 1. .5 1e3 2.5E-1f";
    assert_eq!(output(source), "31 15 4294967295u 1.0 0.5 1000.0 0.25");
    ["09", "1f", "1.2.3", "0x", "1e"].into_iter().for_each(|text| assert_fails(text, "not a number"));
    assert_fails("1u", "needs GLSL 1.30");
    assert_fails("#version 130\n0x100000000", "32 bits");
}

#[test]
fn errors_name_their_place_and_cause() {
    assert_eq!(output("\n  #error no (way)"), "0:2(3): error: #error no (way)\n");
    assert!(output("#line 10 3\n@").starts_with("3:11(1): error:"));
    assert!(output("#version 330\n#line 10\n@").starts_with("0:10(1): error:"));
    assert!(output("a \\\n b /*\n*/\n@").starts_with("0:4(1): error:"));
    for (source, cause) in [
        ("a\n#version 120", "#version must come before"),
        ("#version 400", "GLSL 4.00 is not supported"),
        ("#version 120 core", "takes no profile"),
        ("#version 100\n#if X\n#endif", "`X' is not defined"),
        ("#extension GL_EXT_two : require", "not supported"),
        ("#extension all : enable", "cannot enable all"),
        ("#define A 1\n#define A 2", "redefined"),
        ("#define GL_A", "reserved"),
        ("#define f(a) a\nf(1, 2)", "takes 1 arguments"),
        ("#if 1\n#else\n#elif 1\n#endif", "after #else"),
        ("#if 1", "without #endif"),
        ("/* a", "unterminated comment"),
    ] {
        assert_fails(source, cause);
    }
}

#[test]
fn version_and_extensions_are_reported() {
    let (result, _) = run(b"#version 150 compatibility\n#extension all : warn\n#pragma STDGL invariant(all)");
    assert!(result.version.compatibility && result.version.number == 150 && result.invariant_all.is_some());
    assert_eq!(result.enabled, ["GL_EXT_one"]);
    assert!(!run(b"#version 150").0.version.compatibility);
}

#[test]
fn source_as_people_save_it_gives_the_same_tokens() {
    let plain = "// caf\u{e9}\n\n#version 120\n#define A \\\n 1\nA /* \u{b5} */ __LINE__ __VERSION__\n";
    let latin1: Vec<u8> = plain.chars().map(|character| character as u8).collect();
    let forms = [
        format!("\u{feff}{plain}"),
        plain.replace('\n', "\r\n"),
        plain.replace('\n', "\r"),
        plain.replace(' ', "\t"),
        plain.trim_end().into(),
        format!("{plain}\0@"),
    ];
    for form in forms.iter().map(String::as_bytes).chain([plain.as_bytes(), &latin1]) {
        assert_eq!(output(before_nul(form)), "1 6 120");
    }
    for text in [plain, &format!("\u{feff}{plain}")] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_fails(before_nul(&text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()), "UTF-16");
        }
    }
}

#[test]
fn limits_hold_on_a_small_stack() {
    let chain = |count, line: fn(usize) -> String| (0..count).map(line).collect::<String>();
    let nested = |open: &str, count| format!("{}1{}", open.repeat(count), ")".repeat(count));
    let check = move || {
        assert_fails(chain(30, |n| format!("#define M{n} M{0} M{0}\n", n + 1)) + "M0", "limit of 1048576 tokens");
        assert_fails(format!("#define c(a) a##a\n#define d(a) c(a)\n{}", nested("d(", 40)), "tokens");
        assert_fails(format!("#define f(a) a\n{}", nested("f(", 200)), "limit of 100");
        assert_fails(format!("#define f(a) a\n{}", nested("f(", 20_000)), "limit");
        assert_fails(format!("#if {}\n#endif", nested("(", 20_000)), "limit of 100");
        assert_fails(" ".repeat(5 << 20), "limit of 4194304 bytes");
        assert_eq!(output(chain(20_000, |n| format!("#define M{n} M{}\n", n + 1)) + "M0"), "M20000");
        assert_eq!(output("#if 1\n".repeat(20_000) + "a\n" + &"#endif\n".repeat(20_000)), "a");
    };
    std::thread::Builder::new().stack_size(96 << 10).spawn(check).unwrap().join().unwrap();
}
