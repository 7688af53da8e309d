/* GLX: what reaches the screen, and what programs are told. */
// pkg-config: x11 gl egl
#include "windows.h"
#include <dlfcn.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

static int config_value(GLXFBConfig config, int name) {
    int value = -1;
    CHECK_EQ(glXGetFBConfigAttrib(display, config, name, &value), Success);
    return value;
}

static unsigned drawable_value(GLXDrawable drawable, int name) {
    unsigned value = -1;
    glXQueryDrawable(display, drawable, name, &value);
    return value;
}

static bool shares_memory_with_server(void) { return shell("grep -q memfd:pointgl /proc/$PPID/maps").status == 0; }

/* The width is odd, so that rows of 16-bit pixels need padding. */
static void check_swapping(const char *server, unsigned long red, unsigned long orange, bool shared) {
    open_display_with(server);
    for (int samples = 0; samples <= 4; samples += 4) {
        describe_case("%d samples", samples);
        GlxWindow made = OPEN_GLX_WINDOW(301, 233, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_SAMPLES, samples);
        CHECK_EQ(gl_integer(GL_SAMPLES), samples);
        fill(RED);
        fill_pixel(300, 0, 0xFF8020);
        glFinish();
        CHECK_EQ(shown(made.window, 0, 0), BLACK);
        glXSwapBuffers(display, made.window);
        CHECK_EQ(shown(made.window, 300, 0), orange);
        CHECK_EQ(shown(made.window, 299, 0), red);
        CHECK_EQ(shown(made.window, 300, 232), red);
        CHECK_EQ(drawn(300, 0), 0xFF8020);
        CHECK_EQ(shares_memory_with_server(), shared);
    }
    CHECK_EQ(take_x_error(), 0);
}

TEST(swapping) { check_swapping("-screen 0 320x240x24", RED, 0xFF8020, true); }
TEST(swapping_without_glx) { check_swapping("-screen 0 320x240x24 -extension GLX", RED, 0xFF8020, true); }
TEST(swapping_without_shm) { check_swapping("-screen 0 320x240x24 -extension MIT-SHM", RED, 0xFF8020, false); }
TEST(swapping_at_depth_16) { check_swapping("-screen 0 320x240x16", 31 << 11, 31 << 11 | 32 << 5 | 4, true); }
TEST(swapping_at_depth_30) { check_swapping("-screen 0 320x240x30", 1023 << 20, 1023 << 20 | 514 << 10 | 128, true); }

TEST(swapping_at_depth_16_with_no_extension) {
    check_swapping("-screen 0 320x240x16 -extension GLX -extension MIT-SHM", 31 << 11, 31 << 11 | 32 << 5 | 4, false);
}

static bool drops_descriptors;
static int dropped_descriptors;

/* Stands in for a proxy between XCB and the server, which passes bytes on but not file descriptors. */
ssize_t sendmsg(int socket, const struct msghdr *message, int flags) {
    struct msghdr passed = *message;
    if (drops_descriptors && passed.msg_controllen) passed.msg_controllen = 0, dropped_descriptors++;
    return syscall(SYS_sendmsg, socket, &passed, flags);
}

TEST(swapping_where_the_attach_fails) {
    drops_descriptors = true;
    check_swapping("-screen 0 320x240x24", RED, 0xFF8020, false);
    CHECK_EQ(dropped_descriptors, 1);
}

TEST(a_picture_larger_than_a_request_goes_in_bands) {
    open_display_with("-screen 0 2400x2000x24 -extension MIT-SHM");
    GlxWindow made = OPEN_GLX_WINDOW(2400, 2000, GLX_DOUBLEBUFFER);
    fill(GREEN);
    fill_pixel(7, 1, BLUE);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 7, 1), BLUE);
    CHECK_EQ(shown(made.window, 7, 0), GREEN);
    CHECK_EQ(shown(made.window, 7, 1999), GREEN);
}

