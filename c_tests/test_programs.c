/* Shader and program objects: names, lifetimes, source, compiling and linking. */
#include "shaders.h"

static const char RED[] = GLSL(120, void main() { gl_FragColor = vec4(1, 0, 0, 1); });
static const char GREEN[] = GLSL(120, void main() { gl_FragColor = vec4(0, 1, 0, 1); });

static void share_with(Canvas first) {
    static Pixel pixels[4 * 4];
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, first.context), pixels, GL_UNSIGNED_BYTE, 4, 4));
}

static void return_to(Canvas canvas) {
    CHECK(OSMesaMakeCurrent(canvas.context, canvas.pixels, GL_UNSIGNED_BYTE, canvas.width, canvas.height));
}

TEST(shaders_and_programs_share_one_name_space) {
    open_context(4, 4);
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    CHECK(glIsShader(shader) && !glIsProgram(shader) && glIsProgram(program) && !glIsShader(program));
    CHECK_RAISES(glLinkProgram(shader), GL_INVALID_OPERATION);
    CHECK_RAISES(glDeleteShader(program), GL_INVALID_OPERATION);
    CHECK_RAISES(glCompileShader(99), GL_INVALID_VALUE);
    CHECK_RAISES(CHECK_EQ(glCreateShader(GL_TEXTURE_2D), 0), GL_INVALID_ENUM);
    CHECK_RAISES(glDeleteProgram(0), GL_NO_ERROR);
    CHECK_RAISES(glUseProgram(program), GL_INVALID_OPERATION);
    CHECK_RAISES(glDetachShader(program, shader), GL_INVALID_OPERATION);
    glAttachShader(program, shader);
    CHECK_RAISES(glAttachShader(program, shader), GL_INVALID_OPERATION);
}

TEST(a_deleted_object_lasts_while_it_is_attached_or_in_use) {
    open_context(4, 4);
    GLuint program = use_shaders(NULL, RED), shader = 0;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glDeleteProgram(program);
    CHECK(shader_integer(shader, GL_DELETE_STATUS) && program_integer(program, GL_DELETE_STATUS));
    draw_quad();
    glUseProgram(0);
    CHECK(!glIsProgram(program) && !glIsShader(shader));
    CHECK_PIXEL(1, 1, 255, 0, 0, 255);
    CHECK_NO_ERROR();
}

TEST(a_program_lasts_until_the_last_context_that_uses_it_goes) {
    Canvas first = open_context(4, 4);
    GLuint program = use_shaders(NULL, RED);
    share_with(first);
    glDeleteProgram(program);
    CHECK(glIsProgram(program));
    OSMesaDestroyContext(first.context);
    CHECK(!glIsProgram(program));
}

TEST(source_is_joined_from_strings_and_lengths) {
    open_context(4, 4);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    const char *pieces[] = {"void ma", "in() {}} not this", "\n\0 nor this", NULL};
    glShaderSource(shader, 4, pieces, (GLint[]){-1, 7, 11, 0});
    glCompileShader(shader);
    CHECK(shader_integer(shader, GL_COMPILE_STATUS));
    CHECK_RAISES(glShaderSource(shader, 4, pieces, NULL), GL_INVALID_VALUE);
    CHECK_EQ(shader_integer(shader, GL_SHADER_SOURCE_LENGTH), sizeof "void main() {}\n");
    char source[32] = "untouched";
    GLsizei length = -1;
    glGetShaderSource(shader, 0, &length, source);
    CHECK(length == 0 && source[0] == 'u');
    glGetShaderSource(shader, 5, &length, source);
    CHECK_EQ(length, 4);
    CHECK_STRING(source, "void");
}

TEST(a_link_takes_what_was_compiled_last) {
    open_context(4, 4);
    GLuint shader = try_to_compile(GL_FRAGMENT_SHADER, RED), program = glCreateProgram();
    glAttachShader(program, shader);
    glShaderSource(shader, 1, (const char *[]){GREEN}, NULL);
    link_and_use(program);
    glCompileShader(shader);
    draw_rectangle(-1, -1, 0, 1);
    glLinkProgram(program);
    draw_rectangle(0, -1, 1, 1);
    CHECK_RECT(0, 0, 2, 4, 255, 0, 0, 255);
    CHECK_RECT(2, 0, 2, 4, 0, 255, 0, 255);
}

