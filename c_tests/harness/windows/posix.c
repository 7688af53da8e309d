/* The functions of include/posix.h and include/sys/mman.h. */
#include <windows.h>

#include "../harness.h"
#include <fenv.h>
#include <sys/mman.h>
#include <xmmintrin.h>

/* A child of fork repeats its parent's calls, and so finds the same file. */
static void *shared_with_children(size_t size) {
    static int count;
    HANDLE file = CreateFileA(text(".shared-%d", count++), GENERIC_READ | GENERIC_WRITE,
                              FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_ALWAYS, 0, NULL);
    return MapViewOfFile(CreateFileMappingA(file, NULL, PAGE_READWRITE, 0, size, NULL), FILE_MAP_WRITE, 0, 0, 0);
}

void *mmap(void *hint, size_t size, int access, int flags, int file, long offset) {
    CHECK(!hint && flags & MAP_ANONYMOUS && file == -1 && offset == 0);
    if (access && flags & MAP_SHARED) return shared_with_children(size);
    void *start = VirtualAlloc(NULL, size, MEM_RESERVE, PAGE_NOACCESS);
    return start && (!access || !mprotect(start, size, access)) ? start : MAP_FAILED;
}

int mprotect(void *start, size_t size, int access) {
    DWORD protection = access & PROT_WRITE ? PAGE_READWRITE : access ? PAGE_READONLY : PAGE_NOACCESS, before;
    if (!VirtualAlloc(start, size, MEM_COMMIT, protection)) return -1;
    return VirtualProtect(start, size, protection, &before) ? 0 : -1;
}

int munmap(void *start, size_t size) {
    (void)size;
    return VirtualFree(start, 0, MEM_RELEASE) ? 0 : -1;
}

char *stpcpy(char *to, const char *from) { return strchr(strcpy(to, from), 0); }

static uint16_t x87_mode(void) {
    uint16_t mode;
    __asm__ volatile("fnstcw %0" : "=m"(mode));
    return mode;
}

int fesetenv(const fenv_t *environment) {
    __asm__ volatile("fninit");
    _mm_setcsr(_MM_MASK_MASK);
    return environment != FE_DFL_ENV;
}

int fegetexcept(void) { return ~x87_mode() & FE_ALL_EXCEPT; }

int feenableexcept(int exceptions) {
    enum { FLAGS_TO_MASKS = 7 };
    int before = fegetexcept();
    uint16_t mode = x87_mode() & ~exceptions;
    __asm__ volatile("fldcw %0" : : "m"(mode));
    _mm_setcsr(_mm_getcsr() & ~(exceptions << FLAGS_TO_MASKS));
    return before;
}

static ENTRY *table;
static size_t table_size;

int hcreate(size_t capacity) { return (table = calloc(table_size = capacity, sizeof *table)) != NULL; }

ENTRY *hsearch(ENTRY entry, ACTION action) {
    size_t place = 0;
    for (const char *letter = entry.key; *letter; letter++) place = (place * 31 + *letter) % table_size;
    for (; table[place].key; place = (place + 1) % table_size)
        if (!strcmp(table[place].key, entry.key)) return &table[place];
    return action == ENTER ? table[place] = entry, &table[place] : NULL;
}
