/* The per-fragment operations into buffers of every format, against a calculation in doubles. */
#include "shaders.h"

enum { WIDTH = 9, HEIGHT = 5 };

/* `step` is the spacing of its values up to 1, and `low` and `high` its range. */
typedef struct { GLenum format; int channels; double step, low, high; } Format;

static const Format FORMATS[] = {
    {GL_RGBA8, 4, 1 / 255., 0, 1},          {GL_RGB8, 3, 1 / 255., 0, 1},         {GL_RG8, 2, 1 / 255., 0, 1},
    {GL_RGBA16, 4, 1 / 65535., 0, 1},       {GL_RGB10_A2, 4, 1 / 3., 0, 1},       {GL_RGBA8_SNORM, 4, 1 / 127., -1, 1},
    {GL_RGBA32F, 4, 1e-6, -1e9, 1e9},       {GL_R32F, 1, 1e-6, -1e9, 1e9},        {GL_RG32F, 2, 1e-6, -1e9, 1e9},
    {GL_RGBA16F, 4, 1 / 256., -1e9, 1e9},   {GL_R16F, 1, 1 / 256., -1e9, 1e9},
};

static const char *const TWO_COLORS = GLSL(330,
    uniform vec4 first, second;
    layout(location = 0, index = 0) out vec4 color;
    layout(location = 0, index = 1) out vec4 factor;
    void main() { color = first; factor = second; });

static GLuint new_framebuffer(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

static void attach_sized(GLenum attachment, GLenum format, int samples, int width, int height) {
    GLuint buffer;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    CHECK_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

static void attach(GLenum attachment, GLenum format) { attach_sized(attachment, format, 0, WIDTH, HEIGHT); }

static void open_target(GLenum format, int samples) {
    open_context(WIDTH, HEIGHT);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    new_framebuffer();
    attach_sized(GL_COLOR_ATTACHMENT0, format, samples, WIDTH, HEIGHT);
}

/* The top right pixel, which lies in a block that hangs over the edge. */
static void *corner(GLenum format, GLenum type) {
    static uint32_t words[4];
    glReadPixels(WIDTH - 1, HEIGHT - 1, 1, 1, format, type, words);
    CHECK_NO_ERROR();
    return words;
}

static float *color_of(int attachment) {
    glReadBuffer(GL_COLOR_ATTACHMENT0 + attachment);
    return corner(GL_RGBA, GL_FLOAT);
}

static float *resolved_color(GLenum format) {
    GLint drawn;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &drawn);
    GLuint resolved = new_framebuffer();
    attach(GL_COLOR_ATTACHMENT0, format);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, drawn);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, resolved);
    float *color = color_of(0);
    glBindFramebuffer(GL_FRAMEBUFFER, drawn);
    return color;
}

static void draw_color(float red, float green, float blue, float alpha) {
    use_shaders(QUAD_SHADER_120, GLSL(120, uniform vec4 color; void main() { gl_FragColor = color; }));
    glUniform4f(uniform_at("color"), red, green, blue, alpha);
    draw_quad();
}

typedef struct { double source[4], second[4], stored[4], constant[4]; } Operands;

/* Table 4.2. */
static double factor_of(GLenum factor, const Operands *of, int channel) {
    const struct { GLenum plain, inverse; double value; } rows[] = {
        {GL_ZERO, GL_ONE, 0},
        {GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, of->source[channel]},
        {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, of->source[3]},
        {GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, of->stored[channel]},
        {GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, of->stored[3]},
        {GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, of->constant[channel]},
        {GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, of->constant[3]},
        {GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR, of->second[channel]},
        {GL_SRC1_ALPHA, GL_ONE_MINUS_SRC1_ALPHA, of->second[3]},
    };
    for (int i = 0; i < COUNT_OF(rows); i++) {
        if (factor == rows[i].plain) return rows[i].value;
        if (factor == rows[i].inverse) return 1 - rows[i].value;
    }
    return channel == 3 ? 1 : fmin(of->source[3], 1 - of->stored[3]);
}

