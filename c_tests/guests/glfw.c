#include <GLFW/glfw3.h>

#include "scene.h"

int main(void) {
    if (!glfwInit()) return 1;
    GLFWwindow *window = glfwCreateWindow(WIDTH, HEIGHT, "glfw", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    for (int frame = 0; frame < FRAMES; frame++) {
        glfwPollEvents();
        draw_scene();
        glfwSwapBuffers(window);
    }
    take_screenshot();
}
