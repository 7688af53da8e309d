/* Points under shaders: docs/points.md gives the rules. */
#include "shaders.h"
#include "single_points.h"

#define SIZED_POINTS GLSL(120, uniform float size; void main() { gl_Position = ftransform(); gl_PointSize = size; })
#define WHITE GLSL(120, void main() { gl_FragColor = vec4(1); })
#define COORDINATES GLSL(120, void main() { gl_FragColor = vec4(gl_PointCoord, 0, 1); })

TEST(a_shader_gives_the_size_only_when_asked) {
    open_square(32);
    use_shaders(SIZED_POINTS, WHITE);
    glUniform1f(uniform_at("size"), 7);
    glPointSize(3);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){100, 0, 0});
    draw_point(16.5, 16.5);
    CHECK_ONLY_RECT(32, 15, 15, 3, 3);
    glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
    glPointParameterf(GL_POINT_SIZE_MAX, 4);
    draw_point(16.5, 16.5);
    CHECK_ONLY_RECT(32, 13, 13, 7, 7);
}

TEST(sizes_that_are_no_sizes_draw_one_pixel) {
    open_square(32);
    use_shaders(SIZED_POINTS, WHITE);
    glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
    const float sizes[] = {0, -5, NAN};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glUniform1f(uniform_at("size"), sizes[i]);
        draw_point(16.5, 16.5);
        CHECK_ONLY_RECT(32, 16, 16, 1, 1);
    }
}

TEST(point_coordinates_run_from_either_origin) {
    open_square(8);
    use_shaders(NULL, COORDINATES);
    glEnable(GL_POINT_SPRITE);
    glPointSize(4);
    for (int upwards = 0; upwards < 2; upwards++) {
        glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, upwards ? GL_LOWER_LEFT : GL_UPPER_LEFT);
        draw_point(4, 4);
        for (int i = 0; i < 16; i++) {
            double s = (i % 4 + .5) / 4, t = (i / 4 + .5) / 4;
            CHECK_PIXEL_NEAR(2 + i % 4, 2 + i / 4, 255 * s, 255 * (upwards ? t : 1 - t), 0, 255, 0.51);
        }
    }
}

TEST(sprites_replace_the_texture_coordinates_that_a_shader_reads) {
    open_square(8);
    use_shaders(NULL, GLSL(120, void main() { gl_FragColor = vec4(gl_TexCoord[1].st, gl_TexCoord[0].s, 1); }));
    glEnable(GL_POINT_SPRITE);
    glActiveTexture(GL_TEXTURE1);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    glTexCoord1f(0.2f);
    glPointSize(4);
    draw_point(4, 4);
    CHECK_PIXEL_NEAR(2, 2, 255 * .125, 255 * .875, 51, 255, 0.51);
}

/* Of the disc within a pixel, by the midpoint rule along x. */
static double disc_area(double x, double y, double radius, int column, int row) {
    enum { STEPS = 4000 };
    double area = 0;
    for (int step = 0; step < STEPS; step++) {
        double across = column + (step + .5) / STEPS - x, half = sqrt(fmax(radius * radius - across * across, 0));
        area += fmax(fmin(row + 1, y + half) - fmax(row, y - half), 0) / STEPS;
    }
    return area;
}

TEST(smooth_coverage_is_exact_whether_or_not_the_shader_varies) {
    const char *const shaders[] = {
        GLSL(120, void main() { gl_FragColor = vec4(1, 1, 1, .8); }),
        GLSL(120, void main() { gl_FragColor = vec4(gl_FragCoord.xy, 1, .8); }),
    };
    const float sizes[] = {1, 2.5, 7.25, 21};
    open_square(32);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
    for (int i = 0; i < COUNT_OF(shaders) * COUNT_OF(sizes); i++) {
        describe_case("shader %d, size %g", i % 2, sizes[i / 2]);
        use_shaders(SIZED_POINTS, shaders[i % 2]);
        glUniform1f(uniform_at("size"), sizes[i / 2]);
        glClear(GL_COLOR_BUFFER_BIT);
        draw_point(15.25, 16.625);
        Pixel *pixels = read_pixels(0, 0, 32, 32);
        for (int at = 0; at < 32 * 32; at++)
            CHECK_NEAR(pixels[at].a, 255 * .8 * disc_area(15.25, 16.625, sizes[i / 2] / 2, at % 32, at / 32), 0.6);
        free(pixels);
    }
}

TEST(discarded_fragments_leave_colour_and_depth_alone) {
    open_square(16);
    use_shaders(NULL, GLSL(120, void main() {
        if (distance(gl_PointCoord, vec2(.5)) > .5 || gl_Color.a == 0.) discard;
        gl_FragColor = gl_Color;
    }));
    glEnable(GL_POINT_SPRITE);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glPointSize(12);
    glColor4f(0, 0, 1, 0);
    draw_point_at(8, 8, -0.9);
    glColor4f(1, 0, 0, 1);
    draw_point_at(8, 8, -0.5);
    glUseProgram(0);
    glColor4f(0, 1, 0, 1);
    draw_point_at(8, 8, 0.5);
    for (int i = 0; i < 12 * 12; i++) {
        bool inside = hypot(i % 12 - 5.5, i / 12 - 5.5) <= 6;
        CHECK_PIXEL(2 + i % 12, 2 + i / 12, 255 * inside, 255 * !inside, 0, 255);
    }
}

TEST(a_shader_that_is_constant_over_points_still_discards_and_moves_them) {
    open_square(16);
    use_shaders(NULL, GLSL(120, void main() {
        if (gl_Color.b > .5) discard;
        gl_FragColor = gl_Color;
        gl_FragDepth = 1. - gl_FragCoord.z;
    }));
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glPointSize(3);
    for (int channel = 0; channel < 3; channel++) {
        glColor3f(channel == 0, channel == 1, channel == 2);
        draw_point_at(8.5, 8.5, channel * .25);
    }
    CHECK_RECT(7, 7, 3, 3, 0, 255, 0, 255);
    float depth;
    glReadPixels(8, 8, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK_NEAR(depth, 1 - (.25 + 1) / 2, 1e-6);
}

TEST(multisampled_points_cover_their_discs) {
    open_square(64);
    draw_to_object(64, 4);
    use_shaders(NULL, WHITE);
    glPointSize(40);
    draw_point(32, 32);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 64, 64, 0, 0, 64, 64, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_NEAR(sum_red(64), M_PI * 20 * 20, 4);
}
