# shellcheck shell=bash
prints once program
cp two-main-programs.pas again.pas
for dialect in cdc pascal6000 iso pascal8000 pascalvs hp3000 vax; do
    exits 1 p2c --dialect=$dialect --build two-main-programs.pas again.pas
    holds stderr 'again.pas:1:9: error: two-main-programs.pas has a main program too'
done
