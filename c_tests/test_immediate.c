/* glBegin and glEnd, current values, and the batching behind them. */
#include "feedback.h"
#include <unistd.h>

TEST(begin_and_end_must_pair) {
    open_context(4, 4);
    CHECK_RAISES(glEnd(), GL_INVALID_OPERATION);
    CHECK_RAISES(glBegin(GL_TRIANGLE_STRIP_ADJACENCY + 1), GL_INVALID_ENUM);
    CHECK_RAISES((glBegin(GL_LINES), glBegin(GL_LINES), glEnd()), GL_INVALID_OPERATION);
    CHECK_RAISES((glBegin(GL_LINES), glRecti(0, 0, 1, 1), glEnd()), GL_INVALID_OPERATION);
    CHECK_RAISES((glBegin(GL_LINES), glEnd()), GL_NO_ERROR);
}

TEST(point_size_is_kept_as_given_or_refused) {
    open_context(4, 4);
    glPointSize(5000.25f);
    CHECK_RAISES(glPointSize(0), GL_INVALID_VALUE);
    CHECK_RAISES(glPointSize(-1), GL_INVALID_VALUE);
    CHECK_RAISES(glPointSize(NAN), GL_INVALID_VALUE);
    CHECK_RAISES((glBegin(GL_POINTS), glPointSize(2), glEnd()), GL_INVALID_OPERATION);
    CHECK_STATE(GL_POINT_SIZE, 5000.25);
}

TEST(components_convert_by_type) {
    open_context(4, 4);
    glColor3b(127, -128, 0);
    CHECK_STATE(GL_CURRENT_COLOR, 1, -1, 1 / 255., 1);
    glColor4usv((GLushort[]){65535, 0, 13107, 0});
    CHECK_STATE(GL_CURRENT_COLOR, 1, 0, .2, 0);
    glSecondaryColor3ub(51, 0, 255);
    CHECK_STATE(GL_CURRENT_SECONDARY_COLOR, .2, 0, 1);
    glNormal3i(INT32_MIN, INT32_MAX, 0);
    CHECK_STATE(GL_CURRENT_NORMAL, -1, 1, 0);
    glTexCoord4d(1, 2, 3, 4);
    glTexCoord1s(-7);
    glMultiTexCoord3iv(GL_TEXTURE7, (GLint[]){4, 5, 6});
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, -7, 0, 0, 1);
    glActiveTexture(GL_TEXTURE7);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 4, 5, 6, 1);
    CHECK_RAISES(glMultiTexCoord1f(GL_TEXTURE8, 0), GL_INVALID_ENUM);
    glFogCoordd(2.5);
    CHECK_STATE(GL_CURRENT_FOG_COORD, 2.5);
    glIndexub(200);
    CHECK_STATE(GL_CURRENT_INDEX, 200);
    glEdgeFlag(GL_FALSE);
    CHECK_STATE(GL_EDGE_FLAG, 0);
}

TEST(materials_are_set_by_face) {
    open_context(4, 4);
    float found[4];
    glMaterialiv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, (GLint[]){INT32_MAX, 0, INT32_MIN, 0});
    glGetMaterialfv(GL_BACK, GL_AMBIENT, found);
    CHECK_FLOATS(found, 1e-6, 1, 0, -1, 0);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, found);
    CHECK_FLOATS(found, 1e-6, .8, .8, .8, 1);
    glMaterialiv(GL_FRONT_AND_BACK, GL_COLOR_INDEXES, (GLint[]){3, 4, 5});
    glGetMaterialfv(GL_BACK, GL_COLOR_INDEXES, found);
    CHECK_FLOATS(found, 0, 3, 4, 5);
    glMateriali(GL_FRONT, GL_SHININESS, 128);
    CHECK_RAISES(glMaterialf(GL_FRONT, GL_SHININESS, 128.5f), GL_INVALID_VALUE);
    CHECK_RAISES(glMaterialf(GL_FRONT, GL_POSITION, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glMaterialf(GL_LEFT, GL_SHININESS, 1), GL_INVALID_ENUM);
    glGetMaterialfv(GL_FRONT, GL_SHININESS, found);
    CHECK_FLOATS(found, 0, 128);
}

