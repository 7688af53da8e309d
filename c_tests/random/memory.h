/* The caller's memory. Each buffer has a page that faults at one end, and a canary at the other. */

enum { PAGE = 1 << 16, SLOT_BYTES = 4 * PAGE, SLOTS = 8, CANARY = 64, CANARY_BYTE = 0xA5 };

typedef struct { uint8_t *start, *canary; size_t size, mapped; bool is_output; } Lent;

static uint8_t *slots[SLOTS];
/* What the next call may touch. */
static Lent lent[SLOTS];
static int lent_count;
static uint64_t digest;

static _Noreturn void give_up(const char *name, const char *fault) {
    fprintf(stderr, "%s %s\n", name, fault);
    abort();
}

static void add_to_digest(const uint8_t *bytes, size_t count) {
    while (count--) digest = (digest ^ *bytes++) * 0x100000001B3;
}

/* Whole pages between two that fault. They cost nothing until touched, and count against no limit on data. */
static uint8_t *fenced(size_t size) {
    uint8_t *block = mmap(NULL, size + 2 * PAGE, PROT_NONE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (block == MAP_FAILED || mprotect(block + PAGE, size, PROT_READ | PROT_WRITE)) give_up("mmap", "failed");
    return block + PAGE;
}

/* A negative size is 0. Beyond 4 GiB, or 256 MiB in a 32-bit program, the pointer is null. */
static Lent *lend(double wanted, bool is_output) {
    if (lent_count == SLOTS) give_up("the driver", "has too few slots");
    if (!slots[lent_count]) slots[lent_count] = fenced(SLOT_BYTES);
    uint8_t *room = slots[lent_count];
    Lent *buffer = &lent[lent_count++];
    *buffer = (Lent){0};
    if (wanted > (sizeof(size_t) > 4 ? 0x1p32 : 0x1p28)) return buffer;
    size_t size = fmax(wanted, 0), length = SLOT_BYTES;
    if (size + CANARY > length) room = fenced(buffer->mapped = length = (size + CANARY + PAGE) / PAGE * PAGE);
    bool at_start = !buffer->mapped && chance(4);
    buffer->start = at_start ? room : room + length - size;
    buffer->canary = memset(at_start ? room + size : buffer->start - CANARY, CANARY_BYTE, CANARY);
    buffer->size = size;
    buffer->is_output = is_output && !buffer->mapped;
    return buffer;
}

static void take_back_buffers(const char *name) {
    for (; lent_count; lent_count--) {
        Lent *buffer = &lent[lent_count - 1];
        for (int index = 0; buffer->canary && index < CANARY; index++)
            if (buffer->canary[index] != CANARY_BYTE) give_up(name, "wrote outside its buffer");
        if (buffer->is_output) add_to_digest(buffer->start, buffer->size);
        if (buffer->mapped) munmap(buffer->start + buffer->size - buffer->mapped - PAGE, buffer->mapped + 2 * PAGE);
    }
}

static void *output(double size) {
    Lent *buffer = lend(size, true);
    return buffer->is_output ? memset(buffer->start, 0, buffer->size) : buffer->start;
}

/* Addresses and times differ from run to run, so they stay out of the digest. */
static void *unrepeatable_output(double size) { return lend(size, false)->start; }
static void *address_output(void) { return unrepeatable_output(sizeof(void *)); }

static int bytes_of(GLenum type) {
    switch (type) {
    case GL_SHORT: case GL_UNSIGNED_SHORT: case GL_2_BYTES: case GL_HALF_FLOAT: return 2;
    case GL_3_BYTES: return 3;
    case GL_INT: case GL_UNSIGNED_INT: case GL_FLOAT: case GL_4_BYTES: case GL_FIXED: return 4;
    case GL_DOUBLE: return 8;
    default: return 1;
    }
}

static void store(uint8_t *array, GLenum type, size_t index, double value) {
    union { GLfloat single; GLdouble twice; int64_t whole; } as = {.whole = saturated(value)};
    if (type == GL_FLOAT) as.single = value;
    if (type == GL_DOUBLE) as.twice = value;
    memcpy(array + index * bytes_of(type), &as, bytes_of(type));
}

/* Bulk data comes from a seed, so that it uses up few of the input's bytes. */
static uint32_t next_noise(uint32_t *seed) { return (*seed = *seed * 1664525 + 1013904223) >> 8; }

static void fill_with_noise(uint8_t *start, size_t size, GLenum type, uint32_t seed) {
    memset(start, 0, size);
    for (size_t index = 0; index < size / bytes_of(type); index++) {
        uint32_t noise = next_noise(&seed);
        store(start, type, index, type == GL_FLOAT || type == GL_DOUBLE ? noise / 0x1p24 * 2.5 - 1.25 : noise >> 12);
    }
}

static void *noise(double size, GLenum type) {
    Lent *buffer = lend(size, false);
    if (buffer->start && !buffer->mapped) fill_with_noise(buffer->start, buffer->size, type, bits(8));
    return buffer->start;
}

static void *floats(double size) { return noise(size, is_odd() ? GL_BYTE : GL_FLOAT); }
static void *results(GLenum type, double count) { return output(count * bytes_of(type)); }

/* An array whose first elements come from an expression, which may use `index`. */
#define ARRAY(type, count, element)                                                                      \
    ({                                                                                                   \
        double count_ = count;                                                                           \
        uint8_t *array_ = noise(count_ * bytes_of(type), type);                                          \
        for (int index = 0; array_ && index < fmin(count_, 16); index++)                                 \
            store(array_, type, index, element);                                                         \
        (void *)array_;                                                                                  \
    })

static void *values(GLenum type, double count, GLenum parameter) { return ARRAY(type, count, value_for(parameter)); }
static void *components(GLenum type, double count) { return ARRAY(type, count, component(type)); }
static void *matrix(GLenum type) { return ARRAY(type, 16, (index % 5 == 0) + real() / 4); }
static void *names(int count) { return ARRAY(GL_INT, count, a_name()); }
