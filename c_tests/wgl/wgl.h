/* Windows, bitmaps and contexts for the tests of WGL. Colours are 0xRRGGBB, and (0, 0) is the bottom left. */
#ifndef WGL_H
#define WGL_H

#include <windows.h>

#include "check.h"
#define WGL_WGLEXT_PROTOTYPES
#include <GL/wglext.h>

enum { BLACK = 0, RED = 0xFF0000, GREEN = 0xFF00, BLUE = 0xFF, WHITE = 0xFFFFFF };

/* The call gives zero, and GetLastError this. */
#define CHECK_FAILS(call, error) (SetLastError(0), CHECK(!(call)), CHECK_EQ(GetLastError(), error))
#define LIST(...) ((const int[]){__VA_ARGS__, 0})
#define BAD_DC ((HDC)0x1234)
#define BAD_CONTEXT ((HGLRC)0x1234)

typedef struct { HWND window; HDC dc; HGLRC context; } GlWindow;
typedef struct { HDC dc; HBITMAP bitmap; uint8_t *bits; } Dib;

static inline void pump_messages(void) {
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) DispatchMessageA(&message);
}

/* It is shown, with no frame, beside the others. */
static inline HWND make_window(int width, int height) {
    static int next_left;
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = DefWindowProcA, .lpszClassName = "test"});
    HWND window = CreateWindowA("test", "", WS_POPUP | WS_VISIBLE, next_left, 0, width, height, NULL, NULL, NULL, NULL);
    CHECK(window);
    next_left = (next_left + 128) % 896;
    pump_messages();
    return window;
}

/* A negative height puts the top row first. */
static inline Dib make_dib(int width, int height, int depth) {
    BITMAPINFO info = {.bmiHeader = {sizeof info.bmiHeader, width, height, 1, depth}};
    Dib dib = {.dc = CreateCompatibleDC(NULL)};
    dib.bitmap = CreateDIBSection(NULL, &info, DIB_RGB_COLORS, (void **)&dib.bits, NULL, 0);
    CHECK(dib.bitmap && SelectObject(dib.dc, dib.bitmap));
    return dib;
}

static inline int choose_format(HDC dc, PIXELFORMATDESCRIPTOR wanted) {
    wanted.nSize = sizeof wanted, wanted.nVersion = 1, wanted.dwFlags |= PFD_SUPPORT_OPENGL;
    return ChoosePixelFormat(dc, &wanted);
}

static inline void set_format(HDC dc, PIXELFORMATDESCRIPTOR wanted) {
    CHECK(SetPixelFormat(dc, choose_format(dc, wanted), &wanted));
}

static inline HGLRC open_on(HDC dc) {
    HGLRC context = wglCreateContext(dc);
    CHECK(context && wglMakeCurrent(dc, context));
    return context;
}

static inline GlWindow open_window(int width, int height, DWORD flags) {
    GlWindow made = {.window = make_window(width, height)};
    set_format(made.dc = GetDC(made.window), (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DRAW_TO_WINDOW | flags});
    made.context = open_on(made.dc);
    return made;
}

static inline Dib open_dib(int width, int height, int depth) {
    Dib dib = make_dib(width, height, depth);
    set_format(dib.dc, (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI, .cColorBits = depth});
    open_on(dib.dc);
    return dib;
}

static inline void fill(int color) {
    glClearColor((color >> 16) / 255.f, (color >> 8 & 255) / 255.f, (color & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void fill_pixel(int x, int y, int color) {
    glScissor(x, y, 1, 1), glEnable(GL_SCISSOR_TEST);
    fill(color);
    glDisable(GL_SCISSOR_TEST);
}

/* What OpenGL has. */
static inline int drawn(int x, int y) {
    Pixel pixel = read_pixel(x, y);
    return pixel.r << 16 | pixel.g << 8 | pixel.b;
}

/* What GDI has, in a device context of this height. */
static inline int shown_in(HDC dc, int height, int x, int y) {
    COLORREF color = GetPixel(dc, x, height - 1 - y);
    CHECK(color != CLR_INVALID);
    return GetRValue(color) << 16 | GetGValue(color) << 8 | GetBValue(color);
}

static inline int shown(HWND window, int x, int y) {
    RECT area;
    HDC dc = GetDC(window);
    CHECK(GetClientRect(window, &area));
    int color = shown_in(dc, area.bottom, x, y);
    ReleaseDC(window, dc);
    return color;
}

#endif
