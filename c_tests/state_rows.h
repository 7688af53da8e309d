/* The state tables of OpenGL 1.5 chapter 6: each row's initial value, its attribute groups, and the value that
 * change_all_state gives it. */
#ifndef STATE_ROWS_H
#define STATE_ROWS_H

#include "check.h"

enum { STATE_WIDTH = 24, STATE_HEIGHT = 16 };
#define CHANGED_UNIT GL_TEXTURE5

typedef struct {
    const char *label;
    GLenum name;
    void (*get)(GLenum name, GLfloat *values);
    GLbitfield groups;
    int count;
    double initial[4], changed[4];
} Row;

/* Per-unit rows are read from CHANGED_UNIT, whichever unit is active. */
#define UNIT_GETTER(getter, call)                        \
    static void getter(GLenum name, GLfloat *values) {   \
        GLint active;                                    \
        glGetIntegerv(GL_ACTIVE_TEXTURE, &active);       \
        glActiveTexture(CHANGED_UNIT);                   \
        call;                                            \
        glActiveTexture((GLenum)active);                 \
    }

UNIT_GETTER(of_unit, glGetFloatv(name, values))
UNIT_GETTER(of_environment, glGetTexEnvfv(GL_TEXTURE_ENV, name, values))
UNIT_GETTER(of_filter_control, glGetTexEnvfv(GL_TEXTURE_FILTER_CONTROL, name, values))
UNIT_GETTER(of_sprite, glGetTexEnvfv(GL_POINT_SPRITE_ARB, name, values))
UNIT_GETTER(of_generation, glGetTexGenfv(GL_T, name, values))

static void of_context(GLenum name, GLfloat *values) { glGetFloatv(name, values); }
static void of_light0(GLenum name, GLfloat *values) { glGetLightfv(GL_LIGHT0, name, values); }
static void of_light7(GLenum name, GLfloat *values) { glGetLightfv(GL_LIGHT7, name, values); }
static void of_material(GLenum name, GLfloat *values) { glGetMaterialfv(GL_BACK, name, values); }

static void of_plane(GLenum name, GLfloat *values) {
    GLdouble equation[4];
    glGetClipPlane(name, equation);
    for (int i = 0; i < 4; i++) values[i] = (GLfloat)equation[i];
}

