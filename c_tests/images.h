/* What the tests of pixels, textures and framebuffer objects share. */
#ifndef IMAGES_H
#define IMAGES_H

#include "check.h"

static inline GLint integer_state(GLenum name) {
    GLint values[4] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static inline void *random_bytes(size_t size) {
    uint8_t *bytes = malloc(size);
    for (size_t index = 0; index < size; index++) bytes[index] = (uint8_t)(random_bits() >> 8);
    return bytes;
}

/* Draws a new array of random pixels in the framebuffer's corner. */
static inline Pixel *draw_noise(int width, int height) {
    Pixel *pixels = random_bytes(sizeof(Pixel) * width * height);
    glWindowPos2i(0, 0);
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return pixels;
}

static inline void clear_to(int red, int green, int blue, int alpha) {
    glClearColor(red / 255.0f, green / 255.0f, blue / 255.0f, alpha / 255.0f);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Depth in the high 24 bits, and stencil in the low 8. */
static inline GLuint read_depth_stencil(int x, int y) {
    GLuint packed = 0;
    glReadPixels(x, y, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed);
    return packed;
}

static inline GLuint bind_new_texture(GLenum target) {
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(target, name);
    return name;
}

static inline GLint level_state(GLenum target, int level, GLenum name) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

/* A two-dimensional image of one colour. */
static inline void fill_image(GLenum target, int level, GLenum internal_format, int side, Pixel color) {
    Pixel *pixels = malloc(sizeof(Pixel) * side * side + 1);
    for (int index = 0; index < side * side; index++) pixels[index] = color;
    glTexImage2D(target, level, internal_format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    free(pixels);
}

/* Covers the viewport, under identity matrices. */
static inline void cover_viewport(void) { glRectf(-1, -1, 1, 1); }

static inline GLuint bind_new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static inline GLuint attach_new_renderbuffer(GLenum point, GLenum format, int samples, int width, int height) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

#define CHECK_STATUS(expected) CHECK_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), expected)

static inline GLint attachment_state(GLenum point, GLenum name) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

#endif
