/* However a program reaches for OpenGL, it gets the one library. */
#include "check.h"
#include <unistd.h>

#define PRELOADED "env -u LD_LIBRARY_PATH LD_PRELOAD=\"$BUILD_DIR/lib/libGL.so.1\" "
#define LAUNCHED "\"$BUILD_DIR/bin/pointgl\" run "

static const char *const NAMES[] = {
    "libGL.so.1", "libGL.so", "libOpenGL.so.0", "libOpenGL.so", "libGLX.so.0", "libGLX.so", "libEGL.so.1", "libEGL.so",
    "libGLESv2.so.2", "libGLESv2.so", "libOSMesa.so.8", "libOSMesa.so.6", "libOSMesa.so",
};

static char *ours(void) { return text("%s\n", realpath(text("%s/lib/libGL.so.1", getenv("BUILD_DIR")), NULL)); }

static void build_opener(const char *flags) {
    CHECK_SHELL("cc -Wall -Wextra -Werror \"$SOURCE_DIR/c_tests/guests/opener.c\" -o opener -ldl %s", flags);
}

static void build_library(const char *file, const char *source, const char *flags) {
    CHECK_SHELL("echo '%s' | cc -xc - -xnone -shared -fPIC -o %s -Wl,--no-as-needed %s", source, file, flags);
}

static char *system_library(const char *name) {
    char *path = strtok(CHECK_SHELL("cc -print-file-name=%s", name), "\n");
    if (*path != '/') skip("the system has no %s; " INSTALL_ADVICE, name);
    return path;
}

TEST(a_bare_preload_answers_to_every_name) {
    build_opener("");
    for (int index = 0; index < COUNT_OF(NAMES); index++)
        CHECK_STRING(CHECK_SHELL(PRELOADED "./opener %s", NAMES[index]), ours());
}

TEST(so_it_does_where_the_program_links_the_systems_libraries) {
    build_opener(text("-Wl,--no-as-needed %s %s", system_library("libGLX.so"), system_library("libEGL.so")));
    CHECK_STRING(CHECK_SHELL(PRELOADED "./opener libGLX.so.0 libEGL.so.1 | uniq"), ours());
}

TEST(so_it_does_with_no_links_beside_it) {
    build_opener("");
    CHECK_STRING(CHECK_SHELL("cp \"$BUILD_DIR/lib/libGL.so.1\" . && LD_PRELOAD=$PWD/libGL.so.1 ./opener libEGL.so.1"),
                 text("%s/libGL.so.1\n", getcwd(NULL, 0)));
}

TEST(a_plugin_that_needs_a_name_gets_it) {
    build_opener("");
    for (int index = 0; index < COUNT_OF(NAMES); index++) {
        build_library("stand_in.so", "int unused;", text("-Wl,-soname,%s", NAMES[index]));
        build_library("plugin.so", "int unused;", "stand_in.so");
        CHECK_STRING(CHECK_SHELL(PRELOADED "./opener ./plugin.so"), ours());
    }
}

TEST(the_systems_full_paths_lead_to_us) {
    build_opener("");
    const char *names[] = {"libGL.so.1", "libGL.so", "libOpenGL.so.0", "libEGL.so.1", "libOSMesa.so.8"};
    for (int index = 0; index < COUNT_OF(names); index++) {
        char *path = system_library(names[index]);
        CHECK_STRING(CHECK_SHELL(LAUNCHED "./opener %s %s | uniq", path, realpath(path, NULL)), ours());
        CHECK_STRING(CHECK_SHELL(PRELOADED "./opener %s", path), ours());
    }
}

TEST(the_launcher_takes_the_place_of_another_preloaded_opengl) {
    char *preloads = text("%s:libm.so.6 %s libGL.so", system_library("libGL.so.1"), system_library("libOSMesa.so.8"));
    /* The path differs where the 32-bit library is built too. */
    CHECK_STRING(CHECK_SHELL("LD_PRELOAD='%s' " LAUNCHED "printenv LD_PRELOAD | sed 's|-platforms/.PLATFORM||'", preloads),
                 text("libm.so.6:%s", ours()));
}

TEST(other_libraries_are_found_as_ever) {
    build_opener("-Wl,--enable-new-dtags,-rpath,'$ORIGIN/own'");
    CHECK_SHELL("mkdir own");
    build_library("own/libown.so", "void own_function(void) {}", "");
    build_library("own/libEGL.so", "void own_function(void) {}", "");
    char *folder = getcwd(NULL, 0);
    CHECK_STRING(CHECK_SHELL(PRELOADED "./opener libown.so own/libEGL.so"),
                 text("%s/own/libown.so\n%s/own/libEGL.so\n", folder, folder));
    CHECK_CONTAINS(shell(PRELOADED "./opener libabsent.so").err, "libabsent.so: cannot open");
}

TEST(a_library_may_count_on_us_to_bring_xlib) {
    system_library("libX11.so.6");
    build_library("careless.so", "void *XOpenDisplay(char *); void *own_function(void) { return XOpenDisplay(0); }",
                  "-Wl,-z,now \"$BUILD_DIR/lib/libGL.so.1\"");
    build_opener("");
    CHECK_SHELL(LAUNCHED "./opener ./careless.so");
    CHECK_SHELL("LD_LIBRARY_PATH=\"$BUILD_DIR/lib\" ./opener ./careless.so");
    build_opener("-Wl,--no-as-needed,--allow-shlib-undefined ./careless.so");
    CHECK_SHELL(PRELOADED "./opener");
}

TEST(drawing_in_memory_needs_no_xlib) {
    CHECK_SHELL("cc -I\"$SOURCE_DIR/include\" \"$SOURCE_DIR/examples/headless.c\" \"$BUILD_DIR/lib/libGL.so.1\" -lm");
    Outcome run = shell("echo broken >libX11.so.6 && LD_LIBRARY_PATH=. " LAUNCHED "./a.out");
    CHECK_STRING(run.err, "");
    CHECK_CONTAINS(run.out, "pointgl");
    CHECK_EQ(run.status, 0);
}

TEST(pygame_draws_smooth_points_under_a_bare_preload) {
    if (shell("/usr/bin/python3 -c 'import pygame, OpenGL'").status) skip("it needs pygame; " INSTALL_ADVICE);
    start_display("-screen 0 320x240x24");
    char *report = CHECK_SHELL(PRELOADED "/usr/bin/python3 \"$SOURCE_DIR/c_tests/guests/smooth_points.py\"");
    double area;
    CHECK((report = strstr(report, "pointgl covers")) && sscanf(report, "pointgl covers %lf", &area) == 1);
    CHECK_NEAR(area, M_PI * (5 * 5 + 10 * 10 + 20 * 20), 1);
}

TEST(the_library_may_be_closed_and_opened_again) {
    CHECK_SHELL("cc -Wall -Wextra -Werror -I\"$SOURCE_DIR/include\" "
                "\"$SOURCE_DIR/c_tests/guests/reopen.c\" -pthread -ldl -o reopen");
    CHECK_STRING(CHECK_SHELL("./reopen \"$BUILD_DIR/lib/libOSMesa.so.8\""), "ff0000ff\nff00ff00\nffff0000\n");
}
