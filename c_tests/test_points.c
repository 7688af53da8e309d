/* Aliased and smooth points, and their clipping (OpenGL 1.5 §3.3; docs/points.md). */
#include "single_points.h"

static void check_square(double x, double y, double size, int left, int bottom, int width) {
    describe_case("size %.9g at (%.9g, %.9g)", size, x, y);
    glClear(GL_COLOR_BUFFER_BIT);
    glPointSize((GLfloat)size);
    draw_point(x, y);
    CHECK_ONLY_RECT(32, left, bottom, width, width);
}

static void check_ties(void) {
    check_square(10, 10, 1, 10, 10, 1);
    check_square(10, 10, 3, 9, 9, 3);
    check_square(10, 10, 2, 9, 9, 2);
    check_square(10.5, 10.5, 2, 10, 10, 2);
    check_square(10.5, 10.25, 4, 9, 8, 4);
    check_square(0, 0, 1, 0, 0, 1);
}

TEST(aliased_sizes_round_with_halves_up) {
    open_square(32);
    check_square(10.5, 10.5, 0.25, 10, 10, 1);
    check_square(10.5, 10.5, 1e-30, 10, 10, 1);
    check_square(10.5, 10.5, nextafterf(1.5, 0), 10, 10, 1);
    check_square(10.5, 10.5, 1.5, 10, 10, 2);
    check_square(10.5, 10.5, 2.5, 9, 9, 3);
}

TEST(ties_fall_alike_in_every_kind_of_framebuffer) {
    open_square(32);
    check_ties();
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    check_ties();
    draw_to_object(32, 0);
    check_ties();
}

TEST(aliased_squares_centre_on_a_pixel_or_a_corner) {
    open_square(32);
    seed_random(2);
    for (int trial = 0; trial < 500; trial++) {
        double x = 12 + random_bits() % 64 / 8.0, y = 12 + random_bits() % 2048 / 256.0;
        double size = 1 + random_bits() % 72 / 4.0;
        int width = (int)floor(size + 0.5);
        double shift = width % 2 ? 0 : 0.5;
        check_square(x, y, size, (int)floor(x + shift) - width / 2, (int)floor(y + shift) - width / 2, width);
    }
}

TEST(aliased_sizes_stop_at_2048) {
    open_context(4096, 2);
    use_window_coordinates();
    const GLfloat sizes[] = {2048, 2049, 1e9, INFINITY};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glPointSize(sizes[i]);
        draw_point(2000, 1);
        CHECK_RECT(976, 0, 2048, 2, 255, 255, 255, 255);
        CHECK_EQ(count_lit_pixels(4096, 2), 4096);
    }
}

TEST(smooth_points_give_the_documented_values) {
    open_square(64);
    blend_by_alpha();
    glEnable(GL_POINT_SMOOTH);
    draw_point(1.5, 1.5);
    draw_point(5, 2);
    glPointSize(2);
    draw_point(9.5, 1.5);
    const int rows[3][11] = {
        {0, 0, 0, 0, 0, 0, 0, 0, 20, 116, 20},
        {0, 200, 0, 0, 50, 50, 0, 0, 116, 255, 116},
        {0, 0, 0, 0, 50, 50, 0, 0, 20, 116, 20},
    };
    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 11; x++) CHECK_EQ(read_pixel(x, y).r, rows[y][x]);
    CHECK_EQ(count_lit_pixels(64, 64), 14);

    glClear(GL_COLOR_BUFFER_BIT);
    glPointSize(30);
    draw_point(32.25, 31.625);
    CHECK_NEAR(sum_red(64), 706.86, 0.05);
}

/* From the origin to the nearest part of the span from low to low + 1. */
static double gap(double low) { return fmax(fmax(low, -low - 1), 0); }

/* The part of the pixel with this lower left corner that lies in a disc about the origin, by the midpoint rule. */
static double integrated_area(double x, double y, double radius) {
    if (hypot(gap(x), gap(y)) >= radius) return 0;
    if (hypot(fmax(-x, x + 1), fmax(-y, y + 1)) <= radius) return 1;
    /* The strips cross the rim where it is not steep. */
    if (fabs(x + 0.5) > fabs(y + 0.5)) return integrated_area(y, x, radius);
    const int strips = radius < 4 ? 1024 : 64;
    double start = fmax(x, -radius), step = (fmin(x + 1, radius) - start) / strips, area = 0;
    for (int strip = 0; strip < strips; strip++) {
        double along = start + (strip + 0.5) * step, half_chord = sqrt(radius * radius - along * along);
        area += step * fmax(fmin(y + 1, half_chord) - fmax(y, -half_chord), 0);
    }
    return area;
}