TEST(a_window_of_depth_32_gets_alpha) {
    open_display();
    XVisualInfo visual;
    CHECK(XMatchVisualInfo(display, 0, 32, TrueColor, &visual));
    Window window = make_window(&visual, 8, 8);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, &visual, NULL, True)));
    glClearColor(0.2f, 0, 0, 0.4f);
    glClear(GL_COLOR_BUFFER_BIT);
    glXSwapBuffers(display, window);
    CHECK_EQ(shown(window, 1, 1), 0x66330000);
}

TEST(a_swap_averages_the_samples) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, 1);
    fill(BLACK);
    use_window_coordinates();
    glColor3ub(200, 0, 100);
    glRectf(0, 0, 3.5f, 8);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 2, 4), 200 << 16 | 100);
    CHECK_EQ(shown(made.window, 3, 4), 100 << 16 | 50);
}

TEST(single_buffering_shows_on_flush) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_USE_GL);
    CHECK_EQ(gl_integer(GL_DOUBLEBUFFER), GL_FALSE);
    fill(GREEN);
    glFlush();
    CHECK_EQ(shown(made.window, 1, 1), GREEN);
    fill_with_x(made.window, BLUE);
    glXWaitX();
    fill_pixel(0, 0, RED);
    glXWaitGL();
    CHECK_EQ(shown(made.window, 0, 0), RED);
    CHECK_EQ(shown(made.window, 1, 1), BLUE);
}

TEST(the_front_buffer_holds_the_last_swap_and_shows_on_flush) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    fill(RED);
    glXSwapBuffers(display, made.window);
    fill(GREEN);
    glReadBuffer(GL_FRONT);
    CHECK_EQ(drawn(3, 3), RED);
    glDrawBuffer(GL_FRONT);
    fill_pixel(1, 2, BLUE);
    glFlush();
    CHECK_EQ(shown(made.window, 1, 2), BLUE);
    CHECK_EQ(shown(made.window, 3, 3), RED);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 1, 2), GREEN);
    CHECK_EQ(drawn(1, 2), GREEN);
}

TEST(a_resize_keeps_the_pixels_that_remain) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    fill(RED);
    XResizeWindow(display, made.window, 40, 30);
    glViewport(0, 0, 40, 30);
    fill_pixel(39, 29, BLUE);
    CHECK(drawn(7, 7) == RED && drawn(39, 29) == BLUE);
    fill(GREEN);
    CHECK_EQ(drawn(39, 29), GREEN);
    XResizeWindow(display, made.window, 60, 20);
    glXSwapBuffers(display, made.window);
    fill(BLUE);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 59, 0), BLUE);
    CHECK_EQ(drawable_value(made.window, GLX_HEIGHT), 20);
}

TEST(a_pixmap_mixes_x_and_gl) {
    open_display();
    GLXFBConfig config = GLX_CONFIG(GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT, GLX_DOUBLEBUFFER, True);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 5, 4, 24);
    fill_with_x(pixmap, BLUE);
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(display, glXCreatePixmap(display, config, pixmap, NULL), context));
    fill_pixel(4, 0, RED);
    glXWaitGL();
    CHECK_EQ(shown(pixmap, 4, 0), RED);
    CHECK_EQ(shown(pixmap, 4, 3), BLUE);
    XFreePixmap(display, pixmap);
    fill(GREEN);
    glFinish();
    CHECK_EQ(drawn(0, 0), GREEN);
    CHECK_EQ(take_x_error(), 0);
}

