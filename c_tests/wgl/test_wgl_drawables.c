/* Windows and bitmaps: swapping, resizing, and drawing in turn with GDI. */
#include "wgl.h"

static void resize(HWND window, int width, int height) {
    CHECK(SetWindowPos(window, NULL, 0, 0, width, height, SWP_NOMOVE | SWP_NOZORDER));
    pump_messages();
}

TEST(a_swap_shows_the_back_buffer_upright) {
    GlWindow made = open_window(7, 5, PFD_DOUBLEBUFFER);
    fill(GREEN);
    CHECK(SwapBuffers(made.dc));
    fill(0x123456), fill_pixel(0, 0, RED), glFinish();
    CHECK_EQ(shown(made.window, 0, 0), GREEN);
    glReadBuffer(GL_FRONT);
    CHECK_EQ(drawn(0, 0), GREEN);
    CHECK(wglSwapLayerBuffers(made.dc, WGL_SWAP_MAIN_PLANE));
    CHECK(shown(made.window, 0, 0) == RED && shown(made.window, 6, 4) == 0x123456 && drawn(0, 0) == RED);
    CHECK_FAILS(SwapBuffers(BAD_DC), ERROR_INVALID_HANDLE);
    CHECK_FAILS(SwapBuffers(make_dib(1, 1, 32).dc), ERROR_INVALID_PIXEL_FORMAT);
}

TEST(a_flush_shows_the_front_buffer) {
    GlWindow single = open_window(4, 4, 0);
    fill(BLUE), glFlush();
    CHECK_EQ(shown(single.window, 3, 3), BLUE);
    GlWindow both = open_window(4, 4, PFD_DOUBLEBUFFER);
    fill(RED), SwapBuffers(both.dc);
    glDrawBuffer(GL_FRONT), fill_pixel(1, 2, GREEN), glFlush();
    CHECK(shown(both.window, 1, 2) == GREEN && shown(both.window, 1, 1) == RED);
}

TEST(one_context_serves_several_windows) {
    GlWindow one = open_window(4, 4, PFD_DOUBLEBUFFER), other = open_window(9, 6, PFD_DOUBLEBUFFER);
    fill(RED);
    CHECK(wglMakeCurrent(one.dc, other.context));
    fill(GREEN);
    CHECK_EQ(wglSwapMultipleBuffers(3, (WGLSWAP[]){{one.dc, 0}, {BAD_DC, 0}, {other.dc, 0}}), 5);
    CHECK(shown(one.window, 3, 3) == GREEN && shown(other.window, 8, 5) == RED);
    CHECK_FAILS(wglSwapMultipleBuffers(17, (WGLSWAP[17]){0}), ERROR_INVALID_PARAMETER);
}

TEST(the_buffers_follow_the_window) {
    GlWindow made = open_window(8, 8, PFD_DOUBLEBUFFER);
    const int sizes[][2] = {{100, 70}, {3, 90}, {0, 0}, {31, 2}};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        int width = sizes[i][0], height = sizes[i][1];
        describe_case("%d x %d", width, height);
        resize(made.window, width, height);
        fill(BLUE), fill_pixel(width - 1, height - 1, RED);
        CHECK(SwapBuffers(made.dc));
        CHECK(!width || (shown(made.window, width - 1, height - 1) == RED && shown(made.window, 0, 0) == BLUE));
        CHECK_NO_ERROR();
    }
}

TEST(the_first_viewport_is_the_size_when_first_current) {
    HWND window = make_window(8, 8);
    HDC dc = GetDC(window);
    set_format(dc, (PIXELFORMATDESCRIPTOR){0});
    resize(window, 40, 30);
    open_on(dc);
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK_INTS(viewport, 0, 0, 40, 30);
}

TEST(drawing_outlives_the_device_context_and_the_window) {
    GlWindow made = open_window(4, 4, PFD_DOUBLEBUFFER);
    CHECK(ReleaseDC(made.window, made.dc));
    fill(GREEN);
    CHECK(SwapBuffers(made.dc) && shown(made.window, 0, 0) == GREEN);
    CHECK(DestroyWindow(made.window));
    fill(RED);
    CHECK_EQ(drawn(3, 3), RED);
    CHECK_FAILS(SwapBuffers(made.dc), ERROR_INVALID_HANDLE);
    CHECK(wglDeleteContext(made.context));
}

