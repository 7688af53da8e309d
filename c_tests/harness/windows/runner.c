/* The main of every test program: PROGRAM lists its tests, and PROGRAM NAME runs one. scripts/ports/windows-test.sh
 * gives each its process. */
#include "../harness.h"
#include <fcntl.h>
#include <io.h>
#include <process.h>

static const char *program, *test_name;
/* The call of fork whose child this process is, counted from 1. */
static int own_fork;

/* A child runs the test again from its start, and passes over the earlier forks. That serves the tests that fork to
 * draw with other settings. The parent waits here, and its result is the child's status plus 1. */
pid_t fork(void) {
    static int forks;
    if (OSMesaGetCurrentContext()) inapplicable("Windows cannot fork a context");
    if (++forks == own_fork) return 0;
    if (own_fork) return 1;
    fflush(NULL);
    return 1 + _spawnl(_P_WAIT, program, "test", test_name, text("%d", forks), NULL);
}

void await_success(pid_t child) { CHECK_EQ(child - 1, 0); }

int main(int argc, char **argv) {
    _fmode = _O_BINARY;
    _setmode(_fileno(stdout), _O_BINARY);
    program = _pgmptr;
    own_fork = argc > 2 ? atoi(argv[2]) : 0;
    for (int i = 0; i < test_count; i++) {
        test_name = tests[i].name;
        if (argc == 1) puts(test_name);
        else if (!strcmp(argv[1], test_name)) run_and_exit(tests[i].body);
    }
    return argc > 1;
}
