/* Buffer objects. */
#include "feedback.h"

/* Two positions: the centres of pixels (0, 0) and (1, 0). */
static GLuint use_two_points(void) {
    open_window_context(8);
    GLuint name = bind_new(GL_ARRAY_BUFFER, 16, (float[]){.5f, .5f, 1.5f, .5f});
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    return name;
}

static GLint parameter(GLenum name) {
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
    return value;
}

TEST(a_name_is_a_buffer_from_binding_to_deletion) {
    open_context(4, 4);
    GLuint names[2];
    glGenBuffers(2, names);
    CHECK(names[0] && names[0] != names[1] && !glIsBuffer(names[0]));
    CHECK_RAISES(parameter(GL_BUFFER_SIZE), GL_INVALID_OPERATION);
    glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    CHECK(glIsBuffer(names[0]));
    CHECK_EQ(parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
    CHECK_EQ(parameter(GL_BUFFER_ACCESS), GL_READ_WRITE);
    glDeleteBuffers(2, names);
    CHECK(!glIsBuffer(names[0]));
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, 0);
}

TEST(ranges_must_lie_inside) {
    open_context(4, 4);
    char found[8] = "";
    bind_new(GL_ARRAY_BUFFER, 6, "abcdef");
    glBufferSubData(GL_ARRAY_BUFFER, 4, 2, "XY");
    CHECK_RAISES(glBufferSubData(GL_ARRAY_BUFFER, 5, 2, "ZZ"), GL_INVALID_VALUE);
    CHECK_RAISES(glBufferSubData(GL_ARRAY_BUFFER, -1, 2, "ZZ"), GL_INVALID_VALUE);
    CHECK_RAISES(glGetBufferSubData(GL_ARRAY_BUFFER, INTPTR_MAX, INTPTR_MAX, found), GL_INVALID_VALUE);
    /* A 32-bit program may have room for any size that it can name. */
    if (sizeof(size_t) > 4)
        CHECK_RAISES(glBufferData(GL_ARRAY_BUFFER, INTPTR_MAX / 2, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
    CHECK_RAISES(glBufferData(GL_ARRAY_BUFFER, 1, NULL, GL_FLOAT), GL_INVALID_ENUM);
    glGetBufferSubData(GL_ARRAY_BUFFER, 1, 5, found);
    CHECK_STRING(found, "bcdXY");
}

TEST(a_mapped_buffer_refuses_other_use) {
    use_two_points();
    void *mapping = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), *reported;
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &reported);
    CHECK(mapping && mapping == reported && parameter(GL_BUFFER_MAPPED));
    CHECK_RAISES(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), GL_INVALID_OPERATION);
    CHECK_RAISES(glBufferSubData(GL_ARRAY_BUFFER, 0, 1, ""), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_RAISES(glUnmapBuffer(GL_ARRAY_BUFFER), GL_INVALID_OPERATION);
}

/* Draws the first position so often that the draw is queued, and not copied at once. */
static void queue_first_point(void) {
    bind_new(GL_ELEMENT_ARRAY_BUFFER, 100, (GLubyte[100]){0});
    glDrawElements(GL_POINTS, 100, GL_UNSIGNED_BYTE, NULL);
}

TEST(queued_draws_keep_the_data_they_were_given) {
    GLuint name = use_two_points();
    queue_first_point();
    glBufferSubData(GL_ARRAY_BUFFER, 0, 4, &(float){1.5f});
    queue_first_point();
    *(float *)glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY) = 2.5f;
    glUnmapBuffer(GL_ARRAY_BUFFER);
    queue_first_point();
    glBufferData(GL_ARRAY_BUFFER, 16, (float[4]){3.5f, .5f}, GL_STREAM_DRAW);
    queue_first_point();
    glDeleteBuffers(1, &name);
    CHECK_RECT(0, 0, 4, 1, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(8, 8), 4);
}

