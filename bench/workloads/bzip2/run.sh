#!/bin/sh
# Both sorting algorithms, both decoders, and damaged input.
. "$(dirname "$0")/../scratch.sh"

seq 60000 >numbers
yes abcabcabd | head -c 300000 >periodic
head -c 200000 /dev/zero >zeros
head -c 150000 "$PROGRAM" >binary
: >empty
for file in numbers periodic zeros binary empty; do
  "$PROGRAM" -1 -vvvv -k $file
  "$PROGRAM" -tvv $file.bz2
  "$PROGRAM" -dc $file.bz2 | cmp - $file
  "$PROGRAM" --best --exponential <$file | "$PROGRAM" -ds | cmp - $file
done

cat numbers.bz2 zeros.bz2 numbers >joined.bz2
head -c 5000 numbers.bz2 >short.bz2
{ head -c 3000 numbers.bz2; printf damage; tail -c +3007 numbers.bz2; } >damaged.bz2
cp numbers plain.tbz2
for file in joined.bz2 short.bz2 damaged.bz2 plain.tbz2 missing .; do
  for flags in -t -dk -dsk -dcf; do "$PROGRAM" $flags $file >/dev/null; done
done

ln numbers linked
"$PROGRAM" linked numbers.bz2 zeros
"$PROGRAM" -f -- linked
"$PROGRAM" -c numbers >/dev/full
BZIP2='-v -3' BZIP=--small "$PROGRAM" -c binary periodic >/dev/null
ln -s "$PROGRAM" bzcat && ./bzcat zeros.bz2 >/dev/null
for flag in --help --version --license --repetitive-fast --bogus -Z; do "$PROGRAM" $flag >/dev/null; done
yes | timeout 1 "$PROGRAM" >/dev/null
exit 0
