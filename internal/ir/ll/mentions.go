package ll

import (
	"iter"
	"slices"
	"strings"
)

// MentionsIn yields the globals that a global's definition names, once for each
// time. It parses nothing, so it is far cheaper than a [Reader]. A string that reads
// like a global's name counts too.
func (m *Module) MentionsIn(user GlobalID) iter.Seq[GlobalID] {
	return func(yield func(GlobalID) bool) {
		for name := range symbolNames(m.definition(user)) {
			if used, ok := m.globalIDs[name]; ok && !yield(used) {
				return
			}
		}
	}
}

// Users returns the globals whose definitions name a global.
func (m *Module) Users(used GlobalID) (users []GlobalID) {
	name := m.Globals[used].Name
	spelling := "@" + name
	if leadingName(name) != name || strings.Contains(name, "$") {
		spelling = "@" // it may be in quotes, with escapes
	}
	for i := range m.Globals {
		user := GlobalID(i)
		if strings.Contains(m.definition(user), spelling) && slices.Contains(slices.Collect(m.MentionsIn(user)), used) {
			users = append(users, user)
		}
	}
	return users
}

// definition returns the text of a global that follows its own name.
func (m *Module) definition(id GlobalID) string {
	g := &m.Globals[id]
	text := m.Text[min(g.value, g.end):g.end]
	if g.Kind == Function {
		_, text, _ = strings.Cut(text, "@")
	}
	return text
}

// symbolNames yields the name after each @ in text.
func symbolNames(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for {
			at := strings.IndexByte(text, '@')
			if at < 0 {
				return
			}
			text = text[at+1:]
			if !yield(leadingName(text)) {
				return
			}
		}
	}
}

func leadingName(text string) string {
	if quoted, ok := strings.CutPrefix(text, `"`); ok {
		name, _, _ := strings.Cut(quoted, `"`)
		return unescape(name)
	}
	end := 0
	for end < len(text) && isWordByte(text[end]) {
		end++
	}
	return text[:end]
}
