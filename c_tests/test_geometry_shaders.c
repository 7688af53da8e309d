/* Geometry shaders: what they are given, what they may emit, and where it is drawn. */
#include "recording.h"
#include <unistd.h>

#define NUMBERING_SHADER GLSL(150, out int number; void main() { number = gl_VertexID; })
#define FLAT_COLOR_SHADER GLSL(150, flat in vec4 tint; out vec4 color; void main() { color = tint; })

/* Records each primitive as points: its gl_PrimitiveIDIn, and then its vertices' numbers. */
static void use_listing_of(const char *input) {
    use_recording_shaders(NUMBERING_SHADER, text("#version 150\nlayout(%s) in; layout(points, max_vertices = 7) out;\n"
        "in int number[]; out int result;\n"
        "void main() {\n"
        "    result = gl_PrimitiveIDIn; EmitVertex();\n"
        "    for (int i = 0; i < number.length(); i++) { result = number[i]; EmitVertex(); }\n"
        "}", input));
}

static GLuint use_three_shaders(const char *vertex, const char *geometry, const char *fragment) {
    GLuint program = assemble_program(vertex, fragment);
    add_shader(program, GL_GEOMETRY_SHADER, geometry);
    return link_and_use(program);
}

TEST(each_kind_of_input_takes_its_own_modes) {
    open_context(4, 4);
    use_listing_of("points");
    CHECK_RECORDS(GL_POINTS, glDrawArraysInstanced(GL_POINTS, 4, 2, 2), 8, 0, 4, 1, 5, 0, 4, 1, 5);
    CHECK_RAISES(glDrawArrays(GL_LINES, 0, 2), GL_INVALID_OPERATION);
    use_listing_of("lines");
    CHECK_RECORDS(GL_POINTS, glDrawArrays(GL_LINE_LOOP, 0, 2), 6, 0, 0, 1, 1, 1, 0);
    CHECK_RAISES(glDrawArrays(GL_LINES_ADJACENCY, 0, 4), GL_INVALID_OPERATION);
    use_listing_of("lines_adjacency");
    CHECK_RECORDS(GL_POINTS, glDrawArrays(GL_LINE_STRIP_ADJACENCY, 0, 5), 10, 0, 0, 1, 2, 3, 1, 1, 2, 3, 4);
    use_listing_of("triangles");
    CHECK_RAISES(glBegin(GL_QUADS), GL_INVALID_OPERATION);
    glEnable(GL_PRIMITIVE_RESTART), glPrimitiveRestartIndex(9);
    static const GLubyte INDICES[] = {0, 1, 2, 3, 9, 4, 9, 5, 6, 7};
    CHECK_RECORDS(GL_POINTS, glDrawElements(GL_TRIANGLE_STRIP, 10, GL_UNSIGNED_BYTE, INDICES), 12,
                  0, 0, 1, 2, 1, 2, 1, 3, 2, 5, 6, 7);
}

TEST(a_strip_with_adjacency_follows_table_2_4_at_any_length) {
    open_context(4, 4);
    use_listing_of("triangles_adjacency");
    CHECK_RECORDS(GL_POINTS, glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY, 0, 6), 7, 0, 0, 1, 2, 5, 4, 3);
    enum { TRIANGLES = 1500 };
    start_recording(GL_POINTS);
    glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY, 1, 2 * TRIANGLES + 4);
    const GLint(*found)[7] = finish_recording(7 * TRIANGLES);
    for (int i = 0; i < TRIANGLES; i++) {
        describe_case("triangle %d", i);
        int behind = i ? 2 * i - 1 : 2, ahead = 2 * i + (i == TRIANGLES - 1 ? 6 : 7);
        if (i % 2) CHECK_INTS(found[i], i, 2 * i + 3, behind, 2 * i + 1, 2 * i + 4, 2 * i + 5, ahead);
        else CHECK_INTS(found[i], i, 2 * i + 1, behind, 2 * i + 3, ahead, 2 * i + 5, 2 * i + 4);
    }
}

/* Invocation n tries to emit n % 13 vertices, and ends a strip after each whose number divides by n % 5 + 2. */
TEST(invocations_that_go_different_ways_keep_their_order) {
    open_context(4, 4);
    use_recording_shaders(NUMBERING_SHADER, GLSL(150,
        layout(points) in; layout(triangle_strip, max_vertices = 10) out;
        in int number[]; out int result;
        void main() {
            EndPrimitive();
            for (int i = 1; i <= number[0] % 13; i++) {
                result = 100 * number[0] + i;
                EmitVertex();
                if (i % (number[0] % 5 + 2) == 0) EndPrimitive();
            }
        }));
    static GLint expected[30000];
    int count = 0;
    for (int n = 0; n < 1000; n++)
        for (int i = 1, length = 1; i <= n % 13 && i <= 10; length = i++ % (n % 5 + 2) ? length + 1 : 1)
            for (int corner = 0; corner < 3 && length >= 3; corner++)
                expected[count++] = 100 * n + i - (corner == 2 ? 0 : corner == length % 2 ? 1 : 2);
    start_recording(GL_TRIANGLES);
    glDrawArrays(GL_POINTS, 0, 1000);
    CHECK_BYTES(finish_recording(count / 3), expected, count * sizeof *expected);
}

