package main

import (
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// A completer proposes the rest of a word: a command, a flag, or a name of the program.
type completer struct {
	root    *cobra.Command
	result  *ptana.Result
	objects func() []string
}

func newCompleter(s *session) *completer {
	c := &completer{result: s.first.result}
	_, c.root = s.commands(io.Discard)
	c.objects = sync.OnceValue(c.objectNames)
	return c
}

// complete splits a line around the word before the cursor, which counts characters.
func (c *completer) complete(line string, cursor int) (head string, words []string, tail string) {
	characters := []rune(line)
	typed, tail := string(characters[:cursor]), string(characters[cursor:])
	start := strings.LastIndexAny(typed, " \t'=&") + 1
	head, prefix := typed[:start], typed[start:]

	before := strings.Fields(strings.NewReplacer("=", " ", "'", " ", "&", " ").Replace(head))
	if len(before) > 0 && before[0] == c.root.Name() {
		before = before[1:]
	}
	for _, word := range c.candidates(before, prefix) {
		// A word that would need quotes, or would act on the terminal, is better not typed for the user.
		if strings.HasPrefix(word, prefix) && !strings.ContainsAny(word, " \t'\"\\") && text.Printable(word) == word {
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return head, slices.Compact(words), tail
}

func (c *completer) candidates(before []string, prefix string) []string {
	cmd, _, err := c.root.Find(before)
	if err != nil {
		return nil
	}
	if strings.HasPrefix(prefix, "-") {
		return flagNames(cmd)
	}
	if len(before) == 0 {
		return append(commandNames(c.root), "exit")
	}
	if flag, ok := strings.CutPrefix(before[len(before)-1], "--"); ok {
		if values, ok := cmd.GetFlagCompletionFunc(flag); ok {
			choices, _ := values(cmd, nil, prefix)
			return choices
		}
	}
	switch {
	case cmd.Name() == "help":
		return commandNames(c.root)
	case cmd.HasParent() && cmd.HasSubCommands():
		return commandNames(cmd)
	}
	return slices.Concat(c.objects(), c.namesInFunction(prefix), c.paths(prefix))
}

func commandNames(parent *cobra.Command) []string {
	var names []string
	for _, cmd := range parent.Commands() {
		if !cmd.Hidden && cmd.Name() != "shell" {
			names = append(names, cmd.Name())
		}
	}
	return names
}

func flagNames(cmd *cobra.Command) []string {
	var names []string
	add := func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) }
	cmd.LocalFlags().VisitAll(add)
	cmd.InheritedFlags().VisitAll(add)
	return names
}

// objectNames has the globals, the functions, the heap and the locals in memory.
func (c *completer) objectNames() []string {
	var names []string
	for _, object := range c.result.Objects() {
		if name := object.Name(); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// namesInFunction completes "insert:". Naming every function's locals beforehand
// would make the first Tab slow.
func (c *completer) namesInFunction(prefix string) []string {
	colon := strings.LastIndexByte(prefix, ':')
	if colon < 0 {
		return nil
	}
	copies, err := c.result.FunctionsNamed(prefix[:colon])
	if err != nil {
		return nil
	}
	function := copies[0] // all have the same names
	return append(namesOf(function.Values()), function.Variables()...)
}

// paths completes "root." with the pointers inside root.
func (c *completer) paths(prefix string) []string {
	step := strings.LastIndexAny(prefix, ".[")
	if step <= 0 {
		return nil
	}
	pointers, _ := c.result.Lookup(prefix[:step]) // what is no name has no parts
	return namesOf(pointers)
}

func namesOf(pointers []ptana.Value) []string {
	names := make([]string, len(pointers))
	for i, pointer := range pointers {
		names[i] = pointer.Name()
	}
	return names
}
