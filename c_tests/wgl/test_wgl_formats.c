/* Pixel formats, through gdi32 and through WGL_ARB_pixel_format. */
#include "wgl.h"

static PIXELFORMATDESCRIPTOR described(HDC dc, int format) {
    PIXELFORMATDESCRIPTOR description;
    CHECK(DescribePixelFormat(dc, format, sizeof description, &description));
    return description;
}

static int attribute(HDC dc, int format, int name) {
    int value;
    float as_float;
    CHECK(wglGetPixelFormatAttribivARB(dc, format, 0, 1, &name, &value));
    CHECK(wglGetPixelFormatAttribfvARB(dc, format, 0, 1, &name, &as_float) && as_float == value);
    return value;
}

static int integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

/* 0 where there is none. */
static int best(HDC dc, const int *wishes) {
    int format = 0;
    UINT count = 99;
    CHECK(wglChoosePixelFormatARB(dc, wishes, NULL, 1, &format, &count));
    CHECK_EQ(count, format != 0);
    return format;
}

TEST(every_format_is_what_both_descriptions_say) {
    HDC dc = make_dib(2, 2, 32).dc;
    int count = DescribePixelFormat(dc, 0, 0, NULL);
    CHECK(count >= 48 && count == attribute(dc, 0, WGL_NUMBER_PIXEL_FORMATS_ARB));
    for (int format = 1; format <= count; format++) {
        describe_case("format %d", format);
        PIXELFORMATDESCRIPTOR it = described(dc, format);
        CHECK(it.nSize == sizeof it && it.nVersion == 1 && it.iPixelType == PFD_TYPE_RGBA);
        CHECK(it.dwFlags & PFD_SUPPORT_OPENGL && it.dwFlags & PFD_DRAW_TO_WINDOW && !(it.dwFlags & PFD_GENERIC_FORMAT));
        CHECK(SetPixelFormat(dc, format, &it) && GetPixelFormat(dc) == format);
        HGLRC context = open_on(dc);
        const int rows[][3] = {
            {it.cRedBits, WGL_RED_BITS_ARB, GL_RED_BITS},
            {it.cGreenBits, WGL_GREEN_BITS_ARB, GL_GREEN_BITS},
            {it.cBlueBits, WGL_BLUE_BITS_ARB, GL_BLUE_BITS},
            {it.cAlphaBits, WGL_ALPHA_BITS_ARB, GL_ALPHA_BITS},
            {it.cDepthBits, WGL_DEPTH_BITS_ARB, GL_DEPTH_BITS},
            {it.cStencilBits, WGL_STENCIL_BITS_ARB, GL_STENCIL_BITS},
            {it.cAccumRedBits, WGL_ACCUM_RED_BITS_ARB, GL_ACCUM_RED_BITS},
            {it.cAuxBuffers, WGL_AUX_BUFFERS_ARB, GL_AUX_BUFFERS},
            {!!(it.dwFlags & PFD_DOUBLEBUFFER), WGL_DOUBLE_BUFFER_ARB, GL_DOUBLEBUFFER},
            {!!(it.dwFlags & PFD_STEREO), WGL_STEREO_ARB, GL_STEREO},
            {integer(GL_SAMPLES), WGL_SAMPLES_ARB, GL_SAMPLES},
            {integer(GL_SAMPLES) > 0, WGL_SAMPLE_BUFFERS_ARB, GL_SAMPLE_BUFFERS},
        };
        for (int row = 0; row < COUNT_OF(rows); row++) {
            CHECK_EQ(attribute(dc, format, rows[row][1]), rows[row][0]);
            CHECK_EQ(integer(rows[row][2]), rows[row][0]);
        }
        fill(BLUE), SwapBuffers(dc);
        CHECK_EQ(shown_in(dc, 2, 1, 1), BLUE);
        SetPixel(dc, 1, 0, 0);
        CHECK(wglDeleteContext(context));
    }
}

