#!/bin/sh
# packages.sh GROUP...: installs the Debian packages of the groups below; by default, those of "test".
# Without apt or the rights to it, it prints the command and succeeds, and the tests concerned are skipped.

packages_for() {
    case $1 in
        test) echo binutils cmake g++ imagemagick pkg-config python3 python3-opengl python3-pygame valgrind \
            xvfb x11-utils mesa-utils libgl1-mesa-dri xscreensaver-gl-extra \
            libx11-dev libgl-dev libegl-dev libosmesa6-dev libglu1-mesa-dev \
            libglut-dev libglew-dev libglfw3-dev libsdl2-dev libepoxy-dev python3-glad ;;
        conformance) echo piglit python3 xvfb ;;
        python) echo python3-venv ;;
        bench) echo libosmesa6 python3 ;;
        programs) echo fonts-dejavu-core imagemagick libgl1-mesa-dri libosmesa6 libx11-dev mesa-utils neverball \
            python3-venv xscreensaver-gl xscreensaver-gl-extra xvfb ;;
        x86_64-linux-gnu) echo gcc-x86-64-linux-gnu libc6-dev-amd64-cross ;;
        i686-linux-gnu) echo gcc-i686-linux-gnu libc6-dev-i386-cross ;;
        aarch64-linux-gnu) echo gcc-aarch64-linux-gnu libc6-dev-arm64-cross ;;
        x86_64-w64-mingw32) echo gcc-mingw-w64-x86-64-win32 ;;
        i686-w64-mingw32) echo gcc-mingw-w64-i686-win32 ;;
        port-test) echo imagemagick libegl-dev libgl-dev libx11-dev patchelf pkg-config python3 qemu-user xvfb ;;
        wine) echo fonts-wine patchelf wine wine64 zip ;;
        debian-rust) echo libcurl4 libedit2 libgit2-1.5 libsqlite3-0 libssh2-1 libxml2 libz3-4 ;;
        *) echo "packages.sh: there is no group $1" >&2 && return 2 ;;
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
