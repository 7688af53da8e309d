/* Display lists. */
#include "feedback.h"

#define LIST(name, ...) (glNewList(name, GL_COMPILE), __VA_ARGS__, glEndList())

TEST(names_are_reserved_and_freed_in_ranges) {
    open_context(4, 4);
    GLuint few = glGenLists(3), many = glGenLists(INT32_MAX);
    CHECK(few != 0 && many >= few + 3);
    CHECK(glIsList(few + 2) && glIsList(many + INT32_MAX - 1) && !glIsList(0));
    CHECK_EQ(glGenLists(INT32_MAX), 0);
    CHECK_EQ(glGenLists(0), 0);
    glDeleteLists(few + 1, INT32_MAX);
    CHECK(glIsList(few) && !glIsList(few + 1) && !glIsList(many));
    glDeleteLists(UINT32_MAX, INT32_MAX);
    CHECK(glIsList(few));
    CHECK_RAISES(glGenLists(-1), GL_INVALID_VALUE);
    CHECK_RAISES(glDeleteLists(1, -1), GL_INVALID_VALUE);
}

TEST(a_list_is_replaced_only_at_its_end) {
    open_context(4, 4);
    CHECK_RAISES(glNewList(0, GL_COMPILE), GL_INVALID_VALUE);
    CHECK_RAISES(glNewList(1, GL_RENDER), GL_INVALID_ENUM);
    CHECK_RAISES(glEndList(), GL_INVALID_OPERATION);
    LIST(7, glPointSize(3));
    CHECK_STATE(GL_POINT_SIZE, 1);
    glNewList(7, GL_COMPILE_AND_EXECUTE);
    CHECK_RAISES(glNewList(8, GL_COMPILE), GL_INVALID_OPERATION);
    CHECK_STATE(GL_LIST_INDEX, 7);
    CHECK_STATE(GL_LIST_MODE, GL_COMPILE_AND_EXECUTE);
    glPointSize(9);
    glCallList(7);
    CHECK_STATE(GL_POINT_SIZE, 3);
    glEndList();
    glCallList(7);
    CHECK_STATE(GL_POINT_SIZE, 9);
}

TEST(errors_come_when_the_list_runs_and_do_not_stop_it) {
    open_context(4, 4);
    LIST(1, glPointSize(-1), glBegin(99), glPointSize(4));
    CHECK_RAISES(glCallList(1), GL_INVALID_VALUE);
    CHECK_STATE(GL_POINT_SIZE, 4);
    LIST(2, glPointSize(5));
    LIST(3, draw_point(0, 0));
    LIST(4, glBegin(GL_POINTS), glPointSize(6), glEnd());
    CHECK_RAISES((glBegin(GL_POINTS), glCallList(2), glEnd()), GL_INVALID_OPERATION);
    CHECK_RAISES((glBegin(GL_POINTS), glCallList(3), glEnd()), GL_INVALID_OPERATION);
    CHECK_RAISES(glCallList(4), GL_INVALID_OPERATION);
    CHECK_STATE(GL_POINT_SIZE, 4);
}

TEST(offsets_come_in_every_type) {
    open_context(4, 4);
    const struct { GLenum type; const void *offset; GLuint list; } cases[] = {
        {GL_BYTE, (GLbyte[]){-2}, 998},
        {GL_UNSIGNED_BYTE, (GLubyte[]){200}, 1200},
        {GL_SHORT, (GLshort[]){-300}, 700},
        {GL_UNSIGNED_SHORT, (GLushort[]){40000}, 41000},
        {GL_INT, (GLint[]){-999}, 1},
        {GL_UNSIGNED_INT, (GLuint[]){70000}, 71000},
        {GL_FLOAT, (GLfloat[]){5}, 1005},
        {GL_2_BYTES, (GLubyte[]){1, 2}, 1258},
        {GL_3_BYTES, (GLubyte[]){1, 0, 2}, 66538},
        {GL_4_BYTES, (GLubyte[]){1, 0, 0, 2}, 16778218},
    };
    glListBase(1000);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        LIST(cases[i].list, glIndexi(i + 10));
        glCallLists(1, cases[i].type, cases[i].offset);
        CHECK_STATE(GL_CURRENT_INDEX, i + 10);
    }
    CHECK_RAISES(glCallLists(1, GL_DOUBLE, cases[0].offset), GL_INVALID_ENUM);
    CHECK_RAISES(glCallLists(-1, GL_BYTE, cases[0].offset), GL_INVALID_VALUE);
}

TEST(nesting_stops_at_the_limit) {
    open_context(4, 4);
    GLint limit;
    float matrix[16];
    glGetIntegerv(GL_MAX_LIST_NESTING, &limit);
    LIST(1, glCallList(1), glTranslatef(1, 0, 0));
    glCallList(1);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK_EQ(matrix[12], limit);
    LIST(2, glCallList(2), glCallList(2), glCallList(2), glPointSize(2));
    CHECK_RAISES(glCallList(2), GL_NO_ERROR);
    CHECK_STATE(GL_POINT_SIZE, 2);
}

TEST(contexts_share_lists) {
    Canvas first = open_context(4, 4);
    LIST(1, glColor3f(0, 1, 0), glRecti(-1, -1, 1, 1));
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, first.context), first.pixels, GL_UNSIGNED_BYTE, 4, 4));
    OSMesaDestroyContext(first.context);
    glCallList(1);
    CHECK_RECT(0, 0, 4, 4, 0, 255, 0, 255);
}