TEST(choosing_gives_the_buffers_asked_for) {
    HDC dc = make_dib(1, 1, 32).dc;
    for (int wishes = 0; wishes < 32; wishes++) {
        describe_case("wishes %#x", wishes);
        DWORD flags = (wishes & 1 ? PFD_DOUBLEBUFFER : 0) | (wishes & 2 ? PFD_DEPTH_DONTCARE : 0);
        int format = choose_format(dc, (PIXELFORMATDESCRIPTOR){.dwFlags = flags, .cColorBits = 16,
            .cDepthBits = 32, .cAlphaBits = wishes & 4, .cStencilBits = wishes & 8, .cAccumBits = wishes & 16});
        PIXELFORMATDESCRIPTOR got = described(dc, format);
        const int found[] = {got.dwFlags & PFD_DOUBLEBUFFER, got.cAlphaBits, got.cStencilBits, got.cAccumBits};
        CHECK_INTS(found, wishes & 1, wishes & 4 ? 8 : 0, wishes & 8, wishes & 16 ? 64 : 0);
        CHECK_EQ(got.cDepthBits, wishes & 2 && !got.cStencilBits ? 0 : 24);
        CHECK(!attribute(dc, format, WGL_SAMPLES_ARB) && !attribute(dc, format, WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB));
    }
    int for_bitmaps = choose_format(dc, (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DRAW_TO_BITMAP | PFD_DOUBLEBUFFER});
    CHECK(described(dc, for_bitmaps).dwFlags & PFD_DRAW_TO_BITMAP);
    CHECK(attribute(dc, for_bitmaps, WGL_DRAW_TO_BITMAP_ARB));
}