TEST(queued_draws_do_not_pile_up_old_data) {
    use_two_points();
    static float positions[1 << 18] = {.5f, .5f};
    long before = peak_kibibytes();
    for (int i = 0; i < 100; i++) {
        glBufferData(GL_ARRAY_BUFFER, sizeof positions, positions, GL_STREAM_DRAW);
        queue_first_point();
    }
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK(peak_kibibytes() - before < 32 << 10);
}

TEST(draws_stay_inside_their_buffers) {
    GLuint name = use_two_points();
    /* Only the second point is in sight. */
    glTranslatef(-3, 0, 0);
    glScalef(5, 1, 1);
    glDrawArrays(GL_POINTS, 1, INT32_MAX);
    glDrawArrays(GL_POINTS, INT32_MAX, INT32_MAX);
    bind_new(GL_ELEMENT_ARRAY_BUFFER, 12, (GLuint[]){UINT32_MAX, 2, 1});
    glDrawElements(GL_POINTS, INT32_MAX, GL_UNSIGNED_INT, NULL);
    glDrawElements(GL_POINTS, 3, GL_UNSIGNED_INT, (void *)-4);
    bind_new(GL_ELEMENT_ARRAY_BUFFER, 400, (GLuint[100]){UINT32_MAX, 2, 1 << 30});
    glDrawElements(GL_POINTS, INT32_MAX, GL_UNSIGNED_INT, NULL);
    glVertexPointer(2, GL_FLOAT, 0, (void *)-8);
    glDrawArrays(GL_POINTS, 0, 2);
    glDeleteBuffers(1, &name);
    glDrawArrays(GL_POINTS, 0, 2);
    CHECK_NO_ERROR();
    CHECK_PIXEL(4, 0, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(8, 8), 1);
}

TEST(an_array_keeps_the_buffer_that_was_bound_for_it) {
    GLuint name = use_two_points();
    bind_new(GL_ARRAY_BUFFER, 8, (GLubyte[]){0, 0, 0, 0, 0, 0, 255, 0});
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, (void *)2);
    glEnableClientState(GL_COLOR_ARRAY);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    bind_new(GL_ELEMENT_ARRAY_BUFFER, 2, (GLubyte[]){0, 1});
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, (void *)1);
    CHECK_STATE(GL_VERTEX_ARRAY_BUFFER_BINDING, name);
    CHECK_PIXEL(1, 0, 0, 255, 0, 255);
}

TEST(a_mapped_range_is_written_in_place) {
    open_context(4, 4);
    bind_new(GL_ARRAY_BUFFER, 8, "abcdefgh");
    GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT;
    char *range = glMapBufferRange(GL_ARRAY_BUFFER, 2, 3, access), found[8];
    memcpy(range, "XYZ", 3);
    CHECK_EQ(parameter(GL_BUFFER_MAP_OFFSET), 2);
    CHECK_EQ(parameter(GL_BUFFER_MAP_LENGTH), 3);
    CHECK_EQ(parameter(GL_BUFFER_ACCESS_FLAGS), access);
    CHECK_EQ(parameter(GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    CHECK_RAISES(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 1, 3), GL_INVALID_VALUE);
    CHECK_RAISES(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 3), GL_NO_ERROR);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_RAISES(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 3), GL_INVALID_OPERATION);
    CHECK_EQ(parameter(GL_BUFFER_MAP_LENGTH), 0);
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, 8, found);
    CHECK_BYTES(found, "abXYZfgh", 8);

    static const struct { int offset, size; GLbitfield access; GLenum error; } BAD[] = {
        {-1, 2, GL_MAP_READ_BIT, GL_INVALID_VALUE},
        {7, 2, GL_MAP_READ_BIT, GL_INVALID_VALUE},
        {0, 0, GL_MAP_READ_BIT, GL_INVALID_OPERATION},
        {0, 2, GL_MAP_READ_BIT | 1 << 12, GL_INVALID_VALUE},
        {0, 2, GL_MAP_UNSYNCHRONIZED_BIT, GL_INVALID_OPERATION},
        {0, 2, GL_MAP_READ_BIT | GL_MAP_INVALIDATE_RANGE_BIT, GL_INVALID_OPERATION},
        {0, 2, GL_MAP_READ_BIT | GL_MAP_FLUSH_EXPLICIT_BIT, GL_INVALID_OPERATION},
    };
    for (int index = 0; index < COUNT_OF(BAD); index++) {
        describe_case("case %d", index);
        CHECK(!glMapBufferRange(GL_ARRAY_BUFFER, BAD[index].offset, BAD[index].size, BAD[index].access));
        CHECK_ERROR(BAD[index].error);
    }
}

