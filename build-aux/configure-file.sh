#!/bin/sh
# configure-file.sh TEMPLATE OUTPUT VERSION ORIGIN BINDIR INCLUDEDIR LIBDIR
# Fills in a template that finds the installed parts by their paths from ORIGIN, so that the tree
# can move. OUTPUT is left alone when it would not change, so make may run this every time.
set -eu
template=$1 output=$2 version=$3 origin=$4

path_to() {
    sh "$(dirname "$0")/relative.sh" "$origin" "$1" | sed 's/[\\&|]/\\&/g'
}

text=$(sed -e "s|@VERSION@|$version|" -e "s|@TO_BIN@|$(path_to "$5")|" \
    -e "s|@TO_INCLUDE@|$(path_to "$6")|" -e "s|@TO_LIB@|$(path_to "$7")|" "$template")
if [ ! -f "$output" ] || [ "$text" != "$(cat "$output")" ]; then
    printf '%s\n' "$text" >"$output"
fi
