/* Loads the library, draws and unloads it, three times. Each thread ends, its context current, after the dlclose. */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>

#define CALL(name) ((__typeof__(name) *)dlsym(library, #name))

enum { SIDE = 512 };
static unsigned pixels[SIDE * SIDE];
static int channel;

static void *draw(void *path) {
    void *library = dlopen(path, RTLD_NOW);
    CALL(OSMesaMakeCurrent)(CALL(OSMesaCreateContext)(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
    CALL(glColor3f)(channel == 0, channel == 1, channel == 2);
    CALL(glRectf)(-1, -1, 1, 1);
    CALL(glFinish)();
    dlclose(library);
    return NULL;
}

int main(int count, char **arguments) {
    for (channel = 0; channel < 3; channel++) {
        pthread_t thread;
        if (count != 2 || pthread_create(&thread, NULL, draw, arguments[1]) || pthread_join(thread, NULL)) return 1;
        printf("%08x\n", pixels[SIDE * SIDE - 1]);
    }
}
