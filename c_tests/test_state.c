/* Every row of the state tables: its initial value, its commands, its errors and its attribute groups. */
#include "state_rows.h"

static void open_state_context(void) { open_context(STATE_WIDTH, STATE_HEIGHT); }

TEST(rows_start_at_their_initial_values_and_follow_their_commands) {
    open_state_context();
    check_all_rows(false, "at first");
    change_all_state();
    check_all_rows(true, "once changed");
}

TEST(a_list_changes_state_only_when_called) {
    open_state_context();
    glNewList(1, GL_COMPILE);
    change_all_state();
    glEndList();
    check_all_rows(false, "after compiling");
    glCallList(1);
    check_all_rows(true, "after calling");
}

TEST(each_switch_is_its_own) {
    open_state_context();
    glActiveTexture(CHANGED_UNIT);
    for (const Row *flipped = ROWS; flipped < ROWS + COUNT_OF(ROWS); flipped++) {
        if (!(flipped->groups & GL_ENABLE_BIT)) continue;
        glPushAttrib(GL_ENABLE_BIT);
        change_row(flipped);
        for (const Row *row = ROWS; row < ROWS + COUNT_OF(ROWS); row++) {
            describe_case("%s after flipping %s", row->label, flipped->label);
            if (row->groups & GL_ENABLE_BIT) CHECK_EQ(glIsEnabled(row->name), row->initial[0] != (row == flipped));
        }
        glPopAttrib();
    }
}

TEST(other_texture_units_keep_their_state) {
    open_state_context();
    for (GLenum unit = GL_TEXTURE0; unit <= GL_TEXTURE7; unit++) {
        glActiveTexture(unit);
        for (const Row *row = ROWS; unit != CHANGED_UNIT && row < ROWS + COUNT_OF(ROWS); row++)
            if (row->groups & GL_TEXTURE_BIT || row->get == of_sprite) change_row(row);
    }
    glActiveTexture(GL_TEXTURE0);
    check_all_rows(false, "after changing the other units");
}

static const GLbitfield GROUPS[] = {
    0, GL_CURRENT_BIT, GL_POINT_BIT, GL_LINE_BIT, GL_POLYGON_BIT, GL_POLYGON_STIPPLE_BIT, GL_PIXEL_MODE_BIT,
    GL_LIGHTING_BIT, GL_FOG_BIT, GL_DEPTH_BUFFER_BIT, GL_ACCUM_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_VIEWPORT_BIT,
    GL_TRANSFORM_BIT, GL_ENABLE_BIT, GL_COLOR_BUFFER_BIT, GL_HINT_BIT, GL_EVAL_BIT, GL_LIST_BIT, GL_TEXTURE_BIT,
    GL_SCISSOR_BIT, GL_MULTISAMPLE_BIT, GL_FOG_BIT | GL_LINE_BIT, GL_ALL_ATTRIB_BITS,
};

TEST(a_pop_restores_its_groups_and_nothing_else) {
    for (int group = 0; group < COUNT_OF(GROUPS); group++) {
        open_state_context();
        glPushAttrib(GROUPS[group]);
        change_all_state();
        glPopAttrib();
        const char *when = text("after popping %#x", GROUPS[group]);
        for (int i = 0; i < COUNT_OF(ROWS); i++) check_row(&ROWS[i], !(ROWS[i].groups & GROUPS[group]), when);
    }
}

TEST(a_push_saves_changed_values_too) {
    open_state_context();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    change_all_state();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    check_all_rows(true, "after a push");
    glPopAttrib();
    check_all_rows(true, "after the inner pop");
    glPopAttrib();
    for (int i = 0; i < COUNT_OF(ROWS); i++) check_row(&ROWS[i], !ROWS[i].groups, "after the outer pop");
}

