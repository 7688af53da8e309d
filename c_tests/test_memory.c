/* Running out of memory, and not holding on to it. */
#include "busy_scene.h"
#include <malloc.h>

enum { SPARE = 48 << 20, MOST_OBJECTS = 50000000 };

static Pixel *expected;

static void open_under_cap(void) {
    /* Else a worker that starts late could reserve an arena of 64 MiB while the cap is being set. */
    mallopt(M_ARENA_MAX, 1);
    open_context(SCENE_SIDE, SCENE_SIDE);
    make_scene_objects();
    expected = scene_picture(0);
    cap_address_space(SPARE);
}

static void check_still_usable(void) {
    queue_scene(0);
    check_picture(expected);
}

TEST(a_huge_texture_fails_and_leaves_the_old_image) {
    open_under_cap();
    CHECK_RAISES(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
                 GL_OUT_OF_MEMORY);
    CHECK_RAISES(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 8192, 8192, 0), GL_OUT_OF_MEMORY);
    CHECK_RAISES(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 512, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
                 GL_OUT_OF_MEMORY);
    CHECK_RAISES(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 << 30, 1 << 30, 0, GL_RGBA, GL_FLOAT, NULL),
                 GL_INVALID_VALUE);
    check_still_usable();
}

TEST(a_huge_buffer_fails_and_leaves_the_old_data) {
    open_under_cap();
    CHECK_RAISES(glBufferData(GL_ARRAY_BUFFER, 1 << 30, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
    check_still_usable();
}

TEST(a_huge_framebuffer_fails) {
    void *pixels = calloc(4096, 4096 * sizeof(Pixel));
    open_under_cap();
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16384, 16384), GL_OUT_OF_MEMORY);
    CHECK_RAISES(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_DEPTH24_STENCIL8, 2048, 2048),
                 GL_OUT_OF_MEMORY);
    CHECK_RAISES(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, INT32_MAX, 1), GL_INVALID_VALUE);
    /* A drawable's depth buffer is made when first needed. */
    CHECK(pixels && OSMesaMakeCurrent(OSMesaGetCurrentContext(), pixels, GL_UNSIGNED_BYTE, 4096, 4096));
    CHECK_RAISES(glClear(GL_DEPTH_BUFFER_BIT), GL_OUT_OF_MEMORY);
    CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), pixels, GL_UNSIGNED_BYTE, SCENE_SIDE, SCENE_SIDE));
    check_still_usable();
}

TEST(a_list_of_huge_data_fails_and_leaves_the_old_list) {
    void *data = calloc(8192, 8192 * sizeof(Pixel));
    open_under_cap();
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glVertexPointer(2, GL_SHORT, 0, data);
    for (int style = 0; style < 4; style++) {
        describe_case("style %d", style);
        glNewList(SCENE_LIST, GL_COMPILE);
        if (style == 0) glDrawArrays(GL_POINTS, 0, 8192 * 8192);
        if (style == 1) glDrawPixels(8192, 8192, GL_RGBA, GL_UNSIGNED_BYTE, data);
        if (style == 2) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, data);
        if (style == 3) glCallLists(8192 * 8192, GL_UNSIGNED_INT, data);
        CHECK_ERROR(GL_OUT_OF_MEMORY);
        CHECK_RAISES(glEndList(), GL_OUT_OF_MEMORY);
    }
    check_still_usable();
}

/* Small objects use up the last byte, where one huge request leaves plenty. */
static void check_filling_memory(void (*make)(GLuint name), void (APIENTRY *delete)(GLsizei, const GLuint *)) {
    open_under_cap();
    GLuint name = 2;
    GLenum error = GL_NO_ERROR;
    for (; name < MOST_OBJECTS && !error; name++, error = glGetError()) make(name);
    CHECK_EQ(error, GL_OUT_OF_MEMORY);
    CHECK(name > 100);
    /* A careless program goes on asking, and drawing. */
    for (int more = 0; more < 10000; more++) make(name++);
    glGetError();
    check_still_usable();
    while (--name >= 2) delete(1, &name);
    CHECK_RAISES(make(2), GL_NO_ERROR);
}

static void make_texture(GLuint name) {
    glBindTexture(GL_TEXTURE_2D, name);
    GLint bound;
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound);
    if ((GLuint)bound == name) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void make_buffer(GLuint name) {
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, name);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 1000, NULL, GL_STATIC_DRAW);
}

static void make_renderbuffer(GLuint name) {
    glBindRenderbufferEXT(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 128, 128);
}

static void make_framebuffer(GLuint name) {
    glBindFramebufferEXT(GL_FRAMEBUFFER, name);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
}

static void make_query(GLuint name) {
    glBeginQuery(GL_SAMPLES_PASSED, name);
    glEndQuery(GL_SAMPLES_PASSED);
}

static void make_list(GLuint name) {
    glNewList(name, GL_COMPILE);
    glEndList();
}

static enum { BITMAP, IMAGE, CALLS } held;

static void make_heavy_list(GLuint name) {
    static GLfloat data[1 << 14];
    glNewList(name, GL_COMPILE);
    if (held == BITMAP) glBitmap(128, 128, 0, 0, 0, 0, (GLubyte *)data);
    if (held == IMAGE) glDrawPixels(128, 128, GL_RED, GL_FLOAT, data);
    if (held == CALLS) glCallLists(COUNT_OF(data), GL_FLOAT, data);
    glEndList();
}

static void reserve_list(GLuint name) { (void)name, glGenLists(1); }
static void APIENTRY delete_lists(GLsizei count, const GLuint *first) { glDeleteLists(*first, count); }

