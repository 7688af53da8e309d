#!/usr/bin/env python3
"""Measures a library beside Mesa's llvmpipe, and checks that both draw the same picture. "make bench" runs it."""

import argparse
import json
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from report import Table, chart

PEER = "libOSMesa.so.8"
# How far the cells' mean colours may lie from the reference's, summed, as a share of the reference's sum.
PICTURE_TOLERANCE = 0.03
SCALING_STEP = 10


@dataclass
class Run:
    frames_ms: list[float]
    peak_kib: int
    scene_kib: int
    renderer: str
    cells: list[float]

    @property
    def ms(self) -> float:
        return median(self.frames_ms)


def measure(program: Path, library: str, scene: str, scale: float, *mode: str) -> Run:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("LD_")}
    environment["GALLIUM_DRIVER"] = "llvmpipe"
    command = [str(program), library, scene, str(scale), *mode]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{scene} on {library}: {done.stderr.strip() or f'exit status {done.returncode}'}")
    run = Run(**json.loads(done.stdout))
    if library == PEER and "llvmpipe" not in run.renderer:
        sys.exit(f"the system's {PEER} is {run.renderer}, not llvmpipe")
    return run


def picture_error(run: Run, reference: Run) -> float:
    difference = sum(abs(ours - theirs) for ours, theirs in zip(run.cells, reference.cells, strict=True))
    return difference / max(sum(reference.cells), 1e-9)


def describe_machine(options: argparse.Namespace) -> str:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    ours, peer = (measure(options.program, name, "first_frame", 1).renderer for name in (options.library, PEER))
    settings = "".join(f" {name}={value}." for name, value in os.environ.items() if name.startswith("POINTGL_"))
    cores = len(os.sched_getaffinity(0))
    return f"{processor[1] if processor else os.uname().machine}, {cores} cores. {ours} against {peer}.{settings}"


def compare(options: argparse.Namespace, scenes: list[str]) -> tuple[Table, list[str]]:
    """Gives the table, and the scenes whose picture is wrong."""
    table = Table("Scene", "Times as fast", "pointgl ms", "llvmpipe ms", "Memory ratio", "pointgl MiB", "llvmpipe MiB")
    ratios, wrong = {}, []
    for scene in scenes:
        # Taking turns, so that a busy spell slows both.
        rounds = [
            [measure(options.program, name, scene, options.scale) for name in (options.library, PEER)]
            for _ in range(options.rounds)
        ]
        ours_ms, peer_ms = (median(run.ms for run in runs) for runs in zip(*rounds))
        ours_mib, peer_mib = (max(run.peak_kib for run in runs) / 1024 for runs in zip(*rounds))
        ratios[scene] = peer_ms / ours_ms
        table.add(
            scene,
            f"{ratios[scene]:.1f}",
            f"{ours_ms:.1f}",
            f"{peer_ms:.1f}",
            f"{ours_mib / peer_mib:.2f}",
            f"{ours_mib:.0f}",
            f"{peer_mib:.0f}",
        )
        # llvmpipe's smooth points are not the specification's, so the reference draws stand-ins for them.
        error = picture_error(rounds[0][0], measure(options.program, PEER, scene, options.scale, "reference"))
        # They agree only on average, so the fewer the points, the greater the noise.
        if error > PICTURE_TOLERANCE / min(options.scale, 1) ** 0.5:
            wrong.append(f"{scene} ({error:.1%} off)")
    if options.svg:
        options.svg.write_text(chart(ratios))
    return table, wrong


def scaling(options: argparse.Namespace, scenes: list[str]) -> Table:
    """Memory here leaves out the scene's own arrays."""
    table = Table("Scene", "Time grows", "ms", f"ms at {SCALING_STEP}x", "MiB", f"MiB at {SCALING_STEP}x")
    for scene in scenes:
        rounds = [
            [measure(options.program, options.library, scene, options.scale * step) for step in (1, SCALING_STEP)]
            for _ in range(options.rounds)
        ]
        sizes = list(zip(*rounds))
        small, large = (median(run.ms for run in runs) for runs in sizes)
        memory = (f"{max(run.peak_kib - run.scene_kib for run in runs) / 1024:.0f}" for runs in sizes)
        table.add(scene, f"{large / small:.1f}", f"{small:.1f}", f"{large:.1f}", *memory)
    return table


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="built from this folder's C files")
    parser.add_argument("library", type=os.path.abspath)
    parser.add_argument("filter", nargs="*", help="scene names, or regular expressions for whole names")
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 100), metavar="N", help="runs of each scene")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the number of primitives")
    parser.add_argument("--markdown", type=Path, metavar="FILE", help="also write the table here")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--svg", type=Path, metavar="FILE", help="write a chart of the ratios here")
    mode.add_argument(
        "--scaling", action="store_true", help="compare the library with itself at ten times the primitives"
    )
    return parser.parse_intermixed_args()


def main() -> None:
    options = parse_options()
    known = subprocess.check_output([options.program], text=True).split()
    patterns = " ".join(options.filter).split() or [".*"]
    for pattern in patterns:
        if not any(re.fullmatch(pattern, scene) for scene in known):
            sys.exit(f"no scene matches {pattern}; there are: {' '.join(known)}")
    scenes = [scene for scene in known if any(re.fullmatch(pattern, scene) for pattern in patterns)]

    machine = describe_machine(options)
    print(machine)
    table, wrong = (scaling(options, scenes), []) if options.scaling else compare(options, scenes)
    if wrong:
        sys.exit(f"wrong pictures: {', '.join(wrong)}")
    if options.markdown:
        options.markdown.write_text(f"{table.markdown()}\n{machine}\n")
    if not options.scaling:
        print("Every picture matches its reference.")


if __name__ == "__main__":
    main()
