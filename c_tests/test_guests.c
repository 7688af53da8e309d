/* Programs built against the system's libraries, which must look on ours as they do on Mesa. */
#include "check.h"

#define OURS "$BUILD_DIR/lib/libGL.so.1"
#define CUBICGRID "/usr/libexec/xscreensaver/cubicgrid"
#define MESA_FILES "_dri\\.so|libgallium|_mesa\\.so|libLLVM"

static void compile(const char *name, const char *flags) {
    CHECK_SHELL("cc -Wall -Wextra -Werror \"$SOURCE_DIR/c_tests/guests/%s.c\" -o %s %s", name, name, flags);
}

static void compile_with(const char *name, const char *modules) {
    if (shell("pkg-config %s", modules).status) skip("it needs %s; run scripts/packages.sh as root", modules);
    compile(name, text("$(pkg-config --cflags --libs %s)", modules));
}

/* Runs a command that ends in take_screenshot, and keeps the picture under `name`. */
static void photograph(const char *name, const char *command, bool on_mesa) {
    CHECK_SHELL("env -u LD_LIBRARY_PATH timeout 50 env %s && mv screen.png %s.png", command, name);
    CHECK_EQ(shell("grep -Eq '" MESA_FILES "' maps.txt").status == 0, on_mesa);
}

/* Of the pixels that are not black on Mesa, at most this share may differ by more than 3%. */
static void check_like_mesa(const char *preload, const char *command, double tolerance) {
    require_program("import");
    start_display("-screen 0 200x150x24");
    photograph("mesa", text("LD_PRELOAD=%s %s", preload, command), true);
    photograph("ours", text("LD_PRELOAD=\"%s " OURS "\" %s", preload, command), false);
    double lit = atof(CHECK_SHELL("convert mesa.png -fill white +opaque black -format '%%[fx:mean*w*h]' info:"));
    Outcome differing = shell("compare -metric AE -fuzz 3%% mesa.png ours.png null:");
    printf("%s of %.0f pixels differ\n", differing.err, lit);
    CHECK(lit > 1000 && differing.status < 2);
    CHECK(atof(differing.err) <= tolerance * lit);
}

static void check_toolkit(const char *name, const char *modules, const char *command) {
    compile_with(name, modules);
    check_like_mesa("", command, 0.002);
}

static void check_animation(const char *program, const char *arguments) {
    require_program(program);
    compile("freeze", "-shared -fPIC -ldl");
    check_like_mesa("./freeze", text("%s %s", program, arguments), 0.02);
}

TEST(freeglut) { check_toolkit("glut", "glut gl", "./glut"); }
TEST(glew) { check_toolkit("glew", "glew glut gl", "./glew"); }
TEST(glfw) { check_toolkit("glfw", "glfw3 gl", "./glfw"); }
TEST(sdl) { check_toolkit("sdl", "sdl2 gl", "./sdl"); }
TEST(glxgears) { check_animation("glxgears", "-geometry 200x150+0+0"); }

/* Its big dots have size 2.5, which Mesa rounds down and the specification up. */
TEST(cubicgrid) { check_animation(CUBICGRID, "-geometry 200x150+0+0 -no-bigdots"); }

TEST(cubicgrid_needs_only_the_preload) {
    require_program(CUBICGRID);
    require_program("import");
    start_display("-screen 0 200x150x24");
    Outcome run = shell("POINTGL_SAVE_FRAMES=3 POINTGL_STOP_AFTER=3 LD_DEBUG=files LD_DEBUG_OUTPUT=loaded "
                        "LD_PRELOAD=\"" OURS "\" " CUBICGRID " -geometry 200x150+0+0");
    CHECK_EQ(run.status, 0);
    CHECK(!strstr(run.err, "pointgl:"));
    CHECK_EQ(shell("grep -E '" MESA_FILES "' loaded.*").status, 1);
    CHECK(atoi(CHECK_SHELL("identify -format %%k frame-0003.png")) > 100);
}

TEST(glxinfo) {
    require_program("glxinfo");
    start_display("-screen 0 64x64x24 -extension GLX");
    Outcome run = shell("LD_PRELOAD=\"" OURS "\" glxinfo");
    CHECK_EQ(run.status, 0);
    CHECK_STRING(run.err, "pointgl: no context: asked for OpenGL 4.6; we have OpenGL up to 3.3 and OpenGL ES 2.0\n");
    CHECK_CONTAINS(run.out, "GLX version: 1.4\n");
    CHECK_CONTAINS(run.out, "OpenGL renderer string: pointgl");
}
