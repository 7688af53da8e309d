/* A scene that uses every kind of shared object, and is large enough for the worker threads. */
#include "check.h"

enum { SCENE_SIDE = 192, SCENE_BYTES = SCENE_SIDE * SCENE_SIDE * sizeof(Pixel), SCENE_POINTS = 3000 };
enum { SCENE_TEXTURE = 1, SCENE_BUFFER = 1, SCENE_LIST = 1 };

static inline void make_scene_objects(void) {
    static GLfloat points[2 * SCENE_POINTS];
    uint32_t texels[16 * 16];
    seed_random(1);
    for (int index = 0; index < COUNT_OF(texels); index++) texels[index] = random_bits();
    for (int index = 0; index < COUNT_OF(points); index++) points[index] = random_between(-1.1, 1.1);
    glBindTexture(GL_TEXTURE_2D, SCENE_TEXTURE);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glBindBuffer(GL_ARRAY_BUFFER, SCENE_BUFFER);
    glBufferData(GL_ARRAY_BUFFER, sizeof points, points, GL_STATIC_DRAW);
    glNewList(SCENE_LIST, GL_COMPILE);
    glBindTexture(GL_TEXTURE_2D, SCENE_TEXTURE);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2f(corner % 2 * 9, corner / 2 * 3);
        glVertex2f(corner % 2 * 3 - 1.5, corner / 2 * 3 - 1.5);
    }
    glEnd();
    glEndList();
    glFinish();
    CHECK_NO_ERROR();
}

/* Each variant is another picture. The drawing is left queued. */
static inline void queue_scene(int variant) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(7 * variant, 0, 0, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_TEXTURE_2D);
    glCallList(SCENE_LIST);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_POINT_SMOOTH);
    glPointSize(2.5);
    glBindBuffer(GL_ARRAY_BUFFER, SCENE_BUFFER);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, SCENE_POINTS);
}

static inline Pixel *scene_picture(int variant) {
    queue_scene(variant);
    return read_pixels(0, 0, SCENE_SIDE, SCENE_SIDE);
}

static inline void check_picture(const Pixel *expected) {
    Pixel *found = read_pixels(0, 0, SCENE_SIDE, SCENE_SIDE);
    CHECK_BYTES(found, expected, SCENE_BYTES);
    CHECK_NO_ERROR();
    free(found);
}
