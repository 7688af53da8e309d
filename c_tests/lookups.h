/* Runs a texture look-up on many inputs at once, each in a fragment of its own. */
#ifndef LOOKUPS_H
#define LOOKUPS_H

#include "images.h"
#include "shaders.h"

enum { SIDE = 16, LOOKUPS = SIDE * SIDE, INPUT_UNIT = 47 };
typedef float Vector[4];

/* Makes a context that draws into floats. */
static inline void open_lookups(void) {
    open_context(SIDE, SIDE);
    bind_new_framebuffer();
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0, SIDE, SIDE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glActiveTexture(GL_TEXTURE0 + INPUT_UNIT);
    bind_new_texture(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0);
}

/* The expression sees `image`, on unit 0, and `at`, which is the fragment's input. */
static inline void use_lookup(const char *sampler, const char *expression) {
    const char *source = text("#version 330\nuniform %s image; uniform sampler2D inputs; in vec2 place; out vec4 result;\n"
                              "void main() { vec4 at = texelFetch(inputs, ivec2(gl_FragCoord.xy), 0); result = vec4(%s); }",
                              sampler, expression);
    GLuint program = use_shaders(QUAD_SHADER_330, source);
    glUniform1i(glGetUniformLocation(program, "inputs"), INPUT_UNIT);
}

/* Gives an array that lasts until the next call. */
static inline Vector *look_up_all(Vector inputs[LOOKUPS]) {
    static Vector results[LOOKUPS];
    glActiveTexture(GL_TEXTURE0 + INPUT_UNIT);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, inputs);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glActiveTexture(GL_TEXTURE0);
    draw_quad();
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, results);
    CHECK_NO_ERROR();
    return results;
}

static inline float *look_up(float x, float y, float z, float w) {
    Vector inputs[LOOKUPS];
    for (int index = 0; index < LOOKUPS; index++) memcpy(inputs[index], (Vector){x, y, z, w}, sizeof(Vector));
    return look_up_all(inputs)[0];
}

static inline void set_filters(GLenum target, GLenum minify, GLenum magnify) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minify);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnify);
}

#endif
