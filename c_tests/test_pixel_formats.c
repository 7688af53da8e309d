/* Formats, types, storage modes and transfer (OpenGL 1.5 §3.6, §4.3.2). */
#include "images.h"

/* The texel that one pixel becomes. */
static uint8_t *unpacked(GLenum format, GLenum type, const void *pixel) {
    static uint8_t texel[4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, format, type, pixel);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK_NO_ERROR();
    return texel;
}

TEST(each_format_fills_its_channels) {
    open_context(1, 1);
    const GLubyte bytes[] = {10, 20, 30, 40};
    const GLfloat floats[] = {10 / 255.0f, 20 / 255.0f, 30 / 255.0f, 40 / 255.0f};
    const struct { GLenum format; uint8_t texel[4]; } cases[] = {
        {GL_RED, {10, 0, 0, 255}},   {GL_GREEN, {0, 10, 0, 255}},       {GL_BLUE, {0, 0, 10, 255}},
        {GL_ALPHA, {0, 0, 0, 10}},   {GL_RGB, {10, 20, 30, 255}},       {GL_BGR, {30, 20, 10, 255}},
        {GL_RGBA, {10, 20, 30, 40}}, {GL_LUMINANCE, {10, 10, 10, 255}}, {GL_LUMINANCE_ALPHA, {10, 10, 10, 20}},
        {GL_BGRA, {30, 20, 10, 40}},
    };
    for (int index = 0; index < COUNT_OF(cases); index++) {
        describe_case("format %#x", cases[index].format);
        CHECK_BYTES(unpacked(cases[index].format, GL_UNSIGNED_BYTE, bytes), cases[index].texel, 4);
        CHECK_BYTES(unpacked(cases[index].format, GL_FLOAT, floats), cases[index].texel, 4);
    }
}

TEST(integers_are_fractions_and_all_is_clamped) {
    open_context(1, 1);
    CHECK_INTS(unpacked(GL_RGBA, GL_BYTE, (GLbyte[]){127, -128, 63, 0}), 255, 0, 127, 1);
    CHECK_INTS(unpacked(GL_RGBA, GL_SHORT, (GLshort[]){32767, -5, 8192, 0}), 255, 0, 64, 0);
    CHECK_INTS(unpacked(GL_RGBA, GL_UNSIGNED_SHORT, (GLushort[]){65535, 0x3333, 0x8080, 0}), 255, 0x33, 0x80, 0);
    CHECK_INTS(unpacked(GL_RGBA, GL_INT, (GLint[]){INT32_MAX, INT32_MIN, 1 << 29, 0}), 255, 0, 64, 0);
    CHECK_INTS(unpacked(GL_RGBA, GL_UNSIGNED_INT, (GLuint[]){~0u, 0x33333333, 1u << 30, 0}), 255, 0x33, 64, 0);
    CHECK_INTS(unpacked(GL_RGBA, GL_FLOAT, (GLfloat[]){INFINITY, -3, NAN, 0.2f}), 255, 0, 0, 51);
}

TEST(packed_types_place_their_fields_both_ways) {
    open_context(1, 1);
    /* The first field is full, the second holds 1, and any others 0. */
    const struct { GLenum format, type; GLuint value; uint8_t texel[4]; } cases[] = {
        {GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 0xE4, {255, 36, 0, 255}},
        {GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, 0x0F, {255, 36, 0, 255}},
        {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 0xF820, {255, 4, 0, 255}},
        {GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, 0x003F, {255, 4, 0, 255}},
        {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 0xF100, {255, 17, 0, 0}},
        {GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV, 0x001F, {0, 17, 255, 0}},
        {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 0xF840, {255, 8, 0, 0}},
        {GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, 0x003F, {0, 8, 255, 0}},
        {GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, 0xFF010000, {255, 1, 0, 0}},
        {GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, 0x000001FF, {0, 1, 255, 0}},
        /* Here the second holds 4, and the last 1. */
        {GL_RGBA, GL_UNSIGNED_INT_10_10_10_2, 0xFFC04001, {255, 1, 0, 85}},
        {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 0x400013FF, {255, 1, 0, 85}},
    };
    for (int index = 0; index < COUNT_OF(cases); index++) {
        describe_case("type %#x", cases[index].type);
        CHECK_BYTES(unpacked(cases[index].format, cases[index].type, &cases[index].value), cases[index].texel, 4);
        GLuint back = 0;
        glGetTexImage(GL_TEXTURE_2D, 0, cases[index].format, cases[index].type, &back);
        CHECK_EQ(back, cases[index].value);
    }
}

