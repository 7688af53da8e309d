#!/usr/bin/env python3
"""notices.py [TRIPLE]: prints the licence notices of all that is compiled into pointgl for that target."""

from __future__ import annotations

import json
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
NOTICE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
RULE = "=" * 79

# Who it covers, and its text.
Notice = tuple[str, str]


def output(*command: str) -> str:
    return subprocess.run(command, cwd=CHECKOUT, check=True, stdout=subprocess.PIPE, text=True).stdout


def crate_notices(target: str) -> Iterator[Notice]:
    tree = output("cargo", "tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none", "--target", target)
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(output("cargo", "metadata", "--locked", "--format-version=1", "--filter-platform", target))
    for crate in metadata["packages"]:
        folder = Path(crate["manifest_path"]).parent
        if crate["name"] == "khronos_api":
            yield from registry_notices(folder)
        if crate["source"] is None or (crate["name"], f"v{crate['version']}") not in linked:
            continue
        title = f"{crate['name']} {crate['version']} ({crate['license']})"
        files = [path for path in sorted(folder.iterdir()) if path.is_file() and NOTICE_FILE.match(path.name)]
        yield from ((title, path.read_text(encoding="utf-8")) for path in files)
        if not files:
            authors = ", ".join(crate["authors"]) or "its authors"
            yield title, f"By {authors}, under {crate['license']}. The crate has no notice: see {crate['repository']}"


def registry_notices(folder: Path) -> Iterator[Notice]:
    """The names, values and prototypes of OpenGL are generated from these files."""
    for file in ["api/xml/gl.xml", "api/xml/glx.xml", "api/xml/wgl.xml", "api_egl/api/egl.xml"]:
        comment = re.split("</?comment>|<!--|-->|-{20}", (folder / file).read_text(encoding="utf-8"))[1]
        yield f"The Khronos registry, {Path(file).name}", comment


def standard_library_notices() -> Iterator[Notice]:
    title = "The Rust standard library (MIT OR Apache-2.0)"
    folder = Path(output("rustc", "--print", "sysroot").strip()) / "share/doc/rust/licenses"
    credit = "Copyright (c) The Rust Project Developers"
    files = [path for path in [folder / "MIT.txt", folder / "Unicode-3.0.txt"] if path.exists()]
    yield (
        title,
        "\n\n".join([credit, *(path.read_text(encoding="utf-8") for path in files)]).replace(
            "Copyright (c) <year> <copyright holders>\n\n", ""
        ),
    )


def main() -> None:
    target = sys.argv[1] if len(sys.argv) > 1 else output("rustc", "--print", "host-tuple").strip()
    holders: dict[str, list[str]] = defaultdict(list)
    for title, text in [*crate_notices(target), *standard_library_notices()]:
        holders[text.strip("\n").rstrip()].append(title)
    parts = ["pointgl holds the work of others, under the notices below. They say nothing of pointgl's own licence."]
    parts += ["\n".join([RULE, *titles, RULE, "", text]) for text, titles in holders.items()]
    sys.stdout.buffer.write(("\n\n".join(parts) + "\n").encode())


if __name__ == "__main__":
    main()
