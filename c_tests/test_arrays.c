/* Vertex arrays. */
#include "feedback.h"

static const GLshort ROW[][2] = {{1, 1}, {2, 1}, {3, 1}, {4, 1}, {5, 1}, {6, 1}};

static void use_row(void) {
    open_window_context(16);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_SHORT, 0, ROW);
}

/* The x of each point that was drawn, as a digit. */
static const char *drawn_digits(void) {
    static char digits[32];
    Fed fed = finish_feedback();
    CHECK(fed.count < COUNT_OF(digits));
    for (int i = 0; i < fed.count; i++) digits[i] = '0' + lround(fed.primitives[i].vertices[0].position[0]);
    digits[fed.count] = 0;
    return digits;
}

/* The call draws these points when made directly, and when compiled, whatever becomes of the arrays. */
#define CHECK_DRAWS(call, digits)                                   \
    do {                                                            \
        start_feedback(), call;                                     \
        CHECK_STRING(drawn_digits(), digits);                       \
        glNewList(1, GL_COMPILE), call, glEndList();                \
        glVertexPointer(2, GL_SHORT, 0, ROW + 1);                   \
        start_feedback(), glCallList(1);                            \
        CHECK_STRING(drawn_digits(), digits);                       \
        CHECK_RAISES(glVertexPointer(2, GL_SHORT, 0, ROW), GL_NO_ERROR); \
    } while (0)

TEST(every_draw_command_picks_its_elements) {
    use_row();
    const void *const lists[] = {(GLushort[]){5, 0}, NULL, (GLushort[]){2}};
    CHECK_DRAWS(glDrawArrays(GL_POINTS, 2, 3), "345");
    CHECK_DRAWS(glDrawArrays(GL_POINTS, 2, 0), "");
    CHECK_DRAWS(glDrawElements(GL_POINTS, 3, GL_UNSIGNED_BYTE, (GLubyte[]){5, 0, 3}), "614");
    CHECK_DRAWS(glDrawElements(GL_POINTS, 5, GL_UNSIGNED_INT, (GLuint[]){3, 2, 3, 4, 2}), "43453");
    CHECK_DRAWS(glDrawRangeElements(GL_POINTS, 1, 2, 2, GL_UNSIGNED_SHORT, (GLushort[]){2, 1}), "32");
    CHECK_DRAWS(glMultiDrawArrays(GL_POINTS, (GLint[]){4, 1, 0}, (GLsizei[]){2, 0, 1}, 3), "561");
    CHECK_DRAWS(glMultiDrawElements(GL_POINTS, (GLsizei[]){2, 0, 1}, GL_UNSIGNED_SHORT, lists, 3), "613");
    CHECK_DRAWS((glBegin(GL_POINTS), glArrayElement(4), glArrayElement(1), glEnd()), "52");
    CHECK_DRAWS((draw_point(9, 1), glDrawArrays(GL_POINTS, 0, 1), draw_point(8, 1)), "918");
    glDisableClientState(GL_VERTEX_ARRAY);
    CHECK_DRAWS(glDrawArrays(GL_POINTS, 0, 3), "");
}

TEST(short_and_long_draws_mix_with_immediate_mode) {
    use_row();
    GLubyte indices[100], reds[6][3] = {{0}, {51}, {102}, {153}, {204}, {0}};
    for (int i = 0; i < COUNT_OF(indices); i++) indices[i] = i % 5;
    glEnableClientState(GL_COLOR_ARRAY);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, reds);
    glColor3f(1, 0, 0);
    for (int count = 1; count < COUNT_OF(indices); count++) {
        describe_case("%d vertices", count);
        start_feedback();
        for (int pass = 0; pass < 2; pass++) {
            glDrawElements(GL_POINTS, count, GL_UNSIGNED_BYTE, indices);
            draw_point(6, 1);
        }
        Fed fed = finish_feedback();
        CHECK_EQ(fed.count, 2 * count + 2);
        for (int i = 0; i < fed.count; i++) {
            int element = i % (count + 1) == count ? 5 : i % (count + 1) % 5;
            CHECK_NEAR(fed.primitives[i].vertices[0].position[0], element + 1, 1e-3);
            CHECK_NEAR(fed.primitives[i].vertices[0].color[0], element / 5., .005);
        }
    }
}

