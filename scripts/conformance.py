#!/usr/bin/env python3
"""Runs the piglit tests that c_tests/piglit/ lists on the libraries in a folder, and prints a verdict for each.

A line of a list names a test, or ends in / and stands for all that are in that group. One that starts with ! takes
tests out again, and the longest match counts. The commands come from piglit's own profiles.

A test must pass, or else match a pattern of exceptions.tsv, which gives its result and the reason.
"""

import argparse
import ast
import gzip
import os
import queue
import re
import shutil
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from fnmatch import fnmatchcase
from pathlib import Path
from xml.etree import ElementTree

SCRIPTS = Path(__file__).resolve().parent
LISTS = SCRIPTS.parent / "c_tests" / "piglit"
HANG_SECONDS = 300
PROFILES = ["opengl", "shader", "glslparser"]
# Without a size, this program takes the largest texture that it can get: gigabytes.
EXTRA_ARGUMENTS = {"arb_texture_multisample-large-float-texture": ["--texsize", "512"]}

Command = list[str]


def read_lines(name: str) -> list[str]:
    return [line for line in (LISTS / name).read_text().splitlines() if not line.startswith("#")]


def command_of(kind: str, options: dict[str, str]) -> Command:
    if kind == "asm_parser":
        return ["asmparsertest", ast.literal_eval(options["type_"]), ast.literal_eval(options["filename"])]
    command: Command = ast.literal_eval(options["command"])
    return command if kind == "glsl_parser" else [*command, *EXTRA_ARGUMENTS.get(command[0], []), "-auto"]


def read_profiles(piglit: Path) -> dict[str, tuple[str, dict[str, str]]]:
    """Each test's kind and options, by name."""
    tests = {}
    for profile in PROFILES:
        with gzip.open(piglit / "tests" / f"{profile}.xml.gz") as file:
            for test in ElementTree.parse(file).getroot():
                name = test.attrib["name"].removeprefix("spec@").replace("@", "/").replace("!", "")
                options = {option.attrib["name"]: option.attrib["value"] for option in test.iter("option")}
                tests[name] = test.attrib["type"], options
    return tests


def listed(list_name: str, names: list[str]) -> list[str]:
    is_taken = {line.removeprefix("!"): not line.startswith("!") for line in read_lines(list_name)}
    chosen, unused = [], {rule for rule in is_taken if is_taken[rule]}
    for name in names:
        rules = [name, *reversed([name[: slash.end()] for slash in re.finditer("/", name)])]
        rule = next((rule for rule in rules if rule in is_taken), None)
        if rule and is_taken[rule]:
            chosen.append(name)
            unused.discard(rule)
    if unused:
        sys.exit(f"this piglit lacks tests of {list_name}, such as {min(unused)}")
    return chosen


def choose_tests(piglit: Path, one_in: int) -> dict[str, Command]:
    tests = read_profiles(piglit)
    names = sorted(tests)
    commands = {name: command_of(*tests[name]) for name in listed("fixed_function.txt", names)}
    for name in listed("programmable.txt", names):
        if name not in commands and zlib.crc32(name.encode()) % one_in == 0:
            kind, options = tests[name]
            is_offscreen = kind in ("gl", "shader") and options["run_concurrent"] == "True"
            commands[name] = command_of(kind, options) + ["-fbo"] * is_offscreen
    return commands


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


def run(command: Command, piglit: Path, environment: dict[str, str]) -> tuple[str, str]:
    """Gives piglit's word for the result, and the test's output."""
    program, *given = command
    arguments = [piglit / each if each.startswith(("tests/", "generated_tests/")) else each for each in given]
    with tempfile.TemporaryDirectory() as scratch:
        try:
            output = subprocess.run(
                [piglit / "bin" / program, *arguments],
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
    parser.add_argument(
        "--one-in", type=int, default=1, metavar="N", help="run only a fixed 1/N of the programmable pipeline's tests"
    )
    options = parser.parse_args()
    if options.one_in < 1:
        parser.error("--one-in must be at least 1")
    if not (options.libraries / "libGL.so.1").exists():
        sys.exit(f"there is no libGL.so.1 in {options.libraries}")
    piglit = find_piglit()
    if not piglit or not shutil.which("Xvfb"):
        print("FAIL" if os.environ.get("CI") else "skip", "piglit\n    run scripts/packages.sh conformance as root")
        return
    commands = choose_tests(piglit, options.one_in)
    exceptions = [line.split("\t") for line in read_lines("exceptions.tsv")]
    environment = os.environ | {
        "LD_LIBRARY_PATH": str(options.libraries.resolve()),
        "PIGLIT_PLATFORM": "glx",
        "PIGLIT_SOURCE_DIR": str(piglit),
        "POINTGL_EXTENSIONS": "all",
    }
    # One server for each worker, since windows that overlap would spoil each other's front buffers.
    idle_displays: queue.SimpleQueue[str] = queue.SimpleQueue()

    def judge(name: str) -> str:
        taken = idle_displays.get()
        result, output = run(commands[name], piglit, environment | {"DISPLAY": taken})
        idle_displays.put(taken)
        exception = next((reason for pattern, reason in exceptions if fnmatchcase(name, pattern)), None)
        return verdict(name, result, output, exception)

    workers = min(len(os.sched_getaffinity(0)), 8)
    with ExitStack() as servers, ThreadPoolExecutor(workers) as pool:
        for _ in range(workers):
            idle_displays.put(servers.enter_context(display()))
        for line in pool.map(judge, [name for name in commands if re.search(options.filter, name)]):
            print(line, flush=True)


if __name__ == "__main__":
    main()
