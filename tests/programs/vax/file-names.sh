# shellcheck shell=bash
mkdir -p Folder/sub
echo one >Folder/one.txt
echo two >Folder/sub/two.txt
DATA=Folder WHOLE=Folder/one.txt CHAIN=DATA: exits 0 program <<<typed
# shellcheck disable=SC2016
is stdout 'one DATA:ONE.TXT;3' 'one WHOLE' 'two CHAIN:[SUB]TWO' 'one one' \
    'one [.Folder.sub.-]one.txt' 'typed SYS$INPUT:'
is stderr warning
