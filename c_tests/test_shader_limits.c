/* Shaders far beyond any real one. Each is built on a 128 KiB stack, under a memory cap. */
#include "shaders.h"

enum { MEBIBYTE = 1 << 20 };

/* `format` so many times. It may name its number as %1$d, and the next one as %2$d. */
static char *repeated(int count, const char *format) {
    size_t room = strlen(format) + 64;
    char *all = calloc(count, room), *end = all;
    CHECK(all);
    for (int number = 0; number < count; number++)
        for (const char *at = format; *at; at++) {
            /* By hand, since MinGW's printf has no numbered arguments. */
            if (*at == '%') end += sprintf(end, "%d", number + (at[1] == '2')), at = strchr(at, 'd');
            else *end++ = *at;
        }
    return all;
}

static char *nested(int depth, const char *open, const char *inner, const char *close) {
    return text("%s%s%s", repeated(depth, open), inner, repeated(depth, close));
}

/* It draws x as green. The uniforms are zero, which the compiler cannot know. */
static char *shader_of(const char *declarations, const char *body) {
    return text("#version 130\nuniform float u; uniform int n;\n%s\n"
                "void main() { float x = gl_FragCoord.x + 0.5;\n%s\ngl_FragColor = vec4(0, x, 0, 1); }",
                declarations, body);
}

/* Gives the log of a failure, or else draws and gives NULL. */
static void *build_and_draw(void *source) {
    static uint8_t buffer[4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!context || !OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 1, 1)) return "out of memory";
    GLuint shader = try_to_compile(GL_FRAGMENT_SHADER, source), program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    char *log = NULL;
    if (program_integer(program, GL_LINK_STATUS)) {
        glUseProgram(program);
        glRectf(-1, -1, 1, 1);
        Pixel pixel = {0};
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
        if (glGetError() == GL_OUT_OF_MEMORY) log = "out of memory";
        else CHECK_EQ(pixel.g, 255);
    } else {
        log = log_of(shader_integer(shader, GL_COMPILE_STATUS) ? program : shader);
        if (glGetError() == GL_OUT_OF_MEMORY) log = "out of memory";
    }
    OSMesaDestroyContext(context);
    return log;
}

static const char *outcome(char *source, long spare_mebibytes) {
    cap_address_space(spare_mebibytes * MEBIBYTE);
    const char *log = on_another_thread(build_and_draw, source);
    return log ? log : "drawn";
}

static void check_outcome(const char *declarations, const char *body, const char *expected) {
    describe_case("%.60s %.60s", declarations, body);
    CHECK_CONTAINS(outcome(shader_of(declarations, body), 384), expected);
}

TEST(deep_expressions_name_their_limit) {
    const char *limit = "error: the nesting of an expression exceeds the limit of 1024";
    check_outcome("", text("x = %s;", nested(20000, "(", "x", ")")), limit);
    check_outcome("", text("x = %s;", nested(20000, "abs(", "x", ")")), limit);
    check_outcome("", text("x = %s;", nested(20000, "- ", "x", "")), limit);
    check_outcome("", text("x = %s;", nested(20000, "x > u ? x : ", "x", "")), limit);
    check_outcome("", text("%s;", nested(20000, "x = ", "x", "")), limit);
    check_outcome("", text("x = %s;", nested(500, "(u + ", "x", ")")), "drawn");
}

TEST(deep_statements_name_their_limit) {
    const char *limit = "error: the nesting of statements exceeds the limit of 1024";
    check_outcome("", nested(20000, "{", "", "}"), limit);
    check_outcome("", nested(20000, "if (x < u) x--; else ", ";", ""), limit);
    check_outcome("", nested(1000, "if (x > u) ", "x++;", ""), "drawn");
}

TEST(deep_types_name_their_limit) {
    const char *chain = "struct S%2$d { S%1$d inner; };";
    check_outcome(text("struct S0 { float x; };%s", repeated(20000, chain)), "", "structures exceeds the limit of 16");
    check_outcome("", text("float a[%s];", nested(20000, "int[", "1", "](1)[0]")), "types exceeds the limit of 16");
    check_outcome("", text("float a[%s];", nested(15, "int[", "1", "](1)[0]")), "drawn");
    CHECK_CONTAINS(outcome(nested(20000, "struct {", "float x;", "} s;"), 384), "types exceeds the limit of 16");
}

TEST(macros_name_their_limit) {
    const char *limit = "macro expansion exceed the limit of 1048576 tokens";
    check_outcome(text("#define M0 x\n%s", repeated(30, "#define M%2$d M%1$d + M%1$d\n")), "x = M30;", limit);
    check_outcome("#define TWICE(a) a + a", text("x = %s;", nested(30, "TWICE(", "x", ")")), limit);
    check_outcome("#define SAME(a) a", text("x = %s;", nested(200, "SAME(", "x", ")")), "the limit of 100");
    check_outcome("#define SAME(a) a", text("x = %s;", nested(100, "SAME(", "x", ")")), "drawn");
    check_outcome(text("#if %s\n#endif", nested(20000, "(", "1", ")")), "", "the limit of 100");
    check_outcome(text("#if %s\n#endif", nested(100, "(", "1", ")")), "", "drawn");
    check_outcome("", nested(20000, "#if 1\n", "x++;\n", "#endif\n"), "drawn");
}

