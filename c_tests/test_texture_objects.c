/* Texture names, parameters, completeness and sharing (OpenGL 1.5 §3.8.4, §3.8.10, §3.8.12). */
#include "images.h"

static const Pixel RED = {255, 0, 0, 255}, GREEN = {0, 255, 0, 255}, WHITE = {255, 255, 255, 255};

/* An incomplete texture leaves the white of the current colour. */
#define CHECK_SAMPLES(color) (cover_viewport(), CHECK_PIXEL(0, 0, color.r, color.g, color.b, color.a))

static GLint parameter(GLenum name) {
    GLint value = -1;
    glGetTexParameteriv(GL_TEXTURE_2D, name, &value);
    return value;
}

static GLuint enable_plain_texture(Pixel color) {
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, color);
    glEnable(GL_TEXTURE_2D);
    return name;
}

TEST(a_name_becomes_a_texture_of_one_target_when_bound) {
    open_context(1, 1);
    glBindTexture(GL_TEXTURE_1D, 1);
    GLuint names[2];
    glGenTextures(2, names);
    CHECK(names[0] > 1 && names[1] > 1 && names[0] != names[1]);
    CHECK(glIsTexture(1) && !glIsTexture(names[0]) && !glIsTexture(0));
    CHECK_RAISES(glBindTexture(GL_TEXTURE_2D, 1), GL_INVALID_OPERATION);
    CHECK_RAISES(glBindTexture(GL_PROXY_TEXTURE_2D, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glGenTextures(-1, names), GL_INVALID_VALUE);
    glActiveTexture(GL_TEXTURE3);
    glDeleteTextures(3, (GLuint[]){0, 1, 77});
    glActiveTexture(GL_TEXTURE0);
    CHECK_EQ(integer_state(GL_TEXTURE_BINDING_1D), 0);
    CHECK(!glIsTexture(1));
    CHECK_NO_ERROR();
}

TEST(parameters_start_as_specified_and_belong_to_the_object) {
    open_context(1, 1);
    const GLint rows[][3] = {
        {GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, GL_NEAREST},
        {GL_TEXTURE_MAG_FILTER, GL_LINEAR, GL_NEAREST},
        {GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP},
        {GL_TEXTURE_WRAP_T, GL_REPEAT, GL_CLAMP_TO_EDGE},
        {GL_TEXTURE_WRAP_R, GL_REPEAT, GL_MIRRORED_REPEAT},
        {GL_TEXTURE_MIN_LOD, -1000, 2},
        {GL_TEXTURE_MAX_LOD, 1000, 3},
        {GL_TEXTURE_LOD_BIAS, 0, -4},
        {GL_TEXTURE_BASE_LEVEL, 0, 5},
        {GL_TEXTURE_MAX_LEVEL, 1000, INT32_MAX},
        {GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_ALPHA},
        {GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE},
        {GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_GREATER},
        {GL_GENERATE_MIPMAP, GL_FALSE, GL_TRUE},
    };
    for (int row = 0; row < COUNT_OF(rows); row++) {
        describe_case("parameter %#x", rows[row][0]);
        bind_new_texture(GL_TEXTURE_2D);
        CHECK_EQ(parameter(rows[row][0]), rows[row][1]);
        glTexParameteri(GL_TEXTURE_2D, rows[row][0], rows[row][2]);
        CHECK_EQ(parameter(rows[row][0]), rows[row][2]);
        glBindTexture(GL_TEXTURE_2D, 0);
        CHECK_EQ(parameter(rows[row][0]), rows[row][1]);
    }
}

TEST(bad_parameters_change_nothing) {
    open_context(1, 1);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, NAN), GL_INVALID_ENUM);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1), GL_INVALID_VALUE);
    CHECK_RAISES(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT, 0), GL_INVALID_ENUM);
    CHECK_EQ(parameter(GL_TEXTURE_MAG_FILTER), GL_LINEAR);
    CHECK_EQ(parameter(GL_TEXTURE_BASE_LEVEL), 0);
}

TEST(the_border_color_and_priorities_are_clamped_and_all_is_resident) {
    open_context(1, 1);
    GLuint names[] = {bind_new_texture(GL_TEXTURE_2D), 0};
    GLfloat values[4];
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLint[]){INT32_MAX, 1 << 30, -5000, 0});
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, values);
    CHECK_FLOATS(values, 1e-6, 1, 0.5, 0, 0);
    glPrioritizeTextures(2, names, (GLfloat[]){-3, 0.5f});
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, values);
    CHECK_FLOATS(values, 0, 0);
    GLboolean residences[2] = {7, 7};
    CHECK(glAreTexturesResident(1, names, residences));
    CHECK_RAISES(CHECK(!glAreTexturesResident(2, names, residences)), GL_INVALID_VALUE);
    CHECK_INTS(residences, 7, 7);
}

