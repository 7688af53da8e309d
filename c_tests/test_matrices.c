/* The matrix commands and stacks (OpenGL 1.5 §2.11.2), and the state that the modelview matrix transforms. */
#include "check.h"

#define COUNTING 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
#define COUNTING_TRANSPOSED 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16
#define IDENTITY 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1

static const GLdouble *matrix(GLenum name) {
    static GLdouble elements[16];
    glGetDoublev(name, elements);
    return elements;
}

/* The expected values read row by row. */
#define CHECK_ROWS(tolerance, ...) CHECK_FLOATS(matrix(GL_TRANSPOSE_MODELVIEW_MATRIX), tolerance, __VA_ARGS__)

TEST(loads_take_columns_or_rows) {
    open_context(4, 4);
    CHECK_ROWS(0, IDENTITY);
    glLoadMatrixf((GLfloat[]){COUNTING});
    CHECK_FLOATS(matrix(GL_MODELVIEW_MATRIX), 0, COUNTING);
    CHECK_ROWS(0, COUNTING_TRANSPOSED);
    glLoadTransposeMatrixd((GLdouble[]){COUNTING});
    CHECK_ROWS(0, COUNTING);
    glLoadMatrixd((GLdouble[]){COUNTING});
    CHECK_ROWS(0, COUNTING_TRANSPOSED);
    glLoadTransposeMatrixfARB((GLfloat[]){COUNTING});
    CHECK_ROWS(0, COUNTING);
    glLoadIdentity();
    CHECK_ROWS(0, IDENTITY);
}

TEST(products_multiply_on_the_right) {
    open_context(4, 4);
    for (int form = 0; form < 4; form++) {
        describe_case("form %d", form);
        glLoadIdentity();
        glScaled(1, 2, 3);
        if (form == 0) glMultMatrixf((GLfloat[]){COUNTING_TRANSPOSED});
        if (form == 1) glMultMatrixd((GLdouble[]){COUNTING_TRANSPOSED});
        if (form == 2) glMultTransposeMatrixf((GLfloat[]){COUNTING});
        if (form == 3) glMultTransposeMatrixd((GLdouble[]){COUNTING});
        CHECK_ROWS(0, 1, 2, 3, 4, 10, 12, 14, 16, 27, 30, 33, 36, 13, 14, 15, 16);
    }
    glLoadTransposeMatrixf((GLfloat[]){COUNTING});
    glTranslated(1, 0, -2);
    glScalef(2, 1, -1);
    CHECK_ROWS(0, 2, 2, -3, -1, 10, 6, -7, -1, 18, 10, -11, -1, 26, 14, -15, -1);
}

TEST(rotations) {
    open_context(4, 4);
    glRotatef(90, 0, 0, 5);
    CHECK_ROWS(0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
    glLoadIdentity();
    /* A third of a turn about the diagonal takes x to y, y to z and z to x. */
    glRotated(120 + 720, 2, 2, 2);
    CHECK_ROWS(1e-15, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1);
    glLoadIdentity();
    glRotatef(30, -1, 0, 0);
    CHECK_ROWS(1e-7, 1, 0, 0, 0, 0, sqrt(0.75), 0.5, 0, 0, -0.5, sqrt(0.75), 0, 0, 0, 0, 1);
    glLoadIdentity();
    glRotatef(30, 0, 0, 0);
    CHECK_ROWS(0, IDENTITY);
}

TEST(projections) {
    open_context(4, 4);
    glOrtho(1, 3, -2, 6, 2, 18);
    CHECK_ROWS(0, 1, 0, 0, -2, 0, 0.25, 0, -0.5, 0, 0, -0.125, -1.25, 0, 0, 0, 1);
    glLoadIdentity();
    glFrustum(1, 3, -2, 6, 2, 18);
    CHECK_ROWS(0, 2, 0, 2, 0, 0, 0.5, 0.5, 0, 0, 0, -1.25, -4.5, 0, 0, -1, 0);
    glLoadIdentity();
    /* Bounds that are one value as floats. */
    glOrtho(0x1p30, 0x1p30 + 2, -1, 1, 1, -1);
    CHECK_ROWS(0, 1, 0, 0, -0x1p30 - 1, 0, 1, 0, 0);
    glLoadIdentity();
    CHECK_RAISES(glOrtho(1, 1, 0, 1, 0, 1), GL_INVALID_VALUE);
    CHECK_RAISES(glOrtho(0, 1, 0, 1, 2, 2), GL_INVALID_VALUE);
    CHECK_RAISES(glFrustum(0, 1, 3, 3, 1, 2), GL_INVALID_VALUE);
    CHECK_RAISES(glFrustum(0, 1, 0, 1, 0, 2), GL_INVALID_VALUE);
    CHECK_RAISES(glFrustum(0, 1, 0, 1, 1, -2), GL_INVALID_VALUE);
    CHECK_RAISES(glMultMatrixf(NULL), GL_INVALID_VALUE);
    CHECK_ROWS(0, IDENTITY);
}

TEST(each_stack_fills_to_its_limit_and_gives_back_its_matrices) {
    const GLenum stacks[][4] = {
        {GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH},
        {GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH},
        {GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH},
    };
    open_context(4, 4);
    for (int i = 0; i < COUNT_OF(stacks); i++) {
        GLint deepest, depth;
        glMatrixMode(stacks[i][0]);
        glGetIntegerv(stacks[i][3], &deepest);
        for (int level = 1; level < deepest; level++) glPushMatrix(), glTranslatef(1, 0, 0);
        CHECK_RAISES(glPushMatrix(), GL_STACK_OVERFLOW);
        for (int level = deepest; level >= 1; level--) {
            glGetIntegerv(stacks[i][2], &depth);
            CHECK_EQ(depth, level);
            CHECK_EQ(matrix(stacks[i][1])[12], level - 1);
            CHECK_RAISES(glPopMatrix(), level > 1 ? GL_NO_ERROR : GL_STACK_UNDERFLOW);
        }
    }
}

TEST(each_unit_has_its_own_texture_stack) {
    open_context(4, 4);
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE3);
    glPushMatrix();
    glLoadMatrixf((GLfloat[]){COUNTING});
    glActiveTexture(GL_TEXTURE0);
    CHECK_FLOATS(matrix(GL_TEXTURE_MATRIX), 0, IDENTITY);
    CHECK_RAISES(glPopMatrix(), GL_STACK_UNDERFLOW);
    glActiveTexture(GL_TEXTURE3);
    CHECK_FLOATS(matrix(GL_TRANSPOSE_TEXTURE_MATRIX), 0, COUNTING_TRANSPOSED);
}

