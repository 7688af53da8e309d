//! What compiles and links, and what the log says of the rest.

use crate::{OPTIONS, build};
use glsl::Stage::{Fragment, Vertex};

fn log_of(version: u16, declarations: &str, body: &str) -> String {
    let source = format!("#version {version}\n{declarations}\nvoid main() {{ gl_Position = vec4(0); {body} }}");
    build(&[(Vertex, &source)]).err().unwrap_or_default()
}

#[test]
fn what_mesa_lets_pass_is_accepted() {
    for (version, declarations, body) in [
        (110, "uniform int n;", "int m = clamp(abs(n), min(n, 1), max(n, sign(n)));"),
        (110, "uniform sampler2DRect s; float f = 1.0f;", ""),
        (110, "#extension GL_ARB_uniform_buffer_object : require\nuniform B { struct { float x; } s; };", ""),
        (120, "attribute int a;", "float d = determinant(mat2(a));"),
        (120, "float a[]; void f() { a[1] = 2.0; } float a[] = float[](1.0, 2.0);", "f();"),
        (120, "void missing();", "if (sqrt(4.0) != 2.0) missing();"),
        (130, "highp void f() {};", ""),
        (330, "struct S { int x; }; S a; struct S { int x; };", "S b = a;"),
        (330, "#define PLACE (2)\nlayout(location = PLACE) in vec4 a;", ""),
        (330, "attribute vec2 a; varying vec4 v; uniform sampler2D s;", "v = texture2D(s, a);"),
    ] {
        assert_eq!(log_of(version, declarations, body), "", "{declarations} {body}");
    }
}

#[test]
fn a_refusal_names_its_cause() {
    for (version, declarations, body, cause) in [
        (110, "", "float x = 1;", "type int cannot be assigned to variable of type float"),
        (110, "", "int x = 5 % 2;", "needs GLSL 1.30, and this shader is GLSL 1.10"),
        (110, "const float c = abs(1.0);", "", "must be a constant expression"),
        (110, "void f(float) {}", "", "lacks a name"),
        (110, "void f() {} struct f { int x; };", "", "`f' is the name of a function"),
        (110, "#extension GL_ARB_texture_rectangle : disable\nuniform sampler2DRect s;", "", "reserved word"),
        (120, "float a[]; void f() { a[2] = 2.0; } float a[] = float[](1.0);", "", "indexed past its size"),
        (120, "uniform float u;", "u = 1.0;", "read-only variable 'u'"),
        (120, "", "vec2 v; v.z;", "invalid swizzle / mask `z'"),
        (120, "", "dot(1.0, vec2(1));", "no matching function for call to `dot(float, vec2)'"),
        (120, "void missing();", "missing();", "unresolved reference to function `missing'"),
        (120, "void g(); void f() { g(); } void g() { f(); }", "", "static recursion"),
        (330, "struct S { int x; }; struct S { float x; };", "", "`S' redeclared"),
        (330, "uniform B { int x; }; struct B { int y; };", "", "`B' is the name of a block"),
        (330, "layout(location = 0) attribute vec4 a;", "", "a location needs `in'"),
    ] {
        let log = log_of(version, declarations, body);
        assert!(log.contains(cause), "{declarations} {body} gave: {log}");
    }
}

#[test]
fn an_old_shader_must_write_only_the_varyings_that_are_really_read() {
    let link = |body: &str| {
        let fragment = format!("varying vec4 v; vec4 f() {{ return v; }} void main() {{ {body} }}");
        build(&[(Vertex, "varying vec4 v; void main() { gl_Position = gl_Vertex; }"), (Fragment, &fragment)]).err()
    };
    assert_eq!(link(""), None);
    assert_eq!(
        link("gl_FragColor = f();").unwrap(),
        "error: varying `v' is read, but not written by the vertex shader\n"
    );
}

#[test]
fn a_newer_shader_reads_zero_from_a_varying_that_is_missing() {
    let vertex = "#version 130\nvoid main() { gl_Position = gl_Vertex; }";
    let linked =
        build(&[(Vertex, vertex), (Fragment, "#version 130\nin float v; out float o; void main() { o = v; }")])
            .unwrap();
    assert_eq!(linked.log, "warning: varying `v' is not written by the vertex shader\n");
    assert_eq!(linked.stages[Fragment as usize].as_ref().unwrap().ops, [glsl::ir::Op::Constant(0)]);
}

#[test]
fn each_error_is_logged_once_and_quotes_its_own_line() {
    let source =
        "#version 120\r\n#line 0 4\r\nvoid main() {\r\n  float a = b;\r\n  a++;\r\n  vec2 c = true; // \x1b[2J\r\n}";
    let refusal = glsl::compile(Fragment, source.as_bytes(), OPTIONS).unwrap_err();
    let first = "4:2(13): error: `b' undeclared\n";
    let second = "4:4(8): error: initializer of type bool cannot be assigned to variable of type vec2\n";
    assert_eq!(refusal.log, [first, second].concat());
    assert_eq!(
        refusal.quoting_log,
        [first, "    4 |   float a = b;\n", second, "    6 |   vec2 c = true; //  [2J\n"].concat()
    );
}

#[test]
fn a_long_line_is_quoted_around_the_error() {
    let source = format!("void main() {{ {0} wrong; {0} }}", "1.0; ".repeat(500));
    let quoted = glsl::compile(Fragment, source.as_bytes(), OPTIONS).unwrap_err().quoting_log;
    assert!(quoted.contains("1.0;  wrong; 1.0;") && quoted.len() < 300, "{quoted}");
}
