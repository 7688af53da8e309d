/* Versions and profiles: their strings, and what each refuses. */
// pkg-config: egl
#include "profiles.h"
#include "shaders.h"

/* The FNV-1a hash and length of GL_EXTENSIONS as version 0.1.0 gave it. */
#define SHORT_LIST_HASH 0xff80e39bu
#define SHORT_LIST_LENGTH 1017

static GLint integer(GLenum name) {
    GLint values[16] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static const char *string(GLenum name) { return (const char *)glGetString(name); }

static void check_version(const char *before) {
    const char *own = CHECK_SHELL("sed -n 's/^version = \"\\(.*\\)\"/\\1/p' \"$SOURCE_DIR/Cargo.toml\" | tr -d '\\n'");
    CHECK_STRING(string(GL_VERSION), text("%s pointgl %s", before, own));
}

static void check_short_list(void) {
    uint32_t hash = 2166136261u;
    for (const char *letter = string(GL_EXTENSIONS); *letter; letter++) hash = (hash ^ *letter) * 16777619u;
    CHECK_EQ(strlen(string(GL_EXTENSIONS)), SHORT_LIST_LENGTH);
    CHECK_EQ(hash, SHORT_LIST_HASH);
}

/* In the form of GL_EXTENSIONS. */
static char *indexed_list(void) {
    char *list = "";
    for (int i = 0; i < integer(GL_NUM_EXTENSIONS); i++) list = text("%s%s ", list, glGetStringi(GL_EXTENSIONS, i));
    return list;
}

TEST(an_old_style_context_is_3_3_with_the_short_list) {
    open_context(4, 4);
    check_version("3.3 (Compatibility Profile)");
    CHECK_STRING(string(GL_SHADING_LANGUAGE_VERSION), "3.30");
    CHECK_STRING(string(GL_VENDOR), "pointgl");
    CHECK_STRING(string(GL_RENDERER), "pointgl");
    CHECK_EQ(integer(GL_MAJOR_VERSION) * 10 + integer(GL_MINOR_VERSION), 33);
    CHECK_EQ(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    check_short_list();
    CHECK_CONTAINS(indexed_list(), " GL_ARB_compatibility ");
    CHECK_RAISES(CHECK(!glGetString(GL_VENDOR - 1)), GL_INVALID_ENUM);
    CHECK_RAISES(CHECK(!glGetStringi(GL_VENDOR, 0)), GL_INVALID_ENUM);
    CHECK_RAISES(CHECK(!glGetStringi(GL_EXTENSIONS, integer(GL_NUM_EXTENSIONS))), GL_INVALID_VALUE);
}

TEST(asking_for_2_0_gives_the_whole_list) {
    OPEN(EGL_OPENGL_API, VERSION(1, 5));
    check_short_list();
    OPEN(EGL_OPENGL_API, VERSION(2, 0));
    CHECK_STRING(string(GL_EXTENSIONS), indexed_list());
    CHECK_CONTAINS(string(GL_EXTENSIONS), " GL_ARB_vertex_shader ");
}

TEST(the_variable_gives_the_whole_list) {
    setenv("POINTGL_EXTENSIONS", "all", 1);
    open_context(4, 4);
    CHECK_STRING(string(GL_EXTENSIONS), indexed_list());
}

TEST(capped_at_1_5_nothing_later_shows) {
    setenv("POINTGL_GL_VERSION", "1.5", 1);
    setenv("POINTGL_EXTENSIONS", "all", 1);
    CHECK(!IS_GRANTED(EGL_OPENGL_API, VERSION(2, 0)) && !IS_GRANTED(EGL_OPENGL_ES_API, VERSION(2, 0)));
    OPEN(EGL_OPENGL_API, VERSION(1, 2));
    check_version("1.5");
    check_short_list();
    CHECK_EQ(integer(GL_MAX_CLIP_PLANES), 6);
    CHECK_RAISES(CHECK(!glGetString(GL_SHADING_LANGUAGE_VERSION)), GL_INVALID_ENUM);
    CHECK_RAISES(CHECK_EQ(glCreateProgram(), 0), GL_INVALID_OPERATION);
    CHECK_RAISES(integer(GL_MAJOR_VERSION), GL_INVALID_ENUM);
    CHECK_RAISES(integer(GL_MAX_VERTEX_ATTRIBS), GL_INVALID_ENUM);
    CHECK_RAISES(glEnable(GL_DEPTH_CLAMP), GL_INVALID_ENUM);
    CHECK_RAISES(glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE), GL_INVALID_ENUM);
    CHECK_RAISES(glEnable(GL_POINT_SPRITE), GL_NO_ERROR);
    CHECK_RAISES(glEnable(GL_DEBUG_OUTPUT), GL_NO_ERROR);
}

TEST(capped_at_2_1_there_are_shaders_and_es) {
    setenv("POINTGL_GL_VERSION", "2.1", 1);
    CHECK(!IS_GRANTED(EGL_OPENGL_API, VERSION(3, 0)) && IS_GRANTED(EGL_OPENGL_ES_API, VERSION(2, 0)));
    OPEN(EGL_OPENGL_API, VERSION(2, 1));
    check_version("2.1");
    CHECK_STRING(string(GL_SHADING_LANGUAGE_VERSION), "1.20");
    CHECK(strstr(string(GL_EXTENSIONS), "GL_ARB_fragment_program ") && !strstr(string(GL_EXTENSIONS), "GL_ARB_sync"));
    CHECK_RAISES(CHECK(glCreateProgram()), GL_NO_ERROR);
    CHECK_RAISES(glGetStringi(GL_EXTENSIONS, 0), GL_INVALID_OPERATION);
}

TEST(the_core_profile_refuses_what_it_removed) {
    CHECK(!IS_GRANTED(EGL_OPENGL_API, VERSION(4, 0), CORE));
    OPEN(EGL_OPENGL_API, VERSION(3, 2), CORE);
    check_version("3.3 (Core Profile)");
    CHECK_EQ(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK(strstr(indexed_list(), "GL_ARB_sync ") && !strstr(indexed_list(), "GL_ARB_compatibility"));
    CHECK_RAISES(glGetString(GL_EXTENSIONS), GL_INVALID_ENUM);
    CHECK_RAISES(glBegin(GL_POINTS), GL_INVALID_OPERATION);
    CHECK_RAISES(glVertex3f(0, 0, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glColor4ub(0, 0, 0, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glLoadIdentity(), GL_INVALID_OPERATION);
    CHECK_RAISES(CHECK_EQ(glGenLists(1), 0), GL_INVALID_OPERATION);
    const GLenum switches[] = {GL_LIGHTING, GL_TEXTURE_2D, GL_ALPHA_TEST, GL_POINT_SPRITE, GL_POINT_SMOOTH, GL_VERTEX_ARRAY};
    for (int i = 0; i < COUNT_OF(switches); i++) {
        describe_case("%#x", switches[i]);
        CHECK_RAISES(glEnable(switches[i]), GL_INVALID_ENUM);
        CHECK_RAISES(integer(switches[i]), GL_INVALID_ENUM);
    }
    CHECK_RAISES(integer(GL_MODELVIEW_MATRIX), GL_INVALID_ENUM);
    CHECK_RAISES(integer(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION), GL_INVALID_ENUM);
    CHECK_RAISES(glHint(GL_FOG_HINT, GL_NICEST), GL_INVALID_ENUM);
    CHECK_RAISES(glPolygonMode(GL_FRONT, GL_LINE), GL_INVALID_ENUM);
    CHECK_RAISES(glPointParameterf(GL_POINT_SIZE_MIN, 1), GL_INVALID_ENUM);
    CHECK_RAISES(glClampColor(GL_CLAMP_VERTEX_COLOR, GL_TRUE), GL_INVALID_ENUM);
    CHECK_RAISES(glClear(GL_ACCUM_BUFFER_BIT), GL_INVALID_VALUE);
    glPointSize(3);
    glLineWidth(3);
    glEnable(GL_CLIP_DISTANCE0);
    CHECK_EQ(integer(GL_POINT_SIZE), 3);
    CHECK(integer(GL_MAX_VARYING_COMPONENTS) >= 60);
    CHECK_NO_ERROR();
}

/* Of a point that covers the 4 x 4 pixels. Its t runs downwards. */
static void check_sprite(void) {
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_NO_ERROR();
    CHECK_PIXEL_NEAR(0, 0, 255 / 8., 255 * 7 / 8., 0, 255, 0.5);
    CHECK_PIXEL_NEAR(2, 3, 255 * 5 / 8., 255 / 8., 0, 255, 0.5);
}

TEST(points_are_sprites_in_the_core_profile_and_in_es) {
    OPEN(EGL_OPENGL_API, VERSION(3, 3), CORE);
    GLuint array;
    glGenVertexArrays(1, &array), glBindVertexArray(array);
    use_shaders(GLSL(330, void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }),
                GLSL(330, out vec4 color; void main() { color = vec4(gl_PointCoord, 0, 1); }));
    glPointSize(4);
    check_sprite();
    OPEN(EGL_OPENGL_ES_API, VERSION(2, 0));
    use_shaders(GLSL(100, void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 4.0; }),
                GLSL(100, void main() { gl_FragColor = vec4(gl_PointCoord, 0, 1); }));
    check_sprite();
}

TEST(immediate_mode_follows_the_current_context) {
    OPEN(EGL_OPENGL_API, VERSION(3, 3), COMPATIBILITY);
    CHECK_RAISES(glColor3f(0, 1, 0), GL_NO_ERROR);
    OPEN(EGL_OPENGL_API, VERSION(3, 3), CORE);
    CHECK_RAISES(glColor3f(0, 1, 0), GL_INVALID_OPERATION);
    OPEN(EGL_OPENGL_API, VERSION(3, 1));
    CHECK_RAISES(glColor3f(0, 1, 0), GL_NO_ERROR);
}

TEST(a_forward_compatible_context_has_no_wide_lines) {
    OPEN(EGL_OPENGL_API, VERSION(3, 3), CORE, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE);
    CHECK_EQ(integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
    CHECK_RAISES(glLineWidth(2), GL_INVALID_VALUE);
}

TEST(es_has_its_own_strings_and_refuses_what_it_lacks) {
    CHECK(!IS_GRANTED(EGL_OPENGL_ES_API, VERSION(3, 0)) && !IS_GRANTED(EGL_OPENGL_ES_API, VERSION(1, 1)));
    OPEN(EGL_OPENGL_ES_API, VERSION(2, 0));
    check_version("OpenGL ES 2.0");
    CHECK_STRING(string(GL_SHADING_LANGUAGE_VERSION), "OpenGL ES GLSL ES 1.00");
    CHECK(strstr(string(GL_EXTENSIONS), "GL_OES_standard_derivatives ") && !strstr(string(GL_EXTENSIONS), "GL_ARB_"));
    CHECK_CONTAINS(string(GL_EXTENSIONS), "GL_EXT_frag_depth ");
    CHECK_RAISES(glPointSize(2), GL_INVALID_OPERATION);
    CHECK_RAISES(glVertex2f(0, 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), GL_INVALID_OPERATION);
    CHECK_RAISES(glEnable(GL_TEXTURE_2D), GL_INVALID_ENUM);
    CHECK_RAISES(glEnable(GL_PROGRAM_POINT_SIZE), GL_INVALID_ENUM);
    CHECK_RAISES(integer(GL_MAJOR_VERSION), GL_INVALID_ENUM);
    CHECK_EQ(integer(GL_MAX_CLIP_PLANES), 6);
    GLfloat depths[3];
    glDepthRangef(0.25, 2);
    glClearDepthf(0.5);
    glGetFloatv(GL_DEPTH_RANGE, depths);
    glGetFloatv(GL_DEPTH_CLEAR_VALUE, depths + 2);
    CHECK_FLOATS(depths, 0, 0.25, 1, 0.5);
    CHECK_NO_ERROR();
}
