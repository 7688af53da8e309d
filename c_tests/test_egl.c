/* EGL, on X11 and with no window system. */
// pkg-config: x11 gl egl
#include "windows.h"
#include <sys/mman.h>
#include <unistd.h>

#define CHECK_EGL_ERROR(call, code) \
    (CHECK(!(call)), CHECK_EQ(eglGetError(), code), CHECK_EQ(eglGetError(), EGL_SUCCESS))

enum { UNWRITTEN = -2 };

static int surface_value(Egl egl, EGLSurface surface, EGLint name) {
    EGLint value = UNWRITTEN;
    CHECK(eglQuerySurface(egl.display, surface, name, &value));
    return value;
}

/* An attribute of the best config for a pbuffer that has `wanted` of `name`, or -1 where there is none. */
static int chosen_value(Egl egl, EGLint name, EGLint wanted, EGLint asked) {
    EGLint list[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, name, wanted, EGL_NONE}, count, value = -1;
    EGLConfig config;
    CHECK(eglChooseConfig(egl.display, list, &config, 1, &count));
    CHECK(!count || eglGetConfigAttrib(egl.display, config, asked, &value));
    return value;
}

static void check_window(const char *server, unsigned long green) {
    open_display_with(server);
    Egl egl = start_egl(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, NULL), EGL_WINDOW_BIT);
    CHECK(eglGetDisplay(display) == egl.display);
    Window window = make_window_for_egl(egl, 9, 8);
    EGLSurface surface = eglCreatePlatformWindowSurface(egl.display, egl.config, &window, NULL);
    CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    XResizeWindow(display, window, 31, 20);
    glViewport(0, 0, 31, 20);
    fill(BLACK);
    fill_pixel(30, 1, GREEN);
    CHECK(eglSwapBuffers(egl.display, surface));
    CHECK_EQ(shown(window, 30, 1), green);
    CHECK_EQ(shown(window, 30, 18), BLACK);
    CHECK_EQ(surface_value(egl, surface, EGL_WIDTH), 31);
    const EGLint of_pbuffers[] = {EGL_LARGEST_PBUFFER, EGL_TEXTURE_FORMAT, EGL_TEXTURE_TARGET, EGL_MIPMAP_LEVEL};
    for (int index = 0; index < COUNT_OF(of_pbuffers); index++)
        CHECK_EQ(surface_value(egl, surface, of_pbuffers[index]), UNWRITTEN);
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl.display, egl.config, window, NULL), EGL_BAD_ALLOC);
    XDestroyWindow(display, window);
    CHECK_EGL_ERROR(eglSwapBuffers(egl.display, surface), EGL_BAD_NATIVE_WINDOW);
    CHECK_EGL_ERROR(eglMakeCurrent(egl.display, surface, surface, egl.context), EGL_BAD_NATIVE_WINDOW);
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl.display, egl.config, window, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglMakeCurrent(egl.display, NULL, NULL, NULL) && eglTerminate(egl.display));
    CHECK_EQ(take_x_error(), 0);
}

TEST(a_window) { check_window("-screen 0 64x64x24", GREEN); }

TEST(a_window_at_depth_16_with_no_extension) {
    check_window("-screen 0 64x64x16 -extension GLX -extension MIT-SHM", 63 << 5);
}

TEST(the_default_display_opens_a_connection_of_its_own) {
    open_display();
    Egl egl = start_egl(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
    Window window = make_window_for_egl(egl, 8, 8);
    XSync(display, False);
    EGLint single[] = {EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER, EGL_NONE}, buffer;
    EGLSurface surface = eglCreateWindowSurface(egl.display, egl.config, window, single);
    CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    CHECK(eglQueryContext(egl.display, egl.context, EGL_RENDER_BUFFER, &buffer) && buffer == EGL_SINGLE_BUFFER);
    CHECK(eglTerminate(egl.display));
    fill(BLUE);
    glFlush();
    CHECK_EQ(shown(window, 1, 1), BLUE);
    CHECK(eglReleaseThread() && !eglGetCurrentContext());
}

TEST(pixmaps_are_drawn_on_and_copied_to) {
    open_display();
    Egl egl = start_egl(eglGetDisplay(display), EGL_PIXMAP_BIT);
    Pixmap first = XCreatePixmap(display, DefaultRootWindow(display), 4, 3, 24);
    Pixmap second = XCreatePixmap(display, first, 4, 3, 24);
    EGLSurface surface = eglCreatePixmapSurface(egl.display, egl.config, first, NULL);
    CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    fill(GREEN);
    CHECK(eglWaitClient());
    CHECK_EQ(shown(first, 0, 0), GREEN);
    fill_with_x(first, BLUE);
    CHECK(eglWaitNative(EGL_CORE_NATIVE_ENGINE));
    fill_pixel(3, 0, RED);
    CHECK(eglCopyBuffers(egl.display, surface, second));
    CHECK_EQ(shown(second, 3, 0), RED);
    CHECK_EQ(shown(second, 3, 2), BLUE);
    CHECK_EGL_ERROR(eglCopyBuffers(egl.display, surface, XCreatePixmap(display, first, 2, 2, 24)), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl.display, egl.config, second, NULL), EGL_BAD_NATIVE_WINDOW);
}

