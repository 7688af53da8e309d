/* A single-buffered window, with a point whose data and size go through functions that GLEW looked up. */
#include <GL/glew.h>
#include <GL/glut.h>

#include "scene.h"

static void display(void) {
    static const GLfloat POSITION[] = {25.25f, 125.25f};
    GLuint buffer;
    draw_scene();
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferDataARB(GL_ARRAY_BUFFER, sizeof POSITION, POSITION, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){1.0f / 9, 0, 0});
    glDrawArrays(GL_POINTS, 0, 1);
    glFinish();
    take_screenshot();
}

int main(int count, char **arguments) {
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("glew");
    if (glewInit() != GLEW_OK || !GLEW_VERSION_1_5 || !GLEW_ARB_vertex_buffer_object) return 1;
    glutDisplayFunc(display);
    glutMainLoop();
}
