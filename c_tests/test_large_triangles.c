/* The inside of a large triangle is tested along rows, and hides what it covers ahead of its turn. Neither may show in
 * the picture. The same draws through narrow scissors are too short for either. */
#include "images.h"
#include "shaders.h"

enum { WIDTH = 203, HEIGHT = 141, PIXELS = WIDTH * HEIGHT, DRAWS = 9, SHADERS = 6 };

typedef struct { uint32_t colors[2][PIXELS], depths[PIXELS]; } Picture;

#define PICK(type, ...) ({ const type choices_[] = {__VA_ARGS__}; choices_[random_bits() % COUNT_OF(choices_)]; })

static GLuint programs[SHADERS];

static bool one_in(unsigned count) { return random_bits() % count == 0; }

static void set_enabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

static void set_up(void) {
    static const char *const BODIES[SHADERS] = {
        "gl_FragColor = gl_Color * 3. - 1.;",
        "gl_FragColor = vec4(texture2D(image, gl_TexCoord[0].xy).gb, gl_Color.r, 1);",
        "gl_FragData[1] = gl_Color;",
        "if (gl_Color.g < .4) discard; gl_FragColor = gl_Color;",
        "if (mod(gl_FragCoord.x, 3.) < 1.) discard; gl_FragColor = texture2D(image, gl_TexCoord[0].xy);",
        "gl_FragColor = gl_Color, gl_FragDepth = gl_Color.r;",
    };
    open_context(WIDTH, HEIGHT);
    for (int i = 0; i < SHADERS; i++)
        programs[i] = use_shaders(NULL, text("#version 120\nuniform sampler2D image; void main() { %s }", BODIES[i]));
    uint32_t texels[16 * 16];
    for (int i = 0; i < COUNT_OF(texels); i++) texels[i] = random_bits();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_2D), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_SCISSOR_TEST);
    glAlphaFunc(GL_GREATER, .5f), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glPolygonOffset(1, -3), glPolygonStipple((GLubyte *)texels);
}

/* Mostly opaque, so that such draws follow one another. */
static void choose_state(void) {
    glUseProgram(one_in(2) ? 0 : programs[random_bits() % SHADERS]);
    glDepthFunc(one_in(12) ? PICK(GLenum, GL_GREATER, GL_EQUAL, GL_ALWAYS) : PICK(GLenum, GL_LESS, GL_LEQUAL));
    glDepthMask(!one_in(8));
    bool writes_color = !one_in(16);
    glColorMask(writes_color && !one_in(16), writes_color, writes_color, writes_color);
    set_enabled(GL_TEXTURE_2D, !one_in(4)), set_enabled(GL_DEPTH_TEST, !one_in(16)), set_enabled(GL_BLEND, one_in(12));
    set_enabled(GL_STENCIL_TEST, one_in(10));
    for (int back = 0; back < 2; back++) {
        GLenum actions[3], function = PICK(GLenum, GL_ALWAYS, GL_LESS, GL_NOTEQUAL);
        for (int i = 0; i < 3; i++) actions[i] = PICK(GLenum, GL_KEEP, GL_INCR, GL_DECR_WRAP, GL_INVERT);
        glStencilFuncSeparate(back ? GL_BACK : GL_FRONT, function, 100, 0xFF);
        glStencilOpSeparate(back ? GL_BACK : GL_FRONT, actions[0], actions[1], actions[2]);
    }
    const GLenum rare[] = {GL_ALPHA_TEST, GL_POLYGON_OFFSET_FILL, GL_POLYGON_STIPPLE};
    for (int i = 0; i < COUNT_OF(rare); i++) set_enabled(rare[i], one_in(8));
}

/* Some lie in one plane, where only their order decides. */
static void draw_triangles(void) {
    bool is_level = one_in(3);
    glBegin(GL_TRIANGLES);
    for (int corner = 3 * (1 + random_bits() % 11); corner > 0; corner--) {
        float values[8];
        for (int i = 0; i < 8; i++) values[i] = random_between(0, 1);
        glColor4fv(values), glTexCoord4f(9 * values[1], 9 * values[2], 0, .1f + values[7]);
        glVertex3f(3 * values[4] - 1.5f, 3 * values[5] - 1.5f, is_level ? -.25f : 2 * values[6] - 1);
    }
    glEnd();
}

static void draw_strip(int seed) {
    seed_random(seed);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE), glDepthMask(GL_TRUE);
    glClearStencil(random_bits()), glClearDepth(one_in(2) ? 1 : .6);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glDrawBuffers(1 + one_in(4), (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    for (int draw = 0; draw < DRAWS; draw++) choose_state(), draw_triangles();
}

/* A block's level of detail depends on what it covers, so the strips end where blocks do. */
static void draw_picture(int seed, int strip_width, Picture *picture) {
    for (int left = 0; left < WIDTH; left += strip_width) glScissor(left, 3, strip_width, HEIGHT - 8), draw_strip(seed);
    for (int buffer = 0; buffer < 2; buffer++) {
        glReadBuffer(GL_COLOR_ATTACHMENT0 + buffer);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, picture->colors[buffer]);
    }
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, picture->depths);
    CHECK_EQ(glGetError(), GL_NO_ERROR);
}

TEST(large_triangles_draw_what_the_queue_does_in_order) {
    static Picture quick, in_order;
    seed_random(1);
    set_up();
    for (int format = 0; format < 2; format++) {
        bind_new_framebuffer();
        for (int buffer = 0; buffer < 2; buffer++)
            attach_new_renderbuffer(GL_COLOR_ATTACHMENT0 + buffer, format ? GL_RGBA16F : GL_RGBA8, 0, WIDTH, HEIGHT);
        attach_new_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, WIDTH, HEIGHT);
        for (int round = 1; round <= rounds(60); round++) {
            draw_picture(round, WIDTH, &quick), draw_picture(round, 4, &in_order);
            if (memcmp(&quick, &in_order, sizeof quick)) FAIL("format %d, round %d", format, round);
        }
    }
}
