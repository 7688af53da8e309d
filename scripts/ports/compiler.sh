#!/bin/sh
# compiler.sh TRIPLE: names the C compiler for that target.
target=$1
. "$(dirname "$0")/target.sh"
echo "$gnu-gcc"
