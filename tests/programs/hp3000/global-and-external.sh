# shellcheck shell=bash
prints 'cc 4 n++ 5' program
is log 2 4
# Each unit is translated with no sight of the other.
p2c --dialect=hp3000 -o main.c global-and-external.pas
p2c --dialect=hp3000 -o counter.c counter.pas
p2c --build -o program.exe counter.c main.c
prints 'cc 4 n++ 5' program
sed 's/time: integer/time: real/; s/time + 1/1/; s/time:1/1/' counter.pas >wrong.pas
exits 1 p2c --dialect=hp3000 --build -o wrong.exe global-and-external.pas wrong.pas
holds stderr "'time'" 'another type'
