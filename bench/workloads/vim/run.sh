#!/bin/sh
# A script that uses most features, a session on a terminal, and recovery.
. "$(dirname "$0")/../scratch.sh"

on_terminal "\"\$PROGRAM\" -u NONE -i viminfo -S '$here/features.vim'" >/dev/null
# Some calls crash vim, so each letter has a process of its own.
for letter in a b c d e f g h i j k l m n o p r s t u v w x; do
  LETTER=$letter timeout 100 "$PROGRAM" -u NONE -i NONE -es -S "$here/functions.vim" >/dev/null
done
on_terminal '"$PROGRAM" -u NONE -N -O file.c wide' <<'END' >/dev/null
:set nu rnu cul list hls is ru sc ls=2 stal=2 mouse=a wmnu wop=pum cin stl=%f%=%{1+1}\r
ihello (wor\0016\0016\0031)\rnext\0027\0025\0033
/ma\0007\r\0033[A\0033[B\0033[<0;5;3M\0033[<0;5;3m
:e \t\t\0033
vjj\0033:!echo shell\r
\r:terminal cat\r
typed\r\0027N
:qall!\r
:qall!\r
END
"$PROGRAM" -u NONE -N -es -c 'normal ichange' -c preserve -c '!kill -9 $PPID' crashed
"$PROGRAM" -u NONE -N -es -r crashed -c 'qall!'
printf 'a\nline\n.\n%%p\nq!\n' | "$PROGRAM" -u NONE -e
for flag in -r --help --version --bogus; do "$PROGRAM" $flag; done
exit 0
