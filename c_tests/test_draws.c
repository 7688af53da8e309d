/* Which vertices a draw assembles: base vertices, restarts, instances, adjacency, and arrays that it must not read. */
#include "feedback.h"
#include <sys/mman.h>

enum { SIDE = 64, ELEMENTS = 70000 };

/* Element n has the texture coordinate n. Neighbours do not lie in a line, so that no triangle is empty. */
static float positions[ELEMENTS][2], numbers[ELEMENTS];

static void use_numbered_elements(void) {
    open_window_context(SIDE);
    for (int element = 0; element < ELEMENTS; element++) {
        positions[element][0] = 32 + 30 * cos(element), positions[element][1] = 32 + 30 * sin(element);
        numbers[element] = element;
    }
    glVertexPointer(2, GL_FLOAT, 0, positions), glEnableClientState(GL_VERTEX_ARRAY);
    glTexCoordPointer(1, GL_FLOAT, 0, numbers), glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    start_feedback();
}

/* The primitives since the last call, such as "0 1 2, 2 1 3". */
static char *assembled(void) {
    Fed fed = finish_feedback();
    char *listed = text("%s", "");
    for (const FedPrimitive *primitive = fed.primitives; primitive < fed.primitives + fed.count; primitive++)
        for (int corner = 0; corner < primitive->count; corner++)
            listed = text("%s%s%g", listed, corner ? " " : *listed ? ", " : "", primitive->vertices[corner].texture[0]);
    start_feedback();
    return listed;
}

/* The call must assemble the same when it is made, and from a list. */
#define CHECK_ASSEMBLES(call, expected)                    \
    do {                                                   \
        call;                                              \
        CHECK_STRING(assembled(), expected);               \
        glNewList(1, GL_COMPILE), call, glEndList();       \
        glCallList(1);                                     \
        CHECK_STRING(assembled(), expected);               \
        CHECK_NO_ERROR();                                  \
    } while (0)

TEST(a_base_vertex_is_added_to_each_index) {
    use_numbered_elements();
    static const GLubyte INDICES[] = {5, 6, 255, 7};
    const void *lists[] = {INDICES, INDICES + 2};
    CHECK_ASSEMBLES(glDrawElementsBaseVertex(GL_LINES, 4, GL_UNSIGNED_BYTE, INDICES, 10), "15 16, 265 17");
    CHECK_ASSEMBLES(glDrawRangeElementsBaseVertex(GL_LINES, 5, 6, 2, GL_UNSIGNED_BYTE, INDICES, -5), "0 1");
    CHECK_ASSEMBLES(glMultiDrawElementsBaseVertex(GL_LINES, (int[]){2, 2}, GL_UNSIGNED_BYTE, lists, 2, (int[]){1, 2}),
                    "6 7, 257 9");
    CHECK_ASSEMBLES(glDrawElementsBaseVertex(GL_LINES, 4, GL_UNSIGNED_BYTE, INDICES, -6), "249 1");
}

TEST(the_restart_index_is_compared_before_the_base_vertex_is_added) {
    use_numbered_elements();
    static const GLushort INDICES[] = {9, 0, 1, 2, 3, 9, 9, 4, 9, 5, 6, 8, 9};
    glPrimitiveRestartIndex(9);
    glEnable(GL_PRIMITIVE_RESTART);
    CHECK_ASSEMBLES(glDrawElements(GL_TRIANGLE_STRIP, 13, GL_UNSIGNED_SHORT, INDICES), "0 1 2, 2 1 3, 5 6 8");
    CHECK_ASSEMBLES(glDrawElementsBaseVertex(GL_LINE_LOOP, 7, GL_UNSIGNED_SHORT, INDICES + 6, 1), "6 7, 7 9, 9 6");
    CHECK_ASSEMBLES(glDrawArrays(GL_POINTS, 8, 3), "8, 9, 10");
    glBegin(GL_LINE_STRIP);
    for (int index = 3; index < 11; index++) glArrayElement(INDICES[index]);
    glVertex2f(1, 1), glPrimitiveRestartNV(), glArrayElement(0), glEnd();
    CHECK_STRING(assembled(), "2 3, 5 6, 6 6");
    /* An index of 16 bits never equals this. */
    glPrimitiveRestartIndex(0x10009);
    CHECK_ASSEMBLES(glDrawElements(GL_POINTS, 2, GL_UNSIGNED_SHORT, INDICES), "9, 0");
    CHECK_RAISES(glPrimitiveRestartNV(), GL_INVALID_OPERATION);
}

