package ll

import (
	"iter"
	"strings"
)

// Mentions yields each global whose definition names another, and that other,
// once for each time. It parses nothing, so it is far cheaper than a [Reader]. A
// string that reads like a global's name counts too.
func (m *Module) Mentions() iter.Seq2[GlobalID, GlobalID] {
	return func(yield func(user, used GlobalID) bool) {
		for i := range m.Globals {
			g := &m.Globals[i]
			text := m.Text[min(g.value, g.end):g.end]
			if g.Kind == Function {
				_, text, _ = strings.Cut(text, "@") // its own name
			}
			for name := range symbolNames(text) {
				if used, ok := m.globalIDs[name]; ok && !yield(GlobalID(i), used) {
					return
				}
			}
		}
	}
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
