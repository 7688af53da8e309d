#ifndef SCENES_H
#define SCENES_H

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { WIDTH = 1920, HEIGHT = 1080 };

/* GL(glClear)(mask) calls the library under test, so that one program measures both. Each call site looks up once. */
#define GL(name)                                  \
    ({                                            \
        static __typeof__(&name) cached;          \
        if (!cached) cached = entry_point(#name); \
        cached;                                   \
    })
void *entry_point(const char *name);

typedef struct { const char *name; int count; float size; void (*set_up)(void), (*draw)(void); } Scene;
/* One change to a scene of point arrays. */
typedef struct { const char *name; void (*apply)(void); } Variation;

/* Each ends with a null name. */
extern const Scene BASIC_SCENES[], PROGRAM_SCENES[];
extern const Variation VARIATIONS[];

/* The scene in hand, which a variation may alter. */
extern Scene scene;
/* The picture is for checking others: each smooth point becomes a square sprite that lets as much light through. */
extern bool is_reference;
/* The scene's own arrays, which are not the library's memory. */
extern size_t scene_bytes;

typedef struct { float position[3]; uint8_t color[4]; } Vertex;

/* Those that scatter() made. */
extern Vertex *vertices;

#define GLSL(...) "#version 120\n" #__VA_ARGS__

float random_unit(void);
/* With an element for each of the scene's primitives. */
void *array_of(size_t element_size);
void scatter(void), blend(void), light(void), draw_points(void);
void texture(int side, GLenum minify);
GLuint use_shaders(const char *vertex, const char *fragment);

#endif