TEST(a_tracked_material_keeps_the_last_color) {
    open_context(4, 4);
    float found[4];
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(.25f, .5f, .75f);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (float[]){1, 1, 1, 1});
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 0);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, found);
    CHECK_FLOATS(found, 0, .25, .5, .75, 1);
}

TEST(each_pair_keeps_its_own_size_and_color) {
    open_window_context(32);
    for (int i = 0; i < 4; i++) {
        glPointSize(2 * i + 1);
        glColor3ub(50 * i + 50, 0, 0);
        draw_point(8 * i + 3.5f, 8.5f);
    }
    glPointSize(20);
    glColor3ub(0, 255, 0);
    CHECK_EQ(count_lit_pixels(32, 32), 1 + 9 + 25 + 49);
    for (int i = 0; i < 4; i++) CHECK_RECT(7 * i + 3, 8 - i, 2 * i + 1, 2 * i + 1, 50 * i + 50, 0, 0, 255);
}

TEST(leftover_vertices_do_not_join_the_next_pair) {
    open_window_context(16);
    start_feedback();
    for (int pair = 0; pair < 2; pair++) {
        glBegin(GL_LINES);
        for (int i = 1; i <= 3; i++) glVertex2i(i, pair + 1);
        glEnd();
    }
    glVertex2i(9, 9);
    Fed fed = finish_feedback();
    CHECK_EQ(fed.count, 2);
    CHECK_FLOATS(fed.primitives[1].vertices[0].position, 1e-3, 1, 2);
    CHECK_FLOATS(fed.primitives[1].vertices[1].position, 1e-3, 2, 2);
}

TEST(rectangles_run_counterclockwise) {
    open_window_context(16);
    glEnable(GL_CULL_FACE);
    glRectsv((GLshort[]){2, 3}, (GLshort[]){6, 8});
    glRectd(14, 3, 10, 8);
    CHECK_RECT(2, 3, 4, 5, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(16, 16), 20);
}

/* The library cuts a primitive every BATCH vertices. */
enum { BATCH = 1 << 16, LONG = 2 * BATCH + 3235, SIDE = 64 };
static float ring[LONG][2], numbers[LONG];

static void make_ring(void) {
    for (int i = 0; i < LONG; i++) {
        ring[i][0] = SIDE * (.5 + .45 * cos(6.0 * i / LONG));
        ring[i][1] = SIDE * (.5 + .45 * sin(6.0 * i / LONG));
        numbers[i] = i;
    }
}

/* The same primitive whole, from arrays, or vertex by vertex, after some points that move the cuts. */
static void draw_ring(GLenum mode, int count, int points, bool from_arrays) {
    for (int i = 0; i < points; i++) draw_point(-9, -9);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, ring);
    glTexCoordPointer(1, GL_FLOAT, 0, numbers);
    if (from_arrays) {
        glDrawArrays(mode, 0, count);
        return;
    }
    glBegin(mode);
    for (int i = 0; i < count; i++) glArrayElement(i);
    glEnd();
}

/* Sums up the primitives' kinds and the numbers of their vertices, in order. */
static uint64_t digest(Fed fed) {
    uint64_t sum = fed.count;
    for (const FedPrimitive *primitive = fed.primitives; primitive < fed.primitives + fed.count; primitive++)
        for (int i = 0; i < primitive->count; i++)
            sum = sum * 1000003 + primitive->token + lround(primitive->vertices[i].texture[0]);
    return sum;
}

