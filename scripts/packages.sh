#!/bin/sh
# packages.sh [test] [conformance] [bench] [programs] [lint]: installs those checks' Debian packages; by default, test's.
# Without apt or the rights to it, it prints the command and succeeds, and the tests concerned are skipped.

packages_for() {
    case $1 in
        test) echo binutils cmake g++ imagemagick pkg-config python3 python3-opengl python3-pygame valgrind \
            xvfb x11-utils mesa-utils libgl1-mesa-dri xscreensaver-gl-extra \
            libx11-dev libgl-dev libegl-dev libosmesa6-dev libglu1-mesa-dev \
            libglut-dev libglew-dev libglfw3-dev libsdl2-dev ;;
        conformance) echo piglit python3 xvfb ;;
        lint) echo python3-venv ;;
        bench) echo libosmesa6 python3 ;;
        programs) echo fonts-dejavu-core imagemagick libgl1-mesa-dri libosmesa6 libx11-dev mesa-utils neverball \
            python3-venv xscreensaver-gl xscreensaver-gl-extra xvfb ;;
        *) echo "packages.sh: expected test, conformance, bench, programs or lint, not $1" >&2 && return 2 ;;
    esac
}

missing=
for group in ${*:-test}; do
    wanted=$(packages_for "$group") || exit
    installed=$(dpkg-query -W -f '${Package} ${db:Status-Status}\n' $wanted 2>/dev/null | tr '\n' ,)
    for package in $wanted; do
        case ,$installed in *",$package installed,"*) ;; *) missing="$missing $package" ;; esac
    done
done
[ -n "$missing" ] || exit 0

[ "$(id -u)" = 0 ] || as_root='sudo -n'
if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    $as_root apt-get update -qq
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing >/dev/null && exit 0
fi
echo "Some checks may be skipped. On Debian, this installs what they need:" >&2
echo "    sudo apt-get install --no-install-recommends$missing" >&2
