/* Transform feedback, and through it what a vertex shader is given. */
#include "recording.h"
#include <sys/mman.h>

#define NUMBERING_SHADER GLSL(140, out int result; void main() { result = 100 * gl_InstanceID + gl_VertexID; })

static void use_numbering(void) {
    open_context(4, 4);
    use_recording_shaders(NUMBERING_SHADER, NULL);
}

TEST(a_shader_draws_with_no_array_at_all) {
    use_numbering();
    CHECK_RECORDS(GL_POINTS, glDrawArraysInstanced(GL_POINTS, 5, 2, 3), 6, 5, 6, 105, 106, 205, 206);
    CHECK_RECORDS(GL_POINTS, (glDrawArrays(GL_POINTS, 3, 1), glDrawArrays(GL_POINTS, 1, 2)), 3, 3, 1, 2);
    CHECK_RECORDS(GL_LINES, glDrawElementsInstancedBaseVertex(GL_LINE_STRIP, 3, GL_UNSIGNED_BYTE, "\1\0\1", 2, 10), 4,
                  11, 10, 10, 11, 111, 110, 110, 111);
}

TEST(strips_loops_and_polygons_are_taken_apart_and_keep_their_provoking_vertices) {
    use_numbering();
    CHECK_RECORDS(GL_LINES, glDrawArrays(GL_LINE_LOOP, 0, 3), 3, 0, 1, 1, 2, 2, 0);
    CHECK_RECORDS(GL_TRIANGLES, glDrawArrays(GL_TRIANGLE_STRIP, 0, 4), 2, 0, 1, 2, 2, 1, 3);
    CHECK_RECORDS(GL_TRIANGLES, glDrawArrays(GL_QUADS, 0, 4), 2, 0, 1, 3, 1, 2, 3);
    CHECK_RECORDS(GL_TRIANGLES, glDrawArrays(GL_POLYGON, 0, 4), 2, 1, 2, 0, 2, 3, 0);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    CHECK_RECORDS(GL_TRIANGLES, glDrawArrays(GL_TRIANGLE_STRIP, 0, 4), 2, 0, 1, 2, 1, 3, 2);
    CHECK_RECORDS(GL_TRIANGLES, glDrawArrays(GL_TRIANGLE_FAN, 0, 4), 2, 1, 2, 0, 2, 3, 0);
}

TEST(a_divisor_steps_an_array_by_instances_until_its_buffer_ends) {
    open_context(4, 4);
    use_recording_shaders(GLSL(330, layout(location = 1) in ivec4 each; layout(location = 2) in int shared;
                               out int result; void main() { result = each.x * each.w + shared; }), NULL);
    glVertexAttribIPointer(1, 1, GL_BYTE, 0, (GLbyte[]){-1, 2}), glEnableVertexAttribArray(1);
    bind_new(GL_ARRAY_BUFFER, 4, (GLushort[]){100, 60000});
    glVertexAttribIPointer(2, 1, GL_UNSIGNED_SHORT, 0, NULL), glEnableVertexAttribArray(2), glVertexAttribDivisor(2, 2);
    CHECK_RECORDS(GL_POINTS, glDrawArraysInstanced(GL_POINTS, 0, 2, INT32_MAX), 8, 99, 102, 99, 102, 59999, 60002, 59999, 60002);
    CHECK_RECORDS(GL_POINTS, glDrawArrays(GL_POINTS, 1, 1), 1, 102);
}

TEST(generic_attributes_vary_in_immediate_mode_and_in_lists) {
    open_context(4, 4);
    use_recording_shaders(GLSL(330, layout(location = 15) in int last; in vec4 position; out int result;
                               void main() { result = last + int(position.x); }), NULL);
    glNewList(1, GL_COMPILE);
    glBegin(GL_POINTS);
    /* These bits would be a signalling NaN. */
    glVertexAttrib1f(0, 1), glVertexAttribI1i(15, 0x7F800001), glVertexAttrib1f(0, 2), glVertex2f(3, 0);
    glEnd();
    glEndList();
    glVertexAttribI1i(15, 40);
    CHECK_RECORDS(GL_POINTS, (glBegin(GL_POINTS), glVertex2f(2, 0), glEnd(), glCallList(1)), 4, 42, 41, 0x7F800003, 0x7F800004);
}

