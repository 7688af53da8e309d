/* The attribute stacks (OpenGL 1.5 §6.1.14), beyond the rows that test_state.c pushes and pops. */
#include "single_points.h"

static GLint integer(GLenum name) {
    GLint value = -77;
    glGetIntegerv(name, &value);
    return value;
}

TEST(both_stacks_fill_to_their_limits) {
    open_context(4, 4);
    int deepest = integer(GL_MAX_ATTRIB_STACK_DEPTH);
    CHECK_EQ(integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH), deepest);
    for (int level = 0; level < deepest; level++) {
        glClearStencil(level);
        glPixelStorei(GL_PACK_SKIP_ROWS, level);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    }
    CHECK_RAISES(glPushAttrib(0), GL_STACK_OVERFLOW);
    CHECK_RAISES(glPushClientAttrib(0), GL_STACK_OVERFLOW);
    for (int level = deepest - 1; level >= 0; level--) {
        glPopAttrib();
        glPopClientAttrib();
        CHECK_EQ(integer(GL_ATTRIB_STACK_DEPTH), level);
        CHECK_EQ(integer(GL_CLIENT_ATTRIB_STACK_DEPTH), level);
        CHECK_EQ(integer(GL_STENCIL_CLEAR_VALUE), level);
        CHECK_EQ(integer(GL_PACK_SKIP_ROWS), level);
    }
    CHECK_RAISES(glPopAttrib(), GL_STACK_UNDERFLOW);
    CHECK_RAISES(glPopClientAttrib(), GL_STACK_UNDERFLOW);
}

TEST(a_level_forgets_the_groups_of_its_earlier_use) {
    open_context(4, 4);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPopAttrib();
    glPushAttrib(GL_FOG_BIT);
    glLineWidth(3);
    glPopAttrib();
    CHECK_EQ(integer(GL_LINE_WIDTH), 3);
}

TEST(lights_come_back_without_passing_through_the_modelview_matrix) {
    open_context(4, 4);
    GLfloat position[4];
    glPushAttrib(GL_LIGHTING_BIT);
    glScalef(2, 2, 2);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 1, 1, 1});
    glPopAttrib();
    glGetLightfv(GL_LIGHT0, GL_POSITION, position);
    CHECK_FLOATS(position, 0, 0, 0, 1, 0);
}

TEST(a_material_keeps_the_colour_that_it_tracked) {
    open_context(4, 4);
    GLfloat diffuse[4];
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.5, 0.25, 1);
    glPopAttrib();
    glColor3f(0, 0, 0);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
    CHECK_FLOATS(diffuse, 0, 0.5, 0.25, 1, 1);

    glPushAttrib(GL_LIGHTING_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);
    glPopAttrib();
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
    CHECK_FLOATS(diffuse, 0, 0.5, 0.25, 1, 1);
}

TEST(the_stipple_pattern_has_a_group_of_its_own) {
    open_context(4, 4);
    GLubyte given[128] = {0x5A}, found[128];
    const GLbitfield groups[] = {GL_POLYGON_STIPPLE_BIT, GL_POLYGON_BIT}, first_bytes[] = {0xFF, 0x5A};
    for (int i = 0; i < 2; i++) {
        glPushAttrib(groups[i]);
        glPolygonStipple(given);
        glPopAttrib();
        glGetPolygonStipple(found);
        CHECK_EQ(found[0], first_bytes[i]);
    }
}

TEST(the_texture_group_holds_the_parameters_of_bound_textures) {
    open_context(4, 4);
    GLint wrap;
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindTexture(GL_TEXTURE_1D, 2);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glBindTexture(GL_TEXTURE_2D, 3);
    glDeleteTextures(1, (GLuint[]){2});
    glPopAttrib();
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
    CHECK_EQ(wrap, GL_REPEAT);
    CHECK_EQ(integer(GL_TEXTURE_BINDING_2D), 1);
    CHECK_EQ(integer(GL_TEXTURE_BINDING_1D), 0);
    CHECK_NO_ERROR();
}

TEST(a_framebuffer_bound_since_the_push_keeps_its_buffers) {
    open_context(4, 4);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    CHECK_RAISES(glPopAttrib(), GL_NO_ERROR);
    CHECK_EQ(integer(GL_DRAW_BUFFER), GL_COLOR_ATTACHMENT0);
    CHECK_EQ(integer(GL_READ_BUFFER), GL_COLOR_ATTACHMENT0);
}

