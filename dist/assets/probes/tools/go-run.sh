# Starts a program for `go run -exec`, with the PATH on which it finds the shim for go. Go puts its own folder first.
PATH=$PATCHRACE_PATH
exec "$@"
