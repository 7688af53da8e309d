/* Uniforms and uniform blocks, and that each draw sees the values of its own moment. */
#include "shaders.h"

static const char SHADED[] = GLSL(120, uniform vec4 shade; void main() { gl_FragColor = shade; });

static const char EVERY_KIND[] = GLSL(
    130, struct Lamp { vec3 place; bool on; };
    uniform Lamp lamps[2]; uniform float weights[3] = float[](1, 2, 3); uniform mat2x3 turn; uniform uvec2 sizes;
    uniform sampler2D picture; uniform int chosen;
    void main() {
        gl_FragColor = vec4(turn * vec2(sizes) + lamps[chosen].place, lamps[chosen].on) * weights[chosen] +
                       texture(picture, vec2(0));
    });

/* The column of a context that is four pixels wide. */
static void draw_column(int x) { glRectf(x / 2.0f - 1, -1, x / 2.0f - 0.5f, 1); }

static void check_columns(int first, int second, int third) {
    const int reds[] = {first, second, third};
    for (int x = 0; x < 3; x++) {
        describe_case("column %d", x);
        CHECK_EQ(read_pixel(x, 0).r, reds[x]);
    }
    CHECK_NO_ERROR();
}

TEST(names_lead_to_locations_and_descriptions) {
    open_context(4, 1);
    GLuint program = use_shaders(NULL, EVERY_KIND), index;
    CHECK_EQ(uniform_at("weights[0]"), uniform_at("weights"));
    CHECK_EQ(uniform_at("weights[2]"), uniform_at("weights") + 2);
    const char *unknown[] = {"weights[3]", "weights[01]", "weights[+1]", "weights[]", "chosen[0]", "lamps", "lamps[1]"};
    for (int each = 0; each < COUNT_OF(unknown); each++) CHECK_EQ(glGetUniformLocation(program, unknown[each]), -1);
    CHECK_EQ(program_integer(program, GL_ACTIVE_UNIFORMS), 9);
    CHECK_EQ(program_integer(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "lamps[0].place");
    glGetUniformIndices(program, 1, (const char *[]){"weights"}, &index);
    char name[16];
    GLint size;
    GLenum type;
    glGetActiveUniform(program, index, sizeof name, NULL, &size, &type, name);
    CHECK(size == 3 && type == GL_FLOAT && !strcmp(name, "weights[0]"));
    CHECK_RAISES(glGetActiveUniform(program, 9, sizeof name, NULL, &size, &type, name), GL_INVALID_VALUE);
}

TEST(values_are_stored_and_converted) {
    open_context(4, 1);
    GLuint program = use_shaders(NULL, EVERY_KIND);
    float floats[6];
    GLint integer;
    glUniform1fv(uniform_at("weights[1]"), 4, (float[]){7.6f, 8, 9, 10});
    for (int each = 0; each < 3; each++) glGetUniformfv(program, uniform_at("weights") + each, floats + each);
    CHECK_FLOATS(floats, 1e-6, 1, 7.6, 8);
    glGetUniformiv(program, uniform_at("weights[1]"), &integer);
    CHECK_EQ(integer, 8);
    glUniformMatrix2x3fv(uniform_at("turn"), 1, GL_TRUE, (float[]){1, 2, 3, 4, 5, 6});
    glGetUniformfv(program, uniform_at("turn"), floats);
    CHECK_FLOATS(floats, 0, 1, 3, 5, 2, 4, 6);
    glUniform1f(uniform_at("lamps[0].on"), -0.0f);
    glUniform1i(uniform_at("lamps[1].on"), INT32_MIN);
    glGetUniformfv(program, uniform_at("lamps[0].on"), floats);
    glGetUniformfv(program, uniform_at("lamps[1].on"), floats + 1);
    CHECK_FLOATS(floats, 0, 0, 1);
    glLinkProgram(program);
    glGetUniformfv(program, uniform_at("weights[1]"), floats);
    CHECK_FLOATS(floats, 0, 2);
    CHECK_NO_ERROR();
}

TEST(a_command_must_suit_its_uniform) {
    open_context(4, 1);
    CHECK_RAISES(glUniform1f(-1, 0), GL_INVALID_OPERATION);
    use_shaders(NULL, EVERY_KIND);
    CHECK_RAISES(glUniform1f(-1, 0), GL_NO_ERROR);
    CHECK_RAISES(glUniform1f(-2, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform1f(1000, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform1f(uniform_at("chosen"), 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform2i(uniform_at("sizes"), 0, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform2f(uniform_at("weights"), 0, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniformMatrix3x2fv(uniform_at("turn"), 1, GL_FALSE, (float[6]){0}), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform1iv(uniform_at("chosen"), 2, (GLint[2]){0}), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform1iv(uniform_at("chosen"), -1, (GLint[2]){0}), GL_INVALID_VALUE);
    CHECK_RAISES(glUniform1f(uniform_at("picture"), 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glUniform1i(uniform_at("picture"), -1), GL_INVALID_VALUE);
    CHECK_RAISES(glUniform1i(uniform_at("picture"), 1000), GL_INVALID_VALUE);
}

TEST(each_primitive_has_the_uniforms_of_its_moment) {
    open_context(4, 1);
    use_shaders(NULL, SHADED);
    for (int x = 0; x < 3; x++) {
        glUniform4f(uniform_at("shade"), x * 0.2f, 0, 0, 1);
        draw_column(x);
    }
    check_columns(0, 51, 102);
}

TEST(lists_hold_programs_and_uniforms) {
    open_context(4, 1);
    GLuint program = use_shaders(NULL, SHADED);
    GLint shade = uniform_at("shade");
    float value[4] = {0.2f, 0, 0, 1};
    glUseProgram(0);
    glNewList(1, GL_COMPILE);
    glUseProgram(program);
    draw_column(0);
    glUniform4fv(shade, 1, value);
    draw_column(1);
    glUseProgram(0);
    draw_column(2);
    glEndList();
    value[0] = 1;
    glCallList(1);
    check_columns(0, 51, 255);
}

TEST(matrices_and_other_state_reach_shaders) {
    open_context(4, 1);
    use_shaders(NULL, GLSL(120, void main() { gl_FragColor = vec4(gl_ModelViewMatrix[3].z + gl_Fog.density); }));
    glFogf(GL_FOG_DENSITY, 0);
    draw_column(0);
    glTranslatef(0, 0, 0.2f);
    draw_column(1);
    glFogf(GL_FOG_DENSITY, 0.4f);
    draw_column(2);
    check_columns(0, 51, 153);
}

static void draw_columns_of_three_materials(void) {
    for (int x = 0; x < 3; x++) {
        const float shade[] = {0.2f + x * 0.2f, 0, 0, 1};
        glColor4fv(shade);
        glMaterialfv(GL_FRONT, GL_EMISSION, shade);
        draw_column(x);
    }
}

TEST(materials_reach_shaders_between_primitives_and_in_lists) {
    open_context(4, 1);
    glNewList(1, GL_COMPILE);
    draw_columns_of_three_materials();
    glEndList();
    glEnable(GL_COLOR_MATERIAL);
    for (int turn = 0; turn < 4; turn++) {
        use_shaders(NULL, turn % 2 ? GLSL(120, void main() { gl_FragColor = gl_FrontMaterial.emission; })
                                   : GLSL(120, void main() { gl_FragColor = gl_FrontMaterial.diffuse; }));
        glClear(GL_COLOR_BUFFER_BIT);
        turn < 2 ? draw_columns_of_three_materials() : glCallList(1);
        check_columns(51, 102, 153);
    }
}

TEST(a_sampler_follows_its_unit_its_binding_and_its_image) {
    open_context(4, 1);
    use_shaders(NULL, GLSL(120, uniform sampler2D picture; void main() { gl_FragColor = texture2D(picture, vec2(0)); }));
    glActiveTexture(GL_TEXTURE12);
    for (int name = 1; name <= 2; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){10 * name});
    }
    draw_column(0);
    glUniform1i(uniform_at("picture"), 12);
    draw_column(0);
    glBindTexture(GL_TEXTURE_2D, 1);
    draw_column(1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){30});
    draw_column(2);
    check_columns(20, 10, 30);
}

static const char BLOCK[] = GLSL(140, layout(std140) uniform Paint { float red; vec2 pairs[2]; mat3 turn; };
                                 void main() { gl_FragColor = vec4(red, pairs[1].y, turn[2].x, 1); });

TEST(a_block_is_laid_out_by_std140) {
    open_context(4, 1);
    GLuint program = use_shaders(NULL, BLOCK), indices[3];
    GLint values[3];
    CHECK_EQ(glGetUniformBlockIndex(program, "Paint"), 0);
    CHECK_EQ(glGetUniformBlockIndex(program, "red"), GL_INVALID_INDEX);
    CHECK_EQ(glGetUniformLocation(program, "red"), -1);
    glGetUniformIndices(program, 3, (const char *[]){"red", "pairs[0]", "turn"}, indices);
    glGetActiveUniformsiv(program, 3, indices, GL_UNIFORM_OFFSET, values);
    CHECK_INTS(values, 0, 16, 48);
    glGetActiveUniformsiv(program, 3, indices, GL_UNIFORM_ARRAY_STRIDE, values);
    CHECK_INTS(values, 0, 16, 0);
    glGetActiveUniformBlockiv(program, 0, GL_UNIFORM_BLOCK_DATA_SIZE, values);
    glGetActiveUniformBlockiv(program, 0, GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER, values + 1);
    glGetActiveUniformBlockiv(program, 0, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, values + 2);
    CHECK_INTS(values, 96, GL_FALSE, 3);
    CHECK_RAISES(glUniformBlockBinding(program, 1, 0), GL_INVALID_VALUE);
    CHECK_RAISES(glUniformBlockBinding(program, 0, 1000), GL_INVALID_VALUE);
}

TEST(each_draw_has_the_block_bytes_of_its_moment) {
    open_context(4, 1);
    glUniformBlockBinding(use_shaders(NULL, BLOCK), 0, 5);
    glBindBufferBase(GL_UNIFORM_BUFFER, 5, 1);
    glBufferData(GL_UNIFORM_BUFFER, 512, (float[128]){0.2f, [64] = 0.6f}, GL_DYNAMIC_DRAW);
    draw_column(0);
    *(float *)glMapBuffer(GL_UNIFORM_BUFFER, GL_WRITE_ONLY) = 0.4f;
    glUnmapBuffer(GL_UNIFORM_BUFFER);
    draw_column(1);
    glBindBufferRange(GL_UNIFORM_BUFFER, 5, 1, 256, 96);
    draw_column(2);
    check_columns(51, 102, 153);
}

TEST(what_a_block_lacks_reads_as_zero) {
    open_context(4, 1);
    use_shaders(NULL, BLOCK);
    draw_column(0);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, 1);
    glBufferData(GL_UNIFORM_BUFFER, 6, (float[2]){1, 1}, GL_STATIC_DRAW);
    draw_column(1);
    CHECK_PIXEL(0, 0, 0, 0, 0, 255);
    CHECK_PIXEL(1, 0, 255, 0, 0, 255);
}