/* Neither 0 nor 1 in any part, and exact as floats. */
#define FRACTIONS 0.125, 0.25, 0.5, 0.75
#define LIST(...) {__VA_ARGS__}
#define VECTOR(get, name, groups, initial, changed) \
    {#name, name, get, groups, COUNT_OF(((double[])LIST initial)), LIST initial, LIST changed}
#define SCALAR(get, name, groups, initial, changed) {#name, name, get, groups, 1, {initial}, {changed}}
#define SWITCH(name, groups, initial) {#name, name, of_context, GL_ENABLE_BIT | groups, 1, {initial}, {!initial}}
#define UNIT_SWITCH(name) {#name, name, of_unit, GL_ENABLE_BIT | GL_TEXTURE_BIT, 1, {0}, {1}}
#define HINT(name) {#name, name, of_context, GL_HINT_BIT, 1, {GL_DONT_CARE}, {GL_NICEST}}
#define TRANSFER(name, initial) {#name, name, of_context, GL_PIXEL_MODE_BIT, 1, {initial}, {3}}
#define MAP_SWITCHES(kind) SWITCH(GL_MAP1_##kind, GL_EVAL_BIT, 0), SWITCH(GL_MAP2_##kind, GL_EVAL_BIT, 0)

static const Row ROWS[] = {
    VECTOR(of_context, GL_CURRENT_COLOR, GL_CURRENT_BIT, (1, 1, 1, 1), (FRACTIONS)),
    VECTOR(of_context, GL_CURRENT_SECONDARY_COLOR, GL_CURRENT_BIT, (0, 0, 0, 1), (0.5, 0.25, 1, 1)),
    SCALAR(of_context, GL_CURRENT_INDEX, GL_CURRENT_BIT, 1, 9),
    VECTOR(of_unit, GL_CURRENT_TEXTURE_COORDS, GL_CURRENT_BIT, (0, 0, 0, 1), (2, 3, 4, 5)),
    VECTOR(of_context, GL_CURRENT_NORMAL, GL_CURRENT_BIT, (0, 0, 1), (1, -1, 0.5)),
    SCALAR(of_context, GL_CURRENT_FOG_COORD, GL_CURRENT_BIT, 0, 7),
    VECTOR(of_context, GL_CURRENT_RASTER_POSITION, GL_CURRENT_BIT, (0, 0, 0, 1), (3, 4, 0.5, 1)),
    SCALAR(of_context, GL_CURRENT_RASTER_DISTANCE, GL_CURRENT_BIT, 0, 7),
    VECTOR(of_context, GL_CURRENT_RASTER_COLOR, GL_CURRENT_BIT, (1, 1, 1, 1), (FRACTIONS)),
    SCALAR(of_context, GL_CURRENT_RASTER_INDEX, GL_CURRENT_BIT, 1, 1),
    VECTOR(of_unit, GL_CURRENT_RASTER_TEXTURE_COORDS, GL_CURRENT_BIT, (0, 0, 0, 1), (2, 3, 4, 5)),
    SCALAR(of_context, GL_CURRENT_RASTER_POSITION_VALID, GL_CURRENT_BIT, 1, 1),
    SCALAR(of_context, GL_EDGE_FLAG, GL_CURRENT_BIT, 1, 0),

    VECTOR(of_context, GL_VIEWPORT, GL_VIEWPORT_BIT, (0, 0, STATE_WIDTH, STATE_HEIGHT), (-1, 2, 3, 4)),
    VECTOR(of_context, GL_DEPTH_RANGE, GL_VIEWPORT_BIT, (0, 1), (0.75, 0.25)),
    SCALAR(of_context, GL_MATRIX_MODE, GL_TRANSFORM_BIT, GL_MODELVIEW, GL_PROJECTION),
    VECTOR(of_plane, GL_CLIP_PLANE5, GL_TRANSFORM_BIT, (0, 0, 0, 0), (FRACTIONS)),
    SWITCH(GL_NORMALIZE, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_RESCALE_NORMAL, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_CLIP_PLANE0, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_CLIP_PLANE1, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_CLIP_PLANE2, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_CLIP_PLANE3, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_CLIP_PLANE4, GL_TRANSFORM_BIT, 0),
    SWITCH(GL_CLIP_PLANE5, GL_TRANSFORM_BIT, 0),

    VECTOR(of_context, GL_FOG_COLOR, GL_FOG_BIT, (0, 0, 0, 0), (FRACTIONS)),
    SCALAR(of_context, GL_FOG_INDEX, GL_FOG_BIT, 0, 2),
    SCALAR(of_context, GL_FOG_DENSITY, GL_FOG_BIT, 1, 3),
    SCALAR(of_context, GL_FOG_START, GL_FOG_BIT, 0, 4),
    SCALAR(of_context, GL_FOG_END, GL_FOG_BIT, 1, 5),
    SCALAR(of_context, GL_FOG_MODE, GL_FOG_BIT, GL_EXP, GL_LINEAR),
    SCALAR(of_context, GL_FOG_COORD_SRC, GL_FOG_BIT, GL_FRAGMENT_DEPTH, GL_FOG_COORD),
    SWITCH(GL_FOG, GL_FOG_BIT, 0),
    SWITCH(GL_COLOR_SUM, GL_FOG_BIT, 0),

    SCALAR(of_context, GL_SHADE_MODEL, GL_LIGHTING_BIT, GL_SMOOTH, GL_FLAT),
    SCALAR(of_context, GL_COLOR_MATERIAL_PARAMETER, GL_LIGHTING_BIT, GL_AMBIENT_AND_DIFFUSE, GL_EMISSION),
    SCALAR(of_context, GL_COLOR_MATERIAL_FACE, GL_LIGHTING_BIT, GL_FRONT_AND_BACK, GL_FRONT),
    VECTOR(of_material, GL_AMBIENT, GL_LIGHTING_BIT, (0.2f, 0.2f, 0.2f, 1), (FRACTIONS)),
    VECTOR(of_material, GL_DIFFUSE, GL_LIGHTING_BIT, (0.8f, 0.8f, 0.8f, 1), (FRACTIONS)),
    VECTOR(of_material, GL_SPECULAR, GL_LIGHTING_BIT, (0, 0, 0, 1), (FRACTIONS)),
    VECTOR(of_material, GL_EMISSION, GL_LIGHTING_BIT, (0, 0, 0, 1), (FRACTIONS)),
    SCALAR(of_material, GL_SHININESS, GL_LIGHTING_BIT, 0, 0.125),
    VECTOR(of_material, GL_COLOR_INDEXES, GL_LIGHTING_BIT, (0, 1, 1), (FRACTIONS)),
    VECTOR(of_context, GL_LIGHT_MODEL_AMBIENT, GL_LIGHTING_BIT, (0.2f, 0.2f, 0.2f, 1), (FRACTIONS)),
    SCALAR(of_context, GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHTING_BIT, 0, 1),
    SCALAR(of_context, GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHTING_BIT, 0, 1),
    SCALAR(of_context, GL_LIGHT_MODEL_COLOR_CONTROL, GL_LIGHTING_BIT, GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR),
    VECTOR(of_light0, GL_DIFFUSE, GL_LIGHTING_BIT, (1, 1, 1, 1), (1, 1, 1, 1)),
    VECTOR(of_light0, GL_SPECULAR, GL_LIGHTING_BIT, (1, 1, 1, 1), (1, 1, 1, 1)),
    VECTOR(of_light7, GL_AMBIENT, GL_LIGHTING_BIT, (0, 0, 0, 1), (FRACTIONS)),
    VECTOR(of_light7, GL_DIFFUSE, GL_LIGHTING_BIT, (0, 0, 0, 1), (FRACTIONS)),
    VECTOR(of_light7, GL_SPECULAR, GL_LIGHTING_BIT, (0, 0, 0, 1), (FRACTIONS)),
    VECTOR(of_light7, GL_POSITION, GL_LIGHTING_BIT, (0, 0, 1, 0), (FRACTIONS)),
    VECTOR(of_light7, GL_SPOT_DIRECTION, GL_LIGHTING_BIT, (0, 0, -1), (FRACTIONS)),
    SCALAR(of_light7, GL_SPOT_EXPONENT, GL_LIGHTING_BIT, 0, 128),
    SCALAR(of_light7, GL_SPOT_CUTOFF, GL_LIGHTING_BIT, 180, 90),
    SCALAR(of_light7, GL_CONSTANT_ATTENUATION, GL_LIGHTING_BIT, 1, 2),
    SCALAR(of_light7, GL_LINEAR_ATTENUATION, GL_LIGHTING_BIT, 0, 3),
    SCALAR(of_light7, GL_QUADRATIC_ATTENUATION, GL_LIGHTING_BIT, 0, 4),
    SWITCH(GL_LIGHTING, GL_LIGHTING_BIT, 0),
    SWITCH(GL_COLOR_MATERIAL, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT0, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT1, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT2, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT3, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT4, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT5, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT6, GL_LIGHTING_BIT, 0),
    SWITCH(GL_LIGHT7, GL_LIGHTING_BIT, 0),

    SCALAR(of_context, GL_POINT_SIZE, GL_POINT_BIT, 1, 5000.25),
    SCALAR(of_context, GL_POINT_SIZE_MIN, GL_POINT_BIT, 0, 2),
    SCALAR(of_context, GL_POINT_SIZE_MAX, GL_POINT_BIT, 2048, 3),
    SCALAR(of_context, GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_BIT, 1, 4),
    VECTOR(of_context, GL_POINT_DISTANCE_ATTENUATION, GL_POINT_BIT, (1, 0, 0), (FRACTIONS)),
    SCALAR(of_sprite, GL_COORD_REPLACE_ARB, GL_POINT_BIT, 0, 1),
    SWITCH(GL_POINT_SMOOTH, GL_POINT_BIT, 0),
    SWITCH(GL_POINT_SPRITE_ARB, GL_POINT_BIT, 0),

    SCALAR(of_context, GL_LINE_WIDTH, GL_LINE_BIT, 1, 999.5),
    SCALAR(of_context, GL_LINE_STIPPLE_PATTERN, GL_LINE_BIT, 0xFFFF, 0x8421),
    SCALAR(of_context, GL_LINE_STIPPLE_REPEAT, GL_LINE_BIT, 1, 6),
    SWITCH(GL_LINE_SMOOTH, GL_LINE_BIT, 0),
    SWITCH(GL_LINE_STIPPLE, GL_LINE_BIT, 0),

    SCALAR(of_context, GL_CULL_FACE_MODE, GL_POLYGON_BIT, GL_BACK, GL_FRONT),
    SCALAR(of_context, GL_FRONT_FACE, GL_POLYGON_BIT, GL_CCW, GL_CW),
    VECTOR(of_context, GL_POLYGON_MODE, GL_POLYGON_BIT, (GL_FILL, GL_FILL), (GL_LINE, GL_POINT)),
    SCALAR(of_context, GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_BIT, 0, -2),
    SCALAR(of_context, GL_POLYGON_OFFSET_UNITS, GL_POLYGON_BIT, 0, 3),
    SWITCH(GL_CULL_FACE, GL_POLYGON_BIT, 0),
    SWITCH(GL_POLYGON_SMOOTH, GL_POLYGON_BIT, 0),
    SWITCH(GL_POLYGON_STIPPLE, GL_POLYGON_BIT, 0),
    SWITCH(GL_POLYGON_OFFSET_POINT, GL_POLYGON_BIT, 0),
    SWITCH(GL_POLYGON_OFFSET_LINE, GL_POLYGON_BIT, 0),
    SWITCH(GL_POLYGON_OFFSET_FILL, GL_POLYGON_BIT, 0),

    SCALAR(of_context, GL_SAMPLE_COVERAGE_VALUE, GL_MULTISAMPLE_BIT, 1, 0.5),
    SCALAR(of_context, GL_SAMPLE_COVERAGE_INVERT, GL_MULTISAMPLE_BIT, 0, 1),
    SWITCH(GL_MULTISAMPLE, GL_MULTISAMPLE_BIT, 1),
    SWITCH(GL_SAMPLE_ALPHA_TO_COVERAGE, GL_MULTISAMPLE_BIT, 0),
    SWITCH(GL_SAMPLE_ALPHA_TO_ONE, GL_MULTISAMPLE_BIT, 0),
    SWITCH(GL_SAMPLE_COVERAGE, GL_MULTISAMPLE_BIT, 0),

    SCALAR(of_context, GL_ACTIVE_TEXTURE, GL_TEXTURE_BIT, GL_TEXTURE0, CHANGED_UNIT),
    SCALAR(of_unit, GL_TEXTURE_BINDING_1D, GL_TEXTURE_BIT, 0, 11),
    SCALAR(of_unit, GL_TEXTURE_BINDING_2D, GL_TEXTURE_BIT, 0, 12),
    SCALAR(of_unit, GL_TEXTURE_BINDING_3D, GL_TEXTURE_BIT, 0, 13),
    SCALAR(of_unit, GL_TEXTURE_BINDING_CUBE_MAP, GL_TEXTURE_BIT, 0, 14),
    SCALAR(of_environment, GL_TEXTURE_ENV_MODE, GL_TEXTURE_BIT, GL_MODULATE, GL_COMBINE),
    VECTOR(of_environment, GL_TEXTURE_ENV_COLOR, GL_TEXTURE_BIT, (0, 0, 0, 0), (FRACTIONS)),
    SCALAR(of_environment, GL_COMBINE_RGB, GL_TEXTURE_BIT, GL_MODULATE, GL_DOT3_RGBA),
    SCALAR(of_environment, GL_COMBINE_ALPHA, GL_TEXTURE_BIT, GL_MODULATE, GL_SUBTRACT),
    SCALAR(of_environment, GL_SRC0_RGB, GL_TEXTURE_BIT, GL_TEXTURE, GL_TEXTURE7),
    SCALAR(of_environment, GL_SRC1_RGB, GL_TEXTURE_BIT, GL_PREVIOUS, GL_PRIMARY_COLOR),
    SCALAR(of_environment, GL_SRC2_RGB, GL_TEXTURE_BIT, GL_CONSTANT, GL_TEXTURE),
    SCALAR(of_environment, GL_SRC0_ALPHA, GL_TEXTURE_BIT, GL_TEXTURE, GL_CONSTANT),
    SCALAR(of_environment, GL_SRC1_ALPHA, GL_TEXTURE_BIT, GL_PREVIOUS, GL_TEXTURE0),
    SCALAR(of_environment, GL_SRC2_ALPHA, GL_TEXTURE_BIT, GL_CONSTANT, GL_PREVIOUS),
    SCALAR(of_environment, GL_OPERAND0_RGB, GL_TEXTURE_BIT, GL_SRC_COLOR, GL_SRC_ALPHA),
    SCALAR(of_environment, GL_OPERAND1_RGB, GL_TEXTURE_BIT, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR),
    SCALAR(of_environment, GL_OPERAND2_RGB, GL_TEXTURE_BIT, GL_SRC_ALPHA, GL_SRC_COLOR),
    SCALAR(of_environment, GL_OPERAND0_ALPHA, GL_TEXTURE_BIT, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA),
    SCALAR(of_environment, GL_OPERAND1_ALPHA, GL_TEXTURE_BIT, GL_SRC_ALPHA, GL_SRC_ALPHA),
    SCALAR(of_environment, GL_OPERAND2_ALPHA, GL_TEXTURE_BIT, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA),
    SCALAR(of_environment, GL_RGB_SCALE, GL_TEXTURE_BIT, 1, 2),
    SCALAR(of_environment, GL_ALPHA_SCALE, GL_TEXTURE_BIT, 1, 4),
    SCALAR(of_filter_control, GL_TEXTURE_LOD_BIAS, GL_TEXTURE_BIT, 0, -1.5),
    SCALAR(of_generation, GL_TEXTURE_GEN_MODE, GL_TEXTURE_BIT, GL_EYE_LINEAR, GL_SPHERE_MAP),
    VECTOR(of_generation, GL_OBJECT_PLANE, GL_TEXTURE_BIT, (0, 1, 0, 0), (FRACTIONS)),
    VECTOR(of_generation, GL_EYE_PLANE, GL_TEXTURE_BIT, (0, 1, 0, 0), (FRACTIONS)),
    UNIT_SWITCH(GL_TEXTURE_1D),
    UNIT_SWITCH(GL_TEXTURE_2D),
    UNIT_SWITCH(GL_TEXTURE_3D),
    UNIT_SWITCH(GL_TEXTURE_CUBE_MAP),
    UNIT_SWITCH(GL_TEXTURE_GEN_S),
    UNIT_SWITCH(GL_TEXTURE_GEN_T),
    UNIT_SWITCH(GL_TEXTURE_GEN_R),
    UNIT_SWITCH(GL_TEXTURE_GEN_Q),

    VECTOR(of_context, GL_SCISSOR_BOX, GL_SCISSOR_BIT, (0, 0, STATE_WIDTH, STATE_HEIGHT), (5, -6, 7, 0)),
    SWITCH(GL_SCISSOR_TEST, GL_SCISSOR_BIT, 0),

    SCALAR(of_context, GL_STENCIL_FUNC, GL_STENCIL_BUFFER_BIT, GL_ALWAYS, GL_GEQUAL),
    SCALAR(of_context, GL_STENCIL_REF, GL_STENCIL_BUFFER_BIT, 0, 17),
    SCALAR(of_context, GL_STENCIL_VALUE_MASK, GL_STENCIL_BUFFER_BIT, (GLfloat)0xFFFFFFFF, 18),
    SCALAR(of_context, GL_STENCIL_FAIL, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_ZERO),
    SCALAR(of_context, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_INCR_WRAP),
    SCALAR(of_context, GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_INVERT),
    SCALAR(of_context, GL_STENCIL_WRITEMASK, GL_STENCIL_BUFFER_BIT, (GLfloat)0xFFFFFFFF, 19),
    SCALAR(of_context, GL_STENCIL_CLEAR_VALUE, GL_STENCIL_BUFFER_BIT, 0, 20),
    SWITCH(GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT, 0),

    SCALAR(of_context, GL_DEPTH_FUNC, GL_DEPTH_BUFFER_BIT, GL_LESS, GL_NOTEQUAL),
    SCALAR(of_context, GL_DEPTH_WRITEMASK, GL_DEPTH_BUFFER_BIT, 1, 0),
    SCALAR(of_context, GL_DEPTH_CLEAR_VALUE, GL_DEPTH_BUFFER_BIT, 1, 0.25),
    SWITCH(GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT, 0),

    SCALAR(of_context, GL_ALPHA_TEST_FUNC, GL_COLOR_BUFFER_BIT, GL_ALWAYS, GL_GREATER),
    SCALAR(of_context, GL_ALPHA_TEST_REF, GL_COLOR_BUFFER_BIT, 0, 0.75),
    SCALAR(of_context, GL_BLEND_SRC, GL_COLOR_BUFFER_BIT, GL_ONE, GL_SRC_ALPHA_SATURATE),
    SCALAR(of_context, GL_BLEND_SRC_RGB, GL_COLOR_BUFFER_BIT, GL_ONE, GL_SRC_ALPHA_SATURATE),
    SCALAR(of_context, GL_BLEND_SRC_ALPHA, GL_COLOR_BUFFER_BIT, GL_ONE, GL_SRC_COLOR),
    SCALAR(of_context, GL_BLEND_DST, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_DST_COLOR),
    SCALAR(of_context, GL_BLEND_DST_RGB, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_DST_COLOR),
    SCALAR(of_context, GL_BLEND_DST_ALPHA, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_CONSTANT_ALPHA),
    SCALAR(of_context, GL_BLEND_EQUATION, GL_COLOR_BUFFER_BIT, GL_FUNC_ADD, GL_MAX),
    VECTOR(of_context, GL_BLEND_COLOR, GL_COLOR_BUFFER_BIT, (0, 0, 0, 0), (FRACTIONS)),
    SCALAR(of_context, GL_LOGIC_OP_MODE, GL_COLOR_BUFFER_BIT, GL_COPY, GL_XOR),
    SCALAR(of_context, GL_DRAW_BUFFER, GL_COLOR_BUFFER_BIT, GL_FRONT, GL_NONE),
    SCALAR(of_context, GL_INDEX_WRITEMASK, GL_COLOR_BUFFER_BIT, (GLfloat)0xFFFFFFFF, 21),
    VECTOR(of_context, GL_COLOR_WRITEMASK, GL_COLOR_BUFFER_BIT, (1, 1, 1, 1), (0, 1, 1, 0)),
    VECTOR(of_context, GL_COLOR_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, (0, 0, 0, 0), (FRACTIONS)),
    SCALAR(of_context, GL_INDEX_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, 0, 22),
    SWITCH(GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT, 0),
    SWITCH(GL_BLEND, GL_COLOR_BUFFER_BIT, 0),
    SWITCH(GL_DITHER, GL_COLOR_BUFFER_BIT, 1),
    SWITCH(GL_INDEX_LOGIC_OP, GL_COLOR_BUFFER_BIT, 0),
    SWITCH(GL_COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT, 0),
    VECTOR(of_context, GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, (0, 0, 0, 0), (FRACTIONS)),

    SCALAR(of_context, GL_MAP_COLOR, GL_PIXEL_MODE_BIT, 0, 1),
    SCALAR(of_context, GL_MAP_STENCIL, GL_PIXEL_MODE_BIT, 0, 1),
    TRANSFER(GL_INDEX_SHIFT, 0),
    TRANSFER(GL_INDEX_OFFSET, 0),
    TRANSFER(GL_RED_SCALE, 1),
    TRANSFER(GL_GREEN_SCALE, 1),
    TRANSFER(GL_BLUE_SCALE, 1),
    TRANSFER(GL_ALPHA_SCALE, 1),
    TRANSFER(GL_DEPTH_SCALE, 1),
    TRANSFER(GL_RED_BIAS, 0),
    TRANSFER(GL_GREEN_BIAS, 0),
    TRANSFER(GL_BLUE_BIAS, 0),
    TRANSFER(GL_ALPHA_BIAS, 0),
    TRANSFER(GL_DEPTH_BIAS, 0),
    SCALAR(of_context, GL_ZOOM_X, GL_PIXEL_MODE_BIT, 1, 2),
    SCALAR(of_context, GL_ZOOM_Y, GL_PIXEL_MODE_BIT, 1, -3),
    SCALAR(of_context, GL_READ_BUFFER, GL_PIXEL_MODE_BIT, GL_FRONT, GL_FRONT_LEFT),
    SCALAR(of_context, GL_PIXEL_MAP_G_TO_G_SIZE, 0, 1, 4),

    MAP_SWITCHES(COLOR_4),
    MAP_SWITCHES(INDEX),
    MAP_SWITCHES(NORMAL),
    MAP_SWITCHES(TEXTURE_COORD_1),
    MAP_SWITCHES(TEXTURE_COORD_2),
    MAP_SWITCHES(TEXTURE_COORD_3),
    MAP_SWITCHES(TEXTURE_COORD_4),
    MAP_SWITCHES(VERTEX_3),
    MAP_SWITCHES(VERTEX_4),
    SWITCH(GL_AUTO_NORMAL, GL_EVAL_BIT, 0),
    VECTOR(of_context, GL_MAP1_GRID_DOMAIN, GL_EVAL_BIT, (0, 1), (2, 3)),
    VECTOR(of_context, GL_MAP2_GRID_DOMAIN, GL_EVAL_BIT, (0, 1, 0, 1), (4, 5, 6, 7)),
    SCALAR(of_context, GL_MAP1_GRID_SEGMENTS, GL_EVAL_BIT, 1, 8),
    VECTOR(of_context, GL_MAP2_GRID_SEGMENTS, GL_EVAL_BIT, (1, 1), (9, 10)),

    HINT(GL_PERSPECTIVE_CORRECTION_HINT),
    HINT(GL_POINT_SMOOTH_HINT),
    HINT(GL_LINE_SMOOTH_HINT),
    HINT(GL_POLYGON_SMOOTH_HINT),
    HINT(GL_FOG_HINT),
    HINT(GL_GENERATE_MIPMAP_HINT),
    HINT(GL_TEXTURE_COMPRESSION_HINT),

    SCALAR(of_context, GL_LIST_BASE, GL_LIST_BIT, 0, 23),
    SCALAR(of_context, GL_MODELVIEW_STACK_DEPTH, 0, 1, 2),
    SCALAR(of_context, GL_PROJECTION_STACK_DEPTH, 0, 1, 2),
};

/* Gives a row its changed value, where one command takes the row's name or sets the row alone. */
static void change_row(const Row *row) {
    GLfloat value[4];
    for (int i = 0; i < 4; i++) value[i] = (GLfloat)row->changed[i];
    GLenum name = row->name;
    if (row->groups & GL_ENABLE_BIT) (value[0] ? glEnable : glDisable)(name);
    else if (row->get == of_light7) glLightfv(GL_LIGHT7, name, value);
    else if (row->get == of_material) glMaterialfv(GL_BACK, name, value);
    else if (row->get == of_environment) glTexEnvfv(GL_TEXTURE_ENV, name, value);
    else if (row->get == of_filter_control) glTexEnvfv(GL_TEXTURE_FILTER_CONTROL, name, value);
    else if (row->get == of_sprite) glTexEnvfv(GL_POINT_SPRITE_ARB, name, value);
    else if (row->get == of_generation) glTexGenfv(GL_T, name, value);
    else if (row->get == of_plane) glClipPlane(name, row->changed);
    else if (row->groups == GL_FOG_BIT) glFogfv(name, value);
    else if (row->groups == GL_HINT_BIT) glHint(name, (GLenum)value[0]);
    else if (row->groups == GL_POINT_BIT && name != GL_POINT_SIZE) glPointParameterfv(name, value);
    else if (strstr(row->label, "LIGHT_MODEL")) glLightModelfv(name, value);
    else if (row->groups == GL_PIXEL_MODE_BIT && name != GL_READ_BUFFER && !strstr(row->label, "ZOOM"))
        glPixelTransferf(name, value[0]);
}

static void change_all_state(void) {
    glActiveTexture(CHANGED_UNIT);
    glColorMaterial(GL_FRONT, GL_EMISSION);
    for (int i = 0; i < COUNT_OF(ROWS); i++) change_row(&ROWS[i]);
    glColor4f(FRACTIONS);
    glSecondaryColor3f(0.5, 0.25, 1);
    glIndexi(9);
    glMultiTexCoord4f(CHANGED_UNIT, 2, 3, 4, 5);
    glNormal3f(1, -1, 0.5);
    glFogCoordf(7);
    glEdgeFlag(GL_FALSE);
    glWindowPos3f(3, 4, 0.5);
    glViewport(-1, 2, 3, 4);
    glDepthRange(0.75, 0.25);
    glPushMatrix();
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glShadeModel(GL_FLAT);
    glPointSize(5000.25);
    glLineWidth(999.5);
    glLineStipple(6, 0x8421);
    glCullFace(GL_FRONT);
    glFrontFace(GL_CW);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);
    glPolygonOffset(-2, 3);
    glSampleCoverage(0.5, GL_TRUE);
    glBindTexture(GL_TEXTURE_1D, 11);
    glBindTexture(GL_TEXTURE_2D, 12);
    glBindTexture(GL_TEXTURE_3D, 13);
    glBindTexture(GL_TEXTURE_CUBE_MAP, 14);
    glScissor(5, -6, 7, 0);
    glStencilFunc(GL_GEQUAL, 17, 18);
    glStencilOp(GL_ZERO, GL_INCR_WRAP, GL_INVERT);
    glStencilMask(19);
    glClearStencil(20);
    glDepthFunc(GL_NOTEQUAL);
    glDepthMask(GL_FALSE);
    glClearDepth(0.25);
    glAlphaFunc(GL_GREATER, 0.75);
    glBlendFuncSeparate(GL_SRC_ALPHA_SATURATE, GL_DST_COLOR, GL_SRC_COLOR, GL_CONSTANT_ALPHA);
    glBlendEquation(GL_MAX);
    glBlendColor(FRACTIONS);
    glLogicOp(GL_XOR);
    glDrawBuffer(GL_NONE);
    glIndexMask(21);
    glColorMask(0, 1, 7, 0);
    glClearColor(FRACTIONS);
    glClearIndex(22);
    glClearAccum(FRACTIONS);
    glPixelZoom(2, -3);
    glReadBuffer(GL_FRONT_LEFT);
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 4, (GLfloat[]){FRACTIONS});
    glMapGrid1f(8, 2, 3);
    glMapGrid2f(9, 4, 5, 10, 6, 7);
    glListBase(23);
}

/* A query must also write no more values than the row has. */
static void check_row(const Row *row, bool is_changed, const char *when) {
    describe_case("%s %s", row->label, when);
    GLfloat found[5] = {-77, -77, -77, -77, -77};
    row->get(row->name, found);
    CHECK_NO_ERROR();
    for (int i = 0; i < row->count; i++) CHECK_NEAR(found[i], (is_changed ? row->changed : row->initial)[i], 0);
    CHECK_NEAR(found[row->count], -77, 0);
}

static void check_all_rows(bool are_changed, const char *when) {
    for (int i = 0; i < COUNT_OF(ROWS); i++) check_row(&ROWS[i], are_changed, when);
}

#endif
