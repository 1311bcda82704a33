# shellcheck shell=bash
# What the test scripts share. A case is a command that runs under `set -e` in an empty folder.
# Arguments of the script are patterns; only the cases whose names hold one of them run.
set -u
export LC_ALL=C

: "${P2C:?set P2C to the absolute path of the translator}"
export CC=${CC:-cc}
export CFLAGS=${CFLAGS:--std=c11 -O2 -Wall -Wextra -Wpedantic -Werror}
tests=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
export tests
wanted=("$@")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
started=0
running=0

is_wanted() {
    local pattern
    [ ${#wanted[@]} -ne 0 ] || return 0
    for pattern in "${wanted[@]}"; do
        [[ $1 != *"$pattern"* ]] || return 0
    done
    return 1
}

run_case() {
    local name=$1 folder=$2 status
    shift 2
    mkdir "$folder"
    (
        set -eE -o pipefail
        trap 'echo "status $? at ${BASH_SOURCE[0]##*/}:$LINENO: $BASH_COMMAND" >&2' ERR
        cd "$folder"
        "$@"
    ) </dev/null >"$folder.log" 2>&1
    status=$?
    if [ $status -eq 0 ]; then
        echo "$name" >>"$work/passed"
    else
        printf 'FAIL %s\n%s\n' "$name" "$(head -n 60 "$folder.log" | cut -c -200 | sed 's/^/    /')"
    fi
    rm -rf "$folder"
}

# start NAME COMMAND...: runs a case, beside at most one other.
start() {
    is_wanted "$1" || return 0
    if [ $running -eq 2 ]; then
        wait -n
    else
        running=$((running + 1))
    fi
    started=$((started + 1))
    run_case "$1" "$work/$started" "${@:2}" &
}

# Starts each function whose name begins with test_.
start_functions() {
    local name
    for name in $(compgen -A function test_); do
        start "${name#test_}" "$name"
    done
}

finish() {
    local passed
    wait
    touch "$work/passed"
    passed=$(($(wc -l <"$work/passed")))
    echo "$passed passed, $((started - passed)) failed"
    [ "$started" -ne 0 ] && [ "$passed" -eq "$started" ]
}

fail() {
    echo "$*" >&2
    exit 1
}

p2c() {
    timeout 300 "$P2C" "$@"
}

# Runs $CC with $CFLAGS.
compile() {
    local command
    read -ra command <<<"$CC $CFLAGS"
    "${command[@]}" "$@"
}

# exits STATUS COMMAND...: leaves what the command printed in the files stdout and stderr.
exits() {
    local status=0
    "${@:2}" >stdout 2>stderr || status=$?
    [ "$status" -eq "$1" ] || fail "status $status, not $1, from ${*:2}: $(head -n 20 stderr)"
}

# holds FILE TEXT...
holds() {
    local text
    for text in "${@:2}"; do
        grep -qF -e "$text" -- "$1" || fail "$1 lacks '$text': $(head -n 20 -- "$1")"
    done
}

# lacks FILE TEXT...
lacks() {
    local text
    [ -f "$1" ] || fail "there is no file $1"
    for text in "${@:2}"; do
        ! grep -F -e "$text" -- "$1" >&2 || fail "$1 holds '$text'"
    done
}

# is FILE LINE...: the file consists of these lines.
is() {
    { [ $# -eq 1 ] || printf '%s\n' "${@:2}"; } | diff -u - "$1" >&2 || fail "$1 is not as expected"
}

# prints LINE COMMAND...: the command succeeds and prints just that.
prints() {
    exits 0 "${@:2}"
    is stdout "$1"
}

# The options that a comment such as (* FLAGS: --strict *) asks for, in the array `flags`.
read_flags() {
    # shellcheck disable=SC2034
    read -ra flags <<<"$(sed -n 's/^(\* FLAGS[:%] \(.*\) \*)$/\1/p' "$1")"
}
