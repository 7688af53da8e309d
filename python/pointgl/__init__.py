"""OpenGL in software. Call `activate` before importing anything that draws."""

from __future__ import annotations

import ctypes
import os
from pathlib import Path

__all__ = ["activate"]

_FOLDER = Path(__file__).parent / "lib" / "pointgl"
_LIBRARY = _FOLDER / "libGL.so.1"


def activate() -> None:
    """Puts this process on pointgl, and has viewers render off screen. Variables that are set already are kept.

    Raises RuntimeError, and changes nothing, if another OpenGL is loaded.
    """
    # Each of the other files holds only its name, and leads to the library.
    files = [_LIBRARY, *(file for file in _FOLDER.iterdir() if file != _LIBRARY)]
    loaded = {file.name: library for file in files if (library := _already_loaded(file.name))}
    if others := sorted(name for name, library in loaded.items() if not hasattr(library, "pointglThreadCount")):
        raise RuntimeError(
            f"another OpenGL is already loaded ({', '.join(others)}): call pointgl.activate() before importing "
            "anything that draws, or start Python with 'pointgl run python'"
        )
    for file in files:
        if file.name not in loaded:
            ctypes.CDLL(str(file), os.RTLD_GLOBAL)
    for name, value in _variables().items():
        if value and not os.environ.get(name):
            os.environ[name] = value


def _already_loaded(name: str) -> ctypes.CDLL | None:
    try:
        return ctypes.CDLL(name, os.RTLD_NOLOAD)
    except OSError:
        return None


def _variables() -> dict[str, str | None]:
    # MuJoCo refuses to start unless these two agree. Through EGL, pyrender would ask for OpenGL 4.1.
    chosen = (os.environ.get("MUJOCO_GL") or os.environ.get("PYOPENGL_PLATFORM") or "osmesa").lower().strip()
    off_screen = chosen if chosen in ("egl", "osmesa") else None
    return {
        "MUJOCO_GL": off_screen,
        "PYOPENGL_PLATFORM": off_screen,
        "PYVISTA_OFF_SCREEN": "true",
        "VTK_DEFAULT_OPENGL_WINDOW": "vtkEGLRenderWindow",
        # vispy has no other variable for it, and would try GLFW wherever that is installed.
        "_VISPY_TESTING_APP": "egl",
        # vispy looks on the disk, where a system without Mesa has nothing.
        "VISPY_GL_LIB": _LIBRARY.name,
        "EGL_LIBRARY": str(_FOLDER / "libEGL.so.1"),
        "OSMESA_LIBRARY": str(_FOLDER / "libOSMesa.so.8"),
    }
