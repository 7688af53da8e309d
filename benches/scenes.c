/* The twelve basic scenes, and the variations on those of points. */
#include "scenes.h"
#include <math.h>
#include <stdlib.h>

Scene scene;
bool is_reference;
size_t scene_bytes;

static GLuint *indices, list;

/* Setting up */

static void scale_alpha(double factor) {
    for (int i = 0; i < scene.count; i++) vertices[i].color[3] = lround(vertices[i].color[3] * factor);
}

static void opaque(void) {
    scatter();
    GL(glEnable)(GL_DEPTH_TEST);
}

static void smooth(void) {
    scatter();
    blend();
    GL(glEnable)(is_reference ? GL_POINT_SPRITE : GL_POINT_SMOOTH);
    if (is_reference) scale_alpha(M_PI / 4);
}

static void sprites(void) {
    scatter();
    blend();
    texture(32, GL_LINEAR);
    GL(glEnable)(GL_POINT_SPRITE);
    GL(glTexEnvi)(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
}

static void short_segments(void) {
    opaque();
    for (int i = 1; i < scene.count; i += 2)
        for (int c = 0; c < 3; c++) vertices[i].position[c] = vertices[i - 1].position[c] + (random_unit() - .5f) * .1f;
}

static void torus_vertex(int ring, int side, int steps) {
    float u = 2 * M_PI * ring / steps, v = 2 * M_PI * side / steps, radius = .8f + .4f * cosf(v);
    GL(glNormal3f)(cosf(u) * cosf(v), sinf(u) * cosf(v), sinf(v));
    GL(glVertex3f)(cosf(u) * radius, sinf(u) * radius, .4f * sinf(v));
}

static void lit_torus(void) {
    int steps = sqrt(scene.count / 2);
    GL(glNewList)(list = GL(glGenLists)(1), GL_COMPILE);
    for (int ring = 0; ring < steps; ring++) {
        GL(glBegin)(GL_TRIANGLE_STRIP);
        for (int side = 0; side <= steps; side++) {
            torus_vertex(ring, side, steps);
            torus_vertex(ring + 1, side, steps);
        }
        GL(glEnd)();
    }
    GL(glEndList)();
    GL(glEnable)(GL_DEPTH_TEST);
    light();
}

static void textured(void) {
    blend();
    texture(512, GL_LINEAR_MIPMAP_NEAREST);
}

/* Drawing */

static void draw_indexed(void) { GL(glDrawElements)(GL_POINTS, scene.count, GL_UNSIGNED_INT, indices); }
static void draw_lines(void) { GL(glDrawArrays)(GL_LINES, 0, scene.count); }
static void draw_list(void) { GL(glCallList)(list); }

static void emit(const Vertex *vertex) {
    GL(glColor4ub)(vertex->color[0], vertex->color[1], vertex->color[2], vertex->color[3]);
    GL(glVertex3f)(vertex->position[0], vertex->position[1], vertex->position[2]);
}

static void draw_immediate(void) {
    GL(glBegin)(GL_POINTS);
    for (int i = 0; i < scene.count; i++) emit(&vertices[i]);
    GL(glEnd)();
}

/* The size cannot change inside glBegin, so star charts open one pair for each star. */
static void draw_stars(void) {
    for (int i = 0; i < scene.count; i++) {
        GL(glPointSize)(2 + (i * 37 % 64) / 16.f);
        GL(glBegin)(GL_POINTS);
        emit(&vertices[i]);
        GL(glEnd)();
    }
}

static void draw_layers(void) {
    GL(glBegin)(GL_QUADS);
    for (int layer = 0; layer < scene.count; layer++)
        for (int corner = 0; corner < 4; corner++) {
            float x = corner == 1 || corner == 2, y = corner >= 2;
            GL(glTexCoord2f)(3 * x + layer * .1f, 2 * y);
            GL(glVertex3f)(6 * x - 3, 4 * y - 2, .5f - y);
        }
    GL(glEnd)();
}

const Scene BASIC_SCENES[] = {
    {"cloud_1px", 2000000, 1, opaque, draw_points},
    {"immediate_1px", 1000000, 1, opaque, draw_immediate},
    {"square_4px", 500000, 4, opaque, draw_points},
    {"smooth_3px", 300000, 3, smooth, draw_points},
    {"smooth_8px", 100000, 8, smooth, draw_points},
    {"smooth_64px", 5000, 64, smooth, draw_points},
    {"star_chart", 20000, 1, smooth, draw_stars},
    {"sprites_16px", 50000, 16, sprites, draw_points},
    {"lines", 200000, 1, short_segments, draw_lines},
    {"lit_mesh", 100000, 1, lit_torus, draw_list},
    {"textured_fill", 8, 1, textured, draw_layers},
    {"first_frame", 100, 4, smooth, draw_points},
    {0},
};

/* Variations */

static void float_colors(void) {
    float(*colors)[4] = array_of(sizeof *colors);
    for (int i = 0; i < scene.count; i++)
        for (int c = 0; c < 4; c++) colors[i][c] = vertices[i].color[c] / 255.f;
    GL(glColorPointer)(4, GL_FLOAT, 0, colors);
}

static void double_positions(void) {
    double(*positions)[3] = array_of(sizeof *positions);
    for (int i = 0; i < scene.count; i++)
        for (int c = 0; c < 3; c++) positions[i][c] = vertices[i].position[c];
    GL(glVertexPointer)(3, GL_DOUBLE, 0, positions);
}

/* Shuffled within runs of 1,024: out of order, yet not a test of the memory's latency. */
static void indexed(void) {
    indices = array_of(sizeof *indices);
    for (int i = 0; i < scene.count; i++) {
        int other = i - (int)(random_unit() * (i % 1024 + 1));
        if (other != i) indices[i] = indices[other];
        indices[other] = i;
    }
    scene.draw = draw_indexed;
}

static void buffer_object(void) {
    GLuint buffer;
    GL(glGenBuffers)(1, &buffer);
    GL(glBindBuffer)(GL_ARRAY_BUFFER, buffer);
    GL(glBufferData)(GL_ARRAY_BUFFER, sizeof(Vertex) * scene.count, vertices, GL_STATIC_DRAW);
    GL(glVertexPointer)(3, GL_FLOAT, sizeof(Vertex), (void *)offsetof(Vertex, position));
    GL(glColorPointer)(4, GL_UNSIGNED_BYTE, sizeof(Vertex), (void *)offsetof(Vertex, color));
}

static void display_list(void) {
    GL(glNewList)(list = GL(glGenLists)(1), GL_COMPILE);
    scene.draw();
    GL(glEndList)();
    scene.draw = draw_list;
}

/* Dim, so that the picture does not saturate. */
static void additive(void) {
    scale_alpha(.5);
    GL(glEnable)(GL_BLEND);
    GL(glBlendFunc)(GL_SRC_ALPHA, GL_ONE);
}

static void depth_test(void) {
    GL(glEnable)(GL_DEPTH_TEST);
    if (!is_reference) return;
    /* A disc writes depth to every pixel that it touches: this many, on average. */
    double square = scene.size * scene.size, touched = M_PI / 4 * square + 2 * scene.size + 1;
    GL(glPointSize)(sqrt(touched));
    scale_alpha(square / touched);
}

static void fog(void) {
    GL(glEnable)(GL_FOG);
    GL(glFogf)(GL_FOG_DENSITY, .2f);
}

static void lighting(void) {
    float(*normals)[3] = array_of(sizeof *normals);
    for (int i = 0; i < scene.count; i++) {
        const float *p = vertices[i].position;
        for (int c = 0; c < 3; c++) normals[i][c] = p[c] / sqrtf(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]);
    }
    GL(glEnableClientState)(GL_NORMAL_ARRAY);
    GL(glNormalPointer)(GL_FLOAT, 0, normals);
    GL(glEnable)(GL_COLOR_MATERIAL);
    light();
}

