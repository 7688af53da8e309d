/* Preloaded before the GL library, it makes an animation repeatable and takes a screenshot of its third frame. */
#define _GNU_SOURCE
#include "screenshot.h"
#include <dlfcn.h>
#include <sys/time.h>

/* xscreensaver seeds its random numbers from these two, and glxgears turns by the clock. */
pid_t getpid(void) { return 12345; }

int gettimeofday(struct timeval *time, void *zone) {
    (void)zone;
    *time = (struct timeval){.tv_sec = 1700000000, .tv_usec = 4321};
    return 0;
}

static unsigned swap(const char *name, void *display, void *surface) {
    static int frames;
    unsigned result = ((unsigned (*)(void *, void *))dlsym(RTLD_NEXT, name))(display, surface);
    if (++frames == 3) take_screenshot();
    return result;
}

unsigned eglSwapBuffers(void *display, void *surface) { return swap(__func__, display, surface); }
void glXSwapBuffers(void *display, void *drawable) { swap(__func__, display, drawable); }
