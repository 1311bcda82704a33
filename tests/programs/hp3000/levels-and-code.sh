# shellcheck shell=bash
prints 'kept 3' program
exits 0 p2c --dialect=hp3000 levels-and-code.pas
lacks stdout '"dropped"'
