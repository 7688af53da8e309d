#!/bin/sh
# windows-test.sh PROGRAM FILTER: under wine.sh, runs each test whose FILE/NAME matches, in a process and a folder of
# its own. It prints what c_tests/harness/runner.c does on Linux.
program=$(realpath "$1") filter=$2
file=$(basename "$program" .exe)
file=${file#test_}
PASSED=70 SKIPPED=77 TIMED_OUT=124

# Beside the program, as a user has it.
install -C "$BUILD_DIR/lib/opengl32.dll" "$(dirname "$program")"
names=$("$WINE" "$program") || exit 2
log=$(mktemp) outcome=0
for name in $(echo "$names" | sed "s|^|$file/|" | grep -E -e "$filter"); do
    folder=$(mktemp -d /tmp/pointgl-test-XXXXXX)
    (cd "$folder" && exec timeout -k 5 120 "$WINE" "$program" "${name#*/}") >"$log" 2>&1
    status=$?
    case $status in
        $PASSED) echo "ok   $name" ;;
        $SKIPPED) echo "skip $name" ;;
        *) echo "FAIL $name" && outcome=1 ;;
    esac
    [ $status = $PASSED ] && [ -z "$VERBOSE" ] || awk '{ print "    " $0 }' "$log"
    case $status in
        $PASSED | $SKIPPED) rm -r "$folder" ;;
        $TIMED_OUT) echo "    did not finish" ;;
        1) ;;
        *) echo "    exited early with status $status" ;;
    esac
    [ ! -d "$folder" ] || rmdir "$folder" 2>/dev/null || echo "    its files are in $folder"
done
rm "$log"
exit $outcome
