/* Checks of plain values, and seeded random ones. */
#include "check.h"

void check_equal(Place place, const char *what, long long actual, long long expected) {
    if (actual != expected)
        fail_at(place, "%s is %lld (%#llx), not %lld (%#llx)", what, actual, actual, expected, expected);
}

/* NaN is near nothing, and an infinity only itself. */
static bool is_near(double actual, double expected, double tolerance) {
    return actual == expected || fabs(actual - expected) <= tolerance;
}

void check_near(Place place, const char *what, double actual, double expected, double tolerance) {
    if (!is_near(actual, expected, tolerance))
        fail_at(place, "%s is %.10g, not within %g of %.10g", what, actual, tolerance, expected);
}

void check_element(Place place, const char *what, int index, double actual, double expected, double tolerance) {
    if (!is_near(actual, expected, tolerance))
        check_near(place, text("%s[%d]", what, index), actual, expected, tolerance);
}

void check_string(Place place, const char *what, const char *actual, const char *expected, bool whole) {
    if (!actual) fail_at(place, "%s is NULL", what);
    if (whole ? strcmp(actual, expected) != 0 : !strstr(actual, expected))
        fail_at(place, "%s is \"%s\", %s \"%s\"", what, actual, whole ? "not" : "without", expected);
}

void check_bytes(Place place, const char *what, const void *actual, const void *expected, size_t size) {
    const uint8_t *found = actual, *wanted = expected;
    for (size_t i = 0; i < size; i++)
        if (found[i] != wanted[i]) fail_at(place, "byte %zu of %s is %d, not %d", i, what, found[i], wanted[i]);
}

static uint64_t random_state = 1;

void seed_random(uint64_t seed) { random_state = seed; }

uint32_t random_bits(void) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return random_state >> 32;
}

double random_between(double low, double high) { return low + (high - low) * (random_bits() / 4294967296.); }
