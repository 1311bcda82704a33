# shellcheck shell=bash
prints '4 2TRUE' program
exits 0 p2c --dialect=hp3000 addresses.pas
holds stderr "warning: 'baddress' gives only" "warning: 'waddress' gives only"
