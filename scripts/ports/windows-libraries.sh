#!/bin/sh
# windows-libraries.sh TRIPLE DLL FOLDER: lays cargo's DLL out as opengl32.dll and osmesa.dll, with import libraries.
set -eu
target=$1 built=$2 folder=$3
. "$(dirname "$0")/target.sh"
[ -e "$folder/libosmesa.a" ] && [ "$folder/libosmesa.a" -nt "$built" ] && cmp -s "$built" "$folder/osmesa.dll" && exit 0
mkdir -p "$folder"

# The exports are undecorated, but a 32-bit linker knows each by the size of its arguments, as in glVertex2f@8.
names() {
    case $target in
        i686-*) "$gnu-nm" --defined-only "$built" |
            sed -En 's/.* T _((gl|Glmf|wgl|OSMesa|pointgl)[A-Za-z0-9_]*@[0-9]+)$/\1/p' ;;
        *) "$gnu-objdump" -p "$built" | sed -En '/^\[Ordinal\/Name Pointer\]/,/^$/s/^\s*\[ *[0-9]+\].* (\w+)$/\1/p' ;;
    esac | LC_ALL=C sort -u
}

# dlltool would run the assembler once for each name. The linker is quicker, given a stand-in DLL to make.
exports=$(names) scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
echo "$exports" | sed -E 's/.*@.*/_&/; s/.*/.globl &; &:/' | "$gnu-as" -o "$scratch/names.o"
for name in opengl32 osmesa; do
    cp "$built" "$folder/$name.dll"
    printf 'LIBRARY %s.dll\nEXPORTS\n%s\n' $name "$exports" >"$folder/$name.def"
    sed -E 's/(.*)@.*/& == \1/' "$folder/$name.def" >"$scratch/names.def"
    "$gnu-ld" --shared --entry=0 --out-implib "$folder/lib$name.a" -o "$scratch/$name.dll" "$scratch"/names.*
done
