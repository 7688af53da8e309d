/* Makes a context of any version or profile current, on 4 x 4 pixels. A test that includes this links with EGL. */
#ifndef PROFILES_H
#define PROFILES_H

#include "check.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define CORE EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT
#define COMPATIBILITY EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT
#define VERSION(major, minor) EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor
#define IS_GRANTED(api, ...) open_with(api, (const EGLint[]){__VA_ARGS__, EGL_NONE})
#define OPEN(api, ...) CHECK(IS_GRANTED(api, __VA_ARGS__))

static inline bool open_with(EGLenum api, const EGLint *attributes) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE}, count;
    EGLConfig config;
    CHECK(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, wanted, &config, 1, &count) && count);
    EGLContext context = eglBindAPI(api) ? eglCreateContext(display, config, NULL, attributes) : NULL;
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE});
    return context && eglMakeCurrent(display, surface, surface, context);
}

#endif
