# shellcheck shell=bash
exits 0 program
is stdout 'hihi  8.0 y  TRUE[]' 'total 4'
exits 0 p2c --dialect=pascalvs --header linking-with-c.pas
holds stdout 'void add_step(p2c_text who);' 'extern int32_t total;'
lacks stdout step_siz
