#!/bin/sh
# A private server: its commands and modes, a control client and an attached one.
. "$(dirname "$0")/../scratch.sh"
unset TMUX
export SHELL=/bin/sh
tmux() { timeout 60 "$PROGRAM" -S "$scratch/socket" -f /dev/null "$@"; }

tmux new-session -d -s main -x 80 -y 24 'seq 99; printf "\033[1;31mred é\033]2;title\007\033[2J"; exec sh'
cat >commands <<'END'
set -g mouse on
set -g status-right '#(echo job) #{?pane_in_mode,#[bold]mode,#{=5:pane_title}} #{W:#I}'
set-hook -g after-split-window 'set -g @split yes'
bind -n F5 { display hello }
split-window -h
split-window -d 'exit 3'
new-window -n second
select-layout -t :0 tiled
swap-pane -t :0 -D
resize-pane -t :0 -L 3
break-pane -d -s :0
link-window -s :0 -t :9
pipe-pane -t :0 'cat >piped'
send-keys -t :0 'echo typed' Enter
capture-pane -t :0 -e -b captured
save-buffer -b captured saved
load-buffer saved
paste-buffer -t :1
copy-mode -t :0
send-keys -t :0 -X search-backward 9
send-keys -t :0 -X select-line
send-keys -t :0 -X copy-pipe-and-cancel cat
if-shell true 'display -p #{session_name}' 'display no'
run-shell 'echo ran'
wait-for -S channel
set-environment A b
END
tmux source-file commands
for command in list-sessions list-windows list-panes list-buffers list-keys list-commands 'show-options -g' \
  show-hooks show-environment show-messages 'display -a' 'bogus' 'kill-window -t missing' 'set -g status 9'; do
  tmux $command
done
printf 'list-windows\nsend-keys "echo hi" Enter\nrefresh-client -C 90,30\n' | tmux -C attach

on_terminal '"$PROGRAM" -S "$HOME/socket" attach' <<'END' >/dev/null
echo attached\r
\0002w
jjlq\0002=
q\0002t
q\0002q
\0002:customize-mode\r
jljq\0002:display-popup -E true\r
\0002:display-menu a a ''\r
a\0002[
kk bb\r\0033[15~\0033[<0;5;5M\0033[<0;5;5m
\0002x
y\0002d
\0002d
END
tmux kill-server
exit 0
