/* Every processor and system must draw the same bytes. Each frame's hash is held against same_bytes.inc, which
 * "make same-bytes" rewrites. Other tests say whether the bytes are right.
 *
 * The inputs are integers over powers of two, so that no C compiler rounds them. With SAVE_FRAMES_IN=FOLDER, the bytes
 * are also saved there, to compare two targets. */
#include "shaders.h"

enum { SIDE = 128, VERTICES = 600 };

static const struct { const char *name; uint64_t hash; } expected[] = {
#include "same_bytes.inc"
};

static void check_frame(const char *name, GLenum format, GLenum type, size_t pixel_bytes) {
    static uint8_t bytes[SIDE * SIDE * 16];
    const size_t size = SIDE * SIDE * pixel_bytes;
    glReadPixels(0, 0, SIDE, SIDE, format, type, bytes);
    CHECK_EQ(glGetError(), GL_NO_ERROR);
    if (getenv("SAVE_FRAMES_IN")) {
        FILE *file = fopen(text("%s/%s", getenv("SAVE_FRAMES_IN"), name), "wb");
        CHECK(file && fwrite(bytes, size, 1, file) == 1 && fclose(file) == 0);
    }
    uint64_t hash = 0xCBF29CE484222325;
    int changes = 0;
    for (size_t at = 0; at < size; at++) hash = (hash ^ bytes[at]) * 0x100000001B3;
    for (size_t at = pixel_bytes; at < size; at += pixel_bytes)
        changes += memcmp(bytes + at, bytes + at - pixel_bytes, pixel_bytes) != 0;
    CHECK(changes > 1000);
    printf("{\"%s\", 0x%08X%08X},\n", name, (unsigned)(hash >> 32), (unsigned)hash);
    for (int i = 0; i < COUNT_OF(expected); i++)
        if (!strcmp(expected[i].name, name) && expected[i].hash == hash) return;
    FAIL("that hash is not in same_bytes.inc; if the drawing was meant to change, run make same-bytes");
}

#define CHECK_BYTE_FRAME() check_frame(__func__ + strlen("test_"), GL_RGBA, GL_UNSIGNED_BYTE, 4)
#define CHECK_FLOAT_FRAME() check_frame(__func__ + strlen("test_"), GL_RGBA, GL_FLOAT, 16)

/* From 0 to 1, and from -1 to 1. */
static float fraction(void) { return (float)(random_bits() % 4096) / 4096; }
static float either_way(void) { return (float)((int)(random_bits() % 8192) - 4096) / 4096; }

static void begin_frame(void) {
    open_context(SIDE, SIDE);
    seed_random(1);
    glClear(GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.25, 0.25, -0.25, 0.25, 0.75, 8);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -3);
    glRotatef(37, 1, 2, 3);
}

static void blend(GLenum source, GLenum destination) {
    glEnable(GL_BLEND);
    glBlendFunc(source, destination);
}

/* Each vertex lies near the one that begins its group of three, and some groups cross the edges. */
static void scatter(GLenum mode) {
    static struct { float place[2], color[4], normal[3], position[3]; } vertices[VERTICES];
    float centre[3];
    for (int i = 0; i < VERTICES; i++) {
        for (int axis = 0; axis < 3; axis++) {
            if (i % 3 == 0) centre[axis] = either_way();
            vertices[i].position[axis] = centre[axis] + either_way() / 4;
            vertices[i].normal[axis] = either_way();
        }
        for (int channel = 0; channel < 4; channel++) vertices[i].color[channel] = fraction();
        for (int axis = 0; axis < 2; axis++) vertices[i].place[axis] = either_way();
    }
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, vertices);
    glDrawArrays(mode, 0, VERTICES);
    glDisableClientState(GL_VERTEX_ARRAY);
}

static void scatter_every_kind(void) {
    scatter(GL_TRIANGLES);
    glLineWidth(1.5);
    scatter(GL_LINES);
    glPointSize(3.25);
    scatter(GL_POINTS);
}

