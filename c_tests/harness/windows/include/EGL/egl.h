/* As much of EGL as the tests use to get a context of some profile, over WGL. The names have WGL's values. */
#ifndef EGL_H
#define EGL_H

typedef int EGLint;
typedef unsigned EGLenum;
typedef void *EGLDisplay, *EGLConfig, *EGLContext, *EGLSurface;

enum {
    EGL_NONE = 0,
    EGL_TRUE = 1,
    EGL_OPENGL_API,
    EGL_OPENGL_ES_API,
    EGL_WIDTH,
    EGL_HEIGHT,
    EGL_SURFACE_TYPE,
    EGL_RENDERABLE_TYPE,
    EGL_PBUFFER_BIT,
    EGL_OPENGL_BIT,
    EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
    EGL_CONTEXT_OPENGL_DEBUG,
    EGL_CONTEXT_MAJOR_VERSION = 0x2091,
    EGL_CONTEXT_MINOR_VERSION = 0x2092,
    EGL_CONTEXT_OPENGL_PROFILE_MASK = 0x9126,
    EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT = 1,
    EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT = 2,
};

#define EGL_NO_CONFIG_KHR NULL
#define eglGetPlatformDisplay(...) NULL
#define eglInitialize(...) EGL_TRUE
#define eglChooseConfig(display, wanted, config, room, count) ((void)(wanted), *(config) = NULL, *(count) = 1)

int eglBindAPI(EGLenum api);
EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext share, const EGLint *attributes);
/* The width and the height come first, in that order. */
EGLSurface eglCreatePbufferSurface(EGLDisplay display, EGLConfig config, const EGLint *attributes);
int eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context);

#endif
