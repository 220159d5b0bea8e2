package model

import (
	"embed"
	"maps"
)

//go:embed data/*.models
var standardFiles embed.FS

// Standard returns the models that come with ptana.
func Standard() *Library {
	const room = 3500 // growing the map would cost as much as parsing
	l := newLibrary()
	l.Funcs = make(map[string]*Func, room)
	// A file may say "like" of a function in an earlier one.
	for _, topic := range []string{
		"memory", "strings", "stdio", "math", "time", "locale", "process", "signals", "files",
		"network", "databases", "search", "threads", "atomics", "terminal", "libevent", "platforms",
		"curses", "readline", "zlib", "openmp", "instrumentation",
	} {
		name := "data/" + topic + ".models"
		text, err := standardFiles.ReadFile(name)
		if err == nil {
			err = parse(name, string(text), l, l)
		}
		if err != nil {
			panic(err) // the files are part of the binary, and tests read them all
		}
	}
	return l
}

//go:embed programs/*.models
var programFiles embed.FS

// ForProgram returns the text of the models that come with ptana for one program,
// such as "linux". They apply only if the user asks for them.
func ForProgram(name string) (text string, ok bool) {
	content, err := programFiles.ReadFile("programs/" + name + ".models")
	return string(content), err == nil
}

func newLibrary() *Library {
	return &Library{
		Funcs:      map[string]*Func{},
		Prefixes:   map[string]*Func{},
		Globals:    map[string]Expr{},
		Text:       map[string]bool{},
		conditions: map[string]bool{},
	}
}

// Add reads a model file, whose models replace any of the same names. If the
// file has a mistake, Add returns an [*Error] and leaves l as it was.
func (l *Library) Add(name, text string) error {
	added := newLibrary()
	if err := parse(name, text, l, added); err != nil {
		return err
	}
	maps.Copy(l.Funcs, added.Funcs)
	maps.Copy(l.Prefixes, added.Prefixes)
	maps.Copy(l.Globals, added.Globals)
	maps.Copy(l.Text, added.Text)
	maps.Copy(l.conditions, added.conditions)
	l.Entries = append(l.Entries, added.Entries...)
	l.Jumps = append(l.Jumps, added.Jumps...)
	l.Tables = append(l.Tables, added.Tables...)
	l.PlainAssembly = l.PlainAssembly || added.PlainAssembly
	l.Markers = append(l.Markers, added.Markers...)
	return nil
}

// Lookup returns the model for a linker symbol: its own, or else that of the
// function that it is another spelling of, or else that of its longest prefix.
func (l *Library) Lookup(symbol string) (*Func, bool) {
	for name := symbol; ; {
		if f, ok := l.Funcs[name]; ok {
			return f, true
		}
		plain := plainer(name)
		if plain == name {
			break
		}
		name = plain
	}
	for end := min(len(symbol), maxName); end >= 0; end-- {
		if f, ok := l.Prefixes[symbol[:end]]; ok {
			return f, true
		}
	}
	return nil, false
}
