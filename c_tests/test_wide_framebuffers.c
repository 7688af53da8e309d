/* Framebuffer objects beyond one RGBA8 buffer: formats, draw buffers and layers, and moving pixels among them. */
#include "shaders.h"
#include "images.h"

enum { SIDE = 4 };

static GLuint bind_with(GLenum point, GLenum format, int samples) {
    GLuint name = bind_new_framebuffer();
    attach_new_renderbuffer(point, format, samples, SIDE, SIDE);
    return name;
}

static float *floats_at(int x, int y, GLenum format) {
    static float values[4];
    glReadPixels(x, y, 1, 1, format, GL_FLOAT, values);
    return values;
}

static void clear_floats(float red, float green, float blue, float alpha) {
    glClearBufferfv(GL_COLOR, 0, (float[]){red, green, blue, alpha});
}

/* To the bound framebuffer, which is then the one that is read. */
static void blit_from(GLuint source, int source_width, GLbitfield mask, GLenum filter) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBlitFramebuffer(0, 0, source_width, SIDE, 0, 0, SIDE, SIDE, mask, filter);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, integer_state(GL_DRAW_FRAMEBUFFER_BINDING));
}

static void draw_floats(int width, GLenum format, const float *values) {
    glWindowPos2i(0, 0);
    glDrawPixels(width, 1, format, GL_FLOAT, values);
}

TEST(attachments_answer_with_their_formats) {
    open_context(SIDE, SIDE);
    bind_with(GL_COLOR_ATTACHMENT0, GL_R11F_G11F_B10F, 0);
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT1, GL_SRGB8_ALPHA8, 0, SIDE, SIDE);
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT7, GL_RG16I, 0, SIDE, SIDE);
    attach_new_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0, SIDE, SIDE);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    CHECK_INTS(((GLint[]){integer_state(GL_BLUE_BITS), integer_state(GL_DEPTH_BITS)}), 10, 32);
    CHECK_EQ(attachment_state(GL_COLOR_ATTACHMENT1, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING), GL_SRGB);
    CHECK_EQ(attachment_state(GL_COLOR_ATTACHMENT7, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_INT);
    CHECK_EQ(attachment_state(GL_COLOR_ATTACHMENT7, GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE), 16);
    CHECK_EQ(attachment_state(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_FLOAT);
    glReadBuffer(GL_COLOR_ATTACHMENT7);
    CHECK_EQ(integer_state(GL_IMPLEMENTATION_COLOR_READ_FORMAT), GL_RGBA_INTEGER);
    CHECK_EQ(integer_state(GL_IMPLEMENTATION_COLOR_READ_TYPE), GL_INT);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RG, 1, 1), GL_INVALID_ENUM);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, SIDE, (Pixel){0});
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT2, texture, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST(a_single_buffer_answers_for_the_back_one) {
    open_context(1, 1);
    CHECK_EQ(attachment_state(GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE), 8);
    CHECK_EQ(attachment_state(GL_BACK_RIGHT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    CHECK_NO_ERROR();
}

TEST(draw_buffers_are_checked_whole_and_stacked) {
    open_context(SIDE, SIDE);
    CHECK_RAISES(glDrawBuffers(1, (GLenum[]){GL_COLOR_ATTACHMENT0}), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawBuffers(1, (GLenum[]){GL_FRONT_AND_BACK}), GL_INVALID_ENUM);
    bind_with(GL_COLOR_ATTACHMENT2, GL_RGBA8, 0);
    glDrawBuffersARB(3, (GLenum[]){GL_NONE, GL_COLOR_ATTACHMENT5, GL_COLOR_ATTACHMENT2});
    CHECK_RAISES(glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1}), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_BACK_LEFT}), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawBuffers(9, (GLenum[9]){GL_NONE}), GL_INVALID_VALUE);
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_COLOR_ATTACHMENT0);
    CHECK_EQ(integer_state(GL_DRAW_BUFFER2), GL_NONE);
    glPopAttrib();
    CHECK_EQ(integer_state(GL_DRAW_BUFFER), GL_NONE);
    CHECK_EQ(integer_state(GL_DRAW_BUFFER2), GL_COLOR_ATTACHMENT2);
    /* GL_ARB_ES2_compatibility lets a draw buffer name an empty attachment. */
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    glClearBufferfv(GL_COLOR, 2, (float[]){1, 0, 1, 0});
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    CHECK_PIXEL(0, 0, 255, 0, 255, 0);
}

