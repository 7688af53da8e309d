/* What the parts of the harness share. A file of windows/ takes the place of the one of its name here. */
#ifndef HARNESS_H
#define HARNESS_H

#include "check.h"
#include <stdarg.h>

/* Passing is not status 0, so that a stray exit(0) cannot pass. */
enum { FAILED = 1, PASSED = 70, SKIPPED = 77, MAX_TESTS = 1024 };

typedef struct { const char *name; void (*body)(void); } Test;

extern Test tests[MAX_TESTS];
extern int test_count;

_Noreturn void run_and_exit(void (*body)(void));
char *format_text(const char *format, va_list arguments);
char *read_and_close(FILE *file);
long heap_in_use(void);

#endif
