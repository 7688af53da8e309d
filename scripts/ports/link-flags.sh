#!/bin/sh
# link-flags.sh TRIPLE: the flags that let a program for that Linux run here, on C and X libraries in the cache.
set -eu
target=$1
. "$(dirname "$0")/target.sh"
root=$("$(dirname "$0")/unpack-x11.sh" "$debian")
folders=$root/lib/$triplet:$root/usr/lib/$triplet
loader=$(find "$root" -type f -name 'ld-linux*')
echo "-L$root/usr/lib/$triplet -Wl,-rpath,$folders,--dynamic-linker,$loader"