/* Without blending, red shows which pixels got a fragment and alpha shows the coverage. */
static void check_disc(Canvas canvas, double x, double y, double size, double supported_size) {
    describe_case("size %.9g at (%.9g, %.9g)", size, x, y);
    glEnable(GL_POINT_SMOOTH);
    glClear(GL_COLOR_BUFFER_BIT);
    glPointSize((GLfloat)size);
    draw_point(x, y);
    glFinish();
    double radius = supported_size / 2;
    for (int row = 0; row < canvas.height; row++) {
        for (int column = 0; column < canvas.width; column++) {
            Pixel found = canvas.pixels[row * canvas.width + column];
            double across = gap(column - x), up = gap(row - y);
            bool is_touched = across * across + up * up < radius * radius;
            double alpha = is_touched ? 255 * integrated_area(column - x, row - y, radius) : 0;
            if (found.r != 255 * is_touched || fabs(found.a - alpha) > 0.6)
                FAIL("(%d, %d) has red %d and alpha %d, not %d and %.3f", column, row, found.r, found.a,
                     255 * is_touched, alpha);
        }
    }
}

TEST(coverage_is_the_area_in_the_disc) {
    Canvas canvas = open_square(128);
    seed_random(3);
    for (int trial = 0; trial < 300; trial++) {
        double size = round(256 * exp2(random_between(-4, 7))) / 256;
        check_disc(canvas, 60 + random_bits() % 2048 / 256.0, 60 + random_bits() % 2048 / 256.0, size, size);
    }
}

TEST(a_disc_that_only_touches_a_pixel_gives_it_no_fragment) {
    Canvas canvas = open_square(32);
    for (int size = 1; size <= 26; size++) {
        check_disc(canvas, 16, 16, size, size);
        check_disc(canvas, 15.5, 16.5, size, size);
    }
}

TEST(coverage_stays_exact_up_to_the_largest_size) {
    Canvas canvas = open_context(2056, 2056);
    glViewport(0, 0, 4096, 4096);
    use_window_coordinates();
    check_disc(canvas, 1028.25, 1027.5, 300.5, 300.5);
    check_disc(canvas, 1027.875, 1028.0625, 1234.5625, 1234.5625);
    check_disc(canvas, 1028.375, 1027.75, 2048, 2048);
    check_disc(canvas, 1028, 1028, 1e6, 2048);
}

TEST(a_smooth_size_takes_the_nearest_supported_one) {
    Canvas canvas = open_square(16);
    check_disc(canvas, 8.5, 8.5, 1e-6, 1. / 16);
    check_disc(canvas, 8, 8, 2 + 0.4 / 256, 2);
    check_disc(canvas, 8, 8, 2 + 0.6 / 256, 2 + 1. / 256);
}

