/* GL_ARB_framebuffer_object and its EXT forms. */
#include "images.h"

static GLint renderbuffer_state(GLenum name) {
    GLint value = -1;
    glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
    return value;
}

static GLuint open_with_color_attachment(int samples, int side) {
    open_context(side, side);
    GLuint name = bind_new_framebuffer();
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, side, side);
    return name;
}

static void blit_to_window(int side, GLbitfield mask) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, side, side, 0, 0, side, side, mask, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

TEST(only_the_ext_forms_bind_names_that_were_never_generated) {
    open_context(1, 1);
    CHECK_RAISES(glBindFramebuffer(GL_FRAMEBUFFER, 5), GL_INVALID_OPERATION);
    CHECK_RAISES(glBindRenderbuffer(GL_RENDERBUFFER, 6), GL_INVALID_OPERATION);
    glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 5);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 6);
    CHECK(glIsFramebuffer(5) && glIsRenderbufferEXT(6));
    CHECK_EQ(integer_state(GL_READ_FRAMEBUFFER_BINDING), 5);
    CHECK_EQ(integer_state(GL_DRAW_FRAMEBUFFER_BINDING), 0);
    glDeleteFramebuffers(1, (GLuint[]){5});
    glDeleteRenderbuffers(1, (GLuint[]){6});
    CHECK_EQ(integer_state(GL_READ_FRAMEBUFFER_BINDING), 0);
    CHECK_EQ(integer_state(GL_RENDERBUFFER_BINDING), 0);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB, 1, 1), GL_INVALID_OPERATION);
}

TEST(a_renderbuffer_keeps_its_storage_through_bad_requests) {
    open_with_color_attachment(0, 1);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 1, GL_DEPTH_COMPONENT16, 3, 2);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, 3, 1, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB, INT32_MAX, 1), GL_INVALID_VALUE);
    CHECK_RAISES(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 5, GL_RGB, 1, 1), GL_INVALID_VALUE);
    CHECK_EQ(renderbuffer_state(GL_RENDERBUFFER_WIDTH), 3);
    CHECK_EQ(renderbuffer_state(GL_RENDERBUFFER_SAMPLES), 4);
    CHECK_EQ(renderbuffer_state(GL_RENDERBUFFER_INTERNAL_FORMAT), GL_DEPTH_COMPONENT16);
    CHECK_EQ(renderbuffer_state(GL_RENDERBUFFER_DEPTH_SIZE), 24);
    CHECK_EQ(renderbuffer_state(GL_RENDERBUFFER_STENCIL_SIZE), 0);
}

TEST(the_status_names_each_fault_and_commands_fail_until_it_is_complete) {
    setenv("POINTGL_GL_VERSION", "3.2", 1);
    open_context(1, 1);
    bind_new_framebuffer();
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach_new_renderbuffer(GL_DEPTH_ATTACHMENT, GL_STENCIL_INDEX8, 0, 1, 1);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT, 0, 1);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT, 1, 1);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER);
    glDrawBuffer(GL_NONE);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER);
    GLfloat depth;
    CHECK_RAISES(glClear(GL_DEPTH_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth), GL_INVALID_FRAMEBUFFER_OPERATION);
    glReadBuffer(GL_NONE);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    CHECK_RAISES(glClear(GL_DEPTH_BUFFER_BIT), GL_NO_ERROR);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, &depth), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_FLOAT, &depth), GL_INVALID_OPERATION);
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT3, GL_RGB, 4, 1, 1);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
}

TEST(each_framebuffer_has_its_own_bits_and_selected_buffers) {
    GLuint name = open_with_color_attachment(0, 2);
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT2, GL_RGB8, 0, 9, 9);
    clear_to(1, 2, 3, 4);
    CHECK_RAISES(glDrawBuffer(GL_FRONT), GL_INVALID_OPERATION);
    glDrawBuffer(GL_COLOR_ATTACHMENT2);
    clear_to(5, 6, 7, 8);
    CHECK_EQ(integer_state(GL_ALPHA_BITS), 0);
    CHECK_EQ(integer_state(GL_DEPTH_BITS), 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_EQ(integer_state(GL_DRAW_BUFFER), GL_FRONT);
    CHECK_EQ(attachment_state(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
    CHECK_RECT(0, 0, 2, 2, 0, 0, 0, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    CHECK_RECT(0, 0, 2, 2, 1, 2, 3, 4);
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    CHECK_RECT(0, 0, 2, 2, 5, 6, 7, 255);
}

TEST(drawing_reaches_the_attached_slice_of_a_texture_inside_its_border) {
    open_context(1, 1);
    bind_new_framebuffer();
    GLuint volume = bind_new_texture(GL_TEXTURE_3D);
    Pixel texels[4][3][3] = {0}, expected[4][3][3] = {[2][1][1] = {1, 2, 3, 4}};
    glTexImage3D(GL_TEXTURE_3D, 1, GL_RGBA, 3, 3, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 1, 2);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 1, 1);
    clear_to(1, 2, 3, 4);
    glGetTexImage(GL_TEXTURE_3D, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_BYTES(texels, expected, sizeof texels);
    CHECK_EQ(attachment_state(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER), 1);
    CHECK_RAISES(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, volume, 0),
                 GL_INVALID_OPERATION);
    CHECK_RAISES(glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, -1, 0), GL_INVALID_VALUE);
}

TEST(an_attachment_follows_its_texture_until_that_is_deleted) {
    open_context(2, 2);
    GLuint framebuffer = bind_new_framebuffer(), texture = bind_new_texture(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_RGB, 2, (Pixel){0});
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    clear_to(9, 9, 9, 9);
    fill_image(GL_TEXTURE_2D, 0, GL_RGB, 1, (Pixel){0});
    glColor3ub(10, 20, 30);
    cover_viewport();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    cover_viewport();
    CHECK_RECT(0, 0, 2, 2, 10, 20, 30, 255);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glDeleteTextures(1, &texture);
    CHECK_EQ(attachment_state(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    CHECK_RAISES(attachment_state(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE), GL_INVALID_OPERATION);
}

TEST(separate_depth_and_stencil_are_read_and_copied_as_one) {
    open_with_color_attachment(0, 1);
    attach_new_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, 1, 1);
    attach_new_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0, 1, 1);
    CHECK_RAISES(attachment_state(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME),
                 GL_INVALID_OPERATION);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){0x12345678});
    CHECK_EQ(read_depth_stencil(0, 0), 0x12345678);
    blit_to_window(1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    CHECK_EQ(read_depth_stencil(0, 0), 0x12345678);
}

