#!/usr/bin/env bash
# The command line of p2c, and how the programs that it builds meet their host.
# shellcheck source=lib.sh disable=SC2016
. "$(dirname "$0")/lib.sh"

# Writes share.pas, which prints 60 divided by its input, and bad.pas.
samples() {
    cat >share.pas <<'END'
PROGRAM SHARE(INPUT, OUTPUT);
VAR N: INTEGER;
BEGIN
  READ(N);
  WRITELN(60 DIV N:1)
END.
END
    echo 'PROGRAM BAD(OUTPUT); BEGIN LOST END.' >bad.pas
}

# link PROGRAM FILE...: compiles generated C as its first comment says.
link() {
    local cflags libs
    read -ra cflags <<<"$(p2c --cflags)"
    read -ra libs <<<"$(p2c --libs)"
    compile "${cflags[@]}" -o "$@" "${libs[@]}"
}

test_help_and_version() {
    exits 0 p2c --help
    holds stdout --build --run --standalone --syntax-only --dialect --charset --checks --strict
    is stderr
    exits 0 p2c --version
    grep -Eq '^p2c [0-9]+\.[0-9]+' stdout
}

test_wrong_calls_exit_2() {
    local option
    samples
    for option in --unknown --dialect=klingon --charset=morse --checks=maybe -o -MF; do
        exits 2 p2c share.pas "$option"
        is stdout
        holds stderr "${option#*=}"
    done
    exits 2 p2c absent.pas
    holds stderr absent.pas
    exits 2 p2c --build --run share.pas
}

test_output_goes_to_stdout_or_a_file() {
    samples
    exits 0 p2c share.pas
    holds stdout 'int main(' 'p2c --cflags' 'p2c --libs'
    exits 0 p2c share.pas -o share.c
    is stdout
    link share share.c
    prints 15 ./share <<<4
}

test_source_comes_from_stdin() {
    samples
    p2c <share.pas >share.c
    p2c - <share.pas | cmp - share.c
    link share share.c
    prints 12 ./share <<<5
}

test_an_error_leaves_the_output_untouched() {
    samples
    echo precious >kept
    exits 1 p2c -o kept bad.pas
    exits 1 p2c --build -o kept bad.pas
    is kept precious
    exits 1 p2c -MD -o new.c bad.pas
    [ ! -e new.c ]
    [ ! -e new.d ]
}

test_the_source_is_never_overwritten() {
    samples
    cp share.pas before
    exits 2 p2c -o ./share.pas share.pas
    exits 2 p2c --build -o share.pas share.pas
    cmp before share.pas
}

test_syntax_only() {
    samples
    exits 0 p2c --syntax-only share.pas
    is stdout
    exits 1 p2c --syntax-only share.pas bad.pas
    holds stderr bad.pas:1:28:
}

test_standalone_compiles_alone() {
    local name
    for name in cdc/overlays cdc/segments iso/gotos; do
        p2c --standalone --dialect="${name%/*}" -o alone.c "$tests/programs/$name.pas"
        lacks alone.c '#include "' '#include <p2c'
        compile -o alone alone.c -lm -lpthread
        ./alone <"$tests/programs/cdc/segments.in" | diff "$tests/programs/$name.out" -
    done
}

test_standalone_holds_only_what_is_used() {
    samples
    p2c --standalone -o share.c share.pas
    lacks share.c p2c_word_to_real p2c_dump_value
    compile -o share share.c -lm -lpthread
    exits 70 ./share <<<0
    holds stderr share.pas:5:
}

test_run_passes_on_input_arguments_and_status() {
    samples
    prints 20 p2c --run share.pas <<<3
    echo 6 >six
    prints 10 p2c --run share.pas -- INPUT=six
    exits 70 p2c --run share.pas <<<0
    holds stderr share.pas:5: 'division by zero'
    exits 1 p2c --run bad.pas
}

test_checks_override_the_source() {
    local body='PROGRAM P(OUTPUT); VAR D: 0..9; I: INTEGER; BEGIN I := 12; D := I; WRITELN(D:1) END.'
    echo "(*\$T-*) $body" >off.pas
    echo "(*\$T+*) $body" >on.pas
    prints 12 p2c --run off.pas
    exits 70 p2c --run --checks=on off.pas
    prints 12 p2c --run --checks=off on.pas
}

