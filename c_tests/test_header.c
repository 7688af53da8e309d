/* Our headers, alone and in the place of the system's. */
#include "check.h"

static void check_compiles_as(const char *compiler, const char *source) {
    FILE *file = fopen("source.c", "w");
    CHECK(file && fputs(source, file) >= 0 && fclose(file) == 0);
    CHECK_SHELL("%s -Wall -Wextra -Werror -fsyntax-only -I\"$SOURCE_DIR/include\" source.c", compiler);
}

static void check_compiles(const char *source) {
    require_program("c++");
    const char *compilers[] = {"cc -std=c89 -pedantic", "cc -std=c11 -pedantic", "c++ -xc++ -pedantic"};
    for (int i = 0; i < COUNT_OF(compilers); i++) {
        check_compiles_as(compilers[i], source);
        check_compiles_as(text("%s -DGL_GLEXT_PROTOTYPES", compilers[i]), source);
    }
}

static void require_header(const char *name) {
    if (shell("echo '#include <%s>' | cc -E - >/dev/null", name).status) skip("%s is missing; " INSTALL_ADVICE, name);
}

TEST(they_compile_alone) {
    check_compiles("#include <GL/osmesa.h>\n"
                   "GLenum query = GL_ALIASED_POINT_SIZE_GRANULARITY;\n"
                   "void GLAPIENTRY draw(const GLvoid *v) { glPointSize(2); glVertex2fv((const GLfloat *)v); }\n");
}

TEST(gl_h_stands_beside_the_system_headers) {
    const char *uses[][2] = {
        {"GL/glu.h", "GLUquadric *quadric;"},
        {"GL/glut.h", "int mode = GLUT_DOUBLE;"},
        {"GL/glx.h", "PFNGLXSWAPINTERVALEXTPROC swap_interval;"},
        {"GL/glext.h", "PFNGLCREATESHADERPROC a; PFNGLCOLORTABLEPROC b; PFNGLBINDBUFFERPROC c; GLsizeiptrARB d;"},
    };
    for (int i = 0; i < COUNT_OF(uses); i++) {
        require_header(uses[i][0]);
        check_compiles(text("#include <GL/gl.h>\n#include <%s>\n%s\nGLenum ours = GL_ALIASED_POINT_SIZE_GRANULARITY;\n",
                            uses[i][0], uses[i][1]));
    }
}

static void check_loader(const char *header, const char *flags) {
    const char *source = text("#include <%s>\n#include <GL/gl.h>\n#include <GL/osmesa.h>\n"
                              "void wait_for(GLsync sync) { glWaitSync(sync, 0, 0); }\n", header);
    check_compiles_as(text("cc -std=c89 %s", flags), source);
}

TEST(glew_may_take_the_place_of_gl_h) {
    require_header("GL/glew.h");
    check_loader("GL/glew.h", "");
}

TEST(epoxy_may_take_the_place_of_gl_h) {
    require_header("epoxy/gl.h");
    /* Its own header has comments of C99. */
    check_loader("epoxy/gl.h", "-std=gnu89");
}

TEST(glad_may_take_the_place_of_gl_h) {
    require_program("glad");
    /* With --reproducible it reads the registry that it came with, and not the network. */
    CHECK_SHELL("glad --quiet --reproducible --api gl:compatibility=3.3 --extensions '' --out-path . c");
    check_loader("glad/gl.h", "-isystem include");
}

/* A program's own copy of glext.h is no system header, so the compiler would report a clash with it. */
TEST(gl_h_spells_everything_as_glext_h_does) {
    require_header("GL/glext.h");
    const char *source = "#include <GL/gl.h>\n#include <GL/glext.h>\n";
    check_compiles_as("cc -Wsystem-headers -DGL_GLEXT_PROTOTYPES", source);
    check_compiles_as("cc -Wsystem-headers -DGL_GLEXT_PROTOTYPES -DGL_GLEXT_LEGACY", source);
}

TEST(a_program_may_name_its_pointers_after_extension_functions) {
    check_compiles_as("cc", "#include <GL/gl.h>\n"
                            "PFNGLPOINTPARAMETERFPROC glPointParameterf;\n"
                            "PFNGLBINDBUFFERARBPROC glBindBufferARB;\n");
}

TEST(osmesa_h_agrees_with_mesa) {
    require_header("GL/osmesa.h");
    const char *source = "#include <GL/osmesa.h>\n#undef OSMESA_H\n#include \"mesa.h\"\n";
    CHECK_SHELL("cp $(echo '#include <GL/osmesa.h>' | cc -xc -M - | grep -o '[^ ]*/osmesa.h') mesa.h");
    check_compiles_as("cc -std=c11", source);
}
