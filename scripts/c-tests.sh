#!/bin/sh
# c-tests.sh FILTER PROGRAM...: runs the C tests, printing "ok", "FAIL" or "skip" and a name for each.
# $WRAPPER goes before each program, as in WRAPPER=valgrind.
filter=$1
shift
SOURCE_DIR=$PWD BUILD_DIR=${BUILD_DIR:-$PWD/build}
export SOURCE_DIR BUILD_DIR
# Freed blocks in glibc's thread cache count as in use, which check_no_leak would take for a leak.
export GLIBC_TUNABLES="${GLIBC_TUNABLES:+$GLIBC_TUNABLES:}glibc.malloc.tcache_count=0"

report() {
    echo "$1 $name"
    sed 's/^/    /' "$2"
}

for program; do
    name=${program##*/test_}
    if [ -e "$program.errors" ]; then
        report FAIL "$program.errors"
    elif [ -e "$program.missing" ]; then
        report "$([ -n "$CI" ] && echo FAIL || echo skip)" "$program.missing"
    else
        $WRAPPER "$program" "$filter" </dev/null
        status=$?
        [ $status -le 1 ] || echo "FAIL $name ended with status $status"
    fi
done