test_charset_is_chosen_and_named() {
    echo "PROGRAM P(OUTPUT); BEGIN WRITELN(ORD('A'):1) END." >upper.pas
    echo "program p(output); begin writeln(ord('A'):1) end." >lower.pas
    p2c -o upper.c upper.pas
    holds upper.c 'display code'
    exits 0 p2c -o lower.c lower.pas
    holds lower.c ASCII
    holds stderr note: --charset
    prints 65 p2c --run --charset=ascii upper.pas
    prints 1 p2c --run --charset=display lower.pas
    is stderr
}

test_dependencies_drive_make() {
    mkdir 'a library'
    printf 'LIMITS\nCONST N = 1;\n' >'a library/PASCLIB'
    echo "PROGRAM P(OUTPUT); (*\$I'LIMITS'*) BEGIN WRITELN(N) END." >p.pas
    p2c -I 'a library' -MD -o p.c p.pas
    holds p.d 'p.c:' p.pas 'a\ library/PASCLIB'
    p2c -I 'a library' -MD -MF other -MP -MT all -o p.c p.pas
    holds other 'all:' 'a\ library/PASCLIB:'
    printf 'p.c:\n\tfalse\ninclude p.d\n' >Makefile
    touch -t 200001010000 p.pas 'a library/PASCLIB'
    touch -t 200101010000 p.c
    exits 0 env MAKEFLAGS= make -q p.c
    touch 'a library/PASCLIB'
    exits 1 env MAKEFLAGS= make -q p.c
}

test_line_directives() {
    samples
    p2c -o plain.c share.pas
    lacks plain.c '#line'
    p2c --line-directives -o share.c share.pas
    grep -Eq '^#line [0-9]+ "share.pas"' share.c
    link share share.c
    exits 70 ./share <<<0
    holds stderr share.pas:5:
}

test_edited_c_names_its_own_line() {
    samples
    p2c -o share.c share.pas
    { echo '/* A new line. */' && cat share.c; } >edited.c
    link edited edited.c
    exits 70 ./edited <<<0
    holds stderr "edited.c:$(grep -n '60 /' edited.c | cut -d : -f 1):"
}

test_odd_file_names() {
    local name
    samples
    for name in 'two words' "it's \"so\"" '$(touch made);`touch made`' -dash 'back\slash??-' é; do
        cp -- share.pas "$name.pas"
        p2c --build -o "$name" "./$name.pas"
        exits 70 "./$name" <<<0
        holds stderr "$name.pas:5:"
    done
    [ ! -e made ]
    mkdir 'star*'
    cp share.pas 'star*/share.pas'
    prints 30 p2c --run 'star*/share.pas' <<<2
}

test_a_negated_condition_has_no_double_negative() {
    cat >loop.pas <<'END'
PROGRAM LOOP(OUTPUT);
VAR MORE: BOOLEAN; I: INTEGER;
BEGIN
  I := 0;
  REPEAT I := I + 1; MORE := I < 5 UNTIL NOT MORE OR (I > 8);
  WRITE(I:1);
  REPEAT I := I + 1; MORE := I < 7 UNTIL (I > 8) AND NOT MORE;
  WRITELN(I:2)
END.
END
    p2c loop.pas >loop.c
    holds loop.c 'while (more && i <= 8);' 'while (i <= 8 || more);'
    p2c --run loop.pas >stdout
    is stdout '5 9'
}

test_a_whole_pack_is_one_move() {
    cat >names.pas <<'END'
program names(input, output);
type entry = record name: packed array [1..3] of char end;
var p: ^entry; a: array [1..4] of char;
begin
  new(p); p^.name := 'abc'; unpack(p^.name, a, 1); a[2] := 'x';
  pack(a, 1, p^.name); writeln(p^.name);
  if eof then p := nil; unpack(p^.name, a, 1)
end.
END
    p2c --dialect=iso names.pas >names.c
    holds names.c 'memmove(a, LIVE(entry, p)->name, 3);' 'memmove(LIVE(entry, p)->name, a, 3);'
    exits 70 p2c --dialect=iso --run names.pas
    is stdout axc
    holds stderr 'names.pas:7: run-time error: the pointer is NIL'
}

# case_program LABELS...: a CASE with an arm for each argument.
case_program() {
    echo 'program c(input, output); var n: integer; begin read(n); case n of'
    printf '%s: writeln(n + 1:1);\n' "$@"
    echo 'end end.'
}

