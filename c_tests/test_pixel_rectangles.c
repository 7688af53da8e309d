/* glDrawPixels, glCopyPixels, glBitmap, the polygon stipple, the choice of buffers and accumulation. */
#include "images.h"

static void move_raster_position(float x, float y) { glBitmap(0, 0, 0, 0, x, y, NULL); }

TEST(zoom_enlarges_and_mirrors) {
    open_context(8, 8);
    glWindowPos2i(1, 7);
    glPixelZoom(2, -3);
    glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){10, 20, 0, 0, 30, 40});
    CHECK_RECT(1, 4, 2, 3, 10, 0, 0, 255);
    CHECK_RECT(3, 4, 2, 3, 20, 0, 0, 255);
    CHECK_RECT(1, 1, 2, 3, 30, 0, 0, 255);
    CHECK_RECT(3, 1, 2, 3, 40, 0, 0, 255);
    CHECK_EQ(count_lit_pixels(8, 8), 24);
}

TEST(an_image_may_hang_over_every_edge) {
    open_context(4, 4);
    Pixel *image = random_bytes(sizeof(Pixel) * 100);
    glWindowPos2i(-3, -5);
    glDrawPixels(10, 10, GL_RGBA, GL_UNSIGNED_BYTE, image);
    for (int y = 0; y < 4; y++) CHECK_BYTES(read_pixels(0, y, 4, 1), &image[10 * (y + 5) + 3], 4 * sizeof(Pixel));
}

TEST(degenerate_zooms_and_invalid_positions_draw_nothing) {
    open_context(4, 4);
    const GLubyte white = 255;
    const float zooms[] = {0, NAN, 1e-30f, -1e30f};
    for (int index = 0; index < COUNT_OF(zooms); index++) {
        glPixelZoom(zooms[index], 1);
        glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, &white);
    }
    glPixelZoom(1, 1);
    glRasterPos2f(-2, 0);
    glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, &white);
    glBitmap(1, 1, 0, 0, 0, 0, &white);
    CHECK_NO_ERROR();
    CHECK_EQ(count_lit_pixels(4, 4), 0);
}

TEST(depth_and_stencil_images_reach_their_buffers) {
    open_context(2, 1);
    glDrawPixels(2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){0x12345678, 0x9ABCDEF0});
    CHECK_EQ(read_depth_stencil(1, 0), 0x9ABCDEF0);
    glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, (GLuint[]){0, 0x155});
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, (GLint[]){-1});
    glPixelTransferi(GL_MAP_STENCIL, GL_FALSE);
    CHECK_EQ(read_depth_stencil(0, 0), 0x12345655);
    CHECK_EQ(count_lit_pixels(2, 1), 0);
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, (GLushort[]){0x3333, 0x3333});
    CHECK_EQ(read_depth_stencil(0, 0), 0x12345655);
    CHECK_EQ(read_depth_stencil(1, 0), 0x333333F0);
    CHECK_PIXEL(1, 0, 255, 255, 255, 255);
}

TEST(a_copy_may_overlap_its_source) {
    open_context(8, 8);
    Pixel *before = draw_noise(8, 8);
    glWindowPos2i(1, 2);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    for (int y = 0; y < 6; y++) CHECK_BYTES(read_pixels(1, 2 + y, 7, 1), &before[8 * y], 7 * sizeof(Pixel));
}

TEST(a_copy_from_over_the_edge_keeps_its_place_and_is_transferred) {
    open_context(8, 1);
    glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){100});
    glWindowPos2i(1, 0);
    glPixelZoom(2, 1);
    glPixelTransferf(GL_RED_SCALE, 2);
    glCopyPixels(-2, 0, 3, 1, GL_COLOR);
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_RECT(5, 0, 2, 1, 200, 0, 0, 255);
    CHECK_EQ(count_lit_pixels(8, 1), 3);
    CHECK_RAISES(glCopyPixels(0, 0, 1, 1, GL_RGBA), GL_INVALID_ENUM);
    CHECK_RAISES(glCopyPixels(0, 0, 1, -1, GL_COLOR), GL_INVALID_VALUE);
}

TEST(a_bitmap_draws_from_its_origin_and_moves_the_position) {
    open_context(16, 4);
    glColor3f(0, 1, 0);
    glWindowPos2f(3.5f, 2);
    glBitmap(10, 2, 1, 1, 4, -0.5f, (GLubyte[]){0x80, 0x7F, 0, 0, 0x01, 0});
    CHECK_PIXEL(2, 1, 0, 255, 0, 255);
    CHECK_PIXEL(11, 1, 0, 255, 0, 255);
    CHECK_PIXEL(9, 2, 0, 255, 0, 255);
    CHECK_EQ(count_lit_pixels(16, 4), 3);
    move_raster_position(-10, 0);
    GLfloat position[4];
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    CHECK_FLOATS(position, 0, -2.5, 1.5);
}

