/* What reports on drawing: selection, feedback, the raster position and occlusion queries. */
#include "feedback.h"

static void draw_line(float near, float far) {
    glBegin(GL_LINES);
    glVertex3f(0, 0, near);
    glVertex3f(.5f, 0, far);
    glEnd();
}

TEST(selection_records_names_and_depths) {
    open_context(8, 8);
    GLuint hits[16];
    glSelectBuffer(COUNT_OF(hits), hits);
    glRenderMode(GL_SELECT);
    glPushName(5);
    draw_line(-1, 0);
    draw_line(0, .5f);
    glLoadName(6);
    draw_point(3, 3);
    glPushName(7);
    glRasterPos3f(0, 0, 1);
    CHECK_STATE(GL_NAME_STACK_DEPTH, 2);
    CHECK_EQ(glRenderMode(GL_RENDER), 2);
    CHECK_INTS(hits, 1, 0, round(.75 * UINT32_MAX), 5, 2, UINT32_MAX, UINT32_MAX, 6, 7);
    CHECK_STATE(GL_NAME_STACK_DEPTH, 0);
    CHECK_EQ(count_lit_pixels(8, 8), 0);
}

TEST(the_name_stack_has_two_ends) {
    open_context(8, 8);
    GLuint hits[1];
    GLint depth;
    glGetIntegerv(GL_MAX_NAME_STACK_DEPTH, &depth);
    CHECK_RAISES(glPopName(), GL_NO_ERROR);
    CHECK_RAISES(glRenderMode(GL_SELECT), GL_INVALID_OPERATION);
    glSelectBuffer(1, hits);
    glRenderMode(GL_SELECT);
    CHECK_RAISES(glSelectBuffer(1, hits), GL_INVALID_OPERATION);
    CHECK_RAISES(glPopName(), GL_STACK_UNDERFLOW);
    CHECK_RAISES(glLoadName(1), GL_INVALID_OPERATION);
    for (int i = 0; i < depth; i++) glPushName(i);
    CHECK_RAISES(glPushName(0), GL_STACK_OVERFLOW);
    glInitNames();
    CHECK_STATE(GL_NAME_STACK_DEPTH, 0);
}

TEST(overflow_stops_at_the_end_of_the_buffer) {
    open_context(8, 8);
    GLuint hits[] = {9, 9, 9};
    float values[] = {9, 9, 9};
    glSelectBuffer(2, hits);
    glFeedbackBuffer(2, GL_2D, values);
    glRenderMode(GL_SELECT);
    draw_line(-1, 1);
    CHECK_EQ(glRenderMode(GL_FEEDBACK), -1);
    draw_point(0, 0);
    CHECK_EQ(glRenderMode(GL_FEEDBACK), -1);
    CHECK_INTS(hits, 0, 0, 9);
    CHECK_FLOATS(values, 0, GL_POINT_TOKEN, 4, 9);
    glPassThrough(3);
    CHECK_EQ(glRenderMode(GL_RENDER), 2);
}

TEST(feedback_keeps_the_order_of_commands) {
    open_window_context(8);
    float values[32];
    glFeedbackBuffer(COUNT_OF(values), GL_2D, values);
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_LINE_STRIP);
    for (int i = 1; i <= 3; i++) glVertex2i(i, 2 * i);
    glEnd();
    glPassThrough(42);
    draw_point(7, 1);
    glWindowPos2i(3, 4);
    glBitmap(0, 0, 0, 0, 0, 0, NULL);
    CHECK_EQ(glRenderMode(GL_RENDER), 18);
    CHECK_FLOATS(values, 1e-4, GL_LINE_RESET_TOKEN, 1, 2, 2, 4, GL_LINE_TOKEN, 2, 4, 3, 6, GL_PASS_THROUGH_TOKEN, 42,
                 GL_POINT_TOKEN, 7, 1, GL_BITMAP_TOKEN, 3, 4);
}

TEST(feedback_gives_the_clip_w) {
    open_context(8, 8);
    float values[13];
    glFeedbackBuffer(COUNT_OF(values), GL_4D_COLOR_TEXTURE, values);
    glRenderMode(GL_FEEDBACK);
    glColor4f(1, 0, 1, 0);
    glTexCoord4f(5, 6, 7, 8);
    glBegin(GL_POINTS);
    glVertex4f(1, -1, 1, 2);
    glEnd();
    CHECK_EQ(glRenderMode(GL_RENDER), 13);
    CHECK_FLOATS(values, 1e-5, GL_POINT_TOKEN, 6, 2, .75, 2, 1, 0, 1, 0, 5, 6, 7, 8);
}

TEST(the_raster_position_is_transformed_and_clipped) {
    open_context(8, 8);
    glColor3f(2, .5f, 0);
    glRasterPos4f(1, -1, 1, 2);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 6, 2, .75, 2);
    CHECK_STATE(GL_CURRENT_RASTER_COLOR, 1, .5, 0, 1);
    glRasterPos2i(2, 0);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 0);
}

TEST(a_window_position_skips_all_but_the_depth_range) {
    open_context(8, 8);
    glEnable(GL_LIGHTING);
    glDepthRange(.25, .5);
    glColor3f(2, .5f, -1);
    glFogCoordf(3);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glWindowPos3f(-20, 30, 7);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, -20, 30, .5, 1);
    CHECK_STATE(GL_CURRENT_RASTER_COLOR, 1, .5, 0, 1);
    CHECK_STATE(GL_CURRENT_RASTER_DISTANCE, 3);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 1);
}

static GLuint samples_of(GLuint query) {
    GLuint samples = UINT32_MAX;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    return samples;
}

TEST(a_query_counts_only_its_own_passing_samples) {
    open_window_context(16);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glRecti(0, 0, 2, 2);
    glNewList(1, GL_COMPILE);
    for (int query = 1; query <= 2; query++) {
        glBeginQuery(GL_SAMPLES_PASSED, query);
        glRecti(0, 0, 4 * query, 4);
        glEndQuery(GL_SAMPLES_PASSED);
    }
    glEndList();
    glCallList(1);
    glRecti(0, 0, 16, 16);
    CHECK_EQ(samples_of(1), 12);
    CHECK_EQ(samples_of(2), 16);
    glCallList(1);
    CHECK_EQ(samples_of(1), 0);
}

TEST(only_one_query_is_active) {
    open_context(4, 4);
    GLuint query;
    GLint active;
    glGenQueries(1, &query);
    CHECK(!glIsQuery(query));
    CHECK_RAISES(samples_of(query), GL_INVALID_OPERATION);
    CHECK_RAISES(glBeginQuery(GL_SAMPLES_PASSED, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glBeginQuery(GL_DEPTH, query), GL_INVALID_ENUM);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &active);
    CHECK(glIsQuery(query) && active == (GLint)query);
    CHECK_RAISES(glBeginQuery(GL_SAMPLES_PASSED, query + 1), GL_INVALID_OPERATION);
    CHECK_RAISES(samples_of(query), GL_INVALID_OPERATION);
    glDeleteQueries(1, &query);
    CHECK_RAISES(glEndQuery(GL_SAMPLES_PASSED), GL_INVALID_OPERATION);
}
