"""The installed package. scripts/check-wheel.sh runs this outside the checkout, with no display."""

from __future__ import annotations

import importlib.resources
import os
import signal
import subprocess
import sys
import unittest
from pathlib import Path

POINTGL = str(Path(sys.executable).with_name("pointgl"))
VIEWERS_SCRIPT = str(Path(__file__).with_name("viewers.py"))
ACTIVATE = "import ctypes, os, pointgl; pointgl.activate(); "


def run(*command: str, **variables: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True, check=False)


class Package(unittest.TestCase):
    def output(self, *command: str, **variables: str) -> str:
        outcome = run(*command, **variables)
        self.assertEqual(outcome.returncode, 0, outcome.stderr)
        return outcome.stdout.strip()

    def test_each_viewer_draws(self) -> None:
        for viewer in os.environ["VIEWERS"].split():
            with self.subTest(viewer):
                self.output(sys.executable, VIEWERS_SCRIPT, viewer)
                if viewer == "mujoco":
                    self.output(sys.executable, VIEWERS_SCRIPT, viewer, MUJOCO_GL="egl")

    def test_every_name_gives_the_one_library(self) -> None:
        names = ["libGL.so", "libGL.so.1", "libEGL.so.1", "libGLX.so.0", "libOpenGL.so.0", "libOSMesa.so.8"]
        address = "ctypes.cast(ctypes.CDLL(name).pointglThreadCount, ctypes.c_void_p).value"
        count = f"print(len({{{address} for name in {names}}}))"
        self.assertEqual(self.output(sys.executable, "-c", ACTIVATE + "pointgl.activate(); " + count), "1")
        self.assertEqual(self.output(POINTGL, "run", sys.executable, "-c", ACTIVATE + count), "1")

    def test_another_opengl_is_named(self) -> None:
        Path("other.c").write_text("void glClear(void) {}")
        self.output("cc", "-shared", "-Wl,-soname,libEGL.so.1", "other.c", "-o", "other.so")
        outcome = run(sys.executable, "-c", "import ctypes; ctypes.CDLL('./other.so'); " + ACTIVATE)
        self.assertIn("RuntimeError: another OpenGL is already loaded (libEGL.so.1)", outcome.stderr)

    def test_the_users_variables_are_kept(self) -> None:
        show = ACTIVATE + "print(*map(os.getenv, ['MUJOCO_GL', 'PYOPENGL_PLATFORM', 'PYVISTA_OFF_SCREEN']))"
        for variables, expected in [
            ({}, "osmesa osmesa true"),
            ({"MUJOCO_GL": "egl"}, "egl egl true"),
            ({"MUJOCO_GL": "glfw", "PYVISTA_OFF_SCREEN": "false"}, "glfw None false"),
            ({"PYOPENGL_PLATFORM": "egl"}, "egl egl true"),
        ]:
            self.assertEqual(self.output(sys.executable, "-c", show, **variables), expected)

    def test_the_command_is_the_launcher(self) -> None:
        self.assertIn(sys.prefix, self.output(POINTGL, "info"))
        self.assertEqual(run(POINTGL, "run", "sh", "-c", "kill -PIPE $$").returncode, -signal.SIGPIPE)

    def test_the_notices_and_the_types_come_along(self) -> None:
        package = importlib.resources.files("pointgl")
        self.assertIn("fearless_simd", (package / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8"))
        self.assertTrue((package / "py.typed").is_file())


if __name__ == "__main__":
    unittest.main()