TEST(pbuffers_swap_and_may_be_read_while_another_is_drawn_on) {
    open_display();
    GLXFBConfig config = GLX_CONFIG(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True);
    GLXPbuffer first = make_glx_pbuffer(config, 6, 5), second = make_glx_pbuffer(config, 3, 3);
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(display, first, context));
    fill(RED);
    glXSwapBuffers(display, first);
    fill(GREEN);
    CHECK(glXMakeContextCurrent(display, second, first, context));
    fill(BLUE);
    CHECK_EQ(drawn(5, 4), GREEN);
    glReadBuffer(GL_FRONT);
    CHECK_EQ(drawn(5, 4), RED);
    CHECK(glXGetCurrentDrawable() == second && glXGetCurrentReadDrawable() == first);
    CHECK(glXGetCurrentContext() == context && glXGetCurrentDisplay() == display);
    CHECK_EQ(drawable_value(first, GLX_WIDTH), 6);
    CHECK_EQ(drawable_value(first, GLX_FBCONFIG_ID), config_value(config, GLX_FBCONFIG_ID));
    int wide[] = {GLX_PBUFFER_WIDTH, 1 << 30, GLX_PBUFFER_HEIGHT, 1, GLX_LARGEST_PBUFFER, True, None};
    CHECK_EQ(drawable_value(glXCreatePbuffer(display, config, wide), GLX_WIDTH), 16384);
}

TEST(choosing_prefers_depth_and_nothing_else_unasked) {
    open_display();
    GLXFBConfig plain = GLX_CONFIG(GLX_RED_SIZE, 1);
    CHECK_EQ(config_value(plain, GLX_DEPTH_SIZE), 24);
    const int extras[][2] = {{GLX_ALPHA_SIZE, 8}, {GLX_STENCIL_SIZE, 8}, {GLX_ACCUM_BLUE_SIZE, 16},
                             {GLX_SAMPLES, 4}, {GLX_DOUBLEBUFFER, 1}};
    for (int index = 0; index < COUNT_OF(extras); index++) {
        int name = extras[index][0], most = extras[index][1];
        describe_case("attribute %d", name);
        CHECK_EQ(config_value(plain, name), 0);
        CHECK_EQ(config_value(GLX_CONFIG(name, 1), name), most);
        CHECK(!GLX_CONFIG(name, most + 1));
    }
    CHECK(GLX_CONFIG(GLX_FBCONFIG_ID, config_value(plain, GLX_FBCONFIG_ID), GLX_STEREO, True) == plain);
    CHECK(!GLX_CONFIG(GLX_STEREO, True) && !GLX_CONFIG(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT) && !GLX_CONFIG(0x7777, 1));
    CHECK(!glXChooseVisual(display, 1, (int[]){GLX_RGBA, None}));
}

TEST(configs_that_share_a_visual_stay_apart) {
    open_display_with("-screen 0 64x64x24 -extension GLX");
    XVisualInfo *single = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    XVisualInfo *twofold = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    CHECK_EQ(single->visualid, twofold->visualid);
    XVisualInfo copy = *twofold, *visuals[] = {single, twofold, &copy};
    Window window = make_window(single, 8, 8);
    for (int index = 0; index < COUNT_OF(visuals); index++) {
        CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visuals[index], NULL, True)));
        CHECK_EQ(gl_integer(GL_DOUBLEBUFFER), index > 0);
    }
}

TEST(contexts_share_lists_and_copy_state) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    GLXContext sharing = glXCreateContext(display, made.visual, made.context, True);
    GLuint list = glGenLists(1);
    glPointSize(7);
    glLineWidth(3);
    glXCopyContext(display, made.context, sharing, GL_POINT_BIT);
    CHECK_X_ERROR(glXCopyContext(display, sharing, made.context, GL_POINT_BIT), BadAccess);
    CHECK(glXMakeCurrent(display, made.window, sharing) && glIsList(list));
    CHECK_EQ(gl_integer(GL_POINT_SIZE), 7);
    CHECK_EQ(gl_integer(GL_LINE_WIDTH), 1);
    CHECK(glXMakeCurrent(display, made.window, glXCreateContext(display, made.visual, NULL, True)) && !glIsList(list));
}

