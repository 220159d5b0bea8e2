#!/bin/sh
# usage: suite.sh SOURCE - the SQL of SQLite's own tests, from its source tree.
# The tests are Tcl, which the shell cannot run, so their results go unchecked.
source=$(cd "${1:?the source tree}" && pwd) || exit
. "$(dirname "$0")/../scratch.sh"

for test in "$source"/test/*.test; do
  rm -f ./*.db*
  perl -0ne 'print "$1;\n" while /(?:execsql|catchsql|db eval|do_eqp_test)[^{}\n]*\{([^{}]*)\}/g' "$test" |
    timeout 5 "$PROGRAM" -cmd 'PRAGMA synchronous = off' test.db >/dev/null 2>&1
done
exit 0
