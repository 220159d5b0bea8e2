package verify

import "strings"

// The IR reader keeps what an operand means. To pass one to the runtime the
// instrumenter needs how it is spelled, which these functions cut from its line.

// outsideBrackets calls visit for each byte of text that is in no string and no
// brackets, an outermost bracket included, until visit returns false.
func outsideBrackets(text string, visit func(i int) bool) {
	depth, quoted := 0, false
	for i := range len(text) {
		c := text[i]
		if quoted = quoted != (c == '"'); quoted {
			continue
		}
		if strings.IndexByte(")]}>", c) >= 0 {
			depth--
		}
		if depth <= 0 && !visit(i) {
			return
		}
		if strings.IndexByte("([{<", c) >= 0 {
			depth++
		}
	}
}

// split cuts text at each separator that is outside brackets.
func split(text string, separator byte) []string {
	var parts []string
	start := 0
	outsideBrackets(text, func(i int) bool {
		if text[i] == separator {
			parts, start = append(parts, strings.TrimSpace(text[start:i])), i+1
		}
		return true
	})
	return append(parts, strings.TrimSpace(text[start:]))
}

// valueOf returns the value that ends an operand, without the keywords, type and
// attributes before it, or the atomic ordering after it.
func valueOf(operand string) string {
	words := split(operand, ' ')
	for len(words) > 1 && isOrdering(words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	first := len(words) - 1
	if strings.HasPrefix(words[first], "(") { // a constant expression: its opcode, flags and operands
		for first--; first > 0 && isExpressionFlag(words[first]); {
			first--
		}
	}
	return strings.Join(words[max(first, 0):], " ")
}

func isOrdering(word string) bool {
	switch word {
	case "unordered", "monotonic", "acquire", "release", "acq_rel", "seq_cst":
		return true
	}
	return strings.HasPrefix(word, "syncscope(")
}

func isExpressionFlag(word string) bool {
	return word == "inbounds" || word == "nuw" || word == "nsw" || word == "nusw" || strings.HasPrefix(word, "inrange(")
}

// operand returns the value of an instruction's nth operand.
func operand(line string, n int) string {
	parts := split(line, ',')
	return valueOf(parts[min(n, len(parts)-1)])
}

// splitCall returns the values of a call's callee and arguments.
func splitCall(line string) (callee string, args []string) {
	// The argument list is the first parenthesis to touch a name or another parenthesis.
	open, word := -1, 0
	outsideBrackets(line, func(i int) bool {
		switch {
		case line[i] == ' ':
			word = i + 1
		case line[i] == '(' && open < 0 && i > word && strings.IndexByte("%@(", line[word]) >= 0:
			open = i
		case line[i] == ')' && open >= 0:
			callee = valueOf(line[:open])
			for _, arg := range split(line[open+1:i], ',') {
				args = append(args, valueOf(arg))
			}
			return false
		}
		return true
	})
	return callee, args
}
