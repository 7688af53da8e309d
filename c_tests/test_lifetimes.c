/* Contexts and drawables across destruction, threads, fork, exit and dlclose. */
// pkg-config: x11 gl egl
#include "windows.h"
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

static int shared_pictures(void) { return atoi(shell("grep -c memfd:pointgl /proc/%d/maps", getpid()).out); }

TEST(a_glx_context_and_drawable_destroyed_while_current_live_until_released) {
    open_display();
    GLXFBConfig config = GLX_CONFIG(GLX_DOUBLEBUFFER, True);
    GLXPbuffer pbuffer = make_glx_pbuffer(config, 4, 4), other = make_glx_pbuffer(config, 4, 4);
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(display, pbuffer, context));
    glXDestroyContext(display, context);
    glXDestroyPbuffer(display, pbuffer);
    fill(GREEN);
    glXSwapBuffers(display, pbuffer);
    CHECK_EQ(drawn(3, 3), GREEN);
    CHECK(glXGetCurrentContext() == context && glXMakeCurrent(display, None, NULL));
    CHECK_X_ERROR(glXMakeCurrent(display, other, context), glx_error(GLXBadContext));
    CHECK_X_ERROR(glXSwapBuffers(display, pbuffer), glx_error(GLXBadDrawable));
}

TEST(an_egl_context_and_surface_destroyed_while_current_live_until_released) {
    Egl egl = start_surfaceless_egl();
    EGLSurface surface = make_egl_pbuffer(egl, 4, 4);
    CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    CHECK(eglDestroyContext(egl.display, egl.context) && eglDestroySurface(egl.display, surface));
    fill(GREEN);
    CHECK_EQ(drawn(3, 3), GREEN);
    CHECK(eglGetCurrentContext() == egl.context && eglMakeCurrent(egl.display, NULL, NULL, NULL));
    CHECK(!eglMakeCurrent(egl.display, NULL, NULL, egl.context));
}

static void *destroy_osmesa(void *context) { return OSMesaDestroyContext(context), NULL; }

TEST(an_osmesa_context_destroyed_by_another_thread_lives_until_released) {
    Canvas canvas = open_context(2, 2);
    on_another_thread(destroy_osmesa, canvas.context);
    fill(GREEN);
    glFinish();
    CHECK_EQ(canvas.pixels[3].g, 255);
}

TEST(a_destroyed_window_gives_an_error_at_the_swap_and_none_before) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    XDestroyWindow(display, made.window);
    glViewport(0, 0, 3, 3);
    glDrawBuffer(GL_FRONT_AND_BACK);
    fill(RED);
    glFinish();
    CHECK_EQ(drawn(7, 7), RED);
    CHECK_X_ERROR(glXSwapBuffers(display, made.window), glx_error(GLXBadDrawable));
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, made.window, made.context)), glx_error(GLXBadDrawable));
    CHECK_X_ERROR(CHECK(glXMakeCurrent(display, None, NULL)), 0);
}

TEST(the_buffers_of_destroyed_windows_do_not_pile_up) {
    open_display();
    for (int round = 0; round < 30; round++) {
        GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
        glXSwapBuffers(display, made.window);
        glXDestroyContext(display, made.context);
        XDestroyWindow(display, made.window);
    }
    CHECK_EQ(shared_pictures(), 1);
}

static void use_glx_and_egl_once(void) {
    CHECK((display = XOpenDisplay(NULL)));
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    fill(RED);
    glXSwapBuffers(display, made.window);
    glXDestroyContext(display, made.context);
    XFree(made.visual);
    XCloseDisplay(display);
    Egl egl = start_egl(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
    EGLSurface surface = make_egl_pbuffer(egl, 8, 8);
    CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    fill(RED);
    CHECK(eglTerminate(egl.display) && eglReleaseThread());
}

TEST(displays_and_their_drawables_leave_no_memory_behind) {
    start_display("-screen 0 64x64x24");
    check_no_leak(use_glx_and_egl_once, 200);
    CHECK_EQ(shared_pictures(), 0);
}

TEST(a_display_may_be_closed_under_a_current_context_and_opened_again) {
    open_display();
    for (int round = 0; round < 3; round++) {
        GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_USE_GL);
        fill(BLUE);
        glFinish();
        CHECK_EQ(shown(made.window, 0, 0), BLUE);
        XCloseDisplay(display);
        fill(RED);
        glViewport(0, 0, 1, 1);
        glFinish();
        CHECK_EQ(drawn(0, 0), RED);
        CHECK(!glXGetCurrentDisplay() && glXMakeCurrent(display, None, NULL));
        CHECK_EQ(shared_pictures(), 0);
        CHECK((display = XOpenDisplay(NULL)));
    }
}

