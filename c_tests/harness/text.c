/* Strings, and what other programs print. */
#include "harness.h"

char *format_text(const char *format, va_list arguments) {
    char *result;
    CHECK(vasprintf(&result, format, arguments) >= 0);
    return result;
}

char *text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *result = format_text(format, arguments);
    va_end(arguments);
    return result;
}

char *read_and_close(FILE *file) {
    CHECK(fseek(file, 0, SEEK_END) == 0);
    size_t size = ftell(file);
    char *contents = calloc(size + 1, 1);
    rewind(file);
    CHECK(contents && fread(contents, 1, size, file) == size);
    fclose(file);
    return contents;
}

char *check_succeeded(Place place, Outcome outcome) {
    if (outcome.status) fail_at(place, "exit status %d\n%s%s", outcome.status, outcome.out, outcome.err);
    free(outcome.err);
    return outcome.out;
}
