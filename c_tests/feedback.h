/* For the tests of vertices. Feedback records what reaches rasterization, so that they check more than pixels. */
#ifndef FEEDBACK_H
#define FEEDBACK_H

#include "check.h"

/* A vertex of GL_3D_COLOR_TEXTURE. */
typedef struct { float position[3], color[4], texture[4]; } FedVertex;
/* A point, a line or a polygon of at most four vertices. */
typedef struct { int token, count; FedVertex vertices[4]; } FedPrimitive;
typedef struct { int count; FedPrimitive *primitives; } Fed;

enum { FEEDBACK_FLOATS = 1 << 23 };
static float feedback_floats[FEEDBACK_FLOATS];

static inline void start_feedback(void) {
    glFeedbackBuffer(FEEDBACK_FLOATS, GL_3D_COLOR_TEXTURE, feedback_floats);
    glRenderMode(GL_FEEDBACK);
}

/* The result lasts until the next call. */
static inline Fed finish_feedback(void) {
    static FedPrimitive *primitives;
    int floats = glRenderMode(GL_RENDER), count = 0, vertex_floats = sizeof(FedVertex) / 4;
    CHECK(floats >= 0);
    primitives = realloc(primitives, sizeof *primitives * (floats / vertex_floats + 1));
    for (const float *next = feedback_floats; next < feedback_floats + floats; count++) {
        FedPrimitive *primitive = &primitives[count];
        primitive->token = (int)*next++;
        primitive->count = primitive->token == GL_POLYGON_TOKEN ? (int)*next++ : primitive->token == GL_POINT_TOKEN ? 1 : 2;
        CHECK(primitive->count <= 4);
        memcpy(primitive->vertices, next, sizeof(FedVertex) * primitive->count);
        next += vertex_floats * primitive->count;
    }
    return (Fed){count, primitives};
}

static inline void open_window_context(int side) {
    open_context(side, side);
    use_window_coordinates();
}

static inline void draw_point(float x, float y) {
    glBegin(GL_POINTS);
    glVertex2f(x, y);
    glEnd();
}

static inline GLuint bind_new(GLenum target, GLsizeiptr size, const void *data) {
    GLuint name;
    glGenBuffers(1, &name);
    glBindBuffer(target, name);
    glBufferData(target, size, data, GL_DYNAMIC_DRAW);
    return name;
}

#define CHECK_STATE(name, ...)                    \
    do {                                          \
        float state_[16];                         \
        glGetFloatv(name, state_);                \
        CHECK_FLOATS(state_, 1e-5, __VA_ARGS__); \
    } while (0)

#endif
