/* Conversions between the types of queries (OpenGL 1.5 §6.1.2), limits and strings. */
#include "check.h"
#include <limits.h>

/* Reads a name through all four queries. Its values are exact in each type, or round to these integers. */
static void check_four_ways(GLenum name, int count, const double *exact, const double *integers) {
    GLboolean as_boolean[4];
    GLint as_integer[4];
    GLfloat as_float[4];
    GLdouble as_double[4];
    describe_case("name %#x", name);
    glGetBooleanv(name, as_boolean);
    glGetIntegerv(name, as_integer);
    glGetFloatv(name, as_float);
    glGetDoublev(name, as_double);
    CHECK_NO_ERROR();
    for (int i = 0; i < count; i++) {
        CHECK_EQ(as_boolean[i], exact[i] != 0);
        CHECK_EQ(as_integer[i], integers[i]);
        CHECK_NEAR(as_float[i], (GLfloat)exact[i], 0);
        CHECK_NEAR(as_double[i], exact[i], 0);
    }
}

#define VALUES(...) ((const double[]){__VA_ARGS__})
#define CHECK_QUERY(name, exact, integers) check_four_ways(name, COUNT_OF(VALUES exact), VALUES exact, VALUES integers)
#define CHECK_WHOLE(name, ...) CHECK_QUERY(name, (__VA_ARGS__), (__VA_ARGS__))

TEST(point_and_line_ranges) {
    open_context(4, 4);
    CHECK_QUERY(GL_POINT_SIZE_RANGE, (1. / 16, 2048), (0, 2048));
    CHECK_QUERY(GL_SMOOTH_POINT_SIZE_RANGE, (1. / 16, 2048), (0, 2048));
    CHECK_QUERY(GL_POINT_SIZE_GRANULARITY, (1. / 256), (0));
    CHECK_QUERY(GL_SMOOTH_POINT_SIZE_GRANULARITY, (1. / 256), (0));
    CHECK_WHOLE(GL_ALIASED_POINT_SIZE_RANGE, 1, 2048);
    CHECK_WHOLE(GL_ALIASED_POINT_SIZE_GRANULARITY, 1);
    CHECK_QUERY(GL_LINE_WIDTH_RANGE, (1. / 16, 256), (0, 256));
    CHECK_QUERY(GL_LINE_WIDTH_GRANULARITY, (1. / 256), (0));
    CHECK_WHOLE(GL_ALIASED_LINE_WIDTH_RANGE, 1, 256);
}

TEST(reals_round_to_the_nearest_integer) {
    open_context(4, 4);
    const double cases[][2] = {{0.25, 0}, {2.75, 3}, {-2.75, -3}, {-2.25, -2}, {0x1p40, INT_MAX}, {-INFINITY, INT_MIN}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        GLint rounded;
        glFogf(GL_FOG_START, (GLfloat)cases[i][0]);
        glGetIntegerv(GL_FOG_START, &rounded);
        CHECK_EQ(rounded, cases[i][1]);
    }
    glPointSize(0.25);
    CHECK_QUERY(GL_POINT_SIZE, (0.25), (0));
    glPointSize(1e6f + 0.75f);
    CHECK_QUERY(GL_POINT_SIZE, (1e6 + 0.75), (1e6 + 1));
}

TEST(colors_normals_and_depths_span_the_integers) {
    open_context(4, 4);
    glColor4f(1, -1, 0, 0.5);
    CHECK_QUERY(GL_CURRENT_COLOR, (1, -1, 0, 0.5), (INT_MAX, INT_MIN, 0, INT_MAX / 2));
    glNormal3f(-1, 0, 3);
    CHECK_QUERY(GL_CURRENT_NORMAL, (-1, 0, 3), (INT_MIN, 0, INT_MAX));
    glDepthRange(0.1, 1);
    CHECK_QUERY(GL_DEPTH_RANGE, (0.1, 1), (INT_MAX / 10, INT_MAX));
    CHECK_QUERY(GL_DEPTH_CLEAR_VALUE, (1), (INT_MAX));
    glAlphaFunc(GL_LESS, 1);
    CHECK_QUERY(GL_ALPHA_TEST_REF, (1), (INT_MAX));
    glTexCoord4f(1, -1, 0, 0.75);
    CHECK_QUERY(GL_CURRENT_TEXTURE_COORDS, (1, -1, 0, 0.75), (1, -1, 0, 1));
}

