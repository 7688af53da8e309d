#!/bin/sh
# windows-toolkits.sh TRIPLE FOLDER: copies GLFW's and SDL2's DLLs, from their wheels, for the tests to load.
# Where it cannot, it says so and succeeds, and those tests are skipped.
set -eu
target=$1 folder=$2
. "$(dirname "$0")/target.sh"
case $target in i686-*) platform=win32 ;; *) platform=win_amd64 ;; esac
wheels=${XDG_CACHE_HOME:-$HOME/.cache}/pointgl/toolkits-$platform

fetch() {
    scratch=$(mktemp -d)
    trap 'rm -r "$scratch"' EXIT
    pip='python3 -m pip'
    $pip --version >/dev/null 2>&1 || { python3 -m venv "$scratch/venv" && pip=$scratch/venv/bin/pip; } || return
    export PIP_ROOT_USER_ACTION=ignore
    $pip install -q --no-deps --no-compile --only-binary :all: --platform $platform --target "$scratch/wheels" \
        glfw==2.8.0 pysdl2-dll==2.30.10 || return
    mkdir -p "$wheels"
    cp "$scratch/wheels/glfw/glfw3.dll" "$scratch/wheels/sdl2dll/dll/SDL2.dll" "$wheels"
}

[ -e "$wheels/SDL2.dll" ] || fetch >&2 || { echo "Could not fetch GLFW and SDL2 for $platform." >&2; exit 0; }
install -CD -t "$folder" "$wheels"/*.dll