TEST(large_source_names_its_limit) {
    check_outcome(text("/*%*s*/", 4 * MEBIBYTE, ""), "", "larger than the limit of 4194304 bytes");
    check_outcome("", text("x = x%s;", repeated(600000, "+u")), "the limit of 1048576 tokens");
    check_outcome(text("float a%0*d;", 40000, 0), "", "an identifier's length exceeds the limit of 32768");
    check_outcome("", text("x = x%s;", repeated(20000, "+u")), "drawn");
}

TEST(large_arrays_name_their_limit) {
    const char *limit = "the size of an array or structure exceeds the limit of 65536 scalars";
    static const char *const uses[] = {"Big b;", "uniform Big b[2];", "void f(Big b);", "Big f();", "Big b[];",
                                       "void f() { float a[40000]; Big(a, a); }", "float a[65537];"};
    const char *big = "struct Big { float a[40000], b[40000]; }; struct Buffer { vec4 verts[1000000]; };";
    check_outcome(big, "", "drawn");
    for (int i = 0; i < COUNT_OF(uses); i++) check_outcome(text("%s%s", big, uses[i]), "", limit);
    check_outcome("", "float a[2000000000];", limit);
    check_outcome("uniform mat4 a[65536];", "", limit);
    check_outcome(text("struct S0 { mat4 m; };%s", repeated(40, "struct S%2$d { S%1$d a, b, c, d; };")), "", limit);
    check_outcome("", "float a[40000], b[40000]; a[n] = b[n];", "a stage's arrays exceeds the limit of 65536");
    check_outcome("uniform vec4 a[5000];", "x = a[n].x;", "uniforms exceed the limit of 16384");
    check_outcome("", "float a[65536]; a[n + 2000000000] = x; x = a[65535] + a[n - 2000000000];", "drawn");
}

TEST(inlining_names_its_limit) {
    const char *first = "float f0(float x) { return x * x + u; }";
    const char *doubling = repeated(40, "float f%2$d(float x) { return f%1$d(f%1$d(x)); }");
    const char *chain = repeated(5000, "float f%2$d(float x) { return f%1$d(x); }");
    check_outcome(text("%s%s", first, doubling), "x = f40(x);", "the limit of 4000000 steps after inlining");
    check_outcome(text("%s%s", first, doubling), "x = f8(x);", "drawn");
    check_outcome(text("%s%s", first, chain), "x = f5000(x);", "the nesting after inlining exceeds the limit of 2048");
    check_outcome(text("%s%s", first, chain), "x = f2000(x);", "drawn");
    check_outcome("uniform mat4 w;", text("mat4 m = w;%s", repeated(3000, "m *= m;")), "the limit of 262144 operations");
}

TEST(recursion_is_a_link_error) {
    open_context(1, 1);
    GLuint program = assemble_program(NULL, shader_of("void g(); void f() { g(); } void g() { f(); }", "f();"));
    glLinkProgram(program);
    CHECK_EQ(program_integer(program, GL_LINK_STATUS), GL_FALSE);
    CHECK_CONTAINS(log_of(program), "recursion");
}

TEST(endless_loops_end) {
    check_outcome("", "while (true) x++;", "drawn");
    check_outcome("", "for (;;) for (;;) do x++; while (x > u);", "drawn");
    check_outcome("void spin() { while (gl_FragCoord.x > u) {} }", "while (x > u) { spin(); x++; }", "drawn");
    check_outcome("", "for (int i = 0; i < 2000000000; i++) x++;", "drawn");
    check_outcome("", nested(12, "for (int i%1$d = 0; i%1$d < 60; i%1$d++) ", "x += u;", ""), "drawn");
}

TEST(a_large_shader_under_any_cap_is_drawn_or_reports_the_lack_of_memory) {
    char *sources[] = {
        shader_of(text("float a%s;", repeated(100000, ",a%d")), ""),
        shader_of("", text("bool b = x > u; b = b%s;", repeated(100000, "&&b"))),
        shader_of("", repeated(8000, "x += dot(u * gl_FragCoord, vec4(x));")),
        shader_of(repeated(100000, "#define a%d 1\n"), ""),
    };
    open_context(1, 1);
    for (int index = 0; index < COUNT_OF(sources); index++) {
        const char *result = "";
        for (long cap = 40; strcmp(result, "drawn"); cap += cap / 2) {
            describe_case("source %d under %ld MiB", index, cap);
            result = outcome(sources[index], cap);
            if (strcmp(result, "drawn")) CHECK_STRING(result, "out of memory");
            CHECK(cap < 1000);
        }
    }
}