TEST(each_window_has_its_swap_interval) {
    CHECK_FAILS(wglSwapIntervalEXT(1), ERROR_DC_NOT_FOUND);
    GlWindow one = open_window(4, 4, PFD_DOUBLEBUFFER);
    CHECK(wglSwapIntervalEXT(2) && SwapBuffers(one.dc) && SwapBuffers(one.dc));
    CHECK_FAILS(wglSwapIntervalEXT(-1), ERROR_INVALID_DATA);
    GlWindow other = open_window(4, 4, PFD_DOUBLEBUFFER);
    CHECK_EQ(wglGetSwapIntervalEXT(), 0);
    CHECK(wglMakeCurrent(one.dc, other.context));
    CHECK_EQ(wglGetSwapIntervalEXT(), 2);
}

TEST(a_dib_section_of_any_depth_and_row_order_gets_the_pixels) {
    enum { WIDTH = 5, HEIGHT = 3 };
    const struct { int depth; uint8_t red[4]; } kinds[] = {{32, {0, 0, 255}}, {24, {0, 0, 255}}, {16, {0, 0x7C}}};
    for (int i = 0; i < 2 * COUNT_OF(kinds); i++) {
        int depth = kinds[i / 2].depth, is_top_first = i % 2, stride = (WIDTH * depth + 31) / 32 * 4;
        describe_case("%d bits, top first: %d", depth, is_top_first);
        Dib dib = open_dib(WIDTH, is_top_first ? -HEIGHT : HEIGHT, depth);
        fill(BLUE), fill_pixel(4, 0, RED), glFinish();
        CHECK_BYTES(dib.bits + is_top_first * 2 * stride + 4 * depth / 8, kinds[i / 2].red, depth == 16 ? 2 : 3);
        CHECK(shown_in(dib.dc, HEIGHT, 4, 0) == RED && shown_in(dib.dc, HEIGHT, 4, 2) == BLUE);
    }
}

TEST(a_dib_section_of_32_bits_holds_alpha) {
    Dib dib = make_dib(2, 1, 32);
    uint32_t *words = (uint32_t *)dib.bits;
    words[1] = 0x11223344;
    set_format(dib.dc, (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DRAW_TO_BITMAP, .cAlphaBits = 8});
    open_on(dib.dc), use_window_coordinates();
    CHECK_PIXEL(1, 0, 0x22, 0x33, 0x44, 0x11);
    glColor4ub(1, 2, 3, 4), glRecti(0, 0, 1, 1), glFinish();
    CHECK_INTS(words, 0x04010203, 0x11223344);
}

TEST(gdi_and_opengl_draw_on_a_bitmap_in_turn) {
    for (int depth = 24; depth <= 32; depth += 8) {
        Dib dib = open_dib(8, 1, depth);
        SetViewportOrgEx(dib.dc, 1, 0, NULL);
        for (int x = 0; x < 8; x += 2) {
            SetPixel(dib.dc, x - 1, 0, RGB(255, 0, 0)), GdiFlush();
            fill_pixel(x + 1, 0, GREEN), glViewport(0, 0, x, 1), fill_pixel(7, 0, BLUE), glFinish();
        }
        for (int x = 0; x < 8; x++) CHECK_EQ(shown_in(dib.dc, 1, x - 1, 0), x == 7 ? BLUE : x % 2 ? GREEN : RED);
        SetPixel(dib.dc, 0, 0, RGB(255, 255, 255)), GdiFlush();
        CHECK(wglMakeCurrent(dib.dc, wglGetCurrentContext()));
        CHECK_EQ(drawn(1, 0), WHITE);
    }
}

TEST(a_memory_device_context_may_change_or_lose_its_bitmap) {
    Dib dib = open_dib(2, 2, 32);
    fill(RED), glFinish();
    HBITMAP larger = CreateBitmap(6, 4, 1, 32, NULL);
    CHECK(SelectObject(dib.dc, larger) && DeleteObject(dib.bitmap));
    PatBlt(dib.dc, 0, 0, 6, 4, WHITENESS);
    fill_pixel(5, 3, GREEN), glFinish();
    CHECK(shown_in(dib.dc, 4, 5, 3) == GREEN && shown_in(dib.dc, 4, 0, 0) == WHITE);
    fill(BLUE);
    CHECK(DeleteDC(dib.dc) && DeleteObject(larger));
    CHECK(drawn(5, 3) == BLUE && wglMakeCurrent(NULL, NULL));
}
