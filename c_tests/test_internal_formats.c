/* Every internal format holds its precision, from every kind of pixel in a program's memory and back. */
#include "images.h"

typedef struct { GLenum code; const char *channels; int bits; GLenum type; } Format;

#define FAMILY(size, suffix, old_suffix, type)                                                              \
    {GL_R##size##suffix, "r", size, type}, {GL_RG##size##suffix, "rg", size, type},                         \
    {GL_RGB##size##suffix, "rgb", size, type}, {GL_RGBA##size##suffix, "rgba", size, type},                 \
    {GL_ALPHA##size##old_suffix, "a", size, type}, {GL_LUMINANCE##size##old_suffix, "r", size, type},       \
    {GL_INTENSITY##size##old_suffix, "r", size, type}

static const Format FRACTIONS[] = {
    FAMILY(8, , , GL_UNSIGNED_NORMALIZED), FAMILY(16, , , GL_UNSIGNED_NORMALIZED),
    FAMILY(8, _SNORM, _SNORM, GL_SIGNED_NORMALIZED), FAMILY(16, _SNORM, _SNORM, GL_SIGNED_NORMALIZED),
    FAMILY(16, F, F_ARB, GL_FLOAT), FAMILY(32, F, F_ARB, GL_FLOAT),
    {GL_LUMINANCE16_ALPHA16, "ra", 16, GL_UNSIGNED_NORMALIZED}, {GL_LUMINANCE_ALPHA32F_ARB, "ra", 32, GL_FLOAT},
    {GL_RGB10, "rgb", 10, GL_UNSIGNED_NORMALIZED}, {GL_SRGB8_ALPHA8, "rgba", 8, GL_UNSIGNED_NORMALIZED},
};

static const Format INTEGERS[] = {
    FAMILY(8, UI, UI_EXT, GL_UNSIGNED_INT), FAMILY(16, UI, UI_EXT, GL_UNSIGNED_INT),
    FAMILY(32, UI, UI_EXT, GL_UNSIGNED_INT), FAMILY(8, I, I_EXT, GL_INT), FAMILY(16, I, I_EXT, GL_INT),
    FAMILY(32, I, I_EXT, GL_INT), {GL_LUMINANCE_ALPHA16I_EXT, "ra", 16, GL_INT},
};

/* Longer than the blocks in which pixels are converted, and no multiple of them. */
enum { WIDTH = 150 };

static double limited(double value, double low, double high) { return fmin(fmax(value, low), high); }

static double nearest_in(Format format, double value) {
    double steps = ldexp(1, format.bits - (format.type == GL_SIGNED_NORMALIZED || format.type == GL_INT)) - 1;
    int exponent;
    switch (format.type) {
    case GL_UNSIGNED_NORMALIZED: return rint(limited(value, 0, 1) * steps) / steps;
    case GL_SIGNED_NORMALIZED: return rint(limited(value, -1, 1) * steps) / steps;
    case GL_UNSIGNED_INT: return limited(value, 0, steps);
    case GL_INT: return limited(value, -steps - 1, steps);
    default:
        frexp(value, &exponent);
        return format.bits == 32 ? value : ldexp(rint(ldexp(value, 11 - exponent)), exponent - 11);
    }
}

/* What glGetTexImage gives for an element of RGBA pixels. */
static double read_back(Format format, int element, double given) {
    return strchr(format.channels, "rgba"[element % 4]) ? nearest_in(format, given) : element % 4 == 3;
}

static void define(GLenum internal_format, int width, GLenum format, GLenum type, const void *pixels) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, width, 1, 0, format, type, pixels);
}

static float *floats_of(int level, GLenum format) {
    static float values[4 * WIDTH];
    glGetTexImage(GL_TEXTURE_2D, level, format, GL_FLOAT, values);
    return values;
}

TEST(fractions_and_floats_become_the_nearest_value_of_the_format) {
    open_context(1, 1);
    float given[4 * WIDTH];
    /* Odd multiples of a thousandth keep clear of the ties between two values. */
    for (int index = 0; index < COUNT_OF(given); index++) given[index] = (2 * index - 599) * 0.002f + 1e-6f;
    for (const Format *format = FRACTIONS; format < FRACTIONS + COUNT_OF(FRACTIONS); format++) {
        describe_case("format 0x%X", format->code);
        define(format->code, WIDTH, GL_RGBA, GL_FLOAT, given);
        float *back = floats_of(0, GL_RGBA);
        for (int index = 0; index < COUNT_OF(given); index++)
            CHECK_NEAR(back[index], read_back(*format, index, given[index]), 1e-7);
        if (strchr(format->channels, 'g')) {
            CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_GREEN_SIZE), format->bits);
            CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_GREEN_TYPE), format->type);
        }
    }
    CHECK_NO_ERROR();
}

