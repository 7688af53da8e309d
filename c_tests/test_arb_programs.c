/* GL_ARB_vertex_program and GL_ARB_fragment_program. The glsl crate's own tests cover each instruction. */
#include "arb_programs.h"
#include "shaders.h"

#define VERTEX GL_VERTEX_PROGRAM_ARB
#define FRAGMENT GL_FRAGMENT_PROGRAM_ARB
#define INVARIANT "OPTION ARB_position_invariant;"

static GLint property(GLenum target, GLenum name) {
    GLint value = -1;
    glGetProgramivARB(target, name, &value);
    return value;
}

TEST(a_program_belongs_to_the_target_that_it_was_first_bound_to) {
    open_context(4, 4);
    GLuint name;
    glGenProgramsARB(1, &name);
    CHECK(!glIsProgramARB(name));
    glBindProgramARB(VERTEX, name);
    CHECK(glIsProgramARB(name));
    CHECK_EQ(property(VERTEX, GL_PROGRAM_BINDING_ARB), name);
    CHECK_RAISES(glBindProgramARB(FRAGMENT, name), GL_INVALID_OPERATION);
    CHECK_RAISES(glBindProgramARB(GL_TEXTURE_2D, name), GL_INVALID_ENUM);
    CHECK_RAISES(property(VERTEX, GL_PROGRAM_TEX_INSTRUCTIONS_ARB), GL_INVALID_ENUM);
    glDeleteProgramsARB(1, &name);
    CHECK(!glIsProgramARB(name));
    CHECK_EQ(property(VERTEX, GL_PROGRAM_BINDING_ARB), 0);
}

TEST(a_failed_load_names_its_place_and_keeps_the_old_program) {
    open_context(4, 4);
    const char *good = "!!ARBfp1.0 TEMP t; MOV t, {0, 1, 0}; MOV result.color, t; END";
    const char *bad = "!!ARBfp1.0\nMOV result.color, missing;\nEND";
    glEnable(FRAGMENT);
    CHECK_RAISES(glBegin(GL_POINTS), GL_INVALID_OPERATION);
    try_to_load(FRAGMENT, good);
    CHECK_RAISES(try_to_load(FRAGMENT, bad), GL_INVALID_OPERATION);
    CHECK_EQ(integer_state(GL_PROGRAM_ERROR_POSITION_ARB), strstr(bad, "missing") - bad);
    CHECK_CONTAINS(glGetString(GL_PROGRAM_ERROR_STRING_ARB), "line 2, char 19: error: ");
    char source[100] = "";
    glGetProgramStringARB(FRAGMENT, GL_PROGRAM_STRING_ARB, source);
    CHECK_STRING(source, good);
    CHECK_EQ(property(FRAGMENT, GL_PROGRAM_LENGTH_ARB), strlen(good));
    CHECK_EQ(property(FRAGMENT, GL_PROGRAM_INSTRUCTIONS_ARB), 2);
    cover_viewport();
    CHECK_RECT(0, 0, 4, 4, 0, 255, 0, 255);
    try_to_load(FRAGMENT, good);
    CHECK_EQ(integer_state(GL_PROGRAM_ERROR_POSITION_ARB), -1);
    CHECK_STRING(glGetString(GL_PROGRAM_ERROR_STRING_ARB), "");
}

TEST(locals_belong_to_a_program_and_the_environment_to_its_target) {
    open_context(4, 4);
    float value[4];
    GLuint last = (GLuint)property(VERTEX, GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB) - 1;
    glProgramLocalParameter4dARB(VERTEX, last, 1, 2, 3, 4);
    glProgramEnvParameters4fvEXT(VERTEX, 6, 2, (const float[]){0, 0, 0, 0, 5, 6, 7, 8});
    CHECK_RAISES(glProgramLocalParameters4fvEXT(VERTEX, last, 2, (const float[8]){9}), GL_INVALID_VALUE);
    CHECK_RAISES(glGetProgramEnvParameterfvARB(VERTEX, 256, value), GL_INVALID_VALUE);
    glGetProgramLocalParameterfvARB(VERTEX, last, value);
    CHECK_FLOATS(value, 0, 1, 2, 3, 4);
    glBindProgramARB(VERTEX, 1);
    glGetProgramLocalParameterfvARB(VERTEX, last, value);
    CHECK_FLOATS(value, 0, 0, 0, 0, 0);
    glGetProgramEnvParameterfvARB(VERTEX, 7, value);
    CHECK_FLOATS(value, 0, 5, 6, 7, 8);
    glGetProgramEnvParameterfvARB(FRAGMENT, 7, value);
    CHECK_FLOATS(value, 0, 0, 0, 0, 0);
}