TEST(a_failed_link_leaves_the_executable_in_use) {
    open_context(4, 4);
    GLuint program = use_shaders(NULL, GREEN);
    glAttachShader(program, try_to_compile(GL_VERTEX_SHADER, "nonsense"));
    glLinkProgram(program);
    CHECK(!program_integer(program, GL_LINK_STATUS));
    CHECK_CONTAINS(log_of(program), "is not compiled");
    CHECK_EQ(program_integer(program, GL_INFO_LOG_LENGTH), strlen(log_of(program)) + 1);
    draw_quad();
    CHECK_PIXEL(1, 1, 0, 255, 0, 255);
    CHECK_RAISES(CHECK_EQ(glGetUniformLocation(program, "any"), -1), GL_INVALID_OPERATION);
    CHECK_RAISES(glUseProgram(program), GL_INVALID_OPERATION);
}

TEST(the_error_log_quotes_the_offending_line) {
    setenv("POINTGL_LOG_ERRORS", "1", 1);
    CHECK(freopen("messages", "w", stderr));
    open_context(4, 4);
    try_to_compile(GL_FRAGMENT_SHADER, "void main() {\r\n  gl_FragColor = shade;\r\n}");
    char *messages = CHECK_SHELL("cat messages");
    CHECK_CONTAINS(messages, "pointgl: fragment shader 1 did not compile:\n  0:2(");
    CHECK_CONTAINS(messages, "\n      2 |   gl_FragColor = shade;\n");
}

TEST(attributes_and_outputs_take_their_bindings_at_the_next_link) {
    open_context(4, 4);
    GLuint program = use_shaders(
        GLSL(330, in vec4 position; in mat2 turns[2]; layout(location = 9) in vec4 pinned; in float idle;
             void main() { gl_Position = position + pinned + vec4(turns[0][0], turns[1][1]); }),
        GLSL(330, out vec4 layers[2]; void main() { layers[0] = layers[1] = vec4(1); }));
    glBindAttribLocation(program, 3, "pinned");
    glBindAttribLocation(program, 11, "turns");
    glBindFragDataLocation(program, 4, "layers");
    CHECK_EQ(glGetFragDataLocation(program, "layers"), 0);
    glLinkProgram(program);
    CHECK_EQ(glGetAttribLocation(program, "pinned"), 9);
    CHECK_EQ(glGetAttribLocation(program, "turns[1]"), 13);
    CHECK_EQ(glGetAttribLocation(program, "turns[2]"), -1);
    CHECK_EQ(glGetAttribLocation(program, "idle"), -1);
    CHECK_EQ(glGetFragDataLocation(program, "layers[1]"), 5);
    CHECK_EQ(glGetFragDataIndex(program, "layers"), 0);
    CHECK_EQ(program_integer(program, GL_ACTIVE_ATTRIBUTES), 3);
    CHECK_RAISES(glBindAttribLocation(program, 16, "turns"), GL_INVALID_VALUE);
    CHECK_RAISES(glBindAttribLocation(program, 1, "gl_Vertex"), GL_INVALID_OPERATION);
    CHECK_RAISES(glBindFragDataLocationIndexed(program, 1, 1, "layers"), GL_INVALID_VALUE);
}

