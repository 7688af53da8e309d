/* What the tests use of POSIX and glibc, and MinGW lacks. */
#ifndef POSIX_H
#define POSIX_H

#include <search.h>
#include <sys/types.h>

#define setenv(name, value, overwrite) _putenv_s(name, value)
#define unsetenv(name) _putenv_s(name, "")
/* The tests call it to keep workers from taking address space as it is capped. Here they must not start at all. */
#define mallopt(option, value) (void)(getenv("POINTGL_THREADS") || setenv("POINTGL_THREADS", "1", 1))

/* gcc has a fork of its own, of another type. */
#define fork fork_by_running_again
pid_t fork(void);
char *stpcpy(char *to, const char *from);

/* MinGW's leaves MXCSR as it is. Ours takes only FE_DFL_ENV. */
#define fesetenv reset_both_float_units
int feenableexcept(int exceptions);
int fegetexcept(void);

int hcreate(size_t capacity);
ENTRY *hsearch(ENTRY entry, ACTION action);

#endif