TEST(a_list_keeps_its_own_copy_of_a_matrix) {
    open_context(4, 4);
    GLfloat given[] = {COUNTING};
    glNewList(1, GL_COMPILE);
    glLoadTransposeMatrixf(given);
    glRotatef(180, 0, 0, 1);
    glEndList();
    CHECK_ROWS(0, IDENTITY);
    given[0] = 99;
    glCallList(1);
    CHECK_ROWS(0, -1, -2, 3, 4, -5, -6, 7, 8);
}

TEST(lights_are_stored_in_eye_coordinates) {
    open_context(4, 4);
    GLfloat found[4];
    glNewList(1, GL_COMPILE);
    glLightfv(GL_LIGHT2, GL_POSITION, (GLfloat[]){1, 2, 3, 1});
    glLightfv(GL_LIGHT2, GL_SPOT_DIRECTION, (GLfloat[]){1, 2, 3});
    glEndList();
    glTranslatef(10, 20, 30);
    glRotatef(90, 0, 0, 1);
    glScalef(2, 1, 1);
    glCallList(1);
    glLoadIdentity();
    glGetLightfv(GL_LIGHT2, GL_POSITION, found);
    CHECK_FLOATS(found, 0, 8, 22, 33, 1);
    glGetLightfv(GL_LIGHT2, GL_SPOT_DIRECTION, found);
    CHECK_FLOATS(found, 0, -2, 2, 3);
}

TEST(under_a_matrix_with_no_inverse_a_plane_stays_as_given) {
    open_context(4, 4);
    GLdouble found[4];
    glScalef(1, 0, 2);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 2, 3, 4});
    glGetClipPlane(GL_CLIP_PLANE0, found);
    CHECK_FLOATS(found, 0, 1, 2, 3, 4);
}

/* The stored plane times the modelview matrix is the given plane. */
TEST(planes_are_stored_in_eye_coordinates) {
    open_context(4, 4);
    seed_random(1);
    for (int trial = 0; trial < 200; trial++) {
        GLdouble modelview[16], given[4], clip[4], generated[4];
        for (int i = 0; i < 16; i++) modelview[i] = (i % 4 == (i / 4 + trial) % 4) * 8 + (int)(random_bits() % 3) - 1;
        for (int i = 0; i < 4; i++) given[i] = random_between(-5, 5);
        glLoadMatrixd(modelview);
        glClipPlane(GL_CLIP_PLANE1, given);
        glTexGendv(GL_R, GL_EYE_PLANE, given);
        glGetClipPlane(GL_CLIP_PLANE1, clip);
        glGetTexGendv(GL_R, GL_EYE_PLANE, generated);
        for (int column = 0; column < 4; column++) {
            double product = 0;
            for (int row = 0; row < 4; row++) product += clip[row] * modelview[4 * column + row];
            CHECK_NEAR(product, given[column], 1e-12);
            CHECK_NEAR(generated[column], clip[column], 1e-6);
        }
    }
}
