/* Asking GLX, EGL and OSMesa for versions, profiles, flags and sRGB. */
// pkg-config: x11 gl egl
#include "windows.h"

enum { CORE = 1, COMPATIBILITY = 2, ES = 4, DEBUG = 1, FORWARD = 2, UNDEFINED = -1, LACKING = -2 };

static const struct Wish { int major, minor, profile, flags, granted; } WISHES[] = {
    {1, 0, CORE, 0, COMPATIBILITY},  {2, 1, CORE, DEBUG, COMPATIBILITY},
    {3, 0, CORE, 0, COMPATIBILITY},  {3, 1, CORE, FORWARD, CORE},
    {3, 2, CORE, 0, CORE},           {3, 3, COMPATIBILITY, 0, COMPATIBILITY},
    {3, 3, CORE, DEBUG | FORWARD, CORE}, {2, 0, ES, 0, ES},
    {4, 0, CORE, 0, LACKING},        {4, 6, COMPATIBILITY, 0, LACKING},
    {3, 0, ES, 0, LACKING},          {1, 1, ES, 0, LACKING},
    {1, 6, CORE, 0, UNDEFINED},      {3, 4, CORE, 0, UNDEFINED},
    {2, 1, CORE, FORWARD, UNDEFINED},
};

#define EACH_WISH(wish) \
    for (const struct Wish *wish = WISHES; \
         wish < WISHES + COUNT_OF(WISHES) && (describe_case("wish %d", (int)(wish - WISHES)), 1); wish++)

static void check_granted(const struct Wish *wish) {
    const char *version = (const char *)glGetString(GL_VERSION), *start = wish->granted == ES ? "OpenGL ES 2.0" : "3.3";
    CHECK(version && !strncmp(version, start, strlen(start)));
    if (wish->granted == ES) return;
    CHECK_EQ(gl_integer(GL_CONTEXT_PROFILE_MASK), wish->granted);
    CHECK_EQ(gl_integer(GL_CONTEXT_FLAGS), (wish->flags & DEBUG ? GL_CONTEXT_FLAG_DEBUG_BIT : 0) |
                                               (wish->flags & FORWARD ? GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT : 0));
}

static GLXContext glx_context(GLXFBConfig config, const int *attributes) {
    return glXCreateContextAttribsARB(display, config, NULL, True, attributes);
}

TEST(through_glx) {
    open_display();
    GLXFBConfig config = GLX_CONFIG(GLX_LEVEL, 0);
    EACH_WISH(wish) {
        GLXContext context = glx_context(config, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, wish->major,
            GLX_CONTEXT_MINOR_VERSION_ARB, wish->minor, GLX_CONTEXT_PROFILE_MASK_ARB, wish->profile,
            GLX_CONTEXT_FLAGS_ARB, wish->flags, None});
        int lacking = glx_error(wish->profile == ES ? GLXBadProfileARB : GLXBadFBConfig);
        CHECK_EQ(take_x_error(), wish->granted == UNDEFINED ? BadMatch : wish->granted == LACKING ? lacking : 0);
        CHECK_EQ(context != NULL, wish->granted > 0);
        if (!context) continue;
        CHECK(glXMakeCurrent(display, None, context));
        CHECK_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
        check_granted(wish);
    }
    CHECK_X_ERROR(glx_context(config, (int[]){GLX_RENDER_TYPE, GLX_COLOR_INDEX_TYPE, None}), BadMatch);
    CHECK_X_ERROR(glx_context(config, (int[]){GLX_CONTEXT_PROFILE_MASK_ARB, 3, None}), glx_error(GLXBadProfileARB));
    CHECK_X_ERROR(glx_context(config, (int[]){GLX_CONTEXT_FLAGS_ARB, 0x100, None}), BadValue);
    CHECK_X_ERROR(glx_context(config, (int[]){0x7777, 1, None}), BadValue);
}

