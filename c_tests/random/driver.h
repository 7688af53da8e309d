/* Plays a string of bytes as OpenGL calls: mostly sensible ones that draw, with bad arguments among them.
 * Every pointer is valid for just what the specification lets the call touch. Not for two threads at once. */
#ifndef DRIVER_H
#define DRIVER_H

#include <stddef.h>
#include <stdint.h>

/* Creates contexts, plays the calls and destroys the contexts. Gives a digest of the pictures and of all read back.
 * A caught panic or a write outside a buffer ends the process. With TRACE_CALLS set, each call is printed first. */
uint64_t play_calls(const uint8_t *bytes, size_t count);

/* Where set, these run just before and just after each call. */
extern void (*before_each_call)(void), (*after_each_call)(const char *name);
/* How many functions there are to call. */
extern const int FUNCTION_COUNT;

#endif
