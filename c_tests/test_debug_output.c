/* GL_KHR_debug: the callback, the log, groups and labels. */
#include "shaders.h"

void APIENTRY glPolygonOffsetEXT(GLfloat factor, GLfloat bias);

typedef struct {
    int count;
    GLuint id;
    const char *message;
} Heard;

static void APIENTRY listen(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const char *message,
                            const void *user_data) {
    CHECK(source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && severity == GL_DEBUG_SEVERITY_HIGH);
    CHECK_EQ(length, strlen(message));
    Heard *heard = (Heard *)user_data;
    *heard = (Heard){heard->count + 1, id, text("%s", message)};
}

/* PyOpenGL's own sequence, which it runs without looking for the extension. */
static void start_listening(Heard *heard) {
    void *pointer = heard;
    open_context(4, 4);
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &pointer);
    CHECK(!pointer && !glIsEnabled(GL_DEBUG_OUTPUT));
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(listen, heard);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_NOTIFICATION, 0, NULL, GL_FALSE);
    glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &pointer);
    CHECK(pointer == heard && glIsEnabled(GL_DEBUG_OUTPUT));
    CHECK_NO_ERROR();
}

TEST(errors_and_refusals_reach_the_callback) {
    Heard heard = {0};
    start_listening(&heard);
    CHECK_RAISES(glPointSize(-1), GL_INVALID_VALUE);
    CHECK_EQ(heard.id, GL_INVALID_VALUE);
    CHECK_STRING(heard.message, "glPointSize(-1): size must be above 0");
    CHECK_RAISES(glPolygonOffsetEXT(1, 1), GL_INVALID_OPERATION);
    CHECK_STRING(heard.message, "glPolygonOffsetEXT is not implemented");
    glDisable(GL_DEBUG_OUTPUT);
    CHECK_RAISES(glPointSize(-1), GL_INVALID_VALUE);
    CHECK_EQ(heard.count, 2);
}

TEST(messages_can_be_muted) {
    Heard heard = {0};
    start_listening(&heard);
    GLuint id = GL_INVALID_VALUE;
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 1, &id, GL_FALSE);
    CHECK_RAISES(glPointSize(-1), GL_INVALID_VALUE);
    CHECK_RAISES(glDebugMessageControl(1, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_TRUE), GL_INVALID_ENUM);
    CHECK_EQ(heard.count, 1);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    CHECK_RAISES(glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 1, &id, 1), GL_INVALID_OPERATION);
    CHECK_EQ(heard.count, 1);
}

TEST(an_error_of_the_window_system_reaches_the_callback_within_its_call) {
    Heard heard = {0};
    start_listening(&heard);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
    CHECK_EQ(heard.count, 1);
    CHECK_CONTAINS(heard.message, "OSMesaPixelStore");
}

static GLint integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

static void say(GLuint id, GLenum severity, const char *words) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, words);
}

TEST(without_a_callback_messages_wait_in_the_log) {
    open_context(4, 4);
    say(1, GL_DEBUG_SEVERITY_HIGH, "before the output is on");
    glEnable(GL_DEBUG_OUTPUT);
    say(2, GL_DEBUG_SEVERITY_LOW, "low is off at first");
    say(3, GL_DEBUG_SEVERITY_MEDIUM, "one");
    say(4, GL_DEBUG_SEVERITY_NOTIFICATION, "two");
    try_to_compile(GL_VERTEX_SHADER, "nonsense");
    CHECK_EQ(integer(GL_DEBUG_LOGGED_MESSAGES), 3);
    CHECK_EQ(integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), sizeof "one");
    char texts[10];
    GLuint ids[3];
    GLenum source;
    CHECK_EQ(glGetDebugMessageLog(3, sizeof texts, NULL, NULL, ids, NULL, NULL, texts), 2);
    CHECK_BYTES(texts, "one\0two", 8);
    CHECK_INTS(ids, 3, 4);
    CHECK_EQ(glGetDebugMessageLog(1, 0, &source, NULL, NULL, NULL, NULL, NULL), 1);
    CHECK_EQ(source, GL_DEBUG_SOURCE_SHADER_COMPILER);
    for (int count = 0; count < 1000; count++) say(5, GL_DEBUG_SEVERITY_HIGH, "again");
    CHECK_EQ(integer(GL_DEBUG_LOGGED_MESSAGES), integer(GL_MAX_DEBUG_LOGGED_MESSAGES));
}

