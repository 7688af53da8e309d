/* The formats, transfers and framebuffers that the core profile and OpenGL ES 2.0 allow. */
// pkg-config: egl
#include "images.h"
#include "profiles.h"
#include "shaders.h"

static void define(GLenum internal_format, GLenum format, GLenum type) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, 1, 1, 0, format, type, (GLuint[4]){0});
}

TEST(the_core_profile_stores_no_luminance_alpha_or_intensity) {
    OPEN(EGL_OPENGL_API, VERSION(3, 3), CORE);
    bind_new_framebuffer();
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_R8, 0, 1, 1);
    const GLenum removed[] = {3, GL_ALPHA, GL_LUMINANCE8, GL_INTENSITY32F_ARB, GL_SLUMINANCE_ALPHA};
    for (int index = 0; index < COUNT_OF(removed); index++) {
        CHECK_RAISES(define(removed[index], GL_RGBA, GL_FLOAT), GL_INVALID_VALUE);
        CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, removed[index], 1, 1), GL_INVALID_ENUM);
    }
    CHECK_RAISES(define(GL_R8, GL_COLOR_INDEX, GL_UNSIGNED_BYTE), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_RGB565, GL_LUMINANCE, GL_HALF_FLOAT), GL_NO_ERROR);
}

TEST(es_converts_nothing_on_the_way_to_a_texture) {
    OPEN(EGL_OPENGL_ES_API, VERSION(2, 0));
    CHECK_RAISES(define(GL_RGB, GL_RGB, GL_UNSIGNED_SHORT_5_6_5), GL_NO_ERROR);
    CHECK_RAISES(define(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT), GL_NO_ERROR);
    CHECK_RAISES(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_RGB, GL_RGB, GL_UNSIGNED_SHORT_4_4_4_4), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_RGBA, GL_RGBA, GL_SHORT), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_RGBA16F, GL_RGBA, GL_UNSIGNED_BYTE), GL_INVALID_VALUE);
    CHECK_RAISES(glPixelStorei(GL_UNPACK_SWAP_BYTES, 1), GL_INVALID_ENUM);
}

TEST(es_keeps_the_precision_of_floats_and_halves_and_skips_pixels) {
    enum { HALF_FLOAT_OES = 0x8D61 };
    OPEN(EGL_OPENGL_ES_API, VERSION(2, 0));
    use_shaders(QUAD_SHADER(100, attribute, varying), GLSL(100, uniform sampler2D image;
                void main() { gl_FragColor = texture2D(image, vec2(0.5)).rgaa / 255.0; }));
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 1, 1, 0, GL_LUMINANCE_ALPHA, GL_FLOAT, (float[]){0, 0, 200, 7});
    draw_quad();
    CHECK_PIXEL(1, 1, 200, 200, 7, 255);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, HALF_FLOAT_OES, (GLushort[]){0, 0x5640});
    draw_quad();
    CHECK_PIXEL(1, 1, 100, 100, 1, 255);
}

TEST(es_framebuffers_have_one_size_and_two_ways_to_be_read) {
    OPEN(EGL_OPENGL_ES_API, VERSION(2, 0));
    glBindFramebuffer(GL_FRAMEBUFFER, 7);
    const GLenum formats[] = {GL_RGB565, GL_DEPTH_COMPONENT16}, points[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT};
    for (int index = 0; index < 2; index++) {
        glBindRenderbuffer(GL_RENDERBUFFER, 1 + index);
        glRenderbufferStorage(GL_RENDERBUFFER, formats[index], 2 + index, 2);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, points[index], GL_RENDERBUFFER, 1 + index);
    }
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT, 2, 2), GL_INVALID_ENUM);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, 2, 2);
    clear_to(255, 0, 255, 0);
    GLubyte pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK_INTS(pixel, 255, 0, 255, 255);
    GLenum format = integer_state(GL_IMPLEMENTATION_COLOR_READ_FORMAT);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, format, integer_state(GL_IMPLEMENTATION_COLOR_READ_TYPE), pixel), GL_NO_ERROR);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, pixel), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawBuffers(1, (GLenum[]){GL_COLOR_ATTACHMENT1}), GL_INVALID_OPERATION);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    CHECK_RAISES(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 2, 2, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, 0, 2, 2, 0), GL_NO_ERROR);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}
