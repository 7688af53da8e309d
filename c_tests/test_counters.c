/* Query objects beyond the count of samples, conditional rendering and syncs. */
#include "check.h"
#include <unistd.h>

static GLuint64 result_of(GLuint query) {
    GLuint64 result = -1;
    glGetQueryObjectui64v(query, GL_QUERY_RESULT, &result);
    return result;
}

/* A new query over a rectangle that covers the viewport, or that misses it. */
static GLuint query_rectangle(GLenum target, bool is_seen) {
    GLuint query;
    glGenQueries(1, &query);
    glBeginQuery(target, query);
    glRectf(is_seen ? -1 : 2, -1, 3, 1);
    glEndQuery(target);
    return query;
}

TEST(any_samples_is_one_or_zero) {
    open_context(4, 4);
    CHECK_EQ(result_of(query_rectangle(GL_SAMPLES_PASSED, true)), 16);
    CHECK_EQ(result_of(query_rectangle(GL_ANY_SAMPLES_PASSED, true)), 1);
    CHECK_EQ(result_of(query_rectangle(GL_ANY_SAMPLES_PASSED, false)), 0);
}

TEST(a_query_keeps_its_target_and_each_target_has_one_query) {
    open_context(4, 4);
    GLuint used = query_rectangle(GL_SAMPLES_PASSED, true);
    CHECK_RAISES(glBeginQuery(GL_TIME_ELAPSED, used), GL_INVALID_OPERATION);
    CHECK_RAISES(glBeginQuery(GL_TIMESTAMP, 7), GL_INVALID_ENUM);
    CHECK_RAISES(glQueryCounter(7, GL_TIMESTAMP), GL_INVALID_OPERATION);
    glBeginQuery(GL_SAMPLES_PASSED, used);
    CHECK_RAISES(glBeginQuery(GL_ANY_SAMPLES_PASSED, 7), GL_INVALID_OPERATION);
    CHECK_RAISES(glEndQuery(GL_ANY_SAMPLES_PASSED), GL_INVALID_OPERATION);
    CHECK_RAISES(glBeginQuery(GL_TIME_ELAPSED, 7), GL_NO_ERROR);
    GLint current = 0;
    glGetQueryiv(GL_TIME_ELAPSED, GL_CURRENT_QUERY, &current);
    CHECK_EQ(current, 7);
}

TEST(timers_and_timestamps_share_a_clock_of_nanoseconds) {
    open_context(4, 4);
    GLuint queries[2];
    GLint64 before;
    glGenQueries(2, queries);
    glGetInteger64v(GL_TIMESTAMP, &before);
    glBeginQuery(GL_TIME_ELAPSED, queries[0]);
    usleep(2000);
    glEndQuery(GL_TIME_ELAPSED);
    glQueryCounter(queries[1], GL_TIMESTAMP);
    CHECK(result_of(queries[0]) >= 2000000);
    CHECK(before + result_of(queries[0]) <= result_of(queries[1]));
    CHECK_NO_ERROR();
}

static void draw_immediately(void) { glRectf(-1, -1, 1, 1); }
static void draw_from_a_list(void) { glCallList(1); }
static void clear(void) { glClear(GL_COLOR_BUFFER_BIT); }
static void clear_one_buffer(void) { glClearBufferfv(GL_COLOR, 0, (float[]){1, 1, 1, 1}); }
static void draw_pixels(void) { glDrawPixels(1, 1, GL_LUMINANCE, GL_FLOAT, (float[]){1}); }
static void draw_a_bitmap(void) { glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0x80}); }
static void copy_pixels(void) { glCopyPixels(3, 3, 1, 1, GL_COLOR); }
static void blit(void) { glBlitFramebuffer(3, 3, 4, 4, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST); }
static void return_accumulation(void) { glAccum(GL_RETURN, 1); }

TEST(conditional_rendering_covers_every_way_to_draw) {
    open_context(4, 4);
    const GLuint queries[] = {query_rectangle(GL_SAMPLES_PASSED, false), query_rectangle(GL_SAMPLES_PASSED, true)};
    void (*const ways[])(void) = {draw_immediately, draw_from_a_list, clear, clear_one_buffer,   draw_pixels,
                                  draw_a_bitmap,    copy_pixels,      blit,  return_accumulation};
    glNewList(1, GL_COMPILE);
    draw_immediately();
    glEndList();
    glAccum(GL_LOAD, 1);
    glClearColor(1, 1, 1, 1);
    glWindowPos2i(0, 0);
    for (int way = 0; way < COUNT_OF(ways); way++) {
        glDrawPixels(1, 1, GL_LUMINANCE, GL_FLOAT, (float[]){0});
        for (int passed = 0; passed < 2; passed++) {
            describe_case("way %d, passed %d", way, passed);
            glBeginConditionalRender(queries[passed], GL_QUERY_NO_WAIT);
            ways[way]();
            glEndConditionalRender();
            CHECK_EQ(read_pixel(0, 0).r, 255 * passed);
        }
    }
    CHECK_NO_ERROR();
}

TEST(a_condition_is_a_finished_count_of_samples) {
    open_context(4, 4);
    GLuint timer = query_rectangle(GL_TIME_ELAPSED, true), samples = query_rectangle(GL_SAMPLES_PASSED, true);
    CHECK_RAISES(glEndConditionalRender(), GL_INVALID_OPERATION);
    CHECK_RAISES(glBeginConditionalRender(99, GL_QUERY_WAIT), GL_INVALID_VALUE);
    CHECK_RAISES(glBeginConditionalRender(timer, GL_QUERY_WAIT), GL_INVALID_OPERATION);
    CHECK_RAISES(glBeginConditionalRender(samples, GL_NONE), GL_INVALID_ENUM);
    glBeginConditionalRender(samples, GL_QUERY_WAIT);
    CHECK_RAISES(glBeginConditionalRender(samples, GL_QUERY_WAIT), GL_INVALID_OPERATION);
}

TEST(a_signalled_sync_means_that_the_pixels_are_there) {
    Canvas canvas = open_context(4, 4);
    draw_immediately();
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    CHECK_EQ(glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, 0), GL_ALREADY_SIGNALED);
    CHECK_EQ(canvas.pixels[0].r, 255);
    GLint status = 0;
    GLsizei length = 0;
    glGetSynciv(sync, GL_SYNC_STATUS, 4, &length, &status);
    CHECK(length == 1 && status == GL_SIGNALED);
    CHECK_RAISES(glWaitSync(sync, 0, GL_TIMEOUT_IGNORED), GL_NO_ERROR);
    CHECK_RAISES(glWaitSync(sync, 0, 5), GL_INVALID_VALUE);
    glDeleteSync(sync);
    CHECK(!glIsSync(sync) && !glIsSync((GLsync)&status));
    CHECK_RAISES(CHECK_EQ(glClientWaitSync(sync, 0, 0), GL_WAIT_FAILED), GL_INVALID_VALUE);
    CHECK_RAISES(glDeleteSync(NULL), GL_NO_ERROR);
}
