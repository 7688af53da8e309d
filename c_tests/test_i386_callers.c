/* Old i386 programs align the stack to four bytes, and leave the x87 in any mode. */
// pkg-config: x11
#include "check.h"
#ifdef __i386__
#include <GL/glx.h>
#include <dlfcn.h>
#include <fpu_control.h>
#include <pthread.h>
#include <unistd.h>

/* The tests are compiled with -mpreferred-stack-boundary=2, so each call in the body meets every alignment. The
 * frame pointer lets pthread_exit unwind through here. */
__attribute__((noinline, optimize("no-omit-frame-pointer"))) static void call_lower(int bytes, void (*body)(void)) {
    __asm__ volatile("mov %%esp, %%esi; sub %0, %%esp; call *%1; mov %%esi, %%esp"
                     : "+a"(bytes), "+c"(body) : : "edx", "esi", "memory", "cc");
}

static void at_every_alignment(void (*body)(void)) {
    for (int bytes = 0; bytes < 16; bytes += 4) call_lower(bytes, body);
}

static void call_every_export(void) {
    typedef struct { int words[20]; } Zeros;
    FILE *names = fopen(text("%s/c_tests/exported_names.txt", getenv("SOURCE_DIR")), "r");
    char name[128];
    int count = 0;
    Canvas canvas = open_context(8, 8);
    for (CHECK(names); fscanf(names, "%127s", name) == 1; count++) {
        describe_case("%s", name);
        void (*function)(Zeros) = dlsym(RTLD_DEFAULT, name);
        CHECK(function && OSMesaMakeCurrent(canvas.context, canvas.pixels, GL_UNSIGNED_BYTE, 8, 8));
        function((Zeros){{0}});
        glEnd();
    }
    CHECK(count > 3000);
}

TEST(every_export_takes_any_alignment) { at_every_alignment(call_every_export); }

static void pass_long_arguments(void) {
    double domain[4], matrix[16];
    glMap2d(GL_MAP2_INDEX, 1, 2, 1, 1, 3, 4, 1, 1, (const double[]){5});
    glGetMapdv(GL_MAP2_INDEX, GL_DOMAIN, domain);
    CHECK_EACH(domain, 0, 1, 2, 3, 4);
    glLoadIdentity();
    glOrtho(0, 2, 0, 4, 0, 8);
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix);
    CHECK_EACH(matrix, 0, 1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.25, 0, -1, -1, -1, 1);
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glWaitSync(sync, 0, GL_TIMEOUT_IGNORED);
    CHECK_EQ(glGetError(), GL_NO_ERROR);
}

TEST(arguments_arrive_whole) {
    open_context(1, 1);
    at_every_alignment(pass_long_arguments);
}

static void draw_from_callback(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                               const GLchar *message, const void *count) {
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)message;
    at_every_alignment(pass_long_arguments);
    ++*(int *)count;
}

TEST(a_callback_may_call_back) {
    int count = 0;
    open_context(1, 1);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(draw_from_callback, &count);
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 1, GL_DEBUG_SEVERITY_HIGH, -1, "mark");
    CHECK_EQ(count, 1);
}

static void draw(void) {
    open_context(256, 256);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(9, 9, 255, 255, 255, 255);
}

static void draw_and_exit_thread(void) {
    draw();
    pthread_exit(draw);
}

static void draw_until_cancelled(void) {
    draw();
    pthread_cancel(pthread_self());
    glFinish();
}

static int lowering;

static void *run_lower(void *body) {
    call_lower(lowering, body);
    return NULL;
}

TEST(threads_end_at_any_alignment) {
    for (lowering = 0; lowering < 16; lowering += 4) {
        CHECK(on_another_thread(run_lower, draw) == NULL);
        CHECK(on_another_thread(run_lower, draw_and_exit_thread) == draw);
        CHECK(on_another_thread(run_lower, draw_until_cancelled) == PTHREAD_CANCELED);
    }
}

static void fork_and_exit(void) {
    draw();
    pid_t child = fork();
    if (!child) draw(), exit(0);
    await_success(child);
}

TEST(fork_and_exit_take_any_alignment) { at_every_alignment(fork_and_exit); }

static void close_a_display(void) {
    Display *display = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    CHECK(visual && glXCreateContext(display, visual, NULL, True));
    CHECK(dlsym(dlopen("libEGL.so.1", RTLD_LAZY), "pointglThreadCount") == (void *)pointglThreadCount);
    XCloseDisplay(display);
}

TEST(xlib_and_the_loader_take_any_alignment) {
    require_display();
    at_every_alignment(close_a_display);
}

/* Lit smooth points, and queries that convert between floats and 64-bit integers. */
static void draw_and_query(Pixel pixels[32 * 32], GLint64 integers[4]) {
    open_context(32, 32);
    glRotated(33.3, 1, 2, 3);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glPointSize(20.7f);
    glBegin(GL_POINTS);
    glVertex2i(0, 0);
    glEnd();
    glReadPixels(0, 0, 32, 32, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glColor4i(0x12345677, -0x76543211, 0x7FFFFFBF, 0x01000001);
    glGetInteger64v(GL_CURRENT_COLOR, integers);
}

TEST(the_x87_may_be_in_any_mode) {
    static Pixel expected[32 * 32], found[32 * 32];
    GLint64 expected_integers[4], found_integers[4];
    draw_and_query(expected, expected_integers);
    /* Single precision in each rounding mode, with every exception unmasked. */
    for (int rounding = 0; rounding < 4; rounding++) {
        fpu_control_t usual = _FPU_DEFAULT, mode = 0x0040 | rounding << 10, after;
        __asm__ volatile("fnclex");
        _FPU_SETCW(mode);
        draw_and_query(found, found_integers);
        __asm__ volatile("fwait");
        _FPU_GETCW(after);
        _FPU_SETCW(usual);
        CHECK_EQ(after, mode);
        CHECK(!memcmp(found, expected, sizeof found) && !memcmp(found_integers, expected_integers, sizeof found_integers));
    }
}
#endif
