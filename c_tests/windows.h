/* X11, GLX and EGL set-up for the window-system tests. Colours are 0xRRGGBB; y runs up, as in GL. */
#ifndef WINDOWS_H
#define WINDOWS_H

#include "check.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <X11/Xproto.h>
#include <X11/Xutil.h>

#include <GL/glxproto.h>

enum { BLACK = 0x000000, RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, WHITE = 0xFFFFFF };

static Display *display;
static int x_errors, last_x_error;

static inline int note_x_error(Display *source, XErrorEvent *error) {
    (void)source;
    x_errors++;
    last_x_error = error->error_code;
    return 0;
}

/* On a server of its own, so that no other test's window lies over ours. */
static inline void open_display_with(const char *server_arguments) {
    start_display(server_arguments);
    CHECK((display = XOpenDisplay(NULL)));
    XSetErrorHandler(note_x_error);
}

static inline void open_display(void) { open_display_with("-screen 0 320x240x24"); }

/* The one error since the last call, or 0. */
static inline int take_x_error(void) {
    XSync(display, False);
    CHECK(x_errors <= 1);
    int code = x_errors ? last_x_error : 0;
    x_errors = 0;
    return code;
}

static inline int glx_error(int number) {
    int errors, events;
    CHECK(glXQueryExtension(display, &errors, &events));
    return errors + number;
}

#define CHECK_X_ERROR(call, code) (CHECK_EQ(take_x_error(), 0), (void)(call), CHECK_EQ(take_x_error(), code))

static inline Window make_window(const XVisualInfo *visual, int width, int height) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBackPixel | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    return window;
}

/* The pixel value that the server holds. */
static inline unsigned long shown(Drawable drawable, int x, int y) {
    Window root;
    int left, top;
    unsigned width, height, border, depth;
    CHECK(XGetGeometry(display, drawable, &root, &left, &top, &width, &height, &border, &depth));
    XImage *image = XGetImage(display, drawable, x, height - 1 - y, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    unsigned long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return pixel;
}

static inline void fill_with_x(Drawable drawable, unsigned long pixel) {
    GC context = XCreateGC(display, drawable, GCForeground, &(XGCValues){.foreground = pixel});
    XFillRectangle(display, drawable, context, 0, 0, 1000, 1000);
    XFreeGC(display, context);
}

static inline void fill(unsigned color) {
    glClearColor((color >> 16) / 255.0f, (color >> 8 & 255) / 255.0f, (color & 255) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void fill_pixel(int x, int y, unsigned color) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, 1, 1);
    fill(color);
    glDisable(GL_SCISSOR_TEST);
}

static inline unsigned drawn(int x, int y) {
    Pixel pixel = read_pixel(x, y);
    return pixel.r << 16 | pixel.g << 8 | pixel.b;
}

static inline int gl_integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

typedef struct { XVisualInfo *visual; Window window; GLXContext context; } GlxWindow;

/* A mapped window with a context current on it. The arguments after the size go to glXChooseVisual. */
#define OPEN_GLX_WINDOW(width, height, ...) open_glx_window(width, height, (int[]){GLX_RGBA, __VA_ARGS__, None})

static inline GlxWindow open_glx_window(int width, int height, int *attributes) {
    GlxWindow made = {.visual = glXChooseVisual(display, 0, attributes)};
    CHECK(made.visual);
    made.window = make_window(made.visual, width, height);
    made.context = glXCreateContext(display, made.visual, NULL, True);
    CHECK(glXMakeCurrent(display, made.window, made.context));
    return made;
}

#define GLX_CONFIG(...) first_glx_config((const int[]){__VA_ARGS__, None})

static inline GLXFBConfig first_glx_config(const int *attributes) {
    int count = -1;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, attributes, &count);
    CHECK_EQ(count > 0, configs != NULL);
    GLXFBConfig first = configs ? configs[0] : NULL;
    XFree(configs);
    return first;
}

static inline GLXPbuffer make_glx_pbuffer(GLXFBConfig config, int width, int height) {
    return glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, None});
}

typedef struct { EGLDisplay display; EGLConfig config; EGLContext context; } Egl;

static inline Egl start_egl(EGLDisplay handle, EGLint surface_type) {
    Egl egl = {.display = handle};
    EGLint count;
    CHECK(eglInitialize(handle, NULL, NULL));
    CHECK(eglChooseConfig(handle, (EGLint[]){EGL_SURFACE_TYPE, surface_type, EGL_NONE}, &egl.config, 1, &count));
    CHECK_EQ(count, 1);
    CHECK(eglBindAPI(EGL_OPENGL_API));
    CHECK((egl.context = eglCreateContext(handle, egl.config, EGL_NO_CONTEXT, NULL)));
    return egl;
}

static inline Egl start_surfaceless_egl(void) {
    return start_egl(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT);
}

static inline EGLSurface make_egl_pbuffer(Egl egl, int width, int height) {
    return eglCreatePbufferSurface(egl.display, egl.config, (EGLint[]){EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE});
}

static inline Window make_window_for_egl(Egl egl, int width, int height) {
    EGLint id, count;
    CHECK(eglGetConfigAttrib(egl.display, egl.config, EGL_NATIVE_VISUAL_ID, &id));
    XVisualInfo *visual = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
    CHECK(visual);
    return make_window(visual, width, height);
}

#endif
