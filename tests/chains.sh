#!/usr/bin/env bash
# Long chains of ELSE IFs and operands compile on a small stack, and keep their order of evaluation.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

# chain COUNT HEAD LINK TAIL: builds a program with the link COUNT times, numbered at each %d.
chain() {
    awk -v count="$1" -v head="$2" -v link="$3" -v tail="$4" 'BEGIN {
        print "PROGRAM CHAIN(INPUT, OUTPUT); VAR N, R, CALLS: INTEGER;"
        print "FUNCTION F: INTEGER; BEGIN CALLS := CALLS + 1; F := N END;"
        print "BEGIN READ(N); CALLS := 0;", head
        for (i = 1; i <= count; i++) printf link "\n", i, i
        print tail, "; WRITELN(R:1, CALLS:6) END."
    }' >chain.pas
    ulimit -S -s 2048
    CFLAGS="$CFLAGS -O0" p2c --build -o chain chain.pas
}

test_else_ifs() {
    chain 10000 '' 'IF N = %d THEN R := %d ELSE' 'R := 0'
    prints '9999     0' ./chain <<<9999
    prints '0     0' ./chain <<<0
}

test_else_ifs_whose_conditions_need_statements() {
    chain 1000 '' 'IF F + CALLS = 2 * %d THEN R := %d ELSE' 'R := 0'
    prints '700   700' ./chain <<<700
    prints '0  1000' ./chain <<<0
    [ "$(p2c chain.pas | wc -c)" -lt 200000 ]
}

test_ors() {
    chain 3000 'R := ORD(FALSE' 'OR (N = %d)' ')'
    prints '1     0' ./chain <<<2999
    prints '0     0' ./chain <<<3001
}

test_ands_stop_at_the_first_that_fails() {
    chain 3000 'R := ORD(TRUE' 'AND (N DIV (%d - N) <> -9999) AND (N <> %d + 1)' ')'
    prints '0     0' ./chain <<<77
}

test_differences() {
    chain 3000 'R := 0' '- N' ''
    prints '-9000     0' ./chain <<<3
}

test_a_comment_does_not_part_else_from_if() {
    echo 'PROGRAM P(INPUT, OUTPUT); BEGIN IF EOF THEN WRITELN(1) ELSE
          BEGIN (* MORE *) IF EOLN THEN WRITELN(2) (* LAST *) END END.' >p.pas
    p2c -o p.c p.pas
    holds p.c 'else if (' MORE LAST
}

start_functions
finish
