#!/bin/sh
# usage: suite.sh SOURCE PREFIX - PostgreSQL's regression tests, from its built source tree
# and the folder that it is installed in. The server listens on a Unix socket alone.
#
# A recording is of one executable, so the tests that load a plug-in, such as PL/pgSQL,
# run on the installed server. The later ones need the tables that they make.
source=$(cd "${1:?the source tree}" && pwd) || exit
prefix=$(cd "${2:?the installation}" && pwd) || exit
. "$(dirname "$0")/../scratch.sh"

cp -R "$prefix" plain && cp -R "$prefix" recorded && cp "$PROGRAM" recorded/bin/postgres || exit
tests=$source/src/test/regress
mkdir results
export PGHOST="$scratch" PGDATABASE=postgres PG_ABS_SRCDIR="$tests" PG_LIBDIR="$tests" PG_ABS_BUILDDIR="$scratch" PG_DLSUFFIX=.so
plain/bin/initdb -N -D data >/dev/null || exit

running=
serve() {
  [ "$running" = "$1" ] && return
  [ -z "$running" ] || plain/bin/pg_ctl -s -D data -m fast stop
  running=$1
  [ -z "$1" ] || "$1/bin/pg_ctl" -s -D data -l log -o "-F -h '' -k $scratch -c jit=off" start
}

for test in $(sed -n 's/^test://p' "$tests/parallel_schedule"); do
  if grep -qiE 'plpgsql|regresslib|^ *DO |encoding|conversion|text search|ts_|tsvector' "$tests/sql/$test.sql"; then
    case $test in test_setup | create_*) serve plain ;; *) continue ;; esac
  else
    serve recorded
  fi
  echo "$test on the $running server"
  timeout "${TEST_SECONDS:-60}" plain/bin/psql -X -q -f "$tests/sql/$test.sql" >/dev/null 2>&1
done
serve ''
exit 0