TEST(a_listed_bitmap_keeps_the_bit_order_and_skip_of_its_compilation) {
    open_context(8, 1);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 7);
    glNewList(1, GL_COMPILE);
    glBitmap(3, 1, 0, 0, 4, 0, (GLubyte[]){0x7F, 0x02});
    glEndList();
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_FALSE);
    glCallList(1);
    glCallList(1);
    CHECK_PIXEL(2, 0, 255, 255, 255, 255);
    CHECK_PIXEL(6, 0, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(8, 1), 2);
}

TEST(bitmaps_land_on_the_whole_positions_that_a_projection_gives) {
    open_context(333, 1);
    use_window_coordinates();
    for (int x = 0; x < 333; x++) {
        glRasterPos2f(x, 0.5f);
        glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0x80});
    }
    CHECK_EQ(count_lit_pixels(333, 1), 333);
}

TEST(feedback_gets_tokens_in_place_of_pixels) {
    open_context(4, 4);
    const GLubyte white = 255;
    GLfloat records[9];
    glFeedbackBuffer(9, GL_2D, records);
    glRenderMode(GL_FEEDBACK);
    glBitmap(1, 1, 0, 0, 2, 1, &white);
    glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, &white);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    CHECK_EQ(glRenderMode(GL_RENDER), 9);
    CHECK_FLOATS(records, 0, GL_BITMAP_TOKEN, 0, 0, GL_DRAW_PIXEL_TOKEN, 2, 1, GL_COPY_PIXEL_TOKEN, 2, 1);
    CHECK_EQ(count_lit_pixels(4, 4), 0);
}

TEST(the_stipple_is_unpacked_applied_and_packed) {
    open_context(32, 32);
    GLubyte pattern[128] = {[4 * 3 + 1] = 0x20}, back[128];
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    cover_viewport();
    CHECK_PIXEL(10, 3, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(32, 32), 1);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    glGetPolygonStipple(back);
    pattern[4 * 3 + 1] = 0x04;
    CHECK_BYTES(back, pattern, sizeof back);
}

TEST(only_buffers_that_exist_can_be_selected) {
    open_context(1, 1);
    const GLenum missing[] = {GL_BACK, GL_RIGHT, GL_AUX0, GL_COLOR_ATTACHMENT0};
    for (int index = 0; index < COUNT_OF(missing); index++) {
        CHECK_RAISES(glDrawBuffer(missing[index]), GL_INVALID_OPERATION);
        CHECK_RAISES(glReadBuffer(missing[index]), GL_INVALID_OPERATION);
    }
    CHECK_RAISES(glDrawBuffer(GL_RGBA), GL_INVALID_ENUM);
    CHECK_EQ(integer_state(GL_DRAW_BUFFER), GL_FRONT);
    glDrawBuffer(GL_NONE);
    clear_to(9, 9, 9, 9);
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
    glDrawBuffer(GL_FRONT_AND_BACK);
    clear_to(9, 9, 9, 9);
    CHECK_PIXEL(0, 0, 9, 9, 9, 9);
}

TEST(accumulation_follows_each_operation) {
    open_context(2, 2);
    clear_to(200, 100, 40, 0);
    glAccum(GL_LOAD, 0.5f);
    clear_to(0, 200, 40, 80);
    glAccum(GL_ACCUM, 0.25f);
    glAccum(GL_RETURN, 1);
    CHECK_RECT(0, 0, 2, 2, 100, 100, 30, 20);
    glAccum(GL_MULT, -1);
    glAccum(GL_ADD, 0.2f);
    glAccum(GL_RETURN, 10);
    CHECK_RECT(0, 0, 2, 2, 0, 0, 210, 255);
    CHECK_RAISES(glAccum(GL_REPLACE, 1), GL_INVALID_ENUM);
}

TEST(accumulation_obeys_the_scissor_box_and_returns_through_the_mask) {
    open_context(3, 1);
    glClearAccum(0.2f, 0.4f, 0.6f, 0.8f);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 2, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    glScissor(1, 0, 2, 1);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glAccum(GL_RETURN, 1);
    CHECK_PIXEL(1, 0, 51, 0, 153, 204);
    CHECK_EQ(count_lit_pixels(3, 1), 1);
    bind_new_framebuffer();
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 1, 1);
    CHECK_RAISES(glAccum(GL_LOAD, 1), GL_INVALID_OPERATION);
}

