# shellcheck shell=bash
exits 0 program
is lines 1short $'\funended'
printf abcd | cmp - pairs
