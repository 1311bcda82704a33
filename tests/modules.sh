#!/usr/bin/env bash
# VAX Pascal's environments, included files and system routines, as a build meets them.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

vax() {
    p2c --dialect=vax "$@"
}

# Three units and an included file, in the folders that the arguments name.
write_project() {
    mkdir -p "$1" "$2"
    cat >"$2/TYPES.INC" <<'END'
CONST step = 2;
TYPE tint = (red, blue); link = ^node; node = RECORD t : tint; next : link END;
END
    cat >"$1/common.pas" <<END
[ENVIRONMENT ('OBJ:DEFS.PEN')] MODULE Common (OUTPUT, journal);
%INCLUDE '$3'
VAR journal : TEXT; head : link := NIL; count : INTEGER := 0;
[EXTERNAL] PROCEDURE Push (t : tint := red); EXTERNAL;
[INITIALIZE] PROCEDURE Start; BEGIN count := 10 END;
END.
END
    cat >stack.pas <<'END'
[INHERIT ('OBJ:DEFS')] MODULE Stack;
[GLOBAL] PROCEDURE Push (t : tint := red);
   VAR p : link;
   BEGIN NEW (p); p^.t := t; p^.next := head; head := p; count := count + 1; WRITELN (journal, t:1) END;
END.
END
    cat >main.pas <<'END'
[INHERIT ('OBJ:DEFS')] PROGRAM Main (OUTPUT);
BEGIN REWRITE (journal); Push; Push (blue); WRITELN (count * step:1, ORD (head^.t):2) END.
END
}

test_units_together_in_any_order() {
    write_project lib lib types.inc
    vax --build -o program stack.pas main.pas lib/common.pas
    prints '24 1' ./program
    [ "$(wc -l <journal)" -eq 2 ]
}

test_units_in_a_parallel_make() {
    write_project . inc types.inc
    # shellcheck disable=SC2016 # make expands these
    printf '%b\n' 'program: main.o stack.o common.o' \
        '\t$(CC) $(CFLAGS) -o $@ main.o stack.o common.o `$(P2C) --libs`' \
        '%.c: %.pas' '\t$(P2C) --dialect=vax -I inc -MD -MP -o $@ $<' \
        '%.o: %.c' '\t$(CC) $(CFLAGS) `$(P2C) --cflags` -c $<' \
        '.SECONDARY:' '-include main.d stack.d common.d' >Makefile
    MAKEFLAGS='' make -s -j3
    prints '24 1' ./program
    touch -t 200001010000 ./*.pas inc/*
    touch -t 200101010000 ./*.c ./*.o program
    sed 's/step = 2/step = 3/' inc/TYPES.INC >changed
    mv changed inc/TYPES.INC
    MAKEFLAGS='' make -s -j3
    prints '36 1' ./program
}

test_environment_through_a_folder_or_a_logical_name() {
    write_project lib lib types.inc
    exits 1 vax main.pas
    holds stderr "main.pas:1:11: error: cannot find the Pascal source that has the environment"
    exits 0 vax -I lib main.pas
    OBJ=lib exits 0 vax main.pas
    holds stdout common_count
}

test_include_through_a_folder_in_either_case() {
    write_project . headers 'Types.Inc;2/NOLIST'
    exits 1 vax common.pas
    holds stderr 'common.pas:2:10: error: ' Types.Inc
    exits 0 vax -I headers common.pas
    mv headers/TYPES.INC headers/types.inc
    exits 0 vax -I headers common.pas
}

test_include_through_a_logical_name() {
    write_project . far/away 'SOURCE:[AWAY]TYPES.INC'
    exits 1 vax common.pas
    SOURCE=$PWD/far exits 0 vax common.pas
    write_project . far/away 'source:types.inc'
    SOURCE=far/away exits 0 vax common.pas
    write_project . far/away 'DEFINITIONS'
    DEFINITIONS=far/away/types.inc exits 0 vax common.pas
}

test_missing_system_routines_are_listed() {
    cat >starlet.pas <<'END'
[ENVIRONMENT] MODULE Starlet;
[EXTERNAL (SYS$GETTIM)] FUNCTION $GETTIM (VAR t : INTEGER) : INTEGER; EXTERNAL;
[EXTERNAL (SYS$EXIT)] FUNCTION $EXIT (%IMMED code : INTEGER) : INTEGER; EXTERNAL;
END.
END
    cat >main.pas <<'END'
[INHERIT ('SYS$LIBRARY:STARLET')] PROGRAM Main (OUTPUT);
VAR t : INTEGER;
PROCEDURE LIB$WAIT (seconds : REAL); EXTERNAL;
BEGIN $GETTIM (t); LIB$WAIT (1) END.
END
    exits 1 vax --build main.pas
    # shellcheck disable=SC2016 # these are Pascal's names
    holds stderr 'starlet.pas:2: the external routine $GETTIM is missing; supply it in C as sys_gettim' \
        'main.pas:3: the external routine LIB$WAIT is missing; supply it in C as lib_wait'
    lacks stderr EXIT
}

start_functions
finish