TEST(integer_colors_are_fractions_and_integer_positions_are_not) {
    open_context(4, 4);
    const GLint given[4] = {INT_MAX, INT_MIN, INT_MAX, 1 << 30};
    GLfloat floats[4];
    GLint integers[4];
    glLightiv(GL_LIGHT1, GL_DIFFUSE, given);
    glGetLightfv(GL_LIGHT1, GL_DIFFUSE, floats);
    CHECK_FLOATS(floats, 0, 1, -1, 1, 0.5);
    glGetLightiv(GL_LIGHT1, GL_DIFFUSE, integers);
    CHECK_INTS(integers, INT_MAX, INT_MIN, INT_MAX);
    glTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, given);
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats);
    CHECK_FLOATS(floats, 0, 1, 0, 1, 0.5);
    glLightiv(GL_LIGHT1, GL_POSITION, (GLint[]){3, -4, 5, 1});
    glGetLightiv(GL_LIGHT1, GL_POSITION, integers);
    CHECK_INTS(integers, 3, -4, 5, 1);
}

TEST(masks_and_enums_keep_their_bits) {
    open_context(4, 4);
    CHECK_QUERY(GL_STENCIL_WRITEMASK, (0xFFFFFFFF), (-1));
    glStencilMask(0x80000001);
    CHECK_QUERY(GL_STENCIL_WRITEMASK, (0x80000001), (INT_MIN + 1));
    CHECK_WHOLE(GL_DEPTH_FUNC, GL_LESS);
    CHECK_WHOLE(GL_DITHER, 1);
}

TEST(values_out_of_range_are_clamped_where_the_specification_says) {
    open_context(4, 4);
    glClearColor(-1, 2, NAN, 1);
    CHECK_QUERY(GL_COLOR_CLEAR_VALUE, (0, 1, 0, 1), (0, INT_MAX, 0, INT_MAX));
    glClearAccum(-2, 2, NAN, -1);
    CHECK_QUERY(GL_ACCUM_CLEAR_VALUE, (-1, 1, 0, -1), (INT_MIN, INT_MAX, 0, INT_MIN));
    glDepthRange(7, -7);
    CHECK_QUERY(GL_DEPTH_RANGE, (1, 0), (INT_MAX, 0));
    glViewport(-5, -6, INT_MAX, 3);
    CHECK_WHOLE(GL_VIEWPORT, -5, -6, 16384, 3);
    glStencilFunc(GL_LESS, 300, 1);
    CHECK_WHOLE(GL_STENCIL_REF, 255);
    glLineStipple(300, 1);
    CHECK_WHOLE(GL_LINE_STIPPLE_REPEAT, 256);
    glLineStipple(-3, 1);
    CHECK_WHOLE(GL_LINE_STIPPLE_REPEAT, 1);
}

/* Each is at least what OpenGL 1.5 tables 6.29 to 6.31 ask. */
TEST(documented_limits_are_the_reported_ones) {
#define LIMIT(name, least) {#name, name, least}
    const struct { const char *label; GLenum name; GLint least; } limits[] = {
        LIMIT(GL_MAX_LIGHTS, 8), LIMIT(GL_MAX_CLIP_PLANES, 6), LIMIT(GL_MAX_MODELVIEW_STACK_DEPTH, 32),
        LIMIT(GL_MAX_PROJECTION_STACK_DEPTH, 2), LIMIT(GL_MAX_TEXTURE_STACK_DEPTH, 2), LIMIT(GL_SUBPIXEL_BITS, 4),
        LIMIT(GL_MAX_TEXTURE_SIZE, 64), LIMIT(GL_MAX_3D_TEXTURE_SIZE, 16), LIMIT(GL_MAX_CUBE_MAP_TEXTURE_SIZE, 16),
        LIMIT(GL_MAX_TEXTURE_LOD_BIAS, 2), LIMIT(GL_MAX_PIXEL_MAP_TABLE, 32), LIMIT(GL_MAX_NAME_STACK_DEPTH, 64),
        LIMIT(GL_MAX_LIST_NESTING, 64), LIMIT(GL_MAX_EVAL_ORDER, 8), LIMIT(GL_MAX_VIEWPORT_DIMS, 1024),
        LIMIT(GL_MAX_ATTRIB_STACK_DEPTH, 16), LIMIT(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16), LIMIT(GL_AUX_BUFFERS, 0),
        LIMIT(GL_MAX_ELEMENTS_INDICES, 1), LIMIT(GL_MAX_ELEMENTS_VERTICES, 1), LIMIT(GL_MAX_TEXTURE_UNITS, 8),
        LIMIT(GL_NUM_COMPRESSED_TEXTURE_FORMATS, 0), LIMIT(GL_MAX_RENDERBUFFER_SIZE, 1), LIMIT(GL_MAX_SAMPLES, 4),
        LIMIT(GL_MAX_VERTEX_UNIFORM_COMPONENTS, 1024), LIMIT(GL_MAX_VERTEX_UNIFORM_BLOCKS, 12),
        LIMIT(GL_MAX_UNIFORM_BLOCK_SIZE, 16384), LIMIT(GL_MAX_VARYING_COMPONENTS, 60), LIMIT(GL_MAX_LABEL_LENGTH, 256),
        LIMIT(GL_MAX_DEBUG_MESSAGE_LENGTH, 1), LIMIT(GL_MAX_DEBUG_LOGGED_MESSAGES, 1),
        LIMIT(GL_MAX_DEBUG_GROUP_STACK_DEPTH, 64), LIMIT(GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB, 1),
        LIMIT(GL_MAX_GEOMETRY_OUTPUT_VERTICES, 256), LIMIT(GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, 1024),
        LIMIT(GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, 64), LIMIT(GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, 4),
        LIMIT(GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, 4),
        LIMIT(GL_MAX_COLOR_ATTACHMENTS, 1),
    };
    const char *page = CHECK_SHELL("cat \"$SOURCE_DIR/docs/limits.md\"");
    open_context(4, 4);
    for (int i = 0; i < COUNT_OF(limits); i++) {
        GLint value[2] = {-1};
        describe_case("%s", limits[i].label);
        glGetIntegerv(limits[i].name, value);
        CHECK(value[0] >= limits[i].least);
        CHECK_CONTAINS(page, text("| %d | `%s`", value[0], limits[i].label));
    }
}