TEST(integers_are_clamped_to_the_format_and_to_the_type) {
    open_context(1, 1);
    glPixelTransferf(GL_RED_SCALE, 0);
    GLint given[4 * WIDTH], back[4 * WIDTH];
    GLubyte bytes[4 * WIDTH];
    for (int index = 0; index < COUNT_OF(given); index++) given[index] = (GLint)random_bits() >> index % 31;
    for (const Format *format = INTEGERS; format < INTEGERS + COUNT_OF(INTEGERS); format++) {
        describe_case("format 0x%X", format->code);
        define(format->code, WIDTH, GL_RGBA_INTEGER, GL_INT, given);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, back);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, bytes);
        for (int index = 0; index < COUNT_OF(given); index++) {
            CHECK_EQ(back[index], read_back(*format, index, given[index]));
            CHECK_EQ(bytes[index], limited(back[index], 0, 255));
        }
    }
    define(GL_RGB10_A2UI, 1, GL_BGRA_INTEGER, GL_UNSIGNED_INT_2_10_10_10_REV, (GLuint[]){2u << 30 | 1000 << 20 | 7});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, back);
    CHECK_INTS(back, 1000, 0, 7, 2);
    CHECK_NO_ERROR();
}

TEST(halves_and_packed_floats_are_read_and_written_by_their_bits) {
    open_context(1, 1);
    GLuint word;
    const GLushort halves[] = {0x3C00, 0xC100, 0x0001, 0x7BFF};
    define(GL_RGBA32F, 1, GL_RGBA, GL_HALF_FLOAT, halves);
    CHECK_FLOATS(floats_of(0, GL_RGBA), 0, 1, -2.5, ldexp(1, -24), 65504);
    GLushort swapped[4];
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_HALF_FLOAT, swapped);
    CHECK_INTS(swapped, 0x0100, 0x00C1, 0x003C, 0xFF7B);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_FALSE);

    define(GL_R11F_G11F_B10F, 1, GL_RGB, GL_FLOAT, (float[]){1.5, -3, 1e9});
    CHECK_FLOATS(floats_of(0, GL_RGBA), 0, 1.5, 0, 64512, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV, &word);
    CHECK_EQ(word, (15u << 6 | 32) | (30u << 5 | 31) << 22);

    const GLuint shared = 17u << 27 | 1 << 18 | 64 << 9 | 384;
    define(GL_RGB9_E5, 1, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, &shared);
    CHECK_FLOATS(floats_of(0, GL_RGBA), 0, 3, 0.5, 1 / 128.0, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, &word);
    CHECK_EQ(word, shared);
    CHECK_NO_ERROR();
}

TEST(signed_bytes_reach_minus_one_and_zero_exactly) {
    open_context(1, 1);
    define(GL_RGBA8_SNORM, 1, GL_RGBA, GL_BYTE, (GLbyte[]){-128, -127, 0, 127});
    CHECK_FLOATS(floats_of(0, GL_RGBA), 0, -1, -1, 0, 1);
    GLshort shorts[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_SHORT, shorts);
    CHECK_INTS(shorts, -32767, -32767, 0, 32767);
}

