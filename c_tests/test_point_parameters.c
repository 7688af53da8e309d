/* Attenuated, sprite and multisampled points (OpenGL 1.5 §3.3, GL_ARB_point_sprite; docs/points.md). */
#include "single_points.h"

static void attenuate(GLfloat constant, GLfloat linear, GLfloat quadratic) {
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){constant, linear, quadratic});
}

static void check_width(double x, double y, double z, int width) {
    describe_case("at (%g, %g, %g)", x, y, z);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_point_at(x, y, z);
    CHECK_ONLY_RECT(64, 32 - width / 2, 32 - width / 2, width, width);
}

TEST(size_falls_with_the_distance_from_the_eye) {
    open_context(64, 64);
    project_onto_centre();
    glPointSize(40);
    attenuate(0, 0, 1);
    glPointParameterfARB(GL_POINT_SIZE_MIN, 2);
    glPointParameterfEXT(GL_POINT_SIZE_MAX, 40);
    check_width(0, 0, -10, 4);
    check_width(6, 0, -8, 4);
    check_width(0, 0, -100, 2);
    check_width(0, 0, -0.5, 40);
    check_width(0, 0, 0, 40);
    attenuate(1, 2, 0.25);
    glTranslatef(0, 0, -6);
    check_width(0, 0, 0, (int)round(40 / sqrt(1 + 2 * 6 + 0.25 * 36)));
}

TEST(the_bounds_hold_without_attenuation) {
    open_context(64, 64);
    glPointParameteri(GL_POINT_SIZE_MIN, 3);
    glPointParameteri(GL_POINT_SIZE_MAX, 6);
    check_width(0, 0, 0, 3);
    glPointSize(20);
    check_width(0, 0, 0, 6);
}

TEST(a_size_above_the_largest_is_attenuated_before_it_is_clamped) {
    open_context(64, 64);
    project_onto_centre();
    glPointSize(5000);
    attenuate(0, 0, 1);
    check_width(0, 0, -500, 10);
}

TEST(smooth_points_are_attenuated_too) {
    open_context(64, 64);
    project_onto_centre();
    blend_by_alpha();
    glEnable(GL_POINT_SMOOTH);
    glPointSize(50);
    attenuate(0, 0, 1);
    draw_point_at(0, 0, -4);
    CHECK_NEAR(sum_red(64), M_PI * 6.25 * 6.25, 0.06);
}

static void use_sprites(void) {
    glEnable(GL_POINT_SPRITE_ARB);
    glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
}

/* On a boundary between two texels either is right. */
#define CHECK_COORDINATES(x, y, s, t) CHECK_PIXEL_NEAR(x, y, 256 * (s) - 0.5, 256 * (t) - 0.5, 0, 255, 0.51)

TEST(sprite_coordinates_run_right_and_down) {
    open_square(16);
    use_coordinate_texture(1);
    use_sprites();
    glEnable(GL_POINT_SMOOTH);
    glPointSize(4);
    for (int is_object = 0; is_object < 2; is_object++) {
        if (is_object) draw_to_object(16, 0);
        draw_point(8, 8);
        const double steps[] = {0.125, 0.375, 0.625, 0.875};
        for (int i = 0; i < 16; i++) CHECK_COORDINATES(6 + i % 4, 9 - i / 4, steps[i % 4], steps[i / 4]);
        CHECK_EQ(count_lit_pixels(16, 16), 16);
    }
}

TEST(a_sprite_is_attenuated_and_not_rounded) {
    open_square(16);
    use_coordinate_texture(1);
    use_sprites();
    attenuate(4, 0, 0);
    glPointSize(2 * 3.25);
    draw_point(8, 8.375);
    for (int y = 7; y <= 9; y++)
        for (int x = 6; x <= 9; x++)
            CHECK_COORDINATES(x, y, 0.5 + (x + 0.5 - 8) / 3.25, 0.5 - (y + 0.5 - 8.375) / 3.25);
    CHECK_EQ(count_lit_pixels(16, 16), 12);
}

