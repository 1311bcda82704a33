# shellcheck shell=bash
exits 0 program
is stdout $'so far 1\r\r0' $'\ftop'
