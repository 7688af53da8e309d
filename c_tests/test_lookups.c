/* The look-ups of shaders: levels of detail, offsets, comparisons, fetches, sizes and swizzles. */
#include "lookups.h"

/* Each texel's red is the number of its level. */
static void bind_numbered_levels(GLenum target, int side) {
    static float numbers[64 * 64];
    bind_new_texture(target);
    for (int level = 0; side >> level; level++) {
        for (int index = 0; index < COUNT_OF(numbers); index++) numbers[index] = level;
        for (GLenum face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++)
            glTexImage2D(target == GL_TEXTURE_2D ? target : GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, level, GL_R32F,
                         side >> level, side >> level, 0, GL_RED, GL_FLOAT, numbers);
    }
    set_filters(target, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
}

TEST(the_level_of_detail_adds_every_bias_and_obeys_every_limit) {
    open_lookups();
    bind_numbered_levels(GL_TEXTURE_2D, 64);
    use_lookup("sampler2D", "texture(image, place * at.xy, at.z)");
    CHECK_NEAR(look_up(1, 0.5, 0, 0)[0], 2, 0);
    CHECK_NEAR(look_up(0.5, 3, 0, 0)[0], log2(12), 0.004);
    CHECK_NEAR(look_up(1, 1, 1.25, 0)[0], 3.25, 0);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.5);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, -1);
    CHECK_NEAR(look_up(1, 1, 1.25, 0)[0], 2.75, 0);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 2.5);
    CHECK_NEAR(look_up(1, 1, 1.25, 0)[0], 2.5, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 3);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1.5);
    CHECK_NEAR(look_up(1, 1, 0, 0)[0], 4.5, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4);
    CHECK_NEAR(look_up(1, 1, 0, 0)[0], 4, 0);
}

TEST(each_quad_has_a_level_of_its_own) {
    open_lookups();
    bind_numbered_levels(GL_TEXTURE_2D, 64);
    use_lookup("sampler2D", "texture(image, at.xy)");
    Vector inputs[LOOKUPS] = {{0}};
    for (int index = 0; index < LOOKUPS; index++) inputs[index][0] = (index % 2 << index / 2 % 7) / 64.0f;
    Vector *results = look_up_all(inputs);
    for (int index = 0; index < SIDE; index++) CHECK_NEAR(results[index][0], index / 2 % 7, 0);
}

TEST(an_implicit_level_is_that_of_the_derivatives) {
    open_lookups();
    bind_numbered_levels(GL_TEXTURE_2D, 64);
    use_lookup("sampler2D", "texture(image, at.xy).x, textureGrad(image, at.xy, dFdx(at.xy), dFdy(at.xy)).x, 0, 0");
    Vector inputs[LOOKUPS] = {{0}};
    for (int index = 0; index < LOOKUPS; index++) inputs[index][0] = random_between(0, 0.5);
    Vector *results = look_up_all(inputs);
    for (int index = 0; index < LOOKUPS; index++) CHECK_NEAR(results[index][0], results[index][1], 0);
}

TEST(gradients_on_a_cube_are_those_on_its_face) {
    open_lookups();
    bind_numbered_levels(GL_TEXTURE_CUBE_MAP, 64);
    use_lookup("samplerCube", "textureGrad(image, vec3(at.w, 0, -4), at.xyz, vec3(0))");
    CHECK_NEAR(look_up(1, 0, 0, 0)[0], 3, 0);
    /* Along the direction itself the point stands still. */
    CHECK_NEAR(look_up(1, 0, -2, 2)[0], 0, 0);
    CHECK_NEAR(look_up(0, 0, 1, 2)[0], 2, 0);
}

