# Sourced by each workload: sets $here, and moves to a scratch folder that is
# also $HOME. Workloads provoke errors on purpose, so they ignore exit statuses.
: "${PROGRAM:?run this through ptana-bench verify, or set PROGRAM}"
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d) || exit
trap 'cd / && rm -rf "$scratch"' EXIT
cd "$scratch" || exit
export HOME="$scratch" TMPDIR="$scratch" LC_ALL=C.UTF-8 TERM=xterm
exec </dev/null

# on_terminal COMMAND runs a shell command on a pseudo-terminal, and types the
# standard input into it a line at a time.
on_terminal() {
  while IFS= read -r line; do sleep 0.1; printf '%b' "$line"; done |
    SHELL=/bin/sh timeout 300 script -qec "stty rows 24 cols 80; $1" /dev/null
}
