# Expansions, compound commands, builtins, traps and jobs, with their errors.
shopt -s extglob globstar nullglob expand_aliases lastpipe
mkdir -p a/b; touch a/one.c a/b/two.h .hidden
s='Héllo wide world' list=(c a b [9]=z) empty=
declare -A map=([k]=v ['two words']=2); declare -n ref=list; declare -i n=2#101; declare -l low=ABC; declare -r fixed=1
echo ${s:2:4} ${s#*l} ${s%%l*} ${s/l/&&} ${s//[aeo]} ${s^^} ${s,} ${#s} ${empty:-d} ${unset:=e} ${s:+f} ${!BASH_V*} ${!map[@]}
echo ${s@Q} ${s@E} ${s@P} ${map[@]@A} ${map[@]@K} ${n@a} "${ref[@]:1:2}" "${list[*]/a/A}" "${map[@]^}" ${list[-1]} "${@:1}" $'\t\u20ac' $"text"
echo {1..9..2} {a..c}{x,y} ~ ~root ~+ **/*.@(c|h) a/!(b) [[:alpha:]]* $(echo sub) `echo old` $(<a/one.c) $((n++ * 2 ** 3 ? list[0] : 1, n <<= 1))
echo $RANDOM $SRANDOM $SECONDS $LINENO $EPOCHREALTIME $BASHPID ${GROUPS[0]} ${DIRSTACK[@]} ${PIPESTATUS[@]} ${BASH_CMDS[@]} ${BASH_ALIASES[@]} $BASH_COMMAND
RANDOM=1 SECONDS=0 OPTIND=1 HISTSIZE=9 GLOBIGNORE=a LC_ALL=C TZ=UTC BASH_ARGV0=name BASH_XTRACEFD=2 IFS=$' \t\n' HISTIGNORE='x*' BASH_COMPAT=52 MAILCHECK=1
BASH_ALIASES[hi]='echo hi' BASH_CMDS[tool]=/bin/true; LC_ALL=C.UTF-8; unset GLOBIGNORE 'list[1]' 'map[k]'; list+=(more) map+=([x]=y)
hi

f() {
  local -a mine=("$@"); local - n; caller 0; echo ${FUNCNAME[@]} ${BASH_SOURCE[@]}
  for ((i = 0; i < 3; i++)); do for w in "$@"; do case $w in a | b) continue 2 ;; c) ;& d) ;;& *) break ;; esac; done; done
  until [[ $1 =~ ^(a|c)+$ && -n ${BASH_REMATCH[1]} || $1 == ?* || ! -e $1 ]]; do :; done
  while false; do :; done; if ((n)); then :; elif [ a \< b -a -d a ]; then { :; } 2>&1; else (:); fi
  select choice in x y; do break; done <<<1
  cat <<-END <(echo in) 3>&- 4<>both >|out
	$s $(echo here)
	END
  return 3
}
trap 'echo debug' DEBUG; trap 'echo return' RETURN; trap 'echo error' ERR; trap 'echo signal' USR1 CHLD; trap 'echo exit' EXIT
set -TEx; x=1 f a c; set +TEx; kill -USR1 $$; trap -p; trap - DEBUG RETURN ERR CHLD
declare -f f; export -f f; type -a f cd ls if hi; "$BASH" -c 'f c'; command -V f; declare -p >/dev/null; set >/dev/null; export -p >/dev/null
command_not_found_handle() { echo "no $1"; }; absent; unset -f command_not_found_handle; absent

echo 'echo sourced $1; return 2' >lib; . ./lib arg; eval 'f d; (exit 2)'; echo 'echo no interpreter' >plain; chmod +x plain; ./plain
printf '%5s %d %q %b %(%Y)T %.2f %x %c %n\n' a 1 'a b' '\101' 0 1.5 255 xyz count; printf -v 'list[2]' %s v
printf 'a b\nc:d\n' | { read -r x y; IFS=: read -a parts; read -t 0.1 -n 1 -d : z; }; mapfile -t -C echo -c 1 rows <lib
while getopts ab:c option -a -b 1 -z; do :; done; let 'n = 1' n++; shift; set -- 1 2; set -o; shopt -p
pushd a; pushd b; dirs -v; popd; cd -P ..; CDPATH=a cd b; cd -; pwd; hash ls; hash -l; hash -r; umask -S; ulimit -a; times; help cd; help -m 'r*'
alias; unalias -a; enable -n test; enable -a; enable test; enable -f ./missing.so x; builtin echo; readonly -p; kill -l; test a -nt lib
exec {fd}>log; echo >&$fd; exec {fd}>&-; echo x > >(cat); time -p : | cat |& cat; ! true
coproc worker { read -r line; echo "$line"; }; echo ping >&"${worker[1]}"; read -r <&"${worker[0]}"; wait
set -m; sleep 5 & sleep 0.1 & jobs -l; kill -STOP %1; bg %1; wait -n; kill %1; wait; sleep 0 & disown; set +m
set -o history; history -s 'echo one two'; history -p '!!:1' '!e:s/one/1/'; history -w saved; history -r saved; fc -l; history -d 1; history -c
for action in alias arrayvar binding builtin command directory disabled enabled export file function group helptopic job keyword \
  running service setopt shopt signal stopped user variable; do compgen -A $action a; done >/dev/null
compgen -W 'aa ab' -X '*b' -P p -G 'a/*' -F f -C echo a; complete -o nospace -F f tool; complete -p; compopt +o nospace tool; complete -r

for mistake in 'fixed=2' 'echo ${empty:?gone}' 'echo $((1/0))' 'echo ${s!}' 'if then' 'echo "open' 'echo $(if)' '[[ a b ]]' 'cat <missing' \
  'set -u; echo $nothing' 'set -e; false' 'cd missing' 'list[-99]=1' 'declare -n me=me' 'FUNCNEST=5; g() { g; }; g' 'exec missing' \
  'shopt -s failglob; echo *.none' 'set -r; cd /' 'set -o posix; . missing' 'break' '[ 1 -eq x ]' 'kill -INT $BASHPID'; do
  (eval "$mistake")
done
