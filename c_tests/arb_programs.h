/* Helpers for tests that draw with ARB programs, or read exact colours from a float buffer. */
#ifndef ARB_PROGRAMS_H
#define ARB_PROGRAMS_H

#include "images.h"

/* The program need not load. */
static inline void try_to_load(GLenum target, const char *source) {
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(source), source);
}

/* Loads these statements into the target's bound program, and enables it. */
static inline void use_statements(GLenum target, const char *statements) {
    try_to_load(target, text("!!ARB%cp1.0\n%s\nEND", target == GL_VERTEX_PROGRAM_ARB ? 'v' : 'f', statements));
    if (integer_state(GL_PROGRAM_ERROR_POSITION_ARB) != -1) FAIL("%s", glGetString(GL_PROGRAM_ERROR_STRING_ARB));
    glEnable(target);
}

/* Draws from now on into a square of floats, with no clamping. */
static inline void use_float_buffer(int side) {
    bind_new_framebuffer();
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0, side, side);
    glViewport(0, 0, side, side);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
}

/* Stays until the next call. */
static inline const float *float_pixel(int x, int y) {
    static float color[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, color);
    return color;
}

#endif
