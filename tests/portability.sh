#!/bin/sh
# Runs tests/programs.sh for each target named, or for all. Every target must print the same
# expected output. `make portability` installs the compilers, which suit an x86-64 Linux host.
set -u

tests=$(dirname "$0")

# programs CC CFLAGS [VARIABLE=value...]
programs() {
    compiler=$1 flags=$2
    shift 2
    env CC="$compiler" CFLAGS="-std=c11 -Wall -Wextra -Wpedantic -Werror $flags" "$@" \
        "$tests/programs.sh"
}

run_target() {
    case $1 in
    gcc) programs gcc -O2 ;;
    clang) programs clang -O2 ;;
    # tcc ignores _Noreturn, and so warns of missing results.
    tcc) programs tcc -w ;;
    musl) programs musl-gcc '-O2 -static' ;;
    # The x87 keeps excess precision. The kernel's asm/ headers serve both word sizes. Not every
    # 64-bit kernel runs 32-bit programs.
    i386)
        programs gcc '-O2 -m32 -msse2 -mfpmath=sse -idirafter /usr/include/x86_64-linux-gnu' \
            RUNNER=qemu-i386
        ;;
    s390x) programs clang '-O2 --target=s390x-linux-gnu -static' RUNNER=qemu-s390x ;;
    mingw) programs x86_64-w64-mingw32-gcc -O2 LINK_ONLY=1 ;;
    *)
        echo "$0: unknown target $1" >&2
        return 1
        ;;
    esac
}

[ $# -gt 0 ] || set -- gcc clang tcc musl i386 s390x mingw
passed=0
failed=0
for target; do
    echo "== $target"
    if run_target "$target"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAIL: $target"
    fi
done

echo "targets: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
