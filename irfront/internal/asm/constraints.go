package asm

import "strings"

// constraints are what a statement of assembly declares.
type constraints struct {
	operands       []Operand   // by argument
	arguments      map[int]int // by the number that the template gives an operand; outputs in registers have none
	registers      []string    // those that are operands or clobbered
	clobbersMemory bool
}

func readConstraints(text string) constraints {
	c := constraints{arguments: map[int]int{}}
	number := 0
	for constraint := range strings.SplitSeq(text, ",") {
		if _, rest, ok := strings.Cut(constraint, "{"); ok {
			c.registers = append(c.registers, strings.TrimSuffix(rest, "}"))
		}
		if constraint == "" || constraint[0] == '~' {
			c.clobbersMemory = c.clobbersMemory || constraint == "~{memory}"
			continue
		}
		output := constraint[0] == '='
		inMemory := strings.HasPrefix(strings.TrimLeft(constraint, "=&%"), "*")
		if isLabel := constraint[0] == '!'; inMemory || !output && !isLabel {
			c.arguments[number] = len(c.operands)
			// Code may read what it lists only as an output.
			c.operands = append(c.operands, Operand{Value: !inMemory, InMemory: inMemory, Reads: inMemory, Writes: output})
		}
		number++
	}
	return c
}

// names reports whether the constraints mention a register. On x86, "ax" stands for "eax" and "rax".
func (c *constraints) names(register string) bool {
	register = strings.TrimPrefix(register, "%")
	for _, declared := range c.registers {
		if register == declared || register == "e"+declared || register == "r"+declared {
			return true
		}
	}
	return false
}
