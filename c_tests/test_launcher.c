/* pointgl run, info and --help. */
#include "check.h"
#include <elf.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define POINTGL "\"$BUILD_DIR/bin/pointgl\" "

static void check_refusal(Outcome outcome, int status, const char *cause) {
    CHECK_CONTAINS(outcome.err, cause);
    CHECK_EQ(outcome.status, status);
    CHECK_STRING(outcome.out, "");
}

TEST(help_gives_examples) {
    CHECK_CONTAINS(CHECK_SHELL(POINTGL "--help"), "pointgl run --headless");
    CHECK_CONTAINS(CHECK_SHELL(POINTGL "run --help"), "POINTGL_POINT_CLIP");
}

TEST(info_reports_what_the_library_uses) {
    char *report = CHECK_SHELL("POINTGL_THREADS=3 " POINTGL "info | tr -s ' '");
    open_context(1, 1);
    CHECK_CONTAINS(report, text("GL_VERSION %s\n", glGetString(GL_VERSION)));
    CHECK_CONTAINS(report, text("Vector level %s\n", pointglVectorLevel()));
    CHECK_CONTAINS(report, "Threads 3\n");
    CHECK_CONTAINS(report, "GL_SMOOTH_POINT_SIZE_RANGE 0.0625, 2048\n");
    CHECK_CONTAINS(report, "GL_ARB_point_sprite\n");
    CHECK(!strstr(report, " \n"));
}

/* Makes bin/pointgl, with this library alone whatever else was built, and gives the library's folder. */
static char *copy_launcher(void) {
    CHECK_SHELL("mkdir bin && cp " POINTGL "bin && ln -s \"$BUILD_DIR/lib\" .");
    return text("%s/lib", getcwd(NULL, 0));
}

TEST(the_loader_paths_keep_what_was_there) {
    const char *lib = copy_launcher();
    CHECK_STRING(
        CHECK_SHELL("LD_PRELOAD=libm.so.6 LD_LIBRARY_PATH=/a bin/pointgl run printenv LD_PRELOAD LD_LIBRARY_PATH"),
        text("libm.so.6:%s/libGL.so.1\n%s:/a\n", lib, lib));
    /* An empty entry would mean the current folder. */
    CHECK_STRING(CHECK_SHELL("LD_LIBRARY_PATH= bin/pointgl run printenv LD_LIBRARY_PATH"), text("%s\n", lib));
    CHECK_CONTAINS(CHECK_SHELL("ln -s " POINTGL "link && ./link run cat /proc/self/maps"), realpath(lib, NULL));
}

TEST(options_after_the_program_are_its_own) {
    CHECK_STRING(CHECK_SHELL(POINTGL "run printf '[%%s]' --help --threads 'a b' -- ''"),
                 "[--help][--threads][a b][--][]");
}

TEST(options_become_variables) {
    CHECK_STRING(
        CHECK_SHELL("POINTGL_THREADS=9 " POINTGL "run --threads 2 --simd sse4.2 --point-clip edge --log-errors "
                    "--show-fps --stop-after 7 --save-frames 1,5- --save-to shots env | grep ^POINTGL_ | sort"),
        text("POINTGL_LOG_ERRORS=1\nPOINTGL_POINT_CLIP=edge\nPOINTGL_SAVE_FRAMES=1,5-\nPOINTGL_SAVE_TO=%s/shots\n"
             "POINTGL_SHOW_FPS=1\nPOINTGL_SIMD=sse4.2\nPOINTGL_STOP_AFTER=7\nPOINTGL_THREADS=2\n",
             getcwd(NULL, 0)));
}

TEST(a_bad_value_names_the_accepted_ones) {
    check_refusal(shell(POINTGL "run --simd mmx echo ran"), 2, "auto, scalar, sse2, sse4.2, avx2 or neon");
    check_refusal(shell(POINTGL "run --threads 0 echo ran"), 2, "from 1 to 256");
    check_refusal(shell(POINTGL "run --point-clip middle echo ran"), 2, "center or edge");
    check_refusal(shell(POINTGL "run --save-frames 3-1 echo ran"), 2, "1,10-20");
    check_refusal(shell(POINTGL "run --stop-after soon echo ran"), 2, "1 or more");
    check_refusal(shell(POINTGL "run --screen 640 echo ran"), 2, "WIDTHxHEIGHT");
}

static void check_status_and_signals_pass(const char *options) {
    CHECK_EQ(shell(POINTGL "run %s sh -c 'exit 42'", options).status, 42);
    int status = system(text("exec " POINTGL "run %s sh -c 'kill -USR2 $$'", options));
    CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGUSR2);
    CHECK_EQ(shell("mkfifo ready; " POINTGL
                   "run %s sh -c 'trap \"exit 9\" TERM; echo >ready; while sleep 0.05; do :; done' & "
                   "read line <ready; kill $!; wait $!",
                   options)
                 .status,
             9);
}

