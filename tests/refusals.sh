#!/usr/bin/env bash
# Translates each refusals/NAME.pas. A comment such as (* ERROR 104: words *) marks a line that
# must get an error with that CDC number and those words; both are optional. No other line may get
# one. A file named strict-* is refused only under --strict.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

check_marks() {
    local source=$1 line number words
    while IFS='|' read -r line number words; do
        grep "^$source:$line:[0-9]*: error: " stderr >message
        holds message "${number:+[CDC $number]}" "$words"
    done < <(grep -n '(\* ERROR' "$source" |
        sed 's/^\([0-9]*\):.*(\* ERROR *\([0-9]*\):\{0,1\} *\(.*\)\*).*/\1|\2|\3/; s/ $//')
}

check_refusal() {
    local source=${1##*/} flags
    cp "$1" .
    read_flags "$source"
    if [[ $source == strict-* ]]; then
        exits 0 p2c "${flags[@]}" --syntax-only "$source"
        flags+=(--strict)
    fi
    exits 1 p2c "${flags[@]}" "$source"
    is stdout
    grep -n '(\* ERROR' "$source" | cut -d : -f 1 >marked
    grep ': error: ' stderr | cut -d : -f 2 >reported
    diff marked reported || fail "$(grep ': error: ' stderr)"
    check_marks "$source"
}

test_caret_stands_under_the_column() {
    printf 'PROGRAM P(OUTPUT);\nBEGIN\n\tWRITELN(1 + LOST)\nEND.\n' >p.pas
    exits 1 p2c p.pas
    is stderr "p.pas:3:14: error: 'LOST' is not declared [CDC 104]" \
        $'    3 | \tWRITELN(1 + LOST)' $'      | \t            ^'
}

test_iso_messages_have_no_cdc_numbers() {
    exits 1 p2c --dialect=iso <<<'program p; begin lost := 1 end.'
    holds stderr ':1:18: error: ' lost
    lacks stderr CDC
}

test_strict_warns_of_the_order_of_sections() {
    exits 0 p2c --strict <<<'PROGRAM P(OUTPUT); VAR I: INTEGER; CONST N = 1; BEGIN I := N END.'
    holds stderr warning: '[CDC 330]'
}

test_option_s_warns_of_extensions() {
    # shellcheck disable=SC2016
    exits 0 p2c <<<'(*$S+*) PROGRAM P(OUTPUT); BEGIN WRITELN(17B) END.'
    holds stderr warning: '[CDC 321]'
}

test_every_truncation_is_refused() {
    local source=$tests/programs/cdc/values.pas size length
    size=$(wc -c <"$source")
    for ((length = 0; length < size - 5; length += 11)); do
        head -c "$length" "$source" >cut.pas
        exits 1 p2c cut.pas
        holds stderr cut.pas: error:
    done
}

test_bytes_that_are_not_text() {
    head -c 20000 "$P2C" >binary.pas
    exits 1 p2c binary.pas
    is stdout
}

test_nesting_has_a_limit() {
    awk 'BEGIN {
        print "PROGRAM P(OUTPUT); BEGIN WRITELN("
        for (i = 0; i < 200000; i++) print "("
    }' >deep.pas
    exits 1 p2c deep.pas
    [ "$(grep -c error: stderr)" -eq 1 ]
}

for source in "$tests"/refusals/*.pas; do
    start "${source##*/}" check_refusal "$source"
done
start_functions
finish
