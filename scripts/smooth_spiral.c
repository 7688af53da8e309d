/* Draws a spiral of smooth points through whichever OSMesa it is run on, and prints that renderer's name. */
#include "../examples/png.h"
#include <GL/osmesa.h>
#include <math.h>

enum { WIDTH = 72, HEIGHT = 48, POINTS = 36 };

int main(int count, char **arguments) {
    static uint8_t picture[HEIGHT][WIDTH][4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (count != 2 || !context || !OSMesaMakeCurrent(context, picture, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) return 1;
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
    glClearColor(0.05f, 0.06f, 0.1f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int index = 0; index < POINTS; index++) {
        double along = index / (POINTS - 1.0), angle = 15.2 * pow(along + 0.02, 0.8), radius = 2 + 18 * along;
        glColor3d(0.55 + 0.45 * along, 0.9 - 0.2 * along, 1 - 0.7 * along);
        glPointSize(0.6 + 7 * along * along);
        glBegin(GL_POINTS);
        glVertex2d(37.3 + 1.55 * radius * cos(angle), 22.2 + radius * sin(angle));
        glEnd();
    }
    glFinish();
    puts((const char *)glGetString(GL_RENDERER));
    return !save_png(arguments[1], &picture[0][0][0], WIDTH, HEIGHT);
}
