/* The main of every test program: PROGRAM [REGEX] runs the tests whose FILE/NAME matches, each in a child. */
#include "harness.h"
#include <errno.h>
#include <ftw.h>
#include <regex.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HANG_SECONDS = 120, WRAPPED_HANG_SECONDS = 1800 };

static volatile sig_atomic_t running_group;

static _Noreturn void run_in_child(void (*body)(void), const char *folder, FILE *log) {
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    signal(SIGALRM, SIG_DFL);
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(fileno(log), STDOUT_FILENO);
    dup2(fileno(log), STDERR_FILENO);
    CHECK(chdir(folder) == 0);
    run_and_exit(body);
}

static void stop_running_test(int signal_number) {
    if (running_group) kill(-running_group, SIGKILL);
    if (signal_number != SIGALRM) _exit(128 + signal_number);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *position) {
    (void)status, (void)kind, (void)position;
    return remove(path);
}

static void print_indented(FILE *log) {
    char line[4096];
    rewind(log);
    while (fgets(line, sizeof line, log)) printf("    %s%s", line, strchr(line, '\n') ? "" : "\n");
}

/* Gives whether the test failed. Its output and its scratch folder are kept only if so. */
static bool run_test(const char *name, void (*body)(void)) {
    char folder[] = "/tmp/pointgl-test-XXXXXX";
    FILE *log = tmpfile();
    CHECK(log && mkdtemp(folder));
    fflush(stdout);
    pid_t child = fork();
    CHECK(child >= 0);
    if (!child) run_in_child(body, folder, log);

    int status;
    running_group = child;
    alarm(getenv("WRAPPER") ? WRAPPED_HANG_SECONDS : HANG_SECONDS);
    while (waitpid(child, &status, 0) < 0) CHECK(errno == EINTR);
    bool hung = alarm(0) == 0;
    kill(-child, SIGTERM);
    running_group = 0;

    int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    bool failed = code != PASSED && code != SKIPPED;
    printf("%s %s\n", failed ? "FAIL" : code == PASSED ? "ok  " : "skip", name);
    if (code != PASSED || getenv("VERBOSE")) print_indented(log);
    if (WIFSIGNALED(status)) printf("    %s\n", hung ? "did not finish" : strsignal(WTERMSIG(status)));
    else if (failed && code != FAILED) printf("    exited early with status %d\n", code);
    if (!failed) nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    else if (rmdir(folder)) printf("    its files are in %s\n", folder);
    fclose(log);
    return failed;
}

int main(int argc, char **argv) {
    regex_t filter;
    if (regcomp(&filter, argc > 1 && *argv[1] ? argv[1] : ".", REG_EXTENDED | REG_NOSUB))
        FAIL("bad filter %s", argv[1]);
    setvbuf(stdout, NULL, _IOLBF, 0);
    signal(SIGINT, stop_running_test);
    signal(SIGTERM, stop_running_test);
    signal(SIGALRM, stop_running_test);

    const char *file = program_invocation_short_name;
    if (!strncmp(file, "test_", 5)) file += 5;
    bool any_failed = false;
    for (int i = 0; i < test_count; i++) {
        char name[256];
        snprintf(name, sizeof name, "%s/%s", file, tests[i].name);
        if (!regexec(&filter, name, 0, NULL, 0)) any_failed |= run_test(name, tests[i].body);
    }
    regfree(&filter);
    return any_failed;
}