TEST(a_font_draws_as_x_draws_it) {
    enum { WIDTH = 96, HEIGHT = 24, BASELINE = 8 };
    static const char LINE[] = "Ag_ |jW@";
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(WIDTH, HEIGHT, GLX_DOUBLEBUFFER);
    Font font = XLoadFont(display, "fixed");
    glXUseXFont(font, ' ', 96, 1000 + ' ');
    fill(BLACK);
    glWindowPos2i(3, BASELINE);
    glListBase(1000);
    glCallLists(strlen(LINE), GL_UNSIGNED_BYTE, LINE);
    GC pen = XCreateGC(display, made.window, GCForeground | GCFont, &(XGCValues){.foreground = WHITE, .font = font});
    XDrawString(display, made.window, pen, 3, HEIGHT - BASELINE, LINE, strlen(LINE));
    XImage *image = XGetImage(display, made.window, 0, 0, WIDTH, HEIGHT, WHITE, ZPixmap);
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) CHECK_EQ(drawn(x, y), XGetPixel(image, x, HEIGHT - 1 - y));
    CHECK(count_lit_pixels(WIDTH, HEIGHT) > 50);
    CHECK_RAISES(glXUseXFont(font, 0, 128, 0), GL_INVALID_VALUE);
    CHECK(glIsList(1) && glIsList(127));
    CHECK_X_ERROR(glXUseXFont(made.window, 0, 1, 1), BadFont);
    glNewList(1, GL_COMPILE);
    CHECK_X_ERROR(glXUseXFont(font, 0, 1, 2), glx_error(GLXBadContextState));
}

TEST(swap_intervals) {
    unsetenv("vblank_mode");
    CHECK_EQ(glXSwapIntervalSGI(1), GLX_BAD_CONTEXT);
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    CHECK_EQ(drawable_value(made.window, GLX_SWAP_INTERVAL_EXT), 0);
    glXSwapIntervalEXT(display, made.window, 2);
    CHECK_EQ(glXSwapIntervalSGI(0), GLX_BAD_VALUE);
    CHECK_X_ERROR(glXSwapIntervalEXT(display, made.window, -1), BadValue);
    CHECK_EQ(glXGetSwapIntervalMESA(), 2);
    CHECK_EQ(glXSwapIntervalMESA(1000), 0);
    CHECK_EQ(glXGetSwapIntervalMESA(), drawable_value(made.window, GLX_MAX_SWAP_INTERVAL_EXT));
}

static void check_bad_handles(const char *server) {
    open_display_with(server);
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    GLXFBConfig config = GLX_CONFIG(GLX_LEVEL, 0);
    void *wild = (void *)0x10;
    XID unused = XAllocID(display);
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, made.window, wild)), glx_error(GLXBadContext));
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, unused, made.context)), glx_error(GLXBadDrawable));
    CHECK_X_ERROR(CHECK(!glXMakeContextCurrent(display, None, made.window, made.context)), BadMatch);
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, made.window, NULL)), BadMatch);
    CHECK_X_ERROR(glXDestroyContext(display, wild), glx_error(GLXBadContext));
    CHECK_X_ERROR(glXCreateContext(display, made.visual, wild, True), glx_error(GLXBadContext));
    CHECK_X_ERROR(glXCreateContext(display, NULL, NULL, True), BadValue);
    CHECK_X_ERROR(glXCreateNewContext(display, wild, GLX_RGBA_TYPE, NULL, True), glx_error(GLXBadFBConfig));
    CHECK_X_ERROR(glXSwapBuffers(display, unused), glx_error(GLXBadDrawable));
    CHECK_X_ERROR(glXCreateWindow(display, config, unused, NULL), BadWindow);
    CHECK_X_ERROR(glXCreatePixmap(display, config, made.window, NULL), BadPixmap);
    CHECK_X_ERROR(glXDestroyPbuffer(display, made.window), glx_error(GLXBadPbuffer));
    CHECK_X_ERROR(glXDestroyPixmap(display, unused), glx_error(GLXBadPixmap));
    CHECK_X_ERROR(make_glx_pbuffer(config, 1 << 30, 1 << 30), BadAlloc);
    CHECK_X_ERROR(make_glx_pbuffer(config, -1, 1), BadValue);
    Window other = make_window(made.visual, 4, 4);
    CHECK(glXCreateWindow(display, config, other, NULL));
    CHECK_X_ERROR(glXCreateWindow(display, config, other, NULL), BadAlloc);
    CHECK(glXGetCurrentContext() == made.context && glXGetCurrentDrawable() == made.window);
}

