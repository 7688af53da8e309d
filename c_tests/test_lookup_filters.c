/* Holds the look-ups of shaders against the equations of OpenGL 3.3 §3.8.10 to §3.8.12, on random textures. */
#include "lookups.h"
#include <sys/mman.h>
#include <unistd.h>

#define PICK(array) (array)[random_bits() % COUNT_OF(array)]

/* Each channel is a whole number from `least` to `greatest` over `divisor`, which the format holds exactly. */
typedef struct { GLenum code; int least, greatest, divisor; const char *channels; double tolerance; } Format;

static const Format FORMATS[] = {
    {GL_RGBA8, 0, 255, 255, "rgba", 0.016},     {GL_RGB8, 0, 255, 255, "rgb1", 0.016},
    {GL_R8, 0, 255, 255, "r001", 0.016},        {GL_LUMINANCE8_ALPHA8, 0, 255, 255, "rrra", 0.016},
    {GL_ALPHA8, 0, 255, 255, "000a", 0.016},    {GL_INTENSITY16, 0, 255, 255, "rrrr", 1e-4},
    {GL_RGBA16, 0, 255, 255, "rgba", 1e-4},     {GL_RG8_SNORM, -127, 127, 127, "rg01", 1e-4},
    {GL_RGBA16F, -512, 512, 256, "rgba", 2e-4}, {GL_RGB32F, -512, 512, 256, "rgb1", 2e-4},
    {GL_RGB10_A2, 0, 3, 3, "rgba", 1e-4},       {GL_R11F_G11F_B10F, 0, 31, 16, "rgb1", 1e-4},
    {GL_RGB9_E5, 0, 31, 16, "rgb1", 1e-4},      {GL_SRGB8_ALPHA8, 0, 255, 255, "rgba", 1e-4},
};

typedef struct { GLenum code; int axes; bool is_array; const char *sampler, *lookup; } Target;

static const Target TARGETS[] = {
    {GL_TEXTURE_1D, 1, false, "sampler1D", "textureLod(image, at.x, at.w)"},
    {GL_TEXTURE_2D, 2, false, "sampler2D", "textureLod(image, at.xy, at.w)"},
    {GL_TEXTURE_3D, 3, false, "sampler3D", "textureLod(image, at.xyz, at.w)"},
    {GL_TEXTURE_1D_ARRAY, 1, true, "sampler1DArray", "textureLod(image, at.xy, at.w)"},
    {GL_TEXTURE_2D_ARRAY, 2, true, "sampler2DArray", "textureLod(image, at.xyz, at.w)"},
    {GL_TEXTURE_CUBE_MAP, 2, false, "samplerCube", "textureLod(image, at.xyz, at.w)"},
};

static const GLenum WRAPS[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_CLAMP};
static const GLenum FILTERS[] = {GL_NEAREST,                GL_LINEAR,
                                 GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
                                 GL_NEAREST_MIPMAP_LINEAR,  GL_LINEAR_MIPMAP_LINEAR};

enum { LONGEST = 9, LEVELS = 4 };

static struct {
    Target target;
    Format format;
    GLenum wraps[3], minify, magnify;
    bool seamless;
    int levels, sizes[LEVELS][3];
    Vector border, texels[LEVELS][6][LONGEST * LONGEST * LONGEST];
} model;

static bool is_cube(void) { return model.target.code == GL_TEXTURE_CUBE_MAP; }

static void fill_level(int level, int face) {
    const int *size = model.sizes[level];
    const Format *format = &model.format;
    float *values = model.texels[level][face][0];
    for (int index = 0; index < 4 * size[0] * size[1] * size[2]; index++)
        values[index] = (float)(format->least + (int)(random_bits() % (format->greatest - format->least + 1))) / format->divisor;
    GLenum target = is_cube() ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face : model.target.code;
    int dimensions = model.target.axes + model.target.is_array;
    if (dimensions == 1) glTexImage1D(target, level, format->code, size[0], 0, GL_RGBA, GL_FLOAT, values);
    if (dimensions == 2) glTexImage2D(target, level, format->code, size[0], size[1], 0, GL_RGBA, GL_FLOAT, values);
    if (dimensions == 3) glTexImage3D(target, level, format->code, size[0], size[1], size[2], 0, GL_RGBA, GL_FLOAT, values);
    for (int index = 0; format->code == GL_SRGB8_ALPHA8 && index < 4 * size[0] * size[1] * size[2]; index++)
        if (index % 4 != 3) values[index] = values[index] <= 0.04045 ? values[index] / 12.92 : pow((values[index] + 0.055) / 1.055, 2.4);
}

