#!/bin/sh
# Installs the Debian packages that the given jobs need and the machine lacks.
# Where there is no apt it lists them, and leaves it to the job to find what is missing.
set -eu

packages_for() {
    case $1 in
    build) echo gcc libc6-dev make uthash-dev ;;
    autotools) echo autoconf automake libtool ;;
    check) echo check pkg-config g++ gfortran cmake fp-compiler python3 ;;
    fuzz) echo clang libclang-rt-dev python3 make ;;
    bench) echo fp-compiler time ;;
    ci) echo clang tcc clang-format clang-tidy shellcheck groff-base git ;;
    portability)
        # Debian's gcc-multilib and its cross gcc packages exclude each other. These fit with both.
        version=$(gcc -dumpversion | cut -d. -f1)
        echo clang tcc musl-tools "gcc-$version-multilib" qemu-user gcc-mingw-w64-x86-64-win32 \
            binutils-s390x-linux-gnu libc6-dev-s390x-cross "libgcc-$version-dev-s390x-cross"
        ;;
    *)
        echo "usage: $0 {build|autotools|check|fuzz|bench|ci|portability}..." >&2
        exit 2
        ;;
    esac
}

wanted=
for job; do
    wanted="$wanted $(packages_for "$job")"
done

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This needs your system's equivalents of these Debian packages:$wanted" >&2
    exit 0
fi

set --
for package in $wanted; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
        set -- "$@" "$package"
done
[ $# -gt 0 ] || exit 0

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@"
}

if ! as_root true; then
    echo "Packages are missing. As root, run: apt-get install $*" >&2
    exit 1
fi
echo "Installing $*"
apt_get update || echo "Going on with the package lists at hand." >&2
apt_get install -y --no-install-recommends --no-remove "$@"