TEST(a_window_keeps_its_format_for_all_its_device_contexts) {
    HWND window = make_window(8, 8);
    HDC first = GetDC(window), second = GetDC(window);
    CHECK_FAILS(GetPixelFormat(first), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(wglCreateContext(first), ERROR_INVALID_PIXEL_FORMAT);
    CHECK(SetPixelFormat(first, 2, NULL) && SetPixelFormat(second, 2, NULL));
    CHECK_FAILS(SetPixelFormat(second, 3, NULL), ERROR_INVALID_PIXEL_FORMAT);
    ReleaseDC(window, first), ReleaseDC(window, second);
    CHECK_EQ(GetPixelFormat(GetDC(window)), 2);
    CHECK_EQ(GetPixelFormat(GetDC(make_window(8, 8))), 0);
}

TEST(bad_arguments_set_the_last_error_and_write_nothing) {
    HDC dc = make_dib(1, 1, 32).dc;
    PIXELFORMATDESCRIPTOR it = {0};
    int beyond = DescribePixelFormat(dc, 1, 0, NULL) + 1, values[2] = {-1, -1};
    UINT count;
    CHECK_FAILS(ChoosePixelFormat(BAD_DC, &it), ERROR_INVALID_HANDLE);
    CHECK_FAILS(ChoosePixelFormat(dc, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(DescribePixelFormat(BAD_DC, 1, sizeof it, &it), ERROR_INVALID_HANDLE);
    CHECK_FAILS(DescribePixelFormat(dc, 0, sizeof it, &it), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(DescribePixelFormat(dc, beyond, sizeof it, &it), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(DescribePixelFormat(dc, 1, sizeof it - 1, &it), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(SetPixelFormat(BAD_DC, 1, &it), ERROR_INVALID_HANDLE);
    CHECK_FAILS(SetPixelFormat(dc, 0, &it), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(SetPixelFormat(dc, beyond, &it), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(GetPixelFormat(BAD_DC), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglGetPixelFormatAttribivARB(dc, 1, 0, 2, LIST(WGL_RED_BITS_ARB, 1), values), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglGetPixelFormatAttribivARB(dc, 1, 1, 1, LIST(WGL_RED_BITS_ARB), values), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglGetPixelFormatAttribivARB(dc, 1, 0, 1, NULL, values), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglGetPixelFormatAttribivARB(dc, beyond, 0, 1, LIST(WGL_RED_BITS_ARB), values),
                ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(wglChoosePixelFormatARB(dc, LIST(1, 1), NULL, 2, values, &count), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglChoosePixelFormatARB(dc, NULL, NULL, 2, values, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglChoosePixelFormatARB(BAD_DC, NULL, NULL, 2, values, &count), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglGetExtensionsStringARB(BAD_DC), ERROR_INVALID_HANDLE);
    CHECK(it.nSize == 0 && values[0] == -1 && values[1] == -1 && GetPixelFormat(dc) == 0);
}

TEST(attribute_lists_select_exactly_the_formats_that_meet_them) {
    HDC dc = make_dib(1, 1, 32).dc;
    int formats[256], expected = 0;
    UINT count;
    const int *wishes = LIST(WGL_DOUBLE_BUFFER_ARB, 0, WGL_STENCIL_BITS_ARB, 1, WGL_RED_SHIFT_ARB, 3);
    CHECK(wglChoosePixelFormatARB(dc, wishes, (float[]){WGL_ALPHA_BITS_ARB, 4, 0}, COUNT_OF(formats), formats, &count));
    for (int format = DescribePixelFormat(dc, 0, 0, NULL); format > 0; format--) {
        PIXELFORMATDESCRIPTOR it = described(dc, format);
        int listed = 0, meets = !(it.dwFlags & PFD_DOUBLEBUFFER) && it.cStencilBits && it.cAlphaBits;
        for (UINT index = 0; index < count; index++) listed += formats[index] == format;
        CHECK_EQ(listed, meets);
        expected += meets;
    }
    CHECK(expected > 0 && expected == (int)count);
    CHECK_EQ(attribute(dc, best(dc, NULL), WGL_SAMPLES_ARB), 0);
    CHECK(best(dc, LIST(WGL_COLOR_BITS_ARB, 32, WGL_DEPTH_BITS_ARB, 32)));
    CHECK(best(dc, LIST(WGL_SUPPORT_OPENGL_ARB, 1, WGL_ACCELERATION_ARB, WGL_FULL_ACCELERATION_ARB)));
    CHECK(!best(dc, LIST(WGL_STEREO_ARB, 1)) && !best(dc, LIST(WGL_SAMPLES_ARB, 8)));
    CHECK(!best(dc, LIST(WGL_PIXEL_TYPE_ARB, WGL_TYPE_COLORINDEX_ARB)) && !best(dc, LIST(WGL_DRAW_TO_PBUFFER_ARB, 1)));
}

static HWND open_best(const int *wishes) {
    HWND window = make_window(4, 4);
    HDC dc = GetDC(window);
    CHECK(SetPixelFormat(dc, best(dc, wishes), NULL));
    open_on(dc);
    use_window_coordinates();
    return window;
}

TEST(a_multisampled_window_shows_the_mean_of_its_samples) {
    HWND window = open_best(LIST(WGL_SAMPLE_BUFFERS_ARB, 1, WGL_SAMPLES_ARB, 2, WGL_DOUBLE_BUFFER_ARB, 1));
    fill(BLACK), glColor3f(0, 0, 1), glRectf(0, 0, 1.5f, 4);
    CHECK(SwapBuffers(wglGetCurrentDC()));
    CHECK(shown(window, 0, 0) == BLUE && shown(window, 2, 0) == BLACK);
    CHECK_NEAR(shown(window, 1, 0), 127.5, 0.5);
}

TEST(an_srgb_window_encodes_when_asked_to) {
    HWND window = open_best(LIST(WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, 1, WGL_DOUBLE_BUFFER_ARB, 1));
    glColor3f(0, 0, 0.2f), glRectf(0, 0, 1, 1);
    glEnable(GL_FRAMEBUFFER_SRGB), glRectf(1, 0, 2, 1);
    CHECK(SwapBuffers(wglGetCurrentDC()));
    CHECK_EQ(shown(window, 0, 0), 51);
    CHECK_NEAR(shown(window, 1, 0), 255 * (1.055 * pow(0.2, 1 / 2.4) - 0.055), 0.6);
}

TEST(the_extensions_are_listed) {
    const char *listed = wglGetExtensionsStringARB(make_dib(1, 1, 32).dc);
    CHECK_STRING(wglGetExtensionsStringEXT(), listed);
    const char *names[] = {"ARB_extensions_string", "ARB_pixel_format", "ARB_create_context", "ARB_multisample",
                           "ARB_create_context_profile", "ARB_framebuffer_sRGB", "EXT_swap_control"};
    for (int i = 0; i < COUNT_OF(names); i++) CHECK_CONTAINS(listed, text("WGL_%s ", names[i]));
}

TEST(there_is_only_the_main_plane) {
    HDC dc = open_dib(1, 1, 32).dc;
    LAYERPLANEDESCRIPTOR plane;
    COLORREF color = 0;
    CHECK_FAILS(wglDescribeLayerPlane(dc, 1, 1, sizeof plane, &plane), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglGetLayerPaletteEntries(dc, 1, 0, 1, &color), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglSetLayerPaletteEntries(dc, 1, 0, 1, &color), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglRealizeLayerPalette(dc, 1, TRUE), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglCreateLayerContext(dc, 1), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglSwapLayerBuffers(dc, WGL_SWAP_OVERLAY1), ERROR_INVALID_PARAMETER);
    CHECK(wglMakeCurrent(dc, wglCreateLayerContext(dc, 0)) && wglGetCurrentContext());
}
