#!/usr/bin/env python3
"""Frame rates of real programs beside llvmpipe's, over the same frames. "make bench-programs" runs it.

Each run leaves its last frame and its output in build/programs/PROGRAM/{pointgl,llvmpipe}.
"""

import argparse
import shlex
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from statistics import median

from replay import BUILD, SOURCES, Program, ReplayError, display, replay
from report import Table

MUJOCO = "mujoco==4.2.0"
VENV = BUILD / "mujoco"
# Anisotropic filtering is off, since the two renderers do different work for it.
NEVERBALL_SETTINGS = "aniso 0\nfullscreen 0\nwidth 800\nheight 600\nvsync 0\nnice 0\n"

PROGRAMS = {
    "glxgears": Program(["glxgears"], frames=2100, warm_up=100, step_ms=16),
    "neverball": Program(
        ["/usr/games/neverball", "--replay", "/usr/share/games/neverball/gui/demo1.nbr"],
        frames=130,
        warm_up=10,
        step_ms=50,
        environment={"SDL_AUDIODRIVER": "dummy"},
        files={".neverball/neverballrc": NEVERBALL_SETTINGS},
    ),
    "mujoco": Program(
        [str(VENV / "bin/python"), str(SOURCES / "mujoco_frames.py")],
        frames=23,
        warm_up=3,
        step_ms=16,
        environment={"MUJOCO_GL": "osmesa"},
        headless=True,
    ),
}


def install_mujoco() -> None:
    if not (VENV / MUJOCO).exists():
        subprocess.run([sys.executable, "-m", "venv", VENV], check=True)
        subprocess.run([VENV / "bin/pip", "install", "--quiet", "--disable-pip-version-check", MUJOCO], check=True)
        (VENV / MUJOCO).touch()


def measure(name: str, screen: str, options: argparse.Namespace) -> dict[str, float]:
    """Gives each renderer's milliseconds for a frame."""
    program = PROGRAMS[name]
    frames = options.frames or program.frames
    program = replace(
        program,
        command=shlex.split(options.wrapper) + program.command,
        frames=frames,
        warm_up=min(program.warm_up, frames - 1),
    )
    sides = {"pointgl": options.libraries, "llvmpipe": None}
    times: dict[str, list[float]] = {side: [] for side in sides if options.only in (None, side)}
    # Taking turns, so that a busy spell slows both.
    for _ in range(options.rounds):
        for side, runs in times.items():
            try:
                result = replay(program, sides[side], screen, BUILD / "programs" / name / side)
            except (ReplayError, FileNotFoundError) as error:
                sys.exit(f"{name} on {side}: {error}")
            for complaint in result.complaints:
                print(f"{name}: {complaint}", file=sys.stderr)
            runs.append(result.ms)
    return {side: median(runs) for side, runs in times.items()}


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("libraries", type=lambda name: Path(name).resolve(), help="the folder that holds libGL.so.1")
    parser.add_argument("programs", nargs="*", help=f"among {', '.join(PROGRAMS)}; by default all")
    parser.add_argument("--only", choices=("pointgl", "llvmpipe"))
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 100), metavar="N", help="runs of each")
    parser.add_argument("--frames", type=int, choices=range(2, 10**6), metavar="N", help="stop at this frame")
    parser.add_argument("--wrapper", default="", metavar="COMMAND", help="such as 'perf record -o /tmp/perf.data'")
    options = parser.parse_intermixed_args()
    options.programs = " ".join(options.programs).split() or list(PROGRAMS)
    if unknown := set(options.programs) - set(PROGRAMS):
        parser.error(f"no program {unknown.pop()}; there are: {' '.join(PROGRAMS)}")
    return options


def main() -> None:
    options = parse_options()
    if "mujoco" in options.programs:
        install_mujoco()
    table = Table("Program", "Times as fast", "pointgl frames/s", "llvmpipe frames/s")
    with display("800x600") as screen:
        for name in options.programs:
            ms = measure(name, screen, options)
            ratio = "-" if options.only else f"{ms['llvmpipe'] / ms['pointgl']:.2f}"
            table.add(
                name, ratio, *(f"{1000 / ms[side]:.1f}" if side in ms else "-" for side in ("pointgl", "llvmpipe"))
            )


if __name__ == "__main__":
    main()
