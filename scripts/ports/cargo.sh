#!/bin/sh
# cargo.sh TRIPLE COMMAND [ARGUMENT...]: runs a cargo command for that target, after installing what it needs.
# With no command, it only installs.
set -eu
target=$1
shift
scripts=$(cd "$(dirname "$0")/.." && pwd)
. "$scripts/ports/target.sh"

command -v "$gnu-gcc" >/dev/null || "$scripts/packages.sh" "$gnu"
command -v "$gnu-gcc" >/dev/null || { echo "Building for $target needs $gnu-gcc." >&2; exit 1; }
export "CARGO_TARGET_$(echo "$target" | tr a-z- A-Z_)_LINKER=$gnu-gcc"

std_options=
if [ ! -d "$(rustc --print target-libdir --target "$target")" ] && ! rustup target add "$target" >&2; then
    command -v apt-get >/dev/null || { echo "Building for $target needs Rust's standard library for it." >&2; exit 1; }
    echo "rustup did not add $target, so Debian's Rust will build it." >&2
    . "$scripts/ports/debian-rust.sh"
fi

[ $# != 0 ] || exit 0
command=$1
shift
exec cargo "$command" --target "$target" $std_options "$@"