TEST(each_draw_keeps_the_parameters_of_its_own_time_even_in_a_list) {
    open_context(4, 1);
    use_window_coordinates();
    glNewList(1, GL_COMPILE);
    glBindProgramARB(FRAGMENT, 3);
    use_statements(FRAGMENT, "ADD result.color, program.env[1], program.local[2];");
    for (int x = 0; x < 4; x++) {
        if (x % 2) glProgramLocalParameter4fARB(FRAGMENT, 2, 0, x * 0.2f, 0, 1);
        if (x % 2 == 0) glProgramEnvParameter4fARB(FRAGMENT, 1, x * 0.2f, 0, 0, 1);
        glRecti(x, 0, x + 1, 1);
    }
    glEndList();
    CHECK_EQ(property(FRAGMENT, GL_PROGRAM_BINDING_ARB), 0);
    glPushAttrib(GL_ENABLE_BIT);
    glCallList(1);
    glPopAttrib();
    CHECK(!glIsEnabled(FRAGMENT));
    CHECK_PIXEL(0, 0, 0, 0, 0, 255);
    CHECK_PIXEL(1, 0, 0, 51, 0, 255);
    CHECK_PIXEL(2, 0, 102, 51, 0, 255);
    CHECK_PIXEL(3, 0, 102, 153, 0, 255);
}

TEST(program_matrices_have_stacks) {
    open_context(4, 4);
    float matrix[16];
    glMatrixMode(GL_MATRIX7_ARB);
    glPushMatrix();
    glTranslatef(1, 2, 3);
    CHECK_EQ(integer_state(GL_CURRENT_MATRIX_STACK_DEPTH_ARB), 2);
    glGetFloatv(GL_TRANSPOSE_CURRENT_MATRIX_ARB, matrix);
    CHECK_FLOATS(matrix, 0, 1, 0, 0, 1, 0, 1, 0, 2);
    glPopMatrix();
    CHECK_RAISES(glPopMatrix(), GL_STACK_UNDERFLOW);
    CHECK_RAISES(glMatrixMode(GL_MATRIX8_ARB), GL_INVALID_ENUM);
    CHECK_EQ(integer_state(GL_MATRIX_MODE), GL_MATRIX7_ARB);
}

static void draw_random_triangles(void) {
    seed_random(5);
    glBegin(GL_TRIANGLES);
    for (int index = 0; index < 90; index++) glVertex3d(random_between(-3, 3), random_between(-3, 3), random_between(-3, 3));
    glEnd();
}

TEST(an_invariant_position_gives_the_depths_of_fixed_function) {
    open_context(64, 64);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1.1, -0.9, 1, 1.3, 17);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0.1f, 0.3f, -4.7f);
    glRotatef(33, 1, 2, 3);
    glClipPlane(GL_CLIP_PLANE1, (const double[]){1, 0.3, 0.2, 0.7});
    glEnable(GL_CLIP_PLANE1);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_random_triangles();
    CHECK(count_lit_pixels(64, 64) > 1000);
    use_statements(VERTEX, INVARIANT "MOV result.color, 0;");
    glDepthFunc(GL_EQUAL);
    draw_random_triangles();
    CHECK_EQ(count_lit_pixels(64, 64), 0);
}

TEST(clip_planes_cut_a_computed_position) {
    open_context(4, 4);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, 4, 0, 4, -1, 1);
    glClipPlane(GL_CLIP_PLANE0, (const double[]){1, 0, 0, -3});
    glEnable(GL_CLIP_PLANE0);
    use_statements(VERTEX, "MOV result.position, vertex.position; MOV result.color, 1;");
    cover_viewport();
    CHECK_EQ(count_lit_pixels(4, 4), 4);
    CHECK_RECT(3, 0, 1, 4, 255, 255, 255, 255);
}

