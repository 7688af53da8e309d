/* The program's threads, our workers, and fork among both. */
#include "busy_scene.h"
#include <dlfcn.h>
#include <errno.h>
#include <glob.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <unistd.h>

enum { THREADS = 8, WORKERS = 3 };

static Canvas first;
/* Drawn by a process with one thread. */
static Pixel (*expected)[SCENE_SIDE * SCENE_SIDE];
static atomic_int threads_left = 1000, threads_refused;
static atomic_bool stopping;

/* Takes the place of libc's for the library too. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *), void *argument) {
    if (threads_left-- <= 0) {
        threads_refused++;
        return EAGAIN;
    }
    return ((__typeof__(pthread_create) *)dlsym(RTLD_NEXT, "pthread_create"))(thread, attributes, body, argument);
}

static void open_scene(int threads) {
    setenv("POINTGL_THREADS", text("%d", threads), 1);
    first = open_context(SCENE_SIDE, SCENE_SIDE);
    make_scene_objects();
}

static void open_scene_with_workers(void) {
    expected = mmap(NULL, THREADS * SCENE_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    pid_t child = fork();
    if (!child) {
        open_scene(1);
        for (int variant = 0; variant < THREADS; variant++)
            memcpy(expected[variant], scene_picture(variant), SCENE_BYTES);
        CHECK(count_lit_pixels(SCENE_SIDE, SCENE_SIDE) > SCENE_SIDE * SCENE_SIDE / 2);
        _exit(0);
    }
    await_success(child);
    CHECK(memcmp(expected[0], expected[1], SCENE_BYTES));
    open_scene(1 + WORKERS);
}

static void check_scene(int variant) {
    queue_scene(variant);
    check_picture(expected[variant]);
}

static void join_share_group(void) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, first.context);
    CHECK(OSMesaMakeCurrent(context, calloc(1, SCENE_BYTES), GL_UNSIGNED_BYTE, SCENE_SIDE, SCENE_SIDE));
}

/* The number after `field` in the status of each worker, joined by `join`. Gives -1 unless there are WORKERS. */
static long long over_workers(const char *field, long long (*join)(long long, long long)) {
    glob_t tasks;
    long long joined = 0;
    int count = 0;
    CHECK_EQ(glob("/proc/self/task/*/status", 0, NULL, &tasks), 0);
    for (size_t task = 0; task < tasks.gl_pathc; task++) {
        char status[8192] = {0};
        FILE *file = fopen(tasks.gl_pathv[task], "r");
        CHECK(file && fread(status, 1, sizeof status - 1, file) && !fclose(file));
        if (!strstr(status, "Name:\tpointgl-")) continue;
        const char *found = strstr(status, field);
        long long value = found ? (long long)strtoull(found + strlen(field), NULL, 16) : -1;
        joined = count++ ? join(joined, value) : value;
    }
    globfree(&tasks);
    return count == WORKERS ? joined : -1;
}

static long long sum(long long one, long long other) { return one + other; }
static long long both(long long one, long long other) { return one & other; }

static void await_sleeping_workers(void) {
    while (over_workers("State:\tS", sum) != 0) usleep(1000);
}

static void *draw_beside_others(void *variant) {
    join_share_group();
    for (int round = 0; round < rounds(20); round++) {
        /* Objects of its own come and go in the shared tables meanwhile. */
        GLuint texture, list = glGenLists(1);
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        check_scene((intptr_t)variant);
        glDeleteTextures(1, &texture);
        glDeleteLists(list, 1);
    }
    return NULL;
}

TEST(eight_threads_that_share_objects_draw_what_one_does) {
    pthread_t threads[THREADS];
    open_scene_with_workers();
    for (intptr_t index = 0; index < THREADS; index++)
        CHECK_EQ(pthread_create(&threads[index], NULL, draw_beside_others, (void *)index), 0);
    for (int index = 0; index < THREADS; index++) pthread_join(threads[index], NULL);
}

