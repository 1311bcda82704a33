# shellcheck shell=bash
exits 0 program one 'two  (three' A=B
grep -Eq '^[01][0-9]/[0-3][0-9]/[0-9]{2} [0-2][0-9]:[0-5][0-9]:[0-6][0-9]$' stdout
holds stdout '[one two  (three A=B]'
exits 0 program
holds stdout '[]'
