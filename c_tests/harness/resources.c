/* Threads and memory, on any system. */
#include "harness.h"
#include <pthread.h>

void *on_another_thread(void *(*body)(void *), void *argument) {
    pthread_t thread;
    pthread_attr_t small;
    void *result;
    CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, 128 << 10) == 0);
    CHECK(pthread_create(&thread, &small, body, argument) == 0 && pthread_join(thread, &result) == 0);
    return result;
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
