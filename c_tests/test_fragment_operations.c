/* The per-fragment operations (OpenGL 1.5 §4.1) and write masks (§4.2.2), against their tables. */
#include "single_points.h"

/* Points and polygons take different paths to the same operations. */
static void cover_the_pixel(int trial, double z) {
    if (trial % 2) {
        draw_point_at(0, 0, z);
        return;
    }
    glPushMatrix();
    glTranslated(0, 0, z);
    glRectf(-1, -1, 1, 1);
    glPopMatrix();
}

static void clear_to_random_color(GLfloat color[4]) {
    random_color(color);
    glClearColor(color[0], color[1], color[2], color[3]);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* The last is only for the source. */
static const GLenum FACTORS[] = {
    GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_CONSTANT_COLOR,
    GL_ONE_MINUS_CONSTANT_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA,
    GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE,
};

static double factor(int index, int part, const GLfloat *source, const GLfloat *destination, const GLfloat *constant) {
    if (FACTORS[index] == GL_SRC_ALPHA_SATURATE) return part == 3 ? 1 : fmin(source[3], 1 - destination[3]);
    const double plain[] = {0, source[part], destination[part], constant[part], source[3], destination[3], constant[3]};
    return index % 2 ? 1 - plain[index / 2] : plain[index / 2];
}

TEST(blending_with_every_factor_and_equation) {
    const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    open_context(1, 1);
    glEnable(GL_BLEND);
    seed_random(9);
    for (int trial = 0; trial < 15 * 14 * 5 * 4; trial++) {
        int pair = trial / 20, equation = trial % 5;
        int of_source[2] = {pair % 15, pair % 15}, of_destination[2] = {pair / 15, pair / 15};
        if (trial % 4 >= 2) of_source[1] = random_bits() % 15, of_destination[1] = random_bits() % 14;
        describe_case("%#x, %#x, equation %#x", FACTORS[pair % 15], FACTORS[pair / 15], equations[equation]);
        GLfloat source[4], destination[4], constant[4];
        random_color(source), random_color(constant);
        clear_to_random_color(destination);
        glBlendFuncSeparate(FACTORS[of_source[0]], FACTORS[of_destination[0]],
                            FACTORS[of_source[1]], FACTORS[of_destination[1]]);
        glBlendEquation(equations[equation]);
        glBlendColor(constant[0], constant[1], constant[2], constant[3]);
        glColor4fv(source);
        cover_the_pixel(trial, 0);
        double color[4];
        for (int i = 0; i < 4; i++) {
            double new = source[i] * factor(of_source[i / 3], i, source, destination, constant);
            double old = destination[i] * factor(of_destination[i / 3], i, source, destination, constant);
            color[i] = (double[]){new + old, new - old, old - new,
                                  fmin(source[i], destination[i]), fmax(source[i], destination[i])}[equation];
        }
        CHECK_COLOR(0, 0, color, 1);
    }
}

TEST(a_logical_operation_replaces_blending_and_obeys_the_mask) {
    open_context(1, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glEnable(GL_COLOR_LOGIC_OP);
    seed_random(10);
    for (int trial = 0; trial < 16 * 16; trial++) {
        GLenum operation = GL_CLEAR + trial / 16;
        unsigned mask = trial % 16 < 2 ? 15 : random_bits();
        describe_case("operation %#x, mask %#x", operation, mask & 15);
        GLfloat source[4], destination[4];
        random_color(source);
        glColorMask(1, 1, 1, 1);
        clear_to_random_color(destination);
        glColorMask(mask & 1, mask & 2, mask & 4, mask & 8);
        glLogicOp(operation);
        glColor4fv(source);
        cover_the_pixel(trial, 0);
        double color[4];
        for (int i = 0; i < 4; i++) {
            long s = lround(255 * source[i]), d = lround(255 * destination[i]);
            const long results[] = {0, s & d, s & ~d, s, ~s & d, d, s ^ d, s | d,
                                    ~(s | d), ~(s ^ d), ~d, s | ~d, ~s, ~s | d, ~(s & d), ~0};
            color[i] = (mask >> i & 1 ? results[operation - GL_CLEAR] & 255 : d) / 255.0;
        }
        CHECK_COLOR(0, 0, color, 0.01);
    }
}

static bool passes(GLenum function, int new, int old) {
    const bool results[] = {false, new < old, new == old, new <= old, new > old, new != old, new >= old, true};
    return results[function - GL_NEVER];
}

/* Leans towards passing, so that the later tests are reached. */
static GLenum random_function(void) { return random_bits() % 3 ? GL_NEVER + random_bits() % 8 : GL_ALWAYS; }

TEST(the_alpha_stencil_and_depth_tests_in_their_order) {
    const GLenum actions[] = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP};
    const int stencils[] = {0, 1, 0x5A, 254, 255};
    open_context(1, 1);
    glEnable(GL_ALPHA_TEST);
    glEnable(GL_STENCIL_TEST);
    seed_random(11);
    for (int trial = 0; trial < 4000; trial++) {
        describe_case("trial %d", trial);
        GLenum by_alpha = random_function(), by_stencil = random_function(), by_depth = random_function();
        int alpha = 101 + random_bits() % 3, quarters = 1 + random_bits() % 3;
        int old = stencils[random_bits() % 5], reference = stencils[random_bits() % 5], chosen[3];
        int value_mask = random_bits() % 2 ? 255 : random_bits() % 256;
        int write_mask = random_bits() % 2 ? 255 : random_bits() % 256;
        bool tests_depth = random_bits() % 4, writes_depth = random_bits() % 2;
        for (int i = 0; i < 3; i++) chosen[i] = random_bits() % 8;

        glPushAttrib(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glClearDepth(0.5);
        glClearStencil(old);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glAlphaFunc(by_alpha, 102 / 255.0f);
        glStencilFunc(by_stencil, reference, (GLuint)value_mask);
        glStencilOp(actions[chosen[0]], actions[chosen[1]], actions[chosen[2]]);
        glStencilMask((GLuint)write_mask);
        if (tests_depth) glEnable(GL_DEPTH_TEST);
        glDepthFunc(by_depth);
        glDepthMask(writes_depth);
        glColor4ub(255, 0, 0, (GLubyte)alpha);
        cover_the_pixel(trial, quarters / 2.0 - 1);
        glPopAttrib();

        int reached = !passes(by_alpha, alpha, 102)                                   ? -1
                      : !passes(by_stencil, reference & value_mask, old & value_mask) ? 0
                      : tests_depth && !passes(by_depth, quarters, 2)                 ? 1
                                                                                      : 2;
        const int results[] = {old, 0, reference, old + (old < 255), old - (old > 0), ~old, old + 1, old - 1};
        int new = reached < 0 ? old : results[chosen[reached]];
        GLubyte stencil;
        GLfloat depth;
        glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        CHECK_EQ(stencil, (new & write_mask) | (old & ~write_mask));
        CHECK_NEAR(depth, reached == 2 && tests_depth && writes_depth ? quarters / 4.0 : 0.5, 1e-6);
        CHECK_EQ(read_pixel(0, 0).r, reached == 2 ? 255 : 0);
    }
}

TEST(the_depth_range_maps_z) {
    open_context(1, 1);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glDepthRange(0.9, 0.1);
    for (int trial = 0; trial < 4; trial++) {
        GLfloat depth;
        cover_the_pixel(trial, trial / 4.0);
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        CHECK_NEAR(depth, 0.5 - 0.1 * trial, 1e-6);
    }
}
