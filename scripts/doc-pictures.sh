#!/bin/sh
# doc-pictures.sh [LIBRARY_FOLDER]: draws the pictures of points in docs/images, with the packages of "make test".
set -eu
libraries=$(realpath "${1:-build/lib}")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# Linked to the system's library, so that the same program runs on both.
cc -Wall -Wextra -Werror examples/doc_pictures.c -Iinclude -lOSMesa -lm -o "$scratch/rules"
cc -Wall -Wextra -Werror scripts/smooth_spiral.c -Iinclude -lOSMesa -lm -o "$scratch/spiral"

for clip in center edge; do LD_LIBRARY_PATH=$libraries POINTGL_POINT_CLIP=$clip "$scratch/rules" docs/images; done
mogrify -strip docs/images/points_*.png

LD_LIBRARY_PATH=$libraries "$scratch/spiral" "$scratch/ours.png" | grep -q pointgl
LD_LIBRARY_PATH='' GALLIUM_DRIVER=llvmpipe "$scratch/spiral" "$scratch/mesa.png" | grep -q llvmpipe
mogrify -scale 600% "$scratch"/*.png
mesa=$(dpkg-query -W -f '${Version}' libosmesa6 | cut -d- -f1)
montage -font DejaVu-Sans -pointsize 17 -fill white -background '#30343f' -geometry +3+3 -depth 8 \
    -label pointgl "$scratch/ours.png" -label "llvmpipe (Mesa $mesa)" "$scratch/mesa.png" png:- |
    convert - -strip -quality 95 docs/images/points-beside-llvmpipe.png
