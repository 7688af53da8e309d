/* Coordinate generation (OpenGL 1.5 §2.11.4) and texture functions (§3.8.13), against their equations. */
#include "single_points.h"

static void generate(GLenum mode) {
    for (GLenum i = 0; i < 2; i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, (GLint)mode);
        glEnable(GL_TEXTURE_GEN_S + i);
    }
}

TEST(generated_coordinates_pass_through_the_texture_matrix) {
    open_context(1, 1);
    project_onto_centre();
    glActiveTexture(GL_TEXTURE2);
    use_coordinate_texture(1);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.5, 0.5, 0);
    glScalef(0.25, 0.25, 1);
    glMatrixMode(GL_MODELVIEW);
    for (GLenum name = GL_OBJECT_PLANE; name <= GL_EYE_PLANE; name++) {
        glTexGendv(GL_S, name, (GLdouble[]){0.5, 0, 0.125, 0.25});
        glTexGendv(GL_T, name, (GLdouble[]){0.25, -0.75, 0, 0});
    }
    glTranslatef(0, 0, -3);
    glRotatef(90, 0, 0, 1);
    seed_random(6);
    for (int trial = 0; trial < 100; trial++) {
        double x = random_between(-1, 1), y = random_between(-1, 1), z = random_between(-1, 1);
        double tilt = random_between(0, 1), turn = random_between(0, 2 * M_PI);
        double eye[] = {-y, x, z - 3}, normal[] = {sin(tilt) * cos(turn), sin(tilt) * sin(turn), cos(tilt)};
        double length = hypot(hypot(eye[0], eye[1]), eye[2]), reflected[3];
        double along = eye[0] * normal[0] + eye[1] * normal[1] + eye[2] * normal[2];
        for (int i = 0; i < 3; i++) reflected[i] = (eye[i] - 2 * along * normal[i]) / length;
        double sphere = 2 * hypot(hypot(reflected[0], reflected[1]), reflected[2] + 1);
        const struct { GLenum mode; double s, t; } cases[] = {
            {GL_OBJECT_LINEAR, 0.5 * x + 0.125 * z + 0.25, 0.25 * x - 0.75 * y},
            {GL_EYE_LINEAR, 0.5 * eye[0] + 0.125 * eye[2] + 0.25, 0.25 * eye[0] - 0.75 * eye[1]},
            {GL_SPHERE_MAP, reflected[0] / sphere + 0.5, reflected[1] / sphere + 0.5},
            {GL_REFLECTION_MAP, reflected[0], reflected[1]},
            {GL_NORMAL_MAP, normal[0], normal[1]},
        };
        glNormal3d(normal[1], -normal[0], normal[2]);
        for (int i = 0; i < COUNT_OF(cases); i++) {
            describe_case("trial %d of mode %#x", trial, cases[i].mode);
            generate(cases[i].mode);
            draw_point_at(x, y, z);
            CHECK_PIXEL_NEAR(0, 0, 127.5 + 64 * cases[i].s, 127.5 + 64 * cases[i].t, 0, 255, 0.51);
        }
    }
}

/* Tables 3.22 and 3.23, for a part that the texture has. */
static double texture_function(GLenum mode, bool mixes, double fragment, double texel, double constant) {
    if (mode == GL_REPLACE) return texel;
    if (mode == GL_BLEND && mixes) return fragment * (1 - texel) + constant * texel;
    if (mode == GL_ADD && mixes) return fragment + texel;
    return fragment * texel;
}

TEST(each_function_treats_each_format_as_its_table_says) {
    const GLenum modes[] = {GL_REPLACE, GL_MODULATE, GL_BLEND, GL_ADD, GL_DECAL};
    const GLenum formats[] = {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA};
    open_context(1, 1);
    seed_random(7);
    for (int trial = 0; trial < 600; trial++) {
        GLenum mode = modes[trial % 5], format = formats[trial % 6];
        bool has_rgb = format == GL_RGB || format == GL_RGBA, has_alpha = format != GL_RGB && format != GL_LUMINANCE;
        if (mode == GL_DECAL && !has_rgb) continue;
        describe_case("mode %#x of format %#x", mode, format);
        GLfloat fragment[4], texel[4], constant[4];
        random_color(fragment), random_color(texel), random_color(constant);
        use_solid_texture(1, format, texel);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (GLint)mode);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, constant);
        glColor4fv(fragment);
        draw_point(0, 0);

        double color[4], alpha = !has_alpha ? 1 : texel[format == GL_INTENSITY ? 0 : 3];
        for (int i = 0; i < 3; i++) {
            color[i] = texture_function(mode, true, fragment[i], texel[has_rgb ? i : 0], constant[i]);
            if (format == GL_ALPHA) color[i] = fragment[i];
            if (mode == GL_DECAL) color[i] = fragment[i] * (1 - alpha) + texel[i] * alpha;
        }
        color[3] = texture_function(mode, format == GL_INTENSITY, fragment[3], alpha, constant[3]);
        if (!has_alpha || mode == GL_DECAL) color[3] = fragment[3];
        CHECK_COLOR(0, 0, color, 1);
    }
}

