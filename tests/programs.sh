#!/usr/bin/env bash
# Builds and runs each programs/DIALECT/NAME.pas. Beside it may stand:
#   NAME.out  what it prints           NAME.in  its input
#   NAME.d/   files that it needs      NAME.sh  checks to make in place of one plain run
# A program with comments such as (* STOPS 3: cause *) runs once for each, with the number as its
# input, and must print BEFORE and then stop on that line for that cause.
# RUNNER is a prefix for running the programs; with LINK_ONLY=1 they are only built.
# SHARE=k/n takes only the k-th of every n programs.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

read -ra runner <<<"${RUNNER:-}"

# shellcheck disable=SC2120 # the NAME.sh files pass arguments
program() {
    timeout 120 "${runner[@]}" ./program.exe "$@"
}

check_stop() {
    local source=$1 line=$2 number=$3 cause=$4
    exits 70 program <<<"$number"
    is stdout BEFORE
    holds stderr "$source:$line: run-time error: " "$cause"
}

check_stops() {
    local line number cause failures=0
    while read -r line number cause; do
        if ! (check_stop "$1" "$line" "$number" "$cause"); then
            echo "in error $number"
            failures=$((failures + 1))
        fi
    done < <(grep -n '(\* STOPS' "$1" | sed 's/^\([0-9]*\):.*STOPS \([0-9]*\): \(.*\) \*).*/\1 \2 \3/')
    [ $failures -eq 0 ]
}

check_program() {
    local stem=${1%.pas} source=${1##*/} input=/dev/null flags folder
    cp "$1" .
    [ ! -d "$stem.d" ] || cp "$stem.d"/* .
    read_flags "$source"
    folder=$(basename "${stem%/*}")
    case $folder in
    iso | pascal8000 | pascalvs | hp3000 | vax) flags+=(--dialect="$folder") ;;
    esac
    p2c --build "${flags[@]}" -o program.exe "$source"
    [ "${LINK_ONLY:-}" != 1 ] || return 0
    if [ -f "$stem.sh" ]; then
        # shellcheck source=/dev/null
        . "$stem.sh"
    elif grep -q '(\* STOPS' "$source"; then
        check_stops "$source"
    else
        [ ! -f "$stem.in" ] || input=$stem.in
        program <"$input" >stdout || echo "(status $?)" >>stdout
        diff -u "$stem.out" stdout
    fi
}

IFS=/ read -r part parts <<<"${SHARE:-1/1}"
count=0
for source in "$tests"/programs/*/*.pas; do
    [ $((count++ % parts + 1)) -eq "$part" ] || continue
    start "${source#"$tests"/programs/}" check_program "$source"
done
finish
