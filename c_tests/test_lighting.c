/* Lighting (OpenGL 1.5 §2.14) and fog (§3.10), against their equations in double precision. */
#include "single_points.h"

typedef struct { double x, y, z; } Vector;

static Vector vector(const GLfloat *parts) { return (Vector){parts[0], parts[1], parts[2]}; }
static Vector scaled(Vector a, double factor) { return (Vector){a.x * factor, a.y * factor, a.z * factor}; }
static Vector sum(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector unit(Vector a) { return scaled(a, 1 / sqrt(dot(a, a))); }

typedef struct {
    GLfloat ambient[4], diffuse[4], specular[4], position[4], direction[3], attenuation[3], exponent, cutoff;
} Light;

typedef struct { GLfloat ambient[4], diffuse[4], specular[4], emission[4], shininess; } Material;

static void randomize(GLfloat *values, int count, double low, double high) {
    for (int i = 0; i < count; i++) values[i] = (GLfloat)random_between(low, high);
}

static Light use_random_light(GLenum name) {
    Light light = {.cutoff = 180};
    randomize(light.ambient, 4, -0.1, 0.2);
    randomize(light.diffuse, 4, 0, 0.8);
    randomize(light.specular, 4, 0, 0.8);
    randomize(light.position, 3, -4, 4);
    light.position[3] = (GLfloat)(random_bits() % 3);
    randomize(light.direction, 2, -0.5, 0.5);
    light.direction[2] = -2;
    randomize(light.attenuation, 3, 0, 0.02);
    light.attenuation[0] += 0.8f;
    if (random_bits() % 2) randomize(&light.cutoff, 1, 20, 90), randomize(&light.exponent, 1, 0, 6);
    glLightfv(name, GL_AMBIENT, light.ambient);
    glLightfv(name, GL_DIFFUSE, light.diffuse);
    glLightfv(name, GL_SPECULAR, light.specular);
    glLightfv(name, GL_POSITION, light.position);
    glLightfv(name, GL_SPOT_DIRECTION, light.direction);
    glLightf(name, GL_SPOT_EXPONENT, light.exponent);
    glLightf(name, GL_SPOT_CUTOFF, light.cutoff);
    for (int i = 0; i < 3; i++) glLightf(name, GL_CONSTANT_ATTENUATION + i, light.attenuation[i]);
    glEnable(name);
    return light;
}

static Material use_random_material(void) {
    Material material;
    random_color(material.ambient);
    random_color(material.diffuse);
    random_color(material.specular);
    randomize(material.emission, 4, 0, 0.2);
    material.shininess = (GLfloat)(random_bits() % 8 ? exp2(random_between(-1, 7)) : 0);
    glMaterialfv(GL_FRONT, GL_AMBIENT, material.ambient);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, material.diffuse);
    glMaterialfv(GL_FRONT, GL_SPECULAR, material.specular);
    glMaterialfv(GL_FRONT, GL_EMISSION, material.emission);
    glMaterialf(GL_FRONT, GL_SHININESS, material.shininess);
    return material;
}

static void add_light(double color[4], const Light *light, const Material *material, Vector vertex, Vector normal,
                      Vector to_eye) {
    Vector to_light = vector(light->position);
    double strength = 1;
    if (light->position[3] != 0) {
        to_light = sum(scaled(to_light, 1 / light->position[3]), scaled(vertex, -1));
        double distance = sqrt(dot(to_light, to_light));
        strength = 1 / dot(vector(light->attenuation), (Vector){1, distance, distance * distance});
    }
    to_light = unit(to_light);
    if (light->cutoff != 180) {
        double aim = -dot(to_light, unit(vector(light->direction)));
        strength *= aim >= cos(light->cutoff * M_PI / 180) ? pow(aim, light->exponent) : 0;
    }
    double facing = fmax(dot(normal, to_light), 0);
    double gleam = facing > 0 ? pow(fmax(dot(normal, unit(sum(to_light, to_eye))), 0), material->shininess) : 0;
    for (int i = 0; i < 3; i++)
        color[i] += strength * (material->ambient[i] * light->ambient[i] +
                                facing * material->diffuse[i] * light->diffuse[i] +
                                gleam * material->specular[i] * light->specular[i]);
}

TEST(random_scenes_follow_the_lighting_equation) {
    open_context(4, 4);
    project_onto_centre();
    glPointSize(4);
    glEnable(GL_LIGHTING);
    seed_random(4);
    for (int trial = 0; trial < 1000; trial++) {
        describe_case("trial %d", trial);
        glPushAttrib(GL_LIGHTING_BIT);
        GLfloat scene[4], vertex[3], tilt[3] = {0, 0, 1};
        randomize(scene, 4, 0, 0.3);
        randomize(vertex, 3, -3, -1);
        randomize(tilt, 2, -1, 1);
        Vector normal = unit(vector(tilt)), to_eye = trial % 2 ? unit(scaled(vector(vertex), -1)) : (Vector){0, 0, 1};
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, scene);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, trial % 2);
        Material material = use_random_material();
        double color[4] = {[3] = material.diffuse[3]};
        for (int i = 0; i < 3; i++) color[i] = material.emission[i] + material.ambient[i] * scene[i];
        for (GLenum name = GL_LIGHT0; name <= GL_LIGHT7; name++) {
            if (random_bits() % 3) continue;
            Light light = use_random_light(name);
            add_light(color, &light, &material, vector(vertex), normal, to_eye);
        }
        glNormal3d(normal.x, normal.y, normal.z);
        draw_point_at(vertex[0], vertex[1], vertex[2]);
        CHECK_COLOR(0, 3, color, 0.6);
        glPopAttrib();
    }
}

