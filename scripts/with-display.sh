#!/bin/sh
# Runs a command with an Xvfb of its own, or with no display at all where Xvfb is missing.
unset DISPLAY WAYLAND_DISPLAY
command -v Xvfb >/dev/null || exec "$@"

scratch=$(mktemp -d)
mkfifo "$scratch/number"
Xvfb -displayfd 3 -screen 0 1024x768x24 -nolisten tcp -noreset 3>"$scratch/number" >"$scratch/log" 2>&1 &
server=$!
trap 'kill $server 2>/dev/null; wait $server; rm -r "$scratch"' EXIT
trap 'exit 130' INT TERM
read -r number <"$scratch/number" || { cat "$scratch/log" >&2; exit 1; }
DISPLAY=:$number "$@"