TEST(an_array_that_the_shader_does_not_use_is_not_read) {
    use_numbering();
    void *unreadable = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    for (int index = 0; index < 16; index++)
        glVertexAttribPointer(index, 4, GL_FLOAT, GL_FALSE, 0, unreadable), glEnableVertexAttribArray(index);
    glColorPointer(4, GL_FLOAT, 0, unreadable), glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3), glDrawArrays(GL_TRIANGLES, 0, 99);
    CHECK_RECORDS(GL_POINTS, glDrawArrays(GL_POINTS, 7, 2), 2, 7, 8);
}

TEST(separate_buffers_stop_together_at_the_last_whole_primitive) {
    open_context(4, 4);
    GLuint program = assemble_program(GLSL(140, out int one; out ivec2 two[2];
        void main() { one = gl_VertexID; two[1] = ivec2(-one, 9); two[0] = ivec2(0); }), NULL);
    glTransformFeedbackVaryings(program, 2, (const char *[]){"one", "two[1]"}, GL_SEPARATE_ATTRIBS);
    link_and_use(program);
    GLint words[20];
    for (int index = 0; index < 20; index++) words[index] = 77;
    GLuint buffer = bind_new(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof words, words);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 4, 28);
    CHECK_RAISES(glBeginTransformFeedback(GL_LINES), GL_INVALID_OPERATION);
    /* The buffer ends before this range does, with room for five vertices. */
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 1, buffer, 40, 400);
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1), glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 2);
    glBeginTransformFeedback(GL_LINES);
    glDrawArrays(GL_LINES, 1, 2), glDrawArrays(GL_LINES, 3, 1000);
    glEndTransformFeedback();
    CHECK_EQ(end_query(GL_PRIMITIVES_GENERATED), 501);
    CHECK_EQ(end_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN), 2);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof words, words);
    CHECK_INTS(words, 77, 1, 2, 3, 4, 77, 77, 77, 77, 77, -1, 9, -2, 9, -3, 9, -4, 9, 77, 77);
}

TEST(active_feedback_holds_the_program_the_buffers_and_the_mode) {
    open_context(4, 4);
    CHECK_RAISES(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION);
    CHECK_RAISES(glEndTransformFeedback(), GL_INVALID_OPERATION);
    GLuint program = use_recording_shaders(NUMBERING_SHADER, NULL);
    CHECK_RAISES(glBeginTransformFeedback(GL_LINE_STRIP), GL_INVALID_ENUM);
    start_recording(GL_LINES);
    CHECK_RAISES(glBeginTransformFeedback(GL_LINES), GL_INVALID_OPERATION);
    CHECK_RAISES(glUseProgram(0), GL_INVALID_OPERATION);
    CHECK_RAISES(glLinkProgram(program), GL_INVALID_OPERATION);
    CHECK_RAISES(glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawArrays(GL_POINTS, 0, 2), GL_INVALID_OPERATION);
    CHECK_RAISES(glBegin(GL_QUADS), GL_INVALID_OPERATION);
    finish_recording(0);
}

TEST(discarded_primitives_are_counted_and_touch_no_pixel) {
    open_context(4, 4);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    glClearColor(1, 1, 1, 1), glClear(GL_COLOR_BUFFER_BIT);
    glDrawPixels(1, 1, GL_RGB, GL_FLOAT, (float[]){1, 1, 1});
    glRectf(-1, -1, 1, 1), draw_point(9, 9);
    CHECK_EQ(end_query(GL_PRIMITIVES_GENERATED), 3);
    CHECK_EQ(count_lit_pixels(4, 4), 0);
}

TEST(very_many_instances_take_bounded_memory) {
    refuse_valgrind("adds to the resident size");
    open_context(64, 64);
    use_shaders(GLSL(140, void main() {
                    ivec2 pixel = ivec2(gl_InstanceID % 64, gl_InstanceID / 16384);
                    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 1.5;
                    gl_Position = vec4((vec2(pixel) + corner) / 32.0 - 1.0, 0, 1);
                }), GLSL(140, out vec4 color; void main() { color = vec4(1); }));
    long before = peak_kibibytes();
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 1 << 20);
    CHECK_EQ(count_lit_pixels(64, 64), 64 * 64);
    CHECK(peak_kibibytes() - before < 40 << 10);
}
