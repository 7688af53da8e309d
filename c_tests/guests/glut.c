#include <GL/glut.h>

#include "scene.h"

static void display(void) {
    static int frames;
    draw_scene();
    glutSwapBuffers();
    if (++frames == FRAMES) take_screenshot();
    glutPostRedisplay();
}

int main(int count, char **arguments) {
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("glut");
    glutDisplayFunc(display);
    glutMainLoop();
}
