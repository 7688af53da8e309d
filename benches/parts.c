/* What several scenes set up in the same way. */
#include "scenes.h"
#include <stdlib.h>

Vertex *vertices;

/* Uniform in [0, 1), the same sequence on every machine. */
float random_unit(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (float)(state >> 40) / (1 << 24);
}

void *array_of(size_t element_size) {
    void *array = malloc(element_size * scene.count);
    if (!array) abort();
    scene_bytes += element_size * scene.count;
    return array;
}

void scatter(void) {
    vertices = array_of(sizeof(Vertex));
    for (int i = 0; i < scene.count; i++) {
        for (int c = 0; c < 3; c++) {
            vertices[i].position[c] = (random_unit() * 2 - 1) * (c == 0 ? 1.7f : 1);
            vertices[i].color[c] = 64 + 191 * random_unit();
        }
        vertices[i].color[3] = 160;
    }
    GL(glEnableClientState)(GL_VERTEX_ARRAY);
    GL(glEnableClientState)(GL_COLOR_ARRAY);
    GL(glVertexPointer)(3, GL_FLOAT, sizeof(Vertex), vertices->position);
    GL(glColorPointer)(4, GL_UNSIGNED_BYTE, sizeof(Vertex), vertices->color);
}

void blend(void) {
    GL(glEnable)(GL_BLEND);
    GL(glBlendFunc)(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void texture(int side, GLenum minify) {
    uint8_t *texels = malloc((size_t)side * side * 4);
    for (int level = 0, width = side; width; level++, width /= 2) {
        for (int i = 0; i < width * width * 4; i++) texels[i] = 96 + 159 * random_unit();
        GL(glTexImage2D)(GL_TEXTURE_2D, level, GL_RGBA, width, width, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    free(texels);
    GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify);
    GL(glEnable)(GL_TEXTURE_2D);
}

void light(void) {
    GL(glEnable)(GL_LIGHTING);
    GL(glEnable)(GL_LIGHT0);
}

void draw_points(void) { GL(glDrawArrays)(GL_POINTS, 0, scene.count); }

GLuint use_shaders(const char *vertex, const char *fragment) {
    GLuint program = GL(glCreateProgram)();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = GL(glCreateShader)(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        GL(glShaderSource)(shader, 1, stage ? &fragment : &vertex, NULL);
        GL(glCompileShader)(shader);
        GL(glAttachShader)(program, shader);
    }
    GL(glLinkProgram)(program);
    GL(glUseProgram)(program);
    return program;
}