TEST(transfer_scales_floats_without_clamping_them) {
    open_context(1, 1);
    glPixelTransferf(GL_GREEN_SCALE, 8);
    glPixelTransferf(GL_BLUE_BIAS, -2);
    define(GL_RGB16F, 1, GL_LUMINANCE, GL_FLOAT, (float[]){0.5});
    CHECK_FLOATS(floats_of(0, GL_RGBA), 0, 0.5, 4, -1.5, 1);
    CHECK_FLOATS(floats_of(0, GL_LUMINANCE), 0, 0.5);
}

TEST(float_depth_keeps_its_bits_and_its_stencil) {
    open_context(1, 1);
    struct { float depth; GLuint stencil; } pixel = {1e-20f, 0xABCDEF12};
    define(GL_DEPTH32F_STENCIL8, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, &pixel);
    CHECK(floats_of(0, GL_DEPTH_COMPONENT)[0] == 1e-20f);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){7});
    GLuint packed;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed);
    CHECK_EQ(packed, 0xFFFFFF12);

    define(GL_DEPTH24_STENCIL8, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){0x33333344});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, &pixel);
    CHECK(pixel.depth == 0.2f && pixel.stencil == 0x44);
    CHECK_NO_ERROR();
}

TEST(a_mipmap_averages_floats_and_the_light_of_srgb) {
    open_context(1, 1);
    define(GL_RG32F, 2, GL_RG, GL_FLOAT, (float[]){100, -1, 300, 0.5});
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_FLOATS(floats_of(1, GL_RG), 0, 200, -0.25);
    define(GL_SRGB8_ALPHA8, 2, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){0, 0, 9, 0, 255, 0, 9, 200});
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_FLOATS(floats_of(1, GL_RGBA), 0.5 / 255, 1.055 * pow(0.5, 1 / 2.4) - 0.055, 0, 9 / 255.0, 100 / 255.0);
}

TEST(a_compressed_mipmap_loses_nothing_to_the_levels_between) {
    /* No block can hold the four colours of level 1. */
    static const Pixel QUARTERS[] = {{255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 255, 255}};
    Pixel texels[64], mean;
    open_context(1, 1);
    for (int index = 0; index < 64; index++) texels[index] = QUARTERS[index / 32 * 2 + index % 8 / 4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 3, GL_RGBA, GL_UNSIGNED_BYTE, &mean);
    CHECK_FLOATS(&mean.r, 5, 127.5, 127.5, 127.5);
}

TEST(integers_fractions_and_depth_do_not_mix) {
    open_context(1, 1);
    GLuint room[8] = {0};
    CHECK_RAISES(define(GL_RGBA8UI, 1, GL_RGBA, GL_UNSIGNED_BYTE, room), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_RGBA8, 1, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, room), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_RGBA8I, 1, GL_RGBA_INTEGER, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_RGBA16F, 1, GL_RGBA, GL_UNSIGNED_INT_5_9_9_9_REV, room), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_DEPTH_COMPONENT32F, 1, GL_RED, GL_FLOAT, room), GL_INVALID_OPERATION);
    CHECK_RAISES(define(GL_DEPTH32F_STENCIL8, 1, GL_DEPTH_STENCIL, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_R8I, 1, GL_RED_INTEGER, GL_BYTE, room), GL_NO_ERROR);
    CHECK_RAISES(floats_of(0, GL_RED), GL_INVALID_OPERATION);
    CHECK_RAISES(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawPixels(1, 1, GL_RED_INTEGER, GL_BYTE, room), GL_INVALID_OPERATION);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_RED_INTEGER, GL_BYTE, room), GL_INVALID_OPERATION);
}

