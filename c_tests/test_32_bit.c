/* What a 32-bit program brings: sizes that overflow its words, and on i386 a stack and an x87 in any state. The sizes
 * are tried on every target. */
#include "shaders.h"
#include <limits.h>

/* 64 bits may hold the image, as untouched pages. A size that wrapped would pass for a small one. */
static void check_too_large_for_32_bits(void) {
    GLenum error = glGetError();
    CHECK(error == GL_OUT_OF_MEMORY || (error == GL_NO_ERROR && sizeof(size_t) > 4));
}

TEST(an_image_of_four_gibibytes_is_not_taken_for_an_empty_one) {
    open_context(1, 1);
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 16384, 16384);
    check_too_large_for_32_bits();
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 16384, 16384);
    check_too_large_for_32_bits();
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 8192, 8192, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    check_too_large_for_32_bits();
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA16F, 4096, 4096, 32, 0, GL_RGBA, GL_FLOAT, NULL);
    check_too_large_for_32_bits();
}

TEST(a_proxy_refuses_four_billion_texels) {
    open_context(1, 1);
    GLint width = -1;
    glTexImage3D(GL_PROXY_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 8192, 8192, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D_ARRAY, 0, GL_TEXTURE_WIDTH, &width);
    CHECK_EQ(glGetError(), GL_NO_ERROR);
    CHECK_EQ(width, 0);
}

TEST(offsets_do_not_wrap_into_range) {
    open_context(4, 4);
    const uint8_t bytes[64] = {0};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glTexSubImage2D(GL_TEXTURE_2D, 0, INT_MAX, 0, INT_MAX, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    CHECK_EQ(glGetError(), GL_INVALID_VALUE);
    glProgramEnvParameter4fARB(GL_VERTEX_PROGRAM_ARB, UINT_MAX, 1, 1, 1, 1);
    CHECK_EQ(glGetError(), GL_INVALID_VALUE);

    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glBufferData(GL_PIXEL_PACK_BUFFER, sizeof bytes, bytes, GL_STREAM_READ);
    glBufferSubData(GL_PIXEL_PACK_BUFFER, INT_MAX, INT_MAX, bytes);
    CHECK_EQ(glGetError(), GL_INVALID_VALUE);
    glReadPixels(0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, (void *)(uintptr_t)0xFFFFFFF0);
    CHECK_EQ(glGetError(), GL_INVALID_OPERATION);
    glPixelStorei(GL_PACK_ROW_LENGTH, 1 << 30);
    glReadPixels(0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK(glGetError() != GL_NO_ERROR);
}

TEST(a_count_of_uniforms_past_the_array_sets_the_array) {
    open_context(1, 1);
    use_shaders(QUAD_SHADER_120, GLSL(120, uniform vec4 parts[2]; void main() { gl_FragColor = parts[0] + parts[1]; }));
    glUniform4fv(uniform_at("parts"), 1 << 30, (const float[]){1, 0, 0, 0, 0, 1, 0, 1});
    draw_quad();
    CHECK_PIXEL(0, 0, 255, 255, 0, 255);
}

TEST(an_element_four_gibibytes_into_a_buffer_is_not_its_first) {
    open_context(1, 1);
    const float origin[4] = {0, 0, 0, 1};
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof origin, origin, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_FLOAT, 1 << 30, NULL);
    glDrawArrays(GL_POINTS, 4, 1);
    glDrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, (const GLuint[]){4, UINT_MAX});
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
    glDrawElements(GL_POINTS, 16, GL_UNSIGNED_INT, (const GLuint[16]){0});
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
}
