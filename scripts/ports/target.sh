# Sourced with $target set to a Rust triple. Sets its GNU triple, and its architecture and library folder in Debian.
case $target in
    x86_64-unknown-linux-gnu) gnu=x86_64-linux-gnu debian=amd64 ;;
    i686-unknown-linux-gnu) gnu=i686-linux-gnu debian=i386 ;;
    aarch64-unknown-linux-gnu) gnu=aarch64-linux-gnu debian=arm64 ;;
    x86_64-pc-windows-gnu) gnu=x86_64-w64-mingw32 debian= ;;
    i686-pc-windows-gnu) gnu=i686-w64-mingw32 debian= ;;
    *)
        echo "TARGET must be x86_64-, i686- or aarch64-unknown-linux-gnu, or x86_64- or i686-pc-windows-gnu," \
            "not '$target'" >&2
        exit 2 ;;
esac
triplet=$(echo "$gnu" | sed s/i686/i386/)
