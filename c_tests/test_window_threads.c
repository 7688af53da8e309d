/* Windows and OSMesa contexts among threads that lock the display, hand over a context, are cancelled, or fork. */
// pkg-config: x11 gl egl
#include "windows.h"
#include <pthread.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

typedef struct { bool locks, is_single; Window window; XVisualInfo *visual; } Painter;

#define IN_XLIB(painter, call)                                         \
    ((painter)->locks ? XLockDisplay(display) : (void)0, (void)(call), \
     (painter)->locks ? XUnlockDisplay(display) : (void)0)

static void *paint(void *argument) {
    Painter *painter = argument;
    GLXContext context;
    IN_XLIB(painter, context = glXCreateContext(display, painter->visual, NULL, True));
    IN_XLIB(painter, CHECK(glXMakeCurrent(display, painter->window, context)));
    for (int frame = 0; frame < rounds(600); frame++) {
        glViewport(0, 0, 32, 64);
        fill(GREEN);
        if (painter->is_single) glFlush();
        IN_XLIB(painter, (XResizeWindow(display, painter->window, 64 + frame / 8 % 2, 64), sched_yield(),
                          glXSwapBuffers(display, painter->window), XNoOp(display)));
    }
    return NULL;
}

TEST(threads_that_lock_the_display_around_glx_calls_finish) {
    CHECK(XInitThreads());
    open_display();
    for (int variant = 0; variant < 8; variant++) {
        describe_case("variant %d", variant);
        bool is_single = variant & 1, shares_window = variant & 2, both_lock = variant & 4;
        XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, is_single ? None : GLX_DOUBLEBUFFER, None});
        Window first = make_window(visual, 64, 64), second = shares_window ? first : make_window(visual, 64, 64);
        Painter painters[] = {{true, is_single, first, visual}, {both_lock, is_single, second, visual}};
        pthread_t threads[2];
        for (int index = 0; index < 2; index++) pthread_create(&threads[index], NULL, paint, &painters[index]);
        for (int index = 0; index < 2; index++) pthread_join(threads[index], NULL);
        CHECK_EQ(shown(second, 1, 62), GREEN);
    }
    CHECK_EQ(take_x_error(), 0);
}

enum { GLX_SWAPS, GLX_PACED_SWAPS, GLX_FLUSHES, EGL_SWAPS, OSMESA_FINISHES, LOOP_KINDS };
static atomic_int frames;

static void *draw_for_ever(void *argument) {
    int kind = *(int *)argument;
    GlxWindow made = {0};
    Egl egl = {0};
    EGLSurface surface = NULL;
    if (kind == OSMESA_FINISHES) {
        open_context(300, 300);
    } else if (kind == EGL_SWAPS) {
        egl = start_egl(eglGetDisplay(display), EGL_WINDOW_BIT);
        surface = eglCreateWindowSurface(egl.display, egl.config, make_window_for_egl(egl, 64, 64), NULL);
        CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
    } else {
        made = OPEN_GLX_WINDOW(64, 64, kind == GLX_FLUSHES ? GLX_USE_GL : GLX_DOUBLEBUFFER);
        glXSwapIntervalMESA(kind == GLX_PACED_SWAPS);
    }
    for (;; frames++) {
        fill(RED);
        if (kind == EGL_SWAPS) eglSwapBuffers(egl.display, surface);
        else if (kind <= GLX_PACED_SWAPS) glXSwapBuffers(display, made.window);
        else glFinish();
    }
    return NULL;
}

