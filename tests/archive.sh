#!/usr/bin/env bash
# Sources in the forms that archives hold, the choice of a dialect, and included files.
# The Pascal in single quotes has dollar signs of its own.
# shellcheck disable=SC2016
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

write_program() {
    cat >clean.txt <<'END'
PROGRAM SUMS(OUTPUT);
(* A COMMENT
   OF TWO LINES *)
LABEL 10;

TYPE LINK = ^CELL; CELL = RECORD N: ARRAY [1..2] OF INTEGER END;
VAR P: LINK;
BEGIN
  NEW(P); P^.N[1] := 1234;
10: IF NOT (P^.N[1] <= 0) AND (P <> NIL) THEN
    WRITELN('SUM ', P^.N[1]:4)
END.
END
}

# Each form is a filter of the clean text.
crlf() { sed 's/$/\r/'; }
twice_converted() { sed 's/$/\r\r/'; }
bare_cr() { tr '\n' '\r'; }
control_z() { crlf && printf '\032\032left over'; }
marked() { printf '\357\273\277' && cat; }
utf16() { printf '\377\376' && iconv -t UTF-16LE; }
utf16_unmarked() { iconv -t UTF-16BE; }
utf32() { printf '\377\376\0\0' && iconv -t UTF-32LE; }
padded() { sed 's/^  N/\tN/; s/^BEGIN/\fBEGIN/; s/$/\x00\x00/' && printf '\0\0\0'; }
printed() { sed 's/\^/↑/g; s/<>/≠/; s/<=/≤/; s/NOT/¬/; s/AND/∧/'; }
mac() { printed | sed 's/↑/^/g; s/∧/AND/' | iconv -f UTF-8 -t MACINTOSH | bare_cr; }
sequenced() { awk '{ printf "%-72sSUMS%04d\n", $0, NR * 10 }'; }
sequenced_by_update() { awk '{ printf "%-72s%-8s%7d\n", $0, "SUMS", NR }'; }
sequenced_with_tabs() { sequenced | unexpand -a; }
named_cards() { awk '{ printf "%-72sSUMS\n", $0 }'; }
numbered() { awk '{ printf "%05d%s\n", NR * 10, $0 }'; }
listed() { cat -n; }
cards() { sequenced | tr -d '\n'; }
ebcdic_037() { cards | iconv -t IBM037; }
ebcdic_1047() { iconv -t IBM1047 | tr '\045' '\025'; }
ebcdic_500() { iconv -t IBM500; }
ebcdic_dd() { dd conv=ebcdic cbs=80 2>/dev/null; }
ansi_tape() { awk '{ printf "%04d%s", length + 4, $0 }' && printf '^^^^^'; }

byte() { printf '%b' "\\0$(printf %03o "$1")"; }

