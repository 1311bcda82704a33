#!/usr/bin/env bash
# Times the programs of this folder beside Free Pascal, then the translator on large sources.
# usage: P2C=/path/to/p2c run.sh [NAME]...
set -euo pipefail
export LC_ALL=C

: "${P2C:?set P2C to the absolute path of the translator}"
here=$(cd "$(dirname "$0")" && pwd)
for tool in fpc timeout /usr/bin/time; do
    command -v "$tool" >/dev/null || { echo "bench: $tool is needed" >&2; exit 1; }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Prints the least processor time of three runs, in seconds, and leaves the output in PROGRAM.out.
best_of_three() {
    local program=$1 TIMEFORMAT='%3U %3S'
    for _ in 1 2 3; do
        { time "./$program" <input >"$program.out" 2>&3; } 3>&2 2>&1
    done | awk 'NR == 1 || $1 + $2 < best { best = $1 + $2 } END { print best }'
}

compare() {
    local name=$1 theirs checked unchecked
    cp "$here/$name.pas" .
    timeout 60 fpc -Miso -O3 -otheirs "$name.pas" >fpc.log 2>&1 || { cat fpc.log >&2; exit 1; }
    "$P2C" --build --charset=display -o checked "$name.pas"
    "$P2C" --build --charset=display --checks=off -o unchecked "$name.pas"
    theirs=$(best_of_three theirs)
    checked=$(best_of_three checked)
    unchecked=$(best_of_three unchecked)
    if ! cmp theirs.out checked.out >&2 || ! cmp theirs.out unchecked.out >&2; then
        echo "bench: the output of $name differs from Free Pascal's" >&2
        exit 1
    fi
    echo "$name $theirs $checked $unchecked" | tee -a results |
        awk '{ printf "%-15s %7.3f %9.3f %6.2f %10.3f %6.2f\n", $1, $2, $3, $3 / $2, $4, $4 / $2 }'
}

# A program of about that many lines, in routines of ten.
large_source() {
    awk -v routines="$(($1 / 10))" 'BEGIN {
        print "PROGRAM LARGE(OUTPUT);\nVAR T: ARRAY [0..99] OF INTEGER; SUM: INTEGER;"
        print "PROCEDURE P0(N: INTEGER); BEGIN SUM := N END;"
        for (i = 1; i <= routines; i++) {
            print "(* STEP " i " *)\nPROCEDURE P" i "(N: INTEGER);\nVAR I, K: INTEGER;\nBEGIN"
            print "  K := N MOD 100;\n  FOR I := 0 TO K DO"
            print "    IF T[I] > " i " THEN T[I] := T[I] - N ELSE SUM := SUM + T[K - I];"
            print "  IF K IN [1, 3..9] THEN WRITELN(K:4, SUM / 2:8:1);\n  P" i - 1 "(K + 1)\nEND;"
        }
        print "BEGIN P" routines "(1) END."
    }'
}

awk 'BEGIN {
    for (i = 1; i <= 300000; i++)
        printf "%d %d %.2f THE QUICK BROWN FOX NUMBER %d JUMPS OVER A LAZY DOG\n",
            i, i * 7919 % 100003, i % 4001 / 4, i
}' >input

if [ $# -eq 0 ]; then
    for source in "$here"/*.pas; do
        set -- "$@" "$(basename "$source" .pas)"
    done
fi
printf '%-15s %7s %9s %6s %10s %6s\n' seconds fpc 'checks on' ratio 'checks off' ratio
for name; do
    compare "$name"
done
awk '{ on += log($3 / $2); off += log($4 / $2) }
     END { printf "%-15s %24.2f %17.2f\n", "geometric mean", exp(on / NR), exp(off / NR) }' results

printf '\n%-15s %7s %9s\n' 'source lines' seconds 'peak MiB'
for lines in 10000 100000; do
    large_source "$lines" >large.pas
    /usr/bin/time -o usage -f '%U %S %M' "$P2C" -o large.c large.pas
    awk -v lines="$lines" '{ printf "%-15d %7.2f %9.1f\n", lines, $1 + $2, $3 / 1024 }' usage
done