TEST(an_anisotropic_filter_blurs_only_along_the_longer_side) {
    static uint8_t stripes[64][64];
    open_lookups();
    for (int index = 0; index < 64 * 64; index++) stripes[index / 64][index % 64] = index % 2 * 255;
    bind_new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 64, 64, 0, GL_RED, GL_UNSIGNED_BYTE, stripes);
    glGenerateMipmap(GL_TEXTURE_2D);
    set_filters(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    use_lookup("sampler2D", "textureGrad(image, at.xy / 64., vec2(at.z, 0) / 64., vec2(0, at.w) / 64.)");
    CHECK_NEAR(look_up(9.5, 9.5, 1, 8)[0], 0.5, 0.01);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
    CHECK_NEAR(look_up(9.5, 9.5, 1, 8)[0], 1, 0);
    CHECK_NEAR(look_up(8.5, 9.5, 1, 8)[0], 0, 0);
    CHECK_NEAR(look_up(9.5, 9.5, 8, 1)[0], 0.5, 0.01);
    CHECK_NEAR(look_up(9.5, 9.5, 1, 16)[0], 0.5, 0.01);
}

/* Each texel's red is its column plus ten times its row. */
static void define_numbered_texels(GLenum target, GLenum format, int width, int height) {
    float numbers[100 * 4];
    for (int index = 0; index < width * height; index++) numbers[index] = index % width + index / width * 10;
    glTexImage2D(target, 0, format, width, height, 0, GL_RED, GL_FLOAT, numbers);
    set_filters(target, GL_NEAREST, GL_NEAREST);
}

TEST(a_rectangle_counts_texels_exactly) {
    open_lookups();
    define_numbered_texels(GL_TEXTURE_RECTANGLE, GL_R32F, 97, 3);
    use_lookup("sampler2DRect", "textureOffset(image, at.xy, ivec2(2, -1))");
    Vector inputs[LOOKUPS];
    for (int index = 0; index < LOOKUPS; index++) inputs[index][0] = index, inputs[index][1] = 2;
    Vector *results = look_up_all(inputs);
    for (int index = 0; index < LOOKUPS; index++) CHECK_NEAR(results[index][0], fmin(index + 2, 96) + 10, 0);
    set_filters(GL_TEXTURE_RECTANGLE, GL_LINEAR, GL_LINEAR);
    CHECK_NEAR(look_up(3.75, 2, 0, 0)[0], 5.25 + 5, 0);
}

TEST(offsets_wrap_and_fetches_do_not) {
    open_lookups();
    define_numbered_texels(GL_TEXTURE_2D, GL_R16F, 4, 4);
    use_lookup("sampler2D", "textureOffset(image, at.xy, ivec2(-2, 7))");
    CHECK_FLOATS(look_up(0.3, 0.6, 0, 0), 0, 13, 0, 0, 1);
    use_lookup("sampler2D", "texelFetchOffset(image, ivec2(at.xy), int(at.z), ivec2(1, -1))");
    CHECK_FLOATS(look_up(1, 4, 0, 0), 0, 32, 0, 0, 1);
    CHECK_NEAR(look_up(3, 4, 0, 0)[0], 0, 0);
    CHECK_NEAR(look_up(1, 4, 1, 0)[0], 0, 0);
}

TEST(every_byte_comes_back_as_its_exact_fraction) {
    uint8_t bytes[LOOKUPS];
    Vector inputs[LOOKUPS] = {{0}};
    open_lookups();
    for (int index = 0; index < LOOKUPS; index++) bytes[index] = index, inputs[index][0] = (index + 0.5f) / LOOKUPS;
    glTexImage1D(GL_TEXTURE_1D, 0, GL_R8, LOOKUPS, 0, GL_RED, GL_UNSIGNED_BYTE, bytes);
    set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
    use_lookup("sampler1D", "texture(image, at.x)");
    Vector *results = look_up_all(inputs);
    for (int index = 0; index < LOOKUPS; index++) CHECK(results[index][0] == index / 255.0f);
}