TEST(colors_come_in_every_type_at_any_alignment) {
    use_row();
    const struct { GLenum type; size_t size; const void *color; } cases[] = {
        {GL_BYTE, 1, (GLbyte[]){127, 25, 0}},
        {GL_UNSIGNED_BYTE, 1, (GLubyte[]){255, 51, 0}},
        {GL_SHORT, 2, (GLshort[]){32767, 6553, 0}},
        {GL_UNSIGNED_SHORT, 2, (GLushort[]){65535, 13107, 0}},
        {GL_INT, 4, (GLint[]){INT32_MAX, INT32_MAX / 5, 0}},
        {GL_UNSIGNED_INT, 4, (GLuint[]){UINT32_MAX, UINT32_MAX / 5, 0}},
        {GL_FLOAT, 4, (GLfloat[]){1, .2f, 0}},
        {GL_DOUBLE, 8, (GLdouble[]){1, .2, 0}},
    };
    glEnableClientState(GL_COLOR_ARRAY);
    glColor4f(0, 0, 1, 0);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        describe_case("type %#x", cases[i].type);
        char bytes[128] = {0};
        memcpy(bytes + 2 * 31, cases[i].color, 3 * cases[i].size);
        glColorPointer(3, cases[i].type, 31, bytes);
        start_feedback();
        glDrawArrays(GL_POINTS, 2, 1);
        CHECK_FLOATS(finish_feedback().primitives[0].vertices[0].color, .005, 1, .2, 0, 1);
    }
    CHECK_STATE(GL_CURRENT_COLOR, 0, 0, 1, 0);
}

TEST(an_element_sets_the_current_values) {
    open_context(4, 4);
    const GLenum arrays[] = {GL_NORMAL_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY, GL_EDGE_FLAG_ARRAY,
                             GL_INDEX_ARRAY, GL_TEXTURE_COORD_ARRAY};
    const GLshort shorts[] = {0, 0, 0, 32767, -32768, 32767};
    const GLboolean flags[] = {1, 0};
    const double distances[] = {1, 2};
    glClientActiveTexture(GL_TEXTURE2);
    for (int i = 0; i < COUNT_OF(arrays); i++) glEnableClientState(arrays[i]);
    glNormalPointer(GL_SHORT, 0, shorts);
    glSecondaryColorPointer(3, GL_SHORT, 0, shorts);
    glTexCoordPointer(2, GL_SHORT, 6, shorts);
    glIndexPointer(GL_SHORT, 8, shorts);
    glFogCoordPointer(GL_DOUBLE, 0, distances);
    glEdgeFlagPointer(0, flags);
    glArrayElement(1);
    CHECK_STATE(GL_CURRENT_NORMAL, 1, -1, 1);
    CHECK_STATE(GL_CURRENT_SECONDARY_COLOR, 1, -1, 1);
    CHECK_STATE(GL_CURRENT_INDEX, -32768);
    CHECK_STATE(GL_CURRENT_FOG_COORD, 2);
    CHECK_STATE(GL_EDGE_FLAG, 0);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
    glActiveTexture(GL_TEXTURE2);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 32767, -32768, 0, 1);
}

/* The array's offset from `base`, or -1 if it is disabled. */
static long offset_of(GLenum array, GLenum pointer_name, const char *base) {
    void *pointer;
    glGetPointerv(pointer_name, &pointer);
    return glIsEnabled(array) ? (char *)pointer - base : -1;
}

