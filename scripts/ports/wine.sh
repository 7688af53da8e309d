#!/bin/sh
# wine.sh TRIPLE COMMAND...: runs a command, for which "$WINE" PROGRAM.exe starts a Windows program of that width.
#
# A Wine that lacks a library may start explorer.exe without end. So it all runs in a PID namespace, whose first
# process watches it, and takes it along when there are too many processes or WINE_SECONDS have passed.
set -eu
target=$1
shift
ports=$(cd "$(dirname "$0")" && pwd)
. "$ports/target.sh"
cache=${XDG_CACHE_HOME:-$HOME/.cache}/pointgl
MOST_PROCESSES=40

# Installing wine32:i386 would upgrade the system's C library.
unpack_32_bits() {
    root=$("$ports/unpack.sh" --alone i386 wine-alone wine32 libwine fonts-wine libz-mingw-w64)
    needs=$("$ports/unpack.sh" i386 wine-needs libfontconfig1 libx11-6 libxext6)
    loader=$needs/lib/ld-linux.so.2
    [ -e "$loader" ] || loader=$needs/usr/lib/ld-linux.so.2
    for program in "$root/usr/lib/wine/wine" "$root/usr/lib/wine/wineserver32"; do
        [ "$(patchelf --print-interpreter "$program")" = "$loader" ] || patchelf --set-interpreter "$loader" "$program"
    done
    # The package's installer would add this DLL, with the mark of Wine's own in its DOS stub.
    zlib=$root/usr/lib/i386-linux-gnu/wine/i386-windows/zlib1.dll
    if [ ! -e "$zlib" ]; then
        cp "$root/usr/i686-w64-mingw32/lib/zlib1.dll" "$zlib"
        printf 'Wine builtin DLL' | dd of="$zlib" bs=32 seek=2 conv=notrunc,sync status=none
    fi
    export WINE="$root/usr/lib/wine/wine" WINESERVER="$root/usr/lib/wine/wineserver32" WINEARCH=win32
    export LD_LIBRARY_PATH="$needs/lib/i386-linux-gnu:$needs/usr/lib/i386-linux-gnu"
}

prepare_and_run() {
    if [ ! -e "$WINEPREFIX/.ready" ]; then
        mkdir -p "$WINEPREFIX"
        "$WINE" wineboot --init >"$WINEPREFIX/.log" 2>&1 || { cat "$WINEPREFIX/.log" >&2; exit 1; }
        # Debian's Wine does not find its own fonts, of which the system font is a raster one, as on Windows.
        ln -sf "$(dirname "$WINE")"/../../share/wine/fonts/* "$WINEPREFIX/drive_c/windows/Fonts"
        "$WINESERVER" --kill --wait || true
        touch "$WINEPREFIX/.ready"
    fi
    # Else the server and its services would start again for each program, and hold its output open.
    "$WINESERVER" --persistent >/dev/null 2>&1
    "$WINE" wineboot >/dev/null 2>&1
    "$@"
}

watch() {
    prepare_and_run "$@" &
    command=$!
    for _ in $(seq $((4 * ${WINE_SECONDS:-3600}))); do
        kill -0 $command 2>/dev/null || { wait $command; exit; }
        set -- /proc/[0-9]*
        [ $# -le $MOST_PROCESSES ] || { echo "FAIL Wine started more than $MOST_PROCESSES processes"; exit 1; }
        sleep 0.25
    done
    echo "FAIL Wine ran out of time"
    exit 1
}

[ $$ != 1 ] || [ -z "${WINE_IS_CONFINED:-}" ] || watch "$@"

case $target in
    i686-*) unpack_32_bits ;;
    *) export WINE=/usr/lib/wine/wine64 WINESERVER=/usr/lib/wine/wineserver64 WINEARCH=win64 ;;
esac
[ -x "$WINE" ] || { echo "FAIL there is no $WINE; run scripts/packages.sh wine as root"; exit 1; }
export WINELOADER="$WINE" WINEPREFIX="$cache/prefix-$WINEARCH" WINEDEBUG="${WINEDEBUG:--all}" WINE_IS_CONFINED=1
# Without opengl32=n, Wine would put its own OpenGL in the place of ours. The rest would open dialogs.
export WINEDLLOVERRIDES='opengl32=n;mscoree,mshtml,winedbg.exe,winemenubuilder.exe='
as_user=
[ "$(id -u)" = 0 ] || as_user=--map-root-user
mkdir -p "$cache"
exec flock "$WINEPREFIX.lock" unshare $as_user --pid --fork --mount-proc --kill-child "$0" "$target" "$@"
