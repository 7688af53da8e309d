/* Whatever work a shader or a draw is spared, the picture is the one that the plain way gives. */
#include "shaders.h"

enum { SIDE = 64, PIXELS = SIDE * SIDE };

/* Costly, so that its lanes are packed, and a function of the pixel alone, so that any triangles give one picture. */
static void use_costly_shader(const char *start, const char *ending) {
    use_shaders(QUAD_SHADER_120, text("#version 120\nvoid main() { vec2 at = gl_FragCoord.xy; vec4 sum = vec4(%s);\n"
                                      "for (int i = 1; i < 9; i++) sum += sin(sum.yzwx * float(i));\n"
                                      "gl_FragColor = fract(sum); %s }",
                                      start, ending));
}

/* Triangles of about a pixel, which together cover the viewport. */
static void draw_mesh(void) {
    enum { STEPS = 45 };
    for (int row = 0; row < STEPS; row++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < 2 * (STEPS + 1); i++) glVertex2f(2.f * (i / 2) / STEPS - 1, 2.f * (row + i % 2) / STEPS - 1);
        glEnd();
    }
}

TEST(tiny_triangles_give_the_picture_of_one_quad) {
    static const char *const CASES[][2] = {
        {"at, at * at", ""},
        {"dFdx(at.x * at.x * at.y), dFdy(at.y * at.y * at.x), at", ""},
        {"at, at * at", "if (mod(at.x + at.y, 3.) < 1.) discard;"},
        {"at, fwidth(at * at)", "gl_FragDepth = fract(at.x / 5.);"},
    };
    open_context(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    glClearDepth(.6);
    for (int number = 0; number < COUNT_OF(CASES); number++) {
        describe_case("%s; %s", CASES[number][0], CASES[number][1]);
        use_costly_shader(CASES[number][0], CASES[number][1]);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw_quad();
        Pixel *of_quad = read_pixels(0, 0, SIDE, SIDE);
        CHECK(count_lit_pixels(SIDE, SIDE) > PIXELS / 2);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw_mesh();
        CHECK_BYTES(read_pixels(0, 0, SIDE, SIDE), of_quad, sizeof(Pixel) * PIXELS);
    }
}

TEST(the_nearest_point_that_does_not_discard_wins_each_pixel) {
    enum { POINTS = 3000, SIZE = 6 };
    static int winners[SIDE][SIDE];
    open_context(SIDE, SIDE);
    use_window_coordinates();
    use_shaders(NULL, GLSL(120, void main() {
        vec2 offset = abs(gl_PointCoord - .5);
        if (offset.x + offset.y > .6) discard;
        gl_FragColor = gl_Color;
    }));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POINT_SPRITE);
    glPointSize(SIZE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glBegin(GL_POINTS);
    for (int i = 0; i < POINTS; i++) {
        int x = random_bits() % SIDE, y = random_bits() % SIDE, nearness = 1 + i * 1237 % POINTS;
        glColor3ub(nearness % 256, nearness / 256, 0);
        glVertex3f(x, y, .5f - (float)nearness / POINTS);
        for (int cell = 0; cell < SIZE * SIZE; cell++) {
            int column = x - SIZE / 2 + cell % SIZE, row = y - SIZE / 2 + cell / SIZE;
            bool is_kept = fabs(column + .5 - x) + fabs(row + .5 - y) <= .6 * SIZE;
            bool is_inside = column >= 0 && column < SIDE && row >= 0 && row < SIDE;
            if (is_kept && is_inside && nearness > winners[row][column]) winners[row][column] = nearness;
        }
    }
    glEnd();
    Pixel *pixels = read_pixels(0, 0, SIDE, SIDE);
    for (int i = 0; i < PIXELS; i++) CHECK_EQ(pixels[i].r + 256 * pixels[i].g, winners[i / SIDE][i % SIDE]);
}

static void draw_column(int x) { glRectf(x, 0, x + 1, 1); }

static void bind_grey(GLuint name, GLubyte grey) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, &grey);
}

TEST(a_texture_that_is_bound_again_draws_under_the_present_state) {
    open_context(SIDE, 1);
    use_window_coordinates();
    glEnable(GL_TEXTURE_2D);
    bind_grey(1, 10), bind_grey(2, 20);
    for (int x = 0; x < 12; x++) {
        if (x == 4) glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
        if (x == 8) bind_grey(2, 30);
        glBindTexture(GL_TEXTURE_2D, 1 + x % 2);
        draw_column(x);
    }
    for (int x = 0; x < 12; x++) {
        int grey = x % 2 == 0 ? 10 : x < 8 ? 20 : 30;
        CHECK_PIXEL(x, 0, grey, x < 4 ? grey : 0, grey, 255);
    }
}

TEST(each_queued_draw_keeps_its_own_uniforms_and_textures) {
    open_context(SIDE, 1);
    use_window_coordinates();
    bind_grey(1, 10), bind_grey(2, 20);
    use_shaders(NULL, GLSL(120, uniform sampler2D grey; uniform float red; uniform bool has_blue; void main() {
        gl_FragColor = vec4(red, texture2D(grey, vec2(0)).g, has_blue ? gl_FragCoord.y * 2. : 0., 1);
    }));
    for (int x = 0; x < SIDE; x++) {
        glUniform1f(uniform_at("red"), x / 255.f);
        glUniform1i(uniform_at("has_blue"), x % 3 == 0);
        glBindTexture(GL_TEXTURE_2D, 1 + x % 2);
        draw_column(x);
    }
    for (int x = 0; x < SIDE; x++) CHECK_PIXEL(x, 0, x, 10 + x % 2 * 10, x % 3 == 0 ? 255 : 0, 255);
}
