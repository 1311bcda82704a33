# shellcheck shell=bash
prints same program
exits 0 p2c --dialect=hp3000 --strict listing-options.pas
is stderr
