/* Immutable textures (GL_ARB_texture_storage). */
#include "lookups.h"

static GLint is_immutable(GLenum target) {
    GLint value = -1;
    glGetTexParameteriv(target, GL_TEXTURE_IMMUTABLE_FORMAT, &value);
    return value;
}

TEST(storage_replaces_every_image_of_every_face) {
    open_context(1, 1);
    bind_new_texture(GL_TEXTURE_CUBE_MAP);
    fill_image(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 2, GL_RGB, 1, (Pixel){0});
    CHECK_EQ(is_immutable(GL_TEXTURE_CUBE_MAP), GL_FALSE);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RG16F, 5, 5);
    CHECK_EQ(is_immutable(GL_TEXTURE_CUBE_MAP), GL_TRUE);
    CHECK_EQ(level_state(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 1, GL_TEXTURE_WIDTH), 2);
    CHECK_EQ(level_state(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 1, GL_TEXTURE_INTERNAL_FORMAT), GL_RG16F);
    CHECK_EQ(level_state(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 2, GL_TEXTURE_WIDTH), 0);
    bind_new_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 3, GL_COMPRESSED_RED_RGTC1, 4, 2, 9);
    CHECK_EQ(level_state(GL_TEXTURE_2D_ARRAY, 2, GL_TEXTURE_HEIGHT), 1);
    CHECK_EQ(level_state(GL_TEXTURE_2D_ARRAY, 2, GL_TEXTURE_DEPTH), 9);
    CHECK_NO_ERROR();
}

TEST(bad_arguments_leave_the_texture_mutable) {
    open_context(1, 1);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
    bind_new_texture(GL_TEXTURE_2D), bind_new_texture(GL_TEXTURE_CUBE_MAP), bind_new_texture(GL_TEXTURE_RECTANGLE);
    const GLenum unsized[] = {3, GL_RGBA, GL_RG_SNORM, GL_SRGB, GL_DEPTH_COMPONENT, GL_COMPRESSED_RGB};
    for (int index = 0; index < COUNT_OF(unsized); index++)
        CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 1, unsized[index], 4, 4), GL_INVALID_ENUM);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_RGBA8, 4, 4), GL_INVALID_ENUM);
    CHECK_RAISES(glTexStorage1D(GL_TEXTURE_2D, 1, GL_RGBA8, 4), GL_INVALID_ENUM);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4), GL_INVALID_VALUE);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 0), GL_INVALID_VALUE);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 1 << 20), GL_INVALID_VALUE);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, 4, 2), GL_INVALID_VALUE);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 7, 4), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_RECTANGLE, 2, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
    CHECK_EQ(is_immutable(GL_TEXTURE_2D), GL_FALSE);
}

TEST(a_multisample_image_is_fixed_too) {
    open_context(1, 1);
    const GLenum target = GL_TEXTURE_2D_MULTISAMPLE;
    bind_new_texture(target);
    CHECK_RAISES(glTexStorage2DMultisample(target, 4, GL_RGBA, 3, 2, GL_FALSE), GL_INVALID_ENUM);
    CHECK_RAISES(glTexStorage2DMultisample(target, 4, GL_RGBA8, 3, 2, GL_FALSE), GL_NO_ERROR);
    CHECK_RAISES(glTexImage2DMultisample(target, 4, GL_RGBA8, 3, 2, GL_FALSE), GL_INVALID_OPERATION);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_SAMPLES), 4);
    CHECK_EQ(level_state(target, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS), GL_FALSE);
}

TEST(a_proxy_has_all_the_levels_or_none) {
    open_context(1, 1);
    glTexStorage2D(GL_PROXY_TEXTURE_2D, 2, GL_RGBA8, 8, 4);
    CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_HEIGHT), 2);
    CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D, 2, GL_TEXTURE_HEIGHT), 0);
    glTexStorage2D(GL_PROXY_TEXTURE_2D, 9, GL_RGBA8, 1 << 14, 4);
    CHECK_EQ(level_state(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_HEIGHT), 0);
    CHECK_NO_ERROR();
}

TEST(only_the_texels_can_change_and_the_levels_in_use_stay_among_those_made) {
    open_lookups();
    bind_new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 2, GL_R32F, 4, 1);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 2, GL_R32F, 4, 1), GL_INVALID_OPERATION);
    CHECK_RAISES(fill_image(GL_TEXTURE_2D, 2, GL_R32F, 1, (Pixel){0}), GL_INVALID_OPERATION);
    CHECK_RAISES(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 0, 0, 4, 1, 0), GL_INVALID_OPERATION);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_RED, GL_FLOAT, (float[]){1, 3, 5, 7});
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 2, GL_TEXTURE_WIDTH), 0);
    set_filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    use_lookup("sampler2D", "textureLod(image, at.xy, at.z)");
    CHECK_NEAR(look_up(0.9, 0, 5, 0)[0], 6, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 7);
    CHECK_NEAR(look_up(0.1, 0, 0, 0)[0], 2, 0);
}

TEST(storage_that_finds_no_memory_leaves_the_old_image) {
    open_context(1, 1);
    bind_new_texture(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_RGB, 3, (Pixel){0});
    cap_address_space(100 << 20);
    CHECK_RAISES(glTexStorage2D(GL_TEXTURE_2D, 5, GL_RGBA32F, 8192, 8192), GL_OUT_OF_MEMORY);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 3);
    CHECK_EQ(is_immutable(GL_TEXTURE_2D), GL_FALSE);
}