TEST(pbuffers_need_no_window_system) {
    unsetenv("DISPLAY");
    EGLDeviceEXT device;
    EGLint count;
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count) && count == 1);
    EGLDisplay displays[] = {eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL),
                             eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL),
                             eglGetDisplay(EGL_DEFAULT_DISPLAY)};
    for (int index = 0; index < COUNT_OF(displays); index++) {
        Egl egl = start_egl(displays[index], EGL_PBUFFER_BIT);
        EGLSurface surface = make_egl_pbuffer(egl, 7, 5);
        CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
        fill(RED);
        CHECK(eglSwapBuffers(egl.display, surface));
        CHECK_EQ(drawn(6, 4), RED);
        CHECK_EQ(surface_value(egl, surface, EGL_HEIGHT), 5);
        CHECK(eglGetCurrentDisplay() == egl.display && eglGetCurrentSurface(EGL_READ) == surface);
        CHECK_EQ(chosen_value(egl, EGL_SURFACE_TYPE, EGL_WINDOW_BIT, EGL_CONFIG_ID), -1);
    }
    EGLDisplay x11 = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL);
    CHECK_EGL_ERROR(eglInitialize(x11, NULL, NULL), EGL_NOT_INITIALIZED);
}

TEST(a_context_without_a_surface_has_no_default_framebuffer) {
    Egl egl = start_surfaceless_egl();
    CHECK(eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, egl.context));
    CHECK_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    CHECK_RAISES(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
    EGLSurface empty = make_egl_pbuffer(egl, 0, 0);
    CHECK(eglMakeCurrent(egl.display, empty, empty, egl.context));
    CHECK_RAISES((fill(RED), glRectf(-1, -1, 1, 1), glFinish()), GL_NO_ERROR);
}

TEST(choosing_prefers_depth_unless_none_is_asked_for) {
    Egl egl = start_surfaceless_egl();
    CHECK_EQ(chosen_value(egl, EGL_RED_SIZE, 8, EGL_DEPTH_SIZE), 24);
    CHECK_EQ(chosen_value(egl, EGL_DEPTH_SIZE, 0, EGL_DEPTH_SIZE), 0);
    CHECK_EQ(chosen_value(egl, EGL_RED_SIZE, 8, EGL_ALPHA_SIZE), 0);
    CHECK_EQ(chosen_value(egl, EGL_ALPHA_SIZE, 1, EGL_BUFFER_SIZE), 32);
    CHECK_EQ(chosen_value(egl, EGL_SAMPLES, 2, EGL_SAMPLES), 4);
    CHECK_EQ(chosen_value(egl, EGL_CONFIG_ID, 5, EGL_CONFIG_ID), 5);
    CHECK_EQ(chosen_value(egl, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_DEPTH_SIZE), 24);
    CHECK_EQ(chosen_value(egl, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_CONFIG_ID), -1);
    EGLint count;
    CHECK_EGL_ERROR(eglChooseConfig(egl.display, (EGLint[]){0x7777, 1, EGL_NONE}, NULL, 0, &count), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglGetConfigs(egl.display, NULL, 0, NULL), EGL_BAD_PARAMETER);
}

TEST(a_value_out_of_range_is_a_bad_attribute) {
    Egl egl = start_surfaceless_egl();
    const EGLint lists[][3] = {{EGL_DEPTH_SIZE, -2, EGL_NONE},       {EGL_SAMPLES, -5, EGL_NONE},
                               {EGL_LEVEL, EGL_DONT_CARE, EGL_NONE}, {EGL_NATIVE_RENDERABLE, 2, EGL_NONE},
                               {EGL_CONFIG_CAVEAT, 1, EGL_NONE},     {EGL_COLOR_BUFFER_TYPE, 0, EGL_NONE}};
    EGLint count;
    for (int index = 0; index < COUNT_OF(lists); index++)
        CHECK_EGL_ERROR(eglChooseConfig(egl.display, lists[index], NULL, 0, &count), EGL_BAD_ATTRIBUTE);
}