TEST(feedback_varyings_are_described_in_the_order_given) {
    open_context(4, 4);
    GLuint program = assemble_program(
        GLSL(130, out ivec2 pairs[3]; void main() { pairs[0] = pairs[1] = pairs[2] = ivec2(1); gl_Position = vec4(1); }),
        NULL);
    glTransformFeedbackVaryings(program, 2, (const char *[]){"gl_Position", "pairs"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    CHECK_EQ(program_integer(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 2);
    CHECK_EQ(program_integer(program, GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH), sizeof "gl_Position");
    char name[16];
    GLsizei size;
    GLenum type;
    glGetTransformFeedbackVarying(program, 1, sizeof name, NULL, &size, &type, name);
    CHECK(size == 3 && type == GL_INT_VEC2 && !strcmp(name, "pairs"));
    CHECK_RAISES(glGetTransformFeedbackVarying(program, 2, sizeof name, NULL, &size, &type, name), GL_INVALID_VALUE);
    CHECK_RAISES(program_integer(program, GL_GEOMETRY_VERTICES_OUT), GL_INVALID_OPERATION);
}

TEST(samplers_of_two_types_on_one_unit_stop_drawing_but_not_clearing) {
    open_context(4, 4);
    GLuint program = use_shaders(NULL, GLSL(120, uniform sampler2D plane; uniform samplerCube cube; void main() {
        gl_FragColor = texture2D(plane, vec2(0)) + textureCube(cube, vec3(1));
    }));
    glUniform1i(uniform_at("plane"), 1);
    glUniform1i(uniform_at("cube"), 1);
    glValidateProgram(program);
    CHECK(!program_integer(program, GL_VALIDATE_STATUS));
    CHECK_RAISES(draw_quad(), GL_INVALID_OPERATION);
    CHECK_RAISES(glBegin(GL_POINTS), GL_INVALID_OPERATION);
    CHECK_RAISES(glClear(GL_COLOR_BUFFER_BIT), GL_NO_ERROR);
    glUniform1i(uniform_at("cube"), 2);
    glValidateProgram(program);
    CHECK(program_integer(program, GL_VALIDATE_STATUS));
    CHECK_RAISES(draw_quad(), GL_NO_ERROR);
}

TEST(the_old_extension_takes_either_kind_of_object) {
    open_context(4, 4);
    GLhandleARB shader = glCreateShaderObjectARB(GL_FRAGMENT_SHADER_ARB), program = glCreateProgramObjectARB();
    glShaderSourceARB(shader, 1, (const char *[]){GREEN}, NULL);
    glCompileShaderARB(shader);
    glAttachObjectARB(program, shader);
    glLinkProgramARB(program);
    glUseProgramObjectARB(program);
    CHECK_EQ(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), program);
    GLint types[2];
    glGetObjectParameterivARB(shader, GL_OBJECT_TYPE_ARB, types);
    glGetObjectParameterivARB(program, GL_OBJECT_TYPE_ARB, types + 1);
    CHECK_INTS(types, GL_SHADER_OBJECT_ARB, GL_PROGRAM_OBJECT_ARB);
    glDeleteObjectARB(shader);
    glDetachObjectARB(program, shader);
    CHECK(!glIsShader(shader));
    draw_quad();
    CHECK_PIXEL(1, 1, 0, 255, 0, 255);
    CHECK_NO_ERROR();
}

TEST(a_sharing_context_draws_with_the_uniforms_that_another_set) {
    Canvas first = open_context(4, 4);
    GLuint program = use_shaders(NULL, GLSL(120, uniform vec4 shade; void main() { gl_FragColor = shade; }));
    draw_quad();
    share_with(first);
    glUseProgram(program);
    glUniform4f(uniform_at("shade"), 0, 0, 1, 1);
    return_to(first);
    draw_quad();
    CHECK_PIXEL(1, 1, 0, 0, 255, 255);
}

static void make_and_delete_a_program(void) {
    glDeleteProgram(use_shaders(QUAD_SHADER_120, RED));
    draw_quad();
    glUseProgram(0);
    glFinish();
}

TEST(programs_leave_nothing_behind) {
    open_context(4, 4);
    check_no_leak(make_and_delete_a_program, 100);
}

TEST(compiling_under_a_memory_cap_fails_cleanly) {
    refuse_valgrind("it caps the address space");
    open_context(4, 4);
    char *source = calloc(1, 1 << 18), *end = stpcpy(source, "uniform vec4 v; void main() { vec4 x = v;");
    for (int line = 0; line < 5000; line++) end = stpcpy(end, "x = sin(x.yzwx) * v + x;\n");
    strcpy(end, "gl_FragColor = x; }");
    cap_address_space(80 << 20);
    GLenum error = GL_NO_ERROR;
    for (int count = 0; count < 1000 && !error; count++) {
        GLuint program = glCreateProgram();
        glAttachShader(program, try_to_compile(GL_FRAGMENT_SHADER, source));
        glLinkProgram(program);
        error = glGetError();
    }
    CHECK_EQ(error, GL_OUT_OF_MEMORY);
}
