/* Positions and matrices that come as doubles, far from the origin. Expected pixels come from double arithmetic. */
#include "check.h"

enum { SIDE = 200, POINTS = 300 };
static const double EAST = 533900.5, NORTH = 6178625.5, HEIGHT = 1234.5, PIXELS_IN_A_METRE = 50;

static double cloud[POINTS][3];
static bool is_expected[SIDE][SIDE];

typedef enum { TRANSLATED, ORTHO, LOADED, TURNED_IN_PERSPECTIVE, CANCELLING, VIEWS } View;

/* Each point lies within a twentieth of a pixel of an edge, so that a small error moves it. */
static void set_view(View view) {
    double half = SIDE / 2 / PIXELS_IN_A_METRE, east = view == CANCELLING ? 0 : EAST, north = view == CANCELLING ? 0 : NORTH;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    if (view == ORTHO) glOrtho(EAST - half, EAST + half, NORTH - half, NORTH + half, -2000, 0);
    else if (view == TURNED_IN_PERSPECTIVE) glFrustum(-half / 10, half / 10, -half / 10, half / 10, 1, 1e5);
    else glOrtho(-half, half, -half, half, -2000, 2000);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    if (view == TURNED_IN_PERSPECTIVE) glRotated(90, 0, 0, 1);
    if (view == LOADED) glLoadMatrixd((double[]){1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -EAST, -NORTH, 0, 1});
    else if (view == CANCELLING) glTranslated(-EAST - .2, -NORTH - .2, 0), glTranslated(EAST + .1, NORTH + .1, 0);
    else if (view != ORTHO) glTranslated(-EAST, -NORTH, -HEIGHT - 10);
    memset(is_expected, 0, sizeof is_expected);
    for (int i = 0; i < POINTS; i++) {
        int pixel[2];
        double offset[2];
        for (int axis = 0; axis < 2; axis++) {
            pixel[axis] = random_bits() % SIDE;
            offset[axis] = (pixel[axis] + (random_bits() % 2 ? .05 : .95) - SIDE / 2) / PIXELS_IN_A_METRE;
        }
        bool turned = view == TURNED_IN_PERSPECTIVE;
        double shift = view == CANCELLING ? .1 : 0;
        cloud[i][0] = east + shift + (turned ? offset[1] : offset[0]);
        cloud[i][1] = north + shift + (turned ? -offset[0] : offset[1]);
        cloud[i][2] = HEIGHT;
        is_expected[pixel[1]][pixel[0]] = true;
    }
}

static void one_by_one(void) {
    glBegin(GL_POINTS);
    for (int i = 0; i < POINTS; i++) glVertex3dv(cloud[i]);
    glEnd();
}

static void by_element(void) {
    glBegin(GL_POINTS);
    for (int i = 0; i < POINTS; i++) glArrayElement(i);
    glEnd();
}

/* A call inside a primitive keeps a list from batching it. */
static void around_a_call(void) {
    glBegin(GL_POINTS);
    for (int i = 0; i < POINTS; i++) {
        glVertex4d(3 * cloud[i][0], 3 * cloud[i][1], 3 * cloud[i][2], 3);
        if (i == POINTS / 2) glCallList(99);
    }
    glEnd();
}

static void in_one_draw(void) { glDrawArrays(GL_POINTS, 0, POINTS); }

static void in_small_draws(void) {
    for (int i = 0; i < POINTS; i += 3) glDrawElements(GL_POINTS, 3, GL_UNSIGNED_INT, (GLuint[]){i, i + 1, i + 2});
}

static void from_a_buffer(void) {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof cloud, cloud, GL_STATIC_DRAW);
    glVertexPointer(3, GL_DOUBLE, 0, NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    in_one_draw();
}

static void as_raster_positions(void) {
    for (int i = 0; i < POINTS; i++) {
        glRasterPos3dv(cloud[i]);
        glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0x80, 0, 0, 0});
    }
}

TEST(each_point_lands_where_double_arithmetic_puts_it) {
    void (*ways[])(void) = {one_by_one,     by_element,    around_a_call,      in_one_draw,
                            in_small_draws, from_a_buffer, as_raster_positions};
    Canvas canvas = open_context(SIDE, SIDE);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int number = 0; number < VIEWS * COUNT_OF(ways) * 2; number++) {
        int view = number % VIEWS, way = number / VIEWS % COUNT_OF(ways), listed = number / VIEWS / COUNT_OF(ways);
        describe_case("view %d, way %d, listed %d", view, way, listed);
        glClear(GL_COLOR_BUFFER_BIT);
        glVertexPointer(3, GL_DOUBLE, 0, cloud);
        if (listed) glNewList(1, GL_COMPILE);
        set_view(view);
        ways[way]();
        if (listed) glEndList(), glCallList(1);
        glFinish();
        for (int i = 0; i < SIDE * SIDE; i++) CHECK_EQ(canvas.pixels[i].r > 0, is_expected[i / SIDE][i % SIDE]);
    }
    CHECK_NO_ERROR();
}

TEST(queries_and_clip_planes_keep_the_doubles) {
    double matrix[16];
    open_context(8, 8);
    glTranslated(-EAST - .123, -NORTH - .123, 0);
    glPushMatrix();
    glLoadIdentity();
    glPopMatrix();
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix);
    CHECK_FLOATS(matrix + 12, 1e-8, -EAST - .123, -NORTH - .123, 0, 1);
    glClipPlane(GL_CLIP_PLANE0, (double[]){0, 1, 0, -NORTH - .13});
    glEnable(GL_CLIP_PLANE0);
    glBegin(GL_POINTS);
    glVertex2d(EAST + .2, NORTH + .129);
    glVertex2d(EAST + .5, NORTH + .131);
    glEnd();
    CHECK_EQ(count_lit_pixels(8, 8), 1);
    CHECK_PIXEL(5, 4, 255, 255, 255, 255);
}

TEST(an_ordinary_view_treats_doubles_as_floats) {
    Canvas canvas = open_context(SIDE, SIDE);
    static Pixel of_floats[SIDE * SIDE];
    glEnable(GL_POINT_SMOOTH);
    glPointSize(3);
    glFrustum(-.1, .1, -.1, .1, .1, 100);
    glTranslated(.1, .2, -30.3);
    for (int doubles = 0; doubles < 2; doubles++) {
        seed_random(1);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_POINTS);
        for (int i = 0; i < 3000; i++) {
            double x = random_between(-30, 30), y = random_between(-30, 30);
            doubles ? glVertex2d(x, y) : glVertex2f(x, y);
        }
        glEnd();
        glFinish();
        if (!doubles) memcpy(of_floats, canvas.pixels, sizeof of_floats);
    }
    CHECK(count_lit_pixels(SIDE, SIDE) > 3000);
    CHECK_BYTES(canvas.pixels, of_floats, sizeof of_floats);
}