TEST(a_layered_framebuffer_is_cleared_whole_and_must_not_be_mixed) {
    open_context(SIDE, SIDE);
    GLuint cube = bind_new_texture(GL_TEXTURE_CUBE_MAP), array = bind_new_texture(GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RG32F, 1, 1, 3, 0, GL_RG, GL_FLOAT, NULL);
    bind_new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array, 0);
    CHECK_EQ(attachment_state(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_LAYERED), GL_TRUE);
    clear_floats(5, 6, 0, 0);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array, 0, 1);
    clear_floats(7, 8, 0, 0);
    float layers[6];
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RG, GL_FLOAT, layers);
    CHECK_FLOATS(layers, 0, 5, 6, 7, 8, 5, 6);

    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, cube, 0);
    for (int face = 0; face < 6; face++) {
        fill_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, 1, (Pixel){0});
        CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    }
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    fill_image(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, GL_RGBA32F, 1, (Pixel){0});
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    CHECK_RAISES(glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array, 0, 1 << 20), GL_INVALID_VALUE);
    CHECK_RAISES(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, cube, 0),
                 GL_INVALID_OPERATION);
}

TEST(reading_clamps_as_the_state_and_the_buffer_say) {
    open_context(SIDE, SIDE);
    clear_floats(1, 1, 0, 0);
    CHECK_FLOATS(floats_at(0, 0, GL_LUMINANCE), 0, 1);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    CHECK_FLOATS(floats_at(0, 0, GL_LUMINANCE), 0, 2);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    bind_with(GL_COLOR_ATTACHMENT0, GL_RGB16F, 0);
    clear_floats(-2, 0.25, 300, 0);
    CHECK_FLOATS(floats_at(3, 3, GL_RGBA), 0, -2, 0.25, 300, 1);
    CHECK_PIXEL(3, 3, 0, 64, 255, 255);
    glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    CHECK_FLOATS(floats_at(3, 3, GL_RGBA), 0, 0, 0.25, 1, 1);
}

TEST(rectangles_are_drawn_and_copied_at_the_buffers_precision) {
    open_context(SIDE, SIDE);
    bind_with(GL_COLOR_ATTACHMENT0, GL_RG32F, 0);
    attach_new_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0, SIDE, SIDE);
    glPixelZoom(2, 1);
    draw_floats(2, GL_RG, (float[]){0.125, -9, 1e6, 0.001f});
    glPixelZoom(1, 1);
    struct { float depth; GLuint stencil; } pixel = {1e-30f, 77};
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, &pixel);
    glWindowPos2i(0, 3);
    glCopyPixels(0, 0, SIDE, 1, GL_COLOR);
    glCopyPixels(0, 0, SIDE, 1, GL_DEPTH_STENCIL);
    CHECK_FLOATS(floats_at(1, 3, GL_RGBA), 0, 0.125, -9, 0, 1);
    CHECK_FLOATS(floats_at(2, 3, GL_RG), 0, 1e6, 0.001f);
    CHECK_FLOATS(floats_at(0, 3, GL_DEPTH_COMPONENT), 0, 1e-30f);
    CHECK_FLOATS(floats_at(0, 3, GL_STENCIL_INDEX), 0, 77);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 0, 3, 1, 1, 0);
    float texel[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texel);
    CHECK_FLOATS(texel, 0, 0.125, -9, 0, 1);
    CHECK_NO_ERROR();
}

/* Halves from 4 to 8 are 1/256 apart. */
TEST(fragments_are_rounded_towards_zero_to_halves) {
    open_context(SIDE, SIDE);
    bind_with(GL_COLOR_ATTACHMENT0, GL_RGBA16F, 0);
    draw_floats(1, GL_RGBA, (float[]){5 + 0.9f / 256, -5 - 1.9f / 256, 1e6f, -7});
    CHECK_FLOATS(floats_at(0, 0, GL_RGBA), 0, 5, -5 - 1.0f / 256, 65504, -7);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    draw_floats(1, GL_RGBA, (float[]){1.9f / 256, -0.9f / 256, 1e6f, 1});
    CHECK_FLOATS(floats_at(0, 0, GL_RGBA), 0, 5 + 1.0f / 256, -5 - 1.0f / 256, 65504, -6);
}