TEST(each_unit_chooses_whether_its_coordinates_are_replaced) {
    open_square(4);
    use_coordinate_texture(1);
    glMultiTexCoord2f(GL_TEXTURE0, 10.5f / 256, 20.5f / 256);
    glActiveTexture(GL_TEXTURE4);
    use_coordinate_texture(1);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    use_sprites();
    /* Replaced coordinates do not pass through the texture matrix. */
    glMatrixMode(GL_TEXTURE);
    glScalef(0, 0, 0);
    glPointSize(4);
    draw_point(2, 2);
    CHECK_COORDINATES(1, 3, 0.375 + 10. / 256, 0.125 + 20. / 256);
}

TEST(the_size_of_a_sprite_chooses_its_mipmap) {
    open_square(16);
    use_sprites();
    for (int level = 0; level <= 4; level++) {
        GLuint texels[256];
        memset(texels, 50 * (level + 1), sizeof texels);
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, 16 >> level, 16 >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    for (int level = 0; level <= 4; level++) {
        glPointSize((GLfloat)(16 >> level));
        draw_point(8.25, 8.25);
        CHECK_EQ(read_pixel(8, 8).r, 50 * (level + 1));
    }
}

static void open_multisampled(int side) {
    open_square(side);
    draw_to_object(side, 4);
}

static void resolve(int side) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, side, side, 0, 0, side, side, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    CHECK_NO_ERROR();
}

TEST(a_multisampled_point_is_a_disc_of_samples_whether_smooth_or_not) {
    Pixel *pictures[2];
    for (int is_smooth = 0; is_smooth < 2; is_smooth++) {
        open_multisampled(32);
        if (is_smooth) glEnable(GL_POINT_SMOOTH);
        glPointSize(20.5);
        draw_point(16.25, 15.5);
        resolve(32);
        pictures[is_smooth] = read_pixels(0, 0, 32, 32);
        CHECK_NEAR(sum_red(32), M_PI * 10.25 * 10.25, 3);
    }
    CHECK_BYTES(pictures[1], pictures[0], 32 * 32 * sizeof(Pixel));
    int partly_covered = 0;
    for (int i = 0; i < 32 * 32; i++) {
        int red = pictures[0][i].r;
        double beyond_rim = hypot(i % 32 + 0.5 - 16.25, i / 32 + 0.5 - 15.5) - 10.25;
        if (fabs(beyond_rim) > M_SQRT1_2) CHECK_EQ(red, beyond_rim < 0 ? 255 : 0);
        CHECK_NEAR(red, 63.75 * round(red / 63.75), 1);
        CHECK_EQ(pictures[0][i].a, red);
        partly_covered += red > 0 && red < 255;
    }
    CHECK(partly_covered > 30);
}

TEST(a_multisampled_sprite_is_a_square_of_samples) {
    open_multisampled(16);
    use_sprites();
    glPointSize(7);
    draw_point(8, 8.5);
    resolve(16);
    CHECK_RECT(5, 5, 6, 7, 255, 255, 255, 255);
    CHECK_RECT_NEAR(4, 5, 1, 7, 127.5, 127.5, 127.5, 127.5, 0.5);
    CHECK_EQ(count_lit_pixels(16, 16), 8 * 7);
}

TEST(disabling_multisampling_brings_back_the_aliased_square) {
    open_multisampled(16);
    glDisable(GL_MULTISAMPLE);
    glPointSize(5.25);
    draw_point(8.25, 8.25);
    resolve(16);
    CHECK_ONLY_RECT(16, 6, 6, 5, 5);
}

TEST(a_multisampled_point_below_the_threshold_fades_instead_of_shrinking) {
    open_multisampled(32);
    glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 16);
    attenuate(4, 0, 0);
    glPointSize(16);
    draw_point(16, 16);
    resolve(32);
    CHECK_RECT(11, 11, 10, 10, 255, 255, 255, 64);
    CHECK_NEAR(sum_red(32), M_PI * 8 * 8, 3);
}

TEST(without_multisampling_nothing_fades) {
    open_context(64, 64);
    glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 16);
    attenuate(4, 0, 0);
    glPointSize(16);
    check_width(0, 0, 0, 8);
}
