//go:build !purego

package symtab

import (
	"golang.org/x/sys/cpu"
)

var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasBMI2

func (t *Table) findAll(b *batch, chosen []uint16) uint64 {
	if !hasVectors {
		return t.findAllPortably(b, chosen)
	}
	return findAllAVX2(t, b, &chosen[0], len(chosen))
}

// findAllAVX2 is findAllPortably, with the three words of a key in one register.
// It also misses a token that is out of bounds, for its caller to panic on.
//
//go:noescape
func findAllAVX2(t *Table, b *batch, chosen *uint16, count int) uint64
