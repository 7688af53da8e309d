#!/bin/sh
# select-tests.sh FILTER: names the C test files that may hold a test whose FILE/NAME matches.
for source in c_tests/test_*.c; do
    file=$(basename "$source" .c)
    { echo; sed -n 's/^TEST(\([A-Za-z0-9_]*\)).*/\1/p' "$source"; } | sed "s|^|${file#test_}/|" |
        grep -Eq -e "$1" && echo "$source"
done
