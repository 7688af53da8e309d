/* scenes LIBRARY SCENE[/VARIATION] [SCALE [reference]]: times one scene on any library with the OSMesa interface, and
 * prints the result as JSON. "reference" draws only the last frame, with stand-ins for smooth points.
 * With no arguments, lists the benchmark's scenes. */
#include "scenes.h"
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FRAMES = 7, CELL = 120 };

static void *library;

static _Noreturn void fail(const char *problem, const char *subject) {
    fprintf(stderr, "%s %s\n", problem, subject);
    exit(1);
}

void *entry_point(const char *name) {
    void *(*look_up)(const char *) = dlsym(library, "OSMesaGetProcAddress");
    void *address = dlsym(library, name);
    if (!address && look_up) address = look_up(name);
    if (!address) fail("the library lacks", name);
    return address;
}

static bool is(const char *a, const char *b) { return !strcmp(a, b); }

static const Scene *const SCENE_LISTS[] = {BASIC_SCENES, PROGRAM_SCENES};

#define FOR_EACH_SCENE(each) \
    for (int list = 0; list < 2; list++) for (const Scene *each = SCENE_LISTS[list]; each->name; each++)

static void list_scenes(void) {
    FOR_EACH_SCENE(each) puts(each->name);
    for (const Variation *each = VARIATIONS; each->name; each++) {
        /* The aliased scenes test depth already, and a 1-pixel point has no size to lose. */
        if (!is(each->name, "depth_test"))
            printf("%s/%s\n", is(each->name, "attenuation") ? "square_4px" : "cloud_1px", each->name);
    }
    for (const Variation *each = VARIATIONS; each->name; each++)
        printf("%s/%s\n", is(each->name, "samples") ? "square_4px" : "smooth_3px", each->name);
}

static Variation choose_scene(char *name) {
    const char *base = strsep(&name, "/");
    FOR_EACH_SCENE(each) if (is(each->name, base)) scene = *each;
    if (!scene.name) fail("there is no scene", base);
    if (!name) return (Variation){"", NULL};
    for (const Variation *each = VARIATIONS; each->name; each++)
        if (is(each->name, name)) return *each;
    fail("there is no variation", name);
}

static GLubyte *open_context(const char *path, GLenum format) {
    library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library) fail("cannot load", dlerror());
    GLubyte *pixels = calloc(WIDTH * HEIGHT, 4);
    OSMesaContext context = GL(OSMesaCreateContextExt)(format, 24, 8, 0, NULL);
    if (!context || !GL(OSMesaMakeCurrent)(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
        fail("no context from", path);
    GL(glMatrixMode)(GL_PROJECTION);
    GL(glFrustum)(-.8, .8, -.45, .45, 1, 10);
    GL(glMatrixMode)(GL_MODELVIEW);
    return pixels;
}

static double now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static double time_frame(int frame) {
    double start = now_ms();
    GL(glClear)(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    GL(glLoadIdentity)();
    GL(glTranslatef)(0, 0, -3.2f);
    GL(glRotatef)(2.f * frame, 0, 1, 0);
    scene.draw();
    GL(glFinish)();
    return now_ms() - start;
}

/* Unlike ru_maxrss, this leaves out the process that started us. */
static long peak_kib(void) {
    FILE *status = fopen("/proc/self/status", "r");
    char line[256];
    long peak;
    while (status && fgets(line, sizeof line, status))
        if (sscanf(line, "VmHWM: %ld", &peak) == 1) return peak;
    fail("cannot read", "/proc/self/status");
}

/* Each colour's mean in each cell, but for the outer cells, where Mesa clips wide points by another rule. */
static void print_cells(const GLubyte *pixels) {
    const char *separator = "";
    for (int top = CELL; top < HEIGHT - CELL; top += CELL)
        for (int left = CELL; left < WIDTH - CELL; left += CELL)
            for (int channel = 0; channel < 3; channel++, separator = ",") {
                double sum = 0;
                for (int i = 0; i < CELL * CELL; i++)
                    sum += pixels[4 * ((top + i / CELL) * WIDTH + left + i % CELL) + channel];
                printf("%s%.4f", separator, sum / (CELL * CELL));
            }
}

int main(int argc, char **argv) {
    if (argc < 3) return list_scenes(), 0;
    Variation variation = choose_scene(argv[2]);
    scene.count = ceil(scene.count * (argc > 3 ? atof(argv[3]) : 1));
    is_reference = argc > 4;

    double start = now_ms();
    GLubyte *pixels = open_context(argv[1], is(variation.name, "bgra") ? OSMESA_BGRA : OSMESA_RGBA);
    GL(glPointSize)(scene.size);
    scene.set_up();
    if (variation.apply) variation.apply();
    bool times_start = !strncmp(scene.name, "first_", strlen("first_"));
    time_frame(is_reference && !times_start ? FRAMES : 0);

    printf("{\"frames_ms\": [");
    if (is_reference || times_start) printf("%.4f", now_ms() - start);
    else for (int frame = 1; frame <= FRAMES; frame++) printf("%s%.4f", frame > 1 ? "," : "", time_frame(frame));
    printf("], \"peak_kib\": %ld, \"scene_kib\": %zu, ", peak_kib(), scene_bytes / 1024);
    printf("\"renderer\": \"%s, %s\", \"cells\": [", GL(glGetString)(GL_RENDERER), GL(glGetString)(GL_VERSION));
    print_cells(pixels);
    puts("]}");
    if (GL(glGetError)() != GL_NO_ERROR) fail("GL error in", scene.name);
    return 0;
}
