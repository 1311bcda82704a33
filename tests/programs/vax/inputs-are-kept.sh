# shellcheck shell=bash
prints 3 program
cp inputs-are-kept.pas a.out
cat a.out limits.inc >before
is_refused() {
    exits 2 p2c --dialect=vax "$@" a.out
    holds stderr 'is also an input'
    cat a.out limits.inc | cmp - before
}
is_refused -o limits.inc
is_refused --build -o limits.inc
is_refused --build
is_refused -MF limits.inc -o p.c
is_refused -MF a.out -o p.c
[ ! -e p.c ]
