#!/bin/sh
# usage: suite.sh SOURCE - bash's own tests, from its configured source tree.
# Do not run them as root: some expect a write to a system file to fail.
source=$(cd "${1:?the source tree}" && pwd) || exit
. "$(dirname "$0")/../scratch.sh"

cp -R "$source/tests" "$source/version.h" "$source/y.tab.c" . && cd tests || exit
for helper in recho zecho printenv xcase; do
  cc -w -DHAVE_CONFIG_H -I"$source" -I"$source/include" -o $helper "$source/support/$helper.c"
done
for test in run-*; do
  case $test in run-all | run-minimal | run-gprof) continue ;; esac
  echo "$test"
  PATH=$PWD:$PATH THIS_SH=$PROGRAM BUILD_DIR=$scratch BASH_TSTOUT=$scratch/output timeout 300 sh "$test"
done
exit 0
