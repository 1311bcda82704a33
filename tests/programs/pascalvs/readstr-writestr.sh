# shellcheck shell=bash
exits 70 program
is stdout ' 36 24 5 ABC   DEFGHIJK' ' 10 -123ABC* 3.14 17' '<a42ba42b>' 'key  |the rest' '[][ ]' 30
holds stderr 'readstr-writestr.pas:23: run-time error: the text does not fit'
