/* Texture environments, colour sum and fog, where formats or targets are wider than eight bits. */
#include "arb_programs.h"

#define FLOATS(...) ((const float[]){__VA_ARGS__})
#define PICK(array) (array)[random_bits() % COUNT_OF(array)]

static void enable_texel(int unit, GLenum format, const float color[4]) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, unit + 1);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, color);
    glEnable(GL_TEXTURE_2D);
}

static void set_mode(GLenum mode) { glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode); }

TEST(each_texture_function_keeps_the_precision_of_floats) {
    open_context(2, 2);
    use_float_buffer(2);
    glColor4f(2, 0.5, -1, 0.5);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(4, 4, 4, 4));
    const struct { GLenum mode, format; double color[4]; } cases[] = {
        {GL_REPLACE, GL_RGBA32F, {3, 0.001, 2, 0.25}},       {GL_REPLACE, GL_RG32F, {3, 0.001, 0, 0.5}},
        {GL_REPLACE, GL_ALPHA32F_ARB, {2, 0.5, -1, 0.25}},   {GL_MODULATE, GL_RGBA32F, {6, 0.0005, -2, 0.125}},
        {GL_MODULATE, GL_LUMINANCE32F_ARB, {6, 1.5, -3, 0.5}}, {GL_DECAL, GL_RGBA32F, {2.25, 0.37525, -0.25, 0.5}},
        {GL_BLEND, GL_RGBA32F, {8, 0.5035, 9, 0.125}},       {GL_BLEND, GL_INTENSITY32F_ARB, {8, 11, 14, 11}},
        {GL_ADD, GL_RGB32F, {5, 0.501, 1, 0.5}},             {GL_ADD, GL_INTENSITY32F_ARB, {5, 3.5, 2, 3.5}},
    };
    for (int index = 0; index < COUNT_OF(cases); index++) {
        describe_case("case %d", index);
        enable_texel(0, cases[index].format, FLOATS(3, 0.001, 2, 0.25));
        set_mode(cases[index].mode);
        cover_viewport();
        const double *color = cases[index].color;
        CHECK_FLOATS(float_pixel(1, 0), 1e-5, color[0], color[1], color[2], color[3]);
    }
}

TEST(clamping_applies_to_every_step_or_to_none) {
    open_context(2, 2);
    use_float_buffer(2);
    glColor4f(0.75, 0.75, 0.75, 1);
    enable_texel(0, GL_RGB32F, FLOATS(0.5, 3, -0.5, 1));
    set_mode(GL_ADD);
    enable_texel(1, GL_RGB32F, FLOATS(0.5, 0.5, 0.5, 1));
    glSecondaryColor3f(0.25, 0.25, 2);
    glEnable(GL_COLOR_SUM);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogfv(GL_FOG_COLOR, FLOATS(-1, 2, 0, 0));
    glFogCoordf(0.5);
    glEnable(GL_FOG);
    cover_viewport();
    CHECK_FLOATS(float_pixel(0, 1), 1e-5, (0.875 - 1) / 2, (2.125 + 2) / 2, 2.125 / 2, 1);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    cover_viewport();
    CHECK_FLOATS(float_pixel(0, 1), 1e-5, 0.75 / 2, (0.75 + 1) / 2, 0.5, 1);
}

TEST(a_signed_texel_can_be_scaled_into_a_clamped_color) {
    open_context(1, 1);
    enable_texel(0, GL_RGB8_SNORM, FLOATS(-1, 0, 1, 1));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(0.5, 0.5, 0.5, 0.5));
    set_mode(GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_INTERPOLATE);
    cover_viewport();
    CHECK_PIXEL_NEAR(0, 0, 0, 127.5, 255, 255, 0.5);
}

TEST(a_rectangle_texture_is_addressed_in_texels_and_projected) {
    open_context(3, 1);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_LUMINANCE, 3, 1, 0, GL_LUMINANCE, GL_FLOAT, FLOATS(0.2, 0.4, 1));
    glEnable(GL_TEXTURE_RECTANGLE);
    glTexCoord4f(3, 1, 0, 2);
    cover_viewport();
    CHECK_RECT(0, 0, 3, 1, 102, 102, 102, 255);
}

/* Multiples of 1/255, which every format here holds. */
static void random_color(float color[4]) {
    for (int index = 0; index < 4; index++) color[index] = (float)(random_bits() % 256) / 255;
}

static void set_random_environment(void) {
    const GLenum modes[] = {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE, GL_COMBINE};
    const GLenum functions[] = {GL_REPLACE,     GL_MODULATE, GL_ADD,      GL_ADD_SIGNED,
                                GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA};
    const GLenum sources[] = {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_TEXTURE0, GL_TEXTURE1, GL_TEXTURE2};
    float color[4];
    random_color(color);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, color);
    set_mode(PICK(modes));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, PICK(functions));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, functions[random_bits() % 6]);
    glTexEnvi(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 1 + random_bits() % 2);
    for (int index = 0; index < 3; index++) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB + index, PICK(sources));
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_ALPHA + index, PICK(sources));
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + index, GL_SRC_COLOR + random_bits() % 4);
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + index, GL_SRC_ALPHA + random_bits() % 2);
    }
}

TEST(wide_textures_give_the_picture_of_narrow_ones) {
    open_context(2, 2);
    const GLenum formats[][2] = {
        {GL_RGBA8, GL_RGBA16},   {GL_RGB8, GL_RGB16},           {GL_R8, GL_R16},
        {GL_ALPHA8, GL_ALPHA16}, {GL_LUMINANCE8, GL_LUMINANCE16}, {GL_INTENSITY8, GL_INTENSITY16},
    };
    for (int seed = 0; seed < rounds(400); seed++) {
        describe_case("seed %d", seed);
        Pixel narrow = {0};
        for (int wide = 0; wide < 2; wide++) {
            seed_random(seed);
            float color[4];
            for (int unit = 0; unit < 2; unit++) {
                random_color(color);
                enable_texel(unit, PICK(formats)[wide], color);
                set_random_environment();
            }
            random_color(color);
            glColor4fv(color);
            cover_viewport();
            if (!wide) narrow = read_pixel(0, 0);
        }
        /* A dot product multiplies the first unit's rounding by up to six. */
        CHECK_PIXEL_NEAR(0, 0, narrow.r, narrow.g, narrow.b, narrow.a, 4);
    }
    CHECK_NO_ERROR();
}
