#!/usr/bin/env python3
"""Runs xscreensaver's GL programs on a library and on Mesa, and lays the same frame of each side by side.

A program fails if, within three seconds, it crashes, makes a call that we refuse, or draws nothing. GL errors are only
listed, since some programs make them everywhere. The contact sheets are build/screensavers/sheet*.png.
"""

import argparse
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

from replay import BUILD, Program, ReplayError, display, replay
from report import Table

PACKAGES = ["xscreensaver-gl", "xscreensaver-gl-extra"]
USE_THE_NETWORK = {"sonar", "mapscroller", "mapscroller.pl"}
SIZE = "320x240"
OUT = BUILD / "screensavers"
TEXT = "Points, lines and polygons, drawn in software, pixel by pixel. "
# Debian's default is to fetch text from a URL.
SETTINGS = f"""\
textMode: literal
textLiteral: {TEXT * 8}
imageDirectory: {OUT / "images"}
chooseRandomImages: True
grabDesktopImages: False
grabVideoFrames: False
"""
# Of 255: what two right renderers may differ by in a pixel, through rounding and filtering.
NOISE = 16


def installed() -> list[Path]:
    files = map(Path, subprocess.check_output(["dpkg", "--listfiles", *PACKAGES], text=True).splitlines())
    programs = (file for file in files if file.match("libexec/xscreensaver/*") and not file.match("xscreensaver-*"))
    return sorted(program for program in programs if program.name not in USE_THE_NETWORK)


def pixels(folder: Path) -> list[tuple[int, int, int]]:
    data = (folder / "screen.ppm").read_bytes().split(b"\n", 1)[1]
    return list(zip(data[0::3], data[1::3], data[2::3]))


def is_blank(folder: Path) -> bool:
    return len(set(pixels(folder))) == 1


def share_that_differs(ours: Path, theirs: Path) -> float:
    pairs = list(zip(pixels(ours), pixels(theirs), strict=True))
    return sum(a != b and any(abs(x - y) > NOISE for x, y in zip(a, b)) for a, b in pairs) / len(pairs)


def check(path: Path, screen: str, options: argparse.Namespace, table: Table) -> None:
    program = Program(
        [str(path), "-geometry", f"{SIZE}+0+0"],
        frames=options.frame,
        warm_up=options.frame // 3,
        step_ms=100,
        environment={"PATH": f"{path.parent}:/usr/bin:/bin", "MESA_GL_VERSION_OVERRIDE": "3.3COMPAT"},
        files={".xscreensaver": SETTINGS},
    )
    ours, theirs = OUT / path.name / "pointgl", OUT / path.name / "llvmpipe"
    peer = replay(program, None, screen, theirs, timeout=60)
    # Some start with an empty stage.
    while is_blank(theirs) and program.frames < 16 * options.frame:
        program.frames *= 4
        peer = replay(program, None, screen, theirs, timeout=60)
    result = replay(replace(program, least_seconds=3), options.libraries, screen, ours, timeout=60)
    table.add(path.name, f"{share_that_differs(ours, theirs):.1%}", f"{result.cpu_ms:.2f}", f"{peer.cpu_ms:.2f}")
    for complaint in result.complaints[:3]:
        print(f"    {complaint}")
    if any("not implemented" in complaint for complaint in result.complaints):
        raise ReplayError("a call was refused")
    if is_blank(ours):
        raise ReplayError("nothing is drawn" + (", nor on Mesa" if is_blank(theirs) else ""))


def make_sheets(names: list[str]) -> None:
    tiles = []
    for name in names:
        for side in ("pointgl", "llvmpipe"):
            picture = OUT / name / side / "screen.ppm"
            tiles += ["-label", f"{name}: {side}", str(picture) if picture.exists() else "null:"]
    for old in OUT.glob("sheet*.png"):
        old.unlink()
    layout = ["-tile", "6x4", "-geometry", f"{SIZE}+2+2"]
    subprocess.run(["montage", "-font", "DejaVu-Sans", *tiles, *layout, OUT / "sheet%02d.png"], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("libraries", type=lambda name: Path(name).resolve(), help="the folder that holds libGL.so.1")
    parser.add_argument("filter", nargs="?", default="", help="a regular expression for whole names")
    parser.add_argument("--frame", type=int, default=45, choices=range(3, 10**6), metavar="N", help="the one compared")
    options = parser.parse_args()
    programs = [path for path in installed() if re.fullmatch(options.filter or ".*", path.name)]
    if not programs:
        parser.error(f"no program matches {options.filter}")

    (OUT / "images").mkdir(parents=True, exist_ok=True)
    subprocess.run(["convert", "logo:", OUT / "images/logo.png"], check=True)
    table = Table("Program", "Pixels that differ", "pointgl CPU ms", "llvmpipe CPU ms")
    failures = 0
    with display(SIZE) as screen:
        for path in programs:
            try:
                check(path, screen, options, table)
            except ReplayError as error:
                print(f"FAIL {path.name}: {error}", flush=True)
                failures += 1
    make_sheets([path.name for path in programs])
    print(f"{len(programs) - failures} passed, {failures} failed. The contact sheets are in {OUT}.")
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
