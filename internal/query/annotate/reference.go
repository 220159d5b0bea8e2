package annotate

import "strings"

// referenceTo spells a function as an operand, given the line that defines or declares
// it. That is "ptr @f", or before LLVM 15 "i32 (i8*)* @f".
func referenceTo(header string, typedPointers bool) (reference string, ok bool) {
	at := indexUnquoted(header, "@")
	open := indexUnquoted(header[max(at, 0):], "(")
	if at < 0 || open < 0 {
		return "", false
	}
	open += at
	name, end := strings.TrimSpace(header[at:open]), open+groupLength(header[open:])
	space := addressSpace(header[end:])
	if !typedPointers {
		return "ptr" + space + " " + name, true
	}
	result, ok := trailingType(strings.TrimSpace(header[:at]))
	if !ok || end < open+2 {
		return "", false
	}
	return result + " (" + parameterTypes(header[open+1:end-1]) + ")" + space + "* " + name, true
}

// addressSpace finds the " addrspace(1)" of a target that keeps code apart from data.
func addressSpace(afterParameters string) string {
	const keyword = " addrspace"
	i := indexUnquoted(afterParameters, keyword+"(")
	if i < 0 {
		return ""
	}
	return keyword + afterParameters[i+len(keyword):][:groupLength(afterParameters[i+len(keyword):])]
}

// trailingType returns the type that text ends in, without the words before it.
func trailingType(text string) (string, bool) {
	for text != "" {
		if typeLength(text) == len(text) {
			return text, true
		}
		text = strings.TrimLeft(text[max(wordLength(text), 1):], " ")
		if strings.HasPrefix(text, "(") { // the argument of an attribute
			text = strings.TrimLeft(text[groupLength(text):], " ")
		}
	}
	return "", false
}

// parameterTypes drops the attributes and names from a list of parameters.
func parameterTypes(list string) string {
	var types []string
	for list = strings.TrimSpace(list); list != ""; list = strings.TrimLeft(list, ", ") {
		types = append(types, list[:typeLength(list)])
		for list != "" && list[0] != ',' {
			list = list[groupLength(list):]
		}
	}
	return strings.Join(types, ", ")
}

// typeLength measures the type that text starts with.
func typeLength(text string) int {
	n := max(wordLength(text), groupLength(text))
	for {
		switch rest := text[n:]; {
		case strings.HasPrefix(rest, "*"):
			n++
		case strings.HasPrefix(rest, " ("):
			n += 1 + groupLength(rest[1:])
		case strings.HasPrefix(rest, " addrspace("):
			n += len(addressSpace(rest))
		default:
			return n
		}
	}
}

// wordLength measures a keyword or a name, which may have a part in quotes.
func wordLength(text string) (n int) {
	for n < len(text) && !strings.ContainsRune(" ,*()[]{}<>", rune(text[n])) {
		n += groupLength(text[n:])
	}
	return n
}

// groupLength measures the brackets or quotes that text starts with, or else one byte.
func groupLength(text string) int {
	depth, quoted := 0, false
	for i := range len(text) {
		switch c := rune(text[i]); {
		case c == '"':
			quoted = !quoted
		case quoted:
		case strings.ContainsRune("([{<", c):
			depth++
		case strings.ContainsRune(")]}>", c):
			depth--
		}
		if depth <= 0 && !quoted {
			return i + 1
		}
	}
	return len(text)
}
