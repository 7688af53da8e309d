/* The targets, units and objects that came after OpenGL 1.5, and what each profile refuses. */
// pkg-config: egl
#include "images.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

static const Pixel RED = {255, 0, 0, 255}, GREEN = {0, 255, 0, 255};

static GLint parameter_of(GLenum target, GLenum name) {
    GLint values[4] = {-1};
    glGetTexParameteriv(target, name, values);
    return values[0];
}

static void open_profile(EGLenum api, const EGLint *attributes) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(api));
    CHECK(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, attributes)));
}

TEST(every_unit_binds_every_target_and_the_stack_restores_them) {
    static const GLenum TARGETS[][2] = {
        {GL_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE},
        {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY},
        {GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY},
        {GL_TEXTURE_BUFFER, GL_TEXTURE_BINDING_BUFFER},
        {GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE},
        {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY},
    };
    GLuint names[48][COUNT_OF(TARGETS)];
    open_context(1, 1);
    CHECK_EQ(integer_state(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), 48);
    CHECK_RAISES(glActiveTexture(GL_TEXTURE0 + 48), GL_INVALID_ENUM);
    for (int round = 0; round < 2; round++) {
        if (round == 1) glPushAttrib(GL_TEXTURE_BIT);
        for (int unit = 0; unit < 48; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            for (int target = 0; target < COUNT_OF(TARGETS); target++) {
                GLuint name = round == 1 || (unit + target) % 3 ? bind_new_texture(TARGETS[target][0]) : 0;
                if (round == 0) names[unit][target] = name;
            }
        }
    }
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_SWIZZLE_R, GL_ONE);
    glDeleteTextures(1, &names[40][0]);
    names[40][0] = 0;
    glPopAttrib();
    CHECK_EQ(parameter_of(GL_TEXTURE_3D, GL_TEXTURE_SWIZZLE_R), GL_RED);
    for (int unit = 0; unit < 48; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        for (int target = 0; target < COUNT_OF(TARGETS); target++) CHECK_EQ(integer_state(TARGETS[target][1]), names[unit][target]);
    }
    CHECK_NO_ERROR();
}

TEST(units_beyond_fixed_function_have_only_a_bias) {
    float values[16];
    open_context(1, 1);
    glActiveTexture(GL_TEXTURE8);
    glMatrixMode(GL_TEXTURE);
    CHECK_RAISES(glLoadIdentity(), GL_INVALID_OPERATION);
    CHECK_RAISES(glPushMatrix(), GL_INVALID_OPERATION);
    CHECK_RAISES(glGetFloatv(GL_TEXTURE_MATRIX, values), GL_INVALID_OPERATION);
    CHECK_RAISES(glGetFloatv(GL_CURRENT_TEXTURE_COORDS, values), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE), GL_INVALID_OPERATION);
    CHECK_RAISES(glEnable(GL_TEXTURE_GEN_T), GL_INVALID_OPERATION);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    CHECK(!glIsEnabled(GL_TEXTURE_2D));
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1.5);
    glGetTexEnvfv(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, values);
    CHECK_NEAR(values[0], 1.5, 0);
    CHECK_NO_ERROR();
}

TEST(a_rectangle_has_one_level_and_does_not_repeat) {
    open_context(1, 1);
    CHECK_EQ(parameter_of(GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER), GL_LINEAR);
    CHECK_EQ(parameter_of(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_T), GL_CLAMP_TO_EDGE);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_OPERATION);
    CHECK_RAISES(fill_image(GL_TEXTURE_RECTANGLE, 1, GL_RGBA, 2, RED), GL_INVALID_VALUE);
    CHECK_RAISES(glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 4, 4, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(glGenerateMipmap(GL_TEXTURE_RECTANGLE), GL_INVALID_ENUM);
}

TEST(fixed_function_ranks_a_rectangle_above_2d_and_obeys_swizzles_and_samplers) {
    GLuint sampler;
    open_context(1, 1);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, RED);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 3, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (Pixel[]){RED, RED, GREEN});
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_RECTANGLE);
    glTexCoord2f(2.5, 0.5);
    cover_viewport();
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
    glDisable(GL_TEXTURE_RECTANGLE);
    glGenSamplers(1, &sampler);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, (float[]){0.2f, 0.4f, 7, 1});
    glBindSampler(0, sampler);
    cover_viewport();
    CHECK_PIXEL(0, 0, 51, 102, 255, 255);
    glBindSampler(0, 0);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_BLUE, GL_ONE, GL_RED, GL_GREEN});
    cover_viewport();
    CHECK_PIXEL(0, 0, 0, 255, 255, 0);
}

