/* Creating, binding, sharing, copying and deleting contexts, on one thread and on several. */
#include "wgl.h"
#include "busy_scene.h"
#include <pthread.h>

#define VERSION(major, minor) WGL_CONTEXT_MAJOR_VERSION_ARB, major, WGL_CONTEXT_MINOR_VERSION_ARB, minor
#define PROFILE(bits) WGL_CONTEXT_PROFILE_MASK_ARB, bits

static HDC dc;
static HGLRC first;

static void open_first(void) { dc = open_dib(4, 4, 32).dc, first = wglGetCurrentContext(); }

static HGLRC create(const int *attributes) { return wglCreateContextAttribsARB(dc, NULL, attributes); }

TEST(the_current_context_is_reported_until_released_or_deleted) {
    CHECK(!wglGetCurrentContext() && !wglGetCurrentDC() && !glGetString(GL_VERSION) && wglMakeCurrent(NULL, NULL));
    open_first();
    CHECK(first && wglGetCurrentDC() == dc && !OSMesaGetCurrentContext());
    CHECK(wglMakeCurrent(BAD_DC, NULL) && !wglGetCurrentContext() && !wglGetCurrentDC());
    CHECK(wglMakeCurrent(dc, first) && wglDeleteContext(first) && !wglGetCurrentContext() && !glGetString(GL_VERSION));
    CHECK_FAILS(wglDeleteContext(first), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglMakeCurrent(dc, first), ERROR_INVALID_HANDLE);
    open_on(dc), open_context(1, 1);
    CHECK(!wglGetCurrentContext() && wglMakeCurrent(NULL, NULL) && OSMesaGetCurrentContext());
}

TEST(a_failure_to_make_current_leaves_no_context) {
    open_first();
    HDC other = make_dib(4, 4, 32).dc;
    const struct { HDC dc; HGLRC context; DWORD error; } cases[] = {
        {BAD_DC, first, ERROR_INVALID_HANDLE},
        {NULL, first, ERROR_INVALID_HANDLE},
        {dc, BAD_CONTEXT, ERROR_INVALID_HANDLE},
        {make_dib(4, 4, 32).dc, first, ERROR_INVALID_PIXEL_FORMAT},
        {other, first, ERROR_INVALID_PIXEL_FORMAT},
    };
    CHECK(SetPixelFormat(other, GetPixelFormat(dc) + 1, NULL));
    for (int i = 0; i < COUNT_OF(cases); i++) {
        describe_case("case %d", i);
        CHECK(wglMakeCurrent(dc, first));
        CHECK_FAILS(wglMakeCurrent(cases[i].dc, cases[i].context), cases[i].error);
        CHECK(!wglGetCurrentContext());
    }
    CHECK_FAILS(wglCreateContext(BAD_DC), ERROR_INVALID_HANDLE);
}

TEST(attributes_choose_the_profile_and_the_flags) {
    open_first();
    enum { CORE = GL_CONTEXT_CORE_PROFILE_BIT, COMPATIBILITY = GL_CONTEXT_COMPATIBILITY_PROFILE_BIT };
    const struct { const int *asked; int profile, flags; } cases[] = {
        {NULL, COMPATIBILITY, 0},
        {LIST(VERSION(2, 1), WGL_CONTEXT_LAYER_PLANE_ARB, 0), COMPATIBILITY, 0},
        {LIST(VERSION(3, 2)), CORE, 0},
        {LIST(VERSION(3, 3), PROFILE(WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)), COMPATIBILITY, 0},
        {LIST(VERSION(3, 3), WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_DEBUG_BIT_ARB), CORE, GL_CONTEXT_FLAG_DEBUG_BIT},
        {LIST(VERSION(3, 3), WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB), CORE,
         GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        describe_case("case %d", i);
        GLint found[2];
        CHECK(wglMakeCurrent(dc, create(cases[i].asked)));
        glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &found[0]), glGetIntegerv(GL_CONTEXT_FLAGS, &found[1]);
        CHECK_INTS(found, cases[i].profile, cases[i].flags);
    }
    CHECK(wglMakeCurrent(NULL, create(LIST(VERSION(3, 3)))));
    CHECK_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    CHECK(wglMakeCurrent(dc, create(LIST(VERSION(2, 0), PROFILE(WGL_CONTEXT_ES2_PROFILE_BIT_EXT)))));
    CHECK_CONTAINS(glGetString(GL_VERSION), "OpenGL ES 2.0");
}

