use super::{Language, assemble};
use crate::ir::{Input, Invocation, evaluate};
use crate::vectors::Parameter;

/// Each local parameter n is (n, n + 0.25, n + 0.5, n + 0.75).
struct Locals(Vec<Parameter>);

impl Invocation for Locals {
    fn input(&mut self, _: Input) -> u32 {
        0
    }

    fn uniform(&self, offset: usize) -> u32 {
        match self.0[offset / 4] {
            Parameter::Local(number) => (f32::from(number) + (offset % 4) as f32 / 4.0).to_bits(),
            Parameter::Constant(words) => words[offset % 4],
            other => panic!("{other:?} is not given"),
        }
    }
}

fn text(language: Language, statements: &str) -> String {
    format!("{}\nTEMP t; OUTPUT o = result.color;\n{statements}\nEND", language.header())
}

#[track_caller]
fn assert_gives(language: Language, statements: &str, expected: [f32; 4]) {
    let program = assemble(text(language, statements).as_bytes(), language).unwrap();
    let color = evaluate(&program.code, &mut Locals(program.needs.parameters)).into_iter().map(f32::from_bits);
    let color: Vec<_> = color.collect();
    assert!(color.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-5), "{statements} gives {color:?}");
}

#[track_caller]
fn assert_rejects(language: Language, statements: &str, cause: &str) {
    let rejection = assemble(text(language, statements).as_bytes(), language).unwrap_err();
    assert!(rejection.text.contains(cause), "{}", rejection.text);
}

#[test]
fn shared_instructions_follow_the_specification() {
    for (statements, expected) in [
        ("ABS o, {-1, 2, -3};", [1.0, 2.0, 3.0, 1.0]),
        ("ADD o, {1, 2, 3, 4}.wzyx, -.5;", [3.5, 2.5, 1.5, 0.5]),
        ("SUB o.yw, 1e1, program.local[2];", [0.0, 7.75, 0.0, 7.25]),
        ("DP3 o.x, {1, 2, 3, 4}, 2; DP4 o.y, {1, 2, 3, 4}, 2; DPH o.z, {1, 2, 3, 4}, 2;", [12.0, 20.0, 14.0, 1.0]),
        ("DST o, {9, 4, 4, 9}, {9, .5, 9, .5};", [1.0, 2.0, 4.0, 0.5]),
        ("EX2 o.x, 3.0.x; LG2 o.y, 0.25.x; RCP o.z, {1, 4}.y; RSQ o.w, -4.0.x;", [8.0, -2.0, 0.25, 0.5]),
        ("FLR o.xy, {1.5, -1.25}; FRC o.zw, {1.5, -1.25}.xxxy;", [1.0, -2.0, 0.5, 0.75]),
        ("LIT o, {.5, .5, 0, 2};", [1.0, 0.5, 0.25, 1.0]),
        ("LIT o, {-1, .5, 0, 2};", [1.0, 0.0, 0.0, 1.0]),
        ("LIT o, {.5, -1, 0, 0};", [1.0, 0.5, 1.0, 1.0]),
        ("MAD o.x, 2, 3, 4; MUL o.y, 2, 3; MAX o.z, 2, 3; MIN o.w, 2, 3;", [10.0, 6.0, 3.0, 2.0]),
        ("POW o, {2, 3}.y, {2, 3}.x;", [9.0; 4]),
        ("SGE o.xy, {1, 2}, 2; SLT o.zw, {0, 0, 1, 2}, 2;", [0.0, 1.0, 1.0, 0.0]),
        ("SWZ o, {5, 6, 7, 8}, -w, 0, -1, y;", [-8.0, 0.0, -1.0, 6.0]),
        ("MOV t, {1, 2, 3}; XPD t.xyz, t, {4, 5, 6}; ALIAS u = t; MOV o, u;", [-3.0, 6.0, -3.0, 1.0]),
    ] {
        assert_gives(Language::Vertex, statements, expected);
        assert_gives(Language::Fragment, statements, expected);
    }
}

#[test]
fn each_language_has_instructions_of_its_own() {
    assert_gives(Language::Vertex, "EXP o, 2.5.x;", [4.0, 0.5, 32_f32.sqrt(), 1.0]);
    assert_gives(Language::Vertex, "LOG o, -12.0.x;", [3.0, 1.5, 12_f32.log2(), 1.0]);
    assert_gives(Language::Fragment, "CMP o, {-1, 0, 1, -2}, 3, 4;", [3.0, 4.0, 4.0, 3.0]);
    assert_gives(Language::Fragment, "LRP_SAT o.rgb, {.25, 2, -1}, 1, 0;", [0.25, 1.0, 0.0, 1.0]);
    let (sin, cos) = 1_f32.sin_cos();
    assert_gives(Language::Fragment, "SCS o.xy, 1.0.r; SIN o.z, 1.0.x; COS o.w, 1.0.x;", [cos, sin, sin, cos]);
    assert_rejects(Language::Vertex, "SIN o, t.x;", "expected an instruction");
    assert_rejects(Language::Vertex, "MOV o.rgb, t;", "expected a write mask");
    assert_rejects(Language::Fragment, "ADDRESS a;", "expected an instruction");
}

#[test]
fn relative_addressing_stays_inside_its_array() {
    let read = |address: &str, offset: &str| {
        format!("PARAM p[] = {{ 9, program.local[3..5] }}; ADDRESS a; ARL a.x, {address}.x; MOV o, p[a.x {offset}];")
    };
    assert_gives(Language::Vertex, &read("-0.5", "+ 1"), [9.0; 4]);
    assert_gives(Language::Vertex, &read("4.9", "- 2"), [4.0, 4.25, 4.5, 4.75]);
    ["-1.0", "4.0", "1e30"]
        .iter()
        .for_each(|far| assert_gives(Language::Vertex, &read(far, ""), [5.0, 5.25, 5.5, 5.75]));
}

#[test]
fn a_rejection_points_at_its_cause() {
    let source = "!!ARBfp1.0 # caf\u{e9}\r\n\tMOV result.color, nothing;\r\nEND";
    let rejection = assemble(source.as_bytes(), Language::Fragment).unwrap_err();
    assert_eq!(Some(rejection.position), source.find("nothing"));
    assert_eq!(rejection.text, "line 2, char 20: error: expected a declared name, but found `nothing'\n");
    assert_rejects(Language::Vertex, "ADD o, vertex.normal, vertex.attrib[2];", "both bound");
    assert_rejects(Language::Fragment, "TEX o, t, texture, 2D; TEX o, t, texture[0], 3D;", "two targets");
}

#[test]
fn resources_are_counted_and_limited() {
    let source = text(Language::Fragment, "TEX t, fragment.color, texture, 2D; ADD t, t, 1; TEX o, t, texture, 2D;");
    let counts = assemble(source.as_bytes(), Language::Fragment).unwrap().counts;
    assert_eq!([counts.instructions, counts.texture_instructions, counts.texture_indirections], [3, 2, 2]);
    assert_eq!([counts.temporaries, counts.parameters, counts.attributes], [1, 1, 1]);
    assert_rejects(Language::Vertex, &"MOV o, t;".repeat(16385), "limit of 16384 instructions");
    let repeated = "program.local[0..4000], ".repeat(5);
    assert_rejects(Language::Vertex, &format!("PARAM p[] = {{ {repeated} 0 }};"), "limit of 16384 array elements");
}
