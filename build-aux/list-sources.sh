#!/bin/sh
# Writes sources.am, the lists of files that Makefile.am builds. Run it after adding a C file.
set -eu
cd "$(dirname "$0")/.."
export LC_ALL=C

list() {
    printf '%s =' "$1"
    shift
    for file in "$@"; do
        [ "$file" = translator/driver/main.c ] || printf ' \\\n\t%s' "$file"
    done
    printf '\n\n'
}

{
    list translator_sources translator/*/*.[ch]
    list prelude_headers prelude/p2c/*.h
    list runtime_sources runtime/*.[ch]
    list unit_sources tests/unit/*.[ch]
} >sources.am.new
if cmp -s sources.am.new sources.am; then
    rm sources.am.new
else
    mv sources.am.new sources.am
fi
