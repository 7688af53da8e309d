/* Stencil settings for each face: OpenGL 2.0, GL_ATI_separate_stencil and GL_EXT_stencil_two_side. */
#include "check.h"

static GLint integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

/* The stencil indices after a front-facing square, a back-facing one and a point. */
static GLubyte *stencil_after_drawing(void) {
    static GLubyte indices[4];
    glClear(GL_STENCIL_BUFFER_BIT);
    glRectf(0, 0, 1, 1);
    glRectf(2, 0, 1, 1);
    glBegin(GL_POINTS);
    glVertex2f(2.5, 0.5);
    glEnd();
    glReadPixels(0, 0, 3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, indices);
    CHECK_NO_ERROR();
    return indices;
}

static void start(void) {
    open_context(4, 4);
    use_window_coordinates();
    glEnable(GL_STENCIL_TEST);
    glClearStencil(8);
}

TEST(each_face_has_its_function_operations_and_mask) {
    start();
    glStencilFuncSeparate(GL_BACK, GL_NEVER, 0x37, 0xFF);
    glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_ZERO, GL_INCR);
    glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_ZERO, GL_ZERO);
    glStencilMaskSeparate(GL_BACK, 0xF0);
    CHECK_INTS(stencil_after_drawing(), 9, 0x38, 9);
    glFrontFace(GL_CW);
    CHECK_INTS(stencil_after_drawing(), 0x38, 9, 9);
    CHECK_EQ(integer(GL_STENCIL_BACK_REF), 0x37);
    CHECK_EQ(integer(GL_STENCIL_REF), 0);
}

TEST(a_polygons_outline_faces_as_it_does) {
    start();
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_ZERO);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glClear(GL_STENCIL_BUFFER_BIT);
    glRectf(2.5, 0.5, 0.5, 2.5);
    GLubyte index;
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &index);
    CHECK_EQ(index, 0);
}

TEST(the_ati_form_sets_both_functions_or_neither) {
    start();
    glStencilFuncSeparateATI(GL_LESS, GL_GREATER, 3, 7);
    CHECK_RAISES(glStencilFuncSeparateATI(GL_EQUAL, GL_FRONT, 0, 0), GL_INVALID_ENUM);
    CHECK(integer(GL_STENCIL_FUNC) == GL_LESS && integer(GL_STENCIL_BACK_FUNC) == GL_GREATER);
    CHECK(integer(GL_STENCIL_REF) == 3 && integer(GL_STENCIL_BACK_VALUE_MASK) == 7);
}

TEST(the_ext_back_face_counts_only_while_switched_on) {
    start();
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilOp(GL_KEEP, GL_KEEP, GL_DECR);
    CHECK(integer(GL_STENCIL_PASS_DEPTH_PASS) == GL_DECR && integer(GL_STENCIL_BACK_PASS_DEPTH_PASS) == GL_INCR);
    CHECK_INTS(stencil_after_drawing(), 9, 9, 9);
    glPushAttrib(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    CHECK_INTS(stencil_after_drawing(), 9, 7, 9);
    glActiveStencilFaceEXT(GL_FRONT);
    glPopAttrib();
    CHECK_INTS(stencil_after_drawing(), 9, 9, 9);
    CHECK_EQ(integer(GL_ACTIVE_STENCIL_FACE_EXT), GL_BACK);
    CHECK_RAISES(glActiveStencilFaceEXT(GL_FRONT_AND_BACK), GL_INVALID_ENUM);
}