TEST(instances_come_in_order_and_stay_out_of_lists) {
    use_numbered_elements();
    glDrawArraysInstanced(GL_LINE_STRIP, 3, 3, 2);
    glDrawArraysInstanced(GL_LINE_STRIP, 3, 3, 0);
    glDrawElementsInstancedBaseVertex(GL_POINTS, 2, GL_UNSIGNED_INT, (GLuint[]){1, 0}, 2, 7);
    CHECK_STRING(assembled(), "3 4, 4 5, 3 4, 4 5, 8, 7, 8, 7");
    CHECK_RAISES(glDrawArraysInstanced(GL_POINTS, 0, 1, -1), GL_INVALID_VALUE);
    glNewList(1, GL_COMPILE);
    CHECK_RAISES(glDrawArraysInstanced(GL_POINTS, 0, 1, 1), GL_INVALID_OPERATION);
}

TEST(adjacent_vertices_are_left_out_without_a_geometry_shader) {
    use_numbered_elements();
    CHECK_ASSEMBLES(glDrawArrays(GL_LINES_ADJACENCY, 0, 11), "1 2, 5 6");
    CHECK_ASSEMBLES(glDrawArrays(GL_LINE_STRIP_ADJACENCY, 0, 5), "1 2, 2 3");
    CHECK_ASSEMBLES(glDrawArrays(GL_TRIANGLES_ADJACENCY, 0, 17), "0 2 4, 6 8 10");
    CHECK_ASSEMBLES(glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY, 0, 11), "0 2 4, 4 2 6, 4 6 8");
}

TEST(a_long_strip_with_adjacency_loses_nothing_at_the_cuts) {
    use_numbered_elements();
    glBegin(GL_TRIANGLE_STRIP_ADJACENCY);
    for (int element = 0; element < ELEMENTS; element++) glArrayElement(element);
    glEnd();
    Fed fed = finish_feedback();
    CHECK_EQ(fed.count, (ELEMENTS - 4) / 2);
    for (int triangle = 0; triangle < fed.count; triangle++)
        CHECK_EQ(fed.primitives[triangle].vertices[triangle % 2].texture[0], 2 * triangle);
}

TEST(either_end_of_a_primitive_may_provoke) {
    use_numbered_elements();
    static float colors[12][3];
    for (int element = 0; element < 12; element++) colors[element][0] = element / 16.f;
    glColorPointer(3, GL_FLOAT, 0, colors), glEnableClientState(GL_COLOR_ARRAY);
    glShadeModel(GL_FLAT);
    /* Table 2.15 of OpenGL 3.3, for the second primitive. */
    static const struct { GLenum mode; int count, first, last; } ROWS[] = {
        {GL_LINES, 4, 2, 3},          {GL_LINE_STRIP, 3, 1, 2},   {GL_LINE_LOOP, 2, 1, 0},
        {GL_TRIANGLES, 6, 3, 5},      {GL_TRIANGLE_STRIP, 4, 1, 3}, {GL_TRIANGLE_FAN, 4, 2, 3},
        {GL_QUADS, 8, 4, 7},          {GL_QUAD_STRIP, 6, 2, 5},   {GL_POLYGON, 4, 0, 0},
        {GL_LINES_ADJACENCY, 8, 5, 6}, {GL_LINE_STRIP_ADJACENCY, 5, 2, 3},
        {GL_TRIANGLES_ADJACENCY, 12, 6, 10}, {GL_TRIANGLE_STRIP_ADJACENCY, 8, 2, 6},
    };
    for (int turn = 0; turn < 2 * COUNT_OF(ROWS); turn++) {
        describe_case("mode %d, convention %d", ROWS[turn / 2].mode, turn % 2);
        glProvokingVertex(turn % 2 ? GL_LAST_VERTEX_CONVENTION : GL_FIRST_VERTEX_CONVENTION);
        glDrawArrays(ROWS[turn / 2].mode, 0, ROWS[turn / 2].count);
        Fed fed = finish_feedback();
        CHECK_EQ(16 * fed.primitives[fed.count - 1].vertices[0].color[0], turn % 2 ? ROWS[turn / 2].last : ROWS[turn / 2].first);
        start_feedback();
    }
}