/* Table 4.1. */
static double blended(GLenum equation, const GLenum factors[2], const Operands *of, int channel) {
    double source = of->source[channel], stored = of->stored[channel];
    if (equation == GL_MIN || equation == GL_MAX) return (equation == GL_MIN ? fmin : fmax)(source, stored);
    source *= factor_of(factors[0], of, channel);
    stored *= factor_of(factors[1], of, channel);
    return equation == GL_FUNC_ADD ? source + stored : equation == GL_FUNC_SUBTRACT ? source - stored : stored - source;
}

static double within(const Format *format, double value) { return fmin(fmax(value, format->low), format->high); }

static void check_random_blend(const Format *format) {
    const GLenum all_factors[] = {
        GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_COLOR,
        GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
        GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR, GL_SRC1_ALPHA,
        GL_ONE_MINUS_SRC1_ALPHA, GL_SRC_ALPHA_SATURATE};
    const GLenum all_equations[] = {GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    GLenum factors[4], equations[2];
    float given[4][4];
    for (int i = 0; i < 16; i++) given[i / 4][i % 4] = random_between(-0.5, 1.5);
    for (int i = 0; i < 4; i++) factors[i] = all_factors[random_bits() % COUNT_OF(all_factors)];
    for (int i = 0; i < 2; i++) equations[i] = all_equations[random_bits() % COUNT_OF(all_equations)];
    describe_case("format %#x, factors %#x %#x %#x %#x, equations %#x %#x", format->format, factors[0], factors[1],
                  factors[2], factors[3], equations[0], equations[1]);
    glClearBufferfv(GL_COLOR, 0, given[0]);
    glUniform4fv(uniform_at("first"), 1, given[1]);
    glUniform4fv(uniform_at("second"), 1, given[2]);
    glBlendColor(given[3][0], given[3][1], given[3][2], given[3][3]);
    glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    glBlendEquationSeparate(equations[0], equations[1]);
    Operands of;
    for (int i = 0; i < 4; i++) {
        of.stored[i] = color_of(0)[i];
        if (i < format->channels) CHECK_NEAR(of.stored[i], within(format, given[0][i]), format->step);
        of.source[i] = within(format, given[1][i]);
        of.second[i] = within(format, given[2][i]);
        of.constant[i] = within(format, given[3][i]);
    }
    draw_quad();
    for (int i = 0; i < format->channels; i++)
        CHECK_NEAR(color_of(0)[i], within(format, blended(equations[i / 3], factors + i / 3 * 2, &of, i)), 2 * format->step);
}

TEST(every_format_blends_as_the_tables_say) {
    open_target(GL_RGBA8, 0);
    use_shaders(QUAD_SHADER_330, TWO_COLORS);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
    glEnable(GL_BLEND);
    seed_random(1);
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        attach(GL_COLOR_ATTACHMENT0, FORMATS[i].format);
        for (int round = 0; round < rounds(200); round++) check_random_blend(&FORMATS[i]);
    }
}

TEST(each_draw_buffer_has_its_own_output_mask_and_blend_switch) {
    open_target(GL_RGBA8, 0);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA32F);
    attach(GL_COLOR_ATTACHMENT2, GL_RG16I);
    attach(GL_COLOR_ATTACHMENT3, GL_RGBA16F);
    const GLenum buffers[] = {GL_COLOR_ATTACHMENT3, GL_NONE, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2,
                              GL_NONE, GL_NONE, GL_NONE, GL_COLOR_ATTACHMENT0};
    glDrawBuffers(8, buffers);
    glClearColor(0.25, 0.25, 0.25, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearBufferiv(GL_COLOR, 3, (GLint[]){-7, 8, 0, 0});
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_BLEND);
    glDisablei(GL_BLEND, 0);
    glColorMaski(0, 1, 0, 1, 0);
    glColorMaski(3, 0, 1, 1, 1);
    use_shaders(QUAD_SHADER_330, GLSL(330,
        layout(location = 0) out vec4 a; layout(location = 2) out vec4 b;
        layout(location = 3) out ivec4 c; layout(location = 7) out vec4 d;
        void main() { a = vec4(-2); b = vec4(1, 2, 3, 4); c = ivec4(-100000); d = vec4(0.5); }));
    draw_quad();
    CHECK_FLOATS(color_of(3), 0, -2, 0.25, -2, 4);
    CHECK_FLOATS(color_of(1), 0, 1.25, 2.25, 3.25, 8);
    CHECK_FLOATS(color_of(0), 0.005, 0.75, 0.75, 0.75, 1);
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    CHECK_INTS((int *)corner(GL_RG_INTEGER, GL_INT), -7, -32768);
    glBlendFunc(GL_ONE, GL_SRC1_COLOR);
    CHECK_RAISES(draw_quad(), GL_INVALID_OPERATION);
}

