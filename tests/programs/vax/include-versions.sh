# shellcheck shell=bash
prints 0 program
mkdir sub
for version in 3 12; do
    for file in limits.inc sub/other.inc sub/bare.pas; do
        echo "const n = 10$version;" >"$file;$version"
    done
done

# means NAME VALUE
means() {
    sed "s/limits.inc/$1/" include-versions.pas >p.pas
    exits 0 p2c --dialect=vax p.pas
    grep -qw "$2" stdout || fail "$1 did not give $2"
}
means 'LIMITS.INC;3' 103
means '[.SUB]OTHER.INC;3' 103
means 'SUB:OTHER.INC;3' 103
means '[.SUB]BARE;3' 103
means '[.SUB]OTHER.INC;4' 1012
means '[.SUB]OTHER.INC' 1012
