#define GL_GLEXT_PROTOTYPES
#include "driver.h"
#include <GL/osmesa.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "choices.h"
#include "memory.h"
#include "pointers.h"
#include "programs.h"

void (*before_each_call)(void), (*after_each_call)(const char *name);
static bool tracing;

#define BEFORE_CALL(...) \
    ((void)(tracing && fprintf(stderr, __VA_ARGS__)), before_each_call ? before_each_call() : (void)0)

static void after_call(const char *name) {
    if (after_each_call) after_each_call(name);
    if (pointglCaughtPanics()) give_up(name, "panicked");
    take_back_buffers(name);
    if (strstr(name, "Buffer") || strstr(name, "PixelStore") || strstr(name, "PopClient") || strstr(name, "List") ||
        strstr(name, "VertexArray"))
        learn_client_state();
}

#include "calls.inc"
#include "scenes.h"
#include "shader_scenes.h"

/* Two contexts that share their objects. */
static struct { OSMesaContext context; ClientState client; uint8_t *room; int pixel_bytes, size; } canvases[2];

static void use_canvas(int which) {
    int width = 1 + below(96), height = 1 + below(96);
    __auto_type canvas = &canvases[which];
    canvas->size = width * height * canvas->pixel_bytes;
    if (tracing) fprintf(stderr, "/* context %d, %d x %d */\n", which, width, height);
    GLenum type = canvas->pixel_bytes == 2 ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_BYTE;
    if (!OSMesaMakeCurrent(canvas->context, canvas->room + PAGE - canvas->size, type, width, height))
        give_up("OSMesaMakeCurrent", "failed");
    client = &canvas->client;
    learn_client_state();
}

static void switch_context(void) { use_canvas(chance(4)); }

static void step(void) {
    if (chance(2)) return random_call();
    /* Repeats set the odds. */
    ANY_OF(draw, draw, draw, draw, draw, draw, draw, draw,
           change_state, change_state, change_state, change_state, change_state, change_state, change_state,
           change_state, make_texture, make_texture, move_pixels, draw_offscreen, make_list, make_list, recurse,
           capture, count_samples, with_saved_state, change_buffer, recover, recover, switch_context,
           listen_for_errors, use_program, use_program, use_program, use_assembly, make_texture_of_a_later_kind,
           draw_to_several_buffers, draw_to_several_buffers);
}

uint64_t play_calls(const uint8_t *bytes, size_t count) {
    tracing = getenv("TRACE_CALLS");
    input.next = bytes, input.end = bytes + count;
    input.oddness = PICK(unsigned, 0, 2, 6, 16, 48);
    digest = 0;
    for (int which = 0; which < 2; which++) {
        __auto_type canvas = &canvases[which];
        GLenum format = ONE_OF(OSMESA_RGBA, OSMESA_RGBA, OSMESA_BGRA, OSMESA_ARGB, OSMESA_RGB, OSMESA_RGB_565);
        bool bare = chance(8);
        canvas->pixel_bytes = format == OSMESA_RGB_565 ? 2 : format == OSMESA_RGB ? 3 : 4;
        canvas->room = memset(canvas->room ? canvas->room : fenced(PAGE), 0, PAGE);
        OSMesaContext share = which ? canvases[0].context : NULL;
        const int attributes[] = {
            OSMESA_FORMAT, format, OSMESA_DEPTH_BITS, 24 * !bare, OSMESA_STENCIL_BITS, 8 * !bare,
            OSMESA_ACCUM_BITS, 16 * !bare, OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3,
            OSMESA_PROFILE, which && chance(4) ? OSMESA_CORE_PROFILE : OSMESA_COMPAT_PROFILE, 0};
        canvas->context = OSMesaCreateContextAttribs(attributes, share);
        canvas->client = (ClientState){0};
    }
    use_canvas(0);
    while (input.next < input.end) step();
    glEnd();
    glFinish();
    for (int which = 0; which < 2; which++) {
        OSMesaDestroyContext(canvases[which].context);
        add_to_digest(canvases[which].room + PAGE - 96 * 96 * 4, 96 * 96 * 4);
    }
    return digest;
}
