/* The C test harness. Every c_tests/test_*.c becomes a program; docs/testing.md shows how to run them.
 *
 *     TEST(clear_fills_the_buffer) {
 *         open_context(8, 8);
 *         glClearColor(1, 0, 0, 1);
 *         glClear(GL_COLOR_BUFFER_BIT);
 *         CHECK_PIXEL(3, 3, 255, 0, 0, 255);
 *     }
 *
 * Each test has a process of its own, so it may setenv("POINTGL_...") before its first GL call and need free nothing.
 * It starts in an empty scratch folder. It ends at its first failed check, and fails if the library caught a panic.
 *
 * A file that needs other libraries names their pkg-config modules on a line of its own, and is skipped without them:
 *     // pkg-config: x11 glut
 *
 * On Windows, harness/windows/ supplies the little of POSIX and EGL that the tests use. */
#ifndef CHECK_H
#define CHECK_H

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
/* Keeps gl.h from including windows.h, whose names would clash with the tests'. */
#if defined(_WIN32) && !defined(APIENTRY)
#define APIENTRY __stdcall
#endif
#include <GL/osmesa.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

#ifdef _WIN32
#include <posix.h>
#define PRINTF_LIKE(position) __attribute__((format(gnu_printf, position, position + 1)))
#else
#define PRINTF_LIKE(position) __attribute__((format(printf, position, position + 1)))
#endif
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

#define TEST(name)                                                                                          \
    static void test_##name(void);                                                                          \
    __attribute__((constructor)) static void register_##name(void) { register_test(#name, test_##name); } \
    static void test_##name(void)

/* Checks. Each evaluates its arguments once. */

#define FAIL(...) fail_at(HERE, __VA_ARGS__)
#define CHECK(condition) ((condition) ? (void)0 : FAIL("%s is false", #condition))
#define CHECK_EQ(actual, expected) check_equal(HERE, #actual, (long long)(actual), (long long)(expected))
#define CHECK_NEAR(actual, expected, tolerance) check_near(HERE, #actual, actual, expected, tolerance)
#define CHECK_STRING(actual, expected) check_string(HERE, #actual, (const char *)(actual), expected, true)
#define CHECK_CONTAINS(actual, part) check_string(HERE, #actual, (const char *)(actual), part, false)
#define CHECK_BYTES(actual, expected, size) check_bytes(HERE, #actual, actual, expected, size)
/* CHECK_FLOATS(array, tolerance, expected values...) and CHECK_INTS(array, expected values...). */
#define CHECK_FLOATS(actual, tolerance, ...) CHECK_EACH(actual, tolerance, __VA_ARGS__)
#define CHECK_INTS(actual, ...) CHECK_EACH(actual, 0, __VA_ARGS__)

/* Takes the pending error, which must be this one. */
#define CHECK_ERROR(expected) check_error(HERE, expected)
#define CHECK_NO_ERROR() CHECK_ERROR(GL_NO_ERROR)
/* No error is pending before the call, and this one is after it. */
#define CHECK_RAISES(call, expected) (CHECK_NO_ERROR(), (void)(call), CHECK_ERROR(expected))

/* Pixels come from glReadPixels, whatever the context and its pack state; (0, 0) is the bottom left. */
#define CHECK_PIXEL(x, y, r, g, b, a) CHECK_RECT_NEAR(x, y, 1, 1, r, g, b, a, 0)
#define CHECK_PIXEL_NEAR(x, y, r, g, b, a, tolerance) CHECK_RECT_NEAR(x, y, 1, 1, r, g, b, a, tolerance)
#define CHECK_RECT(x, y, width, height, r, g, b, a) CHECK_RECT_NEAR(x, y, width, height, r, g, b, a, 0)
#define CHECK_RECT_NEAR(x, y, width, height, r, g, b, a, tolerance) \
    check_rect(HERE, x, y, width, height, (const double[]){r, g, b, a}, tolerance)

/* Names the case in hand, for a failure inside a loop to print. */
void describe_case(const char *format, ...) PRINTF_LIKE(1);
/* Ends the test as skipped. Under CI a skip fails. */
_Noreturn void skip(const char *format, ...) PRINTF_LIKE(1);
/* Ends as skipped, even under CI, a test that has no meaning on this system. */
_Noreturn void inapplicable(const char *format, ...) PRINTF_LIKE(1);
#define INSTALL_ADVICE "to install what the tests need, run scripts/packages.sh as root"

