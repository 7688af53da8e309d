/* For tests that draw one point and look at what it leaves. */
#ifndef SINGLE_POINTS_H
#define SINGLE_POINTS_H

#include "check.h"

static inline void draw_point_at(double x, double y, double z) {
    glBegin(GL_POINTS);
    glVertex3d(x, y, z);
    glEnd();
}

static inline void draw_point(double x, double y) { draw_point_at(x, y, 0); }

/* A square canvas in window coordinates. A side that is a power of two keeps them exact. */
static inline Canvas open_square(int side) {
    Canvas canvas = open_context(side, side);
    use_window_coordinates();
    return canvas;
}

/* Puts every point in front of the eye, out to 1000, on the centre of the viewport whatever its eye coordinates. */
static inline void project_onto_centre(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd((GLdouble[16]){[10] = 0.001, [15] = 1});
    glMatrixMode(GL_MODELVIEW);
}

static inline void blend_by_alpha(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/* The total of the red channel, in full pixels. */
static inline double sum_red(int side) {
    Pixel *pixels = read_pixels(0, 0, side, side);
    double sum = 0;
    for (int i = 0; i < side * side; i++) sum += pixels[i].r / 255.0;
    free(pixels);
    return sum;
}

static inline double clamp_unit(double value) { return fmin(fmax(value, 0), 1); }

/* Each part is a multiple of 1/255, so that the framebuffer or a texture holds it exactly. */
static inline void random_color(GLfloat color[4]) {
    for (int i = 0; i < 4; i++) color[i] = (GLfloat)(random_bits() % 256) / 255;
}

/* The expected parts are clamped to [0, 1], and the tolerance is in steps of 1/255. */
#define CHECK_COLOR(x, y, color, tolerance)                                                             \
    CHECK_PIXEL_NEAR(x, y, 255 * clamp_unit((color)[0]), 255 * clamp_unit((color)[1]), 255 * clamp_unit((color)[2]), \
                     255 * clamp_unit((color)[3]), tolerance)

/* Gives the active unit a 2D texture of one texel, and enables it. */
static inline void use_solid_texture(GLuint name, GLenum format, const GLfloat color[4]) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)format, 1, 1, 0, GL_RGBA, GL_FLOAT, color);
    glEnable(GL_TEXTURE_2D);
}

/* Gives the active unit a texture whose red is 256 s and whose green is 256 t, rounded down, and enables it. */
static inline void use_coordinate_texture(GLuint name) {
    static Pixel texels[256][256];
    for (int t = 0; t < 256; t++)
        for (int s = 0; s < 256; s++) texels[t][s] = (Pixel){(uint8_t)s, (uint8_t)t, 0, 255};
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(GL_TEXTURE_2D);
}

/* Draws to a new square framebuffer object. */
static inline void draw_to_object(int side, int samples) {
    GLuint framebuffer, color;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &color);
    glBindRenderbuffer(GL_RENDERBUFFER, color);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, GL_RGBA8, side, side);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Only this rectangle of a square canvas is lit, and it is white. */
#define CHECK_ONLY_RECT(side, x, y, width, height) \
    (CHECK_RECT(x, y, width, height, 255, 255, 255, 255), CHECK_EQ(count_lit_pixels(side, side), (width) * (height)))

#endif