TEST(textures_may_fill_memory) { check_filling_memory(make_texture, glDeleteTextures); }
TEST(buffers_may_fill_memory) { check_filling_memory(make_buffer, glDeleteBuffers); }
TEST(renderbuffers_may_fill_memory) { check_filling_memory(make_renderbuffer, glDeleteRenderbuffers); }
TEST(framebuffers_may_fill_memory) { check_filling_memory(make_framebuffer, glDeleteFramebuffers); }
TEST(queries_may_fill_memory) { check_filling_memory(make_query, glDeleteQueries); }
TEST(lists_may_fill_memory) { check_filling_memory(make_list, delete_lists); }
TEST(lists_of_bitmaps_may_fill_memory) { held = BITMAP, check_filling_memory(make_heavy_list, delete_lists); }
TEST(lists_of_images_may_fill_memory) { held = IMAGE, check_filling_memory(make_heavy_list, delete_lists); }
TEST(lists_of_calls_may_fill_memory) { held = CALLS, check_filling_memory(make_heavy_list, delete_lists); }
TEST(names_may_fill_memory) { check_filling_memory(reserve_list, delete_lists); }

static void check_full_queue(const char *threads) {
    enum { VERTICES = 150000 };
    static GLfloat positions[2 * VERTICES];
    setenv("POINTGL_THREADS", threads, 1);
    open_under_cap();
    for (int index = 0; index < COUNT_OF(positions); index++)
        positions[index] = sin(index / 6 * (index % 2 + 1)) + random_between(0, 0.03);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glVertexPointer(2, GL_FLOAT, 0, positions);
    /* Each kind of primitive has lists of its own, and each unit makes the vertices larger. */
    static const GLenum MODES[] = {GL_POINTS, GL_TRIANGLES, GL_LINES};
    GLint texture;
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &texture);
    for (int unit = 0; unit < 8; unit++) {
        take_the_last_byte();
        glActiveTexture(GL_TEXTURE0 + unit), glBindTexture(GL_TEXTURE_2D, texture);
        glEnable(GL_TEXTURE_2D), glEnable(GL_TEXTURE_GEN_S);
        glDrawArrays(MODES[unit % COUNT_OF(MODES)], 0, VERTICES);
    }
    glFinish();
    CHECK_NO_ERROR();
}

TEST(a_full_queue_is_drawn_with_no_memory_left_on_one_thread) { check_full_queue("1"); }
TEST(a_full_queue_is_drawn_with_no_memory_left_on_two_threads) { check_full_queue("2"); }
TEST(a_full_queue_is_drawn_with_no_memory_left_on_eight_threads) { check_full_queue("8"); }

TEST(the_picture_is_right_with_no_memory_left) {
    static Pixel found[SCENE_SIDE * SCENE_SIDE];
    open_under_cap();
    for (int frame = 100; frame >= 0; frame--) {
        take_the_last_byte();
        glPushAttrib(GL_ALL_ATTRIB_BITS), queue_scene(frame), glPopAttrib();
        glReadPixels(0, 0, SCENE_SIDE, SCENE_SIDE, GL_RGBA, GL_UNSIGNED_BYTE, found);
    }
    CHECK_NO_ERROR();
    CHECK_BYTES(found, expected, SCENE_BYTES);
}

TEST(contexts_may_fill_memory) {
    open_under_cap();
    OSMesaContext last = NULL;
    static OSMesaContext contexts[1 << 16];
    int count = 0;
    while (count < COUNT_OF(contexts) && (last = OSMesaCreateContext(OSMESA_RGBA, NULL))) contexts[count++] = last;
    CHECK(count > 100 && !last);
    while (count > 0) OSMesaDestroyContext(contexts[--count]);
    check_still_usable();
    CHECK(OSMesaCreateContext(OSMESA_RGBA, NULL));
}

/* test_immediate.c has the line loop. */
TEST(one_begin_of_very_many_vertices_takes_bounded_memory) {
    refuse_valgrind("adds to the resident size");
    enum { VERTICES = 6000000, LESS_THAN_THEIR_POSITIONS = 80 << 10 };
    static const GLenum MODES[] = {GL_POINTS, GL_TRIANGLE_STRIP, GL_POLYGON};
    open_context(64, 64);
    use_window_coordinates();
    long before = peak_kibibytes();
    for (int mode = 0; mode < COUNT_OF(MODES); mode++) {
        describe_case("mode %d", MODES[mode]);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(MODES[mode]);
        for (int index = 0; index < VERTICES; index++) {
            glColor3ub(255, index, 0);
            glVertex2f(9.25 + (index % 3 == 1), 9.25 + (index % 3 == 2));
        }
        glEnd();
        CHECK_NO_ERROR();
        CHECK_EQ(read_pixel(9, 9).r, 255);
        CHECK(peak_kibibytes() - before < LESS_THAN_THEIR_POSITIONS);
    }
}

/* Nothing is deleted by hand: it all goes with the context. */
static void create_draw_and_destroy(void) {
    static const uint8_t WHITE[] = {255, 255, 255};
    static const GLshort CORNERS[] = {-1, -1, 3, -1, -1, 3};
    static int turn;
    uint8_t pixels[4 * 8 * 8] = {0};
    OSMesaContext context = OSMesaCreateContextExt(turn++ % 2 ? OSMESA_RGB : OSMESA_RGBA, 24, 8, 16, NULL);
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 8, 8));
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, WHITE);
    glEnable(GL_TEXTURE_2D);
    glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
    glFramebufferRenderbuffer(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof CORNERS, CORNERS, GL_STATIC_DRAW);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    glFinish();
    CHECK_EQ(pixels[0], 255);
    CHECK_NO_ERROR();
    glCallList(1);
    OSMesaDestroyContext(context);
}

TEST(ten_thousand_contexts_leave_nothing_behind) { check_no_leak(create_draw_and_destroy, 10000); }