TEST(through_egl_with_and_without_a_config) {
    Egl egl = start_surfaceless_egl();
    EGLSurface surface = make_egl_pbuffer(egl, 4, 4);
    for (int has_config = 0; has_config < 2; has_config++) EACH_WISH(wish) {
        EGLint api = wish->profile == ES ? EGL_OPENGL_ES_API : EGL_OPENGL_API, value;
        CHECK(eglBindAPI(api));
        EGLint list[] = {EGL_CONTEXT_MAJOR_VERSION, wish->major, EGL_CONTEXT_MINOR_VERSION, wish->minor,
                         EGL_CONTEXT_FLAGS_KHR, wish->flags,
                         wish->profile == ES ? EGL_NONE : EGL_CONTEXT_OPENGL_PROFILE_MASK, wish->profile, EGL_NONE};
        EGLContext context = eglCreateContext(egl.display, has_config ? egl.config : EGL_NO_CONFIG_KHR, NULL, list);
        CHECK_EQ(eglGetError(), wish->granted > 0 ? EGL_SUCCESS : EGL_BAD_MATCH);
        if (wish->granted < 0) continue;
        CHECK(eglMakeCurrent(egl.display, surface, surface, context));
        check_granted(wish);
        fill(wish->major);
        CHECK_EQ(drawn(3, 3), wish->major);
        CHECK(eglQueryContext(egl.display, context, EGL_CONTEXT_CLIENT_TYPE, &value) && value == api);
        CHECK(eglQueryContext(egl.display, context, EGL_CONFIG_ID, &value) && (value != 0) == has_config);
    }
    CHECK(!eglCreateContext(egl.display, egl.config, NULL, (EGLint[]){EGL_WIDTH, 1, EGL_NONE}));
    CHECK_EQ(eglGetError(), EGL_BAD_ATTRIBUTE);
    CHECK(!eglBindAPI(EGL_OPENVG_API) && eglGetError() == EGL_BAD_PARAMETER);
    CHECK_STRING(eglQueryString(egl.display, EGL_CLIENT_APIS), "OpenGL OpenGL_ES");
}

TEST(through_osmesa) {
    Pixel pixel;
    EACH_WISH(wish) {
        if (wish->profile == ES || wish->flags) continue;
        OSMesaContext context = OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, wish->major,
            OSMESA_CONTEXT_MINOR_VERSION, wish->minor,
            OSMESA_PROFILE, wish->profile == CORE ? OSMESA_CORE_PROFILE : OSMESA_COMPAT_PROFILE, 0}, NULL);
        CHECK_EQ(context != NULL, wish->granted > 0);
        if (context) CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1)), check_granted(wish);
    }
}

TEST(a_cap_of_1_5_withholds_the_rest) {
    setenv("POINTGL_GL_VERSION", "1.5", 1);
    open_display();
    GLXFBConfig config = GLX_CONFIG(GLX_LEVEL, 0);
    CHECK_X_ERROR(glx_context(config, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 2, None}), glx_error(GLXBadFBConfig));
    CHECK_X_ERROR(glXMakeCurrent(display, None, glx_context(config, NULL)), BadMatch);
    CHECK(!GLX_CONFIG(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True));
    CHECK(!strstr(glXQueryExtensionsString(display, 0), "_es2_"));
    CHECK_STRING(eglQueryString(start_surfaceless_egl().display, EGL_CLIENT_APIS), "OpenGL");
}

/* A linear 0.5 is 187.5 on the sRGB curve. */
static void check_encoding(bool is_srgb) {
    glEnable(GL_FRAMEBUFFER_SRGB);
    glColor3f(0.5f, 0, 1);
    glRectf(-1, -1, 1, 1);
    glDisable(GL_FRAMEBUFFER_SRGB);
    CHECK_PIXEL_NEAR(1, 1, is_srgb ? 187.5 : 127.5, 0, 255, 255, 0.6);
}

TEST(drawables_are_srgb_only_when_asked) {
    open_display();
    OPEN_GLX_WINDOW(4, 4, GLX_DOUBLEBUFFER);
    check_encoding(false);
    GlxWindow made = OPEN_GLX_WINDOW(4, 4, GLX_DOUBLEBUFFER, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True);
    check_encoding(true);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 1, 1), drawn(1, 1));
    Egl egl = start_surfaceless_egl();
    for (int is_srgb = 0; is_srgb < 2; is_srgb++) {
        EGLint space = is_srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR, answer;
        EGLint list[] = {EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_GL_COLORSPACE, space, EGL_NONE};
        EGLSurface surface = eglCreatePbufferSurface(egl.display, egl.config, list);
        CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
        CHECK(eglQuerySurface(egl.display, surface, EGL_GL_COLORSPACE, &answer) && answer == space);
        check_encoding(is_srgb);
    }
}
