#!/bin/sh
# Runs a command in a network namespace that has loopback alone, so that no agent CLI can reach a real provider.
set -eu

if [ "$(id -u)" = 0 ] && unshare --net true 2>/dev/null; then
  namespace='--net'
elif unshare --net --map-root-user true 2>/dev/null; then
  namespace='--net --map-root-user'
else
  echo 'error: the agent CLI suite runs only in a network namespace, and none could be made.' >&2
  echo 'It needs Linux and unshare. On Ubuntu 24.04: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0' >&2
  exit 1
fi

# SIOCSIFFLAGS with IFF_UP, since slim images have no `ip`.
loopback_up='import fcntl, socket, struct; fcntl.ioctl(socket.socket(), 0x8914, struct.pack("16sH22x", b"lo", 1))'

exec unshare $namespace sh -ec 'python3 -c "$0"; exec "$@"' "$loopback_up" "$@"
