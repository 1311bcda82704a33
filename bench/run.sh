#!/usr/bin/env bash
# Times the programs of this folder beside Free Pascal, then the translator and --build, and prints
# the tables of docs/measurements.md. UPDATE=1 also puts them there.
# With names, such as sieve or vax/report, it times only those programs.
# usage: P2C=/path/to/p2c run.sh [NAME]...
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C

: "${P2C:?set P2C to the absolute path of the translator}"
here=$(cd "$(dirname "$0")" && pwd)
for tool in fpc timeout /usr/bin/time; do
    command -v "$tool" >/dev/null || { echo "bench: $tool is needed" >&2; exit 1; }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# least ROUNDS COMMAND...: prints the least processor time of each command, in seconds. They take
# turns, so that a busy moment hits them alike. The output of the Nth is left in N.out.
least() {
    local rounds=$1 round n TIMEFORMAT='%3U %3S'
    shift
    for ((round = 0; round < rounds; round++)); do
        for ((n = 1; n <= $#; n++)); do
            printf '%d ' "$n"
            { time eval "${!n}" <input >"$n.out" 2>&3 || exit; } 3>&2 2>&1
        done
    done | awk -v count=$# '!($1 in best) || $2 + $3 < best[$1] { best[$1] = $2 + $3 }
        END { for (n = 1; n <= count; n++) printf "%s%s", best[n], n < count ? " " : "\n" }'
}

free_pascal() {
    timeout 60 fpc -O3 -otheirs "$@" >fpc.log 2>&1 || { cat fpc.log >&2; exit 1; }
}

# compare NAME RESULTS: a program in a dialect's folder has a twin, NAME.pp, for Free Pascal.
compare() {
    local name=$1 flags=(--charset=display) times subject
    cp "$here/$name.pas" program.pas
    if [[ $name == */* ]]; then
        flags=("--dialect=${name%/*}")
        cp "$here/$name.pp" twin.pp
        free_pascal twin.pp
    else
        free_pascal -Miso program.pas
    fi
    "$P2C" --build "${flags[@]}" --checks=on -o checked program.pas
    "$P2C" --build "${flags[@]}" --checks=off -o unchecked program.pas
    times=$(least 5 ./theirs ./checked ./unchecked)
    if ! cmp 1.out 2.out >&2 || ! cmp 1.out 3.out >&2; then
        echo "bench: the output of $name differs from Free Pascal's" >&2
        exit 1
    fi
    subject=$(sed -n '1s/^[({* ]*\([^:]*\):.*/\1/p' program.pas | tr '[:upper:]' '[:lower:]')
    echo "$times" | tee -a "$2" | awk -v name="$name" -v subject="$subject" \
        '{ printf "| `%s` | %s | %.2f | %.2f | %.2f |\n", name, subject, $1, $2 / $1, $3 / $1 }'
}

# compare_all RESULTS NAME...
compare_all() {
    local name
    echo '| Program | Exercises | fpc, seconds | Checks on | Checks off |'
    echo '|---|---|---|---|---|'
    for name in "${@:2}"; do
        compare "${name%.pas}" "$1"
    done
    awk '{ on += log($2 / $1); off += log($3 / $1) }
        END { printf "| Geometric mean | | | %.2f | %.2f |\n\n", exp(on / NR), exp(off / NR) }' "$1"
}

# target MEASURE FIGURE most|least BOUND [DETAIL]
target() {
    awk -v measure="$1" -v figure="$2" -v side="$3" -v bound="$4" -v detail="${5:-}" 'BEGIN {
        missed = side == "most" ? figure + 0 > bound + 0 : figure + 0 < bound + 0
        printf "| %s | %.*f%s | at %s %s%s |\n", measure, figure < 5 ? 2 : figure < 20 ? 1 : 0,
            figure, detail == "" ? "" : " (" detail ")", side, bound, missed ? ", **missed**" : ""
    }'
}

quotient() {
    awk -v a="$1" -v b="$2" 'BEGIN { print a / b }'
}

run_time_targets() {
    local on off worst
    read -r on off worst < <(awk '{ on += log($2 / $1); off += log($3 / $1) }
        $2 / $1 > worst { worst = $2 / $1 } END { print exp(on / NR), exp(off / NR), worst }' "$1")
    target "Run time over fpc's, checks on, geometric mean" "$on" most 0.60
    target 'The same, for the slowest program' "$worst" most 1.1
    target "Run time over fpc's, checks off, geometric mean" "$off" most 0.50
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

translation_targets() {
    local times theirs ten large
    large_source 10000 >small.pas
    large_source 100000 >large.pas
    # shellcheck disable=SC2016 # `least` expands them
    times=$(least 15 'free_pascal -Miso small.pas' \
        'for _ in {1..10}; do "$P2C" -o small.c small.pas; done' '"$P2C" -o large.c large.pas')
    read -r theirs ten large <<<"$times"
    local small
    small=$(quotient "$ten" 10)
    /usr/bin/time -o peak -f %M "$P2C" -o large.c large.pas
    target "fpc's time to compile 10,000 lines, over p2c's to translate them" \
        "$(quotient "$theirs" "$small")" least 30 "$(printf '%.2f s, %.3f s' "$theirs" "$small")"
    target 'Translating 100,000 lines, over 10,000' "$(quotient "$large" "$small")" most 12
    target 'Peak memory for 100,000 lines, in MB' "$(quotient "$(<peak)" 976.5625)" most 150
}

build_target() {
    local times ours theirs
    cat >ten.pas <<'EOF'
PROGRAM TEN(OUTPUT);
VAR I, SUM: INTEGER;
BEGIN
  SUM := 0;
  FOR I := 1 TO 10 DO BEGIN
    SUM := SUM + I * I;
    WRITELN(I:4, SUM:6)
  END;
  WRITELN(SUM / 10:8:2)
END.
EOF
    cat >ten.c <<'EOF'
#include <stdio.h>
int main(void)
{
    long sum = 0;
    for (long i = 1; i <= 10; i++) {
        sum += i * i;
        printf("%4ld%6ld\n", i, sum);
    }
    printf("%8.2f\n", sum / 10.0);
}
EOF
    # shellcheck disable=SC2016 # `least` expands them
    times=$(least 15 '"$P2C" --build -o ten ten.pas' '${CC:-cc} -O2 -o ten ten.c')
    read -r ours theirs <<<"$times"
    target "\`--build\` of ten lines, over \`cc -O2\` of ten lines of C" \
        "$(quotient "$ours" "$theirs")" most 2 "$ours s, $theirs s"
}

report() {
    local names
    mapfile -t names < <(cd "$here" && printf '%s\n' ./*.pas | cut -c 3-)
    compare_all default "${names[@]}"
    mapfile -t names < <(cd "$here" && printf '%s\n' ./*/*.pas | cut -c 3-)
    compare_all others "${names[@]}"
    echo '| Measure | Figure | Target |'
    echo '|---|---|---|'
    run_time_targets default
    translation_targets
    build_target
}

update_docs() {
    local page=$here/../docs/measurements.md
    awk '/^<!-- end of bench/ { inside = 0 } !inside { print }
        /^<!-- bench/ { inside = 1; while ((getline row <"tables") > 0) print row }' "$page" >updated
    cp updated "$page"
}

awk 'BEGIN {
    for (i = 1; i <= 300000; i++)
        printf "%d %d %.2f THE QUICK BROWN FOX NUMBER %d JUMPS OVER A LAZY DOG\n",
            i, i * 7919 % 100003, i % 4001 / 4, i
}' >input

if [ $# -ne 0 ]; then
    compare_all chosen "$@"
    exit
fi
{ echo; report; echo; } | tee tables
[ "${UPDATE:-}" != 1 ] || update_docs