TEST(a_group_has_a_filter_of_its_own) {
    open_context(4, 4);
    glEnable(GL_DEBUG_OUTPUT);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, 5, "quiet please");
    CHECK_EQ(integer(GL_DEBUG_GROUP_STACK_DEPTH), 2);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    say(2, GL_DEBUG_SEVERITY_HIGH, "unheard");
    glPopDebugGroup();
    say(3, GL_DEBUG_SEVERITY_HIGH, "heard");
    char texts[32];
    GLenum types[4];
    CHECK_EQ(glGetDebugMessageLog(4, sizeof texts, NULL, types, NULL, NULL, NULL, texts), 3);
    CHECK_INTS(types, GL_DEBUG_TYPE_PUSH_GROUP, GL_DEBUG_TYPE_POP_GROUP, GL_DEBUG_TYPE_MARKER);
    CHECK_BYTES(texts, "quiet\0quiet\0heard", 18);
    CHECK_RAISES(glPopDebugGroup(), GL_STACK_UNDERFLOW);
    for (int depth = 1; depth < integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH); depth++)
        glPushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 0, 0, "");
    CHECK_RAISES(glPushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 0, 0, ""), GL_STACK_OVERFLOW);
}

TEST(every_kind_of_object_takes_a_label) {
    open_context(4, 4);
    struct { GLenum kind; void (APIENTRY *generate)(GLsizei, GLuint *); GLuint name; } objects[] = {
        {GL_BUFFER, glGenBuffers, 0},           {GL_QUERY, glGenQueries, 0},
        {GL_TEXTURE, glGenTextures, 0},         {GL_SAMPLER, glGenSamplers, 0},
        {GL_FRAMEBUFFER, glGenFramebuffers, 0}, {GL_RENDERBUFFER, glGenRenderbuffers, 0},
        {GL_VERTEX_ARRAY, glGenVertexArrays, 0}, {GL_DISPLAY_LIST, NULL, glGenLists(1)},
        {GL_PROGRAM, NULL, glCreateProgram()},  {GL_SHADER, NULL, glCreateShader(GL_VERTEX_SHADER)},
    };
    char label[16];
    for (int each = 0; each < COUNT_OF(objects); each++) {
        describe_case("kind %#x", objects[each].kind);
        if (objects[each].generate) objects[each].generate(1, &objects[each].name);
        glObjectLabel(objects[each].kind, objects[each].name, -1, text("label %d", each));
        CHECK_RAISES(glObjectLabel(objects[each].kind, 99, -1, ""), GL_INVALID_VALUE);
    }
    for (int each = 0; each < COUNT_OF(objects); each++) {
        glGetObjectLabel(objects[each].kind, objects[each].name, sizeof label, NULL, label);
        CHECK_STRING(label, text("label %d", each));
    }
    CHECK_RAISES(glObjectLabel(GL_SHADER, glCreateProgram(), -1, ""), GL_INVALID_VALUE);
    CHECK_RAISES(glObjectLabel(GL_TEXTURE_2D, 1, -1, ""), GL_INVALID_ENUM);
    CHECK_RAISES(glObjectLabel(GL_BUFFER, 1, -1, text("%256s", "")), GL_INVALID_VALUE);
    glDeleteBuffers(1, &objects[0].name);
    glBindBuffer(GL_ARRAY_BUFFER, objects[0].name);
    glGetObjectLabel(GL_BUFFER, objects[0].name, sizeof label, NULL, label);
    CHECK_STRING(label, "");
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    GLsizei length = 0;
    glObjectPtrLabel(sync, 5, "fence post");
    glGetObjectPtrLabel(sync, 0, &length, NULL);
    CHECK_EQ(length, 5);
}
