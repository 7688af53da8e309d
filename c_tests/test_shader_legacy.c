/* Shaders in display lists, selection, feedback and the raster position. */
#include "feedback.h"
#include "shaders.h"

static const char *const MOVING = GLSL(150 compatibility, uniform vec3 shift; void main() {
    gl_Position = gl_Vertex + vec4(shift, 0);
    gl_FrontColor = vec4(shift, 1);
    gl_TexCoord[0] = gl_Vertex.yxzw;
});

static void draw_origin(void) {
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
}

TEST(a_list_holds_the_use_of_a_program_and_copies_of_its_uniforms) {
    open_context(2, 1);
    GLuint program = use_shaders(NULL, GLSL(120, uniform vec4 tint[2]; void main() { gl_FragColor = tint[0] + tint[1]; }));
    GLint tint = uniform_at("tint"), current = -1;
    float values[] = {1, 0, 0, 0, 0, 0, 0, 1};
    glUseProgram(0);
    glNewList(1, GL_COMPILE);
    glUseProgram(program);
    glUniform4fv(tint, 2, values);
    glRectf(-1, -1, 0, 1);
    glUniform4f(tint, 0, 1, 0, 0);
    glRectf(0, -1, 1, 1);
    /* OpenGL 2.1 §5.4: the commands that make objects run at once. */
    CHECK(glIsShader(try_to_compile(GL_VERTEX_SHADER, MOVING)));
    glEndList();
    values[2] = 1;
    glGetIntegerv(GL_CURRENT_PROGRAM, &current);
    CHECK_EQ(current, 0);
    CHECK_EQ(count_lit_pixels(2, 1), 0);
    glCallList(1);
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
    CHECK_PIXEL(1, 0, 0, 255, 0, 255);
    glUseProgram(0), glDeleteProgram(program);
    CHECK_RAISES(glCallList(1), GL_INVALID_VALUE);
}

TEST(a_list_draws_with_the_program_of_the_time_that_it_is_called) {
    open_context(4, 4);
    glNewList(1, GL_COMPILE), glRectf(-1, -1, -0.5, -0.5), glEndList();
    use_shaders(MOVING, NULL);
    glUniform3f(uniform_at("shift"), 1, 0, 0), glCallList(1);
    glUniform3f(uniform_at("shift"), 0, 1, 0), glCallList(1);
    glUseProgram(0), glCallList(1);
    CHECK_PIXEL(2, 0, 255, 0, 0, 255);
    CHECK_PIXEL(0, 2, 0, 255, 0, 255);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK_EQ(count_lit_pixels(4, 4), 3);
}

TEST(a_material_that_follows_glBegin_reaches_the_shader) {
    open_context(2, 1);
    use_shaders(GLSL(120, void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.emission; }), NULL);
    glBegin(GL_POINTS);
    glMaterialfv(GL_FRONT, GL_EMISSION, (float[]){1, 0, 0, 1}), glVertex2f(-0.5, 0);
    glMaterialfv(GL_FRONT, GL_EMISSION, (float[]){0, 0, 1, 1}), glVertex2f(0.5, 0);
    glEnd();
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
    CHECK_PIXEL(1, 0, 0, 0, 255, 255);
}

TEST(selection_sees_where_the_vertex_shader_puts_a_primitive_and_runs_no_fragment_shader) {
    open_context(4, 4);
    use_shaders(MOVING, GLSL(150, void main() { discard; }));
    GLuint hits[8];
    glSelectBuffer(COUNT_OF(hits), hits);
    glRenderMode(GL_SELECT);
    glPushName(1), glUniform3f(uniform_at("shift"), 2, 0, 0), draw_origin();
    glLoadName(2), glUniform3f(uniform_at("shift"), 0, 0, 1), draw_origin();
    CHECK_EQ(glRenderMode(GL_RENDER), 1);
    CHECK_INTS(hits, 1, UINT32_MAX, UINT32_MAX, 2);
}

TEST(feedback_reports_what_a_geometry_shader_emits) {
    open_context(4, 4);
    GLuint program = assemble_program(MOVING, NULL);
    add_shader(program, GL_GEOMETRY_SHADER, GLSL(150 compatibility,
        layout(points) in; layout(line_strip, max_vertices = 2) out;
        void main() {
            for (int end = 0; end < 2; end++) {
                gl_Position = gl_in[0].gl_Position + vec4(0, end, 0, 0);
                gl_FrontColor = gl_in[0].gl_FrontColor, gl_TexCoord[0] = vec4(end, 2, 3, 4);
                EmitVertex();
            }
        }));
    link_and_use(program);
    glUniform3f(uniform_at("shift"), 0.5, 0, 0);
    start_feedback();
    draw_origin();
    Fed fed = finish_feedback();
    CHECK(fed.count == 1 && fed.primitives[0].token == GL_LINE_RESET_TOKEN);
    FedVertex last = fed.primitives[0].vertices[1];
    CHECK_FLOATS(last.position, 1e-5, 3, 4, 0.5);
    CHECK_FLOATS(last.color, 1e-5, 0.5, 0, 0, 1);
    CHECK_FLOATS(last.texture, 1e-5, 1, 2, 3, 4);
}

TEST(the_vertex_shader_makes_the_raster_position_but_not_the_window_position) {
    open_context(4, 4);
    use_shaders(MOVING, NULL);
    float values[4];
    glUniform3f(uniform_at("shift"), 0.5, 0, 0);
    glRasterPos2f(0, -0.5);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, values), CHECK_NEAR(values[0], 3, 0);
    glGetFloatv(GL_CURRENT_RASTER_TEXTURE_COORDS, values);
    CHECK_FLOATS(values, 0, -0.5, 0, 0, 1);
    glRasterPos2f(0.75, 0);
    glGetFloatv(GL_CURRENT_RASTER_POSITION_VALID, values), CHECK_NEAR(values[0], 0, 0);
    glWindowPos2f(1, 2);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, values);
    CHECK_FLOATS(values, 0, 1, 2, 0, 1);
}
