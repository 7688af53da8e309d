/* The POINTGL_* variables, as the library reads them. */
#include "check.h"
#include <unistd.h>

/* What the library prints while a program makes bad calls. */
static char *messages_of_bad_calls(void) {
    CHECK(freopen("messages", "w", stderr));
    open_context(4, 4);
    glPointSize(-1);
    glEnable(0x1234);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
    CHECK_ERROR(GL_INVALID_VALUE);
    fflush(stderr);
    return CHECK_SHELL("cat messages");
}

TEST(errors_are_silent_by_default) {
    unsetenv("POINTGL_LOG_ERRORS");
    CHECK_STRING(messages_of_bad_calls(), "");
}

TEST(the_error_log_names_the_call_and_the_reason) {
    setenv("POINTGL_LOG_ERRORS", "1", 1);
    char *messages = messages_of_bad_calls();
    CHECK_CONTAINS(messages, "pointgl: glPointSize(-1): size must be above 0\n");
    CHECK_CONTAINS(messages, "pointgl: glEnable(0x1234): ");
    CHECK_CONTAINS(messages, "pointgl: OSMesaPixelStore(0x0010, -1): ");
}

TEST(a_bad_value_gets_one_message_naming_the_accepted_ones) {
    setenv("POINTGL_POINT_CLIP", "middle", 1);
    setenv("POINTGL_THREADS", "", 1);
    CHECK_STRING(messages_of_bad_calls(), "pointgl: ignoring POINTGL_POINT_CLIP=middle: expected center or edge\n");
}