TEST(a_blit_copies_only_the_buffers_named_and_present) {
    open_with_color_attachment(0, 1);
    attach_new_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0, 1, 1);
    glClearStencil(0x33);
    glClear(GL_STENCIL_BUFFER_BIT);
    clear_to(9, 9, 9, 9);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){0x12345678});
    glStencilMask(0);
    blit_to_window(1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    CHECK_EQ(read_depth_stencil(0, 0), 0x12345633);
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
}

TEST(a_blit_resolves_samples_that_cannot_be_read_directly) {
    open_with_color_attachment(2, 2);
    CHECK_EQ(integer_state(GL_SAMPLES), 4);
    clear_to(0, 0, 100, 0);
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.25f, GL_FALSE);
    glColor4ub(200, 40, 0, 255);
    cover_viewport();
    Pixel pixel;
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel), GL_INVALID_OPERATION);
    CHECK_RAISES(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 1, 1, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
    blit_to_window(2, GL_COLOR_BUFFER_BIT);
    CHECK_RECT(0, 0, 2, 2, 50, 10, 75, 64);
}

TEST(a_linear_blit_interpolates_and_clamps_at_the_edge) {
    open_with_color_attachment(0, 4);
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB, 0, 2, 1);
    glDrawPixels(2, 1, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){40, 200});
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 2, 1, 4, 0, 0, 4, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    CHECK_RAISES(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR), GL_INVALID_OPERATION);
    CHECK_RAISES(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_ACCUM_BUFFER_BIT, GL_NEAREST), GL_INVALID_VALUE);
    CHECK_RAISES(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, 0, GL_REPEAT), GL_INVALID_ENUM);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    const int reds[] = {200, 160, 80, 40};
    for (int x = 0; x < 4; x++) CHECK_RECT(x, 0, 1, 4, reds[x], 0, 0, 255);
}

/* Along one axis, the source pixel that holds the centre of a destination pixel, or -1. */
static int source_of(int pixel, const int source[2], const int destination[2], int side) {
    double from_start = pixel + 0.5 - destination[0], length = (double)destination[1] - destination[0];
    double position = source[0] + from_start * ((double)source[1] - source[0]) / length;
    bool is_covered = from_start / length > 0 && from_start / length < 1 && source[0] != source[1];
    return is_covered && position >= 0 && position < side ? (int)position : -1;
}

TEST(random_blits_within_one_buffer_are_scaled_mirrored_and_clipped) {
    enum { SIDE = 12 };
    open_context(SIDE, SIDE);
    for (int round = 0; round < 400; round++) {
        int edges[4][2];
        for (int index = 0; index < 8; index++) edges[index / 2][index % 2] = (int)(random_bits() % 22) - 5;
        if (round % 4 == 0) edges[2][1] = edges[2][0] + edges[0][1] - edges[0][0];
        if (round == 1) edges[0][0] = edges[2][0] = INT32_MIN, edges[0][1] = edges[2][1] = INT32_MAX;
        describe_case("round %d", round);
        Pixel *before = draw_noise(SIDE, SIDE);
        glEnable(GL_SCISSOR_TEST);
        glScissor(1, 0, SIDE, SIDE - 2);
        glBlitFramebuffer(edges[0][0], edges[1][0], edges[0][1], edges[1][1], edges[2][0], edges[3][0], edges[2][1],
                          edges[3][1], GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glDisable(GL_SCISSOR_TEST);
        Pixel *after = read_pixels(0, 0, SIDE, SIDE);
        for (int at = 0; at < SIDE * SIDE; at++) {
            int x = source_of(at % SIDE, edges[0], edges[2], SIDE), y = source_of(at / SIDE, edges[1], edges[3], SIDE);
            bool is_written = x >= 0 && y >= 0 && at % SIDE >= 1 && at / SIDE < SIDE - 2;
            CHECK_BYTES(&after[at], &before[is_written ? SIDE * y + x : at], sizeof(Pixel));
        }
    }
}
