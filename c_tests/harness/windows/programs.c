/* Shell commands, which Wine lets us give to the system that it runs on. */
#include <windows.h>

#include "../harness.h"

static char *take_file(const char *name) {
    FILE *file = fopen(name, "r");
    CHECK(file);
    char *contents = read_and_close(file);
    CHECK(remove(name) == 0);
    return contents;
}

/* Wine has no handle to wait on for such a process, so the status comes in a file. */
Outcome shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *command = format_text(format, arguments);
    va_end(arguments);
    printf("$ %s\n", command);
    fflush(NULL);
    FILE *script = fopen(".script", "w");
    CHECK(script && fprintf(script, "(\n%s\n) >.out 2>.err; echo $? >.ending; mv .ending .status\n", command) > 0);
    CHECK(fclose(script) == 0);
    STARTUPINFOA startup = {.cb = sizeof startup};
    PROCESS_INFORMATION started;
    if (!CreateProcessA("Z:\\bin\\sh", text("sh .script"), NULL, NULL, FALSE, 0, NULL, NULL, &startup, &started))
        inapplicable("only Wine has a Unix shell");
    while (GetFileAttributesA(".status") == INVALID_FILE_ATTRIBUTES) Sleep(5);
    remove(".script");
    return (Outcome){atoi(take_file(".status")), take_file(".out"), take_file(".err")};
}
