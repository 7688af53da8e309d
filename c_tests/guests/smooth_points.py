"""Draws three smooth points in a pygame window, and prints the renderer and the area that they cover."""

import pygame  # type: ignore[import-not-found]
from OpenGL import GL  # type: ignore[import-not-found]

WIDTH, HEIGHT = 150, 50

pygame.display.init()
pygame.display.set_mode((WIDTH, HEIGHT), pygame.OPENGL | pygame.DOUBLEBUF)
GL.glOrtho(0, WIDTH, 0, HEIGHT, -1, 1)
GL.glClear(GL.GL_COLOR_BUFFER_BIT)
GL.glEnable(GL.GL_POINT_SMOOTH)
GL.glEnable(GL.GL_BLEND)
GL.glBlendFunc(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA)
for place, size in enumerate([10, 20, 40]):
    GL.glPointSize(size)
    GL.glBegin(GL.GL_POINTS)
    GL.glVertex2f(25 + 50 * place, 25)
    GL.glEnd()
red = GL.glReadPixels(0, 0, WIDTH, HEIGHT, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE)[::4]
pygame.display.flip()
print(GL.glGetString(GL.GL_RENDERER).decode(), "covers", sum(red) / 255)