vms_records() {
    local line
    while IFS= read -r line; do
        byte ${#line} && printf '\0%s' "$line"
        [ $((${#line} % 2)) -eq 0 ] || printf 'x'
    done
    printf '\377\377\0\0\0\0'
}

ibm_records() {
    local line
    while IFS= read -r line; do
        printf '\0' && byte $((${#line} + 4)) && printf '\0\0'
        printf %s "$line" | iconv -t IBM037
    done
}

# same_as_clean FILTER [OPTION]: the C is the same, and an error is on the same line.
same_as_clean() {
    write_program
    p2c --dialect=iso <clean.txt >expected.c
    "$1" <clean.txt >found.txt
    exits 0 p2c --dialect=iso "${@:2}" <found.txt
    is stderr
    diff expected.c stdout
    sed 's/NEW(P)/NEW(Q)/' clean.txt | "$1" >bad.pas
    exits 1 p2c --dialect=iso "${@:2}" bad.pas
    holds stderr 'bad.pas:9:' 'NEW(Q);'
}

# in_deck BEFORE AFTER: the program is found, and lines count from the top of the deck.
in_deck() {
    write_program
    { printf '%b' "$1" && cat clean.txt && printf '%b' "$2"; } >job
    exits 0 p2c --dialect=iso job
    holds stdout 'A COMMENT'
    sed -i.old 's/NEW(P)/NEW(Q)/' job
    exits 1 p2c --dialect=iso job
    holds stderr "job:$(grep -n 'NEW(Q)' job | cut -d: -f1):7: error"
}

test_deck_of_two_programs_needs_a_choice() {
    write_program
    { printf 'JOB.\n~eor\n' && cat clean.txt && echo '~eor' && sed s/SUMS/OTHER/ clean.txt | numbered; } >job
    exits 1 p2c job
    holds stderr 'job:16:1: error: this job deck holds 2 programs' --lines=3-14 --lines=16-27
    exits 0 p2c --lines=16-27 job
    holds stdout 'other('
    exits 1 p2c --lines=99- job
    holds stderr 'the file ends here'
}

test_mail_before_a_program_gets_a_hint() {
    write_program
    printf 'From: someone\n\n' | cat - clean.txt >mail
    exits 1 p2c mail
    holds stderr '--lines=3- ignores'
    exits 0 p2c --lines=3- mail
}

test_long_lines_are_not_cut() {
    printf 'program p(output); var i: integer; begin\n%-72s12345678\n; writeln(i) end.\n' 'i :=' >long.pas
    exits 0 p2c --dialect=iso long.pas
    holds stdout 12345678
}

test_filled_lines_are_not_cut() {
    local n
    {
        echo 'program p(output); begin writeln(0'
        for n in 1 2 3 4 5 6; do printf '+ %s100%d0000\n' "$(printf '1 + %.0s' {1..17})0+" $n; done
        echo ':1) end.'
    } >filled.pas
    prints 60210102 p2c --dialect=iso --run filled.pas
}

test_a_few_sequence_numbers_get_a_hint() {
    write_program
    awk 'NR == 7 { printf "%-72sFIX00010\n", $0; next } 1' clean.txt >few.pas
    exits 1 p2c few.pas
    holds stderr 'line 7 may end in a sequence number' --columns=72
    exits 0 p2c --columns=72 few.pas
}

test_columns_can_be_named() {
    write_program
    p2c <clean.txt >expected.c
    awk '{ printf "junk: %-66s*junk\n", $0 }' clean.txt | p2c --columns=7-72 | diff expected.c -
    sequenced <clean.txt >cards.pas
    exits 1 p2c --columns=all cards.pas
    holds stderr "'SUMS0010'"
}

test_odd_record_length_can_be_named() {
    write_program
    awk '{ printf "%-67s", $0 }' clean.txt | iconv -t IBM037 >tape
    p2c <clean.txt >expected.c
    p2c --records=67 <tape | diff expected.c -
}

test_cut_records_are_reported() {
    write_program
    vms_records <clean.txt >whole
    head -c 230 whole >cut.pas
    exits 1 p2c cut.pas
    holds stderr 'vms records break off here' --records
}

test_latin1_character_stays_one_char() {
    printf "program p(output); (* Z\374rich *) var c: char;\nbegin c := '\374'; writeln(ord(c):1) end.\n" >p.pas
    exits 0 p2c --dialect=iso p.pas
    holds stdout 'Zürich'
    holds stderr 'line 1 is not UTF-8' --encoding
    prints 252 p2c --dialect=iso --encoding=latin-1 --run p.pas
    is stderr
}

test_wrong_form_options_are_refused() {
    local option
    for option in --columns=0 --columns=9-3 --lines=x --records=0 --records=80x --encoding=morse --force; do
        exits 2 p2c "$option"
    done
}

test_data_in_any_form() {
    echo 'program p(input, output); var i, s: integer;
          begin s := 0; while not eof do begin readln(i); s := s + i end; writeln(s:1) end.' >p.pas
    p2c --dialect=iso --build -o p p.pas
    printf '\357\273\2771\r\n20\r\n300' | prints 321 ./p
}

# chooses DIALECT SOURCE
chooses() {
    echo "$2" >p.pas
    exits 0 p2c --dialect=auto p.pas
    holds stderr "(--dialect=$1)"
    p2c --dialect="$1" p.pas | diff stdout -
}

test_auto_names_the_other_dialects() {
    chooses iso 'program p(output); begin writeln(1) end.'
    holds stderr 'it is also valid in cdc, pascal6000'
}

test_auto_reports_the_nearest_dialect() {
    echo 'program p(output); var i: integer; begin forall i in [1] do j := 1 end.' >p.pas
    exits 1 p2c --dialect=auto p.pas
    holds stderr 'no dialect fits' --dialect=pascal8000 "'j'"
}

test_auto_is_not_misled_by_errors_in_other_files() {
    echo '[environment] module m; const a = ; b = ; c = ; d = ; e = ; end.' | tr ';' '\n' | sed 's/$/;/' >m.pas
    echo "[inherit('m')] program p; begin end." >p.pas
    exits 1 p2c --dialect=auto p.pas
    holds stderr --dialect=vax
}

test_auto_gives_linked_units_one_dialect() {
    echo 'program p(output); function big: integer; extern; begin writeln(big:1) end.' >p.pas
    echo '(*$E+*) program m; function big: integer; begin big := 10000000000 end; begin end.' >m.pas
    prints 10000000000 p2c --dialect=auto --run p.pas m.pas
}

test_error_names_a_dialect_that_would_pass() {
    echo 'program p(output); var i: integer; begin forall i in [1] do writeln(i) end.' >p.pas
    exits 1 p2c p.pas
    holds stderr 'would pass as' 'try --dialect=pascal8000'
    echo 'program p(output); begin i := 1 end.' >p.pas
    exits 1 p2c p.pas
    lacks stderr --dialect
}

# finds NAME [OPTION]...: the name leads to the highest version of the library.
finds() {
    mkdir -p Top/Sub
    printf 'K\nconst k = 9;\n' >'Top/Sub/Lib.Pas;9'
    printf 'K\nconst k = 10;\n' >'Top/Sub/Lib.Pas;10'
    echo "program p(output); (*\$I'K'/'$1'*) begin writeln(k) end." >p.pas
    SOURCE=top exits 0 p2c -MD "${@:2}" p.pas
    holds p.d 'Lib.Pas?10'
}

test_inherited_unit_is_found_by_its_heading() {
    mkdir lib
    echo "[environment('DISK:[X]Shared.pen')] module m; const k = 42; end." >lib/other.pas
    echo '[environment] module n; const j = 1; end.' >BARE.PAS
    echo "[inherit('LIB:SHARED', 'bare.pen')] program p(output); begin writeln(k + j) end." >p.pas
    exits 1 p2c --dialect=vax p.pas
    holds stderr "'LIB:SHARED'"
    exits 0 p2c --dialect=vax --syntax-only p.pas lib/other.pas
    exits 0 p2c --dialect=vax -I lib p.pas
    LIB=lib exits 0 p2c --dialect=vax -MD p.pas
    holds p.d lib/other.pas BARE.PAS
    echo "[environment, inherit('shared')] module n; const j = k; end." >lib/bare.pas
    rm BARE.PAS
    LIB=./lib exits 0 p2c --dialect=vax -I "$PWD/lib" p.pas
}

test_build_names_missing_routines() {
    printf 'program p;\nprocedure Absent; extern;\nprocedure Idle; extern;\nbegin absent end.\n' >p.pas
    exits 1 p2c --build p.pas
    holds stderr 'p.pas:2: the external routine Absent is missing'
    lacks stderr Idle
    printf 'program p;\nprocedure lib$wait; external;\nbegin lib$wait end.\n' >p.pas
    exits 1 p2c --dialect=vax --build p.pas
    holds stderr 'routine lib$wait is missing; supply it in C as lib_wait'
}

test_size_limits() {
    head -c 1000001 /dev/zero | tr '\0' '\n' >lines.pas
    exits 1 p2c lines.pas
    holds stderr 'lines.pas:1:1: error: the source is too large' '1000000 lines'
    head -c 2000001 /dev/zero | tr '\0' ';' >symbols.pas
    exits 1 p2c symbols.pas
    holds stderr '2000000 words and symbols'
    exits 1 p2c /dev/zero
    holds stderr 'the source is too large'
    { echo K && head -c 9000000 /dev/zero | tr '\0' ' '; } >lib
    printf 'program p; %s begin end.\n' "$(printf "(*\$I'K'/'lib'*) %.0s" 1 2 3 4 5 6)" >p.pas
    exits 1 p2c p.pas
    holds stderr 'the source is too large'
}

for form in crlf twice_converted bare_cr control_z marked utf16 utf16_unmarked utf32 padded printed \
    sequenced sequenced_by_update sequenced_with_tabs named_cards numbered listed cards ebcdic_037 \
    ebcdic_1047 ebcdic_500 ebcdic_dd vms_records ibm_records ansi_tape; do
    start "form $form" same_as_clean "$form"
done
start 'form mac' same_as_clean mac --encoding=mac-roman
start 'deck nos' in_deck 'JOB.\nPASCAL.\n~eor\nSUMS\n' '~eor\n1 2 3\n'
start 'deck jcl' in_deck '//SUMS JOB\n//PASC.SYSIN DD *\n' '/*\n//GO.INPUT DD *\n1 2\n/*\n'
start 'deck dcl' in_deck '$ JOB SMITH\n$ PASCAL SYS$INPUT\n' '$ RUN SUMS\n1 2\n$ EOJ\n'
start 'deck mpe' in_deck '!JOB SUMS,A.B\n!PASCALGO\n' '!EOD\n1 2\n!EOJ\n'
start 'auto octal' chooses cdc 'program p(output); begin writeln(17B) end.'
start 'auto options' chooses cdc '(*$T-*) program p(output); begin writeln(1) end.'
start 'auto pascal8000' chooses pascal8000 'program p(output); var i: integer; begin forall i in [1] do end.'
start 'auto pascalvs' chooses pascalvs 'program p; static n: integer; begin repeat leave until false end.'
start 'auto hp3000' chooses hp3000 'program p; var s: string[9]; begin s := #65; setstrlen(s, 0) end.'
start 'auto vax' chooses vax 'program p; var s: varying [9] of char; begin s := hex(1) end.'
start 'include by logical name' finds 'SOURCE:[SUB]LIB.PAS;1'
start 'include by folders' finds '[.TOP.SUB]LIB'
start 'include by bare name' finds 'DISK$USER:[GONE]LIB.PAS' -I Top/Sub
start_functions
finish
