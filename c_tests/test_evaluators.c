/* Evaluators. */
#include "feedback.h"

/* x = 2 + 8u and y = 2 + 8v, in rows along v. */
static void use_square(void) {
    open_window_context(16);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, (float[]){2, 2, 0, 2, 10, 0, 10, 2, 0, 10, 10, 0});
    glEnable(GL_MAP2_VERTEX_3);
}

TEST(a_curve_is_a_bezier_and_leaves_current_values_alone) {
    open_window_context(32);
    glMap1d(GL_MAP1_VERTEX_3, 2, 6, 4, 4, (double[]){0, 0, 0, 99, 0, 16, 0, 99, 16, 16, 0, 99, 16, 0, 0});
    glMap1f(GL_MAP1_COLOR_4, 2, 6, 4, 2, (float[]){0, 0, 0, 1, 1, 0, 0, 1});
    glMap1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 1, (float[]){7});
    glMap1f(GL_MAP1_TEXTURE_COORD_2, 0, 1, 2, 2, (float[]){0, 0, 1, 2});
    const GLenum maps[] = {GL_MAP1_VERTEX_3, GL_MAP1_COLOR_4, GL_MAP1_TEXTURE_COORD_1, GL_MAP1_TEXTURE_COORD_2};
    for (int i = 0; i < COUNT_OF(maps); i++) glEnable(maps[i]);
    start_feedback();
    glBegin(GL_POINTS);
    glEvalCoord1f(3);
    glVertex2f(1, 1);
    glEnd();
    Fed fed = finish_feedback();
    CHECK_EQ(fed.count, 2);
    /* A quarter of the way along, the weights are 27, 27, 9 and 1 in 64. */
    CHECK_FLOATS(fed.primitives[0].vertices[0].position, 1e-3, 2.5, 9);
    CHECK_FLOATS(fed.primitives[0].vertices[0].color, .005, .25, 0, 0, 1);
    CHECK_FLOATS(fed.primitives[0].vertices[0].texture, 1e-5, 3, 6, 0, 1);
    CHECK_FLOATS(fed.primitives[1].vertices[0].color, 0, 1, 1, 1, 1);
}

TEST(meshes_cover_the_grid) {
    use_square();
    glMapGrid2f(4, 0, 1, 2, 0, 1);
    start_feedback();
    glEvalMesh2(GL_POINT, 0, 4, 0, 2);
    Fed fed = finish_feedback();
    CHECK_EQ(fed.count, 5 * 3);
    CHECK_FLOATS(fed.primitives[6].vertices[0].position, 1e-3, 4, 6);
    start_feedback();
    glEvalMesh2(GL_LINE, 0, 4, 0, 2);
    CHECK_EQ(finish_feedback().count, 4 * 3 + 5 * 2);
    glEvalMesh2(GL_FILL, 1, 4, 0, 1);
    CHECK_RECT(4, 2, 6, 4, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(16, 16), 24);
}

TEST(a_list_uses_the_maps_of_its_call) {
    use_square();
    glNewList(1, GL_COMPILE);
    glBegin(GL_POINTS);
    glVertex2f(1, 1);
    glEvalPoint2(1, 3);
    glEnd();
    glEndList();
    glMapGrid2d(2, 0, 1, 4, 1, 0);
    start_feedback();
    glCallList(1);
    Fed fed = finish_feedback();
    CHECK_EQ(fed.count, 2);
    CHECK_FLOATS(fed.primitives[1].vertices[0].position, 1e-3, 6, 4);
}

TEST(automatic_normals_follow_a_rational_surface) {
    open_context(16, 16);
    /* A quarter of the cylinder x² + y² = 1/4, whose normal at 45 degrees is (1, 1, 0) / √2. */
    const float w = sqrt(.5), h = w / 2;
    glMap2f(GL_MAP2_VERTEX_4, 0, 1, 4, 3, 0, 1, 12, 2,
            (float[]){.5f, 0, 0, 1, h, h, 0, w, 0, .5f, 0, 1, .5f, 0, .5f, 1, h, h, h, w, 0, .5f, .5f, 1});
    const GLenum enables[] = {GL_MAP2_VERTEX_4, GL_AUTO_NORMAL, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_TEXTURE_GEN_R};
    for (int i = 0; i < COUNT_OF(enables); i++) glEnable(enables[i]);
    for (GLenum axis = GL_S; axis <= GL_R; axis++) glTexGeni(axis, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
    start_feedback();
    glBegin(GL_POINTS);
    glEvalCoord2f(.5f, .5f);
    glEvalCoord2f(.2f, .5f);
    glEnd();
    Fed fed = finish_feedback();
    CHECK_FLOATS(fed.primitives[0].vertices[0].texture, 1e-5, w, w, 0);
    const FedVertex *other = fed.primitives[1].vertices;
    CHECK_FLOATS(other->texture, 2e-3, (other->position[0] - 8) / 4, (other->position[1] - 8) / 4, 0);
}

TEST(maps_can_be_read_back) {
    use_square();
    GLint integers[12];
    double reals[4];
    glGetMapiv(GL_MAP2_VERTEX_3, GL_COEFF, integers);
    CHECK_INTS(integers, 2, 2, 0, 2, 10, 0, 10, 2, 0, 10, 10, 0);
    glGetMapiv(GL_MAP1_NORMAL, GL_ORDER, integers);
    CHECK_INTS(integers, 1, 2);
    glGetMapdv(GL_MAP1_NORMAL, GL_COEFF, reals);
    CHECK_FLOATS(reals, 0, 0, 0, 1);
    glGetMapdv(GL_MAP2_INDEX, GL_DOMAIN, reals);
    CHECK_FLOATS(reals, 0, 0, 1, 0, 1);
}

TEST(bad_maps_and_meshes_are_refused) {
    use_square();
    const float points[8] = {0};
    CHECK_RAISES(glMap1f(GL_MAP2_INDEX, 0, 1, 1, 1, points), GL_INVALID_ENUM);
    CHECK_RAISES(glMap1f(GL_MAP1_INDEX, 1, 1, 1, 1, points), GL_INVALID_VALUE);
    CHECK_RAISES(glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 1, points), GL_INVALID_VALUE);
    CHECK_RAISES(glMap1f(GL_MAP1_INDEX, 0, 1, 1, 0, points), GL_INVALID_VALUE);
    CHECK_RAISES(glMap2f(GL_MAP2_INDEX, 0, 1, 1, 1, 0, 1, 1, INT32_MAX, points), GL_INVALID_VALUE);
    CHECK_RAISES(glMapGrid1f(0, 0, 1), GL_INVALID_VALUE);
    CHECK_RAISES(glEvalMesh1(GL_FILL, 0, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glEvalMesh2(GL_FILL, INT32_MIN, INT32_MAX, INT32_MIN, INT32_MAX), GL_OUT_OF_MEMORY);
    glActiveTexture(GL_TEXTURE1);
    CHECK_RAISES(glMap1f(GL_MAP1_INDEX, 0, 1, 1, 1, points), GL_INVALID_OPERATION);
}
