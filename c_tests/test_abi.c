/* What the dynamic linker sees of the library. */
#include "check.h"

#define LIBRARY "\"$BUILD_DIR/lib/libGL.so.1\""
#define NAMES_OF "\"$SOURCE_DIR/scripts/exported-names.sh\" "

TEST(the_exports_are_the_committed_ones) {
    describe_case("if the change is meant, run make regenerate");
    CHECK_SHELL(NAMES_OF LIBRARY " | diff \"$SOURCE_DIR/c_tests/exported_names.txt\" -");
}

TEST(every_export_but_dlopen_has_one_of_our_prefixes) {
    CHECK_STRING(shell(NAMES_OF LIBRARY " | grep -Ev '^(gl|egl|OSMesa|pointgl)[A-Z]'").out, "dlopen\n");
}

TEST(every_gl_name_of_the_system_libraries_is_exported) {
    CHECK_SHELL(NAMES_OF LIBRARY " >ours");
    if (shell(NAMES_OF "$(cc -print-file-name=libGL.so.1) $(cc -print-file-name=libOpenGL.so.0) | grep ^gl >theirs")
            .status)
        skip("the system has no libGL; " INSTALL_ADVICE);
    CHECK_STRING(CHECK_SHELL("LC_ALL=C comm -13 ours theirs"), "");
}

TEST(it_links_only_the_c_runtime) {
    CHECK_CONTAINS(CHECK_SHELL("LC_ALL=C readelf -d " LIBRARY " | tee entries"), "soname: [libGL.so.1]");
    /* Before glibc 2.34, which a portable build serves, three parts of it were libraries of their own. */
    CHECK_STRING(shell("grep NEEDED entries | grep -Ev '\\[(lib(c|m|gcc_s|dl|rt|pthread)\\.|ld-linux)'").out, "");
}

TEST(the_launcher_holds_no_copy_of_the_library) {
    CHECK_STRING(shell("nm --defined-only \"$BUILD_DIR/bin/pointgl\" | grep -E ' (gl|egl|OSMesa)[A-Z]'").out, "");
}

/* Names that our header leaves out. */
void glGenTexturesEXT(GLsizei count, GLuint *names);
void glBindTextureEXT(GLenum target, GLuint name);
void glPolygonOffsetEXT(GLfloat factor, GLfloat bias);
GLuint glGenPathsNV(GLsizei count);

TEST(an_old_alias_works_without_its_extension) {
    open_context(4, 4);
    GLuint name = 0;
    glGenTexturesEXT(1, &name);
    glBindTextureEXT(GL_TEXTURE_2D, name);
    CHECK_NO_ERROR();
    CHECK(glIsTexture(name));
}

TEST(a_function_that_we_lack_refuses_and_says_so_once) {
    CHECK(freopen("messages", "w", stderr));
    open_context(4, 4);
    CHECK_RAISES(CHECK_EQ(glGenPathsNV(1), 0), GL_INVALID_OPERATION);
    CHECK_RAISES(glGenPathsNV(1), GL_INVALID_OPERATION);
    CHECK_RAISES(glPolygonOffsetEXT(1, 1), GL_INVALID_OPERATION);
    CHECK_STRING(CHECK_SHELL("cat messages"), "pointgl: glGenPathsNV is not implemented\n"
                                              "pointgl: glPolygonOffsetEXT is not implemented\n");
}
