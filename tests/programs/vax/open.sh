# shellcheck shell=bash
exits 0 program
is stdout 1 'first 99' 2 back
is listing elsewhere
