/* Visuals and configs as toolkits search them, and what a refusal says. */
// pkg-config: x11 gl egl
#include "windows.h"

static int visual_value(XVisualInfo *visual, int name) {
    int value = -1;
    CHECK_EQ(glXGetConfig(display, visual, name, &value), Success);
    return value;
}

static XVisualInfo *all_visuals(int *count) { return XGetVisualInfo(display, VisualNoMask, &(XVisualInfo){0}, count); }

static int richness(XVisualInfo *visual) {
    const int names[] = {GLX_ALPHA_SIZE, GLX_DEPTH_SIZE, GLX_STENCIL_SIZE, GLX_DOUBLEBUFFER, GLX_ACCUM_RED_SIZE};
    int sum = 0;
    for (int index = 0; index < COUNT_OF(names); index++) sum += visual_value(visual, names[index]) > 0;
    return sum;
}

static void draw_on(XVisualInfo *visual) {
    Window window = make_window(visual, 8, 8);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    fill(GREEN);
    glXSwapBuffers(display, window);
    CHECK_EQ(shown(window, 1, 1), GREEN);
}

TEST(without_glx_the_default_visual_is_the_richest_whatever_was_chosen_before) {
    open_display_with("-screen 0 64x64x24 -extension GLX");
    XFree(glXChooseVisual(display, 0, (int[]){GLX_RGBA, None}));
    int count;
    XVisualInfo *visuals = all_visuals(&count), *best = NULL;
    for (XVisualInfo *each = visuals; each < visuals + count; each++)
        if (each->class == TrueColor && (!best || richness(each) >= richness(best))) best = each;
    CHECK(best->visual == DefaultVisual(display, 0) && richness(best) == 5);
    draw_on(best);
    CHECK(gl_integer(GL_DOUBLEBUFFER) && gl_integer(GL_STENCIL_BITS) == 8 && gl_integer(GL_ALPHA_BITS) == 8);
}

TEST(a_copy_of_a_single_buffered_visual_stays_single_buffered) {
    open_display_with("-screen 0 64x64x24 -extension GLX");
    XVisualInfo copy = *glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    CHECK_EQ(visual_value(&copy, GLX_DEPTH_SIZE), 24);
    draw_on(&copy);
    CHECK(!gl_integer(GL_DOUBLEBUFFER));
}

TEST(every_visual_has_its_own_id_and_class) {
    open_display();
    int count;
    XVisualInfo *visuals = all_visuals(&count);
    CHECK(count > 100);
    for (XVisualInfo *each = visuals; each < visuals + count; each++) {
        CHECK_EQ(visual_value(each, GLX_VISUAL_ID), each->visualid);
        CHECK_EQ(visual_value(each, GLX_X_VISUAL_TYPE), each->class == TrueColor ? GLX_TRUE_COLOR : GLX_DIRECT_COLOR);
    }
}

TEST(direct_color_is_drawn_on) {
    open_display();
    XVisualInfo matched, *chosen = glXChooseVisual(display, 0, (int[]){GLX_X_VISUAL_TYPE, GLX_DIRECT_COLOR, None});
    CHECK(chosen && chosen->class == DirectColor && XMatchVisualInfo(display, 0, 24, DirectColor, &matched));
    draw_on(chosen);
    draw_on(&matched);
}

TEST(wishes_that_mesa_meets_are_met) {
    open_display();
    CHECK_EQ(visual_value(glXChooseVisual(display, 0, (int[]){GLX_DEPTH_SIZE, 32, None}), GLX_DEPTH_SIZE), 24);
    CHECK(visual_value(glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, None}), GLX_RGBA));
    CHECK(GLX_CONFIG(GLX_DEPTH_SIZE, 32) && !GLX_CONFIG(GLX_DEPTH_SIZE, 33));
    const int foreign[] = {GLX_BIND_TO_TEXTURE_RGB_EXT, GLX_BIND_TO_TEXTURE_TARGETS_EXT, GLX_Y_INVERTED_EXT,
                           GLX_SWAP_METHOD_OML,         GLX_FLOAT_COMPONENTS_NV,         GLX_COLOR_SAMPLES_NV};
    for (int index = 0; index < COUNT_OF(foreign); index++) {
        describe_case("attribute %#x", foreign[index]);
        CHECK(GLX_CONFIG(foreign[index], GLX_DONT_CARE) && !GLX_CONFIG(foreign[index], True));
        CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, foreign[index], GLX_DONT_CARE, None}));
    }
    Egl egl = start_egl(eglGetDisplay(display), EGL_WINDOW_BIT);
    EGLint list[] = {EGL_DEPTH_SIZE, 32, EGL_COLOR_COMPONENT_TYPE_EXT, EGL_DONT_CARE, EGL_NONE}, count;
    CHECK(eglChooseConfig(egl.display, list, NULL, 0, &count) && count > 0);
}

static void ask_for_too_much(void) {
    CHECK(freopen("messages", "w", stderr));
    CHECK(!glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, GLX_SAMPLES, 64, None}));
    Egl egl = start_surfaceless_egl();
    EGLint count;
    eglChooseConfig(egl.display, (EGLint[]){EGL_SURFACE_TYPE, 1, EGL_STENCIL_SIZE, 16, EGL_NONE}, NULL, 0, &count);
    CHECK(!eglCreateContext(egl.display, egl.config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 4, EGL_NONE}));
    const int version[] = {OSMESA_CONTEXT_MAJOR_VERSION, 4, OSMESA_CONTEXT_MINOR_VERSION, 1, 0};
    CHECK(!OSMesaCreateContextAttribs(version, NULL));
    CHECK(!OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL));
    CHECK(!glXCreateContext(display, &(XVisualInfo){.visualid = 7}, NULL, True));
}

TEST(a_version_that_we_lack_is_said_once) {
    open_display();
    ask_for_too_much();
    CHECK_STRING(CHECK_SHELL("cat messages"),
                 "pointgl: no context: asked for OpenGL 4.0; we have OpenGL up to 3.3 and OpenGL ES 2.0\n");
}

TEST(the_error_log_explains_each_refusal) {
    setenv("POINTGL_LOG_ERRORS", "1", 1);
    open_display();
    ask_for_too_much();
    char *messages = CHECK_SHELL("cat messages");
    CHECK_CONTAINS(messages, "GLX_DOUBLEBUFFER 1, GLX_SAMPLES 64; we have GLX_SAMPLES 0 or 4\n");
    CHECK_CONTAINS(messages, "asked for EGL_SURFACE_TYPE 1, EGL_STENCIL_SIZE 16; we have EGL_STENCIL_SIZE 0 or 8\n");
    CHECK_CONTAINS(messages, "asked for OpenGL 4.1; we have OpenGL up to 3.3");
    CHECK_CONTAINS(messages, "no context: asked for attribute 0x0022 0x1900");
    CHECK_CONTAINS(messages, "asked for visual 0x7 of screen 0; we have TrueColor");
    CHECK_CONTAINS(messages, "glXCreateContext: BadValue\n");
}
