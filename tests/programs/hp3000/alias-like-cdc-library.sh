# shellcheck shell=bash disable=SC2016
prints 11 program
heading='(var f: text; a, b: integer);'
echo "program p(output); procedure show \$alias 'P.WRO'\$ $heading external;
    begin show(output, 8, 3) end." >hp3000.pas
echo "program p(output); procedure (*\$E'P.WRO'*) show $heading extern;
    begin show(output, 8, 3) end." >pascal8000.pas
for dialect in hp3000 pascal8000; do
    exits 0 p2c --dialect=$dialect $dialect.pas
    holds stdout 'p_wro('
    lacks stdout WRITE_OCT
done