static void bind_random_texture(Target target) {
    model.target = target, model.format = PICK(FORMATS);
    model.minify = PICK(FILTERS), model.magnify = FILTERS[random_bits() % 2];
    model.seamless = is_cube() && random_bits() % 2;
    (model.seamless ? glEnable : glDisable)(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    bind_new_texture(target.code);
    set_filters(target.code, model.minify, model.magnify);
    for (int place = 0; place < 4; place++) model.border[place] = (float)(random_bits() % 4) / 3;
    glTexParameterfv(target.code, GL_TEXTURE_BORDER_COLOR, model.border);
    int longest = 1;
    for (int axis = 0; axis < 3; axis++) {
        model.wraps[axis] = PICK(WRAPS);
        glTexParameteri(target.code, (GLenum[]){GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}[axis], model.wraps[axis]);
        int side = axis < target.axes + target.is_array ? 1 + random_bits() % LONGEST : 1;
        if (is_cube() && axis == 1) side = model.sizes[0][0];
        if (axis < target.axes && side > longest) longest = side;
        for (int level = 0; level < LEVELS; level++) model.sizes[level][axis] = axis < target.axes ? fmax(side >> level, 1) : side;
    }
    for (model.levels = 0; longest >> model.levels; model.levels++)
        for (int face = 0; face < (is_cube() ? 6 : 1); face++) fill_level(model.levels, face);
}

/* Table 3.19: for each face, the axis and sign of s, of t and of the major direction. Axes count from 1. */
static const int FACES[6][3] = {{-3, -2, 1}, {3, -2, -1}, {1, 3, 2}, {1, -3, -2}, {1, -2, 3}, {-1, -2, -3}};

static int project(const double direction[3], double at[3]) {
    int major = 0;
    for (int axis = 1; axis < 3; axis++) major = fabs(direction[axis]) > fabs(direction[major]) ? axis : major;
    int face = 2 * major + (direction[major] < 0);
    for (int axis = 0; axis < 2; axis++) {
        int from = FACES[face][axis];
        at[axis] = (direction[abs(from) - 1] * (from < 0 ? -1 : 1) / fabs(direction[major]) + 1) / 2;
    }
    return face;
}

static int clamped(int index, int size) { return index < 0 ? 0 : index >= size ? size - 1 : index; }

static double seamless_texel(int level, int face, int x, int y, int place) {
    int side = model.sizes[level][0], inner_x = clamped(x, side), inner_y = clamped(y, side);
    if (x != inner_x && y != inner_y)
        return (seamless_texel(level, face, inner_x, y, place) + seamless_texel(level, face, x, inner_y, place) +
                seamless_texel(level, face, inner_x, inner_y, place)) / 3;
    /* A texel beyond the edge is the one just around it. */
    double on_face[3] = {(2.0 * x + 1) / side - 1, (2.0 * y + 1) / side - 1, 1}, direction[3], at[3];
    for (int axis = 0; axis < 3; axis++)
        direction[abs(FACES[face][axis]) - 1] = fmin(fmax(on_face[axis], -1.001), 1.001) * (FACES[face][axis] < 0 ? -1 : 1);
    face = project(direction, at);
    return model.texels[level][face][clamped(at[1] * side, side) * side + clamped(at[0] * side, side)][place];
}

/* Table 3.18. */
static double texel(int level, int face, const int given[3], int place) {
    if (model.seamless) return seamless_texel(level, face, given[0], given[1], place);
    int at[3] = {given[0], given[1], given[2]};
    const int *size = model.sizes[level];
    for (int axis = 0; axis < model.target.axes; axis++) {
        int side = size[axis], doubled = (at[axis] % (2 * side) + 2 * side) % (2 * side);
        if (model.wraps[axis] == GL_REPEAT) at[axis] = doubled % side;
        if (model.wraps[axis] == GL_MIRRORED_REPEAT) at[axis] = doubled < side ? doubled : 2 * side - 1 - doubled;
        if (model.wraps[axis] == GL_CLAMP_TO_EDGE) at[axis] = clamped(at[axis], side);
        if (at[axis] != clamped(at[axis], side)) return model.border[place];
    }
    return model.texels[level][face][(at[2] * size[1] + at[1]) * size[0] + at[0]][place];
}

static double filter_image(int level, bool linear, const Vector input, int place) {
    double at[3] = {input[0], input[1], input[2]}, sum = 0;
    int axes = model.target.axes, face = is_cube() ? project((double[]){at[0], at[1], at[2]}, at) : 0;
    for (int corner = 0; corner < (linear ? 1 << axes : 1); corner++) {
        int index[3] = {0};
        double weight = 1;
        if (model.target.is_array) index[axes] = clamped(floor(at[axes] + 0.5), model.sizes[level][axes]);
        for (int axis = 0; axis < axes; axis++) {
            bool clamps = model.wraps[axis] == GL_CLAMP;
            int side = model.sizes[level][axis], is_second = corner >> axis & 1;
            double position = (clamps ? fmin(fmax(at[axis], 0), 1) : at[axis]) * side - (linear ? 0.5 : 0);
            index[axis] = clamps && !linear ? clamped(position, side) : (int)floor(position) + is_second;
            if (linear) weight *= is_second ? position - floor(position) : 1 - (position - floor(position));
        }
        sum += weight * texel(level, face, index, place);
    }
    return sum;
}

static double expected_place(const Vector input, int place) {
    GLenum minify = model.minify;
    bool picks_texels = minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR;
    if (input[3] <= (model.magnify == GL_LINEAR && picks_texels ? 0.5 : 0))
        return filter_image(0, model.magnify == GL_LINEAR, input, place);
    if (minify == GL_NEAREST || minify == GL_LINEAR) return filter_image(0, minify == GL_LINEAR, input, place);
    double lod = fmin(input[3], model.levels - 1);
    if (minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_LINEAR_MIPMAP_NEAREST) lod = ceil(lod + 0.5) - 1;
    double fraction = lod - floor(lod);
    return (1 - fraction) * filter_image(floor(lod), !picks_texels, input, place) +
           fraction * filter_image(ceil(lod), !picks_texels, input, place);
}

TEST(every_target_format_filter_and_wrap_follows_the_equations) {
    open_lookups();
    seed_random(1);
    for (int number = 0; number < COUNT_OF(TARGETS); number++) {
        use_lookup(TARGETS[number].sampler, TARGETS[number].lookup);
        for (int round = 0; round < rounds(200); round++) {
            bind_random_texture(TARGETS[number]);
            Vector inputs[LOOKUPS];
            /* Look-ups that lie close together, or read one level, have quicker ways of their own. */
            bool is_smooth = round % 3 == 0;
            int origin = 50 + random_bits() % 40, step = random_bits() % 5, first_lod = random_bits() % 3 * 16, lod_step = random_bits() % 2;
            for (int index = 0; index < LOOKUPS; index++) {
                int numbers[4] = {origin + step * (index % SIDE), origin + index / SIDE, origin + 9, first_lod + lod_step * index / 8};
                for (int axis = 0; axis < 4 && !is_smooth; axis++)
                    numbers[axis] = axis == 3 ? (int)(random_bits() % 80) : (int)(random_bits() % 600) - (is_cube() ? 300 : 200);
                /* These never lie on the line between two texels, where rounding would choose. */
                for (int axis = 0; axis < 3; axis++) inputs[index][axis] = (numbers[axis] + 0.1 + 0.17 * axis) / 193;
                if (model.target.is_array) inputs[index][model.target.axes] *= 5;
                inputs[index][3] = numbers[3] / 16.0 - 1;
            }
            Vector *results = look_up_all(inputs);
            /* The weights of faces at a seam have eight bits. */
            double tolerance = model.format.tolerance + (model.seamless ? 0.008 * (model.format.greatest - model.format.least) / model.format.divisor : 0);
            for (int index = 0; index < 4 * LOOKUPS; index++) {
                const float *input = inputs[index / 4];
                char source = model.format.channels[index % 4];
                double wanted = source <= '1' ? source - '0' : expected_place(input, strchr("rgba", source) - "rgba");
                if (fabs(results[index / 4][index % 4] - wanted) <= tolerance) continue;
                FAIL("%s, round %d, format %#x, filters %#x %#x, seamless %d: channel %d at (%g, %g, %g, %g) is %g, not %g",
                     model.target.sampler, round, model.format.code, model.minify, model.magnify, model.seamless,
                     index % 4, input[0], input[1], input[2], input[3], results[index / 4][index % 4], wanted);
            }
        }
    }
}

/* A hash of the results for wild inputs, none of which may lie outside the range of the texels. */
static uint64_t look_up_wildly(void) {
    static const float WILD[] = {NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 2.2e9f, -2.2e9f, 1e-40f, -1e-9f, 0, 1, 0.3f, -7.6f};
    static const char *const LOOKUPS_BY_TARGET[][2] = {
        {"texture(image, at.x, at.w)", "texelFetch(image, int(at.x), int(at.w))"},
        {"textureOffset(image, at.xy, ivec2(-8, 7))", "texelFetchOffset(image, ivec2(at.xy), int(at.w), ivec2(7, -8))"},
        {"textureGrad(image, at.xyz, at.wxy, at.zwx)", "texelFetch(image, ivec3(at.xyz), int(at.w))"},
        {"textureLodOffset(image, at.xy, at.w, -3)", "texelFetch(image, ivec2(at.xy), int(at.w))"},
        {"texture(image, at.xyz)", "texelFetch(image, ivec3(at.xyz), int(at.w))"},
        {"texture(image, at.xyz)", "textureGrad(image, at.xyz, at.wxy, at.zwx)"},
    };
    uint64_t hash = 0;
    open_lookups();
    seed_random(2);
    for (int number = 0; number < 2 * COUNT_OF(TARGETS); number++) {
        use_lookup(TARGETS[number / 2].sampler, LOOKUPS_BY_TARGET[number / 2][number % 2]);
        for (int round = 0; round < rounds(40); round++) {
            bind_random_texture(TARGETS[number / 2]);
            glTexParameterf(model.target.code, GL_TEXTURE_MAX_ANISOTROPY_EXT, round % 2 ? 16 : 1);
            Vector inputs[LOOKUPS];
            for (int index = 0; index < 4 * LOOKUPS; index++)
                inputs[index / 4][index % 4] = round % 4 < 2 ? PICK(WILD) : random_between(-1, 2);
            const float *results = look_up_all(inputs)[0];
            for (int index = 0; index < 4 * LOOKUPS; index++) {
                uint32_t bits;
                memcpy(&bits, &results[index], sizeof bits);
                hash = (hash ^ bits) * 0x100000001B3;
                if (!(fabs(results[index]) <= 2.001)) FAIL("%s gives %g", LOOKUPS_BY_TARGET[number / 2][number % 2], results[index]);
            }
        }
    }
    return hash;
}

TEST(any_input_reads_only_texels_and_alike_at_every_vector_level) {
    static const char *const LEVEL_NAMES[] = {"scalar", "sse2", "sse4.2"};
    uint64_t *hashes = mmap(NULL, sizeof(uint64_t) * COUNT_OF(LEVEL_NAMES), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    for (int level = 0; level < COUNT_OF(LEVEL_NAMES); level++) {
        pid_t child = fork();
        if (child == 0) {
            setenv("POINTGL_SIMD", LEVEL_NAMES[level], 1);
            hashes[level] = look_up_wildly();
            _exit(0);
        }
        await_success(child);
    }
    uint64_t best = look_up_wildly();
    for (int level = 0; level < COUNT_OF(LEVEL_NAMES); level++) CHECK_EQ(hashes[level], best);
}
