/* Defining, changing, copying, deriving and reading texture images (OpenGL 1.5 §3.8, §6.1.4). */
#include "images.h"

static void define(GLenum target, int level, GLenum internal_format, int width, int height, int border) {
    glTexImage2D(target, level, internal_format, width, height, border, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void open_with_tight_rows(void) {
    open_context(8, 8);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
}

static GLubyte *reds_of(GLenum target, int level) {
    static GLubyte reds[64];
    memset(reds, 0xEE, sizeof reds);
    glGetTexImage(target, level, GL_RED, GL_UNSIGNED_BYTE, reds);
    CHECK_NO_ERROR();
    return reds;
}

TEST(an_internal_format_keeps_only_its_channels) {
    open_context(1, 1);
    const struct { GLenum asked, given; uint8_t texel[4]; GLenum size; int bits; } cases[] = {
        {GL_ALPHA4, GL_ALPHA4, {0, 0, 0, 40}, GL_TEXTURE_ALPHA_SIZE, 8},
        {1, 1, {10, 0, 0, 255}, GL_TEXTURE_LUMINANCE_SIZE, 8},
        {GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA4, {10, 0, 0, 40}, GL_TEXTURE_LUMINANCE_SIZE, 16},
        {GL_INTENSITY16, GL_INTENSITY16, {10, 0, 0, 255}, GL_TEXTURE_INTENSITY_SIZE, 16},
        {GL_R3_G3_B2, GL_R3_G3_B2, {10, 20, 30, 255}, GL_TEXTURE_BLUE_SIZE, 8},
        {GL_COMPRESSED_RGB, GL_RGB, {10, 20, 30, 255}, GL_TEXTURE_GREEN_SIZE, 8},
        {GL_RGB5_A1, GL_RGB5_A1, {10, 20, 30, 40}, GL_TEXTURE_RED_SIZE, 8},
    };
    for (int index = 0; index < COUNT_OF(cases); index++) {
        describe_case("format %#x", cases[index].asked);
        fill_image(GL_TEXTURE_2D, 0, cases[index].asked, 1, (Pixel){10, 20, 30, 40});
        uint8_t texel[4];
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
        CHECK_BYTES(texel, cases[index].texel, 4);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texel);
        CHECK_EQ(texel[0], cases[index].texel[0]);
        CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), cases[index].given);
        CHECK_EQ(level_state(GL_TEXTURE_2D, 0, cases[index].size), cases[index].bits);
        CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_SIZE), 0);
        CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED), GL_FALSE);
    }
}

TEST(a_bad_definition_leaves_the_old_image) {
    open_context(1, 1);
    int largest = integer_state(GL_MAX_TEXTURE_SIZE);
    define(GL_TEXTURE_2D, 0, GL_RGB, 5, 3, 1);
    CHECK_RAISES(define(GL_TEXTURE_1D, 0, GL_RGB, 1, 1, 0), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_TEXTURE_CUBE_MAP, 0, GL_RGB, 1, 1, 0), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_TEXTURE_2D, -1, GL_RGB, 1, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 99, GL_RGB, 1, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 0, GL_BGR, 1, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 0, GL_RGB, -1, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 0, GL_RGB, 6, 6, 2), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 0, GL_RGB, 4, 1, 1), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 0, GL_RGB, largest + 1, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 1, GL_RGB, largest, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGB, 2, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexImage3D(GL_TEXTURE_3D, 0, GL_DEPTH_COMPONENT, 1, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL),
                 GL_INVALID_OPERATION);
    CHECK_RAISES(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_STENCIL_INDEX, GL_INT, NULL), GL_INVALID_ENUM);
    CHECK_RAISES(glTexImage1D(GL_TEXTURE_1D, 0, GL_DEPTH_STENCIL, 1, 0, GL_STENCIL_INDEX, GL_INT, NULL),
                 GL_INVALID_OPERATION);
    CHECK_RAISES(glCopyTexImage2D(GL_TEXTURE_2D, 0, 3, 0, 0, 1, 1, 0), GL_INVALID_ENUM);
    CHECK_RAISES(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 1, 1, 0, 1, ""), GL_INVALID_ENUM);
    CHECK_RAISES(glGetCompressedTexImage(GL_TEXTURE_2D, 0, &largest), GL_INVALID_OPERATION);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 5);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_BORDER), 1);
}

TEST(a_proxy_answers_at_once_and_without_an_error) {
    open_context(1, 1);
    int largest = integer_state(GL_MAX_TEXTURE_SIZE);
    glNewList(1, GL_COMPILE);
    define(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, largest + 2, 7, 1);
    define(GL_PROXY_TEXTURE_2D, 1, GL_RGBA8, largest, 7, 0);
    glEndList();
    CHECK_NO_ERROR();
    CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), largest + 2);
    CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
    CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_INTERNAL_FORMAT), 0);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), 1);
}