TEST(a_buffer_smaller_than_a_block_keeps_all_its_words) {
    open_context(4, 4);
    new_framebuffer();
    attach_sized(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0, 1, 1);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){1, 2, 3, 4});
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    draw_color(10, 20, 30, 40);
    float color[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, color);
    CHECK_FLOATS(color, 0, 11, 22, 33, 44);
}

TEST(a_zero_factor_wipes_out_an_infinity) {
    open_target(GL_RGBA32F, 0);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){INFINITY, NAN, 1, 1});
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
    draw_color(1, 2, 3, 2);
    CHECK_FLOATS(color_of(0), 0, 2, 4, 6, 4);
}

TEST(clamping_fragments_reaches_float_buffers_and_queries) {
    open_target(GL_RGBA32F, 0);
    float value[4];
    glBlendColor(-1, 2, 0.5, 3);
    glGetFloatv(GL_BLEND_COLOR, value);
    CHECK_FLOATS(value, 0, -1, 2, 0.5, 3);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    glGetFloatv(GL_BLEND_COLOR, value);
    CHECK_FLOATS(value, 0, 0, 1, 0.5, 1);
    draw_color(-1, 2, 0.5, 3);
    CHECK_FLOATS(color_of(0), 0, 0, 1, 0.5, 1);
    /* §4.1.7 clamps the factors only for a buffer of fixed point. */
    glEnable(GL_BLEND);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO);
    draw_color(2, 2, 0.5, 2);
    CHECK_FLOATS(color_of(0), 0, -1, 2, 0.25, 3);
}

static double to_srgb(double linear) { return 1.055 * pow(linear, 1 / 2.4) - 0.055; }

TEST(an_srgb_buffer_converts_only_while_switched_on) {
    open_target(GL_SRGB8_ALPHA8, 0);
    draw_color(0.2, 0.2, 0.2, 0.2);
    CHECK_PIXEL(3, 3, 51, 51, 51, 51);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glClearColor(0.2, 0, 1, 0.2);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    draw_color(0.3, 0.1, 0, 0.4);
    glDisable(GL_FRAMEBUFFER_SRGB);
    CHECK_PIXEL_NEAR(3, 3, 255 * to_srgb(0.5), 255 * to_srgb(0.1), 255, 153, 1);
}

TEST(logical_operations_reach_integers_but_not_floats) {
    open_target(GL_RGBA32UI, 0);
    glClearBufferuiv(GL_COLOR, 0, (GLuint[]){0xF0F0F0F0, 1, 2, 3});
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    use_shaders(QUAD_SHADER_330, GLSL(330, out uvec4 color; void main() { color = uvec4(0xFF00FF01u); }));
    draw_quad();
    CHECK_INTS((GLuint *)corner(GL_RGBA_INTEGER, GL_UNSIGNED_INT), 0x0FF00FF1, 0xFF00FF00, 0xFF00FF03, 0xFF00FF02);
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA32F);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){1, 1, 1, 1});
    draw_color(1, 2, 3, 4);
    CHECK_FLOATS(color_of(0), 0, 1, 2, 3, 4);
}

