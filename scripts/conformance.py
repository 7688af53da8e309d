#!/usr/bin/env python3
"""Runs the piglit tests of c_tests/piglit/tests.tsv on the libraries in a folder, and prints a verdict for each.

A test must pass, or else stand in exceptions.tsv with its result and the reason.
"""

import argparse
import os
import queue
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parent
LISTS = SCRIPTS.parent / "c_tests" / "piglit"
HANG_SECONDS = 300


def read_table(name: str) -> dict[str, str]:
    rows = (line.split("\t") for line in (LISTS / name).read_text().splitlines())
    return {test: value for test, value in rows}


def find_piglit() -> Path | None:
    if folder := os.environ.get("PIGLIT_DIR"):
        return Path(folder)
    return next((folder.parent for folder in Path("/usr/lib").glob("*-linux-*/piglit/bin")), None)


@contextmanager
def display() -> Iterator[str]:
    """An X server that lasts until `cat` sees the end of its input."""
    command = [str(SCRIPTS / "with-display.sh"), "sh", "-c", "echo $DISPLAY; cat"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as holder:
        assert holder.stdout
        yield holder.stdout.readline().strip()


def run(command: str, piglit: Path, environment: dict[str, str]) -> tuple[str, str]:
    """Gives piglit's word for the result, and the test's output."""
    program, *arguments = shlex.split(command)
    with tempfile.TemporaryDirectory() as scratch:
        try:
            output = subprocess.run(
                [piglit / "bin" / program, *arguments, "-auto"],
                cwd=scratch,
                env=environment,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=HANG_SECONDS,
                check=False,
            ).stdout.decode(errors="replace")
        except (subprocess.TimeoutExpired, OSError) as error:
            return "no result", str(error)
    results = re.findall(r'PIGLIT: \{"result": "(\w+)"', output)
    return "panic" if "panicked at" in output else results[-1] if results else "crash", output


def verdict(name: str, result: str, output: str, exception: str | None) -> str:
    expected = exception.partition(":")[0] if exception else "pass"
    if result == expected:
        return f"skip {name}\n    expected to {exception}" if exception else f"ok   {name}"
    return "\n    ".join([f"FAIL {name}", f"{result}, where {expected} was expected", *output.splitlines()[-12:]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("libraries", type=Path)
    parser.add_argument("filter", nargs="?", default="", help="a regular expression for the tests' names")
    options = parser.parse_args()
    if not (options.libraries / "libGL.so.1").exists():
        sys.exit(f"there is no libGL.so.1 in {options.libraries}")
    piglit = find_piglit()
    if not piglit or not shutil.which("Xvfb"):
        print("FAIL" if os.environ.get("CI") else "skip", "piglit\n    run scripts/packages.sh conformance as root")
        return
    commands, exceptions = read_table("tests.tsv"), read_table("exceptions.tsv")
    environment = os.environ | {
        "LD_LIBRARY_PATH": str(options.libraries.resolve()),
        "PIGLIT_PLATFORM": "glx",
        "PIGLIT_SOURCE_DIR": str(piglit),
    }
    # One server for each worker, since windows that overlap would spoil each other's front buffers.
    idle_displays: queue.SimpleQueue[str] = queue.SimpleQueue()

    def judge(name: str) -> str:
        taken = idle_displays.get()
        result, output = run(commands[name], piglit, environment | {"DISPLAY": taken})
        idle_displays.put(taken)
        return verdict(name, result, output, exceptions.get(name))

    workers = min(len(os.sched_getaffinity(0)), 8)
    with ExitStack() as servers, ThreadPoolExecutor(workers) as pool:
        for _ in range(workers):
            idle_displays.put(servers.enter_context(display()))
        for line in pool.map(judge, [name for name in commands if re.search(options.filter, name)]):
            print(line, flush=True)


if __name__ == "__main__":
    main()
