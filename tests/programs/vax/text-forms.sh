# shellcheck shell=bash
printf 'a\rb' >added
printf 'a\rb\rc\r' >'cut'
printf '\xFF\xFEa\0\r\0b\0\r\0' | tee replaced wide >original
printf '\xFF\xFEa\0\n' >damaged
exits 70 program
is stdout 'a;b;c; 127 107 a b 103  TRUE'
holds stderr 'cannot add to wide: it is UTF-16; save it as UTF-8'
printf 'a\rb\rc\r' | cmp - added
printf 'a\rnew\r' | cmp - 'cut'
cmp original wide
is replaced 'a!'
