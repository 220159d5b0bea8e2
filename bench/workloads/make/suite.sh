#!/bin/sh
# usage: suite.sh SOURCE - make's own tests, from its configured source tree.
source=$(cd "${1:?the source tree}" && pwd) || exit
. "$(dirname "$0")/../scratch.sh"

cp -R "$source/tests" . && cd tests || exit
perl -I. run_make_tests.pl -make "$PROGRAM" -srcdir "$source"
exit 0
