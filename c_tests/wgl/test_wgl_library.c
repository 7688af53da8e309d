/* What Windows' loader sees of the DLL, and the POINTGL_* variables. */
#include "wgl.h"

#define LIBRARY "\"$BUILD_DIR/lib/opengl32.dll\""
#ifdef _WIN64
#define TOOL "x86_64-w64-mingw32-"
#else
#define TOOL "i686-w64-mingw32-"
#endif
#define FUNCTIONS_OF(library) TOOL "nm " library " | sed -n 's/.* T _\\?//p' | LC_ALL=C sort -u"

TEST(it_imports_only_the_systems_dlls) {
    CHECK_CONTAINS(CHECK_SHELL(TOOL "objdump -p " LIBRARY " | sed -n 's/.*DLL Name: //p' | tr A-Z a-z | tee imports"),
                   "gdi32.dll");
    const char *allowed = "advapi32|api-ms-win-core-synch-l1-2-0|gdi32|kernel32|msvcrt|ntdll|user32|userenv|ws2_32";
    CHECK_STRING(shell("grep -Evx '(%s).dll' imports", allowed).out, "");
}

/* MinGW's import library was made from Microsoft's DLL. On i686, each name ends in the size of the arguments. */
TEST(it_exports_microsofts_names_with_their_arguments) {
    CHECK_SHELL(FUNCTIONS_OF("\"$BUILD_DIR/lib/libopengl32.a\"") " >ours");
    char *names = CHECK_SHELL(FUNCTIONS_OF("$(" TOOL "gcc -print-file-name=libopengl32.a)") " | tee theirs");
    CHECK_STRING(CHECK_SHELL("LC_ALL=C comm -13 ours theirs"), "");
    int count = 0;
    for (char *name = strtok(names, "\n"); name; name = strtok(NULL, "\n"), count++) {
        name[strcspn(name, "@")] = 0;
        describe_case("%s", name);
        CHECK(GetProcAddress(GetModuleHandleA("opengl32.dll"), name));
    }
    CHECK(count >= 360);
}

TEST(functions_are_found_by_name) {
    open_dib(4, 4, 32);
    CHECK_CONTAINS(glGetString(GL_RENDERER), "pointgl");
    const char *names[] = {"glPointParameterfARB", "glBindVertexArray", "glVertex2f", "wglSwapIntervalEXT",
                           "wglChoosePixelFormatARB", "wglCreateContextAttribsARB", "wglGetExtensionsStringARB"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        describe_case("%s", names[i]);
        CHECK(wglGetProcAddress(names[i]));
        CHECK(wglGetProcAddress(names[i]) == GetProcAddress(GetModuleHandleA("opengl32.dll"), names[i]));
    }
    ((PFNGLPOINTPARAMETERFPROC)(void *)wglGetProcAddress("glPointParameterf"))(GL_POINT_SIZE_MIN, 3);
    GLfloat least;
    glGetFloatv(GL_POINT_SIZE_MIN, &least);
    CHECK_NEAR(least, 3, 0);
    CHECK_FAILS(wglGetProcAddress("glNoSuchFunction"), ERROR_PROC_NOT_FOUND);
    CHECK_FAILS(wglGetProcAddress("glXSwapBuffers"), ERROR_PROC_NOT_FOUND);
    CHECK_FAILS(wglGetProcAddress(NULL), ERROR_PROC_NOT_FOUND);
}

/* On i686, a wrong prototype would not link, or would move the stack. */
void APIENTRY glProgramUniform2d(GLuint program, GLint location, GLdouble x, GLdouble y);
GLuint64 APIENTRY glGetTextureHandleARB(GLuint texture);
GLfloat APIENTRY glGetPathLengthNV(GLuint path, GLsizei first, GLsizei count);

TEST(a_function_that_we_lack_refuses_with_its_true_prototype) {
    open_dib(4, 4, 32);
    for (int round = 0; round < 20; round++) {
        CHECK_RAISES(glProgramUniform2d(1, 2, 3, 4), GL_INVALID_OPERATION);
        CHECK_RAISES(CHECK_EQ(glGetTextureHandleARB(1), 0), GL_INVALID_OPERATION);
        CHECK_RAISES(CHECK_NEAR(glGetPathLengthNV(1, 2, 3), 0, 0), GL_INVALID_OPERATION);
    }
}

static HMODULE osmesa;
#define IN_OSMESA(name) ((__typeof__(name) *)(void *)GetProcAddress(osmesa, #name))

static void *draw_through_osmesa(void *pixel) {
    OSMesaContext context = IN_OSMESA(OSMesaCreateContext)(OSMESA_RGBA, NULL);
    CHECK(IN_OSMESA(OSMesaMakeCurrent)(context, pixel, GL_UNSIGNED_BYTE, 1, 1));
    IN_OSMESA(glClearColor)(0, 1, 0, 1), IN_OSMESA(glClear)(GL_COLOR_BUFFER_BIT), IN_OSMESA(glFinish)();
    return NULL;
}

TEST(it_serves_as_osmesa_dll_when_loaded_late_and_stays_loaded) {
    CHECK(osmesa = LoadLibraryA(text("%s/lib/osmesa.dll", getenv("BUILD_DIR"))));
    uint32_t pixels[2] = {0};
    draw_through_osmesa(&pixels[0]);
    CHECK(FreeLibrary(osmesa) && GetModuleHandleA("osmesa.dll") == osmesa);
    on_another_thread(draw_through_osmesa, &pixels[1]);
    CHECK_INTS(pixels, 0xFF00FF00, 0xFF00FF00);
}

TEST(gl_h_stands_beside_the_system_headers) {
    const char *orders[] = {"GL/gl.h", "windows.h GL/gl.h GL/glu.h", "GL/gl.h GL/glu.h GL/glext.h GL/wglext.h",
                            "GL/osmesa.h windows.h"};
    for (int i = 0; i < COUNT_OF(orders); i++)
        CHECK_SHELL("{ printf '#include <%%s>\\n' %s; echo 'void (APIENTRY *size)(GLfloat) = glPointSize;'; } | "
                    TOOL "gcc -xc -Wall -Wextra -Werror -fsyntax-only -I\"$SOURCE_DIR/include\" -", orders[i]);
}

TEST(frames_are_saved_and_the_program_is_stopped) {
    setenv("POINTGL_SAVE_TO", "100%\\frame%d.png", 1);
    setenv("POINTGL_STOP_AFTER", "2", 1);
    setenv("POINTGL_SHOW_FPS", "1", 1);
    pid_t child = fork();
    if (!child) {
        CHECK(freopen("output", "w", stdout) && freopen("messages", "w", stderr));
        GlWindow made = open_window(6, 4, PFD_DOUBLEBUFFER);
        for (int number = 1; number < 10; number++) printf("%d", number), fill(number), SwapBuffers(made.dc);
        _exit(1);
    }
    await_success(child);
    CHECK_STRING(CHECK_SHELL("cat output; ls 100%%"), "12frame2.png\n");
    CHECK_CONTAINS(CHECK_SHELL("cat messages"), "pointgl: frame 2: ");
}

TEST(the_error_log_names_the_call_and_the_error) {
    setenv("POINTGL_LOG_ERRORS", "1", 1);
    CHECK(freopen("messages", "w", stderr));
    CHECK_FAILS(wglDeleteContext(BAD_CONTEXT), ERROR_INVALID_HANDLE);
    CHECK_STRING(CHECK_SHELL("cat messages"), "pointgl: wglDeleteContext: ERROR_INVALID_HANDLE\n");
}
