# shellcheck shell=bash
# reads LINE...: the file `data` holds these lines, from a file and from a pipe.
reads() {
    exits 0 program INPUT=data
    is stdout "$@" "$@"
    exits 0 program < <(cat data)
    is stdout "$@" "$@"
}

printf '1 a\r2\r3 c' >data
reads '1[ a]' '2[]' '3[ c]'
printf '1 a\r_\n2\r\n' >data
reads $'1[ a\r_]' '2[]'

wide=$'1[\xC3\xA9\xE2\x82\xAC\xF0\x9F\x98\x80]'
printf '\xFF\xFE1\0\xE9\0\xAC\x20\x3D\xD8\0\xDE\r\0\n\0002\0' >data
reads "$wide" '2[]'
printf '\xFE\xFF\0001\0\xE9\x20\xAC\xD8\x3D\xDE\0\0\r\0002\0\r' >data
reads "$wide" '2[]'
printf '\xFF\xFE\0\0001\0\0\0\0\xF6\1\0\n\0\0\0' >data
reads $'1[\xF0\x9F\x98\x80]'
printf '\0\0\xFE\xFF\0\0\0001' >data
reads '1[]'
printf '\xFF\xFE' >data
reads

# Several buffers' worth, with pairs of halves across their ends.
mapfile -t lines < <(seq 30000 | sed 's/$/[]/')
seq 30000 | tr '\n' '\r' >data
reads "${lines[@]}"
{
    printf '\xFF\xFE1\0 \0'
    printf '\x3D\xD8\0\xDE%.0s' {1..40000}
} >data
reads "1[ $(printf '\xF0\x9F\x98\x80%.0s' {1..40000})]"
printf '1%65534s\r\n2\r\n' '' >data
reads "1[$(printf '%65534s' '')]" '2[]'

for damage in '\xFF\xFE1\0\n' '\xFF\xFE1\0\x3D\xD8\n\0' '\xFF\xFE1\0\0\xDE' '\xFF\xFE\0\0\0\0\x11\0'; do
    printf %b "$damage" >data
    exits 70 program <data
    holds stderr 'text-forms.pas:5: run-time error: cannot read input: it starts as UTF-16 or UTF-32'
done
printf '\0001\0\n' >data
exits 70 program <data
holds stderr 'needs a digit, not byte 0'
