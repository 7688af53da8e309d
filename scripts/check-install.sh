#!/bin/sh
# check-install.sh tarball|deb|clone: gets pointgl as a user would, into a scratch folder outside the checkout. Then it
# builds the examples through pkg-config and CMake, checks what they draw, and runs glxgears through the launcher.
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
prefix=$scratch/prefix
unset DISPLAY LD_LIBRARY_PATH LD_PRELOAD

case ${1-} in
    tarball)
        mkdir "$prefix"
        tarball=$(make -s --no-print-directory -C "$checkout" dist)
        tar -C "$prefix" --strip-components 1 -xf "$checkout/$tarball"
        grep -q fearless_simd "$prefix/share/doc/pointgl/THIRD-PARTY-NOTICES.txt" ;;
    deb)
        package=$(cd "$checkout" && realpath "$(make -s --no-print-directory deb)")
        dpkg-deb -x "$package" root
        mv root/usr "$prefix"
        grep -q fearless_simd "$prefix/share/doc/pointgl/THIRD-PARTY-NOTICES.txt" ;;
    clone)
        git clone -q "file://$checkout" clone
        make -s -C clone install PREFIX="$prefix"
        rm -rf clone ;;
    *) echo "usage: $0 tarball|deb|clone" >&2 && exit 2 ;;
esac

check_draws() {
    ldd "$1" | grep -q "libGL.so.1 => $prefix/"
    "$1" | grep -q 'pointgl.*covers 70[67]\.'
}
examples=$prefix/share/doc/pointgl/examples
set -x
cc "$examples/headless.c" $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs pointgl) -o headless
check_draws ./headless
cmake -S "$examples" -B cmake -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build cmake --target headless >/dev/null
check_draws cmake/headless
"$prefix/bin/pointgl" info | grep -q "$prefix/lib/pointgl/libGL.so.1"
"$prefix/bin/pointgl" run --headless --stop-after 2 --save-to gears.png glxgears
test -s gears.png
set +x
echo "the $1 works"
