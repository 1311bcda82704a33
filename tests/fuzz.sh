#!/usr/bin/env bash
# Replays what the fuzzers have found, and the seeds of the run-time's targets. See docs/testing.md.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

shopt -s nullglob
fuzz=$tests/fuzz

# ends_well OPTION...: the translator gives C or a located error, and soon.
ends_well() {
    local status=0
    timeout 20 "$P2C" "$@" >stdout 2>stderr || status=$?
    lacks stderr Sanitizer 'runtime error:' 'out of memory' 'internal error'
    [ $status -eq 0 ] || { [ $status -eq 1 ] && grep -aqE '^input.pas:[0-9:]+ error: ' stderr; } ||
        fail "status $status with $*: $(head -n 5 stderr)"
}

replay_source() {
    local dialect=$1 option
    cp "$2" input.pas
    tr -d '",' <"$fuzz/options.inc" | while read -r option; do
        ends_well --dialect="$dialect" "$option" input.pas
    done
}

# replay_data PROGRAM TARGET...
replay_data() {
    local target cflags libraries inputs
    read -ra cflags < <(p2c --cflags)
    read -ra libraries < <(p2c --libs)
    compile "${cflags[@]}" -I"$tests/../runtime" -o replay "$fuzz/$1.c" "$fuzz/replay.c" "${libraries[@]}"
    for target in "${@:2}"; do
        mkdir "$target"
        "$fuzz/seeds.py" "$target" "$target"
        inputs=("$target"/* "$fuzz/findings/$target"/*)
        FUZZ_TARGET=$target prints "${#inputs[@]} replayed" timeout 60 ./replay "${inputs[@]}"
    done
}

start files replay_data files text binary segmented
start keyed replay_data keyed keyed
for finding in "$fuzz"/findings/*/*.pas; do
    name=${finding#"$fuzz/findings/"}
    target=${name%/*}
    start "$name" replay_source "${target/source/cdc}" "$finding"
done
finish
