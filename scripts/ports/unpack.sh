#!/bin/sh
# unpack.sh [--alone] ARCHITECTURE NAME PACKAGE...: unpacks Debian packages, and unless --alone all that they depend on,
# into the cache, once. Prints the folder. Installing another architecture's packages would change the system's own.
set -eu
alone=
[ "$1" != --alone ] || { alone=yes; shift; }
architecture=$1 name=$2
shift 2
cache=${XDG_CACHE_HOME:-$HOME/.cache}/pointgl
folder=$cache/$name-$architecture
state=$cache/apt-$architecture
mkdir -p "$state/lists/partial"

apt() {
    apt-get -qq -o Dir::State::Lists="$state/lists" -o Dir::State::status=/dev/null -o Dir::Cache="$state" \
        -o Dir::Cache::Archives="$downloads" -o APT::Architecture="$architecture" \
        -o APT::Architectures="$architecture" -o APT::Sandbox::User="$(id -un)" -o Debug::NoLocking=true \
        -o Acquire::Retries=3 "$@"
}

exec 9>"$state/lock"
flock 9
if [ "$(cat "$folder/.packages" 2>/dev/null)" != "$*" ]; then
    command -v apt-get >/dev/null || { echo "unpack.sh: fetching $* needs Debian's apt-get" >&2; exit 1; }
    echo "Fetching $name for $architecture into $folder" >&2
    downloads=$folder.downloads
    rm -rf "$folder" "$downloads"
    mkdir -p "$folder" "$downloads/partial"
    # A source that is out of reach may not be one that is needed.
    apt update >/dev/null 2>&1 || true
    if [ -n "$alone" ]; then
        (cd "$downloads" && apt download "$@") >&2
    else
        apt install --download-only --no-install-recommends "$@" >&2
    fi
    for package in "$downloads"/*.deb; do dpkg-deb -x "$package" "$folder"; done
    rm -r "$downloads"
    echo "$*" >"$folder/.packages"
fi
echo "$folder"