TEST(bad_attributes_get_the_errors_of_the_specification) {
    open_first();
    CHECK_FAILS(create(LIST(VERSION(4, 1))), ERROR_INVALID_VERSION_ARB);
    CHECK_FAILS(create(LIST(VERSION(1, 6))), ERROR_INVALID_VERSION_ARB);
    CHECK_FAILS(create(LIST(WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)), ERROR_INVALID_VERSION_ARB);
    CHECK_FAILS(create(LIST(VERSION(3, 2), PROFILE(0))), ERROR_INVALID_PROFILE_ARB);
    CHECK_FAILS(create(LIST(VERSION(3, 2), PROFILE(3))), ERROR_INVALID_PROFILE_ARB);
    CHECK_FAILS(create(LIST(WGL_CONTEXT_FLAGS_ARB, 0x100)), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(create(LIST(0x1234, 0)), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglCreateContextAttribsARB(dc, BAD_CONTEXT, NULL), ERROR_INVALID_OPERATION);
    CHECK_FAILS(wglCreateContextAttribsARB(BAD_DC, NULL, NULL), ERROR_INVALID_HANDLE);
}

TEST(sharing_passes_on_and_outlives_the_owner) {
    open_first();
    glNewList(1, GL_COMPILE), fill(GREEN), glEndList();
    HGLRC second = open_on(dc);
    CHECK(!glIsList(1) && wglShareLists(first, second) && glIsList(1) && wglShareLists(first, second));
    CHECK(wglMakeCurrent(dc, wglCreateContextAttribsARB(dc, second, NULL)));
    CHECK(wglDeleteContext(first) && wglDeleteContext(second));
    glCallList(1);
    CHECK_EQ(drawn(0, 0), GREEN);
}

TEST(a_context_with_objects_cannot_join_another) {
    open_first();
    HGLRC second = open_on(dc);
    glBindTexture(GL_TEXTURE_2D, 5);
    CHECK_FAILS(wglShareLists(first, second), ERROR_INVALID_OPERATION);
    CHECK(glIsTexture(5));
    CHECK_FAILS(wglShareLists(BAD_CONTEXT, first), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglShareLists(first, NULL), ERROR_INVALID_HANDLE);
}

TEST(copying_takes_only_the_groups_named) {
    open_first();
    HGLRC second = wglCreateContext(dc);
    glPointSize(5), glLineWidth(3);
    CHECK(wglCopyContext(first, second, GL_POINT_BIT) && wglMakeCurrent(dc, second));
    GLfloat sizes[2];
    glGetFloatv(GL_POINT_SIZE, &sizes[0]), glGetFloatv(GL_LINE_WIDTH, &sizes[1]);
    CHECK_FLOATS(sizes, 0, 5, 1);
    CHECK_FAILS(wglCopyContext(first, second, GL_LINE_BIT), ERROR_BUSY);
    CHECK_FAILS(wglCopyContext(BAD_CONTEXT, first, GL_LINE_BIT), ERROR_INVALID_HANDLE);
}

static void *try_to_take_it(void *unused) {
    CHECK(!wglGetCurrentContext() && !glGetString(GL_VERSION));
    CHECK_FAILS(wglMakeCurrent(dc, first), ERROR_BUSY);
    CHECK_FAILS(wglDeleteContext(first), ERROR_BUSY);
    CHECK_FAILS(wglShareLists(wglCreateContext(dc), first), ERROR_BUSY);
    return unused;
}

TEST(another_thread_cannot_take_a_current_context) {
    open_first();
    on_another_thread(try_to_take_it, NULL);
    fill(RED);
    CHECK_EQ(drawn(0, 0), RED);
}

static void *draw_and_end(void *color) {
    CHECK(wglMakeCurrent(dc, first));
    fill((intptr_t)color);
    return NULL;
}

/* The flush is the first work for our threads, and the loader's lock is held meanwhile. */
TEST(a_thread_that_ends_flushes_and_releases_its_context) {
    setenv("POINTGL_THREADS", "3", 1);
    dc = open_dib(1024, 1024, 24).dc, first = wglGetCurrentContext();
    wglMakeCurrent(NULL, NULL);
    for (intptr_t color = 1; color <= 5; color++) {
        on_another_thread(draw_and_end, (void *)color);
        CHECK_EQ(shown_in(dc, 1024, 1000, 1000), color);
    }
    CHECK(wglDeleteContext(first));
}

enum { THREADS = 6 };
static Pixel *expected[THREADS];

static void *draw_beside_others(void *variant) {
    open_dib(SCENE_SIDE, SCENE_SIDE, 32);
    CHECK(wglShareLists(first, wglGetCurrentContext()));
    for (int round = 0; round < 5; round++) queue_scene((intptr_t)variant), check_picture(expected[(intptr_t)variant]);
    return NULL;
}

TEST(threads_that_share_objects_draw_what_one_does) {
    setenv("POINTGL_THREADS", "3", 1);
    open_dib(SCENE_SIDE, SCENE_SIDE, 32), first = wglGetCurrentContext();
    make_scene_objects();
    for (int variant = 0; variant < THREADS; variant++) expected[variant] = scene_picture(variant);
    CHECK(memcmp(expected[0], expected[1], SCENE_BYTES));
    pthread_t threads[THREADS];
    for (intptr_t i = 0; i < THREADS; i++)
        CHECK_EQ(pthread_create(&threads[i], NULL, draw_beside_others, (void *)i), 0);
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
}

static void use_a_bitmap_once(void) {
    Dib dib = open_dib(16, 16, 24);
    fill(RED), glFinish();
    CHECK(wglMakeCurrent(dib.dc, first = wglGetCurrentContext()) && wglDeleteContext(first));
    CHECK(DeleteDC(dib.dc) && DeleteObject(dib.bitmap));
}

TEST(contexts_and_drawables_leave_nothing_behind) { check_no_leak(use_a_bitmap_once, 300); }
