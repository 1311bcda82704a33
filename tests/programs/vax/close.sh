# shellcheck shell=bash
prints 15 program
is printed
is left 'by its block'
for name in submitted deleted at-end; do
    [ ! -e $name ]
done