TEST(copies_go_between_buffers_and_within_one) {
    open_context(4, 4);
    bind_new(GL_COPY_READ_BUFFER, 4, "WXYZ");
    bind_new(GL_COPY_WRITE_BUFFER, 8, "abcdefgh");
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 1, 5, 3);
    glCopyBufferSubData(GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER, 4, 1, 2);
    CHECK_RAISES(glCopyBufferSubData(GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER, 0, 2, 3), GL_INVALID_VALUE);
    CHECK_RAISES(glCopyBufferSubData(GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER, 0, 6, 3), GL_INVALID_VALUE);
    CHECK_RAISES(glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 2, 0, 3), GL_INVALID_VALUE);
    CHECK_RAISES(glCopyBufferSubData(GL_ARRAY_BUFFER, GL_COPY_WRITE_BUFFER, 0, 0, 1), GL_INVALID_OPERATION);
    glMapBuffer(GL_COPY_READ_BUFFER, GL_READ_ONLY);
    CHECK_RAISES(glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 0, 0, 1), GL_INVALID_OPERATION);
    CHECK_BYTES(glMapBuffer(GL_COPY_WRITE_BUFFER, GL_READ_ONLY), "aeXdeXYZ", 8);
}

TEST(indexed_bindings_keep_their_ranges_until_the_buffer_goes) {
    open_context(4, 4);
    GLuint name = bind_new(GL_ARRAY_BUFFER, 256, NULL);
    GLint alignment, bindings, found[3];
    GLint64 size;
    glGetBufferParameteri64v(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    CHECK_EQ(size, 256);
    glGetIntegerv(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT, &alignment);
    glGetIntegerv(GL_MAX_UNIFORM_BUFFER_BINDINGS, &bindings);
    glBindBufferRange(GL_UNIFORM_BUFFER, 3, name, alignment, 20);
    CHECK_RAISES(glBindBufferRange(GL_UNIFORM_BUFFER, 3, name, alignment + 1, 20), GL_INVALID_VALUE);
    CHECK_RAISES(glBindBufferRange(GL_UNIFORM_BUFFER, 3, name, 0, 0), GL_INVALID_VALUE);
    CHECK_RAISES(glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, name, 4, 6), GL_INVALID_VALUE);
    CHECK_RAISES(glBindBufferBase(GL_UNIFORM_BUFFER, bindings, name), GL_INVALID_VALUE);
    CHECK_RAISES(glBindBufferBase(GL_ARRAY_BUFFER, 0, name), GL_INVALID_ENUM);
    glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, 3, &found[0]);
    glGetIntegeri_v(GL_UNIFORM_BUFFER_START, 3, &found[1]);
    glGetIntegeri_v(GL_UNIFORM_BUFFER_SIZE, 3, &found[2]);
    CHECK_INTS(found, name, alignment, 20);
    CHECK_STATE(GL_UNIFORM_BUFFER_BINDING, name);
    glDeleteBuffers(1, &name);
    glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, 3, found);
    CHECK_INTS(found, 0);
    CHECK_STATE(GL_UNIFORM_BUFFER_BINDING, 0);
}
