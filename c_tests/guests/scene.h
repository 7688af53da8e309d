/* What each toolkit's program draws: a shaded triangle through a textured square, and a row of points. */
#include "screenshot.h"

/* Toolkits may resize or expose the window after the first frame. */
enum { WIDTH = 200, HEIGHT = 150, FRAMES = 3 };

static void draw_scene(void) {
    static const GLubyte CHECKS[] = {255, 90, 90, 255};
    glViewport(0, 0, WIDTH, HEIGHT);
    glClearColor(0.2f, 0.2f, 0.4f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
    glEnable(GL_DEPTH_TEST);

    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, CHECKS);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 0.8f, 0.2f);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(2 * (corner % 2), 2 * (corner / 2));
        glVertex2i(60 + 80 * (corner % 2), 30 + 80 * (corner / 2));
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);

    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0), glVertex3f(10, 40, -0.9f);
    glColor3f(0, 1, 0), glVertex3f(190, 25, 0.9f);
    glColor3f(0, 0, 1), glVertex3f(90, 140, 0.1f);
    glEnd();

    glColor3f(1, 1, 1);
    for (int size = 1; size <= 9; size++) {
        glPointSize(size);
        glBegin(GL_POINTS);
        glVertex2f(20 * size + 0.25f, 10.25f);
        glEnd();
    }
}
