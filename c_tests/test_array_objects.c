/* Vertex array objects, and the state and forms of generic attributes. */
#include "feedback.h"

static GLint attribute_state(GLuint index, GLenum name) {
    GLint value = -1;
    glGetVertexAttribiv(index, name, &value);
    return value;
}

static GLuint bind_new_object(void) {
    GLuint name;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    return name;
}

#define CHECK_CURRENT(call, ...)                                    \
    do {                                                            \
        float current_[4];                                          \
        call;                                                       \
        glGetVertexAttribfv(3, GL_CURRENT_VERTEX_ATTRIB, current_); \
        CHECK_FLOATS(current_, 1e-6, __VA_ARGS__);                  \
    } while (0)

TEST(an_object_keeps_its_arrays_and_its_element_buffer) {
    open_context(4, 4);
    GLuint first = bind_new_object(), vertices = bind_new(GL_ARRAY_BUFFER, 64, NULL);
    GLuint indices = bind_new(GL_ELEMENT_ARRAY_BUFFER, 64, NULL);
    glVertexAttribPointer(2, 3, GL_SHORT, GL_TRUE, 10, (void *)4), glEnableVertexAttribArray(2);
    glVertexAttribDivisor(2, 7), glEnableClientState(GL_NORMAL_ARRAY);
    bind_new_object();
    CHECK(!attribute_state(2, GL_VERTEX_ATTRIB_ARRAY_ENABLED) && !glIsEnabled(GL_NORMAL_ARRAY));
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, 0);
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, vertices);
    /* Deletion unbinds a buffer only from the object that is bound. */
    glDeleteBuffers(1, &vertices);
    glBindVertexArray(first);
    static const GLenum NAMES[] = {GL_VERTEX_ATTRIB_ARRAY_ENABLED, GL_VERTEX_ATTRIB_ARRAY_SIZE, GL_VERTEX_ATTRIB_ARRAY_TYPE,
                                   GL_VERTEX_ATTRIB_ARRAY_NORMALIZED, GL_VERTEX_ATTRIB_ARRAY_STRIDE,
                                   GL_VERTEX_ATTRIB_ARRAY_DIVISOR, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING};
    GLint found[COUNT_OF(NAMES)];
    for (int index = 0; index < COUNT_OF(NAMES); index++) found[index] = attribute_state(2, NAMES[index]);
    CHECK_INTS(found, 1, 3, GL_SHORT, 1, 10, 7, vertices);
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, indices);
    CHECK_RAISES(glVertexPointer(2, GL_FLOAT, 0, found), GL_INVALID_OPERATION);
    glDeleteVertexArrays(1, &first);
    CHECK_STATE(GL_VERTEX_ARRAY_BINDING, 0);
    CHECK(!glIsVertexArray(first));
    CHECK_RAISES(glBindVertexArray(first), GL_INVALID_OPERATION);
}

TEST(the_client_stack_restores_the_binding_unless_the_object_is_gone) {
    open_context(4, 4);
    GLuint name = bind_new_object();
    glEnableVertexAttribArray(1);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT), glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glDisableVertexAttribArray(1), glBindVertexArray(0);
    glPopClientAttrib();
    CHECK_STATE(GL_VERTEX_ARRAY_BINDING, name);
    CHECK(attribute_state(1, GL_VERTEX_ATTRIB_ARRAY_ENABLED));
    glDeleteVertexArrays(1, &name);
    CHECK_RAISES(glPopClientAttrib(), GL_NO_ERROR);
    CHECK_STATE(GL_VERTEX_ARRAY_BINDING, 0);
    CHECK(!attribute_state(1, GL_VERTEX_ATTRIB_ARRAY_ENABLED));
}

TEST(current_values_convert_by_command) {
    open_context(4, 4);
    CHECK_CURRENT(glVertexAttrib2s(3, -7, 9), -7, 9, 0, 1);
    CHECK_CURRENT(glVertexAttrib4ubv(3, (GLubyte[]){255, 0, 51, 1}), 255, 0, 51, 1);
    CHECK_CURRENT(glVertexAttrib4Nub(3, 255, 0, 51, 0), 1, 0, .2, 0);
    CHECK_CURRENT(glVertexAttrib4Nsv(3, (GLshort[]){32767, -32768, 0, 0}), 1, -1, 1 / 65535., 1 / 65535.);
    GLuint word = 0x3FFu | 0x200u << 10 | 5u << 20 | 2u << 30;
    CHECK_CURRENT(glVertexAttribP4ui(3, GL_UNSIGNED_INT_2_10_10_10_REV, GL_FALSE, word), 1023, 512, 5, 2);
    CHECK_CURRENT(glVertexAttribP4ui(3, GL_INT_2_10_10_10_REV, GL_TRUE, word), -1 / 1023., -1, 11 / 1023., -1);
    CHECK_CURRENT(glVertexAttribP2ui(3, GL_INT_2_10_10_10_REV, GL_FALSE, word), -1, -512, 0, 1);
    CHECK_CURRENT((glPushAttrib(GL_CURRENT_BIT), glVertexAttrib1f(3, 8), glPopAttrib()), -1, -512, 0, 1);
    CHECK_CURRENT((glNewList(1, GL_COMPILE), glVertexAttrib1d(3, 6), glEndList()), -1, -512, 0, 1);
    CHECK_CURRENT(glCallList(1), 6, 0, 0, 1);
    GLint integers[4];
    glVertexAttribI2i(3, -1, INT32_MAX);
    glGetVertexAttribIiv(3, GL_CURRENT_VERTEX_ATTRIB, integers);
    CHECK_INTS(integers, -1, INT32_MAX, 0, 1);
    CHECK_RAISES(glVertexAttrib1f(16, 0), GL_INVALID_VALUE);
    CHECK_RAISES(glVertexAttribP1ui(3, GL_FLOAT, GL_FALSE, 0), GL_INVALID_ENUM);
    CHECK_RAISES(glGetVertexAttribIiv(0, GL_CURRENT_VERTEX_ATTRIB, integers), GL_INVALID_OPERATION);
}

