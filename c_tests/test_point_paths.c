/* Points that skip the queue draw what the queue does, on any buffers. An occlusion query sends all through the queue. */
#include "images.h"
#include "shaders.h"

enum { WIDTH = 61, HEIGHT = 43, PIXELS = WIDTH * HEIGHT, POINTS = 1500 };

typedef struct { float colors[2][PIXELS][4], depths[PIXELS]; } Picture;

#define PICK(type, ...) ({ const type choices_[] = {__VA_ARGS__}; choices_[random_bits() % COUNT_OF(choices_)]; })

static bool one_in(unsigned count) { return random_bits() % count == 0; }

static void set_enabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

static GLuint make_framebuffer(const GLenum formats[3], int samples) {
    GLuint name = bind_new_framebuffer();
    const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_DEPTH_STENCIL_ATTACHMENT};
    for (int i = 0; i < 3; i++) attach_new_renderbuffer(attachments[i], formats[i], samples, WIDTH, HEIGHT);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    return name;
}

static void choose_shader(void) {
    const char *outputs = PICK(char *const, "gl_FragColor = gl_Color * 3. - 1.;", "gl_FragData[1] = gl_Color;",
                               "gl_FragData[0] = gl_Color.abgr, gl_FragData[1] = gl_Color * gl_FragCoord.z;",
                               "gl_FragColor = gl_Color, gl_FragDepth = gl_Color.r;");
    const char *discards = PICK(char *const, "false", "gl_Color.g < .2", "length(gl_PointCoord - .5) > gl_Color.b",
                                "mod(gl_FragCoord.x + gl_FragCoord.y, 3.) < 1.");
    if (one_in(4)) glUseProgram(0);
    else use_shaders(NULL, text("#version 120\nvoid main() { if (%s) discard; %s }", discards, outputs));
}

static GLenum any_factor(void) {
    return PICK(GLenum, GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_CONSTANT_COLOR, GL_DST_COLOR);
}

static void choose_state(void) {
    glPointSize(PICK(float, 1, 1, 2, 3.4f, 5, 11));
    set_enabled(GL_POINT_SPRITE, one_in(2));
    set_enabled(GL_DEPTH_TEST, !one_in(4));
    glDepthFunc(PICK(GLenum, GL_LESS, GL_LEQUAL, GL_GREATER, GL_ALWAYS));
    glDepthMask(!one_in(4));
    set_enabled(GL_STENCIL_TEST, one_in(4));
    glStencilFunc(GL_GREATER, 3, 0xFF);
    glStencilOp(GL_KEEP, PICK(GLenum, GL_KEEP, GL_INCR), GL_INCR);
    set_enabled(GL_BLEND, one_in(2));
    GLenum factors[4];
    for (int i = 0; i < 4; i++) factors[i] = any_factor();
    glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    glBlendEquation(PICK(GLenum, GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MAX));
    glBlendColor(.1f, .3f, .5f, .7f);
    bool writes_color = !one_in(8);
    glColorMask(writes_color && !one_in(6), writes_color, writes_color, writes_color);
    glDrawBuffers(1 + one_in(2), (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
}

static void clear_everything(void) {
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE), glDepthMask(GL_TRUE);
    glClearColor(.2f, .4f, .6f, .8f), glClearDepth(.5);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glPopAttrib();
}

static void take_picture(GLuint drawn, GLuint resolved, Picture *picture) {
    for (int buffer = 0; buffer < 2; buffer++) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
        glReadBuffer(GL_COLOR_ATTACHMENT0 + buffer), glDrawBuffer(GL_COLOR_ATTACHMENT0 + buffer);
        glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, resolved);
        glReadBuffer(GL_COLOR_ATTACHMENT0 + buffer);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_FLOAT, picture->colors[buffer]);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, picture->depths);
        glBindFramebuffer(GL_FRAMEBUFFER, drawn);
    }
}

TEST(finished_points_draw_what_queued_ones_do) {
    static float values[POINTS][7];
    static Picture blank, finished, queued;
    open_context(WIDTH, HEIGHT);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_FLOAT, sizeof *values, &values[0][0]);
    glEnableClientState(GL_COLOR_ARRAY), glColorPointer(4, GL_FLOAT, sizeof *values, &values[0][3]);
    GLuint query;
    glGenQueries(1, &query);
    int all = rounds(400), changed = 0;
    for (int round = 0; round < all; round++) {
        describe_case("round %d", round);
        seed_random(round);
        GLenum formats[3] = {[2] = PICK(GLenum, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8)};
        for (int i = 0; i < 2; i++)
            formats[i] = PICK(GLenum, GL_RGBA8, GL_RGBA8, GL_RGBA16F, GL_RGBA32F, GL_R32F, GL_RGB10_A2, GL_R11F_G11F_B10F);
        GLuint resolved = make_framebuffer(formats, 0), drawn = make_framebuffer(formats, PICK(int, 0, 4));
        choose_shader(), choose_state();
        for (int i = 0; i < POINTS * 7; i++) values[i / 7][i % 7] = random_between(i % 7 < 3 ? -1.1 : 0, 1.1);

        clear_everything();
        take_picture(drawn, resolved, &blank);
        glDrawArrays(GL_POINTS, 0, POINTS);
        take_picture(drawn, resolved, &finished);
        clear_everything();
        glBeginQuery(GL_SAMPLES_PASSED, query);
        glDrawArrays(GL_POINTS, 0, POINTS);
        glEndQuery(GL_SAMPLES_PASSED);
        take_picture(drawn, resolved, &queued);
        CHECK_NO_ERROR();
        CHECK_BYTES(&finished, &queued, sizeof queued);
        changed += memcmp(&finished, &blank, sizeof blank) != 0;
    }
    CHECK(changed > all / 2);
}

TEST(hidden_points_change_the_stencil_that_their_failures_name) {
    enum { HIDDEN = 600 };
    const struct { GLenum function, on_fail, on_depth_fail; int stencil; } cases[] = {
        {GL_ALWAYS, GL_INCR_WRAP, GL_KEEP, 1},
        {GL_ALWAYS, GL_KEEP, GL_INCR_WRAP, (1 + HIDDEN) % 256},
        {GL_EQUAL, GL_INCR, GL_KEEP, 255},
        {GL_EQUAL, GL_KEEP, GL_KEEP, 1},
    };
    open_context(16, 16);
    glEnable(GL_DEPTH_TEST), glEnable(GL_STENCIL_TEST), glEnable(GL_POINT_SPRITE);
    glPointSize(5);
    for (int shaded = 0; shaded < 2; shaded++) {
        if (shaded) use_shaders(NULL, GLSL(120, void main() { gl_FragColor = gl_PointCoord.xyxy; }));
        for (size_t i = 0; i < COUNT_OF(cases); i++) {
            describe_case("case %zu, shaded %d", i, shaded);
            glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            glStencilFunc(cases[i].function, 0, 0xFF);
            glStencilOp(cases[i].on_fail, cases[i].on_depth_fail, GL_INCR);
            glBegin(GL_POINTS);
            for (int point = 0; point <= HIDDEN; point++) glVertex3f(0, 0, point ? .5f : 0);
            glEnd();
            GLubyte stencil;
            glReadPixels(8, 8, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
            CHECK(stencil == cases[i].stencil);
        }
    }
}
