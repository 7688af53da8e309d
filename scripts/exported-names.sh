#!/bin/sh
# exported-names.sh LIBRARY...: the names that shared libraries export, sorted.
nm -D --defined-only "$@" | awk 'NF == 3 { print $3 }' | LC_ALL=C sort -u
