#!/bin/sh
# unpack-x11.sh ARCHITECTURE: prints a folder that holds Debian's C and X libraries for that architecture.
exec "$(dirname "$0")/unpack.sh" "$1" x11 libx11-dev libx11-xcb1 libxcb-shm0 libxext6 libgcc-s1
