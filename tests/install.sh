#!/bin/sh
# Installs the build tree that holds $P2C, moves the installed copy, and builds against it.
# shellcheck disable=SC2086,SC2046 # CC, CFLAGS and what p2c and pkg-config print are lists of words.
# shellcheck disable=SC2317 # The tests are called through `check`.
set -u

root=$(cd "$(dirname "$0")/.." && pwd)
build=$(dirname "${P2C:?set P2C to the p2c of a build tree}")
example=$root/examples/mixed
CC=${CC:-cc}
CFLAGS=${CFLAGS:--O2}
export CC CFLAGS
unset MAKEFLAGS MFLAGS MAKELEVEL DESTDIR P2C

work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
work=$(cd "$work" && pwd -P)
tree=$work/moved
passed=0
failed=0

# Runs one test in a folder of its own. It fails at its first failing command.
check() {
    mkdir "$work/$1"
    (
        set -ex
        cd "$work/$1"
        "$1"
    ) >"$work/log" 2>&1
    status=$?
    if [ "$status" -eq 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAIL: $1"
        tail -n 30 "$work/log" | sed 's/^/    /'
    fi
}

# The folders depend on how the tree was configured, so each part is found by the end of its path.
installed() {
    find "$tree" -path "*/$1" | grep .
}

prints_the_loans() {
    "$@" >output
    diff "$example/expected.txt" output
}

copy_the_example() {
    for name in Makefile CMakeLists.txt main.c interest.pas; do
        cat "$example/$name" >"$name"
    done
}

# A module whose value is in an included file, and a C program that prints it.
write_including_module() {
    mkdir parts
    printf '%s\n' "(*\$E+*)" 'PROGRAM ANSWERS;' "(*\$I'LIMITS'/'STOCK'*)" \
        'FUNCTION ANSWER: INTEGER;' 'BEGIN ANSWER := LIMIT END;' 'BEGIN END.' >answers.pas
    write_included_value 41
    printf '%s\n' '#include "answers.h"' '#include <stdio.h>' \
        'int main(void) { printf("%d\n", (int)answer()); return 0; }' >main.c
}

write_included_value() {
    printf '%s\n' LIMITS "CONST LIMIT = $1;" >parts/stock
}

installs_and_moves() {
    make -C "$build" install DESTDIR="$work/staged"
    mv "$work/staged" "$tree"
    for part in libp2c.a man1/p2c.1 man3/libp2c.3 p2c.pc p2c-config.cmake completions/p2c; do
        installed "$part"
    done
    diff -r "$root/prelude/p2c" "$(dirname "$(installed p2c/api.h)")"
}

command_names_the_moved_parts() {
    "$p2c" --cflags | grep -F -- "-I$tree/"
    "$p2c" --libs | grep -F "$tree/"
}

command_runs_through_a_link() {
    ln -s "$p2c" linked
    ./linked --libs | grep -F "$tree/"
    echo "PROGRAM HELLO(OUTPUT); BEGIN WRITELN('HELLO') END." >hello.pas
    test "$(./linked --run hello.pas)" = HELLO
}

example_builds_with_make() {
    copy_the_example
    PATH=$(dirname "$p2c"):$PATH
    make
    prints_the_loans ./loans
    make -q
}

example_builds_with_cmake() {
    cmake -S "$example" -B . -Dp2c_DIR="$cmake_package"
    cmake --build .
    prints_the_loans ./loans
}

example_builds_with_pkg_config() {
    PKG_CONFIG_PATH=$(dirname "$(installed p2c.pc)")
    export PKG_CONFIG_PATH
    translator=$(pkg-config --variable=p2c p2c)
    "$translator" --version | grep -F "$(pkg-config --modversion p2c)"
    "$translator" -o interest.c "$example/interest.pas"
    "$translator" --header -o interest.h "$example/interest.pas"
    cat "$example/main.c" >main.c
    $CC $CFLAGS $(pkg-config --cflags p2c) -o loans main.c interest.c $(pkg-config --libs p2c)
    prints_the_loans env LD_LIBRARY_PATH="$(pkg-config --variable=libdir p2c)" ./loans
}

make_follows_included_files() {
    copy_the_example
    write_including_module
    mv answers.pas interest.pas
    echo '#include "interest.h"' >answers.h
    make P2C="$p2c -Iparts"
    test "$(./loans)" = 41
    sleep 1
    write_included_value 42
    make P2C="$p2c -Iparts"
    test "$(./loans)" = 42
}

cmake_follows_included_files() {
    mkdir 'with blank'
    cd 'with blank'
    write_including_module
    echo "program sizes(output); begin writeln(maxint:1) end." >sizes.pas
    cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.20)
project(answers LANGUAGES C)
find_package(p2c REQUIRED)
add_library(answers)
p2c_target_sources(answers answers.pas HEADERS INCLUDE_DIRECTORIES parts OPTIONS --checks=off)
add_executable(ask main.c)
target_link_libraries(ask answers)
add_executable(sizes)
p2c_target_sources(sizes sizes.pas DIALECT iso)
END
    cmake -B build -Dp2c_DIR="$cmake_package" -DBUILD_SHARED_LIBS="$has_shared_library"
    cmake --build build
    test "$(build/ask)" = 41
    test "$(build/sizes)" = 2147483647
    sleep 1
    write_included_value 42
    cmake --build build
    test "$(build/ask)" = 42
}

