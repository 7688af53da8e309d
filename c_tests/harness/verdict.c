/* The tests of a program, and the ways that one ends. */
#include "harness.h"
#include <unistd.h>

Test tests[MAX_TESTS];
int test_count;
static char current_case[256];

void register_test(const char *name, void (*body)(void)) {
    CHECK(test_count < MAX_TESTS);
    tests[test_count].name = name;
    tests[test_count++].body = body;
}

void describe_case(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(current_case, sizeof current_case, format, arguments);
    va_end(arguments);
}

static _Noreturn void end_test(int status, const char *format, va_list arguments) {
    vprintf(format, arguments);
    printf(*current_case ? " (%s)\n" : "\n", current_case);
    fflush(stdout);
    _exit(status);
}

void fail_at(Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    printf("%s:%d: ", place.file, place.line);
    end_test(FAILED, format, arguments);
}

void skip(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    end_test(getenv("CI") ? FAILED : SKIPPED, format, arguments);
}

void inapplicable(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    end_test(SKIPPED, format, arguments);
}

void run_and_exit(void (*body)(void)) {
    body();
    CHECK_EQ(pointglCaughtPanics(), 0);
    exit(PASSED);
}