TEST(bad_handles_give_x_errors) { check_bad_handles("-screen 0 64x64x24"); }
TEST(bad_handles_give_x_errors_without_glx) { check_bad_handles("-screen 0 64x64x24 -extension GLX"); }

TEST(the_program_still_hears_of_its_own_errors) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    XMapWindow(display, XAllocID(display));
    glXSwapBuffers(display, made.window);
    CHECK_EQ(take_x_error(), BadWindow);
}

TEST(a_function_that_we_lack_refuses_and_says_so_once) {
    CHECK(freopen("messages", "w", stderr));
    unsigned count;
    CHECK_EQ(glXGetVideoSyncSGI(&count), GLX_BAD_CONTEXT);
    glXGetVideoSyncSGI(&count);
    CHECK_STRING(CHECK_SHELL("cat messages"), "pointgl: glXGetVideoSyncSGI is not implemented\n");
    CHECK(!glXGetProcAddress((const GLubyte *)"glXGetVideoSyncSGI"));
}

static void *function_in(const char *library, const char *name) {
    void *handle = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    CHECK(handle && dlsym(handle, name));
    return dlsym(handle, name);
}

TEST(a_context_made_current_through_one_library_draws_through_another) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    CHECK(glXMakeCurrent(display, None, NULL));
    glClearColor(1, 1, 1, 1);
    CHECK(((__typeof__(glXMakeCurrent) *)function_in("libGLX.so.0", "glXMakeCurrent"))(display, made.window,
                                                                                       made.context));
    ((void (*)(float, float, float, float))function_in("libOpenGL.so.0", "glClearColor"))(0, 1, 0, 1);
    ((void (*)(GLbitfield))function_in("libOSMesa.so.8", "glClear"))(GL_COLOR_BUFFER_BIT);
    ((void (*)(Display *, GLXDrawable))function_in("libGL.so.1", "glXSwapBuffers"))(display, made.window);
    CHECK_EQ(shown(made.window, 0, 0), GREEN);
}

/* Size 1 at (4, 4) lights pixel (4, 4). Size 2 at (10.5, 10.5) is centred on (11, 11). */
static void draw_ties(void) {
    glViewport(0, 0, 16, 16);
    use_window_coordinates();
    fill(BLACK);
    for (int size = 1; size <= 2; size++) {
        glPointSize(size);
        glBegin(GL_POINTS);
        glVertex2f(size == 1 ? 4 : 10.5f, size == 1 ? 4 : 10.5f);
        glEnd();
    }
    CHECK_EQ(count_lit_pixels(16, 16), 5);
    CHECK_EQ(drawn(4, 4), WHITE);
    CHECK_RECT(10, 10, 2, 2, 255, 255, 255, 255);
}

TEST(ties_round_alike_in_a_window_a_framebuffer_object_and_memory) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(16, 16, GLX_DOUBLEBUFFER);
    draw_ties();
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 4, 4), WHITE);
    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &renderbuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16, 16);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    draw_ties();
    for (int y_up = 0; y_up < 2; y_up++) {
        Canvas canvas = open_context(16, 16);
        OSMesaPixelStore(OSMESA_Y_UP, y_up);
        draw_ties();
        CHECK_EQ(canvas.pixels[16 * (y_up ? 4 : 11) + 4].r, 255);
    }
}
