/* The GL state that shaders read, under its names in GLSL and in ARB programs. */
#include "arb_programs.h"
#include "shaders.h"

#define FLOATS(...) ((const float[]){__VA_ARGS__})

/* A language that has no name for the vector has NULL. */
static const struct { const char *glsl, *arb; double value[4]; } VECTORS[] = {
    {"gl_ModelViewMatrix[3]", "matrix.modelview.transpose.row[3]", {1, 2, 3, 1}},
    {"gl_ModelViewMatrixTranspose[1]", "matrix.modelview.row[1]", {0, 4, 0, 2}},
    {"gl_ModelViewMatrixInverse[3]", "matrix.modelview.invtrans.row[3]", {-0.5, -0.5, -0.375, 1}},
    {"gl_ModelViewMatrixInverseTranspose[2]", "matrix.modelview.inverse.row[2]", {0, 0, 0.125, -0.375}},
    {"gl_ProjectionMatrixInverse[0]", "matrix.projection.invtrans.row[0]", {0.2, 0, 0, 0}},
    {"gl_ModelViewProjectionMatrixTranspose[0]", "matrix.mvp.row[0]", {10, 0, 0, 5}},
    {"gl_TextureMatrix[2][3]", "matrix.texture[2].transpose.row[3]", {7, 8, 9, 1}},
    {NULL, "matrix.program[5].row[0]", {1, 0, 0, 6}},
    {"gl_NormalMatrix[1], gl_NormalScale", NULL, {0, 0.25, 0, 8}},
    {"gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 1", "depth.range", {0.25, 0.75, 0.5, 1}},
    {"gl_ClipPlane[4]", "clip[4].plane", {1, 2, 3, 4}},
    {"gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize", "point.size", {3, 2, 9, 1}},
    {"gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation, gl_Point.distanceQuadraticAttenuation, 1",
     "point.attenuation", {1, 2, 3, 1}},
    {"gl_BackMaterial.specular", "material.back.specular", {1, 2, 3, 4}},
    {"gl_FrontMaterial.shininess, 0, 0, 1", "material.shininess", {17, 0, 0, 1}},
    {"gl_LightSource[3].position", "light[3].position", {1, 0, 0, 0}},
    {"gl_LightSource[3].halfVector", "light[3].half", {M_SQRT1_2, 0, M_SQRT1_2, 1}},
    {"gl_LightSource[3].spotDirection, gl_LightSource[3].spotCosCutoff", "light[3].spot.direction", {0, 0, -1, 0.5}},
    {"gl_LightSource[3].constantAttenuation, gl_LightSource[3].linearAttenuation, "
     "gl_LightSource[3].quadraticAttenuation, gl_LightSource[3].spotExponent", "light[3].attenuation", {1, 0, 6, 11}},
    {"gl_LightSource[3].spotCutoff", NULL, {60, 60, 60, 60}},
    {"gl_BackLightProduct[3].specular", "lightprod[3].back.specular", {0.5, 2, 6, 4}},
    {"gl_LightModel.ambient", "lightmodel.ambient", {0.2, 0.2, 0.2, 1}},
    {"gl_FrontLightModelProduct.sceneColor", "lightmodel.scenecolor", {1.04, 2.04, 3.04, 1}},
    {"gl_EyePlaneR[2]", "texgen[2].eye.r", {4, 3, 2, 1}},
    {"gl_ObjectPlaneT[2]", "texgen[2].object.t", {0, 1, 0, 0}},
    {"gl_TextureEnvColor[2]", NULL, {2, 0.5, 0, 1}},
    {"gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale", "fog.params", {1, 1, 5, 0.25}},
};

static void set_state(void) {
    glDepthRange(0.25, 0.75);
    glClipPlane(GL_CLIP_PLANE4, (const double[]){1, 2, 3, 4});
    glPointSize(3);
    glPointParameterf(GL_POINT_SIZE_MIN, 2);
    glPointParameterf(GL_POINT_SIZE_MAX, 9);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(1, 2, 3));
    glMaterialfv(GL_BACK, GL_SPECULAR, FLOATS(1, 2, 3, 4));
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(1, 2, 3, 4));
    glMaterialf(GL_FRONT, GL_SHININESS, 17);
    glLightfv(GL_LIGHT3, GL_POSITION, FLOATS(1, 0, 0, 0));
    glLightfv(GL_LIGHT3, GL_SPECULAR, FLOATS(0.5, 1, 2, 9));
    glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 60);
    glLightf(GL_LIGHT3, GL_SPOT_EXPONENT, 11);
    glLightf(GL_LIGHT3, GL_QUADRATIC_ATTENUATION, 6);
    glFogf(GL_FOG_START, 1);
    glFogf(GL_FOG_END, 5);
    glActiveTexture(GL_TEXTURE2);
    glTexGenfv(GL_R, GL_EYE_PLANE, FLOATS(4, 3, 2, 1));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(2, 0.5, 0, 1));
    glTranslatef(1, 2, 3);
    glScalef(2, 4, 8);
    glMatrixMode(GL_PROJECTION);
    glScalef(5, 1, 1);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(7, 8, 9);
    glMatrixMode(GL_MATRIX5_ARB);
    glTranslatef(6, 0, 0);
}

static void show_in_glsl(const char *value) {
    use_shaders(text("void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(%s); }", value), NULL);
}

static void show_in_arb(const char *name) {
    use_statements(GL_VERTEX_PROGRAM_ARB, text("MOV result.position, vertex.position; MOV result.color, state.%s;", name));
}

static void check_each_vector(bool in_glsl) {
    open_context(2, 2);
    use_float_buffer(2);
    set_state();
    for (int index = 0; index < COUNT_OF(VECTORS); index++) {
        const char *name = in_glsl ? VECTORS[index].glsl : VECTORS[index].arb;
        const double *value = VECTORS[index].value;
        if (!name) continue;
        describe_case("%s", name);
        (in_glsl ? show_in_glsl : show_in_arb)(name);
        cover_viewport();
        CHECK_FLOATS(float_pixel(0, 0), 1e-4, value[0], value[1], value[2], value[3]);
    }
    CHECK_NO_ERROR();
}

TEST(glsl_reads_each_kind_of_state) { check_each_vector(true); }

TEST(arb_programs_read_each_kind_of_state) { check_each_vector(false); }

static void draw_four_materials(void) {
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
    glRectf(-1, -1, -0.5, 1);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(0, 1, 0, 1));
    glRectf(-0.5, -1, 0, 1);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 1);
    glRectf(0, -1, 0.5, 1);
    glColor3f(1, 0, 1);
    glRectf(0.5, -1, 1, 1);
    glDisable(GL_COLOR_MATERIAL);
}

TEST(each_primitive_sees_the_material_of_its_own_time) {
    open_context(4, 1);
    glNewList(1, GL_COMPILE);
    draw_four_materials();
    glEndList();
    show_in_arb("material.diffuse");
    for (int way = 0; way < 4; way++) {
        describe_case("%s, %s", way < 2 ? "ARB" : "GLSL", way % 2 ? "in a list" : "at once");
        if (way == 2) show_in_glsl("gl_FrontMaterial.diffuse");
        glClear(GL_COLOR_BUFFER_BIT);
        way % 2 ? glCallList(1) : draw_four_materials();
        CHECK_PIXEL(0, 0, 255, 0, 0, 255);
        CHECK_PIXEL(1, 0, 0, 255, 0, 255);
        CHECK_PIXEL(2, 0, 0, 0, 255, 255);
        CHECK_PIXEL(3, 0, 255, 0, 255, 255);
    }
}
