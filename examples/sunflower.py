#!/usr/bin/env python3
"""Draws a sunflower's seeds as smooth points through PyOpenGL, with no display, and saves sunflower.ppm.

Run it with: pointgl run python3 sunflower.py
"""

import ctypes
import math
import os
from pathlib import Path

# PyOpenGL reads this as it is imported.
os.environ["PYOPENGL_PLATFORM"] = "osmesa"

from OpenGL import GL, osmesa  # type: ignore

SIDE = 600
SEEDS = 1200
GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def draw() -> None:
    GL.glClearColor(0.08, 0.06, 0.1, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glEnable(GL.GL_POINT_SMOOTH)
    GL.glEnable(GL.GL_BLEND)
    GL.glBlendFunc(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA)
    for seed in range(SEEDS):
        radius, angle = 0.95 * math.sqrt((seed + 0.5) / SEEDS), seed * GOLDEN_ANGLE
        GL.glPointSize(4 + 9 * radius)
        GL.glColor3f(1, 0.3 + 0.6 * radius, 0.1)
        GL.glBegin(GL.GL_POINTS)
        GL.glVertex2f(radius * math.cos(angle), radius * math.sin(angle))
        GL.glEnd()
    GL.glFinish()


def main() -> None:
    pixels = (ctypes.c_ubyte * (SIDE * SIDE * 3))()
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGB, None)
    if not osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, SIDE, SIDE):
        raise SystemExit("no OpenGL context")
    osmesa.OSMesaPixelStore(osmesa.OSMESA_Y_UP, 0)
    draw()
    Path("sunflower.ppm").write_bytes(b"P6 %d %d 255\n" % (SIDE, SIDE) + bytes(pixels))
    print("sunflower.ppm, drawn by", GL.glGetString(GL.GL_RENDERER).decode())
    osmesa.OSMesaDestroyContext(context)


if __name__ == "__main__":
    main()