/* Drawing. */

typedef struct { uint8_t r, g, b, a; } Pixel;
typedef struct { OSMesaContext context; Pixel *pixels; int width, height; } Canvas;

/* Makes a headless context current: RGBA8 cleared to zero, depth 24, stencil 8, accumulation 16, initial GL state.
 * The pixels run from the bottom row up; call glFinish before reading them. */
Canvas open_context(int width, int height);
/* Sets the matrices so that vertices are in pixels of the viewport, with z from -1 (near) to 1 (far). */
void use_window_coordinates(void);
Pixel read_pixel(int x, int y);
/* A new array, from the bottom row up. */
Pixel *read_pixels(int x, int y, int width, int height);
/* How many pixels of this corner of the framebuffer are not black. */
int count_lit_pixels(int width, int height);
/* The same sequence on every machine. */
void seed_random(uint64_t seed);
uint32_t random_bits(void);
double random_between(double low, double high);

/* Other programs. Their environment has $SOURCE_DIR (the checkout) and $BUILD_DIR (with lib/ and bin/). */

typedef struct { int status; char *out, *err; } Outcome;

/* Runs a shell command to its end. A signal gives status 128 plus its number. */
Outcome shell(const char *format, ...) PRINTF_LIKE(1);
/* Runs a shell command that must succeed, and gives its standard output. */
#define CHECK_SHELL(...) check_succeeded(HERE, shell(__VA_ARGS__))
/* Formats into a new string. */
char *text(const char *format, ...) PRINTF_LIKE(1);
/* Skips unless there is an X server. make starts one for the tests, 1024 x 768 at depth 24. */
void require_display(void);
/* Starts an Xvfb for this test alone, such as "-screen 0 320x240x16 -extension GLX", and points $DISPLAY at it. */
void start_display(const char *arguments);
/* Skips unless this name is on $PATH, or this path is executable. */
void require_program(const char *name);
/* Skips unless pkg-config knows these modules, and gives their flags for the compiler. */
char *require_modules(const char *modules);

/* This process. */

/* Runs a function to its end on a new thread, whose stack is 128 KiB. */
void *on_another_thread(void *(*body)(void *), void *argument);
/* Waits for a child, which must exit with status 0. */
void await_success(pid_t child);
/* Skips under valgrind, for this reason. */
void refuse_valgrind(const char *reason);
/* Skips under QEMU, even under CI. */
void refuse_qemu(const char *reason);
/* So many, or a twentieth of that under valgrind. */
int rounds(int usual);
/* From now on, the address space may grow by only so much. */
void cap_address_space(long spare_bytes);
/* Allocates until malloc fails for every size, and never frees. */
void take_the_last_byte(void);
/* The largest resident size so far. */
long peak_kibibytes(void);
/* After a warm-up, so many cycles must leave the heap as they found it. */
void check_no_leak(void (*cycle)(void), int count);

/* What the macros expand to. */

typedef struct { const char *file; int line; } Place;
#define HERE ((Place){__FILE__, __LINE__})
#define CHECK_EACH(actual, tolerance, ...)                                                      \
    do {                                                                                        \
        const double wanted_[] = {__VA_ARGS__};                                                 \
        const __typeof__((actual)[0]) *found_ = (actual);                                       \
        for (int index_ = 0; index_ < COUNT_OF(wanted_); index_++)                              \
            check_element(HERE, #actual, index_, found_[index_], wanted_[index_], tolerance); \
    } while (0)

void register_test(const char *name, void (*body)(void));
_Noreturn void fail_at(Place place, const char *format, ...) PRINTF_LIKE(2);
void check_equal(Place place, const char *what, long long actual, long long expected);
void check_near(Place place, const char *what, double actual, double expected, double tolerance);
void check_element(Place place, const char *what, int index, double actual, double expected, double tolerance);
void check_string(Place place, const char *what, const char *actual, const char *expected, bool whole);
void check_bytes(Place place, const char *what, const void *actual, const void *expected, size_t size);
void check_error(Place place, GLenum expected);
void check_rect(Place place, int x, int y, int width, int height, const double expected[4], double tolerance);
char *check_succeeded(Place place, Outcome outcome);

#endif
