#!/bin/sh
# The language under each option, the profiler, the debugger and faulty programs.
. "$(dirname "$0")/../scratch.sh"

printf 'one 1\ntwo 2\nthree,3\nfour, 4\nfive5\nsix 666666\n"se,ven",7\neight\n8\n\nnine;ten\n' >data
cp "$here/features.awk" .
for flags in '' --lint --profile --pretty-print --dump-variables --gen-pot -b -s -n --sandbox --posix --traditional --trace; do
  "$PROGRAM" $flags -v x=1 -f features.awk data y=2 missing . data >/dev/null
done
LC_ALL=C "$PROGRAM" -f features.awk data
echo '@namespace "space"; function f(x) { return awk::NR x }' >library.awk
AWKPATH=. "$PROGRAM" -F '\t' -i library -e '@include "library"; { print space::f($1) }' data
for flag in --help --version --copyright --bogus -M '-l missing'; do "$PROGRAM" $flag; done

while IFS= read -r program; do "$PROGRAM" --lint "$program" data; done <<'END'
BEGIN { print 1 +* 2 }
BEGIN { x = 0; print 1 / x }
BEGIN { a[1]; a = 1 }
BEGIN { undefined() }
BEGIN { print $(-1) }
function f(a, a) { } function f() { }
$0 ~ "(" { print "open }
$0 ~ "a{2,1}["
/(.)\1|^(a|b)*c?[^x-z[:upper:]]+$/ { printf "%d %s %z" }
END

"$PROGRAM" --debug -f features.awk data <<'END'
help
help break
break fib
tbreak fill
break 25 if n > 0
commands 1
silent
print n
end
watch j
display i
info break
run
backtrace
info frame
info locals
info args
up
down
step
next
stepi
nexti
finish
continue
print tree
print @tree
set i = 3
printf "%d\n", i
eval "print fib(2)"
condition 1 n == 3
ignore 1 2
continue
return 1
list
list fib
dump
info variables
info functions
info sources
info watch
info display
option listsize = 5
option
trace on
until
trace off
disable 1
enable once 1
clear fib
save commands
undisplay 1
delete
continue
unwatch 1
continue
quit
y
END
exit 0
