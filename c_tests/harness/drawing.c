/* Headless contexts, and checks of their errors and pixels. */
#include "check.h"

Canvas open_context(int width, int height) {
    Canvas canvas = {OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL), NULL, width, height};
    canvas.pixels = calloc((size_t)width * height, sizeof(Pixel));
    CHECK(canvas.context && canvas.pixels);
    CHECK(OSMesaMakeCurrent(canvas.context, canvas.pixels, GL_UNSIGNED_BYTE, width, height));
    return canvas;
}

void use_window_coordinates(void) {
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, viewport[2], 0, viewport[3], 1, -1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static const char *error_name(GLenum error) {
    switch (error) {
    case GL_NO_ERROR: return "GL_NO_ERROR";
    case GL_INVALID_ENUM: return "GL_INVALID_ENUM";
    case GL_INVALID_VALUE: return "GL_INVALID_VALUE";
    case GL_INVALID_OPERATION: return "GL_INVALID_OPERATION";
    case GL_STACK_OVERFLOW: return "GL_STACK_OVERFLOW";
    case GL_STACK_UNDERFLOW: return "GL_STACK_UNDERFLOW";
    case GL_OUT_OF_MEMORY: return "GL_OUT_OF_MEMORY";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "GL_INVALID_FRAMEBUFFER_OPERATION";
    default: return text("%#x", error);
    }
}

void check_error(Place place, GLenum expected) {
    GLenum error = glGetError();
    if (error != expected) fail_at(place, "the error is %s, not %s", error_name(error), error_name(expected));
}

Pixel *read_pixels(int x, int y, int width, int height) {
    static const GLenum NAMES[] = {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_ALIGNMENT};
    GLint saved[COUNT_OF(NAMES)] = {0, 0, 0, 4};
    Pixel *pixels = calloc((size_t)width * height, sizeof(Pixel));
    CHECK(pixels);
    for (int i = 0; i < COUNT_OF(NAMES); i++) {
        glGetIntegerv(NAMES[i], &saved[i]);
        glPixelStorei(NAMES[i], NAMES[i] == GL_PACK_ALIGNMENT);
    }
    glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < COUNT_OF(NAMES); i++) glPixelStorei(NAMES[i], saved[i]);
    return pixels;
}

Pixel read_pixel(int x, int y) {
    Pixel *pixels = read_pixels(x, y, 1, 1), pixel = *pixels;
    free(pixels);
    return pixel;
}

int count_lit_pixels(int width, int height) {
    Pixel *pixels = read_pixels(0, 0, width, height);
    int count = 0;
    for (int i = 0; i < width * height; i++) count += pixels[i].r || pixels[i].g || pixels[i].b;
    free(pixels);
    return count;
}

void check_rect(Place place, int x, int y, int width, int height, const double expected[4], double tolerance) {
    Pixel *pixels = read_pixels(x, y, width, height);
    for (int i = 0; i < width * height; i++) {
        const int found[] = {pixels[i].r, pixels[i].g, pixels[i].b, pixels[i].a};
        for (int channel = 0; channel < 4; channel++)
            if (!(fabs(found[channel] - expected[channel]) <= tolerance))
                fail_at(place, "pixel (%d, %d) is (%d, %d, %d, %d), not within %g of (%g, %g, %g, %g)", x + i % width,
                        y + i / width, found[0], found[1], found[2], found[3], tolerance, expected[0], expected[1],
                        expected[2], expected[3]);
    }
    free(pixels);
}
