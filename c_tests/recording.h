/* For the tests that look at shaded vertices through transform feedback. */
#ifndef RECORDING_H
#define RECORDING_H

#include "feedback.h"
#include "shaders.h"

enum { RECORDED_WORDS = 1 << 20 };

/* Uses a program that records its output `result`. There need be no geometry shader. */
static inline GLuint use_recording_shaders(const char *vertex, const char *geometry) {
    GLuint program = assemble_program(vertex, NULL);
    if (geometry) add_shader(program, GL_GEOMETRY_SHADER, geometry);
    glTransformFeedbackVaryings(program, 1, (const char *[]){"result"}, GL_INTERLEAVED_ATTRIBS);
    return link_and_use(program);
}

static inline void start_recording(GLenum mode) {
    GLuint buffer = bind_new(GL_TRANSFORM_FEEDBACK_BUFFER, RECORDED_WORDS * sizeof(GLint), NULL);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 1);
    glBeginTransformFeedback(mode);
    CHECK_NO_ERROR();
}

static inline GLuint end_query(GLenum target) {
    GLint name;
    GLuint result;
    glGetQueryiv(target, GL_CURRENT_QUERY, &name);
    glEndQuery(target);
    glGetQueryObjectuiv(name, GL_QUERY_RESULT, &result);
    return result;
}

/* So many primitives must have been written. */
static inline const void *finish_recording(int primitives) {
    glEndTransformFeedback();
    CHECK_NO_ERROR();
    CHECK_EQ(end_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN), primitives);
    return glMapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, GL_READ_ONLY);
}

/* The call must record so many primitives of this mode, which begin with these integers. */
#define CHECK_RECORDS(mode, call, primitives, ...)               \
    do {                                                         \
        start_recording(mode);                                   \
        call;                                                    \
        const GLint *recorded_ = finish_recording(primitives);   \
        CHECK_INTS(recorded_, __VA_ARGS__);                      \
    } while (0)

#endif
