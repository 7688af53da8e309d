/* Seeded sequences of calls from random/driver.c, which fails by itself on a panic or a stray write. */
#include "check.h"
#include "random/driver.h"
#include <fenv.h>
#include <search.h>
#include <unistd.h>

static uint64_t play_seed(int seed) {
    uint8_t bytes[4096];
    describe_case("seed %d", seed);
    seed_random(seed);
    for (int index = 0; index < COUNT_OF(bytes); index++) bytes[index] = random_bits();
    return play_calls(bytes, sizeof bytes);
}

static int functions_called;

static void note_function(const char *name) {
    if (!hsearch((ENTRY){(char *)name, NULL}, FIND)) functions_called += !!hsearch((ENTRY){(char *)name, NULL}, ENTER);
}

TEST(every_function_survives_any_arguments) {
    enum { SEEDS = 1000 };
    hcreate(2 * FUNCTION_COUNT);
    after_each_call = note_function;
    for (int seed = 0; seed < rounds(SEEDS); seed++) play_seed(seed);
    if (rounds(SEEDS) == SEEDS) CHECK_EQ(functions_called, FUNCTION_COUNT);
}

/* Floating-point modes. */

#ifdef __SSE2__
#include <xmmintrin.h>
static uint64_t vector_mode(void) { return _mm_getcsr() & ~_MM_EXCEPT_MASK; }
static void flush_to_zero(void) { _mm_setcsr(_mm_getcsr() | 0x8040); }
static void trap_everything(void) { feenableexcept(FE_ALL_EXCEPT), _mm_setcsr(_mm_getcsr() & ~_MM_MASK_MASK); }
#else
static uint64_t vector_mode(void) { uint64_t mode; __asm__ volatile("mrs %0, fpcr" : "=r"(mode)); return mode; }
static void flush_to_zero(void) { __asm__ volatile("msr fpcr, %0" : : "r"(vector_mode() | 1 << 24)); }
static void trap_everything(void) { feenableexcept(FE_ALL_EXCEPT); }
#endif

static struct { int rounding; bool flushes, traps; } wanted;
static uint64_t mode_before;
static int traps_before;

static void enter_mode(void) {
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(wanted.rounding);
    if (wanted.flushes) flush_to_zero();
    if (wanted.traps) trap_everything();
    mode_before = vector_mode(), traps_before = fegetexcept();
}

/* The driver's own arithmetic needs the default mode. */
static void leave_mode(const char *name) {
    bool is_kept = vector_mode() == mode_before && fegetround() == wanted.rounding && fegetexcept() == traps_before;
    fesetenv(FE_DFL_ENV);
    if (!is_kept) FAIL("%s changed the floating-point mode", name);
}

TEST(the_floating_point_mode_changes_nothing_and_is_kept) {
    refuse_valgrind("ignores floating-point modes");
    static const int ROUNDINGS[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    /* Some sequences draw on a texture that they sample, where threads would race. */
    setenv("POINTGL_THREADS", "1", 1);
    for (int seed = 1; seed < 256; seed++) {
        wanted.rounding = ROUNDINGS[seed % 4], wanted.flushes = seed & 4, wanted.traps = seed & 8;
        before_each_call = enter_mode, after_each_call = leave_mode;
        uint64_t digest = play_seed(seed);
        before_each_call = NULL, after_each_call = NULL;
        CHECK_EQ(digest, play_seed(seed));
    }
}

/* The stack. */

/* From the innermost of 64 lists, a primitive of each kind is lit, clipped, textured by every unit and fogged. */
static void draw_by_the_deepest_path(void) {
    static const GLenum ENABLED[] = {
        GL_LIGHTING, GL_LIGHT0, GL_FOG, GL_BLEND, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_ALPHA_TEST,
        GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_MAP2_VERTEX_3, GL_AUTO_NORMAL};
    static const GLfloat PATCH[] = {-2, -2, 0, 2, -2, 0, -2, 2, 0, 2, 2, 0};
    uint8_t texels[4 * 4 * 4 * 4];
    memset(texels, 255, sizeof texels);
    open_context(64, 64);
    glClear(GL_DEPTH_BUFFER_BIT);
    glNewList(64, GL_COMPILE);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    for (int index = 0; index < COUNT_OF(ENABLED); index++) glEnable(ENABLED[index]);
    for (int unit = 0; unit < 8; unit++) {
        glActiveTexture(GL_TEXTURE7 - unit);
        glTexParameteri(GL_TEXTURE_3D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 4, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glEnable(GL_TEXTURE_3D), glEnable(GL_TEXTURE_GEN_S);
        glClipPlane(GL_CLIP_PLANE0 + unit % 6, (GLdouble[]){cos(unit), sin(unit), 0, 0.9});
        glEnable(GL_CLIP_PLANE0 + unit % 6);
    }
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, PATCH);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){5, 5, 5, 1});
    glMapGrid2f(140, 0, 1, 140, 0, 1);
    for (GLenum mode = GL_POINT; mode <= GL_FILL; mode++) glEvalMesh2(mode, 0, 140, 0, 140);
    glRasterPos2f(0, 0);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    glPopAttrib();
    glEndList();
    for (int list = 1; list < 64; list++) glNewList(list, GL_COMPILE), glCallList(list + 1), glEndList();
    glCallList(1);
    CHECK_NO_ERROR();
    CHECK(count_lit_pixels(64, 64) > 1000);
}

/* A quarter of the stack is the program's own. */
static void *draw_with_stack_in_use(void *unused) {
    volatile char in_use[32 << 10];
    for (size_t index = 0; index < sizeof in_use; index += 1024) in_use[index] = 1;
    draw_by_the_deepest_path();
    for (int seed = 0; seed < rounds(60); seed++) play_seed(seed);
    return in_use[0] ? unused : NULL;
}

TEST(a_small_stack_is_enough_at_every_vector_level) {
    static const char *const LEVELS[] = {"scalar", "sse2", "sse4.2", "avx2", "neon"};
    setenv("POINTGL_THREADS", "1", 1);
    for (int level = 0; level < COUNT_OF(LEVELS); level++) {
        describe_case("%s", LEVELS[level]);
        setenv("POINTGL_SIMD", LEVELS[level], 1);
        pid_t child = fork();
        if (!child) {
            if (!strcmp(pointglVectorLevel(), LEVELS[level])) on_another_thread(draw_with_stack_in_use, NULL);
            _exit(0);
        }
        await_success(child);
    }
}
