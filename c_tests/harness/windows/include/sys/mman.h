/* Anonymous mappings. munmap takes only a whole one. */
#ifndef SYS_MMAN_H
#define SYS_MMAN_H

#include <stddef.h>

enum { PROT_NONE, PROT_READ, PROT_WRITE };
enum { MAP_PRIVATE, MAP_SHARED, MAP_ANONYMOUS, MAP_NORESERVE = 4 };
#define MAP_FAILED NULL

void *mmap(void *hint, size_t size, int access, int flags, int file, long offset);
int mprotect(void *start, size_t size, int access);
int munmap(void *start, size_t size);

#endif