TEST(a_native_display_may_be_our_device_or_nothing_at_all) {
    EGLDeviceEXT device;
    EGLint count;
    CHECK_CONTAINS(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_EXT_platform_device");
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count));
    CHECK(eglGetDisplay(device) == eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL));
    start_egl(eglGetDisplay(device), EGL_PBUFFER_BIT);
    refuse_valgrind("reports the wild pointer");
    void *strays[] = {calloc(4096, 1), (void *)0x10};
    for (int index = 0; index < COUNT_OF(strays); index++) {
        CHECK(eglGetDisplay(strays[index]) == EGL_NO_DISPLAY && !glXQueryVersion(strays[index], NULL, NULL));
        CHECK_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, strays[index], NULL), EGL_BAD_PARAMETER);
    }
}

TEST(bad_handles_give_errors) {
    Egl egl = start_surfaceless_egl();
    EGLSurface surface = make_egl_pbuffer(egl, 2, 2);
    void *wild = (void *)0x10;
    CHECK_EGL_ERROR(eglInitialize(wild, NULL, NULL), EGL_BAD_DISPLAY);
    CHECK_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, NULL, NULL), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(eglCreateContext(egl.display, wild, NULL, NULL), EGL_BAD_CONFIG);
    CHECK_EGL_ERROR(eglCreateContext(egl.display, egl.config, wild, NULL), EGL_BAD_CONTEXT);
    CHECK_EGL_ERROR(eglMakeCurrent(egl.display, surface, surface, surface), EGL_BAD_CONTEXT);
    CHECK_EGL_ERROR(eglMakeCurrent(egl.display, surface, egl.context, egl.context), EGL_BAD_SURFACE);
    CHECK_EGL_ERROR(eglMakeCurrent(egl.display, surface, NULL, egl.context), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglSwapBuffers(egl.display, surface), EGL_BAD_SURFACE);
    CHECK_EGL_ERROR(eglSwapInterval(egl.display, 1), EGL_BAD_CONTEXT);
    CHECK_EGL_ERROR(make_egl_pbuffer(egl, -1, 1), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(make_egl_pbuffer(egl, INT32_MAX, INT32_MAX), EGL_BAD_ALLOC);
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl.display, egl.config, 1, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(egl.display));
    CHECK_EGL_ERROR(eglQueryString(egl.display, EGL_VENDOR), EGL_NOT_INITIALIZED);
    CHECK(eglInitialize(egl.display, NULL, NULL));
    CHECK_EGL_ERROR(eglDestroySurface(egl.display, surface), EGL_BAD_SURFACE);
}

TEST(a_list_is_not_read_beyond_its_first_bad_attribute) {
    long page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(mprotect(pages + page, page, PROT_NONE) == 0);
    EGLint *list = (EGLint *)(pages + page) - 2, count;
    list[0] = 0x7777, list[1] = EGL_NONE;
    Egl egl = start_surfaceless_egl();
    CHECK_EGL_ERROR(eglCreateContext(egl.display, egl.config, NULL, list), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglChooseConfig(egl.display, list, NULL, 0, &count), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglCreatePbufferSurface(egl.display, egl.config, list), EGL_BAD_ATTRIBUTE);
    CHECK(!OSMesaCreateContextAttribs(list, NULL));
}

TEST(a_fence_is_signalled) {
    Egl egl = start_surfaceless_egl();
    CHECK_EGL_ERROR(eglCreateSync(egl.display, EGL_SYNC_FENCE, NULL), EGL_BAD_MATCH);
    CHECK(eglMakeCurrent(egl.display, NULL, NULL, egl.context));
    EGLSync fence = eglCreateSync(egl.display, EGL_SYNC_FENCE, NULL);
    EGLAttrib status;
    CHECK(eglGetSyncAttrib(egl.display, fence, EGL_SYNC_STATUS, &status) && status == EGL_SIGNALED);
    CHECK_EQ(eglClientWaitSync(egl.display, fence, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
    CHECK(eglDestroySync(egl.display, fence));
    CHECK_EGL_ERROR(eglWaitSync(egl.display, fence, 0), EGL_BAD_PARAMETER);
}

TEST(each_window_system_sees_only_its_own_context) {
    Canvas canvas = open_context(2, 2);
    Egl egl = start_surfaceless_egl();
    CHECK(eglMakeCurrent(egl.display, NULL, NULL, NULL) && !eglGetCurrentContext() && !glXGetCurrentContext());
    CHECK(OSMesaGetCurrentContext() == canvas.context);
    CHECK(eglMakeCurrent(egl.display, NULL, NULL, egl.context));
    CHECK(eglGetCurrentContext() == egl.context && !OSMesaGetCurrentContext());
}