TEST(a_bad_enum_changes_nothing) {
    open_state_context();
    glActiveTexture(CHANGED_UNIT);
    GLfloat values[4] = {FRACTIONS};
#define BAD(call) CHECK_RAISES(call, GL_INVALID_ENUM)
    BAD(glEnable(GL_POINT_SIZE));
    BAD(glEnable(GL_LIGHT0 + 8));
    BAD(glEnable(GL_CLIP_PLANE0 + 8));
    BAD(glDisable(0));
    BAD(glIsEnabled(GL_DEPTH_WRITEMASK));
    BAD(glMatrixMode(GL_COLOR));
    BAD(glClipPlane(GL_CLIP_PLANE0 - 1, (GLdouble[]){FRACTIONS}));
    BAD(glLightfv(GL_LIGHT0 + 8, GL_DIFFUSE, values));
    BAD(glLightfv(GL_LIGHT7, GL_EMISSION, values));
    BAD(glLightModeli(GL_AMBIENT, 1));
    BAD(glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_FLAT));
    BAD(glColorMaterial(GL_FRONT, GL_SHININESS));
    BAD(glColorMaterial(GL_LEFT, GL_EMISSION));
    BAD(glShadeModel(GL_FILL));
    BAD(glFogf(GL_FOG, 1));
    BAD(glFogf(GL_FOG_MODE, NAN));
    BAD(glFogi(GL_FOG_COORD_SRC, GL_LINEAR));
    BAD(glPointParameterf(GL_POINT_SIZE, 2));
    BAD(glCullFace(GL_CW));
    BAD(glFrontFace(GL_FRONT));
    BAD(glPolygonMode(GL_FRONT, GL_POINTS));
    BAD(glActiveTexture(GL_TEXTURE0 + 48));
    BAD(glTexEnvi(GL_TEXTURE_2D, GL_TEXTURE_ENV_MODE, GL_DECAL));
    BAD(glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_SUBTRACT));
    BAD(glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_LOD_BIAS, 1));
    BAD(glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB));
    BAD(glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND1_ALPHA, GL_SRC_COLOR));
    BAD(glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE8));
    BAD(glTexEnvi(GL_TEXTURE_ENV, GL_SRC2_RGB + 1, GL_TEXTURE));
    BAD(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    BAD(glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
    BAD(glTexGend(GL_T, GL_EYE_LINEAR, 1));
    BAD(glAlphaFunc(GL_ALWAYS + 1, 0.5));
    BAD(glStencilFunc(GL_KEEP, 1, 1));
    BAD(glStencilOp(GL_ZERO, GL_ZERO, GL_ONE));
    BAD(glDepthFunc(0));
    BAD(glBlendFuncSeparate(GL_ZERO, GL_ONE, GL_ZERO, GL_ADD));
    BAD(glBlendEquation(GL_ADD));
    BAD(glLogicOp(GL_SET + 1));
    BAD(glHint(GL_FOG, GL_NICEST));
    BAD(glHint(GL_FOG_HINT, GL_TRUE));
    BAD(glGetFloatv(GL_POINTS, values));
    BAD(glGetLightfv(GL_LIGHT0, GL_SHININESS, values));
    BAD(glGetMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, values));
    BAD(glGetMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, values));
    BAD(glGetTexEnvfv(GL_TEXTURE_ENV, GL_COORD_REPLACE_ARB, values));
    BAD(glGetTexGenfv(GL_S, GL_TEXTURE_ENV_MODE, values));
    CHECK_FLOATS(values, 0, FRACTIONS);
    glActiveTexture(GL_TEXTURE0);
    check_all_rows(false, "after bad enums");
}

TEST(a_scalar_given_for_a_vector_is_padded_with_zeros) {
    open_state_context();
    GLfloat found[4];
    CHECK_RAISES(glLightModelf(GL_LIGHT_MODEL_AMBIENT, 0.5), GL_NO_ERROR);
    glGetFloatv(GL_LIGHT_MODEL_AMBIENT, found);
    CHECK_FLOATS(found, 0, 0.5, 0, 0, 0);
}

