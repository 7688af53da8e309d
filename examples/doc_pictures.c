/* Draws the pictures of docs/points.md into a folder. In the checkout, scripts/doc-pictures.sh runs it. */
#define GL_GLEXT_PROTOTYPES
#include "png.h"
#include <GL/osmesa.h>
#include <math.h>
#include <stdlib.h>

/* A scene is drawn COLUMNS by ROWS, and shown with each of its pixels ZOOM wide. */
enum { COLUMNS = 32, ROWS = 10, ZOOM = 18, WIDTH = COLUMNS * ZOOM, HEIGHT = ROWS * ZOOM };

typedef struct { float x, y, size; } Point;
#define END {0, 0, 0}
typedef enum { SQUARE = 4, DISC = 96 } Outline; /* The value is its number of corners. */

static uint8_t picture[HEIGHT][WIDTH][4];
static const char *folder;

static void use_viewport(int x, int width, int height, double columns, double rows) {
    glViewport(x, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(x, x + columns, 0, rows, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

static void begin_picture(void) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT);
    use_viewport(0, COLUMNS, ROWS, COLUMNS, ROWS);
}

static void save_picture(const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/points_%s.png", folder, name);
    glFinish();
    if (!save_png(path, &picture[0][0][0], WIDTH, HEIGHT)) {
        perror(path);
        exit(1);
    }
}

static void draw_point(Point point) {
    glPointSize(point.size);
    glBegin(GL_POINTS);
    glVertex2f(point.x, point.y);
    glEnd();
}

static void magnify_scene(void) {
    uint8_t scene[ROWS][COLUMNS][4];
    glReadPixels(0, 0, COLUMNS, ROWS, GL_RGBA, GL_UNSIGNED_BYTE, scene);
    glDisable(GL_BLEND);
    glWindowPos2i(0, 0);
    glPixelZoom(ZOOM, ZOOM);
    glDrawPixels(COLUMNS, ROWS, GL_RGBA, GL_UNSIGNED_BYTE, scene);
    glEnable(GL_BLEND);
    use_viewport(0, WIDTH, HEIGHT, COLUMNS, ROWS);
    glColor4f(0.4f, 0.45f, 0.55f, 0.5f);
    for (int x = 1; x < COLUMNS; x++) glRectf(x, 0, x + 1.0f / ZOOM, ROWS);
    for (int y = 1; y < ROWS; y++) glRectf(0, y, COLUMNS, y + 1.0f / ZOOM);
}

/* Marks the vertex, and the shape that the point's size describes around it. */
static void draw_outline(Point point, Outline outline) {
    double reach = point.size / 2 * (outline == SQUARE ? M_SQRT2 : 1);
    glBegin(GL_LINE_LOOP);
    for (int corner = 0; corner < (int)outline; corner++) {
        double angle = 2 * M_PI * (corner + 0.5) / outline;
        glVertex2d(point.x + reach * cos(angle), point.y + reach * sin(angle));
    }
    glEnd();
    draw_point((Point){point.x, point.y, 5});
}

/* Draws the points in the present state, ends the picture and saves it. END ends the list. */
static void show_points(const char *name, Outline outline, const Point *points) {
    for (const Point *point = points; point->size; point++) draw_point(*point);
    glPopAttrib();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    magnify_scene();
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_POINT_SMOOTH);
    glLineWidth(1.5f);
    glColor3f(1, 0.35f, 0.1f);
    for (const Point *point = points; point->size; point++) draw_outline(*point, outline);
    glPopAttrib();
    save_picture(name);
}

static void aliased(void) {
    begin_picture();
    show_points("aliased", SQUARE,
                (Point[]){{2.3f, 5.3f, 0.25f}, {6.3f, 5.3f, 1}, {11.3f, 5.3f, 2},
                          {17.3f, 5.3f, 3}, {25.3f, 5.3f, 5.5f}, END});
}

static void smooth(void) {
    begin_picture();
    glEnable(GL_POINT_SMOOTH);
    show_points("smooth", DISC,
                (Point[]){{2.5f, 5.5f, 1}, {6, 5, 1}, {10.5f, 5.5f, 2}, {16.3f, 5.3f, 3.5f}, {25.7f, 5.1f, 8}, END});
}

static void sprites(void) {
    const uint8_t corners[4][3] = {{0, 0, 160}, {255, 0, 160}, {0, 255, 160}, {255, 255, 160}};
    begin_picture();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, corners);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_POINT_SPRITE_ARB);
    glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
    show_points("sprites", SQUARE, (Point[]){{5, 5, 4}, {14, 5.375f, 3.25f}, {25.2f, 5.1f, 7.7f}, END});
}

static void clipping(const char *mode) {
    char name[64];
    snprintf(name, sizeof name, "clip_%s", mode);
    begin_picture();
    glColor3f(0.1f, 0.15f, 0.3f);
    glRectf(8, 0, 24, ROWS);
    glColor3f(1, 1, 1);
    use_viewport(8, 16, ROWS, 16, ROWS);
    show_points(name, SQUARE, (Point[]){{7, 5, 6}, {23, 5, 6}, END});
}

static void attenuation(void) {
    begin_picture();
    glViewport(0, 0, WIDTH, HEIGHT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.8, 0.8, -0.5, 0, 1, 100);
    glEnable(GL_POINT_SMOOTH);
    glPointSize(48);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){0, 0, 1});
    glBegin(GL_POINTS);
    for (int z = 3; z < 40; z++)
        for (int x = -32; x <= 32; x++) glVertex3f(x, -1.3f, -z);
    glEnd();
    glPopAttrib();
    save_picture("attenuation");
}

int main(int count, char **arguments) {
    if (count != 2) {
        fprintf(stderr, "usage: %s FOLDER\n", arguments[0]);
        return 2;
    }
    folder = arguments[1];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!context || !OSMesaMakeCurrent(context, picture, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) {
        fputs("could not make a context\n", stderr);
        return 1;
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    aliased();
    smooth();
    sprites();
    attenuation();
    const char *mode = getenv("POINTGL_POINT_CLIP");
    clipping(mode ? mode : "center");
    OSMesaDestroyContext(context);
    return 0;
}