/* Gives null where the context cannot be made current. The thread ends with it current. */
static void *fill_window_green(void *argument) {
    GlxWindow *made = argument;
    if (!glXMakeCurrent(display, made->window, made->context)) return NULL;
    fill(GREEN);
    return made;
}

TEST(a_glx_context_is_current_on_one_thread_and_released_when_that_ends) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_USE_GL);
    CHECK_X_ERROR(CHECK(!on_another_thread(fill_window_green, &made)), BadAccess);
    CHECK(glXMakeCurrent(display, None, NULL));
    CHECK(on_another_thread(fill_window_green, &made));
    CHECK_EQ(shown(made.window, 1, 1), GREEN);
    CHECK(fill_window_green(&made));
}

/* Gives the EGL error. */
static void *take_egl_surface(void *surface) {
    Egl egl = start_surfaceless_egl();
    eglMakeCurrent(egl.display, surface, surface, egl.context);
    return (void *)(intptr_t)eglGetError();
}

TEST(an_egl_surface_is_current_on_one_thread) {
    Egl egl = start_surfaceless_egl();
    EGLSurface surface = make_egl_pbuffer(egl, 2, 2);
    CHECK_EQ((intptr_t)on_another_thread(take_egl_surface, surface), EGL_SUCCESS);
    for (int again = 0; again < 2; again++) CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    CHECK_EQ((intptr_t)on_another_thread(take_egl_surface, surface), EGL_BAD_ACCESS);
}

static void draw_while_exiting(void) {
    fill(BLUE);
    if (drawn(0, 0) != BLUE) _exit(1);
}

TEST(exit_handlers_still_have_the_context) {
    open_context(2, 2);
    pid_t child = fork();
    if (!child) {
        atexit(draw_while_exiting);
        fill(RED);
        exit(0);
    }
    await_success(child);
}

TEST(a_forked_child_draws_on_its_own_copy_and_leaves_the_connection_in_step) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(300, 200, GLX_DOUBLEBUFFER);
    fill(RED);
    glXSwapBuffers(display, made.window);
    pid_t child = fork();
    if (!child) {
        fill_pixel(1, 1, GREEN);
        glXSwapBuffers(display, made.window);
        CHECK(drawn(0, 0) == RED && drawn(1, 1) == GREEN);
        glXMakeCurrent(display, None, NULL);
        exit(0);
    }
    await_success(child);
    CHECK_EQ(shown(made.window, 1, 1), GREEN);
    CHECK_EQ(drawn(1, 1), RED);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 1, 1), RED);
    CHECK_EQ(take_x_error(), 0);
}

static atomic_bool stopping;

/* Keeps the tables of contexts, and the locks of a share group, busy. */
static void *churn(void *share) {
    Pixel pixel;
    while (!stopping) {
        OSMesaContext context = OSMesaCreateContext(OSMESA_ARGB, share);
        OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1);
        for (int round = 0; round < 50; round++) {
            GLuint name;
            glDeleteLists(glGenLists(1), 1);
            glGenTextures(1, &name), glDeleteTextures(1, &name);
            glGenBuffers(1, &name), glDeleteBuffers(1, &name);
        }
        OSMesaDestroyContext(context);
    }
    return NULL;
}

TEST(forking_among_busy_threads_leaves_no_lock_held) {
    Canvas canvas = open_context(2, 2);
    pthread_t threads[2];
    for (int index = 0; index < COUNT_OF(threads); index++)
        pthread_create(&threads[index], NULL, churn, canvas.context);
    for (int round = 0; round < 40; round++) {
        pid_t child = fork();
        if (!child) {
            GLuint name;
            alarm(20);
            glGenTextures(1, &name), glGenBuffers(1, &name);
            CHECK(glGenLists(1) && OSMesaMakeCurrent(canvas.context, canvas.pixels, GL_UNSIGNED_BYTE, 2, 2));
            fill(GREEN);
            _exit(drawn(0, 0) != GREEN);
        }
        await_success(child);
    }
    stopping = true;
    for (int index = 0; index < COUNT_OF(threads); index++) pthread_join(threads[index], NULL);
}
