#!/bin/sh
# Writes the prelude and the run-time as C data, for --standalone and for compilers that cannot use
# the built library. usage: embed.sh SOURCE_FOLDER
set -eu
cd "$1"
LC_ALL=C
export LC_ALL
awk '
BEGIN { print "#include \"emit/bundle.h\"" }
FNR == 1 {
    if (count > 0) print "0};"
    names[++count] = FILENAME
    sub(/^(prelude|runtime)\//, "", names[count])
    print "static const char *const file_" count "[] = {"
}
{
    line = ""
    for (i = 1; i <= length($0); i++) {
        c = substr($0, i, 1)
        line = line (index("\\\"?", c) ? "\\" : "") c
    }
    print "\"" line "\","
}
END {
    print "0};"
    print "const EmbeddedFile embedded_files[] = {"
    for (i = 1; i <= count; i++) print "{\"" names[i] "\", file_" i "},"
    print "{0, 0}};"
}' prelude/p2c/*.h runtime/*.h runtime/*.c
