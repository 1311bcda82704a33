#!/bin/sh
# relative.sh FROM TO prints the path from one absolute folder to another. Neither need exist.
set -eu

FROM=$1 TO=$2 awk '
function components(path, kept,    parts, total, count, i) {
    total = split(path, parts, "/")
    count = 0
    for (i = 1; i <= total; i++) {
        if (parts[i] == "..")
            count -= count > 0
        else if (parts[i] != "" && parts[i] != ".")
            kept[++count] = parts[i] ""
    }
    return count
}
BEGIN {
    from_count = components(ENVIRON["FROM"], from)
    to_count = components(ENVIRON["TO"], to)
    shared = 0
    while (shared < from_count && shared < to_count && from[shared + 1] == to[shared + 1])
        shared++
    for (i = shared; i < from_count; i++)
        path = path "/.."
    for (i = shared + 1; i <= to_count; i++)
        path = path "/" to[i]
    print (path == "" ? "." : substr(path, 2))
}'
