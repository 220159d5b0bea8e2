package model

import (
	"reflect"
	"strings"
	"testing"
)

func TestSelect(t *testing.T) {
	l := mustAdd(t, newLibrary(), `
open_a: enables a
open_b: enables b if a
send: reads $1 if b; reads $2 if open_a
pool_put: *&pool = $1; writes &count
hook_*: reads $1
hook_set*: reads $2
%library loop_* timer_cancel
%text &name
%always writes &status
timer_add: async $1($2); return &name
%library draw
%needs start
%always nothing
start move: nothing
`)
	reads := func(arg Arg) Effect { return Touch{arg, false} }
	put := []Effect{Store{Static("pool"), Arg(1)}, Touch{Static("count"), true}}
	add := []Effect{Call{Callee: Arg(1), Args: []Expr{Arg(2)}, Async: true}, Return{Static("name")}, Touch{Static("status"), true}}
	for used, want := range map[string][]Effect{
		"send":                  nil,
		"send open_b":           nil,
		"send open_a":           {reads(2)},
		"send open_b open_a":    {reads(1), reads(2)},
		"hook_get":              {reads(1)},
		"hook_set_all":          {reads(2)},
		"pool_put other_get":    put,
		"pool_put pool_get":     append(put[:2:2], Escape{Static("pool")}),
		"timer_add timer_other": add,
		"timer_add loop_run":    append(add[:3:3], Escape{Arg(1)}, Escape{Arg(2)}),
		"move start":            nil,
	} {
		names := strings.Fields(used)
		if got, ok := l.Select(names, nil).Func(names[0]); !ok || !reflect.DeepEqual(got.Effects, want) {
			t.Errorf("in a program that uses %s:\n got %#v\nwant %#v", used, got, want)
		}
	}
	if _, ok := l.Select([]string{"move"}, nil).Func("move"); ok {
		t.Error("move has a model in a program that does not use start")
	}
}

func TestOnlyALibraryInUseIsReplaced(t *testing.T) {
	l := Standard()
	if s := l.Select([]string{"puts"}, nil); !s.Replaces("getenv") || s.Replaces("readline") || s.Replaces("move") {
		t.Error("a program that uses only libc must replace getenv, and neither readline nor move")
	}
	if !l.Select([]string{"add_history"}, nil).Replaces("rl_insert") {
		t.Error("a program that uses readline does not replace rl_insert")
	}
}
