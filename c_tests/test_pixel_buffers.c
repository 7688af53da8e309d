/* GL_ARB_pixel_buffer_object: every command that packs or unpacks takes an offset into the bound buffer. */
#include "images.h"

#define AT(offset) ((void *)(uintptr_t)(offset))

static GLuint bind_new_buffer(GLenum target, int size, const void *bytes) {
    GLuint name;
    glGenBuffers(1, &name);
    glBindBuffer(target, name);
    glBufferData(target, size, bytes, GL_STREAM_COPY);
    return name;
}

static GLubyte *packed_bytes(int size) {
    GLubyte *bytes = malloc(size);
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, size, bytes);
    return bytes;
}

TEST(pixels_go_from_one_buffer_through_the_framebuffer_to_another) {
    open_context(3, 2);
    GLubyte *given = random_bytes(28), *filler = random_bytes(40);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 28, given);
    bind_new_buffer(GL_PIXEL_PACK_BUFFER, 40, filler);
    glWindowPos2i(0, 0);
    glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, AT(4));
    glReadPixels(0, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, AT(9));
    memcpy(filler + 9, given + 4, 24);
    CHECK_BYTES(packed_bytes(40), filler, 40);
    CHECK_NO_ERROR();
}

TEST(null_is_the_start_of_a_buffer_for_textures_stipples_maps_and_bitmaps) {
    open_context(8, 1);
    GLubyte *given = random_bytes(128);
    given[0] = 0xA1;
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 128, given);
    bind_new_buffer(GL_PIXEL_PACK_BUFFER, 256, NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16, 4, 2, 0, GL_RG, GL_UNSIGNED_SHORT, NULL);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RG, GL_UNSIGNED_SHORT, NULL);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RG_RGTC2, 4, 4, 0, 16, AT(32));
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, AT(32));
    glPixelMapusv(GL_PIXEL_MAP_R_TO_R, 5, AT(48));
    glGetPixelMapusv(GL_PIXEL_MAP_R_TO_R, AT(48));
    glPolygonStipple(NULL);
    glGetPolygonStipple(AT(128));
    CHECK_BYTES(packed_bytes(256), given, 58);
    CHECK_BYTES(packed_bytes(256) + 128, given, 128);
    glWindowPos2i(0, 0);
    glBitmap(8, 1, 0, 0, 0, 0, NULL);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    CHECK_EQ(count_lit_pixels(8, 1), 3);
    CHECK_NO_ERROR();
}

TEST(an_image_must_lie_within_an_unmapped_buffer_at_an_aligned_offset) {
    open_context(3, 2);
    /* The last row needs no padding: 12 bytes and 9. */
    GLubyte *filler = random_bytes(21);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, bind_new_buffer(GL_PIXEL_PACK_BUFFER, 21, filler));
    CHECK_RAISES(glReadPixels(0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, AT(1)), GL_INVALID_OPERATION);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, AT(UINTPTR_MAX)), GL_INVALID_OPERATION);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, AT(2)), GL_INVALID_OPERATION);
    CHECK_RAISES(glGetPolygonStipple(NULL), GL_INVALID_OPERATION);
    CHECK_RAISES(glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 6, NULL), GL_INVALID_OPERATION);
    CHECK_RAISES(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 3, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
    CHECK_EQ(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    CHECK_RAISES(glDrawPixels(3, 2, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawPixels(0, 2, GL_RGB, GL_UNSIGNED_BYTE, AT(999)), GL_NO_ERROR);
    CHECK_BYTES(glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY), filler, 21);
    CHECK_RAISES(glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
    CHECK_RAISES(glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
    glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
    CHECK_RAISES(glReadPixels(0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_NO_ERROR);
}

TEST(a_list_keeps_the_pixels_that_the_buffer_had) {
    open_context(1, 1);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 4, (GLubyte[]){1, 2, 3, 4});
    glNewList(1, GL_COMPILE);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glEndList();
    glBufferSubData(GL_PIXEL_UNPACK_BUFFER, 0, 4, (GLubyte[]){9, 9, 9, 9});
    glWindowPos2i(0, 0);
    glCallList(1);
    CHECK_PIXEL(0, 0, 1, 2, 3, 4);
}

TEST(reading_into_an_array_spares_the_draws_that_came_before) {
    open_context(2, 1);
    use_window_coordinates();
    GLuint colors = bind_new_buffer(GL_ARRAY_BUFFER, 4, (GLubyte[]){10, 20, 30, 40});
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, NULL);
    glEnableClientState(GL_COLOR_ARRAY);
    bind_new_buffer(GL_ARRAY_BUFFER, 8, (float[]){0.5, 0.5});
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, 1);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, colors);
    glReadPixels(0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glTranslatef(1, 0, 0);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(0, 0, 10, 20, 30, 40);
    CHECK_PIXEL(1, 0, 30, 20, 10, 40);
}

TEST(the_client_stack_saves_the_bindings_with_the_storage_modes) {
    open_context(1, 1);
    GLuint pack = bind_new_buffer(GL_PIXEL_PACK_BUFFER, 0, NULL);
    GLuint unpack = bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 0, NULL);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glDeleteBuffers(1, &unpack);
    glPopClientAttrib();
    CHECK_EQ(integer_state(GL_PIXEL_PACK_BUFFER_BINDING), pack);
    CHECK_EQ(integer_state(GL_PIXEL_UNPACK_BUFFER_BINDING), 0);
}