cmake_refuses_a_later_version() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.20)' 'project(later LANGUAGES NONE)' \
        'find_package(p2c 0.999 REQUIRED)' >CMakeLists.txt
    if cmake -B build -Dp2c_DIR="$cmake_package" 2>errors; then return 1; fi
    grep 'not accepted' errors
}

# Names that begin with two underscores are the compiler's.
libraries_export_only_p2c_names() {
    nm -g --defined-only "$(installed libp2c.a)" >symbols
    if [ "$has_shared_library" = ON ]; then
        nm -D --defined-only "$(installed libp2c.so)" >>symbols
    fi
    grep -q ' p2c_set_error_handler$' symbols
    test -z "$(awk 'NF == 3 && $3 !~ /^(p2c_|__)/' symbols)"
}

# Prints what bash offers for the last of the given words.
completions() {
    bash -c '. "$0"; COMP_WORDS=(p2c "$@"); COMP_CWORD=$#; _p2c; printf "%s\n" "${COMPREPLY[@]}"' \
        "$(installed completions/p2c)" "$@"
}

completion_offers_values_and_files() {
    : >'old deck.pas'
    test "$(completions --dia)" = --dialect=
    test "$(completions --dialect = i)" = iso
    test "$(completions --checks = | xargs)" = 'on off'
    test "$(completions --run ol)" = 'old deck.pas'
}

completion_knows_the_options_of_help() {
    "$p2c" --help | grep -o -- '--[a-z][a-z-]*' | sort -u >documented
    completions -- | tr -d = | sort >offered
    diff documented offered
}

uninstall_leaves_no_file() {
    make -C "$build" uninstall DESTDIR="$tree"
    test -z "$(find "$tree" ! -type d)"
}

check installs_and_moves
if [ "$failed" -eq 0 ]; then
    p2c=$(find "$tree" -type f -name p2c -perm -100)
    cmake_package=$(dirname "$(installed p2c-config.cmake)")
    if installed libp2c.so >/dev/null; then has_shared_library=ON; else has_shared_library=OFF; fi

    check command_names_the_moved_parts
    check command_runs_through_a_link
    check example_builds_with_make
    check example_builds_with_cmake
    check example_builds_with_pkg_config
    check make_follows_included_files
    check cmake_follows_included_files
    check cmake_refuses_a_later_version
    check libraries_export_only_p2c_names
    check completion_offers_values_and_files
    check completion_knows_the_options_of_help
    check uninstall_leaves_no_file
fi

echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
