# Sourced by cargo.sh where rustup cannot add $target: puts Debian's Rust on the PATH, unpacked in the cache.
# Leaves in $std_options what cargo needs where Debian has no standard library for the target.
unpack=$scripts/ports/unpack.sh
host=$(dpkg --print-architecture)
"$scripts/packages.sh" debian-rust
needs() { apt-cache depends "$1" | sed -n "s/^ *Depends: \($2\)$/\1/p"; }
compiler_libraries=$(needs libstd-rust-web-dev 'libstd-rust-web-.*')
rust=$("$unpack" --alone "$host" rust rustc-web cargo-web rust-web-clippy rust-web-src libstd-rust-web-dev \
    $compiler_libraries $(needs $compiler_libraries 'libllvm.*'))
export PATH="$rust/usr/bin:$PATH" RUSTC="$rust/usr/bin/rustc"
export LD_LIBRARY_PATH="$rust/usr/lib/$(cc -dumpmachine):$rust/usr/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
sysroot=$(rustc --print sysroot)
libraries=$sysroot/lib/rustlib/$target/lib

if [ -n "$debian" ]; then
    if [ ! -d "$libraries" ]; then
        std=$("$unpack" --alone "$debian" rust-std libstd-rust-web-dev)
        ln -s "$std/usr/lib/rustlib/$target" "$sysroot/lib/rustlib/"
    fi
else
    export RUSTC_BOOTSTRAP=1
    std_options=-Zbuild-std=std,panic_unwind
    mkdir -p "$libraries"
    for object in rsbegin rsend; do
        [ -e "$libraries/$object.o" ] || rustc --target "$target" --emit obj -O -o "$libraries/$object.o" \
            "$sysroot/lib/rustlib/src/rust/library/rtstartup/$object.rs"
    done
fi