TEST(fragments_of_no_visible_coverage_write_depth_and_stencil) {
    open_square(4);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    blend_by_alpha();
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glPointSize(1. / 16);
    draw_point_at(2, 2, -0.5);
    GLubyte stencil[16];
    GLfloat depth[16];
    glReadPixels(0, 0, 4, 4, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    glReadPixels(0, 0, 4, 4, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    CHECK_INTS(stencil, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0);
    CHECK_FLOATS(depth, 1e-6, 1, 1, 1, 1, 1, 0.25, 0.25, 1, 1, 0.25, 0.25, 1, 1, 1, 1, 1);
    CHECK_EQ(count_lit_pixels(4, 4), 0);
}

TEST(coverage_comes_after_texturing_and_before_the_alpha_test) {
    open_square(4);
    glEnable(GL_POINT_SMOOTH);
    use_solid_texture(1, GL_RGBA, (GLfloat[]){0, 1, 0, 0.8f});
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.25);
    glPointSize(2);
    draw_point(1.5, 1.5);
    CHECK_PIXEL(1, 1, 0, 255, 0, 204);
    CHECK_PIXEL_NEAR(0, 1, 0, 255, 0, 204 * integrated_area(-1.5, -0.5, 1), 0.6);
    CHECK_EQ(count_lit_pixels(4, 4), 5);
}

TEST(a_point_goes_with_its_centre) {
    open_square(32);
    glPointSize(16);
    glClipPlane(GL_CLIP_PLANE3, (GLdouble[]){0, -1, 0, 20});
    glEnable(GL_CLIP_PLANE3);
    for (int is_smooth = 0; is_smooth < 2; is_smooth++) {
        (is_smooth ? glEnable : glDisable)(GL_POINT_SMOOTH);
        draw_point(-1, 16);
        draw_point(32.01, 16);
        draw_point(16, -0.01);
        draw_point(16, 20.01);
        draw_point_at(16, 16, 1.01);
        draw_point_at(16, 16, -1.01);
    }
    CHECK_EQ(count_lit_pixels(32, 32), 0);
    glDisable(GL_POINT_SMOOTH);
    draw_point_at(32, 20, 1);
    CHECK_ONLY_RECT(32, 24, 12, 8, 16);
}

TEST(a_point_spills_past_the_viewport_up_to_the_scissor_box) {
    open_context(32, 32);
    glViewport(8, 8, 8, 8);
    use_window_coordinates();
    glPointSize(12);
    glScissor(5, 0, 32, 13);
    glEnable(GL_SCISSOR_TEST);
    draw_point(1, 1);
    CHECK_ONLY_RECT(32, 5, 3, 10, 10);
}

TEST(edge_clipping_lets_a_point_slide_off) {
    setenv("POINTGL_POINT_CLIP", "edge", 1);
    Canvas canvas = open_square(32);
    glPointSize(16);
    draw_point(-1, 16);
    draw_point(-9, 16);
    draw_point_at(20, 16, 1.01);
    CHECK_ONLY_RECT(32, 0, 8, 7, 16);
    check_disc(canvas, 34.25, -1.5, 16, 16);

    glDisable(GL_POINT_SMOOTH);
    glClear(GL_COLOR_BUFFER_BIT);
    glViewport(4, 0, 32, 32);
    draw_point(1, 16);
    CHECK_ONLY_RECT(32, 4, 8, 9, 16);
}

TEST(coordinates_that_are_not_finite_draw_nothing) {
    open_context(8, 8);
    glPointSize(64);
    const GLfloat strange[] = {NAN, INFINITY, -INFINITY};
    for (int is_smooth = 0; is_smooth < 2; is_smooth++) {
        (is_smooth ? glEnable : glDisable)(GL_POINT_SMOOTH);
        glBegin(GL_POINTS);
        glVertex4f(0, 0, 0, 0);
        for (int i = 0; i < 4 * COUNT_OF(strange); i++) {
            GLfloat position[4] = {0, 0, 0, 1};
            position[i % 4] = strange[i / 4];
            glVertex4fv(position);
        }
        glEnd();
    }
    CHECK_NO_ERROR();
    CHECK_EQ(count_lit_pixels(8, 8), 0);
}

TEST(every_fragment_has_the_vertex_texture_coordinates) {
    open_square(8);
    use_coordinate_texture(1);
    glTexCoord4f(2 * 40.5f / 256, 2 * 200.5f / 256, 0, 2);
    glPointSize(8);
    draw_point(4, 4);
    CHECK_RECT(0, 0, 8, 8, 40, 200, 0, 255);
}

static void draw_triangle(void) {
    glBegin(GL_TRIANGLES);
    glVertex2f(4.5, 4.5);
    glVertex2f(20.5, 4.5);
    glVertex2f(4.5, 20.5);
    glEnd();
}

TEST(polygon_mode_point_obeys_the_point_rules) {
    open_square(32);
    glPolygonMode(GL_FRONT, GL_POINT);
    glPointSize(2);
    draw_triangle();
    CHECK_RECT(20, 4, 2, 2, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(32, 32), 3 * 4);

    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_POINT_SMOOTH);
    draw_triangle();
    CHECK_PIXEL(5, 20, 255, 255, 255, 116);
    CHECK_EQ(count_lit_pixels(32, 32), 3 * 9);

    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    draw_triangle();
    CHECK_EQ(count_lit_pixels(32, 32), 0);
}
