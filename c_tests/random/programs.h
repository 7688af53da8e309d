/* Shaders' text, and the arguments of the calls that deal with programs. */

#define GLSL(version, ...) "#version " #version "\n" #__VA_ARGS__ "\n"

/* Any of one stage links with any of another, given that those without a version go together. */
static const char *const VERTEX_SOURCES[] = {
    GLSL(120, attribute vec4 extra; uniform vec4 values[3]; uniform int chosen; varying vec4 shade;
         void main() {
             gl_Position = gl_ClipVertex = ftransform(); gl_PointSize = extra.x * 4.0;
             gl_FrontColor = gl_Color; gl_BackColor = extra; gl_TexCoord[0] = gl_MultiTexCoord0;
             shade = values[chosen] + gl_LightSource[1].diffuse + extra;
         }),
    GLSL(330, layout(location = 0) in vec4 position; layout(location = 1) in ivec2 extra; out vec4 shade;
         uniform mat3x2 matrix; uniform samplerBuffer table; layout(std140) uniform Block { vec4 members[4]; };
         void main() {
             gl_Position = position + vec4(matrix * position.xyz, 0, 0) + gl_InstanceID / 8.0;
             gl_ClipDistance[0] = position.x; gl_PointSize = float(extra.y);
             shade = members[extra.x] + texelFetch(table, gl_VertexID - extra.y) + position;
         }),
};
static const char *const GEOMETRY_SOURCES[] = {
    GLSL(330, layout(points) in; layout(triangle_strip, max_vertices = 4) out; uniform int chosen;
         void main() {
             for (int i = 0; i < 5; i++) {
                 gl_Position = gl_in[0].gl_Position + vec4(i & 1, i >> 1, 0, 0) / 8.0;
                 gl_Layer = chosen; EmitVertex();
             }
         }),
    GLSL(330, layout(triangles) in; layout(line_strip, max_vertices = 3) out; uniform int chosen;
         void main() {
             for (int i = 0; i < 3; i++) { gl_Position = gl_in[i + chosen].gl_Position; gl_PrimitiveID = i; EmitVertex(); }
         }),
};
/* The first two take `shade`, which the geometry shaders do not give. */
static const char *const FRAGMENT_SOURCES[] = {
    GLSL(120, uniform sampler2D image; uniform float limit; varying vec4 shade;
         void main() {
             if (shade.x < limit - 0.5) discard;
             gl_FragColor = shade + texture2D(image, gl_PointCoord + shade.zw, limit) + dFdx(shade);
         }),
    GLSL(330, uniform sampler2DArray image; uniform float limit; in vec4 shade;
         layout(location = 0, index = 0) out vec4 color; layout(location = 0, index = 1) out vec4 factor;
         void main() { color = textureGrad(image, shade.xyz, shade.xy, vec2(limit)); factor = shade; gl_FragDepth = shade.w; }),
    GLSL(330, uniform samplerCubeShadow image; uniform uvec2 whole; layout(location = 0) out vec4 color;
         layout(location = 1) out uvec4 second;
         void main() {
             color = vec4(texture(image, gl_FragCoord - 20.0), gl_FrontFacing, gl_PrimitiveID, 0.5);
             second = uvec4(whole / whole.yx, color.xy);
         }),
    GLSL(330, uniform sampler2DMS image; uniform int chosen; out vec4 color;
         void main() { color = texelFetch(image, ivec2(gl_FragCoord.xy) - chosen, chosen) + 0.25; }),
};

#define ONE_IN(array) array[below(sizeof array / sizeof *array)]

static const char *a_source(void) {
    return chance(8) ? ONE_IN(GEOMETRY_SOURCES) : chance(2) ? ONE_IN(VERTEX_SOURCES) : ONE_IN(FRAGMENT_SOURCES);
}

static const char *an_identifier(void) {
    return PICK(char *, "shade", "extra", "chosen", "image", "limit", "values", "values[2]", "values[3]", "values[",
                "values[4294967296]", "Block", "members[0]", "color", "gl_Position", "");
}

static const char *assembly_text(GLenum target) {
    if (target == GL_VERTEX_PROGRAM_ARB)
        return "!!ARBvp1.0 OPTION ARB_position_invariant; PARAM p[3] = {program.env[0..1], state.light[0].half};"
               "ADDRESS a; ARL a.x, program.local[0].x; LIT result.color, p[a.x + 1];"
               "MOV result.texcoord, vertex.attrib[1]; MOV result.pointsize, program.local[1].x; END";
    return "!!ARBfp1.0 OPTION ARB_fog_exp; TEMP t; TXP t, fragment.texcoord, texture, 2D; KIL -program.env[0];"
           "ADD_SAT result.color, t, fragment.color; MOV result.depth, program.local[0].z; END";
}

static int assembly_length(GLenum target) {
    int whole = strlen(assembly_text(target));
    return negative_or(chance(4) ? below(whole) : whole);
}

static int assembly_length_in_use(GLenum target) {
    GLint length = 0;
    glGetProgramivARB(target, GL_PROGRAM_LENGTH_ARB, &length);
    return length;
}

static void *copy_of(const char *text, int size) {
    Lent *buffer = lend(size, false);
    return memcpy(buffer->start, text, buffer->size);
}

static void *copy_of_text(const char *text) { return copy_of(text, strlen(text) + 1); }

static void *texts(int count, const char *(*choose)(void)) {
    const char **list = (const char **)lend(count * (double)sizeof *list, false)->start;
    for (int index = 0; index < count; index++) list[index] = copy_of_text(choose());
    return list;
}

/* A negative length asks for a terminated string. */
static void *letters(int length) { return length < 0 ? copy_of_text("label") : memset(output(length), 'a', length); }

static GLuint a_program(void) {
    GLint program = 0;
    if (!chance(4)) glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    return program ? (GLuint)program : a_name();
}

static GLuint a_shader(void) {
    GLuint shaders[3] = {a_name(), a_name(), a_name()};
    glGetAttachedShaders(a_program(), 3, NULL, shaders);
    return shaders[below(3)];
}

static int block_values(GLuint program, GLuint block, GLenum name) {
    GLint count = 1;
    if (name == GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES)
        glGetActiveUniformBlockiv(program, block, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, &count);
    return count;
}

static GLsync a_sync(void) {
    return chance(4) ? (GLsync)(uintptr_t)a_name() : glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

static void APIENTRY check_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                   const char *message, const void *data) {
    (void)source, (void)type, (void)id, (void)severity, (void)data;
    if (strlen(message) != (size_t)length) give_up(message, "came with a wrong length");
}
