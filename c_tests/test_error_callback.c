/* The part of GL_KHR_debug that PyOpenGL 4 relies on without looking for the extension. */
// pkg-config: gl
#include "check.h"
#include <GL/glext.h>

typedef struct {
    int count;
    GLuint id;
    const char *message;
} Heard;

static void listen(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const char *message,
                   const void *user_data) {
    CHECK(source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && severity == GL_DEBUG_SEVERITY_HIGH);
    CHECK_EQ(length, strlen(message));
    Heard *heard = (Heard *)user_data;
    *heard = (Heard){heard->count + 1, id, text("%s", message)};
}

/* PyOpenGL's own sequence. */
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
    CHECK_RAISES(glCreateProgram(), GL_INVALID_OPERATION);
    CHECK_STRING(heard.message, "glCreateProgram is not implemented");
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