TEST(the_alpha_test_sees_a_float_buffers_precision) {
    open_target(GL_RGBA32F, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5);
    draw_color(1, 1, 1, 0.5);
    CHECK_FLOATS(color_of(0), 0, 0);
    draw_color(1, 1, 1, 0.5001);
    CHECK_FLOATS(color_of(0), 0, 1);
}

TEST(masks_and_alpha_choose_the_samples_that_blend) {
    open_target(GL_RGBA32F, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 0xD);
    draw_color(8, 0, 0, 0);
    glDisable(GL_SAMPLE_MASK);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    draw_color(0, 8, 0, 0.25);
    CHECK_FLOATS(resolved_color(GL_RGBA32F), 0, 6, 2, 0, 0.25);
    float position[2];
    glGetMultisamplefv(GL_SAMPLE_POSITION, 0, position);
    CHECK_FLOATS(position, 0, 0.375, 0.125);
    CHECK_RAISES(glGetMultisamplefv(GL_SAMPLE_POSITION, 4, position), GL_INVALID_VALUE);
    CHECK_RAISES(glSampleMaski(1, 0), GL_INVALID_VALUE);
}

TEST(float_depth_tells_apart_what_24_bits_cannot) {
    open_target(GL_RGBA8, 0);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 2e-20, 0x1A5);
    glEnable(GL_DEPTH_TEST);
    use_shaders(QUAD_SHADER_120, GLSL(120, uniform float depth; void main() { gl_FragDepth = depth; }));
    const float steps[][2] = {{3e-20, 2e-20}, {1e-20, 1e-20}, {2, 1e-20}, {-1, 0}};
    for (int i = 0; i < COUNT_OF(steps); i++) {
        glUniform1f(uniform_at("depth"), steps[i][0]);
        draw_quad();
        CHECK_FLOATS((float *)corner(GL_DEPTH_COMPONENT, GL_FLOAT), 0, steps[i][1]);
    }
    CHECK_INTS((GLuint *)corner(GL_STENCIL_INDEX, GL_UNSIGNED_INT), 0xA5);
}

TEST(clears_refuse_the_wrong_buffers) {
    open_context(4, 4);
    const GLint zeros[4] = {0};
    CHECK_RAISES(glClearBufferiv(GL_DEPTH, 0, zeros), GL_INVALID_ENUM);
    CHECK_RAISES(glClearBufferuiv(GL_STENCIL, 0, (const GLuint *)zeros), GL_INVALID_ENUM);
    CHECK_RAISES(glClearBufferfi(GL_DEPTH, 0, 0, 0), GL_INVALID_ENUM);
    CHECK_RAISES(glClearBufferiv(GL_STENCIL, 1, zeros), GL_INVALID_VALUE);
    CHECK_RAISES(glClearBufferiv(GL_COLOR, 8, zeros), GL_INVALID_VALUE);
    CHECK_RAISES(glClearBufferiv(GL_COLOR, -1, zeros), GL_INVALID_VALUE);
    CHECK_RAISES(glClearBufferfv(GL_COLOR, 0, NULL), GL_INVALID_VALUE);
}

TEST(indexed_state_is_queried_and_stacked) {
    open_context(4, 4);
    GLboolean mask[4];
    GLint64 enabled;
    glEnablei(GL_BLEND, 5);
    glColorMaski(5, 0, 1, 0, 1);
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDisable(GL_BLEND);
    glColorMask(1, 1, 1, 1);
    CHECK(!glIsEnabledi(GL_BLEND, 5));
    glPopAttrib();
    glGetBooleani_v(GL_COLOR_WRITEMASK, 5, mask);
    glGetInteger64i_v(GL_BLEND, 5, &enabled);
    CHECK_INTS(mask, 0, 1, 0, 1);
    CHECK(enabled && !glIsEnabled(GL_BLEND));
    CHECK_RAISES(glEnablei(GL_BLEND, 8), GL_INVALID_VALUE);
    CHECK_RAISES(glEnablei(GL_DITHER, 0), GL_INVALID_ENUM);
    CHECK_RAISES(glColorMaski(8, 0, 0, 0, 0), GL_INVALID_VALUE);
}
