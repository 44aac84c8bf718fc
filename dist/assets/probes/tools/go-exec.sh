# Starts a test binary for `go test -exec`. The testing package writes a profile only after its last test, so the file
# shows that the run was real and whole, whatever was printed.
folder=$1$(pwd -P)
binary=$2
shift 2
mkdir -p "$folder"
# In a selected run, go-selection.cjs names the tests.
[ ! -f "$folder/.run" ] || set -- "$@" "-test.run=$(cat "$folder/.run")"
exec "$binary" "-test.mutexprofile=$folder/finished" "$@"
