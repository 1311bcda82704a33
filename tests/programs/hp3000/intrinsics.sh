# shellcheck shell=bash
exits 0 program
is stdout '83 300' '0 1' '<4><0><1><8><0>5 2 *ata' '<6>1 *tring' '448 -1'
exits 1 p2c --dialect=hp3000 --build -o missing.exe intrinsics.pas
holds stderr 'routine calendar is missing' 'routine add is missing; supply it in C as add_up' \
    'routine fopen is missing; supply it in C as pascal_fopen_'