TEST(workers_block_every_signal_and_the_caller_keeps_its_mask) {
    refuse_qemu("QEMU keeps some signals for itself");
    refuse_valgrind("keeps signal masks of its own");
    sigset_t mask;
    sigemptyset(&mask);
    sigaddset(&mask, SIGUSR2);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    open_scene_with_workers();
    check_scene(0);
    await_sleeping_workers();
    long long blocked = over_workers("SigBlk:", both);
    pthread_sigmask(SIG_SETMASK, NULL, &mask);
    for (int number = 1; number <= SIGRTMAX; number++) {
        describe_case("signal %d", number);
        bool can_be_blocked = number != SIGKILL && number != SIGSTOP && (number <= SIGSYS || number >= SIGRTMIN);
        CHECK_EQ(blocked >> (number - 1) & 1, can_be_blocked);
        CHECK_EQ(sigismember(&mask, number), number == SIGUSR2);
    }
}

TEST(idle_workers_sleep_and_never_wake) {
    refuse_valgrind("runs one thread at a time");
    open_scene_with_workers();
    check_scene(0);
    /* One that spins never sleeps, and one that polls keeps being switched out. Either makes this hang. */
    long long switches;
    do {
        await_sleeping_workers();
        switches = over_workers("\nvoluntary_ctxt_switches:", sum);
        usleep(300000);
    } while (over_workers("State:\tS", sum) != 0 || over_workers("\nvoluntary_ctxt_switches:", sum) != switches);
    CHECK(switches >= WORKERS);
    check_scene(1);
}

static void check_drawing_with_few_threads(int allowed) {
    threads_left = allowed;
    open_scene_with_workers();
    for (int variant = 0; variant < 3; variant++) check_scene(variant);
    /* It does not try again for every frame. */
    CHECK_EQ(threads_refused, 1);
}

TEST(drawing_goes_on_where_no_thread_can_start) { check_drawing_with_few_threads(0); }
TEST(drawing_goes_on_where_only_some_threads_can_start) { check_drawing_with_few_threads(WORKERS - 1); }

/* Keeps the workers busy, and the locks of the objects that the scene uses. */
static void *keep_busy(void *draws) {
    static const GLfloat NO_BORDER[4];
    uint8_t bytes[2 * SCENE_POINTS * sizeof(GLfloat)];
    join_share_group();
    queue_scene(1);
    while (!stopping) {
        if (draws) check_scene(1);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, NO_BORDER);
        glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof bytes, bytes);
    }
    return NULL;
}

/* The child finishes what its parent queued, starts workers of its own, and has a child in turn. */
static void fork_and_draw(int generations) {
    queue_scene(2);
    pid_t child = fork();
    if (!child) {
        alarm(20);
        check_picture(expected[2]);
        check_scene(3);
        await_sleeping_workers();
        if (generations > 1) fork_and_draw(generations - 1);
        _exit(pointglCaughtPanics());
    }
    check_picture(expected[2]);
    await_success(child);
}

TEST(a_child_forked_among_busy_workers_and_threads_goes_on_drawing) {
    refuse_qemu("under QEMU, a child forked among busy threads can hang");
    pthread_t threads[2];
    open_scene_with_workers();
    for (intptr_t index = 0; index < COUNT_OF(threads); index++)
        CHECK_EQ(pthread_create(&threads[index], NULL, keep_busy, (void *)index), 0);
    for (int round = 0; round < rounds(20); round++) fork_and_draw(round ? 1 : 2);
    stopping = true;
    for (int index = 0; index < COUNT_OF(threads); index++) pthread_join(threads[index], NULL);
}

TEST(exit_does_not_wait_for_threads_that_draw) {
    pid_t child = fork();
    if (!child) {
        pthread_t thread;
        open_scene_with_workers();
        CHECK_EQ(pthread_create(&thread, NULL, keep_busy, &thread), 0);
        check_scene(0);
        queue_scene(2);
        exit(0);
    }
    await_success(child);
}
