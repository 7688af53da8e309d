/* Pointers whose extent depends on the context's state. The queries here bypass the wrappers of calls.inc. */

enum { ELEMENTS = 1 << 16, WIDEST_STRIDE = 64, ARRAY_BYTES = ELEMENTS * WIDEST_STRIDE, MOST_DRAWN = 96, DRAWS = 3 };
/* The depth of an image with fewer than three dimensions. */
enum { FLAT = -1 };

typedef struct { GLint alignment, row_length, skip_rows, skip_pixels, image_height, skip_images; } PixelStore;
/* Kept here since it cannot be queried between glBegin and glEnd, where a list still reads a call's memory. */
typedef struct {
    PixelStore pack, unpack;
    GLint array_buffer, element_buffer, pack_buffer, unpack_buffer, open_list;
} ClientState;

static ClientState *client;

static void learn_client_state(void) {
#define LEARN(store, WAY)                                              \
    glGetIntegerv(GL_##WAY##_ALIGNMENT, &client->store.alignment);       \
    glGetIntegerv(GL_##WAY##_ROW_LENGTH, &client->store.row_length);     \
    glGetIntegerv(GL_##WAY##_SKIP_ROWS, &client->store.skip_rows);       \
    glGetIntegerv(GL_##WAY##_SKIP_PIXELS, &client->store.skip_pixels);   \
    glGetIntegerv(GL_##WAY##_IMAGE_HEIGHT, &client->store.image_height); \
    glGetIntegerv(GL_##WAY##_SKIP_IMAGES, &client->store.skip_images)
    LEARN(pack, PACK);
    LEARN(unpack, UNPACK);
    glGetIntegerv(GL_ARRAY_BUFFER_BINDING, &client->array_buffer);
    glGetIntegerv(GL_ELEMENT_ARRAY_BUFFER_BINDING, &client->element_buffer);
    glGetIntegerv(GL_PIXEL_PACK_BUFFER_BINDING, &client->pack_buffer);
    glGetIntegerv(GL_PIXEL_UNPACK_BUFFER_BINDING, &client->unpack_buffer);
    glGetIntegerv(GL_LIST_INDEX, &client->open_list);
}

/* Lists that draw much and call one another in a circle take minutes, which is no fault. */
static GLuint a_list_to_call(void) { return client->open_list ? client->open_list + 1u + below(3) : a_name(); }

static void *list_offsets(int count, GLenum type) { return ARRAY(type, count, a_list_to_call()); }

static double bytes_of_pixel(GLenum format, GLenum type) {
    switch (type) {
    case GL_BITMAP: return 1 / 8.0;
    case GL_UNSIGNED_BYTE_3_3_2: case GL_UNSIGNED_BYTE_2_3_3_REV: return 1;
    case GL_UNSIGNED_SHORT_4_4_4_4: case GL_UNSIGNED_SHORT_5_5_5_1:
    case GL_UNSIGNED_SHORT_5_6_5 ... GL_UNSIGNED_SHORT_1_5_5_5_REV:
        return 2;
    case GL_UNSIGNED_INT_8_8_8_8: case GL_UNSIGNED_INT_10_10_10_2: case GL_UNSIGNED_INT_8_8_8_8_REV:
    case GL_UNSIGNED_INT_2_10_10_10_REV: case GL_UNSIGNED_INT_24_8:
    case GL_UNSIGNED_INT_10F_11F_11F_REV: case GL_UNSIGNED_INT_5_9_9_9_REV:
        return 4;
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV: return 8;
    }
    switch (format) {
    case GL_RGBA: case GL_BGRA: case GL_RGBA_INTEGER: case GL_BGRA_INTEGER: return 4 * bytes_of(type);
    case GL_RGB: case GL_BGR: case GL_RGB_INTEGER: case GL_BGR_INTEGER: return 3 * bytes_of(type);
    case GL_LUMINANCE_ALPHA: case GL_LUMINANCE_ALPHA_INTEGER_EXT: case GL_RG: case GL_RG_INTEGER:
        return 2 * bytes_of(type);
    default: return bytes_of(type);
    }
}

/* From the pointer to the end of the last pixel (OpenGL 1.5 §3.6.4, §3.8.1). */
static double image_bytes(PixelStore store, double width, double height, double depth, GLenum format, GLenum type) {
    if (width <= 0 || height <= 0 || depth == 0) return 0;
    double pixel = bytes_of_pixel(format, type), rows = store.skip_rows + height - 1;
    double row = ceil((store.row_length ? store.row_length : width) * pixel / store.alignment) * store.alignment;
    if (depth != FLAT) rows += (store.skip_images + depth - 1) * (store.image_height ? store.image_height : height);
    return rows * row + ceil((store.skip_pixels + width) * pixel);
}

static void *an_offset(void) { return (void *)saturated(odd_or(4 * below(8))); }

/* Reading millions of pixels is no fault, but takes too long. */
static void *unpacked(double width, double height, double depth, GLenum format, GLenum type) {
    if (width * height * fabs(depth) > 1 << 20 || chance(32)) return NULL;
    if (client->unpack_buffer) return an_offset();
    double size = image_bytes(client->unpack, width, height, depth, format, type);
    return type == GL_FLOAT ? floats(size) : noise(size, GL_BYTE);
}

static void *packed(double width, double height, double depth, GLenum format, GLenum type) {
    return client->pack_buffer ? an_offset() : output(image_bytes(client->pack, width, height, depth, format, type));
}

static void *packed_texture(GLenum target, GLint level, GLenum format, GLenum type) {
    GLint width = 0, height = 0, depth = FLAT;
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &width);
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_HEIGHT, &height);
    if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY)
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_DEPTH, &depth);
    return packed(width, height, depth, format, type);
}

static void *packed_blocks(GLenum target, GLint level) {
    GLint size = 0;
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_COMPRESSED_IMAGE_SIZE, &size);
    return client->pack_buffer ? an_offset() : output(size);
}

static void *state_output(GLenum type, GLenum name) {
    GLint count = values_of(name);
    if (name == GL_COMPRESSED_TEXTURE_FORMATS) glGetIntegerv(GL_NUM_COMPRESSED_TEXTURE_FORMATS, &count);
    return name == GL_TIMESTAMP ? unrepeatable_output(bytes_of(type)) : results(type, count);
}

static int pixel_map_values(GLenum map) {
    GLint size = 0;
    if (map - GL_PIXEL_MAP_I_TO_I < 10) glGetIntegerv(map - GL_PIXEL_MAP_I_TO_I + GL_PIXEL_MAP_I_TO_I_SIZE, &size);
    return size;
}

/* Table 5.1. */
static int map_components(GLenum target) { return (const int[16]){4, 1, 3, 1, 2, 3, 4, 3, 4}[target % 16]; }

static int map_values(GLenum target, GLenum query) {
    GLint order[2] = {0, 1}, dimensions = target >= GL_MAP2_COLOR_4 ? 2 : 1;
    if (query != GL_COEFF) return dimensions * (query == GL_DOMAIN ? 2 : 1);
    glGetMapiv(target, GL_ORDER, order);
    return order[0] * order[1] * map_components(target);
}

static void *control_points(GLenum type, GLenum target, double u_stride, double u_order, double v_stride,
                            double v_order) {
    return values(type, (u_order - 1) * u_stride + (v_order - 1) * v_stride + map_components(target), 0);
}

/* Selection and feedback write long after the call. */
static void *capture_buffer(int size) {
    static uint8_t *room;
    if (!room) room = fenced(PAGE);
    return room + PAGE - 4 * (size < 0 ? 0 : size);
}

static int array_stride(void) {
    if (client->array_buffer && is_odd()) return saturated(odd_number());
    return negative_or(chance(2) ? 0 : chance(8) ? below(WIDEST_STRIDE) : 8 * below(WIDEST_STRIDE / 8));
}

/* Table 2.5. */
static int interleaved_words(GLenum format) {
    return (const int[16]){2, 3, 3, 4, 6, 6, 10, 5, 8, 6, 8, 8, 12, 15}[(format - GL_V2F) % 16];
}

/* An offset into the bound buffer, or else ELEMENTS elements of which the last ends at a page that faults. */
static void *vertex_array(int size, GLenum type, int stride) {
    static uint8_t *rooms[3];
    if (client->array_buffer) return an_offset();
    int kind = is_odd() ? 0 : type == GL_FLOAT ? 1 : type == GL_DOUBLE ? 2 : 0;
    if (!rooms[kind]) fill_with_noise(rooms[kind] = fenced(ARRAY_BYTES), ARRAY_BYTES, kind ? type : GL_BYTE, 1);
    bool is_one_word = size == GL_BGRA || type == GL_INT_2_10_10_10_REV || type == GL_UNSIGNED_INT_2_10_10_10_REV;
    int element = is_one_word ? 4 : (size & 15) * bytes_of(type);
    return rooms[kind] + ARRAY_BYTES - element - (ELEMENTS - 1) * (stride > 0 ? stride : element);
}

/* Then any index or count is valid: the library must stay inside the buffers. */
static bool all_arrays_are_in_buffers(void) {
    static const GLenum ARRAYS[][2] = {
        {GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_BUFFER_BINDING},       {GL_NORMAL_ARRAY, GL_NORMAL_ARRAY_BUFFER_BINDING},
        {GL_COLOR_ARRAY, GL_COLOR_ARRAY_BUFFER_BINDING},         {GL_INDEX_ARRAY, GL_INDEX_ARRAY_BUFFER_BINDING},
        {GL_EDGE_FLAG_ARRAY, GL_EDGE_FLAG_ARRAY_BUFFER_BINDING},
        {GL_FOG_COORD_ARRAY, GL_FOG_COORD_ARRAY_BUFFER_BINDING},
        {GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING},
        {GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING}};
    GLint active = 0, buffer = 0, size = 0;
    bool all = true;
    glGetIntegerv(GL_CLIENT_ACTIVE_TEXTURE, &active);
    /* Only the array of positions bounds a draw, and a huge one takes too long. */
    glGetIntegerv(GL_VERTEX_ARRAY_BUFFER_BINDING, &buffer);
    if (!active || !buffer || buffer != client->array_buffer) return false;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    for (int index = 0; index < 7 + 8; index++) {
        const GLenum *array = ARRAYS[index < 7 ? index : 7];
        if (index >= 7) glClientActiveTexture(GL_TEXTURE0 + index - 7);
        glGetIntegerv(array[1], &buffer);
        all &= buffer || !glIsEnabled(array[0]);
    }
    glClientActiveTexture(active);
    for (int index = 0; index < 16; index++) {
        GLint is_enabled = 0;
        glGetVertexAttribiv(index, GL_VERTEX_ATTRIB_ARRAY_ENABLED, &is_enabled);
        all &= !is_enabled;
    }
    /* A vertex program needs no positions, so then nothing bounds a draw. */
    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    return all && !program && !glIsEnabled(GL_VERTEX_PROGRAM_ARB) && size <= 4096;
}

static int first_element(int count) {
    if (is_odd() && all_arrays_are_in_buffers()) return saturated(odd_number());
    return negative_or(chance(4) ? ELEMENTS - 1 - below(count) : below(200));
}

static int element_count(int first) {
    if (is_odd() && all_arrays_are_in_buffers()) return saturated(odd_number());
    return negative_or(fmax(0, fmin(below(chance(2) ? MOST_DRAWN : 12), (double)ELEMENTS - first)));
}

static int base_vertex(void) { return all_arrays_are_in_buffers() ? saturated(odd_or(below(16) - 8)) : 0; }
static void *first_elements(void) { return ARRAY(GL_INT, DRAWS, negative_or(below(200))); }
static void *element_counts(void) { return ARRAY(GL_INT, DRAWS, negative_or(below(MOST_DRAWN))); }

static int index_count(void) {
    GLint size = INT_MAX;
    if (client->element_buffer && is_odd()) glGetBufferParameteriv(GL_ELEMENT_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    return size <= 4096 ? saturated(odd_number()) : negative_or(below(MOST_DRAWN));
}

static GLenum index_type(void) { return GL_UNSIGNED_BYTE + 2 * below(3); }

static void *index_list(int count, GLenum type) {
    bool unbounded = type == GL_UNSIGNED_INT && all_arrays_are_in_buffers();
    /* A buffer may hold any bytes. From its very end, it gives no index. */
    if (client->element_buffer)
        return (void *)(type == GL_UNSIGNED_INT && !unbounded ? INT64_MAX : saturated(odd_or(below(16))));
    return ARRAY(type, count, unbounded ? odd_or(below(64)) : chance(8) ? ELEMENTS - 1 : below(64));
}

static void *index_lists(const GLsizei *counts, GLenum type) {
    const void **lists = (const void **)lend(DRAWS * sizeof *lists, false)->start;
    for (int draw = 0; draw < DRAWS; draw++) lists[draw] = index_list(counts[draw], type);
    return lists;
}
