"""Has make build the library and the launcher, for hatchling to put in the wheel."""

from __future__ import annotations

import platform
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BuildWithMake(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if sys.platform != "linux":
            raise RuntimeError("pointgl's Python package is for Linux; on Windows, use its opengl32.dll")
        subprocess.run(["make", "wheel-contents", f"PYTHON={sys.executable}"], cwd=self.root, check=True)
        build_data["force_include"][str(Path(self.root, "build/wheel-contents"))] = "pointgl"
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-linux_{platform.machine()}"