TEST(a_bad_value_changes_nothing) {
    open_state_context();
    glActiveTexture(CHANGED_UNIT);
#define REFUSED(call) CHECK_RAISES(call, GL_INVALID_VALUE)
    const GLfloat negatives[] = {-1, -1e-30f, -INFINITY, NAN};
    for (int i = 0; i < COUNT_OF(negatives); i++) {
        describe_case("%g", negatives[i]);
        REFUSED(glPointSize(negatives[i]));
        REFUSED(glLineWidth(negatives[i]));
        REFUSED(glFogf(GL_FOG_DENSITY, negatives[i]));
        REFUSED(glLightf(GL_LIGHT7, GL_LINEAR_ATTENUATION, negatives[i]));
        REFUSED(glLightf(GL_LIGHT7, GL_SPOT_EXPONENT, negatives[i]));
        REFUSED(glLightf(GL_LIGHT7, GL_SPOT_CUTOFF, negatives[i]));
        REFUSED(glPointParameterf(GL_POINT_SIZE_MIN, negatives[i]));
        REFUSED(glPointParameterfARB(GL_POINT_SIZE_MAX, negatives[i]));
        REFUSED(glPointParameterfEXT(GL_POINT_FADE_THRESHOLD_SIZE, negatives[i]));
    }
    REFUSED(glPointSize(0));
    REFUSED(glLineWidth(0));
    REFUSED(glLightf(GL_LIGHT7, GL_SPOT_EXPONENT, 128.5));
    REFUSED(glLightf(GL_LIGHT7, GL_SPOT_CUTOFF, 90.5));
    REFUSED(glLightfv(GL_LIGHT7, GL_DIFFUSE, NULL));
    REFUSED(glViewport(1, 1, -1, 1));
    REFUSED(glScissor(1, 1, 1, -1));
    REFUSED(glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3));
    REFUSED(glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, 2));
    REFUSED(glGetFloatv(GL_VIEWPORT, NULL));
    glActiveTexture(GL_TEXTURE0);
    check_all_rows(false, "after bad values");
}

#define CHECK_REFUSED_IN_PRIMITIVE(call) CHECK_RAISES((glBegin(GL_POINTS), call, glEnd()), GL_INVALID_OPERATION)

TEST(state_stays_between_begin_and_end) {
    open_state_context();
    for (const Row *row = ROWS; row < ROWS + COUNT_OF(ROWS); row++) {
        glBegin(GL_POINTS);
        if (row->get != of_material) change_row(row);
        glEnd();
        glGetError();
    }
    GLfloat untouched[1] = {-77};
    CHECK_REFUSED_IN_PRIMITIVE(glPointSize(3));
    CHECK_REFUSED_IN_PRIMITIVE(glEnable(GL_POINT_SMOOTH));
    CHECK_REFUSED_IN_PRIMITIVE(glRotatef(30, 0, 0, 1));
    CHECK_REFUSED_IN_PRIMITIVE(glLoadMatrixf((GLfloat[16]){0}));
    CHECK_REFUSED_IN_PRIMITIVE(glPushAttrib(GL_FOG_BIT));
    CHECK_REFUSED_IN_PRIMITIVE(glGetFloatv(GL_POINT_SIZE, untouched));
    CHECK_REFUSED_IN_PRIMITIVE(CHECK(!glIsEnabled(GL_DITHER)));
    CHECK_REFUSED_IN_PRIMITIVE(CHECK(!glGetString(GL_VERSION)));
    CHECK_FLOATS(untouched, 0, -77);
    check_all_rows(false, "after calls inside a primitive");
}

TEST(the_error_of_a_compiled_command_comes_when_the_list_runs) {
    open_state_context();
    glNewList(1, GL_COMPILE);
    glDepthFunc(GL_ZERO);
    glEndList();
    CHECK_RAISES(glCallList(1), GL_INVALID_ENUM);
}