TEST(framebuffer_values_follow_the_draw_framebuffer) {
    open_context(4, 4);
    const GLenum sizes[] = {GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS, GL_STENCIL_BITS};
    for (int i = 0; i < COUNT_OF(sizes); i++) CHECK_WHOLE(sizes[i], 8);
    CHECK_WHOLE(GL_DEPTH_BITS, 24);
    CHECK_WHOLE(GL_RGBA_MODE, 1);
    const GLenum zeros[] = {GL_INDEX_MODE, GL_INDEX_BITS, GL_DOUBLEBUFFER, GL_STEREO, GL_SAMPLE_BUFFERS, GL_SAMPLES,
                            GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING, GL_RENDERBUFFER_BINDING};
    for (int i = 0; i < COUNT_OF(zeros); i++) CHECK_WHOLE(zeros[i], 0);
    GLint accumulation;
    glGetIntegerv(GL_ACCUM_BLUE_BITS, &accumulation);
    CHECK(accumulation >= 16);

    glBindRenderbufferEXT(GL_RENDERBUFFER, 5);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGB8, 4, 4);
    glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER, 6);
    glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 5);
    const GLenum cases[][2] = {
        {GL_RED_BITS, 8}, {GL_ALPHA_BITS, 0}, {GL_DEPTH_BITS, 0}, {GL_STENCIL_BITS, 0}, {GL_ACCUM_RED_BITS, 0},
        {GL_SAMPLE_BUFFERS, 1}, {GL_SAMPLES, 4}, {GL_RENDERBUFFER_BINDING, 5}, {GL_DRAW_FRAMEBUFFER_BINDING, 6},
        {GL_READ_FRAMEBUFFER_BINDING, 0}, {GL_DRAW_BUFFER, GL_COLOR_ATTACHMENT0}, {GL_READ_BUFFER, GL_FRONT},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) CHECK_WHOLE(cases[i][0], cases[i][1]);
}

TEST(lists_selection_and_feedback) {
    open_context(4, 4);
    const GLenum zeros[] = {GL_LIST_INDEX, GL_LIST_MODE, GL_NAME_STACK_DEPTH, GL_SELECTION_BUFFER_SIZE,
                            GL_FEEDBACK_BUFFER_SIZE};
    for (int i = 0; i < COUNT_OF(zeros); i++) CHECK_WHOLE(zeros[i], 0);
    CHECK_WHOLE(GL_RENDER_MODE, GL_RENDER);
    CHECK_WHOLE(GL_FEEDBACK_BUFFER_TYPE, GL_2D);
    GLuint hits[7];
    GLfloat feedback[9];
    glSelectBuffer(7, hits);
    glFeedbackBuffer(9, GL_3D_COLOR, feedback);
    glRenderMode(GL_SELECT);
    glPushName(1);
    glNewList(3, GL_COMPILE);
    const GLenum cases[][2] = {
        {GL_LIST_INDEX, 3}, {GL_LIST_MODE, GL_COMPILE}, {GL_NAME_STACK_DEPTH, 1}, {GL_SELECTION_BUFFER_SIZE, 7},
        {GL_FEEDBACK_BUFFER_SIZE, 9}, {GL_RENDER_MODE, GL_SELECT}, {GL_FEEDBACK_BUFFER_TYPE, GL_3D_COLOR},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) CHECK_WHOLE(cases[i][0], cases[i][1]);
}