TEST(interleaved_formats_follow_table_2_5) {
    open_context(4, 4);
    static const char base[64];
    const struct { GLenum format; int texture, color, normal, vertex, stride; } cases[] = {
        {GL_T4F_C4F_N3F_V4F, 0, 16, 32, 44, 60}, {GL_V2F, -1, -1, -1, 0, 8},        {GL_V3F, -1, -1, -1, 0, 12},
        {GL_C4UB_V2F, -1, 0, -1, 4, 12},         {GL_C4UB_V3F, -1, 0, -1, 4, 16},   {GL_C3F_V3F, -1, 0, -1, 12, 24},
        {GL_N3F_V3F, -1, -1, 0, 12, 24},         {GL_C4F_N3F_V3F, -1, 0, 16, 28, 40}, {GL_T2F_V3F, 0, -1, -1, 8, 20},
        {GL_T4F_V4F, 0, -1, -1, 16, 32},         {GL_T2F_C4UB_V3F, 0, 8, -1, 12, 24}, {GL_T2F_C3F_V3F, 0, 8, -1, 20, 32},
        {GL_T2F_N3F_V3F, 0, -1, 8, 20, 32},      {GL_T2F_C4F_N3F_V3F, 0, 8, 24, 36, 48},
    };
    glEnableClientState(GL_FOG_COORD_ARRAY);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        describe_case("format %#x", cases[i].format);
        glInterleavedArrays(cases[i].format, 0, base);
        CHECK_EQ(offset_of(GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_POINTER, base), cases[i].texture);
        CHECK_EQ(offset_of(GL_COLOR_ARRAY, GL_COLOR_ARRAY_POINTER, base), cases[i].color);
        CHECK_EQ(offset_of(GL_NORMAL_ARRAY, GL_NORMAL_ARRAY_POINTER, base), cases[i].normal);
        CHECK_EQ(offset_of(GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_POINTER, base), cases[i].vertex);
        CHECK_STATE(GL_VERTEX_ARRAY_STRIDE, cases[i].stride);
    }
    CHECK(!glIsEnabled(GL_FOG_COORD_ARRAY));
}

TEST(bad_arguments_change_and_draw_nothing) {
    use_row();
    start_feedback();
    CHECK_RAISES(glVertexPointer(1, GL_FLOAT, 0, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(glVertexPointer(2, GL_UNSIGNED_BYTE, 0, NULL), GL_INVALID_ENUM);
    CHECK_RAISES(glVertexPointer(2, GL_FLOAT, -4, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(glInterleavedArrays(GL_V2F, -1, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(glInterleavedArrays(GL_FLOAT, 0, NULL), GL_INVALID_ENUM);
    CHECK_RAISES(glEnableClientState(GL_BLEND), GL_INVALID_ENUM);
    CHECK_RAISES(glClientActiveTexture(GL_TEXTURE8), GL_INVALID_ENUM);
    CHECK_RAISES(glDrawArrays(99, 0, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glDrawArrays(GL_POINTS, -1, 1), GL_INVALID_VALUE);
    CHECK_RAISES(glMultiDrawArrays(GL_POINTS, (GLint[]){0, 0}, (GLsizei[]){1, -1}, 2), GL_INVALID_VALUE);
    CHECK_RAISES(glDrawElements(GL_POINTS, 1, GL_SHORT, ROW), GL_INVALID_ENUM);
    CHECK_RAISES(glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_SHORT, ROW), GL_INVALID_VALUE);
    CHECK_RAISES((glBegin(GL_POINTS), glDrawArrays(GL_POINTS, 0, 1), glEnd()), GL_INVALID_OPERATION);
    glDrawArrays(GL_POINTS, 5, 1);
    CHECK_STRING(drawn_digits(), "6");
}

TEST(locks_must_pair) {
    use_row();
    CHECK_RAISES(glUnlockArraysEXT(), GL_INVALID_OPERATION);
    CHECK_RAISES(glLockArraysEXT(0, 0), GL_INVALID_VALUE);
    glLockArraysEXT(1, 3);
    CHECK_RAISES(glLockArraysEXT(0, 1), GL_INVALID_OPERATION);
    CHECK_STATE(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, 3);
    CHECK_RAISES(glUnlockArraysEXT(), GL_NO_ERROR);
}