TEST(a_fragment_takes_the_primitive_id_of_the_last_stage) {
    open_context(2, 1);
    const char *fragment = GLSL(150, out vec4 color; void main() { color = vec4(gl_PrimitiveID / 255.0); });
    const char *vertex = GLSL(150, void main() { gl_Position = vec4(gl_VertexID - 0.5, 0, 0, 1); });
    use_shaders(vertex, fragment);
    glDrawArrays(GL_POINTS, 0, 2);
    CHECK_PIXEL(1, 0, 1, 1, 1, 1);
    use_three_shaders(vertex, GLSL(150, layout(points) in; layout(points, max_vertices = 1) out; void main() {
        gl_Position = gl_in[0].gl_Position; gl_PrimitiveID = gl_PrimitiveIDIn + 40; EmitVertex();
    }), fragment);
    glDrawArrays(GL_POINTS, 0, 2);
    CHECK_PIXEL(0, 0, 40, 40, 40, 40);
    CHECK_PIXEL(1, 0, 41, 41, 41, 41);
}

TEST(each_primitive_goes_to_its_own_layer) {
    open_context(4, 4);
    GLuint texture, framebuffer;
    glGenTextures(1, &texture), glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 4, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer), glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glClearColor(0, 0, 1, 0), glClear(GL_COLOR_BUFFER_BIT);
    use_three_shaders(NUMBERING_SHADER, GLSL(150,
        layout(points) in; layout(triangle_strip, max_vertices = 9) out;
        in int number[]; flat out vec4 tint;
        void main() {
            for (int i = 0; i < 9; i++) {
                gl_Layer = 3 - i / 3; tint = vec4(number[0], 3 - i / 3, 0, 0) / 255.0;
                gl_Position = vec4(i % 3 == 1 ? 3 : -1, i % 3 == 2 ? 3 : -1, 0, 1);
                EmitVertex();
                if (i % 3 == 2) EndPrimitive();
            }
        }), FLAT_COLOR_SHADER);
    glDrawArrays(GL_POINTS, 0, 200);
    Pixel layers[4][16];
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, layers);
    for (int layer = 0; layer < 4; layer++)
        CHECK_BYTES(&layers[layer][5], (layer ? &(Pixel){199, layer, 0, 0} : &(Pixel){0, 0, 255, 0}), sizeof(Pixel));
    /* A framebuffer without layers ignores the number. */
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawArrays(GL_POINTS, 0, 200);
    CHECK_RECT(0, 0, 4, 4, 199, 1, 0, 0);
}

/* Blended splats, whose picture depends on their order. */
static void draw_splats(int count) {
    open_context(128, 128);
    use_three_shaders(NUMBERING_SHADER, GLSL(150,
        layout(points) in; layout(triangle_strip, max_vertices = 64) out;
        in int number[]; flat out vec4 tint;
        void main() {
            vec4 random = fract(float(number[0]) * vec4(0.618034, 0.754878, 0.56984, 0.414214));
            for (int i = 0; i < 4 + number[0] % 61; i++) {
                tint = random.wzyx;
                gl_Position = vec4(random.xy * 2.2 - 1.1 + vec2(i / 2, i % 2) / 64.0, 0, 1);
                EmitVertex();
            }
        }), FLAT_COLOR_SHADER);
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glDrawArrays(GL_POINTS, 0, count);
    CHECK(count_lit_pixels(128, 128) > 128 * 120);
}

TEST(the_picture_is_the_same_on_any_number_of_threads) {
    static const char *const THREADS[] = {"1", "2", "5"};
    for (int index = 0; index < COUNT_OF(THREADS); index++) {
        pid_t child = fork();
        if (child == 0) {
            setenv("POINTGL_THREADS", THREADS[index], 1);
            draw_splats(5000);
            FILE *file = fopen(THREADS[index], "w");
            _exit(fwrite(read_pixels(0, 0, 128, 128), sizeof(Pixel) * 128 * 128, 1, file) != 1 || fclose(file));
        }
        await_success(child);
    }
    CHECK_SHELL("cmp 1 2 && cmp 1 5");
}

TEST(amplification_takes_bounded_memory) {
    refuse_valgrind("adds to the resident size");
    long before = peak_kibibytes();
    draw_splats(60000);
    CHECK(peak_kibibytes() - before < 48 << 10);
}
