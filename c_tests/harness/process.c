/* The children and memory of the test's own process. */
#include "harness.h"
#include <malloc.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void await_success(pid_t child) {
    int status;
    CHECK(waitpid(child, &status, 0) == child);
    CHECK_EQ(status, 0);
}

static bool is_under_valgrind(void) {
    const char *preloaded = getenv("LD_PRELOAD");
    return preloaded && strstr(preloaded, "vgpreload");
}

void refuse_valgrind(const char *reason) {
    if (is_under_valgrind()) skip("valgrind %s", reason);
}

void refuse_qemu(const char *reason) {
    const char *wrapper = getenv("WRAPPER");
    if (wrapper && strstr(wrapper, "qemu")) inapplicable("%s", reason);
}

int rounds(int usual) { return is_under_valgrind() ? (usual + 19) / 20 : usual; }

void cap_address_space(long spare_bytes) {
    refuse_valgrind("cannot run under a memory cap");
    long pages;
    FILE *status = fopen("/proc/self/statm", "r");
    CHECK(status && fscanf(status, "%ld", &pages) == 1);
    fclose(status);
    rlim_t cap = pages * sysconf(_SC_PAGESIZE) + spare_bytes;
    CHECK_EQ(setrlimit(RLIMIT_AS, &(struct rlimit){cap, RLIM_INFINITY}), 0);
}

long peak_kibibytes(void) {
    struct rusage usage;
    CHECK_EQ(getrusage(RUSAGE_SELF, &usage), 0);
    return usage.ru_maxrss;
}

long heap_in_use(void) {
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}
