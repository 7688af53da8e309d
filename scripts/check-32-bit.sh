#!/bin/sh
# check-32-bit.sh [PNG]: installs the 64-bit and the i686 library, which must both be built, outside the checkout. Then
# it runs Debian's i386 glxgears through the 64-bit launcher, directly and from a script, and keeps a frame if asked.
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
kept=$(realpath "${1:-$scratch/kept.png}")
cd "$scratch"

"$checkout/scripts/packages.sh" port-test
make -s -C "$checkout" install PREFIX="$scratch/prefix" >/dev/null
demos=$("$checkout/scripts/ports/unpack.sh" --alone i386 mesa-demos mesa-utils-bin)
system=$("$checkout/scripts/ports/unpack-x11.sh" i386)
libraries=$system/lib/i386-linux-gnu:$system/usr/lib/i386-linux-gnu
# Only its loader is changed, for one that is not installed.
cp "$demos/usr/bin/glxgears.i386-linux-gnu" glxgears
patchelf --set-interpreter "$system/lib/i386-linux-gnu/ld-linux.so.2" glxgears
# As many a game's does, the script puts its own search path in place of ours.
printf '#!/bin/sh\nLD_LIBRARY_PATH=%s ./glxgears "$@"\n' "$libraries" >game
chmod +x game

for launcher in prefix/bin/pointgl "$checkout/build/bin/pointgl"; do
    for program in ./glxgears ./game; do
        rm -f "$kept"
        LD_LIBRARY_PATH=$libraries "$launcher" run --headless --stop-after 3 --save-to "$kept" $program 2>errors ||
            { cat errors >&2; exit 1; }
        ! grep . errors >&2 || exit 1
        # One gear of each primary colour.
        [ "$(convert "$kept" -format '%[fx:mean.r > .03 && mean.g > .03 && mean.b > .03]' info:)" = 1 ]
    done
done
echo "32-bit programs run"
