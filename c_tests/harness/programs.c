/* Running other programs, X servers among them. */
#include "harness.h"
#include <sys/wait.h>
#include <unistd.h>

static pid_t spawn(const char *command, int out, int err) {
    printf("$ %s\n", command);
    fflush(stdout);
    pid_t child = fork();
    CHECK(child >= 0);
    if (child) return child;
    dup2(out, STDOUT_FILENO);
    dup2(err, STDERR_FILENO);
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(127);
}

Outcome shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *command = format_text(format, arguments);
    va_end(arguments);
    FILE *out = tmpfile(), *err = tmpfile();
    CHECK(out && err);
    int status;
    CHECK(waitpid(spawn(command, fileno(out), fileno(err)), &status, 0) > 0);
    free(command);
    status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    return (Outcome){status, read_and_close(out), read_and_close(err)};
}

void require_program(const char *name) {
    if (system(text("program=$(command -v '%s') && test -x \"$program\"", name)))
        skip("%s is missing; " INSTALL_ADVICE, name);
}

char *require_modules(const char *modules) {
    Outcome flags = shell("pkg-config --cflags --libs %s", modules);
    if (flags.status) skip("it needs %s; " INSTALL_ADVICE, modules);
    return strsep(&flags.out, "\n");
}

void require_display(void) {
    if (!getenv("DISPLAY")) skip("there is no X server; " INSTALL_ADVICE);
}

/* The runner ends the test's process group, and the server with it. */
void start_display(const char *arguments) {
    require_program("Xvfb");
    int ends[2], number;
    CHECK(pipe(ends) == 0);
    spawn(text("exec Xvfb -displayfd 1 -nolisten tcp -noreset %s", arguments), ends[1], STDERR_FILENO);
    close(ends[1]);
    if (fscanf(fdopen(ends[0], "r"), "%d", &number) != 1) FAIL("Xvfb did not start");
    setenv("DISPLAY", text(":%d", number), 1);
}