TEST(formats_and_types_must_go_together) {
    open_context(1, 1);
    GLfloat room[4];
    const GLenum cases[][3] = {
        {GL_INTENSITY, GL_FLOAT, GL_INVALID_ENUM},
        {GL_RGBA, GL_DOUBLE, GL_INVALID_ENUM},
        {GL_RGBA, GL_BITMAP, GL_INVALID_ENUM},
        {GL_DEPTH_STENCIL, GL_UNSIGNED_INT, GL_INVALID_ENUM},
        {GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_BGR, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_INTENSITY, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION},
        {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION},
    };
    for (int index = 0; index < COUNT_OF(cases); index++) {
        describe_case("case %d", index);
        CHECK_RAISES(glReadPixels(0, 0, 1, 1, cases[index][0], cases[index][1], room), cases[index][2]);
        CHECK_RAISES(glDrawPixels(1, 1, cases[index][0], cases[index][1], room), cases[index][2]);
    }
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_FLOAT, room), GL_INVALID_OPERATION);
    CHECK_RAISES(glReadPixels(0, 0, -1, 1, GL_RGBA, GL_FLOAT, room), GL_INVALID_VALUE);
}

TEST(storage_modes_are_checked_and_rounded) {
    open_context(1, 1);
    CHECK_RAISES(glPixelStorei(GL_PACK_ALIGNMENT, 3), GL_INVALID_VALUE);
    CHECK_RAISES(glPixelStorei(GL_UNPACK_SKIP_ROWS, -1), GL_INVALID_VALUE);
    CHECK_RAISES(glPixelStorei(GL_RED_BIAS, 1), GL_INVALID_ENUM);
    glPixelStoref(GL_PACK_IMAGE_HEIGHT, 2.6f);
    glPixelStoref(GL_UNPACK_SWAP_BYTES, 0.25f);
    CHECK_EQ(integer_state(GL_PACK_IMAGE_HEIGHT), 3);
    CHECK_EQ(integer_state(GL_UNPACK_IMAGE_HEIGHT), 0);
    CHECK_EQ(integer_state(GL_PACK_ALIGNMENT), 4);
    CHECK_INTS(unpacked(GL_RED, GL_UNSIGNED_SHORT, (GLushort[]){0x00FF}), 254, 0, 0, 255);
    CHECK_INTS(unpacked(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, (GLuint[]){0x01020304}), 1, 2, 3, 4);
}

TEST(storage_modes_pick_a_box_out_of_a_larger_image) {
    open_context(1, 1);
    /* Rows of 5 RGB pixels, padded to 16 bytes. */
    uint8_t (*whole)[4][16] = random_bytes(3 * 4 * 16), back[3][4][16], expected[3][4][16];
    memset(back, 0xEE, sizeof back);
    memset(expected, 0xEE, sizeof expected);
    const GLenum modes[][3] = {
        {GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH, 5},   {GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT, 4},
        {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, 8},     {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS, 2},
        {GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES, 1}, {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, 1},
    };
    for (int index = 0; index < 2 * COUNT_OF(modes); index++)
        glPixelStorei(modes[index / 2][index % 2], modes[index / 2][2]);
    glNewList(1, GL_COMPILE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 3, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, whole);
    glEndList();
    for (int z = 1; z < 3; z++)
        for (int y = 1; y < 3; y++) memcpy(&expected[z][y][6], &whole[z][y][6], 9);
    /* The list holds its own copy, and has done with the unpack modes. */
    memset(whole, 0, sizeof back);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glCallList(1);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGB, GL_UNSIGNED_BYTE, back);
    CHECK_BYTES(back, expected, sizeof back);
}

TEST(colors_are_scaled_biased_and_then_mapped) {
    open_context(1, 1);
    const GLubyte pixel[] = {100, 100, 200, 255};
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glPixelTransferf(GL_GREEN_BIAS, 0.2f);
    glPixelTransferi(GL_BLUE_SCALE, 2);
    CHECK_INTS(unpacked(GL_RGBA, GL_UNSIGNED_BYTE, pixel), 50, 151, 255, 255);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 6, (GLfloat[]){0, 0.8f, 0, 0, 0, 0});
    glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 2, (GLushort[]){0, 0x1111});
    glPixelMapuiv(GL_PIXEL_MAP_B_TO_B, 3, (GLuint[]){0, 0, 0x22222222});
    CHECK_INTS(unpacked(GL_RGBA, GL_UNSIGNED_BYTE, pixel), 204, 0x11, 0x22, 0);
}

TEST(a_list_applies_the_transfer_of_the_time_it_runs) {
    open_context(1, 1);
    glNewList(1, GL_COMPILE);
    glDrawPixels(1, 1, GL_RGB, GL_FLOAT, (GLfloat[]){4, 0, 0});
    glEndList();
    glPixelTransferf(GL_RED_SCALE, 0.05f);
    glCallList(1);
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_PIXEL(0, 0, 51, 0, 0, 255);
}