TEST(status_and_signals_pass_through) { check_status_and_signals_pass(""); }

TEST(status_and_signals_pass_through_when_headless) {
    require_program("Xvfb");
    check_status_and_signals_pass("--headless");
}

TEST(a_missing_program_is_named) {
    check_refusal(shell(POINTGL "run no-such-program"), 127, "no-such-program: program not found");
    check_refusal(shell(POINTGL "run ./absent"), 127, "./absent: program not found");
    check_refusal(shell("touch plain && " POINTGL "run ./plain"), 126, "not an executable file");
    check_refusal(shell("echo '#!/absent' >orphaned && chmod +x orphaned && " POINTGL "run ./orphaned"), 126,
                  "interpreter");
    check_refusal(shell(POINTGL "run orphaned"), 127, "did you mean ./orphaned?");
}

TEST(a_32_bit_program_is_told_how_to_get_its_library) {
    Elf32_Ehdr header = {.e_ident = {ELFMAG0, ELFMAG1, ELFMAG2, ELFMAG3, ELFCLASS32, ELFDATA2LSB}, .e_machine = EM_386};
    FILE *file = fopen("old", "w");
    CHECK(file && fwrite(&header, sizeof header, 1, file) == 1 && fclose(file) == 0 && chmod("old", 0755) == 0);
    copy_launcher();
    check_refusal(shell("bin/pointgl run ./old"), 126, "make port TARGET=i686-unknown-linux-gnu");
    CHECK_SHELL("printf '\\050' | dd of=old bs=1 seek=18 conv=notrunc");
    check_refusal(shell("bin/pointgl run ./old"), 126, "another processor");
}

TEST(a_static_program_is_named) {
    CHECK_SHELL("echo 'void _start(void) { __builtin_trap(); }' | cc -xc -static -nostdlib - -o alone");
    check_refusal(shell(POINTGL "run ./alone"), 126, "statically linked");
}

TEST(a_path_that_the_loader_would_split_is_named) {
    CHECK_SHELL("mkdir -p 'a b/bin' && cp " POINTGL "'a b/bin'");
    check_refusal(shell("'a b/bin/pointgl' run echo ran"), 125, "libGL.so.1 is in neither");
    check_refusal(shell("ln -s \"$BUILD_DIR/lib\" 'a b' && 'a b/bin/pointgl' run echo ran"), 125, "holds a space");
    check_refusal(shell("mv 'a b' a:b && a:b/bin/pointgl run echo ran"), 125, "holds a colon");
}

TEST(headless_without_a_working_xvfb_says_so) {
    check_refusal(shell("PATH=/absent " POINTGL "run --headless /bin/echo ran"), 125, "needs Xvfb");
    CHECK_SHELL("printf '#!/bin/sh\\necho no fonts >&2' >Xvfb && chmod +x Xvfb");
    check_refusal(shell("PATH=. " POINTGL "run --headless /bin/echo ran"), 125, "Xvfb did not start: no fonts");
}

TEST(headless_keeps_its_server_private_and_leaves_nothing) {
    require_program("Xvfb");
    require_program("xdpyinfo");
    CHECK_CONTAINS(CHECK_SHELL("TMPDIR=. " POINTGL "run --headless --screen 320x200 xdpyinfo"), "320x200 pixels");
    CHECK_STRING(CHECK_SHELL("ls"), "");
    CHECK_CONTAINS(shell(POINTGL "run --headless env XAUTHORITY=/dev/null xdpyinfo").err, "unable to open display");
    pid_t server = atoi(CHECK_SHELL(POINTGL "run --headless sh -c '"
                                            "grep -ls \"(Xvfb) . $PPID \" /proc/[0-9]*/stat' | cut -d/ -f3"));
    CHECK(server > 0 && kill(server, 0) != 0);
}

TEST(one_line_takes_a_screenshot) {
    require_program("Xvfb");
    require_program("glxgears");
    require_program("convert");
    unsetenv("DISPLAY");
    CHECK_SHELL(POINTGL "run --headless --stop-after 3 --save-to gears-%%d.png sh -c 'cd / && glxgears'");
    CHECK_STRING(CHECK_SHELL("ls"), "gears-3.png\n");
    /* One gear of each primary colour, on black. */
    CHECK_STRING(
        CHECK_SHELL("convert gears-3.png -format '%%wx%%h %%[fx:mean.r > .03 && mean.g > .03 && mean.b > .03]' info:"),
        "300x300 1");
}
