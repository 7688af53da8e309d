/* The OSMesa interface. */
#include "check.h"
#include <sys/mman.h>

enum { UNTOUCHED = 0xEE };

static OSMesaContext start(GLenum format, void *buffer, GLenum type, int width, int height) {
    OSMesaContext context = OSMesaCreateContext(format, NULL);
    CHECK(OSMesaMakeCurrent(context, buffer, type, width, height));
    return context;
}

/* Sets one pixel to the bytes 51, 102, 153, 204. */
static void mark(int x, int y) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, 1, 1);
    glClearColor(0.2f, 0.4f, 0.6f, 0.8f);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

static int osmesa_integer(GLint name) {
    GLint value = -1;
    OSMesaGetIntegerv(name, &value);
    return value;
}

static const struct { GLenum format; int size; uint8_t marked[4]; } BYTE_FORMATS[] = {
    {OSMESA_RGBA, 4, {51, 102, 153, 204}}, {OSMESA_BGRA, 4, {153, 102, 51, 204}}, {OSMESA_ARGB, 4, {204, 51, 102, 153}},
    {OSMESA_RGB, 3, {51, 102, 153}},       {OSMESA_BGR, 3, {153, 102, 51}},
};

static void check_one_marked_pixel(int index, int misalignment, int row_length, bool y_up) {
    enum { WIDTH = 5, HEIGHT = 3 };
    _Alignas(4) uint8_t memory[4 * 8 * HEIGHT + 8], expected[sizeof memory];
    describe_case("format %d, offset %d, row length %d, y up %d", index, misalignment, row_length, y_up);
    memset(memory, UNTOUCHED, sizeof memory);
    memset(expected, UNTOUCHED, sizeof memory);
    OSMesaContext context = start(BYTE_FORMATS[index].format, memory + misalignment, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, row_length);
    OSMesaPixelStore(OSMESA_Y_UP, y_up);
    mark(4, 0);
    int size = BYTE_FORMATS[index].size, pixel = (y_up ? 0 : HEIGHT - 1) * (row_length ? row_length : WIDTH) + 4;
    memcpy(expected + misalignment + size * pixel, BYTE_FORMATS[index].marked, size);
    CHECK_BYTES(memory, expected, sizeof memory);
    CHECK_PIXEL(4, 0, 51, 102, 153, size == 4 ? 204 : 255);
    OSMesaDestroyContext(context);
}

TEST(each_byte_format_changes_only_the_pixel_drawn_whatever_the_rows) {
    for (int index = 0; index < COUNT_OF(BYTE_FORMATS); index++)
        for (int variant = 0; variant < 8; variant++)
            check_one_marked_pixel(index, variant & 1, variant & 2 ? 8 : 0, variant & 4);
}

TEST(rgb_565_rounds_each_channel_and_keeps_every_other_value) {
    static uint16_t pixels[1 << 16];
    for (int value = 0; value < COUNT_OF(pixels); value++) pixels[value] = value;
    start(OSMESA_RGB_565, pixels, GL_UNSIGNED_SHORT_5_6_5, 256, 256);
    mark(0, 0);
    CHECK_EQ(pixels[0], 6 << 11 | 25 << 5 | 19);
    for (int value = 1; value < COUNT_OF(pixels); value++) CHECK_EQ(pixels[value], value);
}

TEST(shorts_and_floats) {
    uint16_t shorts[8] = {0, 0, 0, 0, 65535, 0, 257, 514};
    start(OSMESA_RGBA, shorts, GL_UNSIGNED_SHORT, 2, 1);
    mark(0, 0);
    CHECK_INTS(shorts, 13107, 26214, 39321, 52428, 65535, 0, 257, 514);
    float floats[6] = {1, 0, 1};
    start(OSMESA_RGB, floats, GL_FLOAT, 2, 1);
    mark(1, 0);
    CHECK_FLOATS(floats, 1e-7, 1, 0, 1, 0.2, 0.4, 0.6);
}

TEST(what_the_buffer_holds_is_blended_with) {
    uint8_t pixel[3] = {10, 20, 30};
    start(OSMESA_BGR, pixel, GL_UNSIGNED_BYTE, 1, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor3ub(100, 0, 0);
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK_INTS(pixel, 10, 20, 130);
}

TEST(rows_shorter_than_the_width_stay_in_the_buffer) {
    uint32_t pixels[2 * 2 + 4 + 1] = {0};
    start(OSMESA_RGBA, pixels, GL_UNSIGNED_BYTE, 4, 3);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 2);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    CHECK_INTS(pixels + 7, 0xFFFFFFFF, 0);
}

TEST(the_buffer_may_be_freed_after_finishing) {
    for (int variant = 0; variant < 2 * COUNT_OF(BYTE_FORMATS); variant++) {
        void *pages = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        OSMesaContext context = start(BYTE_FORMATS[variant / 2].format, pages, GL_UNSIGNED_BYTE, 16, 16);
        mark(1, 1);
        CHECK(mprotect(pages, 4096, PROT_NONE) == 0);
        if (variant % 2) open_context(2, 2);
        OSMesaDestroyContext(context);
        CHECK_EQ(OSMesaGetCurrentContext() != NULL, variant % 2);
    }
}