test_only_short_cases_go_without_jump_tables() {
    case_program 1,2,3,4,5,6 7 8 9 | p2c --dialect=iso - >tiny.c
    case_program {1..17} | p2c --dialect=iso - >long.c
    lacks tiny.c short_cases.h
    lacks long.c short_cases.h
    case_program {1..15} 20,21,22 >short.pas
    p2c --dialect=iso short.pas >short.c
    holds short.c short_cases.h
    p2c --dialect=iso --standalone -o alone.c short.pas
    compile -o alone alone.c -lm -lpthread
    ./alone <<<21 >stdout
    is stdout 22
}

test_cc_and_cflags_are_used() {
    samples
    printf '#!/bin/sh\nprintf "%%s\\n" "$@" >>"%s/calls"\nexec %s "$@"\n' "$PWD" "$CC" >spy
    chmod +x spy
    CC="$PWD/spy -DFROM_CC" CFLAGS="$CFLAGS -DFROM_CFLAGS" p2c --build -o share share.pas
    holds calls -DFROM_CC -DFROM_CFLAGS
    prints 60 ./share <<<1
}

test_no_temporary_file_stays() {
    samples
    mkdir temporary
    export TMPDIR=$PWD/temporary
    exits 0 p2c --run share.pas <<<1
    exits 70 p2c --run share.pas <<<0
    exits 1 p2c --build -o never bad.pas
    CC=./no-such-compiler exits 1 p2c --build -o never share.pas
    holds stderr no-such-compiler CC
    CC=false exits 1 p2c --build -o never share.pas
    holds stderr "'false' failed"
    [ ! -e never ]
    ls -A temporary >left
    is left
}

test_a_failed_write_is_an_error() {
    samples
    p2c --build -o share share.pas
    exits 70 sh -c './share >&-' <<<1
    holds stderr 'cannot write'
    if p2c -o absent/share.c share.pas 2>stderr; then fail 'wrote into a missing folder'; fi
    holds stderr absent/share.c
    [ -w /dev/full ] || return 0
    exits 70 sh -c './share >/dev/full' <<<1
    holds stderr 'cannot write'
    if p2c share.pas >/dev/full 2>stderr; then fail 'wrote to a full device'; fi
    holds stderr 'cannot write'
}

test_prompts_come_before_reads() {
    local reply
    cat >ask.pas <<'END'
PROGRAM ASK(INPUT, OUTPUT);
VAR A, B: INTEGER;
BEGIN WRITE('A?'); READLN(A); WRITE('B?'); READLN(B); WRITELN(A + B:1) END.
END
    p2c --build -o ask ask.pas
    mkfifo questions answers
    timeout 60 ./ask <answers >questions &
    exec 3>answers 4<questions
    read -r -t 20 -d '?' reply <&4
    [ "$reply" = A ]
    echo 3 >&3
    read -r -t 20 -d '?' reply <&4
    [ "$reply" = B ]
    echo 4 >&3
    read -r -t 20 reply <&4
    [ "$reply" = 7 ]
    wait $!
}

# Puts a numbered comment wherever the source has a blank outside a string.
with_comments() {
    grep -v '(\*\|{' "$1" | awk -F "'" -v OFS="'" '{
        for (i = 1; i <= NF; i += 2) {
            count = split($i, words, / +/)
            $i = words[1]
            for (k = 2; k <= count; k++)
                $i = $i " (* NOTE" ++notes "X *) " words[k]
        }
        print $0, ""
    }' | sed "s/'\$//"
}

test_every_comment_is_kept() {
    local name
    for name in iso/{statements,closures,gotos,structures,conformant,sets} cdc/{values,overlays}; do
        with_comments "$tests/programs/$name.pas" >noted.pas
        p2c --dialect="${name%/*}" -o noted.c noted.pas
        grep -o 'NOTE[0-9]*X' noted.pas | sort >written
        grep -o 'NOTE[0-9]*X' noted.c | sort | diff written - || fail "comments differ in $name"
        link noted noted.c
        ./noted | diff "$tests/programs/$name.out" -
    done
}

test_same_bytes_on_every_run() {
    local source
    for source in "$tests"/programs/iso/*.pas; do
        p2c --dialect=iso "$source" >first.c
        MALLOC_PERTURB_=165 TZ=UTC-9 p2c --dialect=iso "$source" | cmp - first.c
    done
}

start_functions
finish
