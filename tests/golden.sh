#!/usr/bin/env bash
# Each golden/NAME.c is the whole translation of NAME.pas, kept as the standard of readability, and
# prints NAME.out. UPDATE=1 rewrites the C; read the difference before committing it.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

check_translation() {
    local stem=${1%.pas} source=${1##*/} flags
    cp "$1" .
    read_flags "$source"
    p2c "${flags[@]}" "$source" >translation.c
    [ "${UPDATE:-}" != 1 ] || cp translation.c "$stem.c"
    diff -u "$stem.c" translation.c
    p2c --run "${flags[@]}" "$source" | diff -u "$stem.out" -
}

for source in "$tests"/golden/*.pas; do
    start "${source##*/}" check_translation "$source"
done
finish