static void noise_texture(GLuint name, GLenum target, GLenum format) {
    uint8_t texels[32 * 32 * 4];
    glActiveTexture(GL_TEXTURE0 + name - 1);
    glBindTexture(target, name);
    for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++) {
        for (int i = 0; i < COUNT_OF(texels); i++) texels[i] = random_bits();
        GLenum image = target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face : target;
        if (target == GL_TEXTURE_3D) glTexImage3D(image, 0, format, 16, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        else glTexImage2D(image, 0, format, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    glGenerateMipmap(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static GLuint draw_on(GLenum format, int samples) {
    GLuint framebuffer, buffers[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, buffers);
    for (int depth = 0; depth < 2; depth++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[depth]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, depth ? GL_DEPTH_COMPONENT32F : format, SIDE, SIDE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                  buffers[depth]);
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    return framebuffer;
}

TEST(smooth_points) {
    begin_frame();
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_POINT_SMOOTH);
    for (int eighths = 60; eighths > 0; eighths -= 19) {
        glPointSize(eighths / 8.0f);
        scatter(GL_POINTS);
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (const float[]){0.25, 0.125, 0.0625});
    }
    CHECK_BYTE_FRAME();
}

TEST(smooth_lines_and_polygons) {
    begin_frame();
    blend(GL_SRC_ALPHA_SATURATE, GL_ONE);
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_POLYGON_SMOOTH);
    scatter_every_kind();
    CHECK_BYTE_FRAME();
}

TEST(light_and_fog) {
    begin_frame();
    const GLenum switches[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE, GL_COLOR_MATERIAL, GL_FOG};
    for (int i = 0; i < COUNT_OF(switches); i++) glEnable(switches[i]);
    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){0.5, 0.25, 2, 1});
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 70);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 1.5);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (const float[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 11.5);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.1875);
    scatter_every_kind();
    CHECK_BYTE_FRAME();
}

TEST(depth) {
    begin_frame();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1.25, 3);
    glEnable(GL_CLIP_PLANE0);
    glClipPlane(GL_CLIP_PLANE0, (const double[]){1, 0.5, 0.25, 0.75});
    scatter_every_kind();
    check_frame("depth", GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4);
}

TEST(fixed_textures) {
    begin_frame();
    noise_texture(1, GL_TEXTURE_2D, GL_RGBA8);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1);
    glEnable(GL_POINT_SPRITE);
    noise_texture(2, GL_TEXTURE_2D, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
    for (int axis = 0; axis < 2; axis++) {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    scatter_every_kind();
    CHECK_BYTE_FRAME();
}

TEST(pixel_transfers) {
    begin_frame();
    scatter(GL_TRIANGLES);
    glAccum(GL_LOAD, 0.625);
    glPixelTransferf(GL_RED_SCALE, 1.375);
    glPixelZoom(1.375, 1.625);
    glWindowPos2f(9.25, 3.5);
    glCopyPixels(20, 30, 70, 60, GL_COLOR);
    glAccum(GL_ACCUM, 0.4375);
    glAccum(GL_RETURN, 1);
    CHECK_BYTE_FRAME();
}

TEST(multisampling) {
    begin_frame();
    draw_on(GL_SRGB8_ALPHA8, 4);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_POINT_SMOOTH);
    scatter_every_kind();
    GLint samples;
    glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &samples);
    GLuint resolved = draw_on(GL_SRGB8_ALPHA8, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, samples);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
    CHECK_BYTE_FRAME();
}

#define SCATTERED_VERTEX                                                                                    \
    GLSL(130, out vec3 normal; out vec2 place; out vec4 color; void main() {                                \
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;                                             \
        gl_PointSize = 12.0 * gl_Color.a / gl_Position.w;                                                   \
        normal = normalize(gl_NormalMatrix * gl_Normal); place = gl_MultiTexCoord0.xy; color = gl_Color; })

TEST(shaded_half_floats) {
    begin_frame();
    draw_on(GL_RGBA16F, 0);
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_PROGRAM_POINT_SIZE);
    use_shaders(SCATTERED_VERTEX, GLSL(130, in vec3 normal; in vec4 color; void main() {
        vec3 bounced = reflect(vec3(0.6, 0, -0.8), normalize(normal));
        if (fract(gl_FragCoord.z * 200.0) < 0.1) discard;
        gl_FragColor = color * smoothstep(-1.0, 1.0, normal.z) + pow(abs(bounced.z), 9.3) + fwidth(normal.x);
    }));
    scatter_every_kind();
    CHECK_FLOAT_FRAME();
}

TEST(shader_textures) {
    begin_frame();
    draw_on(GL_RGBA32F, 0);
    noise_texture(1, GL_TEXTURE_2D, GL_SRGB8_ALPHA8);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 4);
    noise_texture(2, GL_TEXTURE_CUBE_MAP, GL_R11F_G11F_B10F);
    noise_texture(3, GL_TEXTURE_3D, GL_RGBA8);
    use_shaders(SCATTERED_VERTEX, GLSL(130, in vec3 normal; in vec2 place;
        uniform sampler2D plane; uniform samplerCube cube; uniform sampler3D volume;
        void main() { gl_FragColor = (texture(plane, place) + texture(cube, normal) + texture(volume, normal)) / 3.0; }));
    glUniform1i(uniform_at("cube"), 1);
    glUniform1i(uniform_at("volume"), 2);
    scatter_every_kind();
    CHECK_FLOAT_FRAME();
}