TEST(switching_buffers_keeps_the_viewport_and_releasing_flushes) {
    uint8_t first[3 * 4] = {0}, second[3 * 9] = {0};
    OSMesaContext context = start(OSMESA_RGB, first, GL_UNSIGNED_BYTE, 2, 2);
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(OSMesaMakeCurrent(context, second, GL_UNSIGNED_BYTE, 3, 3));
    glClear(GL_COLOR_BUFFER_BIT);
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK_INTS(viewport, 0, 0, 2, 2);
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    CHECK_INTS(second + 24, 255, 0, 0);
    CHECK(!OSMesaGetCurrentContext() && !glGetString(GL_VERSION));
}

TEST(queries_describe_the_buffer) {
    uint8_t pixels[3 * 6];
    OSMesaContext context = start(OSMESA_BGR, pixels, GL_UNSIGNED_BYTE, 3, 2);
    CHECK(OSMesaGetCurrentContext() == context);
    const int answers[][2] = {{OSMESA_WIDTH, 3},      {OSMESA_HEIGHT, 2}, {OSMESA_FORMAT, OSMESA_BGR},
                              {OSMESA_ROW_LENGTH, 0}, {OSMESA_Y_UP, 1},   {OSMESA_TYPE, GL_UNSIGNED_BYTE},
                              {OSMESA_MAX_WIDTH, 16384}};
    for (int index = 0; index < COUNT_OF(answers); index++)
        CHECK_EQ(osmesa_integer(answers[index][0]), answers[index][1]);
    GLint numbers[3];
    void *address;
    CHECK(OSMesaGetColorBuffer(context, numbers, numbers + 1, numbers + 2, &address) && address == pixels);
    CHECK_INTS(numbers, 3, 2, OSMESA_BGR);
    CHECK_RAISES(osmesa_integer(0x99), GL_INVALID_ENUM);
    CHECK_RAISES(OSMesaPixelStore(OSMESA_WIDTH, 1), GL_INVALID_ENUM);
    CHECK_RAISES(OSMesaPixelStore(OSMESA_ROW_LENGTH, -1), GL_INVALID_VALUE);
    CHECK(OSMesaGetProcAddress("glClear") && OSMesaGetProcAddress("OSMesaMakeCurrent"));
    CHECK(!OSMesaGetProcAddress("glNoSuchThing") && !OSMesaGetProcAddress(NULL));
}

TEST(the_depth_buffer_is_handed_out_and_outlasts_a_change_of_buffer) {
    Canvas canvas = open_context(2, 2);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, 1, 1);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK(OSMesaMakeCurrent(canvas.context, (Pixel[4]){0}, GL_UNSIGNED_BYTE, 2, 2));
    GLint numbers[3];
    void *address;
    CHECK(OSMesaGetDepthBuffer(canvas.context, numbers, numbers + 1, numbers + 2, &address));
    CHECK_INTS(numbers, 2, 2, 4);
    CHECK_EQ(((uint32_t *)address)[1], 0xFFFFFF);
}

TEST(attributes_choose_the_buffers_and_the_version) {
    Pixel pixel;
    const int wanted[] = {OSMESA_STENCIL_BITS, 1, OSMESA_CONTEXT_MINOR_VERSION, 5, 0};
    OSMesaContext context = OSMesaCreateContextAttribs(wanted, NULL);
    CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    GLint bits[3];
    void *address = &pixel;
    glGetIntegerv(GL_DEPTH_BITS, bits);
    glGetIntegerv(GL_STENCIL_BITS, bits + 1);
    glGetIntegerv(GL_ACCUM_RED_BITS, bits + 2);
    CHECK_INTS(bits, 0, 8, 0);
    CHECK(!OSMesaGetDepthBuffer(context, bits, bits + 1, bits + 2, &address) && !address);
    const int refused[][3] = {{OSMESA_PROFILE, 1}, {0x99, 1}, {OSMESA_FORMAT, OSMESA_COLOR_INDEX},
                              {OSMESA_DEPTH_BITS, -1}};
    for (int index = 0; index < COUNT_OF(refused); index++) CHECK(!OSMesaCreateContextAttribs(refused[index], NULL));
}

TEST(bad_arguments_fail_and_leave_the_context_current) {
    Canvas canvas = open_context(2, 2);
    OSMesaContext other = OSMesaCreateContext(OSMESA_RGBA, NULL), destroyed = OSMesaCreateContext(OSMESA_RGBA, NULL);
    OSMesaDestroyContext(destroyed);
    OSMesaDestroyContext(destroyed);
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, destroyed));
    CHECK(!OSMesaMakeCurrent(destroyed, canvas.pixels, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent((OSMesaContext)&canvas, canvas.pixels, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(other, NULL, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(other, canvas.pixels, GL_UNSIGNED_SHORT_5_6_5, 1, 1));
    const int sides[] = {0, -1, 16385, INT32_MIN, INT32_MAX};
    for (int index = 0; index < COUNT_OF(sides); index++)
        CHECK(!OSMesaMakeCurrent(other, canvas.pixels, GL_UNSIGNED_BYTE, 1, sides[index]));
    CHECK(OSMesaGetCurrentContext() == canvas.context);
}
