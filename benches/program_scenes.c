/* Scenes shaped like the frames of real programs. */
#include "scenes.h"
#include <math.h>
#include <stdlib.h>

/* Meshes */

static int index_count;

/* An indexed height field of about this many triangles, in buffer objects. */
static void make_mesh(int triangles, float half_side) {
    int steps = sqrt(triangles / 2), side = steps + 1;
    float(*points)[6] = malloc(sizeof *points * side * side);
    GLuint *indices = malloc(sizeof *indices * (index_count = 6 * steps * steps)), *next = indices, buffers[2];
    for (int i = 0; i < side * side; i++) {
        float x = 2.f * (i % side) / steps - 1, y = 2.f * (i / side) / steps - 1;
        float slope_x = .5f * cosf(5 * x) * cosf(4 * y), slope_y = -.4f * sinf(5 * x) * sinf(4 * y);
        float length = sqrtf(slope_x * slope_x + slope_y * slope_y + 1), height = .1f * sinf(5 * x) * cosf(4 * y);
        float point[] = {x * half_side, y * half_side, height * half_side, -slope_x / length, -slope_y / length, 1 / length};
        for (int c = 0; c < 6; c++) points[i][c] = point[c];
        if (i % side == steps || i / side == steps) continue;
        for (int corner = 0; corner < 6; corner++) *next++ = i + (int[]){0, 1, side, side, 1, side + 1}[corner];
    }
    GL(glGenBuffers)(2, buffers);
    GL(glBindBuffer)(GL_ARRAY_BUFFER, buffers[0]);
    GL(glBufferData)(GL_ARRAY_BUFFER, sizeof *points * side * side, points, GL_STATIC_DRAW);
    GL(glBindBuffer)(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    GL(glBufferData)(GL_ELEMENT_ARRAY_BUFFER, sizeof *indices * index_count, indices, GL_STATIC_DRAW);
    scene_bytes += 2 * (sizeof *points * side * side + sizeof *indices * index_count);
    free(points), free(indices);
    GL(glEnableClientState)(GL_VERTEX_ARRAY);
    GL(glEnableClientState)(GL_NORMAL_ARRAY);
    GL(glVertexPointer)(3, GL_FLOAT, sizeof *points, NULL);
    GL(glNormalPointer)(GL_FLOAT, sizeof *points, (void *)(3 * sizeof(float)));
    GL(glEnable)(GL_DEPTH_TEST);
    light();
}

static void draw_mesh(void) { GL(glDrawElements)(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL); }

static void mesh(void) { make_mesh(scene.count, 1.35f); }

static void shiny_mesh(void) {
    static const GLfloat GREY[] = {.4f, .4f, .4f, 1};
    mesh();
    GL(glEnable)(GL_LIGHT1);
    GL(glLightfv)(GL_LIGHT1, GL_POSITION, (GLfloat[]){2, 1, 0, 1});
    GL(glLightfv)(GL_LIGHT1, GL_DIFFUSE, GREY);
    GL(glLightfv)(GL_LIGHT1, GL_SPECULAR, GREY);
    GL(glMaterialfv)(GL_FRONT, GL_SPECULAR, GREY);
    GL(glMaterialf)(GL_FRONT, GL_SHININESS, 40);
}

static void draw_with_edges(void) {
    GL(glEnable)(GL_POLYGON_OFFSET_FILL);
    GL(glPolygonOffset)(1, 1);
    draw_mesh();
    GL(glDisable)(GL_LIGHTING);
    GL(glPolygonMode)(GL_FRONT_AND_BACK, GL_LINE);
    draw_mesh();
    GL(glPolygonMode)(GL_FRONT_AND_BACK, GL_FILL);
    GL(glEnable)(GL_LIGHTING);
}

/* Shaders */

static GLint tint;

static void use_phong(void) {
    GLuint program = use_shaders(
        GLSL(varying vec3 normal, place; void main() {
            normal = gl_NormalMatrix * gl_Normal;
            place = vec3(gl_ModelViewMatrix * gl_Vertex);
            gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
        }),
        GLSL(varying vec3 normal, place; uniform vec3 tint = vec3(.8, .6, .4); void main() {
            vec3 n = normalize(normal), light = normalize(vec3(2, 1, 0) - place);
            float gloss = pow(max(dot(reflect(-light, n), normalize(-place)), 0.), 40.);
            gl_FragColor = vec4(tint * (.1 + max(dot(n, light), 0.)) + gloss, 1);
        }));
    tint = GL(glGetUniformLocation)(program, "tint");
}

static void phong_mesh(void) {
    mesh();
    use_phong();
}

static void round_points(void) {
    scatter();
    GL(glEnable)(GL_DEPTH_TEST);
    GL(glEnable)(GL_POINT_SPRITE);
    GL(glEnable)(GL_VERTEX_PROGRAM_POINT_SIZE);
    use_shaders(GLSL(void main() {
                    gl_Position = ftransform();
                    gl_PointSize = 1. + 4. * fract(gl_Vertex.x * 100.);
                    gl_FrontColor = gl_Color;
                }),
                GLSL(void main() {
                    if (length(gl_PointCoord - .5) > .5) discard;
                    gl_FragColor = gl_Color;
                }));
}

/* Small draws */

enum { TEXTURES = 16 };

static void small_mesh(void) { make_mesh(32, .02f); }

static void small_textured_mesh(void) {
    small_mesh();
    GL(glEnableClientState)(GL_TEXTURE_COORD_ARRAY);
    GL(glTexCoordPointer)(2, GL_FLOAT, 6 * sizeof(float), (void *)(3 * sizeof(float)));
    for (int name = 1; name <= TEXTURES; name++) {
        GL(glBindTexture)(GL_TEXTURE_2D, name);
        texture(16, GL_LINEAR);
    }
}

static void small_phong_mesh(void) {
    small_mesh();
    use_phong();
}

static void draw_each(void (*change)(int number)) {
    for (int i = 0; i < scene.count; i++) {
        GL(glPushMatrix)();
        GL(glTranslatef)(i % 100 * .044f - 2.2f, i / 100 % 50 * .05f - 1.25f, 0);
        if (change) change(i);
        draw_mesh();
        GL(glPopMatrix)();
    }
}

static void set_material(int i) { GL(glMaterialfv)(GL_FRONT, GL_DIFFUSE, (GLfloat[]){i % 7 / 6.f, i % 5 / 4.f, .5f, 1}); }
static void set_texture(int i) { GL(glBindTexture)(GL_TEXTURE_2D, 1 + i % TEXTURES); }
static void set_uniform(int i) { GL(glUniform3f)(tint, i % 7 / 6.f, i % 5 / 4.f, .5f); }

static void draw_moved(void) { draw_each(NULL); }
static void draw_materials(void) { draw_each(set_material); }
static void draw_textures(void) { draw_each(set_texture); }
static void draw_uniforms(void) { draw_each(set_uniform); }

/* Fill */

static void wide_lines(void) {
    scatter();
    for (int i = 1; i < scene.count; i += 2)
        for (int c = 0; c < 3; c++) vertices[i].position[c] = vertices[i - 1].position[c] + (random_unit() - .5f) * .3f;
    blend();
    GL(glEnable)(GL_LINE_SMOOTH);
    GL(glLineWidth)(scene.size);
}

static void draw_wide_lines(void) { GL(glDrawArrays)(GL_LINES, 0, scene.count); }

static void two_textures(void) {
    for (int unit = 0; unit < 2; unit++) {
        GL(glActiveTexture)(GL_TEXTURE0 + unit);
        GL(glBindTexture)(GL_TEXTURE_2D, 1 + unit);
        texture(unit ? 128 : 512, GL_LINEAR_MIPMAP_LINEAR);
    }
    GL(glEnable)(GL_DEPTH_TEST);
}

static void volume(void) {
    enum { SIDE = 128, BYTES = SIDE * SIDE * SIDE * 4 };
    uint8_t *texels = malloc(BYTES);
    for (int i = 0; i < BYTES; i++) texels[i] = random_unit() * (i % 4 == 3 ? 60 : 255);
    GL(glTexImage3D)(GL_TEXTURE_3D, 0, GL_RGBA, SIDE, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
    GL(glTexParameteri)(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    GL(glEnable)(GL_TEXTURE_3D);
    blend();
}

static void for_each_corner(void (*give)(int quad, float x, float y)) {
    GL(glBegin)(GL_QUADS);
    for (int i = 0; i < 4 * scene.count; i++) give(i / 4, (i + 1) / 2 % 2, i / 2 % 2);
    GL(glEnd)();
}

static void wall_corner(int wall, float x, float y) {
    GL(glMultiTexCoord2f)(GL_TEXTURE0, 12 * x, 6 * y);
    GL(glMultiTexCoord2f)(GL_TEXTURE1, 30 * x, 20 * y);
    GL(glVertex3f)(8 * x - 4, 5 * y - 2.5f, (wall % 2 ? x : 1 - x) * 2 - 2 + wall * .2f);
}

static void slice_corner(int slice, float x, float y) {
    float z = (slice + .5f) / scene.count;
    GL(glTexCoord3f)(x, y, z);
    GL(glVertex3f)(2 * x - 1, 2 * y - 1, z - .5f);
}

static void panel_corner(int panel, float x, float y) {
    GL(glColor4f)(panel % 3 / 2.f, panel % 5 / 4.f, panel % 7 / 6.f, .3f);
    GL(glVertex2f)(x + panel % 17 * .22f - 2.3f, y * .8f + panel % 11 * .18f - 1.3f);
}

static void draw_walls(void) { for_each_corner(wall_corner); }
static void draw_slices(void) { for_each_corner(slice_corner); }
static void draw_panels(void) { for_each_corner(panel_corner); }

/* Pixel rectangles */

enum { IMAGE_SIDE = 512 };
static uint8_t image[IMAGE_SIDE * IMAGE_SIDE * 4];

static void make_image(void) {
    for (size_t i = 0; i < sizeof image; i++) image[i] = 255 * random_unit();
    GL(glPixelZoom)(scene.size, scene.size);
}

static void draw_image(int i) {
    GL(glWindowPos2i)(i * 173 % 1400, i * 97 % 560);
    GL(glDrawPixels)(IMAGE_SIDE, IMAGE_SIDE, GL_RGBA, GL_UNSIGNED_BYTE, image);
}

static void draw_images(void) {
    for (int i = 0; i < scene.count; i++) draw_image(i);
}

static void copy_images(void) {
    draw_image(0);
    for (int i = 1; i < scene.count; i++) {
        GL(glWindowPos2i)(IMAGE_SIDE + i * 173 % 880, i * 97 % 560);
        GL(glCopyPixels)(0, 0, IMAGE_SIDE, IMAGE_SIDE, GL_COLOR);
    }
}

const Scene PROGRAM_SCENES[] = {
    {"shader_points", 1000000, 1, round_points, draw_points},
    {"tiny_triangles", 1000000, 1, shiny_mesh, draw_mesh},
    {"wireframe", 50000, 1, mesh, draw_with_edges},
    {"phong_mesh", 20000, 1, phong_mesh, draw_mesh},
    {"draws_matrix", 5000, 1, small_mesh, draw_moved},
    {"draws_material", 5000, 1, small_mesh, draw_materials},
    {"draws_texture", 5000, 1, small_textured_mesh, draw_textures},
    {"draws_uniform", 5000, 1, small_phong_mesh, draw_uniforms},
    {"wide_lines", 20000, 4, wide_lines, draw_wide_lines},
    {"walls", 4, 1, two_textures, draw_walls},
    {"volume", 16, 1, volume, draw_slices},
    {"panels", 200, 1, blend, draw_panels},
    {"pixels_draw", 20, 1, make_image, draw_images},
    {"pixels_zoom", 8, 2, make_image, draw_images},
    {"pixels_copy", 20, 1, make_image, copy_images},
    {"first_shader", 200, 1, phong_mesh, draw_mesh},
    {0},
};