TEST(transcendentals) {
    begin_frame();
    draw_on(GL_RGBA32F, 0);
    use_shaders(QUAD_SHADER_330, GLSL(330, in vec2 place; out vec4 color; void main() {
        float x = place.x, y = place.y, wide = (x - 0.5) * exp2(y * 12.0);
        color = vec4[](vec4(sin(wide), cos(wide), tan(wide), atan(wide, y - 0.5)),
                       vec4(asin(x * y), acos(x - y), atan(wide), inversesqrt(x + y)),
                       vec4(exp(wide), log(x * y), pow(x, y * 9.0), sqrt(x / y)),
                       vec4(sinh(x - y), tanh(wide), asinh(wide), mod(wide, y)))[int(gl_FragCoord.y) % 4];
    }));
    draw_quad();
    CHECK_FLOAT_FRAME();
}

/* `x` and `y` meet in every pair of awkward values, and each of 16 places in a cell tries four operations on them. */
static void draw_awkward_values(GLenum format, const char *operations) {
    const uint32_t bits[16] = {0, 1, 0x007FFFFF, 0x00800000, 0x3F000000, 0x3F800000, 0x40200000, 0x42000000,
                               0x477FF000, 0x4B000001, 0x4F000000, 0x4F800000, 0x7F7FFFFF, 0x7F800000, 0x7FC00000,
                               0x7FC12345};
    begin_frame();
    draw_on(format, 0);
    noise_texture(1, GL_TEXTURE_2D, GL_RGBA8);
    use_shaders(QUAD_SHADER_330, text("#version 330\nuniform uint bits[16]; uniform sampler2D plane; out vec4 color;\n"
                                      "float pick(int n) { return uintBitsToFloat(bits[n / 2] | uint(n) << 31); }\n"
                                      "void main() { ivec2 at = ivec2(gl_FragCoord.xy);\n"
                                      "float x = pick(at.x / 4), y = pick(at.y / 4); int i = int(x), j = int(y);\n"
                                      "vec4 results[] = vec4[](%s);\n"
                                      "color = results[(at.x %% 4 + at.y %% 4 * 4) %% results.length()]; }",
                                      operations));
    glUniform1uiv(uniform_at("bits"), 16, bits);
    draw_quad();
}

#define ARITHMETIC                                                                                              \
    "vec4(x + y, x - y, x * y, x / y), vec4(min(x, y), max(x, y), clamp(x, -1.0, y), step(x, y)),"              \
    "vec4(floor(x), ceil(x), roundEven(x), fract(x)), vec4(sqrt(x), inversesqrt(x), sign(x), mod(x, y)),"       \
    "vec4(sin(x), exp(x), log(x), pow(x, y)), vec4(asin(x), atan(x, y), -abs(x * y), mix(x, y, 0.25)),"         \
    "vec4(normalize(vec2(x, y)), isnan(x - y), isinf(x * y)), texture(plane, vec2(x, y)), textureLod(plane, vec2(0.3), x)"

TEST(nan_and_infinity_as_floats) {
    draw_awkward_values(GL_RGBA32F, ARITHMETIC);
    CHECK_FLOAT_FRAME();
}

TEST(nan_and_infinity_as_half_floats) {
    draw_awkward_values(GL_RGBA16F, ARITHMETIC);
    check_frame("nan_and_infinity_as_half_floats", GL_RGBA, GL_HALF_FLOAT, 8);
}

TEST(nan_and_infinity_as_bytes) {
    draw_awkward_values(GL_RGBA8, ARITHMETIC);
    CHECK_BYTE_FRAME();
}

TEST(conversions_out_of_range) {
    draw_awkward_values(GL_RGBA32F,
                        "vec4(i, uint(x), i / j, i % j), vec4(i << j, i >> j, uint(x) / uint(y), uint(x) % uint(y)),"
                        "vec4(i * j, abs(i), floatBitsToUint(x / y) >> 16, floatBitsToInt(sqrt(x) + y) & 0xFFFF),"
                        "vec4(bits[i], vec3(1, 2, 3)[j], bool(x), int(x - y)), texelFetch(plane, ivec2(i, j), 0)");
    CHECK_FLOAT_FRAME();
}
