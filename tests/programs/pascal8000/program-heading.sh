# shellcheck shell=bash
exits 0 program
is stdout
is ledger 42
echo 'program bare; begin end.' >bare.pas
p2c --dialect=pascal8000 --strict --syntax-only bare.pas
