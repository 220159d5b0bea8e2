package wrappers

import (
	"math/bits"

	"github.com/ptana/ptana/fieldsens"
)

// Sizes is what the lowering saw of allocation sizes.
type Sizes struct {
	Blocks map[fieldsens.ObjectID]Amount // of each heap object
	Args   [][]Amount                    // by call; nil where no argument is known
	// Elastic is set if the program asks how large its blocks really are.
	Elastic bool
	// Exact gets, from [Split], the size that each block is asked for, where that is one constant.
	Exact map[fieldsens.ObjectID]int64
}

// An Amount is a constant times some parameters of the function at hand. The
// zero Amount is unknown.
type Amount struct {
	factor int32
	params uint32 // bit i stands for parameter i
}

const maxAmount = 1 << 29

// Constant returns the amount n.
func Constant(n int64) Amount {
	if n <= 0 || n > maxAmount {
		return Amount{}
	}
	return Amount{factor: int32(n)}
}

// Param returns the amount that parameter i gives.
func Param(i int) Amount {
	if i >= 32 {
		return Amount{}
	}
	return Amount{1, 1 << i}
}

// Known reports whether a says anything.
func (a Amount) Known() bool { return a.factor != 0 }

// HasParams reports whether a depends on the caller.
func (a Amount) HasParams() bool { return a.params != 0 }

// Times returns the product of two amounts.
func (a Amount) Times(b Amount) Amount {
	product := Constant(int64(a.factor) * int64(b.factor))
	if !product.Known() || a.params&b.params != 0 {
		return Amount{}
	}
	product.params = a.params | b.params
	return product
}

// given replaces a's parameters by a call's arguments.
func (a Amount) given(args []Amount) Amount {
	result := Constant(int64(a.factor))
	for rest := a.params; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros32(rest)
		if i >= len(args) {
			return Amount{}
		}
		result = result.Times(args[i])
	}
	return result
}

// constant returns a in bytes, or 0 if it is no constant.
func (a Amount) constant() int64 {
	if a.params != 0 {
		return 0
	}
	return int64(a.factor)
}

// usable returns the end() of a block of size a, or 0 if it is uncertain.
// Allocators round up, and a program that overruns into the slack really works.
func (s Sizes) usable(a Amount) int32 {
	if s.Elastic || !a.Known() || a.params != 0 {
		return 0
	}
	const smallest, step, header = 24, 16, 8
	return max(smallest, (a.factor+header+step-1)/step*step-header)
}
