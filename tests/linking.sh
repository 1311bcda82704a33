#!/usr/bin/env bash
# Pascal with C, C++, FORTRAN and other Pascal modules. The sources are in linking/.
# FC and CXX name the other compilers.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

take() {
    local name
    for name; do
        cp "$tests/linking/$name" .
    done
}

test_pascal_calls_c() {
    take calls-c.pas routines.c
    p2c --build -o program calls-c.pas routines.c
    ./program | diff -u "$tests/linking/calls-c.out" -
    ./program >file
    diff -u "$tests/linking/calls-c.out" file
}

test_pascal8000_units_share_globals() {
    cat >main.pas <<'END'
program main(output);
var total : integer; name : alfa;
procedure accumulate(n : integer); pascal;
begin total := 1; name := 'SUM     '; accumulate(4); writeln(total:2) end.
END
    cat >unit.pas <<'END'
(*$E+*) program unit(output);
var sum : integer; title : alfa;
procedure accumulation(n : integer);
begin sum := sum + n; write(title) end;
END
    p2c --dialect=pascal8000 --run main.pas unit.pas >stdout
    is stdout 'SUM      5'
    sed 's/sum : integer/sum : real/' unit.pas >other.pas
    exits 1 p2c --dialect=pascal8000 --build main.pas other.pas
    holds stderr 'other.pas:2:5: error: global variables are matched by order'
}

test_exports_never_replace_the_c_library() {
    cat >main.pas <<'END'
(*$E+*) PROGRAM MAIN(OUTPUT);
PROCEDURE FREE; BEGIN WRITELN('OWN') END;
PROCEDURE SWITCH; BEGIN FREE END;
BEGIN SWITCH END.
END
    p2c --run main.pas >stdout 2>stderr
    is stdout OWN
    holds stderr "main.pas:2:11: warning: 'free' is not exported"
    sed 's/BEGIN SWITCH END/BEGIN END/' main.pas >module.pas
    exits 1 p2c module.pas
    holds stderr "module.pas:2:11: error: a routine cannot be linked as 'free'"
}

test_a_file_is_read_through_another_variant_by_another_program() {
    local head='PROGRAM P(OUTPUT, TAPE);
VAR TAPE: FILE OF RECORD CASE BOOLEAN OF TRUE: (NAME: ALFA); FALSE: (INT: INTEGER) END;'
    echo "$head BEGIN REWRITE(TAPE); TAPE^.NAME := 'AAAAAAAAAB'; PUT(TAPE) END." >writer.pas
    echo "$head BEGIN RESET(TAPE); WRITELN(TAPE^.INT MOD 4096:1) END." >reader.pas
    p2c --run writer.pas
    p2c --run reader.pas >stdout
    is stdout 66
}

test_objects_and_libraries() {
    take calls-c.pas routines.c
    mkdir 'the libraries'
    compile -c routines.c
    p2c --build -o program calls-c.pas routines.o
    ./program | diff -u "$tests/linking/calls-c.out" -
    ar rcs 'the libraries/libroutines.a' routines.o
    p2c --run calls-c.pas -L 'the libraries' -lroutines | diff -u "$tests/linking/calls-c.out" -
}

test_a_missing_routine_fails_the_build() {
    take calls-c.pas
    exits 1 p2c --build -o program calls-c.pas
    holds stderr weigh
    [ ! -e program ]
}

test_modules_translated_together() {
    take client.pas shapes.pas
    exits 70 p2c --run client.pas shapes.pas
    diff -u "$tests/linking/client.out" stdout
    holds stderr shapes.pas:19: 'division by zero'
}

test_modules_translated_apart() {
    local cflags
    take client.pas shapes.pas
    read -ra cflags <<<"$(p2c --cflags)"
    p2c -o shapes.c shapes.pas
    compile "${cflags[@]}" -c shapes.c
    nm -g shapes.o | awk '$2 ~ /^[TDBRC]$/ && $3 !~ /^__/ { print $3 }' | sort >exported
    is exported area fold grow report share tally
    exits 70 p2c --run client.pas shapes.o
    diff -u "$tests/linking/client.out" stdout
}

test_modules_must_agree() {
    local change
    take shapes.pas
    for change in 's/VAR B: BOX; BY/B: BOX; BY/' 's/(B: BOX): REAL/(B: BOX): INTEGER/' \
        's/WIDTH, HEIGHT: REAL/WIDTH, HEIGHT, DEPTH: REAL/' 's/1\.\.3/1..4/'; do
        sed "$change; s/AREA(B):5:1/AREA(B)/" "$tests/linking/client.pas" >client.pas
        exits 0 p2c --syntax-only client.pas
        exits 1 p2c --build -o program client.pas shapes.pas
        holds stderr 'declared differently' client.pas: shapes.pas:
    done
}

test_only_one_main_program() {
    echo 'PROGRAM A(OUTPUT); BEGIN WRITELN END.' | tee a.pas >b.pas
    exits 1 p2c --build -o program a.pas b.pas
    holds stderr 'main program'
}

test_pascal_calls_fortran() {
    take calls-fortran.pas numeric.f
    "${FC:-gfortran}" -c numeric.f
    prints '  2.0  4.0  6.0 56.0 42 41' p2c --run calls-fortran.pas numeric.o
}

test_c_calls_pascal() {
    take host.c shapes.pas
    mkdir include
    p2c --header -o include/shapes.h shapes.pas
    exits 70 p2c --run -I include host.c shapes.pas
    diff -u "$tests/linking/host.out" stdout
    holds stderr shapes.pas:19:
}

test_cxx_calls_pascal() {
    local cflags
    take host.cc shapes.pas
    read -ra cflags <<<"$(p2c --cflags)"
    p2c --header -o shapes.h shapes.pas
    "${CXX:-c++}" -Wall -Wextra -Wpedantic -Werror -fno-exceptions "${cflags[@]}" -c host.cc
    prints 24 p2c --run host.o shapes.pas
}

test_the_library_has_only_its_own_names() {
    local libs
    read -ra libs <<<"$(p2c --libs)"
    nm -g "${libs[0]}" | awk '$2 ~ /^[TDBRC]$/ && $3 !~ /^__/ { print $3 }' >names
    holds names p2c_set_error_handler
    sed '/^p2c_/d' names >foreign
    is foreign
}

start_functions
finish
