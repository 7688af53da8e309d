/* Saving frames, stopping after some, and showing the frame rate. */
// pkg-config: x11 gl egl
#include "windows.h"
#include <sys/wait.h>
#include <unistd.h>

/* The size, and then the colours of the bottom left and top left pixels. */
static char *describe(const char *file) {
    require_program("identify");
    return CHECK_SHELL("identify -format '%%wx%%h %%[hex:p{0,h-1}] %%[hex:p{0,0}]' %s", file);
}

static void draw_frame(int number) {
    fill(number);
    fill_pixel(0, 0, RED);
}

TEST(a_flush_after_drawing_is_a_frame_in_memory) {
    setenv("POINTGL_SAVE_FRAMES", "2,4-", 1);
    setenv("POINTGL_SAVE_TO", "new/folder", 1);
    uint8_t pixels[3 * 5 * 3] = {0};
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_BGR, NULL), pixels, GL_UNSIGNED_BYTE, 5, 3));
    for (int number = 1; number <= 4; number++) draw_frame(number), glFlush(), glFinish();
    CHECK_STRING(CHECK_SHELL("ls new/folder"), "frame-0002.png\nframe-0004.png\n");
    CHECK_STRING(describe("new/folder/frame-0002.png"), "5x3 FF0000 000002");
}

TEST(a_swap_is_a_frame_in_a_window) {
    setenv("POINTGL_SAVE_FRAMES", "all", 1);
    open_display();
    for (int number = 1; number <= 2; number++) {
        GlxWindow made = OPEN_GLX_WINDOW(6, 4, GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, number - 1);
        draw_frame(number);
        glFinish();
        glXSwapBuffers(display, made.window);
    }
    CHECK_STRING(CHECK_SHELL("ls"), "frame-0001.png\nframe-0002.png\n");
    CHECK_STRING(describe("frame-0001.png"), "6x4 FF0000 000001");
    CHECK_STRING(describe("frame-0002.png"), "6x4 FF0000 000002");
}

TEST(stopping_flushes_output_and_gives_the_last_rate) {
    setenv("POINTGL_STOP_AFTER", "3", 1);
    setenv("POINTGL_SHOW_FPS", "1", 1);
    pid_t child = fork();
    if (!child) {
        CHECK(freopen("output", "w", stdout) && freopen("messages", "w", stderr));
        Egl egl = start_surfaceless_egl();
        EGLSurface surface = make_egl_pbuffer(egl, 2, 2);
        CHECK(eglMakeCurrent(egl.display, surface, surface, egl.context));
        for (int number = 1; number < 10; number++) printf("%d", number), draw_frame(number), glFlush();
        _exit(1);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
    CHECK_STRING(CHECK_SHELL("cat output"), "123");
    CHECK_SHELL("grep -Ex 'pointgl: frame 3: [0-9]+\\.[0-9] frames per second' messages");
}

TEST(a_frame_that_cannot_be_saved_is_reported_and_drawing_goes_on) {
    setenv("POINTGL_SAVE_FRAMES", "1", 1);
    setenv("POINTGL_SAVE_TO", "messages/shot.png", 1);
    CHECK(freopen("messages", "w", stderr));
    open_context(2, 2);
    draw_frame(1), glFinish();
    CHECK_CONTAINS(CHECK_SHELL("cat messages"), "pointgl: cannot save frame 1 as messages/shot.png: ");
    CHECK_EQ(drawn(1, 1), 1);
}