TEST(a_primitive_past_the_end_of_any_buffer_is_dropped_and_said_once) {
    CHECK(freopen("messages", "w", stderr));
    use_numbered_elements();
    static const GLuint INDICES[] = {0, 1, 2, 3, 6, 4, 3, 4, 5, 1 << 30, 0, 1};
    for (int shorter = 0; shorter < 2; shorter++) {
        describe_case("short %s", shorter ? "coordinates" : "positions");
        bind_new(GL_ARRAY_BUFFER, sizeof *positions * (shorter ? 40 : 6) + 7, positions);
        glVertexPointer(2, GL_FLOAT, 0, NULL);
        bind_new(GL_ARRAY_BUFFER, sizeof *numbers * (shorter ? 6 : 40), numbers);
        glTexCoordPointer(1, GL_FLOAT, 0, NULL);
        CHECK_ASSEMBLES(glDrawElements(GL_TRIANGLES, 12, GL_UNSIGNED_INT, INDICES), "0 1 2, 3 4 5");
        CHECK_ASSEMBLES(glDrawElements(GL_POINTS, 5, GL_UNSIGNED_INT, INDICES + 3), "3, 4, 3, 4");
        CHECK_ASSEMBLES(glDrawElements(GL_LINE_STRIP, 5, GL_UNSIGNED_INT, INDICES + 2), "2 3, 4 3");
        CHECK_ASSEMBLES(glDrawArrays(GL_TRIANGLE_FAN, 2, INT32_MAX), "2 3 4, 2 4 5");
        CHECK_ASSEMBLES(glDrawArrays(GL_LINE_LOOP, 4, 3), "4 5");
        CHECK_ASSEMBLES(glDrawArrays(GL_POLYGON, 2, 5), "");
        glBegin(GL_TRIANGLES);
        for (int index = 0; index < 12; index++) glArrayElement(INDICES[index]);
        glEnd();
        CHECK_STRING(assembled(), "0 1 2, 3 4 5");
    }
    fflush(stderr);
    CHECK_STRING(CHECK_SHELL("grep -c 'past the end of a buffer object' messages"), "1\n");
}

static void point_every_other_array_at(const void *memory) {
    glNormalPointer(GL_FLOAT, 0, memory), glEnableClientState(GL_NORMAL_ARRAY);
    glSecondaryColorPointer(3, GL_FLOAT, 0, memory), glEnableClientState(GL_SECONDARY_COLOR_ARRAY);
    glFogCoordPointer(GL_FLOAT, 0, memory), glEnableClientState(GL_FOG_COORD_ARRAY);
    glEdgeFlagPointer(0, memory), glEnableClientState(GL_EDGE_FLAG_ARRAY);
    glIndexPointer(GL_FLOAT, 0, memory), glEnableClientState(GL_INDEX_ARRAY);
    glVertexAttribPointer(5, 4, GL_FLOAT, GL_FALSE, 0, memory), glEnableVertexAttribArray(5);
    for (int unit = 0; unit < 8; unit++) {
        glClientActiveTexture(GL_TEXTURE0 + unit);
        glTexCoordPointer(2, GL_FLOAT, 0, memory), glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    }
}

static void draw_in_every_way(void) {
    static GLushort indices[300];
    for (int index = 0; index < 300; index++) indices[index] = index;
    for (int count = 3; count <= 300; count *= 100) {
        glDrawArrays(GL_TRIANGLES, 0, count);
        glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_SHORT, indices);
        glMultiDrawArrays(GL_POINTS, (int[]){0, 5}, (int[]){count, count}, 2);
        glDrawArraysInstanced(GL_LINES, 0, count, 2);
    }
    CHECK_NO_ERROR();
}

TEST(an_array_that_the_state_does_not_use_is_not_read) {
    use_numbered_elements();
    finish_feedback();
    void *unreadable = mmap(NULL, 1 << 16, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    point_every_other_array_at(unreadable);
    draw_in_every_way();
    CHECK(count_lit_pixels(SIDE, SIDE) > 100);
    /* Fog by depth needs no fog coordinate, and an enabled unit without a texture no coordinates. */
    glEnable(GL_FOG), glEnable(GL_TEXTURE_2D), glEnable(GL_POLYGON_SMOOTH);
    draw_in_every_way();
    /* Lighting replaces both colours, and generation all four coordinates. */
    glNormalPointer(GL_FLOAT, 0, numbers), glColorPointer(4, GL_FLOAT, 0, unreadable), glEnableClientState(GL_COLOR_ARRAY);
    glEnable(GL_LIGHTING), glEnable(GL_COLOR_SUM);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, numbers);
    for (int coordinate = 0; coordinate < 4; coordinate++) glEnable(GL_TEXTURE_GEN_S + coordinate);
    draw_in_every_way();
    GLuint hits[16];
    glSelectBuffer(16, hits), glRenderMode(GL_SELECT);
    draw_in_every_way();
    CHECK_EQ(glRenderMode(GL_RENDER), 1);
}

TEST(a_short_array_that_is_not_used_drops_nothing) {
    use_numbered_elements();
    bind_new(GL_ARRAY_BUFFER, 12, numbers);
    glNormalPointer(GL_FLOAT, 0, NULL), glEnableClientState(GL_NORMAL_ARRAY);
    CHECK_ASSEMBLES(glDrawArrays(GL_TRIANGLES, 0, 6), "0 1 2, 3 4 5");
    CHECK_ASSEMBLES(glDrawElements(GL_LINES, 4, GL_UNSIGNED_BYTE, (GLubyte[]){9, 0, 9, 4}), "9 0, 9 4");
}
