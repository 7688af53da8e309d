/* Shader and program text as people save it. */
#include "arb_programs.h"
#include "shaders.h"

/* Both give green only if lines are counted and joined as they should be. */
static const char SHADER[] = "// caf\xc3\xa9\n\n#version 120\n#define GREEN \\\n vec4(0, 1, 0, 1)\n"
                             "void main() { /* \xb5 */\n gl_FragColor = __LINE__ == 7 ? GREEN : vec4(1);\n}\n";
static const char PROGRAM[] = "!!ARBfp1.0\n# caf\xc3\xa9 \xb5\nMOV result.color,\n {0, 1, 0, 1};\nEND\n";

static char *replaced(const char *source, char old, const char *new) {
    const char *found = strchr(source, old);
    return found ? text("%.*s%s%s", (int)(found - source), source, new, replaced(found + 1, old, new)) : text("%s", source);
}

static GLuint compile_pieces(int count, const char *const *pieces, const GLint *lengths) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, count, pieces, lengths);
    glCompileShader(shader);
    return shader;
}

static void check_draws_green(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    cover_viewport();
    CHECK_NO_ERROR();
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
}

static void check_pieces(int count, const char *const *pieces, const GLint *lengths) {
    GLuint shader = compile_pieces(count, pieces, lengths), program = glCreateProgram();
    CHECK_STRING(log_of(shader), "");
    glAttachShader(program, shader);
    link_and_use(program);
    check_draws_green();
}

static void check_shader(const char *source, GLint length) { check_pieces(1, &source, &length); }

static void check_program(const char *source, GLint length) {
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, length, source);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    check_draws_green();
}

static void check_each_form(const char *plain, void (*check)(const char *, GLint)) {
    open_context(1, 1);
    const char *forms[] = {plain, text("\xef\xbb\xbf%s", plain), replaced(plain, '\n', "\r\n"), replaced(plain, '\n', "\r"),
                           replaced(plain, ' ', "\t")};
    for (int index = 0; index < COUNT_OF(forms); index++) {
        /* Without the last line end, with it, and with the NUL too. */
        for (int extra = -1; extra <= 1; extra++) {
            describe_case("form %d, length %+d", index, extra);
            check(forms[index], (GLint)strlen(forms[index]) + extra);
        }
    }
}

TEST(every_way_to_save_a_shader_gives_the_same_picture) { check_each_form(SHADER, check_shader); }

TEST(every_way_to_save_an_arb_program_gives_the_same_picture) { check_each_form(PROGRAM, check_program); }

TEST(a_shader_may_be_split_anywhere) {
    open_context(1, 1);
    const char *source = replaced(SHADER, '\n', "\r\n");
    for (int cut = 0; source[cut]; cut++) {
        describe_case("cut at %d", cut);
        check_pieces(2, (const char *[]){source, source + cut}, (const GLint[]){cut, -1});
    }
}

TEST(a_file_may_follow_a_version_line_whose_length_includes_its_nul) {
    open_context(1, 1);
    const char *pieces[] = {"#version 120\n", "\xef\xbb\xbfvoid main() { gl_FragColor = vec4(0, 1, 0, 1); }"};
    check_pieces(2, pieces, (const GLint[]){(GLint)strlen(pieces[0]) + 1, -1});
}

TEST(utf16_gets_an_error_that_names_it) {
    open_context(1, 1);
    const char source[] = "\xff\xfe#\0v\0e\0r\0", *whole = source, *unmarked = source + 2;
    CHECK_CONTAINS(log_of(compile_pieces(1, &whole, NULL)), "0:1(1): error: the source is encoded as UTF-16");
    CHECK_CONTAINS(log_of(compile_pieces(1, &unmarked, (const GLint[]){8})), "UTF-16");
    glProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, 10, source);
    CHECK_CONTAINS(glGetString(GL_PROGRAM_ERROR_STRING_ARB), "UTF-16");
}
