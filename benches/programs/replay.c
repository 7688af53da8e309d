/* Preloaded before any GL library, it makes an animation draw the same frames at any speed, and times them.
 *
 *   REPLAY_STEP_MS   how far the program's clocks advance with each frame
 *   REPLAY_FRAMES    the last frame: its report goes to report.json, and the screen to screen.ppm
 *   REPLAY_WARM_UP   frames that are not timed; at least 1
 *   REPLAY_SECONDS   if set, the program then goes on at its own pace until it has drawn for this long
 */
#define _GNU_SOURCE
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define NEXT(function) ((__typeof__(&function))dlsym(RTLD_NEXT, #function))
#define EPOCH 1700000000
#define GL_RENDERER 0x1F01

static long frame, step_ms, last_frame, warm_up, least_seconds;

static long setting(const char *name, long fallback) { return getenv(name) ? atol(getenv(name)) : fallback; }

__attribute__((constructor)) static void start(void) {
    step_ms = setting("REPLAY_STEP_MS", 16);
    last_frame = setting("REPLAY_FRAMES", 100);
    warm_up = setting("REPLAY_WARM_UP", 1);
    least_seconds = setting("REPLAY_SECONDS", 0);
    /* The program's children keep the real clocks. */
    unsetenv("LD_PRELOAD");
}

/* What programs animate by, and seed their random numbers from. */

pid_t getpid(void) { return 12345; }

/* A game waits for some time to pass before it draws its first frame. */
unsigned SDL_GetTicks(void) {
    static unsigned loading_ms;
    loading_ms += frame == 0;
    return loading_ms + frame * step_ms;
}

int gettimeofday(struct timeval *now, void *zone) {
    (void)zone;
    *now = (struct timeval){.tv_sec = EPOCH + frame * step_ms / 1000, .tv_usec = frame * step_ms % 1000 * 1000};
    return 0;
}

time_t time(time_t *result) {
    time_t now = EPOCH + frame * step_ms / 1000;
    if (result) *result = now;
    return now;
}

/* What they limit their frame rate with. */

void SDL_Delay(unsigned ms) { (void)ms; }
int usleep(useconds_t length) { return frame < last_frame ? 0 : NEXT(usleep)(length); }

static double seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

static FILE *create(const char *name) {
    FILE *file = fopen(name, "w");
    if (!file) {
        perror(name);
        _exit(1);
    }
    return file;
}

static void save_screen(void) {
    Display *display = XOpenDisplay(NULL);
    if (!display) _exit(1);
    int width = DisplayWidth(display, 0), height = DisplayHeight(display, 0);
    XImage *image = XGetImage(display, DefaultRootWindow(display), 0, 0, width, height, AllPlanes, ZPixmap);
    FILE *file = create("screen.ppm");
    fprintf(file, "P6 %d %d 255\n", width, height);
    for (int i = 0; i < width * height; i++)
        for (int shift = 16; shift >= 0; shift -= 8)
            putc_unlocked(XGetPixel(image, i % width, i / width) >> shift, file);
    fclose(file);
}

static void count_frame(void) {
    static double first_frame_at, wall, processor;
    if (++frame == 1) first_frame_at = seconds(CLOCK_MONOTONIC);
    /* A child that loads an image or a text would otherwise deliver it at no fixed frame. */
    if (frame < last_frame) waitid(P_ALL, 0, &(siginfo_t){0}, WEXITED | WNOWAIT);
    if (frame == warm_up || frame == last_frame) {
        ((void (*)(void))dlsym(RTLD_DEFAULT, "glFinish"))();
        wall = seconds(CLOCK_MONOTONIC) - wall;
        processor = seconds(CLOCK_PROCESS_CPUTIME_ID) - processor;
    }
    if (frame == last_frame) {
        const char *renderer = ((const char *(*)(unsigned))dlsym(RTLD_DEFAULT, "glGetString"))(GL_RENDERER);
        double scale = 1000.0 / (last_frame - warm_up);
        FILE *file = create("report.json");
        fprintf(file, "{\"renderer\": \"%s\", ", renderer);
        fprintf(file, "\"ms\": %f, \"cpu_ms\": %f}\n", wall * scale, processor * scale);
        fclose(file);
        save_screen();
    }
    if (frame >= last_frame && seconds(CLOCK_MONOTONIC) - first_frame_at >= least_seconds) _exit(0);
}

void glXSwapBuffers(Display *display, XID drawable) {
    NEXT(glXSwapBuffers)(display, drawable);
    count_frame();
}

unsigned eglSwapBuffers(void *display, void *surface) {
    unsigned result = NEXT(eglSwapBuffers)(display, surface);
    count_frame();
    return result;
}

/* SDL looks its GL functions up in the library itself, past the two above. */
void SDL_GL_SwapWindow(void *window) {
    NEXT(SDL_GL_SwapWindow)(window);
    count_frame();
}
