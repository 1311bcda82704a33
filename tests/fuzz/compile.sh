#!/usr/bin/env bash
# Gives $CC the C of every source in a dialect's corpus that p2c accepts, and lists those it refuses.
# usage: tests/fuzz/compile.sh DIALECT [CORPUS-FOLDER]
set -euo pipefail
export LC_ALL=C

top=$(cd "$(dirname "$0")/../.." && pwd)
p2c=${P2C:-$top/build/p2c}
dialect=${1:?usage: $0 DIALECT [CORPUS-FOLDER]}
corpus=$(realpath "${2:-$top/build/fuzz/$dialect.run/corpus}")
read -ra compile <<<"${CC:-cc} ${CFLAGS:--std=c11 -Wall -Wextra -Wpedantic -Werror} $("$p2c" --cflags)"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
passed=0
failed=0

for source in "$corpus"/*; do
    cp "$source" input.pas
    status=0
    timeout 20 "$p2c" --dialect="$dialect" input.pas -o input.c 2>/dev/null || status=$?
    [ $status -ne 1 ] || continue
    echo "error: status $status from p2c" >complaints
    if [ $status -eq 0 ] && "${compile[@]}" -fsyntax-only input.c 2>complaints; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "$source: $(grep -am1 'error' complaints)"
    fi
done
echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