/* The scene's size holds at the middle of the cloud. */
static const GLfloat ATTENUATION[] = {0, 0, .1f};

/* Mesa attenuates by depth instead of distance, so its reference picture takes sizes from here, in order of size. */
static void draw_attenuated_by_hand(void) {
    enum { STEPS_IN_A_PIXEL = 16 };
    GLfloat m[16];
    GL(glGetFloatv)(GL_MODELVIEW_MATRIX, m);
    int *steps = array_of(sizeof *steps), largest = 0;
    for (int i = 0; i < scene.count; i++) {
        const float *p = vertices[i].position;
        double squared = 0;
        for (int c = 0; c < 3; c++) squared += pow(m[c] * p[0] + m[4 + c] * p[1] + m[8 + c] * p[2] + m[12 + c], 2);
        steps[i] = STEPS_IN_A_PIXEL * scene.size / sqrt(ATTENUATION[2] * squared);
        if (steps[i] > largest) largest = steps[i];
    }
    for (int step = 0; step <= largest; step++) {
        GL(glPointSize)((step + .5f) / STEPS_IN_A_PIXEL);
        GL(glBegin)(GL_POINTS);
        for (int i = 0; i < scene.count; i++)
            if (steps[i] == step) emit(&vertices[i]);
        GL(glEnd)();
    }
}

