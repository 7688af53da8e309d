#include <SDL.h>
#include <SDL_opengl.h>

#include "scene.h"

int main(void) {
    if (SDL_Init(SDL_INIT_VIDEO)) return 1;
    SDL_Window *window = SDL_CreateWindow("sdl", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window)) return 1;
    for (int frame = 0; frame < FRAMES; frame++) {
        SDL_PumpEvents();
        draw_scene();
        SDL_GL_SwapWindow(window);
    }
    take_screenshot();
}
