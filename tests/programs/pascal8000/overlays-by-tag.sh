# shellcheck shell=bash
exits 0 program
is stdout '  1  7 11 12 2.0' '  5 1'
p2c --dialect=pascal8000 -o program.c overlays-by-tag.pas
holds program.c CONSTANT_S
lacks program.c APART_T
