/* The functions of include/EGL/egl.h. A surface is a memory device context. */
#include "wgl/wgl.h"
#include <EGL/egl.h>

static EGLenum bound_api;

int eglBindAPI(EGLenum api) { return bound_api = api, true; }

static HDC make_surface(int width, int height) {
    HDC dc = make_dib(width, height, 32).dc;
    set_format(dc, (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DOUBLEBUFFER, .cStencilBits = 8});
    return dc;
}

EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext share, const EGLint *attributes) {
    (void)display, (void)config;
    int list[32] = {0}, length = 0, flags = 0;
    for (; attributes && *attributes; attributes += 2) {
        if (*attributes == EGL_CONTEXT_OPENGL_DEBUG) flags |= attributes[1] * WGL_CONTEXT_DEBUG_BIT_ARB;
        else if (*attributes == EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE)
            flags |= attributes[1] * WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
        else list[length++] = attributes[0], list[length++] = attributes[1];
    }
    list[length++] = WGL_CONTEXT_FLAGS_ARB, list[length++] = flags;
    if (bound_api == EGL_OPENGL_ES_API)
        list[length++] = WGL_CONTEXT_PROFILE_MASK_ARB, list[length++] = WGL_CONTEXT_ES2_PROFILE_BIT_EXT;
    return wglCreateContextAttribsARB(make_surface(1, 1), share, list);
}

EGLSurface eglCreatePbufferSurface(EGLDisplay display, EGLConfig config, const EGLint *attributes) {
    (void)display, (void)config;
    CHECK(attributes[0] == EGL_WIDTH && attributes[2] == EGL_HEIGHT);
    return make_surface(attributes[1], attributes[3]);
}

int eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
    (void)display;
    return draw == read && context && wglMakeCurrent(draw, context);
}
