# shellcheck shell=bash
prints TRUE program
is other 'still the other'
is customer nameless
[ ! -e scratch ]
