#!/bin/sh
# A makefile that uses every feature, under most options, and malformed makefiles.
. "$(dirname "$0")/../scratch.sh"
unset MAKEFLAGS MAKELEVEL

mkdir src lib
touch src/a.c src/b.c x.in chain.in lib/libfound.a
cp "$here/features.mk" .
for flags in '' -j4 '-j3 -Otarget' '-j2 -Orecurse -l99' -n -t -q -p -d --trace '-B -k -i' '-e -r -R -s' \
  '-W src/a.c -o b.o -w -L' '--warn-undefined-variables --debug=v,m -I src -C .' '--eval=x:;@: forced=1'; do
  "$PROGRAM" -f features.mk $flags
  "$PROGRAM" -f features.mk $flags
  "$PROGRAM" -f features.mk clean
done
"$PROGRAM" -f features.mk -k failing fatal
timeout 2 "$PROGRAM" -f features.mk -j2 slow
MAKEFILES=features.mk GNUMAKEFLAGS=-s "$PROGRAM" g1
for flag in --help --version --bogus -j0; do "$PROGRAM" $flag; done

while IFS= read -r makefile; do
  printf '%b\n' "$makefile" | "$PROGRAM" -f -
done <<'END'
.ONESHELL:\n.POSIX:\n.RECIPEPREFIX = >\na:\n>@x=1\n>-echo $$x
.EXPORT_ALL_VARIABLES:\n.NOTPARALLEL:\n.SILENT:\n.IGNORE:\n.SECONDARY:\n.EXTRA_PREREQS = b\na b: ; false
x = $(x)\na: ; $(x)
a: ; $(word 0,a)
a: ; $(subst a
a: b
a: ; :\na: ; :\na:: b
%.o a: b
ifeq (a,b)
endif
define x
\tcommand
no separator
include missing.mk
load missing.so
a: lib.a(*.o) ; kill -9 $$$$
END
exit 0
