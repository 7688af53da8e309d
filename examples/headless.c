/* Draws one smooth point with no display, measures it, and saves it as point.png.
 *
 *     cc headless.c $(pkg-config --cflags --libs pointgl) -o headless && ./headless */
#include "png.h"
#include <GL/osmesa.h>

enum { SIDE = 64 };

int main(void) {
    static GLubyte pixels[SIDE * SIDE * 4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE)) {
        fputs("no OpenGL context\n", stderr);
        return 1;
    }

    /* A smooth point's coverage goes into alpha, so it looks round only with blending. */
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glClear(GL_COLOR_BUFFER_BIT);
    glPointSize(30);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    glFinish();

    double area = 0;
    for (int i = 0; i < SIDE * SIDE; i++) area += pixels[4 * i] / 255.0;
    printf("On %s, a point of size 30 covers %.1f pixels; the disc's area is 706.9.\n", glGetString(GL_RENDERER), area);
    OSMesaDestroyContext(context);
    if (save_png("point.png", pixels, SIDE, SIDE)) return 0;
    perror("point.png");
    return 1;
}
