/* The threads, children and memory of the test's own process. */
#include "check.h"
#include <malloc.h>
#include <pthread.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void *on_another_thread(void *(*body)(void *), void *argument) {
    pthread_t thread;
    pthread_attr_t small;
    void *result;
    CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, 128 << 10) == 0);
    CHECK(pthread_create(&thread, &small, body, argument) == 0 && pthread_join(thread, &result) == 0);
    return result;
}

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

static long heap_in_use(void) {
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

void check_no_leak(void (*cycle)(void), int count) {
    enum { WARM_UP = 200, LESS_THAN_ANY_BLOCK = 16 };
    for (int round = 0; round < rounds(WARM_UP); round++) cycle();
    long before = heap_in_use();
    for (int round = 0; round < rounds(count); round++) cycle();
    long growth = heap_in_use() - before;
    if (growth >= count * LESS_THAN_ANY_BLOCK) FAIL("%d cycles kept %ld bytes", count, growth);
}

void take_the_last_byte(void) {
    static void *volatile taken;
    for (size_t size = 1 << 20; size > 0; size -= size > 2048 ? size / 2 : 8)
        while ((taken = malloc(size))) {}
}