typedef struct { GLenum name; GLfloat *color; } Source;
enum { SOURCES = 6 };

/* Sets the active unit's RGB or alpha combiner at random, and works out its result (tables 3.24 to 3.26). */
static GLenum use_random_combiner(bool is_alpha, int scale, const Source sources[SOURCES], GLfloat result[4]) {
    const GLenum functions[] = {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE,
                                GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA};
    const GLenum operands[] = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR};
    int function = random_bits() % (is_alpha ? 6 : 8);
    glTexEnvi(GL_TEXTURE_ENV, is_alpha ? GL_COMBINE_ALPHA : GL_COMBINE_RGB, (GLint)functions[function]);
    glTexEnvi(GL_TEXTURE_ENV, is_alpha ? GL_ALPHA_SCALE : GL_RGB_SCALE, scale);
    double arguments[3][4], dot = 0;
    for (int n = 0; n < 3; n++) {
        Source source = sources[random_bits() % SOURCES];
        int operand = random_bits() % (is_alpha ? 2 : 4);
        glTexEnvi(GL_TEXTURE_ENV, (is_alpha ? GL_SRC0_ALPHA : GL_SRC0_RGB) + n, (GLint)source.name);
        glTexEnvi(GL_TEXTURE_ENV, (is_alpha ? GL_OPERAND0_ALPHA : GL_OPERAND0_RGB) + n, (GLint)operands[operand]);
        for (int i = 0; i < 4; i++) arguments[n][i] = fabs(operand % 2 - (double)source.color[operand < 2 ? 3 : i]);
    }
    for (int i = 0; i < 3; i++) dot += 4 * (arguments[0][i] - 0.5) * (arguments[1][i] - 0.5);
    for (int i = is_alpha ? 3 : 0; i < (is_alpha ? 4 : 3); i++) {
        double a = arguments[0][i], b = arguments[1][i], c = arguments[2][i];
        const double values[] = {a, a * b, a + b, a + b - 0.5, a * c + b * (1 - c), a - b, dot, dot};
        result[i] = (GLfloat)clamp_unit(scale * values[function]);
    }
    return functions[function];
}

static void pass_the_colour_on(void) {
    const GLint settings[][2] = {
        {GL_TEXTURE_ENV_MODE, GL_COMBINE}, {GL_COMBINE_RGB, GL_REPLACE}, {GL_COMBINE_ALPHA, GL_REPLACE},
        {GL_SRC0_RGB, GL_PREVIOUS}, {GL_SRC0_ALPHA, GL_PREVIOUS}, {GL_OPERAND0_RGB, GL_SRC_COLOR},
        {GL_OPERAND0_ALPHA, GL_SRC_ALPHA}, {GL_RGB_SCALE, 1}, {GL_ALPHA_SCALE, 1},
    };
    for (int i = 0; i < COUNT_OF(settings); i++) glTexEnvi(GL_TEXTURE_ENV, (GLenum)settings[i][0], settings[i][1]);
}

/* Colours pass between units with 8 bits a channel, so the second is judged on what the first really gave. */
TEST(two_random_combiners_in_a_row) {
    const GLenum units[] = {GL_TEXTURE1, GL_TEXTURE7};
    open_context(1, 1);
    seed_random(8);
    for (int trial = 0; trial < 1000; trial++) {
        GLfloat primary[4], previous[4], texels[2][4], constant[4], result[4];
        random_color(primary);
        memcpy(previous, primary, sizeof previous);
        glColor4fv(primary);
        for (int unit = 0; unit < 2; unit++) {
            random_color(texels[unit]);
            glActiveTexture(units[unit]);
            use_solid_texture(units[unit], GL_RGBA, texels[unit]);
            pass_the_colour_on();
        }
        for (int unit = 0; unit < 2; unit++) {
            describe_case("trial %d, unit %d", trial, unit);
            const Source sources[SOURCES] = {
                {GL_TEXTURE, texels[unit]}, {units[0], texels[0]}, {units[1], texels[1]},
                {GL_CONSTANT, constant}, {GL_PRIMARY_COLOR, primary}, {GL_PREVIOUS, previous},
            };
            const int rgb_scale = 1 << random_bits() % 3, alpha_scale = 1 << random_bits() % 3;
            random_color(constant);
            glActiveTexture(units[unit]);
            glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, constant);
            use_random_combiner(true, alpha_scale, sources, result);
            if (use_random_combiner(false, rgb_scale, sources, result) == GL_DOT3_RGBA) result[3] = result[0];
            draw_point(0, 0);
            CHECK_COLOR(0, 0, result, 0.51 * fmax(rgb_scale, alpha_scale));
            glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, previous);
        }
    }
}

TEST(a_unit_that_names_a_disabled_unit_passes_its_colour_on) {
    open_context(1, 1);
    use_solid_texture(1, GL_RGBA, (GLfloat[]){1, 0, 0, 0});
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, GL_TEXTURE3);
    glColor4ub(10, 20, 30, 40);
    draw_point(0, 0);
    CHECK_PIXEL(0, 0, 10, 20, 30, 40);
}