TEST(a_mipmap_needs_every_level_in_one_format) {
    open_context(1, 1);
    glEnable(GL_TEXTURE_2D);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA, 4, RED);
    fill_image(GL_TEXTURE_2D, 1, GL_RGBA, 2, GREEN);
    CHECK_SAMPLES(WHITE);
    fill_image(GL_TEXTURE_2D, 2, GL_RGB, 1, GREEN);
    CHECK_SAMPLES(WHITE);
    fill_image(GL_TEXTURE_2D, 2, GL_RGBA, 2, GREEN);
    CHECK_SAMPLES(WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
    CHECK_SAMPLES(RED);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
    CHECK_SAMPLES(WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    CHECK_SAMPLES(GREEN);
    fill_image(GL_TEXTURE_2D, 2, GL_RGBA, 0, GREEN);
    CHECK_SAMPLES(WHITE);
}

TEST(an_enabled_cube_map_hides_other_targets_even_while_incomplete) {
    open_context(1, 1);
    enable_plain_texture(RED);
    glEnable(GL_TEXTURE_CUBE_MAP);
    glTexCoord3f(1, 0, 0);
    for (int face = 0; face < 6; face++) {
        CHECK_SAMPLES(WHITE);
        fill_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, GREEN);
    }
    CHECK_SAMPLES(GREEN);
}

TEST(a_cube_map_may_hold_depth) {
    open_context(1, 1);
    glClearDepth(0.2);
    glClear(GL_DEPTH_BUFFER_BIT);
    for (int face = 0; face < 6; face++)
        glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_DEPTH_COMPONENT, 0, 0, 1, 1, 0);
    glEnable(GL_TEXTURE_CUBE_MAP);
    glTexCoord3f(0, -1, 0);
    cover_viewport();
    CHECK_PIXEL(0, 0, 51, 51, 51, 255);
}

TEST(drawing_keeps_the_texels_of_its_own_time) {
    open_context(4, 1);
    use_window_coordinates();
    GLuint name = enable_plain_texture(RED);
    glRecti(0, 0, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN);
    glRecti(1, 0, 2, 1);
    fill_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, RED);
    glRecti(2, 0, 3, 1);
    glDeleteTextures(1, &name);
    glRecti(3, 0, 4, 1);
    CHECK_BYTES(read_pixels(0, 0, 4, 1), ((Pixel[]){RED, GREEN, RED, WHITE}), 4 * sizeof(Pixel));
}

TEST(binding_again_shows_what_another_context_changed) {
    Canvas first = open_context(1, 1);
    GLuint name = enable_plain_texture(RED);
    CHECK_SAMPLES(RED);
    Pixel other_pixel;
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, first.context), &other_pixel, GL_UNSIGNED_BYTE, 1, 1));
    glBindTexture(GL_TEXTURE_2D, name);
    fill_image(GL_TEXTURE_2D, 0, GL_RGB, 1, GREEN);
    CHECK(OSMesaMakeCurrent(first.context, first.pixels, GL_UNSIGNED_BYTE, 1, 1));
    glBindTexture(GL_TEXTURE_2D, name);
    CHECK_SAMPLES(GREEN);
}

TEST(popping_restores_bindings_and_parameters_but_revives_no_texture) {
    open_context(1, 1);
    GLuint deleted = bind_new_texture(GL_TEXTURE_1D), kept = enable_plain_texture(RED);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 3);
    enable_plain_texture(GREEN);
    CHECK_SAMPLES(GREEN);
    glDeleteTextures(1, &deleted);
    glPopAttrib();
    CHECK_EQ(integer_state(GL_TEXTURE_BINDING_2D), kept);
    CHECK_EQ(integer_state(GL_TEXTURE_BINDING_1D), 0);
    CHECK_SAMPLES(RED);
}

TEST(popping_brings_back_the_default_texture_as_it_was) {
    open_context(1, 1);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 3);
    bind_new_texture(GL_TEXTURE_2D);
    glPopAttrib();
    CHECK_EQ(integer_state(GL_TEXTURE_BINDING_2D), 0);
    CHECK_EQ(parameter(GL_TEXTURE_BASE_LEVEL), 0);
}
