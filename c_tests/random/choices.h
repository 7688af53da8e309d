/* Turns the input's bytes into numbers and enums. Once the bytes run out, they are all 0. */

static struct {
    const uint8_t *next, *end;
    /* How many arguments in 256 are odd ones. */
    unsigned oddness;
} input;

static GLenum any_enum(void), a_comparison(void);

static uint32_t bits(int count) {
    uint32_t value = 0;
    for (; count > 0; count -= 8) value = value << 8 | (input.next < input.end ? *input.next++ : 0);
    return value;
}

static int below(int limit) { return bits(limit > 256 ? 16 : 8) % limit; }
static bool chance(int one_in) { return below(one_in) == one_in - 1; }
static bool is_odd(void) { return bits(8) + input.oddness > 255; }

#define PICK(type, ...) \
    ({ static type const listed_[] = {__VA_ARGS__}; listed_[below(sizeof listed_ / sizeof *listed_)]; })
#define ONE_OF(...) PICK(GLenum, __VA_ARGS__)
typedef void (*Step)(void);
#define ANY_OF(...) PICK(Step, __VA_ARGS__)()

static double odd_number(void) {
    if (chance(8)) return (int32_t)bits(32);
    if (chance(8)) return ldexp(below(255) - 127, below(256) - 150);
    return PICK(double, NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, DBL_MAX, FLT_MIN, 1e-42, DBL_MIN, 1e-20, 1e20,
                -1e20, 0, -0.0, -1, -2, 1, 0.5, 31, 32, 255, 256, 257, 512, 513, 2048, 4096, 8192, 8193, 8194, 16384,
                16385, 32767, -32768, 65535, 65536, 0x1p23, 0x1p24, 0x1p30, INT_MAX, INT_MAX - 1, INT_MIN, INT_MIN + 1,
                UINT_MAX, 0x1p40);
}

static double odd_or(double usual) { return is_odd() ? odd_number() : usual; }
/* For a count that the caller's memory must back. */
static int negative_or(int usual) { return is_odd() ? PICK(int, -1, INT_MIN) : usual; }
static double real(void) { return odd_or((below(161) - 80) / 64.0); }
static double integer(void) { return odd_or(below(72)); }

static GLenum maybe_wrong(GLenum right) {
    return !is_odd() ? right : chance(4) ? bits(32) : chance(2) ? right + 1 : any_enum();
}

static int64_t saturated(double value) {
    return isnan(value) ? INT_MIN : value >= 0x1p63 ? INT64_MAX : value <= -0x1p63 ? INT64_MIN : (int64_t)value;
}

#define TYPE_OF(type)                                                                                              \
    _Generic((type)0, GLfloat: GL_FLOAT, GLdouble: GL_DOUBLE, GLbyte: GL_BYTE, GLubyte: GL_BYTE, GLshort: GL_SHORT, \
             GLushort: GL_SHORT, GLint64: GL_DOUBLE, GLuint64: GL_DOUBLE, default: GL_INT)

/* Few names, so that calls meet the objects of other calls. */
static GLuint a_name(void) { return saturated(odd_or(below(5))); }

static double component(GLenum type) { return type == GL_FLOAT || type == GL_DOUBLE ? real() + 0.25 : bits(32); }

/* The side of an image. An image is long in one direction at most, unless it is beyond the limits. */
static GLsizei side(double area_so_far) {
    GLsizei length = saturated(odd_or(chance(2) ? 1 << below(6) : below(40)));
    return length <= 16384 && length * area_so_far > 1 << 16 ? 1 : length;
}

static GLenum pixel_type(GLenum format) {
    if (format == GL_DEPTH_STENCIL) return chance(4) ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT_24_8;
    if (chance(2)) return GL_UNSIGNED_BYTE;
    if (chance(2)) return GL_BYTE + below(7);
    if (chance(4)) return ONE_OF(GL_HALF_FLOAT, GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV);
    if (format == GL_COLOR_INDEX || format == GL_STENCIL_INDEX) return GL_BITMAP;
    return chance(2) ? GL_UNSIGNED_BYTE_3_3_2 + below(5) : GL_UNSIGNED_BYTE_2_3_3_REV + below(7);
}

