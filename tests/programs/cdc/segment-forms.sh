# shellcheck shell=bash
printf '1\r~eor\r2\r~\r3\r' >returns
prints ' 3 2 1' program returns
printf '1\r~eor\r2\r~\r3\r~eor\r4\r~eor\r' | cmp - returns

printf '\xFF\xFE1\0\n\0~\0\n\0002\0\n\0~\0\n\0003\0\n\0' | tee wide >original
exits 70 program wide
is stdout ' 3 2 1'
holds stderr 'cannot add to DECK: it is UTF-16'
cmp original wide
