/* Helpers for tests that draw with shaders. A source that fails to compile or link fails the test, with its log. */
#ifndef SHADERS_H
#define SHADERS_H

#include "check.h"

/* Makes a string of GLSL written in place, after its version: GLSL(120, void main() { ... }). */
#define GLSL(version, ...) "#version " #version "\n" #__VA_ARGS__ "\n"

/* For any version, ES's included: gives `place`, which runs from 0 to 1 across draw_quad's quad. */
#define QUAD_SHADER(version, in, out)                                        \
    "#version " #version "\n" #in " vec4 position; " #out " vec2 place;\n" \
    "void main() { gl_Position = position; place = position.xy * 0.5 + 0.5; }\n"
#define QUAD_SHADER_120 QUAD_SHADER(120, attribute, varying)
#define QUAD_SHADER_330 QUAD_SHADER(330, in, out)

static inline GLint shader_integer(GLuint shader, GLenum name) {
    GLint value = -1;
    glGetShaderiv(shader, name, &value);
    return value;
}

static inline GLint program_integer(GLuint program, GLenum name) {
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

/* A shader's or a program's, as a new string. */
static inline char *log_of(GLuint object) {
    char log[4096] = "";
    (glIsShader(object) ? glGetShaderInfoLog : glGetProgramInfoLog)(object, sizeof log, NULL, log);
    return text("%s", log);
}

/* The shader need not compile. */
static inline GLuint try_to_compile(GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader;
}

/* Attaches a new shader, which goes with the program. */
static inline void add_shader(GLuint program, GLenum type, const char *source) {
    GLuint shader = try_to_compile(type, source);
    if (!shader_integer(shader, GL_COMPILE_STATUS)) FAIL("%s%s", source, log_of(shader));
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* Not yet linked. Either source may be NULL. `position` is attribute 0. */
static inline GLuint assemble_program(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    if (vertex) add_shader(program, GL_VERTEX_SHADER, vertex);
    if (fragment) add_shader(program, GL_FRAGMENT_SHADER, fragment);
    glBindAttribLocation(program, 0, "position");
    return program;
}

static inline GLuint link_and_use(GLuint program) {
    glLinkProgram(program);
    if (!program_integer(program, GL_LINK_STATUS)) FAIL("%s", log_of(program));
    glUseProgram(program);
    return program;
}

static inline GLuint use_shaders(const char *vertex, const char *fragment) {
    return link_and_use(assemble_program(vertex, fragment));
}

/* In the program in use, which must have it. */
static inline GLint uniform_at(const char *name) {
    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    GLint location = glGetUniformLocation(program, name);
    if (location < 0) FAIL("the program has no uniform %s", name);
    return location;
}

/* Draws this rectangle from attribute 0. The core profile needs a vertex array object bound. */
static inline void draw_rectangle(float left, float bottom, float right, float top) {
    const float corners[] = {left, bottom, right, bottom, left, top, right, top};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STREAM_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glDisableVertexAttribArray(0);
    glDeleteBuffers(1, &buffer);
}

/* Covers the viewport. */
static inline void draw_quad(void) { draw_rectangle(-1, -1, 1, 1); }

#endif