TEST(a_sampler_exists_once_generated_and_checks_its_parameters) {
    GLuint sampler, bits[4];
    float values[4];
    open_context(1, 1);
    glGenSamplers(1, &sampler);
    CHECK(glIsSampler(sampler) && !glIsSampler(0) && !glIsSampler(sampler + 1));
    CHECK_RAISES(glBindSampler(48, sampler), GL_INVALID_VALUE);
    CHECK_RAISES(glBindSampler(0, sampler + 1), GL_INVALID_OPERATION);
    CHECK_RAISES(glSamplerParameteri(0, GL_TEXTURE_MIN_LOD, 1), GL_INVALID_OPERATION);
    CHECK_RAISES(glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glSamplerParameterf(sampler, GL_TEXTURE_MAX_ANISOTROPY_EXT, 0.5), GL_INVALID_VALUE);
    glSamplerParameterf(sampler, GL_TEXTURE_MAX_ANISOTROPY_EXT, 100);
    glGetSamplerParameterfv(sampler, GL_TEXTURE_MAX_ANISOTROPY_EXT, values);
    CHECK_NEAR(values[0], 16, 0);
    glSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, (GLuint[]){0, 1, 0x80000000, 0xFFFFFFFF});
    glGetSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, bits);
    CHECK_INTS(bits, 0, 1, 0x80000000, 0xFFFFFFFF);
    glBindSampler(47, sampler);
    CHECK_EQ(integer_state(GL_SAMPLER_BINDING), 0);
    glActiveTexture(GL_TEXTURE0 + 47);
    CHECK_EQ(integer_state(GL_SAMPLER_BINDING), sampler);
    glDeleteSamplers(1, &sampler);
    CHECK(!glIsSampler(sampler) && integer_state(GL_SAMPLER_BINDING) == 0);
}

TEST(the_mipmaps_of_an_array_keep_its_layers_apart) {
    float texels[6];
    open_context(1, 1);
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R32F, 2, 3, 0, GL_RED, GL_FLOAT, (float[]){1, 3, 10, 30, -5, 6});
    glGenerateMipmap(GL_TEXTURE_1D_ARRAY);
    glGetTexImage(GL_TEXTURE_1D_ARRAY, 1, GL_RED, GL_FLOAT, texels);
    CHECK_FLOATS(texels, 0, 2, 20, 0.5);
    CHECK_EQ(level_state(GL_TEXTURE_1D_ARRAY, 2, GL_TEXTURE_WIDTH), 0);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R16F, 1, 2, 3, 0, GL_RED, GL_FLOAT, (float[]){1, 3, 10, 30, -5, 6});
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    clear_to(51, 0, 0, 0);
    glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 1, 0, 0, 1, 0, 0, 1, 1);
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 1, GL_RED, GL_FLOAT, texels);
    CHECK_FLOATS(texels, 1e-4, 2, 0.2, 0.5);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R8UI, 2, 2, 1, 0, GL_RED_INTEGER, GL_UNSIGNED_BYTE, NULL);
    CHECK_RAISES(glGenerateMipmap(GL_TEXTURE_2D_ARRAY), GL_INVALID_OPERATION);
}

TEST(proxies_know_the_limits_of_layers_and_samples) {
    open_context(1, 1);
    int layers = integer_state(GL_MAX_ARRAY_TEXTURE_LAYERS);
    for (int more = 0; more < 2; more++) {
        glTexImage3D(GL_PROXY_TEXTURE_2D_ARRAY, 5, GL_RGBA, 4, 4, layers + more, 0, GL_RGBA, GL_FLOAT, NULL);
        CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D_ARRAY, 5, GL_TEXTURE_DEPTH), more ? 0 : layers);
        glTexImage2DMultisample(GL_PROXY_TEXTURE_2D_MULTISAMPLE, 4 + more, GL_RGBA8, 4, 4, GL_TRUE);
        CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_SAMPLES), more ? 0 : 4);
    }
    CHECK_RAISES(glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA, 4, layers + 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
}

TEST(a_multisample_image_is_only_drawn_to) {
    const GLenum target = GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    open_context(1, 1);
    glTexImage3DMultisample(target, 2, GL_RG16I, 5, 4, 3, GL_FALSE);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_DEPTH), 3);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_SAMPLES), 4);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS), GL_FALSE);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_GREEN_TYPE), GL_INT);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_BLUE_TYPE), GL_NONE);
    CHECK_RAISES(glTexImage3DMultisample(target, 5, GL_RGBA8, 1, 1, 1, GL_TRUE), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexImage3DMultisample(target, 0, GL_RGBA8, 1, 1, 1, GL_TRUE), GL_INVALID_VALUE);
    CHECK_RAISES(glTexImage3DMultisample(target, 4, GL_RGB9_E5, 1, 1, 1, GL_TRUE), GL_INVALID_ENUM);
    CHECK_RAISES(glTexImage3DMultisample(GL_TEXTURE_2D_ARRAY, 4, GL_RGBA8, 1, 1, 1, GL_TRUE), GL_INVALID_ENUM);
    CHECK_RAISES(glTexImage3D(target, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_RAISES(glGetTexImage(target, 0, GL_RG_INTEGER, GL_INT, NULL), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST), GL_INVALID_ENUM);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_WIDTH), 5);
}

