#!/usr/bin/env bash
# Builds a fuzz target with clang's libFuzzer, ASan and UBSan, and runs it, after ./bootstrap.
# usage: tests/fuzz/run.sh TARGET [SECONDS [FLAG-OR-FILE...]]
# TARGET is source, text, binary, segmented, keyed or a dialect. The corpus and the findings stay in
# build/fuzz/TARGET.run. Further arguments go to libFuzzer; given files, it only replays them.
set -euo pipefail
export LC_ALL=C

here=$(cd "$(dirname "$0")" && pwd)
top=${here%/tests/fuzz}
target=${1:?usage: $0 TARGET [SECONDS [FLAG-OR-FILE...]]}
seconds=${2:-600}
folder=$top/build/fuzz/$target.run
flags=(-max_total_time="$seconds" -max_len=6000 -timeout=20 -rss_limit_mb=2048 -close_fd_mask=3
    -print_final_stats=1 -print_funcs=0 -artifact_prefix="$folder/findings/")
inputs=()

for argument in "${@:3}"; do
    if [[ $argument == -* ]]; then flags+=("$argument"); else inputs+=("$(realpath "$argument")"); fi
done

# Copies files into the seeds, under names that cannot clash.
add_seeds() {
    local file
    for file; do
        [ ! -f "$file" ] || cp "$file" "seeds/$(cksum <"$file" | tr ' ' -)"
    done
}

# The words that the translator knows, and its symbols.
write_dictionary() {
    grep -ohE '"[-a-z0-9_%$+*/<>=:.^(){}@&|]{2,24}"' "$top"/translator/{dialect,syntax,source}/*.[ch] |
        sort -u >dictionary
    flags+=(-dict="$folder/dictionary")
}

export FUZZ_TARGET=$target
mkdir -p "$folder"/{corpus,seeds,findings,work}
cd "$folder"
add_seeds "$here/findings/$target"/*
case $target in
source | keyed)
    program=$target
    "$here/seeds.py" "$target" seeds
    ;;
text | binary | segmented)
    program=files
    "$here/seeds.py" "$target" seeds
    ;;
*)
    program=front_end
    add_seeds "$top"/tests/programs/{iso,"${target/pascal6000/cdc}"}/*.pas "$top"/tests/{refusals,golden,linking}/*.pas
    find "$top/tests/programs" -path '*.d/*' -type f -exec cp {} work \;
    write_dictionary
    ;;
esac

make -s -C .. -f "$here/Makefile" "$program"
# The command gives the translator a large stack.
ulimit -s 60000
cd work
[ ${#inputs[@]} -ne 0 ] || inputs=(../corpus ../seeds)
exec "../../$program" "${flags[@]}" "${inputs[@]}"
