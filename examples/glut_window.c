/* A turning globe of smooth points that shrink with distance, in a GLUT window. Escape quits.
 *
 *     cc glut_window.c $(pkg-config --cflags --libs pointgl) -lglut -lm -o glut_window && ./glut_window */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

enum { COUNT = 3000, ESCAPE = 27, FRAME_MILLISECONDS = 16 };

static void display(void) {
    const float golden_angle = 2.399963f;
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glTranslatef(0, 0, -2.5f);
    glRotatef(25, 1, 0, 0);
    glRotatef(glutGet(GLUT_ELAPSED_TIME) * .02f, 0, 1, 0);
    glBegin(GL_POINTS);
    for (int i = 0; i < COUNT; i++) {
        float share = (i + .5f) / COUNT, y = 1 - 2 * share, radius = sqrtf(1 - y * y);
        glColor4f(1 - .8f * share, .6f, .2f + .8f * share, .8f);
        glVertex3f(radius * cosf(i * golden_angle), y, radius * sinf(i * golden_angle));
    }
    glEnd();
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    double aspect = (double)width / (height ? height : 1);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-.5 * aspect, .5 * aspect, -.5, .5, 1, 5);
    glMatrixMode(GL_MODELVIEW);
}

static void tick(int unused) {
    glutPostRedisplay();
    glutTimerFunc(FRAME_MILLISECONDS, tick, unused);
}

static void press(unsigned char key, int x, int y) {
    (void)x, (void)y;
    if (key == ESCAPE) exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE);
    glutInitWindowSize(640, 640);
    glutCreateWindow("pointgl");

    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glPointSize(12);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (const GLfloat[]){0, 0, 1});

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(press);
    tick(0);
    glutMainLoop();
    return 0;
}
