/* A window has one set of buffers, of the window's size. An OSMesa buffer may be freed before its successor comes. */
// pkg-config: x11 gl egl
#include "windows.h"
#include <sys/mman.h>

static void check_blue_red_blue(Window window) {
    for (int y = 0; y < 100; y += 99)
        for (int x = 0; x < 300; x += 23) CHECK_EQ(shown(window, x, y), x / 100 == 1 ? RED : BLUE);
}

static void draw_red(void) {
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
}

/* The steps are letters: resize, viewport, clear, flush, swap and draw. */
static void run_steps(const char *steps, Window window, void (*swap)(void)) {
    for (; *steps; steps++) {
        if (*steps == 'r') XResizeWindow(display, window, 300, 100);
        if (*steps == 'v') glViewport(100, 0, 100, 100);
        if (*steps == 'c') fill(BLUE);
        if (*steps == 'f') glFlush();
        if (*steps == 's') swap();
        if (*steps == 'd') draw_red();
    }
}

static const char *const ORDERS[] = {
    "rvcds", "vrcds", "rcvds", "csrvcds", "vcdsrcds", "vcdfrcds", "vcrcds", "vcdrvcds",
};

static void swap_glx(void) { glXSwapBuffers(display, glXGetCurrentDrawable()); }
static void swap_egl(void) { CHECK(eglSwapBuffers(eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW))); }

TEST(the_first_frame_is_whole_whatever_the_order_of_calls) {
    open_display();
    Egl egl = start_egl(eglGetDisplay(display), EGL_WINDOW_BIT);
    for (int index = 0; index < COUNT_OF(ORDERS); index++) {
        for (int kind = 0; kind < 4; kind++) {
            describe_case("%s, kind %d", ORDERS[index], kind);
            Window window;
            if (kind < 3) {
                int buffering = kind ? GLX_DOUBLEBUFFER : GLX_USE_GL;
                window = OPEN_GLX_WINDOW(100, 100, buffering, GLX_SAMPLE_BUFFERS, kind / 2).window;
            } else {
                window = make_window_for_egl(egl, 100, 100);
                EGLSurface surface = eglCreateWindowSurface(egl.display, egl.config, window, NULL);
                CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
            }
            run_steps(ORDERS[index], window, kind < 3 ? swap_glx : swap_egl);
            check_blue_red_blue(window);
        }
    }
}

TEST(a_frame_may_begin_with_a_draw_or_a_blit_after_another_client_shrinks_or_widens_the_window) {
    open_display();
    Display *manager = XOpenDisplay(NULL);
    GlxWindow made = OPEN_GLX_WINDOW(100, 200, GLX_DOUBLEBUFFER);
    glViewport(0, 0, 300, 200);
    swap_glx();
    XResizeWindow(manager, made.window, 200, 50), XSync(manager, False);
    draw_red();
    fill_pixel(199, 0, GREEN);
    swap_glx();
    CHECK(shown(made.window, 199, 0) == GREEN && shown(made.window, 199, 49) == RED);

    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer), glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(1, &renderbuffer), glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 300, 100);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    XResizeWindow(manager, made.window, 300, 100), XSync(manager, False);
    run_steps("vcd", made.window, NULL);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 300, 100, 0, 0, 300, 100, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    swap_glx();
    check_blue_red_blue(made.window);
}

typedef struct { Display *connection; GlxWindow *made; } Visitor;

static void *resize_and_clear(void *argument) {
    Visitor *visitor = argument;
    GLXContext context = glXCreateContext(visitor->connection, visitor->made->visual, NULL, True);
    XResizeWindow(visitor->connection, visitor->made->window, 300, 100);
    CHECK(glXMakeCurrent(visitor->connection, visitor->made->window, context));
    fill(BLUE);
    glFinish();
    return NULL;
}

TEST(every_thread_and_connection_draws_on_the_same_buffers) {
    CHECK(XInitThreads());
    open_display();
    for (int is_apart = 0; is_apart < 2; is_apart++) {
        GlxWindow made = OPEN_GLX_WINDOW(100, 100, GLX_DOUBLEBUFFER);
        run_steps("vcf", made.window, NULL);
        Display *connection = is_apart ? XOpenDisplay(text("%s.0", getenv("DISPLAY"))) : display;
        on_another_thread(resize_and_clear, &(Visitor){connection, &made});
        run_steps("df", made.window, NULL);
        glXSwapBuffers(connection, made.window);
        check_blue_red_blue(made.window);
        if (is_apart) XCloseDisplay(connection);
        run_steps("cds", made.window, swap_glx);
        check_blue_red_blue(made.window);
    }
}

static const struct { GLenum format, type; } LAYOUTS[] = {
    {OSMESA_RGBA, GL_UNSIGNED_BYTE},  {OSMESA_BGRA, GL_UNSIGNED_BYTE}, {OSMESA_ARGB, GL_UNSIGNED_BYTE},
    {OSMESA_RGB, GL_UNSIGNED_BYTE},   {OSMESA_BGR, GL_UNSIGNED_BYTE},  {OSMESA_RGBA, GL_FLOAT},
    {OSMESA_RGBA, GL_UNSIGNED_SHORT}, {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5},
};

TEST(an_osmesa_buffer_may_be_freed_unfinished_before_the_next_comes) {
    enum { BYTES = 16 * 32 * 32 };
    for (int variant = 0; variant < 8 * COUNT_OF(LAYOUTS); variant++) {
        describe_case("variant %d", variant);
        bool keeps_size = variant & 1, sets_rows = variant & 2, has_vertices = variant & 4;
        GLenum type = LAYOUTS[variant / 8].type;
        OSMesaContext context = OSMesaCreateContext(LAYOUTS[variant / 8].format, NULL);
        void *old = mmap(NULL, BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        void *new = calloc(BYTES, 1);
        CHECK(OSMesaMakeCurrent(context, old, type, 16, 16));
        if (has_vertices) draw_red();
        else fill(RED);
        CHECK(mprotect(old, BYTES, PROT_NONE) == 0);
        int side = keeps_size ? 16 : 32;
        if (sets_rows) OSMesaPixelStore(OSMESA_ROW_LENGTH, 32);
        CHECK(OSMesaMakeCurrent(context, new, type, side, side));
        fill_pixel(side - 1, side - 1, GREEN);
        glFinish();
        CHECK(OSMesaMakeCurrent(context, new, type, side, side));
        CHECK_EQ(drawn(side - 1, side - 1), GREEN);
        CHECK_EQ(drawn(0, 0), keeps_size ? RED : BLACK);
        OSMesaDestroyContext(context);
    }
}