/* One white light from +z on a white material, so that a point's red is the z of its normal in eye coordinates. */
static void open_lit(void) {
    open_context(1, 1);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[4]){0});
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (GLfloat[]){1, 1, 1, 1});
}

static double lit_red(void) {
    draw_point(0, 0);
    return read_pixel(0, 0).r / 255.0;
}

TEST(normals_pass_through_the_inverse_transpose) {
    open_lit();
    glNormal3f(0.6f, 0, 0.8f);
    glScalef(2, 2, 2);
    CHECK_NEAR(lit_red(), 0.4, 0.003);
    glEnable(GL_RESCALE_NORMAL);
    CHECK_NEAR(lit_red(), 0.8, 0.003);
    glDisable(GL_RESCALE_NORMAL);
    glScalef(1, 1, 4);
    CHECK_NEAR(lit_red(), 0.1, 0.003);
    glEnable(GL_NORMALIZE);
    CHECK_NEAR(lit_red(), 0.1 / hypot(0.3, 0.1), 0.003);
    glLoadIdentity();
    glRotatef(-90, 0, 1, 0);
    CHECK_NEAR(lit_red(), 0.6, 0.003);
}

TEST(the_colour_stands_in_for_the_tracked_material) {
    open_lit();
    glColor3f(0.2f, 0, 0);
    glEnable(GL_COLOR_MATERIAL);
    CHECK_NEAR(lit_red(), 0.2, 0.003);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1, 1, 1, 1});
    CHECK_NEAR(lit_red(), 0.2, 0.003);
    glColorMaterial(GL_FRONT, GL_EMISSION);
    glColor3f(0.4f, 0, 0);
    CHECK_NEAR(lit_red(), 0.6, 0.003);
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 0);
    CHECK_NEAR(lit_red(), 0.6, 0.003);
}

TEST(only_polygons_have_a_back) {
    open_lit();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_DIFFUSE, (GLfloat[]){0, 1, 0, 1});
    glNormal3f(0, 0, -0.6f);
    glFrontFace(GL_CW);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, 0, 153, 0, 255);
    draw_point(0, 0);
    CHECK_PIXEL(0, 0, 0, 0, 0, 255);
}

TEST(separate_specular_colour_is_added_after_texturing) {
    open_lit();
    use_solid_texture(1, GL_RGB, (GLfloat[]){0.2f, 0, 0, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.4f, 0, 0, 1});
    CHECK_NEAR(lit_red(), 0.2, 0.003);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    CHECK_NEAR(lit_red(), 0.6, 0.003);

    glDisable(GL_LIGHTING);
    glSecondaryColor3f(0.6f, 0, 0);
    CHECK_NEAR(lit_red(), 0.2, 0.003);
    glEnable(GL_COLOR_SUM);
    CHECK_NEAR(lit_red(), 0.8, 0.003);
}

TEST(fog_follows_its_three_equations_from_either_source) {
    open_context(4, 4);
    project_onto_centre();
    glPointSize(4);
    glEnable(GL_FOG);
    seed_random(5);
    for (int trial = 0; trial < 600; trial++) {
        describe_case("trial %d", trial);
        GLfloat fog[4], given[4];
        random_color(fog);
        random_color(given);
        double distance = random_between(0, 20), density = random_between(0, 0.2);
        double start = random_between(-2, 8), end = random_between(9, 18);
        const GLint modes[] = {GL_LINEAR, GL_EXP, GL_EXP2};
        const double factors[] = {(end - distance) / (end - start), exp(-density * distance),
                                  exp(-pow(density * distance, 2))};
        bool by_coordinate = trial % 2;
        glFogi(GL_FOG_MODE, modes[trial % 3]);
        glFogi(GL_FOG_COORD_SRC, by_coordinate ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
        glFogfv(GL_FOG_COLOR, fog);
        glFogf(GL_FOG_DENSITY, (GLfloat)density);
        glFogf(GL_FOG_START, (GLfloat)start);
        glFogf(GL_FOG_END, (GLfloat)end);
        glFogCoordd(by_coordinate ? distance : 3);
        glColor4fv(given);
        draw_point_at(0, 0, by_coordinate ? -3 : -distance);
        double factor = clamp_unit(factors[trial % 3]), color[4] = {[3] = given[3]};
        for (int i = 0; i < 3; i++) color[i] = factor * given[i] + (1 - factor) * fog[i];
        CHECK_COLOR(3, 0, color, 1);
    }
}