TEST(a_blit_converts_and_filters_floats) {
    open_context(SIDE, SIDE);
    GLuint source = bind_with(GL_COLOR_ATTACHMENT0, GL_R32F, 0);
    draw_floats(2, GL_RED, (float[]){-8, 8});
    bind_with(GL_COLOR_ATTACHMENT0, GL_RGBA16F, 0);
    blit_from(source, 2, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    CHECK_FLOATS(floats_at(1, 0, GL_RGBA), 0, -4, 0, 0, 1);
    CHECK_FLOATS(floats_at(2, 0, GL_RED), 0, 4);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    blit_from(source, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_PIXEL(0, 0, 0, 0, 0, 255);
    CHECK_PIXEL(1, 0, 255, 0, 0, 255);
}

TEST(a_blit_keeps_integers_and_depth_exact_and_refuses_to_mix_them) {
    open_context(SIDE, SIDE);
    GLuint source = bind_with(GL_COLOR_ATTACHMENT0, GL_RG32I, 4);
    attach_new_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 4, SIDE, SIDE);
    glClearBufferiv(GL_COLOR, 0, (GLint[]){-16777217, 5, 0, 0});
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1e-10f, 9);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_RAISES(blit_from(source, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
    CHECK_RAISES(blit_from(source, SIDE, GL_DEPTH_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
    bind_with(GL_COLOR_ATTACHMENT0, GL_RGBA32UI, 0);
    CHECK_RAISES(blit_from(source, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
    bind_with(GL_COLOR_ATTACHMENT0, GL_RGBA32I, 0);
    attach_new_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0, SIDE, SIDE);
    CHECK_RAISES(blit_from(source, SIDE, GL_COLOR_BUFFER_BIT, GL_LINEAR), GL_INVALID_OPERATION);
    blit_from(source, SIDE, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    GLint integers[4];
    glReadPixels(2, 2, 1, 1, GL_RGBA_INTEGER, GL_INT, integers);
    CHECK_INTS(integers, -16777217, 5, 0, 1);
    CHECK_FLOATS(floats_at(2, 2, GL_DEPTH_COMPONENT), 0, 1e-10f);
    CHECK_FLOATS(floats_at(2, 2, GL_STENCIL_INDEX), 0, 9);
}

/* One sample of four is white. */
static GLuint quarter_lit(GLenum format) {
    GLuint name = bind_with(GL_COLOR_ATTACHMENT0, format, 4);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 4);
    cover_viewport();
    bind_with(GL_COLOR_ATTACHMENT0, format, 0);
    return name;
}

TEST(a_resolve_averages_floats_and_the_light_of_srgb_while_that_is_switched_on) {
    open_context(SIDE, SIDE);
    blit_from(quarter_lit(GL_RGBA16F), SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_FLOATS(floats_at(1, 2, GL_RGBA), 0, 0.25, 0.25, 0.25, 0.25);
    GLuint source = quarter_lit(GL_SRGB8_ALPHA8);
    blit_from(source, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_PIXEL(1, 2, 64, 64, 64, 64);
    glEnable(GL_FRAMEBUFFER_SRGB);
    blit_from(source, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    double grey = 255 * (1.055 * pow(0.25, 1 / 2.4) - 0.055);
    CHECK_PIXEL_NEAR(1, 2, grey, grey, grey, 64, 0.5);
}

/* 0.250005 and 0.249998 are the same of the 65,535 steps, so the second is not less. */
TEST(sixteen_bit_depth_ties_in_a_context_that_uses_programs) {
    GLuint framebuffer, buffers[2];
    open_context(4, 4);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, buffers);
    for (int depth = 0; depth < 2; depth++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[depth]);
        glRenderbufferStorage(GL_RENDERBUFFER, depth ? GL_DEPTH_COMPONENT16 : GL_RGBA8, 4, 4);
        GLenum attachment = depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffers[depth]);
    }
    glEnable(GL_DEPTH_TEST);
    glPointSize(4);
    for (int number = 0; number < 4; number++) {
        bool has_program = number / 2, are_points = number % 2;
        describe_case("program %d, points %d", has_program, are_points);
        if (has_program) use_shaders(NULL, GLSL(120, void main() { gl_FragColor = gl_Color; }));
        glClear(GL_DEPTH_BUFFER_BIT);
        glBegin(are_points ? GL_POINTS : GL_TRIANGLES);
        for (int second = 0; second < 2; second++) {
            glColor3f(second, 1, 0);
            for (int corner = 0; corner < (are_points ? 1 : 3); corner++)
                glVertex3f(corner == 1, corner == 2, 2 * (second ? .249998 : .250005) - 1);
        }
        glEnd();
        CHECK_PIXEL(2, 2, has_program ? 0 : 255, 255, 0, 255);
    }
}
