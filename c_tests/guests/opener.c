/* Opens each library that it is given, as ctypes, epoxy and GLFW do, and prints the file that has its functions. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

int main(int count, char **arguments) {
    for (int index = 1; index < count; index++) {
        void *library = dlopen(arguments[index], RTLD_NOW), *function = NULL;
        if (!library) return fprintf(stderr, "%s\n", dlerror()), 1;
        const char *names[] = {"glFinish", "glXSwapBuffers", "eglSwapBuffers", "own_function", NULL};
        for (const char **name = names; *name && !function; name++) function = dlsym(library, *name);
        Dl_info found;
        if (!dladdr(function, &found)) return 1;
        puts(realpath(found.dli_fname, NULL));
    }
}