TEST(sizes_and_materials_vary_within_a_list) {
    open_window_context(16);
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (float[]){0, 0, 0, 1});
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 3; i++) {
        draw_point(5 * i + 2.5f, 4.5f);
        glPointSize(i == 0 ? 1 : 5);
        glMaterialfv(GL_FRONT, GL_EMISSION, (float[]){0, .2f * (i + 1), 0, 1});
    }
    glEndList();
    glPointSize(3);
    glMaterialfv(GL_FRONT, GL_EMISSION, (float[]){1, 0, 0, 1});
    glCallList(1);
    CHECK_RECT(1, 3, 3, 3, 255, 0, 0, 255);
    CHECK_PIXEL(7, 4, 0, 51, 0, 255);
    CHECK_RECT(10, 2, 5, 5, 0, 102, 0, 255);
    CHECK_EQ(count_lit_pixels(16, 16), 9 + 1 + 25);
}

/* Random programs of points, against a model of the two current values that they change. */

typedef enum { VERTEX, COLOR, TEXTURE, BEGIN_OR_END, OTHER_COMMAND, CALL, NEXT_LIST } Action;
enum { CALLED_LIST = 100000, MOST_STEPS = 3000 };
typedef struct { float red, s; } Values;
typedef struct { bool inside; Values current, points[MOST_STEPS]; int count; } Model;

static void act(Action action, Model *model) {
    float value = random_bits() % 4 / 4.f;
    if (action == VERTEX && model->inside) {
        glVertex2f(1, 1);
        model->points[model->count++] = model->current;
    } else if (action == COLOR) {
        glColor3f(model->current.red = value, 0, 0);
    } else if (action == TEXTURE) {
        glTexCoord1f(model->current.s = value);
    } else if (action == BEGIN_OR_END) {
        (model->inside ^= 1) ? glBegin(GL_POINTS) : glEnd();
    } else if (action == OTHER_COMMAND) {
        glIndexf(value);
    } else if (action == CALL) {
        glCallList(CALLED_LIST);
        model->current.red = .125f;
    }
}

static void start_from(Values values) {
    glColor3f(values.red, 0, 0);
    glTexCoord1f(values.s);
    start_feedback();
}

static void check_against(const Model *model) {
    Fed fed = finish_feedback();
    CHECK_NO_ERROR();
    CHECK_EQ(fed.count, model->count);
    for (int i = 0; i < fed.count; i++) {
        CHECK_NEAR(fed.primitives[i].vertices[0].color[0], model->points[i].red, .01);
        CHECK_NEAR(fed.primitives[i].vertices[0].texture[0], model->points[i].s, 1e-5);
    }
    CHECK_STATE(GL_CURRENT_COLOR, model->current.red);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, model->current.s);
}

TEST(lists_cut_anywhere_do_what_their_commands_do) {
    open_window_context(4);
    LIST(CALLED_LIST, glColor3f(.125f, 0, 0));
    static Model model;
    const Values callers = {.875f, 7};
    for (int seed = 0; seed < 3000; seed++) {
        describe_case("seed %d", seed);
        seed_random(seed);
        bool executes = seed % 2;
        unsigned rarity[NEXT_LIST + 1], lists = 1;
        for (Action action = VERTEX; action <= NEXT_LIST; action++) rarity[action] = 1 << random_bits() % (2 * action + 2);
        if (seed % 7 == 0) rarity[COLOR] = rarity[TEXTURE] = 400;
        model = (Model){.current = callers};
        start_from(callers);
        glNewList(lists, executes ? GL_COMPILE_AND_EXECUTE : GL_COMPILE);
        for (int step = seed % 7 ? 20 : MOST_STEPS; step > 0; step--)
            for (Action action = VERTEX; action <= NEXT_LIST; action++) {
                if (random_bits() % rarity[action]) continue;
                act(action, &model);
                if (action == NEXT_LIST && !executes) glEndList(), glNewList(++lists, GL_COMPILE);
            }
        if (model.inside) glEnd();
        glEndList();
        if (executes) {
            check_against(&model);
            start_from(callers);
        }
        for (GLuint list = 1; list <= lists; list++) glCallList(list);
        check_against(&model);
    }
}

TEST(running_out_of_memory_keeps_the_old_list) {
    open_window_context(4);
    LIST(1, glRecti(0, 0, 4, 4));
    cap_address_space(48 << 20);
    for (int style = 0; style < 3; style++) {
        describe_case("style %d", style);
        GLenum error = GL_NO_ERROR;
        glNewList(1, GL_COMPILE);
        if (style == 0) glBegin(GL_POINTS);
        for (int i = 0; i < 50000000 && !error; i++, error = glGetError()) {
            glColor3ub(i, 0, 0);
            style == 0 ? glVertex2i(0, 0) : draw_point(0, 0);
            if (style == 2) glTranslatef(1, 0, 0);
        }
        CHECK_EQ(error, GL_OUT_OF_MEMORY);
        CHECK_RAISES(glEndList(), GL_OUT_OF_MEMORY);
    }
    glCallList(1);
    CHECK_RECT(0, 0, 4, 4, 255, 255, 255, 255);
}
