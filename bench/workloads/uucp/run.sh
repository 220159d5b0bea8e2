#!/bin/sh
# Two nodes joined by a pipe: a login, then files both ways in each protocol.
# Do not run it as root: uucico then becomes another user, who cannot add to the recording.
. "$(dirname "$0")/../scratch.sh"
umask 0 && chmod 777 .

# node NAME PEER PROTOCOL configures one end.
node() {
  home=$scratch/$1
  mkdir -p "$home/spool/$2/C." "$home/spool/$2/D." "$home/public" "$home/locks"
  cat >"$home/config" <<END
nodename $1
run-uuxqt never
spool $home/spool
pubdir $home/public
lockdir $home/locks
logfile $home/log
statfile $home/stats
debugfile $home/debug
sysfile $home/sys
portfile $home/port
dialfile $home/dial
dialcodefile $home/dialcodes
callfile $home/call
passwdfile $home/passwd
unknown commands echo
unknown remote-receive ~
END
  cat >"$home/sys" <<END
timetable day Wk0900-1700
time any
system $2
alias other
call-login *
call-password *
chat ogin: \\L word: \\P
chat-timeout 2
chat-fail BUSY
protocol $3
protocol-parameter g window 5
protocol-parameter G packet-size 256
protocol-parameter i packet-size 512
protocol-parameter j avoid \\021\\023
max-retries 0
remote-send ~ !~/private
remote-receive ~
call-local-size 500000 any
call-timegrade z any
port wire
alternate
port type pipe
port command false
system silent
port modem
phone city555
END
  cat >"$home/port" <<END
port wire
type pipe
command $PROGRAM -I $scratch/$2/config -l -q
port modem
type modem
device $home/no-device
dialer hayes
END
  printf 'dialer hayes\nchat "" ATD\\T CONNECT\nchat-timeout 1\ndtr-toggle y y\n' >"$home/dial"
  echo 'city 01' >"$home/dialcodes"
  echo "$2 U$1 secret" >"$home/call"
  echo "U$2 secret" >"$home/passwd"
  seq 3000 >"$home/public/$1.data"
}

# queue NAME PEER leaves work for the peer. None may fail: uucico would send real mail about it.
queue() {
  spool=$scratch/$1/spool/$2
  echo letter >"$spool/D./D.0001"
  echo spooled >"$spool/D./D.0002"
  cat >"$spool/C./C.N0001" <<END
S $scratch/$1/public/$1.data ~/sent/$1 user -d D.0 0666 ""
S spooled ~/spooled user -C D.0002 0666 ""
R ~/$2.data $scratch/$1/public/fetched user -d
E D.0001 D.$1N0001 user -C D.0001 0666 "" 0 echo hello
END
  echo nonsense >"$spool/C./C.n0002"
}

uucico() { timeout 30 "$PROGRAM" -I "$scratch/a/config" -D -q "$@"; }

for protocol in g G i j t e f a y v; do
  node a b $protocol && node b a $protocol
  queue a b && queue b a
  uucico -S b -x all
done
uucico -r1
uucico -s other -g A
uucico -S silent
uucico -S nobody
printf 'Ub\nwrong\n' | uucico -l
printf '\020Sstranger -N07\0\020UN\0' | uucico
echo 'Ua changed' >b/passwd
uucico -S b
echo 'no-such-command 1' >>a/sys
uucico -S b
for option in --help --version --bogus; do uucico $option; done
grep -c 'Call complete' a/log
exit 0
