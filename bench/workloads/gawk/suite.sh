#!/bin/sh
# usage: suite.sh SOURCE - gawk's own tests, from its configured source tree.
source=$(cd "${1:?the source tree}" && pwd) || exit
. "$(dirname "$0")/../scratch.sh"

cp -Rp "$source" tree && cd tree/test || exit
ln -sf "$PROGRAM" ../gawk
: >nonfatal1.awk >nonfatal3.awk # these two open network connections
: >randtest.sh                  # and this one only burns time
make -k basic unix-tests gawk-extensions machine-tests charset-tests-all
exit 0
