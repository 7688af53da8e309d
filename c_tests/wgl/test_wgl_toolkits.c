/* The DLLs of GLFW, SDL2 and GLU, which find opengl32.dll by its name. */
#include "wgl.h"
#include "guests/scene.h"
#include "shaders.h"

static HMODULE toolkit;

/* CALL(int, glfwInit) calls that export. Its arguments are all integers and pointers. */
#define CALL(Result, name, ...) ((Result(*)())exported(#name))(__VA_ARGS__)

static void *exported(const char *name) {
    void *function = GetProcAddress(toolkit, name);
    if (!function) FAIL("there is no %s", name);
    return function;
}

static void load(const char *name) {
    if (!(toolkit = LoadLibraryA(name))) skip("%s is missing; " INSTALL_ADVICE, name);
}

/* The old way to draw, or else the core profile's. */
static void draw(bool is_core) {
    CHECK_CONTAINS(glGetString(GL_RENDERER), "pointgl");
    if (!is_core) return draw_scene();
    GLint found[2];
    GLuint array;
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &found[0]), glGetIntegerv(GL_SAMPLES, &found[1]);
    CHECK_INTS(found, GL_CONTEXT_CORE_PROFILE_BIT, 4);
    use_shaders("#version 330\nvoid main() { gl_Position = vec4(gl_VertexID - 1, gl_VertexID % 2 * 2 - 1, 0, 1); }",
                "#version 330\nout vec4 color; void main() { color = vec4(1, gl_FragCoord.x / 200.0, 0, 1); }");
    glGenVertexArrays(1, &array), glBindVertexArray(array);
    fill(BLUE), glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL_NEAR(WIDTH / 2, HEIGHT / 2, 255, 128, 0, 255, 1);
}

static void check_window_shows_back_buffer(void) {
    Dib copy = make_dib(WIDTH, HEIGHT, 32);
    CHECK(BitBlt(copy.dc, 0, 0, WIDTH, HEIGHT, wglGetCurrentDC(), 0, 0, SRCCOPY) && GdiFlush());
    Pixel *pixels = read_pixels(0, 0, WIDTH, HEIGHT);
    CHECK_EQ(count_lit_pixels(WIDTH, HEIGHT), WIDTH * HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        CHECK_BYTES(copy.bits + 4 * i, ((uint8_t[]){pixels[i].b, pixels[i].g, pixels[i].r}), 3);
    CHECK_NO_ERROR();
}

static void use_glfw(bool is_core) {
    enum { SAMPLES = 0x2100D, MAJOR = 0x22002, MINOR = 0x22003, PROFILE = 0x22008, CORE = 0x32001 };
    const int hints[][2] = {{SAMPLES, 4}, {MAJOR, 3}, {MINOR, 3}, {PROFILE, CORE}};
    load("glfw3.dll");
    CHECK(CALL(int, glfwInit));
    for (int i = 0; is_core && i < COUNT_OF(hints); i++) CALL(void, glfwWindowHint, hints[i][0], hints[i][1]);
    void *window = CALL(void *, glfwCreateWindow, WIDTH, HEIGHT, "glfw", NULL, NULL);
    CHECK(window);
    CALL(void, glfwMakeContextCurrent, window);
    CHECK(CALL(int, glfwExtensionSupported, "WGL_EXT_swap_control"));
    for (int frame = 0; frame < FRAMES; frame++)
        CALL(void, glfwPollEvents), draw(is_core), CALL(void, glfwSwapBuffers, window);
    check_window_shows_back_buffer();
    CHECK_EQ(CALL(int, glfwGetError, NULL), 0);
    CALL(void, glfwTerminate);
    CHECK(!wglGetCurrentContext());
}

static void use_sdl(bool is_core) {
    enum { VIDEO = 0x20, OPENGL = 2, BUFFERS = 13, SAMPLES = 14, MAJOR = 17, MINOR = 18, PROFILE = 21, CORE = 1 };
    const int hints[][2] = {{BUFFERS, 1}, {SAMPLES, 4}, {MAJOR, 3}, {MINOR, 3}, {PROFILE, CORE}};
    load("SDL2.dll");
    CHECK_EQ(CALL(int, SDL_Init, VIDEO), 0);
    for (int i = 0; is_core && i < COUNT_OF(hints); i++) CALL(int, SDL_GL_SetAttribute, hints[i][0], hints[i][1]);
    void *window = CALL(void *, SDL_CreateWindow, "sdl", 50, 50, WIDTH, HEIGHT, OPENGL);
    void *context = window ? CALL(void *, SDL_GL_CreateContext, window) : NULL;
    if (!context) FAIL("%s", CALL(char *, SDL_GetError));
    CHECK(CALL(int, SDL_GL_SetSwapInterval, 1) == 0 && wglGetSwapIntervalEXT() == 1);
    for (int frame = 0; frame < FRAMES; frame++)
        CALL(void, SDL_PumpEvents), draw(is_core), CALL(void, SDL_GL_SwapWindow, window);
    check_window_shows_back_buffer();
    CALL(void, SDL_GL_DeleteContext, context), CALL(void, SDL_Quit);
    CHECK(!wglGetCurrentContext());
}

TEST(glfw_draws_with_its_default_context) { use_glfw(false); }
TEST(glfw_draws_with_a_multisampled_core_context) { use_glfw(true); }
TEST(sdl_draws_with_its_default_context) { use_sdl(false); }
TEST(sdl_draws_with_a_multisampled_core_context) { use_sdl(true); }

TEST(the_systems_glu_draws_through_us) {
    open_dib(4, 4, 32);
    load("glu32.dll");
    ((void(APIENTRY *)(GLdouble, GLdouble, GLdouble, GLdouble))exported("gluOrtho2D"))(0, 4, 0, 4);
    fill(BLACK), glRecti(1, 1, 3, 2);
    CHECK_EQ(count_lit_pixels(4, 4), 2);
}