TEST(capped_at_1_5_a_channel_has_eight_bits_and_later_formats_are_unknown) {
    setenv("POINTGL_GL_VERSION", "1.5", 1);
    open_context(1, 1);
    define(GL_RGBA16, 1, GL_RED, GL_FLOAT, (float[]){0.3f});
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_RED_SIZE), 8);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA16);
    CHECK_RAISES(define(GL_RGBA32F, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_RED, 1, GL_RED, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(define(GL_RGBA, 1, GL_RG, GL_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_RAISES(define(GL_RGBA, 1, GL_RGBA, GL_HALF_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_EQ(integer_state(GL_NUM_COMPRESSED_TEXTURE_FORMATS), 0);
}

static void define_block(GLenum format, int size, const GLubyte *block) {
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 1, 0, size, block);
}

TEST(compressed_blocks_decode_as_their_specifications_say) {
    open_context(1, 1);
    /* The texels take the four codes in turn. Blue before red selects the mode with a transparent code. */
    const GLubyte opaque[] = {0x00, 0xF8, 0x1F, 0x00, 0xE4, 0, 0, 0}, holed[] = {0x1F, 0x00, 0x00, 0xF8, 0xE4, 0, 0, 0};
    const double third = 1 / 3.0, step = 1 / 255.0;
    define_block(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, opaque);
    CHECK_FLOATS(floats_of(0, GL_RGB), step, 1, 0, 0, 0, 0, 1, 2 * third, 0, third, third, 0, 2 * third);
    define_block(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, holed);
    CHECK_FLOATS(floats_of(0, GL_LUMINANCE_ALPHA), step, 0, 1, 1, 1, 0.5, 1, 0, 0);
    define_block(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, holed);
    CHECK_FLOATS(floats_of(0, GL_ALPHA), 0, 1, 1, 1, 1);
    define_block(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 16, (GLubyte[16]){0x50, 0xFA});
    CHECK_FLOATS(floats_of(0, GL_ALPHA), 1e-6, 0, third, 2 * third, 1);
    /* Codes 0, 1, 2 and 7. */
    define_block(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16, (GLubyte[16]){210, 0, 0x88, 0x0E});
    CHECK_FLOATS(floats_of(0, GL_ALPHA), 1e-6, 210 * step, 0, 180 * step, 30 * step);
    const GLubyte signed_block[8] = {(GLubyte)-100, 50, 0x88, 0x0E};
    define_block(GL_COMPRESSED_SIGNED_RED_RGTC1, 8, signed_block);
    CHECK_FLOATS(floats_of(0, GL_RED), 1e-6, -100 / 127.0, 50 / 127.0, -70 / 127.0, 1);
    GLubyte kept[8];
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, kept);
    CHECK_BYTES(kept, signed_block, 8);
    CHECK_NO_ERROR();
}

TEST(plain_pixels_are_compressed_to_blocks_that_decode_to_the_same_texels) {
    open_context(1, 1);
    const GLenum formats[] = {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                              GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_COMPRESSED_RG_RGTC2,
                              GL_COMPRESSED_SIGNED_RG_RGTC2};
    enum { ACROSS = 13, UP = 6 };
    float ramp[UP * ACROSS], first[UP * ACROSS];
    for (int index = 0; index < COUNT_OF(ramp); index++) ramp[index] = 0.2f + index % ACROSS * 0.05f;
    for (int index = 0; index < COUNT_OF(formats); index++) {
        describe_case("format 0x%X", formats[index]);
        glTexImage2D(GL_TEXTURE_2D, 0, formats[index], ACROSS, UP, 0, GL_GREEN, GL_FLOAT, ramp);
        memcpy(first, floats_of(0, GL_GREEN), sizeof first);
        for (int texel = 0; texel < COUNT_OF(ramp); texel++) CHECK_NEAR(first[texel], ramp[texel], 0.03);
        GLubyte blocks[4 * 2 * 16];
        int size = level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE);
        CHECK_EQ(size, index ? sizeof blocks : sizeof blocks / 2);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
        bind_new_texture(GL_TEXTURE_2D);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, formats[index], ACROSS, UP, 0, size, blocks);
        CHECK_BYTES(floats_of(0, GL_GREEN), first, sizeof first);
    }
    CHECK_NO_ERROR();
}
