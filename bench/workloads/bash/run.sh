#!/bin/sh
# A script that uses most of the language, then readline on a terminal.
. "$(dirname "$0")/../scratch.sh"

"$PROGRAM" "$here/features.bash" one two
"$PROGRAM" --posix -v <"$here/features.bash"
for flag in -n -D --pretty-print --dump-po-strings --help --version --bogus; do "$PROGRAM" $flag "$here/features.bash"; done

cat >.inputrc <<'END'
set colored-stats on
set show-all-if-ambiguous on
set completion-ignore-case on
set page-completions off
$if mode=emacs
"\C-xm": "echo macro"
"\C-xp": history-search-backward
"\C-xc": menu-complete
$else
$endif
END
cat >rc <<'END'
PS1='\[\e[1m\]\u@\h \w \t \!\$\[\e[0m\] ' PROMPT_COMMAND=: HISTCONTROL=erasedups HISTTIMEFORMAT='%T '
words() { COMPREPLY=(alpha alps); }
complete -F words tool
bind -x '"\C-xx": echo $READLINE_LINE'
bind -lpPsSvVX >/dev/null
END
on_terminal '"$PROGRAM" --noprofile --rcfile rc -i' <<'END'
echo one two three\0001\0033f\0033d\0005\0031\0033y\0033b\0033u\0033b\0033l\0033b\0033c\0024\0033t\0027\0037\r
echo \0033.\00333x\0002\0006\0010\0013\0025echo again\r
\0020\0020\0016\0033<\0033>\0022one\0022\0007\0014\r
\0022two\r
\0033pecho\r\r
echo !!:1 !$\0033^\r
^echo^printf^\r
ls a/\t\t\0033?\0033*\r
ech\t$HIST\t\t\0025tool al\t\0030c\0030c\0025ls ~roo\t\0025ls *\0030*\r
\0030(echo kept\0030)\0030e\0030x\0025\0030m\0033\0005\r
ec\0030p\0033[D\0033[C\0033[H\0033[F\0035o\0033 \0030\0030\0033r\0033#
\0033[200~echo pasted\0033[201~\r
for i in 1\rdo echo é\rdone\r
sleep 9\r
\0032
jobs; fg\r
\0003
read -e -i start -p '> ' line\r
 more\r
set -o vi\r
echo alpha beta gamma\00330wdwPbcwnew\0033u.$xfa;,~rZyyp0D\r
\0033kkj/echo\rnA end\0033bbmaw`ad$Recho\0033\r
exit\r
exit\r
END
exit 0