static void attenuation(void) {
    if (is_reference) scene.draw = draw_attenuated_by_hand;
    else GL(glPointParameterfv)(GL_POINT_DISTANCE_ATTENUATION, ATTENUATION);
}

/* How viewers show height. */
static void texture_1d(void) {
    uint8_t ramp[256][3];
    for (int i = 0; i < 256; i++) ramp[i][0] = i, ramp[i][1] = 255 - i / 2, ramp[i][2] = 255 - i;
    GL(glTexImage1D)(GL_TEXTURE_1D, 0, GL_RGB, 256, 0, GL_RGB, GL_UNSIGNED_BYTE, ramp);
    GL(glTexParameteri)(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    GL(glEnable)(GL_TEXTURE_1D);
    GL(glTexGeni)(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    GL(glTexGenfv)(GL_S, GL_OBJECT_PLANE, (GLfloat[]){0, .49f, 0, .5f});
    GL(glEnable)(GL_TEXTURE_GEN_S);
}

static void alpha_test(void) {
    for (int i = 0; i < scene.count; i += 8) vertices[i].color[3] = 0;
    GL(glEnable)(GL_ALPHA_TEST);
    GL(glAlphaFunc)(GL_GREATER, 0);
}

static void stencil(void) {
    GL(glEnable)(GL_STENCIL_TEST);
    GL(glStencilFunc)(GL_ALWAYS, 1, 0xFF);
    GL(glStencilOp)(GL_KEEP, GL_KEEP, GL_REPLACE);
}

static void clip_planes(void) {
    for (int plane = 0; plane < 2; plane++) {
        GL(glClipPlane)(GL_CLIP_PLANE0 + plane, (GLdouble[]){plane ? 1 : -1, .2, 0, 1.5});
        GL(glEnable)(GL_CLIP_PLANE0 + plane);
    }
}

static void (*draw_unresolved)(void);

static void draw_and_resolve(void) {
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
    GL(glClear)(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_unresolved();
    GL(glBindFramebuffer)(GL_DRAW_FRAMEBUFFER, 0);
    GL(glBlitFramebuffer)(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

/* As sprites, since Mesa's multisampled points are square either way. */
static void four_samples(void) {
    GLuint framebuffer, buffers[2];
    GL(glGenFramebuffers)(1, &framebuffer);
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, framebuffer);
    GL(glGenRenderbuffers)(2, buffers);
    for (int depth = 0; depth < 2; depth++) {
        GL(glBindRenderbuffer)(GL_RENDERBUFFER, buffers[depth]);
        GL(glRenderbufferStorageMultisample)(GL_RENDERBUFFER, 4, depth ? GL_DEPTH_COMPONENT24 : GL_RGBA8, WIDTH, HEIGHT);
        GLenum attachment = depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
        GL(glFramebufferRenderbuffer)(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffers[depth]);
    }
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 0);
    GL(glEnable)(GL_POINT_SPRITE);
    draw_unresolved = scene.draw;
    scene.draw = draw_and_resolve;
}

const Variation VARIATIONS[] = {
    {"float_colors", float_colors},
    {"double_positions", double_positions},
    {"indices", indexed},
    {"buffer_object", buffer_object},
    {"display_list", display_list},
    {"additive", additive},
    {"depth_test", depth_test},
    {"fog", fog},
    {"lighting", lighting},
    {"attenuation", attenuation},
    {"texture_1d", texture_1d},
    {"alpha_test", alpha_test},
    {"stencil", stencil},
    {"clip_planes", clip_planes},
    {"samples", four_samples},
    {"bgra", NULL}, /* a matter of the context */
    {0},
};