TEST(a_part_may_include_the_border_but_no_more) {
    open_with_tight_rows();
    const GLubyte zeros[12] = {0}, part[] = {1, 2, 3, 4};
    CHECK_RAISES(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, part), GL_INVALID_OPERATION);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 3, 1, GL_RED, GL_UNSIGNED_BYTE, zeros);
    glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, part);
    const int outside[][2] = {{-2, 0}, {2, 0}, {0, 1}, {INT32_MAX, 0}, {0, INT32_MIN}};
    for (int index = 0; index < COUNT_OF(outside); index++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, outside[index][0], outside[index][1], 2, 2, GL_RED, GL_UNSIGNED_BYTE, part);
        CHECK_ERROR(GL_INVALID_VALUE);
    }
    CHECK_INTS(reds_of(GL_TEXTURE_2D, 0), 0, 0, 0, 0, 1, 2, 0, 0, 3, 4, 0, 0, 0xEE);
}

TEST(copies_reach_every_kind_of_texture) {
    open_with_tight_rows();
    glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 3, 4});
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_INTENSITY, 0, 1, 3, 0);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 1, -1, 0, 2);
    CHECK_INTS(reds_of(GL_TEXTURE_1D, 0), 3, 4, 1, 0xEE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 2, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[8]){0});
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, 1, 0, 0, 1, 2);
    CHECK_INTS(reds_of(GL_TEXTURE_3D, 0), 0, 0, 0, 0, 0, 1, 0, 3);
    glPixelTransferi(GL_RED_SCALE, 10);
    glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 2, GL_RGB, 0, 0, 2, 2, 0);
    CHECK_INTS(reds_of(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 2), 10, 20, 30, 40);
    CHECK_INTS(reds_of(GL_TEXTURE_CUBE_MAP_POSITIVE_Z, 2), 0xEE);
}

TEST(new_depth_leaves_the_stencil_of_a_packed_texture) {
    open_context(2, 1);
    glClearDepth(0.25);
    glClearStencil(0x42);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 0, 0, 2, 1, 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){1});
    GLuint texels[2];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, texels);
    CHECK_INTS(texels, 0x40000042, 0xFFFFFF42);
    CHECK_RAISES(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels), GL_INVALID_OPERATION);
}

TEST(generated_levels_are_box_filtered_down_to_one_texel) {
    open_with_tight_rows();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 4, 2, 0, GL_RED, GL_UNSIGNED_BYTE,
                 (GLubyte[]){0, 10, 100, 100, 20, 50, 200, 0});
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_INTS(reds_of(GL_TEXTURE_2D, 1), 20, 100, 0xEE);
    CHECK_INTS(reds_of(GL_TEXTURE_2D, 2), 60, 0xEE);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 2, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE,
                 (GLubyte[]){8, 16, 0, 0, 0, 0, 32, 64});
    glGenerateMipmap(GL_TEXTURE_3D);
    CHECK_INTS(reds_of(GL_TEXTURE_3D, 1), 15, 0xEE);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 1, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){7, 10, 30, 9});
    glGenerateMipmap(GL_TEXTURE_1D);
    CHECK_INTS(reds_of(GL_TEXTURE_1D, 1), 7, 20, 9, 0xEE);
    CHECK_RAISES(glGenerateMipmap(GL_TEXTURE_CUBE_MAP), GL_INVALID_OPERATION);
}

TEST(automatic_levels_follow_the_base_level_up_to_the_last) {
    open_with_tight_rows();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    fill_image(GL_TEXTURE_2D, 0, GL_RGB, 8, (Pixel){1, 0, 0, 0});
    CHECK_EQ(level_state(GL_TEXTURE_2D, 2, GL_TEXTURE_WIDTH), 0);
    fill_image(GL_TEXTURE_2D, 1, GL_RGB, 4, (Pixel){40, 0, 0, 0});
    glCopyTexSubImage2D(GL_TEXTURE_2D, 1, 3, 3, 0, 0, 1, 1);
    CHECK_INTS(reds_of(GL_TEXTURE_2D, 2), 40, 40, 40, 30, 0xEE);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
}

TEST(a_volume_may_have_as_many_slices_as_a_medical_scan) {
    enum { SLICES = 2048 };
    static GLubyte reds[SLICES];
    open_with_tight_rows();
    CHECK_EQ(integer_state(GL_MAX_3D_TEXTURE_SIZE), SLICES);
    reds[SLICES - 2] = 200;
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, SLICES, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_3D);
    glTexCoord3f(0.5f, 0.5f, (SLICES - 1.5f) / SLICES);
    glRecti(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, 200, 0, 0, 255);
    glGenerateMipmap(GL_TEXTURE_3D);
    CHECK_EQ(level_state(GL_TEXTURE_3D, 11, GL_TEXTURE_DEPTH), 1);
    CHECK_RAISES(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, SLICES + 1, 0, GL_RED, GL_BYTE, NULL), GL_INVALID_VALUE);
}
