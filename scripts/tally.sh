#!/bin/sh
# Copies the output of the tests, and adds up the results. Fails if any test did, or if none ran.
passed=0 failed=0 skipped=0 failures=
while IFS= read -r line; do
    printf '%s\n' "$line"
    case $line in
        'ok   '* | 'test '*' ... ok') passed=$((passed + 1)) ;;
        'skip '* | 'test '*' ... ignored'*) skipped=$((skipped + 1)) ;;
        'FAIL '* | 'test '*' ... FAILED') failed=$((failed + 1)) failures="$failures$line
" ;;
        'cargo test failed') [ $failed != 0 ] || failed=1 ;;
    esac
done
printf '\n%s%d passed, %d failed' "$failures" $passed $failed
[ $skipped = 0 ] || printf ', %d skipped' $skipped
echo
[ $failed = 0 ] && [ $((passed + skipped)) != 0 ]
