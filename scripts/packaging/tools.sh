#!/bin/sh
# tools.sh: installs what makes a portable build and a wheel into the cache, once, and prints the folder.
# In it, bin/cc is the system's compiler, but links against the symbols of glibc 2.17, which zig knows.
set -eu
packages='auditwheel~=6.8 hatchling~=1.33 patchelf~=0.19.3'
zig=ziglang==0.17.1
folder=${XDG_CACHE_HOME:-$HOME/.cache}/pointgl/wheel-tools
glibc=$folder/glibc
mkdir -p "$(dirname "$folder")"
exec 9>"$folder.lock"
flock 9

if [ "$(cat "$folder/.packages" 2>/dev/null)" != "$packages $zig" ]; then
    echo "Fetching $packages $zig into $folder" >&2
    rm -rf "$folder"
    python3 -m venv "$folder"
    pip="$folder/bin/pip install --quiet --disable-pip-version-check --no-compile"
    $pip $packages >&2
    $pip --target "$folder/zig" $zig >&2

    # zig makes its C libraries as it links a program. Its own linker lacks options that build.rs needs.
    cd "$folder/zig"
    echo 'int main(void) { return 0; }' >empty.c
    ZIG_GLOBAL_CACHE_DIR=made ZIG_LOCAL_CACHE_DIR=made \
        ziglang/zig cc -target "$(uname -m)-linux-gnu.2.17" -O2 -fPIE -pie empty.c
    mkdir "$glibc"
    cp made/o/*/lib*.so.* made/o/*/libc_nonshared.a made/o/*/Scrt1.o "$glibc"
    cd "$glibc"
    rm -r "$folder/zig"
    for library in lib*.so.*; do ln -s "$library" "${library%.*}"; done
    rm libc.so
    echo 'GROUP(libc.so.6 libc_nonshared.a AS_NEEDED(libld.so))' >libc.so
    # The system's libgcc_s wants this system's glibc, as the one that is loaded will want its own.
    cat >"$folder/bin/cc" <<END
#!/bin/sh
exec cc -B'$glibc' -L'$glibc' -Wl,--allow-shlib-undefined,-z,defs "\$@"
END
    chmod +x "$folder/bin/cc"
    echo "$packages $zig" >"$folder/.packages"
fi
echo "$folder"
