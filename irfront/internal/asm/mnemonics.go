package asm

import (
	"slices"
	"strings"
)

// A kind says what an instruction may do with pointers.
type kind uint8

const (
	unlisted kind = iota // touches only its operands, unless the code says that it clobbers memory
	moves                // touches only its operands, and changes no value
	computes             // touches only its operands
	address              // gives the address of an operand
	leaves               // runs other code, or follows a register that it does not name
)

// classify knows the instructions of x86, Arm and RISC-V that locks and atomics are made of.
func classify(mnemonic string) kind {
	stringMove := len(mnemonic) <= len("movsb") && strings.HasPrefix(mnemonic, "movs")
	switch {
	case stringMove,
		listed(mnemonic, "int svc swi hvc smc ecall bl blx br bx jr tail enter leave mrs mrc"),
		startsWithAny(mnemonic, "call lcall ljmp sys vmcall vmmcall blr jal ret iret push pop stos lods xlat"),
		startsWithAny(mnemonic, "movdir maskmov ldm stm vldm vstm csr rdfs rdgs"):
		return leaves
	case startsWithAny(mnemonic, "lea adr"), listed(mnemonic, "la lla"):
		return address
	case listed(mnemonic, "movk movt"),
		startsWithAny(mnemonic, "add adc sub sbb inc dec and or xor eor bic not neg xadd bswap rev rol ror sh sal sar"),
		startsWithAny(mnemonic, "lsl lsr asr mul imul div idiv bt bsf bsr cpuid rdtsc ldadd ldclr ldset ldeor stadd"),
		startsWithAny(mnemonic, "amoadd amoand amoor amoxor"):
		return computes
	case listed(mnemonic, "lock rep b beq bne beqz bnez ld sd lw sw mv li wfe wfi sev hlt cli sti"),
		startsWithAny(mnemonic, "mov cmov xchg cmp test set j nop pause mfence lfence sfence prefetch"),
		startsWithAny(mnemonic, "ldr str ldx stx ldar ldax stl ldp stp cas swp clrex dmb dsb isb yield cb b. teq it cset"),
		startsWithAny(mnemonic, "lr. sc. amoswap fence"):
		return moves
	}
	return unlisted
}

// isOption reports whether a word among the operands only qualifies the instruction.
func isOption(word string) bool {
	return listed(strings.ToLower(word), "ish ishld ishst osh sy ld st lsl lsr asr eq ne r w rw iorw xzr wzr zero ptr byte word dword qword")
}

func listed(word, list string) bool { return slices.Contains(strings.Fields(list), word) }
