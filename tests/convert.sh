#!/usr/bin/env bash
# p2c --convert: the project, its report, and what it leaves alone.
# The Pascal and the file names in single quotes have dollar signs of their own.
# shellcheck disable=SC2016
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

# says FILE TEXT: a program that prints the text.
says() {
    mkdir -p -- "$(dirname -- "$1")"
    printf "program p(output);\nbegin\n  writeln('%s')\nend.\n" "$2" >"$1"
}

# module FILE NAME VALUE
module() {
    mkdir -p "$(dirname "$1")"
    echo "(*\$E+*) program m; function $2: integer; begin $2 := $3 end; begin end." >"$1"
}

# calls FILE NAME
calls() {
    mkdir -p "$(dirname "$1")"
    printf 'program p(output);\nfunction %s: integer; extern;\nbegin writeln(%s:1) end.\n' "$2" "$2" >"$1"
}

# reports PATH MEMBER JSON
reports() {
    python3 -c 'import json, sys
files = json.load(open("out/report.json", encoding="utf-8"))["files"]
found = [file[sys.argv[2]] for file in files if file["path"] == sys.argv[1]]
sys.exit(found != [json.loads(sys.argv[3])] and f"{sys.argv[1]}: {sys.argv[2]} is {found}")' "$@"
}

snapshot() {
    find "$1" -type f -exec cksum {} + | sort
}

build() {
    MAKEFLAGS='' make -s -j2 -C out CC="$CC" CFLAGS="$CFLAGS -O0" "$@"
}

# One case builds everything, since the run-time takes a while to compile.
test_project_builds() {
    local text='*/ ??/ %s $(id) <script> \ '
    says 'in/-odd $(touch x) 100%#;*/a b:c\.pas' "$text"
    says in/a.pas file && says in/a/b.pas folder && says in/A.p twin
    calls in/near/main.pas answer && module in/near/lib/m.pas answer 10000000000
    module in/far/m.pas answer 2
    calls in/lacking.pas absent
    mkdir in/vms
    echo "[environment('counts')] module m; var n: integer := 41; end." >'in/M.PAS;2'
    echo 'procedure step; begin n := n + 1 end;' >in/vms/STEP.INC
    printf "[inherit('LIB:COUNTS')] program p(output);\n%%include 'INC:step.inc'\n%s\n" \
        'begin step; writeln(n:1) end.' >in/vms/count.pas
    echo 'program bad; begin x := 1 end.' >in/bad.pas
    snapshot in >before
    exits 1 p2c --convert in -o out
    holds stderr 'in/bad.pas:1:20: error:' '9 translated, 1 incomplete, 1 failed'
    snapshot in | diff before -
    mkdir out/extra
    printf '#include <stdint.h>\nint64_t absent(void);\nint64_t absent(void) { return 7; }\n' >out/extra/a.c
    build
    prints "$text" out/bin/_odd*/a_b_c_
    prints 42 out/bin/vms/count
    prints folder out/bin/a/b
    prints 10000000000 out/bin/near/main
    [ "$(for program in out/bin/[aA]-*; do "$program"; done | sort | xargs)" = 'file twin' ]
    [ ! -e out/bin/lacking ]
    build incomplete
    prints 7 out/bin/lacking
    exits 1 p2c --convert in -o out
    build -q
    build clean
    [ -z "$(find out/bin -type f)" ]
}

test_files_are_told_apart() {
    says in/NOEXT one
    module in/m.pas answer 1
    calls in/lacking.pas Absent
    echo "program p(output); (*\$I'K'/'SRC:LIB.INC'*) begin writeln(k) end." >in/user.pas
    mkdir in/deep in/.git
    printf 'K\nconst k = 1;\n' >in/deep/lib.inc
    echo 'procedure q; begin end;' >in/part.pas
    printf '      PROGRAM F(INPUT,OUTPUT)\n      END\n' >in/f.for
    printf '\1\2\3\4\5\6\7' >in/blob
    says in/.git/hidden.pas no
    ln -s .. in/loop && mkfifo in/pipe
    awk '{ printf "%-72s%08d", $0, NR }' in/NOEXT | iconv -t IBM037 >in/cards
    exits 0 p2c --convert in -o out
    reports NOEXT kind '"program"'
    reports NOEXT dialect '"iso"'
    reports m.pas kind '"module"'
    reports deep/lib.inc outcome '"included"'
    reports user.pas reads '["deep/lib.inc"]'
    reports part.pas reason '"nothing includes it"'
    reports f.for kind '"text"'
    reports blob kind '"binary"'
    reports loop kind '"other"'
    reports pipe kind '"other"'
    reports cards encoding '"ebcdic"'
    reports cards records '"80"'
    reports cards form '["sequence numbers"]'
    reports lacking.pas missing '[{"file": "lacking.pas", "line": 2, "name": "Absent", "c_name": "absent"}]'
    lacks out/report.json hidden
}

test_each_program_of_a_deck_is_converted() {
    says one.pas first && says two.pas second
    mkdir in
    { printf 'JOB.\n~eor\n' && cat one.pas && echo '~eor' && cat two.pas; } >in/job
    exits 0 p2c --convert in -o out
    holds out/src/job-3.c first
    holds out/src/job-8.c second
}

test_disagreeing_module_is_not_linked() {
    calls in/p.pas answer
    echo '(*$E+*) program m; function answer: real; begin answer := 1 end; begin end.' >in/m.pas
    exits 1 p2c --convert in -o out
    holds stderr 'declared differently'
    reports p.pas outcome '"incomplete"'
}