TEST(a_thread_that_draws_can_be_cancelled) {
    CHECK(XInitThreads());
    open_display();
    for (int round = 0; round < 4 * LOOP_KINDS; round++) {
        int kind = round % LOOP_KINDS;
        describe_case("kind %d", kind);
        pthread_t thread;
        void *result;
        frames = 0;
        pthread_create(&thread, NULL, draw_for_ever, &kind);
        while (frames < 2) usleep(100);
        CHECK(pthread_cancel(thread) == 0 && pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
    }
    GlxWindow made = OPEN_GLX_WINDOW(8, 8, GLX_DOUBLEBUFFER);
    fill(GREEN);
    glXSwapBuffers(display, made.window);
    CHECK_EQ(shown(made.window, 1, 1), GREEN);
}

static bool take_canvas(Canvas *canvas) {
    return OSMesaMakeCurrent(canvas->context, canvas->pixels, GL_UNSIGNED_BYTE, canvas->width, canvas->height);
}

static void *fill_canvas_green(void *canvas) {
    CHECK(take_canvas(canvas) && gl_integer(GL_POINT_SIZE) == 7);
    fill(GREEN);
    glFinish();
    return NULL;
}

TEST(an_osmesa_context_may_be_current_on_two_threads) {
    Canvas canvas = open_context(2, 2);
    glPointSize(7);
    for (int round = 0; round < 3; round++) {
        on_another_thread(fill_canvas_green, &canvas);
        CHECK_EQ(canvas.pixels[3].g, 255);
        CHECK(OSMesaGetCurrentContext() == canvas.context);
        fill(BLUE);
        CHECK_EQ(drawn(1, 1), BLUE);
    }
    on_another_thread(fill_canvas_green, &canvas);
    pid_t child = fork();
    if (!child) fill(RED), _exit(drawn(0, 0) != RED);
    await_success(child);
}

enum { ADDITIONS = 120 };

static void *add_and_churn(void *canvas) {
    CHECK(take_canvas(canvas));
    for (int addition = 0; addition < ADDITIONS; addition++) {
        glRectf(-1, -1, 1, 1);
        for (int round = 0; round < rounds(200); round++) {
            GLuint name;
            glGenTextures(1, &name), glBindTexture(GL_TEXTURE_2D, name), glDeleteTextures(1, &name);
            glPushAttrib(GL_POINT_BIT), glPopAttrib();
        }
    }
    return NULL;
}

TEST(two_threads_that_draw_with_one_osmesa_context_lose_no_call) {
    Canvas canvas = open_context(64, 64);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 0, 0, 0);
    pthread_t thread;
    pthread_create(&thread, NULL, add_and_churn, &canvas);
    add_and_churn(&canvas);
    pthread_join(thread, NULL);
    CHECK_RECT(0, 0, 64, 64, 2 * ADDITIONS, 0, 0, 0);
    CHECK_NO_ERROR();
}

static void *draw_and_free(void *context) {
    void *pages = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(OSMesaMakeCurrent(context, pages, GL_UNSIGNED_BYTE, 16, 16));
    fill(RED);
    CHECK(mprotect(pages, 4096, PROT_NONE) == 0);
    return NULL;
}

TEST(a_thread_may_free_its_osmesa_buffer_and_end) {
    for (int format = 0; format < 2; format++) {
        Canvas canvas = {OSMesaCreateContext(format ? OSMESA_RGBA : OSMESA_ARGB, NULL), calloc(4, sizeof(Pixel)), 2, 2};
        on_another_thread(draw_and_free, canvas.context);
        CHECK(take_canvas(&canvas));
        fill(GREEN);
        CHECK_EQ(drawn(1, 1), GREEN);
    }
}

TEST(a_forked_child_makes_no_request_on_its_parents_connection) {
    open_display();
    GlxWindow made = OPEN_GLX_WINDOW(32, 32, GLX_DOUBLEBUFFER);
    Font font = XLoadFont(display, "fixed");
    XID unused = font + 1000;
    Egl egl = start_egl(eglGetDisplay(display), EGL_WINDOW_BIT);
    Window other = make_window_for_egl(egl, 8, 8);
    XSync(display, False);
    XNoOp(display);
    pid_t child = fork();
    if (!child) {
        /* Whatever is sent on the inherited connection arrives here. */
        int ends[2];
        char sent;
        unsigned long requests = NextRequest(display);
        CHECK(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && dup2(ends[0], ConnectionNumber(display)) >= 0);
        alarm(20);
        glXUseXFont(font, 'A', 1, 1);
        CHECK(glIsList(1) && x_errors == 0);
        glXUseXFont(unused, 'A', 1, 2);
        glXSwapBuffers(display, unused);
        CHECK(!glXMakeCurrent(display, unused, made.context) && x_errors == 3);
        CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, None}));
        glXDestroyPbuffer(display, make_glx_pbuffer(GLX_CONFIG(GLX_LEVEL, 0), 4, 4));
        glXWaitX(), glXWaitGL();
        CHECK(!eglCreateWindowSurface(egl.display, egl.config, unused, NULL));
        EGLSurface surface = eglCreateWindowSurface(egl.display, egl.config, other, NULL);
        CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context) && eglSwapBuffers(egl.display, surface));
        CHECK(eglReleaseThread() && eglTerminate(egl.display));
        _exit(NextRequest(display) != requests || recv(ends[1], &sent, 1, MSG_DONTWAIT) >= 0);
    }
    await_success(child);
    CHECK_EQ(take_x_error(), 0);
}

TEST(a_child_that_takes_over_the_connection_may_make_windows) {
    open_display();
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    pid_t child = fork();
    if (!child) {
        Window window = make_window(visual, 8, 8);
        CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
        fill(GREEN);
        glXSwapBuffers(display, window);
        _exit(shown(window, 1, 1) != GREEN);
    }
    await_success(child);
}
