/* Installing, and the examples. */
#include "check.h"

#define MAKE "make -s -C \"$SOURCE_DIR\" "
#define EXAMPLES "\"$SOURCE_DIR\"/examples/"
#define COMPILE "cc -O2 -Wall -Wextra -Werror -I\"$SOURCE_DIR/include\" -L\"$BUILD_DIR/lib\" "
#define RUN "\"$BUILD_DIR/bin/pointgl\" run "

TEST(install_shadows_nothing_and_uninstall_leaves_nothing) {
    CHECK_SHELL("mkdir -p 'a root/opt/lib' && touch 'a root/opt/lib/libGL.so.1'");
    CHECK_SHELL(MAKE "install DESTDIR=\"$PWD/a root\" PREFIX=/opt");
    CHECK_STRING(CHECK_SHELL("cd 'a root/opt' && find . -maxdepth 2 -path './*/*' ! -name '*-platforms' | LC_ALL=C sort"),
                 "./bin/pointgl\n./include/pointgl\n./lib/cmake\n./lib/libGL.so.1\n./lib/pkgconfig\n./lib/pointgl\n./"
                 "share/doc\n");
    CHECK_SHELL(MAKE "uninstall DESTDIR=\"$PWD/a root\" PREFIX=/opt");
    CHECK_STRING(CHECK_SHELL("find . ! -type d -o -name '*pointgl*'"), "./a root/opt/lib/libGL.so.1\n");
}

TEST(the_tarball_works_wherever_it_is_unpacked) {
    const char *programs[] = {"pkg-config", "cmake", "Xvfb", "glxgears"};
    for (int i = 0; i < COUNT_OF(programs); i++) require_program(programs[i]);
    CHECK_SHELL("\"$SOURCE_DIR/scripts/check-install.sh\" tarball");
}

/* From 0 to 1. Decoding also checks the file. */
static double brightness(const char *file, const char *region) {
    return atof(CHECK_SHELL("convert -regard-warnings '%s' -crop %s -format '%%[fx:mean]' info:", file, region));
}

TEST(the_galaxy_example_has_a_bright_core_in_a_dark_sky) {
    require_program("convert");
    CHECK_CONTAINS(CHECK_SHELL(COMPILE EXAMPLES "galaxy.c -lGL -lm && " RUN "./a.out galaxy.png"), "galaxy.png");
    CHECK(brightness("galaxy.png", "20x20+950+506") > .8);
    CHECK(brightness("galaxy.png", "200x200+0+0") < .1);
}

TEST(the_glut_example_draws_a_globe) {
    require_display();
    require_program("convert");
    require_modules("glut");
    CHECK_SHELL(COMPILE EXAMPLES "glut_window.c -lGL -lglut -lm && " RUN "--stop-after 2 --save-to globe.png ./a.out");
    CHECK(brightness("globe.png", "200x200+220+220") > .03);
    CHECK_NEAR(brightness("globe.png", "60x60+0+0"), 0, 0);
}

TEST(the_python_example_draws_a_sunflower) {
    require_program("convert");
    if (shell("/usr/bin/python3 -c 'import OpenGL'").status) skip("PyOpenGL is missing; " INSTALL_ADVICE);
    CHECK_CONTAINS(CHECK_SHELL(RUN "/usr/bin/python3 " EXAMPLES "sunflower.py"), "drawn by pointgl");
    CHECK_NEAR(brightness("sunflower.ppm", "40x40+0+0"), .08, .005);
    CHECK(brightness("sunflower.ppm", "100x100+250+30") > .25);
}