static double value_for(GLenum parameter) {
    if (is_odd()) return chance(2) ? odd_number() : any_enum();
    switch (parameter) {
    case GL_TEXTURE_MIN_FILTER: return chance(2) ? GL_NEAREST + below(2) : GL_NEAREST_MIPMAP_NEAREST + below(4);
    case GL_TEXTURE_MAG_FILTER: return GL_NEAREST + below(2);
    case GL_TEXTURE_WRAP_S: case GL_TEXTURE_WRAP_T: case GL_TEXTURE_WRAP_R:
        return ONE_OF(GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT);
    case GL_DEPTH_TEXTURE_MODE: return ONE_OF(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA);
    case GL_TEXTURE_COMPARE_MODE: return ONE_OF(GL_NONE, GL_COMPARE_R_TO_TEXTURE);
    case GL_TEXTURE_COMPARE_FUNC: return a_comparison();
    case GL_TEXTURE_ENV_MODE:
        return ONE_OF(GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE);
    case GL_COMBINE_RGB: case GL_COMBINE_ALPHA:
        return ONE_OF(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB,
                      GL_DOT3_RGBA);
    case GL_SRC0_RGB ... GL_SRC2_ALPHA:
        return ONE_OF(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_TEXTURE0, GL_TEXTURE1, GL_TEXTURE7);
    case GL_OPERAND0_RGB ... GL_OPERAND2_ALPHA: return GL_SRC_COLOR + below(4);
    case GL_TEXTURE_GEN_MODE:
        return ONE_OF(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_NORMAL_MAP, GL_REFLECTION_MAP);
    case GL_TEXTURE_SWIZZLE_R ... GL_TEXTURE_SWIZZLE_RGBA: return chance(4) ? below(2) : GL_RED + below(4);
    case GL_TEXTURE_MAX_ANISOTROPY_EXT: return below(20);
    case GL_POINT_SPRITE_COORD_ORIGIN: return GL_LOWER_LEFT + below(2);
    case GL_FOG_MODE: return ONE_OF(GL_LINEAR, GL_EXP, GL_EXP2);
    case GL_FOG_COORD_SRC: return ONE_OF(GL_FOG_COORD, GL_FRAGMENT_DEPTH);
    case GL_LIGHT_MODEL_COLOR_CONTROL: return ONE_OF(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR);
    case GL_RGB_SCALE: case GL_ALPHA_SCALE: case GL_TEXTURE_BASE_LEVEL: case GL_TEXTURE_MAX_LEVEL: return below(5);
    case GL_GENERATE_MIPMAP: case GL_COORD_REPLACE_ARB: case GL_LIGHT_MODEL_LOCAL_VIEWER: case GL_LIGHT_MODEL_TWO_SIDE:
        return below(2);
    case GL_VIEWPORT: case GL_SHININESS: case GL_SPOT_EXPONENT: case GL_SPOT_CUTOFF: case GL_POINT_SIZE_MAX:
    case GL_INDEX_SHIFT: case GL_INDEX_OFFSET:
        return below(72);
    default: return real();
    }
}

/* How many values a parameter or a piece of state has (OpenGL 1.5 §6.2). */
static int values_of(GLenum parameter) {
    switch (parameter) {
    case GL_MODELVIEW_MATRIX ... GL_TEXTURE_MATRIX: case GL_TRANSPOSE_MODELVIEW_MATRIX ... GL_TRANSPOSE_COLOR_MATRIX:
    case GL_CURRENT_MATRIX_ARB: case GL_TRANSPOSE_CURRENT_MATRIX_ARB:
        return 16;
    case GL_AMBIENT ... GL_POSITION: case GL_EMISSION: case GL_AMBIENT_AND_DIFFUSE: case GL_LIGHT_MODEL_AMBIENT:
    case GL_FOG_COLOR: case GL_TEXTURE_BORDER_COLOR: case GL_TEXTURE_ENV_COLOR: case GL_OBJECT_PLANE: case GL_EYE_PLANE:
    case GL_CURRENT_COLOR: case GL_CURRENT_SECONDARY_COLOR: case GL_CURRENT_TEXTURE_COORDS:
    case GL_CURRENT_RASTER_COLOR:
    case GL_CURRENT_RASTER_TEXTURE_COORDS: case GL_CURRENT_RASTER_POSITION: case GL_VIEWPORT: case GL_SCISSOR_BOX:
    case GL_COLOR_CLEAR_VALUE: case GL_ACCUM_CLEAR_VALUE: case GL_COLOR_WRITEMASK: case GL_BLEND_COLOR:
    case GL_MAP2_GRID_DOMAIN: case GL_CURRENT_RASTER_SECONDARY_COLOR: case GL_CURRENT_VERTEX_ATTRIB:
    case GL_TEXTURE_SWIZZLE_RGBA: case GL_RGBA_SIGNED_COMPONENTS_EXT:
        return 4;
    case GL_SPOT_DIRECTION: case GL_COLOR_INDEXES: case GL_POINT_DISTANCE_ATTENUATION: case GL_CURRENT_NORMAL: return 3;
    case GL_DEPTH_RANGE: case GL_POLYGON_MODE: case GL_MAX_VIEWPORT_DIMS: case GL_POINT_SIZE_RANGE:
    case GL_LINE_WIDTH_RANGE:
    case GL_ALIASED_POINT_SIZE_RANGE: case GL_ALIASED_LINE_WIDTH_RANGE: case GL_MAP1_GRID_DOMAIN:
    case GL_MAP2_GRID_SEGMENTS:
        return 2;
    default: return 1;
    }
}