test_users_text_stays_text() {
    local name=$'in/<script>"\\\n\033\377.pas'
    says "$name" '</td><script>&amp;'
    printf '(* <script> *) program p; begin <script> end.\n' >'in/<b>.pas'
    echo '(* <script> *)' >>"$name"
    exits 1 p2c --convert in -o out
    reports '<b>.pas' outcome '"failed"'
    python3 -m json.tool out/report.json >pretty
    holds pretty '"<script>\"\\\n\u001b\u00ff.pas"'
    cat out/report/index.html out/report/files/*.html out/report.json out/Makefile >all
    lacks all '<script' '<b>.pas' $'\033'
    holds all "writeln('&lt;/td&gt;&lt;script&gt;&amp;amp;')"
    iconv -f UTF-8 -t UTF-8 all >/dev/null
}

test_page_shows_a_statement_beside_its_c() {
    says in/p.pas hello
    exits 0 p2c --convert in -o out
    tr -d '\n' <out/report/files/p.html | sed 's/<tr>/\n/g' | grep 'writeln(.hello' >row
    holds row '<td><p><i>3</i>' '&quot;hello'
}

test_edited_c_is_kept() {
    says in/p.pas one
    exits 0 p2c --convert in -o out
    echo '/* mine */' >>out/src/p.c
    exits 0 p2c --convert in -o out
    holds stderr "kept 'out/src/p.c'" --force
    reports p.pas edited true
    says in/p.pas two && says in/P.pas newcomer
    exits 1 p2c --convert in -o out
    holds stderr 'out of date'
    holds out/src/p.c mine one
    exits 0 p2c --convert in -o out --force
    holds out/src/p.c two
    lacks out/src/p.c mine
}

test_new_folder_gives_way_to_a_program() {
    says in/a.pas one
    exits 0 p2c --convert in -o out
    says in/a/b.pas two
    exits 0 p2c --convert in -o out
    reports a.pas program '"bin/a"'
    reports a/b.pas program '"bin/a_/b"'
}

test_foreign_files_are_kept() {
    says in/p.pas one
    mkdir out && echo mine >out/Makefile
    exits 1 p2c --convert in -o out
    holds stderr 'p2c did not write'
    is out/Makefile mine
}

test_stale_files_go_unless_edited() {
    says in/a/gone.pas one && says in/edited.pas two && says in/p.pas three
    exits 0 p2c --convert in -o out
    echo '/* mine */' >>out/src/edited.c
    rm -r in/a in/edited.pas
    says in/p.pas four
    exits 0 p2c --convert in -o out
    [ ! -e out/src/a ]
    holds out/src/edited.c mine
    holds out/src/p.c four
}

test_input_is_never_written() {
    says in/sub/p.pas one
    snapshot in >before
    exits 2 p2c --convert in -o in
    exits 2 p2c --convert in -o .
    exits 2 p2c --convert in -o in/sub
    mkdir out && ln -s ../in out/src
    exits 1 p2c --convert in -o out --force
    snapshot in | diff before -
}

test_output_inside_the_tree_is_not_read() {
    says p.pas one
    p2c --convert . -o out 2>/dev/null
    p2c --convert . -o out 2>/dev/null
    lacks out/report.json '"out/'
}

test_includes_stay_inside_the_tree() {
    mkdir in other
    printf 'K\nconst private = 1;\n' >other/lib
    echo "program p; (*\$I'K'/'../other/lib'*) begin end." >in/p.pas
    exits 1 p2c --convert in -o out --dialect=cdc
    holds stderr 'cannot find'
    exits 0 p2c --convert in -o out --dialect=cdc -I other
}

test_output_is_the_same_from_anywhere() {
    says in/p.pas one
    p2c --convert in -o out
    p2c --convert "$PWD/in/" -o again
    diff -r out/src again/src
}

test_failed_write_leaves_whole_files() {
    says in/p.pas one
    p2c --convert in -o whole
    (ulimit -f 8 && exits 1 p2c --convert in -o out)
    holds stderr 'cannot write'
    snapshot out | sed 's/ out/ whole/' | grep -v manifest | comm -23 - <(snapshot whole) >strays
    is strays
    exits 0 p2c --convert in -o out
    diff -r whole out
}

test_interruption_leaves_whole_files() {
    local n process
    for n in {1..60}; do says "in/p$n.pas" "$n"; done
    p2c --convert in -o whole --dialect=iso
    "$P2C" --convert in -o out --dialect=iso &
    process=$!
    while [ ! -d out/src ] && kill -0 $process; do :; done
    kill $process || :
    wait $process || :
    snapshot out | sed 's/ out/ whole/' | grep -v manifest | comm -23 - <(snapshot whole) >strays
    is strays
    exits 0 p2c --convert in -o out --dialect=iso
    diff -r whole out
}

test_progress_is_shown_only_on_a_terminal() {
    says in/p.pas one
    python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$P2C" --convert in -o out >screen
    holds screen 'translating 1 of 1'
    exits 0 p2c --convert in -o out
    is stderr 'p2c: 1 translated, 0 incomplete, 0 failed, 0 included, 0 skipped; see out/report/index.html'
}

test_wrong_calls() {
    says in/p.pas one
    exits 2 p2c --convert in
    exits 2 p2c --convert in/p.pas -o out
    exits 2 p2c --convert absent -o out
    exits 2 p2c --convert in in -o out
    exits 2 p2c --convert in -o out --standalone
    [ ! -e out ]
}

start_functions
finish
