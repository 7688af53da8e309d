#include <stdlib.h>
#include <unistd.h>

/* Saves the screen as screen.png and the list of loaded libraries as maps.txt, and ends the program. */
static inline _Noreturn void take_screenshot(void) {
    unsetenv("LD_PRELOAD");
    _exit(system("cat /proc/$PPID/maps >maps.txt && import -window root screen.png") != 0);
}
