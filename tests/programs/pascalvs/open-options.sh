# shellcheck shell=bash
DD_FIRST=one.txt exits 0 program
is stdout Mixed MIXED
is one.txt one two
is second.data Mixed
is listing elsewhere