TEST(back_colors_and_point_sizes_need_their_switches) {
    open_context(8, 8);
    use_statements(VERTEX, INVARIANT "MOV result.color, {1, 0}; MOV result.color.back, vertex.attrib[6];"
                                     "MOV result.pointsize, 4;");
    glVertexAttrib3f(6, 0, 0, 1);
    for (int on = 0; on < 2; on++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_POINTS);
        glVertex2f(0.1f, 0.1f);
        glEnd();
        CHECK_EQ(count_lit_pixels(8, 8), on ? 16 : 1);
        glRectf(1, -1, -1, 1);
        CHECK_PIXEL(0, 0, on ? 0 : 255, 0, on ? 255 : 0, 255);
        glEnable(GL_VERTEX_PROGRAM_POINT_SIZE_ARB);
        glEnable(GL_VERTEX_PROGRAM_TWO_SIDE_ARB);
    }
}

TEST(fog_options_apply_while_fog_is_disabled) {
    open_context(4, 4);
    use_float_buffer(4);
    glFogf(GL_FOG_DENSITY, 0.25f);
    glFogf(GL_FOG_END, 8);
    glFogfv(GL_FOG_COLOR, (const float[]){0, 1, 0, 0});
    use_statements(VERTEX, INVARIANT "MOV result.fogcoord, 2;");
    const struct { const char *name; double clearness; } curves[] = {{"linear", 0.75}, {"exp", exp(-0.5)}, {"exp2", exp(-0.25)}};
    for (int index = 0; index < COUNT_OF(curves); index++) {
        use_statements(FRAGMENT, text("OPTION ARB_fog_%s; MOV result.color, {1, 0, 0, .5};", curves[index].name));
        cover_viewport();
        CHECK_FLOATS(float_pixel(1, 1), 1e-5, curves[index].clearness, 1 - curves[index].clearness, 0, 0.5);
    }
}

TEST(a_fragment_program_kills_sets_depth_and_fills_several_buffers) {
    open_context(4, 4);
    use_float_buffer(4);
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0, 4, 4);
    attach_new_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, 4, 4);
    glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    use_statements(FRAGMENT, "OPTION ARB_draw_buffers; OPTION ARB_fragment_coord_origin_upper_left;"
                             "TEMP t; SUB t, fragment.position.x, 1; KIL t; MOV result.depth.z, .25;"
                             "MOV result.color[0], fragment.position; MOV result.color[1], {0, 1, 1};");
    cover_viewport();
    CHECK_FLOATS(float_pixel(2, 0), 1e-6, 2.5, 3.5, 0.5, 1);
    float depths[2];
    glReadPixels(0, 0, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    CHECK_FLOATS(depths, 1e-6, 1, 0.25);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_RECT(0, 0, 1, 4, 0, 0, 0, 0);
    CHECK_RECT(1, 0, 3, 4, 0, 255, 255, 255);
}

TEST(look_ups_need_no_enabled_target) {
    open_context(2, 1);
    glActiveTexture(GL_TEXTURE9);
    bind_new_texture(GL_TEXTURE_RECTANGLE);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_DEPTH_COMPONENT, 2, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (const float[]){0.2f, 0.8f});
    use_statements(FRAGMENT, "TEX result.color, fragment.position, texture[9], RECT;");
    cover_viewport();
    CHECK_PIXEL(1, 0, 204, 204, 204, 255);
    glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    use_statements(FRAGMENT, "OPTION ARB_fragment_program_shadow; TEMP t; MUL t, fragment.position, 2;"
                             "TXP result.color, t, texture[9], SHADOWRECT;");
    cover_viewport();
    CHECK_PIXEL(0, 0, 0, 0, 0, 255);
    CHECK_PIXEL(1, 0, 255, 255, 255, 255);
}

TEST(a_glsl_shader_overrides_only_its_own_stage) {
    open_context(4, 4);
    use_statements(VERTEX, INVARIANT "MOV result.color, {1, 0, 0};");
    use_statements(FRAGMENT, "MOV result.color, fragment.color.grba;");
    use_shaders(NULL, GLSL(110, void main() { gl_FragColor = gl_Color.gbra; }));
    cover_viewport();
    CHECK_PIXEL(1, 1, 0, 0, 255, 255);
    glUseProgram(0);
    cover_viewport();
    CHECK_PIXEL(1, 1, 0, 255, 0, 255);
}