TEST(drawing_has_the_state_of_its_own_moment) {
    open_context(8, 4);
    use_window_coordinates();
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glColorMask(1, 1, 0, 1);
    glPushAttrib(GL_CURRENT_BIT | GL_POINT_BIT);
    glColor3f(0, 1, 1);
    glPointSize(3);
    draw_point(1.5, 0.5);
    glPopAttrib();
    draw_point(4.5, 0.5);
    glPopAttrib();
    draw_point(6.5, 0.5);
    CHECK_RECT(0, 0, 3, 2, 0, 255, 0, 255);
    CHECK_PIXEL(4, 0, 255, 255, 0, 255);
    CHECK_PIXEL(6, 0, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(8, 4), 8);
}

typedef struct { GLenum name; GLint initial, changed; } ClientRow;

#define STORE_ROWS(side) \
    {side##_SWAP_BYTES, 0, 1}, {side##_LSB_FIRST, 0, 1}, {side##_ROW_LENGTH, 0, side##_ROW_LENGTH}, \
    {side##_IMAGE_HEIGHT, 0, side##_IMAGE_HEIGHT}, {side##_SKIP_PIXELS, 0, side##_SKIP_PIXELS}, \
    {side##_SKIP_ROWS, 0, side##_SKIP_ROWS}, {side##_SKIP_IMAGES, 0, side##_SKIP_IMAGES}
#define ARRAY_ROWS(array, stride) {array, 0, 1}, {array##_STRIDE, 0, stride}, {array##_BUFFER_BINDING, 0, stride + 1}

static const ClientRow STORES[] = {
    STORE_ROWS(GL_PACK), STORE_ROWS(GL_UNPACK), {GL_PACK_ALIGNMENT, 4, 2}, {GL_UNPACK_ALIGNMENT, 4, 8},
};

static const ClientRow ARRAYS[] = {
    {GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0, GL_TEXTURE2},
    ARRAY_ROWS(GL_VERTEX_ARRAY, 10), {GL_VERTEX_ARRAY_SIZE, 4, 2}, {GL_VERTEX_ARRAY_TYPE, GL_FLOAT, GL_SHORT},
    ARRAY_ROWS(GL_NORMAL_ARRAY, 20), {GL_NORMAL_ARRAY_TYPE, GL_FLOAT, GL_BYTE},
    ARRAY_ROWS(GL_COLOR_ARRAY, 30), {GL_COLOR_ARRAY_SIZE, 4, 3}, {GL_COLOR_ARRAY_TYPE, GL_FLOAT, GL_UNSIGNED_INT},
    ARRAY_ROWS(GL_SECONDARY_COLOR_ARRAY, 40), {GL_SECONDARY_COLOR_ARRAY_SIZE, 3, 3},
    {GL_SECONDARY_COLOR_ARRAY_TYPE, GL_FLOAT, GL_UNSIGNED_SHORT},
    ARRAY_ROWS(GL_FOG_COORD_ARRAY, 50), {GL_FOG_COORD_ARRAY_TYPE, GL_FLOAT, GL_DOUBLE},
    ARRAY_ROWS(GL_INDEX_ARRAY, 60), {GL_INDEX_ARRAY_TYPE, GL_FLOAT, GL_UNSIGNED_BYTE},
    ARRAY_ROWS(GL_TEXTURE_COORD_ARRAY, 70), {GL_TEXTURE_COORD_ARRAY_SIZE, 4, 1},
    {GL_TEXTURE_COORD_ARRAY_TYPE, GL_FLOAT, GL_INT},
    ARRAY_ROWS(GL_EDGE_FLAG_ARRAY, 80),
    {GL_ARRAY_BUFFER_BINDING, 0, 2}, {GL_ELEMENT_ARRAY_BUFFER_BINDING, 0, 3},
    {GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, 0, 4}, {GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, 0, 5},
};

/* Enables an array and gives it a buffer of its own. The result is its stride. */
static GLsizei prepare_array(GLenum array, GLsizei stride) {
    glEnableClientState(array);
    glBindBuffer(GL_ARRAY_BUFFER, (GLuint)stride + 1);
    return stride;
}

static void change_client_state(void) {
    for (int i = 0; i < COUNT_OF(STORES); i++) glPixelStorei(STORES[i].name, STORES[i].changed);
    glClientActiveTexture(GL_TEXTURE2);
    glVertexPointer(2, GL_SHORT, prepare_array(GL_VERTEX_ARRAY, 10), NULL);
    glNormalPointer(GL_BYTE, prepare_array(GL_NORMAL_ARRAY, 20), NULL);
    glColorPointer(3, GL_UNSIGNED_INT, prepare_array(GL_COLOR_ARRAY, 30), NULL);
    glSecondaryColorPointer(3, GL_UNSIGNED_SHORT, prepare_array(GL_SECONDARY_COLOR_ARRAY, 40), NULL);
    glFogCoordPointer(GL_DOUBLE, prepare_array(GL_FOG_COORD_ARRAY, 50), NULL);
    glIndexPointer(GL_UNSIGNED_BYTE, prepare_array(GL_INDEX_ARRAY, 60), NULL);
    glTexCoordPointer(1, GL_INT, prepare_array(GL_TEXTURE_COORD_ARRAY, 70), NULL);
    glEdgeFlagPointer(prepare_array(GL_EDGE_FLAG_ARRAY, 80), NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 2);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 3);
    glLockArraysEXT(4, 5);
}

static void check_client_rows(const ClientRow *rows, int count, bool are_initial) {
    for (int i = 0; i < count; i++) {
        describe_case("name %#x", rows[i].name);
        CHECK_EQ(integer(rows[i].name), are_initial ? rows[i].initial : rows[i].changed);
    }
}

TEST(a_client_pop_restores_its_groups_and_nothing_else) {
    for (GLbitfield groups = 0; groups <= (GL_CLIENT_PIXEL_STORE_BIT | GL_CLIENT_VERTEX_ARRAY_BIT); groups++) {
        open_context(4, 4);
        glPushClientAttrib(groups);
        change_client_state();
        glPopClientAttrib();
        CHECK_NO_ERROR();
        check_client_rows(STORES, COUNT_OF(STORES), groups & GL_CLIENT_PIXEL_STORE_BIT);
        check_client_rows(ARRAYS, COUNT_OF(ARRAYS), groups & GL_CLIENT_VERTEX_ARRAY_BIT);
    }
}

TEST(the_client_stack_acts_at_once_while_a_list_compiles) {
    open_context(4, 4);
    glNewList(1, GL_COMPILE);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEndList();
    CHECK_EQ(integer(GL_CLIENT_ATTRIB_STACK_DEPTH), 1);
    CHECK_EQ(integer(GL_ATTRIB_STACK_DEPTH), 0);
    glCallList(1);
    CHECK_EQ(integer(GL_CLIENT_ATTRIB_STACK_DEPTH), 1);
    CHECK_EQ(integer(GL_ATTRIB_STACK_DEPTH), 1);
}

TEST(the_counts_of_ext_vertex_array_are_client_state) {
    const ClientRow counts[] = {
        {GL_VERTEX_ARRAY_COUNT_EXT, 0, 1}, {GL_NORMAL_ARRAY_COUNT_EXT, 0, 2}, {GL_COLOR_ARRAY_COUNT_EXT, 0, 3},
        {GL_INDEX_ARRAY_COUNT_EXT, 0, 4}, {GL_TEXTURE_COORD_ARRAY_COUNT_EXT, 0, 5},
        {GL_EDGE_FLAG_ARRAY_COUNT_EXT, 0, 6},
    };
    open_context(4, 4);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glVertexPointerEXT(2, GL_FLOAT, 0, 1, NULL);
    glNormalPointerEXT(GL_FLOAT, 0, 2, NULL);
    glColorPointerEXT(3, GL_FLOAT, 0, 3, NULL);
    glIndexPointerEXT(GL_FLOAT, 0, 4, NULL);
    glTexCoordPointerEXT(2, GL_FLOAT, 0, 5, NULL);
    glEdgeFlagPointerEXT(0, 6, NULL);
    check_client_rows(counts, COUNT_OF(counts), false);
    glPopClientAttrib();
    check_client_rows(counts, COUNT_OF(counts), true);
}

TEST(arrays_are_capabilities_too) {
    open_context(4, 4);
    glEnable(GL_NORMAL_ARRAY);
    CHECK(glIsEnabled(GL_NORMAL_ARRAY) && !glIsEnabled(GL_VERTEX_ARRAY));
    glDisableClientState(GL_NORMAL_ARRAY);
    CHECK(!glIsEnabled(GL_NORMAL_ARRAY));
    CHECK_NO_ERROR();
}