#define CHECK_ELEMENT(size, type, normalized, data, ...) \
    CHECK_CURRENT((glVertexAttribPointer(3, size, type, normalized, 0, data), glArrayElement(0)), __VA_ARGS__)

TEST(arrays_come_as_halves_packed_words_and_bgra) {
    open_context(4, 4);
    glEnableVertexAttribArray(3);
    static const GLushort HALVES[] = {0x3C00, 0xC100, 0x0400};
    static const GLubyte BYTES[] = {0, 51, 255, 102};
    static const GLuint WORD = 1023u | 341u << 10 | 1u << 30;
    CHECK_ELEMENT(3, GL_HALF_FLOAT, GL_FALSE, HALVES, 1, -2.5, 1 / 16384., 1);
    CHECK_ELEMENT(GL_BGRA, GL_UNSIGNED_BYTE, GL_TRUE, BYTES, 1, .2, 0, .4);
    CHECK_ELEMENT(GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, GL_TRUE, &WORD, 0, 1 / 3., 1, 1 / 3.);
    CHECK_EQ(attribute_state(3, GL_VERTEX_ATTRIB_ARRAY_SIZE), GL_BGRA);
    CHECK_RAISES(glVertexAttribPointer(3, GL_BGRA, GL_UNSIGNED_BYTE, GL_FALSE, 0, BYTES), GL_INVALID_OPERATION);
    CHECK_RAISES(glVertexAttribPointer(3, GL_BGRA, GL_FLOAT, GL_TRUE, 0, BYTES), GL_INVALID_OPERATION);
    CHECK_RAISES(glVertexAttribPointer(3, 3, GL_INT_2_10_10_10_REV, GL_TRUE, 0, BYTES), GL_INVALID_OPERATION);
    CHECK_ELEMENT(2, GL_FIXED, GL_FALSE, ((GLint[]){0x18000, -0x4000}), 1.5, -.25, 0, 1);
    CHECK_RAISES(glVertexPointer(2, GL_FIXED, 0, BYTES), GL_INVALID_ENUM);
    CHECK_RAISES(glVertexAttribIPointer(3, 2, GL_FLOAT, 0, BYTES), GL_INVALID_ENUM);
    CHECK_RAISES(glVertexPointer(GL_BGRA, GL_FLOAT, 0, BYTES), GL_INVALID_VALUE);
}

TEST(attribute_zero_is_the_position_and_overrides_the_vertex_array) {
    open_window_context(4);
    glBegin(GL_POINTS), glVertexAttrib2f(0, .5, .5), glEnd();
    glVertexPointer(2, GL_FLOAT, 0, (float[]){1.5, .5}), glEnableClientState(GL_VERTEX_ARRAY);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, (float[]){2.5, .5}), glEnableVertexAttribArray(0);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK_PIXEL(2, 0, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(4, 4), 2);
}

TEST(the_core_profile_needs_an_object_and_has_no_quads) {
    static const int CORE[] = {OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3,
                               OSMESA_CONTEXT_MINOR_VERSION, 3, 0};
    Pixel pixel;
    CHECK(OSMesaMakeCurrent(OSMesaCreateContextAttribs(CORE, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_RAISES(glBindBuffer(GL_ARRAY_BUFFER, 9), GL_INVALID_OPERATION);
    bind_new(GL_ARRAY_BUFFER, 16, NULL);
    CHECK_RAISES(glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
    bind_new_object();
    CHECK_RAISES(glDrawArrays(GL_POINTS, 0, 1), GL_NO_ERROR);
    CHECK_RAISES(glDrawArrays(GL_QUADS, 0, 4), GL_INVALID_ENUM);
    float current[4];
    glVertexAttrib2f(0, 3, 4), glGetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, current);
    CHECK_FLOATS(current, 0, 3, 4, 0, 1);
}