/* A logical operation that copies, and then an alpha test that passes all, lead the same pixels down slower paths. */
TEST(a_large_image_lands_alike_by_every_path) {
    enum { SIDE = 300 };
    open_context(SIDE, SIDE);
    Pixel *image = random_bytes(sizeof(Pixel) * SIDE * SIDE);
    const float zooms[][2] = {{1, 1}, {1, -1.5}, {2, 2}, {-0.7f, 1}};
    for (int index = 0; index < COUNT_OF(zooms); index++) {
        Pixel *pictures[3];
        for (int path = 0; path < COUNT_OF(pictures); path++) {
            describe_case("zoom %d, path %d", index, path);
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            clear_to(1, 2, 3, 4);
            glEnable(GL_SCISSOR_TEST);
            glScissor(3, 5, SIDE - 4, SIDE - 8);
            glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
            glEnable(path ? GL_COLOR_LOGIC_OP : GL_DITHER);
            glEnable(path == 2 ? GL_ALPHA_TEST : GL_DITHER);
            glAlphaFunc(GL_GEQUAL, 0);
            glPixelZoom(zooms[index][0], zooms[index][1]);
            glWindowPos2f(zooms[index][0] < 0 ? 280.25 : -20.5, zooms[index][1] < 0 ? 310.25 : 7.5);
            glDrawPixels(SIDE, SIDE, GL_BGRA, GL_UNSIGNED_BYTE, image);
            glPixelZoom(1, 1);
            glWindowPos2i(0, 150);
            glCopyPixels(-9, 0, SIDE, 140, GL_COLOR);
            glCopyPixels(1, 140, SIDE, 140, GL_COLOR);
            glPopAttrib();
            pictures[path] = read_pixels(0, 0, SIDE, SIDE);
            CHECK_BYTES(pictures[path], pictures[0], sizeof(Pixel) * SIDE * SIDE);
        }
        if (index == 0) CHECK_PIXEL(10, 20, image[13 * SIDE + 31].b, 2, image[13 * SIDE + 31].r, image[13 * SIDE + 31].a);
    }
}

TEST(a_large_image_blends_as_its_rows_do_and_may_change_at_once) {
    enum { SIDE = 203, BYTES = 4 * SIDE * SIDE };
    Canvas canvas = open_context(SIDE, SIDE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    Pixel *image = random_bytes(BYTES);
    clear_to(10, 200, 30, 40);
    for (int y = 0; y < SIDE; y++) {
        glWindowPos2i(-3, y + 1);
        glDrawPixels(SIDE, 1, GL_BGRA, GL_UNSIGNED_BYTE, &image[y * SIDE]);
    }
    Pixel *by_rows = read_pixels(0, 0, SIDE, SIDE);
    clear_to(10, 200, 30, 40);
    glWindowPos2i(-3, 1);
    glDrawPixels(SIDE, SIDE, GL_BGRA, GL_UNSIGNED_BYTE, image);
    memset(image, 0, BYTES);
    glFinish();
    CHECK_BYTES(canvas.pixels, by_rows, BYTES);
}

TEST(floats_are_clamped_and_rounded_to_the_nearest_byte) {
    enum { WIDTH = 150 };
    float row[WIDTH][3];
    open_context(WIDTH, 1);
    for (int i = 0; i < 3 * WIDTH; i++) row[i / 3][i % 3] = random_between(-0.2, 1.2);
    glDrawPixels(WIDTH, 1, GL_BGR, GL_FLOAT, row);
    for (int x = 0; x < WIDTH; x++) {
        double bytes[3];
        for (int c = 0; c < 3; c++) bytes[c] = round(255 * fmin(fmax(row[x][c], 0), 1));
        CHECK_PIXEL(x, 0, bytes[2], bytes[1], bytes[0], 255);
    }
}

TEST(any_bitmap_lights_the_pixels_of_its_bits) {
    enum { SIDE = 50, STRIDE = 12 };
    open_context(SIDE, SIDE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8 * STRIDE);
    for (int turn = 0; turn < 100; turn++) {
        int width = 1 + random_bits() % 60, height = 1 + random_bits() % 60, skipped = random_bits() % 20, is_lsb = turn % 2;
        int left = (int)(random_bits() % 60) - 20, bottom = (int)(random_bits() % 60) - 20;
        uint8_t *bits = random_bytes(STRIDE * height);
        describe_case("turn %d", turn);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, skipped);
        glPixelStorei(GL_UNPACK_LSB_FIRST, is_lsb);
        glClear(GL_COLOR_BUFFER_BIT);
        glWindowPos2i(left, bottom);
        glBitmap(width, height, 0, 0, 0, 0, bits);
        Pixel *picture = read_pixels(0, 0, SIDE, SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            int x = i % SIDE - left, y = i / SIDE - bottom, bit = x + skipped;
            bool is_inside = x >= 0 && x < width && y >= 0 && y < height;
            CHECK_EQ(picture[i].r != 0, is_inside && bits[y * STRIDE + bit / 8] >> (is_lsb ? bit % 8 : 7 - bit % 8) & 1);
        }
    }
}
