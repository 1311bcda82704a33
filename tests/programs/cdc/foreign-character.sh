# shellcheck shell=bash
exits 0 program <<<b
is stdout B 2
exits 70 program <<<'~'
is stdout '~'
holds stderr foreign-character.pas:6: --charset=ascii
