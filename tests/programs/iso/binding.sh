# shellcheck shell=bash
echo 10 >ten
echo 20 >'twenty words'
prints 11 program ten first <<<1
is first 11
prints 22 program TARGET=second 'source=twenty words' <<<2
is second 22
prints 13 program third SOURCE=ten <<<3
is third 13
prints 30 program '(ten,twenty words,,fourth)'
is fourth 30
exits 0 program INPUT=ten OUTPUT=listing ten fifth
is stdout
is listing 20

exits 70 program SOURCE=absent <<<1
holds stderr binding.pas:5: absent
echo 40 >SOURCE
prints 44 program TARGET=sixth <<<4
rm SOURCE
echo 50 >source
prints 55 program TARGET=sixth <<<5

exits 0 program --help
tr '[:lower:]' '[:upper:]' <stdout >help
holds help SOURCE TARGET INPUT OUTPUT
exits 2 program ten seventh surplus
holds stderr surplus
exits 2 program --unknown
if [ -w /dev/full ]; then
    exits 70 program ten /dev/full <<<1
    holds stderr 'cannot write'
fi