TEST(a_buffer_texture_takes_sized_formats_and_outlives_its_buffers_name) {
    GLuint buffer;
    open_context(1, 1);
    glGenBuffers(1, &buffer);
    CHECK_RAISES(glTexBuffer(GL_TEXTURE_BUFFER, GL_R8, buffer), GL_INVALID_OPERATION);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 100, NULL, GL_STATIC_DRAW);
    CHECK_RAISES(glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA, buffer), GL_INVALID_ENUM);
    CHECK_RAISES(glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB16F, buffer), GL_INVALID_ENUM);
    CHECK_RAISES(glTexBuffer(GL_TEXTURE_2D, GL_R8, buffer), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_BUFFER, GL_TEXTURE_MAX_LEVEL, 0), GL_INVALID_ENUM);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RG32UI, buffer);
    CHECK_EQ(integer_state(GL_TEXTURE_BUFFER_DATA_STORE_BINDING), buffer);
    glDeleteBuffers(1, &buffer);
    CHECK_EQ(level_state(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 12);
    CHECK_EQ(level_state(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RG32UI);
}

TEST(compressed_blocks_are_replaced_whole_and_come_back_unchanged) {
    const GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    /* Each has its first colour in every texel: red, then green. */
    const uint8_t blocks[16] = {0x00, 0xF8, 0, 0, 0, 0, 0, 0, 0xE0, 0x07, 0, 0, 0, 0, 0, 0};
    uint8_t read[16];
    Pixel texels[6 * 3];
    open_context(1, 1);
    CHECK_RAISES(glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 6, 3, 0, 8, blocks), GL_INVALID_VALUE);
    CHECK_RAISES(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 6, 3, 0, 16, blocks), GL_INVALID_ENUM);
    CHECK_RAISES(glCompressedTexImage2D(GL_TEXTURE_RECTANGLE, 0, format, 6, 3, 0, 16, blocks), GL_INVALID_ENUM);
    CHECK_RAISES(glCompressedTexImage3D(GL_TEXTURE_3D, 0, format, 6, 3, 1, 0, 16, blocks), GL_INVALID_OPERATION);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 6, 3, 0, 16, NULL);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 3, format, 8, blocks);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 2, 3, format, 8, blocks + 8);
    CHECK_RAISES(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 3, format, 8, blocks), GL_INVALID_OPERATION);
    CHECK_RAISES(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 3, format + 1, 8, blocks), GL_INVALID_OPERATION);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 16);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, read);
    CHECK_BYTES(read, blocks, sizeof blocks);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_BYTES(&texels[15], ((Pixel[]){RED, GREEN, GREEN}), 3 * sizeof(Pixel));
}

TEST(the_core_profile_has_no_borders_clamp_or_ungenerated_names) {
    open_profile(EGL_OPENGL_API, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE});
    CHECK_RAISES(glBindTexture(GL_TEXTURE_2D, 7), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_RED), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_RED), GL_NO_ERROR);
}

TEST(es_has_two_targets_and_few_parameters) {
    open_profile(EGL_OPENGL_ES_API, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE});
    CHECK_RAISES(glBindTexture(GL_TEXTURE_CUBE_MAP, 7), GL_NO_ERROR);
    CHECK_RAISES(glBindTexture(GL_TEXTURE_3D, 8), GL_INVALID_ENUM);
    CHECK_RAISES(fill_image(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 1, RED), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER), GL_INVALID_ENUM);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA, 3, RED);
    CHECK_RAISES(glGenerateMipmap(GL_TEXTURE_2D), GL_NO_ERROR);
}

TEST(capped_at_1_5_a_volume_has_at_most_512_slices) {
    setenv("POINTGL_GL_VERSION", "1.5", 1);
    open_context(1, 1);
    CHECK_EQ(integer_state(GL_MAX_3D_TEXTURE_SIZE), 512);
    CHECK_RAISES(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 512, 0, GL_RED, GL_BYTE, NULL), GL_NO_ERROR);
    CHECK_RAISES(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 513, 0, GL_RED, GL_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_RAISES(glTexImage3D(GL_TEXTURE_3D, 10, GL_RGB, 1, 1, 1, 0, GL_RED, GL_BYTE, NULL), GL_INVALID_VALUE);
}

TEST(capped_at_1_5_a_framebuffer_takes_no_slice_or_level_that_a_volume_cannot_have) {
    setenv("POINTGL_GL_VERSION", "1.5", 1);
    open_context(1, 1);
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindTexture(GL_TEXTURE_3D, 1);
    const struct { GLint level, layer; GLenum error; } CASES[] = {
        {0, 511, GL_NO_ERROR}, {0, 512, GL_INVALID_VALUE}, {9, 0, GL_NO_ERROR}, {10, 0, GL_INVALID_VALUE}};
    for (int i = 0; i < 4; i++) {
        GLint level = CASES[i].level, layer = CASES[i].layer;
        CHECK_RAISES(glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, 1, level, layer), CASES[i].error);
        CHECK_RAISES(glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, level, layer), CASES[i].error);
    }
}

TEST(capped_at_1_5_there_are_eight_units_and_four_targets) {
    setenv("POINTGL_GL_VERSION", "1.5", 1);
    open_context(1, 1);
    CHECK_RAISES(glActiveTexture(GL_TEXTURE8), GL_INVALID_ENUM);
    CHECK_RAISES(glBindTexture(GL_TEXTURE_RECTANGLE, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 2), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_RED), GL_INVALID_ENUM);
}
