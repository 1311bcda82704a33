# shellcheck shell=bash
# ISO 7185 lets this error go unnoticed, so the program may either stop or carry on.
for which in 1 2; do
    status=0
    program <<<"$which" >stdout 2>stderr || status=$?
    case $status in
    0) is stdout 3 ;;
    70) holds stderr dangling.pas: 'run-time error' ;;
    *) fail "status $status for input $which" ;;
    esac
done