TEST(a_texel_with_no_weight_may_be_infinite) {
    open_lookups();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_R32F, 2, 0, GL_RED, GL_FLOAT, (float[]){3, INFINITY});
    set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
    use_lookup("sampler1D", "texture(image, at.x)");
    CHECK_NEAR(look_up(0.25, 0, 0, 0)[0], 3, 0);
}

TEST(comparisons_come_before_filtering) {
    static const GLenum FORMATS[] = {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F, GL_DEPTH32F_STENCIL8};
    open_lookups();
    use_lookup("sampler2DShadow", "texture(image, at.xyz)");
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    /* GLSL 1.30 gives the result whatever this says. */
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    for (int format = 0; format < COUNT_OF(FORMATS); format++) {
        glTexImage2D(GL_TEXTURE_2D, 0, FORMATS[format], 2, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.6f, 0.3f, 0.1f, 0.1f});
        /* The low three bits of a function say whether it passes where less, equal and greater. */
        for (GLenum function = GL_NEVER; function <= GL_ALWAYS; function++) {
            describe_case("format %#x, function %#x", FORMATS[format], function);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, function);
            double wanted = (function & 1 ? 0.375 : 0) + (function & 2 ? 0.125 : 0) + (function & 4 ? 0.5 : 0);
            CHECK_NEAR(look_up(0.375, 0.5, 0.3f, 0)[0], wanted, 0);
        }
    }
}

TEST(the_swizzle_follows_the_depth_mode) {
    open_lookups();
    use_lookup("sampler2D", "texture(image, at.xy)");
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT32F, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.25});
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 0.25, 0.25, 0.25, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 0, 0, 0, 0.25);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_ALPHA, GL_ONE, GL_RED, GL_ZERO});
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 0.25, 1, 0, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_GREEN);
    fill_image(GL_TEXTURE_2D, 0, GL_RGB8, 1, (Pixel){51, 102, 0, 0});
    CHECK_FLOATS(look_up(0, 0, 0, 0), 1e-7, 1, 0.4, 0.2, 0);
}

TEST(integers_keep_their_bits_and_have_integer_borders) {
    open_lookups();
    use_lookup("isampler2D", "texture(image, at.xy) - ivec4(0x7FFFFF00, 0, 0, 0)");
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32I, 1, 1, 0, GL_RGB_INTEGER, GL_INT, (GLint[]){0x7FFFFF07, -1, 5});
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLint[]){0x7FFFFF01, -300, 300, 9});
    CHECK_FLOATS(look_up(0.5, 0.5, 0, 0), 0, 7, -1, 5, 1);
    CHECK_FLOATS(look_up(1.5, 0.5, 0, 0), 0, 1, -300, 300, 1);
    /* §3.8.14: a filter that mixes integers leaves the texture incomplete. */
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_LINEAR);
    CHECK_FLOATS(look_up(0.5, 0.5, 0, 0) + 1, 0, 0, 0);
}

TEST(a_border_colour_is_clamped_to_the_range_of_the_format) {
    static const struct { GLenum format; float least, greatest; } RANGES[] = {
        {GL_RG8, 0, 1}, {GL_RG16_SNORM, -1, 1}, {GL_R11F_G11F_B10F, 0, 4}, {GL_RG32F, -3, 4}};
    open_lookups();
    use_lookup("sampler2D", "texture(image, at.xy)");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){-3, 4, 0, 0});
    for (int index = 0; index < COUNT_OF(RANGES); index++) {
        define_numbered_texels(GL_TEXTURE_2D, RANGES[index].format, 2, 2);
        CHECK_FLOATS(look_up(0, -1, 0, 0), 0, RANGES[index].least, RANGES[index].greatest, 0, 1);
    }
}

TEST(sizes_halve_but_for_layers_and_count_from_the_base_level) {
    open_lookups();
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 20, 3, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BASE_LEVEL, 1);
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    use_lookup("sampler2DArray", "textureSize(image, int(at.x)), 0");
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 20, 3, 5);
    CHECK_FLOATS(look_up(2, 0, 0, 0), 0, 5, 1, 5);
}

