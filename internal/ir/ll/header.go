package ll

import "strings"

// readHeader reads the keywords that open a global's line.
func (o *outline) readHeader(g *Global) {
	o.at = int(g.value)
	if g.Kind == Function {
		for o.keyword(g) {
			continue
		}
		o.readGroups(g)
		return
	}
	g.Linkage = Strong
	for !o.variableKeyword(g) {
		if !isLetter(o.peekInLine()) {
			o.expected(`"global", "constant" or "alias"`)
		}
		if !o.keyword(g) {
			o.skipAttribute()
		}
	}
	for g.Kind != Variable && o.keyword(g) {
		continue
	}
	g.Type = o.typ()
	g.value = Offset(o.at)
	if _, rest, ok := strings.Cut(o.text[min(g.value, g.end):g.end], `, section "`); ok {
		g.Section, _, _ = strings.Cut(rest, `"`)
	}
}

// keyword reads one word of linkage or visibility, if there is one.
func (o *outline) keyword(g *Global) bool {
	switch o.peekWord() {
	case "internal", "private", "appending":
		g.Linkage = Local
	case "weak", "weak_odr", "linkonce", "linkonce_odr":
		g.Linkage = Weak
	case "common":
		g.Linkage = Common
	case "available_externally":
		g.Linkage = Inlinable
	case "external", "extern_weak":
		if g.Kind != Function {
			g.Linkage = Declared
		}
	case "hidden":
		g.Hidden = true
	case "thread_local":
		g.ThreadLocal = true
	case "dso_local", "dso_preemptable":
	default:
		return false
	}
	o.skipAttribute()
	return true
}

// variableKeyword reads the word that says what a global is, if it is next.
func (o *outline) variableKeyword(g *Global) bool {
	switch {
	case o.acceptWord("constant"):
		g.Constant = true
	case o.acceptWord("alias"):
		g.Kind = Alias
	case o.acceptWord("ifunc"):
		g.Kind = IFunc
	default:
		return o.acceptWord("global")
	}
	return true
}

// readGroups looks up the attribute groups after a function's parameters.
func (o *outline) readGroups(g *Global) {
	header, _, _ := strings.Cut(o.text[g.At:g.end], "\n")
	attributes := header[strings.LastIndexByte(header, ')')+1:]
	if _, rest, ok := strings.Cut(attributes, " #"); ok {
		group, _, _ := strings.Cut(rest, " ")
		attributes, ok = o.groups[group]
		if !ok {
			o.failAt(int(g.At), "attribute group #%s is not defined; is the file cut short?", group)
		}
	}
	g.ReturnsTwice = strings.Contains(attributes, "returns_twice")
	g.ResultInMemory = strings.Contains(header, " sret(")
	result, _, _ := strings.Cut(header, "@")
	g.Allocates = strings.Contains(result, " noalias ") || strings.Contains(attributes, "allocsize(")
}
