# shellcheck shell=bash
# The rule of -MD names files that make's own syntax would cut short.
prints 3 program
mkdir 'a:b=c|d'
mv limits.inc 'a:b=c|d/LIMITS.INC;3'
p2c --dialect=vax -I 'a:b=c|d' -MD -MP -o p.c versioned-include.pas
printf 'p.c:\n\tfalse\ninclude p.d\n' >Makefile
touch -t 200001010000 versioned-include.pas 'a:b=c|d/LIMITS.INC;3'
touch -t 200101010000 p.c
exits 0 env MAKEFLAGS= make -q p.c
touch 'a:b=c|d/LIMITS.INC;3'
exits 1 env MAKEFLAGS= make -q p.c
rm -r 'a:b=c|d'
exits 1 env MAKEFLAGS= make -q p.c