TEST(indices_are_shifted_offset_wrapped_and_looked_up) {
    open_context(1, 1);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 4, (GLfloat[]){0, 0.2f, 0.4f, 0.6f});
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, (GLfloat[]){1});
    glPixelTransferf(GL_RED_SCALE, 0);
    CHECK_INTS(unpacked(GL_COLOR_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){6}), 102, 0, 0, 255);
    CHECK_INTS(unpacked(GL_COLOR_INDEX, GL_BITMAP, (GLubyte[]){0x80}), 51, 0, 0, 255);
    glPixelTransferi(GL_INDEX_SHIFT, -2);
    glPixelTransferi(GL_INDEX_OFFSET, -1);
    CHECK_INTS(unpacked(GL_COLOR_INDEX, GL_SHORT, (GLshort[]){16}), 153, 0, 0, 255);
    glPixelTransferi(GL_INDEX_SHIFT, INT32_MIN);
    CHECK_INTS(unpacked(GL_COLOR_INDEX, GL_FLOAT, (GLfloat[]){1000}), 153, 0, 0, 255);
}

TEST(maps_are_checked_and_read_back_in_any_type) {
    open_context(1, 1);
    const GLfloat given[] = {-1, 0.2f, 7, 300};
    CHECK_RAISES(glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 3, given), GL_INVALID_VALUE);
    CHECK_RAISES(glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 0, given), GL_INVALID_VALUE);
    CHECK_RAISES(glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 1 << 20, given), GL_INVALID_VALUE);
    CHECK_RAISES(glPixelMapfv(GL_MAP_COLOR, 1, given), GL_INVALID_ENUM);
    CHECK_EQ(integer_state(GL_PIXEL_MAP_G_TO_G_SIZE), 1);
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 3, given);
    glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 2, given + 2);
    GLushort shorts[4] = {9, 9, 9, 9};
    glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G, shorts);
    CHECK_INTS(shorts, 0, 0x3333, 0xFFFF, 9);
    glGetPixelMapusv(GL_PIXEL_MAP_S_TO_S, shorts);
    CHECK_INTS(shorts, 7, 300);
}

TEST(reading_sums_luminance_and_converts_to_signed_types) {
    open_context(1, 1);
    clear_to(51, 102, 0, 255);
    GLfloat floats[2];
    GLbyte bytes[4];
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA, GL_FLOAT, floats);
    CHECK_FLOATS(floats, 1e-6, 0.6, 1);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BYTE, bytes);
    CHECK_INTS(bytes, 25, 51, 0, 127);
    glPixelTransferf(GL_BLUE_BIAS, 0.5f);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, floats);
    CHECK_FLOATS(floats, 0, 1);
}

TEST(depth_and_stencil_are_read_with_their_transfer) {
    open_context(9, 1);
    glClearDepth(0.25);
    glClearStencil(0x83);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    CHECK_EQ(read_depth_stencil(0, 0), 0x40000083);
    GLbyte index;
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_BYTE, &index);
    CHECK_EQ(index, 3);
    GLubyte bits[2] = {0, 0x01};
    glReadPixels(0, 0, 9, 1, GL_STENCIL_INDEX, GL_BITMAP, bits);
    CHECK_INTS(bits, 0xFF, 0x81);
    glPixelTransferf(GL_DEPTH_SCALE, 2);
    glPixelTransferf(GL_DEPTH_BIAS, 0.25f);
    glPixelTransferi(GL_INDEX_SHIFT, 4);
    GLfloat value;
    glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &value);
    CHECK_NEAR(value, 0.75, 1e-6);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_FLOAT, &value);
    CHECK_NEAR(value, 0x830, 0);
}

TEST(reading_leaves_alone_what_lies_outside_the_framebuffer) {
    open_context(2, 2);
    clear_to(7, 0, 0, 0);
    GLubyte reds[12] = {0};
    glReadPixels(-1, 1, 4, 3, GL_RED, GL_UNSIGNED_BYTE, reds);
    /* An image must fit in the address space. */
    const int side = sizeof(size_t) > 4 ? INT32_MAX : 1 << 15;
    glReadPixels(INT32_MAX, INT32_MIN, side, side, GL_RED, GL_UNSIGNED_BYTE, reds);
    CHECK_NO_ERROR();
    CHECK_INTS(reds, 0, 7, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}

TEST(a_large_image_survives_drawing_and_reading_in_three_bytes) {
    enum { WIDTH = 1031, HEIGHT = 203, SIZE = 3 * WIDTH * HEIGHT };
    open_context(WIDTH, HEIGHT);
    uint8_t *given = random_bytes(SIZE), *back = malloc(SIZE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glDrawPixels(WIDTH, HEIGHT, GL_BGR, GL_UNSIGNED_BYTE, given);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGR, GL_UNSIGNED_BYTE, back);
    CHECK_BYTES(back, given, SIZE);
    CHECK_PIXEL(WIDTH - 1, HEIGHT - 1, given[SIZE - 1], given[SIZE - 2], given[SIZE - 3], 255);
}
