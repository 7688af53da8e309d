"""Runs an unmodified program for a fixed number of frames, on a given library or on Mesa; see programs/replay.c."""

import json
import os
import shutil
import signal
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

SOURCES = Path(__file__).resolve().parent / "programs"
BUILD = SOURCES.parent.parent / "build"


class ReplayError(Exception):
    pass


@dataclass
class Program:
    command: list[str]
    frames: int
    warm_up: int
    step_ms: int
    least_seconds: int = 0
    environment: dict[str, str] = field(default_factory=dict)
    # Written into the program's home folder, which is also where it runs.
    files: dict[str, str] = field(default_factory=dict)
    # Such a program counts its frames and reports by itself.
    headless: bool = False


@dataclass
class Result:
    renderer: str
    ms: float
    cpu_ms: float
    complaints: list[str]


@cache
def preload() -> Path:
    library = BUILD / "replay.so"
    BUILD.mkdir(exist_ok=True)
    flags = ["-O2", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC"]
    subprocess.run(["cc", *flags, SOURCES / "replay.c", "-lX11", "-ldl", "-o", library], check=True)
    return library


@contextmanager
def display(size: str) -> Iterator[str]:
    """Gives the name of a new X server."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{size}x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


def environment_for(program: Program, libraries: Path | None, screen: str, home: Path) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("LD_", "XDG_", "WAYLAND_"))}
    preloads = [] if program.headless else [preload()]
    if libraries:
        inherited |= {"LD_LIBRARY_PATH": str(libraries), "POINTGL_LOG_ERRORS": "1"}
        preloads.append(libraries / "libGL.so.1")
    return (
        inherited
        | program.environment
        | {
            "DISPLAY": screen,
            "HOME": str(home),
            "LD_PRELOAD": " ".join(map(str, preloads)),
            "GALLIUM_DRIVER": "llvmpipe",
            "MESA_SHADER_CACHE_DIR": str(BUILD / "mesa-cache"),
            "vblank_mode": "0",
            "REPLAY_FRAMES": str(program.frames),
            "REPLAY_WARM_UP": str(program.warm_up),
            "REPLAY_STEP_MS": str(program.step_ms),
            "REPLAY_SECONDS": str(program.least_seconds),
        }
    )


def replay(program: Program, libraries: Path | None, screen: str, home: Path, timeout: float = 300) -> Result:
    """Runs on Mesa where `libraries` is None. Leaves screen.ppm and log.txt in `home`, which it empties first."""
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir(parents=True)
    for name, text in program.files.items():
        (home / name).parent.mkdir(exist_ok=True)
        (home / name).write_text(text)
    environment = environment_for(program, libraries, screen, home)
    log = home / "log.txt"
    with log.open("w") as output:
        process = subprocess.Popen(
            program.command, cwd=home, env=environment, stdout=output, stderr=output, start_new_session=True
        )
    try:
        status = process.wait(timeout)
    except subprocess.TimeoutExpired:
        raise ReplayError(f"not done after {timeout} s; see {log}") from None
    finally:
        # Its children too.
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
    if status or not (home / "report.json").exists():
        raise ReplayError(f"ended early with status {status}; see {log}")
    complaints = {line for line in log.read_text(errors="replace").splitlines() if line.startswith("pointgl:")}
    result = Result(**json.loads((home / "report.json").read_text()), complaints=sorted(complaints))
    if ("pointgl" if libraries else "llvmpipe") not in result.renderer:
        raise ReplayError(f"ran on {result.renderer}")
    return result
