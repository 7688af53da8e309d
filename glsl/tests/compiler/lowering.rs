//! What lowered code computes, and what it no longer needs to.

use crate::{Fragment, build, fragment_code};
use glsl::Stage;
use glsl::ir::{Binary, Builder, Code, Op, Unary};

fn code_of(body: &str) -> Code {
    let head = "#version 330\nuniform float u; uniform vec3 tint; uniform Block { bool flag; }; out float o;";
    fragment_code(&format!("{head} void main() {{ float x = gl_FragCoord.x, y = gl_FragCoord.y; {body} }}"))
}

fn value(code: &Code, place: [f32; 2], uniform: u32) -> f32 {
    f32::from_bits(Fragment { place, uniform }.run(code)[0])
}

fn count(code: &Code, is_counted: impl Fn(&Op) -> bool) -> usize {
    code.ops.iter().filter(|op| is_counted(op)).count()
}

#[test]
fn functions_match_double_precision() {
    type Reference = fn(f64, f64) -> f64;
    let cases: [(&str, Reference); 14] = [
        ("tan(x)", |x, _| x.tan()),
        ("asin(x)", |x, _| x.asin()),
        ("acos(x)", |x, _| x.acos()),
        ("atan(x, y - 2.0)", |x, y| x.atan2(y - 2.0)),
        ("sinh(x)", |x, _| x.sinh()),
        ("cosh(x)", |x, _| x.cosh()),
        ("tanh(x)", |x, _| x.tanh()),
        ("asinh(x)", |x, _| x.asinh()),
        ("acosh(y + 1.0)", |_, y| (y + 1.0).acosh()),
        ("atanh(x)", |x, _| x.atanh()),
        ("pow(y, x)", |x, y| y.powf(x)),
        ("exp(x) + log(y)", |x, y| x.exp() + y.ln()),
        ("sign(x) + sign(max(0.0, x))", |x, _| if x == 0.0 { 0.0 } else { 1.5 * x.signum() + 0.5 }),
        ("x / 8.0 - -y * -x", |x, y| x / 8.0 - y * x),
    ];
    for (formula, reference) in cases {
        let code = code_of(&format!("o = {formula};"));
        for (x, y) in (-15..=15).flat_map(|x| (1..16).map(move |y| (x as f32 / 16.0, y as f32 / 4.0))) {
            let (found, expected) = (f64::from(value(&code, [x, y], 0)), reference(x.into(), y.into()));
            assert!((found - expected).abs() < 1e-6 * expected.abs().max(1.0), "{formula} at {x}, {y} is {found}");
        }
    }
}

#[test]
fn what_glsl_leaves_open_has_one_result() {
    for (body, expected) in [
        ("float unset; o = unset;", 0.0),
        ("float a[3] = float[](4., 5., 6.); o = a[int(x)] * 10. + a[int(-x)];", 64.0),
        ("o = float(5 / int(y));", -1.0),
        ("o = float(int(x * 1e30));", 2_147_483_648.0),
        ("o = float(int(y / y));", 0.0),
        ("o = min(y / y, x);", 7.0),
        ("o = pow(-x, x) + pow(-x, 2.0);", 49.0),
        ("o = float(1 << int(x + 26.));", 2.0),
        ("o = asin(x);", std::f32::consts::FRAC_PI_2),
        ("while (x > 0.) o++; while (x > 0.) o++;", 2.0 * glsl::limits::LOOP_ITERATIONS as f32),
    ] {
        assert_eq!(value(&code_of(body), [7.0, 0.0], 0), expected, "{body}");
    }
}

#[test]
fn any_word_but_zero_in_a_block_is_true() {
    let code = code_of("o = float(flag) + float(flag == true) + float(!flag) * 10.;");
    assert_eq!([0, 1, 2].map(|word| value(&code, [0.0; 2], word)), [10.0, 2.0, 2.0]);
}

#[test]
fn equal_work_is_done_once_and_dead_work_never() {
    let code = code_of("float unused = cos(x); o = sin(x * y) + sin(y * x) + sqrt(4.0) * exp2(1.0);");
    assert_eq!(count(&code, |op| matches!(op, Op::Unary(..))), 1);
}

#[test]
fn short_loops_and_branches_leave_no_flow() {
    let code = code_of("for (int i = 0; i < 8; i++) { if (i == 5) continue; if (x > y) o += x; else o = y; }");
    assert_eq!(count(&code, |op| matches!(op, Op::Loop | Op::Region(_))), 0);
    assert_eq!(value(&code, [3.0, 1.0], 0), 21.0);
}

#[test]
fn work_behind_a_zero_weight_can_be_dropped() {
    let code = code_of("o = u * dot(vec3(1, 2, 3), tint * (pow(x, y) + pow(y, x)) + x);");
    assert_eq!(value(&code, [2.0, 1.0], 1f32.to_bits()), 30.0);
    // As before a draw in which `tint` is black, and `u` is not zero.
    let settle = |builder: &mut Builder, value, _: &Op| match code[value] {
        Op::Binary(Binary::IntEqual, bits, _) => Some(builder.boolean(!matches!(code[bits], Op::Uniform(_)))),
        _ => None,
    };
    let settled = code.rewrite(settle, |_, _| ());
    assert_eq!(count(&settled, |op| matches!(op, Op::Unary(Unary::Exp2, _))), 0);
    assert_eq!(value(&settled, [2.0, 1.0], 1f32.to_bits()), 12.0);
}

#[test]
fn a_sparing_split_hands_over_neither_uniforms_nor_trifles() {
    let code = code_of("o = ((x * u + y * 0.5) * x + y * 0.3) * x + (y + u) + x * sin(y);");
    let stays = |op: &Op| *op == Op::Input(glsl::ir::Input::FragCoord(0));
    assert_eq!(code.split(&stays).early.outputs.len(), 5);
    assert_eq!(code.split_sparing(&stays).early.outputs.len(), 2);
}

#[test]
fn what_only_an_unread_varying_needs_is_inactive() {
    let vertex = "#version 120\nuniform float a, b, preset = 1.0; attribute float c, d; varying float read, unread;
        void main() { gl_Position = vec4(0); read = a * c; unread = b * d; }";
    let fragment = "varying float read, unread; void main() { float x = unread; gl_FragColor = vec4(read); }";
    let linked = build(&[(Stage::Vertex, vertex), (Stage::Fragment, fragment)]).unwrap();
    assert_eq!(linked.uniforms.iter().map(|it| &it.name).collect::<Vec<_>>(), ["a", "preset"]);
    assert_eq!(linked.attributes.iter().map(|it| &it.name).collect::<Vec<_>>(), ["c"]);
}