TEST(an_incomplete_texture_is_opaque_black_until_a_sampler_completes_it) {
    GLuint sampler;
    open_lookups();
    use_lookup("sampler2D", "texture(image, at.xy)");
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA8, 2, (Pixel){255, 0, 255, 0});
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 0, 0, 0, 1);
    glGenSamplers(1, &sampler);
    glBindSampler(0, sampler);
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 0, 0, 0, 1);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 1, 0, 1, 0);
    glDeleteSamplers(1, &sampler);
    CHECK_FLOATS(look_up(0, 0, 0, 0), 0, 0, 0, 0, 1);
}

TEST(a_buffer_texture_shows_the_buffer_as_it_is_now) {
    GLuint buffer;
    open_lookups();
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 9, (uint8_t[]){0, 51, 102, 153, 204, 255, 0, 60, 1}, GL_STATIC_DRAW);
    use_lookup("samplerBuffer", "texelFetch(image, int(at.x))");
    glTexBuffer(GL_TEXTURE_BUFFER, GL_LUMINANCE8_ALPHA8, buffer);
    CHECK_FLOATS(look_up(1, 0, 0, 0), 1e-7, 0.4, 0.4, 0.4, 0.6);
    CHECK_FLOATS(look_up(4, 0, 0, 0), 0, 0, 0, 0, 0);
    CHECK_FLOATS(look_up(-1, 0, 0, 0), 0, 0, 0, 0, 0);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R16F, buffer);
    CHECK_FLOATS(look_up(3, 0, 0, 0), 0, 1, 0, 0, 1);
    glBufferSubData(GL_TEXTURE_BUFFER, 7, 1, (uint8_t[]){64});
    CHECK_FLOATS(look_up(3, 0, 0, 0), 0, 2, 0, 0, 1);
    use_lookup("samplerBuffer", "textureSize(image)");
    CHECK_NEAR(look_up(0, 0, 0, 0)[0], 4, 0);
}

TEST(each_sample_of_each_layer_is_fetched_apart) {
    open_lookups();
    GLint results = integer_state(GL_DRAW_FRAMEBUFFER_BINDING);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RG32F, 3, 2, 2, GL_TRUE);
    bind_new_framebuffer();
    glEnable(GL_SAMPLE_MASK);
    use_shaders(QUAD_SHADER_330, GLSL(330, uniform float number; out vec4 color; void main() { color = vec4(number); }));
    for (int number = 0; number < 8; number++) {
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, number / 4);
        glSampleMaski(0, 1 << number % 4);
        glUniform1f(uniform_at("number"), number + 1);
        draw_quad();
    }
    glBindFramebuffer(GL_FRAMEBUFFER, results);
    use_lookup("sampler2DMSArray", "texelFetch(image, ivec3(at.xyz), int(at.w))");
    for (int number = 0; number < 8; number++) CHECK_FLOATS(look_up(2, 1, number / 4, number % 4), 0, number + 1, number + 1, 0, 1);
    CHECK_NEAR(look_up(2, 1, 0, 4)[0], 0, 0);
}

TEST(queued_draws_keep_the_textures_that_they_were_given) {
    open_context(2, 1);
    use_shaders(QUAD_SHADER_120, GLSL(120, uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0)); }));
    glUniform1i(uniform_at("image"), 20);
    glActiveTexture(GL_TEXTURE20);
    GLuint red = bind_new_texture(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA8, 1, (Pixel){255, 0, 0, 255});
    bind_new_texture(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA8, 1, (Pixel){0, 255, 0, 255});
    glRectf(-1, -1, 0, 1);
    glBindTexture(GL_TEXTURE_2D, red);
    glRectf(0, -1, 1, 1);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA8, 1, (Pixel){0, 0, 255, 255});
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
    CHECK_PIXEL(1, 0, 255, 0, 0, 255);
}
