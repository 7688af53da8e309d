/* Small draws wait, share setups and take shortcuts. Each gives the picture that it gives alone and the plain way. */
#include "images.h"
#include "shaders.h"

enum { SIDE = 150, BYTES = SIDE * SIDE * sizeof(Pixel), MOST_VERTICES = 90, TEXTURES = 3 };

typedef struct { float position[3], coordinates[2]; Pixel color; } Vertex;

/* They lie within `reach` pixels of one place. */
static void scatter(Vertex *vertices, int count, double reach) {
    double x = random_between(-1, 1), y = random_between(-1, 1), most = 2 * reach / SIDE;
    for (Vertex *vertex = vertices; vertex < vertices + count; vertex++) {
        vertex->position[0] = x + random_between(-most, most);
        vertex->position[1] = y + random_between(-most, most);
        vertex->position[2] = random_between(-0.9, 0.9);
        for (int axis = 0; axis < 2; axis++) vertex->coordinates[axis] = random_between(0, 2);
        memcpy(&vertex->color, &(uint32_t){random_bits()}, sizeof(Pixel));
    }
}

static void point_at(const Vertex *vertices) {
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), vertices->position);
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), vertices->coordinates);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Vertex), &vertices->color);
}

static void open_scene(void) {
    open_context(SIDE, SIDE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glSecondaryColor3f(0.3f, 0.1f, 0.2f);
    for (int name = 1; name <= TEXTURES; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, random_bytes(8 * 8 * 4));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    use_shaders(GLSL(120, varying vec3 place; void main() {
                    gl_Position = gl_Vertex * (1.5 + gl_Vertex.z);
                    gl_FrontColor = gl_Color, gl_BackColor = gl_Color.abgr, place = gl_Vertex.xyz;
                }),
                GLSL(120, uniform float tint; uniform sampler2D image; varying vec3 place; void main() {
                    vec4 own = vec4(fract(gl_FragCoord.xy / 7.), gl_FragCoord.zw) * (gl_FrontFacing ? 1. : .5);
                    gl_FragColor = gl_Color * .4 + texture2D(image, place.xy + place.z) * tint + own * .2;
                }));
}

static void change_one_thing(GLuint program) {
    static const GLenum SWITCHES[] = {GL_BLEND, GL_DEPTH_TEST, GL_TEXTURE_2D, GL_FOG, GL_COLOR_SUM, GL_CULL_FACE, GL_VERTEX_PROGRAM_TWO_SIDE};
    bool coin = random_bits() % 2;
    switch (random_bits() % 11) {
    case 0: glShadeModel(coin ? GL_FLAT : GL_SMOOTH); break;
    case 1: glBlendFunc(GL_SRC_ALPHA, coin ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA); break;
    case 2: glDepthFunc(coin ? GL_LESS : GL_GEQUAL); break;
    case 3: glBindTexture(GL_TEXTURE_2D, 1 + random_bits() % TEXTURES); break;
    case 4: glUseProgram(coin ? program : 0); break;
    case 5:
        glUseProgram(program);
        glUniform1f(uniform_at("tint"), random_between(0, 0.4));
        break;
    default: (coin ? glEnable : glDisable)(SWITCHES[random_bits() % COUNT_OF(SWITCHES)]);
    }
}

/* One array serves all the draws, so each is overwritten as soon as its call returns. */
static Pixel *draw_scene(int seed, int draws, double reach, void (*after_each)(void)) {
    static const GLenum MODES[] = {GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_QUADS, GL_LINES, GL_LINE_STRIP};
    GLuint program = integer_state(GL_CURRENT_PROGRAM);
    Vertex vertices[MOST_VERTICES];
    GLushort indices[MOST_VERTICES];
    seed_random(seed);
    glUniform1f(uniform_at("tint"), 0.3f);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClearDepth(0.5);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    point_at(vertices);
    for (int draw = 0; draw < draws; draw++) {
        int count = 30 + random_bits() % (MOST_VERTICES - 30), first = random_bits() % 20;
        GLenum mode = MODES[random_bits() % COUNT_OF(MODES)];
        change_one_thing(program);
        if (draw % 5 == 1) glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT | GL_LIGHTING_BIT);
        if (draw % 5 == 3) glPopAttrib();
        scatter(vertices, count, reach);
        for (int i = 0; i < count; i++) indices[i] = first + random_bits() % (count - first);
        if (draw % 2) glDrawArrays(mode, first, count - first);
        else glDrawElements(mode, count, GL_UNSIGNED_SHORT, indices);
        if (after_each) after_each();
    }
    glPopAttrib();
    glUseProgram(program);
    CHECK_NO_ERROR();
    return read_pixels(0, 0, SIDE, SIDE);
}

/* A new stipple pattern, though unused, has all that was made of the state made anew. */
static void finish_and_forget(void) {
    static const GLubyte PATTERN[128];
    glFinish();
    glPolygonStipple(PATTERN);
}

TEST(draws_that_wait_give_the_picture_of_draws_that_finish) {
    open_scene();
    Pixel *expected = draw_scene(1, 2500, 3, finish_and_forget);
    CHECK(count_lit_pixels(SIDE, SIDE) > SIDE * SIDE / 2);
    CHECK_BYTES(draw_scene(1, 2500, 3, NULL), expected, BYTES);
}

/* Counting samples sends everything down the general path. */
TEST(small_primitives_give_the_bytes_of_the_general_path) {
    static const double REACHES[] = {1.5, 4, 12, 30};
    open_scene();
    for (int seed = 0; seed < 24; seed++) {
        describe_case("seed %d", seed);
        double reach = REACHES[seed % COUNT_OF(REACHES)];
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        Pixel *expected = draw_scene(seed, 60, reach, NULL);
        glEndQuery(GL_SAMPLES_PASSED);
        CHECK_BYTES(draw_scene(seed, 60, reach, NULL), expected, BYTES);
    }
}
