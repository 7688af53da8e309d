#!/bin/sh
# compile-test.sh PROGRAM SOURCE COMMAND...: runs the compiler, with the modules on the source's "// pkg-config:" line.
# What went wrong is left in PROGRAM.missing or PROGRAM.errors, so that one file does not hold up the others.
program=$1 source=$2
shift 2
mkdir -p "$(dirname "$program")"
rm -f "$program" "$program.missing" "$program.errors"
modules=$(sed -n 's|^// pkg-config: ||p' "$source")
if [ -n "$modules" ] && ! flags=$(pkg-config --cflags --libs $modules 2>/dev/null); then
    echo "it needs $modules; to install what the tests need, run scripts/packages.sh as root" >"$program.missing"
elif "$@" $flags -o "$program" 2>"$program.errors"; then
    rm "$program.errors"
fi
