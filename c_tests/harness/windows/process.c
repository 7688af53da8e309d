/* The memory of the test's own process. */
#include <windows.h>

#include "../harness.h"
#include <psapi.h>

void refuse_valgrind(const char *reason) { (void)reason; }

int rounds(int usual) { return usual; }

/* Wine enforces no limit, so the rest of the address space is taken. That of 64 bits is too large for it. */
void cap_address_space(long spare_bytes) {
    enum { GRANULE = 1 << 16, GENEROUS = 256 << 20 };
    static bool is_capped;
    /* Such a cap is not meant to be reached, so the rest of its test can run without. */
    if (spare_bytes >= GENEROUS) return;
    if (is_capped) inapplicable("a cap cannot be lifted under Wine");
    is_capped = true;
    if (sizeof(void *) > 4) inapplicable("Wine cannot cap the memory of a 64-bit process");
    if (pointglThreadCount() > 1) inapplicable("Wine's threads cannot run without address space");
    void *spare = VirtualAlloc(NULL, spare_bytes, MEM_RESERVE, PAGE_NOACCESS);
    CHECK(spare);
    for (size_t size = 1 << 30; size >= GRANULE; size /= 2)
        while (VirtualAlloc(NULL, size, MEM_RESERVE, PAGE_NOACCESS)) {}
    CHECK(VirtualFree(spare, 0, MEM_RELEASE));
}

long peak_kibibytes(void) {
    PROCESS_MEMORY_COUNTERS counters;
    CHECK(GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters) && counters.PeakWorkingSetSize);
    return counters.PeakWorkingSetSize >> 10;
}

long heap_in_use(void) {
    HANDLE heaps[16];
    long bytes = 0;
    DWORD count = GetProcessHeaps(COUNT_OF(heaps), heaps);
    CHECK(count <= COUNT_OF(heaps));
    for (DWORD index = 0; index < count; index++) {
        PROCESS_HEAP_ENTRY entry = {0};
        HeapLock(heaps[index]);
        while (HeapWalk(heaps[index], &entry)) bytes += entry.wFlags & PROCESS_HEAP_ENTRY_BUSY ? entry.cbData : 0;
        HeapUnlock(heaps[index]);
    }
    CHECK(bytes > 0);
    return bytes;
}
