#!/bin/sh
# usage: suite.sh SOURCE - vim's own tests, from its source tree, for 20 seconds each.
source=$(cd "${1:?the source tree}" && pwd) || exit
. "$(dirname "$0")/../scratch.sh"

mkdir src && cp -R "$source/src/testdir" src && cp -R "$source/runtime" . && cd src/testdir || exit
ln -s "$PROGRAM" ../vim
export VIMRUNTIME="$scratch/runtime" TEST_NO_RETRY=1
# Those that use the network or a display are left out, as are those that only run others.
for test in $(grep -L -e ch_open -e nbstart -e remote_send test_*.vim | grep -v -e _alot -e _gui); do
  echo "$test"
  # Any gentler signal has vim allocate in its handler, perhaps in the middle of malloc.
  on_terminal "timeout --foreground -s KILL 20 ../vim -u unix.vim --noplugin --not-a-term -S runtest.vim $test" >/dev/null
done
grep -c 'Executed Test_' messages
exit 0