TEST(long_primitives_lose_nothing_at_the_cuts) {
    open_window_context(SIDE);
    make_ring();
    const int points_before[] = {0, 1, 2, BATCH - 3, BATCH - 1, BATCH};
    for (GLenum mode = GL_POINTS; mode < GL_POLYGON; mode++)
        for (int i = 0; i < COUNT_OF(points_before); i++) {
            int count = i == 0 ? BATCH : i == 1 ? 2 * BATCH - 3 : LONG;
            describe_case("mode %u, %d vertices after %d points", mode, count, points_before[i]);
            start_feedback();
            draw_ring(mode, count, 0, true);
            Fed whole = finish_feedback();
            CHECK(whole.count >= count / 4);
            uint64_t expected = digest(whole);
            start_feedback();
            draw_ring(mode, count, points_before[i], false);
            CHECK(digest(finish_feedback()) == expected);
        }
}

TEST(a_long_polygon_shows_only_its_own_edges) {
    open_window_context(SIDE);
    make_ring();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int count = BATCH - 1; count < BATCH + 4; count++) {
        describe_case("%d vertices", count);
        start_feedback();
        draw_ring(GL_POLYGON, count, 0, false);
        Fed fed = finish_feedback();
        CHECK_EQ(fed.count, count);
        for (int i = 0; i < count; i++) {
            const FedVertex *ends = fed.primitives[i].vertices;
            CHECK_EQ(lround(ends[1].texture[0]), (lround(ends[0].texture[0]) + 1) % count);
        }
    }
}

/* Workers begin on a full batch while later vertices come. Blending shows their order; a fork loses the workers. */
static void check_long_primitives_against_arrays(const char *threads) {
    enum { BYTES = SIDE * SIDE * sizeof(Pixel) };
    static GLfloat walk[LONG][2];
    static uint32_t colors[LONG];
    static const GLenum MODES[] = {GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_QUADS};
    setenv("POINTGL_THREADS", threads, 1);
    open_window_context(SIDE);
    for (int i = 0; i < LONG; i++) {
        for (int axis = 0; axis < 2; axis++)
            walk[i][axis] = SIDE * (.5 + .45 * sin(i * (axis ? .00131 : .00017))) + random_between(-2, 2);
        colors[i] = random_bits();
    }
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, walk);
    glEnableClientState(GL_COLOR_ARRAY), glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    for (int mode = 0; mode < COUNT_OF(MODES); mode++) {
        describe_case("mode %u", MODES[mode]);
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawArrays(MODES[mode], 0, LONG);
        CHECK(count_lit_pixels(SIDE, SIDE) > SIDE * SIDE / 2);
        Pixel *expected = read_pixels(0, 0, SIDE, SIDE);
        pid_t child = -1;
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(MODES[mode]);
        for (int i = 0; i < LONG; i++) {
            if (i == 2 * BATCH + 1000) child = fork();
            glColor4ubv((GLubyte *)&colors[i]), glVertex2fv(walk[i]);
        }
        glEnd();
        Pixel *found = read_pixels(0, 0, SIDE, SIDE);
        if (!child) _exit(memcmp(found, expected, BYTES) != 0);
        CHECK_BYTES(found, expected, BYTES);
        await_success(child);
    }
}

TEST(long_primitives_match_arrays_on_one_thread) { check_long_primitives_against_arrays("1"); }
TEST(long_primitives_match_arrays_on_four_threads) { check_long_primitives_against_arrays("4"); }

TEST(one_primitive_of_any_length_takes_bounded_memory) {
    open_window_context(8);
    long before = 0;
    for (int count = 400000; count <= 4000000; count *= 10) {
        before = peak_kibibytes();
        glBegin(GL_LINE_LOOP);
        for (int i = 0; i < count; i++) {
            glColor3ub(i, 255, 0);
            glVertex2f(i == count - 1 ? 20 : -20, 4.5f);
        }
        glEnd();
        CHECK_EQ(count_lit_pixels(8, 8), 8);
    }
    /* The positions alone would take 62 MiB. */
    CHECK(peak_kibibytes() - before < 24 << 10);
}
