/* Drawing after the program has taken every byte. It may lose drawing and say so, but never ends the process. */
#include "shaders.h"
#include <malloc.h>
#include <pthread.h>

enum { SIDE = 64, CONTEXTS = 24, VERTICES = 60000 };

static Canvas canvases[CONTEXTS];
static float positions[VERTICES][2];
static pthread_barrier_t barrier;

/* Eight textured units make the vertices large. Each triangle covers the pixel in the middle. */
static void open_contexts(const char *threads) {
    setenv("POINTGL_THREADS", threads, 1);
    mallopt(M_ARENA_MAX, 1);
    for (int vertex = 0; vertex < VERTICES; vertex++)
        positions[vertex][0] = vertex % 3 == 1 ? .1 : -.01, positions[vertex][1] = vertex % 3 == 2 ? .1 : -.01;
    for (Canvas *canvas = canvases; canvas < canvases + CONTEXTS; canvas++) {
        *canvas = open_context(SIDE, SIDE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, (float[]){1, 1, 1});
        for (int unit = 0; unit < 8; unit++) glActiveTexture(GL_TEXTURE0 + unit), glEnable(GL_TEXTURE_2D);
        glVertexPointer(2, GL_FLOAT, 0, positions), glEnableClientState(GL_VERTEX_ARRAY);
        glClear(GL_DEPTH_BUFFER_BIT), glFinish();
    }
}

static void use_canvas(const Canvas *canvas) {
    CHECK(OSMesaMakeCurrent(canvas->context, canvas->pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
}

static void draw_with_every_attribute_varying(void) {
    glBegin(GL_TRIANGLES);
    for (int vertex = 0; vertex < VERTICES; vertex++) {
        const float value[4] = {vertex % 7 / 7.f, 1, 1, 1};
        for (int unit = 0; unit < 8; unit++) glMultiTexCoord4fv(GL_TEXTURE0 + unit, value);
        for (int index = 1; index < 16; index++) glVertexAttrib4fv(index, value);
        glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, value), glMaterialfv(GL_FRONT_AND_BACK, GL_EMISSION, value);
        glNormal3fv(value), glSecondaryColor3fv(value), glVertex2fv(positions[vertex]);
    }
    glEnd();
}

static bool is_drawn(const Canvas *canvas) { return canvas->pixels[SIDE / 2 * SIDE + SIDE / 2].g == 255; }

TEST(contexts_that_take_turns_lose_nothing) {
    open_contexts("2");
    cap_address_space(1 << 20), take_the_last_byte();
    for (int index = 0; index < CONTEXTS; index++) {
        describe_case("context %d", index);
        use_canvas(&canvases[index]);
        if (index % 4) glDrawArrays(GL_TRIANGLES, 0, VERTICES);
        else draw_with_every_attribute_varying();
        glFinish();
        CHECK_NO_ERROR();
        CHECK(is_drawn(&canvases[index]));
    }
}

static void *draw_with_the_others(void *argument) {
    const Canvas *canvas = argument;
    use_canvas(canvas);
    /* The queue is half full when memory runs out. */
    glDrawArrays(GL_TRIANGLES, 0, VERTICES / 6);
    pthread_barrier_wait(&barrier), pthread_barrier_wait(&barrier);
    if ((canvas - canvases) % 4) glDrawArrays(GL_TRIANGLES, 0, VERTICES);
    else draw_with_every_attribute_varying();
    glFinish();
    GLenum error = glGetError();
    CHECK(error == GL_OUT_OF_MEMORY || (error == GL_NO_ERROR && is_drawn(canvas)));
    return NULL;
}

TEST(contexts_that_draw_at_once_draw_or_say_that_they_could_not) {
    open_contexts("4");
    pthread_t threads[CONTEXTS - 1];
    pthread_barrier_init(&barrier, NULL, CONTEXTS);
    for (int index = 0; index < COUNT_OF(threads); index++)
        CHECK_EQ(pthread_create(&threads[index], NULL, draw_with_the_others, &canvases[index]), 0);
    pthread_barrier_wait(&barrier);
    cap_address_space(1 << 20), take_the_last_byte();
    pthread_barrier_wait(&barrier);
    for (int index = 0; index < COUNT_OF(threads); index++) pthread_join(threads[index], NULL);
    glDrawArrays(GL_TRIANGLES, 0, 3), glFinish();
    CHECK_NO_ERROR();
    CHECK(is_drawn(&canvases[CONTEXTS - 1]));
}

TEST(a_draw_that_has_no_room_is_an_error_and_the_next_is_drawn) {
    mallopt(M_ARENA_MAX, 1);
    setenv("POINTGL_THREADS", "1", 1);
    /* Each triangle is listed in each of 512 bands, so one batch of them needs more than the reserve can give. */
    Canvas canvas = open_context(4, 16384);
    GLuint program = assemble_program(GLSL(150, void main() {}), GLSL(150, out vec4 color; void main() { color = vec4(1); }));
    add_shader(program, GL_GEOMETRY_SHADER, GLSL(150,
        layout(points) in; layout(triangle_strip, max_vertices = 256) out;
        uniform int count; uniform float width;
        void main() {
            for (int i = 0; i < count; i++) { gl_Position = vec4(i % 4 < 2 ? -1.0 : width - 1.0, i % 2 * 2 - 1, 0, 1); EmitVertex(); }
        }));
    link_and_use(program);
    /* The depth buffer is made on first use, and never in the reserve. */
    glClear(GL_DEPTH_BUFFER_BIT), glFinish();
    glUniform1i(uniform_at("count"), 256), glUniform1f(uniform_at("width"), .3);
    cap_address_space(1 << 20), take_the_last_byte();
    glDrawArrays(GL_POINTS, 0, 32), glFinish();
    GLenum error = glGetError();
    CHECK(error == GL_OUT_OF_MEMORY || (error == GL_NO_ERROR && canvas.pixels[0].r == 255));
    glUniform1i(uniform_at("count"), 4), glUniform1f(uniform_at("width"), 2);
    glDrawArrays(GL_POINTS, 0, 1), glFinish();
    CHECK_NO_ERROR();
    CHECK_EQ(canvas.pixels[3].r, 255);
}

TEST(queued_draws_do_not_pile_up_old_uniforms) {
    refuse_valgrind("adds to the resident size");
    open_context(SIDE, SIDE);
    use_shaders(QUAD_SHADER_120, GLSL(120, uniform vec4 table[2000]; varying vec2 place;
                                      void main() { gl_FragColor = table[int(place.x)]; }));
    long before = peak_kibibytes();
    for (int draw = 0; draw <= 4000; draw++) {
        glUniform4f(uniform_at("table"), draw / 4000., 0, 0, 1);
        glRectf(0, 0, .05, .05);
    }
    CHECK_PIXEL(SIDE / 2, SIDE / 2, 255, 0, 0, 255);
    CHECK(peak_kibibytes() - before < 24 << 10);
}
